"""Spans: what a list of points, rays and lines shows without its facets.

See "Spans" in docs/mathematics.md.
"""

from certify.checker.arithmetic.linear import ONE, ZERO, rank, require_short_minors
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.comparisons.bodies import Hull, hull_of
from certify.checker.facts import Facts
from certify.checker.problems.shape import check_shape
from certify.checker.rules import reject, require_length
from certify.checker.workers import progress
from certify.format import numbers
from certify.format.certificates import Span, Standing
from certify.format.problem import Terms, Vector


def check_span(certificate: Span) -> Facts:
    """Establishes the dimension, whether it is bounded, and with `standings` the vertices."""
    problem, standings = certificate.problem, certificate.standings
    check_shape(problem)
    if problem.b or not problem.points:
        reject("shape", "a span has points, and no rows")
    directions, width = problem.rays + problem.lines, len(problem.variables) + 1
    generators = [[ONE, *point] for point in problem.points]
    generators += [[ZERO, *direction] for direction in directions]
    require_short_minors(generators, width)
    hull = hull_of(problem.points, problem.rays, problem.lines)
    return Facts(
        name="P",
        problem=problem,
        dimension=rank(generators, width) - 1,
        bounded=not any(any(direction) for direction in directions),
        witness="span",
        vertex_points=_check_standings(hull, standings) if standings else None,
    )


def _check_standings(hull: Hull, standings: list[Standing]) -> list[int]:
    """Establishes which points are vertices. Returns the number of the first copy of each."""
    require_length("the list of standings", len(standings), len(hull.points))
    require_few_slacks(sum(each.objective is not None for each in standings), hull.size)
    first_copy: dict[str, int] = {}
    for number, standing in enumerate(standings, 1):
        progress("Checking vertices: point %d of %d", number, len(standings))
        if standing.objective is None:
            _check_no_vertex(hull, number, standing.weights)
        else:
            require_length("the weights beside an objective", len(standing.weights), 0)
            _check_vertex(hull, number, standing.objective)
            first_copy.setdefault(str(hull.points[number - 1]), number)  # text is quicker to hash
    return list(first_copy.values())


def _check_vertex(hull: Hull, number: int, objective: Vector) -> None:
    """The objective is smaller at every different point, and falls along every direction but 0."""
    require_length(f"the objective of point {number}", len(objective), hull.width)
    at_points, along_directions = hull.values(objective)
    point, own_value = hull.points[number - 1], at_points[number - 1]
    for other, value in enumerate(at_points, 1):
        if value >= own_value and hull.points[other - 1] != point:
            reject("standing", f"the objective of point {number} is no smaller at point {other}")
    for direction, rate in zip(hull.directions, along_directions, strict=True):
        if rate >= 0 and any(direction):
            along = numbers.point(direction)
            reject("standing", f"the objective of point {number} does not fall along {along}")


def _check_no_vertex(hull: Hull, number: int, weights: Terms) -> None:
    """The weights give the point, and not just from copies of it and directions that are 0."""
    point, name = hull.points[number - 1], f"the weights of point {number}"
    mixture = hull.member(weights, 1, "standing", name)
    if mixture != point:
        reject("standing", f"{name} give {numbers.point(mixture)}")
    trivial = (point, 1), ([ZERO] * hull.width, 0)
    if all(hull.generators[used - 1] in trivial for used, _ in weights):
        reject("standing", f"{name} use nothing but the point itself")
