"""For a list of points: whether to find the facets, or to do without them."""

from contextlib import suppress
from typing import NamedTuple

from certify.audit.question import AuditQuestion
from certify.builder import limits
from certify.builder.planning.advice import Adviser, Preview
from certify.builder.planning.survey import Survey, dense, survey
from certify.format.certificates import Span
from certify.format.errors import LimitError
from certify.format.figures import Figure, Needs
from certify.format.problem import Problem

_FEW_PAIRS = 10_000  # whose witnesses come before a long search for the facets
_SLOW_FACETS = "The facets are taking long. For the graph alone, use audit --no-facets."


class Witness(NamedTuple):
    """`limit` says what kept the edges out of it, if anything did."""

    certificate: Survey
    preview: Preview
    limit: str = ""


def witness_for(question: AuditQuestion, problem: Problem, adviser: Adviser) -> Witness:
    """Where claims need no facets, those get a moment, and more only if the pairs of vertices are
    many. An audit that asks for nothing in particular has the facets if it can."""
    hard = Needs.GRAPH | Needs.FACETS if problem.points else Needs.GRAPH
    listed = {figure for figure in question.figures if figure.needs & hard}
    if not question.no_facets and not (problem.points and _can_do_without(question, listed)):
        return Witness(*survey(problem, adviser, listing=bool(listed)))

    is_particular = bool(question.claims) or question.start is not None
    if not question.no_facets:
        with suppress(LimitError):
            notice = "" if is_particular else _SLOW_FACETS
            found, preview = survey(problem, adviser, listing=not is_particular, notice=notice)
            if preview.has_graph:
                return Witness(found, preview)

    from certify.builder.planning import symmetric  # numpy is slow to import

    span = symmetric.with_vertices(dense(problem))
    graph_figures = {figure for figure in listed if Needs.FACETS not in figure.needs}
    if is_particular and graph_figures <= {Figure.VERTICES}:
        return Witness(span, adviser(span))
    if is_particular and not question.no_facets:
        with suppress(LimitError):
            return _checked(symmetric.with_edges(span, _FEW_PAIRS), adviser)
        with suppress(LimitError):
            return Witness(*survey(problem, adviser, listing=True))
    try:
        return _checked(symmetric.with_edges(span, limits.MAX_PAIRS), adviser)
    except LimitError as error:
        return Witness(span, adviser(span), str(error))


def _can_do_without(question: AuditQuestion, listed: set[Figure]) -> bool:
    names = [name for name in (question.start, question.end) if name is not None]
    needs_rows = question.all_objectives or any(name.rows is not None for name in names)
    return bool(listed) and not needs_rows and not any(Needs.FACETS in f.needs for f in listed)


def _checked(span: Span, adviser: Adviser) -> Witness:
    return Witness(span, adviser(span))
