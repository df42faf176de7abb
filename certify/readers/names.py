"""Names for the variables and the rows, from the labels that a file has for them."""

from collections.abc import Sequence

from certify.readers.shape import default_names
from certify.readers.text import printable


def names_or_default(labels: Sequence[object], count: int) -> list[str]:
    """The labels, if they are `count` different, printable names."""
    names = [
        label
        for label in labels
        if isinstance(label, str) and label.strip() and label.isprintable() and len(label) <= 1000
    ]
    return names if len(labels) == len(set(names)) == count else default_names(count)


def row_names(labels: Sequence[str]) -> list[str]:
    """The labels, unless one is missing or they only repeat the row numbers."""
    if not all(labels) or all(label == str(number) for number, label in enumerate(labels, 1)):
        return []
    return [printable(label, 300) for label in labels]
