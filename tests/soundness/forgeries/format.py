"""Certificates that break the schema, or whose problem is ill-formed."""

from tests.soundness.forging import SEGMENT, edit, longer
from tests.soundness.specimens import audit, polyhedron, problem

FORGERIES = {
    "format": lambda: edit("explicit-segment", trusted=True),
    "format/boolean index": lambda: edit("explicit-square", parents__2=True),
    "format/negative index": lambda: edit("explicit-square", parents__2=-1),
    "format/float index": lambda: edit("explicit-square", bases__0__0=1.0),
    "format/zero denominator": lambda: edit("explicit-square", epsilon="1/0"),
    "format/bare number": lambda: edit("explicit-square", epsilon=1),
    "format/line break": lambda: edit("explicit-square", epsilon="1\n"),
    "format/kind": lambda: edit("explicit-square", kind="oracle"),
    "format/inner version": lambda: edit("path-up", rock__version=2),
    "format/lp as a subject": lambda: audit("lp-optimal"),
    "format/audit as a subject": lambda: audit("audit-span"),
    "format/dense terms": lambda: edit("sparse-optimal", problem__A__terms__0=["1"]),
    "format/subject's version": lambda: audit(edit("polyhedron-pyramid", version=1)),
    "format/rock's version": lambda: edit(
        "path-up", version=2, rock=edit("sparse-explicit", version=1)
    ),
    "shape": lambda: edit("explicit-segment", problem__row_names=["one"]),
    "shape/names": lambda: edit("lp-optimal", problem__variables=["x", "x"]),
    "shape/b": lambda: edit("graph-segment", problem__b=longer),
    "shape/row": lambda: edit("graph-segment", problem__A__1=longer),
    "shape/equation 0": lambda: edit("graph-segment", problem__equations=[0]),
    "shape/equation 3": lambda: edit("graph-segment", problem__equations=[3]),
    "shape/equation twice": lambda: edit("graph-messy", problem__equations=[3, 3]),
    "shape/objective": lambda: edit("lp-optimal", problem__objective__c=longer),
    "shape/sparse zero": lambda: edit("sparse-optimal", problem__A__terms__9=[[1, "0"]]),
    "shape/rays alone": lambda: polyhedron(problem(SEGMENT, rays=[[1]]), [1, 2]),
    "shape/lines alone": lambda: polyhedron(problem(SEGMENT, lines=[[1]]), [1, 2]),
    "shape/long ray": lambda: edit("polyhedron-rays", problem__rays__0=longer),
    "shape/long line": lambda: edit("span-lines", problem__lines__0=longer),
    "shape/sparse width": lambda: edit("sparse-optimal", problem__A__width=2**31 - 1),
    "shape/variable 0": lambda: edit("sparse-optimal", problem__A__terms__9=[[0, "1"]]),
    "shape/variable 5": lambda: edit("sparse-optimal", problem__A__terms__9=[[5, "1"]]),
    "shape/variable twice": lambda: edit("sparse-polyhedron", problem__A__terms__0=longer),
    "shape/sparse b": lambda: edit("sparse-optimal", problem__A__terms=longer),
}
