"""The stages that list a symmetric cone by orbits. A row means row·y ≥ 0.

From one extreme ray, the edges lead to others. Each that is in no known orbit starts a new one, and
has its own edges followed. The edges at a ray are the extreme rays of a smaller cone, which is
listed by a double description if that is quick, and otherwise in the same way.
"""

import logging
from collections.abc import Callable
from random import Random

import numpy as np
from flint import fmpq, fmpq_mat

from certify.builder import linear
from certify.builder.integers import Matrix, coprime, fitted, from_vectors, size_of, times
from certify.builder.lp.program import Program
from certify.builder.lp.solver import Optimum, Solver
from certify.builder.symmetry.groups import Generator, Group, symmetries_of
from certify.format import limits
from certify.format.certificates import Stage
from certify.format.errors import LimitError
from certify.format.problem import Vector

Rows = dict[int, Vector]
ExtremeRays = Callable[[list[Vector], int], tuple[list[list[int]], int]]  # and the work it took

_log = logging.getLogger("certify")
LEAST_ORDER = 8  # of a group that repays its search
_QUICK = limits.MAX_WORK // 800  # a double description that need not be split
_WORK_FOR_A_RAY = 20_000
_MOST_RAYS = limits.MAX_RAYS // 2  # about as many as the checker has room for


class Decomposition:
    """`extreme_rays` is a double description within a budget, in the order of the rows."""

    def __init__(self, extreme_rays: ExtremeRays, budget: int) -> None:
        self._extreme_rays, self._budget = extreme_rays, budget

    def by_orbits(self, rows: Rows, group: Group, depth: int = 0) -> tuple[list[Stage], Matrix]:
        """The stages, and the extreme rays up to the cone's lines."""
        numbers, width = list(rows), len(next(iter(rows.values())))
        columns = linear.pivot_columns(
            linear.matrix(from_vectors([*rows.values()]).tolist(), width)
        )
        pointed = [[row[j] for j in columns] for row in rows.values()]
        whole, maps = from_vectors(pointed), _linear_maps(pointed, group.generators)

        leaders, children = [_some_extreme_ray(whole)], []
        known = self._orbit(leaders[0], maps, 0)
        for ray in leaders:  # they grow on the way
            _log.info("Looking for orbits: %d rays at depth %d", len(known), depth)
            slacks = times(whole, np.array(ray, object))
            tight = {numbers[i]: pointed[i] for i in np.flatnonzero(slacks == 0).tolist()}
            stages, directions = self._tangent_cone(tight, len(columns), depth)
            children += stages
            for neighbour in _neighbours(ray, directions, whole):
                if neighbour not in known:
                    leaders.append(neighbour)
                    known |= self._orbit(neighbour, maps, len(known))

        found = np.zeros((len(known), width), object)
        found[:, columns] = np.array(list(known), object)
        symmetries = [generator.numbered(numbers) for generator in group.generators]
        return [Stage(numbers, symmetries, len(leaders)), *children], fitted(found, size_of(found))

    def _tangent_cone(self, rows: Rows, width: int, depth: int) -> tuple[list[Stage], Matrix]:
        if not rows:
            return [Stage([])], np.zeros((0, width), int)
        try:
            return self._directly(rows, width, _QUICK)
        except LimitError:
            self._spend(_QUICK)
        group = symmetries_of(list(rows.values()), [0] * len(rows), is_long=False)
        if group.order >= LEAST_ORDER and depth < limits.MAX_STAGE_DEPTH:
            return self.by_orbits(rows, group, depth + 1)
        return self._directly(rows, width, self._budget // 4)

    def _directly(self, rows: Rows, width: int, budget: int) -> tuple[list[Stage], Matrix]:
        rays, work = self._extreme_rays(list(rows.values()), budget)
        self._spend(work)
        found = np.array(rays, object).reshape(len(rays), width)
        return [Stage(list(rows))], fitted(found, size_of(found))

    def _orbit(
        self, ray: tuple[int, ...], maps: list[Matrix], others: int
    ) -> dict[tuple[int, ...], None]:
        """Its rays, in the order in which they are found. So many `others` are known already."""
        orbit, newest = {ray: None}, [ray]
        while newest:
            self._spend(_WORK_FOR_A_RAY * len(newest))
            if others + len(orbit) > _MOST_RAYS:
                raise LimitError(f"the orbits have more than {_MOST_RAYS:,} rays")
            batch, newest = np.array(newest, object), []
            batch = fitted(batch, size_of(batch))
            for linear_map in maps:
                images = map(tuple, coprime(times(batch, linear_map)).tolist())
                new = [image for image in images if image not in orbit]
                orbit |= dict.fromkeys(new)
                newest += new
        return orbit

    def _spend(self, work: int) -> None:
        self._budget -= work
        if self._budget < 0:
            raise LimitError("the listing by orbits passed its limit")


def _linear_maps(rows: list[Vector], generators: list[Generator]) -> list[Matrix]:
    """For each generator, an integer matrix that takes a ray, as a row, to a ray."""
    width = len(rows[0])
    basis = linear.independent_rows(from_vectors(rows).tolist(), range(len(rows)), width)
    inverse, maps = fmpq_mat([rows[k] for k in basis]).inv(), []
    for images, factors in generators:
        moved = [[x * (factors[k] if factors else 1) for x in rows[images[k]]] for k in basis]
        whole, _ = (inverse * fmpq_mat(moved)).transpose().numer_denom()
        matrix = np.array([list(map(int, row)) for row in whole.tolist()], object)
        maps.append(fitted(matrix, size_of(matrix)))
    return maps


def _some_extreme_ray(rows: Matrix) -> tuple[int, ...]:
    """A vertex of the cone's section in which the rows add up to 1."""
    rng, width = Random(0), rows.shape[1]
    normals = [*(-rows).tolist(), rows.astype(object).sum(axis=0).tolist()]
    lines = [([j for j in range(width) if row[j]], [fmpq(x) for x in row if x]) for row in normals]
    section = Program(lines, [fmpq(0)] * len(rows) + [fmpq(1)], [len(rows)], width)
    weights = np.array([rng.randint(1, 999) for _ in rows])
    cost = {j: fmpq(x) for j, x in enumerate(times(weights, rows).tolist()) if x}
    found = Solver(section, vertices=True).maximize(cost)
    if not isinstance(found, Optimum):
        raise LimitError("the cone has no extreme ray")
    return tuple(map(int, linear.primitive(found.point)[0]))


def _neighbours(ray: tuple[int, ...], directions: Matrix, rows: Matrix) -> list[tuple[int, ...]]:
    """Each direction, less as much of the ray as the rows with slack allow."""
    start = np.array(ray, object)
    slacks = times(rows, start)
    rates, slacks = times(rows[slacks > 0], directions.T), slacks[slacks > 0]
    bound = 2 * max(size_of(rates), size_of(directions)) * max(size_of(slacks), size_of(start))
    rates, slacks, start = (fitted(each, bound) for each in (rates, slacks, start))
    tops, bottoms = rates[0], np.repeat(slacks[:1], len(directions))
    for rate, slack in zip(rates[1:], slacks[1:, None], strict=True):
        is_less = rate * bottoms < tops * slack
        tops, bottoms = np.where(is_less, rate, tops), np.where(is_less, slack, bottoms)
    ends = bottoms[:, None] * fitted(directions, bound) - tops[:, None] * start
    return list(map(tuple, coprime(ends).tolist()))
