"""Which vertices of a simple polytope lie on which rows."""

from collections.abc import Iterable
from random import Random

import numpy as np

from certify.builder.enumeration.arrays import Array


class Incidence:
    """`vertices` has a line of d row positions for each vertex, all below `rows`.

    Of more than `most` vertices, a random sample stands for all.
    """

    def __init__(self, vertices: Array, rows: int, most: int, rng: Random) -> None:
        if len(vertices) > most:
            vertices = vertices[sorted(rng.sample(range(len(vertices)), most))]
        self.count, self.dimension = vertices.shape
        by_row = vertices.argsort(axis=None, kind="stable") // self.dimension
        sizes = np.bincount(vertices.ravel(), minlength=rows)
        self.on_row: list[Array] = np.split(by_row, sizes.cumsum()[:-1])

    def shared(self, rows: Iterable[int]) -> Array:
        """For each vertex, on how many of these rows it lies."""
        counts = np.zeros(self.count, np.int64)
        for row in rows:
            counts[self.on_row[row]] += 1
        return counts

    def least_depth(self, simplex: Iterable[int]) -> int:
        """No rock with this top is shallower, since an edge exchanges only one row."""
        return int(self.dimension + 1 - self.shared(simplex).min())
