"""Put the altered certificates of the soundness campaign to both checkers, each on its own.

Run it at full size with:  python -m tests.proved.compare 3000
It lists the seed of every case on which they differ, and fails if one is unexplained.

Where only the exact rules reject, the fault must lie outside what the program proved: cut down
to that, the certificate must pass the rules too.
"""

import json
import sys
from collections import defaultdict

from flint import fmpq
from msgspec.structs import replace

from certify.audit.verified import Verified
from certify.checker.arithmetic.linear import primitive
from certify.checker.figures import exact_figures
from certify.checker.rocks.tower import check_tower
from certify.checker.rules import Rejection
from certify.checker.verify import Checker
from certify.format import certificates as kinds
from certify.format import codec
from certify.format.errors import InputError, LimitError
from certify.format.figures import Figure
from certify.format.problem import Objective, Problem
from certify.proved import questions
from certify.proved.confirm import confirm
from tests.proved.alone import alone, decoded
from tests.soundness import referee
from tests.soundness.campaign import altered

KINDS = ("explicit", "structural", "path", "graph", "extension", "lp")


def exact_rules(cert):
    """The facts, or the rejection."""
    try:
        return Checker().verify(decoded(cert))
    except Rejection as rejection:
        return rejection
    except (InputError, LimitError) as error:
        return Rejection("format", str(error))


def as_json(certificate):
    return json.loads(codec.encode(kinds.versioned(certificate)))


def plain(rows, width):
    return Problem([f"x{j}" for j in range(width)], [r[:-1] for r in rows], [r[-1] for r in rows])


def renumbered(bases, system):
    numbers = {0: 0} | {number: k for k, number in enumerate(system.rows, 1)}
    return [tuple(sorted(numbers[number] for number in basis)) for basis in bases]


def core(certificate):
    """As JSON, a certificate of just the system and the figures that the program was given."""
    stated = certificate.stated
    if isinstance(certificate, kinds.Lp):
        return lp_core(certificate)
    counts = kinds.Figures(vertices=stated.vertices, edges=stated.edges)
    if not isinstance(certificate, kinds.Explicit):
        system = questions.skeleton_of(certificate).system
        problem = plain(system.rows.values(), system.width)
        bases = renumbered(certificate.bases, system)
        return as_json(kinds.Graph("certify", 1, counts, problem, kinds.Reduction(), bases))
    base = questions.base_system(certificate)
    rows = [primitive(row) for row in base.rows.values()]
    scales = [
        max(map(abs, new)) / max(map(abs, old))
        for new, old in zip(rows, base.rows.values(), strict=True)
    ]
    cut = replace(
        certificate,
        problem=plain(rows, base.width),
        reduction=kinds.Reduction(),
        shifts=[],
        added=None,
        a=[a * scale for a, scale in zip(certificate.a, scales, strict=True)],
        bases=renumbered(certificate.bases, base),
        parents=[0, *certificate.parents[1 : len(certificate.bases)]],
        stated=counts,
    )
    cert = as_json(cut)
    return {**referee.restate(dict(cert)), "stated": cert["stated"]}


def lp_core(certificate):
    """Short vectors count as filled with zeros, and multipliers of no row as absent."""
    problem, answer = certificate.problem, certificate.answer
    width, numbers = len(problem.variables), range(1, len(problem.b) + 1)

    def fitted(vector):
        return [*vector, *[0 * problem.objective.constant] * width][:width]

    cut = replace(
        plain([[*fitted(row), b] for row, b in zip(problem.A, problem.b, strict=True)], width),
        equations=[number for number in numbers if number in problem.equations],
        objective=Objective(
            problem.objective.sense, fitted(problem.objective.c), problem.objective.constant
        ),
    )
    fields = {
        name: fitted(getattr(answer, name)) for name in ("point", "ray") if hasattr(answer, name)
    }
    if hasattr(answer, "multipliers"):
        fields["multipliers"] = sorted(
            (n, y) for n, y in dict(answer.multipliers).items() if n in numbers
        )
    value = certificate.stated.value if isinstance(answer, kinds.Optimal) else None
    return as_json(
        kinds.Lp("certify", 1, kinds.Figures(value=value), cut, replace(answer, **fields))
    )


def tower_rules(certificate):
    """The rules for the heights alone, with multipliers for the simplex that are found afresh."""
    base = questions.base_system(certificate)
    flat = [n for n, height in questions.heights_of(certificate, base).items() if not height]
    normals = base.normals(flat).transpose().numer_denom()[0]
    weights = normals.nullspace()[0].transpose().tolist()[0]
    simplex = [(number, fmpq(abs(y))) for number, y in zip(flat, weights, strict=True)]
    try:
        return check_tower(base, replace(certificate.tower, simplex=simplex))
    except Rejection as rejection:
        return rejection


def trial(kind, seed):
    """How the checkers agree or differ on one altered certificate."""
    cert = altered(kind, seed)
    found, second = exact_rules(cert), alone(cert)
    if second == "not covered":
        return second
    if isinstance(found, Rejection):
        if second != "proved":
            return "both reject" if second != "ill-formed" else "ill-formed"
        certificate = decoded(cert)
        certificate = certificate.rock if isinstance(certificate, kinds.Path) else certificate
        structural = isinstance(certificate, kinds.Structural)
        again = tower_rules(certificate) if structural else exact_rules(core(certificate))
        if isinstance(again, Rejection):
            if structural and again.rule == "containment":
                return "only the rules reject, by their coarser bound on the distance from the top"
            return f"UNEXPLAINED: {again.message}"
        return f"only the rules reject, outside the theorems, by {found.rule}"
    status = confirm(decoded(cert), Verified(found)).status
    if second == "proved":
        return "both accept" if status == "confirmed" else f"UNEXPLAINED: {status}"
    if status == "not covered" and not exact_figures(found)[Figure.SIMPLE]:
        return "only the rules accept a polytope that is not simple"
    return f"UNEXPLAINED: {second}"


def outcomes(kind, count):
    found = defaultdict(list)
    for seed in range(count):
        found[trial(kind, seed)].append(seed)
    return found


def main(count):
    unexplained = False
    for kind in KINDS:
        for outcome, seeds in sorted(outcomes(kind, int(count)).items()):
            differ = outcome.startswith(("only", "UNEXPLAINED"))
            print(f"{kind}: {outcome}: {len(seeds)}", seeds if differ else "", flush=True)
            unexplained |= outcome.startswith("UNEXPLAINED")
    return int(unexplained)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
