"""The simplex method on the user's own rows."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property, reduce

from flint import fmpq, fmpz, fmpz_mat

from certify.builder import linear
from certify.builder.walks.edges import Edge
from certify.format.certificates import PivotRule
from certify.format.numbers import to_fraction
from certify.format.problem import Vector


class Dictionary:
    """A vertex, with the direction that leaves each of the facets that it lies on.

    Facets go by their positions. A row of `forms`, on (x, 1), gives `scales` times its facet's
    slack. The `vertex` and the `directions` are columns of coprime integers in those coordinates:
    over a common determinant, the columns of a rock would be far longer.
    """

    def __init__(
        self, facets: dict[int, Vector], equations: list[Vector], c: Vector, start: Vector
    ) -> None:
        self.labels, width = list(facets), len(start)
        rows = [*facets.values(), *equations]
        scaled = [linear.primitive([*(-entry for entry in row[:-1]), row[-1]]) for row in rows]
        self._rows = [fmpz_mat([form]) for form, _ in scaled]
        self.scales = [scale for _, scale in scaled]
        self.forms = linear.matrix([form for form, _ in scaled[: len(facets)]], width + 1)
        objective, self.objective_scale = linear.column([*c, 0])
        self.objective = objective.transpose()

        self.vertex, _ = linear.column([*start, 1])
        tight = self._tight()
        self._dimension = width - len(equations)
        self.is_degenerate = len(tight) > self._dimension
        self.directions: dict[int, fmpz_mat] = {}
        if not self.is_degenerate:
            self._find_directions([*tight, *range(len(facets), len(rows))], width)

    def _find_directions(self, members: list[int], width: int) -> None:
        """The members replace the axes one by one. An axis has a negative number."""
        for j in range(width):
            self.directions[~j] = fmpz_mat([[int(i == j)] for i in range(width + 1)])
        for row in members:
            axis = next(i for i, way in self.directions.items() if i < 0 and self.value(row, way))
            self._exchange(axis, row)

    def value(self, row: int, column: fmpz_mat) -> fmpz:
        value: fmpz = (self._rows[row] * column)[0, 0]
        return value

    def improving_edges(self) -> list["DictionaryEdge"]:
        """In the order of the rows."""
        facets = (row for row in sorted(self.directions) if row < len(self.labels))
        edges = (DictionaryEdge(self, facet) for facet in facets)
        return [edge for edge in edges if edge.gain > 0]

    def pivot(self, leaving: int, met: int) -> None:
        self._exchange(leaving, met)
        self.vertex = self._moved_onto(met, self.vertex)
        self.is_degenerate = len(self._tight()) > self._dimension

    def _exchange(self, leaving: int, row: int) -> None:
        way, others = self.directions.pop(leaving), self.directions
        self.directions = {row: way if self.value(row, way) > 0 else -way}
        for other, column in others.items():
            self.directions[other] = self._moved_onto(row, column)

    def _moved_onto(self, row: int, column: fmpz_mat) -> fmpz_mat:
        """Along the row's own direction, until the row is 0 on it."""
        way, excess = self.directions[row], self.value(row, column)
        if not excess:
            return column
        moved = column * self.value(row, way) - way * excess
        return moved / reduce(fmpz.gcd, moved.entries())

    def _tight(self) -> list[int]:
        return [i for i, slack in enumerate((self.forms * self.vertex).entries()) if slack == 0]


class DictionaryEdge(Edge):
    """It keeps the columns of its own vertex, so a rule may look at it later too.

    `gain` is that of the objective, in integers, on its column.
    """

    def __init__(self, dictionary: Dictionary, facet: int) -> None:
        self.row, self.facet, self._dictionary = dictionary.labels[facet], facet, dictionary
        self._column, self._vertex = dictionary.directions[facet], dictionary.vertex
        self.gain: fmpz = (dictionary.objective * self._column)[0, 0]

    @cached_property
    def end(self) -> tuple[fmpq, int] | None:
        """The multiple of its column that is added to the vertex's to reach its other end, and a
        facet there. None if it has no end."""
        slacks = (self._dictionary.forms * self._vertex).entries()
        speeds = enumerate((self._dictionary.forms * self._column).entries())
        return min(((fmpq(slacks[i], -speed), i) for i, speed in speeds if speed < 0), default=None)

    @cached_property
    def _unit(self) -> fmpq:
        """So many of its columns raise its row's slack by 1."""
        dictionary = self._dictionary
        return dictionary.scales[self.facet] / dictionary.value(self.facet, self._column)

    @property
    def rate(self) -> Fraction:
        return to_fraction(self.reduced_cost())

    @property
    def direction(self) -> list[Fraction]:
        return [to_fraction(entry * self._unit) for entry in self._column.entries()[:-1]]

    def reduced_cost(self) -> fmpq:
        return self.gain * self._unit / self._dictionary.objective_scale

    def steepness(self) -> fmpq:
        """The square of the gain for a unit of length."""
        return fmpq(self.gain**2, (self._column.transpose() * self._column)[0, 0])

    def improvement(self) -> tuple[bool, fmpq]:
        """An edge without end comes before all others."""
        return (True, fmpq(0)) if self.end is None else (False, self.gain * self.end[0])


RULES: dict[PivotRule, Callable[[Sequence[DictionaryEdge]], DictionaryEdge]] = {
    "dantzig": lambda edges: max(edges, key=DictionaryEdge.reduced_cost),
    "bland": lambda edges: edges[0],
    "steepest-edge": lambda edges: max(edges, key=DictionaryEdge.steepness),
    "greatest-improvement": lambda edges: max(edges, key=DictionaryEdge.improvement),
}
