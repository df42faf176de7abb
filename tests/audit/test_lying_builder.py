"""No public function takes the builder's word: a lie never becomes a verdict or a refusal."""

from functools import partial
from itertools import permutations

import pytest
from flint import fmpq
from msgspec.structs import replace

import certify
from certify.builder.comparisons import inclusions, sets
from certify.builder.planning import proposals, symmetric
from certify.builder.planning import witnesses as plans
from certify.builder.planning.advice import Proposal
from certify.builder.polyhedra import certificates, points
from certify.builder.presolve import affine, working
from certify.builder.rocks import rock as rocks
from certify.builder.walks import paths, pivots, solve
from certify.checker.rules import Refutation
from certify.format import obstacles
from certify.format.certificates import (
    AffineMap,
    ByRows,
    Figures,
    Implications,
    Infeasible,
    Outside,
    Polyhedron,
    Span,
    Standing,
)
from tests.support import GALLERY

CUBE, SIMPLEX = certify.example("cube", 3), certify.example("simplex", 3)
SQUARE = certify.example("cube", 2)
PYRAMID = certify.polytope(
    [[1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1], [0, 0, -1]], [1, 1, 1, 1, 0]
)
PROGRAM = certify.example("klee-minty", 3)
CORNERS = certify.polytope(points=[[0, 0, 0], [2, 0, 0], [0, 2, 0], [0, 0, 2]])
ONE, ZERO = fmpq(1), fmpq(0)


def unconfirmed(call):
    """The call ends undecided, as a report or as an error."""
    try:
        report = call()
    except certify.RejectedError as error:
        report = error.report
    assert (report.verdict, report.facts) == ("undecided", {})
    assert "does not confirm what the builder found" in report.reason


def lie(monkeypatch, module, name, answer):
    def liar(*_, **__):
        if isinstance(answer, Exception):
            raise answer
        return answer

    monkeypatch.setattr(module, name, liar)


SURVEYS = [
    lambda: certify.judge(CUBE, "vertices = 4"),
    lambda: certify.judge(CUBE, "n = 4"),
    lambda: certify.export(CUBE, "ext"),
    lambda: certify.export(CUBE, "facets"),
    lambda: certify.describe(CUBE),
    lambda: certify.to_networkx(CUBE),
    lambda: certify.build(CORNERS),
    lambda: certify.check(GALLERY / "cube-3.cert.json", input=CORNERS, smt="off"),
]


@pytest.mark.parametrize("call", SURVEYS)
@pytest.mark.parametrize("kind", ["graph", "polyhedron", "rock", "broken"])
def test_a_list_of_another_polytope_s_vertices(call, kind, monkeypatch):
    other = {
        "graph": lambda: certify.judge(SIMPLEX).certificate,
        "polyhedron": lambda: Polyhedron("certify", 2, Figures(), SIMPLEX, [1, 2, 3, 4]),
        "rock": lambda: certify.build(CUBE),
        "broken": lambda: replace(c := certify.judge(CUBE).certificate, bases=c.bases[1:]),
    }[kind]()
    proposing(monkeypatch, other)
    unconfirmed(call)


def test_an_outline_of_another_polytope(monkeypatch):
    other = certificates.build_outline(working.presolve(SIMPLEX))
    lie(monkeypatch, plans.Planner, "listings", [])
    lie(monkeypatch, plans.Planner, "outline", plans.Plan(other))
    unconfirmed(lambda: certify.judge(CUBE, "n = 4"))


def test_a_builder_that_changes_the_problem_in_place(monkeypatch):
    honest, cube = plans.presolve, certify.example("cube", 3)

    def presolve(problem, **options):
        problem.A[0][1] = fmpq(1, 2)
        return honest(problem, **options)

    monkeypatch.setattr(plans, "presolve", presolve)
    unconfirmed(lambda: certify.judge(cube))
    assert cube == CUBE


@pytest.mark.parametrize(
    "obstacle",
    [
        obstacles.Empty([(1, ONE), (4, ONE)]),
        obstacles.Unbounded([ZERO] * 3, [ONE, ZERO, ZERO]),
        obstacles.Unbounded([ZERO] * 3, [ZERO] * 3),
        obstacles.NotSimple([ONE] * 3),
        obstacles.SinglePoint(),
    ],
)
@pytest.mark.parametrize("where", ["presolve", "rock", "plans"])
def test_a_false_obstacle(obstacle, where, monkeypatch):
    if where == "plans":
        lie(monkeypatch, plans, "presolve", obstacle)
        unconfirmed(lambda: certify.judge(CUBE))
        return
    module, name = (working, "presolve") if where == "presolve" else (rocks, "build_rock")
    lie(monkeypatch, module, name, obstacle)
    unconfirmed(lambda: certify.build(CUBE))


def test_redundant_rows_at_a_vertex_do_not_make_it_not_simple(monkeypatch):
    padded = certify.polytope([*CUBE.A, [1, 1, 1]], [*CUBE.b, 3])
    lie(monkeypatch, rocks, "build_rock", obstacles.NotSimple([ONE] * 3))
    unconfirmed(lambda: certify.build(padded))


@pytest.mark.parametrize(
    "asked, made",
    [
        ({}, lambda: certify.build(SIMPLEX)),
        ({"check": False}, lambda: certify.build(SIMPLEX)),
        ({}, lambda: certify.build(CUBE, kind="structural", perturb=True)),
        ({"kind": "explicit"}, lambda: certify.build(CUBE, kind="structural")),
        ({"epsilon": "1/7"}, lambda: certify.build(CUBE)),
        ({"center": ["1/7", 0, 0]}, lambda: certify.build(CUBE)),
    ],
)
def test_another_rock(asked, made, monkeypatch):
    lie(monkeypatch, rocks, "build_rock", made())
    unconfirmed(lambda: certify.build(CUBE, **asked))


def test_rows_of_other_points(monkeypatch):
    other = points.by_bases(certify.polytope(points=[*CORNERS.points, [1, 1, 1]]), None)
    lie(monkeypatch, points, "with_hull", other)
    unconfirmed(lambda: certify.build(CORNERS, perturb=True))


@pytest.mark.parametrize(
    "made",
    [
        lambda rock: certify.find_path(rock, [4, 5, 6], maximize=[1, 2, 3]),
        lambda rock: certify.find_path(rock, [1, 2, 3], maximize=[3, 2, 1]),
        lambda rock: certify.find_path(rock, [1, 2, 3]),
        lambda _: certify.find_path(
            certify.build(CUBE, epsilon="1/9"), [1, 2, 3], maximize=[1, 2, 3]
        ),
    ],
)
def test_another_path(made, monkeypatch):
    rock = certify.build(CUBE)
    lie(monkeypatch, paths, "build_path", made(rock).certificate)
    unconfirmed(lambda: certify.find_path(rock, [1, 2, 3], maximize=[1, 2, 3]))


@pytest.mark.parametrize(
    "other",
    [
        {"rule": "bland"},
        {"rule": lambda edges: edges[0]},
        {"maximize": [3, 2, 1]},
        {"start": [4, 5, 6]},
        {"certificate": certify.build(CUBE)},
    ],
)
def test_other_pivots(other, monkeypatch):
    asked = {"certificate": CUBE, "start": [1, 2, 3], "rule": "dantzig", "maximize": [1, 2, 3]}
    lie(monkeypatch, pivots, "build_pivots", certify.find_path(**(asked | other)).certificate)
    unconfirmed(lambda: certify.find_path(**asked))


def test_a_true_ray_is_no_reason_to_refuse_a_pivot_rule(monkeypatch):
    lie(monkeypatch, proposals, "outline", obstacles.Unbounded([ZERO], [ONE]))
    half_line = certify.polytope([[-1]], [0])
    unconfirmed(lambda: certify.find_path(half_line, rule="bland", minimize=[1]))


def test_another_path_on_a_page(monkeypatch, tmp_path):
    rock = certify.build(CUBE, kind="structural")
    lie(monkeypatch, paths, "build_path", certify.find_path(rock, [4, 5, 6]).certificate)
    unconfirmed(lambda: certify.show(rock, tmp_path / "page.html", start=[1, 2, 3]))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "change",
    [
        lambda p: replace(p, b=[2 * bound for bound in p.b]),
        lambda p: replace(p, objective=replace(p.objective, sense="minimize")),
        lambda p: replace(p, objective=replace(p.objective, constant=ONE)),
        lambda p: replace(p, variables=p.variables[::-1]),
    ],
)
def test_the_answer_to_another_program(change, monkeypatch):
    other = certify.solve(change(PROGRAM), direct=True).certificate
    by_reduction = certify.solve(change(PROGRAM)).certificate
    lie(monkeypatch, solve, "solve_with_optima", (other, []))
    lie(monkeypatch, solve, "solve_by_reduction", by_reduction)
    unconfirmed(lambda: certify.solve(PROGRAM))
    unconfirmed(lambda: certify.solve(PROGRAM, direct=True))
    unconfirmed(lambda: certify.judge(PROGRAM, "value = 250"))


def test_a_false_optimum_of_a_rock(monkeypatch):
    rock, answer = (
        certify.build(CUBE, kind="structural"),
        certify.solve(PROGRAM, direct=True).certificate,
    )
    lie(monkeypatch, solve, "solve_directly", replace(answer, answer=Infeasible([(1, ONE)])))
    unconfirmed(lambda: certify.judge(rock, "value = 3", maximize=[1, 1, 1]))


@pytest.mark.parametrize("point", [None, [ZERO] * 3, [ZERO] * 2])
def test_a_failed_comparison_refutes_no_extension(point, monkeypatch):
    lie(monkeypatch, certificates, "implications", Implications(point=point))
    unconfirmed(lambda: certify.judge(PYRAMID, extension_of=SQUARE))


@pytest.mark.parametrize("witness", [ByRows([]), Outside([], [(1, ONE)], -ONE, [])])
def test_a_failed_comparison_refutes_nothing(witness, monkeypatch):
    turned, rock = replace(CUBE, A=CUBE.A[::-1]), certify.build(CUBE)
    lie(monkeypatch, inclusions, "by_rows", witness)
    unconfirmed(lambda: certify.check(rock, input=turned, smt="off"))
    unconfirmed(lambda: certify.compare(CUBE, SQUARE))
    unconfirmed(lambda: certify.judge(CUBE, keep=[1, 2]))


@pytest.mark.parametrize(
    "other",
    [
        lambda: certify.compare(PYRAMID, SQUARE, inside=True),
        lambda: certify.compare(CUBE, certify.example("simplex", 2), inside=True),
        lambda: certify.compare(CUBE, SQUARE, keep=[2, 1], inside=True),
        lambda: certify.compare(CUBE, SQUARE),
        lambda: certify.judge(CUBE, keep=[1, 2]),
    ],
)
def test_a_true_comparison_of_something_else(other, monkeypatch):
    proposing(monkeypatch, other().certificate)
    unconfirmed(lambda: certify.compare(CUBE, SQUARE, inside=True))


def test_an_inclusion_that_is_left_out_is_undecided(monkeypatch):
    turned, rock = replace(CUBE, A=CUBE.A[::-1]), certify.build(CUBE)
    proposing(monkeypatch, certify.compare(turned, rock.problem, inside=True).certificate)
    report = certify.compare(turned, rock.problem)
    assert (report.verdict, report.facts["covers"]) == ("undecided", None)
    assert certify.check(rock, input=turned, smt="off").verdict == "undecided"


@pytest.mark.parametrize(
    "other",
    [
        lambda: certify.judge(PYRAMID, keep=[1, 2]),
        lambda: certify.judge(CUBE, map=[[0, 2, 0, 0], [0, 0, 1, 0]]),
        lambda: certify.judge(CUBE, map=[[0, 1, 0, 0], [0, 0, 1, 0]]),
        lambda: certify.judge(CUBE),
        lambda: certify.judge(SQUARE),
        lambda: certify.judge(certify.polytope([[0, 0, 0]], [-1])),
    ],
)
def test_a_true_image_of_something_else(other, monkeypatch):
    proposing(monkeypatch, other().certificate)
    unconfirmed(lambda: certify.judge(CUBE, keep=[1, 2]))
    unconfirmed(lambda: certify.export(CUBE, "ext", keep=[1, 2]))


def test_an_image_is_no_answer_about_the_polyhedron_itself(monkeypatch):
    proposing(monkeypatch, certify.judge(CUBE, keep=[1, 2]).certificate)
    unconfirmed(lambda: certify.judge(CUBE, "vertices = 4"))


def test_a_false_contradiction_makes_no_inclusion(monkeypatch):
    monkeypatch.setattr(sets.Set, "contradiction", [(1, ONE), (4, ONE)])
    unconfirmed(lambda: certify.compare(CUBE, SIMPLEX))
    unconfirmed(lambda: certify.judge(CUBE, "empty", "d < 0", keep=[1]))


def test_false_standings_count_no_vertices(monkeypatch):
    monkeypatch.setattr(plans.Planner, "listings", lambda *_, **__: iter(()))
    lie(monkeypatch, symmetric, "standings_of", [Standing(weights=[(1, ONE)])] * 4)
    unconfirmed(lambda: certify.judge(CORNERS, "vertices = 0"))


@pytest.mark.parametrize("which", ["q", "base", "unbounded", "empty"])
def test_a_lie_about_an_extension(which, monkeypatch):
    wide = certify.polytope(SQUARE.A, [2] * 4)
    pairs = {"q": (CUBE, SQUARE), "base": (PYRAMID, wide)}
    found = (
        obstacles.Empty([(1, ONE)])
        if which == "empty"
        else obstacles.Unbounded([ZERO] * 3, [ONE] * 3)
    )
    if which in pairs:
        found = certificates.build_extension(*map(working.presolve, pairs[which]))
    lie(monkeypatch, certificates, "build_extension", found)
    unconfirmed(lambda: certify.judge(PYRAMID, extension_of=SQUARE))


def proposing(monkeypatch, certificate):
    lie(monkeypatch, proposals, "propose", Proposal(certificate))


ASKED = {"start": [1, 2, 3], "end": [4, 5, 6], "maximize": [1, 2, 3]}


@pytest.mark.parametrize("subject", [lambda: CUBE, lambda: certify.build(CUBE)])
@pytest.mark.parametrize(
    "other",
    [{"start": [1, 2, 6]}, {"end": [1, 2, 6]}, {"maximize": [1, 2, 4]}, {"maximize": None}],
)
def test_an_audit_of_other_vertices_or_another_objective(subject, other, monkeypatch):
    given = subject()
    proposing(monkeypatch, certify.judge(given, **ASKED | other).certificate)
    unconfirmed(lambda: certify.judge(given, **ASKED))


@pytest.mark.parametrize("unasked", [["start", "end"], ["end"], ["maximize"]])
def test_an_audit_of_what_nobody_asked(unasked, monkeypatch):
    proposing(monkeypatch, certify.judge(CUBE, **ASKED).certificate)
    unconfirmed(lambda: certify.judge(CUBE, **ASKED | dict.fromkeys(unasked)))


def test_an_audit_of_another_certificate(monkeypatch):
    given = certify.build(CUBE)
    proposing(monkeypatch, certify.build(CUBE, epsilon="1/9"))
    unconfirmed(lambda: certify.judge(given, "bits < 9"))


@pytest.mark.parametrize("claims", [(), ("distance = 3",)])
def test_a_figure_that_is_left_out_is_undecided(claims, monkeypatch):
    proposing(monkeypatch, certify.judge(CUBE).certificate)
    report = certify.judge(CUBE, *claims, start=[1, 2, 3], end=[4, 5, 6])
    assert report.verdict == "undecided" and "derived no exact value of distance" in str(report)


def test_an_export_needs_what_it_asked_for(monkeypatch):
    proposing(monkeypatch, Span("certify", 2, Figures(), CORNERS))
    unconfirmed(lambda: certify.export(CORNERS, "facets"))
    unconfirmed(lambda: certify.describe(CORNERS))


def test_a_direct_answer_is_no_run_of_the_reduction(monkeypatch):
    proposing(monkeypatch, certify.solve(PROGRAM, direct=True).certificate)
    unconfirmed(lambda: certify.solve(PROGRAM))


def test_a_refutation_of_another_extension_refutes_nothing(monkeypatch):
    other = certificates.build_extension(working.presolve(CUBE), working.presolve(SQUARE))
    proposing(monkeypatch, other)
    unconfirmed(lambda: certify.judge(PYRAMID, extension_of=SQUARE))


def test_a_ray_does_not_stop_an_audit(monkeypatch):
    lie(monkeypatch, proposals, "propose", obstacles.Unbounded([ZERO], [ONE]))
    unconfirmed(lambda: certify.judge(certify.polytope([[-1]], [0])))


FOUR_POINTS = certify.polytope(points=[[0, 0], [1, 0], [0, 1], [1, 1]])


def with_other_rows(change):
    """A true certificate about the square's four points, on rows of the builder's own choice."""
    honest = certify.judge(FOUR_POINTS).certificate.problem
    rows = change([[*normal, bound] for normal, bound in zip(honest.A, honest.b, strict=True)])
    problem = replace(honest, A=[row[:-1] for row in rows], b=[row[-1] for row in rows])
    return certificates.build_graph(points.with_hull(problem, []))


@pytest.mark.parametrize(
    "change",
    [
        lambda rows: rows + [[ONE, ONE, fmpq(bound)] for bound in (5, 6, 7)],
        lambda rows: rows[::-1],
        lambda rows: [*rows[:3], [2 * entry for entry in rows[3]]],
    ],
)
def test_no_figure_and_no_row_number_depends_on_the_rows_chosen_for_points(change, monkeypatch):
    chosen = with_other_rows(change)
    assert [c.truth for c in certify.judge(chosen, "m = 7", "m = 4").claims] == [False, True]
    proposing(monkeypatch, chosen)
    unconfirmed(lambda: certify.judge(FOUR_POINTS, "m = 7"))


def test_no_figure_depends_on_the_variables_that_the_builder_keeps(monkeypatch):
    """On x = 1000·y, the facet y ≤ 1 has 1 bit in y, and 10 bits in x."""
    segment = certify.polytope([[1, -1000], [0, 1], [0, -1]], [0, 1, 0], equations=[1])
    assert certify.judge(segment, "bits = 1")
    keeping_x = AffineMap([1], [ZERO, ZERO], [[ONE], [fmpq(1, 1000)]])
    lie(monkeypatch, affine, "parametrize", keeping_x)
    unconfirmed(lambda: certify.judge(segment, "bits = 10"))
    unconfirmed(lambda: certify.build(segment))
    unconfirmed(lambda: certify.find_path(segment, maximize=[0, 1], rule="bland"))


def test_a_refutation_that_the_builder_raises_refutes_nothing(monkeypatch):
    rock, turned = certify.build(CUBE), replace(CUBE, A=CUBE.A[::-1])
    lie(monkeypatch, proposals, "propose", Refutation("positive", "so says the builder"))
    unconfirmed(lambda: certify.judge(PYRAMID, extension_of=SQUARE))
    unconfirmed(lambda: certify.check(rock, input=turned, smt="off"))


@pytest.mark.parametrize("options", [{"perturb": True}, {"kind": "structural"}])
def test_a_degenerate_vertex_does_not_stop_a_rock_that_need_not_be_simple(options, monkeypatch):
    lie(monkeypatch, rocks, "build_rock", obstacles.NotSimple([ZERO, ZERO, ONE]))
    with pytest.raises(certify.InputError, match="not simple"):
        certify.build(PYRAMID)
    unconfirmed(lambda: certify.build(PYRAMID, **options))


def test_a_named_vertex_that_is_not_tested_leaves_the_verdict_undecided(monkeypatch):
    proposing(monkeypatch, Span("certify", 2, Figures(), CORNERS))
    assert certify.judge(CORNERS, "dimension = 3", start="(7,7,7)").verdict == "undecided"


def test_a_refutation_speaks_of_the_standard_rows_of_points(monkeypatch):
    segment = certify.polytope([[1], [-1]], [1, 0])
    assert "the found row 1 is a facet" in certify.judge(FOUR_POINTS, extension_of=segment).reason
    chosen = points.with_hull(with_other_rows(lambda rows: rows[::-1]).problem, [])
    proposing(monkeypatch, certificates.build_extension(chosen, working.presolve(segment)))
    unconfirmed(lambda: certify.judge(FOUR_POINTS, extension_of=segment))


def test_no_rows_at_all_do_not_pass_for_a_list_of_points(monkeypatch):
    whole_space = certify.Problem(CORNERS.variables, [], [], name=CORNERS.name)
    proposing(monkeypatch, Polyhedron("certify", 2, Figures(), whole_space, []))
    unconfirmed(lambda: certify.judge(CORNERS, "bounded = 0"))


def test_a_path_from_any_other_vertex(monkeypatch):
    rock, corners = certify.build(SQUARE), [[1, 2], [2, 3], [3, 4], [1, 4]]
    found = [certify.find_path(rock, rows, maximize=[1, 2]).certificate for rows in corners]
    for (_, path), (asked, _) in permutations(zip(corners, found, strict=True), 2):
        lie(monkeypatch, paths, "build_path", path)
        unconfirmed(partial(certify.find_path, rock, asked, maximize=[1, 2]))


def test_a_segment_is_no_single_point(monkeypatch):
    with pytest.raises(certify.InputError, match=r"the single point \(2\)"):
        certify.build(certify.polytope([[1], [-1]], [2, -2]))
    lie(monkeypatch, rocks, "build_rock", obstacles.SinglePoint())
    unconfirmed(lambda: certify.build(certify.example("cube", 1)))


def test_a_path_from_another_vertex_of_a_perturbed_polytope(monkeypatch):
    """These are vertices of P and not of Q's base, so they are compared by their facets."""
    rock = certify.build(certify.example("cross", 3), perturb=True)
    lie(monkeypatch, paths, "build_path", certify.find_path(rock, "(-1,0,0)").certificate)
    unconfirmed(lambda: certify.find_path(rock, "(1,0,0)"))
