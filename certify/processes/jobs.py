"""From the user's `jobs` to the workers that the checker runs on."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from certify.checker.workers import Workers
from certify.processes.cluster import Scheduler
from certify.processes.pool import LocalPool

Jobs = int | Executor | Scheduler


@contextmanager
def workers_for(jobs: Jobs) -> Iterator[Workers]:
    """Processes or a cluster for the duration, or the caller's executor, which stays open."""
    if isinstance(jobs, Executor):
        yield Workers(jobs)
    elif isinstance(jobs, Scheduler):
        from certify.processes.cluster.connection import dask_executor

        with dask_executor(jobs.address) as executor:
            yield Workers(executor)
    elif jobs == 1:
        yield Workers()
    else:
        with LocalPool(jobs) as executor:
            yield Workers(executor)
