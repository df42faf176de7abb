"""A problem that is given by rows or by points, brought to its working system.

See "Points" in docs/mathematics.md.
"""

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.problems.reduction import Reduced, check_reduction
from certify.checker.rules import reject
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import Basis, Reduction
from certify.format.problem import Problem, Vector


def check_problem(problem: Problem, reduction: Reduction, workers: Workers) -> Reduced:
    """Establishes the working system. If the problem has points, also that the solutions of its
    rows are just the convex hull of the points."""
    reduced = check_reduction(problem, reduction)
    if any(any(direction) for direction in problem.rays + problem.lines):
        reject("shape", "a problem with a reduction has no rays and no lines")
    if not problem.points:
        if reduction.hull or reduction.order:
            reject("shape", "the reduction has a hull, and the problem no points")
        return reduced
    if not reduction.order:
        _check_points_satisfy(reduced.given, problem.points)
        _check_vertices_are_points(reduced, reduction.hull, workers)
    elif reduction.hull:
        reject("shape", "the reduction has both a hull and an order")
    else:
        facets = _check_facets_are_rows(reduced, reduction.order, workers)
        _check_points_satisfy(_rows_beside(facets, reduced), problem.points)
    return reduced


def _check_points_satisfy(system: System, points: list[Vector]) -> None:
    """So the hull of the points lies in the polyhedron of the rows."""
    require_few_slacks(len(points), len(system.rows))
    for number, point in enumerate(points, 1):
        violation = system.violation(point)
        if violation:
            reject("points", f"at point {number}, {violation}")


def _rows_beside(facets: set[int], reduced: Reduced) -> System:
    """The equations, and the other working rows as the user wrote them. A point that satisfies
    these, and in its kept coordinates the `facets`, satisfies all rows."""
    numbers = sorted(reduced.equations | (reduced.working.rows.keys() - facets))
    rows = {number: reduced.given.rows[number] for number in numbers}
    return System(rows, reduced.given.width, reduced.equations)


def _check_vertices_are_points(reduced: Reduced, bases: list[Basis], workers: Workers) -> None:
    """The rows define a polytope whose vertices are among the points, so it lies in their hull."""
    from certify.checker.bases.vertices import check_bases  # numpy is slow to import

    listed = set(map(tuple, reduced.problem.points))
    graph = check_bases(reduced.working, bases, workers)
    for vertex in map(reduced.lift, graph.points):
        if tuple(vertex) not in listed:
            reject("points", f"the vertex {numbers.point(vertex)} is none of the points")


def _check_facets_are_rows(reduced: Reduced, order: list[int], workers: Workers) -> set[int]:
    """In the working coordinates the hull has no equation, and each of its facets is a working
    row. So the polyhedron of the rows lies in the hull. Returns the numbers of those rows."""
    from certify.checker.cones.hulls import from_points  # numpy is slow to import

    kept = reduced.kept
    working_points = [[point[j - 1] for j in kept] for point in reduced.problem.points]
    hull = from_points(working_points, order, workers.budget).system
    working_rows = set(map(tuple, reduced.working.rows.values()))
    for number, row in hull.rows.items():
        if number in hull.equations or tuple(row) not in working_rows:
            text = hull.text(hull.sparse_row(number))
            reject("points", f"the points satisfy {text}, which is no row")
    facets = set(map(tuple, hull.rows.values()))
    return {number for number, row in reduced.working.rows.items() if tuple(row) in facets}
