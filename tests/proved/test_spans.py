"""The vertices of a list of points, without its facets: proofs/spans."""

from random import Random

import pytest
from flint import fmpq

import certify
from certify.builder.comparisons.standings import standings_of
from certify.format.certificates import Figures, Span, Standing
from certify.proved import language as coq
from certify.proved.hints.claims import Hints
from certify.proved.hints.clues import SpanClues
from certify.proved.hints.trees import Integers, group, vectors
from tests.proved.alone import answer, needs_program
from tests.proved.compare import problem_of
from tests.proved.test_charts import q
from tests.proved.test_comparisons import assert_whole, random_vectors

pytestmark = needs_program


def span(given, standings=None):
    problem = problem_of(given, len(given.points[0]))
    return Span("certify", 3, Figures(), problem, standings or standings_of(problem))


@pytest.mark.parametrize("seed", range(20))
def test_random_points_are_confirmed_whole(seed):
    rng = Random(seed)
    width = rng.randint(1, 3)
    counts = rng.randint(1, 8), rng.choice([0, 0, 1, 3]), rng.choice([0, 0, 0, 1])
    points, rays, lines = (random_vectors(rng, count, width) for count in counts)
    given = coq.Generators([*points, rng.choice(points)], rays, lines)
    assert_whole(certify.check(span(given), proved=True))


HALF = fmpq(1, 2)
ON_A_LINE = coq.Generators([q(0), q(1), q(2), q(3), q(0)], [q(0)], [])
LOWEST, HIGHEST = Standing(q(-1)), Standing(q(1))
# Each inner point is given by its two neighbours, of which one is no vertex.
BY_NEIGHBOURS = [
    LOWEST,
    Standing(weights=[(1, HALF), (3, HALF)]),
    Standing(weights=[(2, HALF), (4, HALF)]),
    HIGHEST,
    LOWEST,
]


def test_weights_may_be_on_points_that_are_no_vertices():
    report = certify.check(span(ON_A_LINE, BY_NEIGHBOURS), proved=True)
    assert report.facts["vertices"] == 2
    assert_whole(report)


def test_an_input_by_rows_is_not_covered():
    rows = certify.polytope([[1], [-1]], [3, 0])
    second = certify.check(span(ON_A_LINE), input=rows, proved=True).proved_checker
    assert second["status"] == "confirmed" and "input" in second["not_covered"][0]


NOT_ALONE = "an objective does not single out its vertex"
NOT_GIVEN = "a given generator is no combination of the others"
NO_LINE = "the generators do not give the line"
TWO = [q(0), q(3)]


@pytest.mark.parametrize(
    ("given", "fact", "standings", "reason"),
    [
        (ON_A_LINE, coq.Vertices(3), BY_NEIGHBOURS, "the number of vertices is another"),
        (ON_A_LINE, coq.Vertices(3), [LOWEST, HIGHEST, Standing(), HIGHEST], NOT_ALONE),
        (ON_A_LINE, coq.Vertices(2), [LOWEST, HIGHEST], NOT_GIVEN),
        (ON_A_LINE, coq.Vertices(2), [Standing(q(0)), Standing(), Standing(), HIGHEST], NOT_ALONE),
        (ON_A_LINE, coq.Vertices(0), [], "the direction of the line is 0"),
        (coq.Generators(TWO, [q(1)], []), coq.Vertices(2), [LOWEST, HIGHEST], NOT_ALONE),
        (coq.Generators(TWO, [q(1)], []), coq.Vertices(1), [LOWEST], "proved"),
        (coq.Generators(TWO, [], [q(1)]), coq.Vertices(1), [LOWEST], NOT_ALONE),
        (coq.Generators(TWO, [q(1)], []), coq.Vertices(0), [], NO_LINE),
        (coq.Generators(TWO, [q(1), q(-2)], []), coq.Vertices(0), [], "proved"),
        (ON_A_LINE, coq.SameAs(coq.Generators(TWO, [], [])), [], "proved"),
        (ON_A_LINE, coq.SameAs(coq.Generators([q(0), q(2)], [], [])), BY_NEIGHBOURS, NOT_GIVEN),
        (ON_A_LINE, coq.SameAs(coq.Generators(TWO, [q(1)], [])), [],
         "a generator is no combination of the given ones"),
    ],
)  # fmt: skip
def test_a_fact_is_proved_just_if_it_holds(given, fact, standings, reason):
    hint = Hints(given, [fact], SpanClues(standings)).hint
    assert answer(coq.Polyhedron(1, given, [fact]), hint) == reason


def test_two_copies_of_a_vertex_do_not_count_twice():
    hint = group(group(group(group(Integers([0, 1]), vectors([[0, 1], [0, 1]])))))
    twice = coq.Generators([q(0), q(0)], [], [])
    assert answer(coq.Polyhedron(1, twice, [coq.Vertices(2)]), hint) == NOT_ALONE
