"""Alter true certificates at random; whatever the checker accepts must pass the outside judge.

Run it at full size with:  python -m tests.soundness.campaign 10000
"""

import json
import sys
import time
from collections import Counter
from contextlib import suppress
from copy import deepcopy
from fractions import Fraction
from random import Random

from networkx import NetworkXException

import certify
from certify.format import codec
from tests.soundness import referee
from tests.soundness.alterations import (
    ALTERATIONS,
    COMPARING_ALTERATIONS,
    POLYHEDRON_ALTERATIONS,
    SYMMETRIC_ALTERATIONS,
    VERSION_3_ALTERATIONS,
    false_figure,
)
from tests.soundness.specimens import SPECIMENS, audit, goal, polyhedron, problem, specimen

POLYTOPE_KINDS = ("explicit", "structural", "path", "graph", "extension")
POLYHEDRON_KINDS = ("polyhedron", "outline", "span", "audit")
FEATURES = ("order", "sparse", "bound", "objectives")  # which several kinds may have
COMPARING = ("comparison", "image", "feasibility", "standings")
SYMMETRIC = ("pairs", "stages", "relabelled")
KINDS = (*POLYTOPE_KINDS, "lp", *POLYHEDRON_KINDS, "pivots", *FEATURES, *COMPARING, *SYMMETRIC)
KINDS += ("random",)
INAPPLICABLE = (LookupError, TypeError, ValueError, ArithmeticError, AttributeError)


def true_figures(cert):
    true = referee.audit_figures(cert)
    true.pop("status", None)
    return {key: str(value) if key == "value" else value for key, value in true.items()}


def as_if_worst(cert):
    """The monotone diameter for the certificate's own objective, stated as that for all."""
    true = true_figures(audit(cert["subject"], objective=goal(cert["worst_case"]["objective"])))
    return {"monotone_diameter": true["monotone_diameter"]}


def random_problem(rng):
    """A small polyhedron with ties everywhere: often flat, unbounded or with lines."""
    width = rng.choice([0, 1, 2, 2, 3, 3, 3])

    def vectors(*counts):
        entries = (-1, -1, 0, 0, 1, 1, 2, Fraction(1, 2))
        return [rng.choices(entries, k=width) for _ in range(rng.choice(counts))]

    if rng.random() < 0.5:
        points, rays, lines = vectors(1, 2, 3, 4, 5), vectors(0, 0, 1, 2, 3), vectors(0, 0, 0, 1)
        return problem(points=points, rays=rays, lines=lines)
    (inside,), rows = vectors(1), vectors(*range(9))
    rows += [[-x for x in row] for row in rows if rng.random() < 0.1]
    room = rng.choices([0, 1, 1, 2], k=len(rows))
    equations = [n for n, slack in enumerate(room, 1) if not slack and rng.random() < 0.3]
    rows = [[*r, referee.g.dot(r, inside) + x] for r, x in zip(rows, room, strict=True)]
    return problem(rows, width, equations=equations)


def invented(rng):
    """An audit of a random polyhedron that states all its figures, of which one may be false."""
    given = random_problem(rng)
    subject, shape = polyhedron(given), referee.users_polyhedron(given)
    rng.shuffle(subject["order"])
    ends = [] if shape.lines else rng.choices(list(map(list, shape.graph)), k=2)
    c = rng.choices([-1, 0, 1, 2], k=len(given["variables"]))
    cert = audit(subject, *ends, objective=goal(c, rng.choice(["maximize", "minimize"])))
    cert["stated"] = true_figures(cert)
    if rng.random() < 0.3:
        false_figure(rng, cert)
    return cert


def altered(kind, seed):
    """Up to three alterations, and mostly the cover-up of a careful forger."""
    rng = Random(f"{kind} {seed}")
    if kind == "random":
        return invented(rng)
    original = specimen(rng.choice([name for name in SPECIMENS if name.startswith(kind)]))
    while True:
        cert = deepcopy(original)
        try:
            if careful := rng.random() < 0.7:
                cert["stated"] = {}
                cert.get("subject", cert)["stated"] = {}
            start, ways = json.dumps(cert), ALTERATIONS
            if cert["version"] >= 2:
                ways = ways + POLYHEDRON_ALTERATIONS
            if kind in COMPARING:
                ways = ways + COMPARING_ALTERATIONS
            elif kind in SYMMETRIC:
                ways = ways + SYMMETRIC_ALTERATIONS
            elif cert["version"] >= 3:
                ways = ways + VERSION_3_ALTERATIONS
            for _ in range(rng.choice([1, 1, 1, 2, 3])):
                rng.choice(ways)(rng, cert)
            if json.dumps(cert) == start:
                continue
        except INAPPLICABLE:
            continue
        with suppress(*INAPPLICABLE):
            if careful and cert.get("rock", cert)["kind"] == "explicit" and not cert["stated"]:
                referee.restate(cert.get("rock", cert))
        with suppress(AssertionError, NetworkXException, *INAPPLICABLE):  # it may be ill-formed
            if careful and "worst_case" in cert and not cert["stated"]:
                cert["stated"] = as_if_worst(cert)
            elif careful and cert["kind"] == "audit" and not cert["stated"]:
                true = true_figures(cert)  # an audit measures only what it states
                cert["stated"] = dict(rng.sample(sorted(true.items()), 3))
        return cert


def trial(kind, seed, smt):
    """What became of one altered certificate. An exception here is a fault of the checker."""
    cert = altered(kind, seed)
    try:
        report = certify.check(codec.decode(json.dumps(cert).encode()), smt=smt)
    except certify.InputError:
        return "format"
    assert report.rule != "smt" and "worker" not in (report.reason or ""), (
        kind,
        seed,
        report.reason,
    )
    if kind == "random":  # here the judge knows of every rejection, too, whether it is right
        assert bool(report) == (cert["stated"] == true_figures(cert)), (seed, report.reason)
    if report:
        try:
            referee.judge(cert, report.facts)
        except Exception as error:
            raise AssertionError(f"{kind} {seed}: accepted, and false") from error
    return report.rule or report.verdict


def main(count, smt="off"):
    for kind in KINDS:
        outcomes, slowest = Counter(), 0
        for seed in range(int(count)):
            start = time.perf_counter()
            outcomes[trial(kind, seed, smt)] += 1
            slowest = max(slowest, time.perf_counter() - start)
        print(f"{kind}, slowest {slowest:.2f} s: {dict(outcomes.most_common())}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
