"""The least depth of a simple rock extension with a single top, put to the proved checker."""

import pytest
from flint import fmpq

import certify
from certify.audit import findings as f
from certify.audit.stating import findings_of
from certify.audit.verified import Verified
from certify.checker.verify import Checker
from certify.proved import language as coq
from certify.proved.confirm import confirm
from certify.proved.hints.clues import Clues
from certify.proved.hints.survey import Survey
from certify.proved.hints.trees import NO_HINT, Integers, group
from tests.proved.alone import alone, needs_program
from tests.soundness.specimens import HEXAGON, MESSY, PYRAMID, SQUARE, hull, with_bound

pytestmark = needs_program


def v(text):
    return [fmpq(word) for word in text.split()]


def ask(facets, u, w, shared, depth, equations=()):
    """The equations fix the last variables."""
    facets, equations = list(map(v, facets)), list(map(v, equations))
    rows = [coq.AtMost(row[:-1], row[-1]) for row in facets]
    rows += [coq.Equal(row[:-1], row[-1]) for row in equations]
    width = len(v(u))
    clues = Clues(width, equations, facets, list(range(1, width - len(equations) + 1)))
    return alone(coq.Rows(rows), [coq.LeastDepth(v(u), v(w), shared, depth)], clues)


SEGMENT = ["-1 0", "1 1"]
CUBE = ["-1 0 0 0", "0 -1 0 0", "0 0 -1 0", "1 0 0 1", "0 1 0 1", "0 0 1 1"]
# The apex (0, 0, 1) lies on four facets.
SPIRE = ["1 0 1 1", "0 1 1 1", "-1 0 1 1", "0 -1 1 1", "0 0 -1 0"]
OTHER_NUMBER = "the far vertices share another number of facets"
NO_VERTEX = "a far point is not shown to be a vertex"
TOO_DEEP = "the far vertices do not force that depth"


@pytest.mark.parametrize(
    "facets, u, w, shared, depth",
    [
        (SEGMENT, "0", "1", 0, 1),
        (CUBE, "0 0 0", "1 1 1", 0, 2),
        (CUBE, "0 0 0", "1 1 0", 1, 2),
        (CUBE, "0 0 0", "1 0 0", 2, 1),
        (CUBE, "0 0 0", "0 0 0", 3, 1),
        (SPIRE, "0 0 1", "1 1 0", 2, 1),
        (SPIRE, "0 0 1", "0 0 1", 4, 0),
    ],
)
def test_the_bound_is_just_that_of_the_formula(facets, u, w, shared, depth):
    assert ask(facets, u, w, shared, depth) == "proved"
    assert ask(facets, u, w, shared, depth + 1) == TOO_DEEP
    assert ask(facets, u, w, shared + 1, 0) == OTHER_NUMBER


@pytest.mark.parametrize(
    "u, w, reason",
    [
        ("0 0 0", "1 1 0", OTHER_NUMBER),
        ("0 0 0", "1 1 1/2", NO_VERTEX),
        ("1/2 1/2 1/2", "1 1 1", NO_VERTEX),
        ("0 0 0", "1 1 2", "a far point violates a row"),
    ],
)
def test_points_that_are_no_opposite_vertices(u, w, reason):
    assert ask(CUBE, u, w, 0, 2) == reason


def test_an_equation_adds_neither_a_dimension_nor_a_facet():
    flat = {"facets": ["-1 0 0", "1 0 1"], "equations": ["1 1 1"]}
    assert ask(u="0 1", w="1 0", shared=0, depth=1, **flat) == "proved"
    assert ask(u="0 1", w="1 0", shared=0, depth=2, **flat) == TOO_DEEP
    assert ask(u="0 1", w="1 0", shared=1, depth=1, **flat) == OTHER_NUMBER
    off = ask(u="0 1", w="1 1", shared=0, depth=1, **flat)
    assert off == "a far point does not satisfy the equations of the chart"


def test_wrong_hints_show_no_vertex(monkeypatch):
    honest = Survey.least_depth_hint

    def with_fewer_rows(survey, u, w):
        first, second = honest(survey, u, w).parts
        return group(first, group(Integers([1, 1, 0]), second.parts[1]))

    for forged in (lambda *_: NO_HINT, lambda survey, u, w: honest(survey, w, u), with_fewer_rows):
        monkeypatch.setattr(Survey, "least_depth_hint", forged)
        assert ask(CUBE, "0 0 0", "1 1 1", 0, 2) == NO_VERTEX


def bounds_of(certificate):
    """The findings on the least depth, and those of them that the program confirms."""
    verified = Verified(Checker().verify(certificate))
    kinds = f.LeastPossibleDepth | f.NoneIsShallower
    stated = [each for each in findings_of(verified) if isinstance(each, kinds)]
    return stated, confirm(stated, verified, certificate).findings


def path_in(rock, **goal):
    return certify.find_path(rock, **goal).certificate


BUILT = {
    "points": lambda: certify.build(hull(*HEXAGON, [2, 6])),
    "structural segment": lambda: with_bound([[2, 1], [-1, 3]], "structural"),
    "structural, with equations": lambda: with_bound(MESSY, "structural", [3]),
    "path to the top": lambda: path_in(with_bound(SQUARE)),
    "path in a prism": lambda: path_in(with_bound(PYRAMID, perturb=True), maximize=[1, 2, 0]),
}


@pytest.mark.parametrize("name", BUILT)
def test_the_bound_of_a_built_rock_is_confirmed(name):
    stated, confirmed = bounds_of(BUILT[name]())
    assert stated and confirmed == stated


def test_a_structural_rock_may_meet_the_bound_by_its_graph_alone():
    """The heights over a pentagon show only a depth of at most 3."""
    for seed in range(20):
        rock = certify.build(hull(*HEXAGON[:5]), kind="structural", seed=seed)
        stated, confirmed = bounds_of(certify.judge(rock, "depth = 2").certificate)
        if f.NoneIsShallower("P", 2) in stated:
            break
    assert f.NoneIsShallower("P", 2) in confirmed
