"""Which reader the arguments of `certify.polytope` call for."""

from collections.abc import Sequence
from typing import Any

from certify.format.errors import InputError
from certify.format.problem import Problem
from certify.readers import python
from certify.readers.python.arrays import from_labelled_matrix
from certify.readers.python.objects import from_object
from certify.readers.recorded import recorded


def from_python(
    A: Any = None,
    b: Any = None,
    *,
    points: Any = None,
    rays: Any = None,
    lines: Any = None,
    equations: Sequence[int] = (),
    variables: Sequence[Any] | None = None,
    maximize: Any = None,
    minimize: Any = None,
    format: str | None = None,
    rationalize: bool = False,
    row_labels: bool = False,
) -> Problem:
    def build() -> Problem:
        rest = {"variables": variables, "maximize": maximize, "minimize": minimize}
        if row_labels:
            if format is None or any(given is not None for given in (b, points, rays, lines)):
                raise InputError("row_labels goes with one matrix and its format")
            return from_labelled_matrix(A, format, equations=equations, **rest)
        generated = any(given is not None for given in (points, rays, lines))
        if A is not None and not generated:
            if b is None:
                return from_object(A, format, equations=equations, **rest)
            if format is None:
                return python.from_arrays(A, b, equations=equations, **rest)
        if generated and A is None and b is None and format is None and not len(equations):
            return python.from_points(points, rays=rays, lines=lines, **rest)
        raise InputError(
            "give A and b, or a list of sympy inequalities, or points, or one matrix and its format"
        )

    return recorded(build, rationalize, repeatable=False)
