"""A matrix in brackets, as Python, numpy, Julia and MATLAB write it, on one line or many.

[[0, 0], [1, 0]]      array([[0, 0], [1, 0]])      [(0, 0), (1, 0)]      A = [0 0; 1 0];
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from certify.readers.source import Source
from certify.readers.table.records import MOST_CELLS, Record, check_entries
from certify.readers.text import quote

_WRAPPER = r"(?:\w++\.)?(?:array|[mM]atrix|tensor)\(\s*+(?=[\[({])"
_JULIA_TYPE = r"[A-Z]\w*+(?:\{[\w{}, ]*\})?(?=\[)"
_START = re.compile(
    rf"^[ \t]*+(?P<name>[\w.]++[ \t]*+:?=\s*+|Out\[[0-9]++\]:\s*+)?"
    rf"(?=[\[({{]|{_WRAPPER}|{_JULIA_TYPE})",
    re.MULTILINE,
)
_TOKENS = {
    "newline": r"\n",
    "blank": rf"[^\S\n]++|[#%].*|```.*|{_JULIA_TYPE}",
    "option": r",\s*+(?:dtype|shape)=(?:\([^()]*+\)|[^\s,)]++)",
    "comma": ",",
    "semicolon": ";",
    "wrapper": _WRAPPER,
    "open": r"[\[({]",
    "close": r"[\])}]",
    "string": r"'[^'\n]*+'|\"[^\"\n]*+\"",
    "word": r"[^\s,;\[\](){}]++(?:\([^()\n]*+\))?",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _TOKENS.items()))
_COLUMNS_IN_JULIA = re.compile(r"\[\[[^\[\],\n]*+,[^\[\]\n]*+\] ++\[")
_FRACTION = re.compile(r"(?:Fraction|Rational|f?mpq)\(\s*+(-?[0-9]++)\s*+,\s*+([0-9]++)\s*+\)")
_WRAPPED_NUMBER = re.compile(r"(?:Decimal|(?:np|numpy)\.(?:float|u?int)[0-9]++)\('?([^']*)'?\)")


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


@dataclass
class _Group:
    """What a pair of brackets holds: `groups`, or `rows` that end at semicolons and line ends."""

    line: int
    bracket: str
    rows: list[Record] = field(default_factory=list)
    groups: list["_Group"] = field(default_factory=list)
    has_semicolon: bool = False


class _NoMatrix(Exception):
    """The brackets belong to a label or a title."""


def printed_matrix(text: str, source: Source) -> tuple[str, list[Record]] | None:
    """The text above a matrix in brackets, and its rows. None if the table is of another kind, or
    has just one row in brackets on each line."""
    start = _START.search(text)
    if start is None:
        return None
    try:
        groups = _Parser(_tokens(text, start.end()), source).groups()
    except _NoMatrix:
        return None
    above, first = text[: start.start()], groups[0]
    if len(groups) > 1:
        one_to_a_line = len({group.line for group in groups}) == len(groups)
        is_wrapped = any(row.line != group.line for group in groups for row in group.rows)
        if one_to_a_line and not is_wrapped and not start["name"]:
            return None
        return above, [_as_row(group, source) for group in groups]
    if _COLUMNS_IN_JULIA.match(text, start.end()):
        source.warn(first.line, "the inner brackets are read as rows; in Julia they are columns")
    if first.bracket == "(" and first.has_semicolon:  # a point with decimal commas
        return None
    return above, _rows_of(first, source)


def _tokens(text: str, position: int) -> Iterator[_Token]:
    line = text.count("\n", 0, position) + 1
    for match in _TOKEN.finditer(text, position):
        kind = str(match.lastgroup)
        if kind not in ("blank", "option"):
            yield _Token(kind, match[0], line)
        line += match[0].count("\n")


class _Parser:
    def __init__(self, tokens: Iterator[_Token], source: Source) -> None:
        self._tokens, self._source = tokens, source
        self._entries = 0

    def groups(self) -> list[_Group]:
        """The outermost groups: one matrix, or several rows."""
        groups: list[_Group] = []
        for token in self._tokens:
            if token.kind in ("newline", "comma", "semicolon"):
                continue
            if groups and _is_whole_matrix(groups[0]):
                fault = f"{quote(token.text)} follows the matrix; a file holds one, as it stands"
                raise self._source.error(token.line, fault)
            if token.kind not in ("open", "wrapper"):
                raise _NoMatrix
            groups.append(self._group(token, depth=1))
            if len(groups) > 1 and groups[-1].groups:
                raise _NoMatrix
        return groups

    def _group(self, opening: _Token, depth: int) -> _Group:
        if opening.kind == "wrapper":
            return self._wrapped(depth)
        group = _Group(opening.line, opening.text)
        previous, in_row = opening.kind, False
        for token in self._tokens:
            if token.kind == "close":
                return group
            if token.kind in ("open", "wrapper"):
                if depth == 2:
                    raise self._source.error(token.line, "the brackets are more than two deep")
                group.groups.append(self._group(token, depth + 1))
            elif token.kind in ("newline", "semicolon"):
                in_row = False
                group.has_semicolon |= token.kind == "semicolon"
            elif token.kind != "comma" or previous in ("comma", "open"):
                self._add(group, token, in_row)
                in_row = True
            previous = "close" if token.kind == "open" else token.kind
        if not group.groups and depth == 1 and opening.text != "[":
            raise _NoMatrix
        raise self._source.error(opening.line, f"this {opening.text} is never closed")

    def _wrapped(self, depth: int) -> _Group:
        """The matrix in array(...), which may have no other argument."""
        group = self._group(next(self._tokens), depth)
        for token in self._tokens:
            if token.kind == "close":
                return group
            if token.kind not in ("newline", "comma"):
                raise self._source.error(token.line, f"{quote(token.text)} follows the matrix")
        raise self._source.error(group.line, "this ( is never closed")

    def _add(self, group: _Group, token: _Token, in_row: bool) -> None:
        if not in_row:
            group.rows.append(Record(token.line, []))
        cells = group.rows[-1].cells
        cells.append(_cell(token))
        self._entries += 1
        if len(cells) > MOST_CELLS:
            self._source.check_size(token.line, 0, len(cells))
        check_entries(self._entries, token.line, self._source)


def _is_whole_matrix(group: _Group) -> bool:
    """Whether it is more than a row, so that nothing may follow it."""
    return bool(group.groups) or (group.has_semicolon and group.bracket == "[")


def _cell(token: _Token) -> str:
    if token.kind == "comma":  # with nothing before it
        return ""
    if token.kind == "string":
        return token.text[1:-1].strip()
    if token.text.endswith(")"):
        if fraction := _FRACTION.fullmatch(token.text):
            return f"{fraction[1]}/{fraction[2]}"
        if wrapped := _WRAPPED_NUMBER.fullmatch(token.text):
            return wrapped[1]
    return token.text


def _rows_of(matrix: _Group, source: Source) -> list[Record]:
    if not matrix.groups:
        return _continued(matrix.rows)
    for stray in matrix.rows:
        shortened = "; print the matrix in full" if stray.cells[0] == "..." else ""
        raise source.error(stray.line, f"{stray.shown()} stands between the rows{shortened}")
    return [_as_row(group, source) for group in matrix.groups]


def _continued(lines: list[Record]) -> list[Record]:
    """In MATLAB, a line that ends in ... goes on in the next."""
    rows: list[Record] = []
    for line in lines:
        if rows and rows[-1].cells[-1] == "...":
            rows[-1].cells[-1:] = line.cells
        else:
            rows.append(line)
    return rows


def _as_row(group: _Group, source: Source) -> Record:
    """A row in brackets of its own may be wrapped over lines."""
    if group.has_semicolon or not group.rows:
        fault = "has a semicolon inside" if group.has_semicolon else "is empty"
        raise source.error(group.line, f"a row in brackets {fault}")
    return Record(group.line, [cell for line in group.rows for cell in line.cells])
