from fractions import Fraction

import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

import certify
from tests.builder.strategies import polytopes
from tests.soundness import geometry, referee
from tests.soundness.specimens import MESSY, PYRAMID, SQUARE, as_json, rock, system
from tests.support import lrs_totals, needs


@given(polytopes(), st.sampled_from(["explicit", "structural"]), st.data())
def test_paths_from_any_vertex_for_any_objective(rows, kind, data):
    d = len(rows[0]) - 1
    graph = geometry.polytope(tuple(map(tuple, rows)), d)
    vertex = data.draw(st.sampled_from(sorted(graph)))
    start = [n for n, row in enumerate(rows, 1) if geometry.slack(row, vertex) == 0]
    certificate = rock(rows, kind, perturb=kind == "explicit")
    sense = data.draw(st.sampled_from(["maximize", "minimize"]))
    c = data.draw(st.lists(st.integers(-1, 1), min_size=d, max_size=d))  # ties and zero included
    up, across = (
        certify.find_path(certificate, start),
        certify.find_path(certificate, start, **{sense: c}),
    )
    for report in up, across:
        referee.judge(as_json(report.certificate), report.facts)
        assert report.facts["perturbed"] or referee.vector(report.facts["start"]) == vertex
    m = graph.graph["facets"]
    assert up.facts["path_length"] <= up.facts["depth"]
    assert across.facts["path_length"] <= 2 * (m - d + 1) + 1 and across.facts["facets"] <= m + 4


def test_the_klee_minty_cube_in_dimension_20():
    problem = certify.example("klee-minty", 20)
    certificate = certify.build(problem, kind="structural")
    report = certify.find_path(certificate, range(1, 21), maximize=problem.objective.c)
    assert report.facts["path_length"] <= 43 and report.value == 5**20
    assert report.facts["start"] == ["0"] * 20


def test_the_cube_in_dimension_100():
    report = certify.find_path(certify.build(certify.example("cube", 100)), minimize=range(1, 101))
    assert report.facts["path_length"] <= 203 and report.value == -5050
    assert report.facts["start"] == ["1"] * 100 and Fraction(report.facts["c_y"]) < 10**6


def test_an_explicit_path_follows_the_listed_parents():
    certificate = certify.build(certify.example("cyclic", 8, 4))
    for index, basis in enumerate(certificate.bases):
        if basis[0] == 0:
            chain = [index]
            while chain[-1]:
                chain.append(certificate.parents[chain[-1]])
            found = certify.find_path(certificate, basis[1:]).certificate
            assert found.bases == [certificate.bases[k] for k in chain]


def test_rows_and_objective_are_the_user_s():
    report = certify.find_path(rock(MESSY, equations=[3]), [9, 5, 1], maximize=[0, 0, 0, 1])
    assert (report.facts["start"], report.facts["end"]) == (
        ["3/2", "0", "1/2", "1/4"],
        ["0", "0", "2", "1"],
    )


@pytest.mark.parametrize(
    "rows, start, message",
    [
        (SQUARE, [1], "a space of dimension 1, not a point"),
        (SQUARE, [1, 3], "no point lies on all of them"),
        (SQUARE, [1, 2, 3], "no point lies on all of them"),
        (SQUARE, [0, 1], "a space of dimension 1, not a point"),
        (SQUARE, [1, 5], "P has no row 5"),
        (
            PYRAMID[:4] + [[0, 0, -1, 0], [1, 1, 0, 1]],
            [1, 2, 5],
            r"meet in \(1, 1, 0\), and that is outside P, since row 6",
        ),
    ],
)
def test_rows_that_name_no_vertex(rows, start, message):
    with pytest.raises(certify.InputError, match=message):
        certify.find_path(rock(rows, "structural"), start)


@pytest.mark.parametrize(
    "goal, message",
    [
        ({"maximize": [1]}, "the objective has 1 coefficient,"),
        ({"maximize": [1, 1], "minimize": [1, 1]}, "not both"),
    ],
)
def test_unusable_objectives(goal, message):
    with pytest.raises(certify.InputError, match=message):
        certify.find_path(rock(SQUARE, "structural"), **goal)


@pytest.mark.parametrize("kind", ["explicit", "structural"])
def test_a_start_by_its_coordinates(kind):
    certificate = rock(MESSY, kind, equations=[3])
    point = [fmpq(3, 2), fmpq(0), fmpq(1, 2), fmpq(1, 4)]
    found = certify.find_path(certificate, point).certificate
    assert found == certify.find_path(certificate, [9, 5, 1]).certificate


@pytest.mark.parametrize(
    "family, point, message",
    [
        ("cube", "1 1", "has 2 coordinates, and P has 3"),
        (
            "cube",
            "1 3/2 1",
            r"\(1, 3/2, 1\) is no vertex: that is outside P, since row 2 has the slack -1/2",
        ),
        ("cube", "0 0 0", "it lies on no facet"),
        ("cube", "1 0 0", "on row 1, inside a face of dimension 2"),
        ("cube", "1 0 -1", "on rows 1, 6, inside a face of dimension 1"),
        ("permutahedron", "1 2 2", "row 1 has the slack 1"),
    ],
)
def test_a_point_that_is_no_vertex(family, point, message):
    certificate = certify.build(certify.example(family, 3))
    with pytest.raises(certify.InputError, match=message):
        certify.find_path(certificate, f"({point})")


@needs("lrs")
def test_lrs_finds_two_copies_of_q_in_the_exported_prism():
    certificate = rock(MESSY, equations=[3])
    prism = certify.export(certify.find_path(certificate, maximize=[1, 2, 3, 4]).certificate, "ine")
    assert lrs_totals(prism)[:2] == (2 * certificate.stated.vertices, 0)


@pytest.mark.parametrize("kind", ["explicit", "structural"])
@pytest.mark.parametrize("start", ["1,2,3", "0,1,2,3", "(1,1,1)", "(1,1,1,0)"])
def test_a_start_is_named_as_in_an_audit(start, kind):
    rock = certify.build(certify.example("cube", 3), kind=kind)
    assert certify.judge(rock, start=start, end=start).facts["from"] == ["1", "1", "1", "0"]
    assert certify.find_path(rock, start).facts["start"] == ["1", "1", "1"]


def test_each_vertex_of_a_perturbed_base_is_a_start_of_its_own():
    rock = certify.build(certify.example("cross", 3), perturb=True)
    for _, vertex in certify.to_networkx(rock).nodes(data=True):
        if vertex["point"][-1] == 0:
            for name in vertex["rows"], vertex["rows"][1:], vertex["point"], vertex["point"][:-1]:
                assert certify.find_path(rock, name).certificate.bases[0] == vertex["rows"]
        else:
            with pytest.raises(certify.InputError, match="is not on the base"):
                certify.find_path(rock, vertex["point"])
    assert certify.find_path(rock, "(1,0,0)")


def test_a_degenerate_vertex_of_p_is_a_start_by_all_its_rows():
    rock = certify.build(system(PYRAMID), perturb=True)
    apex = certify.find_path(rock, [1, 2, 3, 4]).certificate.bases[0]
    assert apex[0] == 0 and set(apex[1:]) < {1, 2, 3, 4}
