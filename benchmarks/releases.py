"""This code beside an earlier release, on the audits of the public polyhedra.

    python -m benchmarks.releases PYTHON

PYTHON is the interpreter of an environment in which that release is installed. Each command runs
under both at once, on one core, so that both meet the same noise. Their CPU times are compared.
This needs Linux.
"""

import os
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

from benchmarks.measure import CORPUS, Rows, listed, require, table

SECONDS = 3  # of CPU time on each side, after which a case is not run again
MOST_RUNS = 12


def _start(python: str, file: Path) -> int:
    command = [python, "-m", "certify", "audit", "--json", str(file)]
    silent = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    return os.posix_spawn(python, command, os.environ, file_actions=silent)


def _cpu_seconds(process: int, file: Path) -> float:
    _, status, usage = os.wait4(process, 0)
    require(status == 0, f"{file.name} exited with {os.waitstatus_to_exitcode(status)}")
    return usage.ru_utime + usage.ru_stime


def _mean_times(earlier: str, file: Path) -> tuple[float, float]:
    theirs, ours, runs = 0.0, 0.0, 0
    while runs < MOST_RUNS and ours < SECONDS:
        their_process, our_process = _start(earlier, file), _start(sys.executable, file)
        theirs += _cpu_seconds(their_process, file)
        ours += _cpu_seconds(our_process, file)
        runs += 1
    return theirs / runs, ours / runs


def _rows(earlier: str) -> Rows:
    for row in listed(CORPUS / "polyhedra.tsv"):
        theirs, ours = _mean_times(earlier, CORPUS / "polyhedra" / row["file"])
        yield row["file"], f"{theirs:.2f} s", f"{ours:.2f} s", f"{ours / theirs:.2f}"


def main(earlier: str) -> None:
    require(CORPUS.is_dir(), "the corpus is absent: set CERTIFY_CORPUS")
    python = str(Path(earlier).absolute())
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        table(["audit of", "that release", "this code", "ratio"], _rows(python))


if __name__ == "__main__":
    main(*sys.argv[1:])
