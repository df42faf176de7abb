"""Warnings for a table that is read as it stands, but looks as if something else was meant."""

from certify.readers.source import Source
from certify.readers.table.doubts import headings, labels, lines
from certify.readers.table.doubts.table import Table

__all__ = ["Table", "warn"]


def warn(table: Table, source: Source) -> None:
    for subject in labels, headings, lines:
        for line, message in subject.doubts(table):
            source.warn(line, message)
