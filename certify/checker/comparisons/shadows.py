"""The sets that are compared. Each is the shadow of a polyhedron: its image under an affine map."""

from collections import defaultdict

from flint import fmpq
from msgspec import Struct
from msgspec.structs import replace

from certify.checker.arithmetic.inequalities import (
    BOUND,
    LinearSystem,
    SparseRow,
    bound_of,
    normal_of,
)
from certify.checker.arithmetic.linear import ZERO
from certify.checker.arithmetic.sizes import require_room
from certify.checker.comparisons.bodies import Hull, Solutions, hull_of
from certify.checker.problems.shape import check_terms, sparse_system
from certify.checker.rules import reject, require_length
from certify.format.certificates import Projection
from certify.format.problem import Problem, Vector


class Shadow(Struct, frozen=True):
    """The image of `body` under `projection`, or without one the body itself. The user's `problem`
    gave the body. `rows` and `generators` describe the image, where they are known."""

    name: str
    problem: Problem
    body: Solutions | Hull
    projection: Projection | None = None
    rows: LinearSystem | None = None
    generators: Hull | None = None

    def image(self, vector: Vector, weight: int) -> Vector:
        """Of a point, with the weight 1; or of a direction, with the weight 0."""
        if self.projection is None:
            return vector
        bits = max((x.height_bits() for x in vector), default=0)
        require_room(bits, len(self.projection.offset))
        return [
            weight * offset + sum((entry * vector[j - 1] for j, entry in terms), ZERO)
            for offset, terms in zip(self.projection.offset, self.projection.terms, strict=True)
        ]

    def pulled_back(self, row: SparseRow) -> SparseRow:
        """The row that a point satisfies just if its image satisfies this one."""
        if self.projection is None:
            return row
        total: SparseRow = defaultdict(fmpq, {BOUND: bound_of(row)})
        for k, factor in normal_of(row).items():
            total[BOUND] -= factor * self.projection.offset[k - 1]
            for j, entry in self.projection.terms[k - 1]:
                total[j] += factor * entry
        return {j: entry for j, entry in total.items() if entry}


def shadow_of_rows(name: str, problem: Problem, system: LinearSystem) -> Shadow:
    return Shadow(name, problem, Solutions(system), rows=system)


def shadow_of(name: str, problem: Problem) -> Shadow:
    """The polyhedron itself, as the user gave it."""
    system = sparse_system(problem)
    if not problem.points:
        return shadow_of_rows(name, problem, system)
    if system.rows:
        reject("shape", f"{name} has rows or points, and not both")
    hull = hull_of(problem.points, problem.rays, problem.lines)
    return Shadow(name, problem, hull, generators=hull)


def projected(given: Shadow, projection: Projection | None, variables: list[str]) -> Shadow:
    """The image of a polyhedron in these variables. Generators carry over, and rows do not."""
    own, name = given.problem.variables, f"the image of {given.name}"
    own_width, width = len(own), len(variables)
    if projection is None:
        require_length(f"the list of {given.name}'s variables", own_width, width)
        return given if own == variables else replace(given, name=name)
    require_length("the projection's offset", len(projection.offset), width)
    require_length("the projection", len(projection.terms), width)
    for terms in projection.terms:
        check_terms(terms, own_width, "the projection")
    shadow = Shadow(name, given.problem, given.body, projection)
    if given.generators is None:
        return shadow
    require_room(64, given.generators.size * width)
    points = [shadow.image(point, 1) for point in given.generators.points]
    directions = [shadow.image(direction, 0) for direction in given.generators.directions]
    return replace(shadow, generators=Hull(points, directions))
