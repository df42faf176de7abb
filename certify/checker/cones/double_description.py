"""The double description method: the extreme rays of a cone, one row at a time.

"Double description" in docs/mathematics.md proves that no ray and no edge goes missing. Rows are
homogeneous here: an inequality means row·y ≥ 0, and an equation row·y = 0.
"""

from itertools import combinations

import numpy as np
from msgspec import Struct

from certify.checker.arithmetic.arrays import Array, integer_rows
from certify.checker.arithmetic.linear import (
    dot,
    echelon_form,
    first_independent,
    kernel,
    matrix,
    negated,
    require_short_minors,
)
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget
from certify.checker.cones.pointed import PointedCone
from certify.checker.workers import progress
from certify.format.problem import Vector

_FEW_ROWS = 100  # with more, no edges are kept until the rays outnumber the rows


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


class Start(Struct, frozen=True):
    """The simplicial cone of the first independent rows.

    The work is done in a complement of the span of `lines`, where the cone is pointed: on the
    vectors that are 0 outside those rows' pivot `columns`. `rows` has every inequality, and `rays`
    the extreme rays, both in integers and on just these columns. `starting` has the positions of
    the inequalities among the first rows, and the k-th ray lies on all of them but the k-th.
    """

    width: int
    columns: list[int]
    lines: list[Vector]
    rows: Array
    starting: list[int]
    rays: Array

    def lifted(self, rays: Array) -> list[list[int]]:
        """Rays of the shape (rays, columns), in all coordinates."""
        whole = np.zeros((len(rays), self.width), dtype=rays.dtype)
        whole[:, self.columns] = rays
        return list(whole.tolist())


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
    """The cone of the rows. `order` lists the position of each inequality once. Cutting by a
    starting row again changes nothing."""
    start = simplicial_start(inequalities, equations, order, width)
    cone = _simplicial_cone(start, budget)
    for done, i in enumerate(order, 1):
        progress("Double description: row %d of %d, %d rays", done, len(order), len(cone.rays))
        if len(cone.rays) > len(order) or len(order) <= _FEW_ROWS:
            cone.keep_edges()
        cone.cut(i, start.rows[i])
    cone.keep_edges()

    budget.spend(0, len(cone.rays), len(inequalities))  # the room for the unpacked incidence
    incidence = bitsets.unpack(cone.incidence)[:, : len(inequalities)]
    return Cone(start.lifted(cone.rays), start.lines, cone.dimension, incidence, cone.edges.T)


def simplicial_start(
    inequalities: list[Vector], equations: list[Vector], order: list[int], width: int
) -> Start:
    """The equations come first, so one that is not among the first independent rows follows from
    the others. The rays are the columns of those rows' inverse that belong to inequalities."""
    rows_in_order = equations + [inequalities[i] for i in order]
    require_short_minors(rows_in_order, width)
    chosen = _first_independent_rows(rows_in_order, width)
    independent = [rows_in_order[k] for k in chosen]
    columns = list(echelon_form(independent, width))
    size = len(columns)

    starting = [order[k - len(equations)] for k in chosen if k >= len(equations)]
    inverse_columns = matrix(_restricted(independent, columns), size).inv().transpose().tolist()
    rays = integer_rows(inverse_columns[size - len(starting) :], size)
    rows = integer_rows(_restricted(inequalities, columns), size)
    return Start(width, columns, kernel(independent, width), rows, starting, rays)


def _first_independent_rows(rows: list[Vector], width: int) -> list[int]:
    """`linear.first_independent`, taking a few rows at a time, since the rest rarely matter."""
    chosen: list[int] = []
    for start in range(0, len(rows), 2 * width):
        if len(chosen) == width:
            break
        candidates = chosen + list(range(start, min(start + 2 * width, len(rows))))
        chosen = [candidates[k] for k in first_independent([rows[k] for k in candidates], width)]
    return chosen


def _simplicial_cone(start: Start, budget: Budget) -> PointedCone:
    count = len(start.rays)
    incidence = np.zeros((count, len(start.rows)), bool)
    incidence[:, start.starting] = ~np.eye(count, dtype=bool)
    return PointedCone(start.rays, bitsets.pack(incidence), budget)


def _restricted(rows: list[Vector], columns: list[int]) -> list[Vector]:
    return [[row[j] for j in columns] for row in rows]
