"""What a question takes from its subject where the user's words are silent, and how its vertices
and its variables are understood."""

from fractions import Fraction

import pytest

import certify
from certify.audit.asking import Words, about_polyhedron
from certify.audit.expressions.grammar import parse
from certify.checker.figures import upper_bounds
from certify.checker.verify import Checker
from certify.format import limits
from certify.format.figures import Figure
from tests.soundness.specimens import PYRAMID, SQUARE, TRAPEZOID, decoded, hull, specimen, system

MONOTONE = {"monotone_distance", "monotone_diameter", "monotone_height"}


def given(name):
    return decoded(specimen(name))


def numbers(point):
    return list(map(Fraction, point))


def refusal(*arguments, **options):
    with pytest.raises(certify.InputError) as error:
        certify.judge(*arguments, **options)
    return str(error.value)


def test_without_a_claim_the_question_is_for_the_vertices():
    assert about_polyhedron(system(SQUARE), Words()).reported == {Figure.VERTICES}
    assert not about_polyhedron(system(SQUARE), Words((parse("n = 4"),))).reported


@pytest.mark.parametrize(
    "words, figures",
    [
        ({}, set()),
        ({"start": [1, 3], "end": [2, 4]}, {"distance"}),
        ({"maximize": [2, 1]}, {"value", *MONOTONE} - {"monotone_distance"}),
        ({"maximize": [2, 1], "start": [2, 3]}, {"value", *MONOTONE}),
        ({"maximize": [2, 1], "start": [2, 3], "end": [1, 4]}, {"value", "distance", *MONOTONE}),
    ],
)
def test_the_options_say_which_figures_are_reported(words, figures):
    report = certify.judge(system(TRAPEZOID), **words)
    assert report.facts.keys() & {"value", "distance", *MONOTONE} == figures
    assert report.verdict == "verified" and "There is no" not in str(report)


@pytest.mark.parametrize("kind", ["file", "graph", "rock"])
def test_the_subjects_own_objective_is_the_default(kind):
    problem = system(TRAPEZOID, maximize=[2, 1])
    subject = {
        "file": lambda: problem,
        "graph": lambda: certify.judge(problem).certificate,
        "rock": lambda: certify.build(problem),
    }[kind]()
    assert certify.judge(subject, "value = 5")
    assert certify.judge(subject, "value = 2", maximize=[1, 0])
    assert "monotone_distance" in certify.judge(subject, start=[2, 3]).facts
    assert "value" not in certify.judge(subject).facts


def test_a_prism_has_the_start_and_the_objective_of_its_path():
    rock = certify.build(system(TRAPEZOID, maximize=[0, 1]))
    path = certify.find_path(rock, [2, 3], maximize=[2, 1]).certificate
    report = certify.judge(path, "monotone_distance >= 1", "value = 5")
    assert report and numbers(report.facts["from"]) == [-4, 2, 0, 0]
    assert "from" not in certify.judge(path, "value = 5").facts
    other = certify.judge(path, "monotone_distance >= 1", start=[1, 3])
    assert numbers(other.facts["from"]) == [2, -4, 0, 0]


@pytest.mark.parametrize(
    "words, changed",
    [
        ({}, {}),
        ({"start": [2, 4]}, {"from": [1, 2]}),
        ({"start": [2, 3], "end": [1, 3]}, {"to": [2, -4]}),
        ({"maximize": [1, 3]}, {"objective": [1, 3]}),
    ],
)
def test_an_earlier_audit_supplies_what_the_words_leave_out(words, changed):
    earlier = certify.judge(system(TRAPEZOID), start=[2, 3], end=[1, 4], maximize=[2, 1])
    facts = certify.judge(earlier.certificate, **words).facts
    expected = {"from": [-4, 2], "to": [2, 1], "objective": [2, 1]} | changed
    assert {key: numbers(facts[key]) for key in expected} == expected


def test_an_earlier_audit_of_an_objective_alone_names_no_vertex():
    earlier = certify.judge(system(TRAPEZOID), maximize=[2, 1]).certificate
    assert not certify.judge(earlier).facts.keys() & {"from", "to"}


@pytest.mark.parametrize("name, c", [("span-rays", [1, 2, 1]), ("outline-stairs", [2, 1])])
def test_a_certificate_without_vertices_gives_a_value_and_confirms_no_vertex(name, c):
    report = certify.judge(given(name), minimize=c)
    assert (report.verdict, report.value) == ("verified", 3)
    start = "(0,2,1)" if name == "span-rays" else "(0,3)"
    assert certify.judge(given(name), minimize=c, start=start).verdict == "undecided"


def test_the_answer_to_a_program_has_its_value_and_takes_no_option():
    answer = given("lp-optimal")
    assert [c.truth for c in certify.judge(answer, "value = 5", "value = 4").claims] == [
        True,
        False,
    ]
    for words in {"start": [1, 4]}, {"maximize": [1, 0]}:
        assert refusal(answer, **words) == (
            "the answer to a linear program takes no vertex and no other objective"
        )


def test_an_objective_of_the_wrong_length():
    assert refusal(system(SQUARE), maximize=[1]) == (
        "the objective has 1 coefficient, for 2 variables"
    )


@pytest.mark.parametrize("name", ["path-up", "lp-optimal"])
def test_a_kind_that_describes_no_extension(name):
    assert "describes no extension" in refusal(given(name), extension_of=system(SQUARE))


def test_a_path_starts_on_the_rock_of_a_path_and_on_no_graph():
    assert numbers(certify.find_path(given("path-up"), [1, 2]).facts["start"]) == [1, 1]
    with pytest.raises(certify.InputError, match="needs a certificate from build.* kind graph"):
        certify.find_path(given("graph-pyramid"))


def with_height_first():
    """A pyramid of height 1 over a rectangle, with its top over (1, 0)."""
    rows = [[1, 1, 0, 2], [1, -1, 0, 0], [3, 0, 1, 3], [3, 0, -1, 3], [-1, 0, 0, 0]]
    base = [[1, 0, 2], [-1, 0, 0], [0, 1, 3], [0, -1, 3]]
    return system(rows, variables=["h", "u", "v"]), system(base, variables=["u", "v"])


def test_points_of_an_extension_are_in_the_order_of_its_file():
    q, p = with_height_first()
    report = certify.judge(q, extension_of=p, start="(0,2,3)", end="(1,1,0)", maximize=[0, 1, 5])
    found = {key: numbers(report.facts[key]) for key in ("top", "from", "to", "objective")}
    assert found == {"top": [1, 1, 0], "from": [0, 2, 3], "to": [1, 1, 0], "objective": [0, 1, 5]}
    assert report.value == 17


def test_variables_of_an_extension_that_cannot_be_paired():
    q, _ = with_height_first()
    reason = certify.judge(q, extension_of=system(SQUARE, variables=["a", "b"])).reason
    assert "P has no variable h, and Q without its last variable has" in reason


def test_an_extensions_certificate_is_kept_where_it_proves_what_is_asked():
    q, p = with_height_first()
    certificate = certify.judge(q, extension_of=p).certificate
    assert "is about the input's polytope" in str(certify.judge(certificate, extension_of=p))


def test_a_perturbed_rock_as_an_extension_keeps_the_whole_question():
    rock = certify.build(system(PYRAMID), perturb=True)
    corners = [vertex[:-1] for vertex in certify.describe(rock).vertices if vertex[-1] == 0]
    words = {"start": corners[0], "end": corners[1], "maximize": [1, 2, 3]}
    plain = certify.judge(rock, **words).facts
    as_extension = certify.judge(rock, extension_of=hull(*corners), **words).facts
    keys = "from", "to", "distance", "value", *MONOTONE
    assert [as_extension[key] for key in keys] == [plain[key] for key in keys]


@pytest.mark.parametrize(
    "name, message",
    [
        ([1], "row 1 names no vertex: that leaves a space of dimension 1, not a point"),
        ([3, 4], "rows 3, 4 name no vertex: no point lies on all of them"),
        (
            [1, 2],
            "rows 1, 2 name no vertex: they meet in (2, 2), and that is outside P, since row 4 "
            "has the slack -1",
        ),
        ("(2,2)", "(2, 2) is no vertex: that is outside P, since row 4 has the slack -1"),
        ("(0,0)", "(0, 0) is no vertex: it lies on no facet, inside a face of dimension 2"),
        ("(2,0)", "(2, 0) is no vertex: it lies on row 1, inside a face of dimension 1"),
    ],
)
def test_a_name_that_is_no_vertex(name, message):
    assert refusal(system(TRAPEZOID), start=name, maximize=[1, 1]) == message


def test_an_objective_alone_asks_a_rock_for_its_monotone_figures():
    facts = certify.judge(given("explicit-square"), maximize=[1, 2]).facts
    assert {"value", "monotone_diameter", "monotone_height"} <= facts.keys()


def test_a_figure_that_was_asked_for_and_not_derived_leaves_the_verdict_open(monkeypatch):
    monkeypatch.setattr(limits, "MAX_LISTED", 1)
    report = certify.judge(certify.build(system(SQUARE), kind="structural"), maximize=[1, 2])
    assert report.verdict == "undecided" and "value" in report.facts


def test_m_for_points_counts_facets_and_independent_equations():
    triangle = certify.polytope(points=[[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    assert certify.judge(triangle, "m = 4")
    rock = certify.build(certify.polytope([[-1, 0], [0, -1], [1, 1], [1, 0]], [0, 0, 1, 5]))
    assert certify.judge(
        rock, "m = 3", extension_of=certify.polytope(points=[[0, 0], [1, 0], [0, 1]])
    )


def test_an_extension_takes_m_and_its_spare_rows_from_p():
    tent = certify.polytope([[0, -1], [0, -2], [-1, 1], [1, 1]], [0, 0, 0, 2])
    segment = certify.polytope([[-1], [1], [1]], [0, 2, 3])
    report = certify.judge(tent, "m = 3", extension_of=segment)
    assert report
    assert certify.check(report.certificate, input=segment, smt="off").facts["redundant_rows"] == [
        3
    ]


def test_an_extension_s_depth_bounds_its_diameter_just_if_it_has_one_top():
    segment = certify.polytope([[-1], [1]], [0, 4])
    tent = [[0, -1, 0], [-1, 1, 0], [1, 1, 4]]
    for rows, bounds in (tent, {Figure.DIAMETER: 2}), ([*tent, [0, 1, 1]], {}):
        certificate = certify.judge(system(rows), extension_of=segment).certificate
        assert upper_bounds(Checker().verify(certificate)) == bounds
