"""The rules for each listed vertex of Q: `nonsingular`, `rising` and `slack`.

A vertex is tested only against its parent, and on the further rows of its neighbours.
"Explicit certificates" in docs/mathematics.md proves that this is enough. On the way, the
distance of each non-base vertex from the top is measured.
"""

from typing import NamedTuple, NoReturn

import numpy as np
from flint import fmpq, fmpz
from msgspec import Struct
from msgspec.structs import replace

from certify.checker.arithmetic.arrays import Array, distinct
from certify.checker.arithmetic.batches import IntegerRows, as_columns, coordinate
from certify.checker.arithmetic.linear import dot
from certify.checker.arithmetic.pivoting import IntegerVector
from certify.checker.bases.solutions import all_solutions, solutions
from certify.checker.bases.tree import Piece
from certify.checker.rocks.chart import Chart
from certify.checker.rocks.distance import DistanceFromTop, sheared_chart
from certify.checker.rocks.rock import Rock
from certify.checker.rules import reject
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import FLOOR
from certify.format.problem import Vector


class Distances(Struct, frozen=True):
    """Squared distances from the top: the `greatest` among the non-base vertices, which the basis
    numbered `farthest` has; and that of one watched basis, if it is among them."""

    greatest: fmpq
    farthest: int
    watched: fmpq | None


class _Task(NamedTuple):
    piece: Piece
    chart: Chart
    center: Vector
    watched: int


def check_vertices(rock: Rock, pieces: list[Piece], watched: int, workers: Workers) -> Distances:
    """Establishes that each basis is a point, which but for the first has 0 ≤ z < its parent's z,
    and at which the further row of each neighbour is strictly slack.

    The caller has established that the first basis is the top, and that no parent has the floor.
    """
    chart = sheared_chart(rock)
    tasks = [_Task(piece, _rows_for(piece, chart), rock.center, watched) for piece in pieces]
    results = workers.run(_check_piece, tasks)
    farthest = max(results, key=lambda result: result.greatest)
    seen = [result.watched for result in results if result.watched is not None]
    return replace(farthest, watched=seen[0] if seen else None)


def _rows_for(piece: Piece, chart: Chart) -> Chart:
    """The chart with just the rows that the piece meets."""
    met = distinct(np.array([piece.rows, piece.further]))
    return replace(chart, rows={number: chart.rows[number] for number in met})


def _check_piece(task: _Task) -> Distances:
    """`check_vertices` for one piece.

    Each solution (X, w, u) has u > 0, or u = 0 in the base. The top has w = 0, and z falls as w/u
    grows. If w/u grows at each step down the tree, where u = 0 counts as infinite, then w > 0 at
    all other bases. So each weight is positive, and a row's value has the sign of its slack. The
    first basis that fails has only sound ancestors, since the order is depth first.
    """
    piece, chart = task.piece, task.chart
    found = _evaluate(task)
    w, u = found.w, found.u
    not_rising = w * u[piece.parents] <= w[piece.parents] * u
    not_rising[0] = False  # the top has no parent
    for k in np.flatnonzero(not_rising | (found.not_slack != FLOOR)).tolist():
        if not_rising[k]:
            _reject_not_rising(piece, chart, k)
        if found.not_slack[k] != FLOOR:
            _reject_not_slack(piece, chart, k, found.not_slack[k])
    return _summary(found.distances, task.watched)


class _Evaluation(NamedTuple):
    """Of a piece's solutions, in arrays of the shape (bases,): the coordinates w and u, and the
    first further row whose value is not positive, or FLOOR if there is none. `distances` has the
    squared distance from the top as a fraction, for each non-base vertex by its index."""

    w: Array
    u: Array
    not_slack: Array
    distances: dict[int, tuple[fmpz, fmpz]]


def _evaluate(task: _Task) -> _Evaluation:
    """One pass over the solutions, which are too long to be kept."""
    piece, chart, center, _ = task
    rows, from_top, d = IntegerRows(chart.rows), DistanceFromTop(chart, center), len(center)
    further = np.sort(piece.further)  # (bases, rows in a basis)
    # Each row is tested once. The floor needs no test: it is u, which is positive off the base.
    to_test = np.diff(further, prepend=FLOOR) != 0
    fails = np.zeros(further.shape, bool)
    w, u = np.zeros((2, len(further)), object)
    distances: dict[int, tuple[fmpz, fmpz]] = {}
    for positions, batch in solutions(piece, rows):
        w[positions], u[positions] = coordinate(batch, d), coordinate(batch, d + 1)
        which, places = to_test[positions].nonzero()
        tested = positions[which], places
        fails[tested] = rows.values(further[tested], batch, which) <= 0
        off_base = np.flatnonzero(u[positions]).tolist()
        if off_base:
            indices, columns = piece.indices[positions].tolist(), as_columns(batch)
            distances.update((indices[k], from_top.squared(columns[k])) for k in off_base)
    first_failing = further[np.arange(len(further)), fails.argmax(axis=1)]
    return _Evaluation(w, u, np.where(fails.any(axis=1), first_failing, FLOOR), distances)


def _summary(distances: dict[int, tuple[fmpz, fmpz]], watched: int) -> Distances:
    """From each basis's numerator and positive denominator."""
    farthest, best_numerator, best_denominator = 0, fmpz(0), fmpz(1)
    for index, (numerator, denominator) in distances.items():
        if numerator * best_denominator > best_numerator * denominator:
            farthest, best_numerator, best_denominator = index, numerator, denominator
    of_watched = fmpq(*distances[watched]) if watched in distances else None
    return Distances(fmpq(best_numerator, best_denominator), farthest, of_watched)


def _reject_not_rising(piece: Piece, chart: Chart, k: int) -> NoReturn:
    solved = all_solutions([piece], chart.rows)
    own = _z_as_text(chart, solved[piece.indices[k]])
    parent = _z_as_text(chart, solved[piece.indices[piece.parents[k]]])
    reject(
        "rising",
        f"{piece.name(k)} has z = {own}, and its parent z = {parent}: 0 ≤ z < the parent's z fails",
    )


def _z_as_text(chart: Chart, vector: IntegerVector) -> str:
    weight = chart.weight(vector)
    return numbers.exact(fmpq(chart.u_unit * vector[-1], weight)) if weight else "∞"


def _reject_not_slack(piece: Piece, chart: Chart, k: int, number: int) -> NoReturn:
    vector = all_solutions([piece], chart.rows)[piece.indices[k]]
    slack = dot(list(map(fmpq, chart.rows[number])), vector) / chart.weight(vector)
    fault = "so that is no simple vertex of Q" if slack == 0 else "so that point is outside Q"
    reject(
        "slack", f"at {piece.name(k)}, row {number} has the slack {numbers.exact(slack)}, {fault}"
    )
