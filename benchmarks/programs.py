"""Linear programs beside QSopt_ex's esolver. Every time of certify includes its check."""

import gzip
import json
import warnings
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from typing import Any

from flint import fmpq

from benchmarks import generated
from benchmarks.measure import Rows, Run, certify, listed, require, timed
from certify import read

PEER_SECONDS = 20  # after which esolver is stopped
REDUCED = ["afiro", "exmip1", "galenet", "kb2", "sc50a"]


def _solve(line: str, source: str | Path) -> tuple[Run, dict[str, Any]]:
    run = certify(f"solve {line} --json", source)
    facts: dict[str, Any] = json.loads(Path("output.txt").read_text())["facts"]
    return run, facts


def _require_right(facts: dict[str, Any], row: dict[str, str]) -> None:
    right = (facts["status"], facts.get("value", "-")) == (row["status"], row["value"])
    require(right, f"the answer to {row['file']} is wrong")


def _write(lines: Iterable[str]) -> None:
    with open("p.mps", "w") as file:
        file.writelines(f"{line}\n" for line in lines)


def _beside_peer() -> tuple[str, str]:
    """The status of p.mps with our time, and esolver's time. It must not find another status."""
    run, facts = _solve("--direct", "p.mps")
    Path("p.sol").unlink(missing_ok=True)
    peer = timed("sh", "-c", f"timeout {PEER_SECONDS} esolver -O p.sol p.mps; true")
    said = Path("p.sol").read_text()[:40] if Path("p.sol").exists() else ""
    verdicts = [word for word in ("optimal", "infeasible", "unbounded") if word.upper() in said]
    require(verdicts in ([], [facts["status"]]), f"esolver finds {verdicts}, and certify does not")
    if not verdicts:
        return f"{facts['status']}: {run}", f"no answer, {peer.seconds:.0f} s"
    return f"{facts['status']}: {run.beside(peer)}", str(peer)


def netlib(corpus: Path) -> Rows:
    yield "program", "esolver", "solve --direct"
    pairs = []
    for row in listed(corpus / "netlib.tsv"):
        Path("p.mps").write_bytes(gzip.decompress((corpus / "netlib" / row["file"]).read_bytes()))
        run, facts = _solve("--direct", "p.mps")
        _require_right(facts, row)
        pairs.append((timed("esolver", "p.mps"), run))
        yield row["file"].split(".")[0], pairs[-1][0], run.beside(pairs[-1][0])
    for name, measure in (("median", median), ("greatest", max), ("total", sum)):
        peer, run = (
            Run(measure([r.seconds for r in runs]), max(r.megabytes for r in runs), "")
            for runs in zip(*pairs, strict=True)
        )
        yield f"{name} time, greatest memory", peer, run.beside(peer)


def without_optimum(corpus: Path) -> Rows:
    """The largest of Netlib, with a row that cuts just past the optimum, and with no bounds."""
    yield "program", "one row more", "esolver", "no bounds", "esolver"
    rows = listed(corpus / "netlib.tsv")
    rows.sort(key=lambda row: -(corpus / "netlib" / row["file"]).stat().st_size)
    for row in rows[:3]:
        with warnings.catch_warnings(action="ignore"):
            problem = read(corpus / "netlib" / row["file"])
        _write(generated.with_cut(problem, fmpq((fmpq(row["value"]) * 10**6).ceil() - 1, 10**6)))
        cut = _beside_peer()
        require(cut[0].startswith("infeasible"), f"{row['file']} is feasible past its optimum")
        _write(generated.without_bounds(problem))
        yield row["file"].split(".")[0], *cut, *_beside_peer()


def units(corpus: Path) -> Rows:
    """Netlib as it is, and with a fifth of the variables in other units."""
    yield "program", "as it is", "in other units"
    pairs = []
    for row in listed(corpus / "netlib.tsv"):
        source = corpus / "netlib" / row["file"]
        with warnings.catch_warnings(action="ignore"):
            _write(generated.in_other_units(read(source)))
        (plain, first), (scaled, second) = _solve("--direct", source), _solve("--direct", "p.mps")
        _require_right(first, row)
        _require_right(second, row)
        pairs.append((plain.seconds, scaled.seconds))
        yield row["file"].split(".")[0], *_with_ratio(*pairs[-1])
    yield "total", *_with_ratio(*map(sum, zip(*pairs, strict=True)))


def _with_ratio(plain: float, scaled: float) -> tuple[str, str]:
    return f"{plain:.2f} s", f"{scaled:.2f} s ({scaled / plain:.1f}×)"


def reduction(corpus: Path) -> Rows:
    yield "program", "esolver", "solve --direct", "solve", "pivots (diameter bound)"
    for row in listed(corpus / "lp.tsv"):
        source = corpus / "lp" / row["file"]
        if source.stem in REDUCED:
            (direct, first), (reduced, second) = _solve("--direct", source), _solve("", source)
            _require_right(first, row)
            _require_right(second, row)
            pivots = ", ".join(f"{p['pivots']} ({p['diameter_bound']})" for p in second["phases"])
            peer = timed("esolver", source)
            yield row["file"], peer, direct.beside(peer), reduced, pivots
