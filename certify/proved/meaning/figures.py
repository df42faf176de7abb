"""The findings that give figures and optima."""

from flint import fmpq

from certify.audit import findings as f
from certify.audit.verified import Vertex
from certify.checker.arithmetic.linear import to_maximize
from certify.checker.facts import present
from certify.checker.routes import monotone_objective
from certify.format.figures import Figure
from certify.format.problem import Objective, Vector
from certify.format.references import Length
from certify.proved import language as coq
from certify.proved.meaning.single import Meaning, about, meaning
from certify.proved.meaning.subjects import Subject, Subjects, unit_vector

_COUNTS = {
    Figure.D: coq.Dimension,
    Figure.N: coq.Facets,
    Figure.DIMENSION: coq.Dimension,
    Figure.FACETS: coq.Facets,
    Figure.VERTICES: coq.Vertices,
    Figure.EDGES: coq.Edges,
    Figure.RAYS: coq.Rays,
    Figure.LINES: coq.Lines,
}


@meaning.register
def _exactly(finding: f.Exactly, subjects: Subjects) -> Meaning:
    subject, figure, value = subjects.named(finding.about), finding.figure, finding.value
    if isinstance(value, Length):  # the bits
        return None
    if figure in _COUNTS:
        return about(subject, _COUNTS[figure](int(value)))
    if figure is Figure.BOUNDED:
        return about(subject, coq.Bounded() if value else coq.Unbounded())
    if figure is Figure.M:
        return _rows_as_given(int(value), subjects)
    if figure is Figure.VALUE:  # that of a prism's path, on P
        objective = present(subjects.verified.facts.prism).objective
        return about(subject, optimum(objective, fmpq(value)))
    return None


def _rows_as_given(m: int, subjects: Subjects) -> Meaning:
    """Rows are counted. Points have one for each facet, and independent equations."""
    p, match = subjects.p, subjects.verified.match
    if match is not None and match.side == "A":  # the input is not P
        match = None
    if match is not None and not match.given.points:
        return [] if len(match.given.b) == m else None
    if match is None and isinstance(p.given, coq.Rows):
        return [] if len(p.given.rows) == m else None
    dimension = present(p.believed).dimension
    equations = len(p.variables) - dimension
    return about(p, coq.Dimension(dimension), coq.Facets(m - equations))


@meaning.register
def _simplicity(finding: f.Simplicity, subjects: Subjects) -> Meaning:
    degenerate = coq.DegenerateVertices(finding.degenerate) if finding.degenerate else coq.Simple()
    return about(subjects.named(finding.about), coq.Dimension(finding.dimension), degenerate)


@meaning.register
def _minimal_faces(finding: f.MinimalFaces, subjects: Subjects) -> Meaning:
    return about(subjects.named(finding.about), coq.MinimalFaces(finding.count))


@meaning.register
def _diameter_at_most(finding: f.DiameterAtMost, subjects: Subjects) -> Meaning:
    return about(subjects.named(finding.about), coq.DiameterAtMost(finding.bound))


@meaning.register
def _route_length(finding: f.RouteLength, subjects: Subjects) -> Meaning:
    subject, length = subjects.named(finding.about), finding.length
    start, end = (subjects.in_order(vertex.point) for vertex in finding.ends)
    if finding.figure is Figure.DEPTH:
        return about(subject, coq.MonotoneDiameter(unit_vector(len(start)), length))
    if finding.figure is Figure.DIAMETER:
        with_rows = [vertex for vertex in finding.ends if vertex.rows is not None]
        named = [_named_by_rows(vertex, subject, subjects) for vertex in with_rows]
        return about(subject, coq.Diameter(length), coq.Distance(start, end, length), *named)
    return _about_route(finding.figure, start, end, length, subjects)


def _named_by_rows(vertex: Vertex, subject: Subject, subjects: Subjects) -> coq.Fact:
    rows = present(subject.believed).rows(present(vertex.rows).numbers)
    equations: list[coq.Row] = [coq.Equal(row[:-1], row[-1]) for row in rows]
    return coq.OnlyPointOn(equations, subjects.in_order(vertex.point))


def _about_route(
    figure: Figure, start: Vector, end: Vector, length: int, subjects: Subjects
) -> Meaning:
    """The figures of the object that depend on the user's vertices or objective."""
    subject = subjects.named(subjects.verified.facts.name)
    if figure is Figure.DISTANCE:
        return about(subject, coq.Distance(start, end, length))
    c = _monotone_objective(subjects)
    if figure is Figure.MONOTONE_HEIGHT:
        return about(subject, coq.MonotoneHeight(c, length))
    climb = coq.MonotoneDistance(c, start, length), coq.Maximiser(c, end)
    if figure is Figure.MONOTONE_DISTANCE:
        return about(subject, *climb)
    if figure is Figure.MONOTONE_DIAMETER:
        return about(subject, coq.MonotoneDiameter(c, length), *climb)
    return None


@meaning.register
def _listed_path(finding: f.ListedPath, subjects: Subjects) -> Meaning:
    points = list(map(subjects.in_order, finding.points))
    attained = _about_route(finding.figure, points[0], points[-1], len(points) - 1, subjects)
    if attained is None:
        return None
    subject = subjects.named(subjects.verified.facts.name)
    if finding.figure is Figure.DISTANCE:
        return attained + about(subject, coq.Path(points))
    return attained + about(subject, coq.ImprovingPath(_monotone_objective(subjects), points))


def _monotone_objective(subjects: Subjects) -> Vector:
    return to_maximize(present(monotone_objective(subjects.verified.facts)))


@meaning.register
def _worst_objective(finding: f.WorstObjective, subjects: Subjects) -> Meaning:
    c, points = subjects.in_order(finding.c), list(map(subjects.in_order, finding.points))
    return about(
        subjects.named(finding.about),
        coq.MonotoneDiameter(c, len(points) - 1),
        coq.MonotoneDistance(c, points[0], len(points) - 1),
        coq.ImprovingPath(c, points),
    )


@meaning.register
def _optimum_on(finding: f.OptimumOn, subjects: Subjects) -> Meaning:
    shown = finding.objective
    objective = Objective(shown.sense, subjects.in_order(shown.c), shown.constant)
    if finding.value is not None:
        return about(subjects.named(finding.about), optimum(objective, finding.value))
    ray = present(present(subjects.verified.facts.optimum).ray)
    return about(subjects.named(finding.about), coq.ImprovingRay(to_maximize(objective), ray))


@meaning.register
def _improving_ray(finding: f.ImprovingRay, subjects: Subjects) -> Meaning:
    facts = subjects.verified.facts
    c = to_maximize(present(facts.objective))
    return about(subjects.named(facts.name), coq.ImprovingRay(c, subjects.in_order(finding.ray)))


def optimum(objective: Objective, value: fmpq) -> coq.Optimum:
    """A minimum is minus the maximum of the negated objective."""
    return coq.Optimum(to_maximize(objective), value if objective.sense == "maximize" else -value)
