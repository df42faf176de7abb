"""What a single object stands for: a library's polyhedron, a bare matrix, or sympy relations."""

from typing import Any

from msgspec.structs import replace

from certify.format.errors import InputError
from certify.format.problem import Problem
from certify.readers.python.arrays import from_matrix, given_names, objective_of
from certify.readers.python.pycddlib import from_cdd, is_cdd_object
from certify.readers.python.sage import from_sage, is_sage_polyhedron
from certify.readers.python.symbolic import from_inequalities
from certify.readers.python.values import is_instance, is_sequence, items_of
from certify.readers.text import counted


def is_polyhedron(value: object) -> bool:
    """Whether it is one of Sage's or pycddlib's, which need no further word."""
    return is_sage_polyhedron(value) or is_cdd_object(value)


def from_object(
    value: Any,
    format: object = None,
    *,
    equations: Any = (),
    variables: object = None,
    maximize: object = None,
    minimize: object = None,
) -> Problem:
    goal = {"maximize": maximize, "minimize": minimize}
    if not is_polyhedron(value) and not is_instance(value, "sympy.logic.boolalg", "Boolean"):
        items = items_of(value, "A", "a matrix, a polyhedron or a list of sympy relations")
        if format is not None or (items and _is_row(items[0])):
            matrix = items or value  # without rows, only its shape tells its width
            return from_matrix(matrix, format, equations=equations, variables=variables, **goal)
        value = items
    if format is not None or (equations is not None and len(equations)):
        raise InputError("format and equations go with a matrix only")
    if not is_polyhedron(value):
        return from_inequalities(value, variables, **goal)
    problem = from_sage(value) if is_sage_polyhedron(value) else from_cdd(value)
    names = problem.variables if variables is None else given_names(variables)
    if len(names) != len(problem.variables):
        raise InputError(
            f"variables has {counted(len(names), 'name')}, "
            f"but the polyhedron has {counted(len(problem.variables), 'variable')}"
        )
    objective = objective_of(maximize, minimize, len(names)) or problem.objective
    return replace(problem, variables=names, objective=objective)


def _is_row(item: object) -> bool:
    return not isinstance(item, str) and is_sequence(item)
