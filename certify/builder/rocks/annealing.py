"""Simulated annealing for a top's simplex that shares many rows with every vertex.

A vertex that shares k rows with the top is at least d+1−k edges below it. So the cost of a
simplex is the sum of 4^(d−k) over the vertices. All is in integers.
"""

from random import Random

import numpy as np
from flint import fmpq

from certify.builder.enumeration.arrays import Array
from certify.builder.rocks.dependencies import Walk
from certify.builder.rocks.incidence import Incidence
from certify.builder.system import System

_BASE = 4
# Each multiplier that is 0 multiplies the cost by a penalty. With a low one the walk roams
# farther, and with a high one it meets more simplices, so each walk draws its own.
_PENALTIES = [fmpq(9, 8), fmpq(4, 3), fmpq(2)]
_HEAT = 600  # at first, a step may raise the cost by up to so many thousandths


def anneal(
    system: System,
    simplex: dict[int, fmpq],
    added: int | None,
    incidence: Incidence,
    steps: int,
    rng: Random,
) -> dict[int, fmpq]:
    """The cheapest other simplex on a walk from this one, or this one if the walk meets none.

    The row `added` stays in the simplex.
    """
    walk = Walk(system, simplex)
    shared = incidence.shared(walk.rows)
    cost, penalty = _cost(shared, system.dimension), rng.choice(_PENALTIES)
    best, least_cost = simplex, None
    for steps_left in range(steps, 0, -1):
        pivot = walk.pivot(rng.choice(walk.others), rng)
        leaving = walk.rows[pivot.place]
        if leaving == added:
            continue
        new_shared = shared.copy()
        new_shared[incidence.on_row[pivot.entering]] += 1
        new_shared[incidence.on_row[leaving]] -= 1
        new_cost = _cost(new_shared, system.dimension) * penalty**pivot.zeros
        tolerance = fmpq(rng.randrange(_HEAT) * steps_left, 1000 * steps)
        if new_cost > cost * (1 + tolerance):
            continue
        walk.take(pivot)
        shared, cost = new_shared, new_cost
        is_record = not walk.zeros and (least_cost is None or cost < least_cost)
        if is_record and simplex.keys() != set(walk.rows):
            best, least_cost = walk.simplex, cost
    return best


def _cost(shared: Array, dimension: int) -> fmpq:
    counts: list[int] = np.bincount(shared).tolist()
    total: int = sum(count * _BASE ** (dimension - k) for k, count in enumerate(counts))
    return fmpq(total)
