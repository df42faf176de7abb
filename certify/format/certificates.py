"""The certificate types. docs/format.md gives their meaning; schemas/ is generated from them."""

from typing import Annotated, Any, Literal, TypeVar

from flint import fmpq
from msgspec import Meta, defstruct, structs

from certify.format.figures import Figure
from certify.format.problem import Index, Objective, Problem, Record, Terms, Vector

FLOOR = 0  # the number of the row z ≥ 0

Basis = tuple[Index, ...]  # row numbers, ascending
Combination = list[tuple[Index, fmpq]]  # row numbers, each with its multiplier
Height = tuple[fmpq, Annotated[int, Meta(ge=-(2**31), le=2**31)]]  # (r, e) stands for r·2^e


class AffineMap(Record, frozen=True):
    """x = offset + matrix·u, where u lists the `kept` variables of x."""

    kept: list[Index]
    offset: Vector
    matrix: list[Vector]


class DroppedRow(Record, frozen=True):
    """A row of the problem that a combination of working rows implies."""

    row: Index
    multipliers: Combination


class Reduction(Record, frozen=True):
    """The witnesses for each step from the user's system to the working one."""

    implied: list[Combination] = []
    map: AffineMap | None = None
    dropped: list[DroppedRow] = []
    hull: list[Basis] = []
    order: list[Index] = []


class AddedRow(Record, frozen=True):
    """The row normal·u ≤ bound, which a combination of working rows implies strictly."""

    normal: Vector
    bound: fmpq
    multipliers: Combination


_TYPES = {"count": Index, "truth": bool, "rational": fmpq}
STATABLE = [figure for figure in Figure if figure.stated_since is not None]

Figures: Any = defstruct(
    "Figures",
    [(figure.key, _TYPES[figure.type] | None, None) for figure in STATABLE],
    bases=(Record,),
    module=__name__,
    namespace={
        "__doc__": "Figures that a certificate states. The checker derives each one and compares."
    },
    frozen=True,
)


class Certificate(Record, frozen=True, tag_field="kind"):
    """What every kind of certificate starts with."""

    format: Literal["certify"]
    version: Literal[1, 2, 3]
    stated: Figures

    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)

    def __repr__(self) -> str:
        return f"<Certificate: {self.kind}>"


class Containment(Record, frozen=True):
    """The inequalities of ε-concentration.

    `ball` has (b − A·o)² and ε²‖A‖² for each row. `distance_squared` is the greatest squared
    distance from the top to a non-base vertex, and `farthest` a vertex that has it.
    """

    ball: list[tuple[fmpq, fmpq]]
    farthest: Index
    distance_squared: fmpq


class Explicit(Certificate, frozen=True, tag="explicit"):
    """A rock extension with every one of its vertices.

    `far_apart` has two vertices of its base, which bound the depth of any simple rock from below.
    """

    problem: Problem
    reduction: Reduction
    shifts: Vector
    added: AddedRow | None
    center: Vector
    epsilon: fmpq
    a: Vector
    containment: Containment
    bases: list[Basis]
    parents: list[Index]
    far_apart: list[Basis] = []


class FacetWitness(Record, frozen=True):
    """A point inside every working row, and for each row a point that violates it alone."""

    inside: Vector
    outside: list[Vector]


class Tower(Record, frozen=True):
    """A rock extension given by its heights, which are 0 on a simplex and then grow fast."""

    center: Vector
    epsilon: fmpq
    simplex: Combination
    heights: list[Height]


class Structural(Certificate, frozen=True, tag="structural"):
    """A rock extension of polynomial size, which lists no vertex."""

    problem: Problem
    reduction: Reduction
    facets: FacetWitness
    shift_ratio: fmpq | None
    added: AddedRow | None
    tower: Tower
    far_apart: list[Basis] = []


class Prism(Record, frozen=True):
    """An objective on the crooked prism, and the proofs that a path ends at its optimum."""

    objective: Objective
    c_y: fmpq
    multipliers: Combination
    base_multipliers: Combination


class Path(Certificate, frozen=True, tag="path"):
    """A z-increasing path in a rock extension, or a monotone path in the prism over it."""

    rock: Explicit | Structural
    bases: list[Basis]
    prism: Prism | None = None


class Graph(Certificate, frozen=True, tag="graph"):
    """Feasible bases of any polytope whose cones cover every direction."""

    problem: Problem
    reduction: Reduction
    bases: list[Basis]


class Implications(Record, frozen=True):
    """Each system's inequalities as combinations of the other's, or a point in just one."""

    forward: list[Combination] = []
    backward: list[Combination] = []
    point: Vector | None = None


class Extension(Certificate, frozen=True, tag="extension"):
    """The graph of somebody's polytope Q, and the proof that Q is a rock extension of `base`."""

    problem: Problem
    reduction: Reduction
    bases: list[Basis]
    base: Problem
    base_reduction: Reduction
    comparison: Implications
    order: list[Index] = []


class Optimal(Record, frozen=True, tag_field="status", tag="optimal"):
    """A feasible point, and multipliers which show that none is better."""

    point: Vector
    multipliers: Combination


class Infeasible(Record, frozen=True, tag_field="status", tag="infeasible"):
    """Multipliers that combine the rows into 0 ≤ a negative number."""

    multipliers: Combination


class Unbounded(Record, frozen=True, tag_field="status", tag="unbounded"):
    """A feasible point, and a feasible direction in which the objective improves."""

    point: Vector
    ray: Vector


Answer = Optimal | Infeasible | Unbounded


class Phase(Record, frozen=True):
    """A bounding row, a rock extension of the bounded system, and the pivots from its top."""

    normal: Vector
    bound: fmpq
    tower: Tower
    bases: list[Basis]


class Steps(Record, frozen=True):
    """The reduction of a linear program to optimising over rock extensions."""

    kept: list[Index]
    anchor: Basis
    shifts: Vector
    phase_one: Phase | None = None
    phase_two: Phase | None = None


class Lp(Certificate, frozen=True, tag="lp"):
    """The answer to a linear program."""

    problem: Problem
    answer: Answer
    steps: Steps | None = None


class Symmetry(Record, frozen=True):
    """Of a list of vectors: a linear map takes the k-th one to the one with the number images[k],
    times factors[k]. Without factors they are all 1."""

    images: list[Index]
    factors: Vector = []


class Stage(Record, frozen=True):
    """How to list the extreme rays of the cone of these `rows`. If `orbits` is 0, by a double
    description in their order. Otherwise by so many orbits under the `symmetries`, each of which
    has a later stage for the edges at one of its rays."""

    rows: list[Index]
    symmetries: list[Symmetry] = []
    orbits: Index = 0


class Polyhedron(Certificate, frozen=True, tag="polyhedron"):
    """Any polyhedron, and an order in which to take its rows or its points, rays and lines. Or in
    place of the order, a tree of `stages` in preorder."""

    problem: Problem
    order: list[Index]
    stages: list[Stage] = []


class Recession(Record, frozen=True):
    """A direction in which a working system is unbounded, or multipliers that rule one out."""

    ray: Vector | None = None
    multipliers: Combination = []


class Outline(Certificate, frozen=True, tag="outline"):
    """A polyhedron's dimension and facets, and whether it is bounded, without its vertices."""

    problem: Problem
    reduction: Reduction
    facets: FacetWitness
    recession: Recession


class Standing(Record, frozen=True):
    """That a listed point is a vertex: an `objective` that is greatest there alone. Or that it is
    none: `weights` with which other generators give it."""

    objective: Vector | None = None
    weights: Terms = []


class PairStanding(Standing, frozen=True, kw_only=True):
    """The same of the segment between two vertices, as an edge. The weights give its midpoint."""

    ends: tuple[Index, Index]


class Span(Certificate, frozen=True, tag="span"):
    """Points, rays and lines, whose dimension needs no witness. `standings` is empty, or says of
    each point whether it is a vertex. `pairs` is empty, or has a pair of vertices from each orbit
    under the `symmetries`."""

    problem: Problem
    standings: list[Standing] = []
    symmetries: list[Symmetry] = []
    pairs: list[PairStanding] = []


class Feasibility(Certificate, frozen=True, tag="feasibility"):
    """Whether rows have a solution: a `point`, or `multipliers` that give a contradiction."""

    problem: Problem
    point: Vector | None = None
    multipliers: Combination = []


class Projection(Record, frozen=True):
    """An affine map. Its k-th coordinate is offset[k] plus the sum of the k-th list of terms."""

    offset: Vector
    terms: list[Terms]


class ByRows(Record, frozen=True, tag_field="by", tag="rows"):
    """For each side of the outer set's rows, the multipliers that derive it for the inner set."""

    combinations: list[Combination]


class ByGenerators(Record, frozen=True, tag_field="by", tag="generators"):
    """For each point and then each direction of the inner set, its preimage in the outer set."""

    preimages: list[Terms]


class ByContradiction(Record, frozen=True, tag_field="by", tag="contradiction"):
    """The inner set is empty."""

    multipliers: Combination


class Outside(Record, frozen=True, tag_field="by", tag="counterexample"):
    """The preimage of a point of the inner set. That point breaks the row `terms` ≤ `bound`,
    which the multipliers derive for the outer set."""

    preimage: Terms
    terms: Terms
    bound: fmpq
    multipliers: Combination


Inclusion = ByRows | ByGenerators | ByContradiction | Outside  # whether one set lies in another


class Comparison(Certificate, frozen=True, tag="comparison"):
    """Whether the image of A, the `problem`, lies `inside` B, and whether it `covers` B.

    B is the problem `other`, or that of a `listing` if both its rows and its generators are needed.
    """

    problem: Problem
    projection: Projection | None = None
    other: Problem | None = None
    listing: Graph | Polyhedron | None = None
    inside: Inclusion | None = None
    covers: Inclusion | None = None


class Image(Certificate, frozen=True, tag="image"):
    """The polyhedron of another certificate is the image of A, the `problem`."""

    problem: Problem
    projection: Projection
    subject: Graph | Polyhedron | Span
    inside: Inclusion
    covers: Inclusion


Rock = Explicit | Structural
PivotSubject = Explicit | Structural | Outline | Graph | Polyhedron
PivotRule = Literal["dantzig", "bland", "steepest-edge", "greatest-improvement"]


class Pivots(Certificate, frozen=True, tag="pivots"):
    """The simplex method on the object of another certificate, from the vertex `start` to an
    optimum. `leaving` has the row that each step leaves. Without a `rule`, any step may be taken
    that improves the objective."""

    subject: PivotSubject
    objective: Objective
    rule: PivotRule | None
    start: Vector
    leaving: list[Index]


Subject = PivotSubject | Path | Extension | Span | Pivots | Image
Standalone = Lp | Feasibility | Comparison  # no other certificate holds these


class WorstCase(Record, frozen=True):
    """A generic `objective` to maximise, and the proof that none has a greater monotone diameter.

    `trees` has a binary tree for each vertex, which cuts its normal cone into pieces. A tree is
    listed in preorder: 0 is a leaf, and k cuts by whether the k-th edge rises or falls. Without
    trees the objective gives only a lower bound.
    """

    objective: Vector
    trees: list[list[Index]] = []


class Audit(Certificate, frozen=True, tag="audit"):
    """Vertices and an objective of another certificate's object, in the user's coordinates.

    `answer` settles the objective's optimum without a list of vertices. `worst_case` speaks of all
    objectives, in place of one. `relabellings` permute the facets, and shorten the search for the
    diameter.
    """

    subject: Subject
    start: Vector | None = None
    end: Vector | None = None
    objective: Objective | None = None
    answer: Answer | None = None
    worst_case: WorstCase | None = None
    relabellings: list[list[Index]] = []


AnyCertificate = Subject | Standalone | Audit
Some = TypeVar("Some", bound=Certificate)

# The first format version that has each of the later kinds and fields.
KINDS_SINCE = {
    **dict.fromkeys(["polyhedron", "outline", "span", "audit"], 2),
    **dict.fromkeys(["pivots", "feasibility", "comparison", "image"], 3),
}
FIELDS_SINCE = {
    **dict.fromkeys(["rays", "lines", "order", "terms"], 2),
    **dict.fromkeys(["far_apart", "worst_case", "standings"], 3),
    **dict.fromkeys(["symmetries", "pairs", "stages", "relabellings"], 3),
    **{figure.key: figure.stated_since or 1 for figure in STATABLE},
}


def stated_figures(certificate: Certificate) -> dict[Figure, int | fmpq]:
    """The figures that the certificate itself states, and not those of one that it holds."""
    values = {figure: getattr(certificate.stated, figure.key) for figure in STATABLE}
    return {figure: value for figure, value in values.items() if value is not None}


def unstated(certificate: Some) -> Some:
    """The certificate without those figures."""
    return structs.replace(certificate, stated=Figures())


def versioned(certificate: Some) -> Some:
    """The certificate under the lowest format version that can hold it."""
    return structs.replace(certificate, version=_least_version(certificate))


def _least_version(record: Record) -> int:
    """That of its kind, of each field that is not empty, and of each certificate inside it."""
    needed = [KINDS_SINCE.get(record.kind, 1) if isinstance(record, Certificate) else 1]
    for name, value in structs.asdict(record).items():
        if value not in (None, []):
            needed.append(FIELDS_SINCE.get(name, 1))
        if isinstance(value, Record):
            needed.append(_least_version(value))
        if isinstance(value, Certificate):
            needed.append(value.version)
    return max(needed)


def users_problem(certificate: AnyCertificate) -> Problem:
    """The user's polyhedron P, or linear program, that a certificate is about. Of a comparison or
    an image it is A."""
    if isinstance(certificate, Audit | Pivots):
        return users_problem(certificate.subject)
    if isinstance(certificate, Path):
        return certificate.rock.problem
    return certificate.base if isinstance(certificate, Extension) else certificate.problem


def without_audit(certificate: AnyCertificate) -> Subject | Standalone:
    """The subject of an audit, or any other certificate itself."""
    return certificate.subject if isinstance(certificate, Audit) else certificate


def without_pivots(certificate: Subject | Standalone) -> Subject | Standalone:
    """The subject of a pivots certificate, or any other certificate itself."""
    return certificate.subject if isinstance(certificate, Pivots) else certificate
