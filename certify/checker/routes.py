"""The rule for each figure that is the length of a path: it finds a path of that length.

See "Distances" in docs/mathematics.md. A rule gives None where its figure does not exist.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

from flint import fmpq

from certify.checker.arithmetic.linear import ZERO, dot, to_maximize
from certify.checker.facts import Facts, Route
from certify.checker.workers import Workers
from certify.format.figures import Figure
from certify.format.problem import Objective, Vector

if TYPE_CHECKING:  # numpy is slow to import
    from certify.checker.graphs.graph import Graph, Paths


def monotone_objective(facts: Facts) -> Objective | None:
    """The objective of the monotone figures: an audit's own, or else that of a prism's path.
    Beside a worst case there is none, since `monotone_diameter` is then over all objectives."""
    if facts.objective is not None or facts.prism is None or facts.worst_case is not None:
        return facts.objective
    sense, c, c_y = facts.prism.objective.sense, facts.prism.objective.c, facts.prism.c_y
    return Objective(sense, [*c, ZERO, c_y if sense == "maximize" else -c_y], ZERO)


def _diameter(facts: Facts, graph: "Graph", workers: Workers) -> Route:
    from certify.checker.graphs.diameter import farthest_apart

    return farthest_apart(graph, workers, facts.leaders)


def _depth(facts: Facts, graph: "Graph", workers: Workers) -> Route | None:
    if facts.rock is None or facts.prism is not None:
        return None
    return graph.rising_paths([point[-1] for point in graph.points]).longest()


def _distance(facts: Facts, graph: "Graph", workers: Workers) -> Route | None:
    if facts.start is None or facts.end is None:
        return None
    return graph.shortest_paths_to(facts.end).starting_at(facts.start)


def _monotone_distance(facts: Facts, graph: "Graph", workers: Workers) -> Route | None:
    if facts.start is None:
        return None
    paths = _paths_to_optimum(facts, graph)
    return None if paths is None else paths.starting_at(facts.start)


def _monotone_diameter(facts: Facts, graph: "Graph", workers: Workers) -> Route | None:
    paths = _paths_to_optimum(facts, graph)
    return None if paths is None else paths.longest()


def _monotone_height(facts: Facts, graph: "Graph", workers: Workers) -> Route | None:
    objective = monotone_objective(facts)
    if objective is None:
        return None
    return graph.rising_paths(_values(to_maximize(objective), graph), longest=True).longest()


def _paths_to_optimum(facts: Facts, graph: "Graph") -> "Paths | None":
    """Shortest strictly improving paths to an optimal vertex, if there is an optimum.

    Where no ray improves the objective, a vertex without a better neighbour is optimal.
    """
    objective = monotone_objective(facts)
    if objective is None:
        return None
    c = to_maximize(objective)
    if any(dot(c, ray) > 0 for ray in graph.rays):
        return None
    return graph.rising_paths(_values(c, graph))


def _values(c: Vector, graph: "Graph") -> list[fmpq]:
    return [dot(c, point) for point in graph.points]


# Each rule gets the facts with their graph, which has vertices.
ROUTE_RULES: dict[Figure, Callable[[Facts, "Graph", Workers], Route | None]] = {
    Figure.DISTANCE: _distance,
    Figure.DEPTH: _depth,
    Figure.MONOTONE_HEIGHT: _monotone_height,
    Figure.MONOTONE_DIAMETER: _monotone_diameter,
    Figure.MONOTONE_DISTANCE: _monotone_distance,
    Figure.DIAMETER: _diameter,
}
