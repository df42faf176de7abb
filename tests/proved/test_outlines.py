"""Outlines, and the facts that need no list of vertices, put to the proved checker."""

from itertools import product
from random import Random

import pytest
from flint import fmpq

from certify.proved import language as coq
from certify.proved.hints import outlines
from certify.proved.hints.charts import Chart
from certify.proved.hints.descriptions import description_hint
from certify.proved.hints.listings import listing_by_rows
from certify.proved.hints.survey import Method, by
from certify.proved.hints.trees import NO_HINT, Group, Integers, group, integer, vectors
from certify.proved.hints.witnesses import Witnesses
from certify.proved.hints.working import Outline, Working
from tests.proved.alone import answer, needs_program

pytestmark = needs_program

POINT = Working(0, [])
PLANE = Working(2, [])
STRIP = Working(2, [[0, 1, 0], [1, -1, 0]])
CORNER = Working(2, [[0, 1, 0], [0, 0, 1], [-1, 1, 2]])  # x, y ≥ 0 and x + 2y ≥ 1
SQUARE = Working(2, [[0, 1, 0], [0, 0, 1], [2, -1, 0], [2, 0, -1]])
OCTAHEDRON = Working(3, [[1, *signs] for signs in product((1, -1), repeat=3)])
# Its apex (0, 0, 1) lies on four rows, and its other vertices (±1, ±1, 0) on three.
PYRAMID = Working(3, [[0, 0, 0, 1], [1, 1, 0, -1], [1, -1, 0, -1], [1, 0, 1, -1], [1, 0, -1, -1]])
SYSTEMS = [POINT, PLANE, STRIP, CORNER, SQUARE, OCTAHEDRON, PYRAMID]


def v(text):
    return [fmpq(word) for word in text.split()]


def points(text):
    return [v(point) for point in text.split(",")]


def equal(text):
    return [coq.Equal(row[:-1], row[-1]) for row in points(text)]


def hint_of(working, fact):
    return Witnesses(working, outlines.outline_by_programs(working)).hint(fact)


def ask(working, facts=(), *, hints=None, outline=None, forms=None):
    """The user's rows are the working rows."""
    d = working.dimension
    given = coq.Rows([coq.AtMost([fmpq(-x) for x in f[1:]], fmpq(f[0])) for f in working.forms])
    chart = Chart.of(d, [], list(range(1, d + 1)))
    hint = group(
        chart.hint(),
        vectors(forms or working.forms),
        group(outlines.outline_hint(outline or outlines.outline_by_programs(working))),
        NO_HINT,
        description_hint(chart, working, None, given),
        Group([by(Method.WITNESS, h) for h in hints or [hint_of(working, f) for f in facts]]),
    )
    return answer(coq.Polyhedron(d, given, list(facts)), hint)


def replaced(hint, position, part):
    return Group([part if i == position else old for i, old in enumerate(hint.parts)])


# Outlines


@pytest.mark.parametrize("working", SYSTEMS)
def test_a_listing_gives_an_outline(working):
    listing = listing_by_rows(working, range(len(working.forms)))
    assert ask(working, outline=outlines.outline_of_listing(working, listing)) == "proved"


@pytest.mark.parametrize("scale", [1, 2**70])
def test_points_outside_give_an_outline_and_wrong_ones_are_replaced(scale):
    good = [[1, -1, 1], [1, 1, -1], [1, 3, 2], [1, 0, 3]]
    for inside, outside in [
        ([1, 1, 1], good),
        ([1, 1, 1], [[1, -1, -1], [1, 1, 1], [1, 3]]),
        ([1, 0, 0], good),
    ]:
        scaled = [[scale * x for x in point] for point in outside]
        assert ask(SQUARE, outline=outlines.outline_of_points(SQUARE, inside, scaled)) == "proved"


NO_FACET = "a working row is not shown to be a facet"
NO_INTERIOR = "no point is shown strictly inside all rows"
ON_SQUARE = [[1, 0, 1], [1, 1, 0], [1, 2, 1], [1, 1, 2]]


@pytest.mark.parametrize(
    ("inside", "on_facets", "said"),
    [
        ([1, 1, 1], ON_SQUARE, "proved"),
        ([1, 0, 1], ON_SQUARE, NO_INTERIOR),
        ([1, 1, 1, 1], ON_SQUARE, NO_INTERIOR),
        ([1, 1, 1], ON_SQUARE[:-1], NO_FACET),
        ([1, 1, 1], [[1, 0, 0], *ON_SQUARE[1:]], NO_FACET),
        ([1, 1, 1], [[1, -1, 1], *ON_SQUARE[1:]], NO_FACET),
        ([1, 1, 1], [[1, 0, 1, 0], *ON_SQUARE[1:]], NO_FACET),
    ],
)
def test_each_point_of_an_outline_is_checked(inside, on_facets, said):
    assert ask(SQUARE, outline=Outline(inside, on_facets)) == said


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ([0, 1, 0], NO_FACET),
        ([4, -1, -1], NO_FACET),
        ([5, -1, -1], NO_FACET),
        ([0, -1, 0], NO_INTERIOR),
        ([-1, -1, 0], NO_INTERIOR),
    ],
)
def test_a_needless_row_or_a_flat_system_has_no_outline(row, said):
    assert ask(Working(2, [*SQUARE.forms, row])) == said


def test_the_working_rows_have_the_right_length():
    forms = [[*form, 0] for form in SQUARE.forms]
    assert ask(SQUARE, forms=forms) == "a working row has the wrong length"


# Facts

TRUE = [
    (POINT, [coq.Bounded(), coq.Lines(0), coq.Path([[]]), coq.Optimum([], fmpq(0))]),
    (PLANE, [coq.Unbounded(), coq.Lines(2), coq.Vertices(0), coq.Maximiser(v("0 0"), v("3 4"))]),
    (STRIP, [coq.Unbounded(), coq.Lines(1), coq.Edges(0), coq.Maximiser(v("2 0"), v("1 7"))]),
    (
        CORNER,
        [
            coq.Unbounded(),
            coq.Lines(0),
            coq.ImprovingRay(v("1 -1"), v("1/2 1/3")),
            coq.Optimum(v("-1/3 -1/3"), fmpq(-1, 6)),
            coq.ImprovingPath(v("1 0"), points("0 1/2, 1 0")),
        ],
    ),
    (
        SQUARE,
        [
            coq.Bounded(),
            coq.HoldsBall([1, 2], v("1/2 1"), fmpq(1, 2)),
            coq.HoldsBall([1, 2], v("0 0"), fmpq(0)),
            coq.Inradius([2, 1], v("1/2 1"), fmpq(1, 4)),
            coq.Inradius([1, 2], v("0 1"), fmpq(0)),
            coq.StrictlyBelow(v("1 1"), fmpq(401, 100)),
            coq.OnlyPointOn(equal("1 1 3, 2 2 6, 1 -1 0"), v("3/2 3/2")),
            coq.Maximiser(v("1/2 1/3"), v("2 2")),
            coq.Path(points("0 0, 0 2, 2 2, 0 2")),
            coq.Path([]),
        ],
    ),
    (
        OCTAHEDRON,
        [
            coq.Bounded(),
            coq.Maximiser(v("3 1 -2"), v("1 0 0")),
            coq.ImprovingPath(v("3 1 2"), points("-1 0 0, 0 0 -1, 0 1 0, 0 0 1, 1 0 0")),
        ],
    ),
    (PYRAMID, [coq.Path(points("1 1 0, 0 0 1, -1 -1 0, -1 1 0, 0 0 1"))]),
]


@pytest.mark.parametrize(("working", "facts"), TRUE)
def test_true_facts_are_proved(working, facts):
    d = working.dimension
    shape = [coq.Dimension(d), coq.Facets(len(working.forms)), coq.Free(list(range(1, d + 1)))]
    assert ask(working, shape + facts) == "proved"


NO_RANK = "the rows are not shown to have full rank"
NO_BOUND = "the slacks are not shown to be bounded"
NO_RAY = "no direction without end is shown"
NO_EDGE = "a step of the path is not shown to follow an edge"
NOT_BEST = "the rows are not shown to bound the objective by its value"
OUTSIDE = "the optimal point is not in the polyhedron"
FALSE = [
    (SQUARE, coq.Dimension(1), "the dimension is another"),
    (SQUARE, coq.Facets(5), "the number of facets is another"),
    (SQUARE, coq.Free([1]), "the free variables are others"),
    (SQUARE, coq.HoldsBall([1], v("1 1"), fmpq(1)), "the ball is not in the free variables"),
    (SQUARE, coq.Simple(), "no witness settles this fact"),
    (STRIP, coq.Bounded(), NO_RANK),
    (CORNER, coq.Bounded(), NO_BOUND),
    (SQUARE, coq.Unbounded(), NO_RAY),
    (POINT, coq.Unbounded(), NO_RAY),
    (STRIP, coq.Lines(2), "the number of lines is another"),
    (STRIP, coq.Vertices(2), "vertices and edges are counted only from a list"),
    (CORNER, coq.Vertices(0), "no line is shown"),
    (CORNER, coq.Edges(0), "no line is shown"),
    (SQUARE, coq.StrictlyBelow(v("1 1"), fmpq(4)), "the bound that is shown is not strictly lower"),
    (CORNER, coq.StrictlyBelow(v("1 1"), fmpq(4)), "the rows are not shown to imply a bound"),
    (
        SQUARE,
        coq.Optimum(v("1 1"), fmpq(5)),
        "the objective has another value at the optimal point",
    ),
    (SQUARE, coq.Maximiser(v("1 0"), v("2 3")), OUTSIDE),
    (SQUARE, coq.Maximiser(v("1 -1/9"), v("2 2")), NOT_BEST),
    (OCTAHEDRON, coq.Maximiser(v("3 1 -4"), v("1 0 0")), NOT_BEST),
    (CORNER, coq.ImprovingRay(v("1 0"), v("9 -1")), "the ray leaves the polyhedron"),
    (CORNER, coq.ImprovingRay(v("1 -1"), v("1 1")), "the objective does not grow along the ray"),
    (
        SQUARE,
        coq.OnlyPointOn([coq.AtMost(v("1 0"), fmpq(1)), *equal("0 1 1")], v("1 1")),
        "a row that fixes the point is no equation",
    ),
    (
        SQUARE,
        coq.OnlyPointOn(equal("1 0 3, 0 1 1"), v("3 1")),
        "the point is not in the polyhedron",
    ),
    (
        SQUARE,
        coq.OnlyPointOn(equal("1 0 1, 0 1 1"), v("1 2")),
        "the point does not satisfy its equations",
    ),
    (
        SQUARE,
        coq.OnlyPointOn(equal("1 1 2, 2 2 4"), v("1 1")),
        "the equations are not shown to have full rank",
    ),
    (SQUARE, coq.HoldsBall([1, 2], v("1/2 1"), fmpq(51, 100)), "the ball crosses a row"),
    (SQUARE, coq.HoldsBall([1, 2], v("-1 1"), fmpq(1, 2)), "the ball crosses a row"),
    (CORNER, coq.Inradius([1, 2], v("1 1"), fmpq(81, 100)), "a row is nearer to the center"),
    (CORNER, coq.Inradius([1, 2], v("1 1"), fmpq(79, 100)), "no row is that near to the center"),
    (SQUARE, coq.Inradius([1, 2], v("-1 1"), fmpq(1)), "the center is not in the polyhedron"),
    (SQUARE, coq.Inradius([1], v("1 1"), fmpq(1)), "the inradius is not in the free variables"),
    (SQUARE, coq.Path(points("0 0, 0 3")), "a point of the path violates a row"),
    (SQUARE, coq.Path(points("0 1")), "the path is not shown to start at a vertex"),
    (SQUARE, coq.Path(points("0 0, 0 1")), "a step of the path reaches no new row"),
    (SQUARE, coq.Path(points("0 0, 0 0")), "a step of the path reaches no new row"),
    (SQUARE, coq.Path(points("0 0, 2 2")), NO_EDGE),
    (PYRAMID, coq.Path(points("0 0 1, 1 0 0")), NO_EDGE),
    (OCTAHEDRON, coq.Path(points("1 0 0, -1 0 0")), NO_EDGE),
    (
        SQUARE,
        coq.ImprovingPath(v("0 1"), points("0 0, 0 2, 2 2")),
        "a step of the path does not improve",
    ),
]


@pytest.mark.parametrize(("working", "fact", "said"), FALSE)
def test_false_facts_are_refused(working, fact, said):
    assert ask(working, [fact]) == said


def test_forged_directions_are_refused():
    for direction in [0, 0, 0], [1, 1, 1], [0, 0, 0, 1], [0, 1, 0]:
        assert ask(SQUARE, [coq.Unbounded()], hints=[Integers(direction)]) == NO_RAY
    for direction in [0, 0, 0], [0, 1, 0]:
        assert ask(CORNER, [coq.Vertices(0)], hints=[Integers(direction)]) == "no line is shown"


def test_forged_lines_are_refused():
    of_plane, of_strip = hint_of(PLANE, coq.Lines(2)), hint_of(STRIP, coq.Lines(1))
    assert ask(STRIP, [coq.Lines(2)], hints=[of_plane]) == "a row changes along a line"
    for basis in [], [[0, 0, 1], [0, 0, 2]]:
        said = ask(STRIP, [coq.Lines(len(basis))], hints=[replaced(of_strip, 0, vectors(basis))])
        assert said == "the lines are not shown to be a basis"


def test_forged_bounds_are_refused():
    hint = replaced(hint_of(SQUARE, coq.Bounded()), 1, integer(3))
    assert ask(SQUARE, [coq.Bounded()], hints=[hint]) == NO_BOUND
    above = coq.Optimum(v("1 0"), fmpq(3))
    for point in [1, 3, 0], [0, 0, 0]:
        assert ask(SQUARE, [above], hints=[group(Integers(point))]) == OUTSIDE


@pytest.mark.parametrize("working", [PYRAMID, OCTAHEDRON, CORNER])
def test_paths_are_proved_just_if_they_follow_the_graph(working):
    listing, rng = listing_by_rows(working, range(len(working.forms))), Random(0)
    vertices = [[fmpq(x, point[0]) for x in point[1:]] for point in listing.points]
    for _ in range(10):
        i, j, k = rng.choices(range(len(vertices)), k=3)
        said = ask(working, [coq.Path([vertices[i], vertices[j], vertices[k]])])
        assert (said == "proved") == ({i, k} <= set(listing.neighbours[j]))
