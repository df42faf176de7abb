"""The search for a shallow rock, and for two vertices that bound its depth from below."""

from itertools import combinations
from math import ceil
from random import Random
from unittest import mock

import numpy as np
import pytest
from flint import fmpq, fmpz_mat

import certify
from certify.builder.enumeration.vertices import feasible_bases
from certify.builder.presolve.working import presolve
from certify.builder.rocks import budget, explicit, farthest_pair, search
from certify.builder.rocks.dependencies import Walk
from certify.builder.rocks.own_simplex import own_simplex
from certify.format import codec
from tests.soundness.specimens import PYRAMID, system


def built(*example, **options):
    return certify.build(certify.example(*example), check=False, **options)


def verified(certificate):
    report = certify.check(certificate, smt="off")
    assert report.verdict == "verified"
    return report.facts


def shared(first, second):
    return len(set(first) & set(second))


def cut_cube(d, cuts, rng):
    """A cube cut by rows of 0, 1 and −1, whose normals are far from general position."""
    rows = [[sign * int(i == j) for j in range(d)] + [10] for i in range(d) for sign in (1, -1)]
    for _ in range(cuts):
        normal = [rng.choice([-1, 0, 0, 1]) for _ in range(d)]
        rows.append([*normal, max(1, 10 * sum(map(abs, normal)) - rng.randint(1, 9))])
    rng.shuffle(rows)
    return system(rows)


def is_simplex(normals):
    kernel, nullity = fmpz_mat(normals).transpose().nullspace()
    return nullity == 1 and all(kernel[i, 0] * kernel[0, 0] > 0 for i in range(len(normals)))


@pytest.fixture
def hulls(monkeypatch):
    """The hulls that the search builds after the first."""
    made, real = [], search.Hull

    def recorded(*arguments):
        made.append(real(*arguments))
        return made[-1]

    monkeypatch.setattr(search, "Hull", recorded)
    return made


@pytest.mark.parametrize("example", [("random", 12, 5), ("permutahedron", 4), ("prism", 12)])
def test_the_same_seed_and_effort_give_the_same_bytes(example):
    first, second = (codec.encode(built(*example, seed=3, effort=2)) for _ in range(2))
    assert first == second


def test_more_effort_is_never_worse_and_can_be_better():
    improved = False
    for example in [("random", 24, 4), ("permutahedron", 5), ("random", 30, 3), ("polygon", 23)]:
        stated = [built(*example, effort=effort).stated for effort in (1, 2, 4)]
        ranks = [(figures.depth, figures.vertices) for figures in stated]
        assert ranks == sorted(ranks, reverse=True)
        improved |= ranks[-1] < ranks[0]
    assert improved


@pytest.mark.parametrize("example", [("random", 14, 4), ("cyclic", 12, 6), ("permutahedron", 5)])
def test_the_bounds_without_heights_hold(example, hulls):
    built(*example)
    assert hulls
    for hull in hulls:
        depth = explicit.listing(hull, fmpq(1, 1000)).depth
        assert explicit.depth_at_least(hull) <= depth <= explicit.depth_at_most(hull)


@pytest.mark.parametrize("has_short_numbers", [True, False])
def test_a_large_rock_is_lifted_once(has_short_numbers, hulls, monkeypatch):
    lifted = mock.Mock(wraps=search.listing)
    monkeypatch.setattr(search, "listing", lifted)
    monkeypatch.setattr(budget, "_LARGE", 10)
    verified(built("cyclic", 12, 6) if has_short_numbers else built("random", 12, 6, 40))
    assert lifted.call_count == 1 and len(hulls) == has_short_numbers


def test_a_sample_of_the_vertices_is_enough(monkeypatch):
    monkeypatch.setattr(search, "_FOR_ANNEALING", 3)
    monkeypatch.setattr(search, "_FOR_ORDERS", 5)
    verified(built("random", 12, 4))


def test_an_added_row_stays_in_the_top(hulls):
    certificate = built("prism", 20, effort=3)
    assert verified(certificate)["facets"] == 24
    assert hulls and all(22 in hull.simplex for hull in hulls)


def test_the_search_stops_where_no_tree_is_shallower():
    facts = verified(built("polygon", 12, effort=10**9))
    assert facts["least_possible_depth"] < facts["depth"] == search.moore_depth(12, 2) == 3


def test_the_search_stops_at_the_least_possible_depth(hulls):
    facts = verified(built("polygon", 5, effort=10**9))
    assert facts["depth"] == facts["least_possible_depth"] == 2
    assert len(hulls) < 5


def test_the_paper_s_method_does_not_search(hulls):
    plain, more = (built("polygon", 6, method="paper", effort=effort) for effort in (1, 5))
    assert plain == more and plain.added is not None and not hulls


@pytest.mark.parametrize("seed", range(40))
def test_a_row_is_added_only_where_there_is_no_simplex(seed):
    rng = Random(seed)
    problem = cut_cube(rng.randint(3, 5), rng.randint(2, 5), rng)
    working = presolve(problem).system
    exists = any(map(is_simplex, combinations(working.A, working.dimension + 1)))
    assert (certify.build(problem, kind="structural", seed=seed).added is None) == exists


def test_the_one_simplex_of_a_cube_without_a_corner_is_found():
    d = 24
    rows = [[sign * int(i == j) for j in range(d)] + [1] for i in range(d) for sign in (1, -1)]
    working = presolve(system([*rows, [1] * d + [d - 1]])).system
    assert sorted(own_simplex(working, Random(0))) == [*range(1, 2 * d, 2), 2 * d]


@pytest.mark.parametrize("example", [("hypersimplex", 30, 9), ("associahedron", 16), ("cross", 6)])
@pytest.mark.parametrize("seed", range(2))
def test_a_simplex_is_found_among_degenerate_dependencies(example, seed):
    working = presolve(certify.example(*example)).system
    assert is_simplex([working.A[i] for i in own_simplex(working, Random(seed))])


def test_the_walk_keeps_a_nonnegative_dependency_and_foresees_its_zeros():
    working, rng = presolve(certify.example("permutahedron", 4)).system, Random(0)
    walk = Walk(working, own_simplex(working, rng))
    for _ in range(200):
        pivot = walk.pivot(rng.choice(walk.others), rng)
        if walk.multipliers[pivot.place] == 0 and rng.randrange(2):
            (pivot,) = walk.sidesteps(pivot.place, 1, rng)
        walk.take(pivot)
        total = fmpz_mat([walk.multipliers]) * fmpz_mat([working.A[i] for i in walk.rows])
        assert not any(total.entries()) and min(walk.multipliers) >= 0 < max(walk.multipliers)
        assert walk.zeros == pivot.zeros


@pytest.mark.parametrize(
    "example",
    [("simplex", 1), ("simplex", 4), ("cube", 4), ("polygon", 9), ("cyclic", 9, 6)]
    + [("random", m, d) for m, d in [(8, 4), (9, 6), (10, 5), (12, 6), (13, 7)]],
)
def test_far_apart_is_a_farthest_pair(example):
    start = presolve(certify.example(*example))
    pairs = combinations(feasible_bases(start.system, start.center), 2)
    fewest = min(shared(*pair) for pair in pairs)
    certificate = built(*example)
    assert shared(*certificate.far_apart) == fewest
    least = ceil((start.system.dimension + 1 - fewest) / 2)
    assert verified(certificate)["least_possible_depth"] == least
    assert certificate.stated.least_possible_depth == least and certificate.version == 3


@pytest.mark.parametrize("rows, d", [(12, 6), (14, 9), (20, 9), (70, 30), (130, 70)])
@pytest.mark.parametrize("seed", range(4))
def test_branch_and_bound_agrees_with_all_pairs(rows, d, seed, monkeypatch):
    monkeypatch.setattr(farthest_pair, "_BLOCK", 8)
    rng = Random(seed)
    sets = [rng.sample(range(rows), d) for _ in range(60)]
    pair = farthest_pair.farthest_pair(np.array(sets), rows)
    assert pair.shared == shared(sets[pair.first], sets[pair.second])
    assert pair.shared == min(shared(*two) for two in combinations(sets, 2))


@pytest.mark.parametrize(
    "example, options, least",
    [
        (("cube", 30), {}, 16),
        (("klee-minty", 20), {}, 11),
        (("cyclic", 30, 12), {"perturb": True}, 7),
        (("random", 40, 10), {}, 6),
        (("cross", 4), {"perturb": True}, 3),
        (("cube", 3), {"method": "paper"}, 2),
        (("cube", 3), {"method": "paper", "perturb": True}, 2),
    ],
)
def test_a_structural_certificate_has_far_vertices_too(example, options, least):
    assert verified(built(*example, kind="structural", **options))["least_possible_depth"] == least


def test_degenerate_vertices_are_left_out():
    octahedron = built("cross", 3, kind="structural")
    assert octahedron.far_apart == [] and octahedron.stated.least_possible_depth is None
    assert octahedron.version == 1
    pyramid = certify.build(system(PYRAMID), kind="structural")
    assert [5 in basis for basis in pyramid.far_apart] == [True, True]


@pytest.mark.parametrize("example, depth", [(("cyclic", 16, 8), 6), (("permutahedron", 7), 12)])
def test_the_default_depth(example, depth):
    certificate = built(*example)
    assert certificate.stated.depth <= depth and certificate.added is None
