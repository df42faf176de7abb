"""Searches in the graph of a listing. Each gives a level to every vertex."""

from itertools import chain

import numpy as np

from certify.checker.arithmetic.arrays import Array
from certify.checker.graphs.diameter import farthest_apart
from certify.checker.graphs.graph import Graph, distinct_edges
from certify.checker.workers import Workers


class Arcs:
    """Each edge in both directions, sorted by tails.

    `heights` are the ranks of the vertices by an objective: a step improves if the height grows.
    """

    def __init__(self, neighbours: list[list[int]]) -> None:
        self._neighbours = neighbours
        self._degrees = np.fromiter(map(len, neighbours), np.int64)
        self._starts = np.cumsum(self._degrees) - self._degrees
        self._heads = np.fromiter(chain.from_iterable(neighbours), np.int32)

    def __len__(self) -> int:
        return len(self._heads)

    def distances_to(self, goals: list[int], heights: Array | None = None) -> Array:
        """The least number of steps to a goal, or −1. With heights, each step must improve."""
        levels = np.full(len(self._degrees), -1)
        front, level = np.array(goals), 0
        while len(front):
            levels[front] = level
            degrees = self._degrees[front]
            ends = np.cumsum(degrees)
            places = np.arange(ends[-1]) + np.repeat(self._starts[front] + degrees - ends, degrees)
            met = self._heads[places]
            new = levels[met] < 0
            if heights is not None:
                new &= heights[met] < np.repeat(heights[front], degrees)
            front, level = np.unique(met[new]), level + 1
        return levels

    def longest_climbs(self, heights: Array) -> Array:
        """The greatest number of improving steps from each vertex."""
        height, levels = heights.tolist(), [0] * len(heights)
        for v in np.argsort(-heights).tolist():
            higher = (u for u in self._neighbours[v] if height[u] > height[v])
            levels[v] = max((levels[u] + 1 for u in higher), default=0)
        return np.array(levels)

    def end_of_a_diameter(self) -> int:
        count = len(self._degrees)
        edges = distinct_edges(np.repeat(np.arange(count), self._degrees), self._heads, count)
        graph = Graph([()] * count, lambda: edges, list)
        return farthest_apart(graph, Workers())[0]
