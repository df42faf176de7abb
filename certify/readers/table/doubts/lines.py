"""Lines that may be no rows, or be split in the wrong places; and signs that rows are missing."""

import re

from certify.readers.table.columns import LABEL_HEADINGS
from certify.readers.table.doubts.table import Doubts, Table
from certify.readers.text import quote

_NO_ROW = re.compile(r"(grand )?total|sum|mean|average|obj(ective)?|m(ax|in)imi[sz]e", re.I)
_COMMAS_OF_TWO_KINDS = re.compile(r"[0-9],[0-9]++,? ++[-+]?[0-9]++,[0-9]")
_END_OF_THOUSANDS = re.compile(r"0[0-9]{2}(\.[0-9]++)?")
_STATED_SIZE = re.compile(r"(?P<rows>[0-9]{1,9})[×x](?P<columns>[0-9]{1,9}) ")
_LEFT_OUT = re.compile(r"[0-9] more (row|variable|column)")


def doubts(table: Table) -> Doubts:
    yield from _of_first_row(table)
    yield from _of_summaries(table)
    yield from _of_split_numbers(table)
    yield from _of_missing_rows(table)


def _of_first_row(table: Table) -> Doubts:
    """Without a header, the first row may be one: 0, 1, 2 from pandas, or a run of years."""
    rows, columns = table.layout.rows, table.columns
    is_in_brackets = not rows[0].opening
    if columns.header or is_in_brackets or len(rows) < 2:
        return
    cells = [rows[0].cells[j] for j in columns.numbers]
    start = int(cells[0]) if re.fullmatch("0|(19|20)[0-9]{2}", cells[0]) else None
    is_run = start is not None and cells == [str(start + k) for k in range(len(cells))]
    label = rows[0].cells[0]
    is_heading = 0 in columns.labels and LABEL_HEADINGS.fullmatch(label)
    if (is_run and len(cells) > 1) or (is_heading and label != rows[1].cells[0]):
        yield rows[0].line, "this line is read as a row, though it may number the columns"


def _of_summaries(table: Table) -> Doubts:
    """A total or an objective, by its label; or in any language, a last row that is a sum."""
    if not table.columns.labels:
        return
    rows, labels = table.layout.rows, table.layout.column(table.columns.labels[0])
    for row, label in zip(rows, labels, strict=True):
        if _NO_ROW.fullmatch(label):
            yield row.line, f"{quote(label)} is read as a row like the others"
    *others, last = table.matrix
    is_word = re.fullmatch(r"|\D{3,}", labels[-1]) and not _NO_ROW.fullmatch(labels[-1])
    if is_word and len(others) > 2 and any(last):
        sums = (sum(row[j] for row in others) for j in range(len(last)))
        if all(total == entry for total, entry in zip(sums, last, strict=True)):
            yield rows[-1].line, "this line is the sum of the others, and is read as a row too"


def _of_split_numbers(table: Table) -> Doubts:
    """In "0,5, 1,5" some commas may be decimal, and in "1 000" the blank may group thousands."""
    if table.separator == "," and (found := _COMMAS_OF_TWO_KINDS.search(table.text)):
        line = table.text.count("\n", 0, found.start()) + 1
        yield line, f"in {quote(found[0])} every comma is read as a separator"
    for row in table.layout.rows:
        for j in table.columns.numbers[1:]:
            cell = row.cells[j]
            if cell[0] == "0" and _END_OF_THOUSANDS.fullmatch(cell):
                before = quote(row.cells[j - 1])
                yield row.line, f"{before} and {quote(cell)} are read as two numbers"
                return


def _of_missing_rows(table: Table) -> Doubts:
    """Julia states a matrix's size above it, and R says in a comment what it did not print."""
    for title in table.layout.titles:
        stated = _STATED_SIZE.match(" ".join(title.cells[:2]) + " ")
        if stated and int(stated["rows"]) != len(table.matrix):
            size = f"{stated['rows']}×{stated['columns']}"
            yield (
                title.line,
                f"this line states the size {size}, but {len(table.matrix)} rows follow",
            )
    for comment in table.comments[-3:]:
        if _LEFT_OUT.search(" ".join(comment.cells)):
            yield comment.line, "this comment says that the table is not printed in full"
