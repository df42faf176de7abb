"""Real numbers that are not written out, and rigorous intervals around them.

The intervals are FLINT's `arb`. The result of an operation on them contains every result on their
points, and a comparison between two of them is true only if it holds for all their points.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass, field

from flint import arb, ctx, fmpq

from certify.audit.expressions.limits import MAX_PRECISION

# In bits. The quick ones are tried before the normal form, and the slow ones after it.
QUICK_PRECISIONS = (64, 256)
SLOW_PRECISIONS = (2**10, 2**12, 2**14, MAX_PRECISION)
PRECISIONS = QUICK_PRECISIONS + SLOW_PRECISIONS


@dataclass(frozen=True, eq=False, slots=True)
class Term:
    """The real number that an operation gives, on operands that are proved to be in its domain.

    So a divisor is not 0, the base of `^` is positive, both operands of `log` are positive, and
    the base of `log` is not 1. `intervals` keeps what `enclose` has found, by precision.
    """

    symbol: str
    operands: tuple[Real, ...]
    intervals: dict[int, arb] = field(default_factory=dict, repr=False)


Real = fmpq | Term

_ON_INTERVALS: dict[str, Callable[..., arb]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "log": lambda argument, base: argument.log() / base.log(),
    "floor": arb.floor,
    "min": arb.min,
    "max": arb.max,
}


def enclose(number: Real, precision: int) -> arb:
    """An interval that contains the number, computed with this many bits.

    After an overflow, or where an operand's interval reaches outside the domain, the result may
    be infinite. It is then neither below nor above any other interval.
    """
    if isinstance(number, fmpq):
        with ctx.workprec(precision):
            return arb(number)
    if precision not in number.intervals:
        operands = [enclose(operand, precision) for operand in number.operands]
        with ctx.workprec(precision):
            number.intervals[precision] = _ON_INTERVALS[number.symbol](*operands)
    return number.intervals[precision]


def separate(left: Real, right: Real, precisions: tuple[int, ...]) -> int | None:
    """The sign of left - right if their intervals are disjoint at some precision; else None."""
    for precision in precisions:
        left_interval = enclose(left, precision)
        right_interval = enclose(right, precision)
        if left_interval < right_interval:
            return -1
        if left_interval > right_interval:
            return 1
    return None
