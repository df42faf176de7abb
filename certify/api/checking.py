"""Checking a certificate."""

from concurrent.futures import Executor
from typing import Any, Literal

from certify.api import arguments
from certify.format.certificates import Certificate
from certify.format.problem import Problem
from certify.format.reading import DEFAULTS, ReadOptions
from certify.format.storage import PathName
from certify.pipeline import checking
from certify.pipeline.sources import portable
from certify.report.result import Report


def check(
    certificate: Certificate | PathName,
    *,
    input: Problem | PathName | None = None,
    smt: Literal["auto", "require", "off"] = "auto",
    smt_seconds: float = 10,
    jobs: int | Executor = 1,
    proved: bool = False,
    time_limit: float | None = None,
) -> Report:
    """Derive what a certificate proves, trusting nothing in it.

    With `input`, also confirm that it is about that polyhedron. Exact arithmetic alone is a full
    proof; z3 then gets `smt_seconds` to confirm the statements about all points, and with
    smt="require" an unconfirmed one leaves the verdict undecided. `proved` also asks the checker
    that is proved in Coq. `jobs` is a number of processes, or an executor to run on. After
    `time_limit` seconds the verdict is undecided. A false certificate gives a report, not an
    exception.

    >>> import certify
    >>> certify.check(certify.build(certify.example("cube", 3)))
    <Report: verified, explicit, dimension=4, facets=8, vertices=16, depth=4>
    """
    return check_with(certificate, input, DEFAULTS, smt, smt_seconds, jobs, proved, time_limit)


def check_with(
    certificate: Certificate | PathName,
    input: Any,
    options: ReadOptions,
    smt: str,
    smt_seconds: float,
    jobs: Any,
    proved: bool,
    time_limit: float | None,
) -> Report:
    """`check`, with options for reading the input."""
    mode = arguments.choice("smt", smt, "auto", "require", "off")
    seconds = arguments.seconds("z3's time", smt_seconds)
    given = portable(input, options)
    request = checking.CheckRequest(certificate, given, options, mode, seconds, proved)
    return checking.check(request, arguments.jobs(jobs), arguments.time_limit(time_limit, jobs))
