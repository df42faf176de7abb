"""Audit certificates: two vertices and an objective, in the object of another certificate."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from certify.checker.arithmetic.linear import dot, negated, to_maximize
from certify.checker.arithmetic.sizes import require_room
from certify.checker.facts import Facts, Optimum
from certify.checker.kinds.lp import check_answer
from certify.checker.rules import reject, require_length
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import Audit, WorstCase
from certify.format.problem import Objective, Vector

if TYPE_CHECKING:  # numpy is slow to import
    from certify.checker.graphs.graph import Graph


def list_graph(subject: Facts, workers: Workers) -> "Graph | None":
    """The graph of a structural Q, or of a prism. An outline or a span gets none."""
    if subject.rock is None:
        return None
    from certify.checker.rocks.graphs import graph_of_prism, graph_of_rock

    listing = subject.rock.listing
    graph = graph_of_rock(subject.rock, workers) if listing is None else listing.graph
    return graph if subject.prism is None else graph_of_prism(subject.rock, graph)


def check_audit(certificate: Audit, subject: Facts) -> Facts:
    """Establishes that `start` and `end` are vertices. The objective gets its optimum if there is
    an answer, a graph or a span to settle it."""
    optimum = _check_optimum(certificate, subject)
    start = None if certificate.start is None else _check_vertex(subject, certificate.start)
    end = None if certificate.end is None else _check_vertex(subject, certificate.end)
    facts = replace(subject, objective=certificate.objective, optimum=optimum, start=start, end=end)
    if certificate.relabellings:
        facts = _with_leaders(certificate.relabellings, facts)
    if certificate.worst_case is not None:
        facts = _with_worst_case(certificate.worst_case, facts)
    return facts


def _with_worst_case(worst: WorstCase, facts: Facts) -> Facts:
    from certify.checker.objectives.worst_case import check_worst_case  # numpy is slow to import

    if facts.objective is not None:
        reject("shape", "an audit has one objective or a worst case, and not both")
    if facts.polyhedron is None or facts.graph is None or facts.graph.lines:
        reject("shape", "a worst case needs a subject with a list of vertices")
    _require_objective_fits(worst.objective, facts)
    return replace(facts, worst_case=check_worst_case(worst, facts.polyhedron, facts.graph))


def _with_leaders(relabellings: list[list[int]], facts: Facts) -> Facts:
    from certify.checker.graphs.orbits import check_relabellings  # numpy is slow to import

    if facts.polyhedron is None or facts.graph is None or facts.graph.lines:
        reject("shape", "a relabelling needs a subject with lists of facets and vertices")
    leaders = check_relabellings(facts.graph, sorted(facts.polyhedron.facets), relabellings)
    return replace(facts, leaders=leaders)


def _check_vertex(facts: Facts, point: Vector) -> int:
    """The point's number in the graph. A point of the polyhedron that lies on all the facets of
    a vertex is that vertex."""
    polyhedron, graph = facts.polyhedron, facts.graph
    if graph is None or graph.lines:
        reject("vertex", "the subject has no list of vertices")
    if polyhedron is None:
        if point not in graph.points:
            reject("vertex", f"{numbers.point(point)} is no vertex")
        return graph.points.index(point)
    if polyhedron.system.violation(point) or polyhedron.facets_at(point) not in graph.vertices:
        reject("vertex", f"{numbers.point(point)} is no vertex")
    return graph.vertices.index(polyhedron.facets_at(point))


def _check_optimum(certificate: Audit, facts: Facts) -> Optimum | None:
    """From the certificate's answer, or else from the object's generators if they are known."""
    objective, polyhedron, graph = certificate.objective, facts.polyhedron, facts.graph
    if objective is not None:
        _require_objective_fits(objective.c, facts)
    if certificate.answer is not None:
        rows_are_not_in_certificate = facts.problem.points and not facts.problem.b
        if objective is None or polyhedron is None or rows_are_not_in_certificate:
            reject("shape", "an answer needs an objective, and a subject with rows")
        return check_answer(polyhedron.system, objective, certificate.answer)
    if objective is None:
        return None
    if graph is not None:
        return _optimum_over(objective, graph.points, graph.rays, graph.lines)
    if facts.witness == "span":
        problem = facts.problem
        return _optimum_over(objective, problem.points, problem.rays, problem.lines)
    return None


def _require_objective_fits(c: Vector, facts: Facts) -> None:
    """It has a coefficient for each variable, and its values at all vertices fit in memory."""
    polyhedron, graph = facts.polyhedron, facts.graph
    variables = facts.problem.variables if polyhedron is None else polyhedron.variables
    require_length("the objective", len(c), len(variables))
    long_bits = sum(entry.height_bits() for entry in c if entry.height_bits() > 64)
    require_room(long_bits, 1 if graph is None else len(graph.vertices))


def _optimum_over(
    objective: Objective, points: list[Vector], rays: list[Vector], lines: list[Vector]
) -> Optimum:
    """On what these generate. Unless a ray or a line improves it, the best point is optimal."""
    c = to_maximize(objective)
    for direction in rays + lines + list(map(negated, lines)):
        if dot(c, direction) > 0:
            return Optimum("unbounded", ray=direction)
    best = max if objective.sense == "maximize" else min
    return Optimum("optimal", value=best(dot(objective.c, point) for point in points))
