"""Warnings that a result rests on the rounding of the input's decimals."""

import json
import math
import random
import subprocess
import sys
import warnings
from fractions import Fraction
from itertools import product

import pytest
from msgspec.structs import replace

import certify
from certify.checker.facts import Facts
from certify.report.rounding import rounding_warnings
from tests.support import CORPUS, ROOT, corpus_table, needs_corpus

THIRD = "0.333333333"
# Four sides that are meant to meet in (1, 1, 3), over a floor.
PYRAMID = (
    [[-1, 0, THIRD], [1, 0, "0.666666667"], [0, -1, THIRD], [0, 1, 1], [0, 0, -1]],
    [0, 3, 0, 4, 0],
)


def doubts(function, *arguments, **options):
    """What the function returns, or its error, and its warnings as one string."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = function(*arguments, **options)
        except certify.CertifyError as error:
            result = error
    return result, "\n".join(str(warning.message) for warning in caught)


def solved(A, b, **options):
    return doubts(certify.solve, certify.polytope(A, b, **options), direct=True)


def turned_cube(digits):
    c, s = math.cos(0.5), math.sin(0.5)
    turned = [(c * x - s * y, s * x + c * y, z) for x, y, z in product((0, 1), repeat=3)]
    turned = [(x + 0.1, c * y - s * z, s * y + c * z) for x, y, z in turned]
    return certify.polytope(points=[[digits % x for x in point] for point in turned])


def test_an_apex_that_rounding_splits():
    pyramid = certify.polytope(*PYRAMID)
    report, warned = doubts(certify.judge, pyramid)
    assert (report.facts["vertices"], report.warnings) == (6, [warned])
    assert "misses row" in warned and "e-9" in warned and "--rationalize" in warned
    report, warned = doubts(certify.judge, pyramid, rationalize=True)
    assert (report.facts["vertices"], report.facts["simple"], warned) == (5, False, "")
    assert "3 numbers changed by at most 3.4e-10" in report.certificate.problem.name


def test_building_checking_and_exporting_warn_too():
    pyramid = certify.polytope(*PYRAMID)
    certificate, warned = doubts(certify.build, pyramid)
    assert "misses row" in warned
    assert "misses row" in doubts(certify.export, pyramid, "ext")[1]
    reordered = certify.polytope(PYRAMID[0][::-1], PYRAMID[1][::-1])
    assert "misses the certificate's row" in doubts(certify.check, certificate, input=reordered)[1]


@pytest.mark.parametrize("digits", ["%.6f", "%.9f", "%r"])
def test_facets_that_rounding_splits(digits):
    report, warned = doubts(certify.judge, turned_cube(digits))
    assert report.facts["facets"] > 6
    assert "misses the facet through points" in warned


def test_rationalizing_does_not_hide_what_it_cannot_mend():
    report, warned = doubts(certify.judge, turned_cube("%.9f"), rationalize=True)
    assert "are not simple; give exact numbers" in warned and "not simple" in report.notes[0]


def test_rationalizing_is_not_recommended_where_it_finds_no_simple_fractions():
    warned = doubts(certify.judge, turned_cube("%.9f"))[1]
    assert "give exact numbers" in warned and "--rationalize" not in warned


def test_without_vertices():
    twins = certify.polytope([[1, 3], [THIRD, 1], [-1, 0], [0, -1]], [4, "1.333333333", 0, 0])
    assert "rows 1, 2 are multiples" in doubts(certify.build, twins, kind="structural")[1]
    assert "misses the facet" in doubts(certify.build, turned_cube("%.9f"), kind="structural")[1]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"points": [[0, 0], [3, 1], [1, THIRD]]}, "may be meant to be below 2"),
        ({"A": [[1, 3], [THIRD, 1]], "b": [3, 1], "equations": [1, 2]}, "rows 1, 2 are dependent"),
        ({"A": [[-1, 0], [1, -3], ["-" + THIRD, 1]], "b": [0, 1, 1]}, "meant to be unbounded"),
        (
            {"A": [[*row[:2], row[2], -b] for row, b in zip(*PYRAMID, strict=True)], "b": [0] * 5},
            "some rays may differ",
        ),
        ({"rays": [[0, 0, 1], [3, 1, 1], [1, THIRD, 1], [0, 1, 1]]}, "misses the facet through"),
    ],
)
def test_other_ways_to_rest_on_rounding(given, message):
    assert message in doubts(certify.judge, certify.polytope(**given))[1]


def test_a_span():
    flat = certify.polytope(points=[[0, 0], [3, 1], [1, THIRD]])
    span = Facts(name="P", problem=flat, dimension=2)
    assert "below 2" in rounding_warnings(flat, span)[0]
    assert rounding_warnings(replace(flat), span) == []  # nothing is known of it


def test_a_slight_contradiction():
    report, warned = solved([[1], [-1]], [0.3, -(0.1 + 0.2)], maximize=[1])
    assert report.facts["status"] == "infeasible"
    assert "rows 1, 2 contradict each other by only 4e-17" in warned
    shares = [[1, 1, 0], [1, 0, -1 / 7], [0, 1, -6 / 7], [1, 1, -1]]
    assert (
        "contradict" in solved(shares, [70, 0, 0, 0], equations=[1, 2, 3, 4], minimize=[1, 0, 0])[1]
    )
    assert solved([[1], [-1]], [1 / 3, -2 / 3], maximize=[1])[1] == ""


def test_optima_and_rays_that_rounding_makes():
    assert "failing to cancel" in solved([[1, -3], ["-" + THIRD, 1]], [1, 1], maximize=[1, 0])[1]
    report, warned = solved([[-1, 3], [1, 0]], [1, 5], maximize=["-0.333333334", 1])
    assert (report.facts["status"], warned) == ("unbounded", "")  # too far from 1/3 for rounding
    report, warned = solved([[-1, 3], [-1, 0]], [1, 0], maximize=["-" + THIRD, 1])
    assert report.facts["status"] == "unbounded" and "meant to be bounded" in warned
    rows = [[-1, 3], ["-0.666666667", 2], [1, -3], ["-0.142857142", "0.428571429"]]
    assert "rests on" in solved(rows, [3, 1, 1, 1], maximize=["-" + THIRD, 1])[1]


@pytest.mark.parametrize("scale", [1, 1e-30, 1e200])
def test_long_decimals_that_decide_nothing(scale):
    rng = random.Random(1)
    vectors = [[scale * rng.gauss(0, 1) for _ in range(3)] for _ in range(20)]
    assert doubts(certify.judge, certify.polytope(points=vectors))[1] == ""
    assert doubts(certify.judge, certify.polytope(vectors, [1] * 20))[1] == ""
    assert solved(vectors, [1] * 20, maximize=[1 / 3, 1 / 7, 1])[1] == ""


@pytest.mark.parametrize("small", ["0.000000001", "1/3000000000"])
def test_small_gaps_between_exact_numbers(small):
    clipped = certify.polytope([[-1, 0], [0, -1], [-1, -1], [1.06, 0.5]], [0, 0, "-" + small, 1])
    report, warned = doubts(certify.judge, clipped)
    assert (report.facts["vertices"], warned) == (4, "")


def test_every_count_that_rounding_changes_gets_a_warning():
    rng, changed = random.Random(2), 0
    skew = [[Fraction(n, 7) for n in row] for row in ([5, 1, -2], [1, -4, 3], [2, 2, 6])]
    for _ in range(40):
        signs = [[rng.randint(-1, 1) for _ in range(3)] for _ in range(8)]
        exact = [[sum(s * x for s, x in zip(v, row, strict=True)) for row in skew] for v in signs]
        rounded = [[f"{float(x):.8f}" for x in row] for row in exact]
        form = rng.choice([lambda M: {"points": M}, lambda M: {"A": M, "b": [1] * 8}])
        meant = certify.judge(certify.polytope(**form(exact))).facts
        report, warned = doubts(certify.judge, certify.polytope(**form(rounded)))
        differs = any(meant[key] != report.facts[key] for key in ("vertices", "facets", "rays"))
        assert bool(warned) == differs
        changed += differs
    assert changed >= 10


def test_the_command_line(tmp_path):
    path = tmp_path / "pyramid.csv"
    path.write_text("\n".join(",".join(map(str, [*a, b])) for a, b in zip(*PYRAMID, strict=True)))
    command = [sys.executable, "-m", "certify", "audit", path, "--format", "Ab", "--json"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    (warning,) = json.loads(done.stdout)["warnings"]
    assert "misses row" in warning and warning in done.stderr


@needs_corpus
@pytest.mark.filterwarnings("ignore::certify.InputWarning")
def test_robust_answers_in_the_corpus_get_no_warning():
    tried = 0
    for folder, run in (
        ("polytopes", certify.judge),
        ("lp", lambda p: certify.solve(p, direct=True)),
    ):
        for entry in corpus_table(f"{folder}.tsv"):
            problem = certify.read(CORPUS / folder / entry["file"])
            if problem.reading.rounded:
                assert "rests on" not in doubts(run, problem)[1], entry["file"]
                tried += 1
    assert tried >= 5
