"""The proved checker on systems whose bounds were raised by the powers of a ratio."""

from itertools import product
from math import gcd
from random import Random

import pytest
from flint import fmpq

from certify.checker.arithmetic.linear import hadamard_bound
from certify.proved.hints import powers, survey
from certify.proved.hints.clues import Clues
from certify.proved.hints.trees import NO_HINT, Integers, group, vectors
from certify.proved.language import AtMost, Bounded, KeepsBases, Rows, Shifted, Simple
from tests.proved.alone import alone, needs_program

pytestmark = needs_program

# A row is (A_k, b_k). Four rows meet at each vertex of the octahedron, and at the pyramid's apex.
OCTAHEDRON = [(*signs, 1) for signs in product((1, -1), repeat=3)]
PYRAMID = [(0, 0, -1, 0), (3, 0, 1, 3), (-3, 0, 1, 3), (0, 2, 1, 3), (0, -2, 1, 3)]
CONE = PYRAMID[1:]
SLAB = [(0, 0, 5, 1), (0, 0, -1, 1)]  # fewer rows than variables
SQUARE = [(2, 0, 1), (-3, 0, 1), (0, 6, 5), (0, -10, 7)]  # each normal has a factor
SYSTEMS = [OCTAHEDRON, PYRAMID, CONE, SLAB, SQUARE]

SHAPE = "the rows before the perturbation have the wrong number or length"
MINORS = "the bound on the minors of the normals is too small"
RATIO = "the ratio of the shifts is too large, or not positive"
NOT_RAISED = "a row is not raised by its power of the ratio"
NOT_STATED = "the stated rows and shifts are not those of the perturbation"


def limit(rows):
    """The rule `shift` accepts just the ratios between 0 and 1 over this."""
    d = len(rows[0]) - 1
    return (d + 1) * hadamard_bound([fmpq(sum(x * x for x in row[:-1])) for row in rows], d)


def shifted(rows, ratio):
    return [
        Shifted([fmpq(x) for x in row[:-1]], fmpq(row[-1]), ratio**k)
        for k, row in enumerate(rows, 1)
    ]


def ask(raised, ratio, *facts):
    d = len(raised[0].a)
    facets = [[*row.a, row.b + row.shift] for row in raised]
    given = Rows([AtMost(row[:-1], row[-1]) for row in facets])
    return alone(given, list(facts), Clues(d, [], facets, list(range(1, d + 1)), ratio=ratio))


def both_facts(rows, ratio):
    raised = shifted(rows, ratio)
    return ask(raised, ratio, Simple(), KeepsBases(raised))


@pytest.mark.parametrize("rows", SYSTEMS)
def test_the_ratios_are_just_those_of_the_rule(rows):
    bound = limit(rows)
    assert both_facts(rows, fmpq(1, bound + 1)) == "proved"
    assert both_facts(rows, fmpq(1000, 1000 * bound + 1)) == "proved"
    assert both_facts(rows, fmpq(1, bound)) == RATIO


def test_rows_are_recovered_when_raising_gives_them_a_common_factor():
    ratio = fmpq(1, 211)
    hint = powers.generic_hint(working(SQUARE, ratio), ratio)
    assert list(hint.parts[3].values) == [2, 1, 6, 2]
    assert both_facts(SQUARE, ratio) == "proved"


def working(rows, ratio):
    facets = [[*row.a, row.b + row.shift] for row in shifted(rows, ratio)]
    d = len(rows[0]) - 1
    return survey.Survey(Clues(d, [], facets, list(range(1, d + 1)))).working


@pytest.mark.parametrize("seed", range(6))
def test_planes_that_touch_a_paraboloid(seed):
    rng = Random(seed)
    d, scale = rng.randint(2, 4), rng.randint(1, 6)
    points = sorted({tuple(rng.randint(-3, 3) for _ in range(d - 1)) for _ in range(8)})
    rows = [
        (*(2 * scale * x for x in p), -scale, scale * sum(x * x for x in p) + 1) for p in points
    ]
    assert all(gcd(*row) == 1 for row in rows)
    p = rng.randint(1, 50)
    assert both_facts(rows, fmpq(p, p * limit(rows) + rng.randint(1, 50))) == "proved"


@pytest.mark.parametrize("ratio", [fmpq(0), fmpq(-1, 100)])
def test_a_ratio_must_be_positive(ratio):
    """With the ratio 0, the octahedron is not simple."""
    assert ask(shifted(OCTAHEDRON, ratio), ratio, Simple()) == RATIO


def test_equal_shifts_leave_the_octahedron_degenerate():
    ratio = fmpq(1, 100)
    raised = [Shifted(row.a, row.b, ratio) for row in shifted(OCTAHEDRON, ratio)]
    assert ask(raised, ratio, Simple()) == NOT_RAISED


@pytest.mark.parametrize(
    "change",
    [
        lambda row: [],
        lambda row: [row, row],
        lambda row: [Shifted([row.a[0] + 1, *row.a[1:]], row.b, row.shift)],
        lambda row: [Shifted(row.a, row.b - 1, row.shift)],
        lambda row: [Shifted(row.a, row.b, 2 * row.shift)],
    ],
)
def test_the_stated_rows_must_be_the_given_ones(change):
    ratio = fmpq(1, 1000)
    raised = shifted(PYRAMID, ratio)
    assert ask(raised, ratio, KeepsBases([*raised[:-1], *change(raised[-1])])) == NOT_STATED


FORMS = [(b, *(-x for x in a)) for *a, b in PYRAMID]


@pytest.mark.parametrize(
    ("forged", "reason"),
    [
        ({}, "proved"),
        ({2: vectors(FORMS[:-1])}, SHAPE),
        ({2: vectors([*FORMS[:-1], (*FORMS[-1], 0)])}, SHAPE),
        ({3: Integers([1] * 4)}, SHAPE),
        ({1: Integers([5, 22])}, MINORS),  # the three longest normals have 10·10·5 > 22²
        ({1: Integers([0, 22])}, MINORS),
        ({1: Integers([5, -23])}, MINORS),
        ({1: Integers([5, 250])}, RATIO),
        ({0: Integers([1, -1000])}, RATIO),
        ({0: Integers([1, 1001])}, NOT_RAISED),
        ({2: vectors([FORMS[1], FORMS[0], *FORMS[2:]])}, NOT_RAISED),
        ({3: Integers([1, 1, 1, 1, 2])}, NOT_RAISED),
    ],
)
def test_forged_hints(monkeypatch, forged, reason):
    ratio = fmpq(1, 1000)
    honest = [Integers([1, 1000]), Integers([5, 23]), vectors(FORMS), Integers([1] * 5)]
    hint = group(*(forged.get(k, part) for k, part in enumerate(honest)))
    monkeypatch.setattr(powers, "powers_hint", lambda *_: hint)
    assert ask(shifted(PYRAMID, ratio), ratio, Simple()) == reason


def test_a_negative_factor_does_not_turn_lowered_bounds_into_raised_ones(monkeypatch):
    ratio = fmpq(1, 1000)
    lowered = [Shifted(row.a, row.b, -row.shift) for row in shifted(PYRAMID, ratio)]
    negated = vectors([[-x for x in form] for form in FORMS])
    hint = group(Integers([1, 1000]), Integers([5, 23]), negated, Integers([-1] * 5))
    monkeypatch.setattr(powers, "powers_hint", lambda *_: hint)
    assert ask(lowered, ratio, Simple()) == NOT_RAISED


def test_other_facts_are_refused(monkeypatch):
    ratio = fmpq(1, 1000)
    system = working(CONE, ratio)
    assert powers.powers_hint(system, ratio, Bounded()) == NO_HINT
    hint = survey.by(survey.Method.POWERS, powers.generic_hint(system, ratio))
    monkeypatch.setattr(survey.Survey, "fact_hint", lambda *_: hint)
    refusal = ask(shifted(CONE, ratio), ratio, Bounded())
    assert refusal == "the fact does not follow from a perturbation"
