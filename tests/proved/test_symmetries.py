"""Graphs without facets, listings by orbits and relabellings, put to the proved checker."""

from random import Random

import pytest
from flint import fmpq

import certify
from certify.format import limits
from certify.format.certificates import Symmetry
from certify.proved import language as coq
from certify.proved.hints.claims import Hints
from certify.proved.hints.clues import SpanClues, span_clues_in
from certify.proved.hints.trees import NO_HINT, Integers, group, vectors
from certify.proved.meaning.subjects import description
from tests.proved.alone import answer, decoded, needs_program
from tests.proved.test_charts import changed, q
from tests.proved.test_comparisons import assert_whole, random_vectors
from tests.soundness.forgeries.symmetries import DIAGONAL, FORGERIES, KITE, SIDE, pair, square
from tests.soundness.specimens import SPECIMENS, specimen

pytestmark = needs_program


@pytest.mark.parametrize(
    "name", [name for name in SPECIMENS if name.startswith(("pairs-", "stages-", "relabelled-"))]
)
def test_a_specimen_is_confirmed_whole(name):
    assert_whole(certify.check(decoded(specimen(name)), proved=True))


@pytest.mark.parametrize("seed", range(8))
def test_the_graph_of_random_points_is_confirmed_whole(seed):
    rng = Random(seed)
    width = rng.randint(2, 3)
    points, rays = (random_vectors(rng, count, width) for count in (7, rng.choice([0, 0, 1, 2])))
    p = certify.polytope(points=points, rays=rays, lines=[[1] * width] if seed == 0 else [])
    objective = [rng.randint(-3, 3) for _ in range(width)]
    report = certify.judge(p, "edges >= 0", maximize=objective, no_facets=True, proved=True)
    assert_whole(report)


def claim_and_hint(cert, *facts):
    certificate = decoded(cert)
    given = description(certificate.problem)
    hints = Hints(given, list(facts), span_clues_in(certificate))
    assert hints.facts == list(facts)
    return coq.Polyhedron(2, given, hints.facts), hints.hint


SQUARE = square(SIDE, DIAGONAL)
LOW, RIGHT, HIGH, UP = q(0, 0), q(2, 0), q(2, 2), q(1, 2)
NO_SYMMETRY = "a symmetry does not permute the generators"
NO_REASON = "the neighbours of a vertex follow neither from witnesses nor from a symmetry"
NO_STEP = "a step of the path is no edge, or does not improve"


def test_facts_about_a_square():
    facts = [
        coq.Vertices(4), coq.Edges(4), coq.Diameter(2), coq.Distance(LOW, HIGH, 2),
        coq.Path([HIGH, RIGHT, LOW]), coq.ImprovingPath(UP, [LOW, RIGHT, HIGH]),
        coq.Maximiser(UP, HIGH), coq.MonotoneDistance(UP, RIGHT, 1), coq.MonotoneDiameter(UP, 2),
        coq.MonotoneHeight(UP, 2),
    ]  # fmt: skip
    assert answer(*claim_and_hint(SQUARE, *facts)) == "proved"


@pytest.mark.parametrize(
    ("fact", "reason"),
    [
        (coq.Edges(6), "the listing gives another count"),
        (coq.Diameter(1), "two vertices are farther apart"),
        (coq.Distance(LOW, HIGH, 1), "the distance is another"),
        (coq.Path([LOW, HIGH]), NO_STEP),
        (coq.Path([LOW, LOW]), NO_STEP),
        (coq.Path([q(1, 0)]), "the point is not the vertex that the hint names"),
        (coq.ImprovingPath(UP, [HIGH, RIGHT]), NO_STEP),
        (coq.Maximiser(UP, RIGHT), "the hint names no optimal vertex"),
        (coq.MonotoneHeight(UP, 3), "the monotone height is another"),
    ],
)
def test_a_false_fact_is_refused(fact, reason):
    assert answer(*claim_and_hint(SQUARE, fact)) == reason


@pytest.mark.parametrize(
    ("forgery", "edges", "reason"),
    [
        ("symmetry", 6, NO_SYMMETRY),
        ("symmetry/negative factor", 6, NO_SYMMETRY),
        ("orbits", 0, NO_REASON),
        ("orbits/no diagonal", 4, NO_REASON),
        ("orbits/too few symmetries", 2, NO_REASON),
        ("standing/diagonal as an edge", 6, NO_REASON),
        ("standing/level everywhere", 6, NO_REASON),
        ("standing/side by its ends", 0, NO_REASON),
        ("standing/another midpoint", 0, NO_REASON),
        ("standing/edge along a ray", 1, NO_REASON),
    ],
)
def test_forged_clues_are_refused(forgery, edges, reason):
    assert answer(*claim_and_hint(FORGERIES[forgery](), coq.Edges(edges))) == reason


GRAPH = [0, 1]  # the way to its hint
NEIGHBOURS, DEPTHS, REASONS = [*GRAPH, 1], [*GRAPH, 2, 1], [*GRAPH, 2, 2]


def test_no_vertex_may_rest_on_itself():
    """Each is the image of the one before, and all agree that there is no edge."""
    claim, hint = claim_and_hint(SQUARE, coq.Edges(0))
    hint = changed(hint, NEIGHBOURS, vectors([[]] * 4))
    hint = changed(hint, [*REASONS, 0], Integers([3, 0]))
    for depths in [0, 1, 2, 3], [0, 0, 0, 0]:
        assert answer(claim, changed(hint, DEPTHS, Integers(depths))) == NO_REASON


def test_an_image_has_no_other_neighbours():
    claim, hint = claim_and_hint(SQUARE, coq.Edges(5))
    assert answer(claim, changed(hint, [*NEIGHBOURS, 1], Integers([2, 0, 3, 3]))) == NO_REASON


def test_edges_need_a_graph_or_a_line():
    given, without_graph = coq.Generators([LOW, HIGH], [], []), group(group(NO_HINT))
    for edges, reason in (1, "the hints have no graph"), (0, "the direction of the line is 0"):
        assert answer(coq.Polyhedron(2, given, [coq.Edges(edges)]), without_graph) == reason


def test_a_symmetry_may_be_projective():
    """The turn of a kite takes each vector (1, vertex) to a multiple of the next."""
    kite = decoded(square(SIDE, pair(1, 3, (0, "3/8", "1/4", "3/8")), points=KITE))
    turn = Symmetry([2, 3, 4, 1], [fmpq(3, 4), fmpq(2, 3), fmpq(3, 2), fmpq(4, 3)])
    given, clues = description(kite.problem), SpanClues(kite.standings, [turn], kite.pairs)
    hint = Hints(given, [coq.Edges(4)], clues).hint
    assert answer(coq.Polyhedron(2, given, [coq.Edges(4)]), hint) == "proved"


@pytest.mark.parametrize("what", ["vertices", "edges", "witnesses", "products"])
def test_past_a_limit_the_vertices_are_still_confirmed(what, monkeypatch):
    monkeypatch.setattr(limits, f"MAX_SPAN_{what.upper()}", 3)
    second = certify.check(decoded(SQUARE), proved=True).proved_checker
    assert second["status"] == "confirmed" and what in second["reason"]
    assert "4 vertices" in second["covered"][0] and "4 edges" in second["not_covered"][0]


@pytest.mark.parametrize(
    ("name", "covered", "not_covered"),
    [("stages-points", "12 edges", "8 facets"), ("stages-nested", "8 facets", "12 edges")],
)
def test_orbits_past_the_budget_leave_what_is_given(name, covered, not_covered, monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORK_FOR_ORBITS", 10)
    second = certify.check(decoded(specimen(name)), proved=True).proved_checker
    assert second["status"] == "confirmed" and "double description" in second["reason"]
    assert covered in second["covered"][0] and not_covered in second["not_covered"][0]


def test_orbits_past_both_limits_are_not_covered(monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORK_FOR_ORBITS", 10)
    monkeypatch.setattr(limits, "MAX_FACETS_FOR_ORBITS", 7)
    second = certify.check(decoded(specimen("stages-nested")), proved=True).proved_checker
    assert second["status"] == "not covered" and "at most 7 facets" in second["reason"]
