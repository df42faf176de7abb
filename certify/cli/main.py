"""The `certify` program: its commands, and the one place where errors become exit codes."""

import gc
import io
import os
import sys

import click

import certify
from certify.cli import common, examine, produce
from certify.cli.terminal import notice
from certify.format.errors import CertifyError

INTERRUPTED = 130


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(certify.__version__, prog_name="certify")
def cli() -> None:
    """Build rock extensions of polytopes, check their certificates, and audit claimed bounds.

    Exit status: 0 done, verified or true; 1 rejected or false; 2 unusable input; 3 undecided.

    \b
    Example:
      certify example polygon 20 -o polygon.ine
      certify build polygon.ine -o polygon.cert.json
      certify check polygon.cert.json
    """


for _command in (produce.example, produce.build, produce.path, produce.solve):
    cli.add_command(_command)
for _command in (examine.check, examine.audit, examine.compare, examine.export, examine.show):
    cli.add_command(_command)


def run(arguments: list[str]) -> int:
    """Run a command line, and return its exit code. No failure can pass for a verdict."""
    try:
        return int(cli.main(arguments, "certify", standalone_mode=False) or 0)
    except SystemExit as done:
        if isinstance(done.__context__, BrokenPipeError):  # click would exit 1, as for "false"
            return common.EXIT["undecided"]
        return int(done.code or 0)
    except click.ClickException as error:
        error.show()
        return common.UNUSABLE
    except (click.Abort, KeyboardInterrupt):
        notice("Interrupted.")
        return INTERRUPTED
    except CertifyError as error:
        return common.complain(error, "--json" in arguments)
    except MemoryError:
        return common.complain(CertifyError("out of memory"), "--json" in arguments)
    except Exception as error:
        if os.environ.get("CERTIFY_TRACEBACK"):
            raise
        fault = f"{type(error).__name__}: {error}; CERTIFY_TRACEBACK=1 shows where"
        return common.complain(
            CertifyError(f"certify itself failed ({fault})"), "--json" in arguments
        )


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy code page has no ε
    gc.set_threshold(1_000_000)  # the work makes millions of objects, and next to no cycles
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads slow numpy's start
    code = run(sys.argv[1:])
    gc.freeze()  # spares a last search for cycles among all those objects
    sys.exit(code)
