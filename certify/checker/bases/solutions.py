"""The solution of each basis in a tree, by one pivot from its parent's.

See "Pivoting" in docs/mathematics.md. Rows are homogeneous, and a basis has one row fewer than
there are coordinates. Its solution is a nonzero integer vector on which its rows are 0.

- A basis without the floor makes a frame with the floor. Its solution is that frame's vertex, so
  the floor is positive on it. A dependent frame breaks the rule `nonsingular`.
- A basis with the floor must have no child. Its solution is the edge direction of its parent for
  the row that leaves, so that row is positive on it.
"""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np
from flint import fmpz, fmpz_mat

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.batches import (
    Batch,
    IntegerRows,
    as_columns,
    as_int64,
    pivoted_in_int64,
)
from certify.checker.arithmetic.pivoting import (
    Column,
    Frame,
    IntegerVector,
    as_column,
    pivot_on,
    pivoted,
)
from certify.checker.bases.schedule import Schedule, positions_by_depth, schedule_of
from certify.checker.bases.tree import Piece
from certify.checker.rules import reject
from certify.format.certificates import FLOOR, Basis

_BATCH = 128  # long vectors: they are used while they are still in the processor's cache
_SLACKS = 2**17  # of all rows on one such batch


def solution_by_definition(rows: dict[int, IntegerVector], basis: Basis) -> IntegerVector:
    """A basis's solution up to a factor: a vector that spans the kernel of its rows. This is
    slow, and serves the reader and the tests."""
    kernel, _ = fmpz_mat([rows[number] for number in basis]).nullspace()
    return list(kernel.transpose().tolist()[0])


def all_solutions(pieces: list[Piece], rows: dict[int, IntegerVector]) -> dict[int, IntegerVector]:
    """The solution of each basis, by its position in the certificate's list."""
    integer_rows, found = IntegerRows(rows), {}
    for piece in pieces:
        for positions, batch in solutions(piece, integer_rows):
            indices = piece.indices[positions].tolist()
            for index, column in zip(indices, as_columns(batch), strict=True):
                found[index] = column.entries()
    return found


def solutions(piece: Piece, rows: IntegerRows) -> Iterator[tuple[Array, Batch]]:
    """The solution of each basis of the piece, in batches, each with its bases' positions there.

    The batches come in no fixed order. Only once the last has come is every frame known to be
    independent.

    If all edge directions fit into int64, they are found first. Otherwise they are found in
    FLINT, along with the vertices.
    """
    root = Frame({number: rows.by_number[number].entries() for number in piece.rows[0].tolist()})
    if not root.is_independent():
        reject("nonsingular", f"the rows of {piece.name(0)} and the floor are dependent")
    schedule, positions = schedule_of(piece), np.arange(len(piece.rows))
    directions = _directions_in_int64(piece, schedule, rows, root)
    if directions is None:
        columns = _pivot_frames(piece, schedule, rows, root)
    else:
        on_floor = schedule.entering == FLOOR
        if on_floor.any():
            yield positions[on_floor], directions[schedule.leaving[on_floor]]
        positions = positions[~on_floor]
        columns = _pivot_vertices(piece, schedule, rows, root, positions, directions)
    size = 1 + min(_BATCH, _SLACKS // len(rows.numbers))
    for start in range(0, len(positions), size):
        yield positions[start : start + size], list(islice(columns, size))


def _directions_in_int64(
    piece: Piece, schedule: Schedule, rows: IntegerRows, root: Frame
) -> Array | None:
    """All directions of the schedule, a depth at a time, in the shape (directions, coordinates).

    None if int64 may not suffice, or if a frame on the way is dependent.
    """
    of_root = as_int64([root.columns[number] for number in root.rows])
    if of_root is None:
        return None
    directions = np.zeros((len(schedule.owners), of_root.shape[1]), np.int64)
    directions[: len(of_root)] = of_root
    for wanted in positions_by_depth(piece.depths[schedule.owners]):
        owners = schedule.owners[wanted]
        found = pivoted_in_int64(
            rows,
            entering=schedule.entering[owners],
            leaving=directions[schedule.leaving[owners]],
            old=directions[schedule.sources[wanted]],
        )
        if found is None:
            return None
        directions[wanted] = found
    return directions


def _pivot_vertices(
    piece: Piece,
    schedule: Schedule,
    rows: IntegerRows,
    root: Frame,
    positions: Array,
    directions: Array,
) -> Iterator[Column]:
    """The solutions of the bases at these positions, which are all those without the floor.

    The order is depth first, so `path` can hold the vertices from the root to the latest basis.
    """
    path = [root.columns[FLOOR]]
    yield path[0]
    steps = np.column_stack([piece.depths, schedule.entering, schedule.leaving])[positions]
    for k, (depth, entering, leaving) in zip(positions[1:], steps[1:].tolist(), strict=True):
        row = rows.by_number[entering]
        p, e = pivot_on(row, as_column(directions[leaving].tolist()))
        if p == 0:
            reject("nonsingular", f"the rows of {piece.name(k)} and the floor are dependent")
        vertex = pivoted(row, p, e, path[depth - 1])
        path[depth:] = [vertex]
        yield vertex


class _Columns(NamedTuple):
    """A frame's vertex, and the directions that it needs, by their numbers in the schedule.

    `delta` is the value of each member on its column, or None if the columns are primitive.
    """

    delta: fmpz | None
    vertex: Column
    directions: dict[int, Column]


def _columns_of_root(root: Frame) -> _Columns:
    delta, columns = root.columns_over_determinant() or (None, list(root.columns.values()))
    return _Columns(delta, columns[-1], dict(enumerate(columns[:-1])))


def _pivot_frames(
    piece: Piece, schedule: Schedule, rows: IntegerRows, root: Frame
) -> Iterator[Column]:
    """The solutions of all bases, with each needed direction computed on the way.

    The order is depth first, so `path` can hold the frames from the root to the latest basis.
    """
    path = [_columns_of_root(root)]
    yield path[0].vertex
    # Basis k owns the directions from starts[k] to just before starts[k + 1].
    starts = schedule.owners.searchsorted(np.arange(len(piece.rows) + 1)).tolist()
    sources = schedule.sources.tolist()
    steps = np.column_stack([piece.depths, schedule.entering, schedule.leaving]).tolist()
    for k, (depth, entering, leaving) in enumerate(steps[1:], 1):
        delta, old_vertex, old_directions = path[depth - 1]
        if entering == FLOOR:
            yield old_directions[leaving]
            continue
        row = rows.by_number[entering]
        p, e = pivot_on(row, old_directions[leaving])
        if p == 0:
            reject("nonsingular", f"the rows of {piece.name(k)} and the floor are dependent")
        directions = {}
        for j in range(starts[k], starts[k + 1]):
            if sources[j] == leaving:
                directions[j] = e
            else:
                directions[j] = pivoted(row, p, e, old_directions[sources[j]], delta)
        vertex = pivoted(row, p, e, old_vertex, delta)
        path[depth:] = [_Columns(None if delta is None else p, vertex, directions)]
        yield vertex
