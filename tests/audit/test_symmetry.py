"""Small symmetric polyhedra, sheared and shuffled: the routes by symmetry and the plain one."""

import subprocess
import sys
from itertools import product
from random import Random

import numpy as np
import pytest
from flint import fmpq, fmpq_mat
from msgspec.structs import replace

import certify
from certify.builder import limits
from certify.builder.planning import witnesses
from certify.builder.symmetry import automorphisms, groups, pairs
from certify.checker.graphs import orbits
from certify.checker.graphs.diameter import diameter_by_definition, farthest_apart
from certify.checker.verify import Checker
from certify.checker.workers import Workers
from certify.format.certificates import Audit, Figures
from tests.soundness.specimens import by_orbits, hull, system, with_relabellings, without_facets
from tests.support import CORPUS, GALLERY, corpus_table, needs_corpus

CORNERS = list(product([0, 1], repeat=3))
FAMILIES = {
    "cube": lambda: certify.example("cube", 4),
    "cross": lambda: certify.example("cross", 4),
    "birkhoff": lambda: certify.example("birkhoff", 3),
    "hypersimplex": lambda: certify.example("hypersimplex", 5, 2),
    "permutahedron": lambda: certify.example("permutahedron", 4),
    "associahedron": lambda: certify.example("associahedron", 4),
    "cut": lambda: certify.example("cut", 5),
    "tour": lambda: certify.example("tour", 5),
    "matching": lambda: certify.example("matching", 6),
    "dominant": lambda: certify.polytope(
        points=[p for p in product([0, 1], repeat=4) if sum(p) == 2], rays=np.eye(4, dtype=int)
    ),
    "cone": lambda: system([[*(2 * x - 1 for x in corner), -1, 0] for corner in CORNERS]),
    "cylinder": lambda: certify.polytope(points=[[*c, 0] for c in CORNERS], lines=[[1, 1, 1, 1]]),
}
CASES = [(name, seed) for name in FAMILIES for seed in range(2)]
COUNTS = "dimension", "vertices", "edges", "diameter", "bounded"


def disguised(name, seed):
    """In other coordinates, scales and order, with a copy and something redundant."""
    rng, given = Random(f"{name} {seed}"), FAMILIES[name]()
    n = len(given.variables)
    upper = [[rng.randint(-2, 2) if j > i else int(i == j) for j in range(n)] for i in range(n)]
    lower = [[rng.randint(-1, 1) if j < i else int(i == j) for j in range(n)] for i in range(n)]
    shear, shift = fmpq_mat(upper) * fmpq_mat(lower), [fmpq(rng.randint(-5, 5), 3) for _ in upper]

    def sheared(vectors):
        return (fmpq_mat(vectors) * shear).tolist() if vectors else []

    if given.points:
        points = [[x + t for x, t in zip(p, shift, strict=True)] for p in sheared(given.points)]
        points += [points[0], [(x + y) / 2 for x, y in zip(*points[:2], strict=True)]]
        rng.shuffle(points)
        return replace(given, points=points, rays=sheared(given.rays), lines=sheared(given.lines))
    rows = []
    for number, (normal, bound) in enumerate(zip(sheared(given.A), given.b, strict=True), 1):
        bound += sum(x * t for x, t in zip(normal, shift, strict=True))
        factor = rng.randint(1, 5)
        rows.append(([factor * x for x in normal], factor * bound, number in given.equations))
    rows += [rows[-1], (rows[-1][0], rows[-1][1] + 1, False)]
    rng.shuffle(rows)
    equations = [number for number, row in enumerate(rows, 1) if row[2]]
    return replace(
        given, A=[row[0] for row in rows], b=[row[1] for row in rows], equations=equations
    )


def edges(certificate):
    graph = Checker().verify(certificate).graph
    return {frozenset(str(graph.points[k]) for k in edge) for edge in graph.edges.tolist()}


@pytest.mark.parametrize("name, seed", CASES)
def test_listing_by_orbits_agrees_with_the_plain_route(name, seed):
    given = disguised(name, seed)
    plain, staged = certify.judge(given), by_orbits(given, nested=seed == 1)
    assert staged.stages[0].symmetries
    facts = certify.check(staged, smt="off").facts
    for key in (*COUNTS, "facets", "rays", "lines", "simple", "bits", "redundant_points"):
        assert facts.get(key) == plain.facts.get(key), key
    if not facts["lines"]:
        assert edges(staged) == edges(plain.certificate)
    if given.points:
        found = (certify.describe(each).inequalities for each in (staged, plain.certificate))
        assert next(found) == next(found)


@pytest.mark.parametrize("bits", [10, 15, 20, 21, 30, 31, 32, 40, 62, 63, 64])
@pytest.mark.parametrize("name", ["cross", "pentagonal prism"])
def test_listing_by_orbits_with_long_numbers(name, bits):
    """Around these lengths, products of two or three numbers leave a machine word."""
    long = 2**bits + 1
    pentagon = [(0, 0), (long, 1), (long + 3, long), (5, long + 9), (-7, long // 2)]
    points = {
        "cross": [
            [sign * x for x in axis]
            for axis in [(long, 1, 0), (3, long, 1), (1, 0, 1)]
            for sign in (1, -1)
        ],
        "pentagonal prism": [[*corner, z] for corner in pentagon for z in (1, -1)],
    }
    plain = certify.judge(hull(*points[name]))
    staged = by_orbits(hull(*points[name]))
    assert staged.stages and edges(staged) == edges(plain.certificate)
    assert certify.describe(staged).inequalities == certify.describe(plain.certificate).inequalities


def test_no_pair_may_be_missing():
    span = certify.judge(hull(*CORNERS[:5]), no_facets=True).certificate
    assert len(span.pairs) == 10 and not span.symmetries
    for missing in span.pairs:
        others = [pair for pair in span.pairs if pair is not missing]
        assert certify.check(replace(span, pairs=others), smt="off").rule == "orbits"


@pytest.mark.parametrize("dropped", [("standings", "pairs"), ("standings", "symmetries")])
def test_pairs_and_symmetries_need_standings(dropped):
    span = replace(without_facets(hull(*CORNERS)), stated=Figures(), **{key: [] for key in dropped})
    assert certify.check(span, smt="off").rule == "shape"


@pytest.mark.parametrize("name, seed", CASES)
def test_a_graph_without_facets_agrees_with_the_plain_route(name, seed):
    given = disguised(name, seed)
    plain = certify.judge(given)
    if not given.points:
        found = certify.describe(plain.certificate)
        given = certify.polytope(points=found.vertices, rays=found.rays or None)
    span = without_facets(given)
    facts = certify.check(span).facts
    assert [facts.get(key) for key in COUNTS] == [plain.facts.get(key) for key in COUNTS]
    if facts["vertices"] > 1:
        assert span.symmetries and edges(span) == edges(plain.certificate)


@pytest.mark.parametrize("name", list(FAMILIES)[:-2])
def test_relabellings_leave_the_diameter(name):
    given = disguised(name, 0)
    found = with_relabellings(given)
    assert found.relabellings and found.stated.diameter == certify.judge(given).facts["diameter"]


def test_relabellings_are_tested_where_no_figure_needs_the_graph():
    rock = certify.build(certify.example("simplex", 2), kind="structural")
    audit = Audit("certify", 3, Figures(), rock, relabellings=[[0, 1, 2, 3]])
    assert certify.check(audit, smt="off").facts["vertices"] == 4


@pytest.mark.parametrize("seed", range(20))
def test_a_search_from_the_leaders_finds_the_diameter(seed):
    """A prism over anything has its reflection."""
    rng = Random(seed)
    base = [[rng.randint(-9, 9) for _ in range(3)] for _ in range(14)]
    graph = (
        Checker()
        .verify(certify.judge(hull(*([*p, z] for p in base for z in (1, -1)))).certificate)
        .graph
    )
    mirror = np.array([graph.points.index([*p[:3], -p[3]]) for p in graph.points])
    leaders = orbits.leaders_of([mirror], len(mirror))
    assert 2 * len(leaders) == len(mirror)
    assert len(farthest_apart(graph, Workers(), leaders)) - 1 == diameter_by_definition(graph)


@pytest.mark.parametrize(
    "name, order",
    [("cut", 1920), ("tour", 1440), ("matching", 720), ("cube", 384), ("birkhoff", 72)],
)
def test_the_whole_group_is_found_in_any_coordinates(name, order):
    vertices = certify.describe(disguised(name, 3)).vertices
    vectors = [[fmpq(1), *(fmpq(x.numerator, x.denominator) for x in v)] for v in vertices]
    assert groups.symmetries_of(vectors, [0] * len(vectors), is_long=False).order == order


def test_rare_colours_that_do_not_suffice_are_followed_by_more(monkeypatch):
    monkeypatch.setattr(groups, "_FEW_EDGES", 16)
    monkeypatch.setattr(groups, "_FIRST_DEGREE", 2)
    corners = [[fmpq(1), *map(fmpq, corner)] for corner in product([0, 1], repeat=4)]
    assert groups.symmetries_of(corners, [0] * 16, is_long=False).order == 384


def test_a_symmetry_that_only_floating_point_sees_is_dropped():
    corners = [[fmpq(x) for x in corner] for corner in product([0, 1], repeat=4)]
    corners[-1][0] += fmpq(1, 10**30)
    given = certify.polytope(points=corners)
    assert edges(without_facets(given)) == edges(certify.judge(given).certificate)


@pytest.mark.parametrize("name", ["tour", "dominant", "cube"])
def test_the_exact_program_alone_settles_each_pair(name, monkeypatch):
    monkeypatch.setattr(pairs._Judge, "standing", pairs._Judge._by_program)
    found = certify.describe(disguised(name, 0))
    given = certify.polytope(points=found.vertices, rays=found.rays or None)
    assert edges(without_facets(given)) == edges(certify.judge(given).certificate)


@needs_corpus
@pytest.mark.parametrize(
    "row",
    [r for r in corpus_table("combinatorial.tsv") if r["facets"] == "-"],
    ids=lambda r: r["file"],
)
def test_the_graphs_of_the_literature(row):
    """Those with facets are in the benchmark."""
    facts = certify.judge(CORPUS / "combinatorial" / row["file"], no_facets=True).facts
    keys = "dimension", "vertices", "edges", "diameter"
    assert [facts[key] for key in keys] == [int(row[key]) for key in keys]


def test_distances_without_facets(run):
    run("example matching 6 -o m.ext")
    one, two = (",".join(map(str, point)) for point in certify.read("m.ext").points[:2])
    result = run(f"audit m.ext --no-facets --from ({one}) --to ({two}) -o m.json --json")
    assert result.json["facts"]["distance"] == 1 and "facets" not in result.json["facts"]
    assert run("check m.json --input m.ext --json").json["facts"] == result.json["facts"]
    assert run("audit m.json --claim monotone_diameter=1 --maximize " + one).code == 0
    assert run("export m.json --to graphml").out.count("<edge ") == 105
    assert run("export m.json --to facets").lines[3] == "31 16 rational"
    assert run("show m.json -o m.html").code == 0
    result = run("audit m.ext --no-facets --claim simple --claim n=15")
    assert result.code == 3 and "lists no facet, and does not establish simple" in result.out


@pytest.mark.parametrize(
    "line, message",
    [
        ("cube.ine", "rows give this polyhedron"),
        ("cube.cert.json", "this is a certificate"),
        ("cut.ext --from 1,2,3", "name a vertex by its coordinates"),
        ("cut.ext --from (0,0,0) --to (1/2,1/2,0)", "(1/2, 1/2, 0) is no vertex"),
        ("cut.ext --from (0,0) --to (0,0,0)", "has 2 coordinates, and P has 3"),
        ("cut.ext --all-objectives", "goes with none of"),
    ],
)
def test_what_needs_facets_is_an_error_without_them(line, message, run):
    run("example cube 2 -o cube.ine"), run("build cube.ine"), run("example cut 3 -o cut.ext")
    result = run(f"audit {line} --no-facets")
    assert result.code == 2 and message in result.err


def test_claims_do_without_facets_that_run_away(monkeypatch):
    tours = certify.example("tour", 6)
    assert certify.judge(tours, "diameter = 2").facts["facets"] == 100
    monkeypatch.setattr(witnesses.Planner, "listings", lambda *_, **__: iter(()))
    for claims in ["diameter = 2", "edges = 1230"], []:
        report = certify.judge(tours, *claims)
        assert (report.verdict, report.kind, report.facts["diameter"]) == ("verified", "span", 2)
    assert certify.judge(tours, "simple").verdict == "undecided"
    assert certify.to_networkx(tours).number_of_edges() == 1230


def test_a_long_search_for_facets_names_the_option_once(monkeypatch, caplog):
    tours = certify.example("tour", 6)
    assert certify.judge(tours) and not caplog.messages
    monkeypatch.setattr(witnesses, "BUDGET", 100)
    monkeypatch.setattr(witnesses, "FEW_ROWS", 0)
    assert certify.judge(tours, "diameter = 2") and not caplog.messages
    assert certify.judge(tours).facts["facets"] == 100
    assert ["--no-facets" in message for message in caplog.messages] == [True]


def test_too_many_pairs_leave_the_edges_undecided(monkeypatch):
    monkeypatch.setattr(limits, "MAX_PAIRS", 2)
    report = certify.judge(certify.example("tour", 6), "vertices = 60", "edges > 0", no_facets=True)
    assert [claim.truth for claim in report.claims] == [True, None]
    assert "1,770 pairs of vertices fall into more than 2 orbits" in str(report)


def test_without_igraph_the_answer_is_the_same_and_long_work_names_the_extra(monkeypatch, caplog):
    monkeypatch.setattr(automorphisms, "is_available", lambda: False)
    small = certify.judge(certify.example("tour", 5), no_facets=True)
    assert small.facts["edges"] == 60 and not caplog.messages
    monkeypatch.setattr(pairs, "_MANY_PAIRS", 400)
    report = certify.judge(certify.example("cut", 6), no_facets=True)
    assert report.facts["edges"] == 496 and not report.certificate.symmetries
    assert ['pip install ".[symmetry]"' in message for message in caplog.messages] == [True]


def test_checking_and_small_work_load_no_igraph():
    program = (
        "import sys, certify\n"
        "assert all(certify.check(name, smt='off') for name in sys.argv[1:])\n"
        "assert certify.judge(certify.example('cut', 5)) and 'igraph' not in sys.modules"
    )
    names = [GALLERY / f"{name}.cert.json" for name in ("tour-5-pairs", "cut-5-stages")]
    assert subprocess.run([sys.executable, "-c", program, *names]).returncode == 0
