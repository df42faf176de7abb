"""Row numbers and lengths, each with what a reader needs in order to understand it.

A row number means nothing without the numbering that it belongs to, and a length nothing without
the variables that it is measured in. These types carry both, and print both.
"""

from enum import Enum

from flint import fmpq
from msgspec import Struct

from certify.format import numbers


class Owner(Enum):
    """Whose numbering a row number is in. The value goes before the word "row"."""

    FILE = ""  # there is only one numbering in sight: that of the file or certificate examined
    CERTIFICATE = "the certificate's "
    INPUT = "the input's "
    Q = "Q's "
    A = "A's "
    B = "B's "
    FOUND = "the found "  # points have no rows: these were found for them


class RowNumbers(Struct, frozen=True):
    """As text: "row 3", "the input's rows 1, 4", or past `most` of them "13 of Q's rows"."""

    owner: Owner
    numbers: tuple[int, ...]
    most: int = 12
    noun: str = "row"

    def __str__(self) -> str:
        count, owner = len(self.numbers), self.owner.value
        if 0 < count <= self.most:
            noun = self.noun if count == 1 else f"{self.noun}s"
            return f"{owner}{noun} {numbers.listed(self.numbers)}"
        return f"{count:,} of {owner}rows" if owner else f"{count:,} rows"


class Metric(Struct, frozen=True):
    """Lengths are Euclidean in the `free` variables, and in a rock also in its `height`, z.
    Equations determine the `dependent` variables.

    As text: "the variables x, y and z", or if that is shorter "the variables other than w".
    """

    free: tuple[str, ...]
    dependent: tuple[str, ...]
    height: str | None = None

    def __str__(self) -> str:
        if len(self.free) > 12 and 0 < len(self.dependent) < len(self.free):
            return f"the variables other than {', '.join(self.dependent)}"
        names = ", ".join(self.free) or "(none)"
        if self.height is not None:
            return f"the variables {names} and {self.height}"
        return f"the variable {names}" if len(self.free) == 1 else f"the variables {names}"


class Length(Struct, frozen=True):
    """A length, its square, or a number of bits: whatever depends on the variables used.

    As text, it names them wherever they are not simply all: "1/2, measured in the variable x".
    """

    value: fmpq | int
    metric: Metric

    def __str__(self) -> str:
        return self.followed_by("")

    def followed_by(self, words: str) -> str:
        """The value, the rest of its clause, and then the variables."""
        text = numbers.brief(self.value) + words
        return f"{text}, measured in {self.metric}" if self.metric.dependent else text
