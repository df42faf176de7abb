"""Comparisons and images, each with its check, beside a peer that only lists A's vertices."""

import json
from pathlib import Path

from benchmarks import peers
from benchmarks.measure import Rows, certify, require

PEER_SECONDS = 30
# A, B, and whether the image of A lies inside B, and covers it.
CASES = [
    ("Q_birk4.ine", "P_perm4.ext", True, True),
    ("Q_birk4_bad.ine", "P_perm4.ext", False, False),
    ("Q_goe4.ine", "P_perm4.ext", True, True),
    ("Q_goe4_bad.ine", "P_perm4.ext", False, True),
    ("Q_goe7.ine", "P_perm7.ext", True, True),
    ("Q_par4.ine", "P_par4.ext", True, True),
    ("Q_par4_bad.ine", "P_par4.ext", False, False),
    ("Q_balas3.ine", "P_balas3.ext", True, True),
    ("Q_balas3_bad.ine", "P_balas3.ext", False, True),
    ("Q_martin5.ine", "P_martin5.ine", True, True),
    ("Q_martin5_bad.ine", "P_martin5.ine", True, False),
]
RELATIONS = {(True, True): "equal", (True, False): "smaller", (False, True): "larger"}


def formulations(corpus: Path) -> Rows:
    yield "A", "B", "the image is", "peer", "compare", "audit --keep"
    folder = corpus.parent / "cases" / "formulations"
    for a, b, inside, covers in CASES:
        run = certify("compare --json", folder / a, folder / b, code=0 if inside and covers else 1)
        facts = json.loads(run.tail)["facts"]
        require((facts["inside"], facts["covers"]) == (inside, covers), f"{a} is wrong")
        image = certify(f"audit --keep {','.join(facts['variables'])}", folder / a)
        relation = RELATIONS.get((inside, covers), "neither")
        found = peers.faster(folder / a, PEER_SECONDS)
        if found is None:
            yield a, b, relation, f"over {PEER_SECONDS} s", run, image
        else:
            name, peer = found
            yield a, b, relation, f"{name} {peer.time}", run.beside(peer), image
