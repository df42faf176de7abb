"""The vertices of a simple polytope and their neighbours, from its bases.

This uses the pivoting of certify.checker.bases, which numbers rows from 1, and has one more, the
floor, that is positive at the root of its tree. The floor is the last coordinate there, and pivots
are quick if the long numbers are in that column. So it is z ≥ 0 in a rock, and h ≥ 0 elsewhere.
"""

from collections.abc import Sequence
from functools import reduce

import numpy as np
from flint import fmpq, fmpz

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import common_denominator
from certify.checker.bases.neighbours import Adjacency, check_adjacency
from certify.checker.bases.tree import breadth_first_tree, check_tree
from certify.format.certificates import FLOOR
from certify.proved.hints.pivots import solutions_of
from certify.proved.hints.trees import IntegerVector
from certify.proved.hints.working import Working


def vertices_of(
    working: Working, bases: Sequence[tuple[int, ...]]
) -> tuple[list[IntegerVector], list[list[int]]]:
    """For each basis its point, and its neighbours in the order of the rows that they leave.

    The rows of a basis ascend. Raises `Rejection` if a basis lacks a neighbour, and that or
    `ZeroDivisionError` if one is singular.
    """
    d, floor = working.dimension, _floor_of_rock(working)
    numbers = [FLOOR if k == floor else k + 1 for k in range(len(working.forms))]
    last = 0 if floor is None else 1
    unit, moved = _with_last(working.forms, last)
    rows = dict(zip(numbers, moved, strict=True))
    system = System({number: list(map(fmpq, row)) for number, row in rows.items()}, d)
    rows[FLOOR] = [fmpz(0)] * d + [fmpz(1)]

    # The root changes places with the first basis, and changes back at the end.
    root = next((v for v, basis in enumerate(bases) if floor not in basis), 0)
    swapped = np.arange(len(bases))
    swapped[[0, root]] = root, 0
    numbered = [tuple(sorted([numbers[k] for k in bases[v]])) for v in swapped.tolist()]
    adjacency = check_adjacency(system, numbered)
    _, pieces = check_tree(adjacency, breadth_first_tree(_ending_at_floor(adjacency)))
    solutions = solutions_of(pieces, rows)

    points: list[IntegerVector] = []
    for v in swapped.tolist():
        solution = solutions[v]
        solution.insert(last, unit * solution.pop())
        points.append(solution)
    # As objects, all mentions of a vertex share one Python integer.
    return points, swapped.astype(object)[_by_position(adjacency, floor)[swapped]].tolist()


def _with_last(forms: list[IntegerVector], j: int) -> tuple[fmpz, list[list[fmpz]]]:
    """The rows with coordinate j at the end, and the unit in which they measure it. That unit
    lets the other entries of each row be coprime, and so short."""
    others = [[*map(fmpz, form[:j]), *map(fmpz, form[j + 1 :])] for form in forms]
    factors = [reduce(fmpz.gcd, row, fmpz(0)) or fmpz(1) for row in others]
    column = [fmpq(form[j], factor) for form, factor in zip(forms, factors, strict=True)]
    unit = common_denominator(column)
    return unit, [
        [*(entry // factor for entry in row), (value * unit).p]
        for row, factor, value in zip(others, factors, column, strict=True)
    ]


def _floor_of_rock(working: Working) -> int | None:
    """The position of the row z ≥ 0, where z is the first variable, if that is the better floor."""

    def longest_other(j: int) -> fmpz:
        return max(abs(entry) for row in _with_last(working.forms, j)[1] for entry in row[:-1])

    floor, forms = (0, 1, *[0] * (working.dimension - 1)), list(map(tuple, working.forms))
    return forms.index(floor) if floor in forms and longest_other(1) < longest_other(0) else None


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
