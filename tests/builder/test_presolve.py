from fractions import Fraction
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify.builder.enumeration.enclosure import enclose
from certify.builder.enumeration.estimate import vertices_exceed
from certify.builder.linear import dot
from certify.builder.presolve import redundancy
from certify.builder.presolve.screen import Screen
from certify.builder.presolve.working import facet_witness, presolve
from certify.format import obstacles
from tests.builder.strategies import polytopes, systems
from tests.soundness import referee
from tests.soundness.specimens import as_json, hull, system


def assert_witnessed(rows, equations):
    """Presolve a system, and test its witnesses on the spot. Returns the rows that are kept."""
    try:
        start = presolve(system(rows, equations=equations), bounded=False)
    except obstacles.Empty as empty:
        named, weights = zip(*empty.multipliers, strict=True)
        assert all(y > 0 or n in equations for n, y in empty.multipliers)
        *normal, bound = (dot(weights, x) for x in zip(*(rows[n - 1] for n in named), strict=True))
        assert not any(normal) and bound < 0
        return None
    working = start.system
    assert min(working.slacks(start.center), default=1) > 0
    for i, point in enumerate(facet_witness(start).outside):
        assert [k for k, slack in enumerate(working.slacks(point)) if slack < 0] == [i]
    for drop in start.reduction.dropped if start.reduction.map is None else ():
        used = [[y * x for x in working_row(working, n)] for n, y in drop.multipliers]
        *normal, bound = map(sum, zip([0] * len(rows[0]), *used, strict=True))
        assert all(y > 0 for _, y in drop.multipliers)
        assert normal == rows[drop.row - 1][:-1] and bound <= rows[drop.row - 1][-1]
    if start.ray is not None:
        assert any(start.ray.direction) and max(working.rates(start.ray.direction), default=0) <= 0
    return working.labels


def working_row(working, label):
    i = working.labels.index(label)
    return [*working.A[i], working.b[i]]


@settings(max_examples=150)
@given(systems())
def test_any_system_is_audited_right_or_refused_with_a_witness(case):
    rows, equations = case
    if assert_witnessed(rows, equations) is None:
        return
    problem = system(rows, equations=equations)
    sides = rows + [[-x for x in rows[n - 1]] for n in equations]
    try:
        start = presolve(problem)
    except obstacles.Unbounded as error:
        assert any(error.ray)
        assert all(dot(r[:-1], error.point) <= r[-1] and dot(r[:-1], error.ray) <= 0 for r in sides)
        return
    if start.system.dimension:
        certificate = certify.build(problem, perturb=True)
        referee.judge(as_json(certificate), certify.check(certificate, smt="off").facts)


def crowd(kind, d):
    """Many rows: with ties and repeats, unbounded, with a line, or of wildly different scales."""
    rng = Random(d)
    normals = [[rng.randint(-2, 2) for _ in range(d)] for _ in range(70)]
    rows = [[*a, sum(map(abs, a)) // rng.choice((1, 1, 2))] for a in normals]
    if kind == "unbounded":
        return [[abs(first), *rest] for first, *rest in rows]
    if kind == "line":
        return [[row[0], 0, *row] for row in rows]
    if kind == "thin":
        return [[x + y * 10**30, y * 10**30, *rest] for x, y, *rest in rows]
    return [[row[0] * 10**500, *row[1:]] for row in rows] if kind == "scales" else rows


@pytest.mark.parametrize("d", [3, 9])
@pytest.mark.parametrize("kind", ["ties", "unbounded", "line", "thin", "scales"])
def test_the_screen_finds_the_facets_that_exact_programs_find(kind, d, monkeypatch):
    rows = crowd(kind, d)
    screened = assert_witnessed(rows, [])
    monkeypatch.setattr(redundancy, "_EXACT_WORK", 10**9)
    assert screened == assert_witnessed(rows, []) and 0 < len(screened) < len(rows)


def test_the_screen_leaves_ordinary_rows_no_exact_program(monkeypatch):
    monkeypatch.delattr(redundancy, "_beyond")
    parabola = [[2 * k, -1, k * k] for k in range(150)]
    lower = [[2 * k + 1, -1, k * k + k + 1] for k in range(149)]
    assert assert_witnessed(parabola + lower, []) == list(range(1, 151))


def test_a_wrong_basis_from_the_screen_is_noticed(monkeypatch):
    rows, rng = crowd("unbounded", 3), Random(0)
    right = assert_witnessed(rows, [])

    def examine(screen, asked):
        return {}, {i: rng.sample([-1, *screen._among.tolist()], 3) for i in asked}

    monkeypatch.setattr(Screen, "examine", examine)
    assert assert_witnessed(rows, []) == right


@pytest.mark.parametrize(
    "family, vertices", [(("cube", 9), 512), (("cyclic", 16, 6), 352), (("simplex", 60), 61)]
)
def test_the_vertex_estimate_is_within_a_factor_of_four(family, vertices):
    working = presolve(certify.example(*family)).system
    enclosure = enclose(working, Random(0), attempts=2)
    closed, _ = enclosure.close(working, 0)
    assert vertices_exceed(closed, enclosure.simplex, vertices // 4)
    assert not vertices_exceed(closed, enclosure.simplex, vertices * 4)


@settings(max_examples=40)
@given(polytopes(most_dimension=4), st.randoms(use_true_random=False))
def test_permuting_scaling_and_repeating_rows_changes_no_fact(rows, rng):
    other = rows + rng.choices(rows, k=rng.randrange(4))
    factors = [Fraction(rng.randint(1, 99), rng.randint(1, 99)) for _ in other]
    other = [[factor * x for x in row] for row, factor in zip(other, factors, strict=True)]
    rng.shuffle(other)
    report = certify.judge(system(rows))
    unnumbered = {"redundant_rows": None}
    assert certify.judge(system(other)).facts | unnumbered == report.facts | unnumbered
    referee.judge(as_json(report.certificate), report.facts)
    assert certify.check(report.certificate, input=system(other), smt="off")


@given(
    st.integers(1, 3).flatmap(
        lambda d: st.lists(
            st.lists(st.integers(-1, 2), min_size=d, max_size=d), min_size=1, max_size=6
        )
    )
)
def test_points_become_the_rows_of_their_hull(points):
    report = certify.judge(hull(*points))
    referee.judge(as_json(report.certificate), report.facts)


def test_many_redundant_rows_in_a_dimension_too_high_for_sifting():
    cube = [[sign * int(i == j) for j in range(9)] + [1] for i in range(9) for sign in (1, -1)]
    touching = [[int(j <= i) for j in range(9)] + [i + 1] for i in range(1, 9)]
    certificate = certify.build(system(touching + cube), kind="structural")
    assert [drop.row for drop in certificate.reduction.dropped] == list(range(1, 9))


def test_numbers_beyond_floating_point_do_not_mislead_the_guess():
    scale, polygon = 10**400, certify.example("polygon", 160)
    pairs = enumerate(zip(polygon.A, polygon.b, strict=True))
    rows = [[x * scale + k, y * scale - k, b * scale**2] for k, ((x, y), b) in pairs]
    assert certify.check(certify.build(system(rows)), smt="off").facts["facets"] in (161, 162)


def test_no_rows_are_the_whole_space(tmp_path):
    (tmp_path / "p.ine").write_text("begin\n0 3 integer\nend\n")
    with pytest.raises(certify.InputError, match="p.ine: the polyhedron is unbounded"):
        certify.build(tmp_path / "p.ine")


@pytest.mark.parametrize(
    "family, vertices, diameter",
    [
        (("polygon", 9), 9, 4),
        (("prism", 6), 12, 4),
        (("cube", 5), 32, 5),
        (("simplex", 6), 7, 1),
        (("klee-minty", 5), 32, 5),
        (("cyclic", 9, 4), 27, 4),
        (("permutahedron", 4), 24, 6),
        (("random", 30, 2), 30, 15),
    ],
)
def test_the_examples_are_what_they_are_called(family, vertices, diameter):
    facts = certify.judge(certify.example(*family)).facts
    assert (facts["vertices"], facts["diameter"], facts["simple"]) == (vertices, diameter, True)
