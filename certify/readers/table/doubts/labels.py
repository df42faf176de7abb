"""Numbers that may be labels, and labels that may be more than names."""

import re

from certify.readers.formats import MAP
from certify.readers.numbers import plain_minus
from certify.readers.table.cells import is_number
from certify.readers.table.columns import LABEL_HEADINGS, counts
from certify.readers.table.doubts.headings import SENSE_HEADINGS
from certify.readers.table.doubts.table import Doubts, Table
from certify.readers.text import quote

_VARIABLE = re.compile(r"[a-z]_?[0-9]+|[a-ht-z]|rhs", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"[0-9]{1,15}(\.[0-9]{0,30}([eE]\+?[0-9]{1,2})?)?")
_MANGLED_NUMBERS = (
    r"[-+]?[0-9][0-9.,/]*+\s*+[^\W\d]\S*+",  # with a unit
    r"[0-9]{1,2}[-. ]++[^\W\d]{3}",  # a fraction that a spreadsheet made a date
    r"\([0-9.]++(,\s?[0-9]++)?\)",  # a negative amount, or a position in a sparse matrix
)
_MANGLED = re.compile("|".join(_MANGLED_NUMBERS))
_ENDS_IN_NUMBER = re.compile(r"(?P<text>.*[\s:=])(?P<number>[-+]?[0-9.,/]++)")


def doubts(table: Table) -> Doubts:
    line, columns = table.layout.rows[0].line, table.columns
    # One column too many would be an error in a map, whose width is known.
    if table.meaning != MAP and (fault := _of_first_numbers(table)):
        yield line, fault
    for j in columns.labels:
        cells = [cell for cell in table.layout.column(j) if cell]
        if cells and not _are_plainly_names(cells, j, table):
            which = f"{table.layout.column_name(j)}, with {quote(cells[0])},"
            yield line, f"{which} is read as labels, which change nothing"
    if 0 in columns.senses:
        cells = table.layout.column(0)
        if len(set(cells)) == len(cells) and all(len(cell) == 1 for cell in cells):
            yield line, "the first column is read as senses, though it may be labels"


def _of_first_numbers(table: Table) -> str | None:
    """The first column of numbers may name the rows, or be the 1 that cdd puts before a point."""
    j, width = table.columns.numbers[0], len(table.columns.numbers)
    column = table.layout.column(j)
    if j == 0 and all(row.opening == '"' != row.closing for row in table.layout.rows) and width > 1:
        return "the first column is in quotes, but is read as data; for labels give --row-labels"
    if len(column) < 3:
        return None
    if width > 2 and not _are_headed_as_variables(table) and _are_row_numbers(column):
        if j == 0:
            return "the first column counts the rows, but is read as data; give --row-labels"
        if len(column) > 3 or counts(column):  # beside labels, it takes more to be no accident
            return f"{table.layout.column_name(j)} counts the rows, but is read as data"
    if table.meaning == "points" and width > 1 and set(column) == {"1"}:
        return "every row starts with 1, as in cdd; it is read as a coordinate"
    return None


def _are_headed_as_variables(table: Table) -> bool:
    """As by x, y, z. R heads a stray index X, beside x and y."""
    headings = [table.columns.heading(j) for j in table.columns.numbers]
    is_one_case = headings[0].islower() == headings[1].islower()
    return is_one_case and all(map(_VARIABLE.fullmatch, headings))


def _are_row_numbers(cells: list[str]) -> bool:
    """Whether they are different whole numbers, in any order, with at most a few gaps."""
    numbers = set()
    for cell in cells:
        if not _WHOLE_NUMBER.fullmatch(cell) or not float(cell).is_integer():
            return False
        numbers.add(int(float(cell)))
    count = len(cells)
    return len(numbers) == count and max(numbers) - min(numbers) < count + count // 4


def _are_plainly_names(cells: list[str], j: int, table: Table) -> bool:
    """Other text may say something about its row, such as which way an inequality goes."""
    columns, heading = table.columns, table.columns.heading(j)
    if j != columns.labels[0] or SENSE_HEADINGS.fullmatch(heading):
        return False
    if heading and LABEL_HEADINGS.fullmatch(heading):
        return True
    if _hold_a_first_entry(cells) and columns.header is None:
        return False
    if columns.declared:
        may_be_b = table.meaning == "bA" and columns.header is not None and not heading
        return not (may_be_b and all(map(is_number, cells)) and not _are_row_numbers(cells))
    if j > 0 and (table.meaning != "points" or len(cells) < len(table.layout.rows)):
        return False
    return len(set(cells)) == len(cells) and not _are_mangled_numbers(cells)


def _hold_a_first_entry(cells: list[str]) -> bool:
    """As in "v1: 7, 3, 1". In "Point 1", "Point 2" the numbers belong to the labels."""
    matches = [_ENDS_IN_NUMBER.fullmatch(plain_minus(cell[-200:])) for cell in cells]
    parts = [match.groups() for match in matches if match is not None]
    if len(parts) < len(cells):
        return False
    texts, numbers = zip(*parts, strict=True)
    return len(set(texts)) > 1 or not _are_row_numbers(list(numbers))


def _are_mangled_numbers(cells: list[str]) -> bool:
    if counts([cell.strip("()") for cell in cells]):
        return False
    return all(_MANGLED.fullmatch(plain_minus(cell[:200])) for cell in cells)
