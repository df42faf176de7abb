"""The polytopes of combinatorial optimisation, each with its check and its diameter."""

import json
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import Rows, certify, listed, require

PEER_SECONDS = 30
FIGURES = ("dimension", "facets", "vertices", "edges", "diameter")


def combinatorial(corpus: Path) -> Rows:
    """Where the table has no facets, the audit has --no-facets, and no peer does that job."""
    yield "file", *FIGURES, "faster peer", "audit", "check"
    for row in listed(corpus / "combinatorial.tsv"):
        path, has_facets = corpus / "combinatorial" / row["file"], row["facets"] != "-"
        run = certify(f"audit --json -o c.json {'' if has_facets else '--no-facets'}", path)
        facts = json.loads(run.tail)["facts"]
        require(all(str(facts.get(k, "-")) == row[k] for k in FIGURES), f"{path.name} is wrong")
        figures = [f"{facts[key]:,}" if key in facts else "" for key in FIGURES]
        found = peers.faster(path, PEER_SECONDS) if has_facets else None
        if found is None:
            beside = [f"both over {PEER_SECONDS} s" if has_facets else "", str(run)]
        else:
            beside = [f"{found[0]} {found[1].time}", run.beside(found[1])]
        yield path.name, *figures, *beside, certify("check c.json --smt off")
