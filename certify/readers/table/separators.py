"""What separates the cells of a table."""

import re
from collections import deque
from collections.abc import Iterable

from certify.readers.numbers import looks_numeric
from certify.readers.table.cells import is_number
from certify.readers.table.comments import starts_like_comment
from certify.readers.text import numbered_lines

BLANKS = " "
_SAMPLE = 50
_DECORATION = re.compile(r'[\s,;"\[\](){}|:+]*+|[\s,;"|:+]*+[-=]{2}[-=\s,;"|:+]*+|\s*+```.*|sep=.')
_NARROW_RULE = re.compile(r"\s*+(\|[-:\s|]++|[-=])")
_QUOTED_CELL = re.compile(r'(?<![^\s,;|])"((?>[^"]++|"")*+)"')
_INDEX_OF_R = re.compile(r"\[[0-9]++,\]|\[,[0-9]++\]")
_COMMENT_AFTER_NUMBERS = re.compile(
    r"(?P<row>\s*+[^\s,;|]++[\s,;|].*?[0-9.\])][,;]?)\s++(#|%\s|//)"
)


def is_decoration(line: str) -> bool:
    """Whether a line is a rule, a fence, a bracket, empty cells, or Excel's "sep=;"."""
    return _DECORATION.fullmatch(line) is not None or _NARROW_RULE.fullmatch(line) is not None


def without_frame(line: str) -> str:
    """A row without the brackets or bars around it."""
    inside = line.strip()
    if inside[:1] == inside[-1:] == "|":
        return inside[1:-1]
    is_heading_of_r = inside.startswith("[,")
    if inside[:1] in "[({" and inside.rstrip(",; \t")[-1:] in "])}" and not is_heading_of_r:
        return inside.lstrip("[({ \t").rstrip("])},; \t")
    return line


def separator_of(text: str) -> str:
    sample = _sample(text)
    if _in_most(r";\s*+[^\s;]", sample):
        return ";"
    if _in_most(r"\|\s*+[^\s|]", sample):
        return BLANKS if _leaves_blanks("|", sample) else "|"
    if _in_most(r"[^\s,] *+\t\s*+[^\s,]", sample):
        return BLANKS if _leaves_blanks("\t", sample) else "\t"
    if _in_most(",", sample) and not _leaves_blanks(",", sample):
        return ","
    return BLANKS


def _sample(text: str) -> list[str]:
    """The last lines with digits, since the first may be titles. Comments are a last resort."""
    plain: deque[str] = deque(maxlen=_SAMPLE)
    marked: deque[str] = deque(maxlen=_SAMPLE)
    for _, line in numbered_lines(text):
        if not is_decoration(line):
            (marked if starts_like_comment(line) else plain).append(line[:10_000])
    for lines in plain, marked:
        bare = _bare(lines)
        if with_digits := [line for line in bare if re.search("[0-9]", line)]:
            return with_digits
    return _bare(plain)


def _bare(lines: Iterable[str]) -> list[str]:
    """The lines without what could pass for a separator: quotes, R's [1,], comments, frames.

    A comment is taken to follow a second word that ends in a digit, which few labels have.
    """
    text = _QUOTED_CELL.sub(lambda cell: "0" if is_number(cell[1]) else "q", "\n".join(lines))
    text = _INDEX_OF_R.sub("q", text)
    bare = []
    for line in filter(None, text.split("\n")):
        comment = _COMMENT_AFTER_NUMBERS.match(line)
        bare.append(without_frame(comment["row"] if comment else line))
    return bare


def _in_most(pattern: str, sample: list[str]) -> bool:
    return 2 * sum(re.search(pattern, line) is not None for line in sample) > len(sample)


def _leaves_blanks(separator: str, sample: list[str]) -> bool:
    """Whether some cell would be two numbers, so that blanks separate as well."""
    cells = (cell.split() for line in sample for cell in line.split(separator))
    return any(len(words) > 1 and all(map(looks_numeric, words)) for words in cells)
