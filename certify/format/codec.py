"""Certificates to and from JSON, strictly, and the schema of that JSON."""

import codecs
import json
import re
from functools import lru_cache
from typing import Any

import msgspec
from flint import fmpq

from certify.format import limits, numbers
from certify.format.certificates import FIELDS_SINCE, KINDS_SINCE, AnyCertificate, Certificate
from certify.format.errors import InputError

VERSION = 3
_STRING = re.compile(rb'"[^"\\]*+(?>\\.[^"\\]*+)*+"?', re.DOTALL)
_KEY_OR_BRACE = re.compile(
    rb'(%s(?=\s*+:)|[{}])|%s|[^"{}]++' % ((_STRING.pattern[:-1],) * 2), re.DOTALL
)
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


class FormatError(InputError):
    """The text calls itself a certificate of a known version, and breaks its schema."""


class _Header(msgspec.Struct):
    format: msgspec.Raw = msgspec.Raw(b"null")
    version: msgspec.Raw = msgspec.Raw(b"null")


def encode(certificate: Certificate) -> bytes:
    """The certificate as JSON, one top-level field a line. Equal certificates give equal bytes."""
    whole = msgspec.json.encode(certificate, enc_hook=_encode_number)
    fields = msgspec.json.decode(whole, type=dict[str, msgspec.Raw])
    lines = [b'"%s": %s' % (key.encode(), bytes(value)) for key, value in fields.items()]
    return b"{\n" + b",\n".join(lines) + b"\n}\n"


def _encode_number(value: object) -> str:
    if not isinstance(value, fmpq):
        raise FormatError(f"a {type(value).__name__} stands where a rational belongs")
    return str(value) if value else "0"  # most entries of a large matrix


def decode(data: bytes) -> AnyCertificate:
    """Read a certificate. Unknown or repeated fields, floats and wrong types are errors."""
    data = _as_utf8(data)
    if not re.match(rb"\s*[{[]", data):
        raise InputError("not a certificate. If it is a polytope, `certify build` makes one of it")
    _check_size(data)
    _check_header(data)
    shared = lru_cache(maxsize=4096)(numbers.decode)  # a matrix is mostly the same few numbers
    try:
        certificate: AnyCertificate = msgspec.json.decode(
            data,
            type=AnyCertificate,
            dec_hook=lambda _, text: (
                shared(text) if isinstance(text, str) else numbers.decode(text)
            ),
        )
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        raise FormatError(numbers.printable(str(error)[:300])) from None
    _check_keys(data, certificate.version)
    if certificate.version < (needed := KINDS_SINCE.get(certificate.kind, 1)):
        raise FormatError(f"This {certificate.kind} certificate needs version {needed}")
    return certificate


def _as_utf8(data: bytes) -> bytes:
    """Windows PowerShell turns redirected output into UTF-16."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace").encode()
    return data.removeprefix(codecs.BOM_UTF8)


def _check_size(data: bytes) -> None:
    if sum(data.count(mark) for mark in (b",", b"[", b"{", b":")) > limits.MAX_VALUES:
        raise InputError(f"it holds more than the limit of {limits.MAX_VALUES:,} values")
    if data.count(b'"') > 2 * limits.MAX_STRINGS:
        raise InputError(f"it holds more than the limit of {limits.MAX_STRINGS:,} strings")
    brackets = _STRING.sub(b"", data).translate(bytes.maketrans(b"{}", b"[]"), _NOT_BRACKETS)
    for _ in range(limits.MAX_NESTING):
        brackets = brackets.replace(b"[]", b"")  # strips the innermost level
    if b"[]" in brackets or b"[" * (limits.MAX_NESTING + 1) in brackets:
        raise InputError(f"it nests deeper than the limit of {limits.MAX_NESTING} levels")


def _check_header(data: bytes) -> None:
    try:
        header = msgspec.json.decode(data, type=_Header)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise InputError(f"not a certificate: {str(error)[:200]}") from None
    if len(header.format) > 99 or msgspec.json.decode(header.format) != "certify":
        raise InputError('not a certificate: it lacks the field "format": "certify"')
    if bytes(header.version) not in (b"1", b"2", b"3"):
        raise InputError(
            f"it has format version {ascii(bytes(header.version)[:20])[2:-1]}, "
            f"and this release of certify reads versions 1 to {VERSION}"
        )


def _check_keys(data: bytes, version: int) -> None:
    """Parsers disagree on which of two equal keys wins, so a person and we might as well."""
    objects: list[set[str]] = []
    for token in filter(None, _KEY_OR_BRACE.findall(data)):
        if token == b"{":
            objects.append(set())
        elif token == b"}":
            objects.pop()
        elif (key := json.loads(token)) in objects[-1]:
            raise FormatError(f"The field {ascii(key[:40])} occurs twice in one object")
        elif version < FIELDS_SINCE.get(key, 1):
            raise FormatError(f"The field {ascii(key)} does not exist in version {version}")
        else:
            objects[-1].add(key)


def is_certificate(data: bytes) -> bool:
    """Whether the text calls itself a certificate, be it a sound one or not."""
    data = _as_utf8(data)
    return bool(re.match(rb"\s*\{", data) and re.search(rb'"format"\s*:\s*"certify"', data))


def schema() -> dict[str, Any]:
    """The JSON Schema (2020-12) of a certificate."""
    body = msgspec.json.schema(
        AnyCertificate, schema_hook=lambda _: {"type": "string", "pattern": numbers.RATIONAL}
    )
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"certify certificate, version {VERSION}",
        **body,
    }
