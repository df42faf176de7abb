"""Runs a reader, and keeps what it noticed with the problem."""

import warnings
from collections.abc import Callable

from certify.format.errors import InputWarning
from certify.format.problem import Problem
from certify.readers import decimals
from certify.readers.rationalize import hide_simple_fractions, rationalized


def recorded(read: Callable[[], Problem], rationalize: bool, *, repeatable: bool) -> Problem:
    """`repeatable` says that `read` will give the same problem whenever it is called again."""
    with decimals.recording() as record:
        problem = read()
    reading = problem.reading
    reading.rounded = record.rounded
    reading.again = read if repeatable and record.rounded else None
    for message in reading.warnings:
        warnings.warn(message, InputWarning, stacklevel=4)
    if rationalize:
        return rationalized(problem)
    reading.hides_fractions = hide_simple_fractions(record.rounded)
    return problem
