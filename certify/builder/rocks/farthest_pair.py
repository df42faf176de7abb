"""Among the listed vertices of a simple polytope, two that share the fewest facets.

A vertex is the set of its d rows. A few sweeps, each to the vertex farthest from the last, mostly
reach the least number that counting allows. Where they do not, branch and bound settles it.
"""

from typing import NamedTuple

import numpy as np

from certify.builder.enumeration.arrays import Array

_SWEEPS = 4
_BLOCK = 2**16  # words: so few pairs are compared all at once
_WORDS = 2**28  # that the branch and bound may look at, beside those for each vertex
_WORDS_FOR_A_VERTEX = 2**8


class Pair(NamedTuple):
    """Two vertices by their positions, and how many rows they share."""

    shared: int
    first: int
    second: int


def fewest_shared(rows: int, dimension: int) -> int:
    """No two vertices share fewer of so many rows."""
    return max(0, 2 * dimension - rows)


def farthest_pair(vertices: Array, rows: int) -> Pair:
    """`vertices` has a line of d row positions for each vertex, all below `rows`.

    The pair is a best one, unless the branch and bound uses up its steps.
    """
    fewest = fewest_shared(rows, vertices.shape[1])
    best = _farthest_from(0, vertices, rows)
    for _ in range(_SWEEPS):
        if best.shared == fewest:
            return best
        best = _farthest_from(best.second, vertices, rows)
    return _BranchAndBound(vertices, rows, best).run()


def _farthest_from(vertex: int, vertices: Array, rows: int) -> Pair:
    is_own = np.zeros(rows, bool)
    is_own[vertices[vertex]] = True
    shared = is_own[vertices].sum(axis=1)
    return Pair(int(shared.min()), vertex, int(shared.argmin()))


def _bitsets(vertices: Array, rows: int) -> Array:
    """For each vertex, a line of 64-bit words with the bits of its rows."""
    sets = np.zeros((len(vertices), (rows + 63) // 64), np.uint64)
    everyone = np.arange(len(vertices))
    for column in vertices.T:
        sets[everyone, column // 64] |= np.uint64(1) << (column % 64).astype(np.uint64)
    return sets


def _sizes(sets: Array) -> Array:
    return np.asarray(np.bitwise_count(sets).sum(axis=-1, dtype=np.int32))


class _BranchAndBound:
    """Halves a group of like vertices again and again. Each half keeps only the partners that
    could share fewer rows with one of its members than the best pair does."""

    def __init__(self, vertices: Array, rows: int, best: Pair) -> None:
        self._sets, self._best = _bitsets(vertices, rows), best
        self._dimension = vertices.shape[1]
        self._fewest = fewest_shared(rows, self._dimension)
        self._words_left = _WORDS + _WORDS_FOR_A_VERTEX * len(vertices)

    def run(self) -> Pair:
        in_order = np.lexsort(self._sets.T)
        self._search(in_order, in_order)
        return self._best

    def _search(self, group: Array, partners: Array) -> None:
        if self._best.shared == self._fewest or self._words_left < 0:
            return
        self._words_left -= self._sets.shape[1] * (len(group) + 4 * len(partners))
        partners = partners[self._least_shared(group, partners) < self._best.shared]
        if not len(partners):
            return
        words = len(group) * len(partners) * self._sets.shape[1]
        if len(group) == 1 or words <= _BLOCK:
            self._words_left -= words
            self._compare(group, partners)
            return
        for half in np.array_split(group, 2):
            self._search(half, partners)

    def _least_shared(self, group: Array, partners: Array) -> Array:
        """For each partner, a lower bound on the rows that it shares with a member of the group.

        It shares those of its rows that every member has. And a member's d rows are all shared
        but for those that some member has and the partner lacks.
        """
        members, others = self._sets[group], self._sets[partners]
        in_every, in_some = np.bitwise_and.reduce(members), np.bitwise_or.reduce(members)
        lacking = _sizes(in_some & ~others)
        return np.asarray(np.maximum(_sizes(in_every & others), self._dimension - lacking))

    def _compare(self, group: Array, partners: Array) -> None:
        shared = _sizes(self._sets[group][:, None] & self._sets[partners])
        i, j = np.unravel_index(shared.argmin(), shared.shape)
        if shared[i, j] < self._best.shared:
            self._best = Pair(int(shared[i, j]), int(group[i]), int(partners[j]))
