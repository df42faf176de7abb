"""From a verified certificate to its report."""

from certify.audit.findings import Finding, ListedPath
from certify.audit.stating.optima import program_on_users_rows
from certify.audit.variables import are_named
from certify.audit.verified import Verified
from certify.checker.facts import Facts, present
from certify.format.certificates import AnyCertificate, Infeasible, Optimal, Unbounded
from certify.format.numbers import first_names, printable
from certify.format.problem import Vector
from certify.report.result import Report
from certify.report.sentences import sentences
from certify.report.values import as_json, values


def verified(certificate: AnyCertificate, found: Verified, stated: list[Finding]) -> Report:
    is_program = found.facts.program is not None
    return Report(
        "verified",
        certificate.kind,
        facts=as_json(values(found, stated)),
        proved=told(stated),
        certificate=certificate,
        remarks=[*order_of_variables(found), *_left_open(found.facts)],
        answer=_answer(program_on_users_rows(found)) if is_program else {},
    )


def worded(stated: list[Finding]) -> list[Finding]:
    """A listed path needs no sentence where it is shown."""
    return [finding for finding in stated if not isinstance(finding, ListedPath)]


def told(stated: list[Finding]) -> list[str]:
    return [text for _, text in sentences(worded(stated))]


def order_of_variables(found: Verified) -> list[str]:
    """A file that names its variables does not show their order. A comparison may have said it."""
    match = found.match
    if match is not None and match.side is None and match.own_variables != match.given.variables:
        return []
    names = [] if found.facts.polyhedron is None else found.shown(found.facts.polyhedron.variables)
    if not are_named(names[: len(found.facts.problem.variables)]):
        return []
    return [
        printable(f"Points and objectives list the variables in the order {first_names(names)}.")
    ]


def _left_open(facts: Facts) -> list[str]:
    """Of a comparison."""
    if (found := facts.comparison) is None:
        return []
    both = {f"{found.a.name} lies in B": found.inside, f"B lies in {found.a.name}": found.covers}
    return [f"This leaves open whether {text}." for text, known in both.items() if known is None]


def by_variable(facts: Facts, vector: Vector) -> dict[str, str]:
    return dict(zip(facts.problem.variables, map(str, vector), strict=True))


def _answer(facts: Facts) -> dict[str, dict[str, str]]:
    """A linear program's point and ray by variable, and its multipliers by row."""
    answer, parts = present(facts.program).answer, {}
    if not isinstance(answer, Infeasible):
        parts["solution"] = by_variable(facts, answer.point)
    if isinstance(answer, Unbounded):
        parts["ray"] = by_variable(facts, answer.ray)
    else:
        key = "duals" if isinstance(answer, Optimal) else "contradiction"
        parts[key] = {str(row): str(y) for row, y in answer.multipliers if y}
    return parts
