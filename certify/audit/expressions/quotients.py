"""Arithmetic on quotients: the rules for fractions, each followed by a simplification.

On sound quotients, `add`, `subtract`, `multiply` and `divide` give a sound quotient with the
right value (docs/mathematics.md, section "Claims").

One fact about the atoms is used. The atom exp(ln F) is F, so its powers are the roots and powers
of F, and the whole part of an exponent can be written out: 2^(5/2) = 4 · 2^(1/2).
"""

from flint import fmpq, fmpz

from certify.audit.expressions.forms import (
    EMPTY_SUM,
    UNIT_SUM,
    Atom,
    Power,
    Quotient,
    Sum,
    Summand,
    as_atom,
    as_rational,
    from_rational,
    from_summand,
)
from certify.audit.expressions.limits import MAX_EXACT_BITS, MAX_EXPANDED_POWER
from certify.audit.expressions.sums import (
    Budget,
    add_sums,
    divide_exactly,
    leading_summand,
    multiply_monomials,
    multiply_sums,
    reciprocal,
)


def add(left: Quotient, right: Quotient, budget: Budget) -> Quotient:
    """a/b + c/d is (a + c)/b if b and d are written alike, and (ad + cb)/(bd) otherwise."""
    a, b = left
    c, d = right
    if b == d:
        return _simplify(add_sums(a, c), b, budget)
    numerator = add_sums(multiply_sums(a, d, budget), multiply_sums(c, b, budget))
    return _simplify(numerator, multiply_sums(b, d, budget), budget)


def subtract(left: Quotient, right: Quotient, budget: Budget) -> Quotient:
    negated = multiply(from_rational(fmpq(-1)), right, budget)
    return add(left, negated, budget)


def multiply(left: Quotient, right: Quotient, budget: Budget) -> Quotient:
    """a/b · c/d is (ac)/(bd)."""
    a, b = left
    c, d = right
    return _simplify(multiply_sums(a, c, budget), multiply_sums(b, d, budget), budget)


def divide(dividend: Quotient, divisor: Quotient, budget: Budget) -> Quotient:
    """The product with the divisor upside down, which is sound if its value is not 0."""
    inverse = Quotient(divisor.denominator, divisor.numerator)
    return multiply(dividend, inverse, budget)


def _simplify(numerator: Sum, denominator: Sum, budget: Budget) -> Quotient:
    """numerator / denominator, with whole powers written out and then cancelled.

    Writing out a power leaves only atoms from inside its base, so the recursion ends with the
    nesting of the claim.
    """
    upper = _expand_whole_powers(numerator, budget)
    lower = _expand_whole_powers(denominator, budget)
    denominator_changed = upper.denominator != UNIT_SUM or lower != Quotient(denominator)
    if denominator_changed:
        # The whole has a new denominator, which `divide` forms and simplifies in its turn.
        return divide(upper, lower, budget)
    if denominator == UNIT_SUM:
        return upper
    cancelled = _cancel(upper.numerator, denominator, budget)
    if cancelled.denominator != UNIT_SUM:
        return cancelled
    # Cancelling has shifted the exponents, so some may have a whole part again.
    return _expand_whole_powers(cancelled.numerator, budget)


def _cancel(numerator: Sum, denominator: Sum, budget: Budget) -> Quotient:
    """numerator / denominator: one sum if it divides out, else with the leading summand 1 below.

    Both sums are divided by a summand whose value may be 0. A sound quotient stays sound and
    keeps its value, since only the monomial that clears the two sums changes.
    """
    scale = (reciprocal(leading_summand(denominator)),)
    numerator = multiply_sums(numerator, scale, budget)
    denominator = multiply_sums(denominator, scale, budget)
    if denominator == UNIT_SUM or numerator == EMPTY_SUM:
        return Quotient(numerator)
    exact = divide_exactly(numerator, denominator, budget)
    if exact is not None:
        return Quotient(exact)
    return Quotient(numerator, denominator)


def _expand_whole_powers(summands: Sum, budget: Budget) -> Quotient:
    """The sum with each exp(ln F)^e replaced by F^k · exp(ln F)^(e - k), for k = floor(e).

    A power whose F^k is too large to write out stays as it is.
    """
    unchanged = []
    expansions = []
    for summand in summands:
        expansion = _expand_summand(summand, budget)
        if expansion is None:
            unchanged.append(summand)
        else:
            expansions.append(expansion)
    total = Quotient(tuple(unchanged))
    for expansion in expansions:
        total = add(total, expansion, budget)
    return total


def _expand_summand(summand: Summand, budget: Budget) -> Quotient | None:
    """The summand with its whole powers written out, or None if there is none to write out.

    Only the first is treated here: `multiply` simplifies its result, and so treats the others.
    """
    for atom, exponent in summand.monomial:
        radicand = _radicand(atom)
        whole_part = exponent.floor()
        if radicand is None or whole_part == 0:
            continue
        factor = _integer_power(radicand, whole_part, budget)
        if factor is None:
            continue
        lowered = multiply_monomials(summand.monomial, (Power(atom, fmpq(-whole_part)),))
        return multiply(from_summand(Summand(lowered, summand.coefficient)), factor, budget)
    return None


def _radicand(atom: Atom) -> Quotient | None:
    """F, if the atom is exp(ln F); else None. F is positive, as the argument of an `ln` atom."""
    if atom.function != "exp":
        return None
    inner = as_atom(atom.arguments[0])
    if inner is None or inner.function != "ln":
        return None
    return inner.arguments[0]


def _integer_power(base: Quotient, exponent: fmpz, budget: Budget) -> Quotient | None:
    """base^exponent written out, or None if it is too large. The base is positive, so a negative
    exponent is safe."""
    number = as_rational(base)
    if number is not None:
        if abs(exponent) * number.height_bits() > MAX_EXACT_BITS:
            return None
        return from_rational(number**exponent)
    if abs(exponent) > MAX_EXPANDED_POWER:
        return None
    multiply_or_divide = multiply if exponent > 0 else divide
    power = Quotient(UNIT_SUM)
    for _ in range(abs(int(exponent))):
        power = multiply_or_divide(power, base, budget)
    return power
