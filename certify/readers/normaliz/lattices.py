"""Lattices and congruences. A lattice confines the polyhedron to its span, so it is refused unless
that span holds all of it. Congruences leave the span of a lattice as it is."""

from flint import fmpq, fmpq_mat

from certify.format.problem import Vector
from certify.readers.normaliz.generators import Generators
from certify.readers.normaliz.space import Space, items_of
from certify.readers.normaliz.syntax import Contents
from certify.readers.source import Source

_LATTICES = ("lattice", "rational_lattice", "saturation", "generated_lattice", "cone_and_lattice")
_OFFSETS = ("offset", "rational_offset")
_CONGRUENCES = ("congruences", "inhom_congruences")


def check_lattices(
    contents: Contents, space: Space, generators: Generators | None, source: Source
) -> None:
    for item in items_of(contents, *_CONGRUENCES):
        if not all(row[-1] for row in item.rows):
            raise source.error(item.line, f"{item.type} has the modulus 0; write an equation")
    lattices = [item for item in items_of(contents, *_LATTICES, *_OFFSETS) if item.rows]
    if lattices and not _span_holds_polyhedron(contents, space, generators):
        raise source.error(
            lattices[0].line,
            f"{lattices[0].type} is not read: the polyhedron would be cut down to the span of this "
            "lattice. Give that span as equations",
        )


def _span_holds_polyhedron(contents: Contents, space: Space, generators: Generators | None) -> bool:
    """Beside `cone_and_lattice` or `generated_lattice`, the subspace is part of the lattice."""
    types = [*_LATTICES, "maximal_subspace"]
    types += ["subspace"] if items_of(contents, "cone_and_lattice") else []
    basis = [row for item in items_of(contents, *types) for row in item.rows]
    if generators is None:
        return _rank(basis) == space.dimension
    span = list(map(space.generator, basis))
    if not space.is_polytope and space.dehomogenization is None:
        offsets = [item.rows[0] for item in items_of(contents, *_OFFSETS)]
        origin = [fmpq(0)] * space.dimension
        span.append([*(offsets[0] if offsets else origin), fmpq(1)])
    return _rank(span) == _rank(span + generators.points_and_rays + generators.lines)


def _rank(rows: list[Vector]) -> int:
    return int(fmpq_mat(rows).rank()) if rows else 0
