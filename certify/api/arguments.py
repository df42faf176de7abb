"""The arguments of the public functions as typed values, with a plain message for a slip."""

import math
import operator
import os
import re
from collections.abc import Iterable
from concurrent.futures import Executor
from numbers import Integral
from typing import Any, get_args

from flint import fmpq

from certify.audit.question import VertexName
from certify.format.certificates import PivotRule
from certify.format.errors import InputError
from certify.format.problem import Objective, Vector
from certify.pipeline.maps import MapRequest
from certify.processes.cluster import Scheduler
from certify.processes.jobs import Jobs

_HOW = 'name a vertex by its row numbers, such as 1,2,5, or by its coordinates, such as "(1/2,0,3)"'


def choice(name: str, value: object, *choices: str) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} must be one of {', '.join(choices)}, not {value!r}")
    return value


def integer(name: str, value: Any, least: int | None = None) -> int:
    """Python's, numpy's, sympy's or Sage's."""
    try:
        number = operator.index(value)
    except TypeError:
        raise InputError(f"{name} must be an integer, not {value!r}") from None
    if least is not None and number < least:
        raise InputError(f"{name} must be at least {least}, not {number}")
    return number


def seconds(name: str, value: Any) -> float:
    """A length of time from 0 to a million seconds, as any library's real number."""
    try:
        number = math.nan if isinstance(value, bool | str | bytes) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not 0 <= number <= 10**6:
        raise InputError(f"{name} must be from 0 to 1,000,000 seconds, not {value!r}")
    return number


def jobs(value: Any) -> Jobs:
    return value if isinstance(value, Executor | Scheduler) else integer("jobs", value, least=1)


def time_limit(value: Any, jobs: object) -> float | None:
    if value is None:
        return None
    limit = seconds("the time limit", value)
    if isinstance(jobs, Executor):
        raise InputError("a time limit cannot stop your own executor: give jobs as a number")
    return limit


def vector(value: Any, what: str) -> Vector:
    from certify.readers.python import to_vector  # a plain check needs no reader

    return to_vector(value, what)


def objective(maximize: Any, minimize: Any) -> Objective | None:
    if maximize is not None and minimize is not None:
        raise InputError("give an objective to maximize or one to minimize, not both")
    if maximize is not None:
        return Objective("maximize", vector(maximize, "the objective"), fmpq(0))
    if minimize is not None:
        return Objective("minimize", vector(minimize, "the objective"), fmpq(0))
    return None


def map_request(keep: Any, table: Any, rationalize: bool) -> MapRequest:
    """Python's matrices are read here, since they cannot all go to a process with a time limit."""
    if keep is not None and table is not None:
        raise InputError("give variables to keep or a map, not both")
    if keep is not None:
        return MapRequest(keep=_variables(keep))
    if table is None or isinstance(table, str | os.PathLike):
        return MapRequest(table=table)
    from certify.readers.python.polytope import from_python

    try:
        return MapRequest(table=from_python(table, format="points", rationalize=rationalize))
    except InputError as error:
        raise InputError(f"the map: {error}") from None


def _variables(value: Any) -> tuple[str | int, ...]:
    """In text, commas and spaces separate them, except within brackets as in x[1,2]."""
    if isinstance(value, str):
        value = re.findall(r"(?:\[[^\[\]]*\]|\([^()]*\)|[^,\s])+", value)
    try:
        entries = list(value)
    except TypeError:
        raise InputError(f"keep takes a list of names or positions, not {value!r}") from None
    words = tuple(int(entry) if _is_position(entry) else str(entry) for entry in entries)
    if not words:
        raise InputError("keep at least one variable")
    return words


def _is_position(entry: Any) -> bool:
    return isinstance(entry, Integral) and not isinstance(entry, bool)


def pivot_rule(value: Any) -> Any:
    """One of the rules that the checker knows, a function, or None."""
    if value is None or callable(value):
        return value
    return choice("the pivot rule", value, *get_args(PivotRule))


def vertex(value: Any) -> VertexName | None:
    """Integers are row numbers. Text in brackets, or a list with other numbers, is a point."""
    if value is None:
        return None
    if isinstance(value, str):
        return _vertex_from_text(value)
    if not isinstance(value, Iterable) and hasattr(value, "__len__"):  # a vector of Sage's
        return VertexName(point=vector(value, "the vertex"))
    entries = list(value) if isinstance(value, Iterable) else []
    if not entries:
        raise InputError(_HOW)
    try:
        rows = [integer("a row number", entry) for entry in entries]
    except InputError:
        return VertexName(point=vector(entries, "the vertex"))
    if min(rows) < 0:
        raise InputError(f"there is no row {min(rows)}: {_HOW}")
    return VertexName(rows=rows)


def _vertex_from_text(value: str) -> VertexName:
    text = value.strip()
    words = text.strip("()[]{}").replace(",", " ").split()
    if text[:1] + text[-1:] in ("()", "[]"):
        return VertexName(point=vector(words, "the vertex") if words else [])
    if not words or not all(word.isdecimal() and len(word) < 12 for word in words):
        raise InputError(f"{value!r} is no vertex: {_HOW}")
    return VertexName(rows=list(map(int, words)))
