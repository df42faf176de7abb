"""Judging claims, on nothing but the figures of a verified certificate.

See "Claims" in docs/mathematics.md.
"""

from itertools import product
from math import prod
from typing import Literal

from msgspec import Struct, field

from certify.audit.absence import Absence, why_absent
from certify.audit.expressions.decide import Decision, decide
from certify.audit.expressions.syntax import Claim
from certify.audit.question import AuditQuestion, figures_in
from certify.audit.verified import Verified
from certify.checker.figures import Value, open_ranges, upper_bounds
from certify.format.errors import InputError
from certify.format.figures import Figure

Verdict = Literal["verified", "rejected", "undecided"]
_MOST_CASES = 20_000  # combinations of values that bounds leave open


class Ruling(Struct, frozen=True):
    """A claim's `decision`: on exact figures, or for every value within the `bounds` of those that
    are not known exactly. Those are upper bounds if it is true, and lower ones if it is false.
    Without a decision, the figures that are `missing` prevented one."""

    claim: Claim
    decision: Decision | None
    bounds: dict[Figure, int] = field(default_factory=dict)
    missing: list[Figure] = field(default_factory=list)

    @property
    def truth(self) -> bool | None:
        return None if self.decision is None else self.decision.truth


class Outcome(Struct, frozen=True):
    """`absent` says of each figure in the question that has no exact value why that is."""

    verdict: Verdict
    rulings: list[Ruling]
    absent: dict[Figure, Absence]


def judge(question: AuditQuestion, verified: Verified) -> Outcome:
    """One false claim rejects. Otherwise the verdict is undecided if a claim is, if a figure that
    must be reported may exist and was not derived, or if a named vertex is not confirmed."""
    rulings = [rule_on(claim, verified) for claim in question.claims]
    lacking = [f for f in Figure if f in question.figures and f not in verified.figures]
    absent = {figure: why_absent(figure, question, verified.facts) for figure in lacking}
    truths = [ruling.truth for ruling in rulings]
    unreported = [f for f in question.reported if f in absent and absent[f].leaves_it_open]
    if False in truths:
        return Outcome("rejected", rulings, absent)
    if None in truths or unreported or _lacks_a_vertex(question, verified):
        return Outcome("undecided", rulings, absent)
    return Outcome("verified", rulings, absent)


def _lacks_a_vertex(question: AuditQuestion, verified: Verified) -> bool:
    lacks_start = question.start is not None and verified.facts.start is None
    return lacks_start or (question.end is not None and verified.facts.end is None)


def rule_on(claim: Claim, verified: Verified) -> Ruling:
    """On the exact figures if they are all known, and otherwise by bounds as far as they go."""
    missing = _missing_figures(claim, verified)
    if not missing:
        return Ruling(claim, decide(claim, _by_name(verified)))
    return _by_bounds(claim, verified, missing) or Ruling(claim, None, missing=missing)


def unsettled_figures(claim: Claim, verified: Verified) -> list[Figure]:
    """Those that must still be derived before the claim can be judged."""
    missing = _missing_figures(claim, verified)
    return [] if missing and _by_bounds(claim, verified, missing) else missing


def _missing_figures(claim: Claim, verified: Verified) -> list[Figure]:
    return [f for f in Figure if f in figures_in(claim) and f not in verified.figures]


def _by_name(verified: Verified) -> dict[str, Value]:
    return {figure.key: value for figure, value in verified.figures.items()}


def _by_bounds(claim: Claim, verified: Verified, missing: list[Figure]) -> Ruling | None:
    """A proof from upper bounds on the missing figures, or a refutation from lower bounds.

    A figure with an upper bound is a depth or a diameter of a polytope that is no point, so it is
    not 0.
    """
    from_above = {f: range(bound, 0, -1) for f, bound in upper_bounds(verified.facts).items()}
    for ranges, truth in (from_above, True), (open_ranges(verified.facts), False):
        if all(figure in ranges for figure in missing):
            possible = {figure: ranges[figure] for figure in missing}
            decision = _for_all_values(claim, _by_name(verified), possible, truth)
            bounds = {figure: values[0] for figure, values in possible.items()}
            return None if decision is None else Ruling(claim, decision, bounds=bounds)
    return None


def _for_all_values(
    claim: Claim, known: dict[str, Value], possible: dict[Figure, range], truth: bool
) -> Decision | None:
    """A decision, if the claim has this truth for all possible values. It is that for the last of
    them, so a side that depends on a bounded figure is no fact."""
    if prod(map(len, possible.values())) > _MOST_CASES:
        return None
    names, decision = [figure.key for figure in possible], None
    for values in product(*possible.values()):
        try:
            decision = decide(claim, known | dict(zip(names, values, strict=True)))
        except InputError:  # it is undefined for a value that may not be the true one
            return None
        if decision.truth is not truth:
            return None
    return decision
