"""Each finding is confirmed as it is stated, and refused once it is made false."""

import re
from functools import cache

import pytest
from flint import fmpq
from msgspec.structs import replace

import certify
from certify.audit import findings as f
from certify.audit.stating import findings_of
from certify.audit.verified import Verified
from certify.checker.verify import Checker
from certify.format.figures import Figure
from certify.pipeline.answering import verify_loaded
from certify.pipeline.inputs import with_input
from certify.proved import language as coq
from certify.proved.confirm import confirm
from tests.proved.alone import decoded, needs_program
from tests.soundness.specimens import MESSY, SPECIMENS, specimen, system
from tests.support import ROOT


@cache
def stated(name):
    certificate = decoded(specimen(name))
    verified = Verified(Checker().verify(certificate))
    return findings_of(verified), verified, certificate


def is_beside_the_theorems(finding):
    match finding:
        case f.Exactly(figure=Figure.BITS) | f.PhaseRan() | f.FollowsRule() | f.OverAllObjectives():
            return True
    return False


@needs_program
@pytest.mark.parametrize("name", SPECIMENS)
def test_a_certificate_is_confirmed_whole(name):
    findings, *rest = stated(name)
    found = confirm(findings, *rest)
    assert (found.status, found.cause) == ("confirmed", None)
    assert found.findings == [each for each in findings if not is_beside_the_theorems(each)]


def changed(field, change):
    return lambda finding: replace(finding, **{field: change(getattr(finding, field))})


def more(field):
    return changed(field, lambda value: value + 1)


def fewer(field):
    return changed(field, lambda value: value - 1)


def scaled(field, factor):
    return changed(field, lambda length: replace(length, value=length.value * factor))


def moved(field):
    return changed(field, lambda point: [x + fmpq(1, 1000) for x in point])


def with_row(number):
    return changed("rows", lambda rows: replace(rows, numbers=(*rows.numbers, number)))


def swapped_rows(route):
    one, two = route.ends
    return replace(route, ends=(replace(one, rows=two.rows), replace(two, rows=one.rows)))


TINY = fmpq(1, 10**30)
FALSIFIED = [
    ("polyhedron-stairs", f.Exactly, Figure.BOUNDED, changed("value", lambda _: True)),
    ("polyhedron-pyramid", f.Exactly, Figure.BOUNDED, changed("value", lambda _: False)),
    *(
        (name, f.Exactly, figure, more("value"))
        for name, figures in {
            "polyhedron-rays": "DIMENSION FACETS VERTICES EDGES RAYS LINES D N M",
            "polyhedron-trough": "VERTICES EDGES RAYS LINES M",
            "outline-messy": "DIMENSION FACETS LINES",
            "explicit-messy": "DIMENSION FACETS VERTICES EDGES RAYS LINES D N",
            "structural-messy": "DIMENSION FACETS",
            "path-perturbed": "VALUE",
        }.items()
        for figure in (Figure[key] for key in figures.split())
    ),
    *(
        (name, f.RouteLength, figure, change("length"))
        for change in (more, fewer)
        for name, figures in {
            "audit-graph": "DISTANCE DIAMETER MONOTONE_DISTANCE MONOTONE_DIAMETER MONOTONE_HEIGHT",
            "explicit-cube": "DEPTH",
        }.items()
        for figure in (Figure[key] for key in figures.split())
    ),
    ("audit-graph", f.RouteLength, Figure.DIAMETER, swapped_rows),
    ("audit-graph", f.ListedPath, Figure.DISTANCE, changed("points", lambda p: [*p[:2], *p])),
    ("audit-graph", f.ListedPath, Figure.MONOTONE_HEIGHT, changed("points", lambda p: p[::-1])),
    ("audit-graph", f.ListedPath, Figure.MONOTONE_DISTANCE, changed("points", lambda p: p[:-1])),
    ("polyhedron-pyramid", f.Simplicity, None, more("degenerate")),
    ("polyhedron-pyramid", f.Simplicity, None, fewer("degenerate")),
    ("polyhedron-trough", f.MinimalFaces, None, more("count")),
    ("polyhedron-messy", f.Equations, None, with_row(4)),
    (
        "polyhedron-messy",
        f.Equations,
        None,
        changed("metric", lambda m: replace(m, free=m.dependent)),
    ),
    ("polyhedron-messy", f.RedundantRows, None, with_row(4)),
    ("polyhedron-points", f.RedundantGenerators, None, changed("points", lambda p: [1, *p])),
    ("audit-graph", f.OptimumOn, None, more("value")),
    ("audit-answer", f.OptimumOn, None, fewer("value")),
    ("audit-unbounded", f.ImprovingRay, None, changed("ray", lambda ray: [-x for x in ray])),
    ("explicit-perturbed", f.Perturbed, None, changed("shift", lambda shift: shift / 2)),
    ("structural-perturbed", f.Perturbed, None, changed("shift", lambda ratio: ratio * 2)),
    ("explicit-perturbed", f.Projects, None, changed("base", lambda _: "P")),
    ("explicit-messy", f.HoldsBall, None, scaled("radius", 100)),
    ("explicit-messy", f.HoldsBall, None, moved("center")),
    ("explicit-cube", f.RisingPaths, None, fewer("depth")),
    ("structural-square", f.RisingPaths, None, fewer("depth")),
    ("explicit-cube", f.SharesFewRows, None, fewer("shared")),
    ("explicit-cube", f.BaseVertices, None, more("count")),
    ("explicit-messy", f.Concentrated, None, scaled("epsilon", TINY)),
    ("structural-messy", f.Concentrated, None, scaled("epsilon", TINY)),
    ("explicit-messy", f.Farthest, None, scaled("length", 2)),
    ("explicit-messy", f.Farthest, None, scaled("length", fmpq(1, 2))),
    ("structural-messy", f.Farthest, None, scaled("length", TINY)),
    ("path-up", f.PathToTop, None, more("length")),
    ("path-up", f.PathToTop, None, moved("start")),
    ("path-maximize", f.PathInPrism, None, changed("c_y", lambda c_y: -c_y)),
    ("path-maximize", f.PathInPrism, None, fewer("length")),
    ("path-minimize", f.PathEnd, None, more("value")),
    ("path-minimize", f.PathEnd, None, moved("point")),
    ("path-maximize", f.DiameterAtMost, None, changed("bound", lambda _: 2)),
    ("extension-trapezoid", f.Tops, None, moved("point")),
    ("extension-roof", f.Tops, None, more("count")),
    ("extension-roof", f.Tops, None, fewer("count")),
    *(
        (name, f.EpsilonRange, None, scaled(field, factor))
        for name in ("extension-trapezoid", "extension-flat")
        for field in ("least", "room")
        for factor in (2, fmpq(1, 2))
        if (name, field) != ("extension-flat", "least")
    ),
    ("extension-trapezoid", f.EpsilonRange, None, changed("room", lambda _: None)),
    ("bound-messy", f.LeastPossibleDepth, None, more("bound")),
    ("bound-messy", f.LeastPossibleDepth, None, more("shared")),
    ("bound-perturbed", f.LeastPossibleDepth, None, changed("base", lambda _: "P")),
    ("bound-trapezoid", f.NoneIsShallower, None, more("depth")),
    ("bound-trapezoid", f.NoneIsShallower, None, fewer("depth")),
]


@needs_program
@pytest.mark.parametrize("name, kind, figure, falsify", FALSIFIED)
def test_a_false_finding_is_not_confirmed(name, kind, figure, falsify):
    findings, *rest = stated(name)
    true = next(x for x in findings if type(x) is kind and getattr(x, "figure", None) is figure)
    assert confirm([falsify(true)], *rest).findings == []


@needs_program
def test_an_input_is_confirmed_in_its_own_rows_or_points():
    certificate = decoded(specimen("explicit-messy"))
    corners = certify.describe(system(MESSY, equations=[3])).vertices
    doubled = system([[2 * x for x in row] for row in MESSY[::-1]], equations=[len(MESSY) - 2])
    for given in (doubled, certify.polytope(points=corners)):
        found = with_input(verify_loaded(certificate, Checker()), given, Checker())
        findings = findings_of(found.verified)
        confirmed = confirm(findings, found.verified, certificate).findings
        assert confirmed == [each for each in findings if not is_beside_the_theorems(each)]
        assert f.AboutInput("polytope", False) in confirmed

    smaller = replace(found.verified.match, given=certify.polytope(points=corners[1:]))
    fooled = replace(found.verified, match=smaller)
    assert confirm([f.AboutInput("polytope", False)], fooled, certificate).status == "disagrees"


def test_python_and_coq_have_the_same_facts():
    source = (ROOT / "proofs" / "Claims.v").read_text()
    facts = source[source.index("Inductive fact") : source.index("Arguments Generators")]
    in_coq = {
        name: sum(len(names.split()) for names in re.findall(r"\(([\w ]+):", arguments))
        for name, arguments in re.findall(r"\| (\w+)([^|\n]*)", facts)
    }
    assert in_coq == {c.__name__: len(c.__struct_fields__) for c in coq.Fact.__subclasses__()}
