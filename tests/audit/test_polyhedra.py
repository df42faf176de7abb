"""Any polyhedron, from rows and from points and by every method, against lrs."""

import subprocess
from random import Random

import networkx as nx
import pytest
from msgspec.structs import replace

import certify
from certify.builder.planning import witnesses as plans
from certify.builder.polyhedra import certificates, points
from certify.builder.presolve.working import presolve
from certify.format.certificates import Figures, Polyhedron
from tests.audit import peer
from tests.support import needs


def padded(problem, rng):
    """The same rows, shuffled, with sums of two of them added."""
    rows = [
        (*a, b, k in problem.equations)
        for k, (a, b) in enumerate(zip(problem.A, problem.b, strict=True), 1)
    ]
    for _ in range(3):
        *total, _ = map(sum, zip(rng.choice(rows), rng.choice(rows), strict=True))
        rows.append((*total[:-1], total[-1] + rng.randint(0, 1), False))
    rng.shuffle(rows)
    equations = [k for k, row in enumerate(rows, 1) if row[-1]]
    return certify.polytope(
        [row[:-2] for row in rows], [row[-2] for row in rows], equations=equations
    )


def witnesses(problem, bounded, rng):
    """The builder's own choice, a double description in a random order, and bases."""
    count = len(problem.points + problem.rays) or len(problem.b)
    numbers = [k for k in range(1, count + 1) if k not in problem.equations]
    yield problem
    yield Polyhedron("certify", 2, Figures(), problem, rng.sample(numbers, len(numbers)))
    if bounded:
        yield certificates.build_graph(
            points.by_bases(problem, None) if problem.points else presolve(problem)
        )


@needs("lrs")
@pytest.mark.parametrize("family", peer.FAMILIES)
@pytest.mark.parametrize("seed", range(8))
def test_every_method_agrees_with_lrs(family, seed):
    rng = Random(f"{family} {seed}")
    generators = peer.draw(rng, family)
    truth = peer.Truth(generators)
    rows, bounded = padded(truth.rows, rng), not (truth.rays or truth.lines)
    expected = {"dimension": truth.dimension, "facets": truth.facets, "lines": truth.lines}
    expected["bounded"] = bounded
    outline = certify.check(certificates.build_outline(presolve(rows, bounded=False)), smt="off")
    assert expected.items() <= outline.facts.items()
    expected |= {"rays": len(truth.rays), "vertices": 0 if truth.lines else len(truth.points)}
    for problem in generators, rows:
        for subject in witnesses(problem, bounded, rng):
            report, found = certify.judge(subject, "diameter >= 0"), certify.describe(subject)
            assert expected.items() <= report.facts.items()
            assert len(found.equations) == len(problem.variables) - truth.dimension
            if problem is rows:
                assert report.facts["redundant_rows"] == outline.facts["redundant_rows"]
            if truth.lines:
                assert "has no vertex" in report.claims[0].explanation[0]
                continue
            assert sorted(tuple(x / max(map(abs, r)) for x in r) for r in found.rays) == truth.rays
            graph = certify.to_networkx(subject)
            graph = nx.relabel_nodes(graph, dict(graph.nodes(data="point")))
            assert sorted(found.vertices) == truth.points
            assert set(map(frozenset, graph.edges)) == set(map(frozenset, truth.graph.edges))
            assert report.facts["diameter"] == nx.diameter(truth.graph)

    certificate = certify.judge(generators).certificate
    spare = certify.check(certificate, input=rows, smt="off").facts["redundant_rows"]
    assert spare == outline.facts["redundant_rows"]
    kept = [k for k in range(1, len(rows.b) + 1) if k not in spare]
    equations = [kept.index(k) + 1 for k in rows.equations if k in kept]
    lean = replace(
        rows, A=[rows.A[k - 1] for k in kept], b=[rows.b[k - 1] for k in kept], equations=equations
    )
    assert certify.check(certificate, input=lean, smt="off")
    assert certify.check(certify.judge(rows).certificate, input=generators, smt="off")


@needs("lrs")
@needs("cddexec_gmp")
@pytest.mark.parametrize("family", peer.FAMILIES)
@pytest.mark.parametrize("to", ["ext", "facets"])
def test_lrs_and_cdd_read_the_exports(family, to, tmp_path):
    problem = peer.draw(Random(family), family)
    text, certificate = certify.export(problem, to), certify.judge(problem).certificate
    for command in ["lrs"], ["cddexec_gmp", "--rep"]:
        output = subprocess.run(command, input=text, capture_output=True, text=True).stdout
        (tmp_path / "back").write_text(output[output.rindex("-representation") - 1 :])
        assert certify.check(certificate, input=tmp_path / "back", smt="off")


def test_version_1_is_written_wherever_it_is_small():
    octahedron, cube = certify.example("cross", 3), certify.example("cube", 9)
    corners = certify.polytope(points=certify.describe(cube).vertices)
    for problem in octahedron, certify.example("cut", 4), cube, corners:
        assert certify.judge(problem).certificate.version == 1
    assert certify.judge(certify.example("cross", 9)).certificate.version == 2


def test_a_list_of_points_far_from_simple_is_built_and_compared():
    axes = [[sign * (j == k) for j in range(8)] for k in range(8) for sign in (1, -1)]
    problem = certify.polytope(points=axes)
    certificate = certify.build(problem, kind="structural")
    assert certificate.version == 2 and certificate.reduction.order
    assert certify.check(certificate, input=certify.polytope(points=axes[::-1]), smt="off")
    assert (
        certify.check(certificate, input=certify.polytope(points=axes[1:]), smt="off").verdict
        == "rejected"
    )


def test_the_builder_changes_course_when_an_order_runs_away(monkeypatch):
    honest = plans.Planner.listings

    def starved(self, **options):
        first, *rest = (plan for _, plan in zip(range(2), honest(self, **options), strict=False))
        return [first._replace(budget=10**6), *rest]

    problem = certify.example("cross", 9)
    first = certify.judge(problem).certificate.order
    monkeypatch.setattr(plans.Planner, "listings", starved)
    report = certify.judge(problem, "vertices = 18")
    assert report and report.certificate.order != first


def test_a_refusal_says_what_is_large(monkeypatch):
    monkeypatch.setattr(plans, "BUDGET", 10**6)
    report = certify.judge(certify.example("cube", 60), "diameter <= n-d")
    assert report.verdict == "undecided"
    assert "bases" in report.reason and "intermediate rays" in report.reason


def test_claims_on_sizes_need_no_vertices():
    claims = "n = 60", "d = dimension = 30", "m = facets", "bounded", "value = 30"
    report = certify.judge(certify.example("cube", 30), *claims, maximize=[1] * 30)
    assert report and "vertices" not in report.facts
    assert certify.check(report.certificate, smt="off").facts == report.facts
    cube = certify.example("cube", 30)
    half = certify.judge(replace(cube, A=cube.A[1:], b=cube.b[1:]), "n = 59", "bounded")
    assert [claim.truth for claim in half.claims] == [True, False]
    cut = certify.judge(certify.example("cut", 9), "d = 36", "bounded")
    assert cut and cut.kind == "span"


def test_build_refuses_an_unbounded_polyhedron_with_its_ray():
    with pytest.raises(
        certify.InputError, match=r"unbounded.* from \(1, 1\) in the direction \(0, 2\)"
    ):
        certify.build(certify.polytope(points=[[1, 1]], rays=[[0, 2]]))


def test_spare_points_and_rays_are_listed():
    facts = certify.judge(
        certify.polytope(points=[[0, 0], [1, 1], [0, 0]], rays=[[1, 0], [1, 1], [0, 3]])
    ).facts
    assert (facts["redundant_points"], facts["redundant_rays"]) == ([2, 3], [2])


def test_numbers_that_crash_the_peers_are_warned_of():
    certificate = certify.build(certify.example("cyclic", 30, 8), kind="structural")
    with pytest.warns(certify.InputWarning, match="lrs and cdd.*default explicit build"):
        certify.export(certificate, "ine")
