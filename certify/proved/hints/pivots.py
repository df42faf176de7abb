"""The solutions of certify.checker.bases.solutions, a depth of the tree at a time.

Arrays of Python's integers take fewer calls than FLINT's columns, and short ones are quicker to
write out. Long numbers and deep trees are left to FLINT.
"""

from math import gcd

import numpy as np
from flint import fmpz

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.pivoting import Frame
from certify.checker.bases.schedule import positions_by_depth, schedule_of
from certify.checker.bases.solutions import all_solutions
from certify.checker.bases.tree import Piece
from certify.format.certificates import FLOOR

_SHORT = 8000  # bits in a product of one entry from each column
_SHALLOW = 100  # depths of a tree, each of which costs a few calls of numpy

Solution = list[int | fmpz]


def solutions_of(pieces: list[Piece], rows: dict[int, list[fmpz]]) -> dict[int, Solution]:
    """The solution of each basis, by its position in the list. A dependent basis raises
    `Rejection` or `ZeroDivisionError`."""
    width = len(rows[FLOOR])
    longest = max(entry.bit_length() for row in rows.values() for entry in row)
    if width * longest > _SHORT or any(piece.depths.max() > _SHALLOW for piece in pieces):
        return {index: [*solution] for index, solution in all_solutions(pieces, rows).items()}

    table = np.zeros((max(rows) + 1, width), object)
    for number, row in rows.items():
        table[number] = list(map(int, row))
    found: dict[int, Solution] = {}
    for piece in pieces:
        root = Frame({number: rows[number] for number in piece.rows[0].tolist()})
        solved = _solve(piece, table, root)
        found.update(zip(piece.indices.tolist(), solved.tolist(), strict=True))
    return found


def _solve(piece: Piece, rows: Array, root: Frame) -> Array:
    """In the shape (bases, coordinates)."""
    schedule, width = schedule_of(piece), rows.shape[1]
    *root_directions, root_vertex = (list(map(int, c.entries())) for c in root.columns.values())

    directions = np.zeros((len(schedule.owners), width), object)
    directions[: len(root_directions)] = root_directions
    for wanted in positions_by_depth(piece.depths[schedule.owners]):
        owners = schedule.owners[wanted]
        entering, leaving = rows[schedule.entering[owners]], directions[schedule.leaving[owners]]
        directions[wanted] = _pivoted(entering, leaving, directions[schedule.sources[wanted]])

    solved = directions[schedule.leaving]  # which is right for the bases with the floor
    solved[0] = root_vertex
    for level in positions_by_depth(piece.depths):
        raised = level[schedule.entering[level] != FLOOR]
        entering, old = rows[schedule.entering[raised]], solved[piece.parents[raised]]
        solved[raised] = _pivoted(entering, solved[raised], old)
    return solved


def _pivoted(entering: Array, leaving: Array, old: Array) -> Array:
    """Line by line, the primitive column that follows the `old` one. All four arrays have the
    shape (pivots, coordinates)."""
    p = (entering * leaving).sum(axis=1)
    q = (entering * old).sum(axis=1)
    common = np.gcd(p, q) * np.sign(p)
    new: Array = old * (p // common)[:, None] - leaving * (q // common)[:, None]
    divisors = np.array([gcd(*line) for line in new[:, ::-1].tolist()], object)
    is_own = divisors == 0  # the column of the row that leaves becomes that of the entering one
    new[is_own] = leaving[is_own] * np.sign(p[is_own])[:, None]
    is_multiple = divisors > 1
    new[is_multiple] //= divisors[is_multiple, None]
    return new
