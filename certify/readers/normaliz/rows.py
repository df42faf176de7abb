"""The inequalities and equations that the items of a Normaliz file give."""

from typing import NamedTuple

from flint import fmpq

from certify.format.problem import Vector
from certify.readers.normaliz.matrices import unit_vector
from certify.readers.normaliz.space import Space
from certify.readers.normaliz.types import Item
from certify.readers.source import Source

_HOMOGENEOUS = ("inequalities", "equations", "excluded_faces", "support_hyperplanes")
_INHOMOGENEOUS = ("inhom_inequalities", "inhom_equations", "inhom_excluded_faces")
_MINUS_ONE = fmpq(-1)


class Constraints(NamedTuple):
    """The rows (a, b) of one item, which say a·x + b ≥ 0 or a·x + b = 0."""

    item: Item
    rows: list[Vector]
    are_equations: bool


def constraints_of(item: Item, space: Space, source: Source) -> Constraints:
    are_equations = item.type in ("equations", "inhom_equations", "dehomogenization")
    return Constraints(item, _rows(item, space, source), are_equations)


def _rows(item: Item, space: Space, source: Source) -> list[Vector]:
    if item.type in _HOMOGENEOUS:
        return list(map(space.constraint, item.rows))
    if item.type in _INHOMOGENEOUS:
        return item.rows
    if item.type in ("strict_inequalities", "dehomogenization"):
        return [[*row, _MINUS_ONE] for row in item.rows]
    if item.type == "nonnegative":
        return [space.constraint(unit_vector(j, space.dimension)) for j in range(space.dimension)]
    if item.type == "signs":
        return list(map(space.constraint, _signed_units(item, source)))
    if item.type == "strict_signs":
        return [[*row, _MINUS_ONE] for row in _signed_units(item, source)]
    return []


def _signed_units(item: Item, source: Source) -> list[Vector]:
    (signs,) = item.rows
    if any(sign not in (-1, 0, 1) for sign in signs):
        raise source.error(item.line, f"the entries of {item.type} are -1, 0 or 1")
    rows = []
    for j, sign in enumerate(signs):
        if sign:
            rows.append(unit_vector(j, len(signs)))
            rows[-1][j] = sign
    return rows
