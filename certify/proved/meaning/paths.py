"""The findings on the path of a path or pivots certificate. Its inner vertices need no trust."""

from certify.audit import findings as f
from certify.checker.arithmetic.linear import ZERO, to_maximize
from certify.checker.facts import present
from certify.format.problem import Vector
from certify.proved import language as coq
from certify.proved.meaning.figures import optimum
from certify.proved.meaning.rocks import has_top, top_of
from certify.proved.meaning.single import Meaning, about, meaning
from certify.proved.meaning.subjects import Subjects, unit_vector


@meaning.register
def _path_to_top(finding: f.PathToTop, subjects: Subjects) -> Meaning:
    top = top_of(subjects)
    points = [[*finding.start, ZERO], *subjects.stops[1:-1], top]
    if len(points) != finding.length + 1:
        return None
    return [
        *has_top(subjects),
        *about(subjects.named(finding.base), coq.Path([finding.start])),
        *about(subjects.q, coq.ImprovingPath(unit_vector(len(top)), points)),
    ]


@meaning.register
def _path_in_prism(finding: f.PathInPrism, subjects: Subjects) -> Meaning:
    points = [[*finding.start, ZERO, ZERO], *subjects.stops[1:]]
    if len(points) != finding.length + 1:
        return None
    c = [*to_maximize(finding.objective), ZERO, finding.c_y]
    return [
        *about(subjects.named(finding.base), coq.Path([finding.start])),
        *about(subjects.prism, coq.ImprovingPath(c, points)),
    ]


@meaning.register
def _path_end(finding: f.PathEnd, subjects: Subjects) -> Meaning:
    last: Vector = subjects.stops[-1]
    if last[:-2] != finding.point:
        return None
    c, c_y = to_maximize(finding.objective), present(subjects.verified.facts.prism).c_y
    on_base = coq.Maximiser(c, finding.point), optimum(finding.objective, finding.value)
    return [
        *about(subjects.prism, coq.Maximiser([*c, ZERO, c_y], last)),
        *about(subjects.named(finding.base), *on_base),
    ]


@meaning.register
def _pivot_path(finding: f.PivotPath, subjects: Subjects) -> Meaning:
    c = to_maximize(finding.objective)
    return about(
        subjects.named(finding.about),
        coq.ImprovingPath(c, finding.points),
        coq.Maximiser(c, finding.points[-1]),
        optimum(finding.objective, finding.value),
    )
