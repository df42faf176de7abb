"""Each fast routine of the checker, held to the plain definition that stands beside it."""

from functools import cache
from itertools import product
from random import Random

import networkx as nx
import numpy as np
import pytest
from flint import fmpq

import certify
from certify.checker.arithmetic import linear
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.pivoting import as_column
from certify.checker.bases import schedule, solutions, tree, vertices
from certify.checker.bases.neighbours import check_adjacency, neighbours_by_definition
from certify.checker.cones import bitsets, edges, facets
from certify.checker.cones.budget import Budget
from certify.checker.cones.double_description import (
    _first_independent_rows,
    double_description,
    extreme_rays_by_definition,
)
from certify.checker.graphs import diameter
from certify.checker.graphs.graph import distinct_edges
from certify.checker.rocks import distance
from certify.checker.rocks.chart import chart_of
from certify.checker.rocks.rock import Rock
from certify.checker.verify import Checker
from certify.checker.workers import Workers
from tests.checker.test_distances import network, sparse_graph

SEEDS = range(12)


@cache
def random_rock(seed):
    """An explicit certificate, and its facts. Every third has entries too long for int64."""
    rng = Random(seed)
    d = rng.randint(2, 4)
    problem = certify.example(
        "random", d + rng.randint(2, 5), d, 41 if seed % 3 == 0 else 8, seed=seed
    )
    center = [fmpq(rng.randint(-9, 9), 1000) for _ in range(d)]
    certificate = certify.build(problem, center=center, check=False)
    return certificate, Checker().verify(certificate)


def pieces_of(seed):
    certificate, facts = random_rock(seed)
    adjacency = check_adjacency(facts.rock.rock.extension, certificate.bases)
    return tree.check_tree(adjacency, certificate.parents)[1]


@pytest.mark.parametrize("seed", SEEDS)
def test_neighbours(seed):
    certificate, facts = random_rock(seed)
    bases = certificate.bases
    adjacency = check_adjacency(facts.rock.rock.extension, bases)
    for index, place in np.ndindex(adjacency.rows.shape):
        (other,) = neighbours_by_definition(bases, index, place)
        assert adjacency.neighbours[index, place] == other
        assert {adjacency.further[index, place]} == set(bases[other]) - set(bases[index])


@pytest.mark.parametrize("seed", SEEDS)
def test_a_breadth_first_tree(seed):
    certificate, facts = random_rock(seed)
    adjacency = check_adjacency(facts.rock.rock.extension, certificate.bases)
    depths, _ = tree.check_tree(adjacency, tree.breadth_first_tree(adjacency))
    assert depths == facts.graph.shortest_paths_to(0).lengths


@pytest.mark.parametrize("size", [5, 4000])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_schedule_of_directions(seed, size, monkeypatch):
    monkeypatch.setattr(tree, "PIECE", size)
    for piece in pieces_of(seed):
        planned = schedule.schedule_of(piece)
        needed = [sorted(schedule.needed_by_definition(piece, k)) for k in range(len(piece.rows))]
        directions = [(k, row) for k, rows in enumerate(needed) for row in rows]
        assert planned.owners.tolist() == [k for k, _ in directions]
        for k, parent in list(enumerate(piece.parents))[1:]:
            own, parents = set(piece.rows[k]), set(piece.rows[parent])
            (entering,), (leaving,) = own - parents, parents - own
            assert planned.entering[k] == entering
            assert directions[planned.leaving[k]] == (parent, leaving)
            for row in needed[k]:
                source = directions[planned.sources[directions.index((k, row))]]
                assert source == (parent, leaving if row == entering else row)


@pytest.mark.parametrize("seed", SEEDS)
def test_solutions_and_their_distances_from_the_top(seed):
    certificate, facts = random_rock(seed)
    rock = facts.rock.rock
    sheared, centred = distance.sheared_chart(rock), chart_of(rock)
    from_top = distance.DistanceFromTop(sheared, rock.center)
    for index, vector in solutions.all_solutions(pieces_of(seed), sheared.rows).items():
        basis = certificate.bases[index]
        plain = solutions.solution_by_definition(sheared.rows, basis)
        assert linear.rank([list(map(fmpq, v)) for v in (vector, plain)], len(vector)) == 1
        point = centred.point(solutions.solution_by_definition(centred.rows, basis))
        offset = [x - t for x, t in zip(point, [*rock.center, 1], strict=True)]
        by_definition = distance.squared_distance_by_definition(sheared, rock.center, vector)
        assert fmpq(*from_top.squared(as_column(vector))) == by_definition
        assert by_definition == linear.dot(offset, offset)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bits_of_a_rock(seed):
    rock = random_rock(seed)[1].rock.rock
    assert rock.bits == linear.longest_entry(rock.extension.rows.values())


@pytest.mark.parametrize("normal", [(6, 12, 9), (6, 9, 12), (9, 6, 12), (6, 12, 18)])
def test_the_bits_of_a_rock_count_every_entry_of_a_normal(normal):
    system = System({1: [*map(fmpq, normal), fmpq(12)]}, 3)
    rock = Rock(system, [fmpq(0)] * 3, fmpq(1), {1: fmpq(6)})
    assert rock.bits == linear.longest_entry(rock.extension.rows.values())


@pytest.mark.parametrize("kept", [0, 10**6])
@pytest.mark.parametrize("seed", SEEDS[:4])
def test_the_points_of_bases_in_several_pieces(seed, kept, monkeypatch):
    certificate, facts = random_rock(seed)
    monkeypatch.setattr(tree, "PIECE", 2)
    monkeypatch.setattr(vertices, "_MOST_KEPT", kept)
    bases = [basis[1:] for basis in certificate.bases if basis[0] == 0]
    graph = vertices.check_bases(facts.rock.reduced.working, bases, Workers())
    assert graph.points == [facts.rock.p.vertex_on(basis) for basis in bases]


def degenerate_cone(seed):
    """The rows of a pointed cone, with small entries, so that many meet in one ray."""
    rng = Random(seed)
    width = rng.randint(2, 5)
    rows = [[int(i == j) for j in range(width)] for i in range(width)]
    rows += [[rng.choice([-1, 0, 1, 1]) for _ in range(width)] for _ in range(rng.randint(1, 7))]
    rng.shuffle(rows)
    return [list(map(fmpq, row)) for row in rows], width


@pytest.mark.parametrize("few_rows", [0, 100], ids=["edges searched for", "edges kept"])
@pytest.mark.parametrize("seed", range(80))
def test_extreme_rays_edges_and_facets(seed, few_rows, monkeypatch):
    monkeypatch.setattr("certify.checker.cones.double_description._FEW_ROWS", few_rows)
    rows, width = degenerate_cone(seed)
    cone = double_description(rows, [], list(range(len(rows))), width, Budget(10**9))
    assert sorted(map(tuple, cone.rays)) == sorted(extreme_rays_by_definition(rows, width))
    on_row = [linear.dot(row, ray) == 0 for ray, row in product(cone.rays, rows)]
    assert cone.incidence.ravel().tolist() == on_row
    plain_edges = edges.edges_by_definition(cone.incidence)
    assert sorted(tuple(sorted(edge)) for edge in cone.edges.tolist()) == plain_edges
    if cone.rays:
        found = edges.cone_edges(bitsets.pack(cone.incidence), cone.dimension, Budget(10**9))
        assert sorted(map(tuple, found.tolist())) == plain_edges
        found = facets.cone_facets(cone.incidence, cone.dimension, Budget(10**9))
        assert found == facets.facets_by_definition(cone.incidence)


@pytest.mark.parametrize("seed", range(80))
def test_the_edges_across_a_row(seed, monkeypatch):
    monkeypatch.setattr(edges, "_BLOCK", 4)
    rows, width = degenerate_cone(seed)
    cone = double_description(rows, [], list(range(len(rows))), width, Budget(10**9))
    signs = np.array(Random(seed).choices([-1, 0, 1], k=len(cone.rays)), int)
    found = edges.edges_across(bitsets.pack(cone.incidence), signs, cone.dimension, Budget(10**9))
    arcs = [arc for edge in edges.edges_by_definition(cone.incidence) for arc in (edge, edge[::-1])]
    across = [(u, v) for u, v in arcs if signs[u] > 0 > signs[v]]
    assert sorted(map(tuple, found.T.tolist())) == sorted(across)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_first_independent_rows(seed):
    rng = Random(seed)
    rows = [[fmpq(rng.random() < 0.06) for _ in range(4)] for _ in range(40)]
    ranks = [linear.rank(rows[:k], 4) for k in range(41)]
    plain = [k for k in range(40) if ranks[k + 1] > ranks[k]]
    assert _first_independent_rows(rows, 4) == linear.first_independent(rows, 4) == plain


@pytest.mark.parametrize("seed", SEEDS)
def test_the_diameter(seed, monkeypatch):
    monkeypatch.setattr(diameter, "_WORDS", 1)
    graph = network(sparse_graph(seed, 150))
    assert len(diameter.farthest_apart(graph, Workers())) - 1 == diameter.diameter_by_definition(
        graph
    )


@pytest.mark.parametrize("count", [64, 65, 128, 129, 130])
def test_a_search_reaches_its_very_last_target(count):
    neighbours = diameter._neighbours(network(nx.path_graph(count)))
    along_the_path = np.argsort(neighbours.original)
    search = diameter._Search(neighbours, along_the_path[:1], along_the_path)
    assert diameter._search(search)[0].tolist() == [count - 1]


@pytest.mark.parametrize("common", [255, 256, 2049])
def test_the_count_of_common_rows_is_exact(common):
    rows_of = bitsets.pack_words(np.ones((2, common), bool))
    assert len(edges._pairs_with_common_rows(rows_of, common, Budget(10**9))) == 1
    assert len(edges._pairs_with_common_rows(rows_of, common + 1, Budget(10**9))) == 0


@pytest.mark.parametrize("seed", SEEDS)
def test_distinct_edges(seed):
    rng = Random(seed)
    arcs = [(rng.randrange(6), rng.randrange(6)) for _ in range(30)]
    found = distinct_edges(*np.array(arcs).T, 6)
    assert list(map(tuple, found.tolist())) == sorted({(u, v) for u, v in arcs if u < v})


@pytest.mark.parametrize("seed", SEEDS)
def test_the_edges_of_a_simple_polytope_are_counted_from_its_vertices(seed):
    certificate, facts = random_rock(seed)
    counted = certify.check(certificate, smt="off").facts["edges"]
    assert counted == len(facts.graph.edges) == nx.Graph(facts.graph.edges.tolist()).size()
