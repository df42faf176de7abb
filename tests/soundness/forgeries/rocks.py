"""Forged rock extensions, explicit and structural."""

import operator
from fractions import Fraction

from tests.soundness.forging import (
    DELETE,
    coarse_shifts,
    covered,
    cutting_row,
    edit,
    flat_simplex,
    level_parent,
    longer,
    loose_added_row,
    other_parent,
    pentagon,
    times,
    tower,
    trapezoid,
)
from tests.soundness.specimens import specimen


def far_apart(name, *bases, **stated):
    return edit(name, version=3, far_apart=list(bases), stated=stated)


FORGERIES = {
    "far-apart": lambda: far_apart("explicit-trapezoid", [1, 2], [1, 3]),
    "far-apart/dependent": lambda: far_apart("explicit-square", [1, 3], [2, 4]),
    "far-apart/one vertex": lambda: far_apart("explicit-square", [1, 2], [1, 2]),
    "far-apart/second": lambda: far_apart("explicit-trapezoid", [1, 3], [1, 2]),
    "far-apart/degenerate": lambda: far_apart("structural-degenerate", [1, 2, 3], [1, 4, 5]),
    "shape/one far vertex": lambda: far_apart("explicit-square", [1, 2]),
    "shape/short far vertex": lambda: far_apart("structural-square", [1, 2], [3]),
    "shape/far vertex on the added row": lambda: far_apart("explicit-square", [1, 2], [3, 5]),
    "stated/least depth": lambda: far_apart(
        "explicit-square", [1, 2], [2, 3], least_possible_depth=2
    ),
    "stated/no far vertices": lambda: far_apart("explicit-square", least_possible_depth=2),
    "shape/no bases": lambda: edit("explicit-square", bases=[]),
    "shape/short basis": lambda: edit("explicit-square", bases__3__0=DELETE),
    "shape/unknown row": lambda: edit("explicit-square", bases__3__2=9),
    "shape/row twice": lambda: edit("explicit-square", bases__3=lambda b: [b[0], b[1], b[1]]),
    "shape/parents": lambda: edit("explicit-square", parents=longer),
    "shape/a": lambda: edit("explicit-square", a=longer),
    "shape/center": lambda: edit("explicit-square", center=longer),
    "shape/shifts": lambda: edit("explicit-square", shifts=["0"]),
    "shape/ball": lambda: edit("explicit-square", containment__ball=longer),
    "shape/added length": lambda: edit("explicit-square", added__normal=longer),
    "shape/added fraction": lambda: edit("explicit-square", added__normal=times("1/2")),
    "shape/rock of a point": lambda: edit(
        "explicit-segment",
        **{k: specimen("graph-point")[k] for k in ("problem", "reduction")},
        a=[],
        center=[],
    ),
    "shape/outside points": lambda: edit("structural-square", facets__outside=longer),
    "shape/no rows": lambda: edit(
        "structural-square",
        problem__A=[],
        problem__b=[],
        facets__outside=[],
        added=None,
        tower__heights=[],
    ),
    "shape/heights": lambda: edit("structural-square", tower__heights=longer),
    "shape/simplex": lambda: edit("structural-square", tower__simplex__0=DELETE),
    "shift": lambda: covered(trapezoid(a="11/4"), problem__b__2="3", shifts=["0", "0", "-1", "0"]),
    "shift/ratio at its limit": coarse_shifts,
    "shift/unit normals": lambda: edit("structural-square", shift_ratio="1/3"),
    "shift/ratio 0": lambda: edit("structural-degenerate", shift_ratio="0"),
    "added-row": lambda: cutting_row("3", [[1, "1"], [2, "1"]]),
    "added-row/touches": lambda: edit("structural-square", added__bound="2"),
    "positive/explicit": lambda: trapezoid(a="0"),
    "ball": lambda: covered("explicit-square", epsilon="1000001/1000000"),
    "ball/negative": lambda: covered("explicit-square", epsilon="-1/2"),
    "ball/zero": lambda: edit("structural-square", tower__epsilon="0"),
    "ball/outside": lambda: covered("explicit-segment", center=["2"]),
    "containment": lambda: covered("explicit-square", epsilon="1/100"),
    "containment/at the limit": lambda: trapezoid(a="8/3", epsilon="3/4"),
    "containment/structural": lambda: edit(
        tower("1", "200"),
        tower__center=["-1/2", "1/2"],
        tower__epsilon=str(Fraction(2 * 234 * 200, 2**30)),
    ),
    "complete": lambda: covered(trapezoid(a="11/4"), bases__5=DELETE, parents__5=DELETE),
    "complete/repeated": lambda: edit("explicit-square", bases=longer, parents=longer),
    "tree": lambda: edit(trapezoid(a="11/4"), parents__0=1),
    "tree/no neighbour": lambda: edit(trapezoid(a="11/4"), parents__1=2),
    "tree/out of range": lambda: edit(trapezoid(a="11/4"), parents__5=6),
    "tree/circle": lambda: edit(trapezoid(a="11/4"), parents__1=4),
    "top": lambda: covered("explicit-square", a=times("101/100")),
    "top/in the base": lambda: edit("explicit-segment", bases=[[0, 1], [1, 2], [0, 2]]),
    "rising": lambda: other_parent("prism", 5, operator.lt),
    "rising/through the base": lambda: edit(trapezoid(a="11/4"), parents__4=2),
    "rising/level": level_parent,
    "rising/above the top": lambda: trapezoid(a="9/2", b="5"),
    "rising/at infinity": lambda: trapezoid(a="4", b="5"),
    "slack": lambda: pentagon([0, -1, 1]),
    "slack/infeasible": lambda: pentagon([0, -3, 2]),
    "feasible/perturbed": lambda: covered(
        trapezoid(a="11/4"), problem__b__0="1", problem__b__1="1", shifts=["1", "1", "0", "0"]
    ),
    "facet/in no basis": lambda: covered(
        trapezoid(a="1", b="5"), bases=[[1, 2, 3], [0, 1, 2], [0, 1, 3], [0, 2, 3]], parents=[0] * 4
    ),
    "facet/inside": lambda: edit("structural-square", facets__inside=["1", "0"]),
    "facet/outside none": lambda: edit("structural-square", facets__outside__0=["1", "0"]),
    "facet/outside two": lambda: edit("structural-square", facets__outside__0=["2", "3/2"]),
    "facet/added row": loose_added_row,
    "simplex": lambda: edit(tower("1", "200"), tower__simplex__0__1="2"),
    "simplex/zero multipliers": lambda: edit(
        tower("1", "200"), tower__simplex=[[1, "0"], [2, "0"], [3, "0"]]
    ),
    "simplex/negative": lambda: edit(
        tower("1", "200"), tower__simplex=[[1, "-1"], [2, "-1"], [3, "-1"]]
    ),
    "simplex/height": lambda: edit(tower("1", "200"), tower__heights__0=["1", -60]),
    "simplex/rank": flat_simplex,
    "growth": lambda: tower("1", "78"),
    "growth/zero": lambda: tower("0", "1"),
    "growth/negative": lambda: tower("-1", "1"),
    "stated": lambda: edit("explicit-square", stated={"depth": 2}),
    "stated/simple": lambda: edit("structural-degenerate", stated={"simple": True}),
    "stated/distance": lambda: edit("explicit-square", containment__distance_squared="0"),
    "stated/farthest": lambda: edit("explicit-square", containment__farthest=0),
    "stated/ball": lambda: edit("explicit-square", containment__ball__1__1="0"),
}
