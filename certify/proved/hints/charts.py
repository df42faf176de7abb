"""The chart of proofs/charts/Chart.v, from the working variables to the user's."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from flint import fmpq, fmpq_mat, fmpz
from msgspec import structs

from certify.builder import linear
from certify.format.problem import Vector
from certify.proved import language
from certify.proved.hints.trees import Hint, Integers, IntegerVector, group, integer, vectors
from certify.proved.language import Fact, Row, Shifted


def fitted(x: Vector, width: int) -> Vector:
    """Just so many coordinates. Those that are missing are 0."""
    return [*x[:width], *[fmpq(0)] * (width - len(x))]


def cleared(values: linear.Numbers) -> list[fmpz]:
    """Times their least common denominator, as the program clears them."""
    return linear.column(values)[0].entries()


def form_vector(a: Vector, b: fmpq) -> list[fmpz]:
    return cleared([b, *(-x for x in a)])


def negated(y: IntegerVector) -> IntegerVector:
    return [-x for x in y]


def cone_generators(
    points: Iterable[IntegerVector], rays: Iterable[IntegerVector], lines: list[IntegerVector]
) -> list[IntegerVector]:
    """In the order in which the program has them."""
    return [*rays, *lines, *map(negated, lines), *points]


@dataclass(frozen=True)
class Chart:
    """Variables count from 1. Row t of `solved` gives the variable `dropped[t]`: a constant,
    and then the coefficients of the kept variables."""

    width: int
    kept: list[int]
    dropped: list[int]
    solved: fmpq_mat

    @classmethod
    def of(cls, width: int, equations: list[Vector], kept: list[int]) -> "Chart":
        """The equations are rows [*a, b], perhaps dependent, that leave just `kept` free."""
        dropped = sorted(set(range(1, width + 1)).difference(kept))
        count = len(dropped)
        solved = fmpq_mat(count, len(kept) + 1)
        if dropped and equations:
            rows = [
                [*(row[j - 1] for j in dropped), row[-1], *(-row[j - 1] for j in kept)]
                for row in equations
            ]
            for t, row in enumerate(fmpq_mat(rows).rref()[0].tolist()[:count]):
                for i, value in enumerate(row[count:]):
                    solved[t, i] = value
        return cls(width, list(kept), dropped, solved)

    @property
    def dimension(self) -> int:
        return len(self.kept)

    @cached_property
    def equations(self) -> list[IntegerVector]:
        """As forms in the user's variables, over one divisor."""
        whole, divisor = self.solved.numer_denom()
        forms: list[IntegerVector] = []
        for j, row in zip(self.dropped, whole.tolist(), strict=True):
            entries = dict(zip([0, *self.kept, j], [*row, -divisor], strict=True))
            forms.append([entries.get(i, 0) for i in range(self.width + 1)])
        return forms

    def hint(self) -> Hint:
        divisor = integer(self.solved.numer_denom()[1])
        return group(Integers(self.kept), Integers(self.dropped), divisor, vectors(self.equations))

    def kept_part(self, x: Vector) -> Vector:
        x = fitted(x, self.width)
        return [x[j - 1] for j in self.kept]

    def substituted(self, a: Vector, b: fmpq) -> tuple[Vector, fmpq]:
        """a·x ≤ b in the working variables."""
        a = fitted(a, self.width)
        weights = [a[j - 1] for j in self.dropped]
        if not any(weights):
            return self.kept_part(a), b
        constant, *added = (fmpq_mat([weights]) * self.solved).entries()
        return [x + y for x, y in zip(self.kept_part(a), added, strict=True)], b - constant

    def form(self, row: Vector) -> IntegerVector:
        """The primitive working form of the user's row [*a, b]."""
        a, b = self.substituted(row[:-1], row[-1])
        return linear.primitive([b, *(-x for x in a)])[0]

    def point(self, x: Vector) -> IntegerVector:
        return cleared([1, *self.kept_part(x)])

    def direction(self, r: Vector) -> IntegerVector:
        return linear.primitive([0, *self.kept_part(r)])[0]

    def generator_vectors(self, given: language.Generators) -> list[IntegerVector]:
        """In the working variables, and scaled as the program scales them."""
        rays, lines = (
            [cleared([0, *self.kept_part(r)]) for r in directions]
            for directions in (given.rays, given.lines)
        )
        return cone_generators(map(self.point, given.points), rays, list(lines))

    def pulled_back(self, fact: Fact) -> Fact:
        """The fact about the working system from which this one follows."""
        match fact:
            case language.SameAs() | language.ProjectionOf():
                return fact
            case language.StrictlyBelow(a, b) | language.Optimum(a, b):
                return type(fact)(*self.substituted(a, b))
        return type(fact)(*(self._field(*field) for field in structs.asdict(fact).items()))

    def _field(self, name: str, value: Any) -> object:
        """The name of a fact's field says what kind of thing it holds."""
        match name:
            case "c":
                return self.substituted(value, fmpq(0))[0]
            case "x" | "u" | "v" | "top" | "center" | "ray":
                return self.kept_part(value)
            case "points":
                return list(map(self.kept_part, value))
            case "equations" | "rows":
                return list(map(self._row, value))
            case "z":
                return self._variable(value)
            case "free":
                return list(map(self._variable, value))
        return value

    def _row(self, row: Row | Shifted) -> Row | Shifted:
        a, b = self.substituted(row.a, row.b)
        return structs.replace(row, a=a, b=b)

    def _variable(self, j: int) -> int:
        """The program refuses a variable that is not kept, so any number will do for it."""
        return self.kept.index(j) + 1 if j in self.kept else 1
