"""Building and checking rocks: beside the faster of lrs and Normaliz, and at large sizes."""

import json
import os
from pathlib import Path
from typing import Any

from benchmarks import peers
from benchmarks.measure import Rows, Run, certify, prepare, require

PEER_SECONDS = 90
CHECK = "check --smt off --json"
BESIDE_PEERS = ["poly20dim21.ine", "cyclic 24 12", "random 30 10", "perm7.ine", "polygon 2000"]
GROWTH = [("cyclic 200 4", "cyclic 632 4"), ("polygon 2000", "polygon 20000")]
LARGE = [
    ("cyclic 36 12", "--kind explicit"),
    ("random 1000 3", ""),
    ("klee-minty 20", ""),
    ("cube 100", ""),
    ("cube 1000", ""),
    ("random 300 100 10", ""),
    ("random 900 300 10", ""),
]
DEPTHS = {  # that a default build must reach
    "cyclic 24 12": 9,
    "random 30 10": 12,
    "perm7.ine": 12,
    "random 200 5": 17,
    "random 1000 3": 17,
    "cyclic 200 4": 16,
    "poly20dim21.ine": 11,
}
OBJECTIVE = ",".join(str(j * j % 17 - 8) for j in range(100))


def fetch(corpus: Path, case: str) -> None:
    """Write p.ine: a file of the corpus without its options for lrs, or an example."""
    if case.endswith(".ine"):
        text = (corpus / "polytopes" / case).read_text()
        Path("p.ine").write_text(text[: text.index("\nend")] + "\nend\n")
    else:
        prepare(f"example {case} -o p.ine")


def _facts(run: Run) -> dict[str, Any]:
    return dict(json.loads(run.tail)["facts"])


def _size(name: str) -> str:
    return f"{os.path.getsize(name) / 1000:,.0f} kB"


def beside_peers(corpus: Path) -> Rows:
    """The peer only lists the vertices of the exported Q."""
    yield "case", "vertices of Q", "depth", "bits", ".gz", "peer", "check", "build"
    for case in BESIDE_PEERS:
        fetch(corpus, case)
        build = certify("build p.ine -o c.json.gz --no-check")
        one = certify(f"{CHECK} c.json.gz")
        prepare("export c.json.gz --to ine -o q.ine")
        f = _facts(one)
        sizes = f"{f['vertices']:,}", f["depth"], f["bits"], _size("c.json.gz")
        if (faster := peers.faster("q.ine", PEER_SECONDS)) is None:
            yield case, *sizes, f"both over {PEER_SECONDS} s", one, build
            continue
        name, peer = faster
        require(peer.tail == str(f["vertices"]), f"{name} lists {peer.tail} vertices for {case}")
        yield case, *sizes, f"{name} {peer}", *(run.beside(peer) for run in (one, build))


def depths(corpus: Path) -> Rows:
    """What the default search for a shallow rock finds, and how long it takes."""
    yield "case", "depth", "least possible depth", "a row is added", "build"
    for case, target in DEPTHS.items():
        fetch(corpus, case)
        build = certify("build p.ine -o c.json --no-check")
        f = _facts(certify(f"{CHECK} c.json"))
        require(f["depth"] <= target, f"{case} has the depth {f['depth']}, and not {target}")
        added = json.loads(Path("c.json").read_text())["added"] is not None
        yield case, f["depth"], f["least_possible_depth"], "yes" if added else "no", build


def growth(corpus: Path) -> Rows:
    """Each second case has ten times the vertices, and stands beside the first."""
    yield "case", "vertices of Q", "depth", "build", "check"
    for pair in GROWTH:
        small: list[Run] = []
        for case in pair:
            fetch(corpus, case)
            runs = [certify("build p.ine -o c.json --kind explicit --no-check")]
            runs.append(certify(f"{CHECK} c.json --jobs 1"))
            shown = [run.beside(peer) for run, peer in zip(runs, small, strict=False)] or runs
            yield case, f"{_facts(runs[1])['vertices']:,}", _facts(runs[1])["depth"], *shown
            small = runs


def large(corpus: Path) -> Rows:
    yield "case", "kind", "vertices of Q", "depth", "file", "build, with its check", "check"
    for case, options in LARGE:
        fetch(corpus, case)
        build = certify(f"build p.ine -o c.json {options}")
        check = certify(f"{CHECK} c.json --jobs 1")
        kind, f = json.loads(check.tail)["kind"], _facts(check)
        vertices = f"{f['vertices']:,}" if kind == "explicit" else ""
        yield case, kind, vertices, f["depth"], _size("c.json"), build, check


def uses(corpus: Path) -> Rows:
    """What is done with a rock. Each command checks its own result."""
    yield "command", "result", "time"
    fetch(corpus, "random 300 100 10")
    prepare("build p.ine -o c.json --no-check")
    run = certify(f"path c.json --maximize {OBJECTIVE} -o path.json")
    length = json.loads(Path("path.json").read_text())["stated"]["path_length"]
    yield "path --maximize, over random 300 100 10", f"{length} edges", run

    fetch(corpus, "poly20dim21.ine")
    prepare("build p.ine -o c.json --no-check")
    prepare("export c.json --to ine -o q.ine")
    run = certify("audit q.ine --extension-of p.ine --json")
    stated, f = json.loads(Path("c.json").read_text())["stated"], _facts(run)
    require(all(f[k] == stated[k] for k in ("vertices", "depth")), "the audit finds another Q")
    yield "audit --extension-of, poly20dim21's Q", f"{f['vertices']:,} vertices", run
