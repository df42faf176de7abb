"""Comparing a verified certificate with an input, by the one comparison."""

from msgspec.structs import replace

from certify.audit import inputs
from certify.audit.inputs import Match
from certify.audit.question import ComparisonQuestion
from certify.audit.variables import arranged, pair
from certify.audit.verified import Verified, rows_of_object
from certify.checker.facts import ComparisonFacts, Facts, present
from certify.checker.rules import Refutation
from certify.checker.verify import Checker
from certify.format.certificates import Answer as LpAnswer
from certify.format.certificates import users_problem
from certify.format.problem import Problem
from certify.pipeline.answering import Answer, answer
from certify.pipeline.failures import building, distrusting, reporting
from certify.pipeline.isolation import isolated


def with_input(found: Answer, given: Problem, checker: Checker) -> Answer:
    """The answer with its match. A certificate about another polyhedron is a RejectedError."""
    certificate, facts = found.certificate, found.verified.facts
    with reporting(certificate), distrusting(certificate.kind):
        two = facts.comparison or facts.image
        if two is None:
            match = _match(users_problem(certificate), facts, given, checker)
        else:
            match = _match_of_either(two, facts, given, checker)
    return replace(found, verified=Verified(facts, match))


def _match_of_either(two: ComparisonFacts, facts: Facts, given: Problem, checker: Checker) -> Match:
    """Establishes that the input is A, or else the other polyhedron. If it is neither, the
    Refutation is about A, unless only the other has as many variables as the input."""
    sides = [("A", two.a.problem), ("B" if facts.image is None else "P", two.b.problem)]
    fitting = [side for side in sides if len(side[1].variables) == len(given.variables)]
    refutations = []
    for name, own in sorted(fitting or sides, key=lambda side: not _is_copy(side[1], given)):
        try:
            match = _match(
                own, facts if name == "P" else Facts(name="P", problem=own), given, checker
            )
            return replace(match, side=name)
        except Refutation as refutation:
            message = f"compared with {name}, {refutation.message}"
            refutations.append(Refutation(refutation.rule, message))
    raise refutations[0]


def _is_copy(own: Problem, given: Problem) -> bool:
    """Whether both list the same points, or the same rows."""
    if own.points or given.points:
        return inputs.same_generators(own, given)
    return inputs.same_rows(own, given)


def _match(own: Problem, facts: Facts, given: Problem, checker: Checker) -> Match:
    """Establishes that the input is the certificate's P, which the problem `own` gives."""
    pairing = pair(own.variables, given.variables, inputs.OWN, inputs.INPUT)
    paired = arranged(given, pairing.places)
    match = Match(given, own.variables, pairing, same_numbers=_is_copy(own, paired))
    program = facts.program
    if program is not None:
        inputs.check_same_objective(own, paired)
    on_input = None if program is None else program.answer
    if not match.same_numbers:
        found = _prove_same(own, facts, paired, checker)
        if on_input is not None and not paired.points:
            on_input = _carried_over(on_input, own, found)
    return inputs.carried_over(match, facts, paired, on_input)


def _prove_same(own: Problem, facts: Facts, given: Problem, checker: Checker) -> ComparisonFacts:
    """A is never enumerated, so rows take its place: the input's, or else those of P."""
    a, b = given, _by_rows_if_known(own, facts)
    if given.points:
        a, b = b, a
    found = answer(ComparisonQuestion(a, None, b), checker)
    comparison = present(found.verified.facts.comparison)
    inputs.require_equal(comparison, own, given, found.limit, own_is_a=bool(given.points))
    return comparison


def _by_rows_if_known(own: Problem, facts: Facts) -> Problem:
    """The certificate's P. The checker has tied any rows beside its points to them."""
    if not own.points or not (own.b or facts.polyhedron):
        return own
    return replace(own if own.b else rows_of_object(facts), points=[], rays=[], lines=[])


def _carried_over(own_answer: LpAnswer, own: Problem, found: ComparisonFacts) -> LpAnswer:
    """The builder's word on what a program's answer becomes on the input's rows."""
    from certify.builder.comparisons.answers import carry_over

    with building():
        witness = present(found.inside).witness
        return carry_over(isolated(own_answer), isolated(own), isolated(witness))
