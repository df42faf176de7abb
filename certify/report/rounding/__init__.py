"""Warnings that a result rests on a gap within the rounding of the input's decimals.

They are estimates of first order, in floating point, and decide no verdict.
"""

from certify.checker.arithmetic.inequalities import bound_of
from certify.checker.arithmetic.linear import ZERO
from certify.checker.facts import ComparisonFacts, Facts, present
from certify.format.certificates import Infeasible
from certify.format.numbers import decimal
from certify.format.problem import Objective, Problem
from certify.format.reading import Reading

_NO_OBJECTIVE = Objective("maximize", [], ZERO)


def rounding_warnings(problem: Problem, facts: Facts) -> list[str]:
    """`problem` is the user's input, whose reader knows which of its numbers look rounded."""
    if not problem.reading.rounded:
        return []
    finding = _fragile(problem, facts)
    if finding is None:
        return []
    return [
        f"The result rests on decimals that look rounded: {finding}. {_advice(problem.reading)}"
    ]


def _fragile(problem: Problem, facts: Facts) -> str | None:
    from certify.report.rounding import polyhedra, programs  # numpy is slow to import

    if facts.program is not None:
        answer, objective = facts.program.answer, present(facts.objective)
        return programs.fragile(problem, facts.problem, answer, objective)
    if facts.contradiction is not None:
        infeasible = Infeasible(facts.contradiction.multipliers)
        return programs.fragile(problem, facts.problem, infeasible, _NO_OBJECTIVE)
    if facts.comparison is not None:
        return _narrow_difference(problem.reading, facts.comparison)
    if facts.image is not None:
        return "whether the image's faces would change with their last digits is not tested"
    return None if facts.point is not None else polyhedra.fragile(problem, facts)


def _narrow_difference(reading: Reading, comparison: ComparisonFacts) -> str | None:
    """A counterexample that breaks its row by no more than the rounding could account for."""
    for inclusion in filter(None, [comparison.inside, comparison.covers]):
        if (found := inclusion.difference) is not None:
            gap = found.value - bound_of(found.row)
            size = sum(map(abs, found.row.values())) * (
                1 + max(map(abs, found.preimage), default=0)
            )
            if gap <= 10 * size * max(reading.rounded.values()):
                return f"the counterexample breaks its inequality by only {decimal(gap, 2)}"
    return None


def _advice(reading: Reading) -> str:
    if reading.rationalized:
        return "The fractions that were found for them are not simple; give exact numbers."
    if reading.hides_fractions:
        way_out = "--rationalize reads them as simple fractions"
    else:
        way_out = "not all are near simple fractions, so give exact numbers"
    return f"It is exact for the digits as written; {way_out}."
