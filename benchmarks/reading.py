"""How the time to read a file grows with its size."""

import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random

from benchmarks.measure import Run, timed

ROWS = 15_000  # and ten times as many


def _spreadsheet(rows: list[str]) -> str:
    return "\n".join(f'"row {k},\nfat %",{row},<=,1' for k, row in enumerate(rows))


def _python(rows: list[str]) -> str:
    return "[" + ", ".join(f"[{row}]" for row in rows) + "]"


def _normaliz(rows: list[str]) -> str:
    return "\n".join(["amb_space 5", f"cone {len(rows)}", *rows]).replace(",", " ")


FILES: dict[str, tuple[str, Callable[[list[str]], str]]] = {
    "a table with quoted labels and senses": ("Ab", _spreadsheet),
    "a Python list on one line": ("points", _python),
    "a Normaliz file": ("normaliz", _normaliz),
}


def _read(format: str, write: Callable[[list[str]], str], count: int) -> Run:
    rng = Random(0)
    rows = [",".join(str(rng.randint(-9999, 9999)) for _ in range(5)) for _ in range(count)]
    Path("file").write_text(write(rows))
    return timed(sys.executable, "-c", f"import certify; certify.read('file', format={format!r})")


def growth() -> Iterator[Sequence[object]]:
    yield "file", f"{ROWS:,} rows", f"{10 * ROWS:,} rows"
    for name, (format, write) in FILES.items():
        small, large = (_read(format, write, count) for count in (ROWS, 10 * ROWS))
        yield name, small, large.beside(small)
