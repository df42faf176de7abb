"""Two vertices of the base that share few facets, and the bound on the depth that they give."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from flint import fmpq

from certify.builder import linear
from certify.builder.enumeration.hull import Hull
from certify.builder.rocks.drifting import drift_apart
from certify.builder.rocks.farthest_pair import farthest_pair, fewest_shared
from certify.builder.system import System
from certify.format.certificates import Basis
from certify.format.problem import Vector

_PROGRAMS = 8  # linear programs for one pair
_PROGRAMS_IF_LARGE = 3
_LARGE = 2**16  # entries of a system
_WEIGHTS = 2**10  # a random weight is from this to twice this


@dataclass(frozen=True)
class FarApart:
    """Two vertices, each on just the d rows of its basis."""

    first: Basis
    second: Basis

    @property
    def least_depth(self) -> int:
        """No simple rock extension with a single top is shallower: ⌈(d + 1 − shared) / 2⌉."""
        return (len(self.first) + 2 - _shared(self.first, self.second)) // 2


def among_listed(system: System, hull: Hull) -> FarApart:
    """The farthest pair of a simple polytope, from a finished hull of it."""
    vertices = hull.table.rows[hull.uncut]
    _, first, second = farthest_pair(vertices, len(system))
    return FarApart(system.basis(vertices[first].tolist()), system.basis(vertices[second].tolist()))


def without_listing(
    system: System, perturbed: System, center: Vector, rng: Random
) -> FarApart | None:
    """A far pair of the perturbed system, which is the system itself or a generic one next to it.

    There is none if linear programs meet fewer than two simple vertices.
    """
    fewest = fewest_shared(len(system), system.dimension)
    met: list[list[int]] = []
    best: tuple[list[int], list[int]] | None = None
    for rows in _simple_optima(system, perturbed, center, rng):
        for earlier in met:
            if _shared(earlier, rows) < (system.dimension if best is None else _shared(*best)):
                best = earlier, rows
        if best is not None and _shared(*best) == fewest:
            break
        met.append(rows)
    if best is None:
        return None
    if _shared(*best) > fewest:
        best = drift_apart(system, *best, rng)
    return FarApart(*map(system.basis, best))


def _shared(first: Sequence[int], second: Sequence[int]) -> int:
    return len(set(first) & set(second))


def _simple_optima(
    system: System, perturbed: System, center: Vector, rng: Random
) -> Iterator[list[int]]:
    """Simple vertices of the perturbed system. Each program moves away from the last one's rows."""
    m, d = len(system), system.dimension
    widths = system.slacks(center)  # each row's greatest slack so far
    rows = rng.sample(range(m), d)
    for _ in range(_PROGRAMS if m * d <= _LARGE else _PROGRAMS_IF_LARGE):
        objective = _away_from(system, rows, widths, rng)
        optimum = system.polyhedron.optimum(objective)
        slacks = system.slacks(optimum.point)
        widths = list(map(max, widths, slacks))
        if slacks.count(fmpq(0)) == d:  # the perturbation, with its long numbers, keeps this basis
            rows = sorted(optimum.basis)
            yield rows
        elif perturbed is not system:
            rows = sorted(perturbed.polyhedron.optimum(objective).basis)
            yield rows
        else:
            rows = rng.sample(range(m), d)


def _away_from(system: System, rows: Sequence[int], widths: Vector, rng: Random) -> Vector:
    """An objective that adds up these rows' slacks, each for its width and with a random weight.

    Every other row has a small weight too, so that the optimum is unlikely to be a tie.
    """
    weights = [fmpq(rng.randrange(_WEIGHTS), _WEIGHTS) for _ in range(len(system))]
    for i in rows:
        weights[i] += rng.randrange(_WEIGHTS, 2 * _WEIGHTS)
    for i, width in enumerate(widths):
        weights[i] /= fmpq(2) ** linear.bits_above(width)
    column, _ = linear.column(weights)
    return [fmpq(-entry) for entry in (column.transpose() * system.matrix).entries()]
