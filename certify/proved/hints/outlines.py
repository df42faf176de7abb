"""The hint for proofs/outlines/OutlineCheck.v: a point inside, and a point inside each facet."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain

import numpy as np
from flint import fmpq, fmpz

from certify.builder import linear
from certify.builder.lp.simplex import Optimum, Polyhedron
from certify.builder.presolve import center
from certify.builder.presolve.redundancy import examine
from certify.builder.system import System
from certify.format.problem import Vector
from certify.proved.hints.charts import cleared
from certify.proved.hints.trees import Hint, Integers, IntegerVector, group, vectors
from certify.proved.hints.working import Listing, Outline, Working


def outline_hint(outline: Outline) -> Hint:
    return group(Integers(outline.inside), vectors(outline.on_facets))


def system_of(working: Working) -> System:
    """The rows as the builder has them."""
    A = [[-fmpz(entry) for entry in form[1:]] for form in working.forms]
    b = [fmpq(form[0]) for form in working.forms]
    return System(list(range(len(A))), A, b, working.dimension)


def outline_of_listing(working: Working, listing: Listing) -> Outline:
    """A vertex of a face, with the edges that leave it within the face, adds up to a point inside
    the face. Only those edges are taken that leave a row which is still tight."""
    width, count = working.dimension + 1, len(working.forms)
    rates = linear.matrix(listing.rays, width) * linear.matrix(working.forms, width).transpose()
    rays = [
        (ray, _bits(i for i, rate in enumerate(row) if not rate))
        for ray, row in zip(listing.rays, rates.tolist(), strict=True)
    ]

    @cache
    def with_rows(vertex: int) -> tuple[IntegerVector, int]:
        return listing.points[vertex], _bits(listing.tight_rows[vertex])

    def inside_face(vertex: int, rows: int) -> IntegerVector:
        total, tight = with_rows(vertex)
        for generator, its_rows in chain(map(with_rows, listing.neighbours[vertex]), rays):
            if tight == rows:
                break
            if its_rows & rows == rows and tight & ~its_rows:
                total = [x + y for x, y in zip(total, generator, strict=True)]
                tight &= its_rows
        return total

    first: dict[int, int] = {}
    for vertex, rows in enumerate(listing.tight_rows):
        if len(first) == count:
            break
        for row in rows:
            first.setdefault(row, vertex)
    if len(first) < count or not listing.points:
        return outline_by_programs(working)
    return Outline(inside_face(0, 0), [inside_face(first[i], 1 << i) for i in range(count)])


def outline_of_points(
    working: Working, inside: IntegerVector, outside: Sequence[IntegerVector]
) -> Outline:
    """From a point inside, and for each row a point that violates it alone. Linear programs
    replace the points that are not so."""
    forms, width = working.forms, working.dimension + 1
    if not _is_point(inside, width) or any(linear.dot(form, inside) <= 0 for form in forms):
        return outline_by_programs(working)
    given = {i: point for i, point in enumerate(outside[: len(forms)]) if _is_point(point, width)}
    violated = _violated_rows(working, list(given.values()))
    return _completed(
        working,
        inside,
        {i: given[i] for i, rows in zip(given, violated, strict=True) if rows == [i]},
    )


def outline_by_programs(working: Working) -> Outline:
    """If the system has no interior or a needless row, the outline is one that is refused."""
    point = _interior_point(system_of(working))
    return Outline([], []) if point is None else _completed(working, cleared([1, *point]), {})


def _bits(rows: Iterable[int]) -> int:
    return sum(1 << row for row in rows)


def _is_point(vector: IntegerVector, width: int) -> bool:
    return len(vector) == width and vector[0] > 0


def _violated_rows(working: Working, points: list[IntegerVector]) -> Iterator[list[int]]:
    """For each point, the rows that it violates."""
    width = working.dimension + 1
    bits = sum(
        max((entry.bit_length() for vector in side for entry in vector), default=64)
        for side in (working.forms, points)
    )
    if bits + width.bit_length() < 64:
        short = np.array([list(map(int, form)) for form in working.forms], np.int64)
        for point in points:
            yield np.flatnonzero(short @ np.array(list(map(int, point))) < 0).tolist()
        return
    forms = linear.matrix(working.forms, width)
    for point in points:
        slacks = (forms * linear.matrix([point], width).transpose()).entries()
        yield [i for i, slack in enumerate(slacks) if slack < 0]


def _interior_point(system: System) -> Vector | None:
    """A short point strictly inside all rows."""
    d = system.dimension
    if not all(map(any, system.A)):
        return None
    if not system.A:
        return [fmpq(0)] * d
    deep = center.deepest(system)
    if not isinstance(deep, Optimum):  # there are balls of any size, so ask for slacks of 1
        rows = [[*row, fmpz(1)] for row in [*system.A, [fmpz(0)] * d]]
        deep = Polyhedron(rows, [*system.b, 1], d + 1).optimum(rows[-1])
    return center.short_center(system, deep.point[:-1]) if deep.value > 0 else None


def _completed(
    working: Working, inside: IntegerVector, outside: dict[int, IntegerVector]
) -> Outline:
    """Find the missing points outside, and cut each row with the segment that leads to its own."""
    rows = list(range(len(working.forms)))
    if missing := [i for i in rows if i not in outside]:
        middle = [fmpq(x, inside[0]) for x in inside[1:]]
        found = examine(system_of(working), middle, missing, rows).outside
        outside = outside | {i: cleared([1, *point]) for i, point in found.items()}
    on_facets = [
        _crossing(form, inside, outside[i]) if i in outside else inside
        for i, form in enumerate(working.forms)
    ]
    return Outline(inside, on_facets)


def _crossing(form: IntegerVector, inside: IntegerVector, outside: IntegerVector) -> IntegerVector:
    within, beyond = linear.dot(form, inside), linear.dot(form, outside)
    pairs = zip(inside, outside, strict=True)
    return linear.primitive([within * y - beyond * x for x, y in pairs])[0]
