"""Integer rows on many integer vectors at once: their values, and pivots.

A batch of vectors is a list of FLINT's columns, or else an int64 array of shape (vectors,
coordinates). A sum is taken in int64 only if its terms' sizes add up to less than 2^63, so no
partial sum overflows. Otherwise the same sum is taken in FLINT.
"""

from collections.abc import Iterable
from itertools import chain

import numpy as np
from flint import fmpz, fmpz_mat

from certify.checker.arithmetic.arrays import INT64_LIMIT, Array, largest
from certify.checker.arithmetic.pivoting import Column, IntegerVector, as_column

Batch = list[Column] | Array


def as_int64(columns: list[Column]) -> Array | None:
    """The batch in int64. None unless the size of every entry is below 2^63."""
    entries = chain.from_iterable(column.entries() for column in columns)
    try:
        flat = np.fromiter(entries, np.int64)
    except OverflowError:
        return None
    if flat.min() == -INT64_LIMIT:  # it fits, and its negative would not
        return None
    return flat.reshape(len(columns), -1)


def as_columns(batch: Batch) -> list[Column]:
    if isinstance(batch, list):
        return batch
    return [as_column(vector) for vector in batch.tolist()]


def coordinate(batch: Batch, j: int) -> Array:
    """Entry j of each vector, in the shape (vectors,)."""
    if isinstance(batch, list):
        return _long_integers(column[j, 0] for column in batch)
    return batch[:, j]


def _long_integers(values: Iterable[fmpz]) -> Array:
    return np.fromiter(values, object)


class IntegerRows:
    """Homogeneous rows, whose value on a vector is the scalar product with it.

    `by_number` has each as a FLINT row, and `numbers` lists their numbers in ascending order.
    """

    def __init__(self, rows: dict[int, IntegerVector]) -> None:
        self.numbers = np.array(sorted(rows))
        self.by_number = {number: fmpz_mat([row]) for number, row in rows.items()}
        in_order = [rows[number] for number in sorted(rows)]
        self._matrix = fmpz_mat(in_order)
        self._largest_in_column = [max(map(abs, column)) for column in zip(*in_order, strict=True)]
        # An entry that is too long for int64 becomes 0 here. That is harmless, since `fit_int64`
        # then admits only vectors that are 0 in its column.
        short = [[entry if abs(entry) < INT64_LIMIT else 0 for entry in row] for row in in_order]
        self._int64 = np.array(short, np.int64)

    def fit_int64(self, vectors: Array) -> bool:
        """Whether, for any row and any of these vectors, Σ |row_j·vector_j| is below 2^63."""
        largest_in_vectors = abs(vectors).max(axis=0, initial=0).tolist()
        pairs = zip(self._largest_in_column, largest_in_vectors, strict=True)
        return bool(sum(a * b for a, b in pairs) < INT64_LIMIT)

    def values(self, numbers: Array, batch: Batch, which: Array) -> Array:
        """For each k, the value of the row numbers[k] on the vector batch[which[k]].

        `numbers`, `which` and the result have one shape, (pairs,).
        """
        if not isinstance(batch, list) and self.fit_int64(batch):
            rows = self._int64[self.numbers.searchsorted(numbers)]
            return np.asarray(np.einsum("kj,kj->k", rows, batch[which]))
        by_number, columns = self.by_number, as_columns(batch)
        pairs = zip(numbers.tolist(), which.tolist(), strict=True)
        return _long_integers((by_number[number] * columns[k])[0, 0] for number, k in pairs)

    def all_values(self, columns: list[Column]) -> Array:
        """In the shape (vectors, rows): at [k, i], the value of row numbers[i] on columns[k]."""
        vectors = as_int64(columns)
        if vectors is not None and self.fit_int64(vectors):
            return np.asarray(vectors @ self._int64.T)
        entries = chain.from_iterable((self._matrix * column).entries() for column in columns)
        return _long_integers(entries).reshape(len(columns), -1)


def pivoted_in_int64(
    rows: IntegerRows, entering: Array, leaving: Array, old: Array
) -> Array | None:
    """Many independent pivots at once. None if one is singular, or if int64 may not suffice.

    In pivot k, the row numbered entering[k] replaces the member whose column is leaving[k]. The
    result has at [k] what the column old[k] becomes, made primitive. By definition that is
    `pivoting.pivoted`; or, where old[k] is the leaving column itself, the e of `pivoting.pivot_on`.

    `entering` has the shape (pivots,), and the others and the result (pivots, coordinates).
    """
    if not (rows.fit_int64(leaving) and rows.fit_int64(old)):
        return None
    each = np.arange(len(entering))
    p = rows.values(entering, leaving, each)[:, None]
    q = rows.values(entering, old, each)[:, None]
    if not p.all():
        return None
    e = np.sign(p) * leaving
    common = np.gcd(p, q)
    p, q = abs(p) // common, q // common
    if largest(p) * largest(old) + largest(q) * largest(e) >= INT64_LIMIT:
        return None
    new = p * old - q * e
    # The columns of a frame are independent, so only the leaving one itself has become 0.
    new = np.where(new.any(axis=1, keepdims=True), new, e)
    return np.asarray(new // np.gcd.reduce(new, axis=1, keepdims=True))
