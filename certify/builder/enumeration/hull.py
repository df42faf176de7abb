"""Placing rows one at a time: the tree of a rock extension, and the vertices of the polytope.

Row i is M_i·(Y, w) ≤ t_i with M_i = (A_i, −b_i), which is the chart about any centre, sheared.
Each unbounded edge there points at a vertex Y/w of the rows placed so far. A new row cuts some of
those edges, each in a new vertex, and leaves new edges along the border of the cut. None of this
depends on the heights t. Dually it is the beneath-beyond method on the polar, and since an
edge parallel to the new row is not cut, degenerate vertices are resolved lexicographically.
"""

import heapq
import logging
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property
from math import log
from random import Random
from typing import NamedTuple

import numpy as np
from flint import fmpq, fmpz_mat

from certify.builder import linear
from certify.builder.enumeration import arrays
from certify.builder.enumeration.arrays import Array
from certify.builder.system import System
from certify.format.errors import LimitError
from certify.format.problem import Vector

_log = logging.getLogger("certify")


class Edge(NamedTuple):
    """An uncut edge: its place in the table, and its d rows."""

    number: int
    rows: tuple[int, ...]


class Table:
    """All unbounded edges that there have been, by number."""

    def __init__(self, d: int) -> None:
        self.rows: Array = np.zeros((0, d), np.int32)
        self.neighbours: Array = np.zeros((0, d), np.int32)  # each lacks the row in its place
        self.direction: Array = np.zeros((0, d + 1), np.int64)
        self.start: Array = np.zeros(0, np.int32)  # a vertex
        self.end: Array = np.zeros(0, np.int32)  # the vertex where it was cut, or 0
        self.level: Array = np.zeros(0, np.int32)  # edges between its start and the top
        self.brood: Array = np.zeros(0, np.int32)  # edges that one cut leaves are a brood
        self.conflicts: Array = np.zeros(0, np.int32)  # how many unplaced rows cut it at first

    def reserve(self, count: int) -> None:
        if count > len(self.rows):
            for name, old in vars(self).items():
                new = np.zeros((count * 3 // 2, *old.shape[1:]), old.dtype)
                new[: len(old)] = old
                setattr(self, name, new)


class Hull:
    """`cuts` lists each row with the edges that it cut. Vertex 0 is the top, and the others
    are numbered in that order. There may be up to `limit` edges, cut ones included."""

    def __init__(self, system: System, center: Vector, simplex: Collection[int], limit: int):
        self.system, self.center, self.simplex = system, center, sorted(simplex)
        self.slacks = system.slacks(center)
        self.unit = linear.denominator(system.b)  # w is counted in this unit
        rows = [[*row, -(b * self.unit).p] for row, b in zip(system.A, system.b, strict=True)]
        self.rows = arrays.exact(rows)
        self.table = Table(system.dimension)
        self.cuts: list[tuple[int, Array]] = []
        self.count = 0
        self._rounded = arrays.approximate(self.rows)
        # A set of rows is known by the sum of random codes, and so are the two edges that
        # share d−1 rows. A collision is improbable, and the checker would catch it.
        self._codes = np.frombuffer(Random(0).randbytes(8 * len(rows)), "<u8")
        self._unplaced = np.ones(len(rows), bool)
        self._unplaced[self.simplex] = False
        self._cut_by: dict[int, list[Array]] = defaultdict(list)  # with edges cut since
        self._threats: list[Array] = []  # by brood: the rows that cut one of its edges
        self._queue: list[tuple[int, int, Array]] = []  # a brood's next edge, and the rest
        self._vertices = 1
        self._limit, self._next_forecast = limit, max(5000, limit // 16)
        self._history: list[int] = []
        self._inverse, _ = linear.inverse(fmpz_mat([rows[i] for i in self.simplex]))

    def place(self, order: Iterable[int] = (), *, forecast: bool = True) -> "Hull":
        """Place the rows of `order`, and then all others that cut anything.

        The next of those is the row that reaches farthest past the edge which most rows cut.
        That tends to halve what is left. Without `forecast`, only passing the limit stops it.
        """
        size = len(self.simplex)
        others = np.nonzero(~np.eye(size, dtype=bool))[1].reshape(size, size - 1)
        new = self._reserve(size)
        self.table.rows[new], self.table.neighbours[new] = np.array(self.simplex)[others], others
        directions = arrays.primitive(arrays.exact((-self._inverse).transpose().tolist()))
        self._aim(new, directions)
        self._find_conflicts(new, np.flatnonzero(self._unplaced))
        for row in order:
            self._cut(row)
        while self._queue:
            _, number, waiting = heapq.heappop(self._queue)
            if not self.table.end[number]:
                self._cut(self._farthest(number))
                if forecast:
                    self._forecast()
            self._enqueue(waiting[self.table.end[waiting] == 0])
        return self

    def _enqueue(self, waiting: Array) -> None:
        if len(waiting):
            number = int(waiting[0])
            heapq.heappush(self._queue, (-int(self.table.conflicts[number]), number, waiting[1:]))

    def _farthest(self, number: int) -> int:
        rows = self._threats[self.table.brood[number]]
        if len(rows) == 1:
            return int(rows[0])
        rates = arrays.dots(self.rows[rows], self.table.direction[number]).tolist()
        pairs = zip(rows.tolist(), rates, strict=True)
        reach: dict[int, fmpq] = {i: rate / self.slacks[i] for i, rate in pairs if rate > 0}
        return max(reach, key=reach.__getitem__)

    def _forecast(self) -> None:
        """Give up early if the count, continued as a power of the rows placed, passes the limit."""
        self._history.append(self.count)
        placed = len(self._history)
        if placed >= 5 and self.count >= self._next_forecast:
            self._next_forecast = self.count * 5 // 4
            earlier = placed * 4 // 5
            power = log(self.count / self._history[earlier - 1]) / log(placed / earlier)
            left = sum(not self.table.end[np.concatenate(e)].all() for e in self._cut_by.values())
            if power * log(1 + left / placed) > log(self._limit / self.count):
                raise LimitError(f"the enumeration is estimated to pass {self._limit:,} bases")

    def _reserve(self, count: int) -> slice:
        new = slice(self.count, self.count + count)
        if new.stop > self._limit:
            raise LimitError(f"the enumeration passed the limit of {self._limit:,} bases")
        if new.stop // 10_000 > new.start // 10_000:
            _log.info("Listing bases: %s so far", f"{new.stop:,}")
        self.count = new.stop
        self.table.reserve(new.stop)
        return new

    def _cut(self, row: int) -> None:
        table, self._unplaced[row] = self.table, False
        cut = np.concatenate(self._cut_by.pop(row, [np.zeros(0, int)]))
        cut = cut[table.end[cut] == 0]
        if not len(cut):
            return
        self.cuts.append((row, cut))
        table.end[cut] = np.arange(self._vertices, self._vertices + len(cut))
        self._vertices += len(cut)

        # A new edge lies between each cut edge and each of its uncut neighbours.
        around = table.neighbours[cut]
        border, leaving = np.nonzero(table.end[around] == 0)
        lost, kept = cut[border], around[border, leaving]
        new = self._reserve(len(lost))
        table.start[new], table.level[new] = table.end[lost], table.level[lost] + 1
        self._link(new, row, lost, leaving, kept)
        rates = arrays.dots(table.direction[cut], self.rows[row])[border]
        for part in arrays.slices(len(lost), self.system.dimension):
            inner, outer = table.direction[kept[part]], table.direction[lost[part]]
            between = arrays.combine(inner, rates[part], outer, arrays.dots(inner, self.rows[row]))
            self._aim(slice(new.start + part.start, None), between)

        # A row that cuts the new edge cuts one of those two.
        broods = {*table.brood[cut].tolist(), *table.brood[kept].tolist()}
        threats = np.concatenate([self._threats[brood] for brood in broods])
        self._find_conflicts(new, np.unique(threats[self._unplaced[threats]]))

    def _link(self, new: slice, row: int, lost: Array, leaving: Array, kept: Array) -> None:
        """Give the new edges their rows and their neighbours."""
        table, inner = self.table, self.system.dimension - 1
        places = np.arange(inner)
        shared = table.rows[lost[:, None], places + (places >= leaving[:, None])]
        table.rows[new, :-1], table.rows[new, -1] = shared, row
        codes = self._codes[shared]
        order = (codes.sum(axis=1, keepdims=True) - codes).argsort(axis=None)
        partner = np.empty_like(order)
        partner[order] = order.reshape(-1, 2)[:, ::-1].ravel()
        table.neighbours[new, :-1] = new.start + partner.reshape(shared.shape) // max(inner, 1)
        table.neighbours[new, -1] = kept
        facing = (table.neighbours[kept] == lost[:, None]).argmax(axis=1)
        table.neighbours[kept, facing] = np.arange(new.start, new.stop)

    def _aim(self, new: slice, directions: Array) -> None:
        if directions.dtype.hasobject:
            self.table.direction = self.table.direction.astype(object, copy=False)
        self.table.direction[new][: len(directions)] = directions

    def _find_conflicts(self, new: slice, among: Array) -> None:
        table = self.table
        table.brood[new] = len(self._threats)
        if not len(among):
            self._threats.append(among)
            return
        rows, rounded, directions = self.rows[among], self._rounded[among], table.direction[new]
        parts = arrays.slices(len(directions), rows.size, arrays.FLOATS)
        hits = np.concatenate([arrays.positive(rows, rounded, directions[p]) for p in parts], 1)
        counts = hits.sum(axis=1)
        self._threats.append(among[counts > 0])
        numbers, start = hits.nonzero()[1].astype(np.int32) + new.start, 0
        for row, count in zip(among.tolist(), counts.tolist(), strict=True):
            if count:
                self._cut_by[row].append(numbers[start : (start := start + count)])
        table.conflicts[new] = conflicts = hits.sum(axis=0)
        waiting = conflicts.nonzero()[0]
        self._enqueue(new.start + waiting[np.argsort(-conflicts[waiting], kind="stable")])

    @cached_property
    def uncut(self) -> Array:
        """The numbers of the edges that are left. Their rows are the feasible bases."""
        return np.flatnonzero(self.table.end[: self.count] == 0)

    @cached_property
    def edges(self) -> dict[int, Edge]:
        pairs = zip(self.uncut.tolist(), self.table.rows[self.uncut].tolist(), strict=True)
        return {number: Edge(number, tuple(rows)) for number, rows in pairs}

    def point(self, edge: Edge) -> Vector:
        """The vertex of the polytope at which an uncut edge ends."""
        *scaled, w = self.table.direction[edge.number].tolist()
        return [fmpq(x, w * self.unit) for x in scaled]

    def by_vertex(self) -> list[list[Edge]]:
        """The uncut edges, grouped by their ends. A group of several is a degenerate vertex."""
        groups: dict[tuple[int, ...], list[Edge]] = defaultdict(list)
        for number, edge in self.edges.items():
            groups[tuple(self.table.direction[number].tolist())].append(edge)
        return list(groups.values())

    def degenerate_vertex(self) -> Vector | None:
        """The first vertex with several bases. Some two of those are neighbours."""
        table = self.table
        for part in arrays.slices(len(self.uncut), self.system.dimension):
            numbers = self.uncut[part]
            others = table.neighbours[numbers]
            numbers, others = numbers.repeat(others.shape[1]), others.ravel()
            for column in table.direction.T[::-1]:
                same = column[numbers] == column[others]
                numbers, others = numbers[same], others[same]
            if len(numbers):
                return self.point(Edge(int(numbers[0]), ()))
        return None
