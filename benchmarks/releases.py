"""This code beside an earlier release, on the audits of the public polyhedra.

    python -m benchmarks.releases PYTHON

PYTHON is the interpreter of an environment in which that release is installed. Each command runs
under both at once, on one core, so that both meet the same noise. Their CPU times are compared.
This needs Linux.
"""

import csv
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple

from benchmarks.measure import CORPUS, require, table

SECONDS = 3  # of CPU time on each side, after which a case is not run again
MOST_RUNS = 12


class Case(NamedTuple):
    title: str
    arguments: list[str]


def _cases() -> Iterator[Case]:
    with open(CORPUS / "polyhedra.tsv") as lines:
        for row in csv.DictReader(lines, delimiter="\t"):
            yield Case(row["file"], ["audit", "--json", str(CORPUS / "polyhedra" / row["file"])])


def _start(python: str, case: Case) -> int:
    command = [python, "-m", "certify", *case.arguments]
    silent = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    return os.posix_spawn(python, command, os.environ, file_actions=silent)


def _cpu_seconds(process: int, case: Case) -> float:
    _, status, usage = os.wait4(process, 0)
    require(status == 0, f"{case.title} exited with {os.waitstatus_to_exitcode(status)}")
    return usage.ru_utime + usage.ru_stime


def _mean_times(earlier: str, case: Case) -> tuple[float, float]:
    theirs, ours, runs = 0.0, 0.0, 0
    while runs < MOST_RUNS and ours < SECONDS:
        their_process, our_process = _start(earlier, case), _start(sys.executable, case)
        theirs += _cpu_seconds(their_process, case)
        ours += _cpu_seconds(our_process, case)
        runs += 1
    return theirs / runs, ours / runs


def _rows(earlier: str, cases: Iterator[Case]) -> Iterator[list[str]]:
    for case in cases:
        theirs, ours = _mean_times(earlier, case)
        yield [case.title, f"{theirs:.2f} s", f"{ours:.2f} s", f"{ours / theirs:.2f}"]


def main(earlier: str) -> None:
    require(CORPUS.is_dir(), "the corpus is absent: set CERTIFY_CORPUS")
    python = str(Path(earlier).absolute())
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        table(["audit of", "that release", "this code", "ratio"], _rows(python, _cases()))


if __name__ == "__main__":
    main(*sys.argv[1:])
