"""Cutting each vertex's normal cone, until in each piece the same paths serve all objectives.

An edge is *forced* in a piece if it rises for all of its objectives. A piece whose forced edges do
not serve every vertex is cut by an edge of a shortest path, under an objective from its interior.
Those objectives also raise the bound, if it was too low.
"""

import logging
from functools import reduce
from operator import or_
from random import Random

import numpy as np
from flint import fmpq

from certify.builder import limits
from certify.builder.objectives.cones import Cone, Cones, as_bits
from certify.builder.objectives.drawing import Drawing
from certify.builder.objectives.skeleton import Orientation, Skeleton
from certify.format.certificates import WorstCase
from certify.format.errors import LimitError

_log = logging.getLogger("certify")
_SAMPLES = 8  # of objectives for each vertex, before any piece is cut
_MARGIN = 4  # it gives up once the vertices so far have taken this many times their share,
_LEAST_SHARE = 0.25  # and this much of the limit
_OVERHEAD = 60  # a step costs as much as so many more edges would


def worst_case(drawing: Drawing) -> tuple[WorstCase, str]:
    """Past the limit there are no trees, and the text says why."""
    search = _Search(Skeleton(drawing))
    search.sample()
    try:
        trees, limit = search.trees(), ""
    except LimitError as error:
        trees, limit = [], str(error)
    objective = [fmpq(0)] * len(drawing.points[0])
    for variable, entry in zip(drawing.free, search.short_objective(), strict=True):
        objective[variable - 1] = fmpq(entry)
    return WorstCase(objective, trees), limit


class _Search:
    """`worst` is the objective with the greatest monotone diameter so far, which is `bound`."""

    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton, self.cones, self.rng = skeleton, Cones(skeleton.steps), Random(0)
        self.vertices = len(skeleton.incoming)
        self.every_edge = (1 << len(skeleton.edges)) - 1
        self.bound, self.worst = -1, list[int]()
        self.objectives_tried = 0

    @property
    def work(self) -> int:
        """In edges visited. Each ray and each objective meets them all."""
        steps = self.cones.rays_made + self.objectives_tried
        return steps * (len(self.skeleton.edges) + _OVERHEAD)

    def sample(self) -> None:
        """A good bound from the start makes for small trees."""
        for optimum in self.rng.sample(range(self.vertices), self.vertices):
            cone = self.cones.of(self.skeleton.ascents(optimum))
            for _ in range(_SAMPLES):
                self._try_objective(cone, optimum)
            if self.work > limits.MAX_OBJECTIVES_WORK // 8:
                return

    def trees(self) -> list[list[int]]:
        """The vertices come in a random order, so that the first ones foretell the whole."""
        trees, before = {}, self.work
        for done, optimum in enumerate(self.rng.sample(range(self.vertices), self.vertices)):
            _log.info("Searching all objectives: vertex %d of %d", done, self.vertices)
            share = min(1, max(_LEAST_SHARE, _MARGIN * (done + 1) / self.vertices))
            trees[optimum] = self._tree(optimum, before + share * limits.MAX_OBJECTIVES_WORK)
        return [trees[optimum] for optimum in range(self.vertices)]

    def _tree(self, optimum: int, most_work: float) -> list[int]:
        tree, waiting = [], [self.cones.of(self.skeleton.ascents(optimum))]
        while waiting:
            if self.work > most_work:
                raise LimitError(
                    "the search over all objectives would pass its limit of "
                    f"{limits.MAX_OBJECTIVES_WORK:,} visits to edges"
                )
            cone = waiting.pop()
            edge = self._edge_to_cut_by(cone, optimum)
            tree.append(0 if edge is None else edge + 1)
            if edge is not None:
                waiting += reversed(self.cones.split(cone, self.skeleton.steps[edge].tolist()))
        return tree

    def _edge_to_cut_by(self, cone: Cone, optimum: int) -> int | None:
        """None if the forced edges serve every vertex."""
        falling = reduce(or_, (ray.falling for ray in cone.rays), 0)
        rising = reduce(or_, (ray.rising for ray in cone.rays), 0)
        forced = Orientation(self.every_edge & ~falling, self.every_edge & ~rising)
        safe = self.skeleton.distances_to(optimum, forced)
        if self._serves_all(safe):
            return None
        orientation, distances = self._try_objective(cone, optimum)
        if self._serves_all(safe):  # the bound has risen
            return None
        return self._unforced_edge(orientation, distances, safe, rising & falling)

    def _serves_all(self, distances: dict[int, int]) -> bool:
        return len(distances) == self.vertices and max(distances.values()) <= self.bound

    def _unforced_edge(
        self,
        orientation: Orientation,
        distances: dict[int, int],
        safe: dict[int, int],
        unforced: int,
    ) -> int:
        """On a path that would serve the farthest of the vertices that are not served."""
        vertex = next(v for v in reversed(distances) if safe.get(v, self.bound + 1) > self.bound)
        while True:
            nearer = [
                (safe.get(other, self.vertices), unforced >> edge & 1, other, edge)
                for other, edge, comes_forward in self.skeleton.incoming[vertex]
                if distances[other] < distances[vertex]
                and (orientation.forward >> edge & 1) != comes_forward
            ]
            _, is_unforced, vertex, edge = min(nearer)
            if is_unforced:
                return edge

    def _try_objective(self, cone: Cone, optimum: int) -> tuple[Orientation, dict[int, int]]:
        """A random generic one from the cone's interior."""
        while True:
            self.objectives_tried += 1
            c = self._inside(cone)
            rates = self.skeleton.steps @ np.array(c, object)
            if rates.all():
                break
        orientation = Orientation(as_bits(rates > 0), as_bits(rates < 0))
        distances = self.skeleton.distances_to(optimum, orientation)
        if max(distances.values()) > self.bound:
            self.bound, self.worst = max(distances.values()), c
        return orientation, distances

    def _inside(self, cone: Cone) -> list[int]:
        """A sum of the rays, brought to about one length, with weights of all sizes."""
        lengths = [max(map(abs, ray.vector)).bit_length() for ray in cone.rays]
        c = [0] * self.skeleton.dimension
        for ray, length in zip(cone.rays, lengths, strict=True):
            weight = self.rng.randint(1, 2**12) ** 3 << (max(lengths) - length)
            c = [entry + weight * x for entry, x in zip(c, ray.vector, strict=True)]
        return c

    def short_objective(self) -> list[int]:
        """The worst objective, rounded as far as no edge and no ray changes its sign."""
        directions = [*self.skeleton.steps.tolist(), *self.skeleton.rays]
        if not directions:
            return self.worst
        steps, longest = np.array(directions, object), max(map(abs, self.worst))
        rates, size = steps @ np.array(self.worst, object), 1
        while size < longest:
            rounded = [(2 * size * entry + longest) // (2 * longest) for entry in self.worst]
            if (steps @ np.array(rounded, object) * rates > 0).all():
                return rounded
            size += 1 + size // 2
        return self.worst
