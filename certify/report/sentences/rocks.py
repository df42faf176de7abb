"""Sentences on a rock extension, on a path in it or in its prism, and on somebody's extension."""

from certify.audit import findings as f
from certify.format.numbers import brief, counted, short_point
from certify.report.sentences.single import sentence


@sentence.register
def _perturbed(finding: f.Perturbed) -> str:
    amount = "the powers of" if finding.is_ratio else "at most"
    return (
        "Q extends the perturbed polytope P′, not the given one, P: in rows of coprime integers, "
        f"b is raised by {amount} {brief(finding.shift)}. P′ is simple, and each of its feasible "
        "bases is feasible for P."
    )


@sentence.register
def _added_row(finding: f.AddedRowIsRedundant) -> str:
    row = str(finding.row).removeprefix("the ")
    return f"The {row} is strictly redundant for {finding.base}."


@sentence.register
def _projects(finding: f.Projects) -> str:
    return f"a > 0, so Q = {{Ax + az ≤ b, z ≥ 0}} projects onto {finding.base}."


@sentence.register
def _ball(finding: f.HoldsBall) -> str:
    rest = f" about o = {short_point(finding.center)} lies in {finding.base}"
    return f"The ball of radius ε = {finding.radius.followed_by(rest)}."


@sentence.register
def _only_top(finding: f.OnlyTop) -> str:
    return "The top (o, 1) is the only highest point of Q."


@sentence.register
def _rising_paths(finding: f.RisingPaths) -> str:
    return (
        f"From every vertex of Q a z-increasing path of at most {counted(finding.depth, 'edge')} "
        f"leads to the top, so Q's diameter is at most {2 * finding.depth:,}."
    )


@sentence.register
def _shares_few_rows(finding: f.SharesFewRows) -> str:
    return (
        f"Some vertex shares {finding.shared} of its {finding.dimension} rows with the top, so "
        f"Q's depth is at least {finding.dimension - finding.shared}."
    )


@sentence.register
def _least_possible_depth(finding: f.LeastPossibleDepth) -> str:
    shared = f"only {counted(finding.shared, 'facet')}" if finding.shared else "no facet"
    return (
        f"Two vertices of {finding.base} share {shared}, so every simple rock extension of "
        f"{finding.base} with a single top has a depth of at least {finding.bound:,}."
    )


@sentence.register
def _none_is_shallower(finding: f.NoneIsShallower) -> str:
    return (
        f"Q meets that bound: no simple rock extension of {finding.base} with a single top is "
        "shallower."
    )


@sentence.register
def _base_vertices(finding: f.BaseVertices) -> str:
    return f"{finding.count:,} of Q's vertices lie in its base."


@sentence.register
def _simple_if_base_is(finding: f.SimpleIfBaseIs) -> str:
    return "Q is simple if P is. Whether P is simple is not established by the heights."


def concentration(group: list[f.Finding]) -> str:
    """That the non-base vertices are within ε, how far the farthest is, or both."""
    within = "Every non-base vertex of Q is within ε of the top, for ε ="
    match group:
        case [f.Concentrated(epsilon=epsilon)]:
            return f"{within} {epsilon}."
        case [f.Concentrated(epsilon=epsilon), f.Farthest(length=length, is_bound=True)]:
            return f"{within} {epsilon}: at most {brief(length.value)} away."
        case [f.Concentrated(epsilon=epsilon), f.Farthest(length=length)]:
            inequality = f"{brief(length.value)} < {brief(epsilon.value**2)}"
            return f"{within} {epsilon}: the greatest squared distance is {inequality}."
        case [f.Farthest(length=length, is_bound=True)]:
            return f"From the top, the distance of a non-base vertex of Q is at most {length}."
        case [f.Farthest(length=length)]:
            return f"From the top, the greatest squared distance of a non-base vertex is {length}."
    raise TypeError("these findings are not about one rock's concentration")


@sentence.register
def _is_rock_extension(finding: f.IsRockExtension) -> str:
    text = (
        f"Q is a rock extension of P: {finding.floor} is z ≥ 0, every other facet has a > 0, and "
        "Q at z = 0 is P."
    )
    if finding.height != "z":
        text += f" Here z is Q's variable {finding.height}."
    if finding.paired_by_position:
        text += " P and Q name their variables differently: they are paired by position."
    return text


@sentence.register
def _tops(finding: f.Tops) -> str:
    if finding.point is None:
        return (
            f"Q has {finding.count:,} tops, so it is not ε-concentrated. Its depth counts the "
            "paths to any of them."
        )
    return f"The top {short_point(finding.point)} is the only highest point of Q."


@sentence.register
def _epsilon_range(finding: f.EpsilonRange) -> str:
    least, room = finding.least, finding.room
    text = "The non-base vertices are within ε of the top just when ε² > "
    if room is None:
        text += str(least)
    else:
        text += f"{brief(least.value)}, and the ball lies in P just when ε² ≤ {room}"
    outcome = "no ε does both" if finding.is_empty else "Q is ε-concentrated for those ε"
    where = " in these variables" if least.metric.dependent else ""
    return f"{text}: {outcome}{where}."


@sentence.register
def _path_to_top(finding: f.PathToTop) -> str:
    return (
        f"In Q, a z-increasing path of {counted(finding.length, 'edge')} leads from the vertex "
        f"{short_point(finding.start)} of {finding.base} to the top."
    )


@sentence.register
def _path_in_prism(finding: f.PathInPrism) -> str:
    sign = "" if finding.objective.sense == "maximize" else "−"
    return (
        f"In the prism over Q, a path of {counted(finding.length, 'edge')} from the vertex "
        f"v = {short_point(finding.start)} of {finding.base} strictly raises "
        f"{sign}c·x + {brief(finding.c_y)}·y, for c = {short_point(finding.objective.c)}."
    )


@sentence.register
def _path_end(finding: f.PathEnd) -> str:
    return (
        f"It ends at an optimum of the prism, over the point {short_point(finding.point)}, which "
        f"{finding.objective.sense}s c·x on {finding.base} with the value {brief(finding.value)}."
    )
