"""Warnings that a result rests on a gap within the rounding of the input's decimals.

They are estimates of first order, in floating point, and decide no verdict.
"""

from certify.checker.facts import Facts, present
from certify.format.problem import Problem
from certify.format.reading import Reading


def rounding_warnings(problem: Problem, facts: Facts) -> list[str]:
    """`problem` is the user's input, whose reader knows which of its numbers look rounded."""
    if not problem.reading.rounded:
        return []
    from certify.report.rounding import polyhedra, programs  # numpy is slow to import

    if facts.program is not None:
        answer, objective = facts.program.answer, present(facts.objective)
        finding = programs.fragile(problem, facts.problem, answer, objective)
    else:
        finding = polyhedra.fragile(problem, facts)
    if finding is None:
        return []
    return [
        f"The result rests on decimals that look rounded: {finding}. {_advice(problem.reading)}"
    ]


def _advice(reading: Reading) -> str:
    if reading.rationalized:
        return "The fractions that were found for them are not simple; give exact numbers."
    if reading.hides_fractions:
        way_out = "--rationalize reads them as simple fractions"
    else:
        way_out = "not all are near simple fractions, so give exact numbers"
    return f"It is exact for the digits as written; {way_out}."
