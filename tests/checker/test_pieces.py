"""Cones of objectives, held to their definition: the extreme rays of all cuts so far."""

from random import Random

import pytest
from flint import fmpq

import certify
from certify.checker.cones.budget import Budget
from certify.checker.objectives.pieces import halves, piece_of
from certify.checker.objectives.worst_case import _Skeleton
from certify.format import limits
from tests.soundness import geometry, polyhedra
from tests.soundness.specimens import as_json, check, facts, hull, specimen


def by_definition(rows):
    """Each extreme ray with the rows that it lies on."""
    system = tuple((*(-x for x in row), 0) for row in rows)
    _, rays, _ = polyhedra.generators(system, len(rows[0]))
    walls = (sum(1 << k for k, row in enumerate(rows) if not geometry.dot(row, r)) for r in rays)
    return sorted(zip(map(list, rays), walls, strict=True))


@pytest.mark.parametrize("seed", range(12))
def test_both_halves_have_just_their_extreme_rays(seed):
    """Small entries make cuts through rays, repeated cuts, and halves of lower dimension."""
    rng, width = Random(seed), 3 + seed % 3
    rows = [[int(i == j) for j in range(width)] for i in range(width)]
    piece = piece_of([list(map(fmpq, row)) for row in rows], width, Budget(limits.MAX_WORK))
    for _ in range(4):
        normal = rows[0] if rng.random() < 0.2 else [rng.randint(-2, 2) for _ in range(width)]
        sides = list(zip(halves(piece, normal), [normal, [-x for x in normal]], strict=True))
        for half, row in sides:
            assert sorted(half.rays) == by_definition([*rows, row])
        piece, row = max(sides, key=lambda side: len(side[0].rays))
        rows.append(row)


@pytest.mark.parametrize("name", ["graph-messy", "graph-points", "polyhedron-points"])
@pytest.mark.parametrize("scale", [1, 2**62])
def test_an_arc_is_forced_if_no_ray_of_the_piece_falls_along_it(name, scale):
    found = facts(specimen(name))
    skeleton, free = _Skeleton(found.polyhedron, found.graph), found.polyhedron.free
    edges = list(zip(skeleton.tails.tolist(), skeleton.heads.tolist(), strict=True))
    for vertex in range(len(skeleton.points)):
        piece = skeleton.normal_cone(vertex, Budget(limits.MAX_WORK))
        rays = [ray._replace(vector=[scale * x for x in ray.vector]) for ray in piece.rays]
        values = [
            [geometry.dot(ray.vector, [point[j - 1] for j in free]) for ray in rays]
            for point in skeleton.points
        ]
        forced = {
            (u, v)
            for edge in edges
            for u, v in (edge, edge[::-1])
            if all(x <= y for x, y in zip(values[u], values[v], strict=True))
        }
        tails, heads = skeleton.forced_arcs(piece._replace(rays=rays))
        assert set(zip(tails.tolist(), heads.tolist(), strict=True)) == forced


def test_the_work_on_trees_has_a_limit(monkeypatch):
    cert = as_json(certify.judge(hull([0], [1]), all_objectives=True).certificate)
    cert["worst_case"]["trees"][0] = [1] * 500 + [0] * 501
    monkeypatch.setattr(limits, "MAX_WORK", 10**6)
    assert check(specimen("objectives-hexagon")).verdict == "verified"
    assert check(cert).verdict == "undecided"
