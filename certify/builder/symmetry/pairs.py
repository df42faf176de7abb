"""Which pairs of vertices are edges: one witness for each orbit of pairs.

Cheap guesses come first. Two pairs with the same midpoint are no edges, and the direction from the
centre to an edge often singles it out. A linear program settles the rest.
"""

import logging
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from certify.builder import limits, linear
from certify.builder.comparisons.cloud import Cloud, Separator
from certify.builder.comparisons.sets import Generator, dense, terms_of
from certify.builder.integers import from_vectors, times
from certify.builder.lp.elimination import ONE, ZERO
from certify.builder.lp.floats import Integers
from certify.builder.lp.program import Program
from certify.builder.lp.solver import Optimum, Solver
from certify.builder.symmetry.groups import Group, symmetries_of
from certify.format.certificates import PairStanding, Symmetry
from certify.format.errors import LimitError
from certify.format.limits import MAX_SLACKS
from certify.format.problem import Terms, Vector

_log = logging.getLogger("certify")
_FEW_PAIRS = 200  # are settled sooner than igraph is imported
_MANY_PAIRS = 2_000


def pairs_of(
    vertices: list[Vector], directions: list[Vector], most: int
) -> tuple[list[Symmetry], list[PairStanding]]:
    """No direction is 0. A LimitError if that takes more than the `most` witnesses."""
    count, width = len(vertices), len(vertices[0])
    total, most = count * (count - 1) // 2, min(most, limits.MAX_PAIR_ENTRIES // (width + 4))
    most = min(most, MAX_SLACKS // (count + len(directions)))
    if count * (count + len(directions)) > MAX_SLACKS:
        raise LimitError(f"{count:,} vertices have too many pairs")
    group = Group([]) if total <= _FEW_PAIRS else _group(vertices, directions, total > _MANY_PAIRS)
    too_many = f"the {total:,} pairs of vertices fall into more than {most:,} orbits"
    if total > most * group.order:
        raise LimitError(too_many)
    leaders = []
    for pair in _leaders([generator.images[:count] for generator in group.generators], count):
        leaders.append(pair)
        if len(leaders) > most:
            raise LimitError(too_many)

    judge = _Judge(vertices, directions)
    found: list[PairStanding] = []
    for u, v in leaders:
        _log.info("Looking for edges: pair %d of %d", len(found) + 1, len(leaders))
        found.append(judge.standing(u, v))
    numbers = list(range(1, count + len(directions) + 1))
    return [generator.numbered(numbers) for generator in group.generators], found


def _group(vertices: list[Vector], directions: list[Vector], is_long: bool) -> Group:
    vectors = [[ONE, *vertex] for vertex in vertices] + [[ZERO, *ray] for ray in directions]
    return symmetries_of(vectors, [0] * len(vertices) + [1] * len(directions), is_long=is_long)


def _leaders(permutations: list[Integers], count: int) -> Iterator[tuple[int, int]]:
    """The first pair of each orbit."""
    is_done = np.tri(count, dtype=bool)
    for u in range(count):
        for v in np.flatnonzero(~is_done[u]).tolist():
            if is_done[u, v]:
                continue
            yield u, v
            is_done[u, v], firsts, seconds = True, np.array([u]), np.array([v])
            while len(firsts) and permutations:
                found = []
                for images in permutations:
                    one, two = images[firsts], images[seconds]
                    codes = np.minimum(one, two) * count + np.maximum(one, two)
                    found.append(codes[~is_done.flat[codes]])
                    is_done.flat[found[-1]] = True
                firsts, seconds = np.divmod(np.concatenate(found), count)


class _Judge:
    """Of pairs of vertices, by their positions from 0."""

    def __init__(self, vertices: list[Vector], directions: list[Vector]) -> None:
        self._generators: list[Generator] = [(x, 1) for x in vertices] + [
            (x, 0) for x in directions
        ]
        self._whole = from_vectors([[*vector, ONE * weight] for vector, weight in self._generators])
        self._vertices, self._cloud = vertices, Cloud(vertices, directions)
        self._separator = Separator(self._cloud)
        # Equal sums of points have equal sums of these keys.
        form = np.random.default_rng(0).normal(size=self._cloud.round.shape[1])
        self._keys = self._cloud.round @ form
        self._by_key = np.argsort(self._keys)

    def standing(self, u: int, v: int) -> PairStanding:
        weights = self._same_midpoint(u, v)
        if weights is not None:
            return PairStanding(weights=weights, ends=(u + 1, v + 1))
        for guess in self._guesses(u, v):
            objective = self._levelled(guess, u, v)
            if self._singles_out(objective, u, v):
                return PairStanding(objective, ends=(u + 1, v + 1))
        return self._by_program(u, v)

    def _same_midpoint(self, u: int, v: int) -> Terms | None:
        keys, vertices = self._keys, self._vertices
        wanted = keys[u] + keys[v] - keys
        places = np.searchsorted(keys[self._by_key], wanted - 1e-9).clip(max=len(keys) - 1)
        partners = self._by_key[places]
        for w in np.flatnonzero(abs(keys[partners] - wanted) < 1e-9).tolist():
            z = int(partners[w])
            columns = zip(vertices[u], vertices[v], vertices[w], vertices[z], strict=True)
            if w < z and w not in (u, v) and all(a + b == c + d for a, b, c, d in columns):
                return [(w + 1, ONE / 2), (z + 1, ONE / 2)]
        return None

    def _guesses(self, u: int, v: int) -> Iterator[Vector]:
        direction = self._cloud.towards_segment(u, v)
        if direction is None:
            direction = self._separator.direction(u, v)
        if direction is not None:
            yield from self._cloud.objectives(direction)

    def _levelled(self, objective: Vector, u: int, v: int) -> Vector:
        """With one entry changed, so that it is the same at both ends."""
        step = [x - y for x, y in zip(self._vertices[u], self._vertices[v], strict=True)]
        j = self._cloud.most_telling(step)
        levelled = list(objective)
        levelled[j] -= linear.dot(objective, step) / step[j]
        return [ONE * entry for entry in linear.primitive(levelled)[0]]

    def _singles_out(self, objective: Vector, u: int, v: int) -> bool:
        (row,) = from_vectors([[*objective, -linear.dot(objective, self._vertices[u])]])
        return bool(np.flatnonzero(times(self._whole, row) >= 0).tolist() == [u, v])

    @cached_property
    def _solver(self) -> Solver:
        """Weights that are not negative, and then equations for the point that they give."""
        count = len(self._generators)
        columns = zip(
            *([*vector, ONE * weight] for vector, weight in self._generators), strict=True
        )
        sums = [terms_of(list(column)) for column in columns]
        lines = [([j - 1 for j, _ in terms], [x for _, x in terms]) for terms in sums]
        lines += [([j], [-ONE]) for j in range(count)]
        return Solver(Program(lines, [ZERO] * len(lines), range(len(sums)), count), solvable=True)

    def _by_program(self, u: int, v: int) -> PairStanding:
        """The most weight that other generators can have in the midpoint. If that is none, the
        duals are an objective."""
        ends, count = (u + 1, v + 1), len(self._generators)
        middle = [(x + y) / 2 for x, y in zip(self._vertices[u], self._vertices[v], strict=True)]
        self._solver.program.set_right_sides([*middle, ONE] + [ZERO] * count)
        best = self._solver.maximize({j: ONE for j in range(count) if j not in (u, v)})
        if not isinstance(best, Optimum):
            raise ValueError("the weights of a midpoint have no optimum")
        if best.value > 0:
            return PairStanding(weights=terms_of(best.point), ends=ends)
        duals = [(i + 1, -y) for i, y in best.duals.items()]
        return PairStanding(dense(duals, len(middle)), ends=ends)
