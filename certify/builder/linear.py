"""Small exact linear algebra for the builder. The checker has its own, on purpose."""

from collections.abc import Callable, Sequence
from functools import reduce

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat

from certify.format.problem import Vector

Row = list[fmpz]
Numbers = Sequence[fmpq | fmpz | int]


def dot(left: Numbers, right: Numbers) -> fmpq:
    return fmpq(sum((x * y for x, y in zip(left, right, strict=True) if x), fmpq(0)))


def denominator(values: Numbers) -> fmpz:
    """The least common denominator."""
    return reduce(fmpz.lcm, {fmpq(value).q for value in values}, fmpz(1))


def primitive(values: Numbers) -> tuple[Row, fmpq]:
    """The positive multiple of a vector with coprime integer entries, and the factor used."""
    whole, scale = column(values)
    entries = whole.entries()
    content = reduce(fmpz.gcd, entries, fmpz(0)) or fmpz(1)
    return [entry // content for entry in entries], fmpq(scale, content)


def column(values: Numbers) -> tuple[fmpz_mat, fmpz]:
    """A vector as an integer column over a common denominator."""
    return fmpq_mat(len(values), 1, list(values)).numer_denom()


def matrix(rows: Sequence[Sequence[fmpz | int]], width: int) -> fmpz_mat:
    return fmpz_mat(len(rows), width, [entry for row in rows for entry in row])


def solve(square: fmpz_mat, right: Numbers) -> Vector:
    """The x with square·x = right."""
    whole, scale = column(right)
    return [x / scale for x in square.solve(whole).entries()] if len(right) else []


def inverse(square: fmpz_mat) -> tuple[fmpz_mat, fmpz]:
    """|det| times the inverse, which is an integer matrix, and |det|."""
    size = abs(square.det())
    return (fmpq_mat(square).inv() * size).numer_denom()[0], size


def pivot_columns(block: fmpz_mat) -> list[int]:
    """The first columns that are independent and span all the others."""
    echelon, _, rank = block.rref()
    pivots: list[int] = []
    for j in range(block.ncols()):
        if len(pivots) < rank and echelon[len(pivots), j]:
            pivots.append(j)
    return pivots


def kernel(rows: Sequence[Vector]) -> list[Vector]:
    """A basis of the vectors on which the rows are 0, in coprime integers. There is a row."""
    columns, nullity = matrix([primitive(row)[0] for row in rows], len(rows[0])).nullspace()
    return [list(map(fmpq, primitive(each)[0])) for each in columns.transpose().tolist()[:nullity]]


def independent_rows(rows: Sequence[Row], preference: Sequence[int], width: int) -> list[int]:
    """The first independent rows in the order of preference that span all of those."""
    chosen: list[int] = []
    for start in range(0, len(preference), max(width, 1)):
        if len(chosen) == width:
            break
        pool = chosen + list(preference[start : start + width])
        block = matrix([rows[i] for i in pool], width)
        if block.rank() == len(pool):
            chosen = pool
        elif block.rank() > len(chosen):
            chosen = [pool[k] for k in pivot_columns(block.transpose())]
    return chosen


def hadamard(squared_norms: Numbers, size: int) -> fmpz:
    """An integer above every minor of this size, given the rows' squared norms."""
    product = fmpq(1)
    for norm in sorted(map(fmpq, squared_norms), reverse=True)[:size]:
        product *= max(norm, fmpq(1))
    return product.ceil().isqrt() + 1


def bits_above(value: fmpq | fmpz) -> int:
    """The least k, of either sign, with 2^k > value. The value is positive."""
    number = fmpq(value)
    k = number.p.bit_length() - number.q.bit_length()
    return k if fmpq(2) ** k > number else k + 1


def shorten(point: Vector, good: Callable[[Vector], bool]) -> Vector:
    """A good point on as coarse a binary grid near this one as we find, or else this one."""
    longest = max((value.height_bits() for value in point), default=0)
    bits = 0
    while bits <= 2 * longest + 64:
        grid = fmpz(2) ** bits
        rounded = [fmpq((value * grid + fmpq(1, 2)).floor(), grid) for value in point]
        if good(rounded):
            return rounded
        bits += 1 + bits // 2
    return point
