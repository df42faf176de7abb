"""The steps of the paper's reduction: each phase's polytope, rock extension and pivots.

The answer to the program does not depend on these rules. They show that each phase is an improving
path from the top to an optimum, in a rock over some outward shift of this program. No pivot rule
is checked. See "Linear programs" in docs/mathematics.md.
"""

from flint import fmpq

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import ONE, ZERO, negated, primitive, rank
from certify.checker.facts import PhaseFacts
from certify.checker.problems.shape import dense_system
from certify.checker.rocks.chain import Chain, check_chain, columns_at_end
from certify.checker.rocks.chart import Chart, chart_of
from certify.checker.rocks.tower import check_tower
from certify.checker.rules import reject, require_ascending
from certify.format import limits, numbers
from certify.format.certificates import Answer, Basis, Infeasible, Optimal, Phase, Steps
from certify.format.errors import LimitError
from certify.format.problem import Problem, Vector


def check_phases(problem: Problem, c: Vector, answer: Answer, steps: Steps) -> list[PhaseFacts]:
    """Establishes that the steps have just the phases that maximising c·x calls for. Two tests
    tie them to the answer: Phase I ends below 0 just if that is "infeasible", and an optimal point
    lies on the rows on which Phase II ends."""
    given = dense_system(problem)
    sides = _primitive_sides(given)
    normals = [side[:-1] for side in sides]
    system = _perturbed_system(sides, given.width, steps)
    full_rank = rank(normals, given.width)
    if not system.normals(steps.anchor).rank() == system.width == full_rank:
        reject("phases", f"the anchor is no basis of the rows, whose rank is {full_rank}")
    infeasible, phases = isinstance(answer, Infeasible), []

    if (steps.phase_one is not None) != (len(sides) > full_rank):
        reject("phases", "Phase I belongs exactly where there are rows outside the anchor")
    if steps.phase_one is not None:
        phases.append(_check_phase_one(system, steps.anchor, steps.phase_one, infeasible))

    varies_along_a_line = rank([*normals, c], given.width) > full_rank
    needs_phase_two = any(c) and not varies_along_a_line and not infeasible
    if (steps.phase_two is not None) != needs_phase_two:
        reject("phases", "Phase II belongs exactly where there is a vertex and a choice to make")
    if steps.phase_two is not None:
        phases.append(_check_phase("II", system, [c[j - 1] for j in steps.kept], steps.phase_two))
        if isinstance(answer, Optimal):
            _check_answer_is_at_end(given, phases[-1].stops[-1].basis, answer.point)
    return phases


def _primitive_sides(given: System) -> list[Vector]:
    """The system as primitive inequalities, with two for each equation."""
    sides = given.sides()
    if len(sides) > limits.MAX_PHASE_ROWS:
        raise LimitError(f"a reduction of {len(sides):,} inequalities is past the limit")
    rows = given.rows
    return [primitive(rows[n] if sign > 0 else negated(rows[n])) for n, sign in sides]


def _perturbed_system(sides: list[Vector], width: int, steps: Steps) -> System:
    """The sides, numbered from 1, in the kept variables alone, and with their bounds shifted."""
    require_ascending(steps.kept, range(1, width + 1), "the list of kept variables")
    rows = [[*(side[j - 1] for j in steps.kept), side[-1]] for side in sides]
    system = System(dict(enumerate(rows, 1)), len(steps.kept)).shifted(steps.shifts)
    system.require_basis_shape(steps.anchor, "the anchor")
    return system


def _check_phase_one(system: System, anchor: Basis, phase: Phase, infeasible: bool) -> PhaseFacts:
    """Establishes that the shifted system is infeasible just if the answer says so. The phase
    maximises −Σ s over `_relaxed`, which ends at 0 just if no row needs relaxing."""
    relaxed = _relaxed(system, anchor)
    c = [ZERO] * system.width + [-ONE] * (relaxed.width - system.width)
    facts = _check_phase("I", relaxed, c, phase)
    value = facts.stops[-1].value
    if (value < 0) != infeasible:
        reject("phases", f"Phase I ends with the value {numbers.exact(value)}")
    return facts


def _relaxed(system: System, anchor: Basis) -> System:
    """Each row outside the anchor gets a variable s of its own: A·x − s ≤ b. The rows −s ≤ 0
    follow, under the next numbers."""
    others = [number for number in system.rows if number not in anchor]

    def minus_s(number: int) -> Vector:
        return [-ONE if number == other else ZERO for other in others]

    rows = [[*row[:-1], *minus_s(number), row[-1]] for number, row in system.rows.items()]
    rows += [[ZERO] * system.width + minus_s(number) + [ZERO] for number in others]
    return System(dict(enumerate(rows, 1)), system.width + len(others))


def _check_phase(name: str, system: System, c: Vector, phase: Phase) -> PhaseFacts:
    """Establishes a rock extension of the system with its bounding row, and a path in that from
    the top to a vertex that maximises c·x."""
    bounded = system.with_row(len(system.rows) + 1, phase.normal, phase.bound)
    rock, _ = check_tower(bounded, phase.tower)
    # The tower has shown the system bounded. The bounding row must also cut off no vertex: the
    # normals are integral, so by Cramer's rule its left side is at most this at any basic solution.
    beyond = system.minor_bound(system.width) * sum(map(abs, phase.normal))
    if phase.bound <= beyond:
        reject("phases", f"the bounding row of Phase {name} is not beyond {numbers.exact(beyond)}")
    chart, objective = chart_of(rock), [*c, ZERO]
    chain = check_chain(chart, phase.bases, objective)
    if list(chain.stops[0].basis) != [number for number, _ in phase.tower.simplex]:
        reject("start", f"Phase {name} does not start at the top")
    _check_end_is_optimal(name, chart, chain, objective)
    depth_bound = len(bounded.rows) - system.width
    return PhaseFacts(name, system.width + 1, 2 * depth_bound, chain.stops)


def _check_end_is_optimal(name: str, chart: Chart, chain: Chain, objective: Vector) -> None:
    """Establishes that no point is better than the last vertex. The objective less its value
    there, made homogeneous, is 0 on that vertex, and must be ≤ 0 on each of `columns_at_end`."""
    best: fmpq = chain.stops[-1].value
    for number, column in columns_at_end(chart, chain).items():
        if chart.weighted_value(objective, column) > best * chart.weight(column):
            reject("end", f"Phase {name} ends where leaving row {number} would still improve")


def _check_answer_is_at_end(given: System, last: Basis, point: Vector) -> None:
    """The optimal point lies on each side in the last basis, unshifted. The floor and the
    bounding row are no sides."""
    slacks, sides = given.slacks(point), given.sides()
    for k in last:
        if 1 <= k <= len(sides):
            number, _ = sides[k - 1]
            if slacks[number] != 0:
                reject("phases", f"Phase II ends on row {number}, and the answer is not on it")
