"""Which listed points are vertices, by Clarkson's method.

A linear program tests each point against the hull of the vertices that are known so far. If it is
outside, the row that it breaks leads to one more vertex. So no program is larger than the answer.
"""

import logging
from random import Random

from flint import fmpq

from certify.builder import linear
from certify.builder.comparisons.cloud import Cloud, Polar
from certify.builder.comparisons.sets import Hull, Row, dense, generators_of, terms_of
from certify.builder.integers import from_vectors, times
from certify.builder.lp.elimination import ONE, ZERO
from certify.builder.lp.floats import Floats
from certify.format.certificates import Standing
from certify.format.problem import Problem, Vector

_log = logging.getLogger("certify")


def standings_of(problem: Problem) -> list[Standing]:
    generators, count = generators_of(problem), len(problem.points)
    directions = [n for n, (v, weight) in enumerate(generators, 1) if not weight and any(v)]
    falling = [ZERO] * len(problem.variables)
    if directions:
        found = Hull([(generators[n - 1][0], 1) for n in directions]).locate(falling, 1)
        if not isinstance(found, Row):  # they add up to 0, so every point is on a line
            loop = [(directions[k - 1], y) for k, y in found]
            return [Standing(weights=[(n, ONE), *loop]) for n in range(1, count + 1)]
        falling = dense(found.normal, len(falling))

    first_copy: dict[str, int] = {}
    for number, point in enumerate(problem.points, 1):
        first_copy.setdefault(str(point), number)
    distinct = list(first_copy.values())
    search = _Search(Hull([generators[n - 1] for n in distinct + directions]), falling)
    found_for, numbers = {}, distinct + directions
    for position, number in enumerate(distinct, 1):
        _log.info("Looking for vertices: point %d of %d", position, len(distinct))
        found_for[number] = search.standing(position, numbers)
    return [found_for[first_copy[str(point)]] for point in problem.points]


class _Search:
    """The points of `whole` differ, and come before its directions. `falling` is an objective that
    falls along each of those. Positions count from 1."""

    def __init__(self, whole: Hull, falling: Vector) -> None:
        self._whole, self._falling, self._rng = whole, falling, Random(0)
        self._count = sum(weight for _, weight in whole.generators)
        self._objectives: dict[int, Vector] = {}  # of the vertices, by position
        self._known: tuple[list[int], Hull] | None = None
        if self._count == len(whole.generators):
            self._integers = from_vectors([[*point, ONE] for point, _ in whole.generators])
            self._guess_vertices(Cloud([point for point, _ in whole.generators]))
        if not self._objectives:
            self._add_vertex([ZERO] * whole.dimension)

    def _guess_vertices(self, cloud: Cloud) -> None:
        """The same method in floating point, which mostly leaves no vertex for the exact one."""
        for point in cloud.round:  # the direction from the centre to a vertex mostly will do
            self._confirm(cloud, point)
        if len(self._objectives) == self._count:
            return
        polar = Polar(cloud)
        for position in self._objectives:
            polar.add(position - 1)
        for position in range(1, self._count + 1):
            while position not in self._objectives:
                guess = polar.separating(position - 1)
                if guess is None or (found := self._confirm(cloud, guess)) is None:
                    break
                polar.add(found - 1)

    def _confirm(self, cloud: Cloud, direction: Floats) -> int | None:
        """The position of the new vertex that a guessed direction singles out, if it does."""
        position = int((cloud.round @ direction).argmax()) + 1
        if position in self._objectives:
            return None
        point, _ = self._whole.generators[position - 1]
        for objective in cloud.objectives(direction):
            (row,) = from_vectors([[*objective, -linear.dot(objective, point)]])
            if (times(self._integers, row) >= 0).sum() == 1:
                self._objectives[position] = list(map(fmpq, linear.primitive(objective)[0]))
                return position
        return None

    def standing(self, position: int, numbers: list[int]) -> Standing:
        """`numbers` has each generator's number in the certificate."""
        while position not in self._objectives:
            positions, hull = self._hull_of_vertices()
            found = hull.locate(*self._whole.generators[position - 1])
            if not isinstance(found, Row):
                return Standing(
                    weights=sorted((numbers[positions[k - 1] - 1], y) for k, y in found)
                )
            self._add_vertex(dense(found.normal, hull.dimension))
        return Standing(self._objectives[position])

    def _hull_of_vertices(self) -> tuple[list[int], Hull]:
        positions = [*self._objectives, *range(self._count + 1, len(self._whole.generators) + 1)]
        if self._known is None or len(self._known[0]) < len(positions):
            self._known = positions, Hull([self._whole.generators[k - 1] for k in positions])
        return self._known

    def _add_vertex(self, normal: Vector) -> None:
        """The normal's maximum is at no known vertex. Ever smaller nudges break its ties."""
        scale = 2
        while True:
            nudges = [self._rng.randint(-scale, scale) for _ in normal]
            triples = zip(normal, self._falling, nudges, strict=True)
            if self._try([scale**3 * x + scale**2 * y + nudge for x, y, nudge in triples]):
                return
            scale *= scale if scale > 2**16 else 4

    def _try(self, objective: Vector) -> bool:
        """Whether the objective has just one optimal point, which is a new vertex."""
        values = self._whole.values(terms_of(objective))
        at_points, rates = values[: self._count], values[self._count :]
        best = max(at_points)
        position = at_points.index(best) + 1
        if at_points.count(best) > 1 or position in self._objectives or any(r >= 0 for r in rates):
            return False
        self._objectives[position] = list(map(fmpq, linear.primitive(objective)[0]))
        return True
