"""The double description method: the extreme rays of a cone, one row at a time.

"Double description" in docs/mathematics.md proves that no ray and no edge goes missing. Rows are
homogeneous here: an inequality means row·y ≥ 0, and an equation row·y = 0.
"""

from itertools import combinations

import numpy as np
from msgspec import Struct

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.linear import (
    dot,
    echelon_form,
    first_independent,
    kernel,
    matrix,
    negated,
    primitive,
    require_short_minors,
)
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget
from certify.checker.cones.pointed import PointedCone
from certify.checker.workers import progress
from certify.format.problem import Vector


class Cone(Struct, frozen=True):
    """The span of `lines`, plus a pointed cone of this `dimension` with these extreme `rays`.

    `incidence`, of the shape (rays, inequalities), says which ray lies on which inequality.
    `edges`, of the shape (edges, 2), has the pairs of rays that span a face.
    """

    rays: list[list[int]]
    lines: list[Vector]
    dimension: int
    incidence: Array
    edges: Array


def extreme_rays_by_definition(inequalities: list[Vector], width: int) -> set[tuple[int, ...]]:
    """Of a pointed cone: its primitive vectors on which width − 1 independent rows are tight.
    This is slow, and serves the reader and the tests."""
    found = set()
    for rows in combinations(inequalities, width - 1):
        spanning = kernel(rows, width)
        if len(spanning) == 1:
            for ray in spanning[0], negated(spanning[0]):
                if all(dot(row, ray) >= 0 for row in inequalities):
                    found.add(tuple(int(entry.p) for entry in ray))
    return found


def double_description(
    inequalities: list[Vector],
    equations: list[Vector],
    order: list[int],
    width: int,
    budget: Budget,
) -> Cone:
    """The cone of the rows. `order` lists the position of each inequality once.

    The work is done in a complement of the lineality space, where the cone is pointed: on the
    vectors that are 0 outside the pivot columns of the first independent rows. The equations come
    first, so one that is not among those rows follows from the others. Cutting by a starting row
    again changes nothing.
    """
    rows_in_order = equations + [inequalities[i] for i in order]
    require_short_minors(rows_in_order, width)
    chosen = _first_independent_rows(rows_in_order, width)
    independent = [rows_in_order[k] for k in chosen]
    columns = list(echelon_form(independent, width))

    starting = [order[k - len(equations)] for k in chosen if k >= len(equations)]
    cone = _simplicial_cone(_restricted(independent, columns), starting, len(inequalities), budget)
    integer_rows = _primitive_integers(_restricted(inequalities, columns), len(columns))
    for done, i in enumerate(order, 1):
        progress("Double description: row %d of %d, %d rays", done, len(order), len(cone.rays))
        cone.cut(i, integer_rows[i])

    rays = np.zeros((len(cone.rays), width), dtype=cone.rays.dtype)
    rays[:, columns] = cone.rays
    budget.spend(0, len(rays), len(inequalities))  # the room for the unpacked incidence
    incidence = bitsets.unpack(cone.incidence)[:, : len(inequalities)]
    return Cone(rays.tolist(), kernel(independent, width), cone.dimension, incidence, cone.edges.T)


def _first_independent_rows(rows: list[Vector], width: int) -> list[int]:
    """`linear.first_independent`, taking a few rows at a time, since the rest rarely matter."""
    chosen: list[int] = []
    for start in range(0, len(rows), 2 * width):
        if len(chosen) == width:
            break
        candidates = chosen + list(range(start, min(start + 2 * width, len(rows))))
        chosen = [candidates[k] for k in first_independent([rows[k] for k in candidates], width)]
    return chosen


def _simplicial_cone(
    square: list[Vector], starting: list[int], inequality_count: int, budget: Budget
) -> PointedCone:
    """The cone of an invertible matrix of rows: first equations, and then the inequalities whose
    positions are `starting`.

    Its extreme rays are the columns of the inverse that belong to the inequalities. Each lies on
    all of those but its own.
    """
    size, count = len(square), len(starting)
    inverse_columns = matrix(square, size).inv().transpose().tolist()
    rays = _primitive_integers(inverse_columns[size - count :], size)
    incidence = np.zeros((count, inequality_count), bool)
    incidence[:, starting] = ~np.eye(count, dtype=bool)
    return PointedCone(rays, bitsets.pack(incidence), budget)


def _restricted(rows: list[Vector], columns: list[int]) -> list[Vector]:
    return [[row[j] for j in columns] for row in rows]


def _primitive_integers(rows: list[Vector], width: int) -> Array:
    """The rows made primitive, in Python's integers, in the shape (rows, width)."""
    entries = [int(entry.p) for row in rows for entry in primitive(row)]
    return np.array(entries, dtype=object).reshape(len(rows), width)
