"""Forged audits: their vertices, objectives, answers and figures."""

from tests.soundness import specimens as s
from tests.soundness.forging import DELETE, edit, stating
from tests.soundness.specimens import audit, goal


def stairs(*vertices, objective=None, **stated):
    return audit("polyhedron-stairs", *vertices, objective=objective, **stated)


def answered(point, multipliers):
    answer = {"status": "optimal", "point": s.texts(point), "multipliers": multipliers}
    return audit("outline-stairs", objective=goal([0, 1], "minimize"), answer=answer)


FORGERIES = {
    "shape/start": lambda: stairs([0, 3, 0]),
    "shape/audit objective": lambda: stairs(objective=goal([1])),
    "shape/span objective": lambda: audit("span-rays", objective=goal([1])),
    "shape/objective without z": lambda: audit("explicit-square", objective=goal([1, 1])),
    "shape/answer on points": lambda: audit(
        "polyhedron-points",
        objective=goal([0, 0, 0]),
        answer={"status": "optimal", "point": ["0"] * 3, "multipliers": []},
    ),
    "shape/answer alone": lambda: edit("audit-answer", objective=DELETE),
    "shape/answer on a span": lambda: edit(
        "audit-span", answer={"status": "infeasible", "multipliers": []}
    ),
    "vertex": lambda: audit("graph-points", [0, 0, 5], [2, 2, 1], distance=2),
    "vertex/on an edge": lambda: stairs(["1/2", 2]),
    "vertex/on a ray": lambda: stairs([0, 3], [4, 0]),
    "vertex/inside": lambda: stairs(None, [2, 2]),
    "vertex/outside": lambda: stairs([0, 0]),
    "vertex/lines": lambda: audit("polyhedron-trough", [0, 0, 0]),
    "vertex/outline": lambda: audit("outline-stairs", [0, 3]),
    "vertex/span": lambda: audit("span-rays", [0, 2, 1]),
    "vertex/of P and not P′": lambda: audit("explicit-perturbed", [1, 1, 0, 0]),
    "vertex/inside the prism": lambda: audit("path-maximize", [-4, 2, 0, "1/2"]),
    "primal/audit": lambda: answered([0, 0], [[4, "1"]]),
    "dual/audit": lambda: answered([1, 1], [[4, "1"]]),
    "farkas/audit": lambda: edit(
        "audit-answer", answer={"status": "infeasible", "multipliers": []}
    ),
    "ray/audit": lambda: edit("audit-ray", answer__ray=["-1", "1"]),
    "stated/audited diameter with lines": lambda: audit("polyhedron-trough", diameter=0),
    "stated/depth of P": lambda: audit("polyhedron-pyramid", depth=1),
    "stated/depth of a prism": lambda: audit("path-maximize", depth=3),
    "stated/audited depth": lambda: audit("structural-degenerate", depth=4),
    "stated/diameter of an outline": lambda: audit("outline-stairs", diameter=2),
    "stated/subject": lambda: audit(stating("polyhedron-pyramid", diameter=1)),
    "stated/audit distance": lambda: stairs([0, 3], [3, 0], distance=1),
    "stated/no end": lambda: stairs([0, 3], distance=0),
    "stated/no objective": lambda: stairs([0, 3], monotone_distance=0),
    "stated/no start": lambda: stairs(objective=goal([0, -1]), monotone_distance=2),
    "stated/level steps": lambda: stairs(objective=goal([0, 0]), monotone_height=2),
    "stated/no optimum": lambda: stairs(objective=goal([1, 0]), monotone_diameter=2),
    "stated/best vertex": lambda: stairs(objective=goal([1, 0]), value="3"),
    "stated/along a line": lambda: audit("span-lines", objective=goal([-1, 0, 0]), value="0"),
    "stated/constant": lambda: stating("audit-trough", value="7"),
    "stated/no answer": lambda: edit("audit-answer", answer=DELETE, stated={"value": "10/3"}),
    "stated/the path's value": lambda: audit("path-minimize", objective=goal([0] * 6), value="-1"),
}
