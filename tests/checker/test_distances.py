from functools import cache
from itertools import product
from random import Random

import networkx as nx
import numpy as np
import pytest

import certify
from certify.checker.graphs import diameter as search
from certify.checker.graphs.graph import Graph, distinct_edges
from certify.checker.workers import Workers
from certify.format import limits

GRAPHS = {
    "point": lambda: nx.path_graph(1),
    "edge": lambda: nx.path_graph(2),
    "path": lambda: nx.path_graph(70),
    "odd cycle": lambda: nx.cycle_graph(131),
    "star": lambda: nx.star_graph(600),
    "lollipop": lambda: nx.lollipop_graph(30, 20),
    **{f"tree {k}": lambda k=k: nx.random_labeled_tree(1500, seed=k) for k in range(6)},
    **{
        f"ring {k}": lambda k=k: nx.connected_watts_strogatz_graph(1400, 4, 0.2, seed=k)
        for k in range(2)
    },
}


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    """A search that should end and does not then fails quickly."""
    monkeypatch.setattr(limits, "MAX_SEARCH", 5 * 10**7)


@cache
def with_diameter(make, *arguments):
    graph = make(*arguments)
    return graph, nx.diameter(graph, usebounds=True)


def network(graph):
    tails, heads = np.array([*graph.to_directed().edges], dtype=np.int32).reshape(-1, 2).T
    return Graph(
        [(v,) for v in sorted(graph)], lambda: distinct_edges(tails, heads, len(graph)), list
    )


def farthest(graph, workers=None):
    """The diameter and its ends, from a path that does run along edges."""
    path = search.farthest_apart(network(graph), workers or Workers())
    assert nx.is_path(graph, path)
    return len(path) - 1, path[0], path[-1]


@pytest.mark.parametrize("name", GRAPHS)
def test_the_diameter_and_its_witness_agree_with_networkx(name):
    graph, true = with_diameter(GRAPHS[name])
    distance, one, two = farthest(graph)
    assert distance == true == nx.shortest_path_length(graph, one, two)
    assert sorted(map(tuple, network(graph).edges.tolist())) == sorted(
        map(tuple, map(sorted, graph.edges))
    )


@pytest.mark.parametrize(
    "edges, true",
    [
        ([(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)], 2),
        ([(3, 1), (1, 0), (0, 2), (2, 4)], 4),
        ([(0, 1), (1, 2), (2, 0), (1, 3), (2, 4)], 3),
    ],
)
def test_only_in_a_cycle_does_one_search_suffice(edges, true, monkeypatch):
    monkeypatch.setattr(search, "_LONG_CYCLE", 0)
    assert farthest(nx.Graph(edges))[0] == true


def sparse_graph(seed, count):
    """Trees, rings, grids and long thin graphs, some with a few more edges, numbered at random."""
    rng = Random(seed)
    graph = [
        lambda: nx.random_labeled_tree(count, seed=seed),
        lambda: nx.cycle_graph(count),
        lambda: nx.grid_2d_graph(count // 12, 12, periodic=rng.random() < 0.5),
        lambda: nx.connected_watts_strogatz_graph(count, 4, 0.1, seed=seed),
        lambda: nx.barabasi_albert_graph(count, rng.choice([1, 2]), seed=seed),
        lambda: nx.Graph((v, rng.randrange(max(0, v - 9), v)) for v in range(1, count)),
    ][seed % 6]()
    numbers = rng.sample(range(len(graph)), len(graph))
    graph = nx.relabel_nodes(graph, dict(zip(graph, numbers, strict=True)))
    graph.add_edges_from(rng.sample(numbers, 2) for _ in range(rng.choice([0, 0, 1, 5])))
    return graph


@pytest.mark.parametrize("seed", range(48))
def test_pruning_between_small_batches_loses_no_pair(seed, monkeypatch):
    monkeypatch.setattr(search, "_WORDS", 1)
    graph, true = with_diameter(sparse_graph, seed, Random(seed).randrange(129, 400))
    distance, one, two = farthest(graph)
    assert distance == true == nx.shortest_path_length(graph, one, two)


def test_each_source_of_a_batch_has_its_own_bit():
    """On a path, with the columns of each vertex's next and previous one."""
    every = np.arange(130)
    columns = [np.minimum(every + 1, 129), np.maximum(every - 1, 0)]
    reach, record = search._search(search._Search(search._Neighbours(every, columns), every, every))
    assert (reach.tolist(), record) == ([max(v, 129 - v) for v in range(130)], (129, 0, 129))


def test_a_search_of_many_batches_takes_more_of_them_at_once(monkeypatch):
    monkeypatch.setattr(search, "_WORDS", 1)
    cube = nx.Graph((v, v ^ 1 << k) for v in range(2**12) for k in range(12))
    distance, one, two = farthest(cube)
    assert (distance, one ^ two) == (12, 2**12 - 1)


def test_a_tree_towards_a_vertex_has_the_distances():
    graph, _ = with_diameter(sparse_graph, 3, 60)
    lengths = network(graph).shortest_paths_to(7).lengths
    assert dict(enumerate(lengths)) == nx.single_source_shortest_path_length(graph, 7)


def test_an_edge_that_several_pairs_of_bases_span_counts_once():
    cross = certify.polytope(list(product([1, -1], repeat=4)), [1] * 16)
    facts = certify.judge(cross).facts
    assert (facts["vertices"], facts["edges"], facts["diameter"]) == (8, 24, 2)


@pytest.mark.parametrize("seed", range(12))
def test_one_farthest_pair_among_many_vertices_is_not_pruned_away(seed):
    """A star with two legs of length 2: their ends are the only pair at distance 4."""
    order = Random(seed).sample(range(4000), 4000)
    graph = nx.star_graph(order[:-2])
    graph.add_edges_from([(order[1], order[-1]), (order[2], order[-2])])
    distance, *ends = farthest(graph)
    assert (distance, sorted(ends)) == (4, sorted(order[-2:]))


def test_a_search_past_the_limit_is_undecided(monkeypatch):
    monkeypatch.setattr(limits, "MAX_SEARCH", 5000)
    monkeypatch.setattr(search, "_WORDS", 1)
    report = certify.judge(certify.example("polygon", 140), "diameter = 70", "vertices = 140")
    assert [claim.truth for claim in report.claims] == [None, True]
    assert "diameter" not in report.facts and report.claims[0].explanation[0].endswith(
        ": the search for the exact diameter passed its limit."
    )
