"""Whether two systems in the same variables have the same solutions.

See "Same polytope" in docs/mathematics.md.
"""

from typing import NoReturn

from msgspec import Struct

from certify.checker.arithmetic.inequalities import LinearSystem, Violation, is_contradiction
from certify.checker.rules import refute, reject
from certify.format import numbers
from certify.format.certificates import Combination, Comparison
from certify.format.problem import Vector


class NamedSystem(Struct, frozen=True):
    """`from_points` says that the user gave points, and so knows none of the rows by number."""

    name: str
    system: LinearSystem
    from_points: bool = False


def check_same_solutions(
    first: NamedSystem, second: NamedSystem, witness: Comparison, variables: list[str]
) -> None:
    """Establishes that each system implies the other. A point of just one of them refutes it."""
    if witness.point is not None:
        _refute_by_point(first, second, witness.point, variables)
    _check_implies(first, second, witness.forward)
    _check_implies(second, first, witness.backward)


def _check_implies(given: NamedSystem, wanted: NamedSystem, proofs: list[Combination]) -> None:
    """Establishes that every solution of `given` is one of `wanted`. The k-th combination of the
    rows of `given` implies the k-th side of `wanted`, or else is a contradiction."""
    sides = wanted.system.sides()
    if len(proofs) != len(sides):
        reject("same-polytope", f"not every row of {wanted.name} is derived from {given.name}")
    for (number, sign), multipliers in zip(sides, proofs, strict=True):
        if is_contradiction(given.system.combine(multipliers, "same-polytope")):
            continue
        side = {j: sign * entry for j, entry in wanted.system.sparse_row(number).items()}
        name = f"row {number} of {wanted.name}"
        given.system.require_implied(side, multipliers, "same-polytope", name)


def _refute_by_point(
    first: NamedSystem, second: NamedSystem, point: Vector, variables: list[str]
) -> NoReturn:
    """A Refutation if the point solves just one of the systems, and otherwise a Rejection."""
    for inside, outside in (first, second), (second, first):
        if inside.system.violation(point) is None:
            violation = outside.system.violation(point)
            if violation is not None:
                refute(
                    "same-polytope",
                    f"({', '.join(variables)}) = {numbers.point(point)} is in {inside.name} and "
                    f"not in {outside.name}, whose {_broken_row(outside, violation)}",
                )
    reject("same-polytope", "the point that should tell the two systems apart does not")


def _broken_row(owner: NamedSystem, violation: Violation) -> str:
    if not owner.from_points:
        return str(violation)
    row = owner.system.sparse_row(violation.row)
    if violation.slack > 0:  # an equation, broken on its other side
        row = {j: -entry for j, entry in row.items()}
    return f"points all satisfy {owner.system.text(row)}"
