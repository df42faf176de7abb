"""A map, and the polyhedron that it is applied to, from files and from Python's objects."""

import os
from typing import NamedTuple

from certify.audit import asking
from certify.audit.maps import MapWords
from certify.audit.verified import object_as_problem
from certify.checker.verify import Checker
from certify.format import storage
from certify.format.certificates import AnyCertificate
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline.answering import verify_loaded
from certify.report import comparisons


class MapRequest(NamedTuple):
    """As `MapWords`, but the table may still be a file."""

    keep: tuple[str | int, ...] | None = None
    table: Problem | PathName | None = None

    @property
    def is_given(self) -> bool:
        return self.keep is not None or self.table is not None


def read_map(request: MapRequest, options: ReadOptions) -> MapWords:
    if not isinstance(request.table, str | os.PathLike):
        return MapWords(request.keep, request.table)
    from certify.readers.files import parse_map  # readers are slow to import

    name = storage.describe(request.table)
    table = parse_map(storage.read_bytes(request.table), name, options.rationalize)
    return MapWords(table=table, file=name)


def as_polyhedron(subject: Problem | AnyCertificate, name: str, checker: Checker) -> Problem:
    """The polyhedron itself, or the object of a certificate once that is verified."""
    if isinstance(subject, Problem):
        return subject
    asking.require_one_object(subject)
    facts = verify_loaded(subject, checker).verified.facts
    problem = object_as_problem(facts)
    if facts.rock is not None:
        problem.reading.notes.append(
            comparisons.ROCKS_ROWS.format(name, "the Q" if facts.prism is None else "the prism")
        )
    return problem
