"""Which records of a table are its titles, its header and its rows."""

import re
from collections import Counter
from dataclasses import dataclass

from certify.readers.numbers import looks_numeric
from certify.readers.source import Source
from certify.readers.table.cells import is_number, is_unreadable_number, is_value
from certify.readers.table.records import MOST_TITLES, Record
from certify.readers.text import counted

# What an interpreter prints above a matrix: "A =", "3×2 Matrix{Int64}:", or its prompt.
_BANNER = re.compile(r"\w+ ?=|[0-9]+([×x][0-9]+|-element) [A-Za-z].*|(julia>|>>>?) .*|Out\[\d+\]:")
_ENDS_IN_NUMBERS = re.compile(r"[0-9][\s,;]++[-+.]?[0-9][0-9./]*+$")
_INDEX_HEADINGS = ("", "id", "index", "name", "label", "unnamed: 0")
_SAMPLE = 50


@dataclass
class Layout:
    """All `rows` have the same length. `headers` are the titles that have a cell for each column,
    or for all but one. `margin` counts the empty columns that were cut off on the left."""

    titles: list[Record]
    headers: list[Record]
    sizes: Record | None
    rows: list[Record]
    margin: int

    @property
    def width(self) -> int:
        return len(self.rows[0].cells)

    def column_name(self, j: int) -> str:
        """As the file counts it."""
        return f"column {self.margin + j + 1}"

    def column(self, j: int) -> list[str]:
        return [row.cells[j] for row in self.rows]


def has_values(record: Record) -> bool:
    return any(map(is_value, record.cells)) and not _is_banner(record)


def lay_out(records: list[Record], source: Source) -> Layout:
    margin = _cut_margin(records)
    model = _typical_row(records, source)
    start = _first_row(records, model, source)
    titles, rows = records[:start], records[start:]
    if rows[1:] and _numbers_the_columns(rows[0], rows[1:], titles):
        numbering = [rows.pop(0)]
    else:
        numbering = []
    _refuse_options(rows, source)
    sizes = _take_sizes(rows, len(model.cells), source)
    _pad(rows, len(model.cells), source)
    width = len(rows[0].cells)
    headers = _headers(titles, width, source) + _fitting(numbering, width)
    return Layout(titles + numbering, headers, sizes, rows, margin)


def _is_banner(record: Record) -> bool:
    return len(record.cells) < 50 and _BANNER.fullmatch(" ".join(record.cells)) is not None


def _cut_margin(records: list[Record]) -> int:
    """Drop the empty columns to the left of all rows. A title may reach into them."""
    if not records or records[-1].cells[0]:
        return 0
    rows = [record for record in records if sum(map(is_number, record.cells)) > 1] + records[-5:]
    rows = [row for row in rows if has_values(row)] or records
    margin = min(next(j for j, cell in enumerate(row.cells) if cell) for row in rows)
    for record in records:
        if not any(record.cells[:margin]):
            record.cells = record.cells[margin:]
    return margin


def _shape(record: Record) -> tuple[int, int]:
    return len(record.cells), sum(map(is_value, record.cells))


def _typical_row(records: list[Record], source: Source) -> Record:
    """Among the last records with numbers, the last one that has the commonest shape."""
    sample = [record for record in reversed(records[-_SAMPLE:]) if has_values(record)]
    if not sample:
        raise source.error(None, "there is no row of numbers")
    counts = Counter(map(_shape, sample))
    return max(sample, key=lambda record: counts[_shape(record)])


def _first_row(records: list[Record], model: Record, source: Source) -> int:
    """The place of the first record that is a row, be it a faulty one, and not a title."""
    width, numbers = _shape(model)
    for place, record in enumerate(records[:MOST_TITLES]):
        cells, values = _shape(record)
        like_model = 2 * values >= numbers and cells - values <= width - numbers + 1
        has_number = any(is_number(cell) or is_unreadable_number(cell) for cell in record.cells)
        if (values == cells or (like_model and has_number)) and not _is_banner(record):
            return place
    raise source.error(None, f"there is no row of numbers in the first {MOST_TITLES} lines")


def _numbers_the_columns(first: Record, rows: list[Record], titles: list[Record]) -> bool:
    """Whether the first record is the header 0, 1, 2, … that pandas puts beside an index."""
    width = len(rows[0].cells)
    index = [row.cells[0] for row in rows]
    if any(len(title.cells) == width for title in titles):
        return False
    if width == 2 and len(set(index)) < len(index):  # ",0" is a row with an empty cell
        return False
    numbers = list(map(str, range(width - 1)))
    if first.cells == numbers:
        return first.opening.isspace()
    return first.cells[1:] == numbers and first.cells[0].lower() in _INDEX_HEADINGS


def _refuse_options(rows: list[Record], source: Source) -> None:
    """LattE ends its matrix with them, and they would pass for labelled rows."""
    for row in rows[-2:]:
        if row.cells[0] in ("linearity", "nonnegative") and is_number(rows[0].cells[0]):
            fault = f"a table has no option {row.cells[0]}; write it as an .ine file"
            raise source.error(row.line, fault)


def _take_sizes(rows: list[Record], width: int, source: Source) -> Record | None:
    """Remove a first line with the numbers of rows and columns, as 4ti2 and LattE write it."""
    if rows[0].cells != [str(len(rows) - 1), str(width)]:
        return None
    if width == 2:
        source.warn(rows[0].line, "this line is read as a row, though it may give the table's size")
        return None
    return rows.pop(0)


def _pad(rows: list[Record], typical: int, source: Source) -> None:
    """Give all rows one length. They may differ only by text at their ends, such as notes."""
    model = next((row for row in rows if len(row.cells) == typical), rows[0])
    for row in rows:
        short, long = sorted((row.cells, model.cells), key=len)
        if any(map(is_value, long[len(short) :])):
            raise source.error(
                row.line,
                f"this row has {counted(len(row.cells), 'cell')}, but line {model.line} has "
                f"{len(model.cells)}: {row.shown()}",
            )
    width = max(len(row.cells) for row in rows)
    source.check_size(None, len(rows), max(width - 3, 0))
    for row in rows:
        row.cells += [""] * (width - len(row.cells))


def _fitting(titles: list[Record], width: int) -> list[Record]:
    return [title for title in titles if len(title.cells) in (width, width - 1)]


def _headers(titles: list[Record], width: int, source: Source) -> list[Record]:
    """The titles that fit the columns. Any that may be something else gets a warning."""
    titles = [title for title in titles if not _is_banner(title)]
    for title in titles:
        if any(map(looks_numeric, title.cells)) or _ENDS_IN_NUMBERS.search(title.cells[-1][-200:]):
            source.warn(title.line, f"{title.shown()} is mostly text, and is not read as a row")
    headers = _fitting(titles, width)
    for title in titles[-1:]:
        count = len(title.cells)
        if not headers and count > width and not any(" " in cell for cell in title.cells):
            source.warn(
                title.line, f"if this is the header, it has {count} cells for {width} columns"
            )
    return headers
