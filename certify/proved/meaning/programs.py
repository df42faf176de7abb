"""The claim that a linear program has its outcome, by the witnesses that the report lists."""

from collections.abc import Iterable

from flint import fmpq

from certify.checker.arithmetic.linear import to_maximize
from certify.checker.facts import Facts, present
from certify.format.certificates import Infeasible, Optimal
from certify.format.problem import Vector
from certify.proved import language as coq


def program_claim(facts: Facts) -> coq.Program:
    problem, objective = facts.problem, present(facts.objective)
    equations = set(problem.equations)
    rows = [
        (coq.SparseEqual if number in equations else coq.SparseAtMost)(_entries(terms), bound)
        for number, (terms, bound) in enumerate(zip(problem.terms(), problem.b, strict=True), 1)
    ]
    c = _sparse(to_maximize(objective))
    return coq.Program(len(problem.variables), rows, c, _outcome(facts))


def _outcome(facts: Facts) -> coq.Optimal | coq.Infeasible | coq.WithoutEnd:
    answer, optimum = present(facts.program).answer, present(facts.optimum)
    if isinstance(answer, Infeasible):
        return coq.Infeasible(_entries(answer.multipliers), present(optimum.contradiction))
    if isinstance(answer, Optimal):
        value = present(optimum.value)
        gain = value if present(facts.objective).sense == "maximize" else -value
        return coq.Optimal(gain, _sparse(answer.point), _entries(answer.multipliers))
    return coq.WithoutEnd(_sparse(answer.point), _sparse(answer.ray))


def _entries(pairs: Iterable[tuple[int, fmpq]]) -> list[coq.Entry]:
    return [coq.Entry(position, value) for position, value in pairs if value]


def _sparse(vector: Vector) -> list[coq.Entry]:
    return _entries(enumerate(vector, 1))
