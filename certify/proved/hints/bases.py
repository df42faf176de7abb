"""The vertices of a simple polytope and their neighbours, from its bases.

This uses the pivoting of certify.checker.bases, which numbers rows from 1, and has one more, the
floor, that is positive at the root of its tree. The floor is the last coordinate there, and pivots
are quick if the long numbers are in that column. So it is z ≥ 0 in a rock, and h ≥ 0 elsewhere.
"""

from collections.abc import Sequence

import numpy as np
from flint import fmpq, fmpz

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.dense import System
from certify.checker.bases.neighbours import Adjacency, check_adjacency
from certify.checker.bases.solutions import all_solutions
from certify.checker.bases.tree import breadth_first_tree, check_tree
from certify.format.certificates import FLOOR
from certify.proved.hints.trees import IntegerVector
from certify.proved.hints.working import Working


def vertices_of(
    working: Working, bases: Sequence[tuple[int, ...]]
) -> tuple[list[IntegerVector], list[list[int]]]:
    """For each basis its point, and its neighbours in the order of the rows that they leave.

    The rows of a basis ascend. Raises `Rejection` if a basis is singular or lacks a neighbour.
    """
    d, floor = working.dimension, _floor_of_rock(working)
    numbers = [FLOOR if k == floor else k + 1 for k in range(len(working.forms))]
    last = 0 if floor is None else 1  # the coordinate that moves to the end
    rows = {
        number: [*map(fmpz, form[:last]), *map(fmpz, form[last + 1 :]), fmpz(form[last])]
        for number, form in zip(numbers, working.forms, strict=True)
    }
    system = System({number: list(map(fmpq, row)) for number, row in rows.items()}, d)
    rows[FLOOR] = [fmpz(0)] * d + [fmpz(1)]

    # The root changes places with the first basis, and changes back at the end.
    root = next((v for v, basis in enumerate(bases) if floor not in basis), 0)
    swapped = np.arange(len(bases))
    swapped[[0, root]] = root, 0
    numbered = [tuple(sorted([numbers[k] for k in bases[v]])) for v in swapped.tolist()]
    adjacency = check_adjacency(system, numbered)
    _, pieces = check_tree(adjacency, breadth_first_tree(_ending_at_floor(adjacency)))
    solutions = all_solutions(pieces, rows)

    points: list[IntegerVector] = []
    for v in swapped.tolist():
        solution = solutions[v]
        solution.insert(last, solution.pop())
        points.append(solution)
    return points, swapped[_by_position(adjacency, floor)][swapped].tolist()


def _floor_of_rock(working: Working) -> int | None:
    """The position of the row z ≥ 0, if z, the first variable, has longer numbers than h."""
    floor = [0, 1, *[0] * (working.dimension - 1)]
    forms = list(map(list, working.forms))
    if floor not in forms or max(abs(f[1]) for f in forms) <= max(abs(f[0]) for f in forms):
        return None
    return forms.index(floor)


def _ending_at_floor(adjacency: Adjacency) -> Adjacency:
    """No edge leads on from a basis on the floor, so that it has no child in the tree."""
    each = np.arange(len(adjacency.rows))[:, None]
    neighbours = np.where(adjacency.rows[:, :1] == FLOOR, each, adjacency.neighbours)
    return Adjacency(adjacency.rows, neighbours, adjacency.further)


def _by_position(adjacency: Adjacency, floor: int | None) -> Array:
    """The neighbours, with the one across the floor where that row has its position."""
    if floor is None:
        return adjacency.neighbours
    order = np.where(adjacency.rows == FLOOR, floor + 1, adjacency.rows).argsort(axis=1)
    return np.take_along_axis(adjacency.neighbours, order, axis=1)
