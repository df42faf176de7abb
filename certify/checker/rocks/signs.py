"""Which rows are negative on a vector with long entries, mostly from its leading bits.

See the end of "Pivoting" in docs/mathematics.md.
"""

from collections.abc import Collection
from typing import NamedTuple

from flint import fmpz, fmpz_mat

from certify.checker.arithmetic.pivoting import IntegerVector, Row, as_column

_LEADING_BITS = 64


def negative_by_definition(
    rows: dict[int, IntegerVector], vector: IntegerVector
) -> tuple[int, fmpz] | None:
    """The first row whose value on the vector is negative, and that value. This is slow, and
    serves the reader and the tests."""
    for number, row in sorted(rows.items()):
        value = (fmpz_mat([row]) * as_column(vector))[0, 0]
        if value < 0:
            return number, value
    return None


class _PreparedRow(NamedTuple):
    number: int
    row: Row
    norm: fmpz  # the sum of the sizes of all entries but the last
    last: fmpz


class SignTest:
    """The rows of a chart, prepared for many vectors."""

    def __init__(self, rows: dict[int, IntegerVector]) -> None:
        self._rows = [
            _PreparedRow(number, fmpz_mat([row]), sum(map(abs, row[:-1]), fmpz(0)), row[-1])
            for number, row in sorted(rows.items())
        ]

    def negative(self, vector: IntegerVector, zero: Collection[int]) -> tuple[int, fmpz] | None:
        """`negative_by_definition`, where the rows numbered in `zero` are known to be 0.

        Each entry but the last is 2^shift times its head, plus a rest from 0 to 2^shift. That
        gives a lower bound on a row's value, and the value is computed only if that is negative.
        Any shift is sound. The length of the entry before the last is a guess at the others'.
        """
        shift = max(0, vector[-2].bit_length() - _LEADING_BITS)
        heads = as_column([*(entry >> shift for entry in vector[:-1]), fmpz(0)])
        whole = as_column(vector)
        for number, row, norm, last in self._rows:
            if number in zero:
                continue
            lower_bound = (((row * heads)[0, 0] - norm) << shift) + last * vector[-1]
            if lower_bound < 0:
                value = (row * whole)[0, 0]
                if value < 0:
                    return number, value
        return None
