"""The simplex method on the user's own rows, with the dictionary of the textbooks."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property

from flint import fmpq, fmpq_mat

from certify.builder import linear
from certify.builder.walks.edges import Edge
from certify.format.certificates import PivotRule
from certify.format.numbers import to_fraction
from certify.format.problem import Vector


class Dictionary:
    """A vertex, with everything written in terms of the slacks of the rows that it lies on.

    The `table` has a line for each facet's slack, one for each variable, and last one for the
    objective. Its column k holds their rates per unit of the slack of facet `nonbasic[k]`, and
    `values` is the column of their values. Facets go by their positions.
    """

    def __init__(
        self, facets: dict[int, Vector], equations: list[Vector], c: Vector, start: Vector
    ) -> None:
        rows, width = list(facets.values()), len(start)
        self.labels = list(facets)
        units = [[fmpq(i == j) for j in range(width)] for i in range(width)]
        lines = [*([-entry for entry in row[:-1]] for row in rows), *units, c]
        forms = _matrix(lines, width)
        constants = [row[-1] for row in rows] + [fmpq(0)] * (width + 1)
        self.values = forms * _column(start) + _column(constants)
        self.nonbasic = self._tight()
        self.is_degenerate = len(self.nonbasic) + len(equations) > width
        if not self.is_degenerate:
            square = [lines[i] for i in self.nonbasic] + [row[:-1] for row in equations]
            kept = _matrix([unit[: len(self.nonbasic)] for unit in units], len(self.nonbasic))
            self.table = forms * _matrix(square, width).solve(kept)

    def improving_edges(self) -> list["DictionaryEdge"]:
        """In the order of the rows."""
        last = self.table.nrows() - 1
        columns = [k for k in range(len(self.nonbasic)) if self.table[last, k] > 0]
        return [DictionaryEdge(self, k) for k in sorted(columns, key=self.nonbasic.__getitem__)]

    def pivot(self, edge: "DictionaryEdge", length: fmpq) -> None:
        column = _column(edge.column)
        self.values = self.values + column * length
        met, *others = (i for i in self._tight() if i not in self.nonbasic)
        self.is_degenerate = bool(others)
        line = fmpq_mat([[self.table[met, k] for k in range(len(self.nonbasic))]])
        line[0, edge.place] -= 1
        self.table = self.table - column * (line / edge.column[met])
        self.nonbasic[edge.place] = met

    def _tight(self) -> list[int]:
        slacks = self.values.entries()[: len(self.labels)]
        return [i for i, slack in enumerate(slacks) if slack == 0]


class DictionaryEdge(Edge):
    """It keeps the table of its own vertex, so a rule may look at it later too."""

    def __init__(self, dictionary: Dictionary, place: int) -> None:
        self.row, self.place = dictionary.labels[dictionary.nonbasic[place]], place
        self._table, self._values = dictionary.table, dictionary.values
        self._facets = len(dictionary.labels)
        self.gain: fmpq = self._table[self._table.nrows() - 1, place]

    @cached_property
    def column(self) -> Vector:
        return [self._table[i, self.place] for i in range(self._table.nrows())]

    @cached_property
    def length(self) -> fmpq | None:
        """The slack of its row at the other end. None if it has no end."""
        pairs = zip(self._values.entries(), self.column[: self._facets], strict=False)
        return min((slack / -rate for slack, rate in pairs if rate < 0), default=None)

    @property
    def rate(self) -> Fraction:
        return to_fraction(self.gain)

    @property
    def direction(self) -> list[Fraction]:
        return list(map(to_fraction, self.column[self._facets : -1]))

    def steepness(self) -> fmpq:
        """The square of the objective's gain for a unit of length."""
        step = self.column[self._facets : -1]
        return self.gain**2 / linear.dot(step, step)


def _greatest_improvement(edges: Sequence[DictionaryEdge]) -> DictionaryEdge:
    endless = [edge for edge in edges if edge.length is None]
    return endless[0] if endless else max(edges, key=lambda edge: edge.gain * (edge.length or 0))


RULES: dict[PivotRule, Callable[[Sequence[DictionaryEdge]], DictionaryEdge]] = {
    "dantzig": lambda edges: max(edges, key=lambda edge: edge.gain),
    "bland": lambda edges: edges[0],
    "steepest-edge": lambda edges: max(edges, key=DictionaryEdge.steepness),
    "greatest-improvement": _greatest_improvement,
}


def _matrix(lines: list[Vector], width: int) -> fmpq_mat:
    return fmpq_mat(len(lines), width, [entry for line in lines for entry in line])


def _column(vector: Vector) -> fmpq_mat:
    return fmpq_mat(len(vector), 1, vector)
