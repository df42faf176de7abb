"""The findings on how a polyhedron is written."""

from msgspec.structs import replace

from certify.audit import findings as f
from certify.checker.facts import present
from certify.checker.figures import polyhedron_p
from certify.checker.problems.polyhedron import Polyhedron
from certify.format.problem import Vector
from certify.format.references import Owner
from certify.proved import language as coq
from certify.proved.meaning.comparisons import same_as_input
from certify.proved.meaning.single import Meaning, about, meaning
from certify.proved.meaning.subjects import Statement, Subject, Subjects, description, rows


def _own(subjects: Subjects) -> Subject:
    """The polyhedron that the certificate's problem gives: P, or somebody's Q."""
    facts = subjects.verified.facts
    return subjects.named(facts.name if facts.rock is None else "P")


def _numbered(owner: Owner, subjects: Subjects) -> tuple[Subject, Polyhedron, list[int]]:
    """Whom the rows in this numbering describe, the rows, and those written as equations."""
    if owner is Owner.INPUT:
        match = present(subjects.verified.match)
        return subjects.p, present(match.polyhedron), match.given.equations
    subject, problem = _own(subjects), subjects.verified.facts.problem
    polyhedron = present(subject.believed)
    declared = problem.equations if problem.b else sorted(polyhedron.system.equations)
    return subject, polyhedron, declared


def _describe(subject: Subject, written: coq.Description) -> list[Statement]:
    """There is nothing to prove if the claim is about these very numbers."""
    return [] if written == subject.given else about(subject, coq.SameAs(written))


@meaning.register
def _generated(finding: f.Generated, subjects: Subjects) -> Meaning:
    subject, found, equations = _numbered(Owner.FOUND, subjects)
    return about(subject, coq.SameAs(rows(found.system, equations)))


@meaning.register
def _equations(finding: f.Equations, subjects: Subjects) -> Meaning:
    subject, polyhedron, declared = _numbered(finding.rows.owner, subjects)
    system, tight = polyhedron.system, finding.rows.numbers
    with_equality = coq.SameAs(rows(system, [*declared, *tight]))
    flat = Subject(
        f"the solutions of {finding.rows} as equations",
        subject.variables,
        rows(system, tight, without=system.rows.keys() - set(tight)),
        replace(polyhedron, facets=[]),
    )
    free = coq.Free(variable_numbers(finding.metric.free, polyhedron.variables))
    return (
        _describe(subject, rows(system, declared))
        + about(subject, with_equality)
        + about(flat, free)
    )


def variable_numbers(names: tuple[str, ...], variables: list[str]) -> list[int]:
    wanted = set(names)
    return [number for number, name in enumerate(variables, 1) if name in wanted]


@meaning.register
def _redundant_rows(finding: f.RedundantRows, subjects: Subjects) -> Meaning:
    if not finding.rows.numbers:
        return []
    subject, polyhedron, declared = _numbered(finding.rows.owner, subjects)
    others = rows(polyhedron.system, declared, without=finding.rows.numbers)
    written = rows(polyhedron.system, declared)
    return _describe(subject, written) + about(subject, coq.SameAs(others))


@meaning.register
def _redundant_generators(finding: f.RedundantGenerators, subjects: Subjects) -> Meaning:
    if not finding.points and not finding.rays:
        return []
    problem = subjects.verified.facts.problem
    points = _without(problem.points, finding.points)
    rays = _without(problem.rays, finding.rays or [])
    return about(_own(subjects), coq.SameAs(coq.Generators(points, rays, problem.lines)))


def _without(vectors: list[Vector], numbers: list[int]) -> list[Vector]:
    left_out = set(numbers)
    return [vector for number, vector in enumerate(vectors, 1) if number not in left_out]


@meaning.register
def _about_input(finding: f.AboutInput, subjects: Subjects) -> Meaning:
    return _is_input("P", subjects)


@meaning.register
def _input_is_side(finding: f.InputIsSide, subjects: Subjects) -> Meaning:
    return _is_input(finding.side, subjects)


def _is_input(name: str, subjects: Subjects) -> Meaning:
    if name != "P" or polyhedron_p(subjects.verified.facts) is None:
        return same_as_input(name, subjects)
    return _describe(subjects.p, description(subjects.input))
