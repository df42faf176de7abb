"""From a verified certificate to the findings that its report states."""

from collections.abc import Iterator

from certify.audit.findings import AboutInput, Finding, HasPoint, InputIsSide, PairedVariables
from certify.audit.stating import comparisons, descriptions, figures, optima, rocks
from certify.audit.verified import Verified


def findings_of(verified: Verified) -> list[Finding]:
    """In the order in which they are told. Every exact figure is in one of them."""
    facts = verified.facts
    if facts.program is not None:
        return [*optima.of_program(verified), *_comparison(verified)]
    if facts.point is not None:
        return [HasPoint(facts.point, facts.problem.variables), *_comparison(verified)]
    if facts.contradiction is not None:
        is_empty = comparisons.emptiness("P", verified.owner, facts.contradiction)
        return [is_empty, *_comparison(verified)]
    if facts.comparison is not None:
        return [*comparisons.of_comparison(facts.comparison), *_comparison(verified)]
    found: list[Finding] = []
    if facts.image is not None:
        found += comparisons.of_image(facts.image)
    if facts.rock is None:
        found += figures.shape(verified)
        found += descriptions.of_rows_and_points(verified)
    else:
        found += descriptions.of_rows_and_points(verified)
        found += rocks.of_rock(verified)
        found += rocks.of_path(verified)
    if facts.extension is not None:
        found += rocks.of_extension(verified)
    found += optima.of_pivots(verified)
    found += optima.of_audit(verified)
    found += optima.of_worst_case(verified)
    found += figures.others(verified)
    return [*found, *_comparison(verified)]


def _comparison(verified: Verified) -> Iterator[Finding]:
    facts, match = verified.facts, verified.match
    if match is None:
        return
    if facts.program is not None:
        what = "linear program"
    else:
        what = "polytope" if facts.bounded else "polyhedron"
    is_perturbed = facts.rock is not None and facts.rock.shift is not None
    yield AboutInput(what, is_perturbed) if match.side is None else InputIsSide(match.side)
    own, given = match.own_variables, match.given.variables
    if own != given and not (match.side and match.pairing.by_name):
        yield PairedVariables(own, given, match.pairing.by_name)
