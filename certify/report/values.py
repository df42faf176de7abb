"""The facts as the values of `Report.facts`. docs/json.md lists the keys."""

from typing import Any

from flint import fmpq

from certify.audit import findings as f
from certify.audit.stating.figures import vertex_in_graph
from certify.audit.verified import Verified
from certify.checker.facts import Facts, RockFacts, present
from certify.checker.figures import upper_bounds, whose
from certify.format.figures import SIZES_OF_P, Figure
from certify.format.references import Owner


class _Values:
    """`about` says whose each figure is, and `bounds` lists those that are only bounds."""

    def __init__(self) -> None:
        self.entries: dict[str, Any] = {}
        self.about: dict[str, str] = {}
        self.bounds: list[str] = []

    def figure(self, key: str, value: object, about: str, *, is_bound: bool = False) -> None:
        self.entries[key], self.about[key] = value, about
        if is_bound:
            self.bounds.append(key)


def values(verified: Verified, stated: list[f.Finding]) -> dict[str, Any]:
    facts, found = verified.facts, _Values()
    for figure, value in verified.figures.items():
        if figure not in SIZES_OF_P:
            is_rocks_depth = figure is Figure.DEPTH and facts.rock is not None
            key = "shortest_depth" if is_rocks_depth else figure.key
            is_bound = figure is Figure.LEAST_POSSIBLE_DEPTH
            found.figure(key, value, whose(facts, figure), is_bound=is_bound)
    bound = upper_bounds(facts).get(Figure.DIAMETER)
    if bound is not None:
        found.figure("diameter_bound", bound, facts.name, is_bound=True)
    if facts.rock is not None:
        _add_rock(found, facts, facts.rock)
    if facts.path is not None:
        _add_path(found, facts)
    if facts.program is not None:
        _add_program(found, facts)
    if facts.comparison is not None:
        found.entries.update(inside=None, covers=None)
    for finding in stated:
        _add_finding(found, verified, finding)
    for key, vertex in ("from", facts.start), ("to", facts.end):
        if vertex is not None:
            found.entries[key] = vertex_in_graph(verified, vertex).point
    if facts.polyhedron is not None:
        metric = verified.metric(facts.polyhedron)
        found.entries["coordinates"] = [*metric.free, *filter(None, [metric.height])]
    return {**found.entries, "about": found.about, "bounds": found.bounds}


def _add_rock(found: _Values, facts: Facts, rock: RockFacts) -> None:
    """`depth` is along the certificate's own paths. Of a prism's Q, only two keys are given."""
    found.figure("simple", found.entries.get("simple"), facts.name)
    found.figure("rows", len(rock.rock.system.rows), "Q")
    found.figure("perturbed", rock.shift is not None, "Q")
    if facts.prism is not None:
        return
    is_exact = rock.listing is not None and rock.listing.least_depth == rock.depth_bound
    found.figure("depth", rock.depth_bound, "Q", is_bound=not is_exact)
    found.figure("epsilon", rock.rock.epsilon, "Q")
    if rock.listing is None:
        found.figure("distance_bound", rock.reach, "Q", is_bound=True)
        found.entries["depth_is_bound"] = True
    else:
        found.figure("depth_lower_bound", rock.listing.least_depth, "Q", is_bound=True)


def _add_path(found: _Values, facts: Facts) -> None:
    base, prism = present(facts.rock).base, facts.prism
    found.figure("start", present(facts.path).start, base)
    if prism is None:
        return
    prefix = "" if facts.objective is None else "path_"  # an audit has an objective of its own
    found.figure(f"{prefix}end", prism.end, base)
    found.entries[f"{prefix}sense"] = prism.objective.sense
    found.entries[f"{prefix}objective"] = prism.objective.c
    found.entries.update(status="optimal", c_y=prism.c_y)


def _add_pivots(found: _Values, facts: Facts, path: f.PivotPath) -> None:
    prefix = "" if facts.objective is None else "path_"  # an audit has an objective of its own
    found.figure("start", path.points[0], path.about)
    found.figure(f"{prefix}end", path.points[-1], path.about)
    found.entries[f"{prefix}sense"] = path.objective.sense
    found.entries[f"{prefix}objective"] = path.objective.c
    if facts.objective is None:
        found.entries.update(status="optimal", constant=path.objective.constant)
    found.entries["pivot_rule"] = present(facts.pivots).rule
    found.entries.setdefault("paths", {})[Figure.PATH_LENGTH.key] = path.points


def _add_program(found: _Values, facts: Facts) -> None:
    status, phases = present(facts.optimum).status, present(facts.program).phases
    found.entries["status"] = status
    if status == "optimal":
        found.entries["constant"] = present(facts.objective).constant
    if phases is not None:
        found.entries["phases"] = [
            {
                "phase": phase.name,
                "dimension": phase.dimension,
                "pivots": len(phase.stops) - 1,
                "diameter_bound": phase.diameter_bound,
            }
            for phase in phases
        ]


def _add_finding(found: _Values, verified: Verified, finding: f.Finding) -> None:
    """The keys that hold points or row numbers, which a finding has in the user's terms."""
    match finding:
        case f.Tops(count=count, point=point):
            found.figure("tops", count, "Q")
            found.figure("concentrated", False, "Q")
            if point is not None:
                found.figure("top", point, "Q")
        case f.EpsilonRange():
            found.figure("concentrated", not finding.is_empty, "Q")
            found.figure("least_epsilon_squared", finding.least.value, "Q")
        case f.OptimumOn(objective=objective, value=value):
            status = "unbounded" if value is None else "optimal"
            found.entries.update(status=status, sense=objective.sense, objective=objective.c)
            if value is not None:
                found.entries["constant"] = objective.constant
        case f.PivotPath():
            _add_pivots(found, verified.facts, finding)
        case f.WorstObjective(about=about, c=c, points=points):
            found.entries["worst_objective"] = c
            found.figure("worst_vertex", points[0], about)
            found.entries.setdefault("paths", {})[Figure.MONOTONE_DIAMETER.key] = points
        case f.OverAllObjectives(about=about, length=length, is_exact=False):
            found.figure("monotone_diameter_lower_bound", length, about, is_bound=True)
        case f.ImprovingRay(ray=ray):
            found.entries["ray"] = ray
        case f.ListedPath(figure=figure, points=points):
            found.entries.setdefault("paths", {})[figure.key] = points
        case f.RedundantRows(about=about, rows=rows) if _are_users_rows(rows.owner, verified):
            found.figure("redundant_rows", list(rows.numbers), about)
        case f.RedundantGenerators(about=about, points=points, rays=rays):
            found.figure("redundant_points", points, about)
            if rays is not None:
                found.figure("redundant_rays", rays, about)
            if not verified.facts.problem.rays:
                found.figure("redundant_rows", points, about)
        case f.HasPoint(point=point, variables=variables):
            found.figure("point", point, "P")
            found.entries["variables"] = variables
        case f.IsEmpty(about="P", rows=rows, multipliers=multipliers):
            found.entries["contradiction"] = dict(
                zip(map(str, rows.numbers), multipliers, strict=True)
            )
        case f.TheMap(sources=sources, targets=targets):
            found.entries.update(variables=targets, preimage_variables=sources)
        case f.Included(direction=direction):
            found.entries[direction] = True
        case f.NotIncluded(direction=direction):
            found.entries[direction] = False
            found.entries.setdefault("counterexamples", {})[direction] = _counterexample(finding)


def _counterexample(finding: f.NotIncluded) -> dict[str, Any]:
    coefficients = dict(finding.terms)
    normal = [coefficients.get(j, fmpq(0)) for j in range(1, len(finding.point) + 1)]
    return {
        "point": finding.point,
        "preimage": finding.preimage,
        "normal": normal,
        "bound": finding.bound,
        "multipliers": {str(row): y for row, y in finding.multipliers},
    }


def _are_users_rows(owner: Owner, verified: Verified) -> bool:
    """Beside an input, these are its rows; and otherwise those of the file that was examined."""
    return owner in (Owner.FILE, Owner.INPUT) or (owner is Owner.Q and verified.match is None)


def as_json(value: Any) -> Any:
    """With rationals as strings."""
    if isinstance(value, dict):
        return {key: as_json(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(as_json, value))
    return str(value) if isinstance(value, fmpq) else value
