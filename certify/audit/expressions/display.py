"""Write a value for people. Nothing is decided from this text."""

from functools import lru_cache

from flint import arb, ctx, fmpq

from certify.audit.expressions.terms import PRECISIONS, Real, enclose

UNKNOWN = "unknown"

_DIGITS = 6
_ACCURATE_BITS = 30
_LONGEST_EXACT_BITS = 256  # of a numerator or a denominator
_LONGEST_EXPONENT_BITS = 40  # a longer exponent is itself rounded


def show(number: Real) -> str:
    """A rational in full unless it is enormous; any other number to six digits, after '≈'.
    If no interval is that narrow, it is "≈ 0" or "unknown"."""
    if isinstance(number, fmpq) and number.height_bits() <= _LONGEST_EXACT_BITS:
        return str(number)
    return _approximate(number)


@lru_cache(maxsize=1024)
def _approximate(number: Real) -> str:
    """The digits of the first interval that is narrow for its size. One around 0 never is."""
    for precision in PRECISIONS:
        interval = enclose(number, precision)
        if interval.is_finite() and interval.rel_accuracy_bits() >= _ACCURATE_BITS:
            return f"≈ {_rounded(interval)}"
    finest = enclose(number, PRECISIONS[-1])
    if abs(finest) < fmpq(1, 10**_DIGITS):
        return "≈ 0"
    return UNKNOWN


def _rounded(interval: arb) -> str:
    """The midpoint to six digits, or as ±10^(…) if even its exponent is too long to write."""
    _, binary_exponent = interval.mid().man_exp()
    if binary_exponent.bit_length() <= _LONGEST_EXPONENT_BITS:
        return interval.str(_DIGITS, radius=False)
    with ctx.workprec(64):
        decimal_exponent = abs(interval).log() / arb(10).log()
    sign = "-" if interval < 0 else ""
    return f"{sign}10^({_rounded(decimal_exponent)})"
