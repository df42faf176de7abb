"""What programs can see of certify:  python -m tests.released.surface > tests/released/VERSION.json

Run it once, on a release. test_surface.py holds every later state of the code to each such file.
Where a value is free to change, the file has the name of its type in its place.
"""

import inspect
import json
from pathlib import Path

import certify
from certify.cli import main
from tests.released.commands import GALLERY, run, workspace

ATTRIBUTES = {
    "Problem": "variables A b equations points rays lines objective row_names name",
    "Certificate": "format version kind stated",
    "Report": """verdict kind facts proved smt claims rule reason warnings proved_checker
        certificate value solution duals to_json""",
    "Description": "variables vertices rays lines inequalities equations",
    "Edge": "row rate direction",
    "RejectedError": "report",
    "a claim's judgement": "claim truth sides comparison explanation",
}

# Sentences may change.
SENTENCES = {
    "proved",
    "reason",
    "explanation",
    "comparison",
    "sides",
    "statement",
    "warnings",
    "covered",
    "not_covered",
}
# So may what the builder is free to choose. A ray or a contradiction may have any scale.
CHOSEN = {"pivots", "ray", "contradiction"}

CHECKS = """
check polygon-21.cert.json --input polygon-21.ine --smt require --smt-seconds 60 --json
check permutahedron-4.cert.json --smt off --jobs 2 --json
check octahedron-perturbed.cert.json --smt off --json
check octahedron-graph.cert.json --smt off --json
check cube-12-structural.cert.json --smt off --json
check klee-minty-4-path.cert.json --smt off --json
check klee-minty-3-lp.cert.json --smt off --json
check klee-minty-3-sparse.cert.json --smt off --json
check polygon-7-extension.cert.json --smt off --json
check square-order.cert.json --input square-order.ine --smt off --json
check cross-5-points.cert.json --smt off --json
check stairs-polyhedron.cert.json --smt off --json
check trough-polyhedron.cert.json --smt off --json
check cube-30-outline.cert.json --smt off --json
check fan-span.cert.json --smt off --json
check cube-3.cert.json --input simplex-4.ine --format ine --json
check cube-3.cert.json --input cube-reordered.ine --smt off --json
check cube-3.cert.json --input cube-rounded.ine --smt off --json
check cube-3.cert.json --input cube-rounded.ine --rationalize --smt off --json
check klee-minty-3-lp.cert.json --input klee-minty-reordered.lp --smt off --json
check rejected/slack.cert.json --json
check rejected/vertex.cert.json --json
check cube-3.ine --json
check cube-3.cert.json cube-3.ine rejected/slack.cert.json --smt off
check cube-3.cert.json --smt require --smt-seconds 0 --json
check cube-3.cert.json --smt off --time-limit 60 --json
check cube-3.cert.json --smt off --time-limit 0.001 --json
check cube-3.cert.json --smt off --proved --json
"""
AUDITS_OF_POLYHEDRA = """
audit cube-3.ine --claim 'n = 6' -o out.json --json
audit cube-3.ine --claim 'diameter < 3' --claim simple --json
audit cube-3.ine --claim 'depth < 3' --json
audit cube-3.ine --claim simple --proved --json
audit cube-3.ine --claim simple --time-limit 0.001 --json
audit cube-3.ine --from 1,4 --json
audit cube-reordered.ine --claim 'm = 7' --claim 'bits = 1' --claim bounded --json
audit cube-rounded.ine --rationalize --claim 'bits = 1' --json
audit points.ext --claim 'm = 3' --json
audit rays.ext --claim 'rays = 2' --claim 'not bounded' --json
audit pentagon.csv --format Ab --claim 'edges = 5' --json
audit pentagon.lp --from 4,5 --to '(3,2)' --claim 'distance = 2' -o out.json --json
audit pentagon.lp --claim 'value = 11' --json
audit klee-minty-3-lp.ine --json
audit klee-minty-3-lp.ine --claim 'monotone_height = 2^d - 1' --json
audit stairs-polyhedron.ine -o out.json --json
audit stairs-polyhedron.ine --from '(0,3)' --minimize 0,1 --json
audit stairs-polyhedron.ine --maximize 1,0 --claim 'monotone_height = 2' --claim 'value > 0' --json
audit trough-polyhedron.ine --claim 'lines = 1' --claim 'diameter = 0' --json
audit cube-30-outline.cert.json --claim 'n = 2*d' --json
audit fan-span.cert.json --minimize 1,2,1 --claim 'value = 3' --json
audit infeasible.lp --claim 'value = 0' --json
audit empty.ine --json
"""
AUDITS_WITH_TIED_PATHS = """
audit pentagon.lp --from '(0,0)' --maximize 3,1 --json
check klee-minty-4-audit.cert.json --smt off --json
"""
AUDITS_OF_EXTENSIONS = """
audit polygon-7-rock.ine --extension-of polygon-7-extension.ine --json
audit polygon-7-rock.ine --extension-of polygon-21.ine --json
audit tent.ine --extension-of segment.ine --claim 'depth = 1' -o out.json --json
audit tent.ine --extension-of segment.ine --from '(-1,0)' --to '(0,1)' --json
"""
# No -o here: which kind and version best hold the figures of such an audit is left open.
AUDITS_OF_ROCKS = """
audit cube-3.cert.json --claim 'depth = 4' --claim 'diameter = 4' --json
audit cube-3.cert.json --from 4,5,6 --to 1,2,3 --json
audit cube-12-structural.cert.json --claim 'depth <= 13' --json
audit cube-12-structural.cert.json --claim 'vertices > 9' --claim 'depth > 1' --json
audit polygon-21.cert.json --extension-of polygon-21.ine --json
audit klee-minty-4-path.cert.json --claim 'value = 625' --claim 'monotone_distance <= 9' --json
audit klee-minty-4-path.cert.json --minimize 1,1,1,1 --claim 'value = 0' --json
"""
PATHS = """
path cube-3.cert.json --from 4,5,6 --json
path cube-3.cert.json --from '(1,-1,1)' --json
path cube-3.cert.json --from 4,5,6 --minimize -1,-2,-3 -o out.json --json
path cube-3.cert.json --maximize 1,2,3 --json
path cube-3.cert.json --from 1,4 --json
"""
# Each optimum here is the only one, and so are its duals.
PROGRAMS = """
solve klee-minty-3-lp.ine --rule bland --seed 1 --method compact --json
solve klee-minty-3-lp.ine --direct -o out.json --json
solve pentagon.lp --direct --json
solve equation.lp --direct --json
solve rounded.lp --direct --rationalize --json
solve infeasible.lp --direct --json
solve infeasible.lp --json
"""
UNBOUNDED_PROGRAMS = """
solve unbounded.lp --json
solve unbounded.lp --direct --json
"""
BUILDS = """
build cube-3.ine --kind structural --center 1/2,0,0 --epsilon 1/10 --perturb --no-check
build cube-3.ine --effort 2 --seed 3 -o out.json.gz
build cube-rounded.ine --rationalize -o out.json
build points.ext -o out.json
build octahedron-graph.ine
build unbounded.lp
build rays.ext
example random 9 3 12 --seed 2 -o out.ine
example klee-walkup -o out.ine
example todd -o out.ine
example spindle -o out.ine
"""
EXPORTS = """
export cube-3.cert.json --to ine
export cube-3.cert.json --to smt2
export cube-3.cert.json --to graphml -o out.xml
export stairs-polyhedron.cert.json --to ext -o exported.txt
export pentagon.csv --format Ab --to ext -o exported.txt
export cube-rounded.ine --rationalize --to ext -o exported.txt
export cube-reordered.ine --to facets -o exported.txt
export rays.ext --to facets -o exported.txt
export trough-polyhedron.ine --to ext
export rejected/slack.cert.json --to ext
"""
# Each group of lines, with the further keys whose values are a matter of choice there.
GROUPS = [
    (CHECKS, set()),
    (AUDITS_OF_POLYHEDRA, set()),
    (AUDITS_WITH_TIED_PATHS, {"paths"}),
    (AUDITS_OF_EXTENSIONS, set()),
    (AUDITS_OF_ROCKS, {"kind", "paths"}),
    (PATHS, {"path_length", "c_y"}),
    (PROGRAMS, set()),
    (UNBOUNDED_PROGRAMS, {"solution"}),
    (BUILDS, set()),
    (EXPORTS, set()),
]


def outcome(line):
    """The exit code, the JSON, a written certificate's format version, and an export's numbers."""
    with workspace():
        code, printed = run(line)
        found = {"code": code}
        if "--json" in line:
            found["json"] = json.loads(printed)
        for path in Path().glob("out.json*"):
            found["version"] = certify.load(path).version
        if Path("exported.txt").exists():
            found["exported"] = numbers(certify.read("exported.txt"))
        return found


def numbers(problem):
    """A problem's rows, points and rays, in an order that does not depend on the file's."""
    rows = [[*normal, bound] for normal, bound in zip(problem.A, problem.b, strict=True)]
    found = {}
    for name, vectors in ("rows", rows), ("points", problem.points), ("rays", problem.rays):
        found[name] = sorted(" ".join(map(str, vector)) for vector in vectors)
    return found


def pinned(value, free):
    """The value, with only the types of whatever stands under the keys `free`."""
    if isinstance(value, list):
        return [pinned(item, free) for item in value]
    if not isinstance(value, dict):
        return value
    found = {}
    for key, item in value.items():
        if key == "about":  # its keys are those of the figures, but its values are no figures
            found[key] = item
        elif key in free:
            found[key] = types(item)
        else:
            found[key] = pinned(item, free)
    return found


def types(value):
    if isinstance(value, dict):
        return {key: types(item) for key, item in value.items()}
    return type(value).__name__


def parameters(function):
    found = inspect.signature(function).parameters.values()
    return {
        p.name: [k if p.kind != p.KEYWORD_ONLY else None, repr(p.default)]
        for k, p in enumerate(found)
    }


def attributes():
    """Whether an object of each type has each of its documented attributes."""
    edges = []

    def first_edge(improving):
        edges.extend(improving)
        return improving[0]

    problem = certify.example("klee-minty", 2)
    report = certify.solve(problem, rule=first_edge)
    samples = {
        "Problem": problem,
        "Certificate": report.certificate,
        "Report": report,
        "Description": certify.describe(problem),
        "Edge": edges[0],
        "RejectedError": rejection(),
        "a claim's judgement": certify.judge(problem, "simple").claims[0],
    }
    found = {}
    for name, sample in samples.items():
        found[name] = {key: hasattr(sample, key) for key in ATTRIBUTES[name].split()}
    return found


def rejection():
    try:
        certify.describe(GALLERY / "rejected" / "slack.cert.json")
    except certify.RejectedError as error:
        return error
    raise AssertionError("a forgery was accepted")


def names():
    things = {name: getattr(certify, name) for name in certify.__all__}
    return {
        "functions": {n: parameters(f) for n, f in things.items() if inspect.isfunction(f)},
        "classes": {
            name: {base.__name__: True for base in thing.__mro__ if base.__name__ in things}
            for name, thing in things.items()
            if inspect.isclass(thing)
        },
        "attributes": attributes(),
        "options": {
            name: {
                flag: dict.fromkeys(getattr(option.type, "choices", ()), True)
                for option in command.params
                for flag in option.opts
                if flag.startswith("-")
            }
            for name, command in main.cli.commands.items()
        },
    }


def record():
    lines = {}
    for group, chosen_here in GROUPS:
        for line in group.strip().splitlines():
            lines[line] = pinned(outcome(line), SENTENCES | CHOSEN | chosen_here)
    return {"names": names(), "lines": lines}


if __name__ == "__main__":
    print(json.dumps(record()))
