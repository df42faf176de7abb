"""A linear program's answer on other rows with the same solutions."""

from collections import defaultdict

from flint import fmpq
from msgspec.structs import replace

from certify.builder.presolve.inequalities import sides
from certify.format.certificates import (
    Answer,
    ByContradiction,
    ByRows,
    Inclusion,
    Infeasible,
    Unbounded,
)
from certify.format.problem import Problem


def carry_over(answer: Answer, problem: Problem, witness: Inclusion) -> Answer:
    """The witness shows that the solutions of the other rows are solutions of `problem`."""
    if isinstance(witness, ByContradiction):
        return Infeasible(witness.multipliers)
    if isinstance(answer, Unbounded) or not isinstance(witness, ByRows):
        return answer
    derived = dict(zip(sides(problem), witness.combinations, strict=True))
    total: dict[int, fmpq] = defaultdict(fmpq)
    for row, y in answer.multipliers:
        for number, weight in derived[row, 1 if y >= 0 else -1]:
            total[number] += abs(y) * weight
    return replace(answer, multipliers=sorted((row, y) for row, y in total.items() if y))
