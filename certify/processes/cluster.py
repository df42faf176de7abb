"""The workers of a Dask cluster."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from typing import NamedTuple

from certify.checker.workers import WorkerError
from certify.format.errors import InputError


class Scheduler(NamedTuple):
    """The address of a Dask scheduler."""

    address: str


@contextmanager
def dask_executor(address: str, seconds: float = 10) -> Iterator[Executor]:
    """The workers of a Dask scheduler. They must have this release of certify installed."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError('--scheduler needs Dask: pip install ".[cluster]" in a clone') from None
    try:
        client = Client(address, timeout=seconds, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=seconds)
        except TimeoutError:
            raise WorkerError(f"the Dask scheduler at {address} has no workers") from None
        yield client.get_executor(pure=False)
