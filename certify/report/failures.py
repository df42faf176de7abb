"""The reports that grant no fact."""

from certify.checker.rules import Rejection
from certify.format.certificates import AnyCertificate
from certify.format.codec import FormatError
from certify.format.numbers import printable
from certify.report.result import Report


def rejected(rejection: Rejection, certificate: AnyCertificate) -> Report:
    rule, reason = rejection.rule, printable(_broken(rejection))
    return Report("rejected", certificate.kind, rule=rule, reason=reason, certificate=certificate)


def malformed(error: FormatError) -> Report:
    return Report("rejected", None, rule="format", reason=f"rule format: {error}")


def undecided(reason: str, kind: str | None, certificate: AnyCertificate | None = None) -> Report:
    return Report("undecided", kind, reason=printable(reason), certificate=certificate)


def unconfirmed(fault: Rejection | FormatError, kind: str | None) -> Report:
    why = _broken(fault) if isinstance(fault, Rejection) else fault
    return undecided(f"the checker does not confirm what the builder found ({why})", kind)


def unconfirmed_by_z3(statement: str, seconds: float) -> str:
    return f"the exact rules hold, and in {seconds:.3g} s z3 did not confirm that {statement}"


def _broken(rejection: Rejection) -> str:
    return f"rule {rejection.rule}: {rejection.message}"
