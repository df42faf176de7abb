"""A table as it was read."""

from collections.abc import Iterator
from typing import NamedTuple

from certify.format.problem import Vector
from certify.readers.table.columns import Columns
from certify.readers.table.layout import Layout
from certify.readers.table.records import Record

Doubts = Iterator[tuple[int, str]]  # each one's line, and its sentence


class Table(NamedTuple):
    layout: Layout
    columns: Columns
    matrix: list[Vector]
    meaning: str
    separator: str
    comments: list[Record]
    text: str
