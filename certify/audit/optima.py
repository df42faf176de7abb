"""The optimal points that `solve` shows beside its certificate's value."""

from msgspec import Struct

from certify.checker.arithmetic.linear import dot
from certify.checker.facts import Facts, present
from certify.checker.problems.shape import sparse_system
from certify.format.certificates import Optimal
from certify.format.problem import Problem, SparseRows, Vector


class Solutions(Struct, frozen=True):
    """An optimal point, or without an optimum a feasible one; and perhaps another optimal point."""

    point: Vector
    other: Vector | None = None


def is_another_optimum(facts: Facts, point: Vector) -> bool:
    """Whether the point is feasible for a program, as good as its answer's, and not the same."""
    answer, objective = present(facts.program).answer, present(facts.objective)
    if not isinstance(answer, Optimal) or len(point) != len(answer.point) or point == answer.point:
        return False
    is_as_good = dot(objective.c, point) == present(facts.optimum).value
    changed = {
        j for j, (old, new) in enumerate(zip(answer.point, point, strict=True), 1) if old != new
    }
    return is_as_good and sparse_system(_rows_with(changed, facts.problem)).violation(point) is None


def _rows_with(variables: set[int], problem: Problem) -> Problem:
    """Just the rows that hold one of the variables. The others keep the slacks that they have at
    the answer's point, which is feasible."""
    all_terms, all_equations = problem.terms(), set(problem.equations)
    kept = [k for k, terms in enumerate(all_terms) if any(j in variables for j, _ in terms)]
    A = SparseRows(len(problem.variables), [all_terms[k] for k in kept])
    equations = [number for number, k in enumerate(kept, 1) if k + 1 in all_equations]
    return Problem(problem.variables, A, [problem.b[k] for k in kept], equations)


def among_generators(facts: Facts) -> Solutions:
    """For a list of points. The optimum is the only one unless a second point reaches it, or the
    objective is level along a ray or a line."""
    problem, c, value = facts.problem, present(facts.objective).c, present(facts.optimum).value
    if value is None:
        return Solutions(problem.points[0])
    first, *others = [point for point in problem.points if dot(c, point) == value]
    for direction in problem.rays + problem.lines:
        if dot(c, direction) == 0:
            others.append([x + step for x, step in zip(first, direction, strict=True)])
    return Solutions(first, next((point for point in others if point != first), None))
