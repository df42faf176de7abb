"""The format of a file, from its content and then its name."""

import os
import re

from certify.format.errors import InputError
from certify.readers import foreign
from certify.readers.formats import table_choices
from certify.readers.table.cells import is_number, is_sense

_EXTENSIONS = {
    **{name: name for name in ("ine", "ext", "mps", "lp", "json")},
    "ieq": "porta",
    "poi": "porta",
    "poly": "polymake",
    "cone": "polymake",
    "cst": "normaliz",
}
_TABLE_EXTENSIONS = ("csv", "tsv")
_BETWEEN_CELLS = re.compile(r"[,;\s\"'|\[\](){}]++")

# Normaliz starts with amb_space. In its older syntax a matrix has its two sizes, and then its type.
_NORMALIZ = (
    r"\A(?>\s*+/\*(?s:.*?)\*/)*+\s*+amb_space\s"
    r"|\A\s*+[0-9]++\s++[0-9]++\s[-+./0-9\s]*+(?<=\s)"
    r"(polytope|polyhedron|integral_closure|normalization|cone(_and_lattice)?|vertices|subspace"
    r"|(inhom_)?(inequalities|equations|congruences)|signs|grading|rees_algebra|lattice(_ideal)?)"
    r"[^\S\n]*+$"
)

# A line that only a file of the format has. The first format with such a line is taken.
_SIGNATURES = (
    ("json", r'\A\s*+(\{\s*+["}]|\[\s*+[\[{])'),
    ("normaliz", _NORMALIZ),
    (
        "ine",
        r"^[^\S\n]*+([hv]-representation\s++)?begin\s++(\*[^\n]*+\s++){0,50}?"
        r"[0-9*]++\s++[0-9]++\s++(integer|rational|real)\b",
    ),
    ("porta", r"\A(?>\s*+#[^\n]*+)*+\s*+dim\s*+=[^\n]*+\n(?s:.*?)_section\b"),
    ("mps", r"^[^\S\n]*+rows[^\S\n]*+\n\s*+(\*|[nlge]\s|columns\b)"),
    (
        "lp",
        r"\A(?>\s*+\\[^\n]*+)*+\s*+(m(ax|in)(imi[sz]e|imum)?|subject\s++to|such\s++that|st|s\.t)\b",
    ),
)
# Weaker signs, for a faulty file whose name says nothing: its reader will name the fault.
_TRACES = (
    ("json", r"\A\s*+[{\[]"),
    ("ine", r"^[^\S\n]*+(begin|[hv]-representation|\*lrs:lrslib)\b"),
    ("porta", r"\A\s*+dim\s*+=|^[^\S\n]*+(inequalities|conv|cone)_section\b"),
    ("normaliz", r"^[^\S\n]*+amb_space\b"),
    ("mps", r"^(rows|columns|endata)\b"),
    ("lp", r"^[^\S\n]*+(m(ax|in)(imi[sz]e)?|subject\s++to)\b"),
)


def extension_of(name: str) -> str:
    return os.path.splitext(name.lower().removesuffix(".gz"))[1][1:]


def detect(text: str, source: str) -> str:
    """A table has no format of its own: the error lists what its rows may stand for."""
    extension = extension_of(source)
    format = _first_match(_SIGNATURES, text)
    if (format, extension) == ("ine", "ext"):
        return extension
    if format is None:
        foreign.refuse_text(text, source)
    trace = format or _first_match(_TRACES, text)
    if extension in _TABLE_EXTENSIONS:  # a column may be headed "min" or "max"
        may_be_table = format in (None, "lp")
    else:
        unmarked = trace is None or (trace == "json" and text.lstrip().startswith("["))
        may_be_table = unmarked and not format and extension not in ("mps", "lp", "json")
    if may_be_table and _ends_in_numbers(text):
        raise _which_table(source)
    if known := format or _EXTENSIONS.get(extension) or trace:
        return known
    if extension in _TABLE_EXTENSIONS:
        raise _which_table(source)
    raise InputError(
        f"{source}: cannot tell the format: this is not cdd/lrs (no 'begin'), MPS (no ROWS), "
        "CPLEX LP (no Minimize or Maximize), PORTA (no DIM), Normaliz (no amb_space), JSON or "
        "a table of numbers"
    )


def refuse_as_table(text: str, source: str) -> None:
    """Some files of other programs would pass for a table with titles."""
    foreign.refuse_text(text, source)
    if re.match(_NORMALIZ, text, re.MULTILINE):
        raise InputError(f"{source}: this is a Normaliz input file; leave out --format")


def shows_own_format(text: str) -> bool:
    """Whether it is plainly no table. A table may start with "max", or with two brackets."""
    format = _first_match(_SIGNATURES, text)
    if format == "lp":
        return re.search(r"^\s*+end\b", text[-1000:], re.IGNORECASE | re.MULTILINE) is not None
    return format is not None and not text.lstrip().startswith("[")


def _which_table(source: str) -> InputError:
    return InputError(
        f"{source}: this is a table of numbers; say what it holds, with "
        + table_choices("--format {}")
    )


def _ends_in_numbers(text: str) -> bool:
    """Whether most of the last lines are rows of a table."""
    lines = [line for line in text[-100_000:].splitlines() if line.strip()[:1] not in "#%*"][-5:]
    rows = sum(map(_is_row, lines))
    return rows > 0 and 2 * rows >= len(lines)


def _is_row(line: str) -> bool:
    """Whether a line is numbers and senses, after a label at most."""
    rest = re.sub(r"^[^,;\t]*+[,;\t]", "", line) if re.search("[,;\t].", line) else line
    words = [word for word in _BETWEEN_CELLS.split(rest.rstrip()) if word]
    is_wrapped = re.match(r"\s*+(\w+ *= *)?(array\()?\[", line) is not None
    only_numbers = all(is_number(word) or is_sense(word) for word in words[1:])
    return any(map(is_number, words)) and (only_numbers or is_wrapped)


def _first_match(patterns: tuple[tuple[str, str], ...], text: str) -> str | None:
    flags = re.IGNORECASE | re.MULTILINE
    return next((format for format, sign in patterns if re.search(sign, text, flags)), None)
