"""The double description, against brute force and known polytopes, and at the limit of int64."""

from fractions import Fraction
from itertools import combinations, permutations, product
from math import gcd
from random import Random

import networkx as nx
import numpy as np
import pytest

from certify.checker.arithmetic.arrays import exact_up_to
from certify.checker.cones import edges as cone_edges
from certify.checker.cones.budget import Budget
from certify.checker.cones.pointed import PointedCone
from tests.soundness import campaign, geometry, polyhedra, referee
from tests.soundness.specimens import check, facts, polyhedron, problem, specimen


def fractions(vectors):
    return [tuple(Fraction(str(x)) for x in vector) for vector in vectors]


def shuffled(given, seed):
    cert = polyhedron(given)
    Random(seed).shuffle(cert["order"])
    return cert


def require_true_lists(cert):
    """The vertices, edges, rays, lines, facets and equations themselves, not just their numbers."""
    shape, found = referee.users_polyhedron(cert["problem"]), facts(cert)
    network, body = found.graph, found.polyhedron
    points, rays, lines = map(fractions, (network.points, network.rays, network.lines))
    facets = fractions(body.system.rows[n] for n in body.facets)
    rows = (*facets, *polyhedra.both_ways(fractions(body.equations)))
    width = body.system.width
    assert polyhedra.generators(rows, width) == polyhedra.generators(shape.rows, width)
    assert len(facets) == shape.figures["facets"] and body.dimension == shape.figures["dimension"]
    assert geometry.echelon(lines) == geometry.echelon(shape.lines)
    assert (len(points), len(rays), len(lines)) == tuple(map(len, shape[:3]))
    assert all(geometry.dot(row[:-1], ray) <= 0 for row in rows for ray in rays)
    for point, listed in zip(points, network.vertices, strict=True):
        slacks = [geometry.slack(row, point) for row in facets]
        assert listed == tuple(n for n, x in zip(body.facets, slacks, strict=True) if not x)
        assert all(geometry.slack(row, point) >= 0 for row in rows)
    if not lines:
        assert (sorted(points), sorted(rays)) == (sorted(shape.graph), sorted(shape.rays))
        edges = nx.Graph((points[u], points[v]) for u, v in network.edges.tolist())
        assert nx.utils.edges_equal(edges.edges, shape.graph.edges)


@pytest.mark.parametrize("seed", range(120))
def test_small_degenerate_polyhedra_agree_with_brute_force(seed):
    cert = shuffled(campaign.random_problem(Random(seed)), seed)
    require_true_lists(cert)
    referee.judge(cert, check(cert).facts)


def units(d):
    return [[sign * (i == j) for j in range(d)] for i in range(d) for sign in (1, -1)]


def cross_rows(d):
    return [[*signs, 1] for signs in product([1, -1], repeat=d)]


def birkhoff(n):
    return [[int(p[i] == j) for i in range(n) for j in range(n)] for p in permutations(range(n))]


def hypersimplex(k, n):
    return [[int(j in ones) for j in range(n)] for ones in combinations(range(n), k)]


def cuts(n):
    sides = product([0, 1], repeat=n - 1)
    return [[a ^ b for a, b in combinations((0, *side), 2)] for side in sides]


KNOWN = {  # dimension, facets, vertices, edges, diameter
    "cross by rows": (lambda: problem(cross_rows(7)), (7, 128, 14, 84, 2)),
    "cross by points": (lambda: problem(points=units(7)), (7, 128, 14, 84, 2)),
    "256 rows on an edge": (lambda: problem(cross_rows(4) * 64), (4, 16, 8, 24, 2)),
    "cube by rows": (lambda: problem([[*u, 1] for u in units(7)]), (7, 14, 128, 448, 7)),
    "grid": (lambda: problem(points=list(product(range(3), repeat=4))), (4, 8, 16, 32, 4)),
    "birkhoff": (lambda: problem(points=birkhoff(4)), (9, 16, 24, 240, 2)),
    "hypersimplex": (lambda: problem(points=hypersimplex(3, 7)), (6, 14, 35, 210, 3)),
    "cuts": (lambda: problem(points=cuts(5)), (10, 56, 16, 120, 1)),
    "permutahedron": (lambda: problem(points=list(permutations(range(5)))), (4, 30, 120, 240, 10)),
}


@pytest.mark.parametrize("block", [cone_edges._BLOCK, 40])
@pytest.mark.parametrize("name", KNOWN)
def test_known_polytopes_in_any_order_and_in_blocks_of_any_size(name, block, monkeypatch):
    monkeypatch.setattr(cone_edges, "_BLOCK", block)
    make, figures = KNOWN[name]
    keys = "dimension", "facets", "vertices", "edges", "diameter"
    report = check(shuffled(make(), block) | {"stated": dict(zip(keys, figures, strict=True))})
    assert (report.verdict, report.reason) == ("verified", None)


def cone(rays):
    """A simplicial one, with room in its incidence for one more row."""
    on = np.c_[~np.eye(len(rays), dtype=bool), np.zeros(len(rays), bool)]
    return PointedCone(np.array(rays, dtype=object), np.packbits(on, axis=1), Budget(10**9))


def test_int64_ends_just_below_2_to_the_63():
    one = np.array([1], dtype=object)
    assert (exact_up_to(2**63 - 1, one).dtype, exact_up_to(2**63, one).dtype) == (np.int64, object)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "value, width, size",
    [(2**63 - 1, 7, 649657), (2**63, 2, 2**31), (2**63, 4, 1), (2**63 + 1, 3, 5419), (2**64, 2, 2)],
)
def test_a_row_product_at_the_limit_keeps_its_sign(value, width, size, sign):
    """Each term is as large as the bound allows, and their sum is the value."""
    entry, rest = divmod(value, width * size)
    rays = [[size] * width, *np.eye(width, dtype=int)[1:].tolist()]
    state = cone(rays)
    state.cut(width, np.array([sign * entry] * width, dtype=object))
    assert rest == 0 and state.rays.tolist() == (rays if sign > 0 else [])


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "a, b", [(1, 1), (3, 5), (5, 3), (2**30 + 1, 2**30), (1, 2**20), (1, 2**40), (2**40, 1)]
)
@pytest.mark.parametrize("value", [2**63 - 1, 2**63, 2**63 + 1, 2**64 - 3])
def test_a_combination_at_the_limit_is_exact(value, a, b, sign):
    """The row has the values a and −b on two rays, whose last entries combine to the value."""
    u = value // (a + b)
    u -= (u - value * pow(b, -1, a)) % a
    v, rest = divmod(value - b * u, a)
    state = cone([[a, 0, sign * u], [0, b, sign * v], [0, 0, 1]])
    state.cut(3, np.array([1, -1, 0], dtype=object))
    new = [x // gcd(a * b, value) for x in (a * b, a * b, sign * value)]
    assert rest == 0 and state.rays.tolist() == [[a, 0, sign * u], [0, 0, 1], new]
    assert state.largest_entry >= max(abs(x) for ray in state.rays.tolist() for x in ray)


@pytest.mark.parametrize("bits", [9, 12, 15, 16, 20, 21, 30, 31, 32, 61, 62, 63, 64])
@pytest.mark.parametrize("by_points", [False, True])
def test_long_entries_agree_with_brute_force(bits, by_points):
    rng = Random(bits)
    vectors = [[x * (2**bits - rng.randrange(9)) for x in row] for row in cross_rows(2) * 2]
    given = problem(points=[v[:2] for v in vectors[:5]]) if by_points else problem(vectors)
    require_true_lists(shuffled(given, bits))


def test_an_entry_between_int64_and_uint64_stays_exact():
    require_true_lists(polyhedron(problem([[-(2**63) - 1, 1], [1, 1]])))


def test_each_new_ray_is_divided_by_its_own_content():
    state = cone([[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    state.cut(3, np.array([6, -2, -3], dtype=object))
    assert state.rays.tolist() == [[1, 0, 0], [1, 3, 0], [1, 0, 2]]


def box(d):
    return [[*unit, 1] for unit in units(d)]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("touched", [2, 3])
def test_a_row_that_only_touches_a_face_leaves_its_edges(touched, seed):
    rows = [*box(4), [1] * touched + [0] * (4 - touched) + [touched]]
    cert = shuffled(problem(rows), seed) if seed else polyhedron(problem(rows), [*range(1, 10)])
    assert check(cert | {"stated": {"facets": 8, "vertices": 16, "edges": 32}})


def test_a_cone_that_turns_flat_on_the_way_goes_on_in_its_new_dimension():
    rows = [*box(5), [-1, -1, 0, 0, 0, -2], [0, 0, 1, 1, 1, 2]]
    stated = {"dimension": 3, "facets": 7, "vertices": 10, "edges": 15}
    assert check(polyhedron(problem(rows), [*range(1, 13)], **stated))


@pytest.mark.parametrize("count", [63, 64, 65, 70])
def test_common_rows_count_across_words_and_between_simple_and_crowded_rays(count):
    """A pyramid over a polygon, whose apex alone is crowded."""
    corners = [[k, k * k, 0] for k in range(count)]
    cert = shuffled(problem(points=[*corners, [1, 2, 1]]), count)
    assert check(
        cert | {"stated": {"facets": count + 1, "vertices": count + 1, "edges": 2 * count}}
    )


def test_long_work_tells_how_far_it_is(caplog):
    with caplog.at_level("INFO", "certify"):
        check(polyhedron(problem(box(2)), [1, 2, 3, 4], diameter=2))
        check(specimen("outline-stairs"))
    assert caplog.messages[3:6] == [
        "Double description: row 4 of 5, 3 rays",
        "Double description: row 5 of 5, 3 rays",
        "Diameter: 4 vertices are open: part 1 of 1",
    ]
    assert caplog.messages[-1] == "Checking facets: 0 of 4"
