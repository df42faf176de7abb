"""A point that lies in one set and not in another. See "Comparisons" in docs/mathematics.md."""

from typing import NoReturn

from flint import fmpq
from msgspec import Struct

from certify.checker.arithmetic.inequalities import SparseRow, bound_of, normal_of, row_of
from certify.checker.arithmetic.linear import ONE, ZERO
from certify.checker.comparisons.shadows import Shadow
from certify.checker.problems.shape import check_terms
from certify.checker.rules import refute, reject
from certify.format import numbers
from certify.format.certificates import Combination, Outside
from certify.format.problem import Vector


class Difference(Struct, frozen=True):
    """`point` is the image of `preimage`, which lies in the inner set's body. The whole outer set
    satisfies `row`: by the `multipliers` on its rows, or else since its generators do. At the point
    the row's left side has this `value`, which is too large."""

    point: Vector
    preimage: Vector
    row: SparseRow
    value: fmpq
    multipliers: Combination


def check_difference(inner: Shadow, outer: Shadow, witness: Outside) -> Difference:
    """Establishes a point of the inner set that the outer set lacks."""
    preimage = inner.body.member(witness.preimage, 1, "difference", "the counterexample")
    point = inner.image(preimage, 1)
    check_terms(witness.terms, len(point), "the counterexample's row")
    row = row_of(witness.terms, witness.bound)
    outer.body.require_valid(outer.pulled_back(row), witness.multipliers, "difference", "the row")
    value = sum((entry * point[j - 1] for j, entry in witness.terms), ZERO)
    if value <= witness.bound:
        reject("difference", f"the point {numbers.point(point)} satisfies the row")
    return Difference(point, preimage, row, value, witness.multipliers)


def difference_at(point: Vector, inner: Shadow, outer: Shadow) -> Difference | None:
    """For two systems of rows: the difference at this point, if it satisfies just the inner one."""
    if inner.rows is None or outer.rows is None or inner.rows.violation(point) is not None:
        return None
    broken = outer.rows.violation(point)
    if broken is None:
        return None
    sign = 1 if broken.slack < 0 else -1  # an equation may be broken on its other side
    row = outer.rows.side(broken.row, sign)
    value = bound_of(row) + abs(broken.slack)
    return Difference(point, point, row, value, [(broken.row, sign * ONE)])


def refute_equality(
    difference: Difference, inner: Shadow, outer: Shadow, variables: list[str]
) -> NoReturn:
    """For two polyhedra that should be the same. A list of points has no rows to name."""
    row, used = difference.row, [number for number, y in difference.multipliers if y]
    text = numbers.inequality(sorted(normal_of(row).items()), bound_of(row), variables)
    if len(used) == 1 and outer.rows is not None and not outer.problem.points:
        slack = outer.rows.slacks(difference.point)[used[0]]
        why = f"row {used[0]} has the slack {numbers.exact(slack)}"
    else:
        why = f"points all satisfy {text}"
    refute(
        "same-polytope",
        f"({', '.join(variables)}) = {numbers.point(difference.point)} is in {inner.name} and not "
        f"in {outer.name}, whose {why}",
    )
