"""The entry: put what certify has verified to the checker that is proved in Coq."""

from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Literal

from certify.audit.findings import Finding
from certify.audit.verified import Verified
from certify.format.certificates import AnyCertificate
from certify.format.errors import LimitError
from certify.proved.parts import Part, parts
from certify.proved.program import Refusal, Unavailable, ask, find_program

SHOWN = 120  # characters of a line on which the two checkers differ


@dataclass(frozen=True)
class Confirmation:
    """The `findings` that the program proved. There are some only if the status is "confirmed".
    `cause` is the error that the run ended in, if any."""

    status: Literal["confirmed", "disagrees", "missing", "not covered"]
    findings: list[Finding] = field(default_factory=list)
    cause: str | None = None


def confirm(certificate: AnyCertificate, verified: Verified) -> Confirmation:
    """`verified` has the facts that the exact rules established for the certificate."""
    try:
        covered = parts(certificate, verified)
        if not covered:
            return Confirmation("not covered")
        program = find_program()
        for part in covered:
            _require_proved(program, part)
    except Refusal as refusal:
        return Confirmation("disagrees", cause=str(refusal))
    except Unavailable as error:
        return Confirmation("missing", cause=str(error))
    except LimitError as error:
        return Confirmation("not covered", cause=str(error))
    findings: list[Finding] = []
    for part in covered:
        findings += [finding for finding in part.findings if finding not in findings]
    return Confirmation("confirmed", findings)


def _require_proved(program: str, part: Part) -> None:
    """The program proves the part's question, and prints just the claim that the facts make."""
    for theirs, ours in zip_longest(ask(program, part.question), part.own, fillvalue=""):
        if theirs != ours:
            raise Refusal(
                f"the proved checker prints {_shortened(theirs)!r} where certify has "
                f"{_shortened(ours)!r}"
            )


def _shortened(line: str) -> str:
    return line if len(line) <= SHOWN else line[:SHOWN] + "…"
