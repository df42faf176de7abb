"""The exact values in a table's columns of numbers, and the senses of its rows."""

import re
from collections.abc import Iterator

from certify.format.errors import InputError
from certify.format.problem import Vector
from certify.readers.numbers import looks_numeric
from certify.readers.source import Source
from certify.readers.table.cells import SENSES, is_number, is_sense
from certify.readers.table.columns import Columns
from certify.readers.table.layout import Layout
from certify.readers.table.separators import BLANKS
from certify.readers.text import quote

_GROUPED = r"[-+]?[1-9][0-9]{0,2}[%s][0-9]{3}"  # a decimal, or a thousand times as much
_ELLIPSES = ("...", "..", "…", "⋮", "⋱")


def matrix_of(layout: Layout, columns: Columns, separator: str, source: Source) -> list[Vector]:
    mark = "," if _has_decimal_commas(layout, columns, separator, source) else "."
    matrix = []
    for row in layout.rows:
        vector = []
        for j in columns.numbers:
            word = row.cells[j].replace(mark, ".").replace("//", "/")
            try:
                vector.append(source.number(row.line, word))
            except InputError as error:
                raise _explained(error, row.line, row.cells[j], j, layout, source) from None
        matrix.append(vector)
    return matrix


def _explained(
    error: InputError, line: int, cell: str, j: int, layout: Layout, source: Source
) -> InputError:
    """The error for a cell that is no number, with the likely way out."""
    if not cell:
        return source.error(line, f"the cell in {layout.column_name(j)} is empty; write 0 for zero")
    if cell in _ELLIPSES:
        return source.error(line, f"{quote(cell)} leaves numbers out; print the matrix in full")
    if j == 0 and layout.width > 1 and not is_number(cell):
        if line == layout.rows[0].line and is_number(layout.rows[-1].cells[0]):
            return InputError(f"{error}. Start a title with #, or for labels give --row-labels")
        return InputError(f"{error}. If the first column names the rows, give --row-labels")
    return error


def _has_decimal_commas(layout: Layout, columns: Columns, separator: str, source: Source) -> bool:
    """Whether commas in cells are decimal ones. It is an error if they may group thousands."""

    def holding(mark: str) -> Iterator[tuple[int, str]]:
        for row in layout.rows:
            for j in columns.numbers:
                if mark in row.cells[j] and looks_numeric(row.cells[j]):
                    yield row.line, row.cells[j]

    def all_grouped(mark: str) -> bool:
        return all(re.fullmatch(_GROUPED % mark, cell) for _, cell in holding(mark))

    comma, point = next(holding(","), None), next(holding("."), None)
    if comma is None:
        if point and separator == ";" and all_grouped("."):
            source.warn(point[0], f"{quote(point[1])} is read as a decimal, not as thousands")
        return False
    for line, cell in holding(","):
        if not re.fullmatch(r"[^,.]*+,[0-9][^,.]*+", cell):
            source.number(line, cell)  # for its error
    if point:
        raise source.error(
            comma[0], f"{quote(comma[1])} has a comma, but line {point[0]} has a decimal point"
        )
    if separator != ";" and all_grouped(","):
        raise source.error(
            comma[0],
            f"{quote(comma[1])} may have a decimal comma or a thousands separator; "
            "write decimals with a point, as in 1234.5",
        )
    if separator == BLANKS or (separator == ";" and len(layout.rows) == 1 and not columns.header):
        source.warn(comma[0], f"{quote(comma[1])} is read as one number with a decimal comma")
    return True


def senses_of(layout: Layout, columns: Columns, meaning: str, source: Source) -> list[int] | None:
    """AT_MOST, EQUAL or AT_LEAST for each row, if a column says how a·x compares with b."""
    if not columns.senses:
        return None
    j, first = columns.senses[-1], layout.rows[0]
    which = f"{layout.column_name(j)}, with {quote(first.cells[j])},"
    if meaning != "Ab":
        raise source.error(first.line, f"{which} gives senses, which go with --format Ab only")
    if len(columns.senses) > 1:
        raise source.error(first.line, f"{which} is a second column of senses")
    numbers_after = sum(k > j for k in columns.numbers)
    if numbers_after not in (0, 1, len(columns.numbers)):
        raise source.error(first.line, f"{which} gives senses, and must stand just before b")
    return [_sense(row.line, row.cells[j], source) for row in layout.rows]


def _sense(line: int, cell: str, source: Source) -> int:
    if cell.lower() not in SENSES:
        fault = "is strict, which is not supported" if is_sense(cell) else "is no sense"
        raise source.error(line, f"{quote(cell)} {fault}; write <=, >= or =")
    return SENSES[cell.lower()]
