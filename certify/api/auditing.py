"""Auditing a polyhedron, a certificate or somebody's extension."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from typing import Any

from msgspec.structs import replace

from certify.api import arguments
from certify.audit.asking import Words
from certify.audit.expressions.grammar import parse
from certify.builder.walks.edges import Edge
from certify.format.certificates import Certificate
from certify.format.errors import InputError
from certify.format.problem import Objective, Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline.auditing import AuditRequest, audit
from certify.pipeline.sources import portable
from certify.report.result import Report


def judge(
    subject: Problem | Certificate | PathName,
    *claims: str,
    extension_of: Problem | PathName | None = None,
    start: Sequence[Any] | str | None = None,
    end: Sequence[Any] | str | None = None,
    maximize: Sequence[Any] | None = None,
    minimize: Sequence[Any] | None = None,
    jobs: int | Executor = 1,
    format: str | None = None,
    rationalize: bool = False,
    proved: bool = False,
    time_limit: float | None = None,
    row_labels: bool = False,
    all_objectives: bool = False,
    rule: str | Callable[[Sequence[Edge]], Edge] | None = None,
    keep: Sequence[str | int] | str | None = None,
    map: Any = None,
    no_facets: bool = False,
) -> Report:
    """Prove or refute claims about a polyhedron, or about a certificate's object.

    With `extension_of`, first decide whether the subject is a rock extension of that polytope.
    `start` and `end` are vertices: lists of row numbers, or coordinates such as "(1/2,0,3)".
    With `all_objectives`, `monotone_diameter` is the greatest over all generic objectives. With a
    `rule`, the claims are about the path that `find_path` gives for it. With `keep` or `map`, as in
    `compare`, they are about the subject's image. With `no_facets`, a list of points gets its
    vertices, edges and distances alone.
    The verdict is "rejected" if a claim is false; the report's `claims` has each one's `truth`.
    Its `certificate` proves the facts that they were judged on.

    >>> import certify
    >>> report = certify.judge(certify.example("cube", 3), "diameter <= n-d", "vertices < 2^d")
    >>> [(claim.truth, claim.comparison) for claim in report.claims]
    [(True, '3 <= 3'), (False, '8 >= 8')]
    >>> report = certify.judge(certify.example("cube", 3), start=[1, 2, 3], end="(1,-1,-1)")
    >>> report.facts["distance"]
    2
    """
    words = _words(
        claims, start, end, arguments.objective(maximize, minimize), bool(all_objectives)
    )
    if no_facets and (extension_of is not None or rule is not None or all_objectives):
        raise InputError(
            "--no-facets goes with none of --extension-of, --rule and --all-objectives"
        )
    words = replace(words, no_facets=bool(no_facets))
    if rule is not None and (extension_of is not None or end is not None or all_objectives):
        raise InputError("a pivot rule goes with none of --extension-of, --to and --all-objectives")
    if callable(rule) and time_limit is not None:
        raise InputError("a time limit needs another process, and a function cannot steer there")
    image = arguments.map_request(keep, map, rationalize)
    if image.is_given and (extension_of is not None or rule is not None):
        raise InputError("--keep and --map go with neither --extension-of nor --rule")
    options = ReadOptions(format, rationalize, row_labels)
    subject, base = portable(subject, options), portable(extension_of, options)
    request = AuditRequest(subject, base, words, options, proved, arguments.pivot_rule(rule), image)
    return audit(request, arguments.jobs(jobs), arguments.time_limit(time_limit, jobs))


def _words(
    claims: Sequence[str], start: Any, end: Any, objective: Objective | None, all_objectives: bool
) -> Words:
    if not all(isinstance(claim, str) for claim in claims):
        raise InputError('give each claim as a string of its own: judge(subject, "d < n", ...)')
    first, last = arguments.vertex(start), arguments.vertex(end)
    if last is not None and first is None:
        raise InputError("a vertex to go to needs a vertex to start from")
    return Words(tuple(parse(claim) for claim in claims), first, last, objective, all_objectives)
