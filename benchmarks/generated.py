"""Variants of a linear program, in MPS: without an optimum, or in other units."""

from collections.abc import Iterator
from random import Random

from flint import fmpq
from msgspec.structs import replace

from certify.format.problem import Problem, SparseRows, Terms


def with_cut(problem: Problem, most: fmpq) -> Iterator[str]:
    """A minimisation with one more row, which keeps its objective at or below a value."""
    return _restated(problem, most, bounded=True)


def without_bounds(problem: Problem) -> Iterator[str]:
    """A minimisation whose variables are all free."""
    return _restated(problem, None, bounded=False)


def in_other_units(problem: Problem) -> Iterator[str]:
    """A minimisation in which a fifth of the variables are measured in units of 10^±12."""
    rng, width = Random(0), len(problem.variables)
    units = [fmpq(1)] * width
    for j in rng.sample(range(width), width // 5):
        units[j] = fmpq(10) ** rng.choice([-12, 12])
    terms = [[(j, x * units[j - 1]) for j, x in row] for row in problem.terms()]
    goal = problem.objective
    goal = goal and replace(goal, c=[x * unit for x, unit in zip(goal.c, units, strict=True)])
    scaled = replace(problem, A=SparseRows(width, terms), objective=goal)
    return _restated(scaled, None, bounded=True)


def _restated(problem: Problem, most: fmpq | None, bounded: bool) -> Iterator[str]:
    """The last rows of one variable each are written as bounds, and fractions as p/q."""
    if problem.objective is None:
        raise ValueError("there is no objective")
    cost: Terms = [(j, x) for j, x in enumerate(problem.objective.c, 1) if x]
    equations = set(problem.equations)
    rows = [
        ("E" if i in equations else "L", *row)
        for i, row in enumerate(zip(problem.terms(), problem.b, strict=True), 1)
    ]
    bounds: list[dict[str, fmpq]] = [{} for _ in problem.variables]
    while rows and " " in problem.row_names[len(rows) - 1] and len(rows[-1][1]) == 1:
        kind, ((j, sign),), side = rows.pop()
        if bounded:
            bounds[j - 1]["FX" if kind == "E" else "UP" if sign > 0 else "LO"] = side / sign
    if most is not None:
        rows.append(("L", cost, most))
    columns = [[f"cost {x}"] for x in problem.objective.c]
    for i, (_, terms, _) in enumerate(rows):
        for j, x in terms:
            columns[j - 1].append(f"r{i} {x}")
    yield from ("NAME restated", "ROWS", " N cost")
    yield from (f" {kind} r{i}" for i, (kind, _, _) in enumerate(rows))
    yield "COLUMNS"
    yield from (f" x{j} {entry}" for j, column in enumerate(columns) for entry in column)
    yield from ("RHS", *(f" rhs r{i} {side}" for i, (_, _, side) in enumerate(rows)), "BOUNDS")
    for j, own in enumerate(bounds):
        if not own.keys() & {"LO", "FX"}:
            yield f" {'MI' if own else 'FR'} bnd x{j}"
        yield from (f" {kind} bnd x{j} {value}" for kind, value in own.items())
    yield "ENDATA"
