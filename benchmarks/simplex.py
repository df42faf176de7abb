"""The simplex method: the worst case over all objectives, and the pivots of a rule."""

import json

from benchmarks.measure import Rows, certify, prepare, require

MONOTONE_DIAMETERS = {"todd": 5, "random 40 3": 13, "cyclic 10 5": 5}
PAST_THE_LIMIT = "random 16 5"


def all_objectives() -> Rows:
    """No peer computes this figure. The audit's time includes its check."""
    yield "case", "monotone diameter", "leaves", "audit --all-objectives", "check"
    for case in [*MONOTONE_DIAMETERS, PAST_THE_LIMIT]:
        prepare(f"example {case} -o p.ine")
        code = 0 if case in MONOTONE_DIAMETERS else 3
        run = certify("audit p.ine --all-objectives --json -o c.json", code=code)
        facts = json.loads(run.tail)["facts"]
        require(facts.get("monotone_diameter") == MONOTONE_DIAMETERS.get(case), f"{case} is wrong")
        found = (
            facts.get("monotone_diameter") or f"at least {facts['monotone_diameter_lower_bound']}"
        )
        with open("c.json") as written:
            trees = json.load(written)["worst_case"].get("trees", [])
        leaves = sum(tree.count(0) for tree in trees)
        yield case, found, f"{leaves:,}", run, certify("check c.json --smt off")


def pivots() -> Rows:
    """Dantzig's rule on Chvátal's form of the Klee–Minty cube."""
    yield "case", "pivots", "path --rule dantzig, with its check", "check"
    for d in 11, 14:
        prepare(f"example klee-minty {d} -o p.ine")
        run = certify("path p.ine --rule dantzig -o c.json")
        certify(f"audit c.json --claim path_length={2**d - 1}")
        yield f"klee-minty {d}", f"{2**d - 1:,}", run, certify("check c.json --smt off")
