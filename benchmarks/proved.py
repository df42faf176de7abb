"""The checker that is proved in Coq: whole commands with --proved, beside the same without it."""

import json
import shutil
from pathlib import Path

from benchmarks.measure import Rows, Run, certify, listed, prepare, require, timed
from benchmarks.polyhedra import claims_of_literature

_BESIDE_THE_THEOREMS = ("bits in the longest coefficient", "The evaluation of the claim")
_FIGURES = ("dimension", "facets", "vertices", "rays", "edges", "diameter")


def _gaps(run: Run) -> list[str]:
    """What a report in JSON leaves to the exact rules, apart from bits and a claim's arithmetic."""
    second = json.loads(run.tail)["proved_checker"]
    require(second["status"] == "confirmed", f"the proved checker: {second['reason']}")
    return [
        sentence
        for sentence in second["not_covered"]
        if not any(words in sentence for words in _BESIDE_THE_THEOREMS)
    ]


def _whole(line: str, *more: str | Path, code: int = 0) -> Run:
    """A command with --proved, all of whose report must be confirmed."""
    run = certify(f"{line} --proved --json", *more, code=code)
    require(not _gaps(run), f"{line} leaves out: {_gaps(run)}")
    return run


def proofs(root: Path) -> Rows:
    """A build from nothing, in a copy."""
    yield "command", "time"
    shutil.copytree(root / "proofs", "proofs")
    yield "`make -C proofs`", timed("make", "--always-make", "-C", "proofs")


def proved(corpus: Path) -> Rows:
    """The memory is that of the larger process; certify and the program run side by side."""
    yield "case", "exact rules", "with --proved, hints included"
    hirsch = corpus / "polytopes" / "poly20dim21.ine"
    certify("build -o c.json.gz --no-check", hirsch)
    check = "check c.json.gz --smt off"
    plain = certify(check)
    yield "the rock over poly20dim21", plain, _whole(check).beside(plain)

    line = "audit --claim diameter<=n-d"
    plain = certify(line, hirsch, code=1)
    yield "the diameter 21 of poly20dim21", plain, _whole(line, hirsch, code=1).beside(plain)

    formulations = corpus.parent / "cases" / "formulations"
    certify("compare -o c.json.gz", formulations / "Q_goe7.ine", formulations / "P_perm7.ext")
    plain = certify(check)
    yield "a formulation of the permutahedron on 7 items", plain, _whole(check).beside(plain)

    certify("audit --no-facets -o c.json.gz", corpus / "combinatorial" / "tsp8.ext")
    plain = certify(check)
    yield "the graph of tsp8, without facets", plain, _whole(check).beside(plain)

    largest = max((corpus / "netlib").glob("*.gz"), key=lambda path: path.stat().st_size)
    certify("solve --direct -o c.json.gz", largest)
    plain, run = certify(check), certify(f"{check} --proved")
    yield f"the optimum of {largest.name}", plain, run.beside(plain)


def confirmed(corpus: Path) -> Rows:
    """Each public polyhedron with its diameter, confirmed whole or stopped by a limit."""
    yield "file", "audit", "audit --proved", "confirmed"
    for row in listed(corpus / "polyhedra.tsv"):
        path = corpus / "polyhedra" / row["file"]
        plain, run = certify("audit", path), certify("audit --proved --json", path)
        report = json.loads(run.tail)
        require(all(report["facts"][k] == int(row[k]) for k in _FIGURES), f"{path.name} is wrong")
        extent = report["proved_checker"]["reason"] if _gaps(run) else "whole"
        yield path.name, plain, run.beside(plain), extent


def replayed(root: Path, corpus: Path) -> Rows:
    """The three refutations of docs/hirsch.md, as files for Coq."""
    yield "file", "claim", "Coq file", "replay"
    for path, options, claim in claims_of_literature(corpus):
        if path.name in ("spindle48.ine", "klee-walkup.ine", "todd.ine"):
            _whole(f"audit {options} --claim {claim.replace(' ', '')} -o c.json", path)
            prepare("export c.json --to coq -o result.v")
            run = timed(
                "coqtop", "-q", "-batch", "-Q", root / "proofs", "Certify", "-l", "./result.v"
            )
            require("Closed under the global context" in run.tail, f"{path.name} is not replayed")
            yield path.name, f"`{claim}`", f"{Path('result.v').stat().st_size // 1000:,} kB", run
