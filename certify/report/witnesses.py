"""The vertices that show a figure to be what it is."""

from collections.abc import Collection

from certify.audit.stating.figures import vertex_in_graph
from certify.audit.verified import Verified
from certify.checker.facts import Route, present
from certify.format import numbers
from certify.format.figures import Figure

_MOST_STOPS = 40  # of a path that is printed whole
_AT_EACH_END = 5  # of a longer one
_TITLES = {
    Figure.DISTANCE: "A shortest path between the two named vertices has {}:",
    Figure.MONOTONE_DISTANCE: "A shortest strictly improving path to an optimum has {}:",
    Figure.MONOTONE_DIAMETER: (
        "For this objective no vertex needs more than this one, whose shortest improving path "
        "has {}:"
    ),
    Figure.MONOTONE_HEIGHT: "A longest strictly improving path has {}:",
}


def witnesses(verified: Verified, figures: Collection[Figure]) -> list[str]:
    """Lines on those of the figures that have a witness in the graph."""
    facts, graph, lines = verified.facts, verified.facts.graph, list[str]()
    if graph is None:
        return lines
    for figure in Figure:
        if figure in figures and figure in facts.routes:
            lines += _of_route(verified, figure, facts.routes[figure])
    if facts.worst_case is not None and Figure.MONOTONE_DIAMETER in figures:
        lines += _of_route(verified, Figure.MONOTONE_DIAMETER, facts.worst_case.route)
    most = graph.most_facets_at_a_vertex
    if Figure.SIMPLE in figures and most > present(facts.dimension):
        vertex = next(k for k, facets in enumerate(graph.vertices) if len(facets) == most)
        lines.append(f"This vertex lies on {most:,} facets, in dimension {facts.dimension}:")
        lines.append(_vertex(verified, vertex))
    directions = graph.rays + graph.lines
    if Figure.BOUNDED in figures and directions:
        direction = numbers.point(verified.shown(directions[0]), bits=64)
        lines.append(f"It is unbounded in the direction {direction}.")
    return lines


def _of_route(verified: Verified, figure: Figure, route: Route) -> list[str]:
    length = len(route) - 1
    edges = numbers.counted(length, "edge")
    if figure is Figure.DIAMETER:
        title = f"These two vertices are at distance {length}, and no two are farther apart:"
        return [title, _vertex(verified, route[0]), _vertex(verified, route[-1])] if length else []
    if figure is Figure.DEPTH:
        title = f"This vertex is {edges} below the top, and none is deeper:"
        return [title, _vertex(verified, route[0])]
    title = _TITLES.get(figure, f"A path that attains {figure.key} has {{}}:").format(edges)
    if len(route) <= _MOST_STOPS:
        return [title, *(_vertex(verified, vertex) for vertex in route)]
    return [
        title,
        *(_vertex(verified, vertex) for vertex in route[:_AT_EACH_END]),
        f"  … {len(route) - 2 * _AT_EACH_END:,} more vertices, which --json lists …",
        *(_vertex(verified, vertex) for vertex in route[-_AT_EACH_END:]),
    ]


def _vertex(verified: Verified, number: int) -> str:
    vertex = vertex_in_graph(verified, number)
    rows = "" if vertex.rows is None else f" on {vertex.rows}"
    return f"  {numbers.point(vertex.point, bits=64)}{rows}"
