"""Pivots and batches, against their definitions, and at the edge of what int64 holds."""

from functools import reduce
from operator import mul
from random import Random

import numpy as np
import pytest
from flint import fmpz, fmpz_mat

import certify
from certify.checker.arithmetic.arrays import INT64_LIMIT as WORD
from certify.checker.arithmetic.batches import IntegerRows, as_columns, as_int64, pivoted_in_int64
from certify.checker.arithmetic.pivoting import Frame, pivot_on, pivoted
from certify.checker.bases import solutions, tree
from certify.checker.bases.neighbours import check_adjacency
from certify.checker.rocks import chain
from certify.checker.rocks.chart import Chart, chart_of
from certify.checker.rocks.signs import SignTest, negative_by_definition
from certify.checker.verify import Checker
from certify.format.certificates import FLOOR


def column(*entries):
    return fmpz_mat(len(entries), 1, entries)


def table(*rows):
    return IntegerRows({n: list(map(fmpz, row)) for n, row in enumerate(rows, 1)})


@pytest.mark.parametrize(
    "entry, fits", [(WORD - 1, True), (1 - WORD, True), (WORD, False), (-WORD, False)]
)
def test_a_narrow_entry_can_be_negated(entry, fits):
    words = as_int64([column(1, entry)])
    assert (words is not None) == fits
    assert not fits or (-words).tolist() == [[-1, -entry]]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("total", [WORD - 1, WORD, WORD + 1])
def test_values_are_exact_on_both_sides_of_the_bound(total, sign):
    rows, vector = table([2**31, -1, 10**40]), [sign * 2**31, sign * (2**62 - total), 0]
    assert rows.fit_int64(np.array([vector])) == (total < WORD)
    assert rows.values(np.array([1]), np.array([vector]), np.array([0])).tolist() == [sign * total]
    assert rows.all_values([column(*vector)]).tolist() == [[sign * total]]


def test_a_long_entry_of_a_row_counts_wherever_a_vector_meets_it():
    rows = table([1, WORD], [1, 1])
    assert rows.values(np.array([1]), np.array([[5, -1]]), np.array([0])).tolist() == [5 - WORD]


@pytest.mark.parametrize("total", [WORD - 1, WORD, WORD + 1])
def test_a_narrow_pivot_declines_just_from_the_bound_on(total):
    """The pivot is 2 and the rate −1, so the last entry becomes 2·column's + edge's."""
    edge, other = [2, 0, total - 2**62], [-1, 1, 2**61]
    found = pivoted_in_int64(table([1, 0, 0]), np.array([1]), np.array([edge]), np.array([other]))
    if total < WORD:
        assert found.tolist() == [[0, 2, total]]
    else:
        assert found is None


@pytest.mark.parametrize("vectors", [([0, 1], [2**34, 1]), ([2**34, 1], [0, 1])])
def test_a_narrow_pivot_declines_if_either_column_is_too_long(vectors):
    """On the long one the row is 2^64 + 1, which int64 would take for 1."""
    edge, other = (np.array([vector]) for vector in vectors)
    assert pivoted_in_int64(table([2**30, 1]), np.array([1]), edge, other) is None


def test_a_narrow_pivot_is_the_pivot():
    rng, outcomes = Random(0), set()
    for _ in range(1500):
        bits = rng.choice([1, 8, 19, 20, 21, 22, 31, 32, 62])
        row, edge, other = ([rng.randint(-(2**bits), 2**bits) for _ in "xyz"] for _ in "rec")
        if fmpz_mat([edge, other]).rank() < 2:
            continue
        edges, columns = np.array([edge, edge]), np.array([other, edge])
        found = pivoted_in_int64(table(row), np.array([1, 1]), edges, columns)
        pivot, own = pivot_on(fmpz_mat([row]), column(*edge))
        outcomes.add((found is None, pivot == 0))
        if found is not None:
            own /= reduce(fmpz.gcd, own.entries())
            line, (pivot, along) = fmpz_mat([row]), pivot_on(fmpz_mat([row]), own)
            assert as_columns(found) == [pivoted(line, pivot, along, column(*other)), own]
    assert outcomes == {(False, False), (True, False), (True, True)}


@pytest.mark.parametrize(
    "family, short", [(("cyclic", 9, 4), True), (("cube", 4), True), (("random", 9, 4, 41), False)]
)
@pytest.mark.parametrize("size", [7, 4000])
def test_every_way_of_dividing_solves_the_bases(family, short, size, monkeypatch):
    monkeypatch.setattr(tree, "PIECE", size)
    certificate = certify.build(certify.example(*family), center=[0] * 4, check=False)
    rock = Checker().verify(certificate).rock.rock
    rows, bases = chart_of(rock).rows, certificate.bases
    _, pieces = tree.check_tree(check_adjacency(rock.extension, bases), certificate.parents)
    batches = [
        batch for piece in pieces for _, batch in solutions.solutions(piece, IntegerRows(rows))
    ]
    assert any(isinstance(batch, np.ndarray) for batch in batches) == short
    found = solutions.all_solutions(pieces, rows)
    for index, basis in enumerate(bases):
        assert not any(sum(map(mul, rows[n], found[index])) for n in basis)
        plain = solutions.solution_by_definition(rows, basis)
        assert fmpz_mat([plain, found[index]]).rank() == 1
        if not short and FLOOR not in basis:
            assert found[index][-1] == abs(fmpz_mat([rows[n][:-1] for n in basis]).det())
        assert found[index][-2 if FLOOR in basis else -1] > 0
    monkeypatch.setattr(solutions, "pivoted_in_int64", lambda *_, **__: None)
    monkeypatch.setattr(Frame, "columns_over_determinant", lambda _: None)
    shortest = {k: [x // reduce(fmpz.gcd, v) for x in v] for k, v in found.items()}
    assert solutions.all_solutions(pieces, rows) == shortest
    assert not short or shortest == found


def test_a_frame_s_members_are_positive_on_their_own_columns_alone():
    rng = Random(0)
    rows = {n: [fmpz(rng.randint(-9, 9)) for _ in range(5)] for n in (2, 3, 5, 7)}
    columns = Frame(rows).columns
    for number, row in {**rows, FLOOR: [0, 0, 0, 0, 1]}.items():
        for member, own in columns.items():
            value = (fmpz_mat([row]) * own)[0, 0]
            assert value > 0 if member == number else value == 0


@pytest.mark.parametrize("bits", [3, 64, 65, 300])
def test_leading_bits_hide_no_negative_value(bits):
    """The last entries are chosen to leave a value near 0, or near a unit of the leading bits."""
    rng = Random(bits)
    for _ in range(300):
        vector = [*(fmpz(rng.randint(-(2**bits), 2**bits)) for _ in range(3)), fmpz(1)]
        normal = [fmpz(rng.randint(-3, 3)) for _ in range(3)]
        values = [-1, 0, 1, -(2 ** max(0, bits - 64)), 2**bits]
        rest = sum(map(mul, normal, vector))
        rows = {n: [*normal, value - rest] for n, value in enumerate(values, 1)}
        for skipped, first in ((), (1, -1)), ((1,), (4, values[3])), ((1, 4), None):
            others = {n: row for n, row in rows.items() if n not in skipped}
            assert SignTest(rows).negative(vector, skipped) == first
            assert negative_by_definition(others, vector) == first


@pytest.mark.parametrize("entering, solution", [([2, 0, 1], None), ([1, 1, -1], [0, 1, 1])])
def test_a_step_of_a_chain_is_solved_unless_its_frame_is_dependent(entering, solution):
    rows = table([1, 0, 0], [0, 1, 0], entering).by_number
    chart = Chart({n: row.entries() for n, row in rows.items()}, [], fmpz(1), fmpz(1))
    previous = chain.Solved((1, 2), column(0, 0, 1).entries())
    assert chain.solve_basis(chart, (1, 3), previous) == solution


@pytest.mark.parametrize("row, vertex", [([0, 1, 5], [1, 0, 0]), ([1, 0, 5], [0, 1, 0])])
def test_a_base_vertex_at_the_end_of_a_chain_has_a_column_for_each_row(row, vertex):
    rows = {FLOOR: column(0, 0, 1).entries(), 1: column(*row).entries()}
    last = column(*vertex).entries()
    ended = chain.Chain([chain.Stop((FLOOR, 1), 0)], last, last)
    columns = chain.columns_at_end(Chart(rows, [], fmpz(1), fmpz(1)), ended)
    values = [[sum(map(mul, rows[i], columns[j])) for j in rows] for i in rows]
    assert values == [[1, 0], [0, 1]]
