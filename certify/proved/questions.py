"""From a report's findings to the claims that say the same, each with its hints."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from certify.audit.findings import Finding, ProgramOutcome, ProgramWitness
from certify.audit.stating.optima import program_on_users_rows
from certify.audit.verified import Verified
from certify.format.certificates import AnyCertificate
from certify.format.errors import LimitError
from certify.proved import language as coq
from certify.proved.hints.claims import Hints
from certify.proved.hints.clues import clues_for, lists_by_orbits, span_clues_in
from certify.proved.hints.comparisons import ComparisonHints
from certify.proved.hints.evidence import evidence_for
from certify.proved.hints.spans import without_facets
from certify.proved.hints.trees import NO_HINT, Hint
from certify.proved.meaning import meaning
from certify.proved.meaning.programs import claim_on_rows, program_claim
from certify.proved.meaning.subjects import AnySubject, Pair, Program, Statement, Subject, Subjects


@dataclass(frozen=True)
class Question:
    """A claim about what is called `name`, in these variables. A comparison's second polyhedron
    has its own."""

    name: str
    variables: list[str]
    claim: coq.Claim
    hint: Hint
    second_variables: list[str] | None = None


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
    asked: dict[AnySubject, Question] = {}
    for subject, wanted in _by_subject(meanings).items():
        try:
            asked[subject] = _question(subject, wanted, verified, certificate, limits)
        except LimitError as error:
            limits.append(str(error))

    findings = [
        finding
        for finding, statements in meanings
        if asked and all(_is_claimed(statement, asked) for statement in statements)
    ]
    return Questions(list(asked.values()), findings, limits[0] if limits else None)


def _question(
    subject: AnySubject,
    wanted: list[Any],
    verified: Verified,
    certificate: AnyCertificate,
    limits: list[str],
) -> Question:
    """`wanted` has what statements say of such a subject. Whatever is left out adds to `limits`."""
    if isinstance(subject, Program):
        (outcome,) = wanted
        claim = claim_on_rows(subject.problem, [], outcome)
        return Question(subject.name, subject.problem.variables, claim, NO_HINT)
    if isinstance(subject, Pair):
        return _about_pair(subject, wanted, certificate, limits)
    hints = _hints(subject, wanted, verified, certificate, limits)
    limits += hints.limits
    polyhedron = coq.Polyhedron(len(subject.variables), subject.given, hints.facts)
    return Question(subject.name, subject.variables, polyhedron, hints.hint)


def _hints(
    subject: Subject,
    wanted: list[coq.Fact],
    verified: Verified,
    certificate: AnyCertificate,
    limits: list[str],
) -> Hints:
    """If orbits gave more facets than a double description can confirm, the points may still show
    some of the facts."""
    clues = clues_for(subject, verified, certificate) or span_clues_in(certificate)
    try:
        return Hints(subject.given, wanted, clues)
    except LimitError as error:
        if not (isinstance(subject.given, coq.Generators) and lists_by_orbits(certificate)):
            raise
        limits.append(str(error))
    return Hints(subject.given, *without_facets(verified.facts.problem, wanted))


def _about_pair(
    pair: Pair, relations: list[coq.Relation], certificate: AnyCertificate, limits: list[str]
) -> Question:
    n, m = len(pair.variables), len(pair.second_variables)
    wanted = coq.Comparison(n, pair.first, pair.map, m, pair.second, relations)
    hints = ComparisonHints(wanted, [evidence_for(pair, each, certificate) for each in relations])
    limits += hints.limits
    return Question(pair.name, pair.variables, hints.claim, hints.hint, pair.second_variables)


def _is_claimed(statement: Statement, asked: dict[AnySubject, Question]) -> bool:
    if statement.subject not in asked:
        return False
    claim = asked[statement.subject].claim
    if isinstance(claim, coq.Program):
        return statement.fact == claim.outcome
    return statement.fact in (claim.facts if isinstance(claim, coq.Polyhedron) else claim.relations)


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


def _by_subject(
    meanings: list[tuple[Finding, list[Statement]]],
) -> dict[AnySubject, list[coq.Term]]:
    """Each fact once."""
    facts: dict[AnySubject, list[coq.Term]] = defaultdict(list)
    for _, statements in meanings:
        for subject, fact in statements:
            if fact not in facts[subject]:
                facts[subject].append(fact)
    return facts
