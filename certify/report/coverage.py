"""What the proved checker confirmed, and what rests on the exact rules alone, in words."""

from typing import Any

from certify.audit.findings import Finding
from certify.report.sentences import sentences

NO_CERTIFICATE = "the proved checker takes only certificates that the exact rules verify"


def summary(
    status: str, covered: list[Finding], not_covered: list[Finding], reason: str | None
) -> dict[str, Any]:
    """The value of `Report.proved_checker`."""
    return {
        "status": status,
        "covered": texts(covered),
        "not_covered": texts(not_covered),
        "reason": reason,
    }


def texts(findings: list[Finding]) -> list[str]:
    return [text for _, text in sentences(findings)]


def reason(status: str, cause: str | None) -> str | None:
    """`cause` is the error that the run ended in, or else a limit that it met."""
    if cause is None or status in ("disagrees", "missing"):
        return cause
    return f"for the proved checker, {cause}"
