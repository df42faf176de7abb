"""How long the search for a shallow rock goes on, at the default effort.

Work is counted and never timed, so that every machine builds the same rock. Its unit is about
what a hull spends on one machine integer.
"""

from math import isqrt

from certify.builder.enumeration.hull import Hull
from certify.builder.system import System

_WORK = 2**24  # for all tries together
_ROW_WORK = 2000  # to place a row, however few edges it cuts
_STEP_WORK = 400  # for a step of the annealing, beside its pivot
_LIFT_WORK = 1  # for each entry of a hull, on average: most tries are not lifted

_MOST_STEPS = 1000
_STEPS_FOR_A_PIVOT = 6  # of those that one simplex allows
_LARGE = 2**19  # vertices of the rock
_ALWAYS_USEFUL, _ALWAYS_AFFORDABLE = 2, 3  # tries, for a rock that is not large
_SAMPLE = 64  # edges, whose numbers stand for all


def annealing_steps(system: System) -> int:
    """For one try."""
    size = system.dimension + 1
    return min(_MOST_STEPS, _STEPS_FOR_A_PIVOT * size * (len(system) - size))


def tries(first: Hull) -> int:
    """As many as the work allows, and few for a small polytope.

    A large rock gets one try if its numbers are short, since lifting it then takes far longer
    than the try.
    """
    d = first.system.dimension
    if first.count > _LARGE:
        return 0 if first.table.direction.dtype.hasobject else 1
    useful = max(_ALWAYS_USEFUL, isqrt(len(first.uncut) * max(d - 2, 0)) // 6)
    affordable = max(_ALWAYS_AFFORDABLE, _WORK // _work_of_a_try(first))
    return min(useful, affordable)


def _work_of_a_try(hull: Hull) -> int:
    size, number = hull.system.dimension + 1, _work_of_a_number(hull)
    annealing = annealing_steps(hull.system) * (_STEP_WORK + size * number)
    placing = hull.count * size * (number + _LIFT_WORK) + len(hull.cuts) * _ROW_WORK
    return annealing + placing


def _work_of_a_number(hull: Hull) -> int:
    """Long integers cost more than the machine's, and their common divisors grow quadratically."""
    if not hull.table.direction.dtype.hasobject:
        return 1
    edges = hull.uncut[:: 1 + len(hull.uncut) // _SAMPLE]
    words: int = max(entry.bit_length() for entry in hull.table.direction[edges].flat) // 64
    return 4 + words + words**2 // 32
