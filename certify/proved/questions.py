"""From a report's findings to the claims that say the same, each with its hints."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from certify.audit.findings import Finding, ProgramOutcome, ProgramWitness
from certify.audit.stating.optima import program_on_users_rows
from certify.audit.verified import Verified
from certify.format.certificates import AnyCertificate
from certify.format.errors import LimitError
from certify.proved import language as coq
from certify.proved.hints.claims import Hints
from certify.proved.hints.clues import clues_for
from certify.proved.hints.trees import NO_HINT, Hint
from certify.proved.meaning import meaning
from certify.proved.meaning.programs import program_claim
from certify.proved.meaning.subjects import Statement, Subject, Subjects


@dataclass(frozen=True)
class Question:
    """A claim about what is called `name`, in these variables."""

    name: str
    variables: list[str]
    claim: coq.Claim
    hint: Hint


@dataclass(frozen=True)
class Questions:
    """Once all of `asked` are proved, so are the `findings`. `limit` is the first one that kept
    some other finding from being asked."""

    asked: list[Question]
    findings: list[Finding]
    limit: str | None = None


def questions_for(
    stated: Sequence[Finding], verified: Verified, certificate: AnyCertificate
) -> Questions:
    if verified.facts.program is not None:
        return _about_program(stated, verified)
    limits: list[str] = []
    meanings = list(_meanings(stated, Subjects(verified), limits))
    asked = []
    for subject, facts in _by_subject(meanings).items():
        try:
            hints = Hints(subject.given, facts, clues_for(subject, verified, certificate))
        except LimitError as error:
            limits.append(str(error))
            continue
        limits += hints.limits
        claim = coq.Polyhedron(len(subject.variables), subject.given, hints.facts)
        asked.append((subject, Question(subject.name, subject.variables, claim, hints.hint)))

    claimed = {subject: question.claim for subject, question in asked}
    findings = [
        finding
        for finding, statements in meanings
        if claimed and all(_is_claimed(statement, claimed) for statement in statements)
    ]
    return Questions([question for _, question in asked], findings, limits[0] if limits else None)


def _about_program(stated: Sequence[Finding], verified: Verified) -> Questions:
    facts = program_on_users_rows(verified)
    question = Question("the program", facts.problem.variables, program_claim(facts), NO_HINT)
    findings: list[Finding] = [f for f in stated if isinstance(f, ProgramOutcome | ProgramWitness)]
    return Questions([question], findings)


def _meanings(
    stated: Sequence[Finding], subjects: Subjects, limits: list[str]
) -> Iterator[tuple[Finding, list[Statement]]]:
    """Each finding that Statement.v has words for. One that is too long adds to the `limits`."""
    for finding in stated:
        try:
            statements = meaning(finding, subjects)
        except LimitError as error:
            limits.append(str(error))
            continue
        if statements is not None:
            yield finding, statements


def _by_subject(meanings: list[tuple[Finding, list[Statement]]]) -> dict[Subject, list[coq.Fact]]:
    """Each fact once."""
    facts: dict[Subject, list[coq.Fact]] = defaultdict(list)
    for _, statements in meanings:
        for subject, fact in statements:
            if fact not in facts[subject]:
                facts[subject].append(fact)
    return facts


def _is_claimed(statement: Statement, claimed: dict[Subject, coq.Claim]) -> bool:
    claim = claimed.get(statement.subject)
    return isinstance(claim, coq.Polyhedron) and statement.fact in claim.facts
