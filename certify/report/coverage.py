"""What the proved checker confirmed, and what rests on the exact rules alone, in words."""

from typing import Any

from certify.audit.findings import Finding
from certify.checker.facts import Facts
from certify.checker.figures import exact_figures
from certify.format.figures import Figure
from certify.report.sentences import sentences

NO_CERTIFICATE = "the proved checker takes only certificates that the exact rules verify"


def summary(
    status: str, covered: list[Finding], not_covered: list[Finding], reason: str | None
) -> dict[str, Any]:
    """The value of `Report.proved_checker`."""
    return {
        "status": status,
        "covered": [text for _, text in sentences(covered)],
        "not_covered": [text for _, text in sentences(not_covered)],
        "reason": reason,
    }


def reason(status: str, cause: str | None, facts: Facts) -> str | None:
    """`cause` is the error that the run ended in, if any."""
    if status != "not covered":
        return cause
    if cause is not None:
        return f"for the proved checker, {cause}"
    figures = exact_figures(facts)
    if figures.get(Figure.BOUNDED) is False:
        obstacle = "this polyhedron is unbounded"
    elif figures.get(Figure.SIMPLE) is False:
        obstacle = f"{facts.name} is not simple"
    else:
        obstacle = f"a certificate of the kind {facts.witness} lists no vertex"
    return (
        "the proved checker covers rock extensions, the graphs of simple polytopes and "
        f"linear programs, and {obstacle}"
    )
