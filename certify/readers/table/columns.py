"""Which columns of a table hold numbers, labels and senses."""

import re
from dataclasses import dataclass

from certify.readers.source import Source
from certify.readers.table.cells import is_number, is_sense, is_unreadable_number
from certify.readers.table.layout import Layout
from certify.readers.table.records import Record

LABEL_HEADINGS = re.compile(
    r"|#|id|idx|index|label|name|no\.?|nr\.?|row|point|vertex|constraint|unnamed: 0", re.IGNORECASE
)


@dataclass
class Columns:
    """Positions from 0. `declared` says that the user or the header made the first column labels.
    `headings` has one for each column, or without a `header` none."""

    numbers: list[int]
    labels: list[int]
    senses: list[int]
    declared: bool
    header: Record | None
    headings: list[str]

    def heading(self, j: int) -> str:
        return self.headings[j] if self.headings else ""


def sort_columns(layout: Layout, meaning: str, row_labels: bool, source: Source) -> Columns:
    numbers, labels, senses = [], [], []
    declared = row_labels or _is_headed_as_labels(layout, source)
    for j in range(layout.width):
        if j == 0 and declared:
            labels.append(j)
        elif any(is_number(row.cells[j]) for row in layout.rows):
            numbers.append(j)
        elif _are_senses(layout.column(j), meaning):
            senses.append(j)
        elif _are_labels(layout.column(j), is_first=j == 0):
            labels.append(j)
        else:
            numbers.append(j)  # whose first cell will be refused
    return Columns(numbers, labels, senses, declared, *_header(layout, labels))


def _are_senses(cells: list[str], meaning: str) -> bool:
    """Most of them are enough, so that a slip is refused. Single letters may be labels too."""
    senses = [cell for cell in cells if is_sense(cell)]
    if all(len(cell) == 1 and cell.isalpha() for cell in senses):
        return meaning != "points" and len(senses) == len(cells)
    return 2 * len(senses) > len(cells) or len(senses) == sum(map(bool, cells))


def _are_labels(cells: list[str], is_first: bool) -> bool:
    """Of a column without a number. Past the first, signs such as + or & make no label."""
    texts = (cell for cell in cells if cell and not is_unreadable_number(cell))
    return any(is_first or re.search(r"\w", cell) for cell in texts)


def _is_headed_as_labels(layout: Layout, source: Source) -> bool:
    """Whether a header says that the first column names the rows, even with numbers.

    It says so by a heading such as "id" or an empty one, or as R and pandas do by lacking one.
    """
    whole = [header for header in layout.headers if len(header.cells) == layout.width]
    if whole:
        return layout.width > 1 and any(LABEL_HEADINGS.fullmatch(h.cells[0]) for h in whole)
    column = layout.column(0)
    if not layout.headers or not all(cell.isdecimal() for cell in column):
        return False
    if len(set(column)) < len(column) or not is_number(layout.rows[0].cells[-1]):
        return False
    header = layout.headers[-1]
    is_index = layout.width > 2 and counts(column)
    if not is_index or not (header.opening.isspace() or layout.rows[0].opening == '"'):
        reading = "labels" if is_index else "numbers; --row-labels makes it labels"
        fault = "if this is the header, it lacks a heading"
        source.warn(header.line, f"{fault}. The first column is read as {reading}")
    return is_index


def counts(cells: list[str]) -> bool:
    """Whether the cells are 0, 1, 2, … or 1, 2, 3, …"""
    start = int(cells[0] == "1")
    return all(cell == str(number) for number, cell in enumerate(cells, start))


def _header(layout: Layout, labels: list[int]) -> tuple[Record | None, list[str]]:
    """The last title with a cell for each column, or else with none for the labels."""
    for header in reversed(layout.headers):
        if len(header.cells) == layout.width:
            return header, header.cells
    for header in reversed(layout.headers):
        if 0 in labels:
            return header, ["", *header.cells]
        if layout.width - 1 in labels:
            return header, [*header.cells, ""]
    return None, []
