"""Auditing a polyhedron, a certificate, or somebody's extension."""

import os

from msgspec import Struct
from msgspec.structs import replace

from certify.audit import asking
from certify.audit.asking import Words
from certify.audit.claims import judge
from certify.audit.findings import ClaimEvaluated
from certify.audit.inputs import Match
from certify.audit.maps import target_of
from certify.audit.question import AuditQuestion, Base, Rule
from certify.audit.stating import findings_of
from certify.audit.verified import in_terms_of
from certify.checker.facts import NoRockExtension, present
from certify.checker.rules import Refutation
from certify.checker.verify import Checker
from certify.format.certificates import AnyCertificate
from certify.format.errors import about
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline.answering import Answer, answer, verify_loaded
from certify.pipeline.failures import limited, loading
from certify.pipeline.inputs import with_input
from certify.pipeline.maps import MapRequest, as_polyhedron, read_map
from certify.pipeline.obstacles import NoPolytopeError, require_point
from certify.pipeline.pivoting import pivots_on
from certify.pipeline.sources import Source, as_problem, as_subject, sharing
from certify.pipeline.witnesses import with_proved_checker
from certify.processes.deadline import Stopped, within
from certify.processes.jobs import Jobs, workers_for
from certify.report import audits, failures, notes
from certify.report.result import RejectedError, Report


class AuditRequest(Struct, frozen=True):
    subject: Source
    base: Problem | PathName | None
    words: Words
    options: ReadOptions
    proved: bool
    rule: Rule | None = None
    map: MapRequest = MapRequest()


def audit(request: AuditRequest, jobs: Jobs, time_limit: float | None) -> Report:
    """Without verified facts no claim is judged, and the report lists each as undecided."""
    files = [request.subject, request.base, request.map.table]
    try:
        report = within(time_limit, _report, request, jobs, files=files)
    except Stopped as error:
        report = failures.undecided(str(error), None)
    return report if report.claims else audits.unjudged(report, request.words.claims)


def _report(request: AuditRequest, jobs: Jobs) -> Report:
    subject, problem, base = None, None, None
    try:
        with loading():
            options = request.options if request.base is None else sharing(request.options)
            subject = as_subject(request.subject, options)
        problem = subject if isinstance(subject, Problem) else None
        wanted_map = read_map(request.map, request.options)
        if request.base is not None:
            base = as_problem(request.base, request.options._replace(tables_only=True))
        with workers_for(jobs) as workers, limited(_kind(subject, base)), about(request.subject):
            checker = Checker(workers)
            if request.words.no_facets:
                asking.require_points(subject, request.words)
            if request.map.is_given:
                subject = problem = as_polyhedron(subject, "A", checker)
                target = present(target_of(problem.variables, wanted_map))
                question = asking.about_image(problem, target, request.words)
                found = answer(question, checker)
            else:
                question, found = _settle(request, subject, base, checker)
            if question.start is not None:
                require_point(found.verified.facts)
    except RejectedError as error:
        failed = audits.on_numbering(error.report, subject)
        return notes.on_reading(notes.on_reading(failed, base), problem)

    stated = findings_of(found.verified)
    outcome = judge(question, found.verified)
    report = audits.report(
        question, found.certificate, found.verified, stated, outcome, found.limit
    )
    report = audits.on_numbering(report, subject)
    report = notes.on_reading(report, wanted_map.table, found.verified)
    report = notes.on_reading(notes.on_reading(report, base), problem, found.verified)
    if not request.proved:
        return report
    judged = [ClaimEvaluated(r.claim.text) for r in outcome.rulings if r.truth is not None]
    return with_proved_checker(report, found, [*stated, *judged])


def _kind(subject: Problem | AnyCertificate, base: Problem | None) -> str:
    """What a report calls its kind if there is no certificate to tell."""
    if not isinstance(subject, Problem):
        return subject.kind
    return "graph" if base is None else "extension"


def _settle(
    request: AuditRequest, subject: Problem | AnyCertificate, p: Problem | None, checker: Checker
) -> tuple[AuditQuestion, Answer]:
    """The question and its answer. That Q is no rock extension of P is a RejectedError.

    Three things show that: names that cannot be paired, before there is a question; a Q that is
    empty or unbounded; and the checker's refutation, which comes with the facts of Q.
    """
    if request.rule is not None:
        path = pivots_on(subject, request.words, request.rule, checker)
        subject, request = path.certificate, replace(request, words=Words(request.words.claims))
    file = request.base if isinstance(request.base, str | os.PathLike) else "P"
    base = None if p is None else Base(p, file)
    question = None
    try:
        question, match = _ask(subject, base, request.words, checker)
        return question, answer(question, checker, match)
    except (Refutation, NoPolytopeError) as cause:
        if base is None:
            raise
        q = None
        if isinstance(cause, NoRockExtension) and question is not None:
            q = in_terms_of(question, cause.q)
        raise RejectedError(audits.no_rock_extension(cause, q, request.proved)) from None


def _ask(
    subject: Problem | AnyCertificate, base: Base | None, words: Words, checker: Checker
) -> tuple[AuditQuestion, Match | None]:
    if isinstance(subject, Problem):
        if base is None:
            return asking.about_polyhedron(subject, words), None
        return asking.about_extension(subject, base, words), None
    given = verify_loaded(subject, checker)
    facts = given.verified.facts
    if base is None:
        return asking.about_certificate(subject, facts, words), None
    asking.require_extension_kind(subject)
    if not asking.proves_extension_of_own_p(facts, base.problem):
        return asking.about_object_as_extension(subject, facts, base, words), None
    match = with_input(given, base.problem, checker).verified.match
    return asking.about_certificate(subject, facts, words), match
