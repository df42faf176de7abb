"""The shape of a normal form: a quotient of two sums of monomials in atoms.

Every part is kept sorted, so two forms that are written alike are equal as Python values. They
then have the same value. Forms that differ may have the same value too.
"""

from __future__ import annotations

from typing import NamedTuple

from flint import fmpq
from msgspec import Struct


class Atom(Struct, frozen=True, eq=False):
    """A real number that the arithmetic treats as a variable: a function of quotients.

    The function is ln, exp, floor, min or max. An `exp` atom is positive; another may be 0
    without our knowing. An atom is equal only to itself, and atoms are sorted by `index`.
    """

    index: int
    function: str
    arguments: tuple[Quotient, ...]

    def __lt__(self, other: Atom) -> bool:
        return self.index < other.index


class Power(NamedTuple):
    """The exponent is not 0. It is an integer unless the atom is an `exp`, and so positive."""

    atom: Atom
    exponent: fmpq


# A product of powers of distinct atoms, sorted. The empty product is 1.
Monomial = tuple[Power, ...]


class Summand(NamedTuple):
    """A monomial times a rational."""

    monomial: Monomial
    coefficient: fmpq


# Summands with distinct monomials and nonzero coefficients, sorted. The empty sum is 0.
Sum = tuple[Summand, ...]

EMPTY_SUM: Sum = ()
UNIT_SUM: Sum = (Summand((), fmpq(1)),)


class Quotient(NamedTuple):
    """One sum divided by another, whose value is defined if the quotient is sound.

    Sound means that some monomial, multiplied into both sums, leaves no negative power of an
    atom that is 0, and a denominator whose value is not 0.
    """

    numerator: Sum
    denominator: Sum = UNIT_SUM


def from_rational(number: fmpq) -> Quotient:
    if number == 0:
        return Quotient(EMPTY_SUM)
    return from_summand(Summand((), number))


def from_summand(summand: Summand) -> Quotient:
    return Quotient((summand,))


def from_power(atom: Atom, exponent: fmpq) -> Quotient:
    monomial = (Power(atom, exponent),)
    return from_summand(Summand(monomial, fmpq(1)))


def as_summand(quotient: Quotient) -> Summand | None:
    """The only summand of a quotient that has just one, over the denominator 1; else None."""
    if quotient.denominator == UNIT_SUM and len(quotient.numerator) == 1:
        return quotient.numerator[0]
    return None


def as_rational(quotient: Quotient) -> fmpq | None:
    """The value of a quotient that is written as a rational constant; else None."""
    if quotient.numerator == EMPTY_SUM:
        return fmpq(0)
    summand = as_summand(quotient)
    if summand is None or summand.monomial != ():
        return None
    return summand.coefficient


def as_atom(quotient: Quotient) -> Atom | None:
    """The atom A of a quotient that is written as 1 · A^1; else None."""
    summand = as_summand(quotient)
    if summand is None or summand.coefficient != 1 or len(summand.monomial) != 1:
        return None
    atom, exponent = summand.monomial[0]
    return atom if exponent == 1 else None
