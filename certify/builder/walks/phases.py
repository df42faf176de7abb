"""One phase of the reduction: optimising from a non-degenerate vertex, over a rock extension."""

from dataclasses import dataclass

from flint import fmpq

from certify.builder import limits, linear
from certify.builder.enumeration.enclosure import opposite
from certify.builder.presolve import center
from certify.builder.rocks import paper, tower
from certify.builder.system import System
from certify.builder.walks.pivoting import DegenerateError, RockRule, climb
from certify.builder.walks.tableau import Tableau
from certify.format.certificates import Phase
from certify.format.problem import Vector


@dataclass(frozen=True)
class Outcome:
    """A phase's record, and an optimal basis with its multipliers, or else a ray."""

    phase: Phase
    duals: dict[int, fmpq]
    ray: Vector | None = None


def run_phase(system: System, start: list[int], c: Vector, rule: RockRule) -> Outcome:
    """Maximise a nonzero c. The rows of `start` and a bounding row form the simplex."""
    normal = opposite(system, start)
    norms = [norm + b * b for norm, b in zip(system.squared_norms, system.b, strict=True)]
    beyond = linear.hadamard([n.ceil() for n in norms], system.dimension) * sum(map(abs, normal))
    bound = fmpq(2) ** linear.bits_above(beyond)  # above every basic solution, by Cramer's rule
    closed = system.with_row(len(system) + 1, normal, bound)
    simplex = dict.fromkeys([*start, len(system)], fmpq(1))
    middle = _near_vertex(closed, start)
    epsilon = center.short_radius(closed, middle)
    built = tower.tower(closed, simplex, middle, epsilon, limits.REDUCTION_BITS)

    tableau = Tableau(closed, middle, tower.expand(built), simplex)
    phase = Phase(list(map(fmpq, normal)), bound, built, climb(tableau, c, rule))
    basis = [i for i in tableau.basis if i != tableau.floor]
    square = linear.matrix([closed.A[i] for i in basis], system.dimension)
    duals = dict(zip(basis, linear.solve(square.transpose(), c), strict=True))
    if len(system) not in basis:
        return Outcome(phase, duals)
    outward = linear.solve(square, [int(i == len(system)) for i in basis])
    if duals.pop(len(system)) > 0:
        return Outcome(phase, {}, outward)
    # The optimal face is unbounded. Follow it back from the bounding row to a true vertex.
    pairs = enumerate(
        zip(system.slacks(closed.solution(basis)), system.rates(outward), strict=True)
    )
    _, entering = min((slack / -rate, i) for i, (slack, rate) in pairs if rate < 0)
    return Outcome(phase, {**duals, entering: fmpq(0)})


def _near_vertex(system: System, basis: list[int]) -> Vector:
    """A short interior point, inwards from a vertex."""
    vertex, direction = system.solution(basis), paper.inward(system, basis)
    slacks = system.slacks(vertex)
    if sum(slack <= 0 for slack in slacks) > len(basis):
        raise DegenerateError
    steps = [s / rate for s, rate in zip(slacks, system.rates(direction), strict=True) if rate > 0]
    step = min(min(steps) / 2, fmpq(1))
    return center.short_center(
        system, [x + step * y for x, y in zip(vertex, direction, strict=True)]
    )
