"""Turning what the checker raises into reports, which travel as a RejectedError."""

from collections.abc import Iterator
from contextlib import contextmanager

from certify.checker.rules import Refutation, Rejection
from certify.checker.workers import WorkerError
from certify.format.certificates import AnyCertificate
from certify.format.codec import FormatError
from certify.format.errors import LimitError
from certify.report import failures
from certify.report.result import RejectedError


@contextmanager
def limited(kind: str | None, certificate: AnyCertificate | None = None) -> Iterator[None]:
    """A limit or a lost worker leaves the question undecided."""
    try:
        yield
    except (LimitError, WorkerError) as error:
        raise RejectedError(failures.undecided(str(error), kind, certificate)) from None


@contextmanager
def reporting(certificate: AnyCertificate) -> Iterator[None]:
    """For a certificate of the user's, a broken rule rejects."""
    try:
        with limited(certificate.kind, certificate):
            yield
    except Rejection as rejection:
        raise RejectedError(failures.rejected(rejection, certificate)) from None


@contextmanager
def distrusting(kind: str | None) -> Iterator[None]:
    """A witness of the builder's that fails says nothing about the user's question. A Refutation
    passes through: the caller must have tied its subject to the question."""
    try:
        yield
    except Refutation:
        raise
    except (Rejection, FormatError) as fault:
        raise RejectedError(failures.unconfirmed(fault, kind)) from None


@contextmanager
def building() -> Iterator[None]:
    """Whatever the builder runs into is tied to no question, so no rule that it sees broken counts
    for anything. Its refusals pass through: an InputError, or a LimitError."""
    try:
        yield
    except Rejection as fault:
        raise RejectedError(failures.unconfirmed(fault, None)) from None


@contextmanager
def loading() -> Iterator[None]:
    """A certificate of the user's that breaks its schema is rejected."""
    try:
        yield
    except FormatError as error:
        raise RejectedError(failures.malformed(error)) from None
