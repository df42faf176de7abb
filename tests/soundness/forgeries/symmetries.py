"""Forged symmetries, and what rests on them: pairs of vertices, stages and relabellings."""

from tests.soundness import specimens as s
from tests.soundness.forgeries.comparisons import THREE_IN_A_ROW, standings, terms
from tests.soundness.forging import DELETE, edit, longer, longer_by, stating
from tests.soundness.specimens import problem, texts

AROUND = [[0, 0], [2, 0], [2, 2], [0, 2]]
KITE = [[0, 0], [2, 0], [3, 3], [0, 2]]
OUTWARD = [-1, -1], [1, -1], [1, 1], [-1, 1]
TURN = {"images": [2, 3, 4, 1]}


def pair(u, v, witness):
    return {"ends": [u, v]} | (
        {"objective": texts(witness)} if isinstance(witness, list) else {"weights": terms(*witness)}
    )


SIDE, DIAGONAL = pair(1, 2, [0, -1]), pair(1, 3, (0, "1/2", 0, "1/2"))


def square(*pairs, symmetries=(TURN,), points=AROUND):
    return standings(points, *OUTWARD) | {"symmetries": list(symmetries), "pairs": list(pairs)}


def staged(given, *stages):
    listed = [
        {"rows": rows, "orbits": orbits, "symmetries": [{"images": each} for each in images]}
        for rows, orbits, *images in stages
    ]
    return s.polyhedron(given, order=[]) | {"version": 3, "stages": listed}


def on_square(*stages, rows=s.SQUARE):
    return staged(problem(rows), *stages)


def relabelled(subject, *relabellings, **stated):
    return s.audit(subject, **stated) | {"version": 3, "relabellings": list(relabellings)}


WHOLE, CORNER = ([1, 2, 3, 4], 1, [2, 3, 4, 1]), ([1, 2], 0)
CUT = [*s.SQUARE, [1, 1, 1]]

FORGERIES = {
    "format/pairs in version 2": lambda: edit("pairs-square", version=2),
    "format/stages in version 2": lambda: edit("stages-cube", version=2),
    "format/relabellings in version 2": lambda: edit("relabelled-cube", version=2),
    "shape/pair's order": lambda: square(pair(2, 1, [0, -1]), DIAGONAL),
    "shape/pair's vertex": lambda: square(SIDE, DIAGONAL, pair(1, 5, [0, 0])),
    "shape/pair of one": lambda: square(SIDE, DIAGONAL, pair(1, 1, [-1, -1])),
    "shape/pairs without standings": lambda: edit(square(SIDE, DIAGONAL), standings=[]),
    "shape/pairs with a line": lambda: edit("standings-lines", pairs=[SIDE]),
    "shape/symmetries without pairs": lambda: square(),
    "shape/symmetries of one vertex": lambda: (
        standings([[0, 0]], [0, 0]) | {"symmetries": [{"images": [1]}]}
    ),
    "shape/factors": lambda: square(SIDE, DIAGONAL, symmetries=[TURN | {"factors": ["1"]}]),
    "shape/worst case without facets": lambda: (
        s.audit("pairs-square") | {"worst_case": {"objective": ["1", "2"]}}
    ),
    # With this exchange a side becomes a diagonal, so all six pairs would be edges.
    "symmetry": lambda: square(SIDE, symmetries=[TURN, {"images": [1, 3, 2, 4]}]),
    "symmetry/of the graph alone": lambda: square(
        SIDE, pair(1, 3, (0, "3/8", "1/4", "3/8")), points=KITE
    ),
    "symmetry/no permutation": lambda: square(
        SIDE, DIAGONAL, symmetries=[{"images": [1, 2, 2, 1]}]
    ),
    "symmetry/short": lambda: square(SIDE, DIAGONAL, symmetries=[{"images": [2, 3, 1]}]),
    # The four vectors add up to 0 with alternating signs, so this exchange is linear with signs.
    "symmetry/negative factor": lambda: square(
        SIDE, symmetries=[TURN, {"images": [1, 3, 2, 4], "factors": ["1", "-1", "-1", "1"]}]
    ),
    "symmetry/factor 0": lambda: square(
        SIDE, symmetries=[TURN, {"images": [1, 3, 2, 4], "factors": ["0"] * 4}]
    ),
    "symmetry/vertex to a ray": lambda: (
        standings([[0, 0], [1, 0]], [-1, -1], [1, -1], rays=[[0, 1]])
        | {"symmetries": [{"images": [3, 2, 1]}], "pairs": [SIDE]}
    ),
    "standing/diagonal as an edge": lambda: square(SIDE, pair(1, 3, [1, -1])),
    "standing/level everywhere": lambda: square(SIDE, pair(1, 3, [0, 0])),
    "standing/one end alone": lambda: square(SIDE, pair(1, 3, [-1, -1])),
    "standing/side by its ends": lambda: square(pair(1, 2, ("1/2", "1/2")), DIAGONAL),
    "standing/another midpoint": lambda: square(pair(1, 2, (0, "1/2", 0, "1/2")), DIAGONAL),
    "standing/edge along a ray": lambda: (
        standings([[0, 0], [1, 0]], [-1, -1], [1, -1], rays=[[0, 1]])
        | {"pairs": [pair(1, 2, [0, 1])]}
    ),
    # The middle point is no vertex, so it has no number here, and cannot refute the edge.
    "standing/point on the edge": lambda: (
        standings(THREE_IN_A_ROW, [-1], ("1/2", 0, "1/2"), [1]) | {"pairs": [pair(1, 2, (0, 1))]}
    ),
    "orbits": lambda: square(DIAGONAL),
    "orbits/no diagonal": lambda: square(SIDE),
    "orbits/too few symmetries": lambda: square(
        SIDE, DIAGONAL, symmetries=[{"images": [3, 4, 1, 2]}]
    ),
    "stated/pairs": lambda: stating("pairs-square", edges=6),
    "stated/diameter without facets": lambda: stating("pairs-square", diameter=1),
    "stated/simple without facets": lambda: stating("pairs-square", simple=True),
    "stated/rays without facets": lambda: stating("pairs-rays", rays=4),
    "stated/edges without pairs": lambda: stating("standings-square", edges=0),
    "vertex/without facets": lambda: s.audit("pairs-square", [1, 1]),
    "shape/order and stages": lambda: edit(on_square(WHOLE, CORNER), order=[1, 2, 3, 4]),
    "shape/first stage a leaf": lambda: on_square(([1, 2, 3, 4], 0)),
    "shape/first stage's row": lambda: on_square(([1, 2, 3, 4, 5], 1), CORNER),
    "shape/first stage's row twice": lambda: on_square(([1, 2, 3, 4, 4], 1), CORNER),
    "shape/missing stage": lambda: on_square(WHOLE),
    "shape/further stage": lambda: on_square(WHOLE, CORNER, CORNER),
    "shape/symmetries of a leaf": lambda: on_square(WHOLE, ([1, 2], 0, [2, 1])),
    "symmetry/of rows": lambda: on_square(([1, 2, 3, 4], 1, [2, 1, 3, 4]), CORNER),
    "symmetry/of a later stage": lambda: edit(
        "stages-nested", stages__1__symmetries__0__images=lambda images: [images[0], *images[:-1]]
    ),
    "orbits/of rays": lambda: on_square(([1, 2, 3, 4], 1, [3, 4, 1, 2]), CORNER),
    "orbits/of facets": lambda: staged(problem(points=AROUND), ([1, 2, 3, 4], 1), CORNER),
    "orbits/of edges": lambda: on_square(WHOLE, ([1, 2], 1), ([1], 0)),
    "stage": lambda: on_square(WHOLE, CORNER, rows=CUT),
    "stage/a line is cut": lambda: on_square(([1, 3], 1, [3, 1]), ([1], 0)),
    "stage/no single line": lambda: on_square(WHOLE, ([1], 0)),
    "stage/outside": lambda: on_square(WHOLE, ([1, 3], 0)),
    "stage/not all tight rows": lambda: on_square(
        ([1, 2, 3, 4, 5], 1), CORNER, rows=[*s.SQUARE, [1, 1, 2]]
    ),
    "stage/row of no parent": lambda: on_square(WHOLE, ([1, 2, 9], 0)),
    "stage/orbit twice": lambda: on_square(([1, 2, 3, 4], 2, [2, 3, 4, 1]), CORNER, ([3, 4], 0)),
    "stated/stages": lambda: stating("stages-cube", vertices=6),
    "shape/relabelling without facets": lambda: relabelled("pairs-square", []),
    "shape/relabelling with lines": lambda: relabelled("polyhedron-trough", [1, 2, 3]),
    "relabelling": lambda: relabelled(s.polyhedron(problem(s.SQUARE)), [1, 2, 1, 2]),
    "relabelling/no vertex": lambda: relabelled("graph-pyramid", [1, 2, 3, 5, 4]),
    "relabelling/long": lambda: edit("relabelled-cube", relabellings__0=longer),
    "relabelling/missing facet": lambda: edit("relabelled-cube", relabellings__0__0=DELETE),
    "relabelling/empty": lambda: edit("relabelled-cube", relabellings=longer_by([])),
    "stated/relabelled": lambda: stating("relabelled-cube", diameter=2),
}
