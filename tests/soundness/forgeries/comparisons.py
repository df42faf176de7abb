"""Forged comparisons, images, proofs of feasibility, and standings of points."""

from tests.soundness import specimens as s
from tests.soundness.forging import DELETE, edit, longer, stating
from tests.soundness.specimens import problem, texts

SEGMENT = problem([[1, 1], [-1, 0]])
HALF_LINE = problem([[-1, 0]])
ORIGIN = problem([[1, 0]], equations=[1])
ENDS = problem(points=[[0], [1]])
THREE_IN_A_ROW = [[0], [1], [2]]


def terms(*entries):
    return [[j, str(x)] for j, x in enumerate(entries, 1) if x]


def projection(*rows):
    return {"offset": texts(row[0] for row in rows), "terms": [terms(*row[1:]) for row in rows]}


def comparison(a, b, **fields):
    b = {"listing": b} if "kind" in b else {"other": b}
    return s.written("comparison", problem=a, **b, **fields) | {"version": 3}


def by_rows(*combinations):
    return {"by": "rows", "combinations": [terms(*each) for each in combinations]}


def by_generators(*preimages):
    return {"by": "generators", "preimages": [terms(*each) for each in preimages]}


def by_contradiction(*multipliers):
    return {"by": "contradiction", "multipliers": terms(*multipliers)}


def outside(preimage, row, multipliers=()):
    fields = {"preimage": terms(*preimage), "terms": terms(*row[:-1]), "bound": str(row[-1])}
    return {"by": "counterexample", **fields, "multipliers": terms(*multipliers)}


def line_in_origin(*preimages):
    line = problem(points=[[0]], lines=[[1]])
    return comparison(line, ORIGIN, inside=by_generators(*preimages))


def standings(points, *each, **more):
    listed = [
        {"objective": texts(entry)} if isinstance(entry, list) else {"weights": terms(*entry)}
        for entry in each
    ]
    given = problem(points=points, **more)
    return s.written("span", problem=given, standings=listed) | {"version": 3}


def smaller_image():
    """A true counterexample stands where the proof of an inclusion should."""
    fields = {"projection": projection([0, 1]), "subject": s.polyhedron(ENDS)}
    fields |= {"inside": outside([2], [1, 1]), "covers": by_generators([0], [1])}
    return s.written("image", problem=HALF_LINE, **fields) | {"version": 3}


FORGERIES = {
    "format/comparison in version 2": lambda: edit("comparison-equal", version=2),
    "format/standings in version 2": lambda: edit("standings-square", version=2),
    "format/audit of a comparison": lambda: s.audit("comparison-equal"),
    "format/image without covers": lambda: edit("image-hexagon", covers=DELETE),
    "shape/no B": lambda: edit("comparison-smaller", other=DELETE),
    "shape/two Bs": lambda: edit("comparison-equal", other=ENDS),
    "shape/A with rows and points": lambda: comparison(SEGMENT | {"points": [["0"]]}, SEGMENT),
    "shape/no projection": lambda: comparison(problem(s.SQUARE), SEGMENT),
    "shape/projection's offset": lambda: edit("comparison-equal", projection__offset=longer),
    "shape/projection's rows": lambda: edit("comparison-equal", projection__terms=longer),
    "shape/projection's variable": lambda: edit(
        "comparison-equal", projection__terms__0=[[9, "1"]]
    ),
    "shape/rows of points": lambda: comparison(SEGMENT, ENDS, inside=by_rows()),
    "shape/rows of an image": lambda: comparison(
        SEGMENT, SEGMENT, projection=projection([5, 1]), covers=by_rows([1, 0], [0, 1])
    ),
    "shape/generators of rows": lambda: comparison(HALF_LINE, ENDS, inside=by_generators()),
    "shape/multipliers on points": lambda: comparison(ENDS, SEGMENT, inside=by_rows([1], [])),
    "shape/long preimage": lambda: comparison(ENDS, SEGMENT, inside=by_generators([0], [1, 1])),
    "shape/long weights": lambda: comparison(ENDS, ENDS, inside=by_generators([1], [0, 0, 1])),
    "shape/long row": lambda: comparison(HALF_LINE, ENDS, inside=outside([2], [1, 1, 1])),
    "shape/image of rows": lambda: edit(smaller_image(), subject=s.polyhedron(SEGMENT)),
    "inclusion": lambda: comparison(HALF_LINE, SEGMENT, inside=by_rows([0], [1])),
    "inclusion/sign": lambda: comparison(HALF_LINE, SEGMENT, inside=by_rows([-1], [1])),
    "inclusion/missing row": lambda: comparison(
        HALF_LINE, problem([[-1, 0], [1, 1]]), inside=by_rows([1])
    ),
    "inclusion/one side of an equation": lambda: comparison(
        problem([[1, 0]]), ORIGIN, inside=by_rows([1])
    ),
    "inclusion/offset": lambda: comparison(
        SEGMENT, SEGMENT, projection=projection(["1/2", 1]), inside=by_rows([1, 0], [0, 1])
    ),
    "inclusion/point breaks a row": lambda: comparison(
        problem(points=THREE_IN_A_ROW), SEGMENT, inside=by_rows([], [])
    ),
    "inclusion/ray breaks a row": lambda: comparison(
        problem(points=[[0]], rays=[[1]]), SEGMENT, inside=by_rows([], [])
    ),
    "inclusion/line breaks a row": lambda: comparison(
        problem(points=[[0]], lines=[[1]]), HALF_LINE, inside=by_rows([])
    ),
    "inclusion/vertices alone": lambda: line_in_origin([0]),
    "inclusion/line is no direction": lambda: line_in_origin([0], [1], [-1]),
    "inclusion/line maps to 0": lambda: line_in_origin([0], [0], [0]),
    "inclusion/one sign of a line": lambda: comparison(
        problem(points=[[0]], lines=[[1]]), HALF_LINE, inside=by_generators([0], [1], [1])
    ),
    "inclusion/ray as a point": lambda: comparison(
        problem(points=[[0]], rays=[[1]]), SEGMENT, inside=by_generators([0], [1])
    ),
    "inclusion/offset of a ray": lambda: comparison(
        ORIGIN,
        problem(points=[[1]], rays=[[1]]),
        projection=projection([1, 1]),
        covers=by_generators([0], [0]),
    ),
    "inclusion/negative weight": lambda: comparison(
        problem(points=[[2]]), ENDS, inside=by_generators([-1, 2])
    ),
    "inclusion/heavy weights": lambda: comparison(
        problem(points=[[2]]), ENDS, inside=by_generators([0, 2])
    ),
    "inclusion/points for a ray": lambda: comparison(
        problem(points=[[0]], rays=[[1]]), ENDS, inside=by_generators([1], [0, 1])
    ),
    "inclusion/rays of the listing": lambda: comparison(
        ENDS, s.polyhedron(HALF_LINE), covers=by_generators([1])
    ),
    "inclusion/no contradiction": lambda: comparison(
        SEGMENT, ORIGIN, inside=by_contradiction(1, 1)
    ),
    "inclusion/empty points": lambda: comparison(ENDS, ORIGIN, inside=by_contradiction()),
    "inclusion/image": smaller_image,
    "difference": lambda: comparison(SEGMENT, SEGMENT, inside=outside([1], [1, 1], [1])),
    "difference/not inner": lambda: comparison(SEGMENT, SEGMENT, inside=outside([2], [1, 1], [1])),
    "difference/row fails": lambda: comparison(SEGMENT, SEGMENT, inside=outside([1], [1, 0], [1])),
    "difference/row fails on a point": lambda: comparison(
        SEGMENT, ENDS, inside=outside([1], [1, 0])
    ),
    "difference/row fails on a ray": lambda: comparison(
        HALF_LINE, problem(points=[[0]], rays=[[1]]), inside=outside([2], [1, 1])
    ),
    "difference/row before the map": lambda: comparison(
        SEGMENT,
        problem(points=[[2]]),
        projection=projection([0, 2]),
        covers=outside([1], [1, 1], [1]),
    ),
    "difference/weights": lambda: comparison(ENDS, ENDS, inside=outside([0, 2], [1, 1])),
    "stated/comparison": lambda: stating("comparison-equal", empty=False),
    "stated/image": lambda: stating("image-hexagon", vertices=8),
    "shape/feasible points": lambda: edit("feasibility-point", problem__points=[["0", "0"]]),
    "shape/point and multipliers": lambda: edit("feasibility-point", multipliers=[[1, "1"]]),
    "primal/feasibility": lambda: edit("feasibility-point", point=["0", "0"]),
    "farkas/feasibility": lambda: edit("feasibility-empty", problem__b__0="2"),
    "farkas/no multipliers": lambda: edit("feasibility-point", point=DELETE),
    "stated/empty": lambda: stating("feasibility-empty", empty=False),
    "stated/not empty": lambda: stating("feasibility-point", empty=True),
    "stated/vertices of a point": lambda: stating("feasibility-point", vertices=0),
    "shape/missing standing": lambda: edit("standings-square", standings__0=DELETE),
    "shape/standing's objective": lambda: standings([[0]], [1, 1]),
    "shape/objective and weights": lambda: edit(
        standings([[0]], [1]), standings__0__weights=[[1, "1"]]
    ),
    "standing": lambda: standings(THREE_IN_A_ROW, [-1], [0], [1]),
    "standing/not greatest": lambda: standings(THREE_IN_A_ROW, [-1], [1], [1]),
    "standing/along a ray": lambda: standings([[0], [1]], [-1], [1], rays=[[1]]),
    "standing/level line": lambda: standings([[0]], [0], lines=[[1]]),
    "standing/itself": lambda: standings([[0], [1]], [-1], (0, 1)),
    "standing/its copy": lambda: standings([[0], [1], [1]], [-1], (0, 0, 1), (0, 1)),
    "standing/a ray of zeros": lambda: standings([[0]], (1, 1), rays=[[0]]),
    "standing/another point": lambda: standings([[0], [1]], [-1], (1,)),
    "standing/negative weight": lambda: standings(THREE_IN_A_ROW, [-1], ("1/2", 0, "1/2"), (-1, 2)),
    "standing/heavy weights": lambda: standings(THREE_IN_A_ROW, [-1], ("1/2", 0, "1/2"), (0, 2)),
    "stated/standings": lambda: stating("standings-square", vertices=5),
    "stated/no standings": lambda: edit("standings-square", standings=[], stated={"vertices": 4}),
}
