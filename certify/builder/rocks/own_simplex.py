"""The search for a simplex of the polytope's own rows, so that no row needs to be added."""

from functools import partial
from random import Random

from flint import fmpq

from certify.builder.rocks.dependencies import Pivot, Walk
from certify.builder.system import System

_WORK = 2**25  # for the whole search, where a pivot costs about as much as the system has entries
_PIVOT_WORK = 2**10  # and this much more
_PIVOTS_FOR_AN_ENTRY = 16  # a small system is searched through sooner
_SIDESTEPS = 4  # to choose from


def own_simplex(system: System, rng: Random) -> dict[int, fmpq] | None:
    """Rows that make a simplex, with their multipliers, if a walk of limited length finds any."""
    m, d = len(system), system.dimension
    pivots = min(_WORK // (_PIVOT_WORK + m * d), _PIVOTS_FOR_AN_ENTRY * m * d)
    if pivots < d or _is_product(system):
        return None
    row = rng.randrange(m)
    lowest = system.polyhedron.optimum([-entry for entry in system.A[row]])
    walk = Walk(system, [*lowest.basis, row])
    while walk.zeros and pivots > 0:
        pivots -= _bring_in(walk, rng.choice(walk.others), rng)
    return None if walk.zeros else walk.simplex


def _bring_in(walk: Walk, row: int, rng: Random) -> int:
    """Try to give a row a positive multiplier, and count the pivots that this took.

    Places whose multipliers are 0 may block it, and are exchanged first. The last pivot is sure
    to be taken only if it leaves no more multipliers at 0 than there were. Most pivots leave
    more, so each further 0 divides its chance by about the number of rows to choose from.
    """
    most = 2 * len(walk.rows)
    for count in range(1, most):
        pivot = walk.pivot(row, rng)
        if walk.multipliers[pivot.place] == 0:
            sidesteps = walk.sidesteps(pivot.place, _SIDESTEPS, rng)
            walk.take(max(sidesteps, key=partial(_rising, walk, pivot)))
            continue
        setback = max(0, pivot.zeros - walk.zeros)
        if rng.randrange((len(walk.others) + 1) ** setback) == 0:
            walk.take(pivot)
        return count
    return most


def _rising(walk: Walk, blocked: Pivot, sidestep: Pivot) -> int:
    """How many multipliers at 0 would rise with the blocked pivot's row, after the sidestep."""
    own, other = blocked.rates[blocked.place], sidestep.rates[blocked.place]
    places = zip(walk.multipliers, blocked.rates, sidestep.rates, strict=True)
    return sum(not multiplier and rate * other > step * own for multiplier, rate, step in places)


def _is_product(system: System) -> bool:
    """Whether the normals fall into two groups with independent spans, as a cube's or a prism's do.

    A simplex has no such groups. Written in a basis, each normal links the coordinates that it
    uses, and the question is whether those links connect all coordinates.
    """
    echelon, _, _ = system.matrix.transpose().rref()
    supports = [
        {j for j, entry in enumerate(line) if entry} for line in echelon.transpose().tolist()
    ]
    connected, size = {0}, 0
    while size < len(connected):
        size = len(connected)
        for support in supports:
            if not connected.isdisjoint(support):
                connected |= support
    return size < system.dimension
