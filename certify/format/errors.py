"""The errors that every layer shares."""

import os
from collections.abc import Iterator
from contextlib import contextmanager


class CertifyError(Exception):
    """The base of every error that certify raises on purpose."""

    names_its_file = False


class InputError(CertifyError):
    """A file or an argument cannot be used. The message names the place and the cause."""


class LimitError(CertifyError):
    """The work would pass a stated limit, so the question stays undecided."""


class InputWarning(UserWarning):
    """The input was read, but not in every respect: integer markers are ignored, say."""


@contextmanager
def about(source: object) -> Iterator[None]:
    """If the source is a file, put its name before the message of an error that names none yet."""
    try:
        yield
    except (InputError, LimitError) as error:
        if isinstance(source, str | os.PathLike) and not error.names_its_file:
            name = "standard input" if source == "-" else os.fspath(source)
            error.args = (f"{name}: {error}",)
            error.names_its_file = True
        raise
