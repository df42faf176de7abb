"""check --proved and audit --proved, on examples and on the corpus."""

from fractions import Fraction

import pytest

from tests.proved.alone import needs_program
from tests.support import CORPUS, ROOT, corpus_table, needs_corpus

GALLERY = ROOT / "certificates"
CUBE = GALLERY / "cube-3.cert.json"


def is_whole(found):
    """Only the bits and the arithmetic of claims are left to the exact rules."""
    left = [text for text in found["not_covered"] if "number of bits" not in text]
    return found["status"] == "confirmed" and all("The evaluation" in text for text in left)


@needs_program
def test_check_says_what_was_covered(run):
    result = run("check --smt off --proved", CUBE)
    assert result.code == 0 and result.lines[-1].startswith("VERIFIED")
    found = run("check --smt off --proved --json", CUBE).json["proved_checker"]
    assert found["status"] == "confirmed" and len(found["not_covered"]) == 1
    for sentence in found["covered"] + found["not_covered"]:
        assert sentence in " ".join(result.out.split())


@needs_program
def test_audit_confirms_a_diameter(run):
    run("example cube 4 -o p.ine")
    result = run("audit p.ine --claim diameter<=n-d --proved --json")
    found = result.json["proved_checker"]
    assert result.code == 0 and "The diameter of P is exactly 4" in " ".join(found["covered"])
    assert is_whole(found) and found["not_covered"][-1].startswith("The evaluation of the claim")


@needs_program
@pytest.mark.parametrize(
    "name, options, sentence",
    [
        ("klee-walkup", "--from (0,0,0,0) --to (1,1,8,8) --claim distance<=n-d", "8) is exactly 5"),
        ("todd", "--from 1,2,3,4 --claim monotone_distance<=n-d", "objective is exactly 5"),
        ("spindle", "--from (-1,0,0,0,0) --to (1,0,0,0,0) --claim distance<=d", "0) is exactly 6"),
    ],
)
def test_a_refutation_of_hirsch_is_confirmed_whole(name, options, sentence, run):
    run(f"example {name} -o p.ine")
    result = run(f"audit p.ine {options} --proved --json")
    found = result.json["proved_checker"]
    assert result.code == 1 and is_whole(found) and sentence in " ".join(found["covered"])


def test_without_the_program_nothing_is_verified(run, monkeypatch):
    monkeypatch.setenv("CERTIFY_PROVED", "nowhere")
    result = run("check --smt off --proved", CUBE)
    assert result.code == 3 and "make -C proofs" in result.out + result.err
    assert run("check --smt off", CUBE).code == 0


@pytest.mark.parametrize("name", ["octahedron-graph.ine", "cube-3.ine"])
def test_a_false_claim_stays_false_where_nothing_is_confirmed(name, run, monkeypatch):
    monkeypatch.setenv("CERTIFY_PROVED", "nowhere")
    result = run("audit --claim d=2 --proved", GALLERY / name)
    assert result.code == 1 and result.lines[-1].startswith("REJECTED")
    assert "The proved checker confirms nothing: " in result.out
    assert 'does not cover: The evaluation of the claim "d=2"' in result.out
    assert run("audit --claim d=3 --proved", GALLERY / name).code == 3


def test_a_disagreement_is_never_verified(run, monkeypatch, tmp_path):
    (tmp_path / "stand-in").write_text("#!/bin/sh\necho refused: a row cuts the ball; exit 1\n")
    (tmp_path / "stand-in").chmod(0o755)
    monkeypatch.setenv("CERTIFY_PROVED", str(tmp_path / "stand-in"))
    result = run("check --smt off --proved", CUBE)
    assert result.code == 3 and result.lines[-1].startswith("UNDECIDED")
    assert "a row cuts the ball" in result.out + result.err


@needs_program
@needs_corpus
@pytest.mark.parametrize(
    "row",
    [
        r
        for r in corpus_table("polytopes.tsv")
        if r["status"] == "polytope" and int(r["vertices"]) < 100
    ],
    ids=lambda row: row["file"],
)
def test_small_polytopes_of_the_corpus(run, row):
    path = CORPUS / "polytopes" / row["file"]
    found = run("audit --claim diameter>=0 --proved --json", path).json["proved_checker"]
    assert f"with {row['facets']} facets, {row['vertices']} vert" in found["covered"][0]
    assert is_whole(found) and f"of P is exactly {row['diameter']}" in " ".join(found["covered"])
    if row["dimension"] != "0":
        for kind in ("explicit --perturb", "structural"):
            assert run(f"build -o c.json --kind {kind} --no-check", path).code == 0
            assert is_whole(run("check c.json --smt off --proved --json").json["proved_checker"])


@needs_program
@needs_corpus
@pytest.mark.parametrize("row", corpus_table("lp.tsv"), ids=lambda row: row["file"])
def test_linear_programs_of_the_corpus(run, row):
    run("solve --direct -o c.json", CORPUS / "lp" / row["file"])
    result = run("check c.json --smt off --proved --json").json
    assert result["proved_checker"]["status"] == "confirmed"
    sentence, _ = result["proved_checker"]["covered"]
    if row["status"] == "optimal":
        printed = sentence.split()[-1].strip("≈.")
        assert float(Fraction(printed)) == pytest.approx(float(Fraction(row["value"])))
    else:
        assert row["status"] == "infeasible" and sentence.startswith("No point")
