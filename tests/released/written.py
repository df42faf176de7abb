"""Certificates as a release writes them:

    python -m tests.released.written > tests/released/VERSION.jsonl.gz

Run it once, on a release. Each line of the file has a command, the text of the certificate that it
wrote, and the figures that `check` gave for that. test_written.py checks them all again.
"""

import gzip
import json
import sys
from itertools import product
from pathlib import Path

from tests.released.commands import run, workspace

EXAMPLES = """
example polygon 6 -o hexagon.ine
example simplex 2 -o triangle.ine
example cube 3 -o cube.ine
example cube 24 -o cube-24.ine
example cross 3 -o octahedron.ine
example cross 9 -o cross-9.ine
example permutahedron 3 -o permutahedron.ine
example klee-minty 3 -o klee-minty.ine
example cut 7 -o cut-7.ext
"""
# Each line ends in the name of its certificate, which later lines may read.
LINES = """
build cube.ine -o explicit.json
build hexagon.ine --effort 2 --seed 3 --no-check -o unchecked.json
build cube.ine --center 1/2,0,0 --epsilon 1/10 -o centered.json
build triangle.ine -o no-added-row.json
build triangle.ine --method paper -o paper.json
build octahedron.ine --perturb -o perturbed.json
build points.ext -o points.json
build permutahedron.ine -o equation.json
build flat.ine -o implied-equation.json
build cube-reordered.ine -o dropped-row.json
build cube-rounded.ine --rationalize -o rationalized.json
build cube.ine --kind structural -o structural.json
build octahedron.ine --kind structural -o structural-degenerate.json
build octahedron.ine --kind structural --perturb -o structural-perturbed.json
build permutahedron.ine --kind structural -o structural-equation.json
build points.ext --kind structural -o structural-points.json
build axes.ext --kind structural -o structural-order.json
path explicit.json --from 4,5,6 -o up.json
path structural-degenerate.json -o up-structural.json
path explicit.json --maximize 1,2,3 -o prism.json
path perturbed.json --minimize 1,2,4 -o prism-perturbed.json
path structural-equation.json --minimize 1,2,4 -o prism-structural.json
solve pentagon.lp --direct -o direct.json
solve equation.lp --direct -o direct-equation.json
solve infeasible.lp --direct -o direct-infeasible.json
solve unbounded.lp --direct -o direct-unbounded.json
solve wide.lp --direct -o sparse.json
solve klee-minty.ine -o reduction.json
solve equation.lp --rule bland -o reduction-equation.json
solve infeasible.lp -o reduction-infeasible.json
solve unbounded.lp -o reduction-unbounded.json
solve rounded.lp --rationalize --method paper -o reduction-paper.json
audit cube.ine -o graph.json
audit octahedron.ine --claim simple -o graph-degenerate.json
audit flat.ine -o graph-flat.json
audit points.ext -o graph-points.json
audit cross-9.ine -o polyhedron-bounded.json
audit axes.ext -o polyhedron-points.json
audit stairs-polyhedron.ine -o polyhedron-unbounded.json
audit trough-polyhedron.ine -o polyhedron-lines.json
audit rays.ext -o polyhedron-rays.json
audit cube-24.ine --claim 'n = 48' -o outline.json
audit chimney.lp --claim 'not bounded' -o outline-unbounded.json
audit cut-7.ext --claim 'd = 21' -o span.json
audit pentagon.lp --claim 'value = 11' -o value.json
audit pentagon.lp --from 4,5 --to '(3,2)' -o ends.json
audit klee-minty.ine --from '(0,0,0)' --maximize 4,2,1 -o objective.json
audit rays.ext --minimize 1,2 -o objective-rays.json
audit stairs-polyhedron.ine --maximize 1,0 -o objective-unbounded.json
audit chimney.lp --claim 'value = 0' --claim 'd > 0' -o answer.json
audit chimney-up.lp --claim 'value = 0' --claim 'd > 0' -o answer-ray.json
audit explicit.json --claim 'diameter = 4' -o rock-diameter.json
audit explicit.json --from 4,5,6 --claim 'depth = 4' -o rock-depth.json
audit explicit.json --from 4,5,6 --to 1,2,3 --maximize 1,2,3 -o rock-ends.json
audit structural.json --from 4,5,6 --claim 'depth = 4' --claim 'diameter = 4' -o listed.json
audit structural.json --from 4,5,6 --to 1,2,3 -o structural-ends.json
audit up.json --claim 'diameter = 4' -o up-diameter.json
audit prism.json --claim 'diameter = 5' -o prism-diameter.json
audit prism.json --claim 'monotone_distance <= 9' -o prism-monotone.json
audit prism-structural.json --maximize 1,0,0 -o prism-objective.json
audit tent.ine --extension-of segment.ine -o extension.json
audit pyramid.ine --extension-of points.ext -o extension-points.json
audit cross-pyramid.ine --extension-of cross-9.ine -o extension-order.json
audit tent.ine --extension-of segment.ine --from '(-1,0)' --to '(0,1)' -o extension-ends.json
"""


def write_large_inputs():
    """Inputs past the sizes at which the commands turn to another witness."""
    # The points of a cross-polytope, which is too far from simple for a hull by bases.
    rows = ["V-representation", "begin", "16 9 integer"]
    for axis in range(8):
        for sign in (1, -1):
            point = [0] * 8
            point[axis] = sign
            rows.append("1 " + " ".join(map(str, point)))
    Path("axes.ext").write_text("\n".join([*rows, "end"]))

    # A pyramid over cross-9.ine, with too many bases at its top to list them.
    rows = ["begin", "513 11 integer"]
    for signs in product(("1", "-1"), repeat=9):
        rows.append("1 " + " ".join(signs) + " -1")
    floor = "0 " * 10 + "1"
    Path("cross-pyramid.ine").write_text("\n".join([*rows, floor, "end"]))

    # A program with so many zeros that its rows are written by their terms.
    total = sum_of_variables(450)
    Path("wide.lp").write_text(f"Maximize\n x1\nSubject To\n {total} <= 1\nEnd\n")

    # A cube that is open along x1, with too many vertices to list.
    total = sum_of_variables(24)
    caps = "".join(f" x{j} <= 1\n" for j in range(2, 25))
    Path("chimney.lp").write_text(f"Minimize\n {total}\nSubject To\n{caps}End\n")
    Path("chimney-up.lp").write_text(f"Maximize\n {total}\nSubject To\n{caps}End\n")


def sum_of_variables(count):
    return " + ".join(f"x{j}" for j in range(1, count + 1))


def figures(path):
    """The verdict and the kind that `check` gives, and the facts that are no list or object."""
    _, printed = run(f"check {path} --smt off --json")
    report = json.loads(printed)
    found = {"verdict": report["verdict"], "kind": report["kind"]}
    for key, value in report["facts"].items():
        if not isinstance(value, list | dict):
            found[key] = value
    return found


def entries():
    with workspace():
        write_large_inputs()
        for line in EXAMPLES.strip().splitlines():
            run(line)
        for line in LINES.strip().splitlines():
            run(line)
            path = Path(line.split()[-1])
            text = path.read_text(encoding="utf-8")
            yield {"command": line, "certificate": text, "figures": figures(path)}


if __name__ == "__main__":
    lines = [json.dumps(entry) + "\n" for entry in entries()]
    sys.stdout.buffer.write(gzip.compress("".join(lines).encode(), mtime=0))
