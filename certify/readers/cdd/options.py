"""The lines around the matrix of a cdd or lrs file: its title, comments and options."""

import re
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Literal

from certify.format import limits
from certify.readers.numbers import looks_numeric, plain_minus
from certify.readers.source import Source
from certify.readers.text import counted, printable, quote

Line = tuple[int, list[str]]  # a line's number and its words

_SPELLINGS = {
    "h-representation": "H",
    "v-representation": "V",
    "hull": "hull",
    "linearity": "linearity",
    "equality": "linearity",
    "partial_enum": "linearity",
    "partial_enumeration": "linearity",
    "nonnegative": "nonnegative",
    "non-negative": "nonnegative",
    "maximize": "maximize",
    "maximise": "maximize",
    "minimize": "minimize",
    "minimise": "minimize",
    "strict_inequality": "strict",
}
# Options of lrs and cdd that may stand before `begin` and are no title.
_OTHER_OPTIONS = ("digits", "printcobasis", "redund", "redund_list", "verbose", "debug")
# Those with which lrs or cdd would answer about another polyhedron.
_TRANSFORMATIONS = ("project", "projection", "preprojection", "eliminate", "extract", "voronoi")
_MOST_WORDS = limits.MAX_ENTRIES + limits.MAX_ROWS + 10


def words_of(line: str) -> list[str]:
    """The words of a line, up to a comment. The ***** in lrs's size line starts none."""
    if "*" in line or "#" in line or "%" in line:
        for mark in re.finditer(r"(?<!\S)[*#%]", line):
            if not re.match(
                r"\*{3,9}\s+[0-9]+\s+(?i:rational|integer|real)\b", line[mark.start() :]
            ):
                line = line[: mark.start()]
            break
    if "," in line and re.match(r"\s*+(linearity|equality|partial_enum)", line, re.IGNORECASE):
        line = line.replace(",", " ")  # cdd allows commas between these row numbers
    return line.split(None, _MOST_WORDS)


def _keyword(word: str) -> str | None:
    return _SPELLINGS.get(plain_minus(word[:30]).lower().rstrip(":"))


@dataclass
class Options:
    """What the options say. The lines on which they stand are kept for later messages."""

    source: Source
    columns: int
    title: str = ""
    representation: str | None = None
    mentioned: str | None = None  # a representation named in running text
    linearity: dict[int, int] = field(default_factory=dict)  # row number to line
    nonnegative: int | None = None
    sense: Literal["minimize", "maximize"] | None = None
    objective: list[tuple[int, str]] = field(default_factory=list)

    def read(self, lines: list[Line], *, before: bool) -> None:
        """Take in the lines before `begin`, or those after `end`."""
        if (
            lines
            and not before
            and len(lines[0][1]) == self.columns
            and all(map(looks_numeric, lines[0][1]))
        ):
            raise self.source.error(lines[0][0], "this looks like a row, and stands after end")
        pending = lines[::-1]
        while pending:
            line, words = pending.pop()
            if self._is_transformation(words, before):
                self.source.warn(line, self._not_carried_out(words))
            elif not self._read_line(line, words, pending, before):
                self._check_spelling(line, words)
                if before and not self.title and words[0].lower() not in _OTHER_OPTIONS:
                    self.title = printable(" ".join(words), 200)

    def _not_carried_out(self, words: list[str]) -> str:
        """The numbers after `project` are a count, and then the variables that stay."""
        text = f"{quote(words[0])} is not carried out; the file is read as it stands"
        if words[0].lower() == "voronoi":
            return text
        kept = words[2:] if words[0].lower() in ("project", "projection") else []
        is_plain = 0 < len(kept) <= 30 and all(len(word) < 7 and word.isdecimal() for word in kept)
        option = f"--keep {','.join(kept)}" if is_plain else "--keep"
        return f"{text}. To project, give `audit`, `export` or `compare` the option {option}"

    @staticmethod
    def _is_transformation(words: list[str], before: bool) -> bool:
        """Before `begin`, such a word with no numbers is a title."""
        return (
            words[0].lower() in _TRANSFORMATIONS
            and all(map(looks_numeric, words[1:]))
            and (len(words) > 2 or not before)
        )

    def _read_line(self, line: int, words: list[str], pending: list[Line], before: bool) -> bool:
        """Apply a line's options; false if it is running text or an option of no concern."""
        keywords = [(at, key) for at, word in enumerate(words) if (key := _keyword(word))]
        prose = not all(
            _keyword(word) or looks_numeric(word) or word.lower() in _OTHER_OPTIONS
            for word in words
        )
        if _keyword(words[0]) == "linearity" and any(map(looks_numeric, words[1:2])):
            prose = False
        for at, key in keywords:
            if key in ("H", "V") and prose:
                self.mentioned = key if before else self.mentioned
            elif key in ("H", "V", "hull"):
                if not prose:
                    self._set_representation(line, "H" if key == "H" else "V")
            elif key == "strict":
                raise self.source.error(line, "strict inequalities are not supported")
            elif prose and (before or at > 0 or key == "nonnegative"):
                if key == "nonnegative" or any(map(looks_numeric, words[at + 1 : at + 2])):
                    self.source.warn(
                        line,
                        f"{quote(words[at])} stands in running text and is not read as an option; "
                        "give the option a line of its own, or start a comment with *",
                    )
            elif key == "nonnegative":
                self.nonnegative = line
            else:
                numbers = _numbers_from(line, words, at + 1)
                if key == "linearity":
                    self._read_linearity(line, numbers, pending)
                else:
                    self._read_objective(line, key, numbers, pending)
        return bool(keywords) and not prose

    def _set_representation(self, line: int, kind: str) -> None:
        if self.representation not in (None, kind):
            raise self.source.error(line, "the file says both H- and V-representation")
        self.representation = kind

    def _read_linearity(
        self, line: int, numbers: list[tuple[int, str]], pending: list[Line]
    ) -> None:
        _continue(numbers, 1, pending)
        if not numbers:
            raise self.source.error(line, "linearity needs a count and then the row numbers")
        count = self.source.whole_number(*numbers[0], "the count after linearity")
        _continue(numbers, count + 1, pending)
        rows = [self.source.whole_number(*item, "a row number") for item in numbers[1:]]
        if len(rows) != count:
            raise self.source.error(
                line, f"linearity announces {counted(count, 'row')} but lists {len(rows)}"
            )
        if self.linearity and self.linearity.keys() != set(rows):
            self.source.warn(line, "a second linearity line; the rows of both are equations")
        self.linearity.update(dict.fromkeys(rows, line))

    def _read_objective(
        self, line: int, key: str, numbers: list[tuple[int, str]], pending: list[Line]
    ) -> None:
        _continue(numbers, self.columns, pending)
        if len(numbers) != self.columns:
            raise self.source.error(
                line,
                f"{key} needs {self.columns} numbers, the constant first, but has {len(numbers)}",
            )
        if self.sense:
            raise self.source.error(line, "a second objective; keep one")
        self.sense = "maximize" if key == "maximize" else "minimize"
        self.objective = numbers

    def _check_spelling(self, line: int, words: list[str]) -> None:
        word = words[0].lower()
        if word.endswith("representation") or " ".join(words[1:3]).lower() == "representation":
            if word[0] in "hv" and len(words) <= 2 and not _keyword(word):
                self.mentioned = word[0].upper()
        elif len(words) == 1 and 12 < len(word) < 20 and word[0] in "hv":
            for meant in get_close_matches(word, [f"{word[0]}-representation"], cutoff=0.8):
                hint = f"is {quote(words[0])} meant for {meant.capitalize()}?"
                raise self.source.error(line, f"{hint} It decides whether the rows are points")
        elif 6 < len(word) < 14 and word[0] in "lnm" and all(map(looks_numeric, words[1:])):
            known = ("linearity", "nonnegative", "maximize", "minimize")
            for meant in get_close_matches(word, known, n=1, cutoff=0.8):
                self.source.warn(line, f"{quote(words[0])} is ignored; is it meant for {meant}?")


def _numbers_from(line: int, words: list[str], start: int) -> list[tuple[int, str]]:
    end = start
    while end < len(words) and looks_numeric(words[end]):
        end += 1
    return [(line, word) for word in words[start:end]]


def _continue(numbers: list[tuple[int, str]], wanted: int, pending: list[Line]) -> None:
    """Take numbers from the following lines until there are enough."""
    while len(numbers) < wanted and pending and looks_numeric(pending[-1][1][0]):
        line, words = pending.pop()
        more = _numbers_from(line, words, 0)
        numbers += more
        if len(more) < len(words):
            pending.append((line, words[len(more) :]))
