"""The diameter of a graph, by breadth-first search from many sources at once.

See "Distances" in docs/mathematics.md. The record is the greatest distance found so far. Each
vertex has an upper bound on its distance from any open vertex, and is open while that bound is
above the record. So any two vertices that are farther apart than the record are both open.

With symmetries, only the leaders of the orbits are ever open, and the bounds are on the distance
from any vertex at all. Some farthest pair has a leader.
"""

from typing import NamedTuple

import numpy as np

from certify.checker.arithmetic.arrays import Array
from certify.checker.graphs.graph import Graph
from certify.checker.workers import Workers
from certify.format import limits
from certify.format.errors import LimitError

_WORDS = 8  # one search has 64 sources for each of so many machine words
_LONG_CYCLE = 500  # vertices: a shorter one takes a moment either way


def diameter_by_definition(graph: Graph) -> int:
    """What `farthest_apart` must find. It is slow, and serves the reader and the tests."""
    return max(max(graph.shortest_paths_to(v).lengths) for v in range(len(graph.vertices)))


class _Record(NamedTuple):
    distance: int
    source: int
    target: int


class _Neighbours(NamedTuple):
    """Adjacency lists, stored by columns so that numpy can step along all edges at once.

    The vertices are renumbered by falling degree; vertex v here is the graph's vertex
    original[v]. So those with more than k neighbours come first, and columns[k] has the k-th
    neighbour of each of them.
    """

    original: Array
    columns: list[Array]


class _Search(NamedTuple):
    """`sources` and `targets` are lists of vertices."""

    neighbours: _Neighbours
    sources: Array
    targets: Array


def farthest_apart(graph: Graph, workers: Workers, leaders: list[int] | None = None) -> list[int]:
    """A shortest path between two vertices whose distance is the diameter.

    The searches do not depend on the workers, so neither does the path.
    """
    neighbours = _neighbours(graph)
    count = len(graph.vertices)
    is_cycle = len(neighbours.columns) == 2 and len(graph.edges) == count
    if is_cycle and count > _LONG_CYCLE:  # all vertices are alike, and no bound would close one
        return graph.shortest_paths_to(0).longest()
    bounds = np.full(count, count - 1)
    open_vertices = np.random.default_rng(0).permutation(count)
    if leaders is not None:
        open_vertices = open_vertices[np.isin(neighbours.original[open_vertices], leaders)]
    record, done = _Record(0, 0, 0), 0
    while True:
        open_vertices = open_vertices[bounds[open_vertices] > record.distance]
        if len(open_vertices) == 0:
            break
        _require_within_limit(graph, done, record.distance)
        targets = np.sort(open_vertices) if leaders is None else np.arange(count)
        searches = _next_searches(neighbours, open_vertices, targets, done)
        results = workers.run(
            _search, searches, f"Diameter: {len(open_vertices):,} vertices are open"
        )
        done += len(searches)
        for search, (eccentricities, farthest) in zip(searches, results, strict=True):
            bounds[search.sources] = eccentricities
            record = max(record, farthest)
        least = min(eccentricities.min() for eccentricities, _ in results)
        # After t rounds a new bound is at least least + t, and it closes only up to the record.
        for _ in range(record.distance - least):
            _tighten(bounds, neighbours)
    source, target = neighbours.original[[record.source, record.target]].tolist()
    return graph.shortest_paths_to(target).starting_at(source)


def _neighbours(graph: Graph) -> _Neighbours:
    count = len(graph.vertices)
    degrees = np.bincount(graph.edges.ravel(), minlength=count)
    original = np.argsort(-degrees, kind="stable")
    new_number = np.argsort(original).astype(np.min_scalar_type(count))  # quicker to sort
    arcs = new_number[graph.arcs()]
    tails, heads = arcs[np.argsort(arcs[:, 0], kind="stable")].T
    # places[a] says how many arcs with the same tail come before arc a.
    first_arcs = np.searchsorted(tails, np.arange(count, dtype=tails.dtype))
    places = (np.arange(len(tails)) - first_arcs[tails]).astype(tails.dtype)
    column_ends = np.cumsum(np.bincount(places))
    columns = np.split(heads[np.argsort(places, kind="stable")].astype(int), column_ends[:-1])
    return _Neighbours(original, columns)


def _require_within_limit(graph: Graph, searches: int, steps: int) -> None:
    words_in_a_step = (2 * len(graph.edges) + 4 * len(graph.vertices)) * _WORDS
    if searches * steps * words_in_a_step > limits.MAX_SEARCH:
        raise LimitError("the search for the exact diameter passed its limit")


def _next_searches(
    neighbours: _Neighbours, open_vertices: Array, targets: Array, done: int
) -> list[_Search]:
    """Searches from the first open vertices to the targets. Later rounds have more searches."""
    size = 64 * _WORDS
    wanted = 2 + 2 * (done // 16)
    sources = open_vertices[: wanted * size]
    starts = range(0, len(sources), size)
    return [_Search(neighbours, sources[start : start + size], targets) for start in starts]


def _tighten(bounds: Array, neighbours: _Neighbours) -> None:
    """By the triangle inequality, a vertex's bound need be no more than a neighbour's plus 1."""
    plus_one = bounds + 1
    for column in neighbours.columns:
        own = bounds[: len(column)]
        np.minimum(own, plus_one[column], out=own)


def _search(search: _Search) -> tuple[Array, _Record]:
    """Each source's greatest distance from a target, and a pair that has the greatest of those.

    Source k owns one bit: mask[k] in the word word[k]. `reached` has the shape (vertices, words).
    After t steps, a vertex has the bit of each source that is at most t edges away.
    """
    neighbours, sources, targets = search
    word, place = np.divmod(np.arange(len(sources)), 64)
    mask = np.uint64(1) << place.astype(np.uint64)
    reached = np.zeros((len(neighbours.original), _WORDS), np.uint64)
    reached[sources, word] = mask
    # Repeating some targets changes nothing, and fills rows of 64, on which numpy is quicker.
    targets = np.resize(targets, (len(targets) // 64 + 1, 64))

    eccentricities, record = np.zeros(len(sources), int), _Record(0, 0, 0)
    while True:
        at_targets = reached.take(targets, axis=0)  # (rows of targets, 64, words)
        at_every_target = np.bitwise_and.reduce(np.bitwise_and.reduce(at_targets))  # (words,)
        unfinished = (at_every_target[word] & mask) == 0  # (sources,)
        if not unfinished.any():
            return eccentricities, record
        eccentricities += unfinished
        # All unfinished sources have the same count. If the next step is the last, it takes source
        # k to a target that it still lacks, so the last record that is written is a farthest pair.
        k = unfinished.argmax()
        lacking = targets.flat[(at_targets[..., word[k]] & mask[k]).argmin()]
        record = _Record(int(eccentricities[k]), int(sources[k]), int(lacking))
        _step(reached, neighbours)


def _step(reached: Array, neighbours: _Neighbours) -> None:
    """Give each vertex the bits of its neighbours."""
    before = reached.copy()
    for column in neighbours.columns:
        reached[: len(column)] |= before.take(column, axis=0)
