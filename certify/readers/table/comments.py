"""The marks of comments in a table. A label may hold one too, as in "fat % max"."""

import re
from itertools import islice

from certify.readers.source import Source
from certify.readers.table.cells import is_number
from certify.readers.text import quote

_STARTS_MARKED = re.compile(r'\s*+"?(#|%|//|\*)')
# A column headed #, or an error such as #DIV/0! in the first cell of a spreadsheet's row.
_NO_MARK = re.compile(r'\s*+"?#(#*+"?[,;\t]|N/A\b|[A-Z/0]{2,12}[!?])')
_MARK_WITHIN = re.compile(r"(?<=\s)(#(?=\s|$)|%(?=\s)|//)")
_QUOTED = re.compile(r'"[^"]*+("|$)')
_MOST_MARKS = 10  # that are tried in one line


def starts_like_comment(line: str) -> bool:
    return _STARTS_MARKED.match(line) is not None and _NO_MARK.match(line) is None


def _comment_start(line: str, separators: str) -> int | None:
    """Where the comment at the end of a line starts. No separators means blanks."""
    if "#" not in line and "%" not in line and "//" not in line:
        return None
    line = _QUOTED.sub(lambda quoted: "q" * len(quoted[0]), line)
    for mark in islice(_MARK_WITHIN.finditer(line), _MOST_MARKS):
        before = _pieces(line[: mark.start()], separators)
        after = _pieces(line[mark.end() :], separators)
        if _is_comment(before, after, mark[0], in_cells=bool(separators)):
            return mark.start()
    return None


def _pieces(text: str, separators: str) -> list[str]:
    if not separators:
        return text.split()
    return [piece.strip() for piece in re.split(f"[{separators}]", text)]


def _is_comment(before: list[str], after: list[str], mark: str, in_cells: bool) -> bool:
    """`before` and `after` are the cells on either side of the mark. With `in_cells` the mark is
    inside a cell, whose two halves are the last of `before` and the first of `after`."""
    later_cells = after[1:] if in_cells else after
    numbers_follow = any(map(is_number, later_cells))
    if in_cells and len(before) == 1 and numbers_follow:  # the label "5 % fat"
        return False
    last = next((cell for cell in reversed(before) if cell), "")
    if is_number(last):
        return True
    if numbers_follow or (in_cells and mark == "%"):
        return False
    is_header_cell = in_cells and len(later_cells) > 0 and not any(map(is_number, before))
    return not is_header_cell


def without_comment(number: int, line: str, separators: str, source: Source) -> str:
    """The line up to its comment, with a warning if that may be the rest of the row."""
    start = _comment_start(line, separators)
    if start is None:
        return line
    kept, comment = line[:start], line[start:]
    later_cells = _pieces(comment, ",;\t")[1:]
    if sum(map(is_number, later_cells)) >= len(_pieces(kept, separators)):
        source.warn(number, f"{quote(comment)} is read as a comment, though it may be cells")
    return kept.rstrip()
