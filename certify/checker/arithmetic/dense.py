"""A system of inequalities that is held with all its zeros, for ranks and matrix products."""

from collections.abc import Iterable
from functools import cached_property

from flint import fmpq, fmpq_mat, fmpz

from certify.checker.arithmetic.inequalities import LinearSystem, SparseRow, sparse
from certify.checker.arithmetic.linear import dot, hadamard_bound, matrix, negated
from certify.checker.arithmetic.sizes import require_room
from certify.checker.rules import reject, require_ascending, require_length
from certify.format import numbers
from certify.format.certificates import Basis
from certify.format.problem import Vector


class System(LinearSystem, frozen=True, dict=True):
    """Each row is a list: its normal, and then its bound."""

    rows: dict[int, Vector]

    def sparse_row(self, number: int) -> SparseRow:
        return sparse(self.rows[number])

    @cached_property
    def _matrix(self) -> fmpq_mat:
        return matrix(list(self.rows.values()), self.width + 1)

    @cached_property
    def squared_norms(self) -> dict[int, fmpq]:
        """‖normal‖² for each row."""
        return {number: dot(row[:-1], row[:-1]) for number, row in self.rows.items()}

    def slacks(self, point: Vector, weight: int = 1) -> dict[int, fmpq]:
        return dict(zip(self.rows, self.slack_matrix([point], weight).entries(), strict=True))

    def slack_matrix(self, points: list[Vector], weight: int = 1) -> fmpq_mat:
        """At [i, k], the slack of the i-th row at the k-th point."""
        for point in points:
            require_length("a point", len(point), self.width)
        bits = max((x.height_bits() for point in points for x in point), default=0)
        require_room(bits, len(self.rows) * len(points))
        factors = [[*negated(point), fmpq(weight)] for point in points]
        return self._matrix * matrix(factors, self.width + 1).transpose()

    def require_basis_shape(self, basis: Basis, what: str) -> None:
        """It names, in ascending order, as many of the rows as there are variables. That these
        are independent is not tested here."""
        require_length(what, len(basis), self.width)
        require_ascending(basis, self.rows, what)

    def normals(self, listed: Iterable[int]) -> fmpq_mat:
        """The matrix of these rows' normals."""
        return matrix([self.rows[number][:-1] for number in listed], self.width)

    def minor_bound(self, size: int) -> fmpz:
        """Hadamard's bound on the minors of (A, b) with up to `size` rows."""
        squared_norms = [self.squared_norms[n] + row[-1] ** 2 for n, row in self.rows.items()]
        return hadamard_bound(squared_norms, size)

    def without_last_variable(self) -> "System":
        """The rows with the last variable set to 0."""
        rows = {number: [*row[:-2], row[-1]] for number, row in self.rows.items()}
        return System(rows, self.width - 1, self.equations)

    def shifted(self, shifts: Vector) -> "System":
        """A system of inequalities with its bounds raised, so that it keeps every solution."""
        require_length("the list of shifts", len(shifts), len(self.rows))
        if shifts and min(shifts) < 0:
            reject("shift", f"the shift {numbers.exact(min(shifts))} is negative")
        rows = {}
        for (number, row), shift in zip(self.rows.items(), shifts, strict=True):
            rows[number] = [*row[:-1], row[-1] + shift]
        return System(rows, self.width, self.equations)

    def with_row(self, number: int, normal: Vector, bound: fmpq) -> "System":
        """The system with one more row, under a new number. Its normal must be integral."""
        require_length("the added row", len(normal), self.width)
        if any(entry.q != 1 for entry in normal):
            reject("shape", f"the added row's normal {numbers.point(normal)} is not integral")
        return System({**self.rows, number: [*normal, bound]}, self.width, self.equations)
