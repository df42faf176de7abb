"""Path certificates: from a vertex of P up to the top, or through the prism to an optimum."""

from itertools import pairwise

from flint import fmpq, fmpz

from certify.builder import linear
from certify.builder.lp.simplex import Polyhedron
from certify.builder.presolve import affine
from certify.builder.rocks import perturb, tower
from certify.builder.system import System
from certify.builder.walks.ascent import Ascent, Stop
from certify.format import numbers
from certify.format.certificates import (
    FLOOR,
    Explicit,
    Figures,
    Path,
    Prism,
    Rock,
    versioned,
)
from certify.format.errors import InputError
from certify.format.problem import Objective, Vector


class _Terrain:
    """The rock extension of a certificate that has been checked."""

    def __init__(self, rock: Rock) -> None:
        problem, reduction = rock.problem, rock.reduction
        gone = {*problem.equations, *(drop.row for drop in reduction.dropped)}
        gone |= {row for combination in reduction.implied for row, y in combination if y > 0}
        labels = [row for row in range(1, len(problem.A) + 1) if row not in gone]
        self.original, _ = affine.substitute(problem, reduction.map, labels)
        shifts = (
            rock.shifts
            if isinstance(rock, Explicit)
            else perturb.powers(rock.shift_ratio, len(labels))
        )
        self.base = self.system = self.original.shifted(shifts)
        if rock.added is not None:
            self.system = self.base.with_row(
                len(problem.A) + 1, rock.added.normal, rock.added.bound
            )
        self._rock = rock
        if isinstance(rock, Explicit):
            self.center, self.a = rock.center, rock.a
            self.heights = self._other(rock.a)
        else:
            self.center, self.heights = rock.tower.center, tower.expand(rock.tower)
            self.a = self._other(self.heights)

    def _other(self, part: Vector) -> Vector:
        """A coefficient and a height add up to the slack at the centre."""
        return [slack - x for slack, x in zip(self.system.slacks(self.center), part, strict=True)]

    def ascent(self, vertex: Vector, c: linear.Row) -> list[Stop]:
        """The path from a vertex of P to the top."""
        base, d = self.base, self.base.dimension
        tight = [i for i, slack in enumerate(base.slacks(vertex)) if slack == 0]
        if len(tight) > d:  # several edges of Q end here; each is a vertex of this polyhedron
            cone = Polyhedron([base.A[i] for i in tight], [self.heights[i] for i in tight], d)
            tight = [tight[k] for k in cone.optimum([0] * d).basis]
        rock, ascent = self._rock, Ascent(self.system, self.center, self.heights, tight, c)
        if not isinstance(rock, Explicit):
            return ascent.of_tower()
        chain = [rock.bases.index((FLOOR, *base.basis(tight)))]
        while chain[-1]:
            chain.append(rock.parents[chain[-1]])
        return ascent.along([rock.bases[k] for k in chain])

    def vertex_at(self, point: Vector) -> Vector:
        """A vertex of P in the user's variables; if perturbed, one that comes from it."""
        slacks = self.original.slacks(affine.restrict(self._rock.reduction.map, point))
        tight = self.original.subsystem([i for i, slack in enumerate(slacks) if slack == 0])
        return self.base.polyhedron.optimum(_sum_of_normals(tight)).point


def _sum_of_normals(system: System) -> Vector:
    return [sum(map(fmpq, column), fmpq(0)) for column in zip(*system.A, strict=True)]


def _loss(one: Stop, two: Stop, unit: fmpz) -> int:
    """How much c·x falls for each unit that y rises, rounded down. y changes a third as z does."""
    fall = one.gain * two.weight - two.gain * one.weight
    return int(3 * fall // (unit * abs(one.z * two.weight - two.z * one.weight)))


def build_path(
    rock: Rock, point: Vector | None, objective: Objective | None, is_on_base: bool = False
) -> Path:
    """Without a vertex, the path starts at the objective's worst one, or at a first one.
    `is_on_base` says that the point is a vertex of Q's base, and need not be moved there."""
    terrain = _Terrain(rock)
    base = terrain.base.polyhedron
    c = [fmpq(0)] * terrain.base.dimension
    if objective is not None:
        width = len(rock.problem.variables)
        if len(objective.c) != width:
            given = numbers.counted(len(objective.c), "coefficient")
            variables = numbers.counted(width, "variable")
            raise InputError(f"the objective has {given}, and the polytope has {variables}")
        sign = 1 if objective.sense == "maximize" else -1
        row = [*(sign * entry for entry in objective.c), fmpq(0)]
        c = affine.pull_back([row], rock.reduction.map)[0][:-1]
    if point is None:
        start = base.optimum([-x for x in c]).point
    elif is_on_base:
        start = affine.restrict(rock.reduction.map, point)
    else:
        start = terrain.vertex_at(point)
    whole, unit = linear.column(c)
    up = terrain.ascent(start, whole.entries())
    if objective is None:
        bases = [stop.basis for stop in up]
        return versioned(Path("certify", 1, Figures(path_length=len(up) - 1), rock, bases))

    best = base.optimum(c)
    optimal = linear.dot(c, start) == best.value
    down = up if optimal else terrain.ascent(best.point, whole.entries())
    # The two paths end alike. Cross over where they first meet, at the top if not before.
    while len(up) > 1 and len(down) > 1 and up[-2].basis == down[-2].basis:
        up, down = up[:-1], down[:-1]
    lower = len(rock.problem.A) + 2
    bases = [(*stop.basis, lower) for stop in up] + [(*s.basis, lower + 1) for s in reversed(down)]
    losses = [_loss(*step, unit) for step in (*pairwise(up), *pairwise(reversed(down)))]
    c_y = fmpq(max([0, *losses]) + 1)  # the least positive integer: the crossing loses nothing

    duals = terrain.base.combination(best.duals)
    on_floor = sum((y * terrain.a[i] for i, y in best.duals.items()), c_y / 3)
    prism = Prism(objective, c_y, [(FLOOR, on_floor), *duals, (lower + 1, c_y)], duals)
    return versioned(Path("certify", 1, Figures(path_length=len(bases) - 1), rock, bases, prism))
