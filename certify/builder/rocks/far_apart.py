"""Two vertices of the base that share few facets, and the bound on the depth that they give."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from flint import fmpq

from certify.builder import linear
from certify.builder.enumeration.hull import Hull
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
    def shared(self) -> int:
        return len(set(self.first) & set(self.second))

    @property
    def least_depth(self) -> int:
        """No simple rock extension with a single top is shallower: ⌈(d + 1 − shared) / 2⌉."""
        return (len(self.first) + 2 - self.shared) // 2


def among_listed(system: System, hull: Hull) -> FarApart:
    """The farthest pair of a simple polytope, from a finished hull of it."""
    vertices = hull.table.rows[hull.uncut]
    _, first, second = farthest_pair(vertices, len(system))
    return FarApart(system.basis(vertices[first].tolist()), system.basis(vertices[second].tolist()))


def by_programs(system: System, perturbed: System, center: Vector, rng: Random) -> FarApart | None:
    """A far pair of the perturbed system, which is the system itself or a generic one next to it.

    Each linear program moves away from the rows of the last vertex. There is no pair if fewer
    than two of the vertices on the way are simple.
    """
    m, d = len(system), system.dimension
    widths = system.slacks(center)  # each row's greatest slack so far
    rows = rng.sample(range(m), d)
    simple: list[Basis] = []
    best: FarApart | None = None
    for _ in range(_PROGRAMS if m * d <= _LARGE else _PROGRAMS_IF_LARGE):
        objective = _away_from(system, rows, widths, rng)
        optimum = system.polyhedron.optimum(objective)
        rows, slacks = optimum.basis, system.slacks(optimum.point)
        widths = list(map(max, widths, slacks))
        # A simple vertex keeps its basis under the perturbation, whose numbers are long.
        if slacks.count(fmpq(0)) > d:
            if perturbed is system:
                rows = rng.sample(range(m), d)
                continue
            rows = perturbed.polyhedron.optimum(objective).basis
        basis = system.basis(rows)
        for pair in (FarApart(earlier, basis) for earlier in simple if earlier != basis):
            if best is None or pair.shared < best.shared:
                best = pair
        if best is not None and best.shared == fewest_shared(m, d):
            break
        simple.append(basis)
    return best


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
