"""`compare`, and images by `--keep` and `--map`, as a user meets them."""

from fractions import Fraction
from itertools import permutations, product
from pathlib import Path

import numpy as np
import pytest
from msgspec.structs import replace

import certify
from certify.builder.comparisons import images
from certify.builder.planning import comparisons, witnesses
from certify.checker.cones import conversion
from certify.format.errors import LimitError
from tests.soundness.specimens import SQUARE, STAIRS, TRAPEZOID, WEDGE, hull, system
from tests.support import CASES, GALLERY, needs_corpus

FORMULATIONS = CASES / "formulations"
CUBE = certify.example("cube", 3)
BOX = [[1, 0, 0, 1], [-1, 0, 0, 0], [0, 1, 0, 2], [0, -1, 0, 0], [0, 0, 1, 3], [0, 0, -1, 0]]


def rectangle(width, height, **more):
    return system([[1, 0, width], [-1, 0, 0], [0, 1, height], [0, -1, 0]], **more)


def inclusions(report):
    return report.facts["inside"], report.facts["covers"]


@needs_corpus
@pytest.mark.parametrize(
    "a, b, inside, covers",
    [
        ("Q_birk4.ine", "P_perm4.ext", True, True),
        ("Q_goe4.ine", "P_perm4.ext", True, True),
        ("Q_par4.ine", "P_par4.ext", True, True),
        ("Q_balas3.ine", "P_balas3.ext", True, True),
        ("Q_martin5.ine", "P_martin5.ine", True, True),
        ("Q_birk4_bad.ine", "P_perm4.ext", False, False),
        ("Q_par4_bad.ine", "P_par4.ext", False, False),
        ("Q_goe4_bad.ine", "P_perm4.ext", False, True),
        ("Q_balas3_bad.ine", "P_balas3.ext", False, True),
        ("Q_martin5_bad.ine", "P_martin5.ine", True, False),
        ("small.json", "big.json", True, False),
    ],
)
def test_formulations_from_the_literature(a, b, inside, covers, run):
    result = run("compare --json -o out.json", FORMULATIONS / a, FORMULATIONS / b)
    facts = result.json["facts"]
    assert (facts["inside"], facts["covers"]) == (inside, covers)
    assert result.code == (0 if inside and covers else 1)
    again = certify.check("out.json", smt="off")
    assert again.verdict == "verified" and again.facts == facts


@needs_corpus
def test_the_other_cases_on_formulations(run):
    result = run("export --keep 1,2 --to facets", FORMULATIONS / "controls.ine")
    assert set(result.lines[3:7]) == {"-1 1 0", "101 -1 0", "-2 0 1", "102 0 -1"}
    assert "--keep 1,2" in result.err
    assert run("audit --claim empty -o out.json", FORMULATIONS / "empty.json").code == 0
    assert certify.load("out.json").multipliers
    result = run("audit --format points --claim vertices=32", FORMULATIONS / "member16.txt")
    assert result.code == 0 and "P stays the same without point 33." in result.lines
    smaller = certify.judge(FORMULATIONS / "Q_martin5_bad.ine", keep=range(1, 11))
    trees = certify.describe(FORMULATIONS / "P_martin5.ine").vertices
    assert len(set(trees) - set(certify.describe(smaller.certificate).vertices)) == 25


def test_no_shows_a_point_and_why_the_other_side_lacks_it():
    report = certify.compare(
        system(BOX, variables=list("xyt")), rectangle(1, 3, variables=["x", "y"])
    )
    assert (report.verdict, report.reason) == ("rejected", "the image of A is smaller than B")
    found = report.facts["counterexamples"]["covers"]
    assert (found["point"][1], found["normal"], found["bound"]) == ("3", ["0", "1"], "2")
    assert "B does not lie in the image of A: it has the point (x, y) = (" in str(report)
    assert "by A's row 3, all of it satisfies y ≤ 2 in B's variables, and at that point" in str(
        report
    )


def test_inside_asks_for_one_inclusion(run):
    small, big = system(SQUARE), system(TRAPEZOID)
    assert inclusions(certify.compare(small, big, inside=True)) == (True, None)
    assert certify.compare(small, big, inside=True).verdict == "verified"
    assert certify.compare(big, small, inside=True).reason == "A does not lie in B"


def test_vertices_alone_do_not_make_a_line_lie_in_a_point():
    line, origin = certify.polytope(points=[[0]], lines=[[1]]), hull([0])
    half = certify.polytope(points=[[0]], rays=[[1]])
    assert inclusions(certify.compare(line, origin)) == (False, True)
    assert inclusions(certify.compare(system([[-1, 0, 0]]), line)) == (True, False)
    assert inclusions(certify.compare(half, line)) == (True, False)


@pytest.mark.parametrize(
    "a, b, options, size, sentence",
    [
        ("xyt", "tx", {}, (3, 1), "keeps those of A's variables that B names"),
        ("xyt", "uv", {}, (1, 2), "keeps A's first variables"),
        (None, None, {}, (1, 2), "keeps A's first variables"),
        ("xyt", "yx", {"keep": "x,y"}, (2, 1), "variables: y, x."),
        (
            "xyt",
            "uv",
            {"keep": ["t", 1]},
            (3, 1),
            "t, x, as B's u, v",
        ),
        (["x2", "x1", "t"], None, {"keep": "x2,x1"}, (1, 2), "x2, x1, as B's x1, x2"),
        (None, ["x2", "x1"], {"keep": [1, 2]}, (2, 1), "variables: x2, x1."),
        (None, None, {"keep": [2, 1]}, (2, 1), "x2, x1, as B's x1, x2"),
        (["3", "a[1,2]", "1"], None, {"keep": "1, a[1,2]"}, (3, 2), "1, a[1,2], as"),
        ("xyt", "uv", {"map": np.array([[0, 1, 1, 0], [3, 0, 0, -1]])}, (3, 3), "v = 3 − t"),
    ],
)
def test_how_variables_are_paired(a, b, options, size, sentence):
    box, flat = system(BOX, variables=a and list(a)), rectangle(*size, variables=b and list(b))
    report = certify.compare(box, flat, **options)
    assert report.verdict == "verified" and sentence in str(report)


def test_a_table_names_the_variables_of_both_sides(run):
    Path("map.csv").write_text("name,c,t,x,y\nv,0,1,0,0\nu,0,0,2,0\n")
    box = system(BOX, variables=list("xyt"))
    report = certify.compare(box, rectangle(2, 3, variables=list("uv")), map="map.csv")
    assert report.verdict == "verified" and "u = 2·x and v = t" in str(report)
    assert certify.describe(box, map="map.csv").variables == ["v", "u"]
    with pytest.raises(certify.InputError, match="gives a variable u, and B has no such"):
        certify.compare(box, rectangle(2, 3, variables=list("vw")), map="map.csv")


def test_a_heading_that_names_no_variable(run):
    """Where the polyhedron has no names of the user's, the columns count by their positions."""
    Path("map.csv").write_text("c,t,x,w\n0,1,0,0\n")
    with pytest.raises(certify.InputError, match="has a column w, .* is taken to be c"):
        certify.describe(system(BOX, variables=list("xyt")), map="map.csv")
    assert sorted(certify.describe(system(BOX), map="map.csv").vertices) == [(0,), (1,)]


def test_the_image_of_a_certificate_of_points():
    triangle = certify.judge(hull([0, 0], [2, 0], [0, 3])).certificate
    assert sorted(certify.describe(triangle, keep=[2]).vertices) == [(0,), (3,)]
    assert certify.compare(triangle, hull([0], [2]), keep=[1]).verdict == "verified"


def test_a_comparison_may_have_the_second_inclusion_alone():
    both = certify.compare(CUBE, system(SQUARE)).certificate
    assert inclusions(certify.check(replace(both, inside=None))) == (None, True)


def test_a_preimage_is_shown_with_its_variables():
    report = certify.compare(system(BOX, variables=list("zyx")), hull([0]), keep="x")
    assert "(x1) = (3), which comes from A's (z, y, x) = (" in str(report)
    assert report.facts["preimage_variables"] == list("zyx")


def test_exchanged_variables_make_an_image():
    report = certify.compare(rectangle(1, 5), rectangle(5, 1), keep=[2, 1])
    assert "The image of A equals B" in str(report)


@pytest.mark.filterwarnings("error")
def test_constants_that_count_the_rows_raise_no_doubt(run):
    Path("map.txt").write_text("1 1 0 0\n2 0 1 0\n3 0 0 1\n")
    assert max(certify.describe(CUBE, map="map.txt").vertices) == (2, 3, 4)


@pytest.mark.parametrize(
    "options, message",
    [
        ("--keep 1,4", "cube.ine: there is no variable '4' to keep: give positions from 1 to 3"),
        ("--keep 0,1", "there is no variable '0'"),
        ("--keep x1,y", "or names among x1, x2, x3"),
        ("--keep 1,x1", "x1 is to be kept twice"),
        ("--keep ,", "keep at least one variable"),
        ("--keep 1 --map wide.txt", "not both"),
        ("--map wide.txt", "each row of wide.txt has 5 numbers, and needs 4"),
        ("--map ragged.txt", "ragged.txt, line 1: this row has 4 cells"),
        ("--map absent.txt", "absent.txt"),
    ],
)
@pytest.mark.parametrize(
    "command", ["compare cube.ine square.ine", "audit cube.ine", "export cube.ine --to ext"]
)
def test_a_slip_in_the_map_is_an_error(command, options, message, run):
    run("example cube 3 -o cube.ine"), run("example cube 2 -o square.ine")
    Path("wide.txt").write_text("0 1 0 0 0\n0 0 1 0 0\n")
    Path("ragged.txt").write_text("0 1 0 0\n0 0 1\n")
    result = run(f"{command} {options}")
    assert result.code == 2 and message in result.err


@pytest.mark.parametrize(
    "a, b, options, message",
    [
        (CUBE, system(SQUARE), {"keep": [1]}, "--keep lists 1 variable, and B has 2"),
        (CUBE, system(SQUARE), {"map": [[0, 1, 0, 0]]}, "the map gives 1 variable, and B has 2"),
        (system(SQUARE), CUBE, {}, "A has 2 variables, and B has 3"),
        (
            rectangle(1, 1, variables=["a", "b"]),
            rectangle(1, 1, variables=["a", "c"]),
            {},
            "variable c",
        ),
        (GALLERY / "assignment-comparison.cert.json", CUBE, {}, "two polyhedra"),
        (
            system(BOX, variables=list("zyx")),
            rectangle(1, 2, variables=["X", "y"]),
            {},
            "variable X",
        ),
        (CUBE, GALLERY / "rejected" / "slack.cert.json", {}, "slack.cert.json: as B, the certif"),
        (CUBE, CUBE, {"keep": [True, 2, 3]}, "no variable 'True'"),
        (CUBE, CUBE, {"keep": np.array(3)}, "a list of names or positions"),
    ],
)
def test_sides_that_do_not_fit_are_an_error(a, b, options, message):
    with pytest.raises(certify.InputError, match=message):
        certify.compare(a, b, **options)


def test_a_is_never_enumerated_and_two_systems_of_rows_not_at_all(monkeypatch):
    widths = []

    def noting(inequalities, equations, order, width, budget):
        widths.append(width - 1)
        return honest(inequalities, equations, order, width, budget)

    honest, big = conversion.double_description, certify.example("cube", 60)
    monkeypatch.setattr(conversion, "double_description", noting)
    assert certify.compare(big, system(SQUARE), keep=[7, 60])
    assert certify.judge(big, "vertices = 8", keep=[1, 2, 3])
    assert set(widths) <= {2, 3}
    monkeypatch.setattr(comparisons, "survey", None)
    turned = certify.compare(big, big, keep=range(60, 0, -1))
    assert turned and turned.certificate.listing is None


def test_an_inclusion_past_a_limit_stays_open(monkeypatch):
    def too_large(*_, **__):
        raise LimitError("it is too large")

    monkeypatch.setattr(comparisons, "survey", too_large)
    report = certify.compare(CUBE, system(SQUARE))
    assert (report.verdict, inclusions(report)) == ("undecided", (True, None))
    assert "whether B lies in the image of A: to list B, it is too large" in report.reason
    report = certify.compare(CUBE, rectangle(1, 1))
    assert (report.verdict, inclusions(report)) == ("rejected", (False, None))
    assert certify.compare(CUBE, system(TRAPEZOID)).verdict == "rejected"  # by a sample


@pytest.mark.parametrize("side", ["_from_inside", "_from_outside"])
@pytest.mark.parametrize("unbounded", [False, True])
def test_either_way_alone_finds_the_image(side, unbounded, monkeypatch):
    monkeypatch.setattr(images.Growth, "_from_inside", getattr(images.Growth, side))
    if unbounded:
        found = certify.describe(system([[*row[:2], 0, row[2]] for row in STAIRS]), keep=[1, 2, 3])
        assert (len(found.vertices), len(found.rays), len(found.lines)) == (3, 2, 1)
    else:
        found = certify.describe(GALLERY / "assignment.lp", keep="x1 x2 x3 x4")
        assert set(found.vertices) == set(permutations([1, 2, 3, 4]))


def test_an_audit_of_an_image_is_in_the_images_variables():
    box = system(BOX, variables=list("xyt"), maximize=[1, 1, 1])
    report = certify.judge(box, "value = 7", "m = 4", keep="t,x", maximize=[2, 1], start="(0,0)")
    assert report.verdict == "verified" and report.facts["monotone_distance"] == 2
    assert "redundant_points" not in report.facts and "generated by" not in str(report)
    assert certify.check(report.certificate, smt="require").facts == report.facts
    assert certify.judge(report.certificate, "monotone_height = 2")
    assert "without an objective" in str(certify.judge(box, "value = 6", keep="x,y"))


def test_a_certificate_stands_for_its_object():
    rock = certify.build(CUBE)
    assert certify.compare(rock, CUBE) and not certify.compare(rock, CUBE, keep=[1, 2, 4])
    assert certify.describe(rock, keep="z").vertices == [(0,), (1,)]


def test_an_input_is_either_side_of_a_comparison():
    corners = hull(*product([-1, 1], repeat=2))
    made = certify.compare(CUBE, system(SQUARE)).certificate
    assert "The certificate's A is the input's" in str(certify.check(made, input=CUBE, smt="off"))
    assert "The certificate's B is the input's" in str(
        certify.check(made, input=corners, smt="off")
    )
    report = certify.check(made, input=system(TRAPEZOID), smt="off")
    assert report.rule == "same-polytope" and "compared with B" in report.reason
    image = certify.judge(CUBE, keep=[1, 2]).certificate
    assert certify.check(image, input=CUBE, smt="off").facts["facets"] == 4
    assert certify.check(image, input=hull([0, 0], *corners.points), smt="off")
    report = certify.check(image, input=system([[1, 1, 5], *SQUARE]), smt="off")
    assert report.facts["redundant_rows"] == [1]


def test_beside_an_input_an_image_keeps_its_own_order_of_variables():
    image = certify.judge(system(BOX, variables=list("zyx")), keep="x,z").certificate
    turned = system([[*row[2::-1], row[3]] for row in BOX], variables=list("xyz"))
    text = str(certify.check(image, input=turned, smt="off"))
    assert "list the variables in the order x, z." in text and "z, y, x" not in text


def test_z3_confirms_both_inclusions_of_two_systems():
    made = certify.compare(system(SQUARE), system([*SQUARE, [1, 1, 2]])).certificate
    assert certify.check(made, smt="require").smt == [("A lies in B", True), ("B lies in A", True)]


def test_a_narrow_difference_between_rounded_decimals_is_flagged():
    third = certify.polytope([[1], [-1]], ["1/3", 0])
    with pytest.warns(certify.InputWarning, match="breaks its inequality by only"):
        assert not certify.compare(certify.polytope([[1], [-1]], [0.3333333333, 0]), third)


def test_an_empty_polyhedron_has_the_figures_of_the_empty_set():
    report = certify.judge(system(WEDGE), "empty", "bounded", "vertices + edges + n = 0", "d = -1")
    assert report.verdict == "verified" and report.certificate.kind == "feasibility"
    assert {
        row: Fraction(y) > 0 for row, y in report.facts["contradiction"].items()
    } == dict.fromkeys("123", True)
    assert certify.judge(system(WEDGE), "not empty").verdict == "rejected"
    assert certify.judge(system(WEDGE), "diameter <= 9").verdict == "undecided"
    assert certify.judge(system(WEDGE), "empty", keep=[1], maximize=[1])
    assert certify.check(report.certificate, input=system([[0, 0, -1]]), smt="require")


@pytest.mark.parametrize("subject", [system(STAIRS), hull([0, 1]), GALLERY / "cube-3.cert.json"])
def test_anything_else_is_not_empty(subject):
    assert [claim.truth for claim in certify.judge(subject, "empty", "not empty").claims] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    "job",
    [
        certify.build,
        certify.describe,
        certify.to_networkx,
        lambda empty: certify.export(empty, "ext"),
        lambda empty: certify.export(empty, "facets", keep=[1]),
        lambda empty: certify.judge(empty, start=[1, 2]),
        lambda empty: certify.find_path(empty, rule="bland", maximize=[1, 1]),
        lambda empty: certify.judge(empty, "edges = 0", rule="bland", maximize=[1, 1]),
    ],
)
def test_a_job_that_needs_a_point_refuses_an_empty_polyhedron(job):
    with pytest.raises(certify.InputError, match="is empty: rows 1, 2, 3 contradict each other"):
        job(system(WEDGE))


def test_vertices_are_settled_when_the_facets_are_out_of_reach(monkeypatch):
    monkeypatch.setattr(witnesses.Planner, "listings", lambda *_, **__: iter(()))
    cloud = hull([0, 0], [4, 0], [1, 1], [0, 4], [4, 0], [2, 2])
    for claims in [], ["vertices = 3"]:
        report = certify.judge(cloud, *claims)
        assert (report.verdict, report.facts["vertices"]) == ("verified", 3)
        assert report.facts["redundant_points"] == [3, 5, 6] and "facets" not in report.facts
    assert certify.judge(cloud, "vertices = 2", keep=[1])
    assert certify.export(cloud, "ext").endswith("3 3 rational\n1 0 0\n1 4 0\n1 0 4\nend\n")
    assert "has only the vertices" in str(certify.judge(report.certificate, "edges = 3"))
