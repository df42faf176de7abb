"""The findings on the optimum of an objective, and on the ways to it."""

from collections.abc import Iterator

from msgspec import structs

from certify.audit.findings import (
    Finding,
    FollowsRule,
    ImprovingRay,
    OptimumOn,
    OverAllObjectives,
    PhaseRan,
    PivotPath,
    ProgramOutcome,
    ProgramWitness,
    WorstObjective,
)
from certify.audit.verified import Verified
from certify.checker.facts import Facts, present
from certify.format.certificates import Infeasible
from certify.format.references import Owner


def of_audit(verified: Verified) -> Iterator[Finding]:
    optimum = verified.facts.optimum
    if optimum is not None:
        yield optimum_on(verified)
        if optimum.ray is not None:
            yield ImprovingRay(verified.shown(optimum.ray))


def of_pivots(verified: Verified) -> Iterator[Finding]:
    """Beside an input, the rule still goes by the scale and the order of the certificate's rows."""
    facts, pivots = verified.facts, verified.facts.pivots
    if pivots is None:
        return
    yield PivotPath(facts.name, pivots.objective, pivots.points, pivots.value)
    if pivots.rule is not None:
        owner = Owner.CERTIFICATE if verified.match is not None else verified.owner
        yield FollowsRule(pivots.rule, len(pivots.exchanges), Owner.Q if facts.rock else owner)


def of_worst_case(verified: Verified) -> Iterator[Finding]:
    facts, worst = verified.facts, verified.facts.worst_case
    if worst is None:
        return
    graph = present(facts.graph)
    points = [verified.shown(graph.points[vertex]) for vertex in worst.route]
    yield WorstObjective(facts.name, verified.shown(worst.objective), points)
    yield OverAllObjectives(facts.name, len(points) - 1, worst.is_exact, bool(graph.rays))


def optimum_on(verified: Verified) -> Finding:
    facts, objective = verified.facts, present(verified.facts.objective)
    objective = structs.replace(objective, c=verified.shown(objective.c))
    return OptimumOn(facts.name, objective, present(facts.optimum).value)


def program_on_users_rows(verified: Verified) -> Facts:
    """A program's facts, with the multipliers on the rows of the input if there is one."""
    return verified.facts if verified.match is None else present(verified.match.program)


def program_outcome(facts: Facts) -> Finding:
    optimum = present(facts.optimum)
    return ProgramOutcome(present(facts.objective), optimum.status, optimum.value)


def of_program(verified: Verified) -> Iterator[Finding]:
    facts = program_on_users_rows(verified)
    program, optimum = present(facts.program), present(facts.optimum)
    yield program_outcome(facts)
    rows = len(program.answer.multipliers) if isinstance(program.answer, Infeasible) else 0
    yield ProgramWitness(optimum.status, rows, optimum.contradiction)
    for phase in program.phases or []:
        yield PhaseRan(phase)
