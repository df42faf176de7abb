"""A cone's double description, recorded so that proofs/cones/ConeCheck.v can replay it.

A row means row·y ≥ 0. An equation is two opposite rows.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from flint import fmpq

from certify.checker.arithmetic import linear
from certify.checker.arithmetic.arrays import Array, exact_up_to, largest
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget
from certify.checker.cones.pointed import PointedCone
from certify.format import limits
from certify.format.errors import LimitError
from certify.format.problem import Vector
from certify.proved.hints.trees import Group, Hint, Integers, IntegerVector, group, integer, vectors


@dataclass(frozen=True)
class Start:
    """The simplicial cone of the first independent rows, whose positions these are. Ray i is
    positive on row i alone. Line i is positive on the form `across[i]`, where the others are 0."""

    rows: list[int]
    rays: list[list[int]]
    across: list[list[int]]
    lines: list[list[int]]

    def hint(self) -> Hint:
        return group(Integers(self.rows), *map(vectors, (self.rays, self.across, self.lines)))


@dataclass(frozen=True)
class Cut:
    """A row's position, and the successors of the rays that it cuts off: those of the k-th are
    successors[bounds[k] : bounds[k + 1]]."""

    row: int
    successors: Array
    bounds: Array

    def hint(self) -> Hint:
        successors, bounds = self.successors.tolist(), self.bounds.tolist()
        return group(integer(self.row), vectors(successors[a:b] for a, b in pairwise(bounds)))


@dataclass(frozen=True)
class Cone:
    """The span of `lines`, plus the pointed cone with these extreme `rays`. All are primitive.

    `incidence`, of the shape (rays, rows), says which ray lies on which row. `edges`, of the shape
    (edges, 2), has the pairs of rays that span a face. The rest records how they were found.
    """

    rays: list[list[int]]
    lines: list[list[int]]
    incidence: Array
    edges: Array
    start: Start
    height: list[int]
    cuts: list[Cut]

    def hint(self, generators: Sequence[IntegerVector]) -> Hint:
        """For `check_complete`, with generators that hold the rays and both signs of the lines."""
        position = {tuple(map(int, vector)): k for k, vector in enumerate(generators)}
        opposites = [[-entry for entry in line] for line in self.lines]
        found = [position.get(tuple(y), -1) for y in self.rays + self.lines + opposites]
        cuts = Group(_Hints(self.cuts))
        return group(self.start.hint(), Integers(self.height), cuts, Integers(found))


@dataclass(frozen=True)
class _Hints:
    """The hints of the cuts, made one at a time whenever they are read."""

    cuts: list[Cut]

    def __iter__(self) -> Iterator[Hint]:
        return map(Cut.hint, self.cuts)


def describe_cone(
    rows: Sequence[IntegerVector], order: Sequence[int], work: int = limits.MAX_WORK
) -> Cone:
    """The cone of one row or more. `order` lists the position of each row once."""
    table = np.array([list(map(int, row)) for row in rows], dtype=object)
    start = _start(table, order)
    cone = _RecordedCone(table, start, Budget(work))
    for position in order:
        cone.cut(position, table[position])
    cone.budget.spend(0, len(cone.rays), len(rows))  # the room for the unpacked incidence
    incidence = bitsets.unpack(cone.incidence)[:, : len(rows)]
    rays, height = cone.rays.tolist(), cone.height.tolist()
    return Cone(rays, start.lines, incidence, cone.edges.T, start, height, cone.cuts)


def _start(table: Array, order: Sequence[int]) -> Start:
    """The rays and lines are the columns of the inverse of the forms."""
    width = table.shape[1]
    rows: list[Vector] = [list(map(fmpq, table[position])) for position in order]
    linear.require_short_minors(rows, width)
    chosen = linear.first_independent(rows, width)
    independent = [rows[k] for k in chosen]
    pivots = linear.echelon_form(independent, width)
    across = [[int(i == j) for i in range(width)] for j in range(width) if j not in pivots]
    forms = independent + [list(map(fmpq, form)) for form in across]
    inverse = linear.matrix(forms, width).inv().transpose().tolist()
    dual = [[int(entry.p) for entry in linear.primitive(column)] for column in inverse]
    return Start([order[k] for k in chosen], dual[: len(chosen)], across, dual[len(chosen) :])


class _RecordedCone(PointedCone):
    """Keeps its rays in the order in which the program has them, and notes each cut.

    `height` is the sum of the starting rows, and so is positive on every ray. The successors of a
    ray that is cut off are its neighbours with a greater ratio of the row to the height.
    """

    def __init__(self, table: Array, start: Start, budget: Budget) -> None:
        count = len(start.rows)
        incidence = np.zeros((count, len(table)), bool)
        incidence[:, start.rows] = ~np.eye(count, dtype=bool)
        rays = np.array(start.rays, dtype=object).reshape(count, table.shape[1])
        super().__init__(rays, bitsets.pack(incidence), budget)
        self.keep_edges()
        self.height: Array = table[start.rows].sum(axis=0)
        self.cuts: list[Cut] = []
        self.recorded = 0

    def cut(self, number: int, row: Array) -> None:
        self.number, self.row = number, row
        super().cut(number, row)

    def _sort_edges(self, signs: Array) -> tuple[Array, Array, Array]:
        """The edges across the row come as the program meets them among the successors, since
        the new rays are made in this order."""
        first_signs, second_signs = signs.take(self.edges)
        uncut = self.edges.compress(first_signs + second_signs > 0, axis=1)
        touched = self.edges.compress((first_signs < 0) | (second_signs < 0), axis=1)
        outer, successors = self._rising(touched, signs)
        bounds = np.append(np.searchsorted(outer, np.flatnonzero(signs < 0)), len(outer))
        self.recorded += len(successors) + len(bounds)
        if self.recorded > limits.MAX_VALUES:
            raise LimitError(
                f"the record of a double description has more than {limits.MAX_VALUES:,} numbers"
            )
        self.cuts.append(Cut(self.number, successors.astype(np.int32), bounds))
        across = signs[successors] > 0
        return uncut, successors[across], outer[across]

    def _rising(self, edges: Array, signs: Array) -> Array:
        """These edges, each from a ray that is cut off to a successor, sorted by the first.
        Level edges are left out. A ray that stays counts as having the ratio 0."""
        cut_off = np.flatnonzero(signs < 0)
        values, heights = (self._values(form, cut_off) for form in (self.row, self.height))
        bound = 2 * largest(values) * largest(heights)
        value, height = (exact_up_to(bound, np.full(len(signs), k)) for k in (0, 1))
        value[cut_off], height[cut_off] = values, heights
        first, second = edges
        rise = value[second] * height[first] - value[first] * height[second]
        rising = np.hstack([edges[:, rise > 0], edges[::-1, rise < 0]])
        return rising.take(np.argsort(rising[0], kind="stable"), axis=1)

    def _values(self, form: Array, rays: Array) -> Array:
        bound = len(form) * largest(form) * self.largest_entry
        return np.asarray(exact_up_to(bound, self.rays[rays]) @ exact_up_to(bound, form))
