"""Hints for proofs/basics/LinearCheck.v: combinations of vectors, and their independence."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, reduce
from itertools import islice
from math import isqrt

from flint import fmpq, fmpz, fmpz_mat, nmod_mat

from certify.builder import linear
from certify.builder.lp.program import Program
from certify.builder.lp.solver import Optimum, Solver
from certify.proved.hints.trees import (
    NO_HINT,
    Hint,
    Integers,
    IntegerVector,
    group,
    integer,
    vectors,
)

Multipliers = list[tuple[int, fmpq]]  # each with the position of its vector, from 0

_SHORT = 2**62  # OCaml computes below this without allocating
_QUICK_TRIES = 3  # of primes, before the determinant is worked out


def combination_hint(multipliers: Iterable[tuple[int, fmpq]]) -> Hint:
    """The target is the sum of each multiplier times the vector at its position, from 0."""
    terms = [(position, fmpq(y)) for position, y in multipliers if y]
    scale = linear.denominator([y for _, y in terms])
    cleared = [z for position, y in terms for z in (fmpz(position), y.p * (scale // y.q))]
    return group(integer(scale), Integers(cleared))


class Combiner:
    """Writes one target after another as a nonnegative combination of the same vectors."""

    def __init__(self, given: Sequence[IntegerVector]) -> None:
        self._given = given
        self._by_direction: dict[tuple[int, ...], tuple[int, fmpz]] = {}
        for position, vector in enumerate(given):
            direction, factor = _primitive(vector)
            self._by_direction.setdefault(direction, (position, factor))

    def hint(self, target: IntegerVector) -> Hint:
        """NO_HINT if there is no such combination."""
        multipliers = self.multipliers(target)
        return NO_HINT if multipliers is None else combination_hint(multipliers)

    def multipliers(self, target: IntegerVector) -> Multipliers | None:
        direction, factor = _primitive(target)
        if not factor:
            return []
        if found := self._by_direction.get(direction):
            return [(found[0], fmpq(factor, found[1]))]
        if not self._given:
            return None
        result = self._dual.maximize({j: fmpq(z) for j, z in enumerate(target) if z})
        return sorted(result.duals.items()) if isinstance(result, Optimum) else None

    @cached_property
    def _dual(self) -> Solver:
        """On the cone with g·x ≤ 0 for each given g, just their combinations have a maximum."""
        lines = (
            ([j for j, z in enumerate(vector) if z], [fmpq(z) for z in vector if z])
            for vector in self._given
        )
        return Solver(Program(lines, [fmpq(0)] * len(self._given), (), len(self._given[0])))


def _primitive(vector: IntegerVector) -> tuple[tuple[int, ...], fmpz]:
    """The vector over the greatest common divisor of its entries, and that divisor."""
    divisor = reduce(fmpz.gcd, vector, fmpz(0))
    return tuple(map(int, (z // divisor for z in vector) if divisor > 1 else vector)), divisor


def nonsingular_hint(square: Sequence[IntegerVector]) -> Hint:
    """A prime, and the columns of the inverse for it. NO_HINT if the vectors are dependent."""
    size = len(square)
    if not size or any(len(row) != size for row in square):
        return NO_HINT
    matrix = linear.matrix(square, size)
    primes = _primes_below(isqrt(_SHORT // size))
    for prime in islice(primes, _QUICK_TRIES):
        if hint := _inverse_hint(matrix, prime):
            return hint
    determinant = matrix.det()
    if not determinant:
        return NO_HINT
    return _inverse_hint(matrix, next(p for p in primes if determinant % p)) or NO_HINT


def _inverse_hint(matrix: fmpz_mat, prime: int) -> Hint | None:
    try:
        inverse = nmod_mat(matrix, prime).inv()
    except ZeroDivisionError:
        return None
    columns = inverse.transpose().tolist()
    return group(integer(prime), vectors([int(z) for z in column] for column in columns))


def _primes_below(bound: int) -> Iterator[int]:
    return (k for k in range(bound - 1, 1, -1) if fmpz(k).is_prime())
