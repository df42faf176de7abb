"""The table of the paper's statements, and that each kind of check in it can fail."""

from dataclasses import replace
from itertools import combinations, permutations

import networkx as nx
import pytest
import sympy
import z3
from flint import fmpq
from hypothesis import assume, given
from hypothesis import strategies as st

from certify.paper import (
    choices,
    coefficient,
    distances,
    identities,
    prism,
    reduction,
    strong_input,
    trials,
)
from certify.paper.solver import Lemma, prove
from certify.paper.statement import Finding, confirmation, refutation
from certify.paper.systems import System, climbs, vector
from certify.paper.table import statements
from tests.support import ROOT

LEMMAS = [
    *distances.behind_d(),
    *distances.behind_d_hat(),
    coefficient.choice_of_root(),
    *coefficient.sandwich(),
    *choices.radius(),
    *choices.perturbation(),
]
IDENTITIES = [*identities.tangency(), *identities.recurrences()]
SMALL = st.integers(-4, 4)


def label(item):
    return item.label


@pytest.fixture(scope="module")
def table():
    return statements()


def test_every_row_comes_out_as_expected(table):
    for row in table:
        if row.method != "exact arithmetic":
            assert (row.scope, row.outcome) == ("all values", "proved"), row
            assert row.detail.startswith("Given ") and "These hold at" in row.detail
        elif row.text.startswith(("printed", "sign flipped")):
            assert (row.scope, row.outcome) == ("instances", "refuted"), row
        else:
            assert (row.scope, row.outcome) == ("instances", "confirmed"), row


def test_the_table_holds_every_proof(table):
    proved = [row.label for row in table if row.outcome == "proved"]
    assert sorted(proved) == sorted(map(label, LEMMAS + IDENTITIES))


def test_every_misprint_is_mended_and_documented(table):
    refuted = {row.label for row in table if row.outcome == "refuted"}
    assert refuted == {row.label for row in table if row.text.startswith("mended")}
    page = (ROOT / "docs" / "corrections.md").read_text(encoding="utf-8")
    assert refuted == {line[4:] for line in page.splitlines() if line.startswith("### ")}


@pytest.mark.parametrize(
    "witness",
    [
        "(1, 1) + λ·(1/2, 1/2)",
        "r = (-1, 0) has α·r = -1",
        "r = (1, 0) has α·r = -2",
        "gives (-1, -3), and the coefficients are (-1, 3)",
        "The basis {1, 3} is optimal",
        "-2·ε^3",
        "s̃_i = 0 for i in {2}",
        "(0, 0, 1, 4/3)",
    ],
)
def test_counterexamples_give_their_values(table, witness):
    assert any(witness in row.detail for row in table if row.outcome == "refuted")


@pytest.mark.parametrize("lemma", LEMMAS, ids=label)
def test_a_lemma_fails_when_negated_or_vacuous(lemma):
    negated = prove(replace(lemma, conclusion=z3.Not(lemma.conclusion)))
    assert negated.outcome == "failed"
    assert "conclusion is false at" in negated.detail
    vacuous = prove(replace(lemma, given={**lemma.given, "not so": z3.Not(lemma.conclusion)}))
    assert vacuous.outcome == "failed"
    assert "contradict" in vacuous.detail


@pytest.mark.parametrize(
    ("place", "hypothesis"),
    [
        ("Theorem 4.1, (6), left half", "0 < ‖A_i‖₂ ≤"),
        ("Theorem 4.1, (6), right half", "0 < ‖A_i‖₂ ≤"),
        ("Theorem 4.1, the bound D̂", "K ≥ 4"),
        ("Claim 2.9, (3), second line", "0 < μ ≤ 1/2"),
        ("Section 5, the choice of ε", "ε ≤"),
    ],
)
def test_a_lemma_fails_without_a_hypothesis_that_it_needs(place, hypothesis):
    (lemma,) = (lemma for lemma in LEMMAS if lemma.label == place)
    fewer = {text: fact for text, fact in lemma.given.items() if not text.startswith(hypothesis)}
    assert prove(replace(lemma, given=fewer)).outcome == "failed"


@pytest.mark.parametrize("answers", [[z3.unknown], [z3.sat, z3.unknown]])
def test_no_answer_from_the_solver_is_undecided(monkeypatch, answers):
    check, script = z3.Solver.check, iter(answers)
    monkeypatch.setattr(
        z3.Solver, "check", lambda solver: check(solver) if next(script) == z3.sat else z3.unknown
    )
    x = z3.Real("x")
    assert prove(Lemma("", "", {"x > 1": x > 1}, x * x > 1)).outcome == "undecided"


@pytest.mark.parametrize("identity", IDENTITIES, ids=label)
def test_an_identity_fails_when_falsified_or_vacuous(identity):
    assert identities.verify(replace(identity, right=identity.right + 1)).outcome == "failed"
    outside = dict.fromkeys(identity.example, -1)
    assert identities.verify(replace(identity, example=outside)).outcome == "failed"


def test_agreement_at_the_example_alone_proves_nothing():
    x = sympy.Symbol("x", real=True)
    assert identities.verify(identities.Identity("", "", x**2, x, x > 0, {x: 1})).outcome == (
        "undecided"
    )


def test_a_finding_against_expectation_fails_its_row():
    assert refutation("", "", Finding(True, "")).outcome == "failed"
    assert confirmation("", "", Finding(False, "")).outcome == "failed"


def test_vertices_and_degeneracy_of_known_systems():
    corners = {vector((x, y)) for x in (1, -1) for y in (1, -1)}
    assert set(strong_input.SQUARE.vertices().values()) == corners
    for system in (strong_input.SQUARE, strong_input.TRAPEZOID, trials.HEXAGON, prism.TRIANGLE):
        assert system.is_non_degenerate()
    assert not trials.PYRAMID.is_non_degenerate()


def test_climbs_are_strict_and_follow_edges():
    heights = {(0, 1): 3, (1, 2): 2, (2, 3): 1, (3, 4): 1, (5, 6): 0}
    assert climbs(heights, (0, 1)) == {(0, 1): 0, (1, 2): 1, (2, 3): 2}


@given(st.lists(st.integers(0, 3), min_size=10, max_size=10))
def test_climbs_agree_with_a_breadth_first_search(levels):
    heights = dict(zip(combinations(range(5), 2), levels, strict=True))
    rising = nx.DiGraph()
    rising.add_nodes_from(heights)
    for lower, upper in permutations(heights, 2):
        if set(lower) & set(upper) and heights[lower] < heights[upper]:
            rising.add_edge(lower, upper)
    assert climbs(heights, (0, 1)) == nx.shortest_path_length(rising, target=(0, 1))


def test_wrong_coefficients_are_no_rock_extension():
    system = trials.HEXAGON
    a, epsilon = trials.algorithm_one(system)
    for wrong, broken in [
        (list(system.bounds), "Q is simple"),
        ([*a[:-1], fmpq(1)], "within ε"),
        ([*a[:-1], fmpq(-1)], "a > 0"),
        ([2 * a_i for a_i in a], "the top is"),
    ]:
        finding = trials.rock_extension(system, wrong, epsilon)
        assert not finding.holds
        assert broken in finding.detail


def test_no_perturbation_leaves_the_degeneracy():
    finding = trials.perturbation(trials.PYRAMID, vector((1, 2, -5)), fmpq(0))
    assert not finding.holds
    assert "(5)" in finding.detail


def test_a_large_perturbation_changes_the_vertices():
    system = System.of((1, 1), (1, 0), (-1, 1))
    assert trials.perturbation(system, vector([-1]), system.perturbation(vector([-1]))).holds
    finding = trials.perturbation(system, vector([-1]), fmpq(3))
    assert not finding.holds
    assert all(part in finding.detail for part in ("(2)", "(3)", "(4)"))


@given(st.lists(st.tuples(SMALL, SMALL, st.integers(1, 4)), min_size=3, max_size=5))
def test_the_mended_forms_hold_at_any_simple_vertex(rows):
    system = System.of(*rows)
    assume(system.is_non_degenerate() and system.vertices())
    for basis in system.vertices():
        assert strong_input.interior_point(system, basis, -1).holds
        assert not strong_input.interior_point(system, basis, 1).holds
        alpha = strong_input.mended_normal(system, basis)
        assert strong_input.bounding_row(system, basis, alpha).holds
        assert reduction.final_basis(system, basis, vector((1, 0)), step_back=True).holds
        for row in set(range(system.m)) - set(basis):
            assert reduction.polynomial_coefficients(system, basis, row, signed=True).holds


@given(st.lists(st.tuples(SMALL, SMALL, SMALL), min_size=1, max_size=2))
def test_the_mended_phase_one_start_is_a_simple_vertex(rows):
    phase = reduction.PhaseOne(System.of(*rows), vector((1, 1)))
    assert phase.is_feasible(-1).holds
    assert phase.is_unique_basis(phase.mended_basis()).holds
    assert phase.is_unique_basis(phase.printed_basis()).holds == all(b < 0 for *_, b in rows)
