"""`check --input`: the certificate is about this polytope, however the file writes it."""

from dataclasses import replace
from fractions import Fraction

import pytest
from flint import fmpq
from msgspec import structs

import certify
from certify.builder.polyhedra import points
from certify.checker.comparisons.inclusion import check_inclusion
from certify.checker.comparisons.shadows import shadow_of
from certify.checker.rules import Rejection
from certify.format.certificates import ByRows
from certify.format.problem import Objective
from tests.soundness.specimens import (
    MESSY,
    SQUARE,
    TRAPEZOID,
    check,
    decoded,
    hull,
    specimen,
    system,
)

CORNERS = [[1, 1], [1, -1], [-1, 1], [-1, -1]]


@pytest.mark.parametrize(
    "name, problem",
    [
        ("explicit-square", system(SQUARE)),
        ("path-up", system([[0, -3, 3], [1, 1, 2], [2, 0, 2], [0, 1, 1], [-1, 0, 1], [0, 0, 0]])),
        ("structural-square", hull(*CORNERS, [0, 0])),
        ("extension-pyramid", system(SQUARE)),
        ("graph-messy", system(MESSY[:1] + MESSY[2:8], equations=[1, 2])),
        ("lp-optimal", system(TRAPEZOID[::-1], maximize=[2, 1])),
        ("lp-infeasible", system([[0, 1, 0], [0, -1, -1]], maximize=[1, 1])),
        ("lp-infeasible", system([[-1, 0, 0], [0, -1, 0], [1, 1, -1]], maximize=[1, 1])),
    ],
)
def test_the_same_polytope_is_confirmed(name, problem):
    report = check(specimen(name), input=problem)
    what = "linear program" if name.startswith("lp") else "polytope"
    assert report.verdict == "verified"
    assert report.proved[-1] == f"The certificate is about the input's {what}."


@pytest.mark.parametrize(
    "name, problem, reason",
    [
        (
            "explicit-square",
            system([*SQUARE, [1, 1, 1]]),
            "(x1, x2) = (1, 1) is in the certificate's polyhedron and not in the input, "
            "whose row 5 has the slack -1",
        ),
        ("explicit-square", system(SQUARE[1:]), "is in the input and not in the certificate's"),
        ("explicit-square", system([*SQUARE, [1, 0, -2]]), "not in the input"),
        ("explicit-square", system(SQUARE, equations=[1]), "not in the input"),
        (
            "lp-optimal",
            system(TRAPEZOID, maximize=[2, 1], variables=["x2", "x1"]),
            ": the input's objective is not the certificate's",
        ),
        ("lp-infeasible", system(SQUARE, maximize=[1, 1]), "is in the input and not"),
        ("explicit-square", hull(*CORNERS[1:]), "input, whose points all satisfy x1 + x2 ≤ 0"),
        ("explicit-square", hull([0, 0], [0, 1]), "input, whose points all satisfy "),
        ("explicit-square", hull(*CORNERS, [2, 0]), "(2, 0) is in the input"),
        (
            "explicit-cube",
            system(SQUARE),
            "the input has 2 variables, and the certificate's polyhedron has 3",
        ),
        (
            "lp-optimal",
            system(TRAPEZOID, minimize=[2, 1]),
            ": the input's objective is not the certificate's",
        ),
    ],
)
def test_another_polytope_is_rejected_with_a_point(name, problem, reason):
    report = check(specimen(name), input=problem)
    assert (report.verdict, report.rule, report.facts) == ("rejected", "same-polytope", {})
    assert reason in report.reason


def test_the_rows_found_for_a_point_list_are_not_trusted(monkeypatch):
    honest, wanted = points.by_bases(hull(*CORNERS), None), hull(*CORNERS[1:])
    wrong = replace(honest, problem=structs.replace(honest.problem, points=wanted.points))
    cert = specimen("explicit-square")
    monkeypatch.setattr(points, "by_bases", lambda problem, limit: wrong)
    report = check(cert, input=wanted)
    assert report.verdict == "undecided" and "(rule points: " in report.reason


def test_a_contradiction_implies_one_side_and_the_next_needs_its_own_multipliers():
    empty = system([[1, 0], [-1, -1]])
    both, first = [(1, fmpq(1)), (2, fmpq(1))], [(1, fmpq(1))]
    p, q = shadow_of("P", empty), shadow_of("Q", empty)
    assert check_inclusion(p, q, ByRows([both, both])).holds
    with pytest.raises(Rejection, match="row 2 of Q"):
        check_inclusion(p, q, ByRows([both, first]))


def test_multipliers_are_those_of_the_inputs_rows():
    doubled = [[2 * entry for entry in row] for row in TRAPEZOID[::-1]]
    report = check(specimen("lp-optimal"), input=system(doubled, maximize=[2, 1]))
    assert report.duals == {1: 0.5, 4: 0.5}
    report = check(
        specimen("lp-infeasible"), input=system([[0, 1, 0], [0, -1, -5]], maximize=[1, 1])
    )
    total = -5 * Fraction(report.answer["contradiction"]["2"])
    assert f"2 rows add up to 0 ≤ {total}." in str(report)


def test_a_program_against_its_points():
    program = certify.solve(system(SQUARE), maximize=[1, 2], direct=True).certificate
    corners = hull([1, 1], [1, -1], [-1, 1], [-1, -1])
    corners = structs.replace(corners, objective=program.problem.objective)
    report = certify.check(program, input=corners, smt="off")
    assert (report.verdict, report.facts["value"]) == ("verified", "3")


def test_m_counts_the_inputs_rows():
    square = specimen("explicit-square")
    assert "m = 5" in str(check(square, input=system([*SQUARE, [1, 1, 9]])))
    assert certify.judge(decoded(square), "m = 5", extension_of=system([*SQUARE, [1, 1, 9]]))


@pytest.mark.parametrize(
    "objective, difference",
    [
        (None, "there is none"),
        (("minimize", [2, 1], 0), "the sense is minimize, not maximize"),
        (("maximize", [2, 1], 3), "the constant is 3, not 0"),
        (("maximize", [2, 7], 0), "the coefficient of x2 is 7, not 1"),
    ],
)
def test_another_objective_is_named_by_its_difference(objective, difference):
    if objective is not None:
        sense, c, constant = objective
        objective = Objective(sense, list(map(fmpq, c)), fmpq(constant))
    given = structs.replace(system(TRAPEZOID), objective=objective)
    assert check(specimen("lp-optimal"), input=given).reason.endswith(difference)


def test_a_certificate_of_points_has_no_row_to_name():
    reason = check(specimen("explicit-points"), input=system(SQUARE)).reason
    assert "not in the certificate's polyhedron, whose points all satisfy" in reason
