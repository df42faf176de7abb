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

_PROGRAMS = 8  # linear programs for one pair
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


def by_programs(system: System, perturbed: System, rng: Random) -> FarApart | None:
    """A far pair of the perturbed system, which is the system itself or a generic one next to it.

    Each linear program moves away from the rows of the last vertex. There is no pair if fewer
    than two of the vertices on the way are simple.
    """
    fewest = fewest_shared(len(system), system.dimension)
    rows = rng.sample(range(len(system)), system.dimension)
    simple: list[Basis] = []
    best: FarApart | None = None
    for _ in range(_PROGRAMS):
        rows, is_simple = _vertex(system, perturbed, _away_from(system, rows, rng))
        if not is_simple:
            rows = rng.sample(range(len(system)), system.dimension)
            continue
        basis = system.basis(rows)
        for pair in (FarApart(earlier, basis) for earlier in simple if earlier != basis):
            if best is None or pair.shared < best.shared:
                best = pair
        if best is not None and best.shared == fewest:
            break
        simple.append(basis)
    return best


def _away_from(system: System, rows: Sequence[int], rng: Random) -> list[fmpq]:
    """An objective that adds up the distances from these rows, roughly and with random weights.

    Every other row has a small weight too, so that the optimum is unlikely to be a tie.
    """
    weights = [fmpq(rng.randrange(_WEIGHTS), _WEIGHTS) for _ in range(len(system))]
    for i in rows:
        weights[i] += rng.randrange(_WEIGHTS, 2 * _WEIGHTS)
    for i, norm in enumerate(system.squared_norms):
        weights[i] /= 2 ** (norm.bit_length() // 2)
    column, _ = linear.column(weights)
    return [fmpq(-entry) for entry in (column.transpose() * system.matrix).entries()]


def _vertex(system: System, perturbed: System, objective: list[fmpq]) -> tuple[list[int], bool]:
    """An optimal basis of the perturbed system, and whether no other row is tight there.

    A simple vertex keeps its basis under the perturbation, whose long numbers are then not needed.
    """
    optimum = system.polyhedron.optimum(objective)
    if system.slacks(optimum.point).count(fmpq(0)) == system.dimension:
        return optimum.basis, True
    if perturbed is system:
        return optimum.basis, False
    return perturbed.polyhedron.optimum(objective).basis, True
