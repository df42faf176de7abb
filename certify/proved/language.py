"""The claims of proofs/Claims.v, and their text. proofs/Statement.v says what each one means.

A class has the name of its constructor in Coq, and that constructor's arguments as its fields.
Variables count from 1. An objective is maximised.
"""

from flint import fmpq
from msgspec import Struct, structs

from certify.format.problem import Vector


class Term(Struct, frozen=True):
    pass


class AtMost(Term, frozen=True):
    a: Vector
    b: fmpq


class Equal(Term, frozen=True):
    a: Vector
    b: fmpq


class Shifted(Term, frozen=True):
    a: Vector
    b: fmpq
    shift: fmpq


Row = AtMost | Equal


class Rows(Term, frozen=True):
    rows: list[Row]


class Generators(Term, frozen=True):
    points: list[Vector]
    rays: list[Vector]
    lines: list[Vector]


Description = Rows | Generators


class Fact(Term, frozen=True):
    pass


class Bounded(Fact, frozen=True):
    pass


class Unbounded(Fact, frozen=True):
    pass


class Simple(Fact, frozen=True):
    pass


class Dimension(Fact, frozen=True):
    count: int


class Facets(Fact, frozen=True):
    count: int


class Vertices(Fact, frozen=True):
    count: int


class Edges(Fact, frozen=True):
    count: int


class Rays(Fact, frozen=True):
    count: int


class Lines(Fact, frozen=True):
    count: int


class MinimalFaces(Fact, frozen=True):
    count: int


class DegenerateVertices(Fact, frozen=True):
    count: int


class SameAs(Fact, frozen=True):
    other: Description


class Free(Fact, frozen=True):
    free: list[int]


class StrictlyBelow(Fact, frozen=True):
    a: Vector
    b: fmpq


class OnlyPointOn(Fact, frozen=True):
    equations: list[Row]
    x: Vector


class Optimum(Fact, frozen=True):
    c: Vector
    value: fmpq


class Maximiser(Fact, frozen=True):
    c: Vector
    x: Vector


class ImprovingRay(Fact, frozen=True):
    c: Vector
    ray: Vector


class Path(Fact, frozen=True):
    points: list[Vector]


class ImprovingPath(Fact, frozen=True):
    c: Vector
    points: list[Vector]


class Distance(Fact, frozen=True):
    u: Vector
    v: Vector
    count: int


class Diameter(Fact, frozen=True):
    count: int


class DiameterAtMost(Fact, frozen=True):
    count: int


class MonotoneDistance(Fact, frozen=True):
    c: Vector
    v: Vector
    count: int


class MonotoneDiameter(Fact, frozen=True):
    c: Vector
    count: int


class MonotoneHeight(Fact, frozen=True):
    c: Vector
    count: int


class ProjectionOf(Fact, frozen=True):
    rock: list[Row]


class HoldsBall(Fact, frozen=True):
    free: list[int]
    center: Vector
    radius: fmpq


class Inradius(Fact, frozen=True):
    free: list[int]
    center: Vector
    squared_radius: fmpq


class KeepsBases(Fact, frozen=True):
    rows: list[Shifted]


class LeastDepth(Fact, frozen=True):
    u: Vector
    v: Vector
    shared: int
    depth: int


class Top(Fact, frozen=True):
    z: int
    top: Vector
    depth: int


class Concentrated(Fact, frozen=True):
    z: int
    free: list[int]
    top: Vector
    epsilon: fmpq


class Reach(Fact, frozen=True):
    z: int
    free: list[int]
    top: Vector
    distance: fmpq


class Farthest(Fact, frozen=True):
    z: int
    free: list[int]
    top: Vector
    squared_distance: fmpq


class Tops(Fact, frozen=True):
    z: int
    count: int


class BaseVertices(Fact, frozen=True):
    z: int
    count: int


class SharesFacets(Fact, frozen=True):
    top: Vector
    shared: int
    at_least: int


class SimpleIfBaseIs(Fact, frozen=True):
    z: int


# A linear program is sparse.


class Entry(Term, frozen=True):
    position: int
    value: fmpq


class SparseAtMost(Term, frozen=True):
    a: list[Entry]
    b: fmpq


class SparseEqual(Term, frozen=True):
    a: list[Entry]
    b: fmpq


class Optimal(Term, frozen=True):
    value: fmpq
    x: list[Entry]
    multipliers: list[Entry]


class Infeasible(Term, frozen=True):
    multipliers: list[Entry]
    negative: fmpq


class WithoutEnd(Term, frozen=True):
    x: list[Entry]
    ray: list[Entry]


Outcome = Optimal | Infeasible | WithoutEnd


class Program(Term, frozen=True):
    width: int
    rows: list[SparseAtMost | SparseEqual]
    c: list[Entry]
    outcome: Outcome


class Polyhedron(Term, frozen=True):
    width: int
    given: Description
    facts: list[Fact]


class Identity(Term, frozen=True):
    pass


class Affine(Term, frozen=True):
    offset: Vector
    matrix: list[Vector]


class Relation(Term, frozen=True):
    pass


class Inside(Relation, frozen=True):
    pass


class Covers(Relation, frozen=True):
    pass


class NotInside(Relation, frozen=True):
    x: Vector
    y: Vector
    a: Vector
    b: fmpq


class NotCovers(Relation, frozen=True):
    y: Vector
    a: Vector
    b: fmpq


class Comparison(Term, frozen=True):
    width: int
    first: Description
    map: Identity | Affine
    second_width: int
    second: Description
    relations: list[Relation]


Claim = Polyhedron | Program | Comparison


def text(term: Term) -> str:
    """In Coq's syntax, on one line, with spaces between all words."""
    return " ".join([type(term).__name__, *map(_argument, structs.astuple(term))])


def _argument(value: object) -> str:
    """In parentheses, unless it is a list or a natural number."""
    written = _member(value)
    return written if isinstance(value, list) or written.isdigit() else f"( {written} )"


def _member(value: object) -> str:
    """As it stands in a list."""
    if isinstance(value, Term):
        return text(value)
    if isinstance(value, list):
        return f"[ {' ; '.join(map(_member, value))} ]" if value else "[ ]"
    return str(value).replace("/", " # ")
