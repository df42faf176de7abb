"""A hard limit on time: the work runs in a process group of its own, which is killed.

Nothing less stops one long operation on a stranger's huge numbers.
"""

import io
import logging
import math
import os
import pickle
import re
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import IO, Any, NamedTuple, TypeVar

from certify.format.errors import CertifyError
from certify.format.problem import Problem
from certify.format.reading import Reading

_log = logging.getLogger("certify")
_deadline = math.inf  # of this process, on the wall clock, if it is the limited one
_START = f"import sys; sys.path[:] = sys.argv[2:]; from {__name__} import serve; serve()"
Result = TypeVar("Result")


class Stopped(CertifyError):
    """The work gave no result: its time passed, or its process died."""


class _Done(NamedTuple):
    """The last message of the limited process."""

    result: Any


class _Notice(NamedTuple):
    """A record of its log."""

    level: int
    text: str


def remaining() -> float:
    """The seconds that optional work may take, with a margin for the report."""
    return max(0.0, _deadline - time.time() - 1)


def within(
    limit: float | None, work: Callable[..., Result], *arguments: Any, files: Iterable[object] = ()
) -> Result:
    """`work(*arguments)`, or Stopped after so many seconds. `files` names what it reads."""
    if limit is None:
        return work(*arguments)
    import tempfile

    end = time.monotonic() + limit
    try:
        with tempfile.TemporaryDirectory() as folder:
            request = os.path.join(folder, "request")
            with open(request, "wb") as file:
                _Pickler(_TimedFile(file, end)).dump((time.time() + limit, work, arguments))
            result: Result = _run(request, end, _descriptors(files))
            return result
    except (EOFError, pickle.UnpicklingError, _Late):
        late = time.monotonic() >= end
        reason = f"the time limit of {limit:g} s passed" if late else "the process died"
        raise Stopped(reason) from None


class _Late(Exception):
    """The time passed before the work was handed over."""


class _TimedFile(NamedTuple):
    """A file that takes nothing more after the `end`."""

    file: IO[bytes]
    end: float

    def write(self, data: Any, /) -> None:
        if time.monotonic() >= self.end:
            raise _Late
        self.file.write(data)


def _descriptors(files: Iterable[object]) -> list[int]:
    """The open files behind names such as /dev/fd/63, which is what a shell makes of <(command).
    The limited process must inherit them."""
    found = []
    for file in files:
        name = os.fspath(file) if isinstance(file, str | os.PathLike) else ""
        if match := re.fullmatch(r"/(?:dev|proc/self)/fd/([0-9]{1,9})", name):
            with suppress(OSError):  # it is not open, and reading it will say so
                os.fstat(int(match[1]))
                found.append(int(match[1]))
    return found


def _run(request: str, end: float, descriptors: list[int]) -> Any:
    import subprocess

    command = [sys.executable, "-P", "-c", _START, request, *sys.path]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, pass_fds=descriptors, start_new_session=True
    ) as process:
        timer = threading.Timer(end - time.monotonic(), _kill, [process.pid])
        timer.start()
        try:
            return _listen(process.stdout or io.BytesIO())
        finally:
            timer.cancel()
            _kill(process.pid)


def _kill(leader: int) -> None:
    with suppress(OSError):
        if hasattr(os, "killpg"):
            os.killpg(leader, signal.SIGKILL)
        else:
            import subprocess

            subprocess.run(["taskkill", "/F", "/T", "/PID", str(leader)], capture_output=True)


def _listen(stream: IO[bytes]) -> Any:
    """Pass on the other process's notices, until its result or its error comes."""
    while True:
        match pickle.load(stream):
            case _Done(result):
                return result
            case _Notice(level, text):
                _log.log(level, "%s", text)
            case Warning() as warning:
                warnings.warn(warning, stacklevel=2)
            case error:
                raise error


class _Pickler(pickle.Pickler):
    """Keeps what the reader noticed about a problem."""

    def reducer_override(self, value: object) -> Any:
        if isinstance(value, Problem):
            return _problem, (value.__reduce__()[1], replace(value.reading, again=None))
        return NotImplemented


def _problem(fields: tuple[Any, ...], reading: Reading) -> Problem:
    problem = Problem(*fields)
    vars(problem.reading).update(vars(reading))
    return problem


def serve() -> None:
    """The limited process. It ends its group by itself if the one that waits for it is gone."""
    global _deadline
    channel, parent = os.fdopen(os.dup(1), "wb"), os.getppid()
    os.dup2(2, 1)

    def send(message: object) -> None:
        try:
            channel.write(pickle.dumps(message))
            channel.flush()
        except BrokenPipeError:
            _kill(os.getpid())

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        _kill(os.getpid())

    class Relay(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            send(_Notice(record.levelno, record.getMessage()))

    threading.Thread(target=watch, daemon=True).start()
    _log.addHandler(Relay())
    _log.setLevel(logging.INFO)
    warnings.showwarning = lambda message, *_, **__: send(message)
    with open(sys.argv[1], "rb") as file:
        _deadline, work, arguments = pickle.load(file)
    try:
        send(_Done(work(*arguments)))
    except Exception as error:
        send(error)
