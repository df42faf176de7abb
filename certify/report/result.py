"""The outcome of a check, an audit or a solve, for programs and for people."""

import json
from dataclasses import asdict, dataclass, field
from fractions import Fraction
from typing import Any, Literal

from certify.format import numbers
from certify.format.certificates import AnyCertificate
from certify.format.errors import CertifyError

Verdict = Literal["verified", "rejected", "undecided"]
_TRUTH = {True: "true", False: "false", None: "undecided"}


def _fraction(text: str) -> Fraction:
    return numbers.to_fraction(numbers.decode(text))


@dataclass(frozen=True)
class Judgement:
    """A claim, whether it is true (None: undecided), its sides' values, and why."""

    claim: str
    truth: bool | None
    sides: list[str] = field(default_factory=list)
    comparison: str = ""
    explanation: list[str] = field(default_factory=list)


@dataclass(frozen=True, repr=False, eq=False)
class Report:
    """What the checker concluded. It is true in a condition only if the verdict is "verified".

    `facts` holds the derived figures as JSON values, with rationals as strings. `proved` says
    the same in words. `smt` pairs each statement put to z3 with whether z3 confirmed it.
    A rejection has a `reason`, and the name of its `rule` if a certificate broke one.
    """

    verdict: Verdict
    kind: str | None
    facts: dict[str, Any] = field(default_factory=dict)
    proved: list[str] = field(default_factory=list)
    smt: list[tuple[str, bool]] = field(default_factory=list)
    claims: list[Judgement] = field(default_factory=list)
    rule: str | None = None
    reason: str | None = None
    certificate: AnyCertificate | None = None
    warnings: list[str] = field(default_factory=list)
    proved_checker: dict[str, Any] | None = None
    answer: dict[str, dict[str, str]] = field(default_factory=dict)  # a program's, as in the JSON
    notes: list[str] = field(default_factory=list)  # how the input was read
    remarks: list[str] = field(default_factory=list)  # printed before the claims

    def __bool__(self) -> bool:
        return self.verdict == "verified"

    @property
    def value(self) -> Fraction | None:
        """The optimal value of c·x, without the objective's constant."""
        return _fraction(self.facts["value"]) if "value" in self.facts else None

    @property
    def solution(self) -> dict[str, Fraction] | None:
        """A linear program's optimal point (a feasible one, if unbounded), by variable."""
        point = self.answer.get("solution")
        return None if point is None else {name: _fraction(x) for name, x in point.items()}

    @property
    def duals(self) -> dict[int, Fraction] | None:
        """The nonzero multipliers that prove a linear program's optimum, by row number."""
        duals = self.answer.get("duals")
        return None if duals is None else {int(row): _fraction(y) for row, y in duals.items()}

    def to_json(self) -> str:
        """One line of JSON: what `--json` prints."""
        content: dict[str, Any] = {"verdict": self.verdict, "kind": self.kind, "facts": self.facts}
        content |= {key: text for key in ("rule", "reason") if (text := getattr(self, key))}
        content |= {"proved": self.proved, "warnings": self.warnings}
        content["smt"] = [{"statement": title, "confirmed": done} for title, done in self.smt]
        if self.notes:
            content["notes"] = self.notes
        if self.claims:
            content["claims"] = [{**asdict(c), "result": _TRUTH[c.truth]} for c in self.claims]
        if self.proved_checker is not None:
            content["proved_checker"] = self.proved_checker
        return json.dumps(content | self.answer)

    def _findings(self) -> list[str]:
        words = {True: "confirms", False: "leaves unconfirmed"}
        lines = [*self.proved, *(f"z3 {words[done]} that {title}." for title, done in self.smt)]
        second = self.proved_checker or {}
        if second.get("reason") not in (None, self.reason):
            amount = "only a part" if second["covered"] else "nothing"
            lines.append(f"The proved checker confirms {amount}: {second['reason']}.")
        lines += [f"The proved checker confirms: {text}" for text in second.get("covered", [])]
        lines += [f"The proved checker does not cover: {t}" for t in second.get("not_covered", [])]
        return lines + self.notes + self.remarks

    def _judgements(self) -> list[tuple[str, list[str]]]:
        """Each claim's line, and its explanation."""
        found = []
        for claim in self.claims:
            values = f": {claim.comparison}" if claim.comparison else ""
            found.append(
                (f'Claim "{claim.claim}" is {_TRUTH[claim.truth]}{values}', claim.explanation)
            )
        return found

    def __str__(self) -> str:
        """One line for each fact proved, the claims, and last the verdict in capitals."""
        lines = self._findings()
        for judgement, explanation in self._judgements():
            lines += [judgement, *(f"  {line}" for line in explanation)]
        lines.append(self.verdict.upper() + (f": {self.reason}" if self.reason else ""))
        return "\n".join(map(numbers.printable, lines))

    def __repr__(self) -> str:
        keys: tuple[str, ...] = (
            "status",
            "dimension",
            "facets",
            "vertices",
            "depth",
            "diameter",
            "path_length",
        )
        keys += ("inside", "covers")
        bounds = self.facts.get("bounds", ())
        figures = [
            f"{k}{'<=' if k in bounds else '='}{self.facts[k]}" for k in keys if k in self.facts
        ]
        words = [word for word in (self.verdict, self.kind, self.rule) if word]
        return f"<Report: {', '.join(words + figures)}>"

    def _repr_html_(self) -> str:
        from certify.report.pictures.summary import notebook_html

        claims = [judgement for judgement, _ in self._judgements()]
        head = f"{self.kind or ''} {self.reason or ''}"
        return notebook_html(self.verdict, head, self.facts, claims, self._findings())


class RejectedError(CertifyError):
    """Something needed a sound certificate, and the checker's `report` does not grant that."""

    def __init__(self, report: Report) -> None:
        super().__init__(f"the certificate is {report.verdict}: {report.reason}")
        self.report = report

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.report,)
