"""Write integers over pairwise coprime bases. This takes gcds, and no factoring."""

from flint import fmpz


class CoprimeBases:
    """A growing set of pairwise coprime integers above 1, none of them a perfect power.

    It stands in for the primes, which are too costly to find: every number admitted so far is a
    product of powers of the bases, in only one way. So their logarithms are linearly independent
    over the rationals, and a linear relation between logarithms of integers shows in the exponents.

    `splits` counts how often a base gave way to its factors. An earlier answer is then still a
    true product, but no longer one over the present bases.
    """

    def __init__(self) -> None:
        self.bases = [fmpz(prime) for prime in (2, 3, 5, 7)]
        self.splits = 0

    def exponents(self, number: fmpz) -> dict[fmpz, int]:
        """The exponents k > 0 for which a positive integer is the product of the powers base^k.

        Once the number is admitted there is such a product. As the bases are coprime, each k in
        it is the greatest for which base^k divides the number.
        """
        self._admit(number)
        exponents = {}
        for base in self.bases:
            _, exponent = _divide_out(number, base)
            if exponent > 0:
                exponents[base] = exponent
        return exponents

    def _admit(self, number: fmpz) -> None:
        """Refine the bases until the number, like all before it, is a product of their powers.

        Throughout, each number admitted so far is a product of powers of the bases and the pending
        numbers. The loop ends: a split lowers the product of all those, and any other round
        shortens the list without raising that product.
        """
        pending = [number]
        while pending:
            pending += self._absorb(pending.pop())

    def _absorb(self, number: fmpz) -> list[fmpz]:
        """Divide the bases out of the number, and return the factors that are left to admit.

        If the rest shares a factor g > 1 with a base, that base is removed. Both are then
        products of rest/g, base/g and g. A rest that is coprime to every base gives a new one.
        """
        rest = number
        for base in self.bases:
            rest, _ = _divide_out(rest, base)
            common = rest.gcd(base)
            if common > 1:
                self.bases.remove(base)
                self.splits += 1
                return [rest // common, base // common, common]
        if rest > 1:
            self.bases.append(_least_root(rest))
        return []


def _divide_out(number: fmpz, base: fmpz) -> tuple[fmpz, int]:
    """The pair (rest, k) with number = rest · base^k and k greatest, for number ≥ 1 and base > 1.

    Plainly, one divides by the base for as long as that leaves no remainder. This takes about
    log k divisions in place of k: after the first it divides out base², in the same way, and
    then at most one factor `base` is left.
    """
    if number % base != 0:
        return number, 0
    rest, squares = _divide_out(number // base, base * base)
    exponent = 1 + 2 * squares
    if rest % base == 0:
        return rest // base, exponent + 1
    return rest, exponent


def _least_root(number: fmpz) -> fmpz:
    """The least integer of which a number above 1 is a power.

    Roots of prime degree suffice. A degree that fails for a number fails for its roots too, so
    the search never goes back.
    """
    degree = 2
    while number.is_perfect_power():
        while not _has_root_of_prime_degree(number, degree):
            degree += 1
        number = number.root(degree)
    return number


def _has_root_of_prime_degree(number: fmpz, degree: int) -> bool:
    """Whether the degree is a prime, and the number is an integer raised to it."""
    if not fmpz(degree).is_prime():
        return False
    return bool(number.root(degree) ** degree == number)
