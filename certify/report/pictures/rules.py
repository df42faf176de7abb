"""Which rules stand behind each finding, for the page to show beside its sentence."""

from certify.audit import findings as f
from certify.audit.stating.figures import SHAPE
from certify.checker.facts import Facts, present
from certify.format.figures import Figure, Needs

_ALWAYS_THE_SAME: dict[type[f.Finding], str] = {
    f.AddedRowIsRedundant: "added-row",
    f.Projects: "positive",
    f.HoldsBall: "ball",
    f.SharesFewRows: "complete",
    f.LeastPossibleDepth: "far-apart",
    f.NoneIsShallower: "far-apart",
    f.BaseVertices: "complete",
    f.SimpleIfBaseIs: "growth",
    f.Concentrated: "containment",
    f.IsRockExtension: "vertical positive same-polytope",
    f.Tops: "feasible",
    f.EpsilonRange: "feasible",
    f.PathToTop: "start edge monotone end",
    f.PathInPrism: "start edge monotone",
    f.PathEnd: "end",
    f.PivotPath: "vertex degenerate monotone end",
    f.FollowsRule: "pivot-rule",
    f.HasPoint: "primal",
    f.IsImage: "inclusion",
    f.Included: "inclusion",
    f.NotIncluded: "difference",
    f.PhaseRan: "phases simplex growth start edge monotone end",
}
_OF_WITNESS = {
    "bases": "complete nonsingular feasible orientation facet",
    "order": "order nonempty",
    "orbits": "symmetry stage orbits nonempty",
    "outline": "facet recession",
    "span": "shape",
}
_OF_STATUS = {"optimal": "primal dual", "infeasible": "farkas", "unbounded": "primal ray"}


def rules_behind(finding: f.Finding, facts: Facts) -> list[str]:
    """None stand behind what the checker computes by itself, such as a diameter."""
    return (_ALWAYS_THE_SAME.get(type(finding)) or _by_kind(finding, facts)).split()


def _by_kind(finding: f.Finding, facts: Facts) -> str:
    is_explicit = facts.rock is not None and facts.rock.listing is not None
    has_reduction = facts.witness not in ("order", "orbits") or facts.extension is not None
    listing = "stage" if facts.witness == "orbits" else "order"
    match finding:
        case f.Simplicity() if is_explicit:
            return "slack"
        case f.Exactly(figure=figure) if figure in SHAPE:
            return _of_shape(facts, is_explicit)
        case f.Simplicity():
            return _of_shape(facts, is_explicit)
        case f.RouteLength(figure=figure) if Needs.START in figure.needs:
            return "vertex"
        case f.RouteLength(figure=Figure.DIAMETER) if facts.leaders is not None:
            return "symmetry" if facts.witness == "span" else "relabelling"
        case f.OverAllObjectives(is_exact=is_exact):
            return "generic all-objectives" if is_exact else "generic"
        case f.IsEmpty():
            return "farkas" if facts.comparison is None else "inclusion"
        case f.RedundantGenerators() if facts.vertex_points is not None:
            return "standing"
        case f.Generated() | f.RedundantGenerators():
            return "points" if has_reduction else listing
        case f.Equations():
            return "implied-equation affine-map" if has_reduction else listing
        case f.RedundantRows():
            return "dropped-row" if has_reduction else listing
        case f.Perturbed():
            return "shift feasible" if is_explicit else "shift"
        case f.OnlyTop():
            return "top" if is_explicit else "simplex"
        case f.RisingPaths():
            return "tree rising" if is_explicit else "growth"
        case f.ProgramOutcome(status=status) | f.ProgramWitness(status=status):
            return _OF_STATUS[status]
    return ""


def _of_shape(facts: Facts, is_explicit: bool) -> str:
    if facts.vertex_points is not None:
        return "shape standing" if facts.graph is None else "shape standing symmetry orbits"
    if facts.rock is None:
        return _OF_WITNESS[present(facts.witness)]
    return "complete nonsingular facet" if is_explicit else "facet simplex growth"
