"""The line of a report that says how a table was read."""

from certify.format import numbers
from certify.format.numbers import counted
from certify.format.problem import Problem
from certify.readers.table.columns import Columns
from certify.readers.table.layout import Layout
from certify.readers.text import printable

_ROWS = {"Ab": "a·x ≤ b", "bA": "b + a·x ≥ 0"}


def summary(name: str, problem: Problem, layout: Layout, columns: Columns, meaning: str) -> str:
    if meaning == "points":
        rows = numbers.counted(len(problem.points), "point")
    else:
        form = "that compare a·x with b" if columns.senses else _ROWS[meaning]
        rows = f"{numbers.counted(len(problem.b), 'row')} {form}"
    variables = numbers.counted(len(problem.variables), "variable")
    names = numbers.first_names([printable(name, 30) for name in problem.variables], most=6)
    parts = [f"{name} is read as a table of {rows} in {variables} ({names})"]
    parts += _columns(layout, columns) + _lines(layout, columns)
    return "; ".join(parts) + "."


def _columns(layout: Layout, columns: Columns) -> list[str]:
    def named(positions: list[int]) -> str:
        return numbers.named("column", [layout.margin + j + 1 for j in positions])

    parts = [f"labels in {named(columns.labels)}" if columns.labels else "no column of labels"]
    if columns.senses:
        parts.append(f"senses in {named(columns.senses)}")
    return parts


def _lines(layout: Layout, columns: Columns) -> list[str]:
    parts = []
    if columns.header is not None:
        parts.append(f"the header in line {columns.header.line}")
    if titles := [title.line for title in layout.titles if title is not columns.header]:
        parts.append(f"a title in {numbers.named('line', titles)}")
    if layout.sizes is not None:
        parts.append(f"its size in line {layout.sizes.line}")
    return parts


def summary_of_map(name: str, table: Problem) -> str:
    rows, coefficients = len(table.points), len(table.variables) - 1
    return (
        f"{name} is read as a map of {counted(rows, 'row')}, each with a constant and then "
        f"{counted(coefficients, 'coefficient')}."
    )
