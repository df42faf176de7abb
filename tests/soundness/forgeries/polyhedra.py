"""Forgeries of the kinds polyhedron, outline and span."""

from tests.soundness import specimens as s
from tests.soundness.forging import SEGMENT, edit, longer, longer_by, stating
from tests.soundness.specimens import polyhedron, problem

FORGERIES = {
    "shape/rows and points": lambda: polyhedron(problem(SEGMENT, points=[[0]]), [1]),
    "shape/span with rows": lambda: s.written("span", problem=problem(SEGMENT, points=[[0]])),
    "shape/span of nothing": lambda: s.written("span", problem=problem(width=1)),
    "shape/recession": lambda: edit("outline-stairs", recession__ray=longer),
    "shape/ray and multipliers": lambda: edit("outline-stairs", recession__multipliers=[[9, "1"]]),
    "order": lambda: polyhedron(problem(s.TRAPEZOID), [1, 2, 3, 3], vertices=3),
    "order/short": lambda: polyhedron(problem(s.TRAPEZOID), [1, 2, 3]),
    "order/twice": lambda: edit("polyhedron-pyramid", order=longer),
    "order/row 0": lambda: edit("polyhedron-pyramid", order=longer_by(0)),
    "order/equation": lambda: edit("polyhedron-messy", order=longer_by(3)),
    "order/point": lambda: polyhedron(problem(points=[[0], [1], [2]]), [1, 2]),
    "order/ray": lambda: polyhedron(problem(points=[[0]], rays=[[1]]), [1]),
    "order/line": lambda: edit("polyhedron-lines", order=longer_by(5)),
    "nonempty": lambda: polyhedron(problem([[1, 0], [-1, -1]])),
    "nonempty/with a ray": lambda: polyhedron(problem([[1, 0, 0], [-1, 0, -1], [0, 1, 0]])),
    "nonempty/equations": lambda: polyhedron(problem([[1, 0, 0], [1, 0, 1]], equations=[1, 2])),
    "nonempty/no variables": lambda: polyhedron(problem([[-1]])),
    "recession": lambda: edit(
        "outline-stairs", recession={"multipliers": [[1, "1"], [4, "1"]]}, stated={"bounded": True}
    ),
    "recession/none": lambda: edit("outline-stairs", recession={}),
    "recession/rank": lambda: edit(
        "outline-trough", recession={"multipliers": [[1, "1"], [2, "1"], [3, "0"]]}
    ),
    "recession/line": lambda: edit(
        s.outline(s.system([[1, 0, 1], [-1, 0, 1]])),
        recession={"multipliers": [[1, "1"], [2, "1"]]},
    ),
    "recession/sign": lambda: edit(
        "outline-stairs", recession={"multipliers": [[1, "2"], [2, "-1"], [4, "1"]]}
    ),
    "recession/zero ray": lambda: edit("outline-pyramid", recession={"ray": ["0"] * 3}),
    "recession/false ray": lambda: edit("outline-pyramid", recession={"ray": ["0", "0", "-1"]}),
    "recession/ray of a point": lambda: edit("outline-point", recession={"ray": []}),
    "facet/outline": lambda: edit("outline-stairs", problem__b__1="-3/2"),
    "facet/outline's inside": lambda: edit("outline-stairs", facets__inside=["0", "9"]),
    "facet/flat outline": lambda: edit("outline-trough", problem__b__1="0"),
    "stated/rays": lambda: stating("polyhedron-rays", rays=5),
    "stated/lines": lambda: stating("polyhedron-lines", lines=1),
    "stated/bounded": lambda: stating("polyhedron-trough", bounded=True),
    "stated/unbounded edges": lambda: stating("polyhedron-stairs", edges=4),
    "stated/vertices with lines": lambda: stating("polyhedron-trough", vertices=2),
    "stated/simple with lines": lambda: stating("polyhedron-trough", simple=True),
    "stated/diameter with lines": lambda: stating("polyhedron-trough", diameter=0),
    "stated/rays of an outline": lambda: stating("outline-stairs", rays=2),
    "stated/facets of a span": lambda: stating("span-rays", facets=3),
    "stated/span": lambda: stating("span-lines", dimension=1),
    "stated/no audit": lambda: stating("polyhedron-stairs", distance=0),
}
