"""Linear programs in the proved checker, and the hints for its witnesses from linear algebra."""

from math import isqrt, prod
from random import Random

import pytest
from flint import fmpq, fmpz, fmpz_mat
from msgspec.structs import replace

from certify.proved.hints.linear import Combiner, nonsingular_hint
from certify.proved.hints.trees import NO_HINT
from certify.proved.language import (
    Entry,
    Infeasible,
    Optimal,
    Program,
    SparseAtMost,
    SparseEqual,
    WithoutEnd,
)
from tests.proved.alone import answer, needs_program

TINY = fmpq(1, 10**60)


def sparse(*values):
    return [Entry(j, fmpq(value)) for j, value in enumerate(values, 1) if value]


def at(position):
    return [Entry(position, fmpq(1))]


def with_outcome(claim, **changes):
    return replace(claim, outcome=replace(claim.outcome, **changes))


def with_row(claim, row):
    return replace(claim, rows=[*claim.rows, row])


# The most of x on x/2 + y/3 ≤ 1, x = y, x ≥ 0.
ROWS = [
    SparseAtMost(sparse("1/2", "1/3"), fmpq(1)),
    SparseEqual(sparse(-1, 1), fmpq(0)),
    SparseAtMost(sparse(-1), fmpq(0)),
]
BEST = Program(2, ROWS, sparse(1), Optimal(fmpq(6, 5), sparse("6/5", "6/5"), sparse("6/5", "-2/5")))
EMPTY = Program(
    2,
    [*ROWS, SparseAtMost(sparse(-1), fmpq(-2))],
    sparse(1),
    Infeasible(sparse("6/5", "-2/5", 0, 1), fmpq(-4, 5)),
)
ENDLESS = Program(2, ROWS[1:], sparse(1), WithoutEnd(sparse(1, 1), sparse("1/7", "1/7")))

TRUE = {
    "an optimum": BEST,
    "no point": EMPTY,
    "no end": ENDLESS,
    "no rows and no variables": Program(0, [], [], Optimal(fmpq(0), [], [])),
    "a row without entries": Program(
        1, [SparseEqual([], fmpq(3))], [], Infeasible(sparse(-1), fmpq(-3))
    ),
    "entries out of order, which add up": with_outcome(
        BEST, x=[Entry(2, fmpq(1, 5)), Entry(1, fmpq(6, 5)), Entry(2, fmpq(1))]
    ),
    "very many variables": replace(BEST, width=10**30),
}

FORGED = [
    (with_row(BEST, SparseAtMost(at(3), fmpq(9))), "a row has an entry for no variable"),
    (with_row(BEST, SparseAtMost(at(0), fmpq(9))), "a row has an entry for no variable"),
    (replace(BEST, c=at(-1)), "the objective has an entry for no variable"),
    (with_outcome(BEST, x=sparse("6/5", "6/5", 1)), "the point has an entry for no variable"),
    (with_row(BEST, SparseAtMost(at(1), fmpq(6, 5) - TINY)), "the point violates a row"),
    (with_row(BEST, SparseEqual(at(1), fmpq(6, 5) + TINY)), "the point violates a row"),
    (with_outcome(BEST, x=sparse(1, 1)), "the objective has another value at the point"),
    (with_outcome(BEST, value=fmpq(6, 5) - TINY), "the objective has another value at the point"),
    (with_outcome(BEST, multipliers=sparse("6/5", "-2/5", 0, 1)), "a multiplier has no row"),
    (
        with_outcome(BEST, value=fmpq(0), x=[], multipliers=sparse(0, 0, -1)),
        "an inequality has a negative multiplier",
    ),
    (
        with_outcome(BEST, multipliers=sparse("6/5", TINY - fmpq(2, 5))),
        "the left sides add up to another vector",
    ),
    (
        with_outcome(BEST, value=fmpq(1), x=sparse(1, 1)),
        "the right sides add up to another number",
    ),
    (
        replace(BEST, outcome=Infeasible([], fmpq(0))),
        "the number that the rows add up to is not negative",
    ),
    (with_outcome(EMPTY, negative=fmpq(-1)), "the right sides add up to another number"),
    (
        with_outcome(EMPTY, multipliers=sparse(0, 0, 0, 1), negative=fmpq(-2)),
        "the left sides add up to another vector",
    ),
    (with_outcome(ENDLESS, x=sparse(-1, -1)), "the point violates a row"),
    (with_outcome(ENDLESS, ray=sparse(1, 1, 1)), "the ray has an entry for no variable"),
    (with_outcome(ENDLESS, ray=sparse(1, 1 - TINY)), "the ray leaves the polyhedron"),
    (replace(ENDLESS, rows=ROWS), "the ray leaves the polyhedron"),
    (with_outcome(ENDLESS, ray=[]), "the ray does not improve the objective"),
]


@needs_program
@pytest.mark.parametrize("name", TRUE)
def test_a_true_answer_is_proved(name):
    assert answer(TRUE[name], NO_HINT) == "proved"


@needs_program
@pytest.mark.parametrize(("claim", "reason"), FORGED)
def test_a_forged_answer_is_refused(claim, reason):
    assert answer(claim, NO_HINT) == reason


@needs_program
def test_a_long_sum_of_long_fractions_stays_short():
    """Without cancelling, its denominator would have 5 million bits."""
    count, long = 1500, fmpz(10) ** 1000 + 1
    ones, value = sparse(*[1] * count), fmpq(count * (count + 1) // 2, long)
    x = sparse(*(fmpq(j, long) for j in range(1, count + 1)))
    claim = Program(count, [SparseAtMost(ones, value)], ones, Optimal(value, x, sparse(1)))
    assert answer(claim, NO_HINT) == "proved"


def combines(given, target, hint):
    (scale,), terms = (part.values for part in hint.parts)
    pairs = list(zip(terms[::2], terms[1::2], strict=True))
    total = [sum(y * given[i][j] for i, y in pairs) for j in range(len(target))]
    return scale > 0 and all(y >= 0 for _, y in pairs) and total == [scale * z for z in target]


def test_combinations_are_found():
    rng = Random(1)
    given = [[rng.randint(1, 9), *(rng.randint(-9, 9) for _ in range(4))] for _ in range(12)]
    combiner = Combiner(given)
    for _ in range(20):
        terms = [(rng.randint(0, 5), g) for g in rng.sample(given, 3)]
        target = [sum(y * g[j] for y, g in terms) for j in range(5)]
        assert combines(given, target, combiner.hint(target))
    assert combiner.hint([-1, 0, 0, 0, 0]) == NO_HINT


def test_a_multiple_of_a_given_vector_is_one_term():
    given = [[1, 0], [0, 0], [0, 1], [4, 6]]
    assert [part.values for part in Combiner(given).hint([6, 9]).parts] == [[2], [3, 3]]
    assert Combiner(given).hint([-2, -3]) == NO_HINT
    assert combines([], [0, 0], Combiner([]).hint([0, 0]))
    assert Combiner([]).hint([1, 0]) == NO_HINT


def test_an_inverse_is_found_though_the_first_primes_divide_the_determinant():
    bound = isqrt(2**62 // 2)
    unlucky = prod(k for k in range(bound - 200, bound) if fmpz(k).is_prime())
    square = [[unlucky, 5], [0, -3]]
    modulus, columns = nonsingular_hint(square).parts
    product = fmpz_mat(square) * fmpz_mat([c.values for c in columns.parts]).transpose()
    assert [z % modulus.values[0] for z in product.entries()] == [1, 0, 0, 1]


@pytest.mark.parametrize("square", [[[1, 2], [2, 4]], [[1, 2]], []])
def test_what_is_no_basis_has_no_inverse(square):
    assert nonsingular_hint(square) == NO_HINT
