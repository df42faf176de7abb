"""The items `constraints` and `hom_constraints`, tabular or symbolic, as matrices of one row."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from flint import fmpq

from certify.format.problem import Vector
from certify.readers.normaliz.scanner import Scanner
from certify.readers.normaliz.types import Item
from certify.readers.text import quote

_RELATIONS = ("<=", ">=", "=", "<", ">", "~")
_RELATION = re.compile(r"([<>=~]++)")
_TERM = re.compile(
    r"\s*+(?P<sign>[-+]?)\s*+(?P<number>[0-9.]++(?:[eE][-+]?[0-9]++|/[0-9]++)?)?"
    r"\s*+(?:\*?\s*+x\s*+\[\s*+(?P<variable>[0-9]{1,9})\s*+\])?\s*+"
)
_ZERO, _ONE = fmpq(0), fmpq(1)


class _Constraint(NamedTuple):
    """a·x + constant, where the row is (a, constant), stands in the relation to 0."""

    row: Vector
    relation: str
    modulus: fmpq = _ZERO


def read_constraints(scanner: Scanner, keyword: str, dimension: int) -> Iterator[Item]:
    """In `hom_constraints` the right side is the coefficient of the last coordinate."""
    count = scanner.count(f"the number of {keyword}")
    scanner.source.check_size(scanner.line, count, dimension)
    read = _symbolic if scanner.accept("symbolic") else _tabular
    is_homogeneous = keyword == "hom_constraints"
    for _ in range(count):
        scanner.peek()
        line = scanner.line
        constraint = read(scanner, dimension - is_homogeneous)
        if constraint.relation in "<>":
            if is_homogeneous:
                raise scanner.source.error(line, "hom_constraints cannot be strict")
            scanner.source.warn(line, "a strict inequality is moved in by 1, as Normaliz does")
        yield _item(constraint, line, is_homogeneous)


def _item(constraint: _Constraint, line: int, is_homogeneous: bool) -> Item:
    row, relation, modulus = constraint
    if relation.startswith("<"):
        row = [-entry for entry in row]
    if relation in "<>":
        row[-1] -= 1
    type = {"=": "equations", "~": "congruences"}.get(relation, "inequalities")
    if not is_homogeneous and (row[-1] != 0 or relation in "<>"):
        type = f"inhom_{type}"
    elif not is_homogeneous:
        row = row[:-1]
    return Item(type, line, [[*row, modulus] if relation == "~" else row])


def _tabular(scanner: Scanner, width: int) -> _Constraint:
    """Such as  1 -2 >= 5,  or  1 1 ~ 7 (9)."""
    a = [scanner.number() for _ in range(width)]
    relation = scanner.take("a relation")
    if relation not in _RELATIONS:
        wanted = f"one of {' '.join(_RELATIONS)} after {width} numbers"
        raise scanner.error(f"expected {wanted}, not {quote(relation)}")
    row = [*a, -scanner.number()]
    modulus = _ZERO
    if relation == "~":
        written = scanner.text_until(")").removeprefix("(")
        modulus = scanner.source.number(scanner.line, written)
    scanner.accept(";")
    return _Constraint(row, relation, modulus)


def _symbolic(scanner: Scanner, width: int) -> _Constraint:
    """Such as  x[1] >= 2x[2] + 5;  or  x[1] + x[2] ~ 7 (9);"""
    text = scanner.text_until(";")
    parts = _RELATION.split(text, maxsplit=2)
    if len(parts) != 3 or parts[1] not in _RELATIONS:
        raise scanner.error(f"a constraint needs one of {' '.join(_RELATIONS)}: {quote(text)}")
    left, relation, right = parts
    modulus = _ZERO
    if relation == "~":
        right, _, written = right.partition("(")
        modulus = scanner.source.number(scanner.line, written.strip().removesuffix(")"))
    row = [_ZERO] * (width + 1)
    for side, sign in (left, 1), (right, -1):
        for position, value in _terms(scanner, side, width):
            row[position] = scanner.source.total(scanner.line, row[position], sign * value)
    return _Constraint(row, relation, modulus)


def _terms(scanner: Scanner, side: str, width: int) -> Iterator[tuple[int, fmpq]]:
    """Each term's position in the row, and its coefficient."""
    at = 0
    while at == 0 or at < len(side):
        term = _TERM.match(side, at)
        if not term or not (term["number"] or term["variable"]) or (at and not term["sign"]):
            found = quote(side[at:].strip()) if side[at:].strip() else "nothing"
            raise scanner.error(f"expected a term such as -2/3x[1], found {found}")
        value = scanner.source.number(scanner.line, term["number"]) if term["number"] else _ONE
        if term["variable"] and not 1 <= int(term["variable"]) <= width:
            known = f"the variables are x[1] to x[{width}]"
            raise scanner.error(f"there is no x[{term['variable']}]; {known}")
        position = int(term["variable"]) - 1 if term["variable"] else width
        yield position, -value if term["sign"] == "-" else value
        at = term.end()
