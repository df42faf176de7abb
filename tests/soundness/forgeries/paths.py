"""Forged paths, up a rock extension and in the prism."""

from tests.soundness.forging import DELETE, edit, longer, trapezoid
from tests.soundness.specimens import specimen

FORGERIES = {
    "shape/empty path": lambda: edit("path-up", bases=[]),
    "shape/short step": lambda: edit("path-up", bases__1__0=DELETE),
    "shape/step row": lambda: edit("path-up", bases__1__2=7),
    "shape/prism objective": lambda: edit("path-maximize", prism__objective__c=longer),
    "nonsingular/frame": lambda: edit(
        "path-up", rock=specimen("explicit-cube"), bases=[[1, 2, 4, 5]]
    ),
    "nonsingular/step": lambda: edit("path-up", bases=[[0, 1, 3]]),
    "nonsingular/step rank": lambda: edit(
        "path-degenerate", rock=specimen("path-maximize")["rock"], bases=[[0, 3, 4]]
    ),
    "feasible/step fraction": lambda: edit(
        "path-up", rock=specimen("explicit-trapezoid"), bases=[[0, 1, 2]]
    ),
    "feasible/step": lambda: edit(
        "path-up", rock=trapezoid(a="11/4"), bases=[[0, 1, 2], [1, 2, 3]]
    ),
    "start": lambda: edit("path-up", bases__0=DELETE),
    "start/prism": lambda: edit("path-maximize", bases__0=DELETE),
    "start/upper facet": lambda: edit("path-maximize", bases=lambda bases: bases[-1:]),
    "edge": lambda: edit("path-up", bases__1=DELETE),
    "edge/standstill": lambda: edit("path-up", bases=longer),
    "monotone": lambda: edit("path-up", bases=lambda bases: bases[:2] + bases),
    "monotone/level": lambda: edit("path-up", bases=lambda bases: [[0, 2, 3], *bases]),
    "monotone/c_y": lambda: edit("path-maximize", prism__c_y="0"),
    "end": lambda: edit("path-up", bases=lambda bases: bases[:-1]),
    "end/no step": lambda: edit("path-up", bases=lambda bases: bases[:1]),
    "end/prism": lambda: edit("path-maximize", bases=lambda bases: bases[:-1]),
    "end/base": lambda: edit("path-maximize", prism__base_multipliers=[[1, "2"], [2, "1"]]),
    "stated/no graph": lambda: edit("path-maximize", stated={"diameter": 4}),
    "stated/inner": lambda: edit("path-up", rock__stated={"vertices": 7}),
}
