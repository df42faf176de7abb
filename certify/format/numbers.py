"""Rationals as text: exactly for files, and shortened for people."""

import re
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from typing import Any

from flint import fmpq, fmpz

from certify.format import limits
from certify.format.errors import InputError

RATIONAL = "^-?(0|[1-9][0-9]*)(/[1-9][0-9]*)?$"
_RATIONAL = re.compile(RATIONAL)
_MOST_TERMS = 40  # of a sum that is printed whole


def decode(text: object) -> fmpq:
    """Read "p" or "p/q". FLINT converts the digits, since Python stops at 4,300."""
    if not isinstance(text, str):
        raise TypeError('Expected a rational in a string, such as "-2/3"')
    if len(text) > limits.MAX_DIGITS:
        raise InputError(f"a number has more than the limit of {limits.MAX_DIGITS:,} digits")
    if not _RATIONAL.fullmatch(text):
        raise ValueError(f'Expected a rational such as "-2/3", got {ascii(text[:40])}')
    numerator, _, denominator = text.partition("/")
    return fmpq(fmpz(numerator), fmpz(denominator or "1"))


def decimal(value: fmpq, digits: int = 10) -> str:
    """The value rounded to so many significant digits, at any magnitude."""
    if value == 0:
        return "0"
    # As two integers, since to reduce long fractions is slow. Python's are quicker while short.
    integer: Any = int if value.height_bits() < 1000 else fmpz
    p, q, ten = integer(abs(value.p)), integer(value.q), integer(10)
    exponent = (p.bit_length() - q.bit_length()) * 30103 // 100000
    p, q = p * ten ** max(-exponent, 0), q * ten ** max(exponent, 0)
    while p >= 10 * q:
        exponent, q = exponent + 1, q * 10
    while p < q:
        exponent, p = exponent - 1, p * 10
    text = str((2 * p * 10 ** (digits - 1) + q) // (2 * q))
    exponent += len(text) - digits  # 9.99… rounded up to 10
    point, suffix = (exponent + 1, "") if -5 < exponent < digits else (1, f"e{exponent}")
    text = "0" * max(0, 1 - point) + text
    point = max(point, 1)
    body = f"{text[:point]}.{text[point:]}".rstrip("0").rstrip(".")
    return f"{'-' if value < 0 else ''}{body}{suffix}"


def brief(value: fmpq | fmpz | int, bits: int = 64) -> str:
    """The exact value if it has at most so many bits, and otherwise "≈" and a decimal."""
    number = fmpq(value)
    return str(number) if number.height_bits() <= bits else f"≈{decimal(number)}"


def exact(value: fmpq | fmpz | int) -> str:
    """The exact value for a rejection, unless it would fill many screens."""
    return brief(value, bits=4000)


def point(values: Iterable[fmpq | fmpz | int], bits: int = 4000) -> str:
    """A vector as (x, y, …)."""
    return f"({', '.join(brief(value, bits) for value in values)})"


def listed(numbers: Iterable[int]) -> str:
    """Row numbers as 1, 2, 3."""
    return ", ".join(map(str, numbers))


def joined(parts: Sequence[str]) -> str:
    """As "a, b and c"."""
    return f"{', '.join(parts[:-1])} and {parts[-1]}" if len(parts) > 1 else "".join(parts)


def first_names(names: Sequence[str], most: int = 12) -> str:
    """As "x, y, z"; a long list is cut short."""
    return ", ".join([*names[:most], "…"] if len(names) > most else names)


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its noun: 1 row, or 2,000 rows."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def named(noun: str, items: Collection[int], most: int = 12) -> str:
    """As "points 1, 2, 5"; or as "13 points" if they are too many to list."""
    if not 0 < len(items) <= most:
        return counted(len(items), noun)
    return f"{noun}{'s' * (len(items) > 1)} {listed(sorted(items))}"


def short_point(values: Sequence[fmpq]) -> str:
    """A vector for a summary: long numbers rounded, and a long list cut short."""
    text = point(values[:8], bits=40)
    return text if len(values) <= 8 else f"{text[:-1]}, …)"


def to_fraction(value: fmpq) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def printable(text: str) -> str:
    """Text from a file, with line breaks and terminal controls spelled out."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def linear_form(
    terms: Sequence[tuple[int, fmpq]], names: Sequence[str], constant: fmpq | int = 0
) -> str:
    """As "3 + x − 2·y", where the terms number the names from 1. A long sum is cut short."""
    text = exact(constant) if constant else ""
    for j, entry in terms[:_MOST_TERMS]:
        if text:
            text += " − " if entry < 0 else " + "
        elif entry < 0:
            text = "−"
        text += names[j - 1] if abs(entry) == 1 else f"{exact(abs(entry))}·{names[j - 1]}"
    return f"{text} + …" if len(terms) > _MOST_TERMS else text or "0"


def inequality(terms: Sequence[tuple[int, fmpq]], bound: fmpq, names: Sequence[str]) -> str:
    """As "x − 2·y ≤ 3"."""
    return f"{linear_form(terms, names)} ≤ {exact(bound)}"
