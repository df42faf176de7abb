"""Whether the machines of a cluster have the same certify and the same Dask as this one.

A worker that cannot load a task shuts down. So this is asked first, by calls and not by tasks.
"""

import hashlib
from collections.abc import Callable
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from certify.checker.workers import WorkerError
from certify.format.numbers import printable

Ask = Callable[..., Any]  # runs a function on one machine, and returns its result


def fingerprint() -> str:
    """Of the code that workers run. Two copies with one version number may differ in it."""
    package, digest = Path(__file__).parents[2], hashlib.sha256()
    for folder in "checker", "format":
        for path in sorted((package / folder).rglob("*.py"), key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def require_same_dask(machine: str, theirs: object) -> None:
    ours = resolve_name("distributed:__version__")
    if theirs != ours:
        raise WorkerError(f"{machine} has Dask {_shown(theirs)}, and this machine has {ours}")


def require_same_certify(machine: str, ask: Ask) -> None:
    """`resolve_name` is in the standard library, so a machine without certify can run it."""
    ours = resolve_name("certify:__version__")
    try:
        theirs = ask(resolve_name, "certify:__version__")
    except (ImportError, AttributeError) as error:
        raise WorkerError(f"{machine} cannot import certify {ours}: {_shown(error)}") from None
    if theirs != ours:
        raise WorkerError(f"{machine} has certify {_shown(theirs)}, and this machine has {ours}")
    try:
        ask(resolve_name, "certify.checker.verify:__name__")  # which needs the other libraries
        is_same = ask(resolve_name, f"{__name__}:FINGERPRINT") == FINGERPRINT
    except (ImportError, AttributeError) as error:
        fault = f"has a copy of certify {ours} that is incomplete or other than this one"
        raise WorkerError(f"{machine} {fault}: {_shown(error)}") from None
    if not is_same:
        raise WorkerError(f"{machine} has a copy of certify {ours} with other code than this one")


def _shown(value: object) -> str:
    return printable(str(value)[:200])


FINGERPRINT = fingerprint()
