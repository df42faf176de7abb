"""From the user's variables, rows and generators to the working system: proofs/charts."""

from dataclasses import replace
from random import Random

import pytest
from flint import fmpq
from msgspec import structs

from certify.proved import language as coq
from certify.proved.hints.charts import Chart
from certify.proved.hints.claims import Hints
from certify.proved.hints.clues import Clues, SpanClues
from certify.proved.hints.trees import NO_HINT, Group, Integers, group
from certify.proved.language import AtMost, Equal, Generators, Polyhedron, Rows
from tests.proved.alone import alone, answer, needs_program

pytestmark = needs_program


def q(*values):
    return [fmpq(value) for value in values]


def at_most(*row):
    return AtMost(q(*row[:-1]), fmpq(row[-1]))


def equal(*row):
    return Equal(q(*row[:-1]), fmpq(row[-1]))


def listed(rows):
    return [[*row.a, row.b] for row in rows]


# The variables are x, u, y, v and z, with 3u = x + 2y + 1 and 2v = 4 − x + 2z. The first equation
# is declared, and the second follows from two inequalities. The working variables are z, x and y.


def along(x, y, z):
    x, y, z = q(x, y, z)
    return [x, (x + 2 * y) / 3, y, z - x / 2, z]


def at(x, y, z):
    return [a + b for a, b in zip(along(x, y, z), q(0, "1/3", 0, 2, 0), strict=True)]


HULL = [equal(-1, 3, -2, 0, 0, 1), at_most(1, 0, 0, 2, -2, 4), at_most(-1, 0, 0, -2, 2, -4)]
FLOOR = at_most(0, 0, 0, 0, -1, 0)
WALLS = [
    at_most(1, 0, 0, 0, 1, 1),
    at_most(0, 0, 0, 1, "-1/2", "5/2"),  # −x + z ≤ 1
    at_most("-1/2", "3/2", 0, 0, 1, "3/2"),  # y + z ≤ 1
    at_most(0, 0, -7, 0, 7, 7),
]
REDUNDANT = at_most(0, 1, 0, 1, 0, 9)
PYRAMID = Rows([FLOOR, *HULL, REDUNDANT, *WALLS])
CLUES = Clues(5, listed(HULL), listed([FLOOR, *WALLS]), [5, 1, 3])
APEX, CORNER, NEXT, OPPOSITE = at(0, 0, 1), at(1, 1, 0), at(-1, 1, 0), at(-1, -1, 0)
CORNERS = [APEX, CORNER, NEXT, OPPOSITE, at(1, -1, 0)]
POINTS = Generators([*CORNERS, at(0, 0, "1/2")], [], [])
U, V = q(0, 1, 0, 0, 0), q(0, 0, 0, 1, 0)
FREE = [1, 3, 5]

# Without its floor and two walls, the pyramid is a roof with a line.
ROOF = Rows([*HULL, *WALLS[:2]])
ROOF_CLUES = replace(CLUES, facets=listed(WALLS[:2]))
RAFTERS = [along("1/2", 3, "-1/2"), along(-4, 0, -4)]
ROOF_POINTS = Generators([at(0, 5, 1), at(0, 0, -1)], RAFTERS, [along(0, "-2/3", 0)])

# Each fact, and how to make it slightly false.
PYRAMID_FACTS = [
    (coq.Dimension(3), {"count": 5}),
    (coq.Facets(5), {"count": 7}),
    (coq.Vertices(5), {"count": 6}),
    (coq.Edges(8), {"count": 7}),
    (coq.DegenerateVertices(1), {"count": 5}),
    (coq.SameAs(POINTS), {"other": Generators(CORNERS[1:], [], [])}),
    (coq.Free(FREE), {"free": [1, 3, 3]}),
    (coq.StrictlyBelow(V, fmpq(31, 10)), {"b": fmpq(3)}),
    (coq.OnlyPointOn([equal(0, 0, 0, 1, 0, 3), equal(0, 0, 0, 0, 1, 1), equal(0, 3, 0, 0, 0, 1)],
                     APEX), {"x": CORNER}),
    (coq.Optimum(U, fmpq(4, 3)), {"value": fmpq(1)}),
    (coq.Maximiser(V, APEX), {"x": NEXT}),
    (coq.Path([CORNER, NEXT, APEX]), {"points": [CORNER, OPPOSITE, APEX]}),
    (coq.ImprovingPath(V, [CORNER, NEXT, APEX]), {"c": U}),
    (coq.Distance(CORNER, OPPOSITE, 2), {"v": NEXT}),
    (coq.Diameter(2), {"count": 1}),
    (coq.DiameterAtMost(2), {"count": 1}),
    (coq.MonotoneDistance(U, OPPOSITE, 2), {"c": V}),
    (coq.MonotoneDiameter(V, 1), {"c": U}),
    (coq.MonotoneHeight(V, 2), {"c": U}),
    (coq.HoldsBall(FREE, at(0, 0, "1/4"), fmpq(1, 4)), {"radius": fmpq(1, 3)}),
    (coq.Top(5, APEX, 1), {"z": 1}),
    (coq.Concentrated(5, FREE, APEX, fmpq(1, 9)), {"z": 3}),
    (coq.Reach(5, FREE, at(0, 0, "1/2"), fmpq(1, 2)), {"distance": fmpq(1, 3)}),
    (coq.Farthest(5, FREE, at(0, 0, "1/2"), fmpq(1, 4)), {"squared_distance": fmpq(1, 2)}),
    (coq.BaseVertices(5, 4), {"z": 1}),
    (coq.SharesFacets(APEX, 2, 1), {"shared": 3}),
]  # fmt: skip
ROOF_FACTS = [
    (coq.Lines(1), {"count": 0}),
    (coq.Rays(2), {"count": 3}),
    (coq.MinimalFaces(1), {"count": 2}),
    (coq.ImprovingRay(U, RAFTERS[0]), {"c": V}),
]
SPAN_FACTS = [
    (ROOF_POINTS, coq.Dimension(3), {"count": 4}),
    (ROOF_POINTS, coq.Optimum(V, fmpq(3)), {"value": fmpq(4)}),
    (ROOF_POINTS, coq.ImprovingRay(U, along(0, 1, -1)), {"ray": along(0, 1, 1)}),
    (Generators([APEX, APEX], [q(0, 0, 0, 0, 0)], []), coq.Dimension(0), {"count": 1}),
]


def name(value):
    return type(value).__name__ if isinstance(value, coq.Term) else ""


def changed(hint, path, part):
    """The hint with another part at the end of this path."""
    if not path:
        return part
    parts = list(hint.parts)
    parts[path[0]] = changed(parts[path[0]], path[1:], part)
    return Group(parts)


def honest(given=PYRAMID, facts=(), clues=CLUES):
    return Hints(given, list(facts), clues).hint


@pytest.mark.parametrize("given", [PYRAMID, POINTS], ids=name)
def test_facts_about_a_pyramid_in_a_flat(given):
    facts = [coq.Bounded(), coq.SameAs(PYRAMID), *(fact for fact, _ in PYRAMID_FACTS)]
    assert alone(given, facts, CLUES) == "proved"


@pytest.mark.parametrize("given", [ROOF, ROOF_POINTS], ids=name)
def test_facts_about_a_roof_in_a_flat(given):
    facts = [coq.Unbounded(), *(fact for fact, _ in ROOF_FACTS)]
    assert alone(given, facts, ROOF_CLUES) == "proved"


@pytest.mark.parametrize(("fact", "change"), PYRAMID_FACTS + ROOF_FACTS, ids=name)
def test_a_false_fact_is_refused(fact, change):
    given, clues = (ROOF, ROOF_CLUES) if (fact, change) in ROOF_FACTS else (PYRAMID, CLUES)
    assert alone(given, [structs.replace(fact, **change)], clues) != "proved"


def test_a_single_point_keeps_no_variable():
    rows = [equal(2, 0, 1), at_most(1, 1, 1), at_most(0, -2, -1)]
    facts = [coq.Dimension(0), coq.Optimum(q(3, 1), fmpq(2)), coq.Path([q("1/2", "1/2")])]
    assert alone(Rows(rows), facts, Clues(2, listed(rows), [], [])) == "proved"


@pytest.mark.parametrize("seed", range(5))
def test_a_simplex_under_a_random_affine_map(seed):
    rng, width = Random(seed), 7
    variables = rng.sample(range(1, width + 1), width)
    kept, dropped = variables[:3], variables[3:]

    def row(entries, b):
        return [*(fmpq(entries.get(j, 0)) for j in range(1, width + 1)), fmpq(b)]

    def number():
        return fmpq(rng.randint(-9, 9), rng.randint(1, 9))

    equations = [row({j: 1, **{i: number() for i in kept}}, number()) for j in dropped]

    def disguised(vector):
        for equation in equations:
            factor = number()
            vector = [x + factor * y for x, y in zip(vector, equation, strict=True)]
        return vector

    facets = [disguised(row({j: -1}, 0)) for j in kept] + [
        disguised(row(dict.fromkeys(kept, 1), 1))
    ]
    mixed = [disguised(row({}, 0)) for _ in range(6)]
    rows = [AtMost(f[:-1], f[-1]) for f in facets] + [Equal(e[:-1], e[-1]) for e in mixed]
    *c, value = disguised(row({kept[0]: 1}, 1))
    facts = [coq.Vertices(4), coq.Optimum(c, value)]
    assert alone(Rows(rows), facts, Clues(width, mixed, facets, kept)) == "proved"


EQUATIONS = Chart.of(5, CLUES.equations, CLUES.kept).equations
ONCE = "the chart does not name each variable once"
SOLVED = "an equation of the chart is not solved for its variable"


@pytest.mark.parametrize(
    ("path", "values", "reason"),
    [
        ((0, 0), [5, 1], ONCE),
        ((0, 0), [5, 1, 1], ONCE),
        ((0, 0), [5, 1, -3], ONCE),
        ((0, 0), [5, 1, 10**30], ONCE),
        ((0, 2), [0], "the divisor of the chart is not positive"),
        ((0, 1), [4, 2], SOLVED),
        ((0, 3, 0), [*EQUATIONS[0], 0], SOLVED),
        ((0, 3, 0), [x + y for x, y in zip(*EQUATIONS, strict=True)], SOLVED),
    ],
)
def test_a_wrong_chart(path, values, reason):
    hint = changed(honest(), path, Integers(values))
    assert answer(Polyhedron(5, PYRAMID, []), hint) == reason


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        (Rows([FLOOR, *HULL[:2], *WALLS]),
         "an equation of the chart does not follow from the rows"),
        (Rows([FLOOR, *HULL[::2], *WALLS]),
         "an equation of the chart does not follow from the rows"),
        (Rows([*HULL, *WALLS]), "a working row does not follow from the rows"),
        (Rows([*PYRAMID.rows, AtMost(U, fmpq(1))]), "a row does not follow from the working rows"),
        (Rows([Equal(FLOOR.a, FLOOR.b), *HULL, *WALLS]),
         "a row does not follow from the working rows"),
        (Generators([*CORNERS, q(0, 0, 0, 2, 0)], [], []),
         "a generator does not satisfy the equations of the chart"),
        (Generators(CORNERS, [U], []), "a generator does not satisfy the equations of the chart"),
        (Generators(CORNERS, [], [U]), "a generator does not satisfy the equations of the chart"),
        (Generators([*CORNERS, at(0, 0, 2)], [], []), "a generator violates a working row"),
        (Generators(CORNERS[:-1], [], []), "the generators do not give all of the working system"),
    ],
)  # fmt: skip
def test_a_description_of_another_polyhedron(given, reason):
    assert alone(given, [], CLUES) == reason


def test_a_ray_is_no_line_and_a_line_is_no_ray():
    points, (line,) = ROOF_POINTS.points, ROOF_POINTS.lines
    short, long = Generators(points, [*RAFTERS, line], []), Generators(points, [], [*RAFTERS, line])
    assert alone(short, [], ROOF_CLUES) == "the generators do not give all of the working system"
    assert alone(long, [], ROOF_CLUES) == "a generator violates a working row"


def test_generators_need_a_listing():
    reason = answer(Polyhedron(5, POINTS, []), honest())
    assert reason == "generators need a listing of the working system"


@pytest.mark.parametrize(
    ("fact", "reason"),
    [
        (coq.Maximiser(V, q(0, 0, 0, 3, 1)), "a point does not satisfy the equations of the chart"),
        (coq.Distance(CORNER, q(0, 0, 0, 3, 1), 1),
         "a point does not satisfy the equations of the chart"),
        (coq.ImprovingRay(V, V), "a ray does not satisfy the equations of the chart"),
        (coq.BaseVertices(4, 4), "a variable is not kept by the chart"),
        (coq.Free([2, 1, 3]), "a variable is not kept by the chart"),
    ],
    ids=name,
)  # fmt: skip
def test_a_fact_that_leaves_the_chart(fact, reason):
    assert alone(PYRAMID, [fact], CLUES) == reason


def tilted(row, height):
    return structs.replace(row, a=[*row.a, fmpq(height)])


ROCK = [
    at_most(0, 0, 0, 0, 0, -1, 0),
    *(tilted(row, 0 if isinstance(row, Equal) else "1/3") for row in PYRAMID.rows),
]
NO_FLOOR = "the first row of the rock is not z >= 0"
WRONG_TILT = "a row of the rock has a wrong coefficient of z"


@pytest.mark.parametrize(
    ("rock", "reason"),
    [
        (ROCK, "proved"),
        ([], NO_FLOOR),
        ([at_most(0, 0, 0, 0, 0, -2, 0), *ROCK[1:]], NO_FLOOR),
        ([at_most(0, 0, 0, 0, 0, -1, 1), *ROCK[1:]], NO_FLOOR),
        ([at_most(0, 0, 0, 0, -1, -1, 0), *ROCK[1:]], NO_FLOOR),
        ([*ROCK, tilted(REDUNDANT, 0)], WRONG_TILT),
        ([*ROCK, tilted(HULL[0], 1)], WRONG_TILT),
        (ROCK[:-1], "a working row does not follow from the rows"),
    ],
)
def test_the_projection_of_a_rock(rock, reason):
    assert alone(PYRAMID, [coq.ProjectionOf(rock)], CLUES) == reason


@pytest.mark.parametrize(("given", "fact", "change"), SPAN_FACTS, ids=name)
def test_facts_about_generators_without_facets(given, fact, change):
    shape = coq.Unbounded() if given.lines else coq.Bounded()
    assert alone(given, [shape, fact], None) == "proved"
    assert alone(given, [shape, structs.replace(fact, **change)], None) != "proved"


@pytest.mark.parametrize(
    ("given", "fact", "reason"),
    [
        (POINTS, coq.Dimension(2), "the dimension is not that of the chart"),
        (Generators([APEX], [], [U]), coq.Bounded(), "a ray or a line is not 0"),
        (Generators([APEX], [q(0, 0, 0, 0, 0)], []), coq.Unbounded(),
         "all rays and lines are 0"),
        (POINTS, coq.Optimum(V, fmpq(5, 2)), "a generator is better than the optimum"),
        (Generators([APEX], [], [V]), coq.Optimum(V, fmpq(3)),
         "a generator is better than the optimum"),
        (POINTS, coq.Optimum(V, fmpq(4)), "no point attains the optimum"),
        (POINTS, coq.ImprovingRay(V, V), "the ray is no combination of the generators"),
        (ROOF_POINTS, coq.ImprovingRay(V, along(0, 1, 0)),
         "the ray does not improve the objective"),
        (POINTS, coq.Facets(5), "the fact needs the facets of the generators"),
    ],
    ids=name,
)  # fmt: skip
def test_a_false_fact_about_generators(given, fact, reason):
    assert alone(given, [fact], None) == reason


def test_a_chart_that_is_larger_than_the_span():
    hint = honest(POINTS, [coq.Dimension(3)], SpanClues())
    flat = Generators([*CORNERS[1:], CORNER], [], [])
    reason = answer(Polyhedron(5, flat, [coq.Dimension(3)]), hint)
    assert reason == "the generators do not span the chart"


def test_a_chart_that_is_smaller_than_the_span():
    hint = honest(Generators(CORNERS[1:], [], []), [coq.Dimension(2)], SpanClues())
    reason = answer(Polyhedron(5, POINTS, [coq.Dimension(2)]), hint)
    assert reason == "a generator does not satisfy the equations of the chart"


def test_a_missing_hint_names_no_variable():
    assert answer(Polyhedron(5, POINTS, [coq.Dimension(3)]), group(NO_HINT)) == ONCE


def test_rays_without_a_point_generate_nothing():
    claim = Polyhedron(5, Generators([], RAFTERS, []), [coq.Unbounded()])
    assert answer(claim, group(NO_HINT)) == "the generators have no point"
