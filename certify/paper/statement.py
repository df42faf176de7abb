"""One row of the table, and the rows that rest on an instance."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Method = Literal["z3", "sympy", "exact arithmetic"]
Scope = Literal["all values", "instances"]
Outcome = Literal["proved", "confirmed", "refuted", "undecided", "failed"]


@dataclass(frozen=True, slots=True)
class Statement:
    """A statement of the paper, or a mended form of one, and what the computation found.

    The outcome is "proved" for all values, "confirmed" on instances, "refuted" for a misprint
    with its counterexample, "undecided" when a solver gave no answer, and "failed" when the
    computation contradicts what was expected.
    """

    label: str
    text: str
    method: Method
    scope: Scope
    outcome: Outcome
    detail: str


class Finding(NamedTuple):
    """Whether a statement holds on an instance, with the values that show it."""

    holds: bool
    detail: str


def confirmation(label: str, text: str, finding: Finding) -> Statement:
    """The row of a statement that is expected to hold on the instance."""
    outcome: Outcome = "confirmed" if finding.holds else "failed"
    return Statement(label, text, "exact arithmetic", "instances", outcome, finding.detail)


def refutation(label: str, text: str, finding: Finding) -> Statement:
    """The row of a statement to which the instance is expected to be a counterexample."""
    outcome: Outcome = "failed" if finding.holds else "refuted"
    return Statement(label, text, "exact arithmetic", "instances", outcome, finding.detail)
