"""The rule for each figure: how its value follows from the facts.

A figure that is the length of a route is read off that route. `routes.py` searches for routes,
and the kinds `explicit` and `extension` may supply one for the depth.
"""

from collections.abc import Callable

from flint import fmpq

from certify.checker.facts import Facts, present
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.format.figures import SIZES_OF_P, Figure
from certify.format.problem import Problem

Value = int | fmpq  # a truth value is a bool

_OF_EMPTY_SET: dict[Figure, Value] = {
    **dict.fromkeys([Figure.EMPTY, Figure.BOUNDED], True),
    **dict.fromkeys([Figure.D, Figure.DIMENSION], -1),
    **dict.fromkeys([Figure.N, Figure.FACETS, Figure.VERTICES, Figure.EDGES], 0),
    **dict.fromkeys([Figure.RAYS, Figure.LINES], 0),
}


def exact_figures(facts: Facts) -> dict[Figure, Value]:
    """Each figure whose value the facts establish."""
    if facts.contradiction is not None:
        return dict(_OF_EMPTY_SET)
    found: dict[Figure, Value] = {}
    for figure, rule in RULES.items():
        value = rule(facts)
        if value is not None:
            found[figure] = value
    for figure, route in facts.routes.items():
        found[figure] = len(route) - 1
    if facts.worst_case is not None and facts.worst_case.is_exact:
        found[Figure.MONOTONE_DIAMETER] = len(facts.worst_case.route) - 1
    return found


def upper_bounds(facts: Facts) -> dict[Figure, int]:
    """What paths to a single top show: any two vertices are joined through it."""
    if facts.rock is not None:
        depth = facts.rock.depth_bound
        if facts.prism is not None:  # it is Q × [0, 1], combinatorially
            return {Figure.DIAMETER: 2 * depth + 1}
        return {Figure.DEPTH: depth, Figure.DIAMETER: 2 * depth}
    if facts.extension is not None and facts.extension.top is not None:
        return {Figure.DIAMETER: 2 * max(facts.extension.paths.lengths)}
    return {}


def open_ranges(facts: Facts) -> dict[Figure, range]:
    """The values that a lower bound leaves possible. No improving path meets a vertex twice."""
    if facts.worst_case is None or facts.worst_case.is_exact:
        return {}
    least, vertices = len(facts.worst_case.route) - 1, len(present(facts.graph).vertices)
    return {Figure.MONOTONE_DIAMETER: range(least, vertices)}


def whose(facts: Facts, figure: Figure) -> Name:
    """The polyhedron that a figure is about."""
    if figure is Figure.LEAST_POSSIBLE_DEPTH:
        return present(facts.rock).base
    of_prisms_path = figure is Figure.VALUE and facts.objective is None and facts.prism
    return "P" if figure in SIZES_OF_P or of_prisms_path else facts.name


def polyhedron_p(facts: Facts) -> Polyhedron | None:
    """The user's polyhedron P, if its facets are known."""
    if facts.rock is not None:
        return facts.rock.p
    if facts.extension is not None:
        return facts.extension.p
    return facts.polyhedron if facts.name == "P" else None


def _dimension_of_p(facts: Facts) -> int | None:
    if facts.name == "P":
        return facts.dimension
    p = polyhedron_p(facts)
    return None if p is None else p.dimension


def _facets_of_p(facts: Facts) -> int | None:
    p = polyhedron_p(facts)
    return None if p is None else len(p.facets)


def _rows_of_p(facts: Facts) -> int | None:
    given = facts.problem if facts.extension is None else facts.extension.base.problem
    return rows_as_given(facts, given)


def rows_as_given(facts: Facts, problem: Problem) -> int | None:
    """m, for a problem that describes the facts' P. Points have no rows of their own, and count
    as the fewest that describe their hull: one for each facet, and independent equations."""
    d, n = _dimension_of_p(facts), _facets_of_p(facts)
    if d is None or n is None:
        return None
    return n + len(problem.variables) - d if problem.points else len(problem.b)


def _facets(facts: Facts) -> int | None:
    return None if facts.polyhedron is None else len(facts.polyhedron.facets)


def _vertices(facts: Facts) -> int | None:
    if facts.graph is not None:
        return 0 if facts.graph.lines else len(facts.graph.vertices)
    if facts.prism is not None and facts.prism.q.graph is not None:
        return 2 * len(facts.prism.q.graph.vertices)
    return None if facts.vertex_points is None else len(facts.vertex_points)


def _edges(facts: Facts) -> int | None:
    graph = facts.graph
    if graph is None:
        return 0 if facts.vertex_points == [] else None
    if graph.lines:
        return 0
    if facts.bounded and _simple(facts):  # each vertex has as many edges as facets
        return len(graph.vertices) * graph.most_facets_at_a_vertex // 2
    return len(graph.edges)


def _simple(facts: Facts) -> bool | None:
    """No vertex can lie on fewer facets than the dimension."""
    if facts.graph is not None and facts.polyhedron is not None:
        return None if facts.graph.lines else facts.graph.most_facets_at_a_vertex == facts.dimension
    if facts.prism is not None:
        return _simple(facts.prism.q)
    if facts.rock is not None and facts.rock.shift is not None:  # P′ is simple, and so is Q
        return True
    return None


def _path_length(facts: Facts) -> int | None:
    if facts.pivots is not None:
        return len(facts.pivots.exchanges)
    return None if facts.path is None else len(facts.path.stops) - 1


def _value(facts: Facts) -> fmpq | None:
    """Without an objective of an audit's, it is that of a path: for a prism, of c·x on P."""
    if facts.objective is not None:
        return None if facts.optimum is None else facts.optimum.value
    if facts.pivots is not None:
        return facts.pivots.value
    return None if facts.prism is None else facts.prism.value


def _rays(facts: Facts) -> int | None:
    if facts.graph is not None and facts.polyhedron is not None:
        return len(facts.graph.rays)
    return None if facts.rock is None else 0


def _least_possible_depth(facts: Facts) -> int | None:
    apart = None if facts.rock is None else facts.rock.far_apart
    return None if apart is None else apart.least_depth


def _empty(facts: Facts) -> bool | None:
    """A dimension is established only together with a point."""
    if facts.program is not None:
        return present(facts.optimum).status == "infeasible"
    has_point = facts.dimension is not None or facts.point is not None
    return False if has_point else None


RULES: dict[Figure, Callable[[Facts], Value | None]] = {
    Figure.D: _dimension_of_p,
    Figure.N: _facets_of_p,
    Figure.M: _rows_of_p,
    Figure.DIMENSION: lambda facts: facts.dimension,
    Figure.FACETS: _facets,
    Figure.VERTICES: _vertices,
    Figure.EDGES: _edges,
    Figure.SIMPLE: _simple,
    Figure.PATH_LENGTH: _path_length,
    Figure.VALUE: _value,
    Figure.RAYS: _rays,
    Figure.LINES: lambda facts: facts.lines,
    Figure.BOUNDED: lambda facts: facts.bounded,
    Figure.BITS: lambda facts: facts.bits,
    Figure.LEAST_POSSIBLE_DEPTH: _least_possible_depth,
    Figure.EMPTY: _empty,
}
