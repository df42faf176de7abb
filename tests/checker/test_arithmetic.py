"""The fast routines, against their definitions."""

from collections import Counter
from contextlib import nullcontext
from itertools import combinations, combinations_with_replacement, product
from math import comb
from random import Random

import numpy as np
import pytest
from flint import fmpq

import certify
from certify.checker.arithmetic import arrays
from certify.checker.arithmetic.inequalities import SparseSystem
from certify.checker.arithmetic.linear import primitive
from certify.checker.bases.neighbours import _comes_in_pairs, _ridge_codes, check_adjacency
from certify.checker.bases.vertices import _check_orientation
from certify.checker.problems.shape import dense_system
from certify.checker.rules import Rejection
from certify.format import limits


@pytest.mark.parametrize(
    "rows, size", [(2, 1), (5, 1), (3, 2), (9, 2), (9, 5), (9, 9), (65, 33), (67, 34), (300, 30)]
)
def test_ridges_are_ranked_in_the_combinatorial_number_system(rows, size):
    rng = Random(0)
    pools = [sorted(rng.sample(range(rows), min(rows, size + 1))) for _ in range(3)]
    pools.append(range(max(0, rows - size - 1), rows))
    bases = [basis for pool in pools for basis in combinations(pool, size)]
    assert _ridge_codes(np.array(bases), rows).tolist() == [
        [sum(comb(r, k) for k, r in enumerate(b[:p] + b[p + 1 :], 1)) for p in range(size)]
        for b in bases
    ]


def test_the_largest_rank_does_not_overflow_near_63_bits():
    for rows in range(62, 86):
        for size in range(2, rows + 1):
            ranks = _ridge_codes(np.arange(rows - size, rows)[None], rows)
            assert int(ranks[0, 0]) == comb(rows, size - 1) - 1


def test_too_large_a_table_of_ranks_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", 10**5)
    with pytest.raises(certify.LimitError):
        _ridge_codes(np.array([range(30)]), 300)


@pytest.mark.parametrize("signs", list(product([1, -1], repeat=3)))
def test_two_bases_overlap_just_when_their_own_rows_are_on_one_side(signs):
    """The normals times (*signs, 1) add up to 0, so rows of unlike signs are on one side."""
    normals = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [-sign for sign in signs]]
    system = dense_system(certify.polytope(normals, [0] * 4))
    adjacency = check_adjacency(system, list(combinations(range(1, 5), 3)))
    for (one, left), (two, right) in combinations(enumerate((*signs, 1), 1), 2):
        same = np.isin(adjacency.rows, [one, two]) & np.isin(adjacency.further, [one, two])
        with nullcontext() if left == right else pytest.raises(Rejection, match="overlap"):
            _check_orientation(system, adjacency, same)


@pytest.mark.parametrize("room", [limits.MAX_TOTAL_BITS, 25])
@pytest.mark.parametrize("denominators", [(1, 1, 1), (512, 256, 2), (2, 3, 6), (101, 103, 107)])
def test_a_common_scale_changes_no_slack_and_no_combination(denominators, room, monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", room)
    values = [fmpq(top, q) for top, q in zip((1, -5, 7), denominators, strict=True)]
    row = {0: fmpq(3), 1: fmpq(2), 2: fmpq(1), 3: fmpq(-1)}
    product = 2 * values[0] + values[1] - values[2]
    one = SparseSystem({1: row}, 3, frozenset())
    assert (one.slacks(values), one.slacks(values, 0)) == ({1: 3 - product}, {1: -product})
    three = SparseSystem(dict.fromkeys((1, 2, 3), row), 3, frozenset({2}))
    total = {j: sum(values) * entry for j, entry in row.items() if sum(values)}
    assert three.combine(list(enumerate(values, 1)), "dual") == total


@pytest.mark.parametrize("length", range(1, 9))
def test_a_sorted_list_comes_in_pairs_just_if_each_value_occurs_twice(length):
    for codes in combinations_with_replacement(range(4), length):
        assert _comes_in_pairs(np.array(codes)) == (set(Counter(codes).values()) == {2})


@pytest.mark.parametrize("factor", [fmpq(1), fmpq(6), fmpq(1, 6), fmpq(10, 21)])
def test_every_positive_multiple_has_the_same_primitive_row(factor):
    row = [fmpq(entry) for entry in (0, 6, -10, 15)]
    assert primitive([factor * entry for entry in row]) == row


def test_a_product_allows_for_the_length_of_its_sums():
    row = np.full((1, 4), 2**31)
    assert arrays.product(row, row.T // 2).tolist() == [[2**63]]


def test_entries_that_just_exceed_a_word_stay_exact():
    assert arrays.integer_rows([[fmpq(2**63 + 1), fmpq(-1)]], 2).tolist() == [[2**63 + 1, -1]]


def test_a_small_slack_is_no_violation_and_a_zero_multiplier_is_allowed():
    system = SparseSystem({1: {0: fmpq(1, 2), 1: fmpq(1)}}, 1, frozenset())
    assert system.violation([fmpq(1, 3)]) is None
    assert system.violation([fmpq(2, 3)]).slack == fmpq(-1, 6)
    assert system.combine([(1, fmpq(0))], "dual") == {}
