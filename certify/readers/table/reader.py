"""A table of points or of inequalities, with or without a header, labels and senses.

Every line and cell is used, or is plainly a comment, or is named in a warning or an error.
"""

from msgspec.structs import replace

from certify.format.problem import Problem, Vector
from certify.readers.formats import MAP
from certify.readers.names import names_or_default, row_names
from certify.readers.source import Source
from certify.readers.table import doubts, marked, matlab
from certify.readers.table.cells import AT_LEAST, EQUAL
from certify.readers.table.columns import Columns, sort_columns
from certify.readers.table.entries import matrix_of, senses_of
from certify.readers.table.layout import Layout, lay_out
from certify.readers.table.meaning import problem_of
from certify.readers.table.printed import printed_matrix
from certify.readers.table.records import Record, split_records, within_limits
from certify.readers.table.separators import separator_of
from certify.readers.table.summary import summary, summary_of_map
from certify.readers.text import counted


def parse_table(text: str, source: Source, format: str, row_labels: bool) -> Problem:
    """`format` is one of formats.TABLES, or formats.MAP, whose rows are read like points. With
    `row_labels` the first column names the rows."""
    meaning = "points" if format == MAP else format
    records, separator = _records(text, source)
    records, comments = marked.apart_from_comments(records, source)
    layout = lay_out(matlab.as_one_matrix(records, source), source)
    columns = sort_columns(layout, meaning, row_labels, source)
    _check_size(layout, columns, meaning, source)
    marks = marked.marks_of_labels(separator, row_labels)
    marked.admit_marked_rows(comments, layout, columns, marks, source)

    senses = senses_of(layout, columns, meaning, source)
    matrix = matrix_of(layout, columns, separator, source)
    doubts.warn(doubts.Table(layout, columns, matrix, format, separator, comments, text), source)

    problem = _problem(matrix, senses, _variables(columns, meaning), meaning)
    if format != "points":
        problem = replace(problem, row_names=_row_names(layout, columns, row_labels))
    if format == MAP:
        problem.reading.notes.append(summary_of_map(source.name, problem))
    else:
        problem.reading.notes.append(summary(source.name, problem, layout, columns, meaning))
    return problem


def _records(text: str, source: Source) -> tuple[list[Record], str]:
    """The records, and what separates their cells. In brackets, a comma always does."""
    above, rows = printed_matrix(text, source) or (text, [])
    separator = separator_of(above)
    records = within_limits(split_records(above, separator, source), source)
    return records + rows, "," if rows else separator


def _check_size(layout: Layout, columns: Columns, meaning: str, source: Source) -> None:
    sides = 0 if meaning == "points" else 1
    if len(columns.numbers) <= sides:
        fault = f"a row needs at least {counted(sides + 1, 'number')}"
        raise source.error(layout.rows[0].line, fault)
    source.check_size(None, len(layout.rows), len(columns.numbers) - sides)


def _variables(columns: Columns, meaning: str) -> list[str]:
    positions = {"points": columns.numbers, "Ab": columns.numbers[:-1], "bA": columns.numbers[1:]}
    headings = [columns.heading(j) for j in positions[meaning]]
    return names_or_default(headings, len(positions[meaning]))


def _problem(
    matrix: list[Vector], senses: list[int] | None, variables: list[str], meaning: str
) -> Problem:
    if senses is None:
        return problem_of(matrix, meaning, variables)
    rows = [
        [-entry for entry in row] if sense == AT_LEAST else row
        for row, sense in zip(matrix, senses, strict=True)
    ]
    equations = [number for number, sense in enumerate(senses, 1) if sense == EQUAL]
    return replace(problem_of(rows, meaning, variables), equations=equations)


def _row_names(layout: Layout, columns: Columns, row_labels: bool) -> list[str]:
    """An index of whole numbers names the rows only if the user says so."""
    labels = layout.column(columns.labels[0]) if columns.labels else []
    if not row_labels and all(label.isdigit() for label in labels):
        return []
    return row_names(labels)
