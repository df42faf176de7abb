"""From the user's system to the working one: full-dimensional and irredundant."""

from dataclasses import dataclass

from flint import fmpq, fmpz

from certify.builder import linear
from certify.builder.enumeration.enclosure import opposite
from certify.builder.lp.simplex import Contradiction, Optimum, Polyhedron, Ray
from certify.builder.presolve import affine, center
from certify.builder.presolve.inequalities import Inequalities
from certify.builder.presolve.redundancy import Findings, examine, facet_rows
from certify.builder.system import System
from certify.format import obstacles
from certify.format.certificates import AffineMap, Combination, DroppedRow, FacetWitness, Reduction
from certify.format.problem import Problem, Vector


@dataclass(frozen=True)
class Presolved:
    """A problem, its working system, the witnesses between them, and a short interior point."""

    problem: Problem
    reduction: Reduction
    system: System
    center: Vector
    outside: dict[int, Vector]  # by row number: for some facets, a short point beyond it alone
    ray: Ray | None = None  # of the working system, if it is unbounded

    @property
    def added_label(self) -> int:
        return len(self.problem.A) + 1


def presolve(problem: Problem, *, bounded: bool = True, irredundant: bool = False) -> Presolved:
    """Reduce a system of rows. An empty polyhedron is an obstacle, and so is an unbounded one
    unless `bounded` is false. `irredundant` says that no inequality can be dropped."""
    equations = sorted(problem.equations)
    implied: list[Combination] = []
    while True:
        map_ = _parametrize(problem, equations)
        labels = sorted(set(range(1, len(problem.A) + 1)) - set(equations))
        everything, factors = affine.substitute(problem, map_, labels)
        if any(b < 0 and not any(row) for row, b in zip(everything.A, everything.b, strict=True)):
            raise _empty(problem)
        proper = [i for i, row in enumerate(everything.A) if any(row)]
        system = everything.subsystem(proper)
        if system.dimension == 0:
            dropped = [DroppedRow(label, []) for label in labels]
            return Presolved(problem, Reduction(implied, map_, dropped), system, [], {})
        deep = center.deepest(system)
        if not isinstance(deep, Optimum):
            deep = _inside(system)
        if deep.value < 0:
            raise _empty(problem)
        if deep.value > 0:
            break
        tight = {system.labels[k]: y * factors[proper[k]] for k, y in deep.duals.items() if y}
        implied.append(_cancel(problem, tight, equations))
        equations = sorted([*equations, *tight])

    ray = _ray(system)
    if ray is not None and bounded:
        direction, _ = linear.primitive(affine.lift(map_, ray.direction, direction=True))
        raise obstacles.Unbounded(affine.lift(map_, ray.point), list(map(fmpq, direction)))
    middle = center.short_center(system, deep.point[:-1]) if proper else deep.point[:-1]
    if irredundant:
        rows, found = list(range(len(system))), Findings()
    else:
        rows, found = facet_rows(system, middle, bounded=ray is None)
    working = system.subsystem(rows)
    reasons: dict[int, Combination] = {label: [] for label in set(labels) - set(system.labels)}
    for i, duals in found.implied.items():
        scaled = {k: y / factors[proper[i]] for k, y in duals.items()}
        reasons[system.labels[i]] = system.combination(scaled)
    dropped = [DroppedRow(*pair) for pair in sorted(reasons.items())]
    outside = {system.labels[i]: point for i, point in found.outside.items()}
    return Presolved(problem, Reduction(implied, map_, dropped), working, middle, outside, ray)


def facet_witness(start: Presolved) -> FacetWitness:
    """Short points which show that each working row is a facet."""
    labels = start.system.labels
    missing = [i for i, label in enumerate(labels) if label not in start.outside]
    found = examine(start.system, start.center, missing, list(range(len(labels))))
    if found.implied:
        raise RuntimeError(f"row {labels[min(found.implied)]} was kept, and is no facet")
    outside = start.outside | {labels[i]: point for i, point in found.outside.items()}
    return FacetWitness(start.center, [outside[label] for label in labels])


def _parametrize(problem: Problem, equations: list[int]) -> AffineMap | None:
    if not equations:
        return None
    rows = [[*problem.A[row - 1], problem.b[row - 1]] for row in equations]
    map_ = affine.parametrize(rows, len(problem.variables))
    if map_ is None:
        raise _empty(problem)
    return map_


def _cancel(problem: Problem, tight: dict[int, fmpq], equations: list[int]) -> Combination:
    """Add multiples of the equations, so that the combination vanishes in all variables."""
    width = len(problem.variables)
    rest = [
        -linear.dot([problem.A[row - 1][j] for row in tight], [*tight.values()])
        for j in range(width)
    ]
    system, factors = affine.substitute(problem, None, equations)
    rows = linear.independent_rows(system.A, range(len(system)), width)
    columns = linear.pivot_columns(linear.matrix([system.A[i] for i in rows], width))
    square = linear.matrix([[system.A[i][j] for i in rows] for j in columns], len(rows))
    solved = linear.solve(square, [rest[j] for j in columns])
    more = {equations[i]: y * factors[i] for i, y in zip(rows, solved, strict=True) if y}
    return sorted({**tight, **more}.items())


def _inside(system: System) -> Optimum:
    """As `center.deepest`, for a system that holds balls of any size."""
    rows = [[*row, fmpz(1)] for row in system.A] + [[fmpz(0)] * system.dimension + [fmpz(1)]]
    return Polyhedron(rows, [*system.b, 1], system.dimension + 1).optimum(rows[-1])


def _ray(system: System) -> Ray | None:
    """Along any ray that is no line, the sum of the slacks grows."""
    lines = system.polyhedron.lines
    result = system.polyhedron.maximize(
        lines[0] if lines else opposite(system, list(range(len(system))))
    )
    return result if isinstance(result, Ray) else None


def _empty(problem: Problem) -> obstacles.Empty:
    inequalities = Inequalities(problem)
    result = inequalities.system.polyhedron.maximize([0] * len(problem.variables))
    if not isinstance(result, Contradiction):
        raise RuntimeError("an empty polyhedron has no contradiction")
    combination = inequalities.on_user_rows(result.multipliers)
    whole, _ = linear.primitive([y for _, y in combination])
    pairs = zip(combination, whole, strict=True)
    return obstacles.Empty([(row, fmpq(y)) for (row, _), y in pairs])
