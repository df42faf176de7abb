"""`audit --all-objectives`: the monotone diameter of the worst generic objective."""

from pathlib import Path
from random import Random

import pytest

import certify
from certify.builder import limits
from certify.builder.objectives import search
from tests.soundness import referee, simplex
from tests.soundness.specimens import HEXAGON, SQUARE, STAIRS, TROUGH, as_json, hull, system
from tests.support import CASES, CORPUS, needs_corpus


def random_polyhedron(seed):
    """Points of a small grid, so that many are degenerate. Some have rays, or lie in a plane."""
    rng, d = Random(seed), 2 + seed % 2
    size, count = (9, 12) if d == 2 else (rng.choice([1, 1, 4]), rng.randint(5, 7))
    points = [[rng.randint(-size, size) for _ in range(d)] for _ in range(count)]
    rays = [[1, *(rng.randint(-1, 1) for _ in range(d - 1))] for _ in range(2 * (seed % 5 == 0))]
    if seed % 8 == 2:
        points, rays = ([[*x, x[0] - x[1]] for x in vectors] for vectors in (points, rays))
    return certify.polytope(points=points, rays=rays)


@pytest.mark.parametrize("seed", range(24))
def test_it_agrees_with_every_orientation_by_brute_force(seed):
    report = certify.judge(random_polyhedron(seed), all_objectives=True)
    cert = as_json(report.certificate)
    shape = referee.users_polyhedron(cert["subject"]["problem"])
    assert report.facts["monotone_diameter"] == simplex.worst_monotone_diameter(shape)
    referee.judge_worst_case(cert, report.facts)


def test_the_brute_force_sees_each_cell():
    axes = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
    assert len(simplex.cells(axes)) == len(simplex.cells([*axes, (-2, 0, 0)])) == 8
    assert len(simplex.cells([*axes, (1, 1, 1)])) == 14


@pytest.mark.parametrize(
    "family, diameter", [(("polygon", 9), 4), (("cube", 4), 4), (("cyclic", 7, 4), 3)]
)
def test_known_values(family, diameter):
    claim = f"monotone_diameter = {diameter}"
    assert certify.judge(certify.example(*family), claim, all_objectives=True).verdict == "verified"


@needs_corpus
def test_todd_s_polytope_breaks_the_monotone_hirsch_bound(run):
    (todd,) = CORPUS.rglob("todd*.ine")
    done = run("audit --all-objectives --claim 'monotone_diameter <= n - d' --json", todd)
    assert done.code == 1 and done.json["facts"]["monotone_diameter"] == 5


@needs_corpus
def test_the_hexagon_of_the_cases(run):
    (hexagon,) = CASES.rglob("hexagon.ext")
    assert run("audit --all-objectives --claim 'monotone_diameter = 4'", hexagon).code == 0


@pytest.mark.parametrize(
    "claim, verdict",
    [("<= 3", "rejected"), ("= 3", "rejected"), ("= 4", "undecided"), ("<= 4", "undecided")],
)
def test_past_the_limit_there_is_a_lower_bound(claim, verdict, monkeypatch):
    monkeypatch.setattr(limits, "MAX_OBJECTIVES_WORK", 40_000)
    monkeypatch.setattr(search, "_LEAST_SHARE", 0)
    monkeypatch.setattr(search, "_MARGIN", 0)
    report = certify.judge(hull(*HEXAGON), f"monotone_diameter {claim}", all_objectives=True)
    assert report.verdict == verdict and "monotone_diameter" not in report.facts
    assert report.facts["monotone_diameter_lower_bound"] == 4
    assert "is at least 4" in str(report)
    assert verdict == "rejected" or "40,000" in str(report)


def test_a_builder_that_misses_the_worst_objective_proves_nothing(monkeypatch):
    monkeypatch.setattr(search._Search, "short_objective", lambda _: [4, -1])
    report = certify.judge(hull(*HEXAGON), "monotone_diameter = 3", all_objectives=True)
    assert (report.verdict, report.facts) == ("undecided", {})


def test_one_objective_does_not_pass_for_all_nor_all_for_one():
    one = certify.judge(hull(*HEXAGON), maximize=[4, -1]).certificate
    every = certify.judge(one, all_objectives=True)
    assert every.facts["monotone_diameter"] == 4
    assert certify.judge(every.certificate, "monotone_diameter = 4").verdict == "verified"
    assert certify.judge(every.certificate, maximize=[4, -1]).facts["monotone_diameter"] == 3


@pytest.mark.parametrize("claims, words", [(["value >= 0"], {}), ([], {"start": "(1,1)"})])
def test_no_further_question_changes_what_a_claim_means(claims, words):
    hexagon = certify.polytope(points=HEXAGON, maximize=[4, -1])
    every = certify.judge(hexagon, all_objectives=True).certificate
    assert certify.judge(every, *claims, **words).verdict == "verified"
    with pytest.raises(certify.InputError, match="monotone_diameter alone"):
        certify.judge(every, "monotone_diameter <= 3", *claims, **words)


@pytest.mark.parametrize("kind", ["explicit", "structural"])
def test_a_rock_and_its_prism(kind):
    rock = certify.build(system([[1, 1], [-1, 1]]), kind=kind)
    prism = certify.find_path(rock, maximize=[1]).certificate
    for subject in rock, prism:
        report = certify.judge(subject, all_objectives=True)
        shape, _ = referee.audited(as_json(subject))
        assert report.facts["monotone_diameter"] == simplex.worst_monotone_diameter(shape)


def test_somebody_s_extension():
    tent, segment = system([[1, 1, 1], [-1, 1, 1], [0, -1, 0]]), system([[1, 1], [-1, 1]])
    report = certify.judge(tent, extension_of=segment, all_objectives=True)
    assert report.facts["monotone_diameter"] == report.facts["depth"] == 1
    with pytest.raises(certify.InputError, match="give the file of its Q"):
        certify.judge(report.certificate, "d = 2", rule="bland", maximize=[1, 2])


def test_a_plain_certificate_as_an_extension():
    tent, segment = system([[1, 1, 1], [-1, 1, 1], [0, -1, 0]]), system([[1, 1], [-1, 1]])
    plain = certify.judge(tent).certificate
    report = certify.judge(plain, "depth = 1", extension_of=segment, all_objectives=True)
    assert report.facts["monotone_diameter"] == 1


@pytest.mark.parametrize("bits", [62, 63, 64])
def test_entries_that_just_exceed_a_word(bits):
    pentagon = hull([0, 0], [2**bits + 1, 1], [2**bits + 2, 2], [2**bits, 3], [-1, 1])
    assert certify.judge(pentagon, all_objectives=True).facts["monotone_diameter"] == 2


def test_with_a_line_there_is_no_figure():
    report = certify.judge(system(TROUGH), "monotone_diameter = 2", all_objectives=True)
    assert report.verdict == "undecided" and "contains a line" in str(report)


def test_only_objectives_with_an_optimum_count():
    report = certify.judge(system(STAIRS), all_objectives=True)
    assert report.facts["monotone_diameter"] == 2 and "falls along every ray" in str(report)


@pytest.mark.parametrize(
    "rows, claim, words, message",
    [
        (SQUARE, "monotone_diameter = 2", {"maximize": [1, 2]}, "goes with no objective"),
        (SQUARE, "monotone_height = 2", {}, "monotone_diameter alone"),
        (SQUARE, "value = 2", {}, "monotone_diameter alone"),
    ],
)
def test_a_refusal_names_its_cause(rows, claim, words, message):
    with pytest.raises(certify.InputError, match=message):
        certify.judge(system(rows), claim, all_objectives=True, **words)


def test_the_certificate_is_checked_and_shown(run):
    run("example cube 3 -o c.ine")
    assert run("audit c.ine --all-objectives -o a.json").code == 0
    checked = run("check a.json --input c.ine")
    assert "Over all generic objectives, the monotone diameter of P is exactly 3" in checked.out
    assert run("show a.json -o a.html").code == 0
    page = Path("a.html").read_text(encoding="utf-8")
    assert "<dt>monotone diameter of P over all generic objectives</dt>" in page
