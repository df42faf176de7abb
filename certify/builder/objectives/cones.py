"""Cones of objectives. Each extreme ray remembers which edges rise and fall for it."""

from collections.abc import Iterator
from math import gcd
from operator import mul
from typing import NamedTuple

import numpy as np
from flint import fmpz

from certify.builder import linear
from certify.builder.enumeration.arrays import Array


class Ray(NamedTuple):
    """Three sets, as bits: the cone's `walls` that it lies on, and edges by their sign."""

    vector: list[int]
    walls: int
    rising: int
    falling: int


class Cone(NamedTuple):
    rays: list[Ray]
    wall_count: int


class Cones:
    """Makes and cuts cones. `steps` has a line for each edge, with its direction."""

    def __init__(self, steps: Array) -> None:
        self._steps, self.dimension = steps, steps.shape[1]
        self.rays_made = 0

    def of(self, normals: list[list[int]]) -> Cone:
        """The objectives that fall along none of these directions, which span the space."""
        rows = [list(map(fmpz, normal)) for normal in normals]
        first = linear.independent_rows(rows, range(len(rows)), self.dimension)
        inverse, _ = linear.inverse(linear.matrix([rows[i] for i in first], self.dimension))
        every_wall = (1 << len(first)) - 1
        rays = [
            self._ray(list(map(int, column)), every_wall ^ (1 << k))
            for k, column in enumerate(inverse.transpose().tolist())
        ]
        cone = Cone(rays, len(first))
        for i in sorted(set(range(len(rows))) - set(first)):
            cone, _ = self.split(cone, normals[i])
        return cone

    def split(self, cone: Cone, step: list[int]) -> tuple[Cone, Cone]:
        """The objectives that rise along this direction, and those that fall."""
        wall = 1 << cone.wall_count
        rates = [sum(map(mul, step, ray.vector)) for ray in cone.rays]
        sides: dict[int, list[Ray]] = {1: [], -1: []}
        between = list(self._crossings(cone, rates, wall))
        for ray, rate in zip(cone.rays, rates, strict=True):
            if rate == 0:
                between.append(ray._replace(walls=ray.walls | wall))
            else:
                sides[1 if rate > 0 else -1].append(ray)
        count = cone.wall_count + 1
        return Cone(sides[1] + between, count), Cone(sides[-1] + between, count)

    def _crossings(self, cone: Cone, rates: list[int], wall: int) -> Iterator[Ray]:
        """A ray on the new wall for each two adjacent ones on its two sides."""
        pairs = list(zip(cone.rays, rates, strict=True))
        falling = [pair for pair in pairs if pair[1] < 0]
        for up, gain in (pair for pair in pairs if pair[1] > 0):
            for down, loss in falling:
                common = up.walls & down.walls
                if common.bit_count() < self.dimension - 2:
                    continue
                if sum(common & ~ray.walls == 0 for ray in cone.rays) == 2:
                    both = zip(up.vector, down.vector, strict=True)
                    yield self._ray([gain * y - loss * x for x, y in both], common | wall)

    def _ray(self, vector: list[int], walls: int) -> Ray:
        self.rays_made += 1
        divisor = gcd(*vector)
        vector = [entry // divisor for entry in vector]
        rates = self._steps @ np.array(vector, object)
        return Ray(vector, walls, as_bits(rates > 0), as_bits(rates < 0))


def as_bits(flags: Array) -> int:
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")
