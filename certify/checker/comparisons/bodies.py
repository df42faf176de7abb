"""A polyhedron as the solutions of rows, or as the hull of generators.

A comparison asks two things of either: that a vector belongs to it, and that a row holds on all of
it. A point has the weight 1, and a direction in which the polyhedron recedes has the weight 0.
See "Comparisons" in docs/mathematics.md.
"""

from functools import cached_property

from flint import fmpq_mat
from msgspec import Struct

from certify.checker.arithmetic.inequalities import (
    LinearSystem,
    SparseRow,
    bound_of,
    is_contradiction,
)
from certify.checker.arithmetic.linear import ZERO, matrix, negated
from certify.checker.arithmetic.sizes import require_room
from certify.checker.problems.shape import check_terms
from certify.checker.rules import reject, require_length
from certify.format import numbers
from certify.format.certificates import Combination
from certify.format.problem import Terms, Vector


class Solutions(Struct, frozen=True):
    system: LinearSystem

    @property
    def size(self) -> int:
        return len(self.system.rows) + self.system.width

    def member(self, coordinates: Terms, weight: int, rule: str, name: str) -> Vector:
        """The vector with these nonzero coordinates. Establishes that it satisfies the rows."""
        check_terms(coordinates, self.system.width, name)
        vector = [ZERO] * self.system.width
        for j, x in coordinates:
            vector[j - 1] = x
        violation = self.system.violation(vector, weight)
        if violation is not None:
            reject(rule, f"at {name}, {violation}")
        return vector

    def require_valid(self, row: SparseRow, multipliers: Combination, rule: str, name: str) -> None:
        """Establishes that every solution satisfies the row: the multipliers imply it, or show
        that there is no solution."""
        if not is_contradiction(self.system.combine(multipliers, rule)):
            self.system.require_implied(row, multipliers, rule, name)


class Hull(Struct, frozen=True, dict=True):
    """The convex hull of at least one point, plus the cone of the directions."""

    points: list[Vector]
    directions: list[Vector]

    @property
    def size(self) -> int:
        return len(self.generators)

    @property
    def width(self) -> int:
        return len(self.points[0])

    @cached_property
    def generators(self) -> list[tuple[Vector, int]]:
        """The points and then the directions, each with its weight. They are numbered from 1."""
        return [(point, 1) for point in self.points] + [(ray, 0) for ray in self.directions]

    @cached_property
    def _matrix(self) -> fmpq_mat:
        return matrix(self.points + self.directions, self.width)

    def values(self, normal: Vector) -> tuple[Vector, Vector]:
        """normal·x for each point, and for each direction."""
        require_room(max((entry.height_bits() for entry in normal), default=0), self.size)
        values = (self._matrix * matrix([normal], self.width).transpose()).entries()
        return values[: len(self.points)], values[len(self.points) :]

    def member(self, weights: Terms, weight: int, rule: str, name: str) -> Vector:
        """The sum of the generators times their weights. Establishes that it belongs to the hull:
        no weight is negative, and those of the points add up to `weight`."""
        check_terms(weights, self.size, name)
        vector, total = [ZERO] * self.width, ZERO
        for number, y in weights:
            if y < 0:
                reject(rule, f"in {name}, generator {number} has the weight {numbers.exact(y)} < 0")
            generator, own_weight = self.generators[number - 1]
            vector = [x + y * entry for x, entry in zip(vector, generator, strict=True)]
            total += y * own_weight
        if total != weight:
            reject(rule, f"in {name}, the points weigh {numbers.exact(total)}, not {weight}")
        return vector

    def require_valid(self, row: SparseRow, multipliers: Combination, rule: str, name: str) -> None:
        """Establishes that the whole hull satisfies the row: its generators do."""
        require_length("the list of multipliers for generators", len(multipliers), 0)
        at_points, along_directions = self.values([row.get(j + 1, ZERO) for j in range(self.width)])
        if max(at_points) > bound_of(row):
            reject(rule, f"{name} is broken by point {at_points.index(max(at_points)) + 1}")
        if any(value > 0 for value in along_directions):
            reject(rule, f"{name} is broken far along a ray or a line")


def hull_of(points: list[Vector], rays: list[Vector], lines: list[Vector]) -> Hull:
    """A line counts as two directions."""
    return Hull(points, rays + lines + list(map(negated, lines)))
