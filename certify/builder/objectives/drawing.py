"""What the search is given of a polyhedron."""

from typing import NamedTuple

from certify.format.problem import Vector


class Drawing(NamedTuple):
    """Its vertices, bounded edges and extreme rays. The `free` variables, from 1, are coordinates
    on its affine hull."""

    points: list[Vector]
    edges: list[list[int]]
    rays: list[Vector]
    free: list[int]
