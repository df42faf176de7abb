"""Headings and titles that speak against the way in which the columns are read."""

import re

from certify.readers.table.columns import LABEL_HEADINGS
from certify.readers.table.doubts.table import Doubts, Table
from certify.readers.text import quote


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


SENSE_HEADINGS = _words(r"sense|sign|type|rel(ation)?|op(erator)?|dir(ection)?")
_IDENTIFIER = _words(r"(.*[\W_])?(id|no|nr|number|index|label|name)\.?|.*(?-i:[a-z]I[Dd])")
_DERIVED = _words(r"(grand )?total|sum")
_NO_COEFFICIENT = _words(r"used|lhs|slack|lower( bound)?|lb|min(imum)?")
_RIGHT_SIDE = _words(r"b|rhs|limit|const(ant)?|bound|capacity|available|max(imum)?")
_OTHER_SENSE = _words(r"[>=]=?|≥|.*\b(min(imum)?|at least|lower|lb|requirement|required)\b.*")
_AT_LEAST = re.compile(">=|≥")


def doubts(table: Table) -> Doubts:
    if table.meaning == "Ab" and not table.columns.senses:
        yield from _of_sense(table)
    if table.columns.header is None:
        yield from _of_commented_header(table)
        return
    line = table.columns.header.line
    variables = list(table.columns.numbers)
    if table.meaning in ("Ab", "bA"):
        side = table.columns.heading(variables.pop(-1 if table.meaning == "Ab" else 0))
        yield from _of_side(line, side, [table.columns.heading(j) for j in variables], table)
    for j in variables:
        heading = table.columns.heading(j)
        if not heading:
            yield line, f"{table.layout.column_name(j)} has no heading, and is read as numbers"
        elif _names_no_variable(heading[:200], table.meaning):
            yield line, f"the column {quote(heading)} is read as numbers, like the others"


def _names_no_variable(heading: str, meaning: str) -> bool:
    patterns = [LABEL_HEADINGS, _IDENTIFIER, _DERIVED]
    patterns += [SENSE_HEADINGS, _NO_COEFFICIENT] if meaning in ("Ab", "bA") else []
    return any(pattern.fullmatch(heading) for pattern in patterns)


def _of_side(line: int, side: str, variables: list[str], table: Table) -> Doubts:
    """Among the variables a, b and c, the b is no right side."""
    others = [heading for heading in variables if _RIGHT_SIDE.fullmatch(heading)]
    if others and not _RIGHT_SIDE.fullmatch(side) and "a" not in map(str.lower, variables):
        yield line, f"--format {table.meaning} takes {quote(side)} as b, not {quote(others[0])}"


def _of_sense(table: Table) -> Doubts:
    reading = "every row is read as a·x ≤ b; a column of senses can say otherwise"
    header, side = table.columns.header, table.columns.heading(table.columns.numbers[-1])
    if header is not None and _OTHER_SENSE.fullmatch(side[:200]):
        yield header.line, f"in spite of {quote(side)}, {reading}"
        return
    for title in table.layout.titles:
        if any(map(_AT_LEAST.search, title.cells)):
            yield title.line, f"in spite of {title.shown()}, {reading}"


def _of_commented_header(table: Table) -> Doubts:
    """numpy writes its header as a comment, which may say that the first column is labels."""
    above = [record for record in table.comments if record.line < table.layout.rows[0].line]
    if 0 in table.columns.labels or not above:
        return
    first, *others = above[-1].cells
    headings = [cell for cell in (first.lstrip("#%/* "), *others) if cell]
    if len(headings) == table.layout.width > 1 and LABEL_HEADINGS.fullmatch(headings[0]):
        fault = f"the column under {quote(headings[0])} is read as data; give --row-labels"
        yield above[-1].line, fault
