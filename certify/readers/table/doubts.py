"""Warnings for a table that is read as it stands, but looks as if something else was meant."""

import re

from certify.readers.numbers import plain_minus
from certify.readers.source import Source
from certify.readers.table.columns import LABEL_HEADINGS, Columns
from certify.readers.table.layout import Layout
from certify.readers.table.records import Record
from certify.readers.text import quote

_VARIABLE = re.compile(r"[a-z]_?[0-9]+|[abt-z]|rhs", re.IGNORECASE)
_SENSE_HEADINGS = re.compile(r"sense|sign|type|rel(ation)?|op(erator)?|dir(ection)?", re.IGNORECASE)
_NO_CONSTRAINT = re.compile(r"total|sum|mean|average|obj(ective)?|m(ax|in)imi[sz]e", re.IGNORECASE)
# Labels that may be numbers: with a unit, after a word, or a position in a sparse matrix.
_NUMERIC_LABEL = re.compile(
    r"[-+]?[0-9][0-9.,/]*+\s*+[^\W\d]\S*+|.*\s[-+]?[0-9]*[.,/][0-9]+|\([0-9]+,\s?[0-9]+\)"
)
_COMMAS_OF_TWO_KINDS = re.compile(r"[0-9],[0-9]++,? ++[-+]?[0-9]++,[0-9]")


def warn_of_doubts(layout: Layout, columns: Columns, meaning: str, source: Source) -> None:
    _of_first_column(layout, columns, meaning, source)
    _of_first_row(layout, columns, source)
    _of_labels(layout, columns, meaning, source)
    _of_headings(columns, meaning, source)
    _of_thousands(layout, columns, source)


def _of_first_column(layout: Layout, columns: Columns, meaning: str, source: Source) -> None:
    """The first column of numbers may number the rows, or be the 1 that cdd puts before a point."""
    j, line = columns.numbers[0], layout.rows[0].line
    column = layout.column(j)
    if len(column) < 3:
        return
    may_be_labels = len(columns.numbers) > 2 and not _VARIABLE.fullmatch(columns.heading(j))
    if may_be_labels and _are_row_numbers(column):
        if j == 0:
            fault = "the first column counts the rows, but is read as data; give --row-labels"
        else:
            fault = f"column {layout.margin + j + 1} counts the rows, but is read as data"
        source.warn(line, fault)
    elif meaning == "points" and len(columns.numbers) > 1 and set(column) == {"1"}:
        source.warn(line, "every row starts with 1, as in cdd; it is read as a coordinate")


def _are_row_numbers(cells: list[str]) -> bool:
    """Whether they are different whole numbers, in any order, with at most a few gaps."""
    numbers = set()
    for cell in cells:
        whole = re.fullmatch(r"[0-9]{1,18}(\.[0-9]{0,30}([eE]\+?[0-9]{1,2})?)?", cell)
        if whole is None or not float(cell).is_integer():
            return False
        numbers.add(int(float(cell)))
    count = len(cells)
    return len(numbers) == count and max(numbers) - min(numbers) < count + count // 4


def _of_first_row(layout: Layout, columns: Columns, source: Source) -> None:
    """Without a header, the first row may be one: 0, 1, 2 from pandas, or a run of years."""
    first = layout.rows[0]
    cells = [first.cells[j] for j in columns.numbers]
    if columns.header or not first.opening or len(layout.rows) < 2:
        return
    label = first.cells[0] if 0 in columns.labels else None
    is_headed = label is not None and LABEL_HEADINGS.fullmatch(label)
    start = int(cells[0]) if re.fullmatch("0|(19|20)[0-9]{2}", cells[0]) else None
    is_run = start is not None and cells == [str(start + k) for k in range(len(cells))]
    if (is_run and len(cells) > 1) or (is_headed and label != layout.rows[1].cells[0]):
        source.warn(first.line, "this line is read as a row, though it may number the columns")


def _of_labels(layout: Layout, columns: Columns, meaning: str, source: Source) -> None:
    line = layout.rows[0].line
    for j in columns.labels:
        cells = [cell for cell in layout.column(j) if cell]
        if cells and not _are_plainly_names(cells, j, layout, columns, meaning):
            which = f"column {layout.margin + j + 1}, with {quote(cells[0])},"
            source.warn(line, f"{which} is read as labels, which change nothing")
    for j in columns.senses:
        cells = layout.column(j)
        if j == 0 and len(set(cells)) == len(cells) and all(len(cell) == 1 for cell in cells):
            source.warn(line, "the first column is read as senses, though it may be labels")
    for row in layout.rows if columns.labels else ():
        if _NO_CONSTRAINT.fullmatch(label := row.cells[columns.labels[0]]):
            source.warn(row.line, f"{quote(label)} is read as a row like the others")


def _are_plainly_names(
    cells: list[str], j: int, layout: Layout, columns: Columns, meaning: str
) -> bool:
    """Other text may say something about its row, such as which way an inequality goes."""
    heading = columns.heading(j)
    if j != columns.labels[0] or _SENSE_HEADINGS.fullmatch(heading):
        return False
    if columns.declared or (heading and LABEL_HEADINGS.fullmatch(heading)):
        return True
    if j > 0 and (meaning != "points" or len(cells) < len(layout.rows)):
        return False
    are_numeric = all(_NUMERIC_LABEL.fullmatch(plain_minus(cell[:200])) for cell in cells)
    return len(set(cells)) == len(cells) and not are_numeric


def _of_headings(columns: Columns, meaning: str, source: Source) -> None:
    if columns.header is None:
        return
    line, headings = columns.header.line, [columns.heading(j) for j in columns.numbers]
    for heading in filter(None, headings):
        says_sense = meaning != "points" and _SENSE_HEADINGS.fullmatch(heading)
        if says_sense or LABEL_HEADINGS.fullmatch(heading):
            source.warn(line, f"the column {quote(heading)} is read as numbers, like the others")
    if meaning != "points":
        side = headings.pop(-1 if meaning == "Ab" else 0)
        others = [heading for heading in headings if heading.lower() in ("b", "rhs")]
        if others and side.lower() not in ("b", "rhs") and "a" not in map(str.lower, headings):
            source.warn(
                line, f"--format {meaning} takes {quote(side)} as b, not {quote(others[0])}"
            )


def _of_thousands(layout: Layout, columns: Columns, source: Source) -> None:
    """A cell such as 000 or 050 is the end of a number whose thousands were set apart."""
    for row in layout.rows:
        for j in columns.numbers[1:]:
            cell = row.cells[j]
            if cell[0] == "0" and re.fullmatch(r"0[0-9]{2}(\.[0-9]++)?", cell):
                before = quote(row.cells[j - 1])
                source.warn(row.line, f"{before} and {quote(cell)} are read as two numbers")
                return


def warn_of_commas(text: str, source: Source) -> None:
    """For a table whose cells are split at commas, where some may be decimal: 0,5, 1,5."""
    if found := _COMMAS_OF_TWO_KINDS.search(text):
        line = text.count("\n", 0, found.start()) + 1
        source.warn(line, f"in {quote(found[0])} every comma is read as a separator")


def warn_of_commented_header(
    marked: list[Record], layout: Layout, columns: Columns, source: Source
) -> None:
    """numpy writes its header as a comment, which may say that the first column is labels."""
    above = [record for record in marked if record.line < layout.rows[0].line]
    if columns.header or 0 in columns.labels or not above:
        return
    first, *others = above[-1].cells
    headings = [cell for cell in (first.lstrip("#%/* "), *others) if cell]
    if len(headings) == layout.width > 1 and LABEL_HEADINGS.fullmatch(headings[0]):
        fault = f"the column under {quote(headings[0])} is read as data; give --row-labels"
        source.warn(above[-1].line, fault)
