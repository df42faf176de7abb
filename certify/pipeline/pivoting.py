"""The path that a pivot rule takes, on a polyhedron or on a rock's Q."""

from dataclasses import replace

from certify.audit import asking
from certify.audit.asking import Words
from certify.audit.question import Rule
from certify.checker.rules import Refutation
from certify.checker.verify import Checker
from certify.format.certificates import AnyCertificate, PivotSubject
from certify.format.errors import InputError, about
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.pipeline.answering import Answer, answer, verify_loaded
from certify.pipeline.building import report_of
from certify.pipeline.failures import loading
from certify.pipeline.obstacles import require_point
from certify.pipeline.sources import Source, as_subject
from certify.report import details, notes
from certify.report.result import Report


def follow_rule(source: Source, words: Words, rule: Rule, options: ReadOptions) -> Report:
    with loading():
        subject = as_subject(source, options)
    with about(source):
        found = pivots_on(subject, words, rule, Checker())
    report = report_of(found)
    report = replace(report, remarks=[*report.remarks, *details.of_pivots(found.verified)])
    return notes.on_reading(
        report, subject if isinstance(subject, Problem) else None, found.verified
    )


def pivots_on(
    given: Problem | AnyCertificate, words: Words, rule: Rule, checker: Checker
) -> Answer:
    """Where the checker follows the rule into a degenerate vertex, or onto an edge without end,
    that is an InputError."""
    subject = _with_facets(given, words, checker)
    question = asking.for_pivots(subject, checker.verify(subject), words, rule)
    try:
        return answer(question, checker)
    except Refutation as obstacle:
        advice = ". Pivot rules are followed through simple vertices only"
        raise InputError(obstacle.message + advice * (obstacle.rule == "degenerate")) from None


def _with_facets(given: Problem | AnyCertificate, words: Words, checker: Checker) -> PivotSubject:
    """A verified certificate: the given one if it will do, or else one about its polyhedron."""
    if isinstance(given, Problem):
        problem = given
    else:
        asking.require_pivot_kind(given)
        problem = verify_loaded(given, checker).verified.facts.problem
        if isinstance(subject := asking.below_any_path(given), PivotSubject):
            return subject
    found = answer(asking.for_facets(problem, words), checker)
    require_point(found.verified.facts)
    if not isinstance(found.certificate, PivotSubject):
        raise TypeError("no other kind answers that question")
    return found.certificate
