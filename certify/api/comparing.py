"""Comparing two polyhedra."""

from collections.abc import Sequence
from concurrent.futures import Executor
from typing import Any

from certify.api import arguments
from certify.format.certificates import Certificate
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline import comparing
from certify.pipeline.sources import portable
from certify.report.result import Report


def compare(
    a: Problem | Certificate | PathName,
    b: Problem | Certificate | PathName,
    *,
    inside: bool = False,
    keep: Sequence[str | int] | str | None = None,
    map: Any = None,
    jobs: int | Executor = 1,
    format: str | None = None,
    rationalize: bool = False,
    row_labels: bool = False,
    proved: bool = False,
    time_limit: float | None = None,
) -> Report:
    """Decide whether the image of A equals B, or with `inside` whether it lies in B.

    `keep` lists variables of A, by name or by position from 1. `map` is a matrix, or its file, with
    a row (c, a1, …, an) for each variable of B. With neither, the map keeps the variables that B
    names, or else the first ones. A certificate stands for its object, such as a rock's Q.
    The verdict is "rejected" if the answer is no. Either answer comes with a `certificate`.

    >>> import certify
    >>> cube, square = certify.example("cube", 3), certify.example("cube", 2)
    >>> certify.compare(cube, square, keep=[1, 3])
    <Report: verified, comparison, inside=True, covers=True>
    >>> certify.compare(cube, square, map=[[0, 1, 1, 0], [0, 0, 0, 1]]).reason
    'the image of A is larger than B'
    """
    options = ReadOptions(format, rationalize, row_labels)
    wanted = arguments.map_request(keep, map, rationalize)
    a, b = portable(a, options), portable(b, options)
    request = comparing.CompareRequest(a, b, wanted, bool(inside), options, proved)
    return comparing.compare(request, arguments.jobs(jobs), arguments.time_limit(time_limit, jobs))
