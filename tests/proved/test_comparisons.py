"""Comparisons, images and emptiness: proofs/comparisons."""

from random import Random

import pytest
from flint import fmpq
from msgspec.structs import replace

import certify
from certify.audit import findings as f
from certify.audit.stating import findings_of
from certify.audit.verified import Verified
from certify.checker.verify import Checker
from certify.format import limits
from certify.proved import language as coq
from certify.proved.confirm import confirm
from certify.proved.hints.comparisons import ComparisonHints
from certify.proved.hints.evidence import Evidence
from certify.proved.hints.trees import NO_HINT, group, integer
from certify.proved.questions import questions_for
from tests.proved.alone import answer, needs_program
from tests.proved.compare import comparison_is_as_claimed, problem_of
from tests.proved.test_charts import at_most, changed, equal, q

pytestmark = needs_program

HALF = fmpq(1, 2)
SQUARE = coq.Rows([at_most(-1, 0, 0), at_most(0, -1, 0), at_most(1, 0, 1), at_most(0, 1, 1)])
CORNERS = coq.Generators([q(0, 0), q(0, 1), q(1, 0), q(1, 1)], [], [])
EMPTY = coq.Rows([at_most(1, 0, 0), at_most(-2, 0, -1)])
AXIS = coq.Generators([q(0, 0)], [], [q(1, 0)])
HALF_AXIS = coq.Generators([q(0, 0)], [q(1, 0)], [])
MEAN = coq.Affine(q(1), [q(HALF, HALF)])  # takes the square onto the next two
SEGMENT = coq.Rows([at_most(-1, -1), at_most(1, 2)])
ENDS = coq.Generators([q(1), q(2)], [], [])


def random_vectors(rng, count, width):
    return [
        [fmpq(rng.randint(-2, 2), rng.choice([1, 1, 2, 3])) for _ in range(width)]
        for _ in range(count)
    ]


def random_polyhedron(rng, width):
    """By rows or by generators. It may be unbounded, flat or empty."""
    if rng.random() < 0.5:
        counts = rng.randint(1, 5), rng.choice([0, 0, 1, 2]), rng.choice([0, 0, 1])
        given = coq.Generators(*(random_vectors(rng, count, width) for count in counts))
    else:
        rows = random_vectors(rng, rng.randint(1, 5), width + 1)
        kinds = [coq.Equal if rng.random() < 0.2 else coq.AtMost for _ in rows]
        given = coq.Rows([kind(row[:-1], row[-1]) for kind, row in zip(kinds, rows, strict=True)])
    return problem_of(given, width)


def assert_whole(report):
    """But for the bits and the arithmetic of a claim."""
    second = report.proved_checker
    left_out = [s for s in second["not_covered"] if "bits" not in s and "evaluation" not in s]
    assert (second["status"], second["reason"], left_out) == ("confirmed", None, [])


@pytest.mark.parametrize("seed", range(40))
def test_a_random_comparison_is_confirmed_whole(seed):
    rng = Random(seed)
    n, m = rng.randint(1, 3), rng.randint(1, 2)
    table = random_vectors(rng, m, n + 1) if n != m or seed % 2 else None
    a, b = random_polyhedron(rng, n), random_polyhedron(rng, m)
    assert_whole(certify.compare(a, b, map=table, proved=True))


@pytest.mark.parametrize("seed", range(15))
def test_a_random_image_is_confirmed_whole(seed):
    rng = Random(seed)
    a, table = random_polyhedron(rng, 3), random_vectors(rng, rng.randint(1, 3), 4)
    assert_whole(certify.judge(a, "dimension <= 3", map=table, proved=True))


def stated(certificate):
    verified = Verified(Checker().verify(certificate))
    return findings_of(verified), verified, certificate


def compared(first, second, mapping=None):
    """The findings on two descriptions, of which the first has two variables."""
    table = None if mapping is None else [[*mapping.offset, *mapping.matrix[0]]]
    a, b = problem_of(first, 2), problem_of(second, 2 if mapping is None else 1)
    return stated(certify.compare(a, b, map=table).certificate)


def question_on(first, second, mapping=None):
    return questions_for(*compared(first, second, mapping)).asked[0]


@pytest.mark.parametrize("first", [SQUARE, CORNERS], ids=["rows", "points"])
@pytest.mark.parametrize("second", [SEGMENT, ENDS], ids=["rows", "points"])
def test_the_hints_of_an_equality_prove_no_other(first, second):
    question = question_on(first, second, MEAN)
    claim, hint = question.claim, question.hint
    assert claim == coq.Comparison(2, first, MEAN, 1, second, [coq.Inside(), coq.Covers()])
    assert answer(claim, hint) == "proved" and comparison_is_as_claimed(claim)
    longer = coq.Rows([at_most(-1, -1), at_most(1, 3)]), coq.Generators([q(1), q(3)], [], [])
    shorter = coq.Rows([at_most(-1, -1), at_most(1, 1)]), coq.Generators([q(1), q(1)], [], [])
    changes = [{"second": other} for other in (*longer, *shorter)]
    changes += [{"first": EMPTY}, {"first": HALF_AXIS}, {"map": replace(MEAN, offset=q(HALF))}]
    for change in changes:
        assert answer(replace(claim, **change), hint) != "proved"


def searched(first, second, relation):
    """The answer without a map, on hints that linear programs find."""
    hints = ComparisonHints(
        coq.Comparison(2, first, coq.Identity(), 2, second, [relation]), [Evidence()]
    )
    return answer(hints.claim, hints.hint)


ROW = "a row does not hold on the side that should lie within it"
GENERATOR = "a generator does not lie in the side that should hold it"
NO_MEMBER = "the point does not lie in its polyhedron"
NOT_VALID = "the inequality does not hold on the side that lacks the point"
ON_AXIS = coq.Rows([equal(0, 1, 0)])


@pytest.mark.parametrize(
    ("first", "second", "relation", "reason"),
    [
        (EMPTY, ON_AXIS, coq.Inside(), "proved"),
        (EMPTY, SQUARE, coq.Covers(), ROW),
        (SQUARE, ON_AXIS, coq.Inside(), ROW),
        (AXIS, ON_AXIS, coq.Inside(), "proved"),
        (AXIS, coq.Rows([at_most(-1, 0, 0)]), coq.Inside(), ROW),
        (AXIS, HALF_AXIS, coq.Covers(), "proved"),
        (AXIS, HALF_AXIS, coq.Inside(), GENERATOR),
        (CORNERS, HALF_AXIS, coq.Covers(), GENERATOR),
        (SQUARE, CORNERS, coq.Inside(), "the inner side has no generators"),
        (SQUARE, AXIS, coq.NotInside(q(1, 1), q(1, 1), q(0, 1), HALF), "proved"),
        (SQUARE, AXIS, coq.NotInside(q(2, 1), q(2, 1), q(0, 1), HALF), NO_MEMBER),
        (CORNERS, AXIS, coq.NotInside(q(2, 1), q(2, 1), q(0, 1), HALF), NO_MEMBER),
        (SQUARE, AXIS, coq.NotInside(q(1, 1), q(0, 1), q(0, 1), HALF),
         "the point has another image"),
        (SQUARE, AXIS, coq.NotInside(q(1, 1), q(1, 1), q(-1, 2), HALF), NOT_VALID),
        (SQUARE, AXIS, coq.NotInside(q(1, 1), q(1, 1), q(0, 1), fmpq(1)),
         "the point does not break the inequality"),
        (SQUARE, AXIS, coq.NotCovers(q(2, 0), q(1, 0), fmpq(1)), "proved"),
        (SQUARE, AXIS, coq.NotCovers(q(1, 0), q(1, 0), HALF), NOT_VALID),
        (SQUARE, AXIS, coq.NotCovers(q(2, 1), q(1, 0), fmpq(1)), NO_MEMBER),
        (EMPTY, AXIS, coq.NotCovers(q(0, 0), q(0, 1), fmpq(-1)), "proved"),
    ],
)  # fmt: skip
def test_a_relation_is_proved_just_if_it_holds(first, second, relation, reason):
    assert searched(first, second, relation) == reason


@pytest.mark.parametrize(
    ("path", "part", "reason"),
    [
        ([0], integer(3), "the hint is no common denominator of the map"),
        ([0], integer(-2), "the hint is no common denominator of the map"),
        ([1, 0, 0], NO_HINT, "the outer side has no rows"),
        ([1, 0, 0, 0], group(NO_HINT), "a working row does not follow from the rows"),
        ([1, 0, 1, 0], integer(2), "the inner side is not empty"),
        ([1, 0, 1, 1], NO_HINT, ROW),
        ([1, 1, 1, 0], integer(0), "the outer side has no rows"),
        ([1, 1, 1, 1, 0], NO_HINT, GENERATOR),
    ],
)
def test_a_wrong_hint_is_refused(path, part, reason):
    """The second's facets serve the first relation, and preimages of its points the other."""
    question = question_on(SQUARE, ENDS, MEAN)
    assert answer(question.claim, changed(question.hint, path, part)) == reason


@pytest.mark.parametrize(
    "change",
    [
        {"map": coq.Identity()},
        {"map": replace(MEAN, offset=[])},
        {"map": replace(MEAN, matrix=[q(1)])},
        {"map": replace(MEAN, matrix=[q(1, 1), q(1, 1)])},
        {"second": SQUARE},
        {"relations": [coq.NotCovers(q(3, 3), q(1), fmpq(2))]},
    ],
)
def test_a_comparison_must_read_as_it_looks(change):
    claim = replace(coq.Comparison(2, SQUARE, MEAN, 1, SEGMENT, []), **change)
    assert answer(claim, NO_HINT) == "the claim is not well formed"


def first_row_only(finding):
    return replace(finding, rows=replace(finding.rows, numbers=(1,)))


@pytest.mark.parametrize(
    ("second", "kind", "falsify"),
    [
        (HALF_AXIS, f.NotIncluded, lambda it: replace(it, bound=it.bound - 1)),
        (HALF_AXIS, f.NotIncluded, lambda it: f.Included(it.direction, it.inner, it.outer)),
        (coq.Rows([at_most(1, 0, 1), at_most(0, 2, 1)]), f.NotIncluded, first_row_only),
        (EMPTY, f.IsEmpty, lambda it: replace(it, bound=it.bound * 2)),
        (EMPTY, f.IsEmpty, lambda it: replace(it, about="A")),
    ],
)
def test_a_false_finding_is_refused(second, kind, falsify):
    findings, *rest = compared(SQUARE, second)
    finding = next(each for each in findings if isinstance(each, kind))
    assert confirm([finding], *rest).status == "confirmed"
    assert confirm([falsify(finding)], *rest).status == "disagrees"


def test_a_point_outside_shows_no_feasibility():
    report = certify.judge(problem_of(SQUARE, 2), "not empty")
    (finding,), *rest = stated(report.certificate)
    assert confirm([finding], *rest).findings == [finding]
    assert confirm([replace(finding, point=q(2, 0))], *rest).status == "disagrees"


DOUBLED = coq.Rows([replace(row, a=[2 * x for x in row.a], b=2 * row.b) for row in SQUARE.rows])


@pytest.mark.parametrize(
    ("given", "is_covered"), [(SQUARE, True), (DOUBLED, True), (CORNERS, False)]
)
def test_an_input_is_one_of_the_sides(given, is_covered):
    *_, certificate = compared(SQUARE, SEGMENT, MEAN)
    second = certify.check(certificate, input=problem_of(given, 2), proved=True).proved_checker
    assert second["status"] == "confirmed" and (not second["not_covered"]) == is_covered


def test_rows_that_are_too_many_to_be_dense_are_not_covered(monkeypatch):
    found = compared(SQUARE, DOUBLED)
    monkeypatch.setattr(limits, "MAX_ENTRIES", 7)
    confirmation = confirm(*found)
    assert confirmation.status == "not covered" and "4 rows in 2 variables" in confirmation.cause
