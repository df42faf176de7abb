"""A normal form that proves ties such as 4^log2(3) = 9, by identities alone.

A number is written as a quotient of two sums of monomials (see `forms`) in these atoms:

    ln b    for b one of a set of coprime integers
    ln F    for a positive quotient F that is not a rational times powers of `exp` atoms
    exp F   for F a monomial, or a quotient whose denominator is not 1
    floor, min or max of quotients, which are left as they are

Each rewriting is an identity of real numbers, so a rational result is right. The converse fails:
a rational number may go unrecognised, and then the caller learns nothing.
"""

from functools import lru_cache
from typing import NamedTuple

from flint import fmpq, fmpz

from certify.audit.expressions.coprime import CoprimeBases
from certify.audit.expressions.forms import (
    EMPTY_SUM,
    UNIT_SUM,
    Atom,
    Quotient,
    as_rational,
    as_summand,
    from_power,
    from_rational,
    from_summand,
)
from certify.audit.expressions.quotients import add, divide, multiply, subtract
from certify.audit.expressions.sums import Budget, multiply_sums
from certify.audit.expressions.terms import Real, Term
from certify.format.errors import LimitError

_ARITHMETIC = {"+": add, "-": subtract, "*": multiply, "/": divide}


@lru_cache(maxsize=1024)
def rational_value(term: Term) -> fmpq | None:
    """The value of the term, if its normal form is a rational and is found within the limits.

    A pass may write ln 143 as an atom, and later meet 11 and split that base. Its result is still
    right but may miss a tie, so the pass is repeated until one splits no base.
    """
    rewriter = Rewriter()
    while True:
        splits_before = rewriter.coprime_bases.splits
        try:
            value = as_rational(rewriter.normal_form(term))
        except LimitError:
            return None
        if value is not None or rewriter.coprime_bases.splits == splits_before:
            return value


class _Multiple(NamedTuple):
    """The number weight · quotient."""

    weight: fmpq
    quotient: Quotient


class Rewriter:
    """Writes numbers over one list of atoms and one set of coprime bases, within one budget."""

    def __init__(self) -> None:
        self.atoms: list[Atom] = []
        self.coprime_bases = CoprimeBases()
        self.budget = Budget()

    def normal_form(self, number: Real) -> Quotient:
        """A sound quotient with the value of the number.

        The operands of a term are in range. So no divisor is 0; x^y is exp(y · ln x) as x > 0;
        and log(x, b) is ln x / ln b, as x > 0, b > 0 and b ≠ 1.
        """
        if isinstance(number, fmpq):
            return from_rational(number)
        operands = [self.normal_form(operand) for operand in number.operands]
        if number.symbol in _ARITHMETIC:
            left, right = operands
            return _ARITHMETIC[number.symbol](left, right, self.budget)
        if number.symbol == "^":
            base, exponent = operands
            return self._exp(multiply(exponent, self._ln(base), self.budget))
        if number.symbol == "log":
            argument, base = operands
            return divide(self._ln(argument), self._ln(base), self.budget)
        return from_power(self._atom(number.symbol, *operands), fmpq(1))

    def _atom(self, function: str, *arguments: Quotient) -> Atom:
        """The one atom for this function of these arguments. It is made when first asked for."""
        for atom in self.atoms:
            if atom.function == function and atom.arguments == arguments:
                return atom
        atom = Atom(len(self.atoms), function, arguments)
        self.atoms.append(atom)
        return atom

    def _exp(self, argument: Quotient) -> Quotient:
        """exp(c₁F₁ + … + cₖFₖ) as exp(F₁)^c₁ ⋯ exp(Fₖ)^cₖ, for rationals cᵢ.

        Each Fᵢ has the first coefficient 1, so that rational multiples of it share one atom.
        """
        product = Quotient(UNIT_SUM)
        for part in _additive_parts(argument):
            coefficient = part.numerator[0].coefficient
            atom = self._atom("exp", self._divide_by_rational(part, coefficient))
            product = multiply(product, from_power(atom, coefficient), self.budget)
        return product

    def _ln(self, argument: Quotient) -> Quotient:
        """ln F as ln c + ln(F/c), where c is the absolute value of F's first coefficient.

        F must be positive. Then its numerator is not empty, and c and F/c are positive too.
        """
        scale = abs(argument.numerator[0].coefficient)
        multiples = self._ln_of_rational(scale) + self._ln_of_cofactor(argument, scale)
        total = Quotient(EMPTY_SUM)
        for weight, quotient in multiples:
            total = add(total, multiply(from_rational(weight), quotient, self.budget), self.budget)
        return total

    def _ln_of_rational(self, number: fmpq) -> list[_Multiple]:
        """Multiples that add up to ln(p/q) = ln p - ln q, for a positive rational p/q."""
        self.budget.charge(number)
        of_numerator = self._ln_of_integer(number.p)
        of_denominator = self._ln_of_integer(number.q)
        return of_numerator + [_Multiple(-weight, ln_base) for weight, ln_base in of_denominator]

    def _ln_of_integer(self, number: fmpz) -> list[_Multiple]:
        """The multiples k · ln b, for a positive integer that is the product of the powers b^k."""
        multiples = []
        for base, exponent in self.coprime_bases.exponents(number).items():
            ln_base = self._ln_atom(from_rational(fmpq(base)))
            multiples.append(_Multiple(fmpq(exponent), ln_base))
        return multiples

    def _ln_of_cofactor(self, argument: Quotient, scale: fmpq) -> list[_Multiple]:
        """Multiples that add up to ln(F/c), for the argument F and the scale c of `_ln`.

        If F is one summand made of `exp` atoms, these are positive and so its coefficient is c.
        Then F/c is a product of powers exp(G)^e, each with the logarithm e · G. No other product
        is taken apart, because its factors may be negative.
        """
        summand = as_summand(argument)
        if summand is not None and all(atom.function == "exp" for atom, _ in summand.monomial):
            return [_Multiple(exponent, atom.arguments[0]) for atom, exponent in summand.monomial]
        cofactor = self._divide_by_rational(argument, scale)
        return [_Multiple(fmpq(1), self._ln_atom(cofactor))]

    def _ln_atom(self, argument: Quotient) -> Quotient:
        """The logarithm of a positive quotient, left as it is."""
        return from_power(self._atom("ln", argument), fmpq(1))

    def _divide_by_rational(self, quotient: Quotient, divisor: fmpq) -> Quotient:
        """The quotient with each coefficient of its numerator divided by a nonzero rational."""
        inverse = from_rational(1 / divisor)
        numerator = multiply_sums(quotient.numerator, inverse.numerator, self.budget)
        return Quotient(numerator, quotient.denominator)


def _additive_parts(quotient: Quotient) -> list[Quotient]:
    """Sound quotients that add up to this one: its summands if its denominator is 1, else itself.

    A sound quotient over 1 has no negative power of an atom that is 0, so each summand has a
    value. No part has an empty numerator, because the arithmetic writes 0 over the denominator 1.
    """
    if quotient.denominator != UNIT_SUM:
        return [quotient]
    return [from_summand(summand) for summand in quotient.numerator]
