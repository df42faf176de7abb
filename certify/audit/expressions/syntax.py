"""The syntax tree of a claim, and the words that may occur in it."""

from __future__ import annotations

from typing import NamedTuple

from flint import fmpq
from msgspec import Struct

from certify.format.figures import Figure

NAMES = tuple(figure.key for figure in Figure)
PROPERTIES = tuple(figure.key for figure in Figure if figure.type == "truth")  # may stand alone
CONSTANTS = {"true": 1, "false": 0}


class Signature(NamedTuple):
    """How many arguments a function takes (None: there is no most), and how it is written."""

    least: int
    most: int | None
    usage: str


FUNCTIONS = {
    "log2": Signature(1, 1, "log2(x)"),
    "log": Signature(2, 2, "log(x, base)"),
    "floor": Signature(1, 1, "floor(x)"),
    "ceil": Signature(1, 1, "ceil(x)"),
    "sqrt": Signature(1, 1, "sqrt(x)"),
    "min": Signature(2, None, "min(x, y, ...)"),
    "max": Signature(2, None, "max(x, y, ...)"),
}

# Each relation with the signs of left - right that satisfy it.
RELATIONS = {"<": (-1,), "<=": (-1, 0), "=": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


class Operation(Struct, frozen=True):
    """An operator or a function applied to its operands. Columns are counted from 1."""

    symbol: str
    operands: tuple[Expression, ...]
    column: int


# A number, a name, or an operation.
Expression = fmpq | str | Operation


class Claim(Struct, frozen=True):
    """A chain of comparisons: `relations[k]` stands between `sides[k]` and `sides[k + 1]`."""

    text: str
    names: frozenset[str]
    sides: tuple[Expression, ...]
    relations: tuple[str, ...]
