"""A vertex on just d facets with its d edges, and the pivot to a neighbour.

See "Pivot rules" in docs/mathematics.md.
"""

from typing import NamedTuple

from flint import fmpq, fmpz, fmpz_mat

from certify.checker.arithmetic.linear import dot, first_independent, negated, primitive
from certify.checker.arithmetic.pivoting import Column, Frame, pivot_on, pivoted
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rules import refute, reject
from certify.format import numbers
from certify.format.problem import Vector


class Edge(NamedTuple):
    """It leaves `row`, and stays on the vertex's other rows. A step by `direction` raises the
    objective by `gain`."""

    row: int
    direction: Vector
    gain: fmpq


class Corner:
    """A vertex that lies on just as many facets as the dimension.

    It is held as the columns of a frame, in the words of `arithmetic/pivoting.py`: `_vertex`, and
    in `_directions` one for each facet that it lies on. `_forms` has a homogeneous row for each
    facet, in the order of `_facets`.
    """

    def __init__(self, polyhedron: Polyhedron, point: Vector) -> None:
        """Establishes that the point is a vertex, and that it is not degenerate."""
        system = polyhedron.system
        if system.violation(point) is not None:
            reject("vertex", f"{numbers.point(point)} is not in {polyhedron.name}")
        self._polyhedron, self.point = polyhedron, point
        self._facets = polyhedron.first_rows_of_facets()
        forms = [entry for row in polyhedron.rows(self._facets) for entry in _homogeneous(row)]
        self._forms = fmpz_mat(len(self._facets), system.width + 1, forms)

        slacks = system.slacks(point)
        tight = [number for number in self._facets if slacks[number] == 0]
        rows = polyhedron.rows(tight) + polyhedron.equations
        independent = first_independent([row[:-1] for row in rows], system.width)
        if len(independent) < system.width:
            reject("vertex", f"{numbers.point(point)} is no vertex")
        self._require_not_degenerate(len(tight))
        frame = Frame({k + 1: _homogeneous(rows[k]) for k in independent})
        *directions, self._vertex = frame.columns.values()
        members = zip(independent, directions, strict=True)
        self._directions = {tight[k]: direction for k, direction in members if k < len(tight)}

    def improving_edges(self, c: Vector) -> list[Edge]:
        """Those along which c·x rises, in the order of the polyhedron's rows."""
        edges = []
        for row in filter(self._directions.__contains__, self._facets):
            direction = list(map(fmpq, self._directions[row].entries()[:-1]))
            edges.append(Edge(row, direction, dot(c, direction)))
        return [edge for edge in edges if edge.gain > 0]

    def slack_gained(self, edge: Edge) -> fmpq:
        """In the row that it leaves, as that is written, by a step of its direction."""
        return -dot(self._polyhedron.system.rows[edge.row][:-1], edge.direction)

    def ratio_test(self, edge: Edge) -> tuple[fmpq, int]:
        """The steps of its direction to an improving edge's other end, and a row that it meets."""
        speeds = self._values(self._directions[edge.row])
        slacks = self._values(self._vertex)
        ratios = [(fmpq(slacks[row], -speed), row) for row, speed in speeds.items() if speed < 0]
        if not ratios:
            refute(
                "end",
                f"the objective improves without end from the vertex {numbers.point(self.point)}, "
                f"along the ray {numbers.point(edge.direction)}",
            )
        ratio, met = min(ratios)
        return ratio / self._vertex.entries()[-1], met

    def pivot(self, edge: Edge) -> int:
        """Go to the other end of an improving edge. Returns the row that is met there."""
        _, met = self.ratio_test(edge)
        entering = fmpz_mat([_homogeneous(self._polyhedron.system.rows[met])])
        p, back = pivot_on(entering, self._directions.pop(edge.row))
        for row, direction in self._directions.items():
            self._directions[row] = pivoted(entering, p, back, direction)
        self._directions[met] = back
        self._vertex = pivoted(entering, p, back, self._vertex)
        *numerators, denominator = self._vertex.entries()
        self.point = [fmpq(numerator, denominator) for numerator in numerators]
        self._require_not_degenerate(list(self._values(self._vertex).values()).count(fmpz(0)))
        return met

    def _values(self, column: Column) -> dict[int, fmpz]:
        """Each facet's homogeneous row, on this column."""
        return dict(zip(self._facets, (self._forms * column).entries(), strict=True))

    def _require_not_degenerate(self, tight_facets: int) -> None:
        name, dimension = self._polyhedron.name, self._polyhedron.dimension
        if tight_facets > dimension:
            refute(
                "degenerate",
                f"the vertex {numbers.point(self.point)} on the way is degenerate: it lies on "
                f"{tight_facets:,} facets of {name}, in dimension {dimension:,}",
            )


def _homogeneous(row: Vector) -> list[fmpz]:
    """On (x, 1) it gives a positive multiple of the row's slack at x."""
    return [entry.p for entry in primitive([*negated(row[:-1]), row[-1]])]
