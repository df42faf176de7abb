"""Compare two real numbers rigorously. A sign is -1, 0 or 1, and None means "not established"."""

from functools import lru_cache

from flint import arb, ctx, fmpq, fmpz

from certify.audit.expressions.limits import MAX_EXACT_BITS
from certify.audit.expressions.normal_form import rational_value
from certify.audit.expressions.terms import (
    PRECISIONS,
    QUICK_PRECISIONS,
    SLOW_PRECISIONS,
    Real,
    Term,
    enclose,
    separate,
)

ZERO = fmpq(0)
ONE = fmpq(1)

_ENORMOUS = arb((1, MAX_EXACT_BITS))  # exactly 1 · 2^MAX_EXACT_BITS


def compare(left: Real, right: Real) -> int | None:
    """The sign of left - right, or None if neither intervals nor the normal form establish it."""
    if isinstance(left, fmpq) and isinstance(right, fmpq):
        return _compare_rationals(left, right)
    order = separate(left, right, QUICK_PRECISIONS)
    if order is not None:
        return order
    return _compare_close(left, right)


def sign(number: Real) -> int | None:
    """The comparison with 0. A power has a positive base, so it is positive whatever its size."""
    if isinstance(number, Term) and number.symbol == "^":
        return 1
    return compare(number, ZERO)


def _compare_rationals(left: fmpq, right: fmpq) -> int:
    if left < right:
        return -1
    if left > right:
        return 1
    return 0


@lru_cache(maxsize=1024)
def _compare_close(left: Real, right: Real) -> int | None:
    """The sign of left - right by the costly methods. Only the normal form can prove a tie."""
    difference = rational_value(Term("-", (left, right)))
    if difference is not None:
        return _compare_rationals(difference, ZERO)
    order = _compare_by_squared_ratio(left, right)
    if order is not None:
        return order
    return separate(left, right, SLOW_PRECISIONS)


def _compare_by_squared_ratio(x: Real, y: Real) -> int | None:
    """The sign of x - y, if x and y have the same sign s ≠ 0 and (x/y)² is found to be rational.

    The ratio is defined since y ≠ 0. And x - y = y · (x/y - 1), where x/y > 0, so the sign is s
    times that of (x/y)² - 1. Dividing cancels enormous powers, and squaring undoes a nested root.
    """
    common_sign = separate(x, ZERO, QUICK_PRECISIONS)
    if common_sign is None or common_sign != separate(y, ZERO, QUICK_PRECISIONS):
        return None
    ratio = Term("/", (x, y))
    square = rational_value(Term("*", (ratio, ratio)))
    if square is None:
        return None
    return common_sign * _compare_rationals(square, ONE)


def nearby_integer(term: Term) -> fmpz | None:
    """An integer at a distance less than 1 from the term, if one is found and is not enormous."""
    for precision in PRECISIONS:
        interval = enclose(term, precision)
        with ctx.workprec(precision):
            integer = _integer_near_all_of(interval)
        if integer is not None:
            return integer
    return None


def _integer_near_all_of(interval: arb) -> fmpz | None:
    """An integer at a distance less than 1 from every point of the interval, or None.

    The rounded midpoint is only a guess. The last comparison is the proof.
    """
    is_moderate = abs(interval) < _ENORMOUS
    if not is_moderate:
        return None
    shifted_midpoint = (interval + fmpq(1, 2)).mid()
    guess: fmpz | None = shifted_midpoint.floor().mid().unique_fmpz()
    if guess is not None and abs(interval - guess) < 1:
        return guess
    return None
