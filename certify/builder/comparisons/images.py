"""Finding the generators of an image, from inside and from outside at once.

Points of the image give a hull inside it, and a linear program either confirms a facet of that hull
or finds a point beyond it. Rows that hold on the image give a polyhedron around it, and a linear
program either confirms a vertex of that or finds a facet that cuts it off. Either way ends with the
image itself. On the way, one of the two can have far more faces than the image has, and then it is
the other's turn.
"""

import logging
from collections.abc import Callable

import numpy as np
from flint import fmpq

from certify.builder import linear
from certify.builder.comparisons.sets import (
    Escape,
    Generator,
    Row,
    Set,
    dense,
    generators_of,
    terms_of,
)
from certify.format import limits
from certify.format.errors import LimitError
from certify.format.problem import Problem, Terms, Vector

Convert = Callable[[Problem, int], tuple[Problem, Problem]]  # within a budget: rows and generators

_log = logging.getLogger("certify")
_FIRST_BUDGET = limits.MAX_WORK // 4**5
_BUDGET_FOR_EACH = 10**6  # generator, which even the easiest double description spends


class Growth:
    """Generators that lie in an image, which is not empty, and rows that hold on it."""

    def __init__(self, image: Set, variables: list[str], convert: Convert) -> None:
        self._image, self._variables, self._convert = image, variables, convert
        first, _ = _optimum(image, [])
        self._generators: list[Generator] = [first]
        self._rows: dict[str, Vector] = {}  # each has its normal and then its bound
        self._equations = self._span_affine_hull()

    def generators(self) -> Problem:
        """Those of the whole image. The budget grows whenever it suffices for neither way."""
        steps, budget, failures = [self._from_inside, self._from_outside], _FIRST_BUDGET, 0
        while True:
            _log.info("Projecting: %d generators, %d rows", len(self._generators), len(self._rows))
            try:
                found = steps[0](budget + _BUDGET_FOR_EACH * len(self._generators))
            except LimitError:
                steps.reverse()
                failures += 1
                if failures % 2 == 0 and budget >= limits.MAX_WORK:
                    raise
                budget *= 1 if failures % 2 else 4
                continue
            if found is not None:
                return found

    def _span_affine_hull(self) -> list[Vector]:
        """Adds generators until every equation that they satisfy holds on the whole image."""
        while True:
            equations = linear.kernel(list(map(_homogeneous, self._generators)))
            sides = (side for row in equations for side in (row, [-entry for entry in row]))
            if all(self._beyond(side) is None for side in sides):
                self._rows.clear()
                return equations

    def _from_inside(self, budget: int) -> Problem | None:
        """The generators, if each facet of their hull holds on the image."""
        rows, extreme = self._convert(_as_problem(self._variables, self._generators), budget)
        self._generators = generators_of(extreme)
        facets = [[*rows.A[k], rows.b[k]] for k in range(len(rows.b) - len(rows.equations))]
        is_complete = _confirm_all(facets, lambda k: self._beyond(facets[k]))
        return extreme if is_complete else None

    def _beyond(self, row: Vector) -> Vector | None:
        """Adds the row if it holds. Otherwise adds a generator that breaks it, and returns that."""
        if str(row) in self._rows:
            return None
        generator, value = _optimum(self._image, terms_of(row[:-1]))
        if value is not None and value <= row[-1]:
            self._rows[str(row)] = row
            return None
        self._generators.append(generator)
        return _homogeneous(generator)

    def _from_outside(self, budget: int) -> Problem | None:
        """The generators of the rows, if each lies in the image."""
        rows = self._equations + list(self._rows.values())
        numbers = list(range(1, len(self._equations) + 1))
        around = Problem(self._variables, [r[:-1] for r in rows], [r[-1] for r in rows], numbers)
        _, extreme = self._convert(around, budget)
        candidates, origin = generators_of(extreme), self._image.mixture(self._generators)
        known = set(map(str, self._generators))
        candidates = [each for each in candidates if str(each) not in known]
        vectors = list(map(_homogeneous, candidates))
        is_complete = _confirm_all(vectors, lambda k: self._cut(candidates[k], origin))
        return extreme if is_complete else None

    def _cut(self, generator: Generator, origin: Vector) -> Vector | None:
        """Adds the generator if it lies in the image. Otherwise adds a facet that it breaks, and
        returns that."""
        vector, weight = generator
        if not isinstance(self._image.locate(vector, weight), Row):
            self._generators.append(generator)
            return None
        facet = self._image.exit(
            origin, [y - weight * x for x, y in zip(origin, vector, strict=True)]
        )
        row = [*dense(facet.normal, len(vector)), facet.bound]
        self._rows[str(row)] = row
        return row


def _optimum(image: Set, normal: Terms) -> tuple[Generator, fmpq | None]:
    """The best point and its value, or an improving direction."""
    found = image.maximum(normal)
    if isinstance(found, Escape):
        return (list(map(fmpq, linear.primitive(found.direction)[0])), 0), None
    point, row = found
    return (point, 1), row.bound


def _homogeneous(generator: Generator) -> Vector:
    """Its product with a row is positive just if it breaks the row."""
    vector, weight = generator
    return [*vector, fmpq(-weight)]


def _as_problem(variables: list[str], generators: list[Generator]) -> Problem:
    points = [vector for vector, weight in generators if weight]
    rays = [vector for vector, weight in generators if not weight]
    return Problem(variables, [], [], points=points, rays=rays)


def _confirm_all(candidates: list[Vector], objection: Callable[[int], Vector | None]) -> bool:
    """Whether there is no objection to any candidate. One objection rules out every candidate with
    which it has a positive product, and those are skipped as far as floating point shows them."""
    rounded = np.array(list(map(_rounded, candidates)))
    is_out, is_complete = np.zeros(len(candidates), bool), True
    for k in range(len(candidates)):
        if not is_out[k] and (found := objection(k)) is not None:
            is_out |= rounded @ _rounded(found) > 1e-9
            is_complete = False
    return is_complete


def _rounded(vector: Vector) -> list[float]:
    size = max(map(abs, vector)) or 1
    return [float(entry / size) for entry in vector]
