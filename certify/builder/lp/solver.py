"""The builder's exact simplex method.

From any basis, the dual method reaches a feasible one (for an objective made up to suit the
start) and the primal method then an optimal one. On all but small programs the start is a
floating-point guess, which mostly leaves nothing to repair.
"""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import TYPE_CHECKING

from flint import fmpq

from certify.builder.lp import auxiliary
from certify.builder.lp.basis import Basis
from certify.builder.lp.elimination import ONE, ZERO, Scaled, Sparse
from certify.builder.lp.program import LOWER, PINNED, UPPER, Program
from certify.format.problem import Vector

if TYPE_CHECKING:
    from certify.builder.lp.guess import Guesser

_log = logging.getLogger("certify")
_CORRECTIONS = 8  # of a guess in floating point; then come exact pivots
_ENTRIES_FOR_TIES = 15_000


@dataclass(frozen=True)
class Optimum:
    """A maximiser, the positions of its basis's rows, and their multipliers."""

    value: fmpq
    point: Vector
    duals: dict[int, fmpq]

    @property
    def basis(self) -> list[int]:
        return sorted(self.duals)


@dataclass(frozen=True)
class Contradiction:
    """Multipliers, positive on inequalities, that combine rows into 0 ≤ a negative number."""

    multipliers: dict[int, fmpq]


@dataclass(frozen=True)
class Ray:
    """A feasible point and a direction of unbounded improvement."""

    point: Vector
    direction: Vector


Result = Optimum | Contradiction | Ray


class _Rule:
    """Dantzig's rule; random choices once it has run long, as on a Klee-Minty cube; and while
    pivots make no progress, Bland's rule, which cannot cycle."""

    def __init__(self, width: int) -> None:
        self._greedy, self._pivots, self._stalled = 3 * width + 20, 0, 0

    def choose(self, candidates: Mapping[int, fmpq]) -> int:
        if self._stalled > 30:
            return min(candidates)
        if self._pivots > self._greedy:
            return Random(self._pivots).choice(sorted(candidates))
        return max(candidates, key=lambda member: (abs(candidates[member]), -member))

    def note(self, stalled: bool) -> None:
        self._pivots += 1
        self._stalled = self._stalled + 1 if stalled else 0
        if self._pivots % 10 == 0:
            _log.info("Pivoting exactly: %d so far", self._pivots)


def is_small(program: Program) -> bool:
    """Whether exact pivots alone are quicker than importing numpy and HiGHS."""
    short, long = sorted((program.width, len(program.rows)))
    return not program.width or (short <= 30 and long <= 150)


class Solver:
    """Each solve starts from the last one's basis.

    With `vertices`, an optimum's basis has as many rows as the rank of the program allows.
    `solvable` says that there is an optimum, so that no time goes to looking for a witness.
    """

    def __init__(self, program: Program, *, vertices: bool = False, solvable: bool = False) -> None:
        self.program, self._vertices, self._solvable = program, vertices, solvable
        self._sides = {j: program.resting_side(j) for j in range(program.width)}
        self._lines = 0  # how many pinned variables no row can replace, once that is known
        self._last: tuple[Basis, Sparse] | None = None  # an optimal basis, and its multipliers

    @cached_property
    def guesser(self) -> "Guesser | None":
        """The floating-point twin, where the program is large enough to repay its import."""
        if is_small(self.program):
            return None
        from certify.builder.lp.guess import Guesser

        return Guesser(self.program, self._vertices)

    def maximize(self, cost: Sparse) -> Result:
        program = self.program
        for j in program.crossed:
            bounds = (program.source(j, side, fmpq(side)) for side in (UPPER, LOWER))
            return Contradiction(dict(bounds))
        basis: Basis | None = None
        if self.guesser is not None:
            if (sides := self.guesser.first(cost)) is not None:
                reached = self._correct(Basis(program, sides, guessed=True), cost)
                if isinstance(reached, Optimum):
                    return reached
                basis = reached
            if not self._solvable and (witness := self._without_optimum(basis, cost)):
                return witness
            if basis is None:
                reached = self._correct(Basis(program, self._sides), cost)
                if isinstance(reached, Optimum):
                    return reached
                basis = reached
        vertex = self._find_vertex(basis or Basis(program, self._sides), cost)
        return self._improve(vertex, cost) if isinstance(vertex, Basis) else vertex

    def _correct(self, basis: Basis, cost: Sparse) -> Optimum | Basis:
        """Have a basis corrected in floating point until it is optimal, or that gets nowhere."""
        for _ in range(_CORRECTIONS):
            duals = basis.express(cost)
            if not basis.violations and not basis.movable(duals[0]):
                return self._optimum(basis, cost, duals)
            sides = self.guesser and self.guesser.refine(basis, duals)
            if not sides or sides == basis.sides:
                break
            basis = Basis(self.program, sides, guessed=True)
        return basis

    def _without_optimum(self, basis: Basis | None, cost: Sparse) -> Contradiction | Ray | None:
        """The reason why there is no optimum, if there is none."""
        program = self.program
        point = [ZERO] * program.width if basis is None else basis.point
        if basis is None or basis.violations:
            _log.info("Looking for a feasible point")
            relaxed = auxiliary.elastic(program, point)
            least = _optimum_of(relaxed, dict.fromkeys(range(program.width, relaxed.width), -ONE))
            if least.value:
                return Contradiction(
                    {i: y for i, y in least.duals.items() if y and i < len(program.b)}
                )
            point = least.point[: program.width]
        _log.info("Looking for a ray")
        steepest = _optimum_of(auxiliary.recession(program), cost)
        return Ray(point, steepest.point) if steepest.value else None

    def _find_vertex(self, basis: Basis, cost: Sparse) -> Basis | Contradiction:
        """The dual simplex method: pivot to a feasible basis, or prove that there is none."""
        rule, prices = _Rule(self.program.width), _prices(basis, cost) if basis.violations else {}
        while basis.violations:
            entering = rule.choose(basis.violations)
            side = UPPER if basis.violations[entering] > 0 else LOWER
            inwards = {j: -side * x for j, x in self.program.normal(entering).items()}
            weights, scale = basis.express(inwards)
            helpful = basis.movable(weights)
            if not helpful:
                farkas = {entering: fmpq(side), **{k: y / scale for k, y in weights.items()}}
                return Contradiction(self.program.multipliers(farkas, {}))
            step, leaving = min((prices[k] / abs(y), k) for k, y in helpful.items())
            rule.note(stalled=not step and basis.sides[leaving] != PINNED)
            for k, y in weights.items() if step else ():
                prices[k] += step * y * basis.sides[k]
            del prices[leaving]
            prices[entering] = step * scale
            basis = basis.exchanged(leaving, entering, side)
        return basis

    def _improve(self, basis: Basis, cost: Sparse) -> Optimum | Ray:
        """The primal simplex method, from a feasible basis."""
        rule = _Rule(self.program.width)
        while True:
            duals = basis.express(cost)
            improving = basis.movable(duals[0])
            if not improving:
                return self._optimum(basis, cost, duals)
            leaving = rule.choose(improving)
            edge = basis.edge(leaving, improving[leaving] > 0)
            if edge.blocking is None:
                return Ray(basis.point, edge.rates[: self.program.width])
            rule.note(stalled=edge.length == 0)
            basis = basis.exchanged(leaving, *edge.blocking)

    def _optimum(self, basis: Basis, cost: Sparse, duals: Scaled) -> Optimum:
        if self._vertices:
            basis = self._unpinned(basis)
        self._sides, (weights, scale) = basis.sides, duals
        self._last = basis, weights
        value = sum((c * basis.values[j] for j, c in cost.items()), ZERO) / basis.scale
        exact = {k: weights.get(k, ZERO) / scale for k in basis.sides}
        return Optimum(value, basis.point, self.program.multipliers(exact, basis.sides))

    def another_optimum(self) -> Vector | None:
        """A second optimal point, on an edge of the last basis whose multiplier is 0. Each try
        costs a pass over the program, so in a large one only the first few are tried."""
        if self._last is None:
            return None
        (basis, weights), program = self._last, self.program
        level = [k for k in basis.sides if k not in weights and k not in program.fixed]
        for member in level[: max(2, _ENTRIES_FOR_TIES // (program.entries + program.width))]:
            side = basis.sides[member]
            for upwards in (True, False) if side == PINNED else (side == LOWER,):
                edge = basis.edge(member, upwards)
                if edge.length != 0:
                    length = ONE if edge.length is None else edge.length
                    steps = zip(basis.point, edge.rates, strict=False)
                    return [x + length * rate if rate else x for x, rate in steps]
        return None

    def _unpinned(self, basis: Basis) -> Basis:
        """Move pinned variables until a row stops them. At an optimum that changes no dual."""
        pinned = [j for j, side in basis.sides.items() if side == PINNED]
        if len(pinned) > self._lines:
            self._lines = 0
            for j in pinned:
                if blocking := basis.edge(j, True).blocking or basis.edge(j, False).blocking:
                    basis = basis.exchanged(j, *blocking)
                else:
                    self._lines += 1
        return basis


def _optimum_of(program: Program, cost: Sparse) -> Optimum:
    result = Solver(program, solvable=True).maximize(cost)
    if not isinstance(result, Optimum):
        raise RuntimeError("an auxiliary program has no optimum")
    return result


def _prices(basis: Basis, cost: Sparse) -> Sparse:
    """The sizes of multipliers for which a basis is optimal, near those of the true objective."""
    duals, scale = basis.express(cost)
    small = min(map(abs, duals.values()), default=scale) / 2**30
    return {
        k: ZERO if side == PINNED else (abs(duals.get(k, ZERO)) or small * place) / scale
        for place, (k, side) in enumerate(basis.sides.items(), 1)
    }
