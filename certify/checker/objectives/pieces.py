"""A pointed cone of objectives by its extreme rays, and how a hyperplane cuts it in two.

This is one step of the double description method, for small cones, with both halves kept. See
"All objectives" in docs/mathematics.md.
"""

from math import gcd
from operator import mul
from typing import NamedTuple

import numpy as np

from certify.checker.cones.budget import Budget
from certify.checker.cones.double_description import double_description
from certify.format.problem import Vector


class Ray(NamedTuple):
    """`walls` is the set of the cone's inequalities that the ray lies on, as bits."""

    vector: list[int]
    walls: int


class Piece(NamedTuple):
    """The cone of so many inequalities, with each of its extreme rays once."""

    rays: list[Ray]
    inequalities: int


def piece_of(rows: list[Vector], width: int, budget: Budget) -> Piece:
    """The vectors y with row·y ≥ 0 for each row. The rows must have the rank `width`."""
    if width == 0:
        return Piece([], len(rows))
    cone = double_description(rows, [], list(range(len(rows))), width, budget)
    walls = [sum(1 << k for k in np.flatnonzero(on).tolist()) for on in cone.incidence]
    return Piece(list(map(Ray, cone.rays, walls)), len(rows))


def halves(piece: Piece, normal: list[int]) -> tuple[Piece, Piece]:
    """The parts on which normal·y ≥ 0, and on which it is ≤ 0."""
    new_wall = 1 << piece.inequalities
    valued = [(ray, sum(map(mul, normal, ray.vector))) for ray in piece.rays]
    above = [(ray, value) for ray, value in valued if value > 0]
    below = [(ray, value) for ray, value in valued if value < 0]
    on_wall = [Ray(ray.vector, ray.walls | new_wall) for ray, value in valued if value == 0]
    for u, a in above:
        for v, b in below:
            if _are_adjacent(u, v, piece):
                crossing = [a * y - b * x for x, y in zip(u.vector, v.vector, strict=True)]
                on_wall.append(Ray(_primitive(crossing), (u.walls & v.walls) | new_wall))
    return (
        Piece([ray for ray, _ in above] + on_wall, piece.inequalities + 1),
        Piece([ray for ray, _ in below] + on_wall, piece.inequalities + 1),
    )


def _are_adjacent(u: Ray, v: Ray, piece: Piece) -> bool:
    """No third ray lies on all their common walls. For speed those are counted first."""
    common = u.walls & v.walls
    if common.bit_count() < len(u.vector) - 2:
        return False
    return sum(ray.walls & common == common for ray in piece.rays) == 2


def _primitive(vector: list[int]) -> list[int]:
    divisor = gcd(*vector)
    return [entry // divisor for entry in vector]
