"""What the rules establish. Each value here is made only once its rules have passed."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal, TypeVar

from flint import fmpq
from msgspec import Struct, field

from certify.checker.arithmetic.inequalities import Contradiction
from certify.checker.comparisons.inclusion import InclusionFacts
from certify.checker.comparisons.shadows import Shadow
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.checker.problems.reduction import Reduced
from certify.checker.rocks.chain import Stop
from certify.checker.rocks.rock import Rock
from certify.checker.rules import Refutation
from certify.format.certificates import Answer, Containment, PivotRule
from certify.format.figures import Figure
from certify.format.problem import Objective, Problem, Vector

if TYPE_CHECKING:  # numpy is slow to import
    from certify.checker.graphs.graph import Graph, Paths

Route = list[int]  # the vertices of a path in a graph
Part = TypeVar("Part")


def present(part: Part | None) -> Part:
    """A part of the facts that the caller knows to be established. If it is not, that is a fault
    in certify, and no verdict follows."""
    if part is None:
        raise RuntimeError("a fact that was taken for established is not")
    return part


class Listing(Struct, frozen=True):
    """All vertices of a simple Q, with the certificate's z-increasing `paths` to the top. No such
    paths can all be shorter than `least_depth`."""

    graph: "Graph"
    paths: "Paths"
    least_depth: int
    base_vertices: int
    containment: Containment


class FarApart(Struct, frozen=True):
    """Two vertices of a d-polytope, each on just d facets, of which they have `shared` in common.
    No simple rock extension of it with a single top has a depth below `least_depth`."""

    points: list[Vector]
    shared: int
    least_depth: int


class RockFacts(Struct, frozen=True):
    """`q` is an ε-concentrated rock extension of the user's polytope `p`. If there is a `shift`,
    it extends the perturbed polytope P′ instead.

    An explicit certificate has a `listing`, and its greatest shift. A structural one has the
    ratio of its shifts, and `reach`, a bound on the distance from the top to a non-base vertex.
    `far_apart` is about the base, which is P or P′.
    """

    reduced: Reduced
    rock: Rock
    p: Polyhedron
    q: Polyhedron
    shift: fmpq | None
    listing: Listing | None = None
    reach: fmpq | None = None
    far_apart: FarApart | None = None

    @property
    def base(self) -> Name:
        return "P" if self.shift is None else "P′"

    @property
    def depth_bound(self) -> int:
        """From each vertex of Q, a z-increasing path of at most so many edges leads to the top."""
        if self.listing is None:
            return len(self.rock.system.rows) - self.rock.system.width
        return max(self.listing.paths.lengths)


class PathFacts(Struct, frozen=True):
    """A path from `start`, a vertex of the rock's base: in Q up to the top, or in the prism."""

    stops: list[Stop]
    start: Vector


class PrismFacts(Struct, frozen=True):
    """The prism lies over the object of `q`. Its path raises ±c·x + c_y·y up to an optimum.

    That lies over `end`, which is optimal for c·x on the rock's base. On P the optimum is `value`.
    """

    q: "Facts"
    objective: Objective
    c_y: fmpq
    end: Vector
    value: fmpq


class PivotFacts(Struct, frozen=True):
    """A strictly improving path through these vertices, the last of which has the optimal `value`.
    `exchanges` has for each step the row that it leaves, and the row that it meets."""

    rule: PivotRule | None
    objective: Objective
    points: list[Vector]
    exchanges: list[tuple[int, int]]
    value: fmpq


class WorstCaseFacts(Struct, frozen=True):
    """The `route` attains the monotone diameter for this generic objective, which is maximised.
    If that `is_exact`, no generic objective has a greater one."""

    objective: Vector
    route: Route
    is_exact: bool


class Top(Struct, frozen=True):
    """The only highest vertex. Q is ε-concentrated just if ε² is above `farthest_squared`, and at
    most `inradius_squared`, in Q's free variables. If P is a point, there is no upper limit."""

    point: Vector
    farthest_squared: fmpq  # from the top to a non-base vertex
    inradius_squared: fmpq | None  # from the point below the top to a facet of P


class ExtensionFacts(Struct, frozen=True):
    """Somebody's polytope Q is a rock extension of P.

    `base` has P as the user gave it, and `p` has it on Q's rows, with z = 0. `floor` is Q's row
    z ≥ 0, and `paths` are shortest z-increasing ones to the highest vertices.
    """

    base: Reduced
    p: Polyhedron
    floor: int
    paths: "Paths"
    top: Top | None


class PhaseFacts(Struct, frozen=True):
    """The pivots from the top of a rock extension of this dimension to an optimal vertex."""

    name: str
    dimension: int
    diameter_bound: int
    stops: list[Stop]


class ProgramFacts(Struct, frozen=True):
    """The witnesses for a linear program's optimum, and the phases if they are recorded."""

    answer: Answer
    phases: list[PhaseFacts] | None


class Optimum(Struct, frozen=True):
    """The outcome of optimising c·x, with one of three details: the optimal `value`, an
    improving `ray`, or the negative bound of a `contradiction` 0 ≤ that bound."""

    status: Literal["optimal", "infeasible", "unbounded"]
    value: fmpq | None = None
    ray: Vector | None = None
    contradiction: fmpq | None = None


class ComparisonFacts(Struct, frozen=True):
    """Whether `a`, the image of A, lies inside `b`, and whether it covers it. What the certificate
    leaves out is None. `listing` has the facts of B, if a certificate of its own describes it."""

    a: Shadow
    b: Shadow
    inside: InclusionFacts | None
    covers: InclusionFacts | None
    listing: "Facts | None"


class Facts(Struct, frozen=True, eq=False, kw_only=True):
    """All that a certificate proves about its object. What is not established is None.

    The object is called `name`. `problem` gives it; or, for a rock or a prism, gives their P.
    Points are in the variables of `problem`, followed for a rock or a prism by z and y.
    """

    name: Name
    problem: Problem

    # The object. `bits` is the length of the longest entry or bound of a facet, in its free
    # variables.
    dimension: int | None = None
    bounded: bool | None = None
    lines: int | None = None
    bits: int | None = None
    polyhedron: Polyhedron | None = None
    graph: "Graph | None" = None
    witness: Literal["bases", "order", "orbits", "outline", "span"] | None = None
    leaders: list[int] | None = None  # vertices of `graph`: a symmetry takes any other to one
    vertex_points: list[int] | None = None  # of a span: the first listed copy of each vertex

    # What only some kinds of certificate establish. A path has the `rock` that it lies on.
    rock: RockFacts | None = None
    path: PathFacts | None = None
    prism: PrismFacts | None = None
    extension: ExtensionFacts | None = None
    program: ProgramFacts | None = None
    pivots: PivotFacts | None = None
    point: Vector | None = None  # of the object, in a feasibility certificate
    contradiction: Contradiction | None = None  # or else why the object has no point
    comparison: ComparisonFacts | None = None  # the object is A, and has no figures
    image: ComparisonFacts | None = None  # the object is B, and both inclusions hold

    # An audit's or a program's objective, its optimum on the object, and two vertices of `graph`.
    objective: Objective | None = None
    optimum: Optimum | None = None
    start: int | None = None
    end: int | None = None
    worst_case: WorstCaseFacts | None = None  # in place of an objective

    # For each figure that is the length of a path in `graph`, a path that has that length.
    routes: Mapping[Figure, Route] = field(default_factory=dict)


class NoRockExtension(Refutation):
    """A polytope is not a rock extension of P. `q` has what was established about it."""

    def __init__(self, cause: Refutation, q: Facts) -> None:
        super().__init__(cause.rule, cause.message)
        self.q = q
