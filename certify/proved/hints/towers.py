"""Hints for proofs/rocks/TowerCheck.v: a rock that is known by its heights alone.

The working system is that of Q. Its first variable is z, and its first row is z ≥ 0.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce

from flint import fmpq, fmpq_mat, fmpz

from certify.builder import linear
from certify.builder.lp.solver import Optimum
from certify.checker.arithmetic.linear import hadamard_bound, kernel
from certify.format.problem import Vector
from certify.proved.hints.charts import cleared
from certify.proved.hints.linear import combination_hint, nonsingular_hint
from certify.proved.hints.outlines import outline_hint, system_of
from certify.proved.hints.powers import generic_hint
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, IntegerVector, group, integer
from certify.proved.hints.working import Outline, Working
from certify.proved.language import Fact, Simple

_LONG = 256  # bits of a common factor, from which it is written just once


@dataclass(frozen=True)
class Heights:
    """The `rows` [*A, b] of the base have integer A, and are in the order of Q's rows after the
    first. An added row is the last. With a `ratio`, the k-th bound was raised by its k-th power.
    `base` is the outline of the rows without the added one."""

    rows: list[Vector]
    heights: list[fmpq]
    center: Vector
    has_added_row: bool
    ratio: fmpq | None
    base: Outline

    @cached_property
    def forms(self) -> list[IntegerVector]:
        return [linear.primitive(_form(row))[0] for row in self.rows]

    @cached_property
    def sides(self) -> Working:
        """The base, without the added row."""
        return Working(len(self.center), self.forms[:-1] if self.has_added_row else self.forms)

    @cached_property
    def simplex(self) -> list[int]:
        return [i for i, height in enumerate(self.heights) if not height]

    def slacks(self, point: Vector) -> Vector:
        return (self._matrix * fmpq_mat(len(point) + 1, 1, [1, *point])).entries()

    @cached_property
    def _matrix(self) -> fmpq_mat:
        return fmpq_mat([_form(row) for row in self.rows])


def _form(row: Vector) -> Vector:
    return [row[-1], *(-entry for entry in row[:-1])]


def factored(forms: Iterable[IntegerVector]) -> Hint:
    """The working rows, for `factored_vectors`. In a tower and in its prism, the entries after
    the third share a long factor."""
    return Group([_factored(form) for form in forms])


def _factored(form: IntegerVector) -> Hint:
    common = reduce(fmpz.gcd, form[3:], fmpz(0))
    if common.bit_length() < _LONG:
        return Integers(form)
    return group(Integers(form[:3]), integer(common), Integers([x // common for x in form[3:]]))


def tower_hint(working: Working, heights: Heights) -> Hint:
    scale = linear.denominator([row[-1] for row in heights.rows])
    unit = linear.denominator(heights.heights)
    whole = [[(entry * scale).p for entry in _form(row)] for row in heights.rows]
    weights = _weights(heights)
    levels = []
    for i, (form, short) in enumerate(zip(working.forms[1:], heights.forms, strict=False)):
        factors = _factor([form[0], *form[2:]], short), _factor(whole[i], short)
        numbers = [*factors, (heights.heights[i] * unit).p, weights.get(i, 0)]
        levels.append(group(Integers(numbers), Integers(short)))
    return group(
        Integers([scale, unit, *_threshold_and_bound(whole, scale, working.dimension)]),
        Integers(cleared([1, *heights.center])),
        Group(levels),
        nonsingular_hint([whole[i] for i in heights.simplex]),
        outline_hint(heights.base),
        group(_strictly_implied(heights.sides, heights.forms[-1]))
        if heights.has_added_row
        else NO_HINT,
    )


def _factor(multiple: IntegerVector, vector: IntegerVector) -> int | fmpz:
    return next((x // y for x, y in zip(multiple, vector, strict=False) if y), 0)


def _weights(heights: Heights) -> dict[int, fmpz]:
    """With these multipliers, the normals of the simplex add up to 0."""
    normals = [heights.rows[i][:-1] for i in heights.simplex]
    found = kernel([list(column) for column in zip(*normals, strict=True)], len(normals))
    return {i: y.p for i, y in zip(heights.simplex, found[0], strict=True)} if found else {}


def _threshold_and_bound(whole: list[list[fmpz]], scale: fmpz, size: int) -> list[fmpz]:
    """The least squared length that enters Hadamard's bound, times scale², and that bound."""
    square = scale * scale
    longest = sorted((linear.dot(row, row) for row in whole), reverse=True)[:size]
    threshold = max([square, *(length.p for length in longest[-1:])])
    return [threshold, hadamard_bound((length / square for length in longest), size)]


def _strictly_implied(base: Working, form: IntegerVector) -> Hint:
    """A factor that makes the form at least 1 on the base, and the multipliers that show it."""
    best = system_of(base).polyhedron.maximize([-fmpz(entry) for entry in form[1:]])
    if not isinstance(best, Optimum) or best.value >= form[0]:
        return NO_HINT
    gap = form[0] - best.value
    factor = (1 / gap).ceil()
    multipliers = [(i + 1, factor * y) for i, y in best.duals.items()]
    return group(integer(factor), combination_hint([(0, factor * gap - 1), *multipliers]))


def on_tower_hint(heights: Heights, fact: Fact) -> Hint:
    if isinstance(fact, Simple) and heights.ratio is not None:
        return generic_hint(heights.sides, heights.ratio)
    return NO_HINT


def outline_of_tower(heights: Heights) -> Outline:
    """The checker needs none for the tower itself, but the prism's is made from it."""
    center = heights.center
    on_facets = [cleared([1, 0, *center]), *_above_facets(heights)]
    if heights.has_added_row:
        on_facets.append(_below_top(heights))
    return Outline(cleared([2, 1, *(2 * x for x in center)]), on_facets)


def _above_facets(heights: Heights) -> Iterator[IntegerVector]:
    """From a facet of the base, go a little towards the point of its row above the centre."""
    room = heights.slacks(heights.center)
    for i, (scale, *x) in enumerate(heights.base.on_facets):
        point = [fmpq(entry, scale) for entry in x]
        slacks = enumerate(zip(heights.slacks(point), room, strict=True))
        z = _small(slack / most for j, (slack, most) in slacks if j != i and most > 0)
        share = z * (1 - heights.heights[i] / room[i]) if room[i] else z
        moved = (p + share * o for p, o in zip(point, heights.center, strict=True))
        yield cleared([1 + share, z, *moved])


def _below_top(heights: Heights) -> IntegerVector:
    """From the top, go a little towards the middle of the simplex's facet on the added row."""
    weights, added = _weights(heights), len(heights.rows) - 1
    room = heights.slacks(heights.center)
    others = [i for i in heights.simplex if i != added]
    total = sum((y * room[i] for i, y in weights.items()), fmpq(0))
    if len(others) != len(heights.center) or min(weights.values(), default=0) <= 0:
        return []
    slack = total / sum(weights[i] for i in others)
    normals = linear.matrix([[x.p for x in heights.rows[i][:-1]] for i in others], len(others))
    point = linear.solve(normals, [heights.rows[i][-1] - slack for i in others])
    pairs = zip(heights.heights, heights.slacks(point), strict=True)
    share = _small(height / -slack for height, slack in pairs if slack < 0)
    moved = (o + share * p for p, o in zip(point, heights.center, strict=True))
    return cleared([1 + share, 1, *moved])


def _small(limits: Iterable[fmpq]) -> fmpq:
    """A power of two that is below 1, and below the positive limits."""
    least = min([fmpq(1), *(limit for limit in limits if limit > 0)])
    return fmpq(2) ** (linear.bits_above(least) - 2)
