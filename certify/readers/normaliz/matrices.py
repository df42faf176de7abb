"""The ways to write a matrix or a vector: plain, in brackets, sparse, transposed, or a unit."""

import re

from flint import fmpq

from certify.format.problem import Vector
from certify.readers.normaliz.scanner import Scanner
from certify.readers.numbers import looks_numeric
from certify.readers.text import counted, quote

_ZERO, _ONE = fmpq(0), fmpq(1)
_SPARSE_ENTRY = re.compile(r"(?P<first>[0-9]{1,9})(\.\.(?P<last>[0-9]{1,9}))?:(?P<value>.*)")


def unit_vector(position: int, length: int) -> Vector:
    vector = [_ZERO] * length
    vector[position] = _ONE
    return vector


def read_matrix(scanner: Scanner, type: str, columns: int | None) -> list[Vector]:
    """`columns` is None while amb_space is auto, which only a matrix in brackets can settle."""
    transposed = scanner.accept("transpose")
    if scanner.accept("["):
        rows = _rows_in_brackets(scanner)
        return _transpose(rows) if transposed else rows
    columns = _known(scanner, type, columns)
    if scanner.accept("unit_matrix"):
        return [unit_vector(j, columns) for j in range(columns)]
    count = scanner.count(f"the number of rows of {type}")
    scanner.source.check_size(scanner.line, count, max(columns - 2, 1))
    height, width = (columns, count) if transposed else (count, columns)
    if scanner.accept("sparse"):
        rows = [_sparse_row(scanner, width) for _ in range(height)]
    else:
        rows = _plain_rows(scanner, type, height, width)
    return _transpose(rows) if transposed else rows


def read_vector(scanner: Scanner, type: str, length: int | None) -> Vector:
    if scanner.accept("["):
        return _row_in_brackets(scanner)
    length = _known(scanner, type, length)
    if scanner.accept("sparse"):
        return _sparse_row(scanner, length)
    if not scanner.accept("unit_vector"):
        return _plain_rows(scanner, type, 1, length)[0]
    position = scanner.count("the number of the unit vector")
    if not 1 <= position <= length:
        raise scanner.error(f"there is no unit vector {position}; they are 1 to {length}")
    return unit_vector(position - 1, length)


def _known(scanner: Scanner, type: str, columns: int | None) -> int:
    if columns is None:
        raise scanner.error(f"with amb_space auto, {type} must be in brackets or come later")
    return columns


def _transpose(rows: list[Vector]) -> list[Vector]:
    return [list(column) for column in zip(*rows, strict=True)]


def _plain_rows(scanner: Scanner, type: str, height: int, width: int) -> list[Vector]:
    shape = f"{type} needs {counted(height, 'row')} of {counted(width, 'number')}"
    rows = []
    for _ in range(height):
        row = []
        for _ in range(width):
            if (word := scanner.peek())[:1].isalpha():
                raise scanner.error(f"{shape}, but {quote(word)} comes before their end")
            row.append(scanner.number())
        rows.append(row)
    if looks_numeric(word := scanner.peek()):
        raise scanner.error(f"{shape}, and {quote(word)} is one more")
    return rows


def _sparse_row(scanner: Scanner, width: int) -> Vector:
    """Entries such as 2:-1 or 3..5:1, up to a semicolon."""
    row = [_ZERO] * width
    while not scanner.accept(";"):
        word = scanner.take("the ; that ends a sparse row")
        entry = _SPARSE_ENTRY.fullmatch(word)
        if entry is None:
            raise scanner.error(
                f"expected a sparse entry such as 2:-1 or 3..5:1, not {quote(word)}"
            )
        first, last = int(entry["first"]), int(entry["last"] or entry["first"])
        if not 1 <= first <= last <= width:
            raise scanner.error(f"{quote(word)} names no columns among 1 to {width}")
        text = entry["value"]
        value = scanner.source.number(scanner.line, text) if text else scanner.number()
        row[first - 1 : last] = [value] * (last - first + 1)
    return row


def _rows_in_brackets(scanner: Scanner) -> list[Vector]:
    """After the opening bracket of the matrix."""
    rows: list[Vector] = []
    while (word := scanner.take("the ] that ends the matrix")) != "]":
        if word == "[":
            rows.append(_row_in_brackets(scanner))
            scanner.source.check_size(scanner.line, len(rows), max(len(rows[0]) - 2, 1))
            if len(rows[-1]) != len(rows[0]):
                size = counted(len(rows[-1]), "number")
                raise scanner.error(f"this row has {size}, but the first has {len(rows[0])}")
        elif word not in ",;":
            raise scanner.error(f"expected a row in brackets, not {quote(word)}")
    return rows


def _row_in_brackets(scanner: Scanner) -> Vector:
    """After its opening bracket."""
    row = []
    while (word := scanner.take("the ] that ends the row")) != "]":
        if word not in ",;":
            row.append(scanner.source.number(scanner.line, word))
            scanner.source.check_size(scanner.line, 0, len(row) - 2)
    return row
