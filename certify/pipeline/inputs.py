"""Comparing a verified certificate with an input, on witnesses that the builder finds."""

from msgspec.structs import replace

from certify.audit import inputs
from certify.audit.inputs import Match, Side
from certify.audit.variables import arranged, pair
from certify.audit.verified import Verified, rows_of_object
from certify.checker.facts import Facts
from certify.checker.verify import Checker
from certify.format.certificates import Answer as LpAnswer
from certify.format.certificates import users_problem
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.pipeline.answering import Answer
from certify.pipeline.failures import building, distrusting, reporting
from certify.pipeline.isolation import isolated
from certify.pipeline.polyhedra import facts_with


def with_input(found: Answer, given: Problem, checker: Checker) -> Answer:
    """The answer with its match. A certificate about another polyhedron is a RejectedError."""
    certificate, facts = found.certificate, found.verified.facts
    with reporting(certificate), distrusting(certificate.kind):
        match = _match(users_problem(certificate), facts, given, checker)
    return replace(found, verified=Verified(facts, match))


def _match(own: Problem, facts: Facts, given: Problem, checker: Checker) -> Match:
    """Establishes that the input is the certificate's P, which the problem `own` gives."""
    pairing = pair(own.variables, given.variables, inputs.OWN, inputs.INPUT)
    paired = arranged(given, pairing.places)
    if own.points and inputs.same_generators(own, paired):
        return Match(given, own.variables, pairing, same_numbers=True)
    if facts.program is not None:
        inputs.check_same_objective(own, paired)
    own_side = Side(own, _own_rows(own, facts, checker))
    given_side = Side(paired, _rows(paired, checker) if paired.points else paired)
    same_rows = inputs.same_rows(own_side.rows, given_side.rows)
    answer = None if facts.program is None else facts.program.answer
    if not same_rows:
        answer = _prove_same(own_side, given_side, answer)

    same_numbers = same_rows and not own.points and not paired.points
    match = Match(given, own.variables, pairing, same_numbers)
    return inputs.carried_over(match, facts, given_side, answer)


def _prove_same(own: Side, given: Side, answer: LpAnswer | None) -> LpAnswer | None:
    """Establishes that both have the same solutions. Returns the builder's word on what a program's
    `answer` becomes on the input's rows."""
    from certify.builder.planning.proposals import propose_for_input

    with building():
        witness = propose_for_input(isolated(own.rows), isolated(given.rows), isolated(answer))
    inputs.check_same_polyhedron(own, given, witness.comparison)
    return witness.answer


def _own_rows(own: Problem, facts: Facts, checker: Checker) -> Problem:
    """Rows for the certificate's P."""
    if own.b or not own.points:  # they are in the certificate
        return own
    if facts.polyhedron is not None:  # the checker has found them
        return rows_of_object(facts)
    return _rows(own, checker)  # a span has none


def _rows(points: Problem, checker: Checker) -> Problem:
    return rows_of_object(facts_with(Figure.FACETS, points, checker))
