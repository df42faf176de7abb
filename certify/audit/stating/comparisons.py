"""The findings on comparisons, images and emptiness."""

from collections.abc import Iterator
from typing import Literal

from certify.audit.findings import Finding, Included, IsEmpty, IsImage, NotIncluded, TheMap
from certify.checker.arithmetic.inequalities import Contradiction, bound_of, normal_of
from certify.checker.comparisons.inclusion import InclusionFacts
from certify.checker.facts import ComparisonFacts
from certify.format.references import Owner, RowNumbers

Direction = Literal["inside", "covers"]


def emptiness(about: str, owner: Owner, contradiction: Contradiction) -> IsEmpty:
    rows = RowNumbers(owner, tuple(number for number, _ in contradiction.multipliers))
    return IsEmpty(about, rows, [y for _, y in contradiction.multipliers], contradiction.bound)


def of_image(image: ComparisonFacts) -> list[Finding]:
    return [_the_map(image, "P"), IsImage()]


def of_comparison(comparison: ComparisonFacts) -> Iterator[Finding]:
    yield _the_map(comparison, "B")
    variables = comparison.b.problem.variables
    if comparison.inside is not None:
        yield from _of_inclusion("inside", comparison.inside, variables)
    if comparison.covers is not None:
        yield from _of_inclusion("covers", comparison.covers, variables)


def _the_map(comparison: ComparisonFacts, whose: Literal["B", "P"]) -> TheMap:
    a, b = comparison.a, comparison.b
    return TheMap(a.problem.variables, a.projection, b.problem.variables, whose)


def _of_inclusion(
    direction: Direction, inclusion: InclusionFacts, variables: list[str]
) -> Iterator[Finding]:
    inner, outer, difference = inclusion.inner, inclusion.outer, inclusion.difference
    of_inner, of_outer = (Owner.A, Owner.B) if direction == "inside" else (Owner.B, Owner.A)
    if inclusion.contradiction is not None:
        yield emptiness(of_inner.name, of_inner, inclusion.contradiction)
    if difference is None:
        yield Included(direction, inner.name, outer.name)
        return
    multipliers = [(number, y) for number, y in difference.multipliers if y]
    rows = RowNumbers(of_outer, tuple(number for number, _ in multipliers))
    yield NotIncluded(
        direction,
        inner.name,
        outer.name,
        variables,
        difference.point,
        preimage=None if inner.projection is None else difference.preimage,
        sources=inner.problem.variables,
        terms=sorted(normal_of(difference.row).items()),
        bound=bound_of(difference.row),
        value=difference.value,
        rows=None if outer.problem.points else rows,
        multipliers=multipliers,
    )
