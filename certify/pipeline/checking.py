"""Checking a certificate of the user's: the exact rules, an input, and the further witnesses."""

from msgspec import Struct

from certify.audit.stating import findings_of
from certify.checker.verify import Checker
from certify.format import storage
from certify.format.certificates import Certificate
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline.answering import verify_given
from certify.pipeline.inputs import with_input
from certify.pipeline.sources import Content, as_problem
from certify.pipeline.witnesses import with_proved_checker, with_z3
from certify.processes.deadline import Stopped, within
from certify.processes.jobs import Jobs, workers_for
from certify.report import compose, failures, notes
from certify.report.result import RejectedError, Report


class CheckRequest(Struct, frozen=True):
    certificate: Certificate | PathName
    input: Problem | Content | PathName | None
    options: ReadOptions
    smt: str
    smt_seconds: float
    proved: bool


def check(request: CheckRequest, jobs: Jobs, time_limit: float | None) -> Report:
    files = [request.certificate, request.input]
    try:
        return within(time_limit, _report, request, jobs, files=files)
    except Stopped as error:
        return failures.undecided(str(error), None)


def shared_input(
    path: PathName, options: ReadOptions, time_limit: float | None
) -> Problem | Content:
    """An input for several checks. Under a time limit each of them parses it on its own time."""
    if time_limit is None:
        return as_problem(path, options)
    return Content(
        storage.describe(path), within(time_limit, storage.read_bytes, path, files=[path])
    )


def _report(request: CheckRequest, jobs: Jobs) -> Report:
    given = None if request.input is None else as_problem(request.input, request.options)
    try:
        return _verified_report(request, given, jobs)
    except RejectedError as error:
        return notes.on_reading(notes.on_other_numbers(error.report, given), given)


def _verified_report(request: CheckRequest, given: Problem | None, jobs: Jobs) -> Report:
    with workers_for(jobs) as workers:
        checker = Checker(workers)
        found = verify_given(request.certificate, checker)
        if given is not None:
            found = with_input(found, given, checker)
    stated = findings_of(found.verified)
    report = compose.verified(found.certificate, found.verified, stated)
    report = notes.on_reading(report, given, found.verified)
    report = notes.on_own_numbers(report, found.certificate, given)
    if request.proved:
        report = with_proved_checker(report, found, stated)
    if report.verdict == "verified" and request.smt != "off":
        report = with_z3(report, found, request.smt_seconds, required=request.smt == "require")
    return report
