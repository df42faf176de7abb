"""The hull of points in few dimensions, held to the double description with a table."""

from itertools import product
from random import Random

import numpy as np
import pytest
from flint import fmpq

import certify
from certify.checker.cones import edges, facets, sparse
from certify.checker.cones.budget import Budget
from certify.checker.cones.conversion import from_generators
from certify.checker.cones.double_description import double_description
from certify.checker.cones.hulls import from_points
from certify.format import limits
from certify.format.errors import LimitError
from tests.soundness.specimens import check, polyhedron, problem


def cloud(seed):
    """Points on a small grid, so that many are equal, inside the hull or on one face. Every third
    cloud is flat, and in every fifth some points are moved by a hair."""
    rng = Random(seed)
    width, size = rng.randint(2, 4), rng.choice([1, 2, 3, 9])
    points = [
        [fmpq(rng.randint(0, size)) for _ in range(width)] for _ in range(rng.randint(1, 12) * 4)
    ]
    if seed % 5 == 0:
        points = [[x + fmpq(rng.randint(-1, 1), 10**30) for x in point] for point in points]
    if seed % 3 == 0:
        points = [[point[0] - point[1], *point, fmpq(1, 3)] for point in points]
    return points, rng.sample(range(1, len(points) + 1), len(points))


@pytest.mark.parametrize("seed", range(90))
def test_conflicts_give_just_what_a_table_of_incidences_gives(seed):
    points, order = cloud(seed)
    found, plain = from_points(points, order, 10**9), from_generators(points, [], [], order, 10**9)
    assert (found.system, found.facets) == (plain.system, plain.facets)
    assert (found.graph.vertices, found.graph.points) == (plain.graph.vertices, plain.graph.points)
    assert found.graph.edges.tolist() == plain.graph.edges.tolist()


@pytest.mark.parametrize("bits", range(60, 66))
def test_facets_whose_entries_just_exceed_a_word_stay_exact(bits):
    """numpy would make floats of a list that has both 2^63 and a negative number."""
    points = [list(map(fmpq, p)) for p in [(0, 0), (2**bits + 1, 0), (0, 1), (-1, 1)]]
    order = [1, 2, 3, 4]
    plain = from_generators(points, [], [], order, 10**9)
    assert from_points(points, order, 10**9).system == plain.system


@pytest.mark.parametrize("seed", range(30))
def test_edges_and_facets_from_sets(seed):
    points, _ = cloud(seed)
    rows = [[fmpq(1), *point] for point in dict.fromkeys(map(tuple, points[:12]))]
    cone = double_description(rows, [], list(range(len(rows))), len(rows[0]), Budget(10**9))
    rows_of = {ray: set(np.flatnonzero(on).tolist()) for ray, on in enumerate(cone.incidence)}
    found = sparse.sparse_edges(rows_of, cone.dimension, Budget(10**9))
    assert sorted(found) == edges.edges_by_definition(cone.incidence)
    assert sparse.sparse_facets(rows_of) == facets.facets_by_definition(cone.incidence)


def paraboloid(side):
    """Every point is a vertex, and every facet a quadrangle."""
    return [[x, y, x * x + y * y] for x, y in product(range(side), repeat=2)]


def test_the_work_grows_little_faster_than_the_points():
    """Nine times the points get sixteen times the work that does not suffice for the few."""

    def hull(side, work):
        points = [list(map(fmpq, point)) for point in paraboloid(side)]
        return from_points(points, Random(0).sample(range(1, side**2 + 1), side**2), work)

    with pytest.raises(LimitError):
        hull(10, 4 * 10**6)
    assert len(hull(30, 64 * 10**6).graph.vertices) == 900


def test_too_many_rays_leave_the_question_undecided(monkeypatch):
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", 100_000)
    report = check(polyhedron(problem(points=paraboloid(10))))
    assert report.verdict == "undecided" and "intermediate rays" in report.reason


def test_a_long_polygon_has_an_order_for_its_witness_and_half_its_length_for_its_diameter():
    report = certify.judge(certify.polytope(points=[[k, k * k] for k in range(601)]))
    assert report.kind == "polyhedron"
    assert (report.facts["vertices"], report.facts["diameter"]) == (601, 300)
