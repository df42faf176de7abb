"""Forged reductions: implied equations, the affine map, dropped rows, and the hull of points."""

from tests.soundness import specimens as s
from tests.soundness.forging import DELETE, edit, graph, longer, side_of_square


def fewer_points(points):
    """The square's rows, for points that do not fill it."""
    order = list(range(1, len(points) + 1))
    return edit("order-graph", problem__points=list(map(s.texts, points)), reduction__order=order)


def cut_corner():
    """A square's points beside the rows of a pentagon, which has every facet of the square."""
    rows = [[-1, 0, 0], [0, -1, 0], [1, 0, 2], [0, 1, 2], [1, 1, 3]]
    cert = graph(rows, [[1, 2], [1, 4], [2, 3], [3, 5], [4, 5]]) | {"version": 2}
    corners = list(map(s.texts, [[0, 0], [2, 0], [0, 2], [2, 2]]))
    return edit(cert, problem__points=corners, reduction__order=[1, 2, 3, 4])


FORGERIES = {
    "shape/implied": lambda: edit("graph-segment", reduction__implied=[[], []]),
    "shape/no map": lambda: edit("graph-messy", reduction__map=DELETE),
    "shape/kept 0": lambda: edit("graph-messy", reduction__map__kept=[0, 4]),
    "shape/kept 5": lambda: edit("graph-messy", reduction__map__kept=[2, 5]),
    "shape/offset": lambda: edit("graph-messy", reduction__map__offset=longer),
    "shape/matrix": lambda: edit("graph-messy", reduction__map__matrix=longer),
    "shape/matrix row": lambda: edit("graph-messy", reduction__map__matrix__0=longer),
    "shape/dropped twice": lambda: edit("graph-messy", reduction__dropped=longer),
    "shape/multiplier": lambda: edit("graph-messy", reduction__dropped__0__multipliers=[[9, "1"]]),
    "shape/stray hull": lambda: edit("graph-segment", reduction__hull=[[1], [2]]),
    "shape/ray beside a reduction": lambda: edit("order-graph", problem__rays=[["1", "0", "0"]]),
    "shape/line beside a reduction": lambda: edit("order-graph", problem__lines=[["1", "0", "0"]]),
    "shape/stray order": lambda: edit("outline-pyramid", reduction__order=[1]),
    "shape/hull and order": lambda: edit("order-graph", reduction__hull=[[1, 2]]),
    "points": lambda: edit("graph-points", problem__points__4=["3", "1", "1"]),
    "points/off the plane": lambda: edit("graph-points", problem__points__4=["1", "1", "0"]),
    "points/vertex missing": lambda: edit("graph-points", problem__points__0=DELETE),
    "points/order": lambda: fewer_points([[0, 0, 1], [2, 0, 1], [0, 2, 1]]),
    "points/flat order": lambda: fewer_points([[0, 0, 1], [2, 0, 1]]),
    "points/one corner": lambda: fewer_points([[2, 2, 1]]),
    "points/order outside": lambda: edit("order-graph", problem__points__4=["1", "1", "0"]),
    "points/order with a further row": cut_corner,
    "points/outline": lambda: edit("outline-pyramid", problem__points=[["0", "0", "9"]]),
    "implied-equation": lambda: edit(
        side_of_square(), problem__equations=[], reduction__implied=[[[1, "1"]]]
    ),
    "implied-equation/bound": lambda: edit("graph-messy", problem__b__0="3"),
    "implied-equation/sign": lambda: edit(
        "graph-messy", reduction__implied=lambda rows: [*rows, [[7, "2"], [9, "-1"]]]
    ),
    "affine-map": lambda: edit(side_of_square(), problem__b__0="1/2"),
    "affine-map/too few": lambda: edit(
        side_of_square(),
        problem__equations=[],
        reduction__dropped=lambda d: [{"row": 1, "multipliers": []}, *d],
    ),
    "affine-map/scaled": lambda: edit(side_of_square(), reduction__map__matrix__1=["2"]),
    "affine-map/moved": lambda: edit(side_of_square(), reduction__map__offset__1="1/2"),
    "dropped-row": lambda: edit("graph-messy", problem__b__8="5"),
    "dropped-row/normal": lambda: edit("graph-messy", problem__A__8__1="1"),
    "dropped-row/zero row": lambda: edit("graph-messy", problem__b__9="-1/9"),
    "dropped-row/bound 0": lambda: edit(
        graph([[2, 1], [-1, 3], [2, 0]], [[1], [2]]),
        reduction__dropped=[{"row": 3, "multipliers": [[1, "1"]]}],
    ),
    "facet/zero row": lambda: edit("graph-point", reduction__dropped=[]),
    "order/hull": lambda: edit("order-graph", reduction__order__0=DELETE),
}
