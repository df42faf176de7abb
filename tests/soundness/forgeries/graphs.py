"""Forged graphs of polytopes, given by their bases."""

from tests.soundness import specimens as s
from tests.soundness.forging import (
    CYCLE,
    MOEBIUS,
    PENTAGONAL,
    SEGMENT,
    SKIRT,
    edit,
    graph,
    two_triangles,
)

FORGERIES = {
    "shape/point": lambda: edit("graph-point", bases=[[], []]),
    "complete/three on a ridge": lambda: edit(
        "graph-pyramid", bases=lambda b: [[1, 2, 3], [1, 2, 4], [1, 2, 5]]
    ),
    "complete/half-line": lambda: graph([[1, 1]], [[1]]),
    "complete/two parts": two_triangles,
    "nonsingular": lambda: graph(s.SQUARE, [[1, 2], [2, 4], [3, 4], [1, 3]]),
    "nonsingular/first": lambda: graph(s.SQUARE, CYCLE),
    "nonsingular/leaf": lambda: graph(
        [*s.SQUARE[:2], [1, 1, 3], [-1, -1, 3]], [[1, 2], [2, 3], [3, 4], [1, 4]]
    ),
    "feasible": lambda: graph([*s.TRAPEZOID[:3], [1, 1, 5]], CYCLE),
    "feasible/fraction": lambda: graph([*s.TRAPEZOID[:3], [2, 2, 9]], CYCLE),
    "orientation": lambda: graph(PENTAGONAL, SKIRT + MOEBIUS),
    "orientation/cone": lambda: graph(s.PYRAMID[:4], [[1, 2, 3], [1, 2, 4], [1, 3, 4], [2, 3, 4]]),
    "facet": lambda: graph([*s.TRAPEZOID[:3], [1, 1, 4]], CYCLE),
    "facet/unused": lambda: graph([*SEGMENT, [1, 2]], [[1], [2]]),
    "facet/flat": lambda: graph([[1, 0], [-1, 0]], [[1], [2]]),
    "stated/diameter": lambda: edit("graph-pyramid", stated={"diameter": 1}),
}
