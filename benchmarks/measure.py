"""Timing whole processes, and printing tables."""

import os
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CORPUS = Path(os.environ.get("CERTIFY_CORPUS", ROOT.parent / "shared" / "corpus")).resolve()
REPEAT_BELOW = 3  # seconds: a quicker command runs three times, and the median counts


@dataclass(frozen=True, order=True)
class Run:
    """Wall-clock seconds, the largest process's peak memory, and the end of the output."""

    seconds: float
    megabytes: int
    tail: str

    def __str__(self) -> str:
        return f"{self.seconds:.{3 if self.seconds < 0.1 else 2}f} s, {self.megabytes} MB"

    def beside(self, peer: "Run") -> str:
        ratio = self.seconds / peer.seconds
        return f"{self} ({f'1/{1 / ratio:.1f}' if ratio < 1 else f'{ratio:.1f}×'})"


def _once(command: Sequence[str | Path], code: int) -> Run:
    with open("output.txt", "w+b") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(max(0, output.seek(0, os.SEEK_END) - 2**24))
        tail = output.read().decode(errors="replace")
    require(process.returncode == code, f"{command} exited with {process.returncode}")
    return Run(seconds, usage.ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10), tail)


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
