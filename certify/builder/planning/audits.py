"""The certificate for an audit: a witness for its object, and then the figures that it needs."""

from collections.abc import Mapping

from flint import fmpq
from msgspec import structs

from certify.audit.question import AuditQuestion, Base
from certify.builder.planning.advice import Adviser, Preview, Proposal
from certify.builder.planning.comparisons import Projecting
from certify.builder.planning.routes import witness_for
from certify.builder.planning.survey import presolved
from certify.builder.polyhedra import certificates
from certify.builder.walks import solve
from certify.format.certificates import (
    Answer,
    Audit,
    Extension,
    Feasibility,
    Figures,
    Graph,
    Image,
    Infeasible,
    Optimal,
    Outline,
    Polyhedron,
    Span,
    Standalone,
    Subject,
    stated_figures,
    versioned,
    without_audit,
    without_pivots,
)
from certify.format.errors import LimitError, about
from certify.format.figures import Figure, Needs
from certify.format.obstacles import Empty, Obstacle
from certify.format.problem import Objective, Problem

_LONG_SEARCH = 2 * 10**9  # vertices times edges
_WITH_DIAMETER = {Figure.VERTICES, Figure.SIMPLE, Figure.DEPTH}  # if a rock is listed for these


def propose_audit(question: AuditQuestion, adviser: Adviser) -> Proposal:
    given = question.subject
    subject: Subject | Standalone
    if not isinstance(given, Problem):
        subject = without_audit(given)
    elif question.base is not None:
        subject = _extension(given, question.base, adviser)
    else:
        try:
            return _about_polyhedron(question, given, adviser)
        except Empty as empty:
            subject = _feasibility(given, Infeasible(empty.multipliers))
    if isinstance(subject, Standalone):
        return Proposal(subject)
    return _with_figures(question, subject, adviser(subject), adviser)


def _about_polyhedron(question: AuditQuestion, problem: Problem, adviser: Adviser) -> Proposal:
    """Or about its image. Where one linear program settles all, the rows stay sparse."""
    objective, figures = question.objective, question.figures
    if figures == {Figure.EMPTY} and objective is None and not problem.points:
        nothing = Objective("maximize", [fmpq(0)] * len(problem.variables), fmpq(0))
        answer = solve.solve_directly(structs.replace(problem, objective=nothing)).answer
        return Proposal(_feasibility(problem, answer))
    if question.target is not None:
        projecting = Projecting(problem, question.target, adviser)
        if problem.points:
            subject, _, limit = witness_for(question, projecting.generators, adviser)
        else:
            subject, limit = projecting.listing(), ""
        image = projecting.certificate(subject)
        return _with_figures(question, image, adviser(image), adviser, limit)
    if figures == {Figure.VALUE} and objective is not None and not problem.points:
        return Proposal(solve.solve_directly(structs.replace(problem, objective=objective)))
    subject, preview, limit = witness_for(question, problem, adviser)
    return _with_figures(question, subject, preview, adviser, limit)


def _feasibility(problem: Problem, answer: Answer) -> Feasibility:
    rows = problem.compact()
    if isinstance(answer, Infeasible):
        return Feasibility("certify", 3, Figures(empty=True), rows, multipliers=answer.multipliers)
    return Feasibility("certify", 3, Figures(empty=False), rows, point=answer.point)


def _extension(q: Problem, base: Base, adviser: Adviser) -> Extension:
    try:
        with about(base.file):
            p = presolved(base.problem, adviser)
    except Obstacle as obstacle:
        obstacle.in_base = True
        raise
    return certificates.build_extension(presolved(q, adviser), p)


def _with_figures(
    question: AuditQuestion, subject: Subject, plain: Preview, adviser: Adviser, limit: str = ""
) -> Proposal:
    """The subject with as many of the wanted figures as the limits allow. `plain` is its preview
    as it stands, and `limit` any that it has met."""
    wanted = _wanted_figures(question, plain)
    lists_nothing = isinstance(_innermost(subject), Outline | Span) and not plain.has_graph
    start, end = (None, None) if lists_nothing else plain.named_vertices()
    audit = versioned(Audit("certify", 2, Figures(), subject, start, end, question.objective))
    lacking = wanted - plain.figures.keys()
    will_list = start is not None or end is not None or any(Needs.GRAPH in f.needs for f in lacking)
    if lists_nothing or not (plain.has_graph or will_list):
        audit = _with_answer(audit, plain)

    # The diameter is the hardest, so the other figures are secured first.
    preview = plain
    try:
        if question.all_objectives:
            audit, limit = _with_worst_case(audit, question, adviser)
        if _says_more(audit) or lacking - {Figure.DIAMETER}:
            preview = adviser(audit, wanted - {Figure.DIAMETER})
    except LimitError as error:
        audit = _with_answer(structs.replace(audit, start=None, end=None, worst_case=None), plain)
        preview, limit = adviser(audit), str(error)
    try:
        if Figure.DIAMETER in lacking and not limit:
            audit = _with_relabellings(audit, question, plain)
            preview = adviser(audit, wanted)
    except LimitError as error:
        limit = str(error)
    return Proposal(_stating(audit, plain, preview), limit)


def _innermost(subject: Subject) -> Subject | Standalone:
    return subject.subject if isinstance(subject, Image) else without_pivots(subject)


def _wanted_figures(question: AuditQuestion, plain: Preview) -> set[Figure]:
    """Those of the question that no bound settles, and those that an earlier audit stated."""
    wanted = {*question.reported, *plain.open_figures()}
    if isinstance(question.subject, Audit):
        wanted |= stated_figures(question.subject).keys()
    if plain.has_graph:
        wanted |= question.welcome
    elif wanted & (_WITH_DIAMETER - plain.figures.keys()):
        wanted.add(Figure.DIAMETER)
    return wanted


def _says_more(audit: Audit) -> bool:
    """Whether it names something that its subject has no place for."""
    parts = audit.start, audit.end, audit.objective, audit.worst_case
    return any(part is not None for part in parts) or bool(audit.relabellings)


def _with_relabellings(audit: Audit, question: AuditQuestion, plain: Preview) -> Audit:
    """Those of an earlier audit, or new ones if the search for the diameter would be long. A rock
    is never symmetric."""
    figures, found = plain.figures, []
    search = figures.get(Figure.VERTICES, 0) * figures.get(Figure.EDGES, 0)
    if isinstance(question.subject, Audit) and question.subject.relabellings:
        found = question.subject.relabellings
    elif search >= _LONG_SEARCH and isinstance(_innermost(audit.subject), Graph | Polyhedron):
        from certify.builder.planning.symmetric import relabellings  # HiGHS is slow to import

        found = relabellings(plain)
    return versioned(structs.replace(audit, relabellings=found))


def _with_worst_case(audit: Audit, question: AuditQuestion, adviser: Adviser) -> tuple[Audit, str]:
    """That of an earlier audit if it was settled, or else a new one, with any limit that it met."""
    from certify.builder.objectives.search import worst_case

    earlier = question.subject.worst_case if isinstance(question.subject, Audit) else None
    if earlier is not None and earlier.trees:
        return versioned(structs.replace(audit, worst_case=earlier)), ""
    drawing = adviser(audit, {Figure.EDGES}).drawing()
    if drawing is None:
        return audit, ""
    found, limit = worst_case(drawing)
    return versioned(structs.replace(audit, worst_case=found)), limit


def _with_answer(audit: Audit, plain: Preview) -> Audit:
    """Without a graph, a linear program settles the objective. A span has no rows for that, and
    needs none."""
    if audit.objective is None or plain.has_graph or isinstance(_innermost(audit.subject), Span):
        return audit
    return structs.replace(audit, answer=_answer(plain, audit.objective))


def _answer(preview: Preview, objective: Objective) -> Answer:
    rows, numbers = preview.rows()
    answer = solve.solve_directly(structs.replace(rows, objective=objective)).answer
    if not isinstance(answer, Optimal):
        return answer
    multipliers = sorted((numbers[k - 1], y) for k, y in answer.multipliers)
    return structs.replace(answer, multipliers=multipliers)


def _stating(audit: Audit, plain: Preview, final: Preview) -> Subject | Audit:
    """The certificate that states the final figures: the subject itself, if its kind can."""
    derived = final.figures.keys() - plain.figures.keys()
    can_state = {Figure.DIAMETER} if plain.has_graph else set()
    if _says_more(audit) or derived - can_state:
        return structs.replace(audit, stated=_stated(final.figures, audit.version))
    subject = audit.subject
    figures = {**stated_figures(subject), **final.figures}
    return structs.replace(subject, stated=_stated(figures, subject.version))


def _stated(figures: Mapping[Figure, int | fmpq], version: int) -> Figures:
    """Those of the figures that this version of the format has."""
    return Figures(
        **{
            figure.key: value
            for figure, value in figures.items()
            if figure.stated_since is not None and figure.stated_since <= version
        }
    )
