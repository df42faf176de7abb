"""Forged paths of pivot rules, and forged worst cases over all objectives."""

from tests.soundness import specimens as s
from tests.soundness.forging import DELETE, edit, longer, longer_by, stating
from tests.soundness.specimens import goal, specimen


def pivots(subject, c, start, leaving, rule=None):
    subject = specimen(subject) if isinstance(subject, str) else subject
    fields = {"objective": goal(c), "rule": rule, "start": s.texts(start), "leaving": leaving}
    return s.written("pivots", subject=subject, **fields) | {"version": 3}


def worst(subject, c, trees=(), **stated):
    case = {"objective": s.texts(c), "trees": list(trees)}
    return s.audit(subject, **stated) | {"version": 3, "worst_case": case}


def on_square(c, leaving, rule, rows=s.SQUARE):
    return pivots(s.outline(s.system(rows)), c, [-1, -1], leaving, rule)


def on_hexagon(c, trees, **stated):
    return worst(s.polyhedron(s.problem(points=s.HEXAGON)), c, trees, **stated)


SCALED = [*s.SQUARE[:3], [0, -3, 3]]  # a unit of row 4's slack is a third of a step
LEAVES = [[0]] * 6

FORGERIES = {
    "format/rule": lambda: edit("pivots-dantzig", rule="random-edge"),
    "format/pivots on a span": lambda: pivots("span-rays", [0, 0, 0], [0, 2, 1], []),
    "format/pivots on pivots": lambda: edit("pivots-dantzig", subject=specimen("pivots-bland")),
    "shape/pivot objective": lambda: edit("pivots-dantzig", objective__c=longer),
    "shape/pivot start": lambda: edit("pivots-dantzig", start=longer),
    "vertex/pivots outside": lambda: pivots("outline-stairs", [0, -1], [0, 0], []),
    "vertex/pivots on an edge": lambda: pivots("outline-stairs", [0, -1], [4, 0], []),
    "vertex/pivots with lines": lambda: pivots("outline-trough", [0, 0, -1], [0, 0, 0], []),
    "degenerate": lambda: pivots("outline-pyramid", [0, 0, 1], [0, 0, 1], []),
    "degenerate/last": lambda: pivots("outline-pyramid", [0, 0, 1], [1, 1, 0], [5]),
    "monotone/pivot falls": lambda: on_square([1, -1], [4, 3, 2], None),
    "monotone/pivot is level": lambda: on_square([1, 0], [4, 3], None),
    "monotone/pivot off the vertex": lambda: on_square([1, 0], [1], None),
    "monotone/pivot on a repeated row": lambda: on_square(
        [1, 0], [5], None, [*s.SQUARE, [-2, 0, 2]]
    ),
    "end/pivots stop early": lambda: edit("pivots-dantzig", leaving=lambda rows: rows[:-1]),
    "end/pivots without end": lambda: pivots("outline-stairs", [1, 0], [3, 0], [3]),
    "end/pivots stop at a ray": lambda: pivots("outline-stairs", [1, 0], [3, 0], []),
    "pivot-rule": lambda: on_square([1, 2], [3, 4], "dantzig"),
    "pivot-rule/tie": lambda: on_square([1, 1], [4, 3], "dantzig"),
    "pivot-rule/scale": lambda: on_square([1, 2], [4, 3], "dantzig", SCALED),
    "pivot-rule/bland": lambda: on_square([1, 2], [4, 3], "bland"),
    "pivot-rule/steepest": lambda: on_square([1, 2], [3, 4], "steepest-edge", SCALED),
    "pivot-rule/greatest": lambda: on_square(
        [1, 2], [4, 3], "greatest-improvement", [[1, 0, 9], *s.SQUARE[1:]]
    ),
    "stated/pivots": lambda: stating("pivots-dantzig", path_length=8),
    "shape/worst objective": lambda: edit("objectives-hexagon", worst_case__objective=longer),
    "shape/two objectives": lambda: edit("objectives-hexagon", objective=goal([1, 0])),
    "shape/worst case with lines": lambda: worst("polyhedron-trough", [0, 0, -1]),
    "shape/worst case of an outline": lambda: worst("outline-stairs", [-1, -1]),
    "shape/missing tree": lambda: edit("objectives-hexagon", worst_case__trees__0=DELETE),
    "shape/long tree": lambda: edit("objectives-hexagon", worst_case__trees__0=longer_by(0)),
    "shape/tree's edge": lambda: edit("objectives-hexagon", worst_case__trees__0=[7, 0, 0]),
    "generic": lambda: worst("graph-pyramid", [0, 0, 1]),
    "generic/no optimum": lambda: worst("polyhedron-stairs", [1, -1]),
    "generic/level ray": lambda: worst("polyhedron-stairs", [0, -1]),
    "all-objectives": lambda: on_hexagon([4, -1], LEAVES, monotone_diameter=3),
    "all-objectives/empty trees": lambda: on_hexagon([4, -1], [[]] * 6, monotone_diameter=3),
    "all-objectives/half a tree": lambda: edit("objectives-hexagon", worst_case__trees__0=[1, 0]),
    "all-objectives/rays": lambda: worst("polyhedron-stairs", [-1, -1], [[0]] * 3),
    "stated/lower bound": lambda: on_hexagon([4, -1], [], monotone_diameter=3),
    "stated/worst case": lambda: stating("objectives-hexagon", monotone_diameter=3),
}
