"""The means that a check runs with."""

import logging
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from typing import TypeVar

from msgspec import Struct

from certify.checker.rules import Rejection
from certify.format import limits
from certify.format.errors import CertifyError

Task = TypeVar("Task")
Result = TypeVar("Result")

progress = logging.getLogger("certify").info


class WorkerError(CertifyError):
    """A worker did not deliver its result, so the question stays undecided."""


class Workers(Struct, frozen=True):
    """Without an executor, tasks run in this process. `budget` limits each double description,
    in machine words."""

    executor: Executor | None = None
    budget: int = limits.MAX_WORK

    def run(
        self, function: Callable[[Task], Result], tasks: Sequence[Task], what: str = "Checking"
    ) -> list[Result]:
        """The function's result for each task, in order; so the first rejection is the same on
        any executor. A result that is missing, or any other error, is a WorkerError."""
        apply = map if self.executor is None else self.executor.map
        results: list[Result] = []
        try:
            for _, result in zip(tasks, apply(function, tasks), strict=True):
                results.append(result)
                progress("%s: part %d of %d", what, len(results), len(tasks))
        except (Rejection, WorkerError):
            raise
        except Exception as error:
            raise WorkerError(f"a worker failed: {type(error).__name__}: {error}") from error
        return results
