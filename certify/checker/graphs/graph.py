"""The vertices and bounded edges of a polyhedron, and the paths along them.

See "Distances" in docs/mathematics.md.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np
from flint import fmpq
from msgspec import Struct, field

from certify.checker.arithmetic.arrays import Array
from certify.format.certificates import Basis
from certify.format.problem import Vector


class Paths(Struct, frozen=True):
    """A path from each vertex: its number of edges, and the next vertex on it."""

    lengths: list[int]
    parents: list[int]

    def starting_at(self, vertex: int) -> list[int]:
        """The vertices of this one's path, to its end."""
        path = [vertex]
        while self.lengths[path[-1]] > 0:
            path.append(self.parents[path[-1]])
        return path

    def longest(self) -> list[int]:
        return self.starting_at(self.lengths.index(max(self.lengths)))


class Graph(Struct, frozen=True, eq=False, dict=True):
    """All vertices and bounded edges of a polyhedron, which are connected; and its rays and lines.

    Vertices are numbered from 0, and `vertices` has for each all the facets that it lies on.
    Edges and coordinates are computed when they are first asked for. Where the facets are not
    known, each vertex has none, and `rays` may have some that are not extreme.

    With `lines` there is no vertex. `vertices` then has the minimal faces, `points` a point of
    each, and `rays` count up to the lines.
    """

    vertices: list[Basis]
    compute_edges: Callable[[], Array]
    compute_points: Callable[[], list[Vector]]
    rays: list[Vector] = field(default_factory=list)
    lines: list[Vector] = field(default_factory=list)

    @cached_property
    def points(self) -> list[Vector]:
        """The coordinates of each vertex."""
        return self.compute_points()

    @cached_property
    def edges(self) -> Array:
        """In the shape (edges, 2): each edge once, as (u, v) with u < v."""
        return self.compute_edges()

    @cached_property
    def most_facets_at_a_vertex(self) -> int:
        return max(map(len, self.vertices))

    def arcs(self) -> Array:
        """In the shape (2·edges, 2): each edge in both directions, as (tail, head)."""
        edges = self.edges.astype(np.min_scalar_type(len(self.vertices)))  # quicker to sort
        return np.vstack([edges, edges[:, ::-1]])

    def shortest_paths_to(self, target: int) -> Paths:
        """By breadth-first search."""
        count = len(self.vertices)
        neighbours = _heads_by_tail(self.arcs(), count)
        lengths, parents = [0] * count, [target] * count
        queue = [target]
        for vertex in queue:  # the queue grows on the way
            if len(queue) == count:
                break
            for other in neighbours(vertex):
                if other != target and lengths[other] == 0:
                    lengths[other], parents[other] = lengths[vertex] + 1, vertex
                    queue.append(other)
        return Paths(lengths, parents)

    def rising_paths(self, values: Sequence[fmpq], *, longest: bool = False) -> Paths:
        """From each vertex, a shortest (or longest) path on which the values rise strictly, and
        which ends at a vertex without a higher neighbour.

        The vertices are taken from the highest down, so a vertex's higher neighbours already have
        their paths. It takes the best of those.
        """
        count = len(values)
        by_value = sorted(range(count), key=values.__getitem__)
        levels = np.zeros(count, int)  # how many different values lie below a vertex's own
        levels[by_value[1:]] = np.cumsum([values[u] < values[v] for u, v in pairwise(by_value)])
        arcs = self.arcs()
        higher = _heads_by_tail(arcs[levels[arcs[:, 0]] < levels[arcs[:, 1]]], count)

        best = max if longest else min
        lengths, parents = [0] * count, list(range(count))
        for vertex in reversed(by_value):
            if candidates := higher(vertex):
                parent = best(candidates, key=lengths.__getitem__)
                lengths[vertex], parents[vertex] = lengths[parent] + 1, parent
        return Paths(lengths, parents)


def distinct_edges(tails: Array, heads: Array, count: int) -> Array:
    """The different pairs (tails[k], heads[k]) with tail < head, sorted, in the shape (pairs, 2).

    Both arrays have the shape (arcs,), and hold numbers below `count`. For speed a pair is sorted
    as the one number tail·count + head.
    """
    codes = (tails.astype(np.int64) * count + heads)[tails < heads]
    codes.sort()
    differs_from_previous = np.diff(codes, prepend=-1) > 0
    return np.column_stack(np.divmod(codes[differs_from_previous], count))


def _heads_by_tail(arcs: Array, count: int) -> Callable[[int], list[int]]:
    """For each of the `count` vertices, the heads of the arcs (tail, head) that leave it."""
    tails, heads = arcs[np.argsort(arcs[:, 0], kind="stable")].T
    starts = np.searchsorted(tails, range(count + 1)).tolist()
    return lambda vertex: heads[starts[vertex] : starts[vertex + 1]].tolist()
