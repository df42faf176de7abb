"""Other people's files, with answers from lrs and QSopt_ex."""

import subprocess

import pytest

import certify
from tests.support import CORPUS, corpus_table, lrs_totals, needs, needs_corpus

pytestmark = needs_corpus
POLYTOPES = corpus_table("polytopes.tsv")
SOLID = [row for row in POLYTOPES if row["status"] == "polytope" and row["dimension"] != "0"]
PROGRAMS = corpus_table("lp.tsv")


def by_file(rows):
    return pytest.mark.parametrize("row", rows, ids=[row["file"] for row in rows])


@by_file([row for row in POLYTOPES if row["status"] == "polytope"])
def test_audit_matches_the_table(row, run):
    source = CORPUS / "polytopes" / row["file"]
    result = run("audit --json -o graph.json --claim 'diameter <= n-d'", source)
    facts = result.json["facts"]
    for key in ("dimension", "facets", "vertices", "diameter"):
        assert facts[key] == int(row[key])
    assert facts["simple"] is (row["simple"] == "yes")
    if row["file"] == "poly20dim21.ine":
        assert (result.code, result.json["claims"][0]["comparison"]) == (1, "21 > 20")
    else:
        assert result.code == 0
    checked = run("check graph.json --smt off --json --input", source)
    assert (checked.code, checked.json["facts"]) == (0, facts)


@by_file([row for row in POLYTOPES if row["status"] != "polytope"])
def test_empty_and_unbounded_are_named(row, run, tmp_path):
    result = run("build", source := CORPUS / "polytopes" / row["file"])
    assert result.code == 2 and f"{row['file']}: the polyhedron is {row['status']}" in result.err
    assert not list(tmp_path.iterdir())
    audit = run("audit", source)
    if row["status"] == "empty":
        assert audit.code == 0 and audit.lines[0].startswith("P is empty")
    else:
        assert audit.code == 0 and audit.lines[0].startswith("P is unbounded")


SLOW = {"cross12.ine", "mit41-16.ine", "mit-rays.ext", "perm8.ine", "mit.ine"}  # in the benchmark


@by_file([row for row in corpus_table("polyhedra.tsv") if row["file"] not in SLOW])
def test_polyhedra_that_are_far_from_simple(row, run):
    facts = run("audit --json", CORPUS / "polyhedra" / row["file"]).json["facts"]
    for key in ("dimension", "facets", "vertices", "rays", "edges", "diameter"):
        assert facts[key] == int(row[key])


@pytest.mark.parametrize(
    "name, options, claim",
    [
        ("polyhedra/spindle48.ine", "--from (-1,0,0,0,0) --to (1,0,0,0,0)", "distance = 6 > d"),
        ("polyhedra/spindle25.ine", "--from (-1,0,0,0,0) --to (1,0,0,0,0)", "distance = 6 > d"),
        ("polyhedra/klee-walkup.ine", "--from (0,0,0,0) --to (1,1,8,8)", "distance = 5 > n - d"),
        ("polyhedra/todd.ine", "--from 1,2,3,4", "monotone_distance = monotone_diameter = 5"),
        ("lp/afiro.mps", "", "-465 <= value < -464"),
        (
            "polytopes/poly20dim21.ine",
            f"--from {','.join(map(str, range(1, 21)))} --to {','.join(map(str, range(21, 41)))}",
            "distance = 21",
        ),
    ],
)
def test_the_claims_of_the_literature(name, options, claim, run):
    result = run(f"audit --json -o c.json {options} --claim '{claim}'", CORPUS / name)
    assert result.code == 0
    if "poly20" not in name:
        assert run("check c.json --smt off --json").json["facts"] == result.json["facts"]


@needs("lrs")
@by_file(SOLID)
def test_build_and_check(row, run):
    source, simple = CORPUS / "polytopes" / row["file"], row["simple"] == "yes"
    if not simple:
        refused = run("build", source)
        assert refused.code == 2 and "not simple" in refused.err and "--perturb" in refused.err
    assert run(f"build --no-check -o c.json.gz {'' if simple else '--perturb'}", source).code == 0
    result = run("check c.json.gz --json --smt-seconds 2 --input", source)
    facts, d = result.json["facts"], int(row["dimension"])
    assert (result.code, facts["simple"], facts["perturbed"]) == (0, True, not simple)
    assert facts["dimension"] == d + 1 and facts["rows"] - int(row["facets"]) in (0, 1)
    assert facts["depth"] <= facts["rows"] - d
    if row["file"] == "poly20dim21.ine":  # lrs takes a minute here: the benchmark runs it
        assert facts["bits"] <= 1000 and facts["vertices"] <= 80_000
        assert facts["depth"] == facts["least_possible_depth"] == 11
    else:
        assert lrs_totals(run("export c.json.gz --to ine").out) == (
            facts["vertices"],
            0,
            facts["vertices"],
        )


@by_file(SOLID)
def test_structural_certificates_with_shifts(row):
    source = CORPUS / "polytopes" / row["file"]
    report = certify.check(certify.build(source, kind="structural", perturb=True), smt="off")
    assert report.facts["simple"] is True
    assert report.facts["depth"] == report.facts["rows"] - int(row["dimension"])


@needs("cddexec_gmp")
@pytest.mark.parametrize("name", ["dodeca.ine", "perm5.ine"])
def test_cdd_reads_the_export(name, tmp_path):
    certificate = certify.build(CORPUS / "polytopes" / name)
    text = certify.export(certificate, "ine")
    done = subprocess.run(["cddexec_gmp", "--rep"], input=text, capture_output=True, text=True)
    assert int(done.stdout.split("begin")[-1].split()[0]) == certificate.stated.vertices


def test_the_single_point_gets_a_clear_answer(run):
    result = run("build", CORPUS / "polytopes" / "origin.ine")
    assert result.code == 2 and "the single point (0, 0, 0, 0, 0, 0)" in result.err


def test_the_paper_s_method_on_the_cube(run):
    result = run("build --method paper", CORPUS / "polytopes" / "cube3.ine")
    assert (result.code, result.lines[-1]) == (0, "VERIFIED") and "bits" in result.err


@by_file(PROGRAMS)
def test_solve_directly(row, run):
    facts = run("solve --direct --json -o c.json", CORPUS / "lp" / row["file"]).json["facts"]
    assert (facts["status"], facts.get("value", "-")) == (row["status"], row["value"])
    assert run("check c.json --smt off --input", CORPUS / "lp" / row["file"]).code == 0
    if row["file"] == "e226.mps":
        assert facts["constant"] == "7113/1000"


@pytest.mark.parametrize(
    "name, status, value",
    [
        ("lp/afiro.mps", "optimal", "-406659/875"),
        ("lp/galenet.mps", "infeasible", None),
        ("lp/exmip1.mps", "optimal", "123/38"),
        ("lp/exmip1.lp", "optimal", "123/38"),
        ("polytopes/samplelp.ine", "optimal", "2057990000/1743360801"),
    ],
)
@pytest.mark.parametrize("route", ["--direct", "--rule dantzig", "--rule steepest-edge"])
def test_solve_by_either_route(name, status, value, route, run):
    result = run(f"solve --json {route}", CORPUS / name)
    facts = result.json["facts"]
    assert (result.code, facts["status"], facts.get("value")) == (0, status, value)
    assert ("phases" in facts) == (route != "--direct")
    assert ("relaxation" in result.err) == ("exmip1" in name)


def test_a_large_program_is_pointed_to_direct(run):
    result = run("solve", CORPUS / "lp" / "brandy.mps")
    assert result.code == 3 and "--direct" in result.err
