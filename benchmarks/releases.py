"""This code beside an earlier release, on the commands of rocks, audits and programs.

    python -m benchmarks.releases PYTHON [GROUP ...]

PYTHON is the interpreter of an environment in which that release is installed. Each command runs
under both at once, on one core, so that both meet the same noise. Their CPU times are compared.
This needs Linux.
"""

import csv
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple

from benchmarks import polyhedra, programs, rocks
from benchmarks.measure import CORPUS, prepare, require, table

SECONDS = 5  # of CPU time on each side, after which a case is not run again
MOST_RUNS = 12


class Case(NamedTuple):
    title: str
    arguments: list[str]


def _case(title: str, line: str, *more: str | Path) -> Case:
    return Case(title, [*line.split(), *map(str, more)])


def _rocks() -> Iterator[Case]:
    """Each check is of the certificate that the build before it wrote."""
    unchecked = [(name, "--no-check") for name in rocks.BESIDE_PEERS]
    unchecked += [(name, "--kind explicit --no-check") for pair in rocks.GROWTH for name in pair]
    for name, options in dict(unchecked + rocks.LARGE).items():
        rocks.fetch(CORPUS, name)
        yield _case(f"build {name}", f"build p.ine -o c.json {options}")
        yield _case(f"check {name}", f"{rocks.CHECK} c.json")
        if name == "random 300 100 10":
            yield _case(f"path {name}", f"path c.json --maximize {rocks.OBJECTIVE}")
        if name == "poly20dim21.ine":
            prepare("export c.json --to ine -o q.ine")
            yield _case(f"audit --extension-of {name}", "audit q.ine --extension-of p.ine")


def _listed(name: str) -> list[str]:
    with open(CORPUS / name) as lines:
        return [row["file"] for row in csv.DictReader(lines, delimiter="\t")]


def _audits() -> Iterator[Case]:
    for name in _listed("polyhedra.tsv"):
        yield _case(f"audit {name}", "audit --json", CORPUS / "polyhedra" / name)
    yield _case("audit poly20dim21.ine", "audit --json", CORPUS / "polytopes" / "poly20dim21.ine")
    for path, options, claim in polyhedra.claims_of_literature(CORPUS):
        yield _case(
            f"audit {path.name}, {claim}", f"audit {options} -o c.json --claim", claim, path
        )
        yield _case(f"check {path.name}, {claim}", "check c.json --smt off")
    for name in polyhedra.WITH_WORKERS:
        prepare(f"example {name} -o p.ine")
        for jobs in 1, 2:
            yield _case(f"audit {name} --jobs {jobs}", f"audit p.ine --json --jobs {jobs}")


def _programs() -> Iterator[Case]:
    for name in _listed("netlib.tsv"):
        yield _case(f"solve --direct {name}", "solve --direct --json", CORPUS / "netlib" / name)
    for name in _listed("lp.tsv"):
        if Path(name).stem in programs.REDUCED:
            yield _case(f"solve {name}", "solve --json", CORPUS / "lp" / name)


GROUPS: dict[str, Callable[[], Iterator[Case]]] = {
    "rocks": _rocks,
    "audits": _audits,
    "programs": _programs,
}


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


def main(earlier: str, *groups: str) -> None:
    require(set(groups) <= set(GROUPS), f"the groups are {', '.join(GROUPS)}")
    require(CORPUS.is_dir(), "the corpus is absent: set CERTIFY_CORPUS")
    python = str(Path(earlier).absolute())
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    for group in groups or GROUPS:
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            table([group, "that release", "this code", "ratio"], _rows(python, GROUPS[group]()))


if __name__ == "__main__":
    main(*sys.argv[1:])
