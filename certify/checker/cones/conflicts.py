"""The double description of a polytope's dual cone, where a step visits only what it changes.

See "Conflicts" in docs/mathematics.md. The rays are those that `PointedCone` finds. This is quicker
in few dimensions, where a row cuts off few of many rays. A row means row·y ≥ 0, and some vector of
the cone is positive on all rows, so the dimension never falls.
"""

from collections.abc import Iterable
from math import gcd, prod
from operator import mul

from certify.checker.arithmetic.arrays import integer_matrix
from certify.checker.cones.budget import PYTHON_STEP, Budget, cost_of_a_number
from certify.checker.cones.double_description import Start
from certify.checker.cones.sparse import Sets, sparse_edges
from certify.checker.workers import progress

_BYTES_OF_A_RAY = 800  # without its numbers


def rays_by_conflicts(
    start: Start, order: list[int], budget: Budget
) -> tuple[list[list[int]], Sets]:
    """The extreme rays, and by position among them the rows that each lies on. A row is left out
    of those sets if it follows from the rows before it. Of equal rows, the first stands for all."""
    rows = start.rows.tolist()
    first_position: dict[tuple[int, ...], int] = {}
    first_equal = [first_position.setdefault(tuple(row), i) for i, row in enumerate(rows)]
    distinct_rows = {i: rows[i] for i in first_position.values()}
    starting = [first_equal[i] for i in start.starting]
    cone = ConflictCone(distinct_rows, starting, start.rays.tolist(), budget)
    for done, i in enumerate(order, 1):
        progress("Double description: row %d of %d, %d rays", done, len(order), len(cone.rays))
        cone.cut(first_equal[i])
    rays = start.lifted(integer_matrix(list(cone.rays.values()), len(start.columns)))
    return rays, {k: cone.rows_of[ray] for k, ray in enumerate(cone.rays)}


class ConflictCone:
    """The cone of the rows so far. A ray keeps its number for life. Between cuts, these hold:

    - `rays` has each extreme ray once, in coprime integers;
    - `rows_of` has for each ray the rows that it lies on, among the starting rows and those that
      have cut something off. The other rows so far follow from these;
    - `neighbours` has for each ray those with which it spans an edge;
    - `conflict` has just the rows that are negative on some ray, each with one such ray.
      `conflicts_of` has for each ray the rows that name it there.
    """

    def __init__(
        self, rows: dict[int, list[int]], starting: list[int], rays: list[list[int]], budget: Budget
    ) -> None:
        """Start from a simplicial cone. Its k-th ray lies on all starting rows but the k-th."""
        self.rows, self.budget, self.dimension = rows, budget, len(rays)
        self.rays: dict[int, list[int]] = {}
        self.rows_of: Sets = {}
        self.neighbours: Sets = {}
        self.conflict: dict[int, int] = {}
        self.conflicts_of: dict[int, list[int]] = {}
        self._next_number = 0
        # A row's value on a ray divides a minor, whose size this product estimates.
        largest_entries = sorted(max(map(abs, row)) for row in rows.values())
        work, room = cost_of_a_number(prod(largest_entries[-self.dimension :]))
        self._work_of_a_value = 2 * PYTHON_STEP + self.dimension * work
        self._room_of_a_ray = _BYTES_OF_A_RAY + self.dimension * room

        for own_row, vector in zip(starting, rays, strict=True):
            self._add_ray(vector, set(starting) - {own_row})
        self._join(sparse_edges(self.rows_of, self.dimension, budget))
        self._find_conflicts(rows, list(self.rays))

    def cut(self, row: int) -> None:
        """Intersect the cone with the row of this number."""
        if row not in self.conflict:
            return
        values = self._values_around_conflict(row)
        cut_off = [ray for ray, value in values.items() if value < 0]
        face = [ray for ray, value in values.items() if value == 0]
        for outer in cut_off:
            for inner in self.neighbours[outer]:
                if values[inner] > 0:
                    face.append(self._add_crossing(inner, outer, values))
        orphans = [other for ray in cut_off for other in self._remove_ray(ray)]
        self._pay(len(values) + 10 * len(face))

        self._join(self._edges_of_face(face))
        for ray in face:
            self.rows_of[ray].add(row)
        self._find_conflicts(orphans, face)

    def _values_around_conflict(self, row: int) -> dict[int, int]:
        """The row's value on each ray where it is negative, and on the neighbours of those.
        The negative rays are connected, and each ray with the value 0 is next to one."""
        first = self.conflict[row]
        values, queue = {first: self._value(row, first)}, [first]
        for negative in queue:  # the queue grows on the way
            for ray in self.neighbours[negative]:
                if ray not in values:
                    values[ray] = self._value(row, ray)
                    if values[ray] < 0:
                        queue.append(ray)
        return values

    def _add_crossing(self, inner: int, outer: int, values: dict[int, int]) -> int:
        """The new ray on the edge from u = inner to v = outer. If the row's values on them are
        a > 0 and b < 0, that is a·v − b·u. It lies where both ends do, and is next to u."""
        a, b = values[inner], values[outer]
        vector = [a * v - b * u for u, v in zip(self.rays[inner], self.rays[outer], strict=True)]
        content = gcd(*vector)
        common_rows = self.rows_of[inner] & self.rows_of[outer]
        ray = self._add_ray([entry // content for entry in vector], common_rows)
        self._join([(inner, ray)])
        return ray

    def _edges_of_face(self, face: list[int]) -> list[tuple[int, int]]:
        """The edges among the rays of a new facet. One of them may lie on very many rows, and
        of those only the ones that hold a second ray matter."""
        *others, busiest = sorted(face, key=lambda ray: len(self.rows_of[ray]))
        rows_of = {ray: self.rows_of[ray] for ray in others}
        rows_of[busiest] = self.rows_of[busiest] & set().union(*rows_of.values())
        return sparse_edges(rows_of, self.dimension - 1, self.budget)

    def _find_conflicts(self, rows: Iterable[int], rays: list[int]) -> None:
        """Each of these rows is negative on one of these rays, if it is on any ray at all."""
        for row in rows:
            self.conflict.pop(row, None)
            self._pay(len(rays) // 2)
            for ray in rays:
                if self._value(row, ray) < 0:
                    self.conflict[row] = ray
                    self.conflicts_of[ray].append(row)
                    break

    def _value(self, row: int, ray: int) -> int:
        return sum(map(mul, self.rows[row], self.rays[ray]))

    def _add_ray(self, vector: list[int], rows: set[int]) -> int:
        ray = self._next_number
        self._next_number += 1
        self.rays[ray], self.rows_of[ray] = vector, rows
        self.neighbours[ray], self.conflicts_of[ray] = set(), []
        return ray

    def _remove_ray(self, ray: int) -> list[int]:
        """Returns the rows that have lost their conflict with it."""
        for other in self.neighbours.pop(ray):
            self.neighbours[other].remove(ray)
        del self.rays[ray], self.rows_of[ray]
        return self.conflicts_of.pop(ray)

    def _join(self, edges: list[tuple[int, int]]) -> None:
        for u, v in edges:
            self.neighbours[u].add(v)
            self.neighbours[v].add(u)

    def _pay(self, values: int) -> None:
        self.budget.spend(values * self._work_of_a_value, len(self.rays), self._room_of_a_ray)
