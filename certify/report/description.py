"""Both descriptions of a polyhedron, as the checker established them."""

from dataclasses import dataclass
from fractions import Fraction

from certify.checker.arithmetic.linear import first_independent
from certify.checker.facts import Facts, present
from certify.format.numbers import to_fraction
from certify.format.problem import Problem, Vector

Fractions = list[tuple[Fraction, ...]]


@dataclass(frozen=True, repr=False)
class Description:
    """The hull of `vertices`, plus the cone of `rays` and the span of `lines`. With lines there
    is no vertex, and `vertices` has a point of each minimal face.

    It is also the solution set of `inequalities` (a·x ≤ b, one for each facet) and `equations`
    (a·x = b, independent). Each row has a and then b.
    """

    variables: list[str]
    vertices: Fractions
    rays: Fractions
    lines: Fractions
    inequalities: Fractions
    equations: Fractions

    def __repr__(self) -> str:
        keys = "vertices", "rays", "lines", "inequalities", "equations"
        return f"<Description: {', '.join(f'{key}={len(getattr(self, key))}' for key in keys)}>"


def irredundant(facts: Facts) -> Problem:
    """A row for each facet, in the user's order, and then the first independent equations."""
    polyhedron = present(facts.polyhedron)
    independent = first_independent(polyhedron.equations, polyhedron.system.width + 1)
    rows = polyhedron.rows(polyhedron.facets) + [polyhedron.equations[k] for k in independent]
    equations = list(range(len(polyhedron.facets) + 1, len(rows) + 1))
    normals, bounds = [row[:-1] for row in rows], [row[-1] for row in rows]
    return Problem(polyhedron.variables, normals, bounds, equations)


def generators(facts: Facts) -> Problem:
    """From the graph, or of a polytope also from the points that are known to be its vertices."""
    if facts.polyhedron is None:
        vertices = [facts.problem.points[number - 1] for number in present(facts.vertex_points)]
        return Problem(facts.problem.variables, [], [], points=vertices)
    variables, graph = facts.polyhedron.variables, present(facts.graph)
    return Problem(variables, [], [], points=graph.points, rays=graph.rays, lines=graph.lines)


def description(facts: Facts) -> Description:
    def fractions(vectors: list[Vector]) -> Fractions:
        return [tuple(map(to_fraction, vector)) for vector in vectors]

    system, graph = irredundant(facts), present(facts.graph)
    rows = fractions([[*normal, bound] for normal, bound in zip(system.A, system.b, strict=True)])
    vertices, rays, lines = map(fractions, (graph.points, graph.rays, graph.lines))
    count = len(rows) - len(system.equations)
    return Description(list(system.variables), vertices, rays, lines, rows[:count], rows[count:])
