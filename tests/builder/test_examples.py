"""The families of `certify example`, judged by lrs's vertices."""

import subprocess
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest
from flint import fmpq, fmpq_mat

from certify.builder.examples.families import example, families
from certify.format.errors import InputError
from tests.support import CORPUS, needs, needs_corpus


def lrs(path, kind, rows, equations=()):
    """The other representation, without its equations or lines."""
    linearity = f"linearity {len(equations)} {' '.join(map(str, equations))}\n" * bool(equations)
    body = "\n".join(" ".join(map(str, row)) for row in rows)
    size = f"{len(rows)} {len(rows[0])} rational"
    path.write_text(f"name\n{kind}-representation\n{linearity}begin\n{size}\n{body}\nend\n")
    output = subprocess.run(["lrs", path], capture_output=True, text=True, check=True).stdout
    lines = output.rpartition("\nbegin\n")[2].partition("\nend")[0].splitlines()
    return {tuple(map(Fraction, line.split())) for line in lines if line[:1] not in ("*", "")}


def cdd_rows(problem):
    pairs = zip(problem.A, problem.b, strict=True)
    return [tuple(Fraction(str(x)) for x in (b, *(-a for a in row))) for row, b in pairs]


def geometry(problem, folder):
    """The graph on the vertices, each with its tight rows, the dimension and the facets' count."""
    if problem.points:
        rows = sorted(lrs(folder / "p.ext", "V", [[1, *point] for point in problem.points]))
    else:
        rows = cdd_rows(problem)
    vertices = [v for v in lrs(folder / "p.ine", "H", rows, problem.equations) if v[0]]
    tight = {
        v[1:]: {k for k, row in enumerate(rows, 1) if not sum(map(Fraction.__mul__, row, v))}
        for v in vertices
    }

    def rank(vectors):
        return fmpq_mat([[fmpq(*x.as_integer_ratio()) for x in v] for v in vectors]).rank()

    graph, width = nx.Graph(), len(problem.variables)
    graph.add_nodes_from((v, {"rows": on}) for v, on in tight.items())
    for u, v in combinations(tight, 2):
        common = tight[u] & tight[v]
        if len(common) >= width - 1 and rank([rows[k - 1] for k in common]) == width - 1:
            graph.add_edge(u, v)
    d = rank(vertices) - 1
    faces = {frozenset(v for v in vertices if k in tight[v[1:]]) for k in range(1, len(rows) + 1)}
    return graph, d, sum(rank(face) == d for face in faces if face)


@needs("lrs")
@pytest.mark.parametrize(
    "name, arguments, dimension, vertices, edges, facets",
    [
        ("cross", [3], 3, 6, 12, 8),
        ("cross", [5], 5, 10, 40, 32),
        ("birkhoff", [3], 4, 6, 15, 9),
        ("birkhoff", [4], 9, 24, 240, 16),
        ("cut", [3], 3, 4, 6, 4),
        ("cut", [4], 6, 8, 28, 16),
        ("tour", [5], 5, 12, 60, 20),
        ("directed-tour", [4], 5, 6, 15, 6),
        ("matching", [6], 9, 15, 105, 25),
        ("hypersimplex", [4, 1], 3, 4, 6, 4),
        ("hypersimplex", [6, 3], 5, 20, 90, 12),
        ("associahedron", [3], 2, 5, 5, 5),
        ("associahedron", [5], 4, 42, 84, 14),
        ("permutahedron", [4], 3, 24, 36, 14),
        ("todd", [], 4, 20, 40, 8),
    ],
)
def test_the_known_face_numbers(name, arguments, dimension, vertices, edges, facets, tmp_path):
    graph, *figures = geometry(example(name, arguments, 0), tmp_path)
    assert (len(graph), graph.number_of_edges(), *figures) == (vertices, edges, dimension, facets)


@needs("lrs")
def test_the_unbounded_refutation(tmp_path):
    graph, _, _ = geometry(example("klee-walkup", [], 0), tmp_path)
    assert (len(graph), graph.number_of_edges()) == (15, 24)
    assert nx.shortest_path_length(graph, (0, 0, 0, 0), (1, 1, 8, 8)) == 5


@needs("lrs")
def test_the_monotone_refutation(tmp_path):
    problem = example("todd", [], 0)
    assert (problem.objective.sense, problem.objective.c) == ("minimize", [1] * 4)
    graph, _, _ = geometry(problem, tmp_path)
    improving = nx.DiGraph((u, v) for u, v in graph.to_directed().edges if sum(v) < sum(u))
    distances = dict(nx.shortest_path_length(improving, target=(0, 0, 0, 0)))
    (start,) = (v for v, rows in graph.nodes(data="rows") if rows == {1, 2, 3, 4})
    assert (distances[start], max(distances.values()), nx.diameter(graph)) == (5, 5, 4)


@needs("lrs")
def test_the_spindle(tmp_path):
    graph, *figures = geometry(example("spindle", [], 0), tmp_path)
    assert (len(graph), graph.number_of_edges(), *figures) == (322, 896, 5, 48)
    apices = (-1, 0, 0, 0, 0), (1, 0, 0, 0, 0)
    assert sorted(k for v in apices for k in graph.nodes[v]["rows"]) == list(range(1, 49))
    assert nx.shortest_path_length(graph, *apices) == 6


@needs_corpus
@pytest.mark.parametrize(
    "name, file", [("todd", "todd"), ("klee-walkup", "klee-walkup"), ("spindle", "spindle48")]
)
def test_the_coordinates_are_the_published_ones(name, file):
    text = (CORPUS / "polyhedra" / f"{file}.ine").read_text()
    lines = text.partition("rational\n")[2].partition("\nend")[0].splitlines()
    published = [tuple(map(Fraction, line.split())) for line in lines]
    assert sorted(cdd_rows(example(name, [], 0))) == sorted(published)


@pytest.mark.parametrize("name, family", families(0).items())
def test_the_least_member_has_no_more_than_its_stated_shape(name, family):
    problem = example(name, family.least, 0)
    rows, (m, d) = problem.points or problem.A, family.shape(*family.least)
    assert m - 1 <= len(rows) <= m and {len(row) for row in rows} == {d}


@pytest.mark.parametrize(
    "name, arguments, message",
    [
        ("todd", [4], "takes no arguments"),
        ("hypersimplex", [4, 4], "N must be more than K"),
        ("hypersimplex", [4, 0], "K must be at least 1"),
        ("cut", [10**30], "points or variables are past the limits"),
        ("tour", [10**30], "past the limits"),
        ("matching", [16], "past the limits"),
        ("matching", [7], "N must be even"),
        ("cross", [18], "past the limits"),
        ("birkhoff", [10**6], "past the limits"),
        ("associahedron", [300], "past the limits"),
    ],
)
def test_unusable_arguments(name, arguments, message):
    with pytest.raises(InputError, match=message):
        example(name, arguments, 0)
