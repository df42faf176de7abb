"""The one comparison: whether an inner set lies in an outer one.

See "Comparisons" in docs/mathematics.md.
"""

from msgspec import Struct

from certify.checker.arithmetic.inequalities import Contradiction
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.comparisons.bodies import Hull, Solutions
from certify.checker.comparisons.differences import Difference, check_difference
from certify.checker.comparisons.shadows import Shadow
from certify.checker.rules import reject
from certify.checker.workers import progress
from certify.format import numbers
from certify.format.certificates import (
    ByContradiction,
    ByGenerators,
    ByRows,
    Combination,
    Inclusion,
    Outside,
)
from certify.format.problem import Terms


class InclusionFacts(Struct, frozen=True):
    """`inner` lies in `outer`, unless there is a `difference`. A `contradiction` shows it empty."""

    inner: Shadow
    outer: Shadow
    witness: Inclusion
    difference: Difference | None = None
    contradiction: Contradiction | None = None

    @property
    def holds(self) -> bool:
        return self.difference is None


def check_inclusion(
    inner: Shadow, outer: Shadow, witness: Inclusion, rule: str = "inclusion"
) -> InclusionFacts:
    """Establishes that the inner set lies in the outer one, or a point of it that does not."""
    match witness:
        case Outside():
            return InclusionFacts(inner, outer, witness, check_difference(inner, outer, witness))
        case ByRows():
            _check_by_rows(inner, outer, witness.combinations, rule)
        case ByGenerators():
            _check_by_generators(inner, outer, witness.preimages, rule)
        case ByContradiction():
            if not isinstance(inner.body, Solutions):
                reject(rule, f"{inner.name} has a point, and so is not empty")
            contradiction = inner.body.system.require_contradiction(witness.multipliers, rule)
            return InclusionFacts(inner, outer, witness, contradiction=contradiction)
    return InclusionFacts(inner, outer, witness)


def _check_by_rows(inner: Shadow, outer: Shadow, proofs: list[Combination], rule: str) -> None:
    """Each side of the outer set's rows holds on the whole inner set."""
    if outer.rows is None:
        reject("shape", f"the rows of {outer.name} are not known")
    sides = outer.rows.sides()
    if len(proofs) != len(sides):
        reject(rule, f"not every row of {outer.name} is derived for {inner.name}")
    if isinstance(inner.body, Hull):
        require_few_slacks(inner.body.size, len(sides))
    for (number, sign), multipliers in zip(sides, proofs, strict=True):
        row = inner.pulled_back(outer.rows.side(number, sign))
        inner.body.require_valid(row, multipliers, rule, f"row {number} of {outer.name}")


def _check_by_generators(inner: Shadow, outer: Shadow, preimages: list[Terms], rule: str) -> None:
    """Each generator of the inner set is the image of a member of the outer set's body."""
    if inner.generators is None:
        reject("shape", f"the generators of {inner.name} are not known")
    generators = inner.generators.generators
    if len(preimages) != len(generators):
        reject(rule, f"not every generator of {inner.name} has a preimage")
    if isinstance(outer.body, Solutions):
        require_few_slacks(len(generators), outer.body.size)
    for k, ((generator, weight), preimage) in enumerate(zip(generators, preimages, strict=True), 1):
        progress("Checking preimages: %d of %d", k, len(generators))
        member = outer.body.member(preimage, weight, rule, f"preimage {k}")
        image = outer.image(member, weight)
        if image != generator:
            reject(
                rule, f"preimage {k} gives {numbers.point(image)}, not {numbers.point(generator)}"
            )
