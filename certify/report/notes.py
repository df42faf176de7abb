"""What the user should know about how an input was read."""

import logging
import warnings
from dataclasses import replace

from certify.audit.stating.optima import program_on_users_rows
from certify.audit.verified import Verified
from certify.checker.facts import Facts
from certify.format.certificates import AnyCertificate, users_problem
from certify.format.errors import InputWarning
from certify.format.numbers import printable
from certify.format.problem import Problem
from certify.report.result import Report

_log = logging.getLogger("certify")


def warn_of_rounding(problem: Problem, facts: Facts) -> list[str]:
    """Warn if the facts rest on a gap within the rounding of the problem's decimals."""
    if not problem.reading.rounded:
        return []
    from certify.report.rounding import rounding_warnings

    found = rounding_warnings(problem, facts)
    for message in found:
        warnings.warn(message, InputWarning, stacklevel=2)
    return found


def on_reading(report: Report, problem: Problem | None, verified: Verified | None = None) -> Report:
    """The report with the reader's warnings and notes, and any warning of rounding."""
    if problem is None:
        return report
    doubts = list(problem.reading.warnings)
    if verified is not None:
        is_program = verified.facts.program is not None
        facts = program_on_users_rows(verified) if is_program else verified.facts
        doubts += warn_of_rounding(problem, facts)
    notes = list(map(printable, problem.reading.notes))
    return replace(report, warnings=report.warnings + doubts, notes=notes + report.notes)


def log_reading(problem: Problem) -> None:
    for note in problem.reading.notes:
        _log.warning("%s", note)


def _own_numbers(certificate: AnyCertificate) -> list[str]:
    """A sentence, if the certificate says that its numbers were changed on reading."""
    name = printable(users_problem(certificate).name[:300])
    return [f"The certificate names its problem “{name}”."] if "rationalized: " in name else []


def log_own_numbers(certificate: AnyCertificate) -> None:
    for note in _own_numbers(certificate):
        _log.warning("%s", note)


def on_own_numbers(report: Report, certificate: AnyCertificate, given: Problem | None) -> Report:
    """The report with that sentence, unless the notes on an input say as much."""
    if given is not None and given.reading.rationalized:
        return report
    return replace(report, notes=report.notes + _own_numbers(certificate))


def on_other_numbers(report: Report, given: Problem | None) -> Report:
    """A hint, if an input may differ from the certificate only because it is not rationalized."""
    differs = report.rule == "same-polytope"
    if not differs or report.certificate is None or given is None or given.reading.rationalized:
        return report
    return replace(
        report, remarks=[f"{n} Try --rationalize." for n in _own_numbers(report.certificate)]
    )
