"""A polyhedron's graph, numbered as the format numbers it, and its paths under an orientation."""

from typing import NamedTuple

import numpy as np

from certify.builder import linear
from certify.builder.enumeration.arrays import Array
from certify.builder.objectives.drawing import Drawing
from certify.format.problem import Vector


class Orientation(NamedTuple):
    """The edges that may be taken `forward`, from the lower vertex number to the higher, and
    those that may be taken `backward`. Both are sets of edge numbers, as bits."""

    forward: int
    backward: int


class Skeleton:
    """Directions are in the free variables. `steps` has a line for each edge."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.dimension = drawing, len(drawing.free)
        order = sorted(range(len(drawing.points)), key=drawing.points.__getitem__)
        rank = {vertex: k for k, vertex in enumerate(order)}
        self.edges = sorted(sorted((rank[u], rank[v])) for u, v in drawing.edges)
        points = [drawing.points[vertex] for vertex in order]
        steps = [
            self._direction([y - x for x, y in zip(points[u], points[v], strict=True)])
            for u, v in self.edges
        ]
        self.steps: Array = np.array(steps, object).reshape(len(steps), self.dimension)
        self.rays = list(map(self._direction, drawing.rays))
        # For each vertex: its neighbours, each with the edge, and whether that comes in forward.
        self.incoming: list[list[tuple[int, int, bool]]] = [[] for _ in points]
        for number, (u, v) in enumerate(self.edges):
            self.incoming[v].append((u, number, True))
            self.incoming[u].append((v, number, False))

    def _direction(self, vector: Vector) -> list[int]:
        return list(map(int, linear.primitive([vector[j - 1] for j in self.drawing.free])[0]))

    def ascents(self, vertex: int) -> list[list[int]]:
        """The directions along which an objective does not fall, if this vertex is optimal."""
        edges = [self.steps[k] * (1 if forward else -1) for _, k, forward in self.incoming[vertex]]
        return [step.tolist() for step in edges] + [[-x for x in ray] for ray in self.rays]

    def distances_to(self, optimum: int, orientation: Orientation) -> dict[int, int]:
        """For each vertex that can reach the optimum, the fewest edges; the nearest first."""
        forward, backward = (self._flags(edges) for edges in orientation)
        distances, queue = {optimum: 0}, [optimum]
        for vertex in queue:
            for other, number, is_forward in self.incoming[vertex]:
                if other not in distances and (forward if is_forward else backward)[number] == "1":
                    distances[other] = distances[vertex] + 1
                    queue.append(other)
        return distances

    def _flags(self, edges: int) -> str:
        """A 0 or a 1 for each edge, since a bit of a long integer is slow to read."""
        return f"{edges:0{len(self.edges)}b}"[::-1]
