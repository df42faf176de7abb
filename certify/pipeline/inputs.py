"""Comparing a verified certificate with an input, on witnesses that the builder finds."""

from dataclasses import replace

from certify.audit import inputs
from certify.audit.inputs import Match, Side
from certify.audit.variables import arranged, pair
from certify.audit.verified import Verified, rows_of_object
from certify.checker.facts import Facts, present
from certify.checker.figures import polyhedron_p
from certify.checker.verify import Checker
from certify.format.certificates import users_problem
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.pipeline.answering import Answer
from certify.pipeline.failures import distrusting, reporting
from certify.pipeline.isolation import isolated
from certify.pipeline.polyhedra import facts_with


def with_input(found: Answer, given: Problem, checker: Checker) -> Answer:
    """The answer with its match. A certificate about another polyhedron is a RejectedError."""
    certificate, facts = found.certificate, found.verified.facts
    with reporting(certificate), distrusting(certificate.kind):
        match = _match(users_problem(certificate), facts, given, checker)
    return replace(found, verified=Verified(facts, match))


def _match(own: Problem, facts: Facts, given: Problem, checker: Checker) -> Match:
    pairing = pair(own.variables, given.variables, inputs.OWN, inputs.INPUT)
    paired = arranged(given, pairing.places)
    match = Match(given, own.variables, pairing, same_numbers=True)
    if own.points and inputs.same_generators(own, paired):
        return match
    if facts.program is not None:
        inputs.check_same_objective(own, paired)

    own_side = Side(own, _own_rows(own, facts, checker))
    given_side = Side(paired, _rows(paired, checker) if paired.points else paired)
    same_rows = inputs.same_rows(own_side.rows, given_side.rows)
    comparison, answer = None, None if facts.program is None else facts.program.answer
    if not same_rows:
        from certify.builder.planning.proposals import propose_for_input

        copies = isolated(own_side.rows), isolated(given_side.rows), isolated(answer)
        comparison, answer = propose_for_input(*copies)
    inputs.check_same_polyhedron(own_side, given_side, comparison)

    match = replace(match, same_numbers=same_rows and not own.points and not paired.points)
    if facts.program is not None:
        on_input = inputs.program_on_rows(facts, given_side.rows, present(answer))
        return replace(match, program=on_input)
    p = polyhedron_p(facts)
    has_these_rows = match.same_numbers and facts.extension is None
    if p is None or paired.points or has_these_rows:
        return match
    return replace(match, polyhedron=inputs.polyhedron_on_rows(p, paired))


def _own_rows(own: Problem, facts: Facts, checker: Checker) -> Problem:
    """Rows for the certificate's P. Points come with rows, or the checker has found them. Only
    for a span must they be found now."""
    if own.b or not own.points:
        return own
    return _rows(own, checker) if facts.polyhedron is None else rows_of_object(facts)


def _rows(points: Problem, checker: Checker) -> Problem:
    return rows_of_object(facts_with(Figure.FACETS, points, checker))
