"""Hints for proofs/rocks/PowersCheck.v: the k-th working row had its bound raised by ρ^k."""

from flint import fmpq, fmpz

from certify.checker.arithmetic.linear import hadamard_bound
from certify.proved.hints.trees import NO_HINT, Hint, Integers, IntegerVector, group, vectors
from certify.proved.hints.working import Working
from certify.proved.language import Fact, KeepsBases, Simple


def powers_hint(working: Working, ratio: fmpq, fact: Fact) -> Hint:
    return generic_hint(working, ratio) if isinstance(fact, Simple | KeepsBases) else NO_HINT


def generic_hint(working: Working, ratio: fmpq) -> Hint:
    """The ratio, Hadamard's bound, and the rows before the perturbation with their factors."""
    given, factors = [], []
    shift = fmpq(1)
    for form in working.forms:
        shift *= ratio
        factor = _factor(form, shift, ratio.q)
        factors.append(factor)
        given.append(_lowered([factor * entry for entry in form], shift))
    lengths = [sum((entry * entry for entry in row[1:]), fmpz(0)) for row in given]
    return group(
        Integers([ratio.p, ratio.q]),
        Integers(_threshold_and_bound(lengths, working.dimension)),
        vectors(given),
        Integers(factors),
    )


def _factor(form: IntegerVector, shift: fmpq, q: fmpz) -> fmpz:
    """The g that was divided out of (b·q^k + p^k, −A·q^k) to make this primitive form.

    The first entry gives g modulo q. And g < q, since g divides A, whose length is below 1/ρ.
    """
    constant = form[0] % q
    if q.gcd(constant) != 1:
        return fmpz(1)  # No row was raised to this form.
    return shift.p * pow(int(constant), -1, int(q)) % q


def _lowered(raised: list[fmpz], shift: fmpq) -> list[fmpz]:
    denominator = shift.q
    return [entry // denominator for entry in (raised[0] - shift.p, *raised[1:])]


def _threshold_and_bound(squared_lengths: list[fmpz], d: int) -> list[fmpz]:
    """The d-th largest squared length, and Had_d."""
    longest = sorted(squared_lengths, reverse=True)[:d]
    threshold = max(longest[-1], fmpz(1)) if 0 < d == len(longest) else fmpz(1)
    return [threshold, hadamard_bound(map(fmpq, longest), d)]
