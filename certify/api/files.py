"""Polytopes and certificates, from files and from Python's own objects."""

from collections.abc import Sequence
from typing import Any

from certify.api.arguments import integer
from certify.format import codec, storage
from certify.format.certificates import AnyCertificate, Certificate
from certify.format.errors import InputError
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline.sources import as_certificate, file_name


def read(
    path: PathName,
    *,
    format: str | None = None,
    rationalize: bool = False,
    row_labels: bool = False,
) -> Problem:
    """Read a polytope or a linear program exactly.

    The format is detected unless it is given: ine, ext, mps, lp, json, porta, polymake or
    normaliz. A plain table needs "points", "Ab" or "bA", and `row_labels` says that its first
    column names the rows. The file may be gzipped, and "-" is standard input. With `rationalize`,
    a decimal that looks rounded becomes the simplest fraction within its rounding.
    """
    from certify.readers.files import read_problem

    return read_problem(
        file_name(path, "a file name"), ReadOptions(format, rationalize, row_labels)
    )


def polytope(
    A: Any = None,
    b: Any = None,
    *,
    points: Any = None,
    rays: Any = None,
    lines: Any = None,
    equations: Sequence[int] = (),
    variables: Sequence[Any] | None = None,
    maximize: Any = None,
    minimize: Any = None,
    format: str | None = None,
    rationalize: bool = False,
    row_labels: bool = False,
) -> Problem:
    """The polyhedron A x ≤ b, or the hull of `points` plus what `rays` and `lines` generate.

    Without b, A is a list of sympy inequalities, a polyhedron of Sage or pycddlib, or a matrix
    whose `format` is "points", "Ab" or "bA". Entries may be integers, fractions, strings, or
    floats, which count as the shortest decimal that prints them; `rationalize` and `row_labels`
    are as in `read`. The rows numbered in `equations`, from 1, hold with equality.

    >>> polytope([[-1, 0], [0, -1], [1, 1]], [0, 0, "1/2"])
    <Problem: 3 rows, 2 variables>
    """
    from certify.readers.python.polytope import from_python

    return from_python(
        A,
        b,
        points=points,
        rays=rays,
        lines=lines,
        equations=equations,
        variables=variables,
        maximize=maximize,
        minimize=minimize,
        format=format,
        rationalize=rationalize,
        row_labels=row_labels,
    )


def example(name: str, *arguments: int, seed: int = 0) -> Problem:
    """A polytope of a standard family; `certify example --help` lists them.

    >>> example("cyclic", 8, 4)
    <Problem: 8 rows, 4 variables>
    """
    from certify.builder.examples import families

    sizes = [integer("an example's argument", value) for value in arguments]
    return families.example(str(name), sizes, integer("seed", seed))


def load(path: PathName) -> AnyCertificate:
    """Read a certificate. That it loads says nothing about its truth: `check` it."""
    return as_certificate(file_name(path, "a certificate or its file's name"))


def save(certificate: Certificate, path: PathName) -> None:
    """Write a certificate, gzipped if the name ends in .gz, whole or not at all."""
    if not isinstance(certificate, Certificate):
        raise InputError(f"save takes a certificate, not a {type(certificate).__name__}")
    storage.write_bytes(file_name(path, "a file name"), codec.encode(certificate))
