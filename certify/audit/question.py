"""What the user asked, as one value. The builder gets a copy, and `answers.py` holds it to it."""

from collections.abc import Callable
from typing import Any

from flint import fmpq
from msgspec import Struct

from certify.audit.expressions.syntax import Claim
from certify.format.certificates import AnyCertificate, PivotRule, PivotSubject, Projection, Rock
from certify.format.figures import BY_KEY, Figure
from certify.format.problem import Objective, Problem, Vector
from certify.format.storage import PathName

Rule = PivotRule | Callable[..., Any]


class VertexName(Struct, frozen=True):
    """A vertex as the user names it: by rows that it lies on, or else by its coordinates."""

    rows: list[int] | None = None
    point: Vector | None = None


class Base(Struct, frozen=True):
    """The polytope P of --extension-of, and for messages its file's name and order of variables."""

    problem: Problem
    file: PathName = "P"
    file_order: tuple[int, ...] | None = None


class Target(Struct, frozen=True):
    """A map, and the names of the variables of its image."""

    projection: Projection
    variables: list[str]


class AuditQuestion(Struct, frozen=True, kw_only=True):
    """Figures of the object of `subject`, which is a polyhedron or a verified certificate.

    With a `base`, the subject is a polytope Q that must be a rock extension of it. Then Q's last
    variable is z, the base has the others in the same order, and `file_order` has the position
    here of each variable of Q's file.

    With a `target`, the subject is a polyhedron A, and the object is its image.

    `objective` has a coefficient for each variable of the object. With `all_objectives` there is
    none, and the monotone diameter is that of the worst generic one. The `reported` figures are
    asked for whatever the claims are; the `welcome` ones only if the vertices are listed anyway.
    `no_facets` steers the builder, and is not checked.
    """

    subject: Problem | AnyCertificate
    base: Base | None = None
    target: Target | None = None
    file_order: tuple[int, ...] | None = None
    start: VertexName | None = None
    end: VertexName | None = None
    objective: Objective | None = None
    all_objectives: bool = False
    no_facets: bool = False
    claims: tuple[Claim, ...] = ()
    reported: frozenset[Figure] = frozenset()
    welcome: frozenset[Figure] = frozenset()

    @property
    def figures(self) -> frozenset[Figure]:
        """Those that are reported, or that a claim names."""
        return self.reported | figures_in(*self.claims)


class RockQuestion(Struct, frozen=True, kw_only=True):
    """A rock extension of the polytope, as `certify.build` describes it.

    `method`, `seed` and `effort` steer the builder, and are not checked.
    """

    problem: Problem
    kind: str
    center: Vector | None
    epsilon: fmpq | None
    perturb: bool
    method: str
    seed: int
    effort: int


class PathQuestion(Struct, frozen=True):
    """A path from `start` or from any vertex: to the top of a verified rock, or with an objective
    through its prism to an optimum.

    With `is_on_base`, `start` is a vertex of Q's base, and otherwise of P. Those differ only if P
    was perturbed.
    """

    rock: Rock
    start: Vector | None
    objective: Objective | None
    is_on_base: bool = False


class OutlineQuestion(Struct, frozen=True):
    """The facets of a polyhedron that rows give, without its vertices."""

    problem: Problem


class PivotQuestion(Struct, frozen=True):
    """The simplex method on the object of a verified certificate, from `start` or from any vertex.

    A rule that is a function steers the builder, and is not checked.
    """

    subject: PivotSubject
    start: Vector | None
    objective: Objective
    rule: Rule

    @property
    def named_rule(self) -> PivotRule | None:
        return None if callable(self.rule) else self.rule


class ProgramQuestion(Struct, frozen=True, kw_only=True):
    """The optimum of the problem's objective: `direct`, or with the phases of the reduction.

    `rule`, `method` and `seed` steer the builder, and are not checked.
    """

    problem: Problem
    direct: bool
    rule: Callable[..., Any]
    method: str
    seed: int


class ComparisonQuestion(Struct, frozen=True):
    """Whether the image of `a` lies inside `b`, and unless `inside_only` also whether it covers it.
    Without a projection their variables are paired by position."""

    a: Problem
    projection: Projection | None
    b: Problem
    inside_only: bool = False


Question = (
    AuditQuestion
    | RockQuestion
    | PathQuestion
    | OutlineQuestion
    | PivotQuestion
    | ProgramQuestion
    | ComparisonQuestion
)


def figures_in(*claims: Claim) -> frozenset[Figure]:
    return frozenset(BY_KEY[name] for claim in claims for name in claim.names)
