"""Certificates that list a polyhedron's vertices: by bases, or by a double description."""

from msgspec.structs import replace

from certify.checker.arithmetic.linear import eliminate, free_variables, longest_entry
from certify.checker.bases.vertices import check_bases, require_all_facets
from certify.checker.cones.conversion import from_generators, from_rows
from certify.checker.cones.hulls import from_points
from certify.checker.facts import Facts
from certify.checker.graphs.graph import Graph
from certify.checker.problems.points import check_problem
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.checker.problems.reduction import Reduced
from certify.checker.problems.shape import dense_system
from certify.checker.rules import reject
from certify.checker.workers import Workers
from certify.format import certificates as kinds
from certify.format.certificates import Basis


def check_graph(certificate: kinds.Graph, workers: Workers) -> Facts:
    """Establishes a polytope's facets and graph from its bases."""
    reduced = check_problem(certificate.problem, certificate.reduction, workers)
    return check_polytope("P", reduced, certificate.bases, [], workers)


def check_polytope(
    name: Name, reduced: Reduced, bases: list[Basis], order: list[int], workers: Workers
) -> Facts:
    """Establishes that the working system is a polytope of full dimension with one row for each
    facet, and its graph. The witness is the bases, or else an order of the rows."""
    system = reduced.working
    if not order:
        graph = check_bases(system, bases, workers)
    elif bases:
        reject("shape", "the certificate has both bases and an order")
    else:
        graph = _check_order(reduced, order, workers)
    return Facts(
        name=name,
        problem=reduced.problem,
        dimension=system.width,
        bounded=True,
        lines=0,
        bits=longest_entry(system.rows.values()),
        polyhedron=reduced.polyhedron(name, list(system.rows)),
        graph=replace(graph, compute_points=lambda: list(map(reduced.lift, graph.points))),
        witness="order" if order else "bases",
    )


def _check_order(reduced: Reduced, order: list[int], workers: Workers) -> Graph:
    """What `check_bases` establishes, by a double description. A row that is tight everywhere is
    no facet, so the dimension is full."""
    found = from_rows(reduced.working, order, workers.budget)
    if found.graph.rays or found.graph.lines:
        reject("complete", "the working system is unbounded")
    require_all_facets(reduced.working, set(found.facets))
    return found.graph


def check_polyhedron(certificate: kinds.Polyhedron, workers: Workers) -> Facts:
    """Establishes both descriptions and the graph of any polyhedron that is not empty."""
    problem, order, stages = certificate.problem, certificate.order, certificate.stages
    given = dense_system(problem)
    if problem.points and given.rows:
        reject("shape", "a polyhedron has rows or points, and not both")
    if order and stages:
        reject("shape", "a polyhedron has an order or stages, and not both")
    if problem.points and not (problem.rays or problem.lines or stages):
        found = from_points(problem.points, order, workers.budget)
    elif problem.points:
        generators = problem.points, problem.rays, problem.lines
        found = from_generators(*generators, order, workers.budget, stages)
    else:
        found = from_rows(given, order, workers.budget, stages=stages)
    system, graph = found.system, found.graph
    equations = [system.rows[number] for number in sorted(system.equations)]
    free = free_variables(equations, system.width)
    facets_in_free_variables = eliminate([system.rows[n] for n in found.facets], equations)
    return Facts(
        name="P",
        problem=problem,
        dimension=len(free),
        bounded=not graph.rays and not graph.lines,
        lines=len(graph.lines),
        bits=longest_entry(facets_in_free_variables),
        polyhedron=Polyhedron("P", problem.variables, system, found.facets, free),
        graph=graph,
        witness="orbits" if stages else "order",
    )
