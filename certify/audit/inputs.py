"""Whether a verified certificate is about the polyhedron of an input, however that is written."""

from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from certify.audit.variables import Pairing
from certify.checker.comparisons.differences import refute_equality
from certify.checker.facts import ComparisonFacts, Facts, present
from certify.checker.figures import polyhedron_p
from certify.checker.kinds.lp import check_answer
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.problems.shape import dense_system, sparse_system
from certify.checker.rules import refute
from certify.format.certificates import Answer
from certify.format.errors import LimitError
from certify.format.problem import Problem

INPUT, OWN = "the input", "the certificate's polyhedron"


class Match(Struct, frozen=True):
    """The certificate's P is the polyhedron of the problem `given`.

    `same_numbers` says that both list the same rows, or the same points, in the same order.
    `polyhedron` is P on the input's rows, if it has rows and P's facets are known. `program` has
    a linear program's answer on the input's rows. Of a comparison or an image, `side` says which
    of the two polyhedra the input is.
    """

    given: Problem
    own_variables: list[str]
    pairing: Pairing
    same_numbers: bool
    polyhedron: Polyhedron | None = None
    program: Facts | None = None
    side: Literal["A", "B", "P"] | None = None


def same_rows(one: Problem, two: Problem) -> bool:
    return one.b == two.b and one.equations == two.equations and one.terms() == two.terms()


def same_generators(one: Problem, two: Problem) -> bool:
    return one.points == two.points and one.rays == two.rays and one.lines == two.lines


def require_equal(
    found: ComparisonFacts, own: Problem, given: Problem, limit: str, *, own_is_a: bool
) -> None:
    """Establishes that the two polyhedra of a comparison are the same: that of the certificate's
    problem `own`, and the input's. A point of just one is a Refutation. `limit` is the builder's
    word on why an inclusion is left open."""
    sides = [(OWN, own), (INPUT, given)] if own_is_a else [(INPUT, given), (OWN, own)]
    a, b = (
        replace(shadow, name=name, problem=problem)
        for shadow, (name, problem) in zip((found.a, found.b), sides, strict=True)
    )
    for inclusion, inner, outer in (found.inside, a, b), (found.covers, b, a):
        if inclusion is not None and inclusion.difference is not None:
            refute_equality(inclusion.difference, inner, outer, own.variables)
    if found.inside is None or found.covers is None:
        raise LimitError(limit or "the comparison with the input leaves an inclusion open")


def check_same_objective(own: Problem, given: Problem) -> None:
    """Establishes that the input has the objective of the certificate's linear program."""
    if given.objective != own.objective:
        difference = _difference_in_objective(own, given)
        refute("same-polytope", f"the input's objective is not the certificate's: {difference}")


def _difference_in_objective(own: Problem, given: Problem) -> str:
    theirs, ours = given.objective, own.objective
    if theirs is None or ours is None:
        return "there is none"
    if theirs.sense != ours.sense:
        return f"the sense is {theirs.sense}, not {ours.sense}"
    if theirs.constant != ours.constant:
        return f"the constant is {theirs.constant}, not {ours.constant}"
    j = next(j for j, entry in enumerate(ours.c) if entry != theirs.c[j])
    return f"the coefficient of {own.variables[j]} is {theirs.c[j]}, not {ours.c[j]}"


def carried_over(match: Match, facts: Facts, given: Problem, answer: Answer | None) -> Match:
    """The match, with what the facts say of P's rows said of the input's: a program's answer, or
    which rows are facets. The facts of an extension have Q's rows, and never the input's."""
    if facts.program is not None:
        on_input = facts if given.points else _program_on_rows(facts, given, present(answer))
        return replace(match, program=on_input)
    p = polyhedron_p(facts)
    has_these_rows = match.same_numbers and facts.extension is None
    if p is None or given.points or has_these_rows:
        return match
    return replace(match, polyhedron=polyhedron_on_rows(p, given))


def _program_on_rows(facts: Facts, rows: Problem, answer: Answer) -> Facts:
    """A program's facts on other rows with the same solutions. Its answer is checked anew."""
    optimum = check_answer(sparse_system(rows), present(facts.objective), answer)
    program = replace(present(facts.program), answer=answer)
    return replace(facts, problem=rows, optimum=optimum, program=program)


def polyhedron_on_rows(p: Polyhedron, rows: Problem) -> Polyhedron:
    """P on other rows with the same solutions."""
    return p.on_rows(dense_system(rows))
