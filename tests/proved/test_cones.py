"""The double description that the proved checker replays, and its record."""

import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from flint import fmpq

from certify.checker.cones.double_description import extreme_rays_by_definition
from certify.checker.cones.edges import edges_by_definition
from certify.format import limits
from certify.format.errors import LimitError
from certify.proved import language as coq
from certify.proved.hints import listings
from certify.proved.hints.clues import Clues
from certify.proved.hints.cones import Cut, describe_cone
from certify.proved.hints.outlines import outline_by_programs
from certify.proved.hints.trees import lines_of
from certify.proved.hints.working import Working
from tests.proved.alone import alone, needs_program

# Forms (b, −a).
OCTAHEDRON = [[1, *signs] for signs in product((1, -1), repeat=3)]
PENTAGON = [[0, 1, 0], [0, 0, 1], [10, -1, -1], [8, -1, 0], [8, 0, -1]]
SQUARE = [[0, 1, 0], [0, 0, 1], [1, -1, 0], [1, 0, -1]]
TUBE = [[*form, 0] for form in SQUARE]


def rationals(vector):
    return list(map(fmpq, vector))


def asked(forms, facts, order=None, points=None):
    """The program's answer on the polyhedron of these facets, or of the points that span it."""
    width = len(forms[0]) - 1
    facets = [rationals([*(-x for x in a), b]) for b, *a in forms]
    outline = outline_by_programs(Working(width, forms))
    clues = Clues(width, [], facets, list(range(1, width + 1)), outline)
    if points is None:
        given = coq.Rows([coq.AtMost(row[:-1], row[-1]) for row in facets])
        return alone(given, facts, replace(clues, order=order or list(range(len(forms)))))
    given = coq.Generators(list(map(rationals, points)), [], [])
    return alone(given, facts, replace(clues, generators=[(True, x) for x in given.points]))


def random_rows(seed):
    """Small entries make degenerate rays, repeated rows, equations and lines."""
    rng = random.Random(seed)
    width = rng.randint(1, 5)
    rows = [[rng.randint(-1, 1) for _ in range(width)] for _ in range(rng.randint(1, 8))]
    rows = [[abs(row[0]), *row[1:]] for row in rows]
    return rows, rng.sample(range(len(rows)), len(rows))


def test_a_cone_has_the_rays_lines_and_edges_of_the_definitions():
    for seed in range(80):
        rows, order = random_rows(seed)
        cone, table = describe_cone(rows, order), np.array(rows)
        width = table.shape[1]
        assert len(cone.lines) == width - np.linalg.matrix_rank(table)
        assert not any((table @ line).any() for line in cone.lines)
        across = [[sign * x for x in form] for form in cone.start.across for sign in (1, -1)]
        expected = extreme_rays_by_definition(list(map(rationals, rows + across)), width)
        assert sorted(map(tuple, cone.rays)) == sorted(expected)
        assert cone.incidence.tolist() == [(table @ ray == 0).tolist() for ray in cone.rays]
        assert sorted(map(tuple, np.sort(cone.edges).tolist())) == edges_by_definition(
            cone.incidence
        )


def test_a_hint_can_be_read_twice():
    cone = describe_cone(OCTAHEDRON, range(8))
    hint = cone.hint(cone.rays)
    assert list(lines_of(hint)) == list(lines_of(hint))


@pytest.mark.parametrize(
    ("limit", "clause"), [("MAX_VALUES", "more than 5 numbers"), ("MAX_WORK", "passed its limit")]
)
def test_work_past_a_limit_is_given_up(monkeypatch, limit, clause):
    monkeypatch.setattr(limits, limit, 5)
    with pytest.raises(LimitError, match=clause):
        describe_cone(OCTAHEDRON, range(8), limits.MAX_WORK)


@needs_program
@pytest.mark.parametrize("seed", range(6))
def test_any_order_of_degenerate_rows_is_replayed(seed):
    forms = [[1, *signs] for signs in product((1, -1), repeat=4)]
    order = random.Random(seed).sample(range(16), 16)
    assert asked(forms, [coq.Vertices(8), coq.Edges(24)], order) == "proved"


@needs_program
def test_lines_rays_and_long_numbers_are_replayed():
    assert asked(TUBE, [coq.MinimalFaces(4)]) == "proved"
    assert asked(SQUARE[:3], [coq.Vertices(2), coq.Rays(1)]) == "proved"
    tangents = [[t * t, -2 * t, 1] for t in (5**40, -(3**50), 7**30, 1, -(2**90))]
    assert asked(tangents, [coq.Vertices(4), coq.Rays(2)]) == "proved"


@needs_program
def test_points_are_replayed_as_rows():
    corners = [form[1:] for form in OCTAHEDRON]
    cube = [[1, *(sign * (i == j) for j in range(3))] for i in range(3) for sign in (1, -1)]
    assert asked(cube, [coq.Vertices(8), coq.Edges(12)], points=corners) == "proved"


def forge(monkeypatch, change):
    monkeypatch.setattr(listings, "describe_cone", lambda *given: change(describe_cone(*given)))


def without_last_ray(cone):
    last = len(cone.rays) - 1
    edges = cone.edges[(cone.edges != last).all(axis=1)]
    return replace(cone, rays=cone.rays[:-1], incidence=cone.incidence[:-1], edges=edges)


def with_last_cut(cone, change):
    """`change` takes and gives the list of successors of each ray that is cut off."""
    row, successors, bounds = cone.cuts[-1].row, cone.cuts[-1].successors, cone.cuts[-1].bounds
    lists = change([part.tolist() for part in np.split(successors, bounds[1:-1])])
    cut = Cut(row, np.array(sum(lists, []), int), np.cumsum([0, *map(len, lists)]))
    return replace(cone, cuts=[*cone.cuts[:-1], cut])


NOT_AMONG = "a ray or line of a cone is not among the generators"
TOO_FEW = "a ray that is cut off has too few successors"


@needs_program
def test_a_vertex_cannot_be_left_out(monkeypatch):
    forge(monkeypatch, without_last_ray)
    assert asked(OCTAHEDRON, [coq.Vertices(5)]) == NOT_AMONG


@needs_program
def test_a_row_that_cuts_cannot_be_left_out(monkeypatch):
    forge(monkeypatch, lambda cone: replace(cone, cuts=cone.cuts[:-1]))
    assert asked(OCTAHEDRON, [coq.Vertices(6)]) == NOT_AMONG


@needs_program
@pytest.mark.parametrize(
    "change",
    [
        lambda lists: [lists[0][:-1]],
        lambda lists: [[*lists[0][:-1], -1, 10**9]],
        lambda lists: [[]],
        lambda lists: [],
    ],
    ids=["one is missing", "out of range", "none", "no list"],
)
def test_a_crossing_cannot_be_left_out(monkeypatch, change):
    forge(monkeypatch, lambda cone: with_last_cut(without_last_ray(cone), change))
    assert asked(PENTAGON, [coq.Vertices(4)]) == TOO_FEW


@needs_program
@pytest.mark.parametrize("height", [[1, 1, 1], [1, 0, 0], [0, 0, 0], [-1, -1, -1], []])
def test_rays_that_are_cut_off_cannot_succeed_each_other(monkeypatch, height):
    """The last row cuts both axes off the quadrant. Each names both, and so hides two vertices."""

    def circular(cone):
        cone = with_last_cut(without_last_ray(without_last_ray(cone)), lambda lists: [[1, 2]] * 2)
        return replace(cone, height=height)

    forge(monkeypatch, circular)
    assert asked(PENTAGON[:3], [coq.Vertices(1)]) == TOO_FEW


def with_start(change):
    return lambda cone: replace(cone, start=replace(cone.start, **change(cone.start)))


@needs_program
@pytest.mark.parametrize(
    "change",
    [
        lambda start: {"rows": start.rows[:-1], "rays": start.rays[:-1]},
        lambda start: {"rows": start.rows[:-1], "across": [SQUARE[1]]},
        lambda start: {"rays": [[*ray, 0] for ray in start.rays]},
        lambda start: {"across": [[1]]},
    ],
    ids=["too few vectors", "a ray without a row", "long rays", "a short form"],
)
def test_the_start_has_the_right_size(monkeypatch, change):
    forge(monkeypatch, with_start(change))
    reason = "the start of a double description has the wrong size"
    assert asked(SQUARE, [coq.Vertices(4)]) == reason


@needs_program
@pytest.mark.parametrize(
    "change",
    [
        lambda start: {"rays": [[0, 0, 0], *start.rays[1:]]},
        lambda start: {"rays": [[-1, 0, 0], *start.rays[1:]]},
        lambda start: {"rays": [[1, 1, 0], *start.rays[1:]]},
        lambda start: {"rows": [99, *start.rows[1:]]},
    ],
    ids=["zero", "negative", "inside", "no such row"],
)
def test_the_start_is_a_simplicial_cone(monkeypatch, change):
    forge(monkeypatch, with_start(change))
    reason = "a double description does not start from dual bases"
    assert asked(SQUARE, [coq.Vertices(4)]) == reason


@needs_program
def test_a_ray_cannot_pass_for_a_line(monkeypatch):
    def change(start):
        rows, rays = start.rows[:-1], start.rays[:-1]
        return {"rows": rows, "rays": rays, "across": [SQUARE[1]], "lines": start.rays[-1:]}

    forge(monkeypatch, with_start(change))
    assert asked(SQUARE, [coq.Vertices(4)]) == "a line of a cone leaves a row"


@needs_program
def test_a_line_cannot_be_left_out(monkeypatch):
    forge(monkeypatch, lambda cone: replace(cone, lines=[]))
    assert asked(TUBE, [coq.Vertices(4)]) == NOT_AMONG
