"""Polyhedra whose faces, or whose dimension, the rounding of their numbers could change."""

from typing import NamedTuple

import numpy as np
from flint import fmpq

from certify.checker.facts import Facts, RockFacts, present
from certify.checker.problems.polyhedron import Polyhedron
from certify.format.certificates import FLOOR
from certify.format.numbers import decimal
from certify.format.problem import Problem, Vector
from certify.report.rounding.incidences import near_miss
from certify.report.rounding.vectors import (
    MOST_ENTRIES,
    NOISE,
    listed,
    row_vector,
    rows_named,
    scaled,
    written,
)

_MOST_SOLVED = 5_000  # vertices of a rock's base, each of which takes an exact elimination
_MOST_COMPARED = 10**8  # entries, over all pairs of facets
_MOST_SLACKS = 10**6  # exact ones, for points that are not known to be vertices
_ZERO, _ONE = fmpq(0), fmpq(1)


class _Corner(NamedTuple):
    """A vertex as (x, 1) or a ray as (r, 0), and facets that it lies on."""

    vector: Vector
    facets: set[int]


def fragile(user: Problem, facts: Facts) -> str | None:
    """What rests on the rounding of the user's numbers, if anything."""
    own, polyhedron, extension = facts.problem, facts.polyhedron, facts.extension
    if polyhedron is None:
        return _nearly_flat(user, own, present(facts.dimension))
    if facts.rock is not None:
        polyhedron = facts.rock.p
        corners = _base_vertices(facts.rock, polyhedron)
    elif extension is not None and len(user.variables) < len(own.variables):  # the user's P
        own, corners = extension.base.problem, []
        polyhedron = extension.base.polyhedron("P", list(extension.base.working.rows))
    else:
        corners = _corners(facts, polyhedron)
    if own.points:
        return _nearly_flat(user, own, polyhedron.dimension) or _split_facet(
            user, own, polyhedron, corners
        )
    return _nearly_dependent(user, own, polyhedron) or (
        _split_vertex(user, own, polyhedron, corners)
        if corners
        else _twin_facets(user, own, polyhedron)
    )


def _corner(polyhedron: Polyhedron, vector: Vector, weight: int) -> _Corner:
    slacks = polyhedron.system.slacks(vector, weight)
    return _Corner([*vector, fmpq(weight)], {row for row in polyhedron.facets if not slacks[row]})


def _corners(facts: Facts, polyhedron: Polyhedron) -> list[_Corner]:
    """Of a list of points, only those that stand in it as they are."""
    graph, own = facts.graph, facts.problem
    if graph is None or (own.points and graph.lines):
        return []
    pairs = zip(graph.points, graph.vertices, strict=True)
    rays = own.rays if own.points else graph.rays
    vertices = [_Corner([*point, _ONE], set(rows)) for point, rows in pairs]
    return vertices + [_corner(polyhedron, ray, 0) for ray in rays]


def _base_vertices(facts: RockFacts, polyhedron: Polyhedron) -> list[_Corner]:
    """P's own, also where Q stands on a perturbed P′, whose bases are those of P's vertices."""
    bases = [] if facts.listing is None else facts.listing.graph.vertices
    found: dict[tuple[fmpq, ...], set[int]] = {}
    for basis in [basis for basis in bases if FLOOR in basis][:_MOST_SOLVED]:
        rows = tuple(row for row in basis if row != FLOOR)
        flat = polyhedron.flat_on(rows) if set(rows) <= polyhedron.system.rows.keys() else None
        if flat is not None:
            found.setdefault(tuple(flat.point), set()).update(rows)
    return [_Corner([*point, _ONE], rows) for point, rows in found.items()]


def _split_vertex(
    user: Problem, own: Problem, polyhedron: Polyhedron, corners: list[_Corner]
) -> str | None:
    """A vertex that nearly lies on one more facet, or nearly at infinity."""
    equations = sorted(polyhedron.system.equations)
    rows = [*equations, *polyhedron.facets]
    infinity = [_ZERO] * len(own.variables) + [_ONE]
    place = {row: at for at, row in enumerate(rows)}
    meets = [[place[row] for row in (*equations, *corner.facets)] for corner in corners]
    for corner, positions in zip(corners, meets, strict=True):
        positions += [len(rows)] * (not corner.vector[-1])
    given = [*(row_vector(own, row) for row in rows), infinity]
    miss = near_miss(user, given, [corner.vector for corner in corners], meets)
    if miss is None:
        return None
    *x, weight = corners[miss.derived].vector
    tight = rows_named(sorted(rows[at] for at in miss.tight if at < len(rows)), own, user)
    if miss.given == len(rows):
        return (
            f"{tight} meet {decimal(scaled(x)[1], 2)} from the origin, but within their rounding "
            "they never meet, so the polyhedron may be meant to be unbounded"
        )
    gap = miss.gap if weight else miss.gap / scaled(x)[1]
    return (
        f"the {'vertex' if weight else 'ray'} on {tight} misses "
        f"{rows_named([rows[miss.given]], own, user)} by only {decimal(gap, 2)}, so some "
        f"{'vertices' if weight else 'rays'} may differ only by rounding"
    )


def _split_facet(
    user: Problem, own: Problem, polyhedron: Polyhedron, corners: list[_Corner]
) -> str | None:
    """A facet that nearly holds one more vertex or ray."""
    generators = [[*point, _ONE] for point in own.points] + [[*ray, _ZERO] for ray in own.rays]
    if not corners and len(generators) * len(polyhedron.facets) <= _MOST_SLACKS:
        corners = [_corner(polyhedron, vector[:-1], int(vector[-1].p)) for vector in generators]
    corners = corners + [_Corner([*line, _ZERO], set(polyhedron.facets)) for line in own.lines]
    meets: dict[int, list[int]] = {row: [] for row in polyhedron.facets}
    for at, corner in enumerate(corners):
        for row in corner.facets:
            meets[row].append(at)
    facets = [
        [*(-x for x in polyhedron.system.rows[n][:-1]), polyhedron.system.rows[n][-1]]
        for n in meets
    ]
    given = [corner.vector for corner in corners]
    if not given or (miss := near_miss(user, given, facets, list(meets.values()))) is None:
        return None

    def named(positions: list[int]) -> str:
        """By their places in the user's lists, which a certificate need not keep."""
        parts = []
        for noun, vectors, weight in (("point", user.points, 1), ("ray", user.rays, 0)):
            wanted = {tuple(given[at][:-1]) for at in positions if given[at][-1] == weight}
            if found := [str(n) for n, v in enumerate(vectors, 1) if tuple(v) in wanted]:
                parts.append(f"{noun}{'s' * (len(found) > 1)} {listed(found)}")
        return " and ".join(parts) or "a vertex"

    normal, scale = scaled(facets[miss.derived][:-1])
    length = fmpq(*float(np.linalg.norm(normal)).as_integer_ratio()) * scale or _ONE
    return (
        f"{named([miss.given])} misses the facet through {named(miss.tight)} by only "
        f"{decimal(miss.gap / length, 2)}, so some facets may differ only by rounding"
    )


def _twin_facets(user: Problem, own: Problem, polyhedron: Polyhedron) -> str | None:
    """Without vertices: two facets that nearly coincide, facing the same way or each other."""
    rows = polyhedron.facets
    if len(rows) < 2 or len(rows) ** 2 * (len(own.variables) + 1) > _MOST_COMPARED:
        return None
    vectors = [row_vector(own, row) for row in rows]
    values, radii = written(vectors, user)
    for i in range(len(rows) - 1):
        j = int(np.abs(values[i]).argmax())
        factors = values[i + 1 :, j] / values[i, j] if values[i, j] else 0 * values[i + 1 :, j]
        room = radii[i + 1 :] + radii[i]
        room += room[:, [j]] * np.abs(values[i])
        apart = np.abs(values[i + 1 :] - np.outer(factors, values[i]))
        close = (apart <= room + NOISE * np.abs(values[i])).all(axis=1) & room.any(axis=1)
        for k in (i + 1 + np.flatnonzero(close)).tolist()[:1]:
            factor = vectors[k][j] / vectors[i][j]
            gap = max(abs(y - factor * x) for x, y in zip(vectors[i], vectors[k], strict=True))
            return (
                f"{rows_named([rows[i], rows[k]], own, user)} are multiples of each other but for "
                f"{decimal(gap, 2)}, so these facets may differ only by rounding"
            )
    return None


def _weakest(user: Problem, vectors: list[Vector], rank: int) -> tuple[float, np.ndarray] | None:
    """The least singular value that is not 0, and its combination of the vectors, if rounding
    could make it 0."""
    if rank < 2 or len(vectors) * len(vectors[0]) > MOST_ENTRIES:
        return None
    values, radii = written(vectors, user)
    if not radii.any():
        return None
    unit = np.abs(values[:, :-1]).max() or 1.0  # the units of the coordinates do not matter
    values[:, :-1] /= unit
    radii[:, :-1] /= unit
    left, sizes, right = np.linalg.svd(values, full_matrices=False)
    weights, size = left[:, rank - 1], float(sizes[rank - 1])
    room = float(np.abs(weights) @ radii @ np.abs(right[rank - 1]))
    return (max(size, NOISE), weights) if room and size <= room else None


def _nearly_dependent(user: Problem, own: Problem, polyhedron: Polyhedron) -> str | None:
    rows = sorted(polyhedron.system.equations)
    rank = len(own.variables) - polyhedron.dimension
    weakest = _weakest(user, [row_vector(own, row) for row in rows], rank)
    if weakest is None:
        return None
    size, weights = weakest
    involved = [row for row, weight in zip(rows, weights, strict=True) if abs(weight) > size**0.5]
    return (
        f"the equations in {rows_named(involved or rows, own, user)} are dependent but for "
        f"{size:.1e} of their size or less, so the dimension may be meant to be higher"
    )


def _nearly_flat(user: Problem, own: Problem, dimension: int) -> str | None:
    vectors = [[*point, _ONE] for point in own.points]
    vectors += [[*direction, _ZERO] for direction in own.rays + own.lines]
    weakest = _weakest(user, vectors, dimension + 1)
    if weakest is None:
        return None
    return (
        f"the points are flat but for {weakest[0]:.1e} of their size or less, so the dimension "
        f"may be meant to be below {dimension}"
    )
