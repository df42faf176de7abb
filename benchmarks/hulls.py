"""Audits of point lists, each with its check and diameter, beside the faster peer's facets."""

import json
from collections.abc import Sequence
from fractions import Fraction
from math import hypot
from pathlib import Path
from random import Random

from benchmarks import peers
from benchmarks.measure import Rows, certify, require

PEER_SECONDS = 120


def hulls(corpus: Path) -> Rows:
    yield "points", "dimension", "vertices", "facets", "faster peer", "audit"
    sphere, prodst = (
        corpus / "combinatorial" / name for name in ("sphere1000.txt", "prodst62.ext")
    )
    for table in sphere, _near_a_sphere(10_000):
        yield _row(table, "--format points", _as_cdd(table))
    yield _row(prodst, "", prodst)


def _row(path: Path, options: str, for_peers: Path) -> Sequence[object]:
    run = certify(f"audit --json {options}", path)
    facts = json.loads(run.tail)["facts"]
    sizes = facts["dimension"], f"{facts['vertices']:,}", f"{facts['facets']:,}"
    fastest = peers.faster(for_peers, PEER_SECONDS)
    if fastest is None:
        return path.name, *sizes, f"over {PEER_SECONDS} s", run
    name, peer = fastest
    require(int(peer.tail) == facts["facets"], f"{name} finds other facets for {path.name}")
    return path.name, *sizes, f"{name} {peer.time}", run.beside(peer)


def _near_a_sphere(count: int) -> Path:
    """A table of seeded points in space, with 19 digits."""
    rng, path = Random(0), Path(f"sphere{count}.txt")
    with open(path, "w") as table:
        for _ in range(count):
            point = [rng.gauss(0, 1) for _ in range(3)]
            print(*(f"{x / hypot(*point):.18e}" for x in point), file=table)
    return path


def _as_cdd(table: Path) -> Path:
    """The points of a table, in the format that the peers are given."""
    points = [list(map(Fraction, line.split())) for line in table.read_text().splitlines()]
    path = Path(f"{table.stem}.ext")
    with open(path, "w") as file:
        print(f"V-representation\nbegin\n{len(points)} {len(points[0]) + 1} rational", file=file)
        for point in points:
            print(1, *point, file=file)
        print("end", file=file)
    return path
