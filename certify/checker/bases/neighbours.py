"""Which bases are neighbours: the part of the rule `complete` that needs no geometry.

A ridge of a basis is the basis less one of its rows. Two bases that share a ridge are neighbours.
"""

from itertools import chain
from math import comb
from typing import NoReturn

import numpy as np
from msgspec import Struct

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.sizes import require_room
from certify.checker.rules import reject
from certify.format import numbers
from certify.format.certificates import Basis


class Adjacency(Struct, frozen=True):
    """All three arrays have the shape (bases, rows in a basis).

    Basis v has the rows rows[v], in ascending order. Exchanging its row rows[v, p] for the row
    further[v, p] gives the basis numbered neighbours[v, p].
    """

    rows: Array
    neighbours: Array
    further: Array

    def name(self, index: int) -> str:
        return basis_name(index, self.rows[index])


def basis_name(index: int, basis: Basis | Array) -> str:
    """How a message calls a basis."""
    return f"bases[{index}] (rows {numbers.listed(basis)})"


def neighbours_by_definition(bases: list[Basis], index: int, place: int) -> list[int]:
    """The other bases that hold this ridge. `check_adjacency` requires just one, and finds it.
    This is slow, and serves the reader and the tests."""
    ridge = set(bases[index]) - {bases[index][place]}
    return [k for k, other in enumerate(bases) if k != index and ridge <= set(other)]


def check_adjacency(system: System, bases: list[Basis]) -> Adjacency:
    """Establishes that the bases are distinct, and that each ridge lies in exactly two of them."""
    rows = _as_array(system, bases)
    _check_distinct(bases)
    size = system.width

    # Entry v·size + p of `codes` stands for the ridge of basis v that lacks its p-th row.
    position = np.zeros(max(system.rows) + 1, np.int32)
    position[sorted(system.rows)] = range(len(system.rows))
    codes = _ridge_codes(position[rows], len(system.rows)).ravel()
    order = codes.argsort()
    codes = codes[order]
    if not _comes_in_pairs(codes):
        _reject_unpaired(bases, codes, order)

    partner = np.empty_like(order)  # the other entry with the same ridge
    partner[order[0::2]] = order[1::2]
    partner[order[1::2]] = order[0::2]
    partner = partner.reshape(rows.shape)
    return Adjacency(rows, (partner // size).astype(np.int32), rows.ravel()[partner])


def _as_array(system: System, bases: list[Basis]) -> Array:
    """The bases in the shape (bases, rows in a basis), if each passes `require_basis_shape`.

    numpy looks for one that does not, and that function then rejects it.
    """
    if not bases:
        reject("shape", "the list of bases is empty")
    for index, basis in enumerate(bases):
        if len(basis) != system.width:
            system.require_basis_shape(basis, f"bases[{index}]")
    rows = np.fromiter(chain.from_iterable(bases), np.int32).reshape(len(bases), -1)
    known = np.isin(rows, list(system.rows)).all(axis=1)
    ascending = (np.diff(rows) > 0).all(axis=1)
    for index in np.flatnonzero(~(known & ascending)).tolist():
        system.require_basis_shape(bases[index], f"bases[{index}]")
    return rows


def _check_distinct(bases: list[Basis]) -> None:
    if len(set(bases)) == len(bases):
        return
    first: dict[Basis, int] = {}
    for index, basis in enumerate(bases):
        if basis in first:
            reject("complete", f"{basis_name(index, basis)} repeats bases[{first[basis]}]")
        first[basis] = index


def _comes_in_pairs(codes: Array) -> bool:
    """Whether each value of a sorted list occurs exactly twice."""
    if len(codes) % 2 == 1:
        return False
    firsts, seconds = codes[0::2], codes[1::2]
    return bool((firsts == seconds).all() and (seconds[:-1] != firsts[1:]).all())


def _reject_unpaired(bases: list[Basis], codes: Array, order: Array) -> NoReturn:
    """Name a ridge that does not occur twice. `codes` is sorted, and `order` sorted it."""
    _, starts, counts = np.unique(codes, return_index=True, return_counts=True)
    k = (counts != 2).argmax()
    first_entry = int(order[starts[k] : starts[k] + counts[k]].min())
    index, place = divmod(first_entry, len(bases[0]))
    reject(
        "complete",
        f"{basis_name(index, bases[index])} has {counts[k] - 1} listed neighbours, not 1, "
        f"along the edge that leaves row {bases[index][place]}",
    )


def _ridge_codes(bases: Array, row_count: int) -> Array:
    """At [v, p], a number that determines the ridge of basis v without its p-th row.

    `bases` has the same shape, with ascending entries below `row_count`. By definition, the ridge
    r_1 < r_2 < … has the code C(r_1, 1) + C(r_2, 2) + …, its rank in the combinatorial number
    system. Places count from 0. From the ridge without the place p − 1 to that without the place p,
    only r_p changes: from bases[:, p] to bases[:, p − 1]. So each code follows from the one before.
    """
    count, size = bases.shape
    binomials = _binomials(count, size, row_count)

    def binomial(entries: Array, k: int) -> Array:
        """C(r, k) for each entry r."""
        return np.asarray(binomials[k, entries - k + 1])

    codes = np.zeros((count, size), dtype=binomials.dtype)
    for k in range(1, size):
        codes[:, 0] += binomial(bases[:, k], k)
    for p in range(1, size):
        change = binomial(bases[:, p - 1], p) - binomial(bases[:, p], p)
        codes[:, p] = codes[:, p - 1] + change
    return codes


def _binomials(count: int, size: int, row_count: int) -> Array:
    """At [k, e], C(e + k − 1, k), for each k and e that a ridge of `_ridge_codes` can need.

    Those e = r_k − k + 1 lie between 0 and row_count − size + 1. Row 0 only starts the sums.

    Neither an entry nor a code is above C(row_count + 1, size − 1). Where that may not fit into
    int64, the table holds Python's integers.
    """
    length = row_count - size + 2
    bits = comb(row_count + 1, size - 1).bit_length()
    require_room(bits, size * max(length, count))
    table = np.empty((size, length), dtype="int64" if bits < 63 else "object")
    table[0] = [0] + [1] * (length - 1)
    for k in range(1, size):  # Pascal's rule
        table[k] = np.cumsum(table[k - 1])
    return table
