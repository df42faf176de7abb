"""The variables of a Normaliz file, and its generators and constraints in terms of them."""

from dataclasses import dataclass

from flint import fmpq

from certify.format.problem import Vector
from certify.readers.normaliz.syntax import Contents
from certify.readers.normaliz.types import INHOMOGENEOUS, Item
from certify.readers.source import Source

_ZERO = fmpq(0)


@dataclass(frozen=True)
class Space:
    """A generator (x, h) is the point x/h, or a direction if h = 0. A constraint (a, b) compares
    a·x + b with 0.

    With the type `polytope`, h is the last of Normaliz's `dimension` coordinates. Otherwise all of
    them are variables, and a `dehomogenization` δ confines them to δ·x = 1.
    """

    dimension: int
    is_polytope: bool
    dehomogenization: Item | None

    @property
    def variables(self) -> int:
        return self.dimension - self.is_polytope

    def generator(self, row: Vector) -> Vector:
        """From a row of a homogeneous type."""
        if self.is_polytope:
            return row
        if self.dehomogenization is None:
            return [*row, _ZERO]
        terms = zip(self.dehomogenization.rows[0], row, strict=True)
        return [*row, sum((weight * entry for weight, entry in terms if weight), _ZERO)]

    def constraint(self, row: Vector) -> Vector:
        """From a row of a homogeneous type."""
        return row if self.is_polytope else [*row, _ZERO]


def items_of(contents: Contents, *types: str) -> list[Item]:
    return [item for item in contents.items if item.type in types]


def space_of(contents: Contents, source: Source) -> Space:
    """Refuses the types that exclude each other in Normaliz, and would have no meaning here."""
    others = ("cone", "cone_and_lattice", "monoid", "extreme_rays", "subspace", "maximal_subspace")
    excluded = {
        "polytope": (*INHOMOGENEOUS, *others, "dehomogenization", "rees_algebra"),
        "rees_algebra": (*INHOMOGENEOUS, *others, "dehomogenization"),
        "dehomogenization": INHOMOGENEOUS,
    }
    for type, rivals in excluded.items():
        for rival in items_of(contents, *rivals) if items_of(contents, type) else ():
            what = "an inhomogeneous item" if rival.type in INHOMOGENEOUS else rival.type
            raise source.error(rival.line, f"{what} cannot be combined with {type}")
    for once in ("dehomogenization",), ("offset", "rational_offset"):
        for second in items_of(contents, *once)[1:]:
            raise source.error(second.line, f"a second {second.type}")
    polytopes = items_of(contents, "polytope")
    if polytopes and contents.dimension == 1:
        raise source.error(polytopes[0].line, "a polytope needs amb_space 2 or more")
    dehomogenization = next(iter(items_of(contents, "dehomogenization")), None)
    return Space(contents.dimension, bool(polytopes), dehomogenization)
