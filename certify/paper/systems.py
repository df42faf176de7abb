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


def dot(left: Vector, right: Vector) -> fmpq:
    return sum((x * y for x, y in zip(left, right, strict=True)), fmpq(0))


def norm1(x: Vector) -> fmpq:
    return sum(map(abs, x), fmpq(0))


def show(x: Iterable[object]) -> str:
    return f"({', '.join(map(str, x))})"


def show_rows(rows: Iterable[int]) -> str:
    """Rows as a reader counts them, from 1."""
    return f"{{{', '.join(str(i + 1) for i in rows)}}}"


@dataclass(frozen=True)
class System:
    normals: tuple[Vector, ...]
    bounds: Vector

    @staticmethod
    def of(*rows: Sequence[fmpq | int]) -> System:
        """The system whose rows are (A_i, b_i)."""
        return System(tuple(vector(row[:-1]) for row in rows), vector(row[-1] for row in rows))

    def __str__(self) -> str:
        return f"(A|b) = [{'; '.join(' '.join(map(str, row)) for row in self.rows)}]"

    @property
    def rows(self) -> list[Vector]:
        return [(*normal, b) for normal, b in zip(self.normals, self.bounds, strict=True)]

    @property
    def d(self) -> int:
        return len(self.normals[0])

    @property
    def m(self) -> int:
        return len(self.normals)

    @property
    def size(self) -> int:
        """⟨A,b⟩, the encoding size as Schrijver defines it."""
        return sum(2 + x.p.bit_length() + x.q.bit_length() for row in self.rows for x in row)

    @property
    def largest_entry(self) -> fmpq:
        """Δ₁."""
        return max(abs(x) for row in self.rows for x in row)

    def matrix(self, basis: Basis) -> fmpq_mat:
        return fmpq_mat([list(self.normals[i]) for i in basis])

    def solve(self, basis: Basis, right: Iterable[fmpq | int]) -> Vector:
        """A_U⁻¹ · right."""
        return vector(self.matrix(basis).solve(fmpq_mat(self.d, 1, list(right))).entries())

    def point(self, basis: Basis) -> Vector:
        return self.solve(basis, (self.bounds[i] for i in basis))

    def edge(self, basis: Basis, leaving: int) -> Vector:
        """The direction that leaves one row of the basis and stays on the others."""
        return self.solve(basis, (-int(i == leaving) for i in basis))

    def slacks(self, x: Vector) -> Vector:
        return tuple(row[-1] - dot(row[:-1], x) for row in self.rows)

    def tight(self, x: Vector) -> Basis:
        return tuple(i for i, slack in enumerate(self.slacks(x)) if slack == 0)

    def bases(self) -> list[Basis]:
        return [rows for rows in combinations(range(self.m), self.d) if self.matrix(rows).det()]

    def vertices(self) -> dict[Basis, Vector]:
        """Every feasible basis, with its vertex."""
        points = {basis: self.point(basis) for basis in self.bases()}
        return {basis: x for basis, x in points.items() if min(self.slacks(x)) >= 0}

    def is_non_degenerate(self) -> bool:
        return all(self.tight(self.point(basis)) == basis for basis in self.bases())

    def optimal_bases(self, cost: Vector) -> list[Basis]:
        """The feasible bases from which no edge lowers the cost."""
        return [
            basis
            for basis in self.vertices()
            if all(dot(cost, self.edge(basis, i)) >= 0 for i in basis)
        ]

    def perturbation(self, cost: Vector) -> fmpq:
        """The ε of Lemma 5.4."""
        return 1 / (3 * self.d * norm1(cost) * fmpq(2) ** (5 * self.size))

    def perturbed(self, epsilon: fmpq) -> System:
        bounds = (b + epsilon**i for i, b in enumerate(self.bounds, start=1))
        return System(self.normals, vector(bounds))

    def lifted(self, a: Sequence[fmpq]) -> System:
        """The rock extension Ax + az ≤ b, z ≥ 0."""
        rows = [(*row[:-1], a_i, row[-1]) for row, a_i in zip(self.rows, a, strict=True)]
        return System.of(*rows, (*[0] * self.d, -1, 0))


def adjacent(first: Basis, second: Basis) -> bool:
    return len(set(first) - set(second)) == 1


def climbs(heights: dict[Basis, fmpq], goal: Basis) -> dict[Basis, int]:
    """The length of a shortest strictly rising path to the goal, from each vertex that has one."""
    steps = {goal: 0}
    for basis in sorted(heights, key=heights.__getitem__, reverse=True):
        onward = [
            n for up, n in steps.items() if adjacent(basis, up) and heights[up] > heights[basis]
        ]
        if onward and basis != goal:
            steps[basis] = 1 + min(onward)
    return steps
