"""The operators and functions of the language: exact on rationals, checked for their domain.

Each returns a rational or a `Term`, and forms a term only from operands proved to be in range.
"""

import operator
from collections.abc import Callable
from functools import lru_cache, partial, reduce

from flint import fmpq

from certify.audit.expressions.limits import MAX_EXACT_BITS
from certify.audit.expressions.normal_form import rational_value
from certify.audit.expressions.order import ONE, ZERO, compare, nearby_integer, sign
from certify.audit.expressions.terms import Real, Term
from certify.format.errors import CertifyError

_ON_RATIONALS: dict[str, Callable[[fmpq, fmpq], fmpq]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


class UndefinedError(CertifyError):
    """An operand is outside the operation's domain."""


class UnsettledError(CertifyError):
    """It is not known whether an operand is inside the operation's domain."""


def simplest(number: Real) -> Real:
    """The same number: as a rational if the normal form shows it to be one, else unchanged."""
    if isinstance(number, fmpq):
        return number
    value = rational_value(number)
    return number if value is None else value


@lru_cache(maxsize=1024)
def _term(symbol: str, *operands: Real) -> Term:
    """One object for equal terms, so that a claim judged often computes their intervals once."""
    return Term(symbol, operands)


def _power_or_log_term(symbol: str, left: Real, right: Real) -> Real:
    """The term, or its rational value if both operands are rational: then it is cheap to ask."""
    term = _term(symbol, left, right)
    if isinstance(left, fmpq) and isinstance(right, fmpq):
        return simplest(term)
    return term


def _settled(order: int | None, question: str) -> int:
    """A sign that was established. For None, raise an UnsettledError that asks the question."""
    if order is None:
        raise UnsettledError(f"cannot tell whether {question}")
    return order


def _arithmetic(symbol: str, left: Real, right: Real) -> Real:
    """A sum, difference, product or quotient, written out if both operands are rational."""
    if isinstance(left, fmpq) and isinstance(right, fmpq):
        return _ON_RATIONALS[symbol](left, right)
    return _term(symbol, left, right)


def _negate(number: Real) -> Real:
    return _arithmetic("-", ZERO, number)


def _divide(dividend: Real, divisor: Real) -> Real:
    """The quotient, once the divisor is proved not to be 0."""
    if _settled(sign(divisor), "the divisor is zero") == 0:
        raise UndefinedError("division by zero")
    return _arithmetic("/", dividend, divisor)


def _power(base: Real, exponent: Real) -> Real:
    """The real power, whose definition depends on the sign of the base."""
    base_sign = _settled(sign(base), "the number under a root or power is positive")
    if base_sign == 0:
        return _power_of_zero(exponent)
    if base_sign < 0:
        return _power_of_negative(base, exponent)
    return _power_of_positive(base, exponent)


def _power_of_zero(exponent: Real) -> Real:
    """0^y is 0 for y > 0, is 1 for y = 0, and is undefined for y < 0."""
    exponent_sign = _settled(sign(exponent), "the exponent of zero is positive")
    if exponent_sign < 0:
        raise UndefinedError("division by zero (a negative power of zero)")
    return ONE if exponent_sign == 0 else ZERO


def _power_of_negative(base: Real, exponent: Real) -> Real:
    """For x < 0, x^(p/q) is (-1)^p · |x|^(p/q), where p/q is in lowest terms and q is odd."""
    exponent = simplest(exponent)
    if isinstance(exponent, Term):
        raise UnsettledError("a negative base needs an exponent that is known as a fraction")
    if exponent.q % 2 == 0:
        raise UndefinedError("an even root of a negative number")
    magnitude = _power(_negate(base), exponent)
    return magnitude if exponent.p % 2 == 0 else _negate(magnitude)


def _power_of_positive(base: Real, exponent: Real) -> Real:
    """For x > 0, x^y is exp(y · ln x). An integer power of a rational is written out if short."""
    if base == ONE:
        return ONE
    if isinstance(base, fmpq) and isinstance(exponent, fmpq) and exponent.q == 1:
        bits = abs(exponent.p) * base.height_bits()
        if bits <= MAX_EXACT_BITS:
            return base**exponent.p
    return _power_or_log_term("^", base, exponent)


def _sqrt(radicand: Real) -> Real:
    return _power(radicand, fmpq(1, 2))


def _log(argument: Real, base: Real) -> Real:
    """ln(argument) / ln(base), once both are proved positive and the base is proved not to be 1."""
    if _settled(sign(argument), "the logarithm's argument is positive") <= 0:
        raise UndefinedError("the logarithm of a number that is not positive")
    if _settled(sign(base), "the logarithm's base is positive") <= 0:
        raise UndefinedError("a logarithm to a base that is not positive")
    if _settled(compare(base, ONE), "the logarithm's base is 1") == 0:
        raise UndefinedError("a logarithm to base 1")
    return _power_or_log_term("log", argument, base)


def _log2(argument: Real) -> Real:
    return _log(argument, fmpq(2))


def _floor(number: Real) -> Real:
    if isinstance(number, fmpq):
        return fmpq(number.floor())
    return _floor_of_term(number)


@lru_cache(maxsize=1024)
def _floor_of_term(x: Term) -> Real:
    """For an integer k with |x - k| < 1, floor(x) is k - 1 if x < k, and k otherwise.

    If no such k is found, or x cannot be compared with it, the floor stays a term.
    """
    k = nearby_integer(x)
    if k is None:
        return _term("floor", x)
    order = compare(x, fmpq(k))
    if order is None:
        return _term("floor", x)
    return fmpq(k - 1) if order < 0 else fmpq(k)


def _ceil(x: Real) -> Real:
    """ceil(x) is -floor(-x)."""
    return _negate(_floor(_negate(x)))


def _smaller(left: Real, right: Real) -> Real:
    """The minimum of two numbers: one of them if their order is established, else a term."""
    order = compare(left, right)
    if order is None:
        return _term("min", left, right)
    return left if order < 0 else right


def _larger(left: Real, right: Real) -> Real:
    """The maximum of two numbers: one of them if their order is established, else a term."""
    order = compare(left, right)
    if order is None:
        return _term("max", left, right)
    return right if order < 0 else left


def _minimum(*numbers: Real) -> Real:
    return reduce(_smaller, numbers)


def _maximum(*numbers: Real) -> Real:
    return reduce(_larger, numbers)


OPERATIONS: dict[str, Callable[..., Real]] = {
    "+": partial(_arithmetic, "+"),
    "-": partial(_arithmetic, "-"),
    "*": partial(_arithmetic, "*"),
    "/": _divide,
    "^": _power,
    "sqrt": _sqrt,
    "log": _log,
    "log2": _log2,
    "floor": _floor,
    "ceil": _ceil,
    "min": _minimum,
    "max": _maximum,
}
