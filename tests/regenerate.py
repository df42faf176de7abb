"""Write the files that the tests compare the code with:  python -m tests.regenerate

Read the diff before committing it. Certificates that exist, and the schemas of earlier versions,
are left as they are, because every later release must still honour them.
"""

import json
import re
from functools import partial
from hashlib import sha256

from msgspec.structs import replace

import certify
from certify.audit.stating import findings_of
from certify.audit.verified import Verified
from certify.checker.smt.statements import statements
from certify.format import codec
from certify.format.certificates import Figures, Polyhedron, Span
from certify.format.figures import SIZES_OF_P, Figure
from certify.format.problem import SparseRows
from certify.report.compose import worded
from certify.report.exports import problem_to_ine
from certify.report.pictures.rules import rules_behind
from certify.report.sentences import sentences
from tests.soundness.forgeries import FORGERIES, forgery
from tests.soundness.specimens import (
    CORNERS,
    HEXAGON,
    SLANT,
    SPECIMENS,
    STAIRS,
    TROUGH,
    WEDGE,
    by_orbits,
    check,
    decoded,
    facts,
    hull,
    specimen,
    system,
    with_relabellings,
    with_standings,
    without_facets,
)
from tests.support import ROOT

GALLERY = ROOT / "certificates"
SCHEMAS = {
    version: ROOT / "schemas" / f"certificate-{version}.schema.json" for version in (1, 2, 3)
}
MANUAL = ROOT / "docs" / "commands.md"
EXPECTED = ROOT / "tests" / "checker" / "expected.json"


def reason(name):
    try:
        return check(forgery(name)).reason
    except codec.FormatError as error:
        return f"rule format: {error}"


def findings(name):
    report, found = check(specimen(name)), facts(specimen(name))
    scripts = {
        statement.title: sha256(statement.script().encode()).hexdigest()[:12]
        for statement in statements(found)
    }
    verified = Verified(found)
    listed = found.extension or (found.rock and found.rock.listing)
    chains = (found.program.phases or []) if found.program else [found.path]
    about = report.facts.pop("about")
    return {
        "facts": report.facts,
        "about": "; ".join(f"{figure}: {whose}" for figure, whose in about.items()),
        "original": {f.key: verified.figures[f] for f in SIZES_OF_P if f in verified.figures},
        "proved": [
            f"[{' '.join(rules_behind(finding, found))}] {line}"
            for finding, line in sentences(worded(findings_of(verified)))
        ],
        "smt": scripts,
        "ine": found.comparison is None
        and "; ".join(certify.export(report.certificate, "ine").splitlines()),
        "depths": listed and " ".join(map(str, listed.paths.lengths)),
        "parents": listed and " ".join(map(str, listed.paths.parents)),
        "chains": [len(chain.stops) for chain in chains if chain is not None],
    }


def gallery():
    """Each entry's input, and a function from that to its certificate."""
    example, build, judge = certify.example, certify.build, certify.judge
    find_path = certify.find_path
    octahedron = certify.polytope(
        [[x, y, z] for x in (1, -1) for y in (1, -1) for z in (1, -1)], [1] * 8
    )

    cross = hull(*([sign * (i == j) for j in range(5)] for i in range(5) for sign in (1, -1)))
    fan = decoded(specimen("span-rays")).problem

    def as_polyhedron(problem):
        order = list(range(1, len(problem.points or problem.b) + 1))
        return judge(
            Polyhedron("certify", 2, Figures(), problem, order), "diameter > 0"
        ).certificate

    def with_sparse_rows(problem):
        rows = SparseRows(len(problem.variables), problem.terms())
        answer = certify.solve(problem, direct=True).certificate
        return replace(answer, version=2, problem=replace(problem, A=rows))

    def by_order(_):
        return decoded(specimen("order-graph"))

    def someone_elses(problem):
        rock = GALLERY / "polygon-7-rock.ine"
        rock.write_text(certify.export(build(problem), "ine"))
        return certify.judge(rock, extension_of=problem).certificate

    def formulated(name, problem):
        return certify.compare(GALLERY / f"{name}.lp", problem).certificate

    return {
        "polygon-21": (example("polygon", 21), build),
        "cube-3": (example("cube", 3), build),
        "simplex-4": (example("simplex", 4), build),
        "cyclic-8-4": (example("cyclic", 8, 4), build),
        "permutahedron-4": (example("permutahedron", 4), build),
        "random-12-3": (example("random", 12, 3), build),
        "octahedron-perturbed": (octahedron, lambda p: build(p, perturb=True)),
        "octahedron-graph": (octahedron, lambda p: certify.judge(p).certificate),
        "cube-12-structural": (example("cube", 12), lambda p: build(p, kind="structural")),
        "klee-minty-4-path": (
            example("klee-minty", 4),
            lambda p: find_path(build(p), maximize=[8, 4, 2, 1]).certificate,
        ),
        "klee-minty-3-lp": (example("klee-minty", 3), lambda p: certify.solve(p).certificate),
        "polygon-7-extension": (example("polygon", 7), someone_elses),
        "cross-5-points": (cross, as_polyhedron),
        "stairs-polyhedron": (system(STAIRS), as_polyhedron),
        "trough-polyhedron": (system(TROUGH), as_polyhedron),
        "cube-30-outline": (example("cube", 30), lambda p: judge(p, "n = 60").certificate),
        "fan-span": (fan, lambda p: Span("certify", 2, Figures(dimension=2, bounded=False), p)),
        "klee-minty-4-audit": (
            example("klee-minty", 4),
            lambda p: judge(p, start="(0,0,0,0)", maximize=[8, 4, 2, 1]).certificate,
        ),
        "klee-minty-3-sparse": (example("klee-minty", 3), with_sparse_rows),
        "square-order": (hull([0, 0, 1], [2, 0, 1], [0, 2, 1], [2, 2, 1], [1, 1, 1]), by_order),
        "cyclic-8-4-shallowest": (example("cyclic", 8, 4), build),
        "klee-minty-4-dantzig": (
            example("klee-minty", 4),
            lambda p: find_path(p, "(0,0,0,0)", rule="dantzig", maximize=[8, 4, 2, 1]).certificate,
        ),
        "hexagon-objectives": (hull(*HEXAGON), lambda p: judge(p, all_objectives=True).certificate),
        "assignment-comparison": (example("permutahedron", 4), partial(formulated, "assignment")),
        "assignment-slip-comparison": (
            example("permutahedron", 4),
            partial(formulated, "assignment-slip"),
        ),
        "cube-3-image": (example("cube", 3), lambda p: judge(p, map=SLANT).certificate),
        "tour-5-pairs": (example("tour", 5), without_facets),
        "cut-5-stages": (example("cut", 5), by_orbits),
        "cube-4-relabelled": (example("cube", 4), with_relabellings),
        "wedge-empty": (system(WEDGE), lambda p: judge(p).certificate),
        "square-standings": (hull(*CORNERS, [1, 1]), lambda p: with_standings(points=p.points)),
    }


def table_of_figures():
    """As docs/commands.md has it."""
    rows = [f"| `{figure.key}` | {figure.meaning} |\n" for figure in Figure]
    return "| name | meaning |\n| --- | --- |\n" + "".join(rows)


def write_manual():
    manual = MANUAL.read_text(encoding="utf-8")
    table = re.compile(r"\| name \| meaning \|\n(\|.*\n)+")
    MANUAL.write_text(table.sub(lambda _: table_of_figures(), manual, count=1), encoding="utf-8")


def write_json(path, content):
    path.write_text(json.dumps(content, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def main():
    write_manual()
    write_json(SCHEMAS[codec.VERSION], codec.schema())
    rejected = {name: reason(name) for name in FORGERIES}
    write_json(EXPECTED, {"verified": {n: findings(n) for n in SPECIMENS}, "rejected": rejected})
    for name, (problem, make) in gallery().items():
        if not (GALLERY / f"{name}.cert.json").exists():
            (GALLERY / f"{name}.ine").write_text(problem_to_ine(problem, title=name))
            certify.save(make(problem), GALLERY / f"{name}.cert.json")
    for name in FORGERIES:
        if "/" not in name and not (path := GALLERY / "rejected" / f"{name}.cert.json").exists():
            lines = (f'"{k}": {json.dumps(v, separators=",:")}' for k, v in forgery(name).items())
            path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
