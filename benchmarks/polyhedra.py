"""Audits, each with its check and diameter, beside the faster peer's conversion alone."""

import json
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import Rows, certify, listed, prepare, require

PEER_SECONDS = 60
FIGURES = ("dimension", "facets", "vertices", "rays", "edges", "diameter")
WITH_WORKERS = ["cube 6", "permutahedron 7", "cyclic 24 12", "cube 16"]


def polyhedra(corpus: Path) -> Rows:
    yield "file", "vertices", "facets", "faster peer", "audit"
    cases = [(corpus / "polyhedra" / row["file"], row) for row in listed(corpus / "polyhedra.tsv")]
    cases.append(
        (corpus / "polytopes" / "poly20dim21.ine", {"vertices": "36425", "diameter": "21"})
    )
    for path, row in cases:
        run = certify("audit --json", path)
        facts = json.loads(run.tail)["facts"]
        require(all(facts[k] == int(row[k]) for k in FIGURES if k in row), f"{path.name} is wrong")
        name, peer = peers.faster(path, PEER_SECONDS) or ("", None)
        if peer is None:
            raise SystemExit(f"no peer converts {path.name} in {PEER_SECONDS} s")
        sizes = f"{facts['vertices']:,}", f"{facts['facets']:,}"
        yield path.name, *sizes, f"{name} {peer.time}", run.beside(peer)


def claims_of_literature(corpus: Path) -> list[tuple[Path, str, str]]:
    """Each one's file, options and claim. A file that is no part of the corpus is written here."""
    apices = "--from (-1,0,0,0,0) --to (1,0,0,0,0)"
    halves = (",".join(map(str, range(first, first + 20))) for first in (1, 21))
    prepare("example klee-minty 10 -o klee-minty-10.ine")
    return [
        (corpus / "polyhedra" / "spindle48.ine", apices, "distance = 6"),
        (corpus / "polyhedra" / "spindle25.ine", apices, "distance = 6"),
        (
            corpus / "polyhedra" / "klee-walkup.ine",
            "--from (0,0,0,0) --to (1,1,8,8)",
            "distance = 5",
        ),
        (corpus / "polyhedra" / "todd.ine", "--from 1,2,3,4", "monotone_distance = 5"),
        (Path("klee-minty-10.ine"), "", "monotone_height = 1023"),
        (
            corpus / "polytopes" / "poly20dim21.ine",
            "--from {} --to {}".format(*halves),
            "distance = 21",
        ),
    ]


def claims(corpus: Path) -> Rows:
    """The computed claims of the literature. The time includes writing the certificate."""
    yield "file", "claim", "audit", "check"
    for path, options, claim in claims_of_literature(corpus):
        run = certify(f"audit {options} -o c.json --claim", claim, path)
        yield path.name, f"`{claim}`", run, certify("check c.json --smt off")


def workers() -> Rows:
    """Audits of growing size, with one process and with two."""
    yield "audit of", "one job", "--jobs 2"
    for case in WITH_WORKERS:
        prepare(f"example {case} -o p.ine")
        one, two = (certify(f"audit p.ine --json --jobs {n}") for n in (1, 2))
        require(one.tail == two.tail, "the result depends on --jobs")
        yield case, one, f"{two} ({two.seconds / one.seconds:.2f}×)"
