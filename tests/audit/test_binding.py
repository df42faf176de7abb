"""The rules that bind facts to the user's own input."""

from itertools import product

import pytest
from flint import fmpq
from msgspec.structs import replace

import certify
from certify.audit import inputs, obstacles, variables
from certify.audit.answers import require_same_subject
from certify.audit.question import AuditQuestion
from certify.checker.rules import Refutation, Rejection
from certify.format.certificates import Figures, Polyhedron
from certify.format.problem import SparseRows
from tests.soundness.specimens import (
    MESSY,
    PYRAMID,
    SLAB,
    SQUARE,
    STAIRS,
    check,
    decoded,
    facts,
    hull,
    polyhedron,
    problem,
    specimen,
    system,
)

NAMES = "P", "the input"


def read(given):
    return decoded(polyhedron(given)).problem


def vector(*entries):
    return list(map(fmpq, entries))


def broken(call, *arguments, **options):
    with pytest.raises(Rejection) as caught:
        call(*arguments, **options)
    return type(caught.value), caught.value.rule, caught.value.message


@pytest.mark.parametrize(
    "own, given, places, by_name",
    [
        ("a b c", "b c a", [2, 0, 1], True),
        ("x1 x2", "x2 x1", [1, 0], True),
        ("x1 x2", "b a", [0, 1], False),
        ("b a", "x1 x2", [0, 1], False),
        ("x1 x2", "x2 y", [0, 1], False),
    ],
)
def test_variables_are_paired_by_name_unless_one_side_has_none(own, given, places, by_name):
    assert variables.pair(own.split(), given.split(), *NAMES) == variables.Pairing(places, by_name)


@pytest.mark.parametrize(
    "own, given, message",
    [
        ("a b c", "a d e", "the input has no variable b, and P has"),
        ("x2 x1", "a b", "the input has no variable x2, and P has"),
        ("a", "a b", "the input has 2 variables, and P has 1"),
    ],
)
def test_other_variables_refute(own, given, message):
    found = broken(variables.pair, own.split(), given.split(), *NAMES)
    assert found == (Refutation, "same-polytope", message)


@pytest.mark.parametrize("is_sparse", [False, True])
def test_arranging_moves_every_part_of_a_problem(is_sparse):
    given = system([[1, 2, 3, 4], [0, 5, 0, 6]], maximize=[7, 8, 9], variables=["a", "b", "c"])
    given = replace(given, **{key: [vector(1, 2, 3)] for key in ("points", "rays", "lines")})
    if is_sparse:
        given = replace(given, A=SparseRows(3, given.terms()))
    moved = variables.arranged(given, [2, 0, 1])
    assert (moved.variables, moved.objective.c) == (["c", "a", "b"], [9, 7, 8])
    assert (list(moved.A), moved.b) == ([[3, 1, 2], [0, 0, 5]], [4, 6])
    assert moved.terms()[0] == [(1, 3), (2, 1), (3, 2)]
    assert (moved.points, moved.rays, moved.lines) == ([[3, 1, 2]],) * 3


def test_every_part_of_a_problem_is_its_content():
    rows, points = system(SQUARE, maximize=[1, 1]), read(problem(**SLAB))
    others = [
        replace(rows, variables=["a", "b"]),
        replace(rows, A=rows.A[::-1]),
        replace(rows, b=vector(1, 1, 1, 2)),
        replace(rows, equations=[1]),
        replace(rows, row_names=list("abcd")),
        replace(rows, objective=None),
        *(replace(points, **{key: [vector(1, 1, 1)]}) for key in ("points", "rays", "lines")),
    ]
    for asked, held in product([rows, points, *others], repeat=2):
        question, certificate = AuditQuestion(subject=asked), holding(held)
        if asked is held:
            require_same_subject(question, certificate)
        else:
            found = broken(require_same_subject, question, certificate)
            assert found[2] == "it is about another problem than the one given"
    with_rows = replace(points, A=[vector(1, 0, 0)])
    require_same_subject(AuditQuestion(subject=points), holding(with_rows))


def holding(given):
    return Polyhedron("certify", 2, Figures(), given, [])


@pytest.mark.parametrize(
    "q, p, places",
    [
        ("z x y", "x y", [1, 2, 0]),
        ("x z y", "y x", [0, 2, 1]),
        ("x y z", "x y", [0, 1, 2]),
        ("z x1", "x1", [1, 0]),
        ("x1 x2 x3", "x1 x3", [0, 2, 1]),
        ("z x y", "x1 x2", [0, 1, 2]),
        ("z x", "x y", [0, 1]),
    ],
)
def test_z_is_the_variable_that_p_lacks_or_else_the_last(q, p, places):
    assert variables.height_last(q.split(), p.split()) == places


def test_a_report_counts_rows_as_the_input_does():
    given = system([[0, 0, 0, 0, 0], *MESSY[::-1]], equations=[9])
    body = inputs.polyhedron_on_rows(facts(specimen("graph-messy")).polyhedron, given)
    assert (body.facets, body.system.equations) == ([3, 4, 6, 7, 8], {1, 9, 10, 11})
    assert (body.name, body.variables, body.free) == ("P", given.variables, [2, 4])
    assert body.system.width == 4
    assert check(specimen("graph-messy"), input=given).facts["redundant_rows"] == [1, 2, 5]


@pytest.mark.parametrize(
    "point, ray, message",
    [
        ((0, 0), (1, 0), "on the ray, row 2 has the slack -3"),
        ((9, 9), (-1, 9), "on the ray, row 1 has the slack -1"),
        ((9, 9), (0, 0), "it is no direction in which the polyhedron is unbounded"),
    ],
)
def test_a_ray_starts_inside_and_stays_there(point, ray, message):
    obstacles.check_unbounded(system(STAIRS), vector(1, 1), vector(1, 0))
    found = broken(obstacles.check_unbounded, system(STAIRS), vector(*point), vector(*ray))
    assert found == (Rejection, "ray", message)


def test_a_list_of_points_has_no_ray_though_it_has_no_rows():
    given = read(problem(points=[[0]]))
    assert broken(obstacles.check_unbounded, given, vector(0), vector(1))[1] == "ray"
    assert broken(obstacles.check_empty, given, [])[1] == "shape"
    with_ray = read(problem(points=[[0]], rays=[[1], [0]]))
    obstacles.check_unbounded(with_ray, vector(0), vector(1))
    for point, ray in (-1, 1), (0, -1), (0, 0):
        assert broken(obstacles.check_unbounded, with_ray, vector(point), vector(ray))[1] == "ray"


def test_only_a_crowded_vertex_shows_that_a_polytope_is_not_simple():
    flat = facts(
        polyhedron(
            problem([[*row[:3], 0, row[3]] for row in PYRAMID] + [[0, 0, 0, 1, 0]], equations=[6])
        )
    )
    assert obstacles.check_not_simple(flat, vector(0, 0, 1, 0)) == (1, 2, 3, 4)
    for point in ((1, 1, 0, 0), (0, 0, 1, 1)):
        message = f"{point} is no vertex on more facets than the dimension"
        assert broken(obstacles.check_not_simple, flat, vector(*point))[1:] == ("vertex", message)


def test_a_crowded_edge_is_no_vertex():
    cone = [[sign * (i == j) for j in range(2)] + [-1, 0, 0] for i in (0, 1) for sign in (1, -1)]
    edge = facts(polyhedron(problem([*cone, [2, 2, -3, 0, 0], [0, 0, 0, 1, 1]])))
    assert len(obstacles.check_not_simple(edge, vector(0, 0, 0, 1))) == 6
    assert broken(obstacles.check_not_simple, edge, vector(0, 0, 0, 0))[1] == "vertex"


def tent(sign):
    return hull([0, 0, 0], [1, 0, 0], [0, sign, 0], ["1/4", f"{sign}/4", 1])


@pytest.mark.parametrize(
    "q, p, reason",
    [
        (
            lambda: system(PYRAMID),
            lambda: hull([0, 0], [1, 0], [0, 1]),
            "(x1, x2) = (-1, -1) is in Q at z = 0 and not in P, whose points all satisfy −x1 ≤ 0",
        ),
        (
            lambda: tent(1),
            lambda: system(SQUARE),
            "(x1, x2) = (-1, -1) is in P and not in Q at z = 0, whose points all satisfy −4·x1 ≤ 0",
        ),
        (lambda: tent(1), lambda: hull([0, 0], [1, 0]), "points all satisfy x2 ≤ 0"),
        (lambda: tent(-1), lambda: hull([0, 0], [1, 0]), "points all satisfy −x2 ≤ 0"),
        (
            lambda: system([*PYRAMID[:4], [0, 0, -1, 1]], variables=["u", "v", "h"]),
            lambda: system(SQUARE, variables=["u", "v"]),
            "z ≥ 0 is not a facet of Q, where z is its variable h",
        ),
    ],
)
def test_a_refuted_extension_is_told_in_the_users_own_terms(q, p, reason):
    assert reason in certify.judge(q(), extension_of=p()).reason
