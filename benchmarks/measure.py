"""Timing whole processes, and printing tables."""

import csv
import os
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CORPUS = Path(os.environ.get("CERTIFY_CORPUS", ROOT.parent / "shared" / "corpus")).resolve()
REPEAT_BELOW = 3  # seconds: a quicker command runs three times, and the median counts

Rows = Iterator[Sequence[object]]  # of a table, with its headings first


@dataclass(frozen=True, order=True)
class Run:
    """Wall-clock seconds, the largest process's peak memory, and the end of the output."""

    seconds: float
    megabytes: int
    tail: str

    @property
    def time(self) -> str:
        places = 3 if self.seconds < 0.1 else 2
        return f"{self.seconds:.{places}f} s"

    def __str__(self) -> str:
        return f"{self.time}, {self.megabytes} MB"

    def beside(self, peer: "Run") -> str:
        ratio = self.seconds / peer.seconds
        return f"{self} ({f'1/{1 / ratio:.1f}' if ratio < 1 else f'{ratio:.1f}×'})"


def _once(command: Sequence[str | Path], code: int) -> Run:
    stopwatch = [sys.executable, "-S", str(ROOT / "benchmarks" / "stopwatch.py"), "figures.txt"]
    with open("output.txt", "w+b") as output:
        subprocess.run([*stopwatch, *command], stdout=output, stderr=subprocess.DEVNULL, check=True)
        output.seek(max(0, output.seek(0, os.SEEK_END) - 2**24))
        tail = output.read().decode(errors="replace")
    status, seconds, megabytes = Path("figures.txt").read_text().split()
    require(int(status) == code, f"{command} exited with {status}")
    return Run(float(seconds), int(megabytes), tail)


def timed(*command: str | Path, code: int = 0) -> Run:
    first = _once(command, code)
    if first.seconds >= REPEAT_BELOW:
        return first
    return sorted([first, _once(command, code), _once(command, code)])[1]


def certify(line: str, *more: str | Path, code: int = 0) -> Run:
    return timed(sys.executable, "-m", "certify", *line.split(), *more, code=code)


def prepare(line: str) -> None:
    """Run a command whose time does not matter."""
    _once([sys.executable, "-m", "certify", *line.split()], 0)


def listed(path: Path) -> list[dict[str, str]]:
    """The rows of one of the corpus's tables of right answers."""
    with open(path) as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def require(condition: bool, fault: str) -> None:
    """A wrong answer ends the benchmark: its time would mean nothing."""
    if not condition:
        sys.exit(f"benchmark failed: {fault}")


def table(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in (heads, ["---"] * len(heads)):
        print(f"| {' | '.join(row)} |")
    for cells in rows:
        print(f"| {' | '.join(map(str, cells))} |", flush=True)
    print()
