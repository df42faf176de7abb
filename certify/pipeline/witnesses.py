"""The two further witnesses, z3 and the proved checker. They are asked after the exact rules.

Either can overturn the acceptance of a certificate. Neither can make anything verified.
"""

import logging
from dataclasses import replace

from certify.audit.findings import Finding
from certify.pipeline.answering import Answer
from certify.pipeline.failures import reporting
from certify.processes.deadline import remaining
from certify.report import coverage, failures
from certify.report.result import Report

_log = logging.getLogger("certify")


def with_z3(report: Report, found: Answer, seconds: float, *, required: bool = False) -> Report:
    """A counterexample is a RejectedError. If z3 is `required`, silence leaves it undecided."""
    from certify.checker.smt.solver import confirm

    _log.info("Asking z3")
    seconds = min(seconds, remaining())
    with reporting(found.certificate):
        report = replace(report, smt=confirm(found.verified.facts, seconds))
    unconfirmed = [title for title, confirmed in report.smt if not confirmed]
    if required and unconfirmed:
        reason = failures.unconfirmed_by_z3(unconfirmed[0], seconds)
        return replace(report, verdict="undecided", reason=reason)
    return report


def with_proved_checker(report: Report, found: Answer, stated: list[Finding]) -> Report:
    """`stated` has all that the report states. What is not covered is that, less what the proved
    checker confirms.

    If it disagrees, one of the two checkers is at fault, and no fact stands. If it has nothing to
    say, only the verdict "verified" falls: a claim that the exact rules refute stays false.
    """
    from certify.proved.confirm import confirm

    _log.info("Asking the proved checker")
    confirmation = confirm(stated, found.verified, found.certificate)
    reason = coverage.reason(confirmation.status, confirmation.cause)
    if confirmation.status == "disagrees":
        summary = coverage.summary("disagrees", [], [], reason)
        return Report("undecided", report.kind, reason=reason, proved_checker=summary)
    not_covered = [finding for finding in stated if finding not in confirmation.findings]
    summary = coverage.summary(confirmation.status, confirmation.findings, not_covered, reason)
    report = replace(report, proved_checker=summary)
    if confirmation.status != "confirmed" and report.verdict == "verified":
        return replace(report, verdict="undecided", reason=reason)
    return report
