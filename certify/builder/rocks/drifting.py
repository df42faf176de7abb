"""Two simple vertices drift apart: each takes random edges that bring it no nearer the other."""

from collections.abc import Sequence
from random import Random

from flint import fmpq, fmpz_mat

from certify.builder import linear
from certify.builder.rocks.farthest_pair import fewest_shared
from certify.builder.system import System

_WORK = 2**23  # where a step costs about as much as a tableau has machine words
_STEPS = 4  # times the square of the dimension


class SimpleVertex:
    """A vertex on just d `rows`, with a tableau of integers, up to a positive factor.

    The tableau has a line for each row's slack. Column k holds its rate along the edge that leaves
    `rows[k]`, and the last column holds its value.
    """

    def __init__(self, system: System, rows: Sequence[int]) -> None:
        self.rows = list(rows)
        d, unit = system.dimension, linear.denominator(system.b)
        pairs = zip(system.A, system.b, strict=True)
        slacks = [[*(-entry for entry in normal), (bound * unit).p] for normal, bound in pairs]
        square = linear.matrix([*(slacks[i] for i in rows), [0] * d + [1]], d + 1)
        inverse, self._determinant = linear.inverse(square)
        self._tableau = linear.matrix(slacks, d + 1) * inverse

    def row_met(self, place: int) -> int | None:
        """The row at the other end of the edge that leaves this place, unless there are several."""
        tableau, last = self._tableau, len(self.rows)
        falling = [i for i in range(tableau.nrows()) if tableau[i, place] < 0]
        lengths = [fmpq(tableau[i, last], -tableau[i, place]) for i in falling]
        shortest = min(lengths)
        return falling[lengths.index(shortest)] if lengths.count(shortest) == 1 else None

    def move(self, place: int, row: int) -> None:
        """Pivot without fractions, as Edmonds does."""
        tableau, rate = self._tableau, self._tableau[row, place]
        column = fmpz_mat([[tableau[i, place]] for i in range(tableau.nrows())])
        line = fmpz_mat([[tableau[row, k] for k in range(tableau.ncols())]])
        line[0, place] -= self._determinant
        self._tableau = (column * line - tableau * rate) / self._determinant
        self._determinant = -rate
        self.rows[place] = row


def drift_apart(
    system: System, first: list[int], second: list[int], rng: Random
) -> tuple[list[int], list[int]]:
    """The rows of two vertices that share no more than these do. Degenerate ones do not move."""
    m, d = len(system), system.dimension
    words = 1 + linear.hadamard(system.squared_norms, d).bit_length() // 64
    steps = min(_STEPS * d * d, _WORK // (m * d * words))
    if steps < d or not (_is_simple(system, first) and _is_simple(system, second)):
        return first, second
    moving, resting = SimpleVertex(system, first), SimpleVertex(system, second)
    for _ in range(steps):
        shared = [place for place, row in enumerate(moving.rows) if row in resting.rows]
        if len(shared) == fewest_shared(m, d):
            break
        place = rng.choice(shared) if rng.randrange(2) else rng.randrange(d)
        row = moving.row_met(place)
        if row is not None and (place in shared or row not in resting.rows):
            moving.move(place, row)
        moving, resting = resting, moving
    return moving.rows, resting.rows


def _is_simple(system: System, rows: list[int]) -> bool:
    return system.slacks(system.solution(rows)).count(fmpq(0)) == system.dimension
