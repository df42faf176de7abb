"""A file in any of the input formats to a Problem."""

from functools import partial

from certify.format import storage
from certify.format.errors import InputError
from certify.format.problem import Problem
from certify.format.reading import DEFAULTS, ReadOptions
from certify.format.storage import PathName
from certify.readers import foreign
from certify.readers.detection import detect, extension_of, refuse_as_table, shows_own_format
from certify.readers.formats import FORMATS, MAP, TABLES
from certify.readers.recorded import recorded
from certify.readers.source import Source
from certify.readers.text import decode, quote


def read_problem(path: PathName, options: ReadOptions = DEFAULTS) -> Problem:
    """Read a file, or standard input for "-"."""
    _check_format(options.format)
    return parse_problem(storage.read_bytes(path), storage.describe(path), options)


def parse_problem(data: bytes, source: str, options: ReadOptions = DEFAULTS) -> Problem:
    """Read a file's content. `source` is its name, for messages and as a hint at the format."""
    _check_format(options.format)
    text = _text_of(data, source)
    format = _format_of(text, source, options)
    read = partial(_read, text, source, format, options.row_labels)
    return recorded(read, options.rationalize, repeatable=True)


def parse_map(data: bytes, source: str, rationalize: bool) -> Problem:
    """The table of an affine map, as a list of points that keeps its row labels."""
    read = partial(_read, _text_of(data, source), source, MAP, False)
    return recorded(read, rationalize, repeatable=True)


def _text_of(data: bytes, source: str) -> str:
    foreign.refuse_binary(data, source, extension_of(source))
    text = decode(data, source)
    if not text or text.isspace():
        raise InputError(f"{source}: there is nothing in it")
    return text


def _format_of(text: str, source: str, options: ReadOptions) -> str:
    if options.tables_only and (options.format not in TABLES or shows_own_format(text)):
        return detect(text, source)
    format = options.format or detect(text, source)
    if options.row_labels and format not in TABLES:
        raise InputError(f"{source}: --row-labels is for a table, and the format here is {format}")
    return format


def _read(text: str, name: str, format: str, row_labels: bool) -> Problem:
    source = Source(name)
    problem = _parse(text, source, format, row_labels)
    problem.reading.warnings += source.warnings
    return problem


def _check_format(format: str | None) -> None:
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {quote(str(format))}; choose from {', '.join(FORMATS)}")


def _parse(text: str, source: Source, format: str, row_labels: bool) -> Problem:
    """Each reader is imported when it is needed, which keeps the start-up short."""
    if format in ("json", "polymake"):
        from certify.readers.json_input import parse_json

        return parse_json(text, source, from_polymake_only=format == "polymake")
    if format in (*TABLES, MAP):
        from certify.readers.table.reader import parse_table

        refuse_as_table(text, source.name)
        return parse_table(text, source, format, row_labels)
    if format == "normaliz":
        from certify.readers.normaliz.reader import parse_normaliz

        return parse_normaliz(text, source)
    if format == "porta":
        from certify.readers.porta import parse_porta

        return parse_porta(text, source)
    if format == "mps":
        from certify.readers.mps import parse_mps

        return parse_mps(text, source)
    if format == "lp":
        from certify.readers.lp import parse_lp

        return parse_lp(text, source)
    from certify.readers.cdd.reader import parse_cdd

    return parse_cdd(text, source, points_by_default=format == "ext")
