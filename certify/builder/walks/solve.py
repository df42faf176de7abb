"""Solving a linear program: directly, or by the paper's reduction to rock extensions."""

from collections.abc import Callable, Mapping
from random import Random

from flint import fmpq, fmpz

from certify.builder import limits, linear
from certify.builder.lp import direct
from certify.builder.lp.program import program_of
from certify.builder.lp.solver import Contradiction, Optimum, Ray, Result
from certify.builder.presolve.inequalities import Inequalities
from certify.builder.rocks import paper, tower
from certify.builder.system import System
from certify.builder.walks.phases import run_phase
from certify.builder.walks.pivoting import DegenerateError, RockRule
from certify.format.certificates import (
    Answer,
    Combination,
    Figures,
    Infeasible,
    Lp,
    Optimal,
    Phase,
    Steps,
    Unbounded,
    versioned,
)
from certify.format.errors import InputError, LimitError
from certify.format.limits import MAX_VARIABLES
from certify.format.problem import Problem, Vector


def solve_directly(problem: Problem) -> Lp:
    return solve_with_optima(problem, ties=False)[0]


def solve_with_optima(problem: Problem, ties: bool = True) -> tuple[Lp, list[Vector]]:
    """The certificate, and the optimal points that were seen: with `ties`, up to two."""
    cost = {j: x for j, x in enumerate(_objective(problem)) if x}
    problem = problem.compact()
    result, other = direct.maximize(program_of(problem), cost, ties)
    optima = [result.point] if isinstance(result, Optimum) else []
    certificate = _certificate(problem, _numbered, result, None)
    return certificate, optima if other is None else [*optima, other]


def _numbered(multipliers: Mapping[int, fmpq]) -> Combination:
    return sorted((position + 1, y) for position, y in multipliers.items() if y)


def solve_by_reduction(problem: Problem, method: str, rule: RockRule, seed: int) -> Lp:
    c, rng, bits = _objective(problem), Random(seed), 8
    try:
        _require_small(problem)
        inequalities = Inequalities(problem)
        system, carry = inequalities.system, inequalities.on_user_rows
        while method != "paper":
            shifts = [fmpq(rng.randint(1, 2**bits), 4**bits) for _ in system.b]
            try:
                return _certificate(problem, carry, *_reduce(system, c, shifts, rule))
            except DegenerateError:
                bits *= 2
        return _certificate(problem, carry, *_reduce(system, c, _lemma_shifts(system, c), rule))
    except LimitError as error:
        raise LimitError(f"{error}. Use --direct for the same certified answer") from None


def _require_small(problem: Problem) -> None:
    count, width = len(problem.A) + len(problem.equations), len(problem.variables)
    if count > limits.REDUCTION_ROWS:
        raise LimitError(
            f"the program has {count:,} inequalities, counting bounds and both sides of "
            f"equations, and the reduction takes at most {limits.REDUCTION_ROWS}"
        )
    if width > MAX_VARIABLES:
        raise LimitError(
            f"the program has {width:,} variables, and the reduction takes at most "
            f"{MAX_VARIABLES:,}"
        )


def _objective(problem: Problem) -> Vector:
    """The objective to maximise."""
    if problem.objective is None:
        raise InputError("there is no objective to maximize or minimize")
    return [x if problem.objective.sense == "maximize" else -x for x in problem.objective.c]


def _certificate(
    problem: Problem,
    on_user_rows: Callable[[Mapping[int, fmpq]], Combination],
    result: Result,
    steps: Steps | None,
) -> Lp:
    answer: Answer
    stated = Figures()
    if isinstance(result, Contradiction):
        answer = Infeasible(on_user_rows(result.multipliers))
    elif isinstance(result, Ray):
        answer = Unbounded(result.point, list(map(fmpq, linear.primitive(result.direction)[0])))
    else:
        answer = Optimal(result.point, on_user_rows(result.duals))
        maximize = problem.objective is not None and problem.objective.sense == "maximize"
        stated = Figures(value=result.value if maximize else -result.value)
    return versioned(Lp("certify", 1, stated, problem, answer, steps))


def _lemma_shifts(system: System, c: Vector) -> Vector:
    """The powers of the perturbation lemma's ε = 1 / (3·d·‖c‖₁·2^(5⟨A,b⟩))."""
    size = 5 * paper.encoding_size(system)
    levels = max(1, len(system) - system.polyhedron.rank)
    tower.require_room(size * len(system) * levels, max(1, len(system)), limits.REDUCTION_BITS)
    norm = max(1, sum(map(abs, linear.primitive(c)[0])))
    epsilon = 1 / (3 * max(1, system.dimension) * norm * fmpq(2) ** size)
    return [epsilon**k for k in range(1, len(system) + 1)]


def _reduce(whole: System, c: Vector, shifts: Vector, rule: RockRule) -> tuple[Result, Steps]:
    """Both phases on the perturbed program, and their last basis carried back."""
    polyhedron = whole.polyhedron
    kept, d = polyhedron.kept, polyhedron.rank
    exact = System(whole.labels, [[row[j] for j in kept] for row in whole.A], whole.b, d)
    system = exact.shifted(shifts)
    # The anchor plays the part of the paper's x ≥ 0, so bounds on single variables come first.
    by_size = sorted(range(len(system)), key=lambda i: sum(map(bool, system.A[i])))
    basis = anchor = linear.independent_rows(system.A, by_size, d)

    def steps(*phases: Phase | None) -> Steps:
        return Steps([j + 1 for j in kept], system.basis(anchor), shifts, *phases)

    def carried_back(rows: list[int]) -> Vector:
        point = exact.solution(rows)
        if any(slack < 0 for slack in exact.slacks(point)):
            raise DegenerateError
        return polyhedron.widen(point)

    one = None
    if len(system) > d:
        relaxed, start = _relax(system, anchor)
        total = [fmpq(0)] * d + [fmpq(-1)] * (len(system) - d)
        outcome = run_phase(relaxed, start, total, rule)
        one, duals = outcome.phase, {i: y for i, y in outcome.duals.items() if i < len(system)}
        if sum(y * system.b[i] for i, y in duals.items()) < 0:
            return Contradiction(duals), steps(one)
        basis = sorted(duals)
        if len(basis) != d:
            raise DegenerateError

    if line := polyhedron.improving_line(c):
        return Ray(carried_back(basis), line), steps(one)
    if not any(c):
        return Optimum(fmpq(0), carried_back(basis), {}), steps(one)
    outcome = run_phase(system, basis, [c[j] for j in kept], rule)
    if outcome.ray is not None:
        return Ray(carried_back(basis), polyhedron.widen(outcome.ray)), steps(one, outcome.phase)
    point = carried_back(sorted(outcome.duals))
    return Optimum(linear.dot(c, point), point, outcome.duals), steps(one, outcome.phase)


def _relax(system: System, anchor: list[int]) -> tuple[System, list[int]]:
    """Phase I's system and its first basis: a violated row is tight, and otherwise its s is 0."""
    d, count = system.dimension, len(system)
    others = [i for i in range(count) if i not in anchor]
    rows = [[*row, *(fmpz(-int(i == k)) for k in others)] for i, row in enumerate(system.A)]
    rows += [[fmpz(0)] * d + rows[i][d:] for i in others]
    bounds = system.b + [fmpq(0)] * len(others)
    slacks = system.slacks(system.solution(anchor))
    start = [*anchor, *(i if slacks[i] < 0 else count + k for k, i in enumerate(others))]
    return System(list(range(1, len(rows) + 1)), rows, bounds, d + len(others)), start
