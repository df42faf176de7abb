"""Calls to Dask, which would wait for ever on a machine that stays silent."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

Result = TypeVar("Result")


def in_background(call: Callable[[], Result]) -> "Future[Result]":
    """In a thread that does not keep the process alive."""
    outcome: Future[Result] = Future()

    def run() -> None:
        try:
            outcome.set_result(call())
        except BaseException as error:  # Dask's CancelledError is no Exception
            outcome.set_exception(error if isinstance(error, Exception) else OSError(repr(error)))

    threading.Thread(target=run, daemon=True).start()
    return outcome


def promptly(seconds: float, call: Callable[[], Result]) -> Result:
    """The call's result, or a TimeoutError."""
    outcome = in_background(call)
    if not wait([outcome], seconds).done:
        raise TimeoutError(f"no answer in {seconds:g} s")
    return outcome.result()


def cause(error: BaseException) -> str:
    """An error of Dask's in a few words."""
    text = " ".join(str(error).split())[:200]
    return text if isinstance(error, TimeoutError) and text else f"{type(error).__name__}: {text}"
