import subprocess
import sys
import time

import pytest

import certify
from certify.checker.smt import solver, z3_process
from certify.checker.smt.statements import statements
from tests.soundness.forging import edit
from tests.soundness.specimens import SPECIMENS, check, facts, specimen
from tests.support import needs

WITHOUT_STATEMENTS = ("lp-unbounded", "lp-line", "graph-one-point", "sparse-unbounded")
WITHOUT_STATEMENTS += ("span", "audit-span", "audit-stairs", "audit-unbounded", "audit-ray")
WITHOUT_STATEMENTS += ("order-one-point", "outline-stairs", "polyhedron-stairs", "polyhedron-cone")
WITHOUT_STATEMENTS += tuple(f"polyhedron-{n}" for n in ("plane", "rays", "lines", "one-point"))
WITHOUT_STATEMENTS += ("pivots-stairs", "pivots-polyhedron", "objectives-stairs")
WITHOUT_STATEMENTS += ("standings", "feasibility-point", "image-points", "image-span")
WITHOUT_STATEMENTS += ("pairs", "stages-stairs", "stages-rays", "relabelled-stairs")
WITHOUT_STATEMENTS += ("comparison-points", "comparison-rays", "comparison-larger")


def test_a_rock_has_these_statements():
    assert check(specimen("explicit-messy"), smt="auto", smt_seconds=60).smt[:2] == [
        ("the implied equations hold on P", True),
        ("the dropped rows are redundant", True),
    ]
    assert check(specimen("explicit-square"), smt="auto", smt_seconds=60).smt == [
        ("the added row is strictly redundant", True),
        ("the top is the only point of Q with z ≥ 1", True),
        ("Q is bounded", True),
        ("P × {0} lies in Q", True),
        ("Q projects into P", True),
    ]


@pytest.mark.parametrize("name", ["explicit-trapezoid", "explicit-messy", "structural-perturbed"])
def test_a_few_rows_settle_each_case_of_boundedness_and_projection(name):
    report = check(specimen(name))
    bounded, _, projects = statements(facts(specimen(name)))[-3:]
    for statement, size in ((bounded, report.facts["dimension"] + 1), (projects, 2)):
        assert {len(hint) for hint in statement.hints} == {size}
        deadline = time.monotonic() + 60
        assert z3_process.refuted_by_cases(statement.script(), statement.hints, deadline)


@pytest.mark.parametrize("name", ["lp-optimal", "lp-direct"])
def test_the_rows_with_multipliers_settle_an_optimum(name):
    (best,) = statements(facts(specimen(name)))
    assert len(best.hints[0]) < len(best.given)
    assert z3_process.refuted_by_cases(best.script(), best.hints, time.monotonic() + 60)


@pytest.mark.parametrize("hints", [[[0], [1]], [[1], [0]], [[], []], [[0, 1], [0, 1]], []])
@pytest.mark.parametrize(
    "cases, expected",
    [("(> x 1) (< x 0)", "unsat"), ("(> x 1) (< x 1)", "sat"), ("(> x 0) (< x 0)", "sat")],
)
def test_no_hint_changes_an_answer(hints, cases, expected):
    script = f"(declare-const x Real) (assert (<= x 1)) (assert (>= x 0)) (assert (or {cases}))"
    assert z3_process.answer(script, hints, time.monotonic() + 60) == expected


@pytest.mark.parametrize("seconds", [0, 0.001])
def test_out_of_time_is_unconfirmed_and_never_a_pass(seconds):
    report = check(specimen("explicit-square"), smt="auto", smt_seconds=seconds)
    assert report.verdict == "verified" and not any(confirmed for _, confirmed in report.smt)
    assert "z3 leaves unconfirmed that Q is bounded." in str(report)
    assert (
        check(specimen("explicit-square"), smt="require", smt_seconds=seconds).verdict
        == "undecided"
    )


def test_a_statement_too_long_for_z3_is_unconfirmed(monkeypatch):
    monkeypatch.setattr(solver, "MAX_BITS", 12)
    report = check(specimen("explicit-square"), smt="require", smt_seconds=60)
    assert report.verdict == "undecided"
    assert [confirmed for _, confirmed in report.smt] == [True, False, False, False, False]


@pytest.mark.parametrize(
    "name, left",
    [
        ("lp-direct", [("no feasible point is better", False)]),
        ("lp-infeasible", [("no point is feasible", False)]),
        ("lp-unbounded", []),
        ("graph-segment", [("P is bounded", False)]),
    ],
)
def test_too_many_terms_are_not_put_to_z3(name, left, monkeypatch):
    monkeypatch.setattr(solver, "TERMS_A_SECOND", 0)
    assert solver.confirm(facts(specimen(name)), 60) == left


def test_answers_that_came_before_the_time_ran_out_count(monkeypatch):
    def slow(command, timeout, **_):
        assert 0 < timeout <= 0.99
        raise subprocess.TimeoutExpired(command, timeout, output=b"unsat\nunknown\n\xff")

    monkeypatch.setattr(subprocess, "run", slow)
    report = check(specimen("explicit-square"), smt="auto", smt_seconds=0.99)
    assert [confirmed for _, confirmed in report.smt] == [True, False, False, False, False]


def test_a_solver_that_will_not_start_confirms_nothing(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    assert check(specimen("explicit-square"), smt="require").verdict == "undecided"


@needs("cvc5")
@pytest.mark.parametrize("name", [n for n in SPECIMENS if not n.startswith(WITHOUT_STATEMENTS)])
def test_cvc5_replays_the_export(name):
    script = certify.export(check(specimen(name)).certificate, "smt2")
    done = subprocess.run(
        ["cvc5", "--lang=smt2", "--strict-parsing"], input=script, text=True, capture_output=True
    )
    assert script.isascii() and done.stdout.split() == ["unsat"] * script.count("(check-sat)") != []


def test_no_text_of_the_user_reaches_the_script():
    hostile = "x) (assert false) ;"
    cert = edit(
        "explicit-messy", problem__variables=[hostile * j for j in range(4)], problem__name=hostile
    )
    assert "assert false" not in certify.export(check(cert).certificate, "smt2")
