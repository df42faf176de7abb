"""Forged answers to linear programs, and forged steps of the reduction to rock extensions."""

from fractions import Fraction

from tests.soundness import specimens as s
from tests.soundness.forging import DELETE, edit, longer, stating
from tests.soundness.specimens import as_json

FORGERIES = {
    "shape/no objective": lambda: edit("lp-direct", problem__objective=DELETE),
    "shape/lp points": lambda: edit("lp-optimal", problem__points=[["0", "0"]]),
    "shape/lp point": lambda: edit("lp-direct", answer__point=longer),
    "shape/anchor": lambda: edit("lp-optimal", steps__anchor=[1]),
    "shape/lp kept 0": lambda: edit("lp-optimal", steps__kept=[0, 1]),
    "shape/lp kept 3": lambda: edit("lp-optimal", steps__kept=[1, 3]),
    "shift/lp": lambda: edit("lp-optimal", steps__shifts__3="-1/1000000"),
    "start/phase": lambda: edit("lp-optimal", steps__phase_one__bases__0=DELETE),
    "end/phase": lambda: edit("lp-unbounded", steps__phase_two__bases=lambda bases: bases[:-1]),
    "primal": lambda: edit("lp-optimal", steps=DELETE, answer__point=["3", "-1"]),
    "primal/equation": lambda: edit("lp-equation", answer__point=["0", "0"]),
    "primal/sparse": lambda: edit(
        "sparse-optimal", problem__A__terms__9=[[1, "9"], [2, "9"], [3, "9"]]
    ),
    "dual": lambda: edit("lp-optimal", steps=DELETE, answer__point=["0", "0"]),
    "dual/sense": lambda: edit("lp-direct", problem__objective__sense="maximize"),
    "dual/sign": lambda: edit(
        "lp-optimal",
        steps=DELETE,
        answer__point=["1", "-3"],
        answer__multipliers=[[1, "1"], [3, "-1"]],
    ),
    "dual/sparse": lambda: edit("sparse-optimal", problem__objective__sense="maximize"),
    "farkas": lambda: edit("lp-infeasible", steps=DELETE, problem__b__2="0"),
    "farkas/0 ≤ 1/2": lambda: edit("lp-infeasible", steps=DELETE, problem__b__2="1/2"),
    "farkas/normal": lambda: edit("lp-infeasible", steps=DELETE, problem__A__2__1="-1"),
    "farkas/sign": lambda: edit(
        "lp-infeasible",
        steps=DELETE,
        problem__b__2="1",
        answer__multipliers=[[n, "-1"] for n in (1, 2, 3)],
    ),
    "ray": lambda: edit("lp-unbounded", answer__ray=["1", "0"]),
    "ray/zero": lambda: edit("lp-unbounded", answer__ray=["0", "0"]),
    "ray/worse": lambda: edit("lp-unbounded", steps=DELETE, problem__objective__sense="maximize"),
    "phases": lambda: edit("lp-optimal", steps__phase_two=DELETE),
    "phases/near bound": lambda: edit(as_json(s.lp([[-1, 0]], [-1])), steps__phase_two__bound="2"),
    "phases/long normal": lambda: edit(
        as_json(s.lp([[-1, 0]], [-1])),
        steps__phase_two__normal=["2"],
        steps__phase_two__bound="4",
        steps__phase_two__tower__simplex__0__1="2",
    ),
    "phases/no first": lambda: edit("lp-optimal", steps__phase_one=DELETE),
    "phases/dependent anchor": lambda: edit("lp-optimal", steps__anchor=[3, 4]),
    "phases/too few kept": lambda: edit("lp-optimal", steps__kept=[1], steps__anchor=[1]),
    "phases/other vertex": lambda: edit(
        as_json(s.lp(s.TRAPEZOID, [1, 1])), answer__point=["3/2", "3/2"]
    ),
    "phases/off the last row": lambda: edit(
        as_json(s.lp([[1, 1, 3], [-1, 0, 5], [1, 0, 2]], [1, 1])), answer__point=["3/2", "3/2"]
    ),
    "phases/first ends feasible": lambda: edit(
        "lp-infeasible",
        steps=edit(
            as_json(s.lp([[-1, 0, 0], [0, -1, 0], [1, 1, 0]], [0, 0])),
            steps__shifts__2=lambda x: str(Fraction(x) + 1),
        )["steps"],
    ),
    "stated/value": lambda: edit("lp-optimal", stated={"value": "6"}),
    "stated/bounded program": lambda: stating("sparse-optimal", bounded=True),
}
