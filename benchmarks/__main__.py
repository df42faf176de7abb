"""python -m benchmarks [SECTION ...] prints the tables of docs/benchmarks.md.

It needs lrs, normaliz and esolver on the PATH, and the corpus (see docs/architecture.md).
"""

import compileall
import shutil
import sys
import tempfile
from collections.abc import Callable
from contextlib import chdir
from functools import partial

from benchmarks import (
    combinatorial,
    formulations,
    hulls,
    polyhedra,
    programs,
    proved,
    reading,
    rocks,
    simplex,
)
from benchmarks.measure import CORPUS, ROOT, Rows, certify, require, table, timed


def start() -> Rows:
    yield "command", "python -c pass", "time"
    peer, small = timed(sys.executable, "-c", "pass"), ROOT / "certificates" / "cube-3.cert.json"
    yield "certify --help", peer, certify("--help").beside(peer)
    yield "certify check (cube-3) --smt off", peer, certify("check --smt off", small).beside(peer)


SECTIONS: dict[str, Callable[[], Rows]] = {
    "start": start,
    "reading": reading.growth,
    "beside_peers": partial(rocks.beside_peers, CORPUS),
    "depths": partial(rocks.depths, CORPUS),
    "growth": partial(rocks.growth, CORPUS),
    "large": partial(rocks.large, CORPUS),
    "uses": partial(rocks.uses, CORPUS),
    "polyhedra": partial(polyhedra.polyhedra, CORPUS),
    "hulls": partial(hulls.hulls, CORPUS),
    "claims": partial(polyhedra.claims, CORPUS),
    "combinatorial": partial(combinatorial.combinatorial, CORPUS),
    "workers": polyhedra.workers,
    "formulations": partial(formulations.formulations, CORPUS),
    "all_objectives": simplex.all_objectives,
    "pivots": simplex.pivots,
    "netlib": partial(programs.netlib, CORPUS),
    "reduction": partial(programs.reduction, CORPUS),
    "proofs": partial(proved.proofs, ROOT),
    "proved": partial(proved.proved, CORPUS),
    "confirmed": partial(proved.confirmed, CORPUS),
    "replayed": partial(proved.replayed, ROOT, CORPUS),
    "without_optimum": partial(programs.without_optimum, CORPUS),
    "units": partial(programs.units, CORPUS),
}


def main() -> None:
    names = sys.argv[1:] or list(SECTIONS)
    require(set(names) <= set(SECTIONS), f"the sections are {', '.join(SECTIONS)}")
    peers = map(shutil.which, ("lrs", "normaliz", "esolver"))
    require(all(peers), "install lrslib, normaliz and qsopt-ex")
    require(CORPUS.is_dir(), "the corpus is absent: set CERTIFY_CORPUS")
    compileall.compile_dir(ROOT / "certify", quiet=1)  # as when it is installed
    for name in names:
        print(f"## {name}\n")
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            rows = SECTIONS[name]()
            table(list(map(str, next(rows))), rows)


if __name__ == "__main__":
    main()
