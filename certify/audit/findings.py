"""The single statements that a report can make. Each has its sentence in `report/sentences/`.

A report states a list of these, and the proved checker confirms another. What is not covered is
the difference. Points are in the order of the user's file. Row numbers and lengths are of the
types in `format/references.py`, which cannot be printed without whose they are.
"""

from dataclasses import dataclass, field

from flint import fmpq

from certify.audit.verified import Vertex
from certify.checker.facts import PhaseFacts
from certify.checker.figures import Value
from certify.checker.problems.polyhedron import Name
from certify.format.figures import Figure
from certify.format.problem import Objective, Vector
from certify.format.references import Length, Metric, RowNumbers


@dataclass(frozen=True)
class Finding:
    """`rules` names, with spaces between them, the rules that establish it."""

    rules: str = field(default="", compare=False, kw_only=True)


# Figures.


@dataclass(frozen=True)
class Exactly(Finding):
    """A figure's value."""

    about: Name
    figure: Figure
    value: Value | Length


@dataclass(frozen=True)
class RouteLength(Finding):
    """A figure that is the length of a path, and that path's ends. `has_rays` says that the
    polyhedron has unbounded edges too, which do not count."""

    about: Name
    figure: Figure
    length: int
    ends: tuple[Vertex, Vertex]
    has_rays: bool


@dataclass(frozen=True)
class ListedPath(Finding):
    """The points of a path that attains a figure."""

    figure: Figure
    points: list[Vector]


@dataclass(frozen=True)
class DiameterAtLeast(Finding):
    """Two vertices are exactly so far apart."""

    about: Name
    length: int
    ends: tuple[Vertex, Vertex]


@dataclass(frozen=True)
class DiameterAtMost(Finding):
    about: Name
    bound: int


@dataclass(frozen=True)
class Simplicity(Finding):
    """So many vertices are `degenerate`: they lie on more facets than the dimension."""

    about: Name
    dimension: int
    degenerate: int


@dataclass(frozen=True)
class MinimalFaces(Finding):
    """Their number, in a polyhedron with lines."""

    about: Name
    count: int


# How a polyhedron is written.


@dataclass(frozen=True)
class Generated(Finding):
    """By so many points, rays and lines. `beside_another` says that an input lists others."""

    about: Name
    points: int
    rays: int
    lines: int
    beside_another: bool


@dataclass(frozen=True)
class Equations(Finding):
    """These are the rows that are tight everywhere. They leave the metric's variables free."""

    rows: RowNumbers
    metric: Metric


@dataclass(frozen=True)
class RedundantRows(Finding):
    """They can all be deleted together."""

    about: Name
    rows: RowNumbers


@dataclass(frozen=True)
class RedundantGenerators(Finding):
    """The points and the rays with these numbers can all be deleted together."""

    about: Name
    points: list[int]
    rays: list[int]


# Rock extensions. `base` is P, or P′ if Q is perturbed.


@dataclass(frozen=True)
class Perturbed(Finding):
    """`shift` is the greatest shift, or the ratio whose powers they are."""

    shift: fmpq
    is_ratio: bool


@dataclass(frozen=True)
class AddedRowIsRedundant(Finding):
    base: Name
    row: RowNumbers


@dataclass(frozen=True)
class Projects(Finding):
    base: Name


@dataclass(frozen=True)
class HoldsBall(Finding):
    base: Name
    center: Vector
    radius: Length


@dataclass(frozen=True)
class OnlyTop(Finding):
    """(o, 1) is the only highest point of Q."""


@dataclass(frozen=True)
class RisingPaths(Finding):
    """Z-increasing paths of at most so many edges lead to the top."""

    depth: int


@dataclass(frozen=True)
class SharesFewRows(Finding):
    """Some vertex shares only so many of its `dimension` rows with the top."""

    shared: int
    dimension: int


@dataclass(frozen=True)
class BaseVertices(Finding):
    count: int


@dataclass(frozen=True)
class SimpleIfBaseIs(Finding):
    """Q is simple if P is."""


@dataclass(frozen=True)
class Concentrated(Finding):
    """Every non-base vertex is closer to the top than `epsilon`."""

    epsilon: Length


@dataclass(frozen=True)
class Farthest(Finding):
    """Of the non-base vertices from the top: the greatest squared distance, or else a bound on
    the distance."""

    length: Length
    is_bound: bool


# Somebody's extension.


@dataclass(frozen=True)
class IsRockExtension(Finding):
    """`height` is the variable of Q that serves as z."""

    floor: RowNumbers
    height: str
    paired_by_position: bool


@dataclass(frozen=True)
class Tops(Finding):
    """The number of highest vertices, and the point if there is just one."""

    count: int
    point: Vector | None


@dataclass(frozen=True)
class EpsilonRange(Finding):
    """Q is ε-concentrated just if `least` < ε² ≤ `room`. Without a room there is no upper limit."""

    least: Length
    room: Length | None

    @property
    def is_empty(self) -> bool:
        return self.room is not None and self.room.value <= self.least.value


# Paths.


@dataclass(frozen=True)
class PathToTop(Finding):
    base: Name
    start: Vector
    length: int


@dataclass(frozen=True)
class PathInPrism(Finding):
    """It strictly raises ±c·x + c_y·y."""

    base: Name
    start: Vector
    length: int
    objective: Objective
    c_y: fmpq


@dataclass(frozen=True)
class PathEnd(Finding):
    """The path ends at an optimum of the prism, over the point where c·x has its optimum `value`
    on the base."""

    base: Name
    point: Vector
    objective: Objective
    value: fmpq


# Optima.


@dataclass(frozen=True)
class OptimumOn(Finding):
    """An audit's objective, and its optimum on the object: None if it is unbounded."""

    about: Name
    objective: Objective
    value: fmpq | None


@dataclass(frozen=True)
class ImprovingRay(Finding):
    """The object is unbounded in this direction, and the objective improves along it."""

    ray: Vector


@dataclass(frozen=True)
class ProgramOutcome(Finding):
    objective: Objective
    status: str
    value: fmpq | None


@dataclass(frozen=True)
class ProgramWitness(Finding):
    """The point, the ray or the multipliers that a report lists do what the status needs.

    For an infeasible program, `rows` counts those that add up to 0 ≤ `contradiction`.
    """

    status: str
    rows: int = 0
    contradiction: fmpq | None = None


@dataclass(frozen=True)
class PhaseRan(Finding):
    phase: PhaseFacts


# The comparison with an input, and claims.


@dataclass(frozen=True)
class AboutInput(Finding):
    """`what` is "polytope", "polyhedron" or "linear program"."""

    what: str
    is_perturbed: bool


@dataclass(frozen=True)
class PairedVariables(Finding):
    """The input's variables differ from the certificate's, in their names or in their order."""

    own: list[str]
    given: list[str]
    by_name: bool


@dataclass(frozen=True)
class ClaimEvaluated(Finding):
    """The claim's truth follows from the figures."""

    claim: str
