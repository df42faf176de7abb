"""The options, the exit codes and the printing that the commands share."""

import json
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NoReturn

import click

from certify.cli.terminal import notice, warned
from certify.format.errors import CertifyError, InputError
from certify.readers.formats import FORMATS

if TYPE_CHECKING:
    from certify.report.result import Report

EXIT = {"verified": 0, "rejected": 1, "undecided": 3}
UNUSABLE = 2

pivot_rule = click.option(
    "--rule",
    metavar="RULE",
    help="Follow the simplex method: dantzig, bland, steepest-edge or greatest-improvement.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
seed = click.option("--seed", type=int, default=0, metavar="N", help="Seed of the random choices.")
jobs = click.option(
    "--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Check in N processes."
)
scheduler = click.option("--scheduler", metavar="ADDRESS", help="Check on a Dask cluster.")
_format = click.option(
    "--format",
    type=click.Choice(FORMATS),
    help="The input's format, if it should not be detected. A plain table needs it.",
)
_rationalize = click.option(
    "--rationalize", is_flag=True, help="Read rounded decimals as the simplest fractions nearby."
)
_row_labels = click.option(
    "--row-labels", is_flag=True, help="A table's first column names its rows, even with numbers."
)
_keep = click.option(
    "--keep", metavar="VARS", help="Project onto these variables: names, or positions from 1."
)
_map = click.option(
    "--map", metavar="FILE", help="Apply this map: a row c a1 ... an for each new variable."
)
proved = click.option("--proved", is_flag=True, help="Also ask the checker that is proved in Coq.")
time_limit = click.option(
    "--time-limit",
    type=click.FloatRange(0, 10**6),
    metavar="SECONDS",
    help="Stop after this time, with the verdict undecided.",
)
certificate_output = click.option(
    "-o", "--output", metavar="CERT", help="Write the certificate here; gzipped if *.gz."
)
file_output = click.option(
    "-o", "--output", default="-", metavar="FILE", help="Write here, not to standard output."
)


def reading_options(command: Callable[..., None]) -> Callable[..., None]:
    """The options of every command that reads an input: format, row_labels and rationalize."""
    return _format(_row_labels(_rationalize(command)))


def map_options(command: Callable[..., None]) -> Callable[..., None]:
    """The options of every command that can speak of an image: keep and map."""
    return _keep(_map(command))


def entries(text: str | None) -> list[str] | None:
    """The items of an argument like 1,2/3,-4."""
    return None if text is None else text.strip().strip("()[]").replace(",", " ").split()


def jobs_for(count: int, address: str | None) -> Any:
    from certify.processes.cluster import Scheduler

    return count if address is None else Scheduler(address)


def require_writable(output: str | None, *inputs: str | None) -> None:
    """Fail before the work, and never write over a file that the work reads."""
    if output is None or output == "-":
        return
    if os.path.isdir(output):
        raise InputError(f"{output}: cannot write it: it is a directory")
    if not os.path.isdir(os.path.dirname(output) or "."):
        raise InputError(f"{output}: cannot write it: its directory does not exist")
    if not os.path.isfile(output):
        return
    for path in filter(None, inputs):
        with suppress(OSError, ValueError):  # it is absent, or a standard input that is no file
            status = os.fstat(sys.stdin.fileno()) if path == "-" else os.stat(path)
            if os.path.samestat(status, os.stat(output)):
                raise InputError(f"{output}: this is also the input, which would be lost")


def say(lines: Iterable[str], output: str | None = None) -> None:
    """Print results: to standard error if the certificate takes standard output."""
    click.echo("\n".join(lines), err=output == "-")


def finish(report: "Report", output: str | None, as_json: bool) -> NoReturn:
    """Save the report's certificate if it is sound and wanted, print the report, and exit."""
    from certify.api.files import save
    from certify.format.numbers import printable

    *lines, verdict = [report.to_json()] if as_json else str(report).split("\n")
    if output and report.certificate is not None and report.facts:
        save(report.certificate, output)
        lines += [printable(f"Wrote {output}.")] * (output != "-" and not as_json)
    say([*lines, verdict], output)
    raise SystemExit(EXIT[report.verdict])


def complain(error: CertifyError, as_json: bool) -> int:
    """Report an error, and return the exit code for it."""
    report = getattr(error, "report", None)
    verdict = "undecided" if report is None else report.verdict
    notice(f"error: {error}")
    if as_json:
        content: dict[str, Any] = {
            "verdict": verdict,
            "kind": None,
            "facts": {},
            "reason": str(error),
        }
        click.echo(json.dumps({**content, "warnings": warned}))
    return UNUSABLE if isinstance(error, InputError) else EXIT[verdict]
