"""A statement about all points, and its negation as an SMT-LIB script."""

from typing import Literal, NamedTuple

from flint import fmpq
from msgspec import Struct, field

from certify.checker.arithmetic.inequalities import SparseRow, bound_of, normal_of


class Constraint(NamedTuple):
    """normal·x stands in this relation to the row's bound."""

    relation: Literal["<", "<=", "=", ">=", ">"]
    row: SparseRow


class Statement(Struct, frozen=True):
    """It says that no point satisfies all of `given` and one of `violations`. Without any
    violation, it says that no point satisfies all of `given`.

    `hints` may list, for each violation, the positions in `given` that z3 should try first.
    """

    title: str
    given: list[Constraint]
    violations: list[Constraint]
    hints: list[list[int]] = field(default_factory=list)

    def script(self) -> str:
        """It is satisfiable just if the statement is false. The variables are x1, x2, …, so that
        no text from the user's file gets in."""
        width = max((j for _, row in self.given + self.violations for j in row), default=0)
        lines = [f"; Expect unsat, which proves: {self.title}.", "(set-logic QF_LRA)"]
        lines += [f"(declare-const x{j} Real)" for j in range(1, width + 1)]
        lines += [f"(assert {_constraint(constraint)})" for constraint in self.given]
        if self.violations:
            alternatives = [_constraint(constraint) for constraint in self.violations]
            lines.append(f"(assert {_apply('or', alternatives)})")
        return "\n".join([*lines, "(check-sat)", ""])


def _apply(operator: str, terms: list[str]) -> str:
    return terms[0] if len(terms) == 1 else f"({operator} {' '.join(terms)})"


def _number(value: fmpq) -> str:
    size = str(abs(value.p)) if value.q == 1 else f"(/ {abs(value.p)} {value.q})"
    return f"(- {size})" if value < 0 else size


def _constraint(constraint: Constraint) -> str:
    relation, row = constraint
    terms = [f"(* {_number(entry)} x{j})" for j, entry in normal_of(row).items()]
    return f"({relation} {_apply('+', terms or ['0'])} {_number(bound_of(row))})"
