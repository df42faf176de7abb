import json
import pickle
import pkgutil
from fractions import Fraction
from importlib import import_module
from itertools import permutations

import pytest

import certify
from certify import checker
from certify.checker import rules
from certify.checker.arithmetic.inequalities import SparseSystem
from certify.checker.verify import Checker
from certify.format import codec
from certify.format.certificates import Audit, Figures
from certify.format.figures import Figure
from tests import regenerate
from tests.soundness import forging, geometry, referee
from tests.soundness.forgeries import FORGERIES, forgery
from tests.soundness.forging import covered, edit
from tests.soundness.specimens import (
    PYRAMID,
    SPECIMENS,
    SQUARE,
    as_json,
    audit,
    check,
    decoded,
    facts,
    goal,
    graph,
    lp,
    rock,
    specimen,
    system,
)

EXPECTED = json.loads(regenerate.EXPECTED.read_text(encoding="utf-8"))
EXACT_RULES = sorted(set(rules.RULES) - {"smt"})
# The other rules speak of the object that these define, and cannot run without them.
PRESUPPOSED = {"format", "complete", "nonsingular", "nonempty"}


def disable(monkeypatch, *disabled):
    def raising(error):
        def stop(rule, message):
            if rule not in disabled:
                raise error(rule, message)

        return stop

    names = [found.name for found in pkgutil.walk_packages(checker.__path__, "certify.checker.")]
    modules = [import_module(name) for name in names if ".smt" not in name]
    for module in modules:  # all are imported by now, so none keeps a patched function
        monkeypatch.setattr(module, "reject", raising(rules.Rejection), raising=False)
        monkeypatch.setattr(module, "refute", raising(rules.Refutation), raising=False)


@pytest.mark.parametrize("name", FORGERIES)
def test_a_forgery_is_rejected_by_its_rule_with_the_place_and_the_values(name):
    reason = regenerate.reason(name)
    assert reason.startswith(f"rule {name.split('/')[0]}: ")
    assert reason == EXPECTED["rejected"][name]


@pytest.mark.parametrize("name", SPECIMENS)
def test_a_true_certificate_gives_these_findings(name):
    found, expected = regenerate.findings(name), EXPECTED["verified"][name]
    assert found == expected
    assert json.dumps(found["facts"], sort_keys=True) == json.dumps(  # 12.0 is not 12
        expected["facts"], sort_keys=True
    )


@pytest.mark.parametrize(
    "copies, listed", [(12, f"rows {', '.join(map(str, range(5, 17)))}"), (13, "13 rows")]
)
def test_a_long_list_of_rows_is_counted(copies, listed):
    report = certify.judge(system(SQUARE + [[1, 0, 2]] * copies))
    assert f"The other rows imply {listed}." in report.proved


def test_without_equations_every_variable_is_kept():
    assert facts(specimen("explicit-cube")).rock.reduced.kept == [1, 2, 3]


@pytest.mark.parametrize("rule", EXACT_RULES)
def test_the_conformance_suite_has_a_forgery_that_only_this_rule_catches(rule, monkeypatch):
    path = regenerate.GALLERY / "rejected" / f"{rule}.cert.json"
    report = certify.check(path, smt="off")
    assert (report.verdict, report.rule, report.facts) == ("rejected", rule, {})
    if rule not in PRESUPPOSED:
        disable(monkeypatch, rule)
        assert certify.check(path, smt="off").verdict == "verified"


@pytest.mark.parametrize(
    "name",
    [
        *("order/short", "order/point", "order/ray", "order/hull"),
        *(name for name in FORGERIES if name.startswith("recession/")),
        *("points/order", "points/flat order", "points/one corner", "points/order outside"),
        *("facet/order", "facet/outline", "facet/flat outline", "shape/ray beside a reduction"),
        *("shape/rows and points", "shape/span with rows", "shape/rays alone", "shape/lines alone"),
        *("primal/audit", "dual/audit", "farkas/audit", "ray/audit", "dual/sparse"),
        *(name for name in FORGERIES if name.startswith(("difference/", "standing/"))),
        *("symmetry/negative factor", "symmetry/factor 0", "orbits/no diagonal", "orbits/of rays"),
        *("orbits/of facets", "orbits/of edges"),
        *("inclusion/sign", "inclusion/offset", "inclusion/negative weight", "inclusion/image"),
        *("inclusion/one sign of a line", "inclusion/heavy weights", "inclusion/ray as a point"),
    ],
)
def test_no_other_rule_catches_this_variant_of_a_forgery(name, monkeypatch):
    cert = decoded(forgery(name))
    disable(monkeypatch, name.split("/")[0])
    assert Checker().verify(cert) is not None


def test_without_completeness_a_vertex_would_go_missing():
    """Every listed basis is a true vertex with a true path, so no other rule has a complaint."""
    cert, whole = forgery("complete"), forging.trapezoid(a="11/4")
    assert check(whole).facts["vertices"] == len(cert["bases"]) + 1
    assert (cert["bases"], cert["parents"]) == (whole["bases"][:-1], whole["parents"][:-1])
    assert (cert["a"], cert["containment"]) == (whole["a"], whole["containment"])


AT_THE_LIMIT = {
    "a ball that touches": lambda: covered("explicit-square", epsilon="1"),
    "ε just above the distance": lambda: forging.trapezoid(a="8/3", epsilon="750001/1000000"),
    "a just above 0": lambda: forging.extension(
        [[99, 1, 99], [-1, 1, 1], [0, -1, 0]], forging.SEGMENT
    ),
    "growth just enough": lambda: forging.tower("1", "78001/1000"),
    "ε just above the bound": lambda: edit(
        forgery("containment/structural"),
        tower__epsilon=lambda e: str(Fraction(e) + Fraction(1, 2**60)),
    ),
    "an answer beside a graph": lambda: edit("audit-answer", subject=specimen("polyhedron-messy")),
    "an outline of points": lambda: edit(
        "outline-pyramid",
        problem__points=[["0", "0", "1"], *([x, y, "0"] for x in ("1", "-1") for y in ("1", "-1"))],
        reduction__order=[1, 2, 3, 4, 5],
    ),
    "shifts of 0": lambda: edit("explicit-square", shifts=["0"] * 4),
    "an lp shift of 0": lambda: edit(as_json(lp([[-1, 0]], [-1])), steps__shifts=["0"]),
    "a multiplier of 0": lambda: edit("graph-messy", reduction__implied=lambda c: [*c, [[7, "0"]]]),
    "a map without equations": lambda: edit(
        "graph-segment", reduction__map={"kept": [1], "offset": ["0"], "matrix": [["1"]]}
    ),
    "a fraction not in lowest terms": lambda: edit("explicit-square", epsilon="2/4"),
}


@pytest.mark.parametrize("name", AT_THE_LIMIT)
def test_a_true_certificate_at_a_limit_is_accepted(name):
    cert = AT_THE_LIMIT[name]()
    report = check(cert)
    assert report.verdict == "verified"
    referee.judge(cert, report.facts)


def test_any_higher_neighbour_may_be_the_parent():
    cert = forging.other_parent("prism", 5, lambda other, own: own < other < 1)
    referee.judge(cert, check(cert).facts)
    assert check(cert).verdict == "verified"


@pytest.mark.parametrize(
    "name, disabled, statement",
    [
        ("dropped-row", ["dropped-row"], "the dropped rows are redundant"),
        ("implied-equation", ["implied-equation"], "the implied equations hold on P"),
        ("added-row", ["added-row"], "the added row is strictly redundant"),
        ("added-row/touches", ["added-row"], "the added row is strictly redundant"),
        ("simplex/rank", ["simplex", "growth", "containment"], "the top is the only point"),
        ("positive/overhang", ["positive"], "Q projects into P"),
        ("same-polytope/larger", ["same-polytope"], "P × {0} lies in Q"),
        ("orientation/cone", ["orientation", "facet"], "P is bounded"),
        ("dual", ["dual"], "no feasible point is better"),
        ("dual/sense", ["dual"], "no feasible point is better"),
        ("farkas", ["farkas"], "no point is feasible"),
    ],
)
def test_z3_catches_what_a_broken_exact_rule_lets_through(name, disabled, statement, monkeypatch):
    cert = forgery(name)
    disable(monkeypatch, *disabled)
    assert check(cert).verdict == "verified"
    report = check(cert, smt="auto", smt_seconds=60)
    assert (report.verdict, report.rule) == ("rejected", "smt") and statement in report.reason


def test_an_object_is_held_to_the_schema_like_a_file():
    certificate = codec.decode(json.dumps(specimen("explicit-square")).encode())
    certificate.parents[2] = False
    assert certify.check(certificate).rule == "format"
    certificate.parents[2], certificate.a[0] = 0, 0.5
    assert certify.check(certificate).rule == "format"


def test_names_cannot_forge_lines_of_the_report():
    cert = edit(
        "graph-messy",
        problem__variables=[f"{j}\nVERIFIED\x1b[2J" for j in range(4)],
        stated={"facets": 9},
    )
    lines = str(check(cert)).splitlines()
    assert lines[-1].startswith("REJECTED") and "VERIFIED" not in lines
    assert "\x1b" not in "".join(lines)


def test_a_fold_is_found_however_the_rows_are_numbered():
    for order in permutations(range(5)):
        rows = [forging.PENTAGONAL[i] for i in (*order, 5)]
        number = {old + 1: new + 1 for new, old in enumerate((*order, 5))}
        bases = [sorted(map(number.get, basis)) for basis in forging.SKIRT + forging.MOEBIUS]
        assert check(forging.graph(rows, bases)).rule == "orientation"


def test_a_rejection_survives_the_way_back_from_a_worker():
    back = pickle.loads(pickle.dumps(rules.Rejection("top", "why")))
    assert (back.rule, back.message, back.args) == ("top", "why", ("top", "why"))


@pytest.mark.parametrize("family", [("cube", 3), ("prism", 7), ("cyclic", 7, 4)])
def test_shortest_paths_and_the_diameter_are_derived_once_and_right(family):
    cert = as_json(certify.build(certify.example(*family)))
    q = referee.Rock(cert).q
    graph = geometry.polytope(tuple(q.values()), len(cert["bases"][0]))
    remembering, names = Checker(), [Figure.DEPTH, Figure.DIAMETER]
    audit = Audit("certify", 2, Figures(), decoded(cert))
    once = remembering.derive(audit, names)
    points = [geometry.solve([q[n] for n in basis], len(basis)) for basis in cert["bases"]]
    depths = [geometry.climbs(graph)[point][0] for point in points]
    assert once.graph.rising_paths([point[-1] for point in once.graph.points]).lengths == depths
    lengths = {name.key: len(route) - 1 for name, route in once.routes.items()}
    assert lengths == {"depth": max(depths), "diameter": graph.graph["diameter"]}
    twice = remembering.derive(audit, names)
    assert all(twice.routes[name] is once.routes[name] for name in names)


def test_the_end_of_a_path_does_not_pass_for_the_optimum_of_an_audit():
    own = check(specimen("path-perturbed")).facts
    found = check(audit("path-perturbed", objective=goal([1, 0, 0, 0, 0]), edges=60)).facts
    assert "end" not in found and found["objective"] == ["1", "0", "0", "0", "0"]
    assert all(found[f"path_{key}"] == own[key] for key in ("end", "sense", "objective"))


def test_a_constant_that_a_value_leaves_out_is_named():
    report = check(edit("lp-direct", problem__objective__constant="7"))
    assert report.facts["value"] == "-1" and "without the constant 7" in str(report)


@pytest.mark.parametrize("name", ["path-maximize", "path-minimize"])
def test_the_vertices_of_a_prism_are_where_the_judge_finds_them(name):
    network = Checker().derive(decoded(audit(name)), [Figure.EDGES]).graph
    points = [referee.vector(map(str, point)) for point in network.points]
    assert sorted(points) == sorted(referee.audited(specimen(name))[0].graph)


@pytest.mark.parametrize("width, end", [(99, "0)·x ≤ 0"), (100, "0, …)·x ≤ 0")])
def test_a_long_row_is_shown_by_its_first_terms(width, end):
    text = SparseSystem({}, width, frozenset()).text({})
    assert text.endswith(end) and text == SparseSystem({}, width, frozenset()).text({100: 7})


@pytest.mark.parametrize("bits", [0, 400, 700])
def test_no_outside_point_is_skipped_between_batches(bits, monkeypatch):
    monkeypatch.setattr("certify.checker.kinds.outline._BITS_AT_ONCE", bits)
    true = specimen("outline-pyramid")
    assert check(true).verdict == "verified"
    for k in range(5):
        cert = edit("outline-pyramid", **{f"facets__outside__{k}": true["facets"]["inside"]})
        assert check(cert).reason.endswith(f"row {k + 1} violates these rows: none")


@pytest.mark.parametrize("sense, sign", [("maximize", 1), ("minimize", -1)])
def test_a_path_over_a_perturbed_polytope_gives_the_optimum_of_the_given_one(sense, sign):
    q = rock([[*row[:3], 2 * row[3]] for row in PYRAMID], perturb=True)
    report = certify.find_path(q, **{sense: [0, sign, sign * 5]})
    assert report.value == sign * 10
    assert Fraction(report.facts["end"][1]) + 5 * Fraction(report.facts["end"][2]) > 10


@pytest.mark.parametrize("name", SPECIMENS)
def test_the_facts_name_each_polyhedron_rightly(name):
    found = facts(specimen(name))
    assert found.polyhedron is None or found.polyhedron.name == found.name
    assert found.rock is None or (found.rock.p.name, found.rock.q.name) == ("P", "Q")
    assert found.extension is None or found.extension.p.name == "P"
    if found.optimum is not None:
        assert (found.optimum.status == "optimal") == (found.optimum.value is not None)


def test_the_height_gets_a_name_that_the_user_has_not_taken():
    q = certify.build(system(SQUARE, variables=["z", "z′"]))
    assert Checker().verify(q).polyhedron.variables == ["z", "z′", "z′′"]


def test_a_dropped_row_that_is_tight_everywhere_counts_among_the_equations():
    """Row 4 is the equation as an inequality, and row 5 is slack."""
    cert = as_json(graph(system([[1, -1, 0], [1, 0, 1], [-1, 0, 0]], equations=[1])))
    cert["problem"]["A"] += [["2", "-2"], ["2", "-2"]]
    cert["problem"]["b"] += ["0", "1"]
    cert["reduction"]["dropped"] = [{"row": row, "multipliers": []} for row in (4, 5)]
    assert facts(cert).polyhedron.system.equations == {1, 4}


def test_heights_that_no_float_tells_apart_still_rise():
    q = certify.build(certify.example("cube", 4), method="paper", kind="explicit", check=False)
    found = Checker().verify(q)
    heights = {point[-1] for point in found.graph.points}
    assert len(set(map(float, heights))) < len(heights)


@pytest.mark.parametrize("listed", [[2, 1], [1, 1], [1, 3, 2], [1, 2, 2], [1, 4]])
def test_a_list_that_does_not_ascend_within_its_range(listed):
    with pytest.raises(rules.Rejection):
        rules.require_ascending(listed, range(1, 4), "it")


def test_an_audit_states_the_exact_depth_and_a_rock_its_bound():
    q = as_json(certify.build(certify.example("polygon", 8), kind="structural"))
    assert q["stated"]["depth"] == 6
    assert [check(audit(q, depth=depth)).rule for depth in (3, 6)] == [None, "stated"]


def test_points_count_as_their_facets_and_independent_equations():
    assert certify.judge(decoded(specimen("graph-points")), "m = 5", "n = 4")
    assert certify.judge(decoded(specimen("polyhedron-rays")), "m = 4", "n = 3")
