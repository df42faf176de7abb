"""Comparing the image of one polyhedron with another."""

from dataclasses import replace

from msgspec import Struct

from certify.audit.maps import for_comparison
from certify.audit.stating import findings_of
from certify.checker.facts import present
from certify.checker.verify import Checker
from certify.format.errors import InputError, about
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.pipeline.answering import answer
from certify.pipeline.failures import limited
from certify.pipeline.maps import MapRequest, as_polyhedron, read_map
from certify.pipeline.sources import Source, as_subject, sharing
from certify.pipeline.witnesses import with_proved_checker
from certify.processes.deadline import Stopped, within
from certify.processes.jobs import Jobs, workers_for
from certify.report import comparisons, compose, failures, notes
from certify.report.result import RejectedError, Report


class CompareRequest(Struct, frozen=True):
    a: Source
    b: Source
    map: MapRequest
    inside_only: bool
    options: ReadOptions
    proved: bool


def compare(request: CompareRequest, jobs: Jobs, time_limit: float | None) -> Report:
    files = [request.a, request.b, request.map.table]
    try:
        return within(time_limit, _report, request, jobs, files=files)
    except Stopped as error:
        return failures.undecided(str(error), None)
    except RejectedError as error:
        return error.report


def _report(request: CompareRequest, jobs: Jobs) -> Report:
    if request.a == request.b == "-":
        raise InputError("standard input can give only one of the two polyhedra")
    words = read_map(request.map, request.options)
    with workers_for(jobs) as workers, limited("comparison"):
        checker = Checker(workers)
        a = _side("A", request.a, sharing(request.options), checker)
        b = _side("B", request.b, request.options._replace(tables_only=True), checker)
        with about(request.a):
            question = for_comparison(a, b, words, request.inside_only)
        found = answer(question, checker)

    stated = findings_of(found.verified)
    report = compose.verified(found.certificate, found.verified, stated)
    if words.keep is None and words.table is None:
        report = replace(report, notes=comparisons.on_default_map(question))
    report = comparisons.judged(
        report, question, present(found.verified.facts.comparison), found.limit
    )
    for problem in words.table, b, a:
        report = notes.on_reading(report, problem, found.verified)
    return with_proved_checker(report, found, stated) if request.proved else report


def _side(name: str, source: Source, options: ReadOptions, checker: Checker) -> Problem:
    """A false certificate is unusable input here, since a rejection would read as the answer."""
    subject = as_subject(source, options)
    with about(source):
        try:
            return as_polyhedron(subject, name, checker)
        except RejectedError as error:
            if error.report.verdict != "rejected":
                raise
            raise InputError(f"as {name}, {error}") from None
