"""Sentences on optima."""

from certify.audit import findings as f
from certify.format.numbers import brief, counted, short_point
from certify.format.problem import Objective
from certify.report.sentences.single import sentence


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
