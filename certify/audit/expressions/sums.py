"""Arithmetic on sums of monomials. It is formal: the atoms are variables, and no value is used."""

from collections.abc import Iterable
from itertools import groupby

from flint import fmpq

from certify.audit.expressions.forms import EMPTY_SUM, Monomial, Power, Sum, Summand
from certify.audit.expressions.limits import MAX_SYMBOLIC_BITS, MAX_SYMBOLIC_STEPS
from certify.format.errors import LimitError

_BITS_PER_STEP = 1024


class Budget:
    """The work done on one normal form. It can end the search, and changes no value."""

    def __init__(self) -> None:
        self.steps = 0

    def charge(self, number: fmpq) -> None:
        """Count the handling of a number, by its length. Past the limits, raise a LimitError."""
        bits = number.height_bits()
        self.steps += 1 + bits // _BITS_PER_STEP
        if self.steps > MAX_SYMBOLIC_STEPS or bits > MAX_SYMBOLIC_BITS:
            raise LimitError("the normal form is too large")


def multiply_monomials(left: Monomial, right: Monomial) -> Monomial:
    """The monomial in which each atom has the sum of its two exponents."""
    exponents = dict(left)
    for atom, exponent in right:
        exponents[atom] = exponents.get(atom, 0) + exponent
    powers = [Power(atom, exponent) for atom, exponent in exponents.items() if exponent != 0]
    return tuple(sorted(powers))


def reciprocal(summand: Summand) -> Summand:
    """The summand whose product with this one is 1. The coefficient in a sum is never 0."""
    monomial = tuple(Power(atom, -exponent) for atom, exponent in summand.monomial)
    return Summand(monomial, 1 / summand.coefficient)


def collect(summands: Iterable[Summand]) -> Sum:
    """The sum in which each monomial has the total of its coefficients, unless that is 0.

    Sorting brings equal monomials together, and is far quicker than hashing their exponents.
    """
    collected = []
    for monomial, alike in groupby(sorted(summands), key=lambda summand: summand.monomial):
        total = sum((summand.coefficient for summand in alike), fmpq(0))
        if total != 0:
            collected.append(Summand(monomial, total))
    return tuple(collected)


def add_sums(left: Sum, right: Sum) -> Sum:
    return collect(left + right)


def multiply_sums(left: Sum, right: Sum, budget: Budget) -> Sum:
    """The product, multiplied out by the distributive law."""
    products = []
    for first in left:
        for second in right:
            monomial = multiply_monomials(first.monomial, second.monomial)
            coefficient = first.coefficient * second.coefficient
            budget.charge(coefficient)
            products.append(Summand(monomial, coefficient))
    return collect(products)


def leading_summand(summands: Sum) -> Summand:
    """The summand of a nonempty sum whose vector of exponents is lexicographically greatest."""
    atoms = sorted({power.atom for summand in summands for power in summand.monomial})

    def exponent_vector(summand: Summand) -> list[fmpq | int]:
        exponents = dict(summand.monomial)
        return [exponents.get(atom, 0) for atom in atoms]

    return max(summands, key=exponent_vector)


def divide_exactly(dividend: Sum, divisor: Sum, budget: Budget) -> Sum | None:
    """A sum Q with dividend = Q · divisor, or None if a short long division finds none.

    Throughout, dividend = quotient · divisor + remainder, so an answer is right for any divisor.
    Progress needs a divisor whose leading summand is 1. As exponents may be negative, the
    division need not end; it gets one round for each summand of the dividend.
    """
    quotient = []
    remainder = dividend
    for _ in range(len(dividend)):
        leading = leading_summand(remainder)
        quotient.append(leading)
        negated = Summand(leading.monomial, -leading.coefficient)
        remainder = add_sums(remainder, multiply_sums((negated,), divisor, budget))
        if remainder == EMPTY_SUM:
            return collect(quotient)
    return None
