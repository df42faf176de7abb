"""The hints for proofs/outlines/WitnessCheck.v: the facts that need no list of vertices."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

from flint import fmpq, fmpz, nmod_mat

from certify.builder import linear
from certify.builder.lp.simplex import Optimum, Polyhedron, Ray
from certify.format.problem import Vector
from certify.proved import language as facts
from certify.proved.hints.charts import cleared, fitted, form_vector
from certify.proved.hints.linear import combination_hint, nonsingular_hint
from certify.proved.hints.outlines import system_of
from certify.proved.hints.trees import (
    NO_HINT,
    Group,
    Hint,
    Integers,
    IntegerVector,
    group,
    integer,
    vectors,
)
from certify.proved.hints.working import Outline, Working, finite_form

_PRIME = 3_141_592_653_589_793_239  # of no special form, so that no slack is a multiple by design


class Witnesses:
    """The hints for several facts about one system, which share a linear program."""

    def __init__(self, working: Working, outline: Outline) -> None:
        self._d, self._forms, self._inside = working.dimension, working.forms, outline.inside
        self._system = system_of(working)

    def hint(self, fact: facts.Fact) -> Hint:
        match fact:
            case facts.Bounded():
                return self._bounded()
            case facts.Unbounded():
                return self._unbounded()
            case facts.Lines():
                lines = self._lines()
                return group(vectors(lines), self._full_rank(lines, self._forms))
            case facts.Vertices() | facts.Edges():
                return next(map(Integers, self._lines()), NO_HINT)
            case facts.StrictlyBelow(a):
                return self._strictly_below(self._fitted(a))
            case facts.Optimum(c):
                return self._optimum(self._fitted(c))
            case facts.Maximiser(c, x):
                return self._maximiser(self._fitted(c), self._fitted(x))
            case facts.OnlyPointOn(equations):
                forms = [form_vector(self._fitted(row.a), row.b) for row in equations]
                return self._full_rank([], forms)
            case facts.Path() | facts.ImprovingPath():
                return self._path(fact.points)
        return NO_HINT

    def _fitted(self, vector: Vector) -> Vector:
        return fitted(vector, self._d)

    # Ranks

    def _independent(
        self, extra: Sequence[IntegerVector], forms: Sequence[IntegerVector]
    ) -> list[int]:
        """The positions of forms whose normals complete those of `extra` to a basis, if any do."""
        normals = [list(map(fmpz, vector[1:])) for vector in (*extra, *forms)]
        if len(normals) <= self._d:
            return list(range(len(forms)))
        found = linear.independent_rows(normals, range(len(normals)), self._d)
        return [i - len(extra) for i in found if i >= len(extra)]

    def _full_rank(self, extra: Sequence[IntegerVector], forms: Sequence[IntegerVector]) -> Hint:
        """As in proofs/outlines/RankCheck.v."""
        chosen = self._independent(extra, forms)
        if len(extra) + len(chosen) != self._d:
            return NO_HINT
        square = [*extra, finite_form(self._d), *(forms[i] for i in chosen)]
        choice = [0] * (max(chosen, default=-1) + 1)
        for i in chosen:
            choice[i] = 1
        return group(Integers(choice), nonsingular_hint(square))

    def vertex(self, x: Vector) -> Hint:
        """The rows through x have full rank."""
        (tight,) = self._tight_rows([x])
        return self._full_rank([], [self._forms[i] for i in tight])

    # Objectives

    def _maximum(self, c: Vector) -> Optimum | None:
        if not any(c):
            return Optimum(fmpq(0), [fmpq(x, self._inside[0]) for x in self._inside[1:]], {})
        best = self._system.polyhedron.maximize(c)
        return best if isinstance(best, Optimum) else None

    def _strictly_below(self, a: Vector) -> Hint:
        if (best := self._maximum(a)) is None:
            return NO_HINT
        return group(_fraction(best.value), _implying(a, best.value, best.duals))

    def _optimum(self, c: Vector) -> Hint:
        if (best := self._maximum(c)) is None:
            return group(Integers(self._inside))
        return group(Integers(cleared([1, *best.point])), _implying(c, best.value, best.duals))

    def _maximiser(self, c: Vector, x: Vector) -> Hint:
        """The multipliers come from the tight rows alone, so the point's numbers play no part."""
        value, (tight,) = linear.dot(c, x), self._tight_rows([x])
        duals = _cone_multipliers([self._system.A[i] for i in tight], c)
        return group(_fraction(value), _implying(c, value, {tight[k]: y for k, y in duals.items()}))

    # Directions without end

    def _lines(self) -> list[IntegerVector]:
        return [linear.primitive([0, *line])[0] for line in self._system.polyhedron.lines]

    def _total_slack(self, rows: Sequence[int]) -> Vector:
        """The objective that is the sum of these rows' slacks, but for a constant."""
        return [fmpq(sum(self._forms[i][j + 1] for i in rows)) for j in range(self._d)]

    def _bounded(self) -> Hint:
        rank, basis = self._full_rank([], self._forms), self._independent([], self._forms)
        if (best := self._maximum(self._total_slack(basis))) is None:
            return group(rank)
        most = best.value.ceil()
        weights = {0: most - best.value} | {i + 1: y for i, y in best.duals.items()}
        bound = most + sum(self._forms[i][0] for i in basis)
        return group(rank, integer(bound), combination_hint(weights.items()))

    def _unbounded(self) -> Hint:
        if lines := self._lines():
            return Integers(lines[0])
        c = self._total_slack(range(len(self._forms)))
        if any(c) and isinstance(ray := self._system.polyhedron.maximize(c), Ray):
            return Integers(linear.primitive([0, *ray.direction])[0])
        return NO_HINT

    # Paths

    def _tight_rows(self, points: Sequence[Vector]) -> Iterator[list[int]]:
        """For each point, the rows whose slacks vanish modulo a prime."""
        width = self._d + 1
        forms = nmod_mat(linear.matrix(self._forms, width), _PRIME)
        for point in points:
            column = nmod_mat(linear.column([1, *self._fitted(point)])[0], _PRIME)
            yield [i for i, slack in enumerate((forms * column).entries()) if not slack]

    def _path(self, points: Sequence[Vector]) -> Hint:
        if not points:
            return NO_HINT
        tight = list(self._tight_rows(points))
        start = self._full_rank([], [self._forms[i] for i in tight[0]])
        return group(start, Group([self._step(u, v) for u, v in pairwise(tight)]))

    def _step(self, before: list[int], after: list[int]) -> Hint:
        left = set(before).difference(after)
        if len(left) <= 1:
            return NO_HINT
        extra, shared = self._forms[min(left)], [self._forms[i] for i in before if i not in left]
        return group(Integers(extra), self._full_rank([extra], shared))


def _fraction(value: fmpq) -> Hint:
    return Integers([value.p, value.q])


def _implying(c: Vector, value: fmpq, duals: Mapping[int, fmpq]) -> Hint:
    """The form of c·x ≤ value as a combination, in which the rows come after h ≥ 0."""
    scale = linear.denominator([value, *c])
    return combination_hint((i + 1, y * scale) for i, y in duals.items())


def _cone_multipliers(normals: list[linear.Row], c: Vector) -> dict[int, fmpq]:
    """Multipliers with which the normals add up to c. They are nonnegative if any are."""
    if not any(c):
        return {}
    if len(normals) == len(c):
        with suppress(ZeroDivisionError):
            return dict(enumerate(linear.solve(linear.matrix(normals, len(c)).transpose(), c)))
    best = Polyhedron(normals, [0] * len(normals), len(c)).maximize(c)
    return best.duals if isinstance(best, Optimum) else {}
