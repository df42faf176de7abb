"""Local worker processes, which start only once the work is worth it."""

import gc
import signal
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from importlib import import_module
from typing import Any

WORTHWHILE = 2.0  # seconds of tasks, done or in sight, from which workers are started


def _warm_up() -> None:
    gc.set_threshold(1_000_000)
    import_module("certify.checker.kinds.explicit")


class LocalPool(Executor):
    """Runs tasks in this process until they add up, and then until its workers are ready."""

    def __init__(self, jobs: int) -> None:
        self._jobs, self._spent = jobs, 0.0
        self._pool: Any = None
        self._ready: Future[None] = Future()

    def map(self, fn: Callable[..., Any], *iterables: Iterable[Any], **_: Any) -> Iterator[Any]:
        (tasks,) = map(list, iterables)
        for done, task in enumerate(tasks):
            if self._ready.done() and len(tasks) - done > 1:
                with _interrupts_held():
                    results = self._pool.map(fn, tasks[done:])
                yield from results
                return
            start = time.monotonic()
            yield fn(task)
            last = time.monotonic() - start
            self._spent += last
            in_sight = last * (len(tasks) - done - 1)
            if self._pool is None and self._spent + in_sight > WORTHWHILE:
                self._start()

    def _start(self) -> None:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        self._pool = ProcessPoolExecutor(self._jobs, get_context("spawn"), _warm_up)
        with _interrupts_held():
            self._ready, *_ = [self._pool.submit(_warm_up) for _ in range(self._jobs)]

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Whatever a worker is still doing, nobody waits for its result."""
        if self._pool is not None:
            for process in list(self._pool._processes.values()):
                process.kill()
            self._pool.shutdown(wait, cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers that start meanwhile inherit the mask, so Ctrl-C reaches this process alone."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
