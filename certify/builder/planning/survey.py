"""Trying witnesses for a polyhedron until the checker gets through one."""

import logging
from contextlib import suppress

from msgspec import structs

from certify.builder.planning.advice import Adviser, Preview
from certify.builder.planning.witnesses import Planner
from certify.builder.polyhedra import certificates, points
from certify.builder.presolve import working
from certify.format import obstacles
from certify.format.certificates import Graph, Outline, Polyhedron, Span
from certify.format.errors import LimitError
from certify.format.figures import Figure
from certify.format.problem import Problem, require_dense

Survey = Graph | Polyhedron | Outline | Span

_FEW_SLACKS = 50_000  # with bases, each listed point is tested on each facet


def dense(problem: Problem) -> Problem:
    """The problem with plain lists as its rows. Any rows beside points are found anew."""
    require_dense(problem)
    if problem.points:
        return structs.replace(problem, A=[], b=[], equations=[], row_names=[])
    return structs.replace(problem, A=list(problem.A))


def survey(
    problem: Problem, adviser: Adviser, *, listing: bool, notice: str = ""
) -> tuple[Survey, Preview]:
    """A certificate about the polyhedron. Without `listing`, it has the vertices only if those
    take a moment. A `notice` is for the user, once the first plan has run away."""
    problem = dense(problem)
    planner, last_limit = Planner(problem, adviser), ""
    for plan in planner.listings(quick=not listing):
        try:
            preview = adviser(plan.certificate, budget=plan.budget)
        except LimitError as error:
            if notice and not last_limit:
                logging.getLogger("certify").warning(notice)
            last_limit = str(error)
        else:
            return _by_bases_if_simple(plan.certificate, preview, adviser)
    if not listing:
        outline = planner.outline().certificate
        return outline, adviser(outline)
    causes = dict.fromkeys(cause for cause in (planner.obstacle, last_limit) if cause)
    raise LimitError("; and ".join(causes))


def _by_bases_if_simple(
    found: Survey, preview: Preview, adviser: Adviser
) -> tuple[Survey, Preview]:
    """A polytope that has turned out simple has just one basis for each vertex, and bases make
    a certificate of version 1."""
    figures, problem = preview.figures, found.problem
    if len(problem.points) * figures[Figure.FACETS] > _FEW_SLACKS:
        return found, preview
    if isinstance(found, Polyhedron) and figures[Figure.BOUNDED] and figures[Figure.SIMPLE]:
        with suppress(LimitError):
            if problem.points:
                start = points.with_hull(_with_rows(problem, preview), [])
            else:
                start = working.presolve(problem)
            graph = certificates.build_graph(start)
            return graph, adviser(graph)
    return found, preview


def _with_rows(problem: Problem, preview: Preview) -> Problem:
    rows, _ = preview.rows()
    return structs.replace(problem, A=rows.A, b=rows.b, equations=rows.equations)


def outline(problem: Problem) -> Outline:
    """Of any polyhedron that rows give."""
    return certificates.build_outline(working.presolve(dense(problem), bounded=False))


def presolved(problem: Problem, adviser: Adviser) -> working.Presolved:
    """The working system of a polytope, whether rows or points give it."""
    if not problem.points:
        return working.presolve(dense(problem))
    for direction in problem.rays + problem.lines:
        if any(direction):
            raise obstacles.Unbounded(problem.points[0], direction)
    found, preview = survey(problem, adviser, listing=True)
    order = found.order if isinstance(found, Polyhedron) else []
    order_of_points = [number for number in order if number <= len(problem.points)]
    return points.with_hull(_with_rows(found.problem, preview), order_of_points)
