"""The answer to a linear program, or whether rows have a solution, on the user's own rows.

See "Linear programs" in docs/mathematics.md.
"""

from certify.checker.arithmetic.inequalities import LinearSystem, sparse
from certify.checker.arithmetic.linear import dot, to_maximize
from certify.checker.facts import Facts, Optimum, ProgramFacts
from certify.checker.kinds.phases import check_phases
from certify.checker.problems.shape import sparse_system
from certify.checker.rules import reject, require_length
from certify.format import numbers
from certify.format.certificates import (
    Answer,
    Feasibility,
    Infeasible,
    Lp,
    Optimal,
    Unbounded,
)
from certify.format.problem import Objective, Vector


def check_lp(certificate: Lp) -> Facts:
    """Establishes the program's outcome, and its phases if they are recorded."""
    problem, answer, steps = certificate.problem, certificate.answer, certificate.steps
    system, objective = sparse_system(problem), problem.objective
    if objective is None or problem.points:
        reject("shape", "a linear program has an objective, and rows in place of points")
    optimum = check_answer(system, objective, answer)
    phases = None if steps is None else check_phases(problem, to_maximize(objective), answer, steps)
    program = ProgramFacts(answer, phases)
    return Facts(name="P", problem=problem, objective=objective, optimum=optimum, program=program)


def check_feasibility(certificate: Feasibility) -> Facts:
    """Establishes a solution of the rows, or that they have none."""
    problem, point, multipliers = certificate.problem, certificate.point, certificate.multipliers
    system = sparse_system(problem)
    if problem.points:
        reject("shape", "a feasibility certificate has rows in place of points")
    if point is None:
        contradiction = system.require_contradiction(multipliers, "farkas")
        return Facts(name="P", problem=problem, contradiction=contradiction)
    require_length("the multipliers beside a point", len(multipliers), 0)
    _check_feasible(system, point)
    return Facts(name="P", problem=problem, point=point)


def check_answer(system: LinearSystem, objective: Objective, answer: Answer) -> Optimum:
    """Establishes the outcome of optimising over the system's solutions."""
    if isinstance(answer, Infeasible):
        contradiction = system.require_contradiction(answer.multipliers, "farkas")
        return Optimum("infeasible", contradiction=contradiction.bound)
    _check_feasible(system, answer.point)
    if isinstance(answer, Optimal):
        return _check_optimal(system, objective, answer)
    return _check_unbounded(system, objective, answer)


def _check_feasible(system: LinearSystem, point: Vector) -> None:
    violation = system.violation(point)
    if violation:
        reject("primal", f"at the point, {violation}")


def _check_optimal(system: LinearSystem, objective: Objective, answer: Optimal) -> Optimum:
    """Weak duality: the rows imply that no point is better than the feasible one."""
    c = to_maximize(objective)
    no_better = sparse([*c, dot(c, answer.point)])
    system.require_implied(no_better, answer.multipliers, "dual", "the bound")
    return Optimum("optimal", value=dot(objective.c, answer.point))


def _check_unbounded(system: LinearSystem, objective: Objective, answer: Unbounded) -> Optimum:
    """Along the ray no row loses slack, and the objective improves."""
    violation = system.violation(answer.ray, weight=0)
    if violation:
        reject("ray", f"along the ray, {violation}")
    if dot(to_maximize(objective), answer.ray) <= 0:
        rate = numbers.exact(dot(objective.c, answer.ray))
        reject("ray", f"along the ray, the objective changes by {rate}")
    return Optimum("unbounded", ray=answer.ray)
