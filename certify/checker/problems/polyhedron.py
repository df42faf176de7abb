"""A polyhedron whose facets and equations are known, in the user's variables and row numbers."""

from functools import cached_property
from typing import Literal

from msgspec import Struct

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import (
    ZERO,
    echelon_form,
    eliminate,
    first_independent,
    primitive,
)
from certify.format.certificates import Basis
from certify.format.problem import Vector

Name = Literal["P", "P′", "Q", "the prism"]


class Flat(Struct, frozen=True):
    """An affine space that is not empty, by one of its points."""

    point: Vector
    dimension: int


class Polyhedron(Struct, frozen=True, dict=True):
    """The solution set of `system`, which is not empty.

    `system.equations` has every row that is tight on all of it, and `facets` one row for each
    facet. `free` numbers, from 1, variables that serve as coordinates on its affine hull.
    """

    name: Name
    variables: list[str]
    system: System
    facets: list[int]
    free: list[int]

    @property
    def dimension(self) -> int:
        return len(self.free)

    @cached_property
    def equations(self) -> list[Vector]:
        return self.rows(sorted(self.system.equations))

    def rows(self, numbers: Basis | list[int]) -> list[Vector]:
        return [self.system.rows[number] for number in numbers]

    def on_rows(self, system: System) -> "Polyhedron":
        """The polyhedron on any rows with the same solutions. Each facet gets the first of its
        rows, in that system's order. See "Spare rows" in docs/mathematics.md.

        Once the equations are eliminated, a row is tight everywhere just if nothing remains of it,
        and it is a facet's row just if what remains is a positive multiple of what remains of that.
        """
        remainders = eliminate(list(system.rows.values()), self.equations)
        tight: set[int] = set()
        first_row: dict[str, int] = {}
        for number, remainder in zip(system.rows, remainders, strict=True):
            if not any(remainder):
                tight.add(number)
            first_row.setdefault(str(primitive(remainder)), number)  # text is quicker to hash
        own_facets = eliminate(self.rows(self.facets), self.equations)
        chosen = {first_row[str(primitive(remainder))] for remainder in own_facets}
        facets = [number for number in system.rows if number in chosen]
        whole = System(system.rows, system.width, frozenset(tight))
        return Polyhedron(self.name, self.variables, whole, facets, self.free)

    def first_rows_of_facets(self) -> list[int]:
        """In place of `facets`, which may have any row for each, in any order."""
        return self.on_rows(self.system).facets

    def facets_at(self, point: Vector) -> Basis:
        """The facets whose rows are tight at the point."""
        slacks = self.system.slacks(point)
        return tuple(sorted(number for number in self.facets if slacks[number] == 0))

    def flat_on(self, numbers: Basis) -> Flat | None:
        """The points of the affine hull at which these rows are tight. None if there is none."""
        width = self.system.width
        solved = echelon_form(self.rows(numbers) + self.equations, width + 1)
        if width in solved:  # a pivot in the column of the bounds says 0 = 1
            return None
        point = [solved[j][-1] if j in solved else ZERO for j in range(width)]
        return Flat(point, width - len(solved))

    def vertex_on(self, facets: Basis) -> Vector:
        """The coordinates of a vertex, from all the facets that it lies on."""
        flat = self.flat_on(facets)
        if flat is None or flat.dimension > 0:
            raise ValueError(f"the facets {facets} meet in no vertex")
        return flat.point

    def redundant_rows(self, declared: list[int]) -> list[int]:
        """Rows that can all be deleted together. See "Spare rows" in docs/mathematics.md.

        `declared` lists the rows that the user wrote as equations. What stays is one row for each
        facet, the first independent declared equations, and each inequality that is tight
        everywhere without being a linear combination of those.
        """
        independent = first_independent(self.rows(declared), self.system.width + 1)
        kept_equations = [declared[k] for k in independent]
        always_tight = sorted(self.system.equations - set(declared))
        remainders = eliminate(self.rows(always_tight), self.rows(kept_equations))
        kept = {*self.facets, *kept_equations}
        for number, remainder in zip(always_tight, remainders, strict=True):
            if any(remainder):
                kept.add(number)
        return sorted(set(self.system.rows) - kept)
