"""Exact linear algebra on lists of rationals. FLINT does the elimination."""

from collections.abc import Collection, Iterable, Sequence
from functools import reduce

from flint import fmpq, fmpq_mat, fmpz

from certify.checker.arithmetic.sizes import require_room
from certify.format.problem import Objective, Vector

ZERO, ONE = fmpq(0), fmpq(1)


def dot(left: Sequence[fmpq], right: Sequence[fmpq | fmpz]) -> fmpq:
    return sum((x * y for x, y in zip(left, right, strict=True) if x), ZERO)


def negated(vector: Vector) -> Vector:
    return [-entry for entry in vector]


def to_maximize(objective: Objective) -> Vector:
    """The vector c such that a point is better just if c·x is larger."""
    return objective.c if objective.sense == "maximize" else negated(objective.c)


def matrix(rows: Sequence[Vector], width: int) -> fmpq_mat:
    return fmpq_mat(len(rows), width, [entry for row in rows for entry in row])


def rank(rows: Sequence[Vector], width: int) -> int:
    return int(matrix(rows, width).rank())


def echelon_form(rows: Sequence[Vector], width: int) -> dict[int, Vector]:
    """The nonzero rows of the reduced row echelon form, each under its pivot column (from 0)."""
    form, nonzero = matrix(rows, width).rref()
    by_pivot = {}
    for row in form.tolist()[:nonzero]:
        pivot = next(j for j, entry in enumerate(row) if entry)
        by_pivot[pivot] = row
    return by_pivot


def first_independent(rows: Sequence[Vector], width: int) -> list[int]:
    """The positions of the rows that are no linear combination of earlier ones.

    They are the pivot columns of the transposed matrix.
    """
    transposed = matrix(rows, width).transpose().tolist()
    return list(echelon_form(transposed, len(rows)))


def kernel(rows: Sequence[Vector], width: int) -> list[Vector]:
    """A basis of the vectors on which all rows are 0: one for each column that is no pivot."""
    solved = echelon_form(rows, width)
    basis = []
    for free in range(width):
        if free not in solved:
            vector = [ZERO] * width
            vector[free] = ONE
            for pivot, row in solved.items():
                vector[pivot] = -row[free]
            basis.append(primitive(vector))
    return basis


def free_variables(equations: Sequence[Vector], width: int) -> list[int]:
    """The variables, from 1, that stay free if the equations are solved for the earliest ones.

    Each equation has `width` coefficients, and then its bound.
    """
    solved = echelon_form(equations, width + 1)
    return [j + 1 for j in range(width) if j not in solved]


def eliminate(rows: list[Vector], equations: list[Vector]) -> list[Vector]:
    """The rows, less the multiples of the equations that clear the equations' pivot columns.

    Two rows give the same result just if they differ by a linear combination of the equations.
    """
    if not rows:
        return rows
    width = len(rows[0])
    solved = echelon_form(equations, width)
    if not solved:
        return rows
    multiples = matrix([[row[pivot] for pivot in solved] for row in rows], len(solved))
    return (matrix(rows, width) - multiples * matrix(list(solved.values()), width)).tolist()


def common_denominator(values: Collection[fmpq]) -> fmpz:
    """The least common multiple of the denominators."""
    result = fmpz(1)
    for value in values:
        if value.q != 1:
            result = result.lcm(value.q)
            require_room(result.bit_length(), len(values))
    return result


def content(row: Vector) -> fmpz:
    """The greatest common divisor of the numerators."""
    return reduce(fmpz.gcd, (entry.p for entry in row if entry), fmpz(0))


def primitive(row: Vector) -> Vector:
    """The positive multiple of a row whose entries are coprime integers. A row of zeros stays."""
    nonzero = [entry for entry in row if entry]
    if not nonzero:
        return row
    factor = fmpq(common_denominator(nonzero), content(nonzero))
    return row if factor == 1 else [entry * factor for entry in row]


def longest_entry(rows: Iterable[Vector]) -> int:
    """The number of bits in the longest entry, once each row is made primitive."""
    lengths = (entry.p.bit_length() for row in rows for entry in primitive(row) if entry)
    return max(lengths, default=0)


def require_short_minors(rows: Sequence[Vector], width: int) -> None:
    """Refuse an elimination whose minors may not fit in memory."""
    longest_rows = sorted(longest_entry([row]) for row in rows)[-width:]
    require_room(sum(longest_rows), len(longest_rows) * width)


def hadamard_bound(squared_norms: Iterable[fmpq], size: int) -> fmpz:
    """An integer at least as large as any minor with up to `size` rows of these norms.

    It is the square root, rounded up, of the product of the `size` largest squared norms, each
    rounded up to a positive integer.
    """
    product = fmpz(1)
    for squared_norm in sorted(squared_norms, reverse=True)[:size]:
        product *= max(squared_norm.ceil(), fmpz(1))
    return (product - 1).isqrt() + 1
