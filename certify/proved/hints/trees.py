"""A hint is a tree with lists of integers as its leaves, as in proofs/basics/Computing.v."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from flint import fmpz

IntegerVector = Sequence[int | fmpz]  # homogeneous: a point (h, h·x), or a row (b, −a)


class Integers(NamedTuple):
    values: IntegerVector


class Group(NamedTuple):
    """The parts may be a generator, so that a long hint is made while the program reads it."""

    parts: Iterable["Hint"]


Hint = Integers | Group
NO_HINT = Group(())


def group(*parts: Hint) -> Group:
    return Group(parts)


def integer(value: int | fmpz) -> Integers:
    return Integers([value])


def vectors(rows: Iterable[IntegerVector]) -> Group:
    return Group([Integers(row) for row in rows])


def lines_of(hint: Hint) -> Iterator[str]:
    """As the program reads it."""
    if isinstance(hint, Integers):
        # FLINT's own method takes half the time of `str`.
        yield " ".join([z.str() if type(z) is fmpz else f"{z}" for z in hint.values])
        return
    yield "("
    for part in hint.parts:
        yield from lines_of(part)
    yield ")"
