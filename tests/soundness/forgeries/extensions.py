"""Forged proofs that somebody's polytope is a rock extension."""

from tests.soundness import specimens as s
from tests.soundness.forging import SEGMENT, edit, extension, longer_by
from tests.soundness.specimens import problem


def ordered_extension(q, order):
    """Over a segment, with nothing to show that Q's rows are facets but the order."""
    cert = edit("extension-tent", version=2, bases=[], order=order)
    return edit(cert, problem=problem(q)) if q else cert


def spare_row():
    """The tent with a row that cuts nothing off, and holds at z = 0."""
    cert = ordered_extension(None, [1, 2, 3, 4, 5])
    return edit(
        cert,
        problem__A=longer_by(["3", "1"]),
        problem__b=longer_by("19"),
        comparison__forward=longer_by([[1, "3"]]),
    )


FORGERIES = {
    "shape/bases and order": lambda: edit("order-extension", bases=[[1, 2, 3]]),
    "positive": lambda: extension([[1, 0, 1], [-1, 1, 1], [0, -1, 0]], SEGMENT),
    "positive/overhang": lambda: extension([[1, -1, 1], [-1, 2, 1], [0, -1, 0]], SEGMENT),
    "positive/no floor": lambda: extension([[1, 1, 1], [-1, 1, 1], [0, -1, 1]], SEGMENT),
    "vertical": lambda: extension(
        [[1, 0, 1, 1], [-1, 0, 1, 1], [0, 0, -1, 0], [0, 1, -1, 0]],
        [[1, 0, 1], [-1, 0, 1], [0, 1, 0]],
        [4],
        [3],
    ),
    "same-polytope": lambda: edit("extension-trapezoid", base__b__3="5/2"),
    "same-polytope/larger": lambda: edit("extension-trapezoid", base__b__3="7/2"),
    "same-polytope/0 ≤ 0": lambda: edit("extension-trapezoid", comparison__backward__3=[]),
    "same-polytope/negative bound": lambda: edit(
        extension([[1, 1, -1], [-1, 1, 3], [0, -1, 0]], [[1, -1], [-1, 3]]), base__b__0="-2"
    ),
    "same-polytope/sign": lambda: edit("extension-trapezoid", comparison__forward__0=[[1, "-1"]]),
    "same-polytope/no witness": lambda: edit("extension-trapezoid", comparison__backward=[]),
    "same-polytope/idle point": lambda: edit("extension-trapezoid", comparison__point=["0", "0"]),
    "same-polytope/far point": lambda: edit("extension-trapezoid", comparison__point=["9", "9"]),
    "same-polytope/point of P": lambda: extension(
        [[1, 1, 1], [-1, 1, 1], [0, -1, 0]], [[1, 2], [-1, 1]]
    ),
    "same-polytope/point of Q": lambda: extension([[1, 1, 2], [-1, 1, 1], [0, -1, 0]], SEGMENT),
    "same-polytope/variables": lambda: extension(s.SQUARE, s.SQUARE),
    "order/extension": lambda: ordered_extension(None, [1, 2, 4]),
    "nonempty/extension": lambda: ordered_extension(
        [[1, 1, -1], [-1, 1, 0], [0, -1, 0]], [1, 2, 3]
    ),
    "complete/order": lambda: ordered_extension([[1, 1, 6], [0, -1, 0]], [1, 2]),
    "complete/order with a line": lambda: ordered_extension([[0, 1, 6], [0, -1, 0]], [1, 2]),
    "facet/order": spare_row,
    "facet/flat order": lambda: ordered_extension(
        [[1, 1, 6], [-1, 1, 5], [0, 1, 0], [0, -1, 0]], [1, 2, 3, 4]
    ),
}
