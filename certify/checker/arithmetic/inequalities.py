"""Systems of linear inequalities: slacks, and what a combination of the rows proves.

A row means normal·x ≤ bound. Its slack at x is bound − normal·x. Rows are known by number.
"""

from collections import defaultdict
from collections.abc import Mapping

from flint import fmpq, fmpz
from msgspec import Struct

from certify.checker.arithmetic.linear import ZERO
from certify.checker.rules import reject, require_ascending, require_length
from certify.format import limits, numbers
from certify.format.certificates import Combination
from certify.format.errors import LimitError
from certify.format.problem import Terms, Vector

SparseRow = dict[int, fmpq]  # the nonzero coefficients by variable number, and the bound
BOUND = 0  # the key of a sparse row's bound
_MOST_SHOWN = 99  # coefficients of a row in a message


def sparse(row: Vector) -> SparseRow:
    """A row that is given as a list: its normal, and then its bound."""
    terms = {j: entry for j, entry in enumerate(row[:-1], 1) if entry}
    if row[-1]:
        terms[BOUND] = row[-1]
    return terms


def row_of(terms: Terms, bound: fmpq) -> SparseRow:
    """A row that is given by its nonzero terms."""
    return dict(terms) | ({BOUND: bound} if bound else {})


def normal_of(row: SparseRow) -> SparseRow:
    """The row without its bound. It is empty if the normal is 0."""
    return {j: entry for j, entry in row.items() if j != BOUND}


def bound_of(row: SparseRow) -> fmpq:
    return row.get(BOUND, ZERO)


def is_contradiction(row: SparseRow) -> bool:
    """Whether the row says 0 ≤ a negative number."""
    return not normal_of(row) and bound_of(row) < 0


class Violation(Struct, frozen=True):
    """A row that a point does not satisfy."""

    row: int
    slack: fmpq

    def __str__(self) -> str:
        return f"row {self.row} has the slack {numbers.exact(self.slack)}"


class Contradiction(Struct, frozen=True):
    """With these multipliers the rows add up to 0 ≤ `bound`, which is negative."""

    multipliers: Combination
    bound: fmpq


class LinearSystem(Struct, frozen=True):
    """Rows in `width` variables. Those whose numbers are in `equations` hold with equality."""

    rows: Mapping[int, SparseRow | Vector]
    width: int
    equations: frozenset[int] = frozenset()

    def sparse_row(self, number: int) -> SparseRow:
        raise NotImplementedError

    def slacks(self, point: Vector, weight: int = 1) -> dict[int, fmpq]:
        """weight·bound − normal·point for each row. A point has weight 1, and a direction 0."""
        raise NotImplementedError

    def violation(self, point: Vector, weight: int = 1) -> Violation | None:
        """The first row that the point (or direction) does not satisfy, if there is one."""
        for number, slack in self.slacks(point, weight).items():
            if slack and (slack < 0 or number in self.equations):
                return Violation(number, slack)
        return None

    def sides(self) -> list[tuple[int, int]]:
        """The system as inequalities alone, each a row's number and a sign to multiply it by:
        every row as it is, and then every equation negated."""
        return [(n, 1) for n in self.rows] + [(n, -1) for n in sorted(self.equations)]

    def side(self, number: int, sign: int) -> SparseRow:
        return {j: sign * entry for j, entry in self.sparse_row(number).items()}

    def combine(self, multipliers: Combination, rule: str) -> SparseRow:
        """The sum of the rows times their multipliers: a row that every solution satisfies.

        A negative multiplier on an inequality breaks the `rule`.
        """
        require_ascending([number for number, _ in multipliers], self.rows, "a list of multipliers")
        scale = _convenient_scale([y for _, y in multipliers])
        total: SparseRow = defaultdict(fmpq)
        for number, y in multipliers:
            if y < 0 and number not in self.equations:
                reject(rule, f"the inequality {number} has the multiplier {numbers.exact(y)} < 0")
            scaled = y * scale
            for j, entry in self.sparse_row(number).items():
                total[j] += scaled * entry
        return {j: entry / scale for j, entry in total.items() if entry}

    def require_implied(
        self, row: SparseRow, multipliers: Combination, rule: str, name: str
    ) -> fmpq:
        """Establishes that every solution satisfies `row`: the multipliers give its normal, and
        a bound that is no larger. Returns by how much that bound is smaller."""
        total = self.combine(multipliers, rule)
        gap = bound_of(row) - bound_of(total)
        if normal_of(total) != normal_of(row) or gap < 0:
            reject(rule, f"{name} is {self.text(row)}, and its multipliers give {self.text(total)}")
        return gap

    def require_contradiction(self, multipliers: Combination, rule: str) -> Contradiction:
        """Establishes that there is no solution."""
        total = self.combine(multipliers, rule)
        if not is_contradiction(total):
            reject(rule, f"the multipliers give {self.text(total)}, which is no contradiction")
        return Contradiction([(number, y) for number, y in multipliers if y], bound_of(total))

    def text(self, row: SparseRow) -> str:
        """A row for a message; a long one by its first coefficients."""
        shown = range(1, min(self.width, _MOST_SHOWN) + 1)
        entries = [numbers.exact(row.get(j, ZERO)) for j in shown]
        if self.width > _MOST_SHOWN:
            entries.append("…")
        return f"({', '.join(entries)})·x ≤ {numbers.exact(bound_of(row))}"


class SparseSystem(LinearSystem, frozen=True):
    """A system that holds only its nonzero terms, as a large linear program must."""

    rows: dict[int, SparseRow]

    def sparse_row(self, number: int) -> SparseRow:
        return self.rows[number]

    def slacks(self, point: Vector, weight: int = 1) -> dict[int, fmpq]:
        require_length("a point", len(point), self.width)
        scale = _convenient_scale(point)
        # What each entry of a row is multiplied by: the bound has the key 0, and x_j the key j.
        factors = [fmpq(weight * scale), *(-x * scale for x in point)]
        slacks, bits = {}, 0
        for number, row in self.rows.items():
            terms = [entry * factors[j] for j, entry in row.items() if factors[j]]
            slacks[number] = sum(terms, ZERO) / scale
            bits += slacks[number].height_bits()
            if bits > limits.MAX_TOTAL_BITS:
                raise LimitError(
                    f"the slacks of a point have more than {limits.MAX_TOTAL_BITS:,} bits"
                )
        return slacks


def _convenient_scale(values: Vector) -> fmpz:
    """A positive integer to multiply by before a long sum, and to divide by afterwards.

    Any one gives the same result. The common denominator spares most gcds, so it is taken unless
    it is far longer than the values.
    """
    most_bits = 2 * max((value.height_bits() for value in values), default=0)
    scale = fmpz(1)
    for value in values:
        if scale % value.q:
            scale = scale.lcm(value.q)
            if scale.bit_length() > most_bits:
                return fmpz(1)
    if scale.bit_length() * len(values) > limits.MAX_TOTAL_BITS:
        return fmpz(1)
    return scale
