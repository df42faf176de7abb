import re
from fractions import Fraction
from math import log2

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify.builder import limits
from certify.builder.enumeration.estimate import upper_bound
from certify.builder.rocks import batches
from certify.format import codec
from tests.builder.strategies import polytopes
from tests.soundness import geometry, referee
from tests.soundness.specimens import MESSY, PYRAMID, SQUARE, as_json, rock, system


def facts_of(certificate):
    report = certify.check(certificate, smt="off")
    assert report.verdict == "verified"
    return report.facts


def built(*example, **options):
    return facts_of(certify.build(certify.example(*example), check=False, **options))


@settings(max_examples=120)
@given(polytopes(), st.sampled_from(["explicit", "structural"]), st.booleans(), st.integers(0, 9))
def test_enumeration_confirms_all_that_a_certificate_claims(rows, kind, perturb, seed):
    simple = geometry.polytope(tuple(map(tuple, rows)), len(rows[0]) - 1).graph["simple"]
    if kind == "explicit" and not (simple or perturb):
        with pytest.raises(certify.InputError, match="not simple.*--perturb"):
            rock(rows, seed=seed)
        return
    certificate = rock(rows, kind, perturb=perturb, seed=seed)
    facts = facts_of(certificate)
    referee.judge(as_json(certificate), facts)
    assert facts["depth"] <= facts["rows"] - (facts["dimension"] - 1)
    assert facts["simple"] is (None if kind == "structural" and not perturb else True)
    assert facts["perturbed"] is (perturb and (kind == "structural" or not simple))


def test_the_explicit_paths_are_shortest():
    certificate = certify.build(certify.example("cyclic", 7, 4))
    q = geometry.polytope(tuple(referee.Rock(as_json(certificate)).q.values()), 5)
    depths = nx.get_node_attributes(certify.to_networkx(certificate), "depth")
    assert sorted(depths.values()) == sorted(depth for depth, _ in geometry.climbs(q).values())


@pytest.mark.parametrize("n", [*range(3, 70), 97, 98, 99, 129, 130, 131, 200])
def test_a_polygon_gets_a_logarithmic_diameter(n):
    facts = built("polygon", n, seed=n)
    assert facts["facets"] <= n + 2 and facts["vertices"] == 2 * facts["facets"] - 4
    assert facts["diameter_bound"] <= 2 * log2(n - 2) + 4


@pytest.mark.parametrize("n", [4, 5, 6, 9, 10, 17, 18, 33, 34])
def test_lopsided_polygons_too(n):
    """Tangents to a parabola, ever farther apart, and a lid."""
    rows = [[2 * 3**k, -1, 9**k] for k in range(n - 1)] + [[0, 1, 9**n]]
    rows[0] = [-1, 0, 0]
    facts = facts_of(rock(rows))
    assert facts["facets"] in (n + 1, n + 2) and facts["diameter_bound"] <= 2 * log2(n - 2) + 4


@pytest.mark.parametrize(
    "family",
    [("prism", n) for n in (3, 4, 5, 6, 12, 61, 150)]
    + [("random", m, 3) for m in (5, 6, 7, 20, 100, 300)],
)
def test_three_dimensions(family):
    facts = built(*family)
    half = facts["diameter_bound"] // 2
    assert Fraction(4, 3) ** (half - 2) <= facts["rows"] - 4  # diameter ≤ 2·log_{4/3}(m−4) + 4


@pytest.mark.parametrize(
    "graph", [nx.icosahedral_graph(), nx.complete_graph(4), nx.wheel_graph(12)]
)
def test_z3_steps_in_where_the_greedy_colouring_falls_short(graph, monkeypatch):
    colours = batches.four_colouring(graph)
    assert set(colours.values()) <= {0, 1, 2, 3} and all(
        colours[u] != colours[v] for u, v in graph.edges
    )
    monkeypatch.setattr(nx, "greedy_color", lambda part, **_: {node: node for node in part})
    monkeypatch.setattr(batches, "_extend", lambda _, stable: stable)
    chosen = batches.stable_set(graph)
    assert 4 * len(chosen) >= len(graph) and not graph.subgraph(chosen).edges


def test_the_polar_cyclic_polytope_gets_a_shallow_extension():
    facts = built("cyclic", 60, 4)
    assert facts["depth"] <= 12 and facts["vertices"] == 3_306


@pytest.mark.parametrize("kind", ["explicit", "structural"])
def test_the_same_seed_gives_the_same_bytes(kind):
    problem = certify.example("random", 14, 4)
    texts = [codec.encode(certify.build(problem, kind=kind, seed=seed)) for seed in (0, 0, 1)]
    assert texts[0] == texts[1] != texts[2]


@pytest.mark.parametrize("family", [("cube", 3), ("polygon", 5), ("simplex", 1)])
@pytest.mark.parametrize("kind", ["explicit", "structural"])
def test_algorithm_one_verifies_and_says_its_size_first(family, kind, caplog):
    facts = built(*family, method="paper", kind=kind)
    announced = int(re.search(r"about ([\d,]+) bits", caplog.text)[1].replace(",", ""))
    assert announced / 2 < facts["bits"] <= announced
    assert facts["depth"] <= facts["rows"] - (facts["dimension"] - 1)


def test_algorithm_one_to_the_letter():
    """The square about its middle, where the rows are integral already."""
    cert = as_json(rock(SQUARE, method="paper", center=[0, 0]))
    rows = list(referee.Rock(cert).rows.values())
    size = sum(3 + int(abs(x)).bit_length() for row in rows for x in row)
    largest = max(abs(x) for row in rows for x in row)
    big_d, epsilon = (
        25 * 8 * largest * 2 ** (6 * size),
        min(row[-1] for row in rows) / (2 * largest),
    )
    assert Fraction(cert["epsilon"]) == epsilon
    assert rows[4][:2] == tuple(-sum(rows[n - 1][j] for n in cert["bases"][0][:2]) for j in (0, 1))
    for j, row in enumerate(rows, 1):
        a = row[-1]
        if j not in cert["bases"][0]:
            mu = min(*(8 * r[-1] / sum(map(abs, r)) for r in rows), Fraction(1, 8), epsilon / big_d)
            a, epsilon = (row[-1] - mu / 4 * sum(map(abs, row))) / (1 - mu**2), mu / 8
        assert Fraction(cert["a"][j - 1]) == a


def test_algorithm_one_refuses_past_its_limit():
    with pytest.raises(certify.LimitError, match=r"would need coefficients of [\d,]+ bits"):
        certify.build(certify.example("random", 20, 3), method="paper")


@pytest.mark.parametrize("kind", ["explicit", "structural"])
def test_the_centre_is_in_the_user_s_coordinates(kind):
    certificate = rock(MESSY, kind, [3], center=["1/2", "1/2", 1, "1/2"], epsilon="1/1000")
    assert "ε = 1/1000 about o = (1/2, 1/2, 1, 1/2)" in str(certify.check(certificate, smt="off"))


def test_a_wide_ball_finds_its_centre():
    assert (
        facts_of(rock([[-1, 0, 0], [0, -1, 0], [3, 4, 120]], epsilon="9.99"))["epsilon"]
        == "999/100"
    )
    assert facts_of(rock([[-1, 0, 0], [0, -1, 0], [3, 4, 120]], epsilon=10))["epsilon"] == "10"


@pytest.mark.parametrize(
    "options, message",
    [
        ({"center": [1, 0]}, "not inside the polytope: it lies on row 1"),
        ({"center": [0, -2]}, "lies beyond row 4"),
        ({"center": [0]}, "has 1 coordinate, and the polytope's points have 2"),
        ({"center": ["1/2", 0], "epsilon": "0.6"}, "row 1 is at a distance of about 0.5"),
        ({"epsilon": 2}, "the largest has a radius of about 1"),
        ({"epsilon": 0}, "must be positive"),
        ({"epsilon": "small"}, "epsilon"),
        ({"method": "magic"}, "method must be one of compact, paper"),
        ({"effort": 0}, "at least 1"),
    ],
)
def test_unusable_options(options, message):
    with pytest.raises(certify.InputError, match=message):
        rock(SQUARE, **options)


def test_a_centre_off_the_equations():
    with pytest.raises(certify.InputError, match="does not satisfy the polytope's equations"):
        rock(MESSY, equations=[3], center=[0, 0, 0, 0])


def test_a_degenerate_vertex_is_named_with_the_user_s_rows():
    with pytest.raises(
        certify.InputError, match=r"vertex \(0, 0, 1\) lies on 4 facets .* rows 2, 3, 4, 5"
    ):
        certify.build(system([[0, 0, 1, 7], *PYRAMID]))


def test_every_report_says_that_the_polytope_was_perturbed():
    for kind in ("explicit", "structural"):
        certificate = rock(PYRAMID, kind, perturb=True)
        reports = (
            certify.check(certificate, smt="off"),
            certify.find_path(certificate),
            certify.judge(certificate),
        )
        assert all("Q extends the perturbed polytope" in str(report) for report in reports)
        assert "perturbed" in certify.export(certificate, "ine")


@pytest.mark.parametrize("family", [("cube", 100), ("klee-minty", 20), ("random", 90, 30)])
def test_auto_goes_structural_and_says_so(family, caplog):
    certificate = certify.build(certify.example(*family))
    assert certificate.kind == "structural" and "Building a structural certificate" in caplog.text
    assert len(codec.encode(certificate)) < 10**6


def test_an_explicit_build_does_not_run_away(monkeypatch):
    with pytest.raises(certify.LimitError, match="--kind structural"):
        certify.build(certify.example("cube", 40), kind="explicit")
    monkeypatch.setattr(limits, "MAX_VERTICES", 100)
    monkeypatch.setattr("certify.builder.rocks.rock.vertices_exceed", lambda *_: False)
    with pytest.raises(certify.LimitError, match="passed the limit of 100"):
        certify.build(certify.example("cube", 6), kind="explicit")


@pytest.mark.parametrize(
    "m, d, count", [(7, 2, 7), (10, 3, 16), (17, 8, 935), (6, 5, 6), (2, 1, 2)]
)
def test_the_upper_bound_theorem(m, d, count):
    assert upper_bound(m, d) == count


def test_build_does_not_report_what_the_checker_rejects(monkeypatch):
    from certify.builder.rocks import explicit

    monkeypatch.setattr(explicit, "_divisor", lambda *_: 1)
    with pytest.raises(certify.RejectedError, match="rule positive"):
        certify.build(certify.example("cube", 3))


@pytest.mark.parametrize("family", [("random", 12, 4), ("polygon", 7), ("cyclic", 9, 4)])
def test_a_totally_non_degenerate_system_needs_no_added_row(family):
    assert certify.build(certify.example(*family)).added is None
