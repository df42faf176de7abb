"""What the builder says of a polyhedron that is not the polytope it needs.

Each is a mere claim with its witness. `audit/obstacles.py` confirms it before a user hears of it.
"""

from dataclasses import dataclass

from certify.format.certificates import Combination, Outline
from certify.format.problem import Vector


class Obstacle(Exception):
    """Points and directions are in the user's coordinates, and rows have the user's numbers.

    `in_base` says that it is about the P below an extension. `outline` shows which rows are facets,
    where the obstacle speaks of those.
    """

    in_base = False
    outline: Outline | None = None


@dataclass(eq=False)
class Empty(Obstacle):
    multipliers: Combination


@dataclass(eq=False)
class Unbounded(Obstacle):
    point: Vector
    ray: Vector


@dataclass(eq=False)
class NotSimple(Obstacle):
    vertex: Vector


class SinglePoint(Obstacle):
    """The polytope has dimension 0."""
