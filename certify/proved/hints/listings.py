"""The hint for `check_listing` of proofs/listings/ListingCheck.v, found in one of three ways.

The polyhedron is the slice h = 1 of a cone, whose rows are the forms and then h ≥ 0.
"""

from collections.abc import Sequence
from enum import IntEnum

import numpy as np
from flint import fmpq

from certify.checker.arithmetic.arrays import Array, exact_up_to, largest
from certify.checker.arithmetic.linear import first_independent
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget
from certify.checker.cones.edges import cone_edges
from certify.checker.cones.facets import cone_facets
from certify.checker.rules import Rejection
from certify.format import limits
from certify.proved.hints.bases import vertices_of
from certify.proved.hints.charts import negated
from certify.proved.hints.cones import describe_cone
from certify.proved.hints.trees import (
    NO_HINT,
    Hint,
    IntegerVector,
    group,
    integer,
    vectors,
)
from certify.proved.hints.working import Listing, Working, finite_form


class Way(IntEnum):
    """How the program sees that no generator is missing."""

    BASES = 0
    ROWS = 1
    GENERATORS = 2


def listing_by_bases(working: Working, bases: Sequence[tuple[int, ...]]) -> Listing:
    """Of a simple polytope, from the positions of the rows at each vertex, in any order."""
    if working.dimension == 0:
        return _origin_alone(working)
    require_few_slacks(len(bases), len(working.forms))
    # The program wants the sets to ascend as binary numbers, where the last row counts most.
    ordered = [b[::-1] for b in sorted(tuple(sorted(basis, reverse=True)) for basis in bases)]
    try:
        points, neighbours = vertices_of(working, ordered)
    except (Rejection, IndexError, ZeroDivisionError):
        return _origin_alone(working)
    hint = listing_hint(Way.BASES, points, [], [], neighbours)
    return Listing(points, ordered, neighbours, [], [], hint)


def listing_by_rows(working: Working, order: Sequence[int], work: int = limits.MAX_WORK) -> Listing:
    """By a double description that takes h ≥ 0, and then the forms in this order."""
    cone = describe_cone(_cone_rows(working), [len(working.forms), *order], work)
    found = _points_first(cone.rays)
    generators = [cone.rays[k] for k in found]
    edges = np.argsort(found)[cone.edges]
    complete = cone.hint(_with_lines(generators, cone.lines))
    return _listing(Way.ROWS, generators, list(cone.lines), cone.incidence[found], edges, complete)


def listing_by_generators(
    working: Working,
    generators: Sequence[IntegerVector],
    lines: Sequence[IntegerVector],
    work: int = limits.MAX_WORK,
) -> Listing:
    """From points and rays that generate the polyhedron with the lines, by a double description
    that takes them in this order. Some may be needless, and some rays may run along lines."""
    rows, budget = _cone_rows(working), Budget(work)
    incidence = _incidence(generators, rows)
    along = [*lines, *(generators[k] for k in np.flatnonzero(incidence.all(axis=1)).tolist())]
    basis = first_independent([list(map(fmpq, y)) for y in along], working.dimension + 1)
    lines = [along[k] for k in basis]

    # The extreme rays of the cone are the facets of its dual.
    dimension = working.dimension + 1 - len(lines)
    extreme = cone_facets(incidence.T, dimension, budget)
    found = [extreme[k] for k in _points_first([generators[k] for k in extreme])]
    kept = [generators[k] for k in found]
    if not kept or kept[0][0] <= 0:
        return _origin_alone(working)
    edges = cone_edges(bitsets.pack(incidence[found]), dimension, budget)

    spanning = _with_lines(kept, lines)
    order = [*range(len(kept), len(spanning)), *np.argsort(found).tolist()]
    complete = describe_cone(spanning, order, work).hint(rows)
    return _listing(Way.GENERATORS, kept, lines, incidence[found], edges, complete)


def listing_hint(
    way: Way,
    points: Sequence[IntegerVector],
    rays: Sequence[IntegerVector],
    lines: Sequence[IntegerVector],
    neighbours: Sequence[Sequence[int]],
    complete: Hint = NO_HINT,
) -> Hint:
    """`neighbours` are those in the cone, of the points and then of the rays."""
    entries = [[*y, *near] for y, near in zip([*points, *rays], neighbours, strict=True)]
    of_points, of_rays = entries[: len(points)], entries[len(points) :]
    return group(integer(way.value), vectors(of_points), vectors(of_rays), vectors(lines), complete)


def _listing(
    way: Way,
    generators: Sequence[IntegerVector],
    lines: list[IntegerVector],
    incidence: Array,
    edges: Array,
    complete: Hint,
) -> Listing:
    """From the cone's generators, with the points first, their rows, and the cone's edges."""
    count = sum(y[0] > 0 for y in generators)
    points, rays = list(generators[:count]), list(generators[count:])
    neighbours: list[list[int]] = [[] for _ in generators]
    for u, v in edges.tolist():
        neighbours[u].append(v)
        neighbours[v].append(u)
    return Listing(
        points=points,
        tight_rows=[tuple(np.flatnonzero(on).tolist()) for on in incidence[:count]],
        neighbours=[[v for v in near if v < count] for near in neighbours[:count]],
        rays=rays,
        lines=lines,
        hint=listing_hint(way, points, rays, lines, neighbours, complete),
    )


def _origin_alone(working: Working) -> Listing:
    """The listing in dimension 0. In any other, it is one that the program refuses."""
    points: list[IntegerVector] = [[1, *[0] * working.dimension]]
    return Listing(points, [()], [[]], [], [], listing_hint(Way.BASES, points, [], [], [[]]))


def _cone_rows(working: Working) -> list[IntegerVector]:
    return [*working.forms, finite_form(working.dimension)]


def _with_lines(
    generators: Sequence[IntegerVector], lines: Sequence[IntegerVector]
) -> list[IntegerVector]:
    return [*generators, *lines, *map(negated, lines)]


def _points_first(generators: Sequence[IntegerVector]) -> list[int]:
    return sorted(range(len(generators)), key=lambda k: generators[k][0] == 0)


def _incidence(generators: Sequence[IntegerVector], rows: Sequence[IntegerVector]) -> Array:
    """At [k, i], whether generator k lies on row i."""
    require_few_slacks(len(generators), len(rows))
    width = len(rows[0])
    ys, forms = (
        np.array([list(map(int, y)) for y in table], object).reshape(len(table), width)
        for table in (generators, rows)
    )
    bound = width * max(1, largest(ys)) * largest(forms)
    ys, forms = exact_up_to(bound, ys), exact_up_to(bound, forms)
    incidence = np.zeros((len(ys), len(forms)), bool)
    for k, y in enumerate(ys):  # all the values at once might not fit in memory
        incidence[k] = forms @ y == 0
    return incidence
