"""`path --rule` and `audit --rule`: the simplex method on a polyhedron, and on its rock."""

from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

import certify
from certify.format import limits
from tests.soundness import campaign, polyhedra, referee, simplex
from tests.soundness.specimens import PYRAMID, SQUARE, STAIRS, TROUGH, as_json, decoded, system

RULES = list(simplex.MERITS)
ORIGIN = "(0,0,0,0,0)"


def klee_minty(d):
    return certify.example("klee-minty", d), [2 ** (d - j) for j in range(1, d + 1)]


def points(report):
    return list(map(referee.vector, report.facts["paths"]["path_length"]))


@pytest.mark.parametrize(
    "rule, pivots",
    [("dantzig", 31), ("bland", 15), ("steepest-edge", 9), ("greatest-improvement", 1)],
)
def test_the_klee_minty_cube(rule, pivots):
    cube, c = klee_minty(5)
    report = certify.find_path(cube, ORIGIN, rule=rule, maximize=c)
    assert (report.facts["path_length"], report.facts["pivot_rule"]) == (pivots, rule)
    assert "vertices" not in report.facts and report.certificate.subject.kind == "outline"


@pytest.mark.parametrize("seed", range(60))
def test_each_rule_takes_the_steps_of_its_definition_or_refuses(seed):
    """On polyhedra with ties, repeated rows, equations and rays."""
    rng = Random(seed)
    while True:
        given = campaign.random_problem(rng)
        shape = referee.users_polyhedron(given)
        if given["b"] and not shape.lines and len(shape.graph) > 2:
            break
    rows = dict(enumerate(referee.given_rows(given), 1))
    problem = system(list(map(list, rows.values())), equations=given["equations"])
    c, rule = [rng.randint(-2, 2) for _ in given["variables"]], RULES[seed % 4]
    start = min(shape.graph, key=lambda point: polyhedra.g.dot(c, point))
    name = f"({','.join(map(str, start))})"
    try:
        path, leaving = simplex.follow(shape, rows, c, start, rule)
    except AssertionError as obstacle:
        cause = "is degenerate" if "degenerate" in str(obstacle) else "without end"
        with pytest.raises(certify.InputError, match=cause):
            certify.find_path(problem, name, rule=rule, maximize=c)
    else:
        report = certify.find_path(problem, name, rule=rule, maximize=c)
        assert (points(report), report.certificate.leaving) == (path, leaving)


@pytest.mark.parametrize("kind", ["explicit", "structural"])
@pytest.mark.parametrize("rule", RULES)
def test_a_rule_on_a_rock_goes_by_the_rows_that_are_exported(rule, kind, tmp_path):
    rock = certify.build(certify.example("polygon", 9), kind=kind)
    (tmp_path / "q.ine").write_text(certify.export(rock, "ine"))
    on_rock = certify.find_path(rock, rule=rule, maximize=[3, 1])
    start = f"({','.join(on_rock.facts['start'])})"
    on_file = certify.find_path(tmp_path / "q.ine", start, rule=rule, maximize=[3, 1, 0])
    assert points(on_rock) == points(on_file) and points(on_rock)[0][-1] == 0
    referee.judge(as_json(on_rock.certificate), on_rock.facts)


def test_of_a_function_only_the_path_is_certified():
    cube, c = klee_minty(5)
    seen = []

    def least_rate(edges):
        seen.append([(edge.row, edge.rate, edge.direction) for edge in edges])
        return min(edges, key=lambda edge: edge.rate)

    report = certify.find_path(cube, ORIGIN, rule=least_rate, maximize=c)
    assert [rate for _, rate, _ in seen[0]] == c and seen[0][0][2] == [1, 0, 0, 0, 0]
    assert isinstance(seen[0][0][1], Fraction)
    assert (report.facts["path_length"], report.facts["pivot_rule"]) == (len(seen), None)
    assert not any("rule" in sentence for sentence in report.proved)


@pytest.mark.parametrize(
    "rows, words, message",
    [
        (PYRAMID, {"maximize": [0, 0, 1]}, r"\(0, 0, 1\) on the way is degenerate: it lies on 4"),
        (PYRAMID, {"minimize": [0, 0, 1]}, "through simple vertices only"),
        (STAIRS, {"maximize": [1, 1]}, "improves without end"),
        (TROUGH, {"minimize": [0, 0, 1]}, "contains a line"),
        (SQUARE, {}, "needs an objective"),
        (SQUARE, {"maximize": [1]}, "coefficient"),
        (SQUARE, {"maximize": [1, 1], "start": "(0,1)"}, "vertex"),
        (SQUARE, {"maximize": [1, 1], "rule": "random-edge"}, "dantzig"),
        (SQUARE, {"maximize": [1, 1], "rule": lambda edges: 3}, "one of the edges"),
        ([[1, 0], [-1, -1]], {"maximize": [1]}, "empty|no solution"),
    ],
)
def test_a_refusal_names_its_cause(rows, words, message):
    with pytest.raises(certify.InputError, match=message):
        certify.find_path(system(rows), **{"rule": "dantzig", **words})


def test_a_function_goes_with_no_time_limit():
    with pytest.raises(certify.InputError, match="time limit"):
        certify.judge(klee_minty(2)[0], rule=lambda edges: edges[0], time_limit=9)


@pytest.mark.parametrize("point", [certify.Problem([], [], []), system([[1, 2], [-1, -2]])])
def test_a_single_point_takes_no_pivot(point):
    report = certify.find_path(point, rule="dantzig", maximize=[1] * len(point.variables))
    assert report.facts["path_length"] == 0


def test_a_degenerate_vertex_off_the_way_does_no_harm():
    report = certify.find_path(
        system(PYRAMID), rule="bland", maximize=[2, 1, -9], start="(-1,-1,0)"
    )
    assert report.facts["path_length"] == 2


def test_too_many_pivots_are_refused_by_builder_and_checker(monkeypatch):
    cube, c = klee_minty(5)
    certificate = certify.find_path(cube, ORIGIN, rule="dantzig", maximize=c).certificate
    monkeypatch.setattr(limits, "MAX_RULE_PIVOTS", 30)
    with pytest.raises(certify.LimitError, match="more than 30 pivots"):
        certify.find_path(cube, ORIGIN, rule="dantzig", maximize=c)
    report = certify.check(decoded(as_json(certificate)))
    assert report.verdict == "undecided" and "more than 30 pivots" in report.reason


def test_the_vertices_of_a_path_together_have_a_limit(monkeypatch):
    cube, c = klee_minty(5)
    certificate = certify.find_path(cube, ORIGIN, rule="dantzig", maximize=c).certificate
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", 10_000)
    assert "coordinates take over 10,000 bits" in certify.check(certificate).reason


def test_the_commands_write_check_audit_export_and_show_a_path(run):
    run("example klee-minty 4 -o k.ine")
    words = "--from (0,0,0,0) --maximize 8,4,2,1"
    made = run(f"path k.ine --rule dantzig {words} -o p.json")
    assert made.code == 0 and "Dantzig's rule takes just that path: 15 pivots" in made.out
    assert run("check p.json --input k.ine --json").json["facts"]["path_length"] == 15
    claimed = run("audit p.json --claim 'path_length = 2^d - 1'")
    assert claimed.code == 0 and "for this one start and objective" in claimed.out
    assert run("audit p.json --claim 'path_length <= diameter'").code == 3
    assert (
        run(f"audit k.ine --rule dantzig {words} --claim 'path_length = 2^d - 1' -o a.json").code
        == 0
    )
    assert run(f"audit k.ine --rule bland {words} --claim 'path_length = 2^d - 1'").code == 1
    assert certify.load("a.json").version == 3
    assert run("check a.json --json").json["facts"]["pivot_rule"] == "dantzig"
    assert run("export p.json --to ine").code == run("show p.json -o p.html").code == 0
    assert "\n   15. leave row 5, meet row 1" in Path("p.html").read_text(encoding="utf-8")
    assert (
        run("path p.json --rule bland --maximize 8,4,2,1 --json").json["facts"]["path_length"] == 9
    )


@pytest.mark.parametrize(
    "source, start", [(certify.example("klee-minty", 3), [1, 3, 5]), (system(PYRAMID), [1, 2, 5])]
)
def test_a_claim_may_set_the_pivots_beside_figures_of_the_graph(source, start):
    claims = "path_length >= monotone_distance", "path_length <= monotone_height", "diameter <= d"
    report = certify.judge(source, *claims, rule="bland", start=start, minimize=[3, 2, 1])
    assert report.verdict == "verified" and report.facts["from"] == report.facts["start"]
    assert certify.check(decoded(as_json(report.certificate))).verdict == "verified"


def test_points_and_rays_have_their_facets_as_rows():
    stairs = certify.polytope(points=[[0, 3], [1, 1], [3, 0]], rays=[[1, 0], [0, 1]])
    report = certify.find_path(stairs, "(0,3)", rule="dantzig", minimize=[1, 3])
    assert points(report) == [(0, 3), (1, 1), (3, 0)] and "the rows as given" not in str(report)


def test_beside_an_input_the_rule_is_said_of_the_certificate_s_rows():
    certificate = certify.find_path(system(SQUARE), rule="dantzig", maximize=[1, 2]).certificate
    report = certify.check(certificate, input=system([*SQUARE[:3], [0, -9, 9]]))
    assert any(line.startswith("On the certificate's rows, Dantzig") for line in report.proved)
