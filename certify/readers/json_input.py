"""A JSON object with `A` and `b`, or with `points`; or one that polymake saved."""

import json
import re
from typing import Any

from msgspec.structs import replace

from certify.format import limits
from certify.format.errors import InputError
from certify.format.problem import Problem
from certify.readers.numbers import plain_minus
from certify.readers.polymake import from_polymake, is_polymake
from certify.readers.python.arrays import from_arrays, from_points
from certify.readers.source import Source
from certify.readers.text import printable, quote

_GENERATORS = ("points", "rays", "lines")
_KEYS = ("A", "b", "equations", *_GENERATORS, "variables", "maximize", "minimize", "name")
_MOST_VALUES = limits.MAX_ENTRIES + 3 * limits.MAX_ROWS + 3 * limits.MAX_VARIABLES
_STRING_OR_FOREIGN = r'("(?>[^"\\]|\\.?)*+"?)|[^\x00-\x7f]'
_CERTIFICATE = "this is a certificate, not a polytope or a linear program"


def parse_json(text: str, source: Source, *, from_polymake_only: bool = False) -> Problem:
    try:
        document = _load(text)
        if from_polymake_only or is_polymake(document):
            return from_polymake(document, source)
        return _problem(document)
    except json.JSONDecodeError as error:
        near = quote(error.doc[error.pos : error.pos + 20])
        raise source.error(
            error.lineno, f"not valid JSON at column {error.colno}, near {near}: {_cause(error)}"
        ) from None
    except InputError as error:
        raise source.error(None, str(error)) from None


def _cause(error: json.JSONDecodeError) -> str:
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if re.match(r",\s*+[\]}]", before[-1:] + after[:1]) or re.match(r",\s*+[\]}]", after):
        return "a comma before the closing bracket"
    if after.startswith(("//", "/*", "#")):
        return "JSON has no comments"
    if re.match("/[0-9]", after):
        return 'write a fraction in quotes, as "2/3"'
    return error.msg


def _load(text: str) -> Any:
    """The document, with each number left as the text that it was written as."""
    if re.match(r'\s*+\{\s*+"format"\s*+:\s*+"certify"', text):
        raise InputError(_CERTIFICATE)
    if text.count(",") > _MOST_VALUES:
        raise InputError(f"more values than the limit of {limits.MAX_ENTRIES:,} entries allows")
    if not text.isascii():
        text = re.sub(_STRING_OR_FOREIGN, lambda match: match[1] or _plain(match[0]), text)
    try:
        return json.loads(
            text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=_object
        )
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None


def _plain(character: str) -> str:
    return " " if character.isspace() else plain_minus(character)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise InputError(f"the key {quote(key)} is there twice")
        fields[key] = value
    return fields


def _problem(document: Any) -> Problem:
    if isinstance(document, list) and document and isinstance(document[0], list):
        raise InputError(
            'expected a JSON object, but this is a bare matrix: write {"points": …} or '
            '{"A": …, "b": …}, or read it with --format points, Ab or bA'
        )
    if not isinstance(document, dict):
        raise InputError('expected a JSON object with "A" and "b", or with "points"')
    if document.get("format") == "certify":
        raise InputError(_CERTIFICATE)
    for key in document:
        if key not in _KEYS:
            raise InputError(f"unknown key {quote(key)}; the keys are {', '.join(_KEYS)}")
    fields = {key: value for key, value in document.items() if value is not None}
    name = fields.pop("name", "")
    if not isinstance(name, str):
        raise InputError("name must be a string")
    if given := [key for key in _GENERATORS if key in fields]:
        if fields.keys() & {"A", "b", "equations"}:
            raise InputError(f'"{given[0]}" cannot be combined with "A", "b" or "equations"')
        problem = from_points(**fields)
    elif "A" in fields and "b" in fields:
        problem = from_arrays(**fields)
    else:
        raise InputError('expected the keys "A" and "b", or the key "points"')
    return replace(problem, name=printable(name, 200))
