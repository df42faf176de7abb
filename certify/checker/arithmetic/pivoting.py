"""Frames, and the pivot from one to the next. See "Pivoting" in docs/mathematics.md.

Rows are homogeneous and integral here, and the floor is the last unit vector. A frame is the floor
with other independent rows, as many in all as there are coordinates; these are its members. A
column for a member is a vector on which that member is positive, and the other members are 0.

The floor's column is the frame's vertex. The other columns are its edge directions. They end in
0, so they do not depend on the rows' last entries, where the long numbers are.
"""

from functools import cached_property, reduce

from flint import fmpq_mat, fmpz, fmpz_mat
from msgspec import Struct

from certify.format.certificates import FLOOR

IntegerVector = list[fmpz]
Row = fmpz_mat  # of shape (1, coordinates)
Column = fmpz_mat  # of shape (coordinates, 1)

_FEW_BITS = 16  # a common factor that is no longer is not worth a search at every pivot


def as_column(entries: IntegerVector | list[int]) -> Column:
    return fmpz_mat(len(entries), 1, entries)


class Frame(Struct, frozen=True, dict=True):
    """`rows` has the members other than the floor, by number."""

    rows: dict[int, IntegerVector]

    @cached_property
    def _square(self) -> fmpz_mat:
        """The rows without their last entries. It has the determinant of the whole frame."""
        return fmpz_mat([row[:-1] for row in self.rows.values()])

    def is_independent(self) -> bool:
        return bool(self._square.rank() == len(self.rows))

    @cached_property
    def columns(self) -> dict[int, Column]:
        """The primitive column of each member, with the floor's last. They are positive
        multiples of the columns of the inverse."""
        inverse, denominator = fmpq_mat(self._square).inv().numer_denom()
        columns = {}
        for number, direction in zip(self.rows, inverse.transpose().tolist(), strict=True):
            columns[number] = _primitive(as_column([*direction, fmpz(0)]))
        vertex = inverse * as_column([-row[-1] for row in self.rows.values()])
        columns[FLOOR] = _primitive(as_column([*vertex.entries(), denominator]))
        return columns

    def columns_over_determinant(self) -> tuple[fmpz, list[Column]] | None:
        """δ, the size of the determinant, and the columns scaled so that each member is δ on its
        own. None if that makes an edge direction much longer than its primitive form."""
        delta = abs(self._square.det())
        scaled = []
        for number, row in self.rows.items():
            direction = self.columns[number]
            factor = delta // (fmpz_mat([row]) * direction)[0, 0]
            if factor.bit_length() > _FEW_BITS:
                return None
            scaled.append(direction * factor)
        vertex = self.columns[FLOOR]
        scaled.append(vertex * (delta // vertex[len(self.rows), 0]))
        return delta, scaled


def pivot_on(entering: Row, leaving: Column) -> tuple[fmpz, Column]:
    """The pivot p ≥ 0 and the entering row's column e, from the column of the member that leaves.

    e is that column or its negative, so that p = entering·e. If p is 0, the new frame is singular.
    """
    p = (entering * leaving)[0, 0]
    if p > 0:
        return p, leaving
    return -p, -leaving


def pivoted(entering: Row, p: fmpz, e: Column, c: Column, delta: fmpz | None = None) -> Column:
    """The new column of a member that stays: p·c − (entering·c)·e, over a positive factor.

    c is its old column, and p > 0 and e are from `pivot_on`. The factor is `delta`, if each old
    member is δ on its column; each new member is then p on its own. Otherwise it is the gcd.
    """
    q = (entering * c)[0, 0]
    if delta is not None:
        return (c * p - e * q) / delta
    common = p.gcd(q)
    return _primitive(c * (p // common) - e * (q // common))


def _primitive(column: Column) -> Column:
    """The gcd starts from the last entry, which is short."""
    return column / reduce(fmpz.gcd, reversed(column.entries()))
