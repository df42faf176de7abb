"""The verified facts behind an export: those of a certificate, or of an input that gets one."""

from msgspec.structs import replace

from certify.audit import asking
from certify.audit.maps import target_of
from certify.audit.stating import findings_of
from certify.checker.facts import Facts
from certify.checker.kinds.audit import list_graph
from certify.checker.verify import Checker
from certify.format.certificates import users_problem
from certify.format.errors import LimitError, about
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.pipeline.answering import Answer, verify_loaded
from certify.pipeline.failures import loading
from certify.pipeline.maps import MapRequest, as_polyhedron, read_map
from certify.pipeline.obstacles import require_point
from certify.pipeline.polyhedra import answer_with, facts_with
from certify.pipeline.sources import Source, as_subject
from certify.report import coverage, exports, notes

_NEEDED = {"ext": Figure.VERTICES, "graphml": Figure.EDGES, "coq": Figure.RAYS}


def export(source: Source, to: str, options: ReadOptions, image: MapRequest) -> str:
    """An input is certified with what the format needs, and otherwise with its facets.
    A certificate that lists no vertex gets them listed for "ext" alone."""
    found = _answer_for(source, _NEEDED.get(to, Figure.FACETS), options, image)
    facts = found.verified.facts
    with about(source):
        if to == "coq":
            return _for_coq(found)
        if to != "smt2":
            asking.require_one_object(found.certificate)
        if to != "smt2" and (to != "ine" or image.is_given):
            require_point(facts)
        has_generators = facts.bounded and facts.vertex_points is not None
        if (to == "ext" and not has_generators) or (to == "facets" and facts.polyhedron is None):
            facts = with_graph(facts)
        return exports.as_text(facts, to)


def _for_coq(found: Answer) -> str:
    """The file states all that a check reports, as far as the proved checker has words for it."""
    from certify.proved.questions import questions_for
    from certify.proved.replay import coq_file

    stated = findings_of(found.verified)
    questions = questions_for(stated, found.verified, found.certificate)
    if questions.limit is not None:
        raise LimitError(f"for the proved checker, {questions.limit}")
    left_out = [finding for finding in stated if finding not in questions.findings]
    covered, not_covered = (coverage.texts(each) for each in (questions.findings, left_out))
    name = users_problem(found.certificate).name
    title = f"A result on {name or 'a polyhedron'}, written by certify for the Coq proof assistant."
    return coq_file(questions.asked, title, covered, not_covered)


def facts_of(source: Source, figure: Figure, options: ReadOptions, image: MapRequest) -> Facts:
    """A certificate's facts as they are, or facts of an input that give the figure."""
    found = _answer_for(source, figure, options, image)
    with about(source):
        asking.require_one_object(found.certificate)
        require_point(found.verified.facts)
    return found.verified.facts


def _answer_for(source: Source, figure: Figure, options: ReadOptions, image: MapRequest) -> Answer:
    with loading():
        subject = as_subject(source, options)
    checker, wanted_map = Checker(), read_map(image, options)
    if not isinstance(subject, Problem) and not image.is_given:
        found = verify_loaded(subject, checker)
        notes.log_own_numbers(subject)
        return found
    with about(source):
        problem = as_polyhedron(subject, "A", checker)
        notes.log_reading(problem)
        found = answer_with(figure, problem, checker, target_of(problem.variables, wanted_map))
    for given in filter(None, [problem, wanted_map.table]):
        notes.warn_of_rounding(given, found.verified.facts)
    return found


def with_graph(facts: Facts) -> Facts:
    """Facts about the same object with its facets and graph, which are found now if need be."""
    if facts.graph is not None and facts.polyhedron is not None:
        return facts
    checker = Checker()
    if facts.rock is not None:
        return replace(facts, graph=list_graph(facts, checker.workers))
    return facts_with(Figure.RAYS, facts.problem, checker)
