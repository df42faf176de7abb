"""Judge a claim on given values: true, false, or undecided with the reason."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from flint import fmpq

from certify.audit.expressions.display import UNKNOWN, show
from certify.audit.expressions.limits import MAX_PRECISION
from certify.audit.expressions.operations import (
    OPERATIONS,
    UndefinedError,
    UnsettledError,
    simplest,
)
from certify.audit.expressions.order import compare
from certify.audit.expressions.syntax import RELATIONS, Claim, Expression, Operation
from certify.audit.expressions.terms import Real, enclose
from certify.audit.expressions.tokens import claim_error
from certify.format.errors import InputError


@dataclass(frozen=True, slots=True)
class Decision:
    """`truth` is None when the claim is undecided, and only then is there a `reason`.

    `sides` are the values for people; `relations[k]` is the claimed relation between `sides[k]`
    and `sides[k + 1]`, one of < <= = != >= >.
    """

    truth: bool | None
    sides: tuple[str, ...]
    relations: tuple[str, ...]
    reason: str = ""


def decide(claim: Claim, values: Mapping[str, int | fmpq]) -> Decision:
    """Judge the claim. True and False are proved, by exact arithmetic or rigorous intervals.

    A side that is undefined, such as a division by zero, raises an InputError. A side that may be
    undefined, or that has a name without a value, leaves the whole claim undecided.

    >>> from certify.audit.expressions.grammar import parse
    >>> decide(parse("diameter <= 2*log2(n-2) + 4"), {"diameter": 7, "n": 14})
    Decision(truth=True, sides=('7', '≈ 11.1699'), relations=('<=',), reason='')
    """
    evaluation = _Evaluation(claim, values)
    sides = [evaluation.side(side) for side in claim.sides]
    shown = tuple(UNKNOWN if side is None else show(side) for side in sides)
    known_sides = [side for side in sides if side is not None]
    if len(known_sides) < len(sides):
        return Decision(None, shown, claim.relations, evaluation.doubts[0])
    truth, reason = _judge_chain(known_sides, claim.relations)
    return Decision(truth, shown, claim.relations, reason)


def _judge_chain(sides: list[Real], relations: tuple[str, ...]) -> tuple[bool | None, str]:
    """The truth of a chain of comparisons, with the reason if it is undecided.

    It is false if some link is proved false, and true if every link is proved true.
    """
    undecided_links = []
    for relation, (left, right) in zip(relations, pairwise(sides), strict=True):
        order = compare(left, right)
        if order is None:
            undecided_links.append((left, right))
        elif order not in RELATIONS[relation]:
            return False, ""
    if undecided_links:
        left, right = undecided_links[0]
        return None, _why_undecided(left, right)
    return True, ""


def _why_undecided(left: Real, right: Real) -> str:
    for side in (left, right):
        if not enclose(side, MAX_PRECISION).is_finite():
            return "a value is too large for interval arithmetic"
    return (
        f"intervals of {MAX_PRECISION} bits do not separate the sides, "
        "and they are not proved equal"
    )


class _Evaluation:
    """The values of one claim's expressions, found from the inside out.

    None stands for a value that is unknown or may be undefined. `doubts` lists the causes.
    """

    def __init__(self, claim: Claim, values: Mapping[str, int | fmpq]) -> None:
        self.claim = claim
        self.values = {name: fmpq(value) for name, value in values.items()}
        self.doubts: list[str] = []

    def side(self, expression: Expression) -> Real | None:
        """The value of a whole side, as a rational if it is recognised as one."""
        value = self.value(expression)
        return None if value is None else simplest(value)

    def value(self, expression: Expression) -> Real | None:
        """The value of an expression, which is None as soon as that of an operand is.

        Every operand is evaluated all the same, so that an undefined one is reported.
        """
        if isinstance(expression, fmpq):
            return expression
        if isinstance(expression, str):
            return self.look_up(expression)
        operands = [self.value(operand) for operand in expression.operands]
        known_operands = [operand for operand in operands if operand is not None]
        if len(known_operands) < len(operands):
            return None
        return self.apply(expression, known_operands)

    def look_up(self, name: str) -> fmpq | None:
        if name not in self.values:
            self.doubts.append(f"the value of {name} is not known")
            return None
        return self.values[name]

    def apply(self, operation: Operation, operands: list[Real]) -> Real | None:
        """The operation's result, or None if its operands are not proved to be in range."""
        try:
            return OPERATIONS[operation.symbol](*operands)
        except UnsettledError as doubt:
            self.doubts.append(f"column {operation.column}: {doubt}")
            return None
        except UndefinedError as error:
            raise self.undefined(operation, error) from None

    def undefined(self, operation: Operation, error: UndefinedError) -> InputError:
        """The error for an operand out of range. It gives the values of the claim's names."""
        names = sorted(name for name in self.claim.names if name in self.values)
        equations = [f"{name} = {show(self.values[name])}" for name in names]
        cause = f"undefined: {error}"
        if equations:
            cause += f", with {', '.join(equations)}"
        return claim_error(self.claim.text, operation.column, cause)
