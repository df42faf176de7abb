"""Comparisons, images and vertices of small random polyhedra, against the generators from lrs."""

from random import Random

import pytest

import certify
from certify.builder.comparisons.standings import standings_of
from certify.format.certificates import Figures, Span
from certify.format.numbers import to_fraction
from certify.report.exports import problem_to_ine
from tests.audit.peer import FAMILIES, Truth, draw, lrs, value
from tests.support import needs

pytestmark = needs("lrs")
SEEDS = range(6)


def generators(problem):
    """As lrs lists them, each with its weight first. A line comes with both signs."""
    ordinary, lines = lrs(problem_to_ine(problem))
    if not any(weight for weight, *_ in ordinary):  # lrs leaves out the apex of a cone
        ordinary.append((1,) + (0,) * len(problem.variables))
    return ordinary + lines + [tuple(-x for x in line) for line in lines]


def from_generators(listed):
    points, rays = ([g[1:] for g in listed if bool(g[0]) == flag] for flag in (True, False))
    return certify.polytope(points=points, rays=[ray for ray in rays if any(ray)] or None)


def lies_in(listed, rows):
    """Whether the generators satisfy the rows."""
    for number, (normal, bound) in enumerate(zip(rows.A, rows.b, strict=True), 1):
        row = [to_fraction(x) for x in (bound, *(-a for a in normal))]
        slacks = [value(row, generator) for generator in listed]
        if min(slacks) < 0 or (number in rows.equations and any(slacks)):
            return False
    return True


def instance(family, seed):
    """A polyhedron both ways, a map, and the generators of the image."""
    rng = Random(f"image {family} {seed}")
    given = draw(rng, family)
    rows, width = Truth(given).rows, len(given.variables)
    table = [
        [rng.choice([-1, 0, 0, 1, 2]) for _ in range(width + 1)] for _ in range(rng.randint(1, 3))
    ]
    image = [(g[0], *(value(row, g) for row in table)) for g in generators(rows)]
    return rng, [rows, given], table, image


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_an_image_has_the_figures_of_the_projected_generators(family, seed):
    _, both_ways, table, image = instance(family, seed)
    true = Truth(from_generators(image))
    for a in both_ways:
        report = certify.judge(a, map=table)
        counts = [report.facts[key] for key in ("dimension", "facets", "rays", "lines")]
        assert counts == [true.dimension, true.facets, len(true.rays), true.lines]
        assert true.lines or sorted(certify.describe(report.certificate).vertices) == true.points


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_a_comparison_agrees_with_the_projected_generators(family, seed):
    rng, both_ways, table, image = instance(family, seed)
    first, *others = sorted(image, reverse=True)
    changed = [first, *(g for g in others if rng.random() < 0.7)]
    changed += [(rng.randint(0, 1), *(rng.randint(-2, 2) for _ in table))] * rng.randint(0, 1)
    rows_of_image = Truth(from_generators(image)).rows
    for listed in image, changed:
        points = from_generators(listed)
        rows = Truth(points).rows
        true = lies_in(image, rows), lies_in(listed, rows_of_image)
        for a, b in (
            (both_ways[0], rows),
            (both_ways[0], points),
            (both_ways[1], rng.choice([rows, points])),
        ):
            report = certify.compare(a, b, map=table)
            assert (report.facts["inside"], report.facts["covers"]) == true
            assert bool(report) == all(true)
        report = certify.compare(rows_of_image, rng.choice([rows, points]))
        assert (report.facts["inside"], report.facts["covers"]) == true


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_standings_give_the_vertices(family, seed):
    *_, image = instance(family, seed)
    given = from_generators(image)
    report = certify.check(Span("certify", 3, Figures(), given, standings_of(given)), smt="off")
    true = Truth(given)
    assert report.facts["vertices"] == (0 if true.lines else len(true.points))
