"""The single statements that a report can make. Each has its sentence in `report/sentences/`.

A report states a list of these, and the proved checker confirms another. What is not covered is
the difference. Points are in the order of the file that was examined. Row numbers and lengths are
of the types in `format/references.py`, which cannot be printed without whose they are.
"""

from typing import Literal

from flint import fmpq
from msgspec import Struct

from certify.audit.verified import Vertex
from certify.checker.facts import PhaseFacts
from certify.checker.figures import Value
from certify.checker.problems.polyhedron import Name
from certify.format.certificates import Combination, PivotRule, Projection
from certify.format.figures import Figure
from certify.format.problem import Objective, Terms, Vector
from certify.format.references import Length, Metric, Owner, RowNumbers


class Finding(Struct, frozen=True):
    """Two findings are equal just if they say the same."""


# Figures.


class Exactly(Finding, frozen=True):
    """A figure's value."""

    about: Name
    figure: Figure
    value: Value | Length


class RouteLength(Finding, frozen=True):
    """A figure that is the length of a path, and that path's ends. `has_rays` says that the
    polyhedron has unbounded edges too, which do not count."""

    about: Name
    figure: Figure
    length: int
    ends: tuple[Vertex, Vertex]
    has_rays: bool


class ListedPath(Finding, frozen=True):
    """The points of a path that attains a figure."""

    figure: Figure
    points: list[Vector]


class DiameterAtMost(Finding, frozen=True):
    about: Name
    bound: int


class Simplicity(Finding, frozen=True):
    """So many vertices are `degenerate`: they lie on more facets than the dimension."""

    about: Name
    dimension: int
    degenerate: int


class MinimalFaces(Finding, frozen=True):
    """Their number, in a polyhedron with lines."""

    about: Name
    count: int


class IsEmpty(Finding, frozen=True):
    """With the `multipliers`, these rows add up to 0 ≤ `bound`. So it has no point, and the
    figures of the empty set. `about` is P, or in a comparison A or B."""

    about: str
    rows: RowNumbers
    multipliers: Vector
    bound: fmpq


class HasPoint(Finding, frozen=True):
    point: Vector
    variables: list[str]


# How a polyhedron is written.


class Generated(Finding, frozen=True):
    """By so many points, rays and lines. `is_only_list` is false if an input is in sight that
    does not list these."""

    about: Name
    points: int
    rays: int
    lines: int
    is_only_list: bool


class Equations(Finding, frozen=True):
    """These are the rows that are tight everywhere. They leave the metric's variables free."""

    rows: RowNumbers
    metric: Metric


class RedundantRows(Finding, frozen=True):
    """They can all be deleted together."""

    about: Name
    rows: RowNumbers


class RedundantGenerators(Finding, frozen=True):
    """The points and the rays with these numbers can all be deleted together. `rays` is None if
    those were not examined."""

    about: Name
    points: list[int]
    rays: list[int] | None


# Rock extensions. `base` is P, or P′ if Q is perturbed.


class Perturbed(Finding, frozen=True):
    """`shift` is the greatest shift, or the ratio whose powers they are."""

    shift: fmpq
    is_ratio: bool


class AddedRowIsRedundant(Finding, frozen=True):
    base: Name
    row: RowNumbers


class Projects(Finding, frozen=True):
    base: Name


class HoldsBall(Finding, frozen=True):
    base: Name
    center: Vector
    radius: Length


class OnlyTop(Finding, frozen=True):
    """(o, 1) is the only highest point of Q."""


class RisingPaths(Finding, frozen=True):
    """Z-increasing paths of at most so many edges lead to the top."""

    depth: int


class SharesFewRows(Finding, frozen=True):
    """Some vertex shares only so many of its `dimension` rows with the top."""

    shared: int
    dimension: int


class LeastPossibleDepth(Finding, frozen=True):
    """These two vertices of the base share just so many facets. So no simple rock extension of it
    with a single top has a depth below the `bound`."""

    base: Name
    points: list[Vector]
    shared: int
    bound: int


class NoneIsShallower(Finding, frozen=True):
    """Q's depth is at most that bound."""

    base: Name
    depth: int


class BaseVertices(Finding, frozen=True):
    count: int


class SimpleIfBaseIs(Finding, frozen=True):
    """Q is simple if P is."""


class Concentrated(Finding, frozen=True):
    """Every non-base vertex is closer to the top than `epsilon`."""

    epsilon: Length


class Farthest(Finding, frozen=True):
    """Of the non-base vertices from the top: the greatest squared distance, or else a bound on
    the distance."""

    length: Length
    is_bound: bool


# Somebody's extension.


class IsRockExtension(Finding, frozen=True):
    """`height` is the variable of Q that serves as z."""

    floor: RowNumbers
    height: str
    paired_by_position: bool


class Tops(Finding, frozen=True):
    """The number of highest vertices, and the point if there is just one."""

    count: int
    point: Vector | None


class EpsilonRange(Finding, frozen=True):
    """Q is ε-concentrated just if `least` < ε² ≤ `room`. Without a room there is no upper limit."""

    least: Length
    room: Length | None

    @property
    def is_empty(self) -> bool:
        return self.room is not None and self.room.value <= self.least.value


# Paths.


class PathToTop(Finding, frozen=True):
    base: Name
    start: Vector
    length: int


class PathInPrism(Finding, frozen=True):
    """It strictly raises ±c·x + c_y·y."""

    base: Name
    start: Vector
    length: int
    objective: Objective
    c_y: fmpq


class PathEnd(Finding, frozen=True):
    """The path ends at an optimum of the prism, over the point where c·x has its optimum `value`
    on the base."""

    base: Name
    point: Vector
    objective: Objective
    value: fmpq


class PivotPath(Finding, frozen=True):
    """A strictly improving path along edges. At its last point the objective has its optimum."""

    about: Name
    objective: Objective
    points: list[Vector]
    value: fmpq


class FollowsRule(Finding, frozen=True):
    """Each of that path's steps is the one that the rule takes, on the rows of this `owner`."""

    rule: PivotRule
    pivots: int
    owner: Owner


# All objectives.


class WorstObjective(Finding, frozen=True):
    """For maximising c·x, this path from a vertex to the optimum attains the monotone diameter."""

    about: Name
    c: Vector
    points: list[Vector]


class OverAllObjectives(Finding, frozen=True):
    """That objective is generic. If the `length` `is_exact`, no generic one needs a longer path."""

    about: Name
    length: int
    is_exact: bool
    has_rays: bool


# Optima.


class OptimumOn(Finding, frozen=True):
    """An audit's objective, and its optimum on the object: None if it is unbounded."""

    about: Name
    objective: Objective
    value: fmpq | None


class ImprovingRay(Finding, frozen=True):
    """The object is unbounded in this direction, and the objective improves along it."""

    ray: Vector


class ProgramOutcome(Finding, frozen=True):
    objective: Objective
    status: str
    value: fmpq | None


class ProgramWitness(Finding, frozen=True):
    """The point, the ray or the multipliers that a report lists do what the status needs.

    For an infeasible program, `rows` counts those that add up to 0 ≤ `contradiction`.
    """

    status: str
    rows: int = 0
    contradiction: fmpq | None = None


class PhaseRan(Finding, frozen=True):
    phase: PhaseFacts


# Comparisons. The two sets are "B", and "the image of A" or without a projection "A".


class TheMap(Finding, frozen=True):
    """What "the image of A" means: the projection takes A's variables to the `targets`, which are
    those of B, or of the image P. Without a projection they are paired by position."""

    sources: list[str]
    projection: Projection | None
    targets: list[str]
    whose: Literal["B", "P"]


class IsImage(Finding, frozen=True):
    """P is the image of A."""


class Included(Finding, frozen=True):
    """The inner set lies in the outer one. `direction` is the name of that fact."""

    direction: Literal["inside", "covers"]
    inner: str
    outer: str


class NotIncluded(Finding, frozen=True):
    """The inner set has this point, in B's `variables`. Of an image, it comes from `preimage` in A,
    whose variables are the `sources`.

    The whole outer set satisfies `terms` ≤ `bound`, and at the point the left side has the larger
    `value`. If rows give the outer set, `multipliers` derive the inequality from these `rows`.
    """

    direction: Literal["inside", "covers"]
    inner: str
    outer: str
    variables: list[str]
    point: Vector
    preimage: Vector | None
    sources: list[str]
    terms: Terms
    bound: fmpq
    value: fmpq
    rows: RowNumbers | None
    multipliers: Combination


# The comparison with an input, and claims.


class AboutInput(Finding, frozen=True):
    """`what` is "polytope", "polyhedron" or "linear program"."""

    what: str
    is_perturbed: bool


class InputIsSide(Finding, frozen=True):
    """The input's polyhedron is this one of those that a comparison or an image relates."""

    side: Literal["A", "B", "P"]


class PairedVariables(Finding, frozen=True):
    """The input's variables differ from the certificate's, in their names or in their order."""

    own: list[str]
    given: list[str]
    by_name: bool


class ClaimEvaluated(Finding, frozen=True):
    """The claim's truth follows from the figures."""

    claim: str
