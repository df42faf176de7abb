"""A basis of a program: as many independent members as there are variables, each on a bound."""

from dataclasses import dataclass
from functools import cached_property

from flint import fmpq

from certify.builder.lp.elimination import ZERO, Scaled, SingularError, Sparse
from certify.builder.lp.factors import factor
from certify.builder.lp.program import LOWER, UPPER, Program, Sides
from certify.format.problem import Vector


@dataclass(frozen=True)
class Edge:
    """Moving one member of a basis: the rates of all members, and the first to meet a bound."""

    rates: Vector
    blocking: tuple[int, int] | None  # that member and its side
    length: fmpq | None  # of the step to there


class Basis:
    """`values` holds every member at the basic solution, times `scale`.

    If `sides` are a guess and no basis, variables take the place of dependent rows.
    """

    def __init__(self, program: Program, sides: Sides, *, guessed: bool = False) -> None:
        self.program, self.sides = program, dict(sides)
        while True:
            try:
                x, self.scale = self._factor_and_solve()
                break
            except SingularError as error:
                if not guessed:  # a prime divided the determinant, and the next is another
                    continue
                for member in error.rows:
                    del self.sides[member]
                self.sides.update((j, program.resting_side(j)) for j in error.columns)
        self.values = program.members(x)

    def _factor_and_solve(self) -> Scaled:
        program, sides = self.program, self.sides
        self._rows = {k: program.rows[k - program.width] for k in sides if k >= program.width}
        loose = [j for j in range(program.width) if j not in sides]
        if len(self._rows) != len(loose):
            raise SingularError(list(self._rows)[len(loose) :], loose[len(self._rows) :])
        core = {
            k: {j: value for j, value in zip(*line, strict=True) if j not in sides}
            for k, line in self._rows.items()
        }
        self._factors = factor(core, loose)
        return self._solve({k: v for k, side in sides.items() if (v := program.bound(k, side))})

    def _solve(self, targets: Sparse) -> Scaled:
        """The point at which the members of the basis have these values, or else 0."""
        held = {j: value for j, value in targets.items() if j < self.program.width}
        right = {k: value for k, value in targets.items() if k in self._rows}
        for k, line in self._rows.items() if held else ():
            if terms := [value * held[j] for j, value in zip(*line, strict=True) if j in held]:
                right[k] = right.get(k, ZERO) - sum(terms, ZERO)
        x, scale = self._factors.solve(right, False)
        return x | {j: value * scale for j, value in held.items()}, scale

    def express(self, normal: Sparse) -> Scaled:
        """The nonzero weights with which the members of the basis add up to a normal."""
        sides = self.sides
        y, scale = self._factors.solve({j: x for j, x in normal.items() if j not in sides}, True)
        weights = {j: x * scale for j, x in normal.items() if j in sides}
        for k, weight in y.items():
            if weight:
                for j, value in zip(*self._rows[k], strict=True):
                    if j in sides:
                        weights[j] = weights.get(j, ZERO) - value * weight
        return {k: weight for k, weight in (weights | y).items() if weight}, scale

    @cached_property
    def point(self) -> Vector:
        return [value / self.scale for value in self.values[: self.program.width]]

    @cached_property
    def violations(self) -> Sparse:
        """By how much members are above their bounds, or below if negative, times `scale`."""
        program, scale, found = self.program, self.scale, {}
        for k, (x, low, up) in enumerate(
            zip(self.values, program.lower, program.upper, strict=True)
        ):
            if up is not None and x > up * scale:
                found[k] = x - up * scale
            elif low is not None and x < low * scale:
                found[k] = x - low * scale
        return found

    def movable(self, weights: Sparse) -> Sparse:
        """Those weights whose members can leave their bounds in the direction of the weight."""
        sides, fixed = self.sides, self.program.fixed
        return {
            k: y
            for k, y in weights.items()
            if sides[k] != (UPPER if y > 0 else LOWER) and k not in fixed
        }

    def edge(self, member: int, upwards: bool) -> Edge:
        program = self.program
        rates = program.members(self._solve({member: fmpq(1 if upwards else -1)})[0])
        ratios = []
        for k, rate in enumerate(rates):
            if rate:
                side = UPPER if rate > 0 else LOWER
                if (bound := program.bound(k, side)) is not None:
                    ratios.append(((bound * self.scale - self.values[k]) / rate, k, side))
        if not ratios:
            return Edge(rates, None, None)
        step, k, side = min(ratios)
        return Edge(rates, (k, side), step / self.scale)

    def exchanged(self, leaving: int, entering: int, side: int) -> "Basis":
        staying = {k: held for k, held in self.sides.items() if k != leaving}
        return Basis(self.program, staying | {entering: side})
