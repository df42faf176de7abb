"""Problems and certificates, from files and from Python's objects."""

import os
from typing import Any, NamedTuple

from certify.format import codec, limits, storage
from certify.format.certificates import AnyCertificate, Certificate
from certify.format.errors import InputError, LimitError, about
from certify.format.problem import Problem
from certify.format.reading import DEFAULTS, ReadOptions
from certify.format.storage import PathName

Source = Problem | Certificate | PathName


class Content(NamedTuple):
    """The bytes of a file that is needed more than once, and may be a pipe."""

    name: str
    data: bytes


def file_name(value: object, wanted: str) -> PathName:
    """`wanted` says what else would have done."""
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"expected {wanted}, not a value of type {type(value).__name__}")
    return value


def as_problem(source: Any, options: ReadOptions = DEFAULTS) -> Problem:
    """A Problem, a file, or a polyhedron of Sage or pycddlib. Readers are slow to import."""
    if isinstance(source, Problem):
        if not options.rationalize:
            return source
        from certify.readers.rationalize import rationalized

        return rationalized(source)
    from certify.readers.files import parse_problem, read_problem
    from certify.readers.python.objects import is_polyhedron
    from certify.readers.python.polytope import from_python

    if isinstance(source, Content):
        return parse_problem(source.data, source.name, options)
    if is_polyhedron(source):
        return from_python(source, rationalize=options.rationalize)
    path = file_name(source, "a file name, or a Problem such as certify.polytope(A, b)")
    return read_problem(path, options)


def sharing(options: ReadOptions) -> ReadOptions:
    """For the first of two inputs. The format of a table may be meant for the second."""
    from certify.readers.formats import TABLES  # a check needs no reader

    return options._replace(tables_only=options.format in TABLES)


def portable(source: Any, options: ReadOptions) -> Any:
    """Python's objects are read here, since they cannot all go to a process with a time limit."""
    if isinstance(source, Certificate | Content | str | os.PathLike | None):
        return source
    return as_problem(source, options)


def as_certificate(source: Certificate | PathName) -> AnyCertificate:
    """A certificate as its text gives it. An object goes through its text too: so the schema's
    rules hold for it, and the result is a copy that nobody else can change."""
    if isinstance(source, Certificate):
        text = codec.encode(source)
        if len(text) > limits.MAX_BYTES:
            raise LimitError(f"the certificate passes the limit of {limits.MAX_BYTES // 2**20} MiB")
        return codec.decode(text)
    text = storage.read_bytes(file_name(source, "a certificate or its file's name"))
    with about(source):
        return codec.decode(text)


def as_subject(source: Source, options: ReadOptions) -> Problem | AnyCertificate:
    """A polyhedron or a certificate, whichever the source holds."""
    if isinstance(source, Certificate):
        return as_certificate(source)
    if not isinstance(source, str | os.PathLike):
        return as_problem(source, options)
    text = storage.read_bytes(source)
    if codec.is_certificate(text):
        with about(source):
            return codec.decode(text)
    from certify.readers.files import parse_problem

    return parse_problem(text, storage.describe(source), options)
