"""Running tasks on a cluster's workers, while watching that the cluster is still there."""

import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, wait
from functools import partial
from typing import Any

from distributed import KilledWorker

from certify.checker.workers import WorkerError
from certify.processes.cluster.calls import in_background
from certify.processes.cluster.roster import Roster

_WATCH = 0.5  # seconds between two looks at the roster
_MOST_RESTARTS = 3  # of one list of tasks


class ClusterExecutor(Executor):
    """Tasks go only to the workers on the roster. If all of those are lost, or one falls silent,
    the unfinished tasks are sent again."""

    def __init__(self, client: Any, roster: Roster) -> None:
        self._client, self._roster = client, roster
        self._next_look = 0.0

    def map(self, fn: Callable[..., Any], *iterables: Iterable[Any], **_: Any) -> Iterator[Any]:
        (tasks,) = map(list, iterables)
        done = 0
        for _attempt in range(_MOST_RESTARTS + 1):
            try:
                for result in self._results(fn, tasks[done:]):
                    done += 1
                    yield result
                return
            except _WorkersChanged:
                continue
        raise WorkerError(f"the cluster lost workers {_MOST_RESTARTS + 1} times in one step")

    def _results(self, function: Callable[..., Any], tasks: list[Any]) -> Iterator[Any]:
        workers = self._roster.wait_for_workers()
        futures: list[Any] = []

        def submit() -> None:
            for task in tasks:
                futures.append(self._client.submit(function, task, pure=False, workers=workers))

        try:
            self._watching(submit, workers)
            for future in futures:
                yield self._watching(partial(_result, future), workers)
        finally:
            in_background(partial(self._client.cancel, futures))

    def _watching(self, call: Callable[[], Any], workers: set[str]) -> Any:
        """The call's result. If it fails, a lost scheduler is the better explanation."""
        outcome = in_background(call)
        while not wait([outcome], _WATCH).done or time.monotonic() > self._next_look:
            are_all_lost = not workers & self._roster.workers()
            self._next_look = time.monotonic() + _WATCH
            if (are_all_lost or workers & self._roster.silent) and not outcome.done():
                raise _WorkersChanged
        if outcome.exception() is not None:
            self._roster.workers()
        return outcome.result()


class _WorkersChanged(Exception):
    """The workers that had the tasks will not finish them."""


def _result(future: Any) -> Any:
    try:
        return future.result()
    except KilledWorker:
        raise WorkerError("a task made the cluster's workers die, one after another") from None
