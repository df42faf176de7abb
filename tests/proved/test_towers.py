"""The proved checker on a rock that is known by its heights alone, and on its prism."""

from dataclasses import replace

import pytest
from flint import fmpq

from certify.proved import language as coq
from certify.proved.hints import prisms, survey, towers
from certify.proved.hints.clues import Clues
from certify.proved.hints.survey import Method, by
from certify.proved.hints.trees import NO_HINT, Group, Integers, group, integer
from certify.proved.hints.working import Outline
from tests.proved.alone import alone, needs_program

pytestmark = needs_program


def v(text):
    return [fmpq(word) for word in text.split()]


# A square about the origin. Its last row is added, and bounds a triangle with rows 1 and 4.
SQUARE = ["1 0 1", "0 1 1", "-1 0 1", "0 -1 1", "-1 1 3"]
HEIGHTS = "0 1/8192 1/256 0 0"
SIDES = Outline([1, 0, 0], [[1, 1, 0], [1, 0, 1], [1, -1, 0], [1, 0, -1]])
TOP, ALL = v("0 0 1"), [1, 2, 3]


def rock(heights=HEIGHTS, added=SQUARE[-1]):
    rows = [v(row) for row in [*SQUARE[:-1], added]]
    raised = [
        [*row[:2], row[2] - height, row[2]] for row, height in zip(rows, v(heights), strict=True)
    ]
    known = towers.Heights(rows, v(heights), v("0 0"), True, None, SIDES)
    facets = [v("0 0 -1 0"), *raised]
    return Clues(3, [], facets, [3, 1, 2], heights=known, summit=(v("1 0 0"), 3))


def prism(lower="0 0 1 -3 0"):
    q = rock()
    facets = [v(lower), v("0 0 1 3 3"), *([*row[:3], fmpq(0), row[3]] for row in q.facets)]
    return Clues(4, [], facets, [4, 3, 1, 2], below=q)


def ask(clues, *facts):
    given = coq.Rows([coq.AtMost(row[:-1], row[-1]) for row in clues.facets])
    return alone(given, list(facts), clues)


def test_true_facts_of_a_tower():
    close = coq.Concentrated(3, [3, 1, 2], TOP, fmpq(1, 4)), coq.Reach(3, ALL, TOP, fmpq(1, 4))
    paths = coq.Top(3, TOP, 3), coq.DiameterAtMost(6)
    assert ask(rock(), coq.Bounded(), coq.SimpleIfBaseIs(3), *paths, *close) == "proved"


OTHER_TOP = "the tower has another top, or another variable as its height"
TOO_CLOSE = "the heights do not keep the vertices so close to the top"


@pytest.mark.parametrize(
    "fact, reason",
    [
        (coq.Top(3, TOP, 2), "the depth is too small for so many heights"),
        (coq.Top(3, v("0 0 2"), 3), OTHER_TOP),
        (coq.Top(1, TOP, 3), OTHER_TOP),
        (coq.DiameterAtMost(5), "the diameter is too small for so many heights"),
        (coq.Concentrated(3, ALL, TOP, fmpq(1, 1000)), TOO_CLOSE),
        (coq.Concentrated(3, ALL, TOP, fmpq(0)), "epsilon is not positive"),
        (coq.Reach(3, ALL, TOP, fmpq(1, 1000)), TOO_CLOSE),
        (coq.Reach(3, [1, 2], TOP, fmpq(1)), "a tower measures distances in all variables"),
        (coq.SimpleIfBaseIs(1), "the base of a tower is where z is 0"),
    ],
)
def test_facts_that_the_heights_do_not_give(fact, reason):
    assert ask(rock(), fact) == reason


def test_a_tower_counts_no_vertices(monkeypatch):
    monkeypatch.setattr(survey.Survey, "fact_hint", lambda *_: by(Method.TOWER, NO_HINT))
    assert ask(rock(), coq.Vertices(8)) == "a tower does not settle the fact"


SLOW = "the heights do not grow fast enough"
NOT_A_HEIGHT = "a height is negative, or is not the slack at the top"
NO_SIMPLEX = "the rows of height 0 bound no simplex"


@pytest.mark.parametrize(
    "clues, reason",
    [
        (rock("0 1/256 1/256 0 0"), SLOW),
        (rock("0 1/512 1/256 0 0"), SLOW),
        (rock("0 -1/8192 1/256 0 0"), NOT_A_HEIGHT),
        (rock("0 1/8192 1 0 0"), "a coefficient of z is not positive"),
        (rock("0 0 1/256 0 0"), "the rows of height 0 are no basis"),
        (rock("0 0 1/256 1/8192 0"), NO_SIMPLEX),
        (rock(added="-1 1 2"), "an added row is not shown to miss the base"),
    ],
)
def test_forged_heights(clues, reason):
    assert ask(clues, coq.Top(3, TOP, 3)) == reason


def test_an_added_row_has_no_height():
    """Rows 1, 2 and 3 bound a triangle, and the added row, which misses it, would be no facet."""
    rows = [v(row) for row in ("1 0 1", "0 1 1", "-1 -1 1", "1 1 3")]
    sides = Outline([1, 0, 0], [[1, 1, 0], [1, 0, 1], [1, -1, 0]])
    known = towers.Heights(rows, v("0 0 0 1/256"), v("0 0"), True, None, sides)
    raised = [
        [*row[:2], row[2] - height, row[2]] for row, height in zip(rows, known.heights, strict=True)
    ]
    clues = Clues(3, [], [v("0 0 -1 0"), *raised], [3, 1, 2], heights=known)
    assert ask(clues, coq.Bounded()) == "an added row is not one of the simplex"


def altered(hint, path, value):
    """The hint with another value at this path: positions in groups, and last in a leaf."""
    k, *rest = path
    if isinstance(hint, Integers):
        return Integers([*hint.values[:k], value, *hint.values[k + 1 :]])
    parts = list(hint.parts)
    return Group([*parts[:k], altered(parts[k], rest, value), *parts[k + 1 :]])


NO_DENOMINATOR = "a tower needs two variables, a centre and positive denominators"
NOT_SCALED = "a row of the tower is no positive multiple of one with an integer normal"
SMALL_MINORS = "the bound on the determinants is too small"


@pytest.mark.parametrize(
    "path, value, reason",
    [
        ((0, 0), 0, NO_DENOMINATOR),
        ((0, 1), -8192, NO_DENOMINATOR),
        ((1, 0), 0, NO_DENOMINATOR),
        ((2, 0, 1, 0), 2, "the working rows are not those of the tower"),
        ((2, 0, 0, 1), -1, NOT_SCALED),
        ((0, 0), 2, NOT_SCALED),
        ((1, 1), 1, NOT_A_HEIGHT),
        ((2, 2, 0, 2), 33, NOT_A_HEIGHT),
        ((2, 0, 0, 3), 2, NO_SIMPLEX),
        ((0, 3), 6, SMALL_MINORS),  # the three longest rows have 11·2·2 > 6²
        ((0, 3), -7, SMALL_MINORS),
        ((0, 2), 0, SMALL_MINORS),
        ((0, 3), 11, SLOW),  # 3·11 is not below the ratio 32
    ],
)
def test_wrong_hints(monkeypatch, path, value, reason):
    honest = towers.tower_hint
    monkeypatch.setattr(towers, "tower_hint", lambda *given: altered(honest(*given), path, value))
    assert ask(rock(), coq.Top(3, TOP, 3)) == reason


def test_true_facts_of_a_prism():
    facts = coq.Bounded(), coq.Simple(), coq.Vertices(16), coq.DiameterAtMost(7)
    assert ask(prism(), *facts) == "proved"


@pytest.mark.parametrize(
    "fact, reason",
    [
        (coq.Vertices(17), "a prism has an even number of vertices"),
        (coq.DiameterAtMost(6), "the diameter is not above twice the depth below the prism"),
    ],
)
def test_facts_that_the_rock_does_not_give(fact, reason):
    assert ask(prism(), fact) == reason


def test_the_rock_below_is_checked_too():
    assert ask(prism(), coq.Vertices(18)) == "the listing gives another count"
    clues = prism()
    shallow = replace(clues, below=replace(clues.below, summit=(v("1 0 0"), 2)))
    assert ask(shallow, coq.DiameterAtMost(5)) == "the depth is too small for so many heights"


def test_another_slope_makes_no_prism(monkeypatch):
    clues = prism(lower="0 0 1 -4 0")
    monkeypatch.setattr(survey.Survey, "outline", property(_by_programs))
    assert ask(clues, coq.Bounded()) == "the working rows are not those of a prism"


def _by_programs(known):
    return survey.outlines.outline_by_programs(known.working)


def test_edges_do_not_pass_to_the_prism(monkeypatch):
    monkeypatch.setattr("certify.proved.hints.claims._FROM_Q_TO_PRISM", coq.Edges)
    monkeypatch.setattr(prisms, "below_prism", lambda *_: (group(NO_HINT, integer(3)), []))
    assert ask(prism(), coq.Edges(32)) == "the fact does not follow from those below the prism"
