"""The vertices and the edges of a list of points, without its facets.

See "Faces without facets" in docs/mathematics.md. A *candidate* is one point, or two vertices.
Its standing says whether their hull is a face.
"""

from functools import cached_property

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from certify.checker.arithmetic.arrays import Array, integer_rows, product
from certify.checker.arithmetic.linear import ONE, ZERO, dot, echelon_form
from certify.checker.arithmetic.sizes import require_few_slacks, require_room
from certify.checker.arithmetic.symmetries import check_symmetries
from certify.checker.comparisons.bodies import Hull, hull_of
from certify.checker.facts import Facts
from certify.checker.graphs.graph import Graph
from certify.checker.graphs.orbits import leaders_of, orbits_of_pairs
from certify.checker.rules import reject, require_length
from certify.checker.workers import progress
from certify.format import limits, numbers
from certify.format.certificates import PairStanding, Span, Standing, Symmetry
from certify.format.errors import LimitError
from certify.format.problem import Terms, Vector


def with_faces(certificate: Span, facts: Facts) -> Facts:
    """The facts with the vertices. With pairs, or with just one vertex, also with the graph."""
    problem = certificate.problem
    hull = hull_of(problem.points, problem.rays, problem.lines)
    vertex_points = _check_points(_Faces(hull), certificate.standings)
    facts = replace(facts, vertex_points=vertex_points)
    if not certificate.pairs:
        require_length("the list of symmetries without pairs", len(certificate.symmetries), 0)
        if len(vertex_points) != 1:
            return facts

    vertices = [problem.points[number - 1] for number in vertex_points]
    if not vertices:
        reject("shape", "there are pairs, and no vertex")
    faces = _Faces(Hull(vertices, [direction for direction in hull.directions if any(direction)]))
    permutations = _check_permutations(faces, certificate.symmetries)
    edges = _check_pairs(faces, certificate.pairs, permutations)
    graph = Graph([()] * len(vertices), lambda: edges, lambda: vertices, faces.hull.directions)
    leaders = leaders_of(permutations, len(vertices)) if permutations else None
    return replace(facts, graph=graph, leaders=leaders)


class _Faces(Struct, frozen=True, dict=True):
    hull: Hull

    @cached_property
    def vectors(self) -> list[Vector]:
        """(1, point) and (0, direction)."""
        return [[ONE if weight else ZERO, *vector] for vector, weight in self.hull.generators]

    @cached_property
    def _integers(self) -> Array:
        return integer_rows(self.vectors, self.hull.width + 1)

    def is_face(self, candidate: list[Vector], standing: Standing, name: str) -> bool:
        """Establishes whether the candidate's hull is a face."""
        if standing.objective is None:
            self._check_mixture(candidate, standing.weights, name)
            return False
        require_length("the weights beside an objective", len(standing.weights), 0)
        self._check_objective(candidate, standing.objective, name)
        return True

    def _check_objective(self, candidate: list[Vector], objective: Vector, name: str) -> None:
        """It is level on the candidate, smaller at every different point, and falls along every
        direction but 0."""
        require_length(f"the objective of {name}", len(objective), self.hull.width)
        level = dot(objective, candidate[0])
        if dot(objective, candidate[-1]) != level:
            reject("standing", f"the objective of {name} differs at its ends")
        (gain,) = integer_rows([[-level, *objective]], self.hull.width + 1)
        require_room(int(abs(gain).max()).bit_length(), self.hull.size)
        for k in np.flatnonzero(product(self._integers, gain) >= 0).tolist():
            if not self._is_trivial(k + 1, candidate):
                vector, weight = self.hull.generators[k]
                fault = "is no smaller at" if weight else "does not fall along"
                reject("standing", f"the objective of {name} {fault} {numbers.point(vector)}")

    def _check_mixture(self, candidate: list[Vector], weights: Terms, name: str) -> None:
        """The weights give the candidate's centre, and use a generator that is not trivial."""
        mixture = self.hull.member(weights, 1, "standing", f"the weights of {name}")
        centre = [(x + y) / 2 for x, y in zip(candidate[0], candidate[-1], strict=True)]
        if mixture != centre:
            reject("standing", f"the weights of {name} give {numbers.point(mixture)}")
        if all(self._is_trivial(number, candidate) for number, _ in weights):
            reject("standing", f"the weights of {name} use nothing else")

    def _is_trivial(self, number: int, candidate: list[Vector]) -> bool:
        """Whether a generator is one of the candidate's points, or the direction 0."""
        vector, weight = self.hull.generators[number - 1]
        return vector in candidate if weight else not any(vector)


def _check_points(faces: _Faces, standings: list[Standing]) -> list[int]:
    """Establishes which points are vertices. Returns the number of the first copy of each."""
    points = faces.hull.points
    require_length("the list of standings", len(standings), len(points))
    require_few_slacks(sum(each.objective is not None for each in standings), faces.hull.size)
    first_copy: dict[str, int] = {}
    for number, (point, standing) in enumerate(zip(points, standings, strict=True), 1):
        progress("Checking vertices: point %d of %d", number, len(points))
        if faces.is_face([point], standing, f"point {number}"):
            first_copy.setdefault(str(point), number)  # text is quicker to hash
    return list(first_copy.values())


def _check_permutations(faces: _Faces, symmetries: list[Symmetry]) -> list[Array]:
    """Establishes that each symmetry keeps the faces. Returns how it permutes the vertices."""
    count = len(faces.hull.points)
    columns = list(echelon_form(faces.vectors, faces.hull.width + 1))
    vectors = {n: [vector[j] for j in columns] for n, vector in enumerate(faces.vectors, 1)}
    require_few_slacks(len(symmetries) * count // 64, count)  # each moves every pair
    check_symmetries(vectors, len(columns), symmetries)
    for number, symmetry in enumerate(symmetries, 1):
        if max(symmetry.images[:count]) > count:
            reject("symmetry", f"symmetry {number} takes a vertex to a direction")
    return [np.array(symmetry.images[:count]) - 1 for symmetry in symmetries]


def _check_pairs(faces: _Faces, pairs: list[PairStanding], permutations: list[Array]) -> Array:
    """Establishes which pairs of vertices are edges. Returns those, in the shape (edges, 2)."""
    vertices, count = faces.hull.points, len(faces.hull.points)
    require_few_slacks(max(len(pairs), count), faces.hull.size)
    by_outcome: dict[bool, list[tuple[int, int]]] = {True: [], False: []}
    for k, pair in enumerate(pairs, 1):
        progress("Checking edges: pair %d of %d", k, len(pairs))
        u, v = pair.ends
        if not 1 <= u < v <= count:
            reject("shape", f"pair {k} does not name two vertices in ascending order")
        is_edge = faces.is_face([vertices[u - 1], vertices[v - 1]], pair, f"pair {k}")
        by_outcome[is_edge].append((u - 1, v - 1))

    is_edge_at = orbits_of_pairs(by_outcome[True], permutations, count)
    is_settled = is_edge_at | orbits_of_pairs(by_outcome[False], permutations, count)
    for u in range(count):
        if not is_settled[u, u + 1 :].all():
            v = u + 1 + int(is_settled[u, u + 1 :].argmin())
            reject("orbits", f"the vertices {u + 1} and {v + 1} are in the orbit of no pair")
    if np.count_nonzero(is_edge_at) > limits.MAX_EDGES:
        raise LimitError(f"there are more than {limits.MAX_EDGES:,} edges")
    return np.argwhere(is_edge_at)
