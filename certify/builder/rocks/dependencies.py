"""A random walk among the simplices that a polytope's own rows make.

Rows make a simplex if there are d+1 of them, and positive multipliers, unique but for a factor,
combine their normals to 0. So the simplices are the nondegenerate vertices of the polytope of
dependencies {λ ≥ 0 : λᵀA = 0, Σλ = 1}. The walk pivots there, through degenerate bases too.
All is in integers, so it is the same on every machine.
"""

from collections.abc import Collection
from random import Random
from typing import NamedTuple

from flint import fmpq, fmpz, fmpz_mat

from certify.builder import linear
from certify.builder.system import System


class Pivot(NamedTuple):
    """The row `entering` takes a `place` in the basis. `rates` writes it in the basis's rows,
    and `zeros` counts the multipliers that are 0 afterwards."""

    entering: int
    place: int
    rates: list[fmpz]
    zeros: int


class Walk:
    """A feasible basis of d+1 `rows`, with its `multipliers` up to a positive factor.

    Some rows, the `others`, must be left over.
    """

    def __init__(self, system: System, rows: Collection[int]) -> None:
        self.rows = sorted(rows)
        self.others = sorted(set(range(len(system))) - set(rows))
        self._size = system.dimension + 1
        self._lines = [[*normal, fmpz(1)] for normal in system.A]
        self._matrix = linear.matrix(self._lines, self._size).transpose()
        square = linear.matrix([self._lines[i] for i in self.rows], self._size).transpose()
        self._inverse, self._determinant = linear.inverse(square)
        self.multipliers = self._last_column()

    @property
    def zeros(self) -> int:
        """How many multipliers are 0. With none, the rows make a simplex."""
        return self.multipliers.count(fmpz(0))

    @property
    def simplex(self) -> dict[int, fmpq]:
        """The rows with their multipliers, as coprime integers."""
        whole, _ = linear.primitive(self.multipliers)
        return dict(zip(self.rows, map(fmpq, whole), strict=True))

    def rates(self, row: int) -> list[fmpz]:
        """The row's column of the tableau, up to a positive factor."""
        column: list[fmpz] = (self._inverse * fmpz_mat(self._size, 1, self._lines[row])).entries()
        return column

    def pivot(self, entering: int, rng: Random) -> Pivot:
        """The pivot of the simplex method for this row, with ties broken at random."""
        rates = self.rates(entering)
        blocking = self._ratio_test(rates)
        place = rng.choice(blocking)
        if self.multipliers[place] == 0:
            return Pivot(entering, place, rates, self.zeros)
        pairs = zip(self.multipliers, rates, strict=True)
        unmoved = sum(not multiplier and not rate for multiplier, rate in pairs)
        return Pivot(entering, place, rates, unmoved + len(blocking) - 1)

    def sidesteps(self, place: int, most: int, rng: Random) -> list[Pivot]:
        """Some random pivots on a negative rate, at a place whose multiplier is 0.

        They change no multiplier, and that place then blocks none of the rows that it blocked.
        There is one, since all the normals of a polytope have a positive dependency.
        """
        rates = (self._inverse_line(place) * self._matrix).entries()
        rows = [i for i in self.others if rates[i] < 0]
        chosen = rng.sample(rows, min(most, len(rows)))
        return [Pivot(row, place, self.rates(row), self.zeros) for row in chosen]

    def _ratio_test(self, rates: list[fmpz]) -> list[int]:
        """The places whose multipliers reach 0 first. The rates have a positive sum."""
        first, *others = (place for place, rate in enumerate(rates) if rate > 0)
        blocking = [first]
        for place in others:
            own = self.multipliers[place] * rates[blocking[0]]
            least = self.multipliers[blocking[0]] * rates[place]
            if own < least:
                blocking = [place]
            elif own == least:
                blocking.append(place)
        return blocking

    def take(self, pivot: Pivot) -> None:
        """Update the basis, and its inverse without fractions, as Edmonds does."""
        place, rate = pivot.place, pivot.rates[pivot.place]
        column = fmpz_mat(self._size, 1, pivot.rates)
        column[place, 0] -= self._determinant
        scaled = self._inverse * rate - column * self._inverse_line(place)
        self._inverse = scaled / (self._determinant if rate > 0 else -self._determinant)
        self._determinant = abs(rate)
        self.others[self.others.index(pivot.entering)] = self.rows[place]
        self.rows[place] = pivot.entering
        self.multipliers = self._last_column()

    def _inverse_line(self, place: int) -> fmpz_mat:
        return fmpz_mat(1, self._size, [self._inverse[place, j] for j in range(self._size)])

    def _last_column(self) -> list[fmpz]:
        return [self._inverse[i, self._size - 1] for i in range(self._size)]
