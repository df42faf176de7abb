"""The claim that a linear program has its outcome, by the witnesses that the report lists."""

from collections.abc import Iterable

from flint import fmpq

from certify.checker.arithmetic.linear import to_maximize
from certify.checker.facts import Facts, present
from certify.format.certificates import Infeasible, Optimal
from certify.format.problem import Problem, Vector
from certify.proved import language as coq


def program_claim(facts: Facts) -> coq.Program:
    return claim_on_rows(facts.problem, to_maximize(present(facts.objective)), _outcome(facts))


def claim_on_rows(problem: Problem, c: Vector, outcome: coq.Outcome) -> coq.Program:
    equations = set(problem.equations)
    rows = [
        (coq.SparseEqual if number in equations else coq.SparseAtMost)(entries(terms), bound)
        for number, (terms, bound) in enumerate(zip(problem.terms(), problem.b, strict=True), 1)
    ]
    return coq.Program(len(problem.variables), rows, sparse_entries(c), outcome)


def _outcome(facts: Facts) -> coq.Outcome:
    answer, optimum = present(facts.program).answer, present(facts.optimum)
    if isinstance(answer, Infeasible):
        return coq.Infeasible(entries(answer.multipliers), present(optimum.contradiction))
    if isinstance(answer, Optimal):
        value = present(optimum.value)
        gain = value if present(facts.objective).sense == "maximize" else -value
        return coq.Optimal(gain, sparse_entries(answer.point), entries(answer.multipliers))
    return coq.WithoutEnd(sparse_entries(answer.point), sparse_entries(answer.ray))


def entries(pairs: Iterable[tuple[int, fmpq]]) -> list[coq.Entry]:
    return [coq.Entry(position, value) for position, value in pairs if value]


def sparse_entries(vector: Vector) -> list[coq.Entry]:
    return entries(enumerate(vector, 1))
