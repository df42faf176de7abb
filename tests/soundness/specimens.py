"""Small true certificates of every kind and feature, as JSON, to start forgeries from."""

import json
from contextlib import contextmanager
from functools import cache
from unittest import mock

from msgspec import structs

import certify
from certify.builder.comparisons.standings import standings_of
from certify.builder.planning.witnesses import Planner
from certify.builder.polyhedra.certificates import build_outline
from certify.builder.presolve.working import presolve
from certify.checker.verify import Checker
from certify.format import codec
from certify.format.certificates import Figures, Span, versioned

SQUARE = [[1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1]]
# A triangle with the corner (2, 2) cut off by its last row.
TRAPEZOID = [[1, 0, 2], [0, 1, 2], [-1, -1, 2], [1, 1, 3]]
PYRAMID = [[1, 0, 1, 1], [0, 1, 1, 1], [-1, 0, 1, 1], [0, -1, 1, 1], [0, 0, -1, 0]]
# A pentagon in space: an implied equation, a declared one, a repeated and a zero row.
MESSY = [
    [1, 1, 1, 0, 2],
    [-2, -2, -2, 0, -4],
    [0, 0, 1, -2, 0],
    [-1, 0, 0, 0, 0],
    [0, -1, 0, 0, 0],
    [0, 0, -1, 0, 0],
    [2, 0, 0, 0, 3],
    [0, 3, 0, 0, 4],
    [4, 0, 0, 0, 6],
    [0, 0, 0, 0, 1],
]
ROOF = [[1, 0, 1, 1], [-1, 0, 1, 1], [0, 2, 1, 2], [0, -2, 1, 2], [0, 0, -1, 0]]
# The vertices (0, 3), (1, 1) and (3, 0), with the positive quadrant added.
STAIRS = [[-1, 0, 0], [-2, -1, -3], [-1, -2, -3], [0, -1, 0]]
# A half-strip times the line through (1, -1, 0).
TROUGH = [[-1, -1, 0, 0], [1, 1, 0, 2], [0, 0, -1, 0], [0, 0, -2, 1]]
OCTAHEDRON = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1], [0, 0, 0]]
CORNERS = [[0, 0], [2, 0], [0, 2], [2, 2]]
HEXAGON = [[x, x * x] for x in range(6)]
FAN = {  # in a plane, with a point and three rays to spare
    "points": [[0, 2, 1], [2, 0, 1], [2, 2, 1]],
    "rays": [[0, 0, 0], [2, 0, 0], [1, 1, 0], [0, 1, 0], [1, 0, 0]],
}
SLAB = {"points": [[0, 0, 0], [5, 0, 1]], "rays": [[0, 1, 0], [1, -1, 0]], "lines": [[2, 0, 0]]}


def system(rows, **more):
    return certify.polytope([row[:-1] for row in rows], [row[-1] for row in rows], **more)


def as_json(certificate):
    return json.loads(codec.encode(certificate))


def decoded(cert):
    return codec.decode(json.dumps(cert).encode())


def facts(cert):
    """The checker's typed facts of a true certificate that is given as JSON."""
    return Checker().verify(decoded(cert))


def check(cert, **options):
    """The report on a certificate that is given as JSON."""
    return certify.check(decoded(cert), **{"smt": "off", **options})


def build(problem, **options):
    """A rock in format version 1: without the far vertices, and the bound that they give."""
    built = certify.build(problem, **options)
    stated = structs.replace(built.stated, least_possible_depth=None)
    return versioned(structs.replace(built, stated=stated, far_apart=[]))


def rock(rows, kind="explicit", equations=(), **options):
    return build(system(rows, equations=equations), kind=kind, **options)


def graph(problem):
    return certify.judge(problem).certificate


def extension(q, p):
    return certify.judge(q, extension_of=p).certificate


def lp(rows, c, *, direct=False, sense="maximize", equations=()):
    return certify.solve(system(rows, equations=equations, **{sense: c}), direct=direct).certificate


def path(certificate, start=None, **goal):
    return certify.find_path(certificate, start, **goal).certificate


def hull(*points):
    return certify.polytope(points=points)


def lifted_trapezoid():
    return system([[1, 0, 2, 2], [0, 1, 2, 2], [-1, -1, 2, 2], [2, 2, 5, 6], [0, 0, -3, 0]])


def problem(rows=(), width=None, **more):
    """A problem as JSON, by rows or by `points`, `rays` and `lines`."""
    width = len((more.get("points") or [rows[0][:-1]])[0]) if width is None else width
    lists = {key: list(map(texts, more[key])) for key in more if key != "equations"}
    A, b = [texts(row[:-1]) for row in rows], texts(row[-1] for row in rows)
    return {"variables": [f"x{j + 1}" for j in range(width)], "A": A, "b": b, **more, **lists}


def texts(vector):
    return list(map(str, vector))


def written(kind, stated=(), **fields):
    return {"format": "certify", "version": 2, "kind": kind, "stated": dict(stated), **fields}


def polyhedron(given, order=None, **stated):
    count = len(given["b"]) + len(given.get("points", [])) + len(given.get("rays", []))
    every = [n for n in range(count, 0, -1) if n not in given.get("equations", [])]
    return written("polyhedron", stated, problem=given, order=every if order is None else order)


def outline(given):
    return as_json(build_outline(presolve(given, bounded=False)))


def goal(c, sense="maximize", constant=0):
    return {"sense": sense, "c": texts(c), "constant": str(constant)}


def audit(subject, start=None, end=None, objective=None, answer=None, **stated):
    fields = {"start": start and texts(start), "end": end and texts(end)}
    fields |= {"objective": objective, "answer": answer}
    subject = specimen(subject) if isinstance(subject, str) else subject
    given = {key: value for key, value in fields.items() if value is not None}
    return written("audit", stated, subject=subject, **given, version=max(2, subject["version"]))


def asked(name, *claims, **question):
    return certify.judge(decoded(specimen(name)), *claims, **question).certificate


def with_bound(rows, kind="explicit", equations=(), **options):
    return certify.build(system(rows, equations=equations), kind=kind, **options)


def pivots(source, rule, start=None, **goal):
    source = decoded(specimen(source)) if isinstance(source, str) else source
    return certify.find_path(source, start, rule=rule, **goal).certificate


def klee_minty(rule):
    return pivots(certify.example("klee-minty", 3), rule, "(0,0,0)", maximize=[4, 2, 1])


def sparse(name):
    cert = specimen(name) | {"version": 2}
    given = cert["problem"]
    terms = [[[j, x] for j, x in enumerate(row, 1) if x != "0"] for row in given["A"]]
    given["A"] = {"width": len(given["variables"]), "terms": terms}
    return cert


def ordered_hull(name):
    cert = specimen(name) | {"version": 2}
    del cert["reduction"]["hull"]
    cert["reduction"]["order"] = list(range(len(cert["problem"]["points"]), 0, -1))
    return cert


def ordered_extension(name):
    cert = specimen(name)
    return cert | {"version": 2, "bases": [], "order": sorted(set().union(*cert["bases"]))[::-1]}


def _without_trees(name):
    cert = specimen(name) | {"stated": {}}
    del cert["worst_case"]["trees"]
    return cert


def compared(a, b, **options):
    return certify.compare(a, b, **options).certificate


def image(a, *claims, **options):
    return certify.judge(a, *claims, **options).certificate


def with_standings(**generators):
    given = certify.polytope(**generators)
    return Span("certify", 3, Figures(), given, standings_of(given))


def without_facets(given, *claims, **options):
    """With symmetries, however few the pairs are."""
    with mock.patch("certify.builder.symmetry.pairs._FEW_PAIRS", 0):
        return certify.judge(given, *claims, no_facets=True, **options).certificate


@contextmanager
def orbits_first(*, nested=False):
    """Any symmetry will do, and comes before any other plan. If `nested`, at every depth."""
    with (
        mock.patch.object(Planner, "listings", lambda self, quick: self._orbits()),
        mock.patch("certify.builder.planning.survey._by_bases_if_simple", lambda *each: each[:2]),
        mock.patch("certify.builder.planning.symmetric.LEAST_ORDER", 1),
        mock.patch("certify.builder.symmetry.stages._QUICK", 0 if nested else 10**9),
    ):
        yield


def by_orbits(given, **options):
    with orbits_first(**options):
        return certify.judge(given).certificate


def with_relabellings(given):
    with (
        mock.patch("certify.builder.planning.audits._LONG_SEARCH", 0),
        mock.patch("certify.builder.planning.symmetric._LEAST_ORDER_FOR_DIAMETER", 1),
    ):
        return certify.judge(given).certificate


def _image_by_span():
    given = problem(points=[[0, 5], [1, 7], [1, 9]])
    fields = {"projection": {"offset": ["1"], "terms": [[[1, "2"]]]}}
    fields["subject"] = as_json(with_standings(points=[[1], [3]]))
    fields["inside"] = {"by": "generators", "preimages": [[[1, "1"]], [[2, "1"]], [[2, "1"]]]}
    fields["covers"] = {"by": "generators", "preimages": [[[1, "1"]], [[3, "1"]]]}
    return written("image", {"vertices": 2}, problem=given, **fields) | {"version": 3}


WEDGE = [[1, 1, 1], [-1, 0, -1], [0, -1, -1]]  # it is empty
SLANT = [[1, 1, 0, 1], [0, 0, 1, -1]]  # a map that makes a hexagon of the cube
EVERY_FIGURE = "monotone_distance + monotone_diameter + monotone_height + diameter >= 0 * value"

# A name starts with its kind, or with a feature that several kinds may have.
SPECIMENS = {
    "explicit-segment": lambda: rock([[2, 1], [-1, 3]]),
    "explicit-one-bit": lambda: rock([[1, 1], [-1, 1]]),
    "explicit-odd-entry": lambda: rock([[8, 1, 16], [-1, 1, 1], [0, -1, 1]], center=[0, 0]),
    "explicit-square": lambda: rock(SQUARE),
    "explicit-trapezoid": lambda: rock(TRAPEZOID, center=["1/3", "-1/5"], epsilon="1/4"),
    "explicit-cube": lambda: build(certify.example("cube", 3)),
    "explicit-messy": lambda: rock(MESSY, equations=[3]),
    "explicit-perturbed": lambda: rock(PYRAMID, perturb=True),
    "explicit-points": lambda: build(hull([0, 0], [3, 0], [1, 1], [0, 3], [2, 2])),
    "structural-square": lambda: rock(SQUARE, "structural"),
    "structural-messy": lambda: rock(MESSY, "structural", [3]),
    "structural-degenerate": lambda: rock(PYRAMID, "structural"),
    "structural-perturbed": lambda: rock(PYRAMID, "structural", perturb=True),
    "path-up": lambda: path(rock(SQUARE), [3, 4]),
    "path-degenerate": lambda: path(rock(PYRAMID, "structural"), [1, 2, 3, 4]),
    "path-maximize": lambda: path(rock(TRAPEZOID, center=["1/3", "-1/5"]), maximize=[2, 1]),
    "path-minimize": lambda: path(rock(MESSY, "structural", [3]), minimize=[1, 2, -1, 1]),
    "path-perturbed": lambda: path(
        rock([[*row[:3], 2 * row[3]] for row in PYRAMID], perturb=True), minimize=[0, 1, -5]
    ),
    "graph-point": lambda: graph(system([[1, 2], [-1, -2], [1, 3]])),
    "graph-corner": lambda: graph(system([[1, 1, 2], [1, 0, 1], [0, 1, 1]], equations=[1])),
    "graph-one-point": lambda: graph(hull([1, 2])),
    "graph-segment": lambda: graph(system([[2, 1], [-1, 3]])),
    "graph-pyramid": lambda: graph(system(PYRAMID)),
    "graph-messy": lambda: graph(system(MESSY, equations=[3])),
    "graph-points": lambda: graph(hull([0, 0, 1], [2, 0, 1], [0, 2, 1], [2, 2, 1], [1, 1, 1])),
    "extension-trapezoid": lambda: extension(lifted_trapezoid(), system(TRAPEZOID)),
    "extension-pyramid": lambda: extension(
        system(PYRAMID), hull([1, 1], [1, -1], [-1, 1], [-1, -1])
    ),
    "extension-point": lambda: extension(system([[1, 1], [-1, 0]]), certify.Problem([], [], [])),
    "extension-tent": lambda: extension(  # the least ε is the ball's radius, and so too large
        system([[3, 4, 24], [-6, 5, 30], [3, 2, 18], [0, -1, 0]]), system([[1, 6], [-1, 5]])
    ),
    "extension-roof": lambda: extension(system(ROOF), system(SQUARE)),
    "extension-flat": lambda: extension(
        system([[1, 0, 1, 1], [-1, 0, 2, 1], [0, 0, -1, 0], [1, -1, 0, 0]], equations=[4]),
        system([[0, 1, 1], [0, -1, 1], [2, -2, 0]], equations=[3]),
    ),
    "lp-optimal": lambda: lp(TRAPEZOID, [2, 1]),
    "lp-direct": lambda: lp(MESSY, [1, 2, -1, 1], direct=True, sense="minimize", equations=[3]),
    "lp-equation": lambda: lp([[-1, 0, 0], [0, -2, 0], [1, 2, 3]], [1, 1], equations=[3]),
    "lp-infeasible": lambda: lp([[-1, 0, 0], [0, -1, 0], [1, 1, -1]], [1, 1]),
    "lp-unbounded": lambda: lp([[-1, 0, 0], [0, -1, 0], [1, -1, 1]], [-1, -1], sense="minimize"),
    "lp-line": lambda: lp([[0, 1, 1, 1], [0, -1, -1, 1]], [0, 1, 2]),
    "lp-rank-one": lambda: lp([[0, 1, 1, 1], [0, -1, -1, 1]], [0, 2, 2]),
    "polyhedron-pyramid": lambda: polyhedron(problem(PYRAMID), diameter=2, simple=False),
    "polyhedron-messy": lambda: polyhedron(problem(MESSY, equations=[3]), vertices=5),
    "polyhedron-stairs": lambda: polyhedron(problem(STAIRS), rays=2, bounded=False, diameter=2),
    "polyhedron-cone": lambda: polyhedron(problem(PYRAMID[:4]), edges=0, rays=4, diameter=0),
    "polyhedron-trough": lambda: polyhedron(problem(TROUGH), vertices=0, lines=1, rays=1),
    "polyhedron-plane": lambda: polyhedron(problem(width=2), dimension=2, facets=0),
    "polyhedron-nothing": lambda: polyhedron(problem([[0], [1]]), dimension=0, vertices=1),
    "polyhedron-points": lambda: polyhedron(problem(points=OCTAHEDRON), facets=8, diameter=2),
    "polyhedron-rays": lambda: polyhedron(problem(**FAN), rays=2, diameter=1),
    "polyhedron-lines": lambda: polyhedron(problem(**SLAB), lines=2, facets=2),
    "polyhedron-one-point": lambda: polyhedron(problem(points=[[1, 2]] * 2), diameter=0),
    "outline-pyramid": lambda: outline(system(PYRAMID)),
    "outline-messy": lambda: outline(system(MESSY, equations=[3])),
    "outline-stairs": lambda: outline(system(STAIRS)),
    "outline-trough": lambda: outline(system(TROUGH)),
    "outline-point": lambda: outline(system([[1, 2], [-1, -2], [1, 3]])),
    "span-points": lambda: written(
        "span", {"bounded": True}, problem=problem(points=OCTAHEDRON[:4], rays=[[0, 0, 0]])
    ),
    "span-rays": lambda: written("span", {"dimension": 2}, problem=problem(**FAN)),
    "span-lines": lambda: written("span", {"bounded": False}, problem=problem(**SLAB)),
    "audit-graph": lambda: asked(
        "graph-messy", EVERY_FIGURE, start=[4, 5], end=[6, 8], maximize=[1, 2, 0, 0]
    ),
    "audit-ties": lambda: asked(
        "polyhedron-points", EVERY_FIGURE, start="(0,0,1)", maximize=[1, 1, 0]
    ),
    "audit-stairs": lambda: asked(
        "polyhedron-stairs", EVERY_FIGURE, start=[1, 2], end=[3, 4], minimize=[0, 1]
    ),
    "audit-unbounded": lambda: audit(
        "polyhedron-stairs", objective=goal([1, 0]), monotone_height=2
    ),
    "audit-trough": lambda: audit(
        "polyhedron-trough", objective=goal([1, 1, 1], "minimize", 7), value="0"
    ),
    "audit-explicit": lambda: asked(
        "explicit-messy", EVERY_FIGURE, "depth > 0", start=[4, 5], end=[6, 8], maximize=[1, 2, 0, 0]
    ),
    "audit-structural": lambda: audit(
        "structural-square", [1, 1, 0], [-1, -1, 0], distance=2, depth=3
    ),
    "audit-prism": lambda: asked("path-maximize", EVERY_FIGURE),
    "audit-structural-prism": lambda: asked("path-minimize", EVERY_FIGURE),
    "audit-extension": lambda: audit(
        "extension-roof", [1, 1, 0], objective=goal([0, 0, 1]), monotone_distance=1, depth=1
    ),
    "audit-answer": lambda: asked("outline-messy", "value > 0", maximize=[1, 2, 0, 0]),
    "audit-ray": lambda: asked("outline-stairs", "value > 0", maximize=[1, 2]),
    "audit-span": lambda: audit("span-rays", objective=goal([1, 2, 1], "minimize"), value="3"),
    "order-graph": lambda: ordered_hull("graph-points"),
    "order-one-point": lambda: ordered_hull("graph-one-point"),
    "order-explicit": lambda: ordered_hull("explicit-points"),
    "order-extension": lambda: ordered_extension("extension-pyramid"),
    "order-flat": lambda: ordered_extension("extension-flat"),
    "sparse-optimal": lambda: sparse("lp-direct"),
    "sparse-infeasible": lambda: sparse("lp-infeasible"),
    "sparse-unbounded": lambda: sparse("lp-unbounded"),
    "sparse-polyhedron": lambda: sparse("polyhedron-trough"),
    "sparse-explicit": lambda: sparse("explicit-square"),
    "bound-segment": lambda: with_bound([[2, 1], [-1, 3]]),
    "bound-trapezoid": lambda: with_bound(TRAPEZOID),
    "bound-messy": lambda: with_bound(MESSY, equations=[3]),
    "bound-perturbed": lambda: with_bound(PYRAMID, perturb=True),
    "bound-structural": lambda: with_bound(SQUARE, "structural"),
    "bound-structural-perturbed": lambda: with_bound(PYRAMID, "structural", perturb=True),
    "pivots-dantzig": lambda: klee_minty("dantzig"),
    "pivots-bland": lambda: klee_minty("bland"),
    "pivots-function": lambda: klee_minty(lambda edges: edges[-1]),
    "pivots-messy": lambda: pivots("outline-messy", "steepest-edge", maximize=[1, 2, 0, 0]),
    "pivots-stairs": lambda: pivots("outline-stairs", "dantzig", "(0,3)", minimize=[1, 3]),
    "pivots-points": lambda: pivots(hull(*HEXAGON), "bland", "(1,1)", maximize=[1, 0]),
    "pivots-polyhedron": lambda: pivots("polyhedron-stairs", "bland", "(3,0)", minimize=[3, 1]),
    "pivots-rock": lambda: pivots("explicit-messy", "greatest-improvement", maximize=[1, 2, 0, 0]),
    "pivots-structural": lambda: pivots("structural-square", "dantzig", minimize=[2, 1]),
    "objectives-hexagon": lambda: certify.judge(hull(*HEXAGON), all_objectives=True).certificate,
    "objectives-octahedron": lambda: asked("polyhedron-points", all_objectives=True),
    "objectives-messy": lambda: asked("graph-messy", all_objectives=True),
    "objectives-stairs": lambda: asked("polyhedron-stairs", all_objectives=True),
    "objectives-point": lambda: asked("graph-point", all_objectives=True),
    "objectives-rock": lambda: asked("explicit-trapezoid", all_objectives=True),
    "objectives-lower-bound": lambda: _without_trees("objectives-hexagon"),
    "comparison-equal": lambda: compared(system(PYRAMID), system(SQUARE)),
    "comparison-rows": lambda: compared(system(SQUARE), system([*SQUARE[::-1], [1, 1, 2]])),
    "comparison-smaller": lambda: compared(system(SQUARE), system(TRAPEZOID)),
    "comparison-inside": lambda: compared(system(PYRAMID), system(TRAPEZOID), inside=True),
    "comparison-neither": lambda: compared(system(ROOF), hull([0, 0], [3, 0], [0, 1])),
    "comparison-points": lambda: compared(hull(*OCTAHEDRON), hull([-1], [1], [0]), keep=[3]),
    "comparison-flat": lambda: compared(
        system(SQUARE), hull([1, -1], [1, 3]), map=[[1, 0, 0], [1, 1, 1]]
    ),
    "comparison-rays": lambda: compared(
        certify.polytope(**FAN), system([[-1, -1, -2], *STAIRS[::3]])
    ),
    "comparison-lines": lambda: compared(
        system(TROUGH), system([[-1, -1, 0], [1, 1, 2]]), keep=[2, 1]
    ),
    "comparison-larger": lambda: compared(
        system(STAIRS), certify.polytope(points=[[1]], rays=[[1]]), map=[[0, 1, -1]]
    ),
    "comparison-empty": lambda: compared(system(WEDGE), hull([1]), keep=[2]),
    "comparison-both-empty": lambda: compared(system(WEDGE), system([[1, 0], [-1, -1]])),
    "image-hexagon": lambda: image(certify.example("cube", 3), map=SLANT),
    "image-line": lambda: image(system(TROUGH), keep=[1, 3]),
    "image-flat": lambda: image(system(STAIRS), map=[[0, 1, 1], [1, 2, 2]]),
    "image-points": lambda: image(certify.polytope(**FAN), keep=[2, 1]),
    "image-span": _image_by_span,
    "audit-image": lambda: image(system(PYRAMID), keep=[1, 3], start="(1,0)", minimize=[1, 0]),
    "feasibility-empty": lambda: image(system(WEDGE)),
    "feasibility-point": lambda: image(system(STAIRS), "empty"),
    "standings-square": lambda: with_standings(points=[*CORNERS, [1, 1], [2, 0], [1, 0]]),
    "standings-rays": lambda: with_standings(**FAN),
    "standings-lines": lambda: with_standings(**SLAB),
    "standings-point": lambda: with_standings(points=[[1, 2], [1, 2]], lines=[[0, 0]]),
    "pairs-square": lambda: without_facets(hull(*CORNERS, [1, 1], [1, 0], [2, 2])),
    "pairs-octahedron": lambda: without_facets(hull(*OCTAHEDRON)),
    "pairs-hexagon": lambda: without_facets(hull(*HEXAGON)),
    "pairs-rays": lambda: without_facets(certify.polytope(**FAN)),
    "pairs-point": lambda: without_facets(certify.polytope(points=[[1, 2]], rays=[[1, 0]])),
    "pairs-audit": lambda: without_facets(
        hull(*OCTAHEDRON), start="(1,0,0)", end="(-1,0,0)", maximize=[1, 2, 3]
    ),
    "stages-cube": lambda: by_orbits(certify.example("cube", 3)),
    "stages-pyramid": lambda: by_orbits(system([*PYRAMID, [0, 0, 1, 9], [3, 0, 3, 3]])),
    "stages-scaled": lambda: by_orbits(system([[2, 0, 2], *SQUARE[1:3], [0, -3, 3]])),
    "stages-points": lambda: by_orbits(hull(*OCTAHEDRON)),
    "stages-nested": lambda: by_orbits(certify.example("cross", 3), nested=True),
    "stages-flat": lambda: by_orbits(system(MESSY, equations=[3])),
    "stages-stairs": lambda: by_orbits(system(STAIRS)),
    "stages-lines": lambda: by_orbits(system(TROUGH)),
    "stages-rays": lambda: by_orbits(certify.polytope(**FAN)),
    "relabelled-cube": lambda: with_relabellings(certify.example("cube", 3)),
    "relabelled-points": lambda: with_relabellings(hull(*OCTAHEDRON)),
    "relabelled-stairs": lambda: with_relabellings(system(STAIRS)),
}


@cache
def _text(name):
    made = SPECIMENS[name]()
    return codec.encode(decoded(made) if isinstance(made, dict) else made)


def specimen(name):
    """A fresh copy."""
    return json.loads(_text(name))
