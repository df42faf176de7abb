"""Small systems Ax ≤ b, examined exactly by trying every basis. Rows are indexed from 0."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations

from flint import fmpq, fmpq_mat

Vector = tuple[fmpq, ...]
Basis = tuple[int, ...]


def vector(entries: Iterable[fmpq | int]) -> Vector:
    return tuple(map(fmpq, entries))


def zeros(length: int) -> Vector:
    return vector([0] * length)


def unit_vector(length: int, position: int) -> Vector:
    """The vector with 1 at this position and 0 elsewhere."""
    entries = [0] * length
    entries[position] = 1
    return vector(entries)


def scaled(factor: fmpq | int, x: Vector) -> Vector:
    return vector(factor * entry for entry in x)


def dot(left: Vector, right: Vector) -> fmpq:
    products = [first * second for first, second in zip(left, right, strict=True)]
    return sum(products, fmpq(0))


def norm1(x: Vector) -> fmpq:
    """‖x‖₁, the sum of the absolute values."""
    return sum(map(abs, x), fmpq(0))


def show(entries: Iterable[object]) -> str:
    return "(" + ", ".join(map(str, entries)) + ")"


def show_rows(rows: Iterable[int]) -> str:
    """A set of rows as a reader counts them, from 1."""
    return "{" + ", ".join(str(i + 1) for i in rows) + "}"


@dataclass(frozen=True)
class System:
    """The inequalities A_i·x ≤ b_i, with the A_i as `normals` and the b_i as `bounds`."""

    normals: tuple[Vector, ...]
    bounds: Vector

    @staticmethod
    def of(*rows: Sequence[fmpq | int]) -> System:
        """The system whose rows are (A_i, b_i)."""
        normals = tuple(vector(row[:-1]) for row in rows)
        bounds = vector(row[-1] for row in rows)
        return System(normals, bounds)

    def __str__(self) -> str:
        rows = [" ".join(map(str, row)) for row in self.rows]
        return f"(A|b) = [{'; '.join(rows)}]"

    @property
    def inequalities(self) -> list[tuple[Vector, fmpq]]:
        """The pairs of A_i and b_i."""
        return list(zip(self.normals, self.bounds, strict=True))

    @property
    def rows(self) -> list[Vector]:
        """The rows of the matrix (A, b)."""
        return [(*normal, bound) for normal, bound in self.inequalities]

    @property
    def d(self) -> int:
        return len(self.normals[0])

    @property
    def m(self) -> int:
        return len(self.normals)

    @property
    def encoding_size(self) -> int:
        """⟨A,b⟩ as Schrijver defines it: 1 for each entry p/q, and its size 1 + ⟨p⟩ + ⟨q⟩.

        Here ⟨p⟩ is the number of binary digits of |p|.
        """
        entries = [entry for row in self.rows for entry in row]
        return sum(2 + entry.p.bit_length() + entry.q.bit_length() for entry in entries)

    @property
    def largest_entry(self) -> fmpq:
        """Δ₁, the largest absolute value in (A, b)."""
        return max(abs(entry) for row in self.rows for entry in row)

    def matrix(self, basis: Basis) -> fmpq_mat:
        """A_U."""
        return fmpq_mat([list(self.normals[i]) for i in basis])

    def solve(self, basis: Basis, right_side: Iterable[fmpq | int]) -> Vector:
        """A_U⁻¹ · right_side. The matrix of a basis is invertible by definition."""
        column = fmpq_mat(self.d, 1, list(right_side))
        return vector(self.matrix(basis).solve(column).entries())

    def point(self, basis: Basis) -> Vector:
        """The basic solution x^U = A_U⁻¹ · b_U, feasible or not."""
        return self.solve(basis, [self.bounds[i] for i in basis])

    def inverse_column(self, basis: Basis, row: int) -> Vector:
        """The column of A_U⁻¹ that belongs to this row of the basis."""
        return self.solve(basis, unit_vector(self.d, basis.index(row)))

    def edge(self, basis: Basis, leaving: int) -> Vector:
        """The direction that leaves one row of the basis inwards and stays on the others."""
        return scaled(-1, self.inverse_column(basis, leaving))

    def slacks(self, x: Vector) -> Vector:
        """b − Ax."""
        return vector(bound - dot(normal, x) for normal, bound in self.inequalities)

    def tight(self, x: Vector) -> Basis:
        """The rows that x satisfies with equality."""
        return tuple(i for i, slack in enumerate(self.slacks(x)) if slack == 0)

    def bases(self) -> list[Basis]:
        """Every set of d rows with linearly independent normals."""
        subsets = combinations(range(self.m), self.d)
        return [rows for rows in subsets if self.matrix(rows).det() != 0]

    def vertices(self) -> dict[Basis, Vector]:
        """Every feasible basis, with its vertex."""
        points = {basis: self.point(basis) for basis in self.bases()}
        return {basis: x for basis, x in points.items() if min(self.slacks(x)) >= 0}

    def is_non_degenerate(self) -> bool:
        """Whether every basic solution, feasible or not, is tight in its own d rows only."""
        return all(self.tight(self.point(basis)) == basis for basis in self.bases())

    def optimal_bases(self, cost: Vector) -> list[Basis]:
        """The feasible bases from which no edge lowers the cost."""
        optimal = []
        for basis in self.vertices():
            rates = [dot(cost, self.edge(basis, i)) for i in basis]
            if min(rates) >= 0:
                optimal.append(basis)
        return optimal

    def perturbation(self, cost: Vector) -> fmpq:
        """The ε of Lemma 5.4, which is 1/(3d · ‖c‖₁ · 2^(5⟨A,b⟩)), for c ≠ 0."""
        return 1 / (3 * self.d * norm1(cost) * fmpq(2) ** (5 * self.encoding_size))

    def perturbed(self, epsilon: fmpq) -> System:
        """The system A_i·x ≤ b_i + ε^i, with i counted from 1."""
        bounds = [bound + epsilon**i for i, bound in enumerate(self.bounds, start=1)]
        return System(self.normals, vector(bounds))

    def lifted(self, a: Sequence[fmpq]) -> System:
        """The rock extension Ax + az ≤ b, z ≥ 0."""
        rows = []
        for (normal, bound), a_i in zip(self.inequalities, a, strict=True):
            rows.append((*normal, a_i, bound))
        base = vector((*zeros(self.d), -1, 0))
        return System.of(*rows, base)


def adjacent(first: Basis, second: Basis) -> bool:
    """Whether two bases differ in one row. In a simple polytope, an edge then joins the two."""
    return len(set(first) - set(second)) == 1


def highest(heights: dict[Basis, fmpq]) -> Basis:
    """The first basis of the greatest height."""
    return max(heights, key=lambda basis: heights[basis])


def climbs(heights: dict[Basis, fmpq], goal: Basis) -> dict[Basis, int]:
    """The length of a shortest strictly rising path to the goal, from each vertex that has one.

    The vertices are taken from the top down, so the higher neighbours of each are settled first.
    """
    steps = {goal: 0}
    for basis in sorted(heights, key=lambda basis: heights[basis], reverse=True):
        higher = [other for other in steps if heights[other] > heights[basis]]
        onward = [steps[other] for other in higher if adjacent(basis, other)]
        if onward and basis != goal:
            steps[basis] = 1 + min(onward)
    return steps
