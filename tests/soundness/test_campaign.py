from collections import Counter
from fractions import Fraction

import pytest

from tests.soundness import campaign, referee
from tests.soundness.forgeries import FORGERIES, forgery
from tests.soundness.specimens import SPECIMENS, audit, check, specimen

TRIED_MOST = (*campaign.POLYTOPE_KINDS, "lp")


@pytest.mark.parametrize("kind", campaign.KINDS)
def test_whatever_is_accepted_is_true(kind):
    trials = 300 if kind in TRIED_MOST else 40 if kind == "random" else 120
    outcomes = Counter(campaign.trial(kind, seed, "off") for seed in range(trials))
    assert outcomes["verified"] > 0 and len(outcomes) >= {
        "span": 4,
        "feasibility": 5,
        "standings": 5,
        "relabelled": 5,
        "random": 2,
    }.get(kind, 6)


@pytest.mark.parametrize("kind", campaign.KINDS)
def test_z3_agrees_with_the_exact_rules(kind):
    seeds = range(300, 330 if kind in TRIED_MOST else 303)
    with_z3 = [campaign.trial(kind, seed, "auto") for seed in seeds]
    assert with_z3 == [campaign.trial(kind, seed, "off") for seed in seeds]


@pytest.mark.parametrize("name", SPECIMENS)
def test_the_judge_and_z3_accept_true_certificates(name):
    again = name.startswith(("audit", "order"))  # z3 would get another specimen's statements
    report = check(specimen(name), smt="off" if again else "require", smt_seconds=120)
    assert report.verdict == "verified"
    referee.judge(specimen(name), report.facts)


def test_the_judge_takes_the_value_of_audited_pivots_from_their_objective():
    pivots = specimen(next(name for name in SPECIMENS if name.startswith("pivots")))
    cert = audit(pivots)
    facts = check(cert).facts
    referee.judge(cert, facts)
    with pytest.raises(AssertionError):
        referee.judge(cert, facts | {"value": Fraction(facts["value"]) + 1})


@pytest.mark.parametrize(
    "name, like",
    [
        ("ball", "explicit-square"),
        ("containment", "explicit-square"),
        ("top", "explicit-square"),
        ("points", "graph-points"),
        ("edge", "path-up"),
        ("same-polytope", "extension-trapezoid"),
        ("farkas", "lp-infeasible"),
        ("order", "polyhedron-one-point"),
        ("nonempty", "polyhedron-nothing"),
        ("recession", "outline-point"),
        ("vertex", "audit-graph"),
        ("points/order", "order-graph"),
        ("inclusion", "comparison-inside"),
        ("inclusion/vertices alone", "comparison-inside"),
        ("inclusion/image", "image-span"),
        ("standing", "standings-square"),
        ("stage", "stages-scaled"),
        ("farkas/feasibility", "feasibility-empty"),
    ],
)
def test_the_judge_can_fail(name, like):
    assert name in FORGERIES
    with pytest.raises(AssertionError):
        referee.judge(forgery(name), check(specimen(like)).facts)


@pytest.mark.parametrize("name", [n for n in SPECIMENS if n.startswith(campaign.POLYHEDRON_KINDS)])
def test_the_judge_notices_each_false_figure_of_a_polyhedron(name):
    cert = specimen(name)
    facts = check(cert).facts
    for key in (*referee.FIGURES, *referee.RECESSION_FIGURES, *referee.ROUTE_FIGURES, "value"):
        if facts.get(key) is not None:
            with pytest.raises(AssertionError):
                referee.judge(cert | {"stated": {}}, facts | {key: Fraction(facts[key]) + 1})
