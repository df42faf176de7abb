"""A Problem from Python objects: arrays of inequalities or of points."""

from collections.abc import Set
from typing import Any

from flint import fmpq
from msgspec.structs import replace

from certify.format.errors import InputError
from certify.format.problem import Objective, Problem, Vector
from certify.readers.formats import TABLES, table_choices
from certify.readers.names import row_names
from certify.readers.python.values import (
    columns_of,
    describe,
    is_instance,
    items_of,
    show,
    to_matrix,
    to_vector,
)
from certify.readers.shape import check_size, default_names
from certify.readers.table.meaning import problem_of
from certify.readers.text import counted, quote


def from_arrays(
    A: object,
    b: object,
    *,
    equations: object = (),
    variables: object = None,
    maximize: object = None,
    minimize: object = None,
) -> Problem:
    """A·x ≤ b, with equality in the rows that `equations` lists, counted from 1."""
    rows, sides = to_matrix(A, "A"), to_vector(b, "b")
    if len(rows) != len(sides):
        raise InputError(
            f"A has {counted(len(rows), 'row')}, but b has {counted(len(sides), 'number')}"
        )
    names = _names(variables, rows or _no_rows(A, variables), "A")
    return Problem(
        variables=names,
        A=rows,
        b=sides,
        equations=_equations(equations, len(rows)),
        objective=objective_of(maximize, minimize, len(names)),
    )


def from_matrix(
    matrix: object,
    meaning: object,
    *,
    equations: object = (),
    variables: object = None,
    maximize: object = None,
    minimize: object = None,
) -> Problem:
    """One matrix, whose rows stand for what `meaning` says: one of formats.TABLES."""
    if not isinstance(meaning, str) or meaning not in TABLES:
        choices = table_choices('format="{}"')
        raise InputError(f"give b as well, or say what the matrix holds, with {choices}")
    rows = to_matrix(matrix, "the matrix")
    models = rows if meaning == "points" else rows or _no_rows(matrix, variables, sides=1)
    first = models[0][meaning != "points" :] if models else []
    names = _names(variables, [first], "the matrix" if meaning == "points" else "A")
    numbers = _equations(equations, len(rows))
    if numbers and meaning == "points":
        raise InputError("points have no equations")
    objective = objective_of(maximize, minimize, len(names))
    return replace(problem_of(rows, meaning, names), equations=numbers, objective=objective)


def from_labelled_matrix(matrix: object, meaning: object, **rest: object) -> Problem:
    """A matrix whose first column names its rows."""
    listed = items_of(matrix, "the matrix", "a list of rows")
    rows = [items_of(row, f"row {k}", "a label and numbers") for k, row in enumerate(listed, 1)]
    problem = from_matrix([row[1:] for row in rows], meaning, **rest)
    if meaning == "points":
        return problem
    return replace(problem, row_names=row_names([show(row[0]) for row in rows]))


def from_points(
    points: object = None,
    *,
    rays: object = None,
    lines: object = None,
    variables: object = None,
    maximize: object = None,
    minimize: object = None,
) -> Problem:
    """The hull of the points, or else the origin, plus the cone of the rays and the lines' span."""
    given = {"points": points, "rays": rays, "lines": lines}
    lists = {what: [] if rows is None else to_matrix(rows, what) for what, rows in given.items()}
    first = next((what for what, rows in lists.items() if rows), "points")
    names = _names(variables, lists[first], first)
    for what, rows in lists.items():
        if rows and len(rows[0]) != len(names):
            raise InputError(
                f"{what} has {counted(len(rows[0]), 'column')}, but {first} has {len(names)}"
            )
    check_size(sum(map(len, lists.values())), len(names))
    return Problem(
        variables=names,
        A=[],
        b=[],
        points=lists["points"] or [[fmpq(0)] * len(names)],
        rays=[ray for ray in lists["rays"] if any(ray)],
        lines=[line for line in lists["lines"] if any(line)],
        objective=objective_of(maximize, minimize, len(names)),
    )


def _no_rows(matrix: object, variables: object, sides: int = 0) -> list[Vector]:
    """For a matrix without rows, a row of zeros as wide as its shape or the variables say."""
    width = columns_of(matrix)
    if not width and variables is not None:
        width = len(given_names(variables)) + sides
    check_size(0, width - sides)
    return [[fmpq(0)] * width]


def _names(variables: object, rows: list[Vector], what: str) -> list[str]:
    if not rows or not rows[0]:
        raise InputError(f"{what} is empty")
    if variables is None:
        return default_names(len(rows[0]))
    names = given_names(variables)
    if len(names) != len(rows[0]):
        raise InputError(
            f"variables has {counted(len(names), 'name')}, "
            f"but {what} has {counted(len(rows[0]), 'column')}"
        )
    return names


def given_names(variables: Any) -> list[str]:
    if is_instance(variables, "sympy", "MatrixBase"):
        variables = variables.flat()
    names: dict[str, None] = {}
    for item in items_of(variables, "variables", "a list of names"):
        if not isinstance(item, str) and not _is_symbol(item):
            raise InputError(f"variables: expected a name or a symbol, found {describe(item)}")
        name = str(item)
        if not name.strip() or not name.isprintable():
            raise InputError(f"variables: the name {quote(name)} is blank or not printable")
        if name in names:
            raise InputError(f"variables: {quote(name)} is there twice")
        names[name] = None
    return list(names)


def _is_symbol(item: Any) -> bool:
    """sympy has a flag for it, and Sage has methods."""
    flag = getattr(item, "is_symbol", None) or getattr(item, "is_gen", False)
    return bool(flag() if callable(flag) else flag)


def _equations(equations: object, rows: int) -> list[int]:
    if equations is None:
        return []
    numbers = to_vector(list(equations) if isinstance(equations, Set) else equations, "equations")
    for number in numbers:
        if number.q != 1 or not 1 <= number <= rows:
            raise InputError(
                f"equations: there is no row {quote(str(number))}; the rows are 1 to {rows}"
            )
    return sorted({int(number.p) for number in numbers})


def objective_of(
    maximize: object, minimize: object, count: int, constant: fmpq | None = None
) -> Objective | None:
    if maximize is None and minimize is None:
        return None
    if maximize is not None and minimize is not None:
        raise InputError("give maximize or minimize, not both")
    sense = "minimize" if maximize is None else "maximize"
    c = to_vector(minimize if maximize is None else maximize, sense)
    if len(c) != count:
        raise InputError(
            f"{sense} has {counted(len(c), 'coefficient')} for {counted(count, 'variable')}"
        )
    return Objective("minimize" if maximize is None else "maximize", c, constant or fmpq(0))
