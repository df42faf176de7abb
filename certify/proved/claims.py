"""Claims in the words of certify-proved, which reads them and prints them once they are proved.

The program knows integers only. So each row is multiplied by a positive number, a point has its
denominator first, and a minimum is minus the maximum of the negated objective.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from flint import fmpq, fmpz

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import common_denominator, primitive, to_maximize
from certify.format.problem import Objective, Problem, Terms, Vector

Claim = list[str]


@dataclass(frozen=True)
class Program:
    """Sparse rows by number, each with its bound."""

    width: int
    rows: Mapping[int, tuple[Terms, fmpq]]
    equations: frozenset[int]
    objective: Objective

    @classmethod
    def of_problem(cls, problem: Problem, objective: Objective) -> "Program":
        rows = dict(enumerate(zip(problem.terms(), problem.b, strict=True), 1))
        return cls(len(problem.variables), rows, frozenset(problem.equations), objective)

    @classmethod
    def of_system(cls, system: System, objective: Objective) -> "Program":
        rows = {number: (nonzero(row[:-1]), row[-1]) for number, row in system.rows.items()}
        return cls(system.width, rows, system.equations, objective)

    def scale(self, number: int) -> fmpz:
        """The least factor that makes a row integral."""
        terms, bound = self.rows[number]
        return common_denominator([bound, *(x for _, x in terms)])


def nonzero(vector: Vector) -> Terms:
    return [(j, x) for j, x in enumerate(vector, 1) if x]


def line(word: str, values: Iterable[int | fmpz | fmpq] = ()) -> str:
    return " ".join([word, *map(str, values)])


def point(word: str, vector: Vector) -> str:
    scale = common_denominator(vector)
    return line(word, [scale, *(x * scale for x in vector)])


def sparse(word: str, terms: Terms, scale: fmpz) -> str:
    return line(word, (value for j, x in terms for value in (j, x * scale)))


def graph_claim(
    system: System, vertices: int, edges: int, distance: tuple[Vector, Vector, int] | None
) -> Claim:
    claim = ["graph", f"dimension {system.width}", f"rows {len(system.rows)}"]
    for number in sorted(system.rows):
        *normal, bound = primitive(system.rows[number])
        claim.append(line("row", [number, bound, *normal]))
    claim += [f"vertices {vertices}", f"edges {edges}"]
    if distance is None:
        return [*claim, "distance"]
    start, end, steps = distance
    return [*claim, f"distance {steps}", point("from", start), point("to", end)]


def rock_claim(
    system: System,
    a: Mapping[int, fmpq],
    center: Vector,
    epsilon: fmpq,
    figures: tuple[int, int, int],
) -> Claim:
    """`system` is that of P, and `figures` are the vertices, edges and depth of Q."""
    claim = ["rock", f"dimension {system.width}", f"rows {len(system.rows)}"]
    for number in sorted(system.rows):
        *normal, bound, slope = primitive([*system.rows[number], a[number]])
        claim += [line("row", [number, bound, *normal]), f"a {slope}"]
    claim += [point("center", center), f"epsilon {epsilon.p} {epsilon.q}"]
    names = ("vertices", "edges", "depth")
    return claim + [f"{name} {figure}" for name, figure in zip(names, figures, strict=True)]


def tower_claim(
    system: System, heights: Mapping[int, fmpq], center: Vector, epsilon: fmpq, depth: int
) -> Claim:
    """`system` is that of P, with integer normals. Its rows go by ascending height."""
    scale = common_denominator([row[-1] for row in system.rows.values()])
    unit = common_denominator(heights.values())
    claim = ["tower", f"dimension {system.width}", f"rows {len(system.rows)}"]
    for number in sorted(system.rows, key=lambda n: (heights[n], n)):
        *normal, bound = system.rows[number]
        claim += [line("row", [number, bound * scale, *normal]), f"height {heights[number] * unit}"]
    claim += [f"over {scale} {unit}", point("center", center)]
    return [*claim, f"epsilon {epsilon.p} {epsilon.q}", f"depth {depth}"]


def lp_claim(program: Program, status: str, value: fmpq | None) -> Claim:
    """`value` is that of the user's c·x, and counts only if the status is "optimal"."""
    claim = ["lp", f"dimension {program.width}", f"rows {len(program.rows)}"]
    for number, (terms, bound) in program.rows.items():
        scale, sign = program.scale(number), "=" if number in program.equations else "<="
        claim += [sparse("terms", terms, scale), f"{sign} {bound * scale}"]
    c = to_maximize(program.objective)
    scale = common_denominator(c)
    claim += [sparse("maximize", nonzero(c), scale), f"over {scale}", status]
    if status == "optimal" and value is not None:
        gain = value if program.objective.sense == "maximize" else -value
        claim.append(f"value {gain.p} {gain.q}")
    return claim
