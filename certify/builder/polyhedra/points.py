"""From a list of points to the rows of their convex hull."""

import dataclasses

from flint import fmpq
from msgspec.structs import replace

from certify.builder import linear
from certify.builder.enumeration.vertices import enumerate_vertices, feasible_bases
from certify.builder.presolve.working import Presolved, presolve
from certify.builder.system import integer_system
from certify.format.errors import LimitError
from certify.format.problem import Problem, Vector

_FEW_FACETS = 200


def by_bases(problem: Problem, limit: int | None) -> Presolved:
    """A list of points, with the rows that the bases of its polar give, and their own bases."""
    found = _with_rows(problem, limit)
    if limit is not None and len(found.b) > _FEW_FACETS and len(problem.variables) > 3:
        raise LimitError(
            f"the {len(found.b):,} facets are likely to have more than {limit:,} bases"
        )
    return with_hull(found, [], limit)


def with_hull(problem: Problem, order: list[int], limit: int | None = None) -> Presolved:
    """Presolve the rows of the points' hull. Without an order, bases witness that they are that."""
    done = presolve(problem, irredundant=bool(order))  # an order has given just the facets
    hull = [] if order else feasible_bases(done.system, done.center, limit)
    return dataclasses.replace(done, reduction=replace(done.reduction, hull=hull, order=order))


def _with_rows(problem: Problem, limit: int | None) -> Problem:
    """The facets, sorted, and then the equations of the affine hull."""
    width = len(problem.variables)
    points = [list(point) for point in dict.fromkeys(map(tuple, problem.points))]
    spread = linear.matrix([linear.primitive([-1, *point])[0] for point in points], width + 1)
    kernel, nullity = spread.nullspace()
    equations = [[*line[1:], line[0]] for line in kernel.transpose().tolist()[:nullity]]
    kept = [j - 1 for j in linear.pivot_columns(spread)[1:]]
    facets = []
    for *normal, bound in (
        _facets([[point[j] for j in kept] for point in points], limit) if kept else []
    ):
        entries = dict(zip(kept, normal, strict=True))
        facets.append(linear.primitive([*(entries.get(j, 0) for j in range(width)), bound])[0])
    rows = [*sorted(facets), *(linear.primitive(row)[0] for row in equations)]
    return replace(
        problem,
        A=[list(map(fmpq, row[:-1])) for row in rows],
        b=[fmpq(row[-1]) for row in rows],
        equations=list(range(len(facets) + 1, len(rows) + 1)),
        row_names=[],
    )


def _facets(points: list[Vector], limit: int | None) -> list[Vector]:
    """The facets (normal, then bound) of a full-dimensional hull: the vertices of its polar."""
    d = len(points[0])
    mean = [sum(column, fmpq(0)) / len(points) for column in zip(*points, strict=True)]
    rows = [[*(x - m for x, m in zip(point, mean, strict=True)), fmpq(1)] for point in points]
    rows = [row for row in rows if any(row[:-1])]
    polar, _ = integer_system(range(1, len(rows) + 1), rows, d)
    hull = enumerate_vertices(polar, [fmpq(0)] * d, limit)
    normals = [hull.point(group[0]) for group in hull.by_vertex()]
    return [[*normal, 1 + linear.dot(normal, mean)] for normal in normals]
