"""A vertex on just d facets with its d edges, and the pivot to a neighbour.

See "Pivot rules" in docs/mathematics.md.
"""

from typing import NamedTuple

from flint import fmpq, fmpq_mat

from certify.checker.arithmetic.linear import first_independent, matrix
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rules import refute, reject
from certify.format import numbers
from certify.format.problem import Vector


class Edge(NamedTuple):
    """It leaves `row`, and stays on the vertex's other rows. One unit of that row's slack moves
    the point by `direction`, and raises the objective by `rate`."""

    row: int
    direction: Vector
    rate: fmpq


class Corner:
    """The vertex `point`, which lies on the facets `rows` and on no other.

    Line k of the matrix `_directions` is the direction of the edge that leaves rows[k]. `_slacks`
    is a column, with an entry for each of the `_facets`.
    """

    def __init__(self, polyhedron: Polyhedron, point: Vector) -> None:
        """Establishes that the point is a vertex, and that it is not degenerate."""
        system = polyhedron.system
        if system.violation(point) is not None:
            reject("vertex", f"{numbers.point(point)} is not in {polyhedron.name}")
        self._polyhedron = polyhedron
        self._facets = polyhedron.first_rows_of_facets()
        self._place = {number: k for k, number in enumerate(self._facets)}
        self._normals = system.normals(self._facets)
        slacks = system.slacks(point)
        self._slacks = _column([slacks[number] for number in self._facets])
        self.point, self.rows = point, self._tight_rows()

        normals = [row[:-1] for row in polyhedron.rows(self.rows) + polyhedron.equations]
        independent = [normals[k] for k in first_independent(normals, system.width)]
        if len(independent) < system.width:
            reject("vertex", f"{numbers.point(point)} is no vertex")
        self._require_not_degenerate(self.rows)
        columns = (-matrix(independent, system.width).inv()).transpose().tolist()
        self._directions = matrix(columns[: len(self.rows)], system.width)

    def improving_edges(self, c: Vector) -> list[Edge]:
        """Those along which c·x rises, in the order of the polyhedron's rows."""
        rates = (self._directions * _column(c)).entries()
        edges = map(Edge, self.rows, self._directions.tolist(), rates)
        improving = [edge for edge in edges if edge.rate > 0]
        return sorted(improving, key=lambda edge: self._place[edge.row])

    def length(self, edge: Edge) -> fmpq:
        """The slack of an improving edge's row at its other end: the ratio test."""
        speeds = (self._normals * _column(edge.direction)).entries()
        pairs = zip(self._slacks.entries(), speeds, strict=True)
        ratios = [slack / speed for slack, speed in pairs if speed > 0]
        if not ratios:
            refute(
                "end",
                f"the objective improves without end from the vertex {numbers.point(self.point)}, "
                f"along the ray {numbers.point(edge.direction)}",
            )
        return min(ratios)

    def pivot(self, edge: Edge) -> int:
        """Go to the other end of an improving edge. Returns the row that is met there."""
        step = _column(edge.direction) * self.length(edge)
        self.point = (_column(self.point) + step).entries()
        self._slacks -= self._normals * step
        tight = self._tight_rows()
        self._require_not_degenerate(tight)
        (met,) = set(tight) - set(self.rows)

        # The way back leaves the new row. A multiple of it turns each other edge onto that row.
        k = self.rows.index(edge.row)
        speeds = self._directions * _column(self._polyhedron.system.rows[met][:-1])
        back = -matrix([edge.direction], len(self.point)) / speeds[k, 0]
        speeds[k, 0] += 1  # so that line k becomes the way back itself
        self._directions += speeds * back
        self.rows[k] = met
        return met

    def _tight_rows(self) -> list[int]:
        pairs = zip(self._facets, self._slacks.entries(), strict=True)
        return [number for number, slack in pairs if slack == 0]

    def _require_not_degenerate(self, tight: list[int]) -> None:
        name, dimension = self._polyhedron.name, self._polyhedron.dimension
        if len(tight) > dimension:
            refute(
                "degenerate",
                f"the vertex {numbers.point(self.point)} on the way is degenerate: it lies on "
                f"{len(tight):,} facets of {name}, in dimension {dimension:,}",
            )


def _column(vector: Vector) -> fmpq_mat:
    return fmpq_mat(len(vector), 1, vector)
