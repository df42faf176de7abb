"""How MATLAB and Octave display a matrix: with a common factor, and in blocks of columns."""

import re

from certify.readers.source import Source
from certify.readers.table.cells import is_number
from certify.readers.table.records import Record

_FACTOR = re.compile(r"1\.0*+(?P<exponent>e[-+][0-9]{1,3}) \*")
_BLOCK = re.compile(r"Columns? [0-9]{1,9}( (through|and) [0-9]{1,9})?:?")


def as_one_matrix(records: list[Record], source: Source) -> list[Record]:
    return _joined(_scaled(records, source), source)


def _match(pattern: re.Pattern[str], record: Record) -> re.Match[str] | None:
    return pattern.fullmatch(" ".join(record.cells)) if len(record.cells) <= 4 else None


def _scaled(records: list[Record], source: Source) -> list[Record]:
    """The line "1.0e+03 *" multiplies all the numbers below it."""
    for place, record in enumerate(records[:3]):
        if record.cells[:3] == ["Common", "scale", "factor"]:
            raise source.error(record.line, "Octave's factor is not applied; save it with csvwrite")
        if factor := _match(_FACTOR, record):
            source.warn(record.line, "this factor is applied; MATLAB rounds what it displays")
            for row in records[place + 1 :]:
                if all(map(is_number, row.cells)):
                    row.cells = [cell + factor["exponent"] for cell in row.cells]
            return records[:place] + records[place + 1 :]
    return records


def _joined(records: list[Record], source: Source) -> list[Record]:
    """The blocks under "Columns 1 through 8" and "Columns 9 through 12" stand side by side."""
    headings = [k for k, record in enumerate(records) if record.cells[0] in ("Column", "Columns")]
    headings = [k for k in headings if _match(_BLOCK, records[k])]
    if not headings:
        return records
    rows: list[Record] = []
    for start, end in zip(headings, [*headings[1:], len(records)], strict=True):
        heading, block = records[start], records[start + 1 : end]
        _check_block(heading, block, rows, source)
        rows = rows or [Record(row.line, []) for row in block]
        for row, part in zip(rows, block, strict=True):
            row.cells += part.cells
    return records[: headings[0]] + rows


def _check_block(heading: Record, block: list[Record], rows: list[Record], source: Source) -> None:
    """`rows` has the blocks so far."""
    numbers = [int(word) for word in re.findall("[0-9]+", " ".join(heading.cells))]
    first, last = numbers[0], numbers[-1]
    follows = first == (len(rows[0].cells) + 1 if rows else 1)
    as_high = len(block) > 0 and len(rows) in (0, len(block))
    as_wide = all(len(row.cells) == last - first + 1 for row in block)
    if not (follows and as_high and as_wide):
        raise source.error(heading.line, f"the block {heading.shown()} does not fit the matrix")
