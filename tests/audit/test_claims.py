from fractions import Fraction
from random import Random

import networkx as nx
import pytest

import certify
from certify.audit.claims import rule_on
from certify.audit.expressions.grammar import parse
from certify.audit.verified import Verified
from certify.format.figures import Figure
from tests.soundness import geometry
from tests.soundness import specimens as s
from tests.soundness.forgeries import forgery
from tests.soundness.forging import edit
from tests.soundness.referee import Rock
from tests.soundness.specimens import MESSY, PYRAMID, ROOF, SQUARE, rock, system


def truths(subject, *claims, **options):
    return [claim.truth for claim in certify.judge(subject, *claims, **options).claims]


def test_d_n_and_m_are_the_original_polytope_s():
    problem = system(MESSY, equations=[3])
    for subject in problem, certify.build(problem), certify.build(problem, kind="structural"):
        assert truths(subject, "d = 2", "n = 5", "m = 10") == [True] * 3
    assert truths(problem, "vertices = 5", "dimension = 2") == [True, True]
    assert truths(certify.build(problem), "vertices >= 8", "dimension = 3") == [True, True]


def test_a_false_claim_has_two_vertices_that_far_apart():
    report = certify.judge(certify.example("cube", 3), "diameter <= 2")
    _, one, two = report.claims[0].explanation
    points = [tuple(map(int, line.split("(")[1].split(")")[0].split(","))) for line in (one, two)]
    assert report.verdict == "rejected" and points[0] == tuple(-x for x in points[1])
    assert certify.check(report.certificate, smt="off").facts["diameter"] == 3


def test_a_false_claim_of_simplicity_has_its_vertex():
    assert "(0, 0, 1) on rows 1, 2, 3, 4" in str(certify.judge(system(PYRAMID), "simple"))


def test_a_bound_proves_and_the_exact_diameter_settles_the_rest():
    certificate = certify.build(certify.example("cube", 4))
    by_bound = certify.judge(certificate, "diameter <= 2*(n-d+1)")
    assert by_bound.verdict == "verified" and "diameter" not in by_bound.facts
    true = nx.diameter(certify.to_networkx(certificate))
    assert true < by_bound.facts["diameter_bound"]
    claims = f"diameter <= {true}", f"diameter < {true}", "diameter > 99", "1/(diameter - 1) < 1"
    assert truths(certificate, *claims) == [True, False, False, True]


def test_a_bound_never_refutes():
    certificate = certify.build(certify.example("cube", 40))
    claims = (
        "diameter <= 2*(n-d+1)",
        "depth <= m-d+1",
        "diameter <= 50",
        "diameter > 999",
        "simple",
        "vertices > 1",
    )
    report = certify.judge(certificate, *claims)
    assert [claim.truth for claim in report.claims] == [True, True, None, None, None, None]
    assert report.verdict == "undecided" and report.facts["simple"] is None


def test_a_small_structural_certificate_is_enumerated_when_a_claim_needs_it():
    certificate = rock(PYRAMID, "structural")
    q = geometry.polytope(tuple(Rock(s.as_json(certificate)).q.values()), 4)
    depth = max(geometry.climbs(q).values())[0]
    report = certify.judge(
        certificate, "simple", f"diameter = {q.graph['diameter']}", f"depth = {depth}"
    )
    assert [claim.truth for claim in report.claims] == [False, True, True]
    assert "(0, 0, 1, 0) on rows 0, 1, 2, 3, 4" in str(report)


def test_what_a_polytope_does_not_have_is_undecided():
    assert truths(system(SQUARE), "depth <= 5", "bits = 1") == [None, True]
    assert truths(certify.example("cube", 60), "diameter <= n-d") == [None]


def test_no_claim_is_judged_on_a_rejected_certificate():
    report = certify.judge(s.check(forgery("stated")).certificate, "depth <= 99")
    assert (report.verdict, report.rule, report.claims[0].truth) == ("rejected", "stated", None)


@pytest.mark.parametrize(
    "problem",
    [certify.example("cyclic", 8, 4), certify.example("polygon", 9), system(MESSY, equations=[3])],
)
def test_our_own_extension_is_recognised_in_any_order_and_scale(problem, tmp_path):
    certificate = certify.build(problem)
    (tmp_path / "q.ine").write_text(certify.export(certificate, "ine"))
    q, rng = certify.read(tmp_path / "q.ine"), Random(1)
    order = rng.sample(range(len(q.A)), len(q.A))
    rows = [[x * (k + 2) / 7 for x in (*q.A[k], q.b[k])] for k in order]
    shuffled = system(rows, equations=[i + 1 for i, k in enumerate(order) if k + 1 in q.equations])
    report, own = (
        certify.judge(shuffled, "simple", extension_of=problem),
        certify.check(certificate, smt="off"),
    )
    assert report.verdict == "verified" and report.facts["concentrated"]
    for key in ("depth", "vertices", "facets", "bits"):
        assert report.facts[key] == own.facts[key]
    plain = certify.judge(problem).facts
    sizes = f"d = {plain['dimension']}", f"n = {plain['facets']}", f"m = {len(problem.b)}"
    assert report.facts["least_epsilon_squared"] == str(certificate.containment.distance_squared)
    assert (
        truths(shuffled, *sizes, extension_of=problem) == truths(certificate, *sizes) == [True] * 3
    )
    assert certify.check(report.certificate, input=problem, smt="off")


def test_a_pyramid_is_a_rock_extension_that_is_not_simple():
    report = certify.judge(system(PYRAMID), "simple", "depth = 1", extension_of=system(SQUARE))
    assert [claim.truth for claim in report.claims] == [False, True]
    assert (report.facts["top"], report.facts["least_epsilon_squared"]) == (["0", "0", "1"], "0")


def test_two_tops_or_far_vertices_are_not_concentrated():
    assert certify.judge(system(ROOF), extension_of=system(SQUARE)).facts["tops"] == 2
    tent = system([[1, 1, 4], [-4, 1, 4], [0, -1, 0], [-1, 1, 2]])
    facts = certify.judge(tent, extension_of=system([[1, 4], [-1, 1]])).facts
    assert (facts["top"], facts["concentrated"]) == (["1", "3"], False)
    assert Fraction(facts["least_epsilon_squared"]) == Fraction(50, 9)


@pytest.mark.parametrize(
    "q, reason",
    [
        (PYRAMID[:4], "unbounded"),
        ([*PYRAMID[:4], [0, 0, -1, 1]], "z ≥ 0 is not a facet"),
        ([[1, 0, 0, 1], *PYRAMID[1:]], "row 1 is a facet of Q with a = 0"),
        ([[1, 0, 1, 2], *PYRAMID[1:]], "is in Q at z = 0 and not in P, whose row 1"),
        (SQUARE, "Q has 2 variables"),
    ],
)
def test_what_is_no_rock_extension_is_told_why(q, reason):
    report = certify.judge(system(q), "simple", extension_of=system(SQUARE))
    assert (report.verdict, report.certificate, report.claims[0].truth) == ("rejected", None, None)
    assert report.reason.startswith("Q is not a rock extension of P") and reason in report.reason


def test_the_graph_is_handed_on():
    certificate = certify.judge(system(PYRAMID)).certificate
    graph = certify.to_networkx(certificate)
    assert nx.is_isomorphic(graph, nx.wheel_graph(5))
    assert {"rows": (1, 2, 3, 4), "point": (0, 0, 1)} in graph.nodes.values()
    again = nx.parse_graphml(certify.export(certificate, "graphml"))
    assert (
        nx.is_isomorphic(again, graph)
        and {"rows": "1,2,3,4", "point": "0,0,1"} in again.nodes.values()
    )
    with pytest.raises(certify.InputError, match="lists no graph"):
        certify.to_networkx(rock(SQUARE, "structural"))


def test_depth_does_not_depend_on_the_paths_that_a_certificate_lists():
    cert = s.as_json(certify.build(certify.example("cyclic", 8, 4)))
    shortest, rows = cert["stated"]["depth"], Rock(cert).q
    z = [geometry.solve([rows[n] for n in basis], 5)[-1] for basis in cert["bases"]]
    for k, basis in list(enumerate(cert["bases"]))[1:]:  # the lowest of the higher neighbours
        near = [i for i, other in enumerate(cert["bases"]) if len(set(basis) - set(other)) == 1]
        cert["parents"][k] = min((i for i in near if z[i] > z[k]), key=z.__getitem__)
    report = certify.judge(
        s.check(edit(cert)).certificate, f"depth <= {shortest}", f"depth > {shortest}"
    )
    assert report.facts["depth"] > report.facts["shortest_depth"] == shortest
    assert [claim.truth for claim in report.claims] == [True, False]
    assert f"This vertex is {shortest} edges below the top" in str(report)


def test_a_certificate_is_asked_the_same_question_as_a_file():
    perturbed = certify.judge(rock(PYRAMID, perturb=True), extension_of=system(PYRAMID))
    assert perturbed.reason.startswith("Q is not a rock extension of P")
    assert not certify.judge(s.graph(system(SQUARE)), extension_of=system(SQUARE))
    assert certify.judge(s.graph(system(PYRAMID)), extension_of=system(SQUARE)).kind == "extension"
    with pytest.raises(certify.InputError, match="describes no extension"):
        certify.judge(s.lp(SQUARE, [1, 1]), extension_of=system(SQUARE))


def test_with_an_input_m_counts_the_input_s_rows():
    padded = rock([*SQUARE, *[[0, 0, 1]] * 20])
    assert (
        truths(padded, "m = 24") == truths(padded, "m = 4", extension_of=system(SQUARE)) == [True]
    )


@pytest.mark.parametrize("value", range(1, 9))
def test_a_bound_proves_a_claim_only_if_it_holds_for_every_value(value):
    found = Verified(s.facts(s.specimen("structural-square")))
    ruling = rule_on(parse(f"diameter != {value}"), found)
    bound = 6
    expected = (True, {Figure.DIAMETER: bound}) if value > bound else (None, {})
    assert (ruling.truth, ruling.bounds) == expected
