"""The entry: put what a report states to the checker that is proved in Coq."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from certify.audit.findings import Finding
from certify.audit.verified import Verified
from certify.format.certificates import AnyCertificate
from certify.proved.program import Refusal, Unavailable, find_program, prove
from certify.proved.questions import questions_for


@dataclass(frozen=True)
class Confirmation:
    """The `findings` that the program proved. There are some only if the status is "confirmed".
    `cause` is the error that the run ended in, or else a limit that it met."""

    status: Literal["confirmed", "disagrees", "missing", "not covered"]
    findings: list[Finding] = field(default_factory=list)
    cause: str | None = None


def confirm(
    stated: Sequence[Finding], verified: Verified, certificate: AnyCertificate
) -> Confirmation:
    """`verified` has the facts that the exact rules established for the certificate."""
    try:
        program = find_program()
        questions = questions_for(stated, verified, certificate)
        for question in questions.asked:
            prove(program, question.claim, question.hint)
    except Refusal as refusal:
        return Confirmation("disagrees", cause=str(refusal))
    except Unavailable as error:
        return Confirmation("missing", cause=str(error))
    if not questions.findings:
        return Confirmation("not covered", cause=questions.limit)
    return Confirmation("confirmed", questions.findings, questions.limit)
