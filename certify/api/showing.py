"""Writing a page or a figure of a certificate."""

import os
from collections.abc import Sequence
from typing import Any

from certify.api import arguments
from certify.format.certificates import Certificate
from certify.format.errors import InputError
from certify.format.storage import PathName, write_bytes
from certify.pipeline import showing
from certify.pipeline.sources import file_name
from certify.report.result import Report


def show(
    certificate: Certificate | PathName, path: PathName, *, start: Sequence[Any] | str | None = None
) -> Report:
    """Check a certificate, and write a page (.html) or a figure (.svg) of what it proves.

    `start` names the vertex whose path is lit, by its rows or as "(1/2,0,3)". By default that is
    a deepest one, or the path that an audit found. The page of a false certificate shows what
    failed. There is no figure of one: that raises RejectedError. The figure and the page's charts
    need the extra `plot`.

    >>> import certify, tempfile
    >>> rock = certify.build(certify.example("polygon", 5))
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     certify.show(rock, f"{folder}/rock.html", start=[1, 2]).verdict
    'verified'
    """
    suffix = os.path.splitext(file_name(path, "a file name"))[1].lower()
    if suffix not in (".html", ".svg"):
        raise InputError(f"{os.fspath(path)}: the name must end in .html or .svg")
    report, content = showing.show(certificate, arguments.vertex(start), as_figure=suffix == ".svg")
    write_bytes(path, content)
    return report
