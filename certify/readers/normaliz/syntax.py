"""A Normaliz file as a list of items, in today's syntax or in that of Normaliz 2."""

import re
from dataclasses import dataclass, field

from certify.format.errors import InputError
from certify.readers.normaliz import types
from certify.readers.normaliz.constraints import read_constraints
from certify.readers.normaliz.matrices import read_matrix, read_vector
from certify.readers.normaliz.scanner import Scanner
from certify.readers.normaliz.types import Item
from certify.readers.source import Source
from certify.readers.text import counted, quote

_GOAL = re.compile(r"[A-Z][A-Za-z0-9_]{1,60}")
_ALSO_GOALS = ("Grading", "Dehomogenization", "Equations", "Congruences")
_STARTS_DATA = re.compile(r"[-+.0-9\[]|(sparse|transpose|unit_vector|unit_matrix)$", re.IGNORECASE)


@dataclass
class Contents:
    """`dimension` is amb_space, or 0 while that is open. `goals` are the words that tell Normaliz
    what to compute."""

    dimension: int = 0
    items: list[Item] = field(default_factory=list)
    goals: list[str] = field(default_factory=list)
    rows: int = 0

    def columns(self, type: str) -> int | None:
        return self.dimension + types.EXTRA_COLUMNS[type] if self.dimension else None

    def add(self, item: Item, source: Source) -> None:
        """The first rows settle an open dimension, and all later ones must fit it."""
        if item.rows:
            width, columns = len(item.rows[0]), self.columns(item.type)
            if columns is None:
                self.set_dimension(width - types.EXTRA_COLUMNS[item.type], item.line, source)
            elif width != columns:
                fault = f"{item.type} needs {counted(columns, 'column')} here, and has {width}"
                raise source.error(item.line, fault)
        if item.type in types.VECTORS and len(item.rows) != 1:
            raise source.error(item.line, f"{item.type} is one vector")
        self.items.append(item)
        self.rows += max(len(item.rows), 1)
        source.check_size(item.line, self.rows, self.dimension)

    def set_dimension(self, dimension: int, line: int, source: Source) -> None:
        if dimension < 1:
            raise source.error(line, "the ambient space must have the dimension 1 or more")
        source.check_size(line, 0, dimension)
        self.dimension = dimension


def read_contents(text: str, source: Source) -> Contents:
    scanner, contents = Scanner(text, source), Contents()
    if scanner.accept("amb_space"):
        _read_items(scanner, contents)
    elif scanner.peek().isdecimal():
        while scanner.peek():
            contents.add(_old_item(scanner), source)
    else:
        raise scanner.error(f"a Normaliz file starts with amb_space, not {quote(scanner.peek())}")
    if not any(item.rows for item in contents.items) and not _has_switch(contents):
        raise source.error(None, "there is no matrix with a row; is the file cut short?")
    if not contents.dimension:
        raise source.error(None, "amb_space is auto, and no matrix in brackets gives it")
    return contents


def _has_switch(contents: Contents) -> bool:
    return any(item.type in types.SWITCHES for item in contents.items)


def _read_items(scanner: Scanner, contents: Contents) -> None:
    """A number field does no harm as long as all numbers are rational."""
    if not scanner.accept("auto"):
        contents.set_dimension(scanner.count("amb_space"), scanner.line, scanner.source)
    field_line = None
    while scanner.peek():
        if scanner.accept("number_field"):
            field_line = scanner.line
            scanner.text_until("]")
            continue
        try:
            _read_item(scanner, contents)
        except InputError as error:
            if field_line is None:
                raise
            fault = f"number_field in line {field_line} is read only if all numbers are rational"
            raise InputError(f"{error}. The {fault}") from None


def _read_item(scanner: Scanner, contents: Contents) -> None:
    word = scanner.take("a keyword")
    line, source = scanner.line, scanner.source
    keyword = _keyword(word, scanner)
    if word in _ALSO_GOALS and not _STARTS_DATA.match(scanner.peek()):
        contents.goals.append(word)
    elif keyword in types.MATRICES:
        rows = read_matrix(scanner, keyword, contents.columns(keyword))
        contents.add(Item(keyword, line, rows), source)
    elif keyword in types.VECTORS:
        vector = read_vector(scanner, keyword, contents.columns(keyword))
        contents.add(Item(keyword, line, [vector]), source)
    elif keyword in ("constraints", "hom_constraints"):
        if not contents.dimension:
            raise scanner.error(f"with amb_space auto, {keyword} must follow a matrix in brackets")
        for item in read_constraints(scanner, keyword, contents.dimension):
            contents.add(item, source)
    elif keyword in types.SWITCHES:
        contents.add(Item(keyword, line, []), source)
    elif keyword in types.PARAMETERS:
        scanner.number()
    elif keyword in ("polynomial", "polynomial_equations", "polynomial_inequalities"):
        count = 1 if keyword == "polynomial" else scanner.count(f"the number of {keyword}")
        for _ in range(count):
            scanner.text_until(";")
        contents.add(Item(keyword, line, []), source)
    elif _GOAL.fullmatch(word) and not _STARTS_DATA.match(scanner.peek()):
        contents.goals.append(word)
    else:
        raise source.error(line, f"{quote(word)} is no input type of Normaliz that certify knows")


def _keyword(word: str, scanner: Scanner) -> str:
    keyword = word.lower()
    if keyword in types.REFUSED:
        raise scanner.error(f"{keyword} is not read: it {types.REFUSED[keyword]}")
    return types.SYNONYMS.get(keyword, keyword)


def _old_item(scanner: Scanner) -> Item:
    """The numbers of rows and columns, the entries, and then the type."""
    height = scanner.count("the number of rows")
    line, width = scanner.line, scanner.count("the number of columns")
    scanner.source.check_size(line, height, max(width - 2, 1))
    rows = [[scanner.number() for _ in range(width)] for _ in range(height)]
    word = scanner.take("the type of the matrix")
    keyword = _keyword(word, scanner)
    if keyword not in types.EXTRA_COLUMNS:
        shape = f"{counted(height, 'row')} of {counted(width, 'number')}"
        raise scanner.error(f"expected a type such as cone after {shape}, not {quote(word)}")
    return Item(keyword, line, rows)
