"""The proved checker on lists of vertices, rays and neighbours that are wrong."""

from dataclasses import replace

import pytest
from flint import fmpq

from certify.proved import language as coq
from certify.proved.hints import listings, pivots
from certify.proved.hints.clues import Clues
from certify.proved.hints.listings import Way, listing_hint
from certify.proved.hints.trees import NO_HINT
from certify.proved.hints.working import Working
from tests.proved.alone import alone, needs_program

pytestmark = needs_program

# A row is (a, b). The square's vertices are in the order of their sets of rows.
SQUARE = [(-1, 0, 0), (0, -1, 0), (1, 0, 1), (0, 1, 1)]
CORNERS = [[1, 0, 0], [1, 1, 0], [1, 0, 1], [1, 1, 1]]
AROUND = [[1, 2], [3, 0], [3, 0], [2, 1]]
PYRAMID = [(0, 0, -1, 0), (1, 0, 1, 1), (-1, 0, 1, 1), (0, 1, 1, 1), (0, -1, 1, 1)]


@pytest.fixture
def ask(monkeypatch):
    """The answer on the number of minimal faces, when `forge` makes the hint from the true one."""

    def asked(rows, count, forge):
        honest = listings.listing_by_rows

        def forged(*arguments):
            listing = honest(*arguments)
            return replace(listing, hint=forge(listing.hint))

        monkeypatch.setattr(listings, "listing_by_rows", forged)
        facets, d = [list(map(fmpq, row)) for row in rows], len(rows[0]) - 1
        given = coq.Rows([coq.AtMost(row[:-1], row[-1]) for row in facets])
        return alone(given, [coq.MinimalFaces(count)], Clues(d, [], facets, list(range(1, d + 1))))

    return asked


MALFORMED = "a listed point, ray or line is malformed"
NOT_A_CORNER = "a vertex does not lie on just d rows, with a neighbour across each"
NO_EDGE = "a neighbour leaves no row, or all that another neighbour leaves"
LACKING = "a generator lacks a neighbour, or is needless"


@pytest.mark.parametrize(
    "points, neighbours, reason",
    [
        (CORNERS, AROUND, "proved"),
        ([], [], "the listing has no point"),
        ([*CORNERS[:3], [-1, -1, -1]], AROUND, MALFORMED),
        ([*CORNERS[:3], [1, 1, 2]], AROUND, "a listed point or ray violates a row"),
        (CORNERS[:3], AROUND[:3], "a neighbour is not in the listing"),
        (CORNERS, [[1, -1], *AROUND[1:]], "a neighbour is not in the listing"),
        (CORNERS[:3], [[1, 2], [0], [0]], NOT_A_CORNER),  # a vertex is left out
        (CORNERS, [[2, 1], *AROUND[1:]], NOT_A_CORNER),
        (CORNERS, [[1, 3], *AROUND[1:]], NOT_A_CORNER),  # a diagonal
        (CORNERS, [[0, 2], *AROUND[1:]], NOT_A_CORNER),
        (
            [*CORNERS, [2, 2, 2]],  # a vertex counts twice
            [*AROUND, AROUND[3]],
            "the vertices' sets of rows do not ascend strictly",
        ),
    ],
)
def test_the_vertices_of_a_simple_polytope(ask, points, neighbours, reason):
    hint = listing_hint(Way.BASES, points, [], [], neighbours)
    assert ask(SQUARE, len(points), lambda _: hint) == reason


def test_bases_list_no_ray(ask):
    hint = listing_hint(Way.BASES, [[1, 0, 0]], [[0, 1, 0], [0, 0, 1]], [], [[1, 2], [0], [0]])
    assert ask(SQUARE[:2], 1, lambda _: hint) == "a polytope has no ray"


@pytest.mark.parametrize(
    "line, reason", [([0, 1, 0], "a listed line crosses a row"), ([1, 0, 0], MALFORMED)]
)
def test_a_false_line(ask, line, reason):
    hint = listing_hint(Way.ROWS, CORNERS, [], [line], AROUND)
    assert ask(SQUARE, 4, lambda _: hint) == reason


@pytest.mark.parametrize("way", [Way.ROWS, Way.GENERATORS])
@pytest.mark.parametrize(
    "points, neighbours",
    [
        (CORNERS, [[1], [3], *AROUND[2:]]),  # an edge is left out
        ([*CORNERS, [2, 1, 0]], [*AROUND, [2]]),  # the middle of an edge
        ([*CORNERS, [2, 2, 2]], [*AROUND, AROUND[3]]),  # a vertex counts twice
    ],
)
def test_neighbours_single_out_each_generator(ask, way, points, neighbours):
    hint = listing_hint(way, points, [], [], neighbours)
    assert ask(SQUARE, len(points), lambda _: hint) == LACKING


@pytest.mark.parametrize("way", [Way.ROWS, Way.GENERATORS])
@pytest.mark.parametrize("of_first", [[1, 2, 3], [0, 1, 2]], ids=["a diagonal", "a loop"])
def test_each_neighbour_is_along_an_edge(ask, way, of_first):
    hint = listing_hint(way, CORNERS, [], [], [of_first, *AROUND[1:]])
    assert ask(SQUARE, 4, lambda _: hint) == NO_EDGE


@pytest.mark.parametrize("way", [Way.BASES, Way.ROWS, Way.GENERATORS, None])
def test_the_apex_of_a_pyramid_cannot_be_left_out(ask, way):
    """Its base alone has all the neighbours that it needs. None stands for the true listing."""
    base = [[1, x, y, 0] for y in (-1, 1) for x in (-1, 1)]

    def forge(hint):
        replay = list(hint.parts)[4] if way is Way.ROWS else NO_HINT
        return hint if way is None else listing_hint(way, base, [], [], AROUND, replay)

    found = ask(PYRAMID, 5 if way is None else 4, forge)
    assert found == "proved" if way is None else found not in ("proved", LACKING, NO_EDGE)


@pytest.mark.parametrize("limit", [None, "_SHORT", "_SHALLOW"])
def test_bases_give_the_vertices_by_either_kind_of_pivot(monkeypatch, limit):
    if limit is not None:
        monkeypatch.setattr(pivots, limit, 0)
    trapezoid = Working(2, [[2, -1, 0], [2, 0, -1], [2, 1, 1], [3, -1, -1]])
    listing = listings.listing_by_bases(trapezoid, [(0, 2), (1, 2), (0, 3), (1, 3)])
    points = [[fmpq(x, point[0]) for x in point[1:]] for point in listing.points]
    assert points == [[2, -4], [-4, 2], [2, 1], [1, 2]]

    square = Working(2, [[1, -1, 0], [1, 0, -1], [1, 1, 0], [1, 0, 1]])
    with_parallel_rows = listings.listing_by_bases(square, [(0, 1), (0, 2), (1, 3), (2, 3)])
    assert len(with_parallel_rows.points) == 1
