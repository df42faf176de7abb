"""The verified facts behind an export: those of a certificate, or of an input that gets one."""

from msgspec.structs import replace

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
from certify.pipeline.polyhedra import answer_with, facts_with
from certify.pipeline.sources import Source, as_subject
from certify.report import coverage, exports, notes


def export(source: Source, to: str, options: ReadOptions) -> str:
    """An input is certified with its vertices for "ext", "graphml" and "coq", and otherwise with
    its facets. A certificate that lists no vertex gets them listed for "ext" alone."""
    if to == "coq":
        found = _answer_for(source, Figure.VERTICES, options)
        with about(source):
            return _for_coq(found)
    figure = Figure.VERTICES if to in ("ext", "graphml") else Figure.FACETS
    facts = facts_of(source, figure, options)
    with about(source):
        if to == "ext" or (to == "facets" and facts.polyhedron is None):
            return exports.as_text(with_graph(facts), to)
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


def facts_of(source: Source, figure: Figure, options: ReadOptions) -> Facts:
    """A certificate's facts as they are, or facts of an input that give the figure."""
    return _answer_for(source, figure, options).verified.facts


def _answer_for(source: Source, figure: Figure, options: ReadOptions) -> Answer:
    with loading():
        subject = as_subject(source, options)
    if not isinstance(subject, Problem):
        found = verify_loaded(subject, Checker())
        notes.log_own_numbers(subject)
        return found
    notes.log_reading(subject)
    with about(source):
        found = answer_with(figure, subject, Checker())
    notes.warn_of_rounding(subject, found.verified.facts)
    return found


def with_graph(facts: Facts) -> Facts:
    """Facts about the same object with its graph, which is found now if these have none."""
    if facts.graph is not None:
        return facts
    checker = Checker()
    if facts.rock is not None:
        return replace(facts, graph=list_graph(facts, checker.workers))
    return facts_with(Figure.VERTICES, facts.problem, checker)
