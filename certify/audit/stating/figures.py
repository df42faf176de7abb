"""The findings that give figures."""

from collections.abc import Iterator

from certify.audit.findings import (
    DiameterAtMost,
    Exactly,
    Finding,
    ListedPath,
    MinimalFaces,
    RouteLength,
    Simplicity,
)
from certify.audit.verified import Verified, Vertex
from certify.checker.facts import Route, present
from certify.checker.figures import upper_bounds, whose
from certify.format.figures import SIZES_OF_P, Figure, Needs
from certify.format.references import Length

SHAPE = (
    Figure.BOUNDED,
    Figure.DIMENSION,
    Figure.FACETS,
    Figure.VERTICES,
    Figure.EDGES,
    Figure.RAYS,
    Figure.LINES,
)
_FEW_VERTICES = 100  # so many are solved for one by one, in place of locating all


def shape(verified: Verified) -> Iterator[Finding]:
    """The object's counts, and whether it is bounded and simple."""
    facts, figures = verified.facts, verified.figures
    graph = facts.graph
    for figure in SHAPE:
        if figure in figures:
            yield Exactly(facts.name, figure, figures[figure])
    if graph is not None and graph.lines:
        yield MinimalFaces(facts.name, len(graph.vertices))
    if Figure.SIMPLE in figures:
        dimension, degenerate = present(facts.dimension), 0
        if not figures[Figure.SIMPLE]:
            degenerate = sum(len(facets) > dimension for facets in present(graph).vertices)
        yield Simplicity(facts.name, dimension, degenerate)


def others(verified: Verified) -> Iterator[Finding]:
    """What no other finding gives: a bound on the diameter, the lengths of paths, the bits, and
    every remaining figure, such as a prism's value. d, n and m come last."""
    facts, figures = verified.facts, verified.figures
    bound = upper_bounds(facts).get(Figure.DIAMETER)
    if bound is not None and (facts.prism is not None or facts.extension is not None):
        yield DiameterAtMost(facts.name, bound)
    yield from routes_and_bits(verified)
    elsewhere = {*SHAPE, *facts.routes, Figure.SIMPLE, Figure.BITS}
    elsewhere |= {Figure.PATH_LENGTH, Figure.LEAST_POSSIBLE_DEPTH}
    elsewhere.add(Figure.EMPTY)  # a dimension says that there is a point
    if facts.optimum is not None or facts.pivots is not None:
        elsewhere.add(Figure.VALUE)
    if facts.worst_case is not None:
        elsewhere.add(Figure.MONOTONE_DIAMETER)
    if Figure.N not in figures:  # d alone is the dimension
        elsewhere.add(Figure.D)
    remaining = [figure for figure in figures if figure not in elsewhere]
    for figure in sorted(remaining, key=lambda figure: figure in SIZES_OF_P):
        yield Exactly(whose(facts, figure), figure, figures[figure])


def routes_and_bits(verified: Verified) -> Iterator[Finding]:
    """The measured figures, which the Q below a prism has too."""
    facts = verified.facts
    for figure, route in facts.routes.items():
        yield route_length(verified, figure)
        is_defined_by_user = figure.needs & (Needs.START | Needs.OBJECTIVE)
        if is_defined_by_user:
            yield _listed_path(verified, figure, route)
    if facts.bits is not None:
        bits = Length(facts.bits, verified.metric(present(facts.polyhedron)))
        yield Exactly(facts.name, Figure.BITS, bits)


def route_length(verified: Verified, figure: Figure) -> RouteLength:
    facts = verified.facts
    route, has_rays = facts.routes[figure], bool(present(facts.graph).rays)
    ends = vertex_in_graph(verified, route[0]), vertex_in_graph(verified, route[-1])
    return RouteLength(facts.name, figure, len(route) - 1, ends, has_rays)


def vertex_in_graph(verified: Verified, number: int) -> Vertex:
    polyhedron, graph = verified.facts.polyhedron, present(verified.facts.graph)
    if polyhedron is None:
        return Vertex(verified.shown(graph.points[number]), rows=None)
    return verified.vertex(polyhedron, graph.vertices[number])


def _listed_path(verified: Verified, figure: Figure, route: Route) -> ListedPath:
    if len(route) < _FEW_VERTICES:
        return ListedPath(figure, [vertex_in_graph(verified, vertex).point for vertex in route])
    points = present(verified.facts.graph).points
    return ListedPath(figure, [verified.shown(points[vertex]) for vertex in route])
