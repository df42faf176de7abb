"""How an input is to be read, and what a reader noticed about it beside the problem itself."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from flint import fmpq


class ReadOptions(NamedTuple):
    """`format` is detected unless it is given. `row_labels` is for a table.

    With `tables_only`, those two apply just if the file shows no format of its own. That is for
    one of two files that share the options.
    """

    format: str | None = None
    rationalize: bool = False
    row_labels: bool = False
    tables_only: bool = False


DEFAULTS = ReadOptions()


@dataclass
class Reading:
    """`warnings` and `notes` are sentences for the user: doubts, and how the input was read.

    `rounded` maps the absolute value of each number that looks rounded to how far the number that
    was meant may lie from it. `hides_fractions` says that rationalizing would make those numbers
    simple. `again` reads the input once more, and returns a Problem.
    """

    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    rounded: dict[fmpq, fmpq] = field(default_factory=dict)
    rationalized: bool = False
    hides_fractions: bool = False
    again: Callable[[], Any] | None = None
