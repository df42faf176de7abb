"""Connecting to a Dask scheduler, and comparing releases before any task is sent."""

import logging
import warnings
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager, suppress
from typing import Any

from certify.checker.workers import WorkerError
from certify.format.errors import CertifyError, InputError
from certify.processes.cluster.calls import cause, promptly
from certify.processes.cluster.releases import require_same_certify, require_same_dask


@contextmanager
def dask_executor(address: str, seconds: float = 10) -> Iterator[Executor]:
    """The workers of a Dask scheduler, which has so many seconds for each first answer."""
    try:
        from certify.processes.cluster.executor import ClusterExecutor
        from certify.processes.cluster.roster import Roster
    except ImportError:
        raise InputError('--scheduler needs Dask: pip install ".[cluster]" in a clone') from None
    with _quiet_dask():
        _compare_dask(address, seconds)
        client = _connect(address, seconds)
        try:
            roster = Roster(client, address)
            with _naming_faults(address):
                require_same_certify(f"the Dask scheduler at {address}", _asker(client, seconds))
                roster.wait_for_workers()
            yield ClusterExecutor(client, roster)
        finally:
            with suppress(Exception):
                promptly(2, lambda: client.close(timeout=1))


@contextmanager
def _quiet_dask() -> Iterator[None]:
    """Dask logs tracebacks and warns in tables. certify says the same in a sentence."""
    loggers = [logging.getLogger(name) for name in ("distributed", "tornado", "asyncio")]
    loggers += [logging.getLogger("distributed.client")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="distributed")
            yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)


@contextmanager
def _naming_faults(address: str) -> Iterator[None]:
    try:
        yield
    except CertifyError:
        raise
    except Exception as error:
        raise WorkerError(f"the Dask cluster at {address} failed: {cause(error)}") from None


def _compare_dask(address: str, seconds: float) -> None:
    """By the plainest of Dask's messages, since a client cannot even greet an older scheduler."""
    import asyncio

    import distributed

    async def versions() -> Any:
        async with distributed.rpc(address, timeout=seconds) as scheduler:
            return await scheduler.versions()

    try:
        found = promptly(seconds + 5, lambda: asyncio.run(versions()))
        theirs = found["packages"]["distributed"]
    except Exception as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {cause(error)}") from None
    require_same_dask(f"the Dask scheduler at {address}", theirs)


def _connect(address: str, seconds: float) -> Any:
    from distributed import Client

    with _naming_faults(address):
        return promptly(seconds + 5, lambda: Client(address, timeout=seconds, set_as_default=False))


def _asker(client: Any, seconds: float) -> Any:
    return lambda *call: promptly(3 * seconds, lambda: client.run_on_scheduler(*call))
