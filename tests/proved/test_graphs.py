"""The facts that are read off a listing, put to the proved checker."""

from functools import cache
from itertools import permutations, product
from random import Random

import pytest
from flint import fmpq
from msgspec.structs import replace

from certify.format.errors import LimitError
from certify.proved import language as coq
from certify.proved.hints import graphs, outlines
from certify.proved.hints.charts import Chart
from certify.proved.hints.descriptions import description_hint
from certify.proved.hints.graphs import ListedHints
from certify.proved.hints.listings import listing_by_rows
from certify.proved.hints.survey import Method, by
from certify.proved.hints.trees import NO_HINT, Group, Integers, group, integer, vectors
from certify.proved.hints.working import Working
from tests.proved.alone import answer, needs_program

pytestmark = needs_program


def v(text):
    return [fmpq(word) for word in text.split()]


class System:
    """Its forms (b, −a) are both the user's rows and the working ones."""

    def __init__(self, dimension, forms):
        self.working = Working(dimension, forms)
        self.listing = listing_by_rows(self.working, range(len(forms)))
        self.points = [[fmpq(x, p[0]) for x in p[1:]] for p in self.listing.points]
        self.hints = ListedHints(self.working, self.listing)

    def number(self, text):
        return integer(self.points.index(v(text)))

    def levels(self, level):
        return Integers([int(level(*x)) for x in self.points])

    def ask(self, *facts, hint=None):
        d, forms = self.working.dimension, self.working.forms
        given = coq.Rows([coq.AtMost([fmpq(-x) for x in f[1:]], fmpq(f[0])) for f in forms])
        chart = Chart.of(d, [], list(range(1, d + 1)))
        whole = group(
            chart.hint(),
            vectors(forms),
            group(_outline(self), self.listing.hint),
            NO_HINT,
            description_hint(chart, self.working, None, given),
            Group([by(Method.LISTING, hint or self.hints.hint(fact)) for fact in facts]),
        )
        return answer(coq.Polyhedron(d, given, list(facts)), whole)


@cache
def _outline(system):
    hint = outlines.outline_hint(outlines.outline_by_programs(system.working))
    return Group(list(hint.parts))


POINT = System(0, [])
STRIP = System(2, [[0, 1, 0], [1, -1, 0]])
CORNER = System(2, [[0, 1, 0], [0, 0, 1], [-1, 1, 2]])  # x, y ≥ 0 and x + 2y ≥ 1
SQUARE = System(2, [[0, 1, 0], [0, 0, 1], [1, -1, 0], [1, 0, -1]])
TRIANGLE = System(2, [[0, 1, 0], [0, 0, 1], [1, -1, -1]])
OCTAHEDRON = System(3, [[1, *signs] for signs in product((1, -1), repeat=3)])
# The vertices (±3, 0) and (±2, 2), and the top (0, 3).
ROCK = System(2, [[0, 0, 1], [6, -2, -1], [6, 2, -1], [6, -1, -2], [6, 1, -2]])
TOP, BOTH = v("0 3"), [2, 1]
# The rows x, y ≥ 0, x, y ≤ 1 + 1/2, and x + y ≤ 2, which is some bound plus its shift.
PERTURBED = System(2, [[0, 1, 0], [0, 0, 1], [3, -2, 0], [3, 0, -2], [2, -1, -1]])


def shifted(corner, shift):
    rows = ["-1 0 0 0", "0 -1 0 0", "1 0 1 1/2", "0 1 1 1/2", f"1 1 {corner} {shift}"]
    return coq.KeepsBases([coq.Shifted(row[:2], *row[2:]) for row in map(v, rows)])


# True facts

TRUE = {
    POINT: [
        *(coq.Bounded(), coq.Simple(), coq.Vertices(1), coq.Edges(0), coq.Rays(0)),
        *(coq.Distance([], [], 0), coq.Diameter(0), coq.MonotoneDistance([], [], 0)),
        *(coq.MonotoneDiameter([], 0), coq.MonotoneHeight([], 0), coq.KeepsBases([])),
    ],
    STRIP: [coq.Rays(0), coq.MinimalFaces(2)],
    CORNER: [
        *(coq.Simple(), coq.Vertices(2), coq.Edges(1), coq.Rays(2), coq.Diameter(1)),
        *(coq.MonotoneDiameter(v("-1 0"), 1), coq.MonotoneHeight(v("1 0"), 1)),
    ],
    System(2, [[1, 1, -1], [1, -1, -1]]): [coq.Top(2, v("0 1"), 0), coq.Tops(2, 1)],
    SQUARE: [
        *(coq.MonotoneDistance(v("1/2 0"), v("0 1"), 1), coq.MonotoneHeight(v("1 0"), 1)),
        *(coq.MonotoneDiameter(v("0 0"), 0), coq.DiameterAtMost(2), coq.DiameterAtMost(10**30)),
        coq.Tops(2, 2),
    ],
    OCTAHEDRON: [
        *(coq.DegenerateVertices(6), coq.Edges(12), coq.MinimalFaces(6), coq.Diameter(2)),
        *(coq.SharesFacets(v("0 0 1"), 0, 2), coq.SharesFacets(v("0 0 1"), 2, 1)),
    ],
    ROCK: [
        *(coq.BaseVertices(2, 2), coq.Top(2, TOP, 2), coq.SharesFacets(TOP, 0, 2)),
        *(coq.Concentrated(2, BOTH, TOP, fmpq(9, 4)), coq.Reach(2, BOTH, TOP, fmpq(9, 4))),
        *(coq.Farthest(2, BOTH, TOP, fmpq(5)), coq.Farthest(2, BOTH, v("1/2 3"), fmpq(29, 4))),
    ],
    TRIANGLE: [coq.Reach(2, BOTH, v("0 0"), fmpq(1)), coq.DegenerateVertices(0)],
    PERTURBED: [shifted("3/2", "1/2")],
}


@pytest.mark.parametrize("system", TRUE)
def test_true_facts_are_proved(system):
    assert system.ask(*TRUE[system]) == "proved"


def random_polytope(random):
    """Points of a sphere as normals, so that each row is a facet. Some vertices are degenerate."""
    signed = product(permutations((1, 2, 3)), product((1, -1), repeat=3))
    normals = [[a * sign for a, sign in zip(*pair, strict=True)] for pair in signed]
    return System(3, [[1, *a] for a in random.sample(normals, 24)])


def figures(system, c):
    """By their definitions, with the lengths of all walks."""
    value = [sum(a * x for a, x in zip(c, point, strict=True)) for point in system.points]
    around, count = system.listing.neighbours, len(value)

    def reached(start, step):
        fronts = [{start}]
        while fronts[-1] and len(fronts) < count:
            fronts.append({w for u in fronts[-1] for w in around[u] if step(u, w)})
        return fronts

    def first(fronts, goals):
        return next(k for k, front in enumerate(fronts) if front & goals)

    walks = [reached(u, lambda u, w: True) for u in range(count)]
    climbs = [reached(u, lambda u, w: value[u] < value[w]) for u in range(count)]
    optimal = {u for u in range(count) if value[u] == max(value)}
    return [
        coq.Distance(system.points[0], system.points[-1], first(walks[0], {count - 1})),
        coq.Diameter(max(first(fronts, {w}) for fronts in walks for w in range(count))),
        coq.MonotoneDistance(c, system.points[0], first(climbs[0], optimal)),
        coq.MonotoneDiameter(c, max(first(fronts, optimal) for fronts in climbs)),
        coq.MonotoneHeight(c, max(sum(map(bool, fronts)) - 1 for fronts in climbs)),
    ]


@pytest.mark.parametrize("seed", range(4))
def test_just_the_right_lengths_are_proved(seed):
    random = Random(seed)
    system = random_polytope(random)
    facts = figures(system, [fmpq(random.randint(-2, 2), 3) for _ in range(3)])
    assert system.ask(*facts) == "proved"
    for fact, error in product(facts, (-1, 1)):
        assert system.ask(replace(fact, count=fact.count + error)) != "proved"


def test_heights_are_compared_exactly():
    c = [fmpq(1), fmpq(10**40 + 1, 10**40)]
    assert TRIANGLE.ask(coq.MonotoneHeight(c, 2)) == "proved"


def test_a_known_end_of_a_diameter_spares_the_search(monkeypatch):
    system = random_polytope(Random(0))
    diameter = figures(system, v("0 0 0"))[1]
    monkeypatch.setattr(graphs, "TRIES", 1)
    end = system.hints._arcs.end_of_a_diameter()
    monkeypatch.delattr(graphs.Arcs, "end_of_a_diameter")
    hints = ListedHints(system.working, system.listing, farthest=system.listing.points[end])
    assert system.ask(diameter, hint=hints.hint(diameter)) == "proved"


def test_a_long_search_is_a_limit(monkeypatch):
    monkeypatch.setattr(graphs, "MAX_SEARCH", 0)
    assert SQUARE.ask(coq.DiameterAtMost(4)) == "proved"  # the centre suffices
    with pytest.raises(LimitError, match="diameter"):
        SQUARE.hints.hint(coq.DiameterAtMost(3))


# False facts, with the hints that are made for them

ANOTHER_COUNT = "the listing gives another count"
NO_VERTEX = "the point is not the vertex that the hint names"
FALSE = [
    (STRIP, coq.Bounded(), "the polyhedron has a line"),
    (STRIP, coq.Vertices(2), "the polyhedron has a line"),
    (CORNER, coq.Bounded(), "the polyhedron has a ray"),
    (SQUARE, coq.Unbounded(), "the fact is not read off a graph"),
    (CORNER, coq.Rays(1), ANOTHER_COUNT),
    (STRIP, coq.MinimalFaces(1), ANOTHER_COUNT),
    (SQUARE, coq.Vertices(5), ANOTHER_COUNT),
    (SQUARE, coq.Edges(8), ANOTHER_COUNT),
    (SQUARE, coq.DegenerateVertices(1), ANOTHER_COUNT),
    (ROCK, coq.BaseVertices(2, 3), ANOTHER_COUNT),
    (OCTAHEDRON, coq.Simple(), "a vertex is degenerate"),
    (SQUARE, coq.Distance(v("0 0"), v("1/2 0"), 0), NO_VERTEX),
    (SQUARE, coq.Distance(v("0 0"), v("1 1"), 1), "the distance is another"),
    (SQUARE, coq.DiameterAtMost(1), "two vertices are farther apart"),
    (SQUARE, coq.Diameter(1), "two vertices are farther apart"),
    (POINT, coq.Diameter(1), "no vertex is that far from the one in the hint"),
    (SQUARE, coq.Diameter(10**30), "no vertex is that far from the one in the hint"),
    (CORNER, coq.MonotoneDiameter(v("1 0"), 1), "a ray improves the objective"),
    (SQUARE, coq.MonotoneDistance(v("1 0"), v("0 0"), 2), "the monotone distance is another"),
    (SQUARE, coq.MonotoneDiameter(v("1 1"), 1), "the monotone diameter is another"),
    (SQUARE, coq.MonotoneHeight(v("1 0"), 2), "the monotone height is another"),
    (System(2, [[0, 1, 0], [0, 0, -1]]), coq.Top(2, v("0 0"), 0), "a ray does not fall"),
    (CORNER, coq.Tops(2, 1), "a ray rises"),
    (SQUARE, coq.Tops(2, 1), "the number of tops is another"),
    (SQUARE, coq.Top(2, v("1 1"), 2), "a vertex has no rising path to the top"),
    (ROCK, coq.Top(2, TOP, 1), "a rising path is longer than the depth"),
    (
        ROCK,
        coq.SharesFacets(TOP, 3, 0),
        "the vertex in the hint shares another number of facets with the top",
    ),
    (ROCK, coq.SharesFacets(TOP, 1, 2), "the vertex in the hint is nearer to the top"),
    (
        ROCK,
        coq.Reach(2, [1], TOP, fmpq(3)),
        "lengths are not measured in all working variables",
    ),
    (ROCK, coq.Concentrated(2, BOTH, TOP, fmpq(0)), "epsilon is not positive"),
    (
        TRIANGLE,
        coq.Concentrated(2, BOTH, v("0 0"), fmpq(1)),
        "a raised vertex is not within epsilon of the top",
    ),
    (ROCK, coq.Reach(2, BOTH, TOP, fmpq(11, 5)), "a raised vertex is farther from the top"),
    (ROCK, coq.Farthest(2, BOTH, TOP, fmpq(0)), "a raised vertex is farther from the top"),
    (ROCK, coq.Farthest(2, BOTH, TOP, fmpq(18)), "no raised vertex is that far from the top"),
    (PERTURBED, shifted("1/2", "3/2"), "the hint for a basis is no point of the polyhedron"),
]


@pytest.mark.parametrize(("system", "fact", "reason"), FALSE)
def test_false_facts_are_refused(system, fact, reason):
    assert system.ask(fact) == reason


# False facts, with forged hints that pass all tests but one

ORIGIN, NOWHERE = SQUARE.number("0 0"), integer(4)
FLAT = SQUARE.levels(lambda x, y: 0)
ROUND_ABOUT = SQUARE.levels(lambda x, y: 3 - x if y else x)  # 3 at (0, 1), beside the origin
FORGED = [
    (coq.Distance(v("0 0"), v("0 0"), 0), [FLAT, NOWHERE, NOWHERE], NO_VERTEX),
    (
        coq.Distance(v("0 1"), v("0 0"), 0),
        [FLAT, SQUARE.number("0 1"), ORIGIN],
        "the levels do not lead down to the end of the paths",
    ),
    (
        coq.Distance(v("0 1"), v("0 0"), 3),
        [ROUND_ABOUT, SQUARE.number("0 1"), ORIGIN],
        "an edge skips a level",
    ),
    (coq.DiameterAtMost(0), [FLAT, ORIGIN], "the levels do not lead down to the centre"),
    (coq.MonotoneDiameter(v("1 1"), 0), [FLAT, ORIGIN], "the hint names no optimal vertex"),
    (coq.MonotoneDiameter(v("1 1"), 0), [FLAT, NOWHERE], "the hint names no optimal vertex"),
    (
        coq.MonotoneHeight(v("1 0"), 2),
        [SQUARE.levels(lambda x, y: 2 - 2 * x)],
        "no improving path is as long as a level says",
    ),
    (coq.MonotoneHeight(v("1 0"), 0), [FLAT], "an improving edge does not lead to a lower level"),
    (
        coq.SharesFacets(v("0 0"), 1, 3),
        [ROUND_ABOUT, ORIGIN, SQUARE.number("0 1")],
        "an edge skips a level on the way to the top",
    ),
    (
        coq.SharesFacets(v("0 0"), 0, 9),
        [Integers([0, 0, 0, 0, 9]), ORIGIN, NOWHERE],
        "the vertex in the hint shares another number of facets with the top",
    ),
]


@pytest.mark.parametrize(("fact", "parts", "reason"), FORGED)
def test_forged_hints_are_refused(fact, parts, reason):
    assert SQUARE.ask(fact, hint=Group(parts)) == reason


@pytest.mark.parametrize("highest", [ORIGIN, NOWHERE])
def test_tops_are_counted_from_a_highest_vertex(highest):
    assert SQUARE.ask(coq.Tops(2, 4), hint=highest) == "the hint names no highest vertex"


@pytest.mark.parametrize("points", [PERTURBED.listing.points, [[1, 0, 0]] * 5])
def test_a_point_must_be_feasible_and_on_the_rows_of_its_basis(points):
    reason = PERTURBED.ask(shifted("1/2", "3/2"), hint=vectors(points))
    assert reason == "a basis is not feasible without the shifts"
