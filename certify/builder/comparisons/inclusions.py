"""Witnesses that an inner set lies in an outer one, or a point of it that does not."""

import logging
from collections.abc import Hashable, Iterator

from flint import fmpq

from certify.builder.comparisons.sets import Escape, Generator, Row, Set, dense, set_of, value_of
from certify.builder.lp.elimination import ZERO
from certify.builder.presolve.inequalities import sides
from certify.format.certificates import ByGenerators, ByRows, Combination, Implications, Outside
from certify.format.problem import Problem, Terms, Vector

_log = logging.getLogger("certify")
_SAMPLES = 3


def rows_of(problem: Problem) -> Iterator[Row]:
    """Each side, with the multiplier that gives it."""
    terms = problem.terms()
    for row, sign in sides(problem):
        normal = [(j, sign * entry) for j, entry in terms[row - 1]]
        yield Row(normal, sign * problem.b[row - 1], [(row, fmpq(sign))])


def by_rows(inner: Set, rows: list[Row], own_rows: Problem | None = None) -> ByRows | Outside:
    """The inner set is not empty. If it is the solution set of `own_rows`, a row that is among
    those needs no linear program."""
    tightest = {} if own_rows is None else _tightest(own_rows)
    combinations: list[Combination] = []
    for row in rows:
        _log.info("Comparing: row %d of %d", len(combinations) + 1, len(rows))
        multipliers = _from_twin(row, tightest)
        if multipliers is None:
            found = inner.maximum(row.normal)
            if isinstance(found, Escape):
                return _outside(inner, _beyond(row, found), row)
            point, best = found
            if best.bound > row.bound:
                return _outside(inner, point, row)
            multipliers = best.multipliers
        combinations.append(multipliers)
    return ByRows(combinations)


def by_facets(inner: Set, facets: Problem, outer: Set) -> ByRows | Outside:
    """Generators give the outer set, so the user knows none of its rows. A counterexample gets a
    row that is easy to read."""
    found = by_rows(inner, list(rows_of(facets)))
    if isinstance(found, ByRows):
        return found
    point = inner.point_of(found.preimage)
    return _outside(inner, point, outer.facet_against(point))


def _direction(normal: Terms) -> tuple[Hashable, fmpq]:
    """The normal scaled so that its first term is ±1, and the size of that term."""
    size = abs(normal[0][1]) if normal else fmpq(1)
    return tuple((j, str(entry / size)) for j, entry in normal), size


def _tightest(problem: Problem) -> dict[Hashable, tuple[fmpq, int, fmpq]]:
    """For each direction of a side: the least bound, and the row and multiplier that give it."""
    found: dict[Hashable, tuple[fmpq, int, fmpq]] = {}
    for normal, bound, ((row, sign),) in rows_of(problem):
        direction, size = _direction(normal)
        entry = bound / size, row, sign / size
        found[direction] = min(found.get(direction, entry), entry)
    return found


def _from_twin(row: Row, tightest: dict[Hashable, tuple[fmpq, int, fmpq]]) -> Combination | None:
    direction, size = _direction(row.normal)
    if direction not in tightest:
        return None
    bound, number, multiplier = tightest[direction]
    return [(number, multiplier * size)] if bound * size <= row.bound else None


def by_generators(inner: Set, generators: list[Generator], outer: Set) -> ByGenerators | Outside:
    """`generators` are those of the inner set, with a point first."""
    preimages: list[Terms] = []
    for vector, weight in generators:
        _log.info("Comparing: generator %d of %d", len(preimages) + 1, len(generators))
        found = outer.locate(vector, weight)
        if isinstance(found, Row):
            point = vector if weight else _beyond(found, Escape(generators[0][0], vector))
            return _outside(inner, point, outer.facet_against(point))
        preimages.append(found)
    return ByGenerators(preimages)


def by_sampling(inner: Set, outer: Set) -> Outside | None:
    """A counterexample, if a few points of the inner set hold one. That set is not empty."""
    for _ in range(_SAMPLES):
        point = inner.sample()
        if isinstance(outer.locate(point, 1), Row):
            return _outside(inner, point, outer.facet_against(point))
    return None


def _beyond(row: Row, ray: Escape) -> Vector:
    """A point on the ray that breaks the row."""
    slack = max(row.bound - value_of(row.normal, ray.point), ZERO)
    steps = (slack / value_of(row.normal, ray.direction)).floor() + 1
    return [x + steps * step for x, step in zip(ray.point, ray.direction, strict=True)]


def _outside(inner: Set, point: Vector, row: Row) -> Outside:
    preimage = inner.locate(point, 1)
    if isinstance(preimage, Row):
        raise ValueError("a point of the inner set has no preimage")
    return Outside(preimage, row.normal, row.bound, row.multipliers)


def implications(first: Problem, second: Problem) -> Implications:
    """For two systems of rows in the same variables, of which the first has a solution."""
    both = []
    for inner, outer in (first, second), (second, first):
        found = by_rows(set_of(inner), list(rows_of(outer)), inner)
        if isinstance(found, Outside):
            return Implications(point=dense(found.preimage, len(inner.variables)))
        both.append(found.combinations)
    return Implications(forward=both[0], backward=both[1])
