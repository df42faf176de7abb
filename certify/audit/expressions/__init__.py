"""The claim language: `grammar.parse` reads a claim and `decide.decide` judges it.

The reasons are in docs/mathematics.md, section "Claims". In the order of reading:

    syntax, tokens, grammar     from text to a tree
    decide, operations          from the tree to values, each operand proved to be in range
    terms, order                values as intervals, and the comparison of two values
    forms, sums, quotients      the quotients of sums in which ties are proved, and their arithmetic
    coprime, normal_form        from a value to such a quotient
    display, limits             values as text, and the bounds on the work
"""
