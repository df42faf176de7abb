"""The edges of a pointed cone, from which of its extreme rays lie on which rows.

See "Edges from incidences" in docs/mathematics.md. An incidence table says at [r, i] whether ray r
lies on row i. It must have every extreme ray once. Its rows must be valid for the cone, and include
one for each facet.
"""

from itertools import combinations

import numpy as np

from certify.checker.arithmetic.arrays import Array
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget

_BLOCK = 2**17  # words in one operation: what a cache holds


def edges_by_definition(incidence: Array) -> list[tuple[int, int]]:
    """The pairs u < v such that no third ray lies on all the rows that hold both. This is slow,
    and serves the reader and the tests."""
    rows_of = [set(np.flatnonzero(line).tolist()) for line in incidence]
    found = []
    for u, v in combinations(range(len(rows_of)), 2):
        common = rows_of[u] & rows_of[v]
        if sum(common <= rows for rows in rows_of) == 2:
            found.append((u, v))
    return found


def cone_edges(packed_incidence: Array, dimension: int, budget: Budget) -> Array:
    """`edges_by_definition` for a cone of this dimension, in the shape (edges, 2).

    The incidence table comes as `bitsets.pack` gives it.
    """
    ray_count = len(packed_incidence)
    if ray_count == dimension:  # in a simplicial cone, every pair spans an edge
        return np.argwhere(np.less.outer(range(ray_count), range(ray_count)))
    incidence = _without_rows_on_all_or_too_few_rays(packed_incidence, dimension, budget)
    rows_of = bitsets.pack_words(incidence)  # (rays, words)

    # An edge lies on at least dimension − 2 facets.
    pairs = _pairs_with_common_rows(rows_of, dimension - 2, budget)
    # A ray on just dimension − 1 rows is adjacent to each such partner, and is never a third ray.
    degenerate = bitsets.sizes(rows_of) >= dimension
    doubtful = degenerate[pairs[:, 0]] & degenerate[pairs[:, 1]]
    is_edge = np.ones(len(pairs), bool)
    if doubtful.any():
        on_face = _count_rays_on_common_rows(
            pairs[doubtful], rows_of, incidence[degenerate], budget
        )
        is_edge[doubtful] = on_face == 2
    return np.asarray(pairs[is_edge])


def edges_across(packed_incidence: Array, signs: Array, dimension: int, budget: Budget) -> Array:
    """Those of `cone_edges` with the sign 1 at one end and −1 at the other, in the shape
    (2, edges): first the positive ends, and then the negative ones. `signs` has one for each ray.

    Only rows that hold rays of both signs can be common to such a pair. And a ray on fewer than
    dimension − 2 of those is neither an end nor a third ray.
    """
    on_positive = np.bitwise_or.reduce(packed_incidence[signs > 0])
    on_both = on_positive & np.bitwise_or.reduce(packed_incidence[signs < 0])
    packed = (packed_incidence & on_both).compress(on_both, axis=1)
    near = np.flatnonzero(bitsets.sizes(packed) >= dimension - 2)
    budget.spend(packed_incidence.size + 8 * packed[near].size, len(near), 8 * packed.shape[1])
    incidence = bitsets.unpack(packed[near]).compress(np.unpackbits(on_both[on_both > 0]), axis=1)
    rows_of = bitsets.pack_words(incidence)  # (near rays, words)

    positive, negative = np.flatnonzero(signs[near] > 0), np.flatnonzero(signs[near] < 0)
    if len(positive) == 0 or len(negative) == 0:
        return np.zeros((2, 0), int)
    u, v = _pairs_with_common_rows(rows_of[positive], dimension - 2, budget, rows_of[negative]).T
    pairs = np.column_stack([positive[u], negative[v]])
    on_face = _count_rays_on_common_rows(pairs, rows_of, incidence, budget)
    return np.asarray(near[pairs[on_face == 2].T])


def _without_rows_on_all_or_too_few_rays(packed: Array, dimension: int, budget: Budget) -> Array:
    """The table unpacked, without the rows that hold all rays, or fewer than dimension − 1."""
    ray_count = len(packed)
    packed = packed.compress(packed.any(axis=0), axis=1)  # without bytes that no ray uses
    budget.spend(8 * packed.size, ray_count, 8 * packed.shape[1])
    incidence = bitsets.unpack(packed)
    rays_on_row = incidence.sum(axis=0, dtype=np.int32)
    return incidence.compress((rays_on_row >= dimension - 1) & (rays_on_row < ray_count), axis=1)


def _pairs_with_common_rows(
    rows_of: Array, least: int, budget: Budget, rows_of_others: Array | None = None
) -> Array:
    """The pairs of a ray u and another ray v that have at least so many rows in common, in the
    shape (pairs, 2). Without others, they are the pairs u < v of the first rays.

    Both tables have each ray's set of rows, in the shape (rays, words). A block of rays u at a
    time is compared with all rays v, or with those from the start of that block on.
    """
    ray_count, word_count = rows_of.shape
    by_word = rows_of.T.copy()  # (words, rays)
    others = by_word if rows_of_others is None else rows_of_others.T.copy()
    block_size, count_type = 1 + _BLOCK // others.shape[1], np.min_scalar_type(64 * word_count)
    found = []
    for start in range(0, ray_count, block_size):
        first_partner = start if rows_of_others is None else 0
        block, partners = by_word[:, start : start + block_size], others[:, first_partner:]
        common = np.zeros((block.shape[1], partners.shape[1]), count_type)  # (block, partners)
        used_words = np.flatnonzero(block.any(axis=1))
        for word in used_words:
            common += np.bitwise_count(block[word, :, None] & partners[word])
        u, v = np.divmod(np.flatnonzero(common >= least), partners.shape[1])
        pairs = np.column_stack([start + u, first_partner + v])
        found.append(pairs[u < v] if rows_of_others is None else pairs)
        budget.spend(common.size * len(used_words) + 150 * len(u), ray_count)
    return np.vstack(found)


def _count_rays_on_common_rows(
    pairs: Array, rows_of_all: Array, degenerate: Array, budget: Budget
) -> Array:
    """For each pair, how many degenerate rays lie on all the rows that the pair has in common.

    `rows_of_all` has the set of rows of every ray, as the pairs number them. `degenerate` is the
    incidence table of the degenerate rays alone. The rows go in groups of 8, so the
    common rows within one group are a byte, and `_lookup_tables` has the rays on those.
    """
    every_ray = bitsets.pack_words(np.ones((1, len(degenerate)), bool))  # (1, words)
    tables = _lookup_tables(degenerate, every_ray, budget)
    row_bytes = rows_of_all.view(np.uint8)  # (rays, groups and some padding)
    block_size = 1 + _BLOCK // 2 // (every_ray.size + len(tables) // 8)
    counts = np.zeros(len(pairs), np.int32)
    for start in range(0, len(pairs), block_size):
        u, v = pairs[start : start + block_size].T
        common_rows = row_bytes.take(u, axis=0) & row_bytes.take(v, axis=0)  # (block, groups)
        rays_on_them = np.tile(every_ray, (len(u), 1))  # (block, words)
        used_groups = np.flatnonzero(common_rows.any(axis=0))
        for group in used_groups:
            rays_on_them &= tables[group].take(common_rows[:, group], axis=0)
        counts[start : start + block_size] = bitsets.sizes(rays_on_them)
        budget.spend(rays_on_them.size * (1 + len(used_groups)) // 2, len(degenerate))
    return counts


def _lookup_tables(incidence: Array, every_ray: Array, budget: Budget) -> Array:
    """In the shape (groups, 256, words): at [g, byte], the set of the rays that lie on all those
    of the rows 8g, …, 8g + 7 whose bits are set in the byte.

    The tables start with the byte 0. Each bit, from the lowest up, doubles them: with that bit
    set, only the rays on its row remain.
    """
    ray_count, row_count = incidence.shape
    groups, words = (row_count + 7) // 8, every_ray.size
    rays_on_row = np.zeros((8 * groups, words), np.uint64)
    rays_on_row[:row_count] = bitsets.pack_words(incidence.T)
    rays_on_row = rays_on_row.reshape(groups, 8, words)
    budget.spend(256 * groups * words, ray_count, 32 * groups)
    tables = np.tile(every_ray, (groups, 1, 1))
    for row_in_group in reversed(range(8)):  # the lowest bit of a byte is its last row's
        tables = np.hstack([tables, tables & rays_on_row[:, row_in_group, None]])
    return tables
