"""The records of a table: its lines, split into cells. A quoted cell may hold line breaks."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass

from certify.format import limits
from certify.readers.source import Source
from certify.readers.table.comments import starts_like_comment, without_comment
from certify.readers.table.separators import BLANKS, is_decoration, without_frame
from certify.readers.text import numbered_lines, quote

MOST_CELLS = limits.MAX_VARIABLES + 100  # with a side, a label and empty columns
MOST_TITLES = 100
_NAMED_VECTOR = re.compile(
    r"\s*+(?P<label>[^\W\d]\w*+)(?>\s*+[:=]\s*+|\s++)"
    r"[\[(](?P<vector>[-+./0-9eE]++[,;\s][-+./0-9eE,;\s]++)[\])][,;]?"
)
_BAR_BETWEEN_NUMBERS = re.compile(r"(?<=[\s0-9.])\|(?=[-\s0-9])")


@dataclass(slots=True)
class Record:
    """`cells` are trimmed, and lack the empty ones at the end. `opening` and `closing` are the
    first and the last character of the line, and `marked` says that it starts like a comment."""

    line: int
    cells: list[str]
    opening: str = ""
    closing: str = ""
    marked: bool = False

    def shown(self) -> str:
        return quote(" ".join(self.cells))


def split_records(text: str, separator: str, source: Source) -> Iterator[Record]:
    lines = numbered_lines(text)
    for number, line in lines:
        if is_decoration(line):
            continue
        marked = starts_like_comment(line)
        content = line if marked else _content(number, line, separator, source)
        if '"' not in content or (marked and not line.lstrip().startswith('"')):
            cells = content.split(None if separator == BLANKS else separator, MOST_CELLS)
        else:
            cells = _quoted_cells(number, content, lines, separator, source)
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1].strip(separator):
            cells.pop()
        if cells:
            yield Record(number, cells, line[0], line[-1], marked)


def _content(number: int, line: str, separator: str, source: Source) -> str:
    """The line without its comment and its frame, the brackets in "A = (0, 1)", the bar in
    "1 0 | 4", and the semicolon that ends a row in MATLAB."""
    line = without_comment(number, line, separator.strip(BLANKS), source)
    line = without_frame(line)
    if named := _NAMED_VECTOR.fullmatch(line):
        line = named["label"] + separator + named["vector"]
    if separator == BLANKS and "|" in line:
        line = _BAR_BETWEEN_NUMBERS.sub(" ", line)
    return line if separator == ";" else line.rstrip(";")


def _quoted_cells(
    number: int, first: str, later: Iterator[tuple[int, str]], separator: str, source: Source
) -> list[str]:
    """One record as `csv` reads it, which takes `later` lines for as long as a quote is open."""

    def spaced(line: str) -> str:
        return " ".join(line.split()) if separator == BLANKS else line

    def lines() -> Iterator[str]:
        yield spaced(first) + "\n"
        yield from (spaced(line) + "\n" for _, line in later)
        raise source.error(number, "a quote opens here, and is never closed")

    try:
        cells = next(csv.reader(lines(), delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise source.error(number, f"the quotes cannot be read: {error}") from None
    for cell in cells:
        if "\n" in cell and re.search(rf"[{separator}] *+[-+.]?[0-9]", cell):
            source.warn(number, f"the quoted lines {quote(cell)} are one cell, but may be rows")
    return [cell.replace("\n", " ") for cell in cells]


def within_limits(records: Iterator[Record], source: Source) -> list[Record]:
    """All the records, unless they pass a limit. A comment with no digit cannot be a row, and is
    kept only while it could be the header."""
    kept: list[Record] = []
    entries = 0
    for record in records:
        if record.marked and len(kept) > MOST_TITLES and not _may_be_labelled_row(record):
            continue
        kept.append(record)
        entries += len(record.cells)
        if not record.marked:
            source.check_size(record.line, 0, len(record.cells) - 3)
        if len(kept) > 2 * limits.MAX_ROWS:
            raise source.error(record.line, f"past the limit of {limits.MAX_ROWS:,} rows")
        check_entries(entries, record.line, source)
    return kept


def check_entries(count: int, line: int, source: Source) -> None:
    """Beside its entries, each row may have a side, a label and a sense."""
    if count > limits.MAX_ENTRIES + 3 * limits.MAX_ROWS:
        raise source.error(line, f"past the limit of {limits.MAX_ENTRIES:,} entries")


def _may_be_labelled_row(record: Record) -> bool:
    return re.search("[0-9]", "".join(record.cells[1:])) is not None
