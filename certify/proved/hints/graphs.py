"""Hints for the facts that are read off a graph: see proofs/graphs."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np
from flint import fmpq, fmpz, fmpz_mat

from certify.builder import linear
from certify.checker.arithmetic.arrays import Array
from certify.format.errors import LimitError
from certify.proved import language as facts
from certify.proved.hints.levels import Arcs
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, IntegerVector, group, integer
from certify.proved.hints.working import Listing, Working

TRIES = 4  # of vertices as the centre of a graph, or as the end of a diameter
MAX_SEARCH = 3 * 10**11  # machine words that the program's search visits: about ten minutes
LOOKUP = 100  # finding a vertex's set takes as long as visiting so many words


class GraphHints:
    """`farthest` is a vertex that is known to be one of two that are farthest apart."""

    def __init__(
        self,
        points: list[IntegerVector],
        neighbours: list[list[int]],
        farthest: IntegerVector | None = None,
    ) -> None:
        self._points = points
        self._neighbours = neighbours
        self._farthest = farthest
        self._known_heights: dict[tuple[fmpz, ...], Array] = {}

    def hint(self, fact: facts.Fact) -> Hint:
        match fact:
            case facts.Distance(u, v):
                goal = self._vertex(v)
                levels = self._arcs.distances_to([goal])
                return _levels_and(levels, self._vertex(u), goal)
            case facts.DiameterAtMost(count):
                return self._centre(count)
            case facts.Diameter(count):
                upper_bound = self._centre(count)
                levels, end = self._end_of_a_diameter(count)
                return group(Integers(levels.tolist()), integer(end), upper_bound)
            case facts.MonotoneDistance(c, v):
                return _levels_and(*self._climbs(c), self._vertex(v))
            case facts.MonotoneDiameter(c):
                return _levels_and(*self._climbs(c))
            case facts.MonotoneHeight(c):
                return _levels_and(self._arcs.longest_climbs(self._heights(c)))
            case facts.Path(points) | facts.ImprovingPath(_, points):
                return Group([integer(self._vertex(x)) for x in points])
            case facts.Maximiser(_, x):
                return integer(self._vertex(x))
        return NO_HINT

    @cached_property
    def _arcs(self) -> Arcs:
        return Arcs(self._neighbours)

    def _vertex(self, x: Iterable[fmpq]) -> int:
        return self._number(_primitive([fmpq(1), *x]))

    def _number(self, point: IntegerVector) -> int:
        """Of the vertex at this primitive point. Any will do if there is none, as the program
        refuses."""
        return next((v for v, own in enumerate(self._points) if tuple(own) == point), 0)

    def _heights(self, c: Iterable[fmpq]) -> Array:
        """The rank of each vertex among the values of c. Several facts may share an objective."""
        direction = _primitive(c)
        if direction not in self._known_heights:
            self._known_heights[direction] = _ranks(self._points, direction)
        return self._known_heights[direction]

    def _climbs(self, c: Iterable[fmpq]) -> tuple[Array, int]:
        """The monotone distances, and an optimal vertex."""
        heights = self._heights(c)
        optimal = np.flatnonzero(heights == heights.max()).tolist()
        return self._arcs.distances_to(optimal, heights), optimal[0]

    def _centre(self, bound: int) -> Hint:
        """The program searches from the vertices that are more than bound / 2 from the centre.
        Each try takes the vertex that is nearest to the remote ones of the earlier tries."""
        count = len(self._points)
        tries = []
        centre, remoteness = 0, np.zeros(count, int)
        for _ in range(TRIES):
            levels = self._arcs.distances_to([centre])
            sources = int(np.count_nonzero(levels > min(bound, 2 * count) // 2))
            tries.append((sources, centre, levels))
            if sources == 0:
                break
            remoteness += self._arcs.distances_to([int(levels.argmax())]) ** 2
            centre = int(remoteness.argmin())
        sources, centre, levels = min(tries, key=lambda tried: tried[0])
        self._require_short_search(sources, rounds=min(bound, 2 * int(levels.max())))
        return _levels_and(levels, centre)

    def _require_short_search(self, sources: int, rounds: int) -> None:
        count = len(self._points)
        width = max(62, min(16_000, 2**29 // count))  # as in proofs/graphs/BreadthCheck.v
        words = sources // 64 + LOOKUP * len(range(0, sources, width))
        if rounds * (len(self._arcs) + 4 * count) * words > MAX_SEARCH:
            raise LimitError("the proved search for the diameter would pass its limit")

    def _end_of_a_diameter(self, diameter: int) -> tuple[Array, int]:
        """The distances from one of two vertices that are so far apart, and that vertex."""
        end = 0 if self._farthest is None else self._number(self._farthest)
        for _ in range(TRIES):
            levels = self._arcs.distances_to([end])
            if levels.max() >= diameter:
                return levels, end
            end = int(levels.argmax())
        end = self._arcs.end_of_a_diameter()
        return self._arcs.distances_to([end]), end


class ListedHints(GraphHints):
    """With the rows at each vertex, which also serve the facts about rocks."""

    def __init__(
        self, working: Working, listing: Listing, farthest: IntegerVector | None = None
    ) -> None:
        super().__init__(listing.points, listing.neighbours, farthest)
        self._working = working
        self._listing = listing

    def hint(self, fact: facts.Fact) -> Hint:
        if self._listing.lines:
            return NO_HINT
        match fact:
            case facts.Top(z, top):
                goal = self._vertex(top)
                return _levels_and(self._arcs.distances_to([goal], self._heights_in(z)), goal)
            case facts.Tops(z):
                return integer(int(self._heights_in(z).argmax()))
            case facts.SharesFacets(top, shared):
                return self._sharing(self._vertex(top), shared)
            case facts.KeepsBases(rows):
                return Group(map(Integers, self._unshifted(rows)))
        return super().hint(fact)

    def _number(self, point: IntegerVector) -> int:
        """By its rows, since the points need not be primitive."""
        rows = self._working.forms
        tight = tuple(k for k, row in enumerate(rows) if linear.dot(row, point) == 0)
        listed = enumerate(self._listing.tight_rows)
        return next((v for v, own in listed if tuple(sorted(own)) == tight), 0)

    def _heights_in(self, z: int) -> Array:
        return self._heights(fmpq(j == z) for j in range(1, self._working.dimension + 1))

    def _sharing(self, top: int, shared: int) -> Hint:
        """Names the farthest of the vertices that share so many rows with the top."""
        tight = self._listing.tight_rows
        levels, rows = self._arcs.distances_to([top]), set(tight[top])
        far_first = np.argsort(-levels).tolist()
        vertex = next((v for v in far_first if len(rows.intersection(tight[v])) == shared), top)
        return _levels_and(levels, top, vertex)

    def _unshifted(self, rows: list[facts.Shifted]) -> Iterator[IntegerVector]:
        """For each vertex, the point in which its rows meet without their shifts."""
        unshifted = {_form(row, row.b + row.shift): _form(row, row.b) for row in rows}
        given = [unshifted.get(tuple(map(fmpz, form)), form) for form in self._working.forms]
        for point, tight in zip(self._listing.points, self._listing.tight_rows, strict=True):
            kernel, nullity = fmpz_mat([list(given[k]) for k in tight]).nullspace()
            if nullity != 1 or kernel[0, 0] == 0:
                yield point
            else:
                yield _primitive(fmpq(kernel[j, 0], kernel[0, 0]) for j in range(len(point)))


def _ranks(points: list[IntegerVector], c: IntegerVector) -> Array:
    """Of the values of c at the points. Fractions whose denominators have b bits are equal if they
    agree in 2·b binary places."""
    numerators = [fmpz(0)] * len(points)
    for j, a in enumerate(c, 1):
        if a:
            numerators = [total + a * p[j] for total, p in zip(numerators, points, strict=True)]
    places = 2 * max(point[0].bit_length() for point in points)
    values = [int((total << places) // p[0]) for total, p in zip(numerators, points, strict=True)]
    ranks = {value: rank for rank, value in enumerate(sorted(set(values)))}
    return np.array([ranks[value] for value in values])


def _levels_and(levels: Array, *vertices: int) -> Hint:
    return group(Integers(levels.tolist()), *map(integer, vertices))


def _form(row: facts.Shifted, bound: fmpq) -> tuple[fmpz, ...]:
    return _primitive([bound, *(-a for a in row.a)])


def _primitive(values: Iterable[fmpq]) -> tuple[fmpz, ...]:
    """As a key."""
    return tuple(linear.primitive(list(values))[0])
