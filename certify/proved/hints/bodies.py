"""A polyhedron's rows or generators as the program has them, and combinations of these.

A certificate's multipliers are on the user's numbers, and the program's on vectors whose
denominators are cleared. Where no multipliers are known, a linear program finds them.
"""

from collections.abc import Iterable
from functools import cached_property

from flint import fmpq, fmpz

from certify.builder import linear
from certify.format.certificates import Combination
from certify.format.problem import Terms, Vector
from certify.proved import language as coq
from certify.proved.hints.charts import cleared, negated
from certify.proved.hints.linear import Combiner, Multipliers, combination_hint
from certify.proved.hints.trees import Hint, IntegerVector
from certify.proved.hints.working import finite_form


class Cone:
    """That of some homogeneous vectors. `vectors` has them without their denominators."""

    def __init__(self, given: list[Vector]) -> None:
        self.given = given
        self.factors = [linear.denominator(vector) for vector in given]
        self.vectors: list[IntegerVector] = [cleared(vector) for vector in given]

    @cached_property
    def combiner(self) -> Combiner:
        return Combiner(self.vectors)

    def total(self, multipliers: Multipliers) -> Vector:
        """Of the given vectors at these positions."""
        total = [fmpq(0)] * len(self.given[0])
        for position, y in multipliers:
            for j, entry in enumerate(self.given[position]):
                if entry:
                    total[j] += y * entry
        return total

    def hint(self, multipliers: Multipliers, factor: fmpq | fmpz) -> Hint:
        """For the factor times their total."""
        return combination_hint((k, y * factor / self.factors[k]) for k, y in multipliers)


class Hull(Cone):
    """The cone over generators: the rays, the lines, the negated lines, and then the points."""

    def __init__(self, given: coq.Generators) -> None:
        opposite = [[-x for x in line] for line in given.lines]
        directions = [[fmpq(0), *r] for r in (*given.rays, *given.lines, *opposite)]
        super().__init__(directions + [[fmpq(1), *x] for x in given.points])
        self.first_point = len(directions)

    def by_position(self, weights: Terms) -> Multipliers:
        """A certificate numbers the generators from 1, and has the points first."""
        return [((self.first_point + number - 1) % len(self.given), y) for number, y in weights]


class Sides(Cone):
    """The forms that hold on rows: h ≥ 0, and then each row, an equation with its negative."""

    def __init__(self, given: coq.Rows, width: int) -> None:
        forms = [list(map(fmpq, finite_form(width)))]
        self._positions = []
        for row in given.rows:
            self._positions.append(len(forms))
            forms += forms_of(row)
        super().__init__(forms)
        self._impossible = negated(finite_form(width))

    def by_position(self, multipliers: Combination) -> Multipliers:
        """A negative multiplier goes to the other side of its equation."""
        return [(self._positions[number - 1] + (y < 0), abs(y)) for number, y in multipliers]

    def implied_hint(self, target: IntegerVector, multipliers: Combination, factor: fmpz) -> Hint:
        """The target is the factor times a row that the multipliers give, or a weaker one."""
        terms = self.by_position(multipliers)
        bound = sum((y * self.given[position][0] for position, y in terms), fmpq(0))
        return self.hint([(0, fmpq(target[0], factor) - bound), *terms], factor)

    def contradiction_hint(self, combinations: Iterable[Combination]) -> Hint | None:
        """For 0 ≤ −1, if one of the combinations gives a positive multiple of that."""
        for terms in map(self.by_position, combinations):
            bound, *normal = self.total(terms)
            if bound < 0 and not any(normal):
                return self.hint(terms, -1 / bound)
        return None

    def searched_contradiction_hint(self) -> Hint | None:
        multipliers = self.combiner.multipliers(self._impossible)
        return None if multipliers is None else combination_hint(multipliers)


def forms_of(row: coq.Row) -> list[Vector]:
    """With their denominators."""
    form = [row.b, *(-x for x in row.a)]
    return [form, [-row.b, *row.a]] if isinstance(row, coq.Equal) else [form]
