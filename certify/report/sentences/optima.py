"""Sentences on optima, and on the ways to them."""

from certify.audit import findings as f
from certify.format.numbers import brief, counted, short_point
from certify.format.problem import Objective
from certify.report.sentences.single import sentence

RULE_NAMES = {
    "dantzig": "Dantzig's rule",
    "bland": "Bland's rule",
    "steepest-edge": "the steepest-edge rule",
    "greatest-improvement": "the greatest-improvement rule",
}


@sentence.register
def _optimum_on(finding: f.OptimumOn) -> str:
    objective, about = finding.objective, finding.about
    text = f"The objective is to {objective.sense} c·x, for c = {short_point(objective.c)}."
    if finding.value is None:
        return f"{text} It is unbounded on {about}."
    return f"{text} Its optimum on {about}{_aside(objective)} is {brief(finding.value)}."


@sentence.register
def _improving_ray(finding: f.ImprovingRay) -> str:
    return f"The objective improves without end along the ray {short_point(finding.ray)}."


@sentence.register
def _pivot_path(finding: f.PivotPath) -> str:
    objective, points = finding.objective, finding.points
    return (
        f"In {finding.about}, a strictly improving path of {counted(len(points) - 1, 'edge')} "
        f"leads from the vertex {short_point(points[0])} to {short_point(points[-1])}, which "
        f"{objective.sense}s c·x for c = {short_point(objective.c)}. The optimum"
        f"{_aside(objective)} is {brief(finding.value)}."
    )


@sentence.register
def _follows_rule(finding: f.FollowsRule) -> str:
    rows = f"{finding.owner.value}rows" if finding.owner.value else "the rows as given"
    return (
        f"On {rows}, {RULE_NAMES[finding.rule]} takes just that path: "
        f"{counted(finding.pivots, 'pivot')}, none of them degenerate."
    )


@sentence.register
def _worst_objective(finding: f.WorstObjective) -> str:
    return (
        f"To maximize c·x on {finding.about} for c = {short_point(finding.c)}, the shortest "
        f"strictly improving path from the vertex {short_point(finding.points[0])} has "
        f"{counted(len(finding.points) - 1, 'edge')}, and no vertex needs more."
    )


@sentence.register
def _over_all_objectives(finding: f.OverAllObjectives) -> str:
    falls = ", and it falls along every ray" if finding.has_rays else ""
    return (
        f"That objective is generic: it is constant on no edge{falls}. Over all generic "
        f"objectives, the monotone diameter of {finding.about} is "
        f"{'exactly' if finding.is_exact else 'at least'} {finding.length:,}."
    )


@sentence.register
def _program_outcome(finding: f.ProgramOutcome) -> str:
    is_maximum = finding.objective.sense == "maximize"
    if finding.status == "infeasible":
        return "No point satisfies the program's rows."
    if finding.value is None:
        side = "above" if is_maximum else "below"
        return f"Subject to the program's rows, c·x is unbounded {side}."
    extreme = "maximum" if is_maximum else "minimum"
    return (
        f"Subject to the program's rows, the {extreme} of c·x{_aside(finding.objective)} is "
        f"{brief(finding.value)}."
    )


@sentence.register
def _program_witness(finding: f.ProgramWitness) -> str:
    if finding.contradiction is not None:
        verb = "adds" if finding.rows == 1 else "add"
        total = f"{counted(finding.rows, 'row')} {verb} up to 0 ≤ {brief(finding.contradiction)}"
        return f"The linear program is infeasible: with the listed multipliers, {total}."
    if finding.status == "optimal":
        return "The listed point satisfies every row, and the duals show that no point is better."
    return "The listed point satisfies every row, and the ray is feasible and improves c·x."


@sentence.register
def _phase(finding: f.PhaseRan) -> str:
    phase = finding.phase
    return (
        f"Phase {phase.name}: {counted(len(phase.stops) - 1, 'pivot')} from the top to an "
        "optimum, on a rock extension of its perturbed polytope with dimension "
        f"{phase.dimension} and diameter at most {phase.diameter_bound}."
    )


def _aside(objective: Objective) -> str:
    return f", without the constant {brief(objective.constant)}," if objective.constant else ""
