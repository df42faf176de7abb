"""The points, rays and lines that the items of a Normaliz file give."""

from typing import NamedTuple

from flint import fmpq

from certify.format.problem import Vector
from certify.readers.normaliz.matrices import unit_vector
from certify.readers.normaliz.space import Space, items_of
from certify.readers.normaliz.syntax import Contents
from certify.readers.normaliz.types import Item
from certify.readers.source import Source

_CONES = ("cone", "cone_and_lattice", "monoid", "extreme_rays")
_ONE = fmpq(1)


class Generators(NamedTuple):
    """Each is (x, h), as `Space` describes it."""

    points_and_rays: list[Vector]
    lines: list[Vector]


def generators_of(contents: Contents, space: Space, source: Source) -> Generators | None:
    """None if the file lists none. Directions alone start from the origin, unless the file's types
    would have told its points."""
    listed = [row for item in contents.items for row in _points_and_rays(item, space, source)]
    lines = [row for item in _subspaces(contents, source) for row in _lines(item, space, source)]
    if not listed and not lines:
        return None
    if not any(generator[-1] for generator in listed):
        for item in items_of(contents, "dehomogenization", "polyhedron"):
            raise source.error(item.line, "the polyhedron is empty: no generator is a point")
        listed.insert(0, unit_vector(space.variables, space.variables + 1))
    return Generators(listed, lines)


def _points_and_rays(item: Item, space: Space, source: Source) -> list[Vector]:
    if item.type == "polytope":
        return [[*row, _ONE] for row in item.rows]
    if item.type == "rees_algebra":
        units = [unit_vector(j, space.dimension) for j in range(space.dimension - 1)]
        return list(map(space.generator, [[*row, _ONE] for row in item.rows] + units))
    if item.type in _CONES:
        rows, fault = list(map(space.generator, item.rows)), "a negative dehomogenization"
    elif item.type in ("vertices", "polyhedron"):
        rows, fault = item.rows, "a denominator that is not positive, in its last column"
    else:
        return []
    for number, row in enumerate(rows, 1):
        if row[-1] < 0 or (row[-1] == 0 and item.type == "vertices"):
            raise source.error(item.line, f"row {number} of {item.type} has {fault}")
    return rows


def _subspaces(contents: Contents, source: Source) -> list[Item]:
    """The precomputed types count only together."""
    rays, facets = items_of(contents, "extreme_rays"), items_of(contents, "support_hyperplanes")
    if not (rays and facets):
        for item in rays + facets + items_of(contents, "maximal_subspace", "generated_lattice"):
            fault = "is precomputed, and needs both extreme_rays and support_hyperplanes"
            raise source.error(item.line, f"{item.type} {fault}")
    return items_of(contents, "subspace", "maximal_subspace")


def _lines(item: Item, space: Space, source: Source) -> list[Vector]:
    rows = list(map(space.generator, item.rows))
    if any(row[-1] for row in rows):
        raise source.error(item.line, f"the dehomogenization must be 0 on {item.type}")
    return rows
