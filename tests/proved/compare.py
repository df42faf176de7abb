"""Put the altered certificates of the soundness campaign to both checkers, each on its own.

Run it at full size with:  python -m tests.proved.compare 1000
It counts the outcomes, and lists the seed of every case that is unexplained.

What the rules accept, the program must prove. Where only the rules reject, a witness was faulty
and what was claimed is true all the same: a fresh audit must then find it so.
"""

import sys
from collections import defaultdict

from flint import fmpq

import certify
from certify.checker.rules import Rejection
from certify.checker.verify import Checker
from certify.format.errors import InputError, LimitError
from certify.format.problem import Problem
from certify.proved import language as coq
from tests.proved.alone import decoded
from tests.proved.bypass import NO_CLAIM, answer_on, questions_without_rules
from tests.soundness.campaign import KINDS, altered

BOTH_ACCEPT, BOTH_REJECT = "both accept", "both reject"
ONLY_RULES_REJECT = "only the rules reject, and what was proved is true"
FIGURES = {
    coq.Dimension: "dimension",
    coq.Facets: "facets",
    coq.Vertices: "vertices",
    coq.Edges: "edges",
    coq.Rays: "rays",
    coq.Lines: "lines",
    coq.Diameter: "diameter",
}
TRUTHS = {
    coq.Bounded: "bounded",
    coq.Unbounded: "not bounded",
    coq.Simple: "simple",
    coq.DegenerateVertices: "not simple",
}
RELATIONS = {
    coq.Inside: ("inside", True),
    coq.NotInside: ("inside", False),
    coq.Covers: ("covers", True),
    coq.NotCovers: ("covers", False),
}


def rules_accept(cert):
    try:
        Checker().verify(decoded(cert))
    except (Rejection, InputError, LimitError):
        return False
    return True


def problem_of(given, width):
    names = [f"x{j}" for j in range(1, width + 1)]
    if isinstance(given, coq.Generators):
        return Problem(names, [], [], points=given.points, rays=given.rays, lines=given.lines)
    equations = [k for k, row in enumerate(given.rows, 1) if isinstance(row, coq.Equal)]
    return Problem(names, [row.a for row in given.rows], [row.b for row in given.rows], equations)


def audits_of(claim):
    """Audits that say the same, as far as an audit can: each one's subject, claim and options."""
    p, width = problem_of(claim.given, claim.width), claim.width
    for fact in claim.facts:
        if type(fact) in FIGURES:
            yield p, f"{FIGURES[type(fact)]} = {fact.count}", {}
        elif type(fact) in TRUTHS:
            yield p, TRUTHS[type(fact)], {}
        elif isinstance(fact, coq.Distance):
            ends = {"start": point_text(fact.u), "end": point_text(fact.v)}
            yield p, f"distance = {fact.count}", ends
        elif isinstance(fact, coq.Optimum):
            yield p, f"value = {fact.value}", {"maximize": fact.c}
        elif isinstance(fact, coq.MonotoneDiameter):
            yield p, f"monotone_diameter = {fact.count}", {"maximize": fact.c}
        elif isinstance(fact, coq.Top):
            upwards = [0] * (width - 1) + [1]
            yield p, f"monotone_diameter <= {fact.depth}", {"maximize": upwards}
        elif isinstance(fact, coq.ProjectionOf):
            yield problem_of(coq.Rows(fact.rock), width + 1), "depth >= 0", {"extension_of": p}


def point_text(point):
    return f"({','.join(map(str, point))})"


def program_is_as_claimed(claim):
    def dense(entries):
        vector = [fmpq(0)] * claim.width
        for entry in entries:
            vector[entry.position - 1] += entry.value
        return vector

    rows = [
        (coq.Equal if isinstance(row, coq.SparseEqual) else coq.AtMost)(dense(row.a), row.b)
        for row in claim.rows
    ]
    problem = problem_of(coq.Rows(rows), claim.width)
    report = certify.solve(problem, maximize=dense(claim.c), direct=True)
    status = {coq.Optimal: "optimal", coq.Infeasible: "infeasible", coq.WithoutEnd: "unbounded"}
    if isinstance(claim.outcome, coq.Optimal) and str(report.value) != str(claim.outcome.value):
        return False
    return report.facts["status"] == status[type(claim.outcome)]


def comparison_is_as_claimed(claim):
    a, b = problem_of(claim.first, claim.width), problem_of(claim.second, claim.second_width)
    table = None
    if isinstance(claim.map, coq.Affine):
        table = [[c, *row] for c, row in zip(claim.map.offset, claim.map.matrix, strict=True)]
    facts = certify.compare(a, b, map=table).facts
    return all(facts[key] == truth for key, truth in (RELATIONS[type(r)] for r in claim.relations))


def is_true(claim):
    if isinstance(claim, coq.Comparison):
        return comparison_is_as_claimed(claim)
    if isinstance(claim, coq.Program):
        return program_is_as_claimed(claim)
    return all(certify.judge(p, text, **options) for p, text, options in audits_of(claim))


def trial(kind, seed):
    """How the checkers agree or differ on one altered certificate."""
    cert = altered(kind, seed)
    questions = questions_without_rules(cert)
    second = answer_on(questions)
    if rules_accept(cert):
        return BOTH_ACCEPT if second == "proved" else f"UNEXPLAINED: {second}"
    if second != "proved":
        return NO_CLAIM if second == NO_CLAIM else BOTH_REJECT
    if all(is_true(question.claim) for question in questions.asked):
        return ONLY_RULES_REJECT
    return "UNEXPLAINED: a fresh audit does not find what was proved"


def outcomes(kind, count):
    found = defaultdict(list)
    for seed in range(count):
        found[trial(kind, seed)].append(seed)
    return found


def main(count, *kinds):
    unexplained = False
    for kind in kinds or KINDS:
        for outcome, seeds in sorted(outcomes(kind, int(count)).items()):
            is_unexplained = outcome.startswith("UNEXPLAINED")
            print(f"{kind}: {outcome}: {len(seeds)}", seeds if is_unexplained else "", flush=True)
            unexplained |= is_unexplained
    return int(unexplained)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
