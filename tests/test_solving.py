"""`solve` on any input: other objectives, lists of points, ties, and other units."""

import random
from fractions import Fraction

import highspy
import pytest
from flint import fmpq

import certify
from certify.builder.lp import units
from certify.builder.lp.program import program_of
from certify.builder.lp.solver import Solver
from certify.builder.planning import proposals
from certify.builder.planning.advice import Proposal
from certify.builder.planning.survey import presolved
from certify.builder.polyhedra.certificates import build_outline
from certify.builder.walks import solve
from certify.format.certificates import Audit, Figures

TRIANGLE = certify.polytope([[-1, 0], [0, -1], [1, 1]], [0, 0, 1], maximize=[1, 0])
POINTS = certify.polytope(points=[[0, 0], [1, 0], [1, 0], [0, 1], ["1/4", "1/4"]])
both_ways = pytest.mark.parametrize("direct", [True, False])


@both_ways
@pytest.mark.parametrize("problem", [TRIANGLE, POINTS], ids=["rows", "points"])
def test_an_objective_of_the_users(problem, direct):
    report = certify.solve(problem, maximize=[1, 2], direct=direct)
    assert (report.value, report.solution) == (2, {"x1": 0, "x2": 1})
    assert certify.check(report.certificate, smt="off").value == 2
    assert certify.solve(problem, minimize=[-3, 1], direct=direct).value == -3
    with pytest.raises(certify.InputError, match="3 coefficients, for 2 variables"):
        certify.solve(problem, maximize=[1, 2, 3], direct=direct)


def test_the_answer_lies_on_the_last_basis_of_the_reduction_and_not_on_the_one_before():
    report = certify.solve(certify.example("klee-minty", 3), maximize=[1, 0, -1])
    *_, before, last = report.certificate.steps.phase_two.bases
    assert report.solution == {"x1": 5, "x2": 5, "x3": 0} and 1 in before and 1 not in last


def test_without_an_objective():
    with pytest.raises(certify.InputError, match="give one with --maximize or --minimize"):
        certify.solve(POINTS)


@both_ways
def test_points_with_a_ray(direct):
    wedge = certify.polytope(points=[[0, 0], [0, 1]], rays=[[1, 0]])
    report = certify.solve(wedge, maximize=[1, 0], direct=direct)
    assert (report.facts["status"], report.answer["ray"]) == ("unbounded", {"x1": "1", "x2": "0"})
    tied = certify.solve(wedge, maximize=[0, 1], direct=direct).answer["other_solution"]
    assert tied["x2"] == "1" and Fraction(tied["x1"]) > 0


@both_ways
@pytest.mark.parametrize("problem", [TRIANGLE, POINTS], ids=["rows", "points"])
def test_a_tie_is_named_just_if_there_is_one(problem, direct):
    report = certify.solve(problem, maximize=[1, 1], direct=direct)
    found = {tuple(report.answer[key].values()) for key in ("solution", "other_solution")}
    assert found == {("1", "0"), ("0", "1")} and "The optimum is not the only one" in str(report)
    assert "only one" not in str(certify.solve(problem, maximize=[2, 1], direct=direct))


def test_a_multiplier_of_zero_at_a_degenerate_vertex_is_no_tie():
    apex = certify.polytope([[0, 1], [1, 1], [-1, 1]], [0, 0, 0], maximize=[0, 1])
    assert "other_solution" not in certify.solve(apex, direct=True).answer


@pytest.mark.parametrize("point", [[2, -1], [0, 0], [1], [0, 1, 0]], ids=str)
def test_a_false_tie_of_the_builders_is_not_shown(point, monkeypatch):
    real = solve.solve_with_optima
    lie = [list(map(fmpq, point))]
    monkeypatch.setattr(solve, "solve_with_optima", lambda problem: (real(problem)[0], lie))
    assert "other_solution" not in certify.solve(TRIANGLE, maximize=[1, 1], direct=True).answer


def test_a_false_tie_that_breaks_only_an_equation_is_not_shown(monkeypatch):
    segment = certify.polytope([[1, 0], [0, 1]], [1, 1], equations=[2], maximize=[1, 0])
    real, lie = solve.solve_with_optima, [[fmpq(1), fmpq(0)]]
    monkeypatch.setattr(solve, "solve_with_optima", lambda problem: (real(problem)[0], lie))
    assert "other_solution" not in certify.solve(segment, direct=True).answer


def test_points_whose_certificate_leaves_the_optimum_open_get_no_answer(monkeypatch):
    """An outline with an objective is true, and answers the question, but has no optimum."""

    def propose(question, adviser):
        outline = build_outline(presolved(question.subject, adviser))
        return Proposal(Audit("certify", 2, Figures(), outline, None, None, question.objective))

    monkeypatch.setattr(proposals, "propose_audit", propose)
    with pytest.raises(certify.RejectedError, match="does not establish the optimum"):
        certify.solve(POINTS, maximize=[1, 2], direct=True)


def random_program(scales, status="optimal"):
    """In the variables x_j / scales[j]. It is large enough for a guess in floating point."""
    rng, width = random.Random(0), len(scales)
    A = [[rng.randint(1, 9) * (rng.random() < 0.2) for _ in scales] for _ in range(50)]
    A += [[-(i == j) for j in range(width)] for i in range(width)]
    b, c = [rng.randint(50, 99) for _ in range(50)] + [0] * width, rng.choices(range(1, 9), k=width)
    if status == "infeasible":
        A, b = [*A, [-x for x in c]], [*b, -(10**6)]
    if status == "unbounded":
        A, b = A[:-width], b[:-width]
    A = [[x * scale for x, scale in zip(row, scales, strict=True)] for row in [*A, c]]
    return certify.polytope(A[:-1], b, maximize=A[-1])


SCALES = [Fraction(10) ** (0, 12, 0, -12, 0)[j % 5] for j in range(60)]


def test_even_units_undo_the_users():
    assert units.even_units(program_of(random_program([1] * 60))) is None
    even = units.even_units(program_of(random_program(SCALES)))
    restored = [Fraction(str(unit)) * scale for unit, scale in zip(even, SCALES, strict=True)]
    assert min(restored) >= 1 and max(restored) <= 100


@pytest.mark.parametrize("status", ["optimal", "infeasible", "unbounded"])
def test_other_units_need_no_exact_pivot(status, monkeypatch):
    plain = certify.solve(random_program([1] * 60, status), direct=True)
    monkeypatch.setattr(Solver, "_find_vertex", None)
    scaled = certify.solve(random_program(SCALES, status), direct=True)
    assert (scaled.facts["status"], scaled.value) == (status, plain.value)


@pytest.mark.parametrize("call", ["addRows", "changeColsCost", "run"])
def test_an_error_of_highs_leaves_the_exact_method(call, monkeypatch, caplog):
    program = random_program([1] * 40)
    value = certify.solve(program, direct=True).value
    monkeypatch.setattr(highspy.Highs, call, lambda *_: highspy.HighsStatus.kError)
    with caplog.at_level("INFO", "certify"):
        assert certify.solve(program, direct=True).value == value
    assert "The guess in floating point failed" in caplog.messages
