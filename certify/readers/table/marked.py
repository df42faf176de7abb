"""Lines that start like a comment and have the shape of a labelled row, such as "% fat,1,1,4"."""

import re

from certify.readers.source import Source
from certify.readers.table.cells import is_number
from certify.readers.table.columns import Columns
from certify.readers.table.layout import Layout, has_values
from certify.readers.table.records import Record
from certify.readers.table.separators import BLANKS


def apart_from_comments(records: list[Record], source: Source) -> tuple[list[Record], list[Record]]:
    """The records to lay out, and the marked ones that are left. If there is no other row, marked
    lines with a label and then numbers are the rows."""
    plain = [record for record in records if not record.marked]
    if any(map(has_values, plain)):
        return plain, [record for record in records if record.marked]
    for record in records:
        record.marked = record.marked and not _has_label_and_numbers(record)
    rows = [record for record in records if not record.marked and has_values(record)]
    if rows:
        source.warn(rows[0].line, "every row starts like a comment; that is read as its label")
    return [r for r in records if not r.marked], [r for r in records if r.marked]


def _has_label_and_numbers(record: Record) -> bool:
    label, *others = record.cells
    return re.search(r"\w", label) is not None and len(others) > 0 and all(map(is_number, others))


def admit_marked_rows(
    marked: list[Record], layout: Layout, columns: Columns, labels_start_with: str, source: Source
) -> None:
    """Such a line is a row if its label is in quotes. Otherwise it gets a warning, and is a row
    only if labels may start with its mark. A marked row of bare numbers is plainly a comment."""
    has_labels = 0 in columns.labels
    for record in marked:
        if not _has_shape_of_row(record, layout.width, columns.numbers, has_labels):
            continue
        is_quoted = record.opening == '"'
        may_be_label = has_labels and (is_quoted or record.cells[0][:1] in labels_start_with)
        if not may_be_label or len(record.cells) != layout.width:
            way_out = "put its label in quotes" if has_labels else "give --row-labels"
            fault = f"is left out as a comment; if it is a row, {way_out}"
            source.warn(record.line, f"{record.shown()} {fault}")
            continue
        layout.rows.append(record)
        if not is_quoted:
            source.warn(record.line, f"{record.shown()} is read as a row, and not as a comment")
    layout.rows.sort(key=lambda row: row.line)


def marks_of_labels(separator: str, row_labels: bool) -> str:
    """In a spreadsheet's file, % and * start a label more often than a comment."""
    if row_labels:
        return "#%/*"
    return "" if separator == BLANKS else "%*"


def _has_shape_of_row(record: Record, width: int, numbers: list[int], has_labels: bool) -> bool:
    """Blanks or separators in its label may push the numbers to the right. In a table that seems to
    have no labels, the other labels may be numbers."""
    cells = record.cells
    if not has_labels:
        is_word = re.search(r"[^\W\d]{2}", cells[0]) is not None
        return is_word and len(cells) == width > 1 and all(map(is_number, cells[1:]))
    for shift in {0, max(len(cells) - width, 0)}:
        if all(j + shift < len(cells) and is_number(cells[j + shift]) for j in numbers):
            return True
    return False
