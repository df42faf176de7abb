"""The search for a shallow rock: each try anneals the top's simplex, and places the other rows."""

from itertools import cycle
from random import Random

from flint import fmpq

from certify.builder import limits
from certify.builder.enumeration.hull import Hull
from certify.builder.rocks import budget
from certify.builder.rocks.annealing import anneal
from certify.builder.rocks.explicit import Listing, depth_at_least, depth_at_most, listing
from certify.builder.rocks.incidence import Incidence
from certify.builder.rocks.remote_first import Weighting, remote_first
from certify.format.errors import LimitError

_FOR_ANNEALING, _FOR_ORDERS = 2**14, 2**17  # vertices in a sample
_FEW_ROWS = 5  # for each dimension
# The orders take turns. None is the hull's own order, which suits many rows best.
_ORDERS_FOR_FEW_ROWS = [Weighting(2, 1), Weighting(1, 1), None, Weighting(2, 2)]


class Search:
    """Improves on a first finished hull, whose top is `simplex`.

    `added` is the position of the added row, if there is one.
    """

    def __init__(
        self, first: Hull, simplex: dict[int, fmpq], added: int | None, rng: Random
    ) -> None:
        system, vertices = first.system, first.table.rows[first.uncut]
        self._system, self._center, self._rng = system, first.center, rng
        self._hull, self._simplex, self._added = first, simplex, added
        self._sample = Incidence(vertices, len(system), _FOR_ANNEALING, rng)
        self._incidence = Incidence(vertices, len(system), _FOR_ORDERS, rng)
        self._vertices = len(vertices)
        self._limit = min(first.count * 3 // 2, limits.most_vertices(system.dimension))
        few_rows = len(system) <= _FEW_ROWS * system.dimension
        self._orders = cycle(_ORDERS_FOR_FEW_ROWS if few_rows else [None])

    def shallowest(self, epsilon: fmpq, least_depth: int, effort: int) -> Listing:
        """The rock of least depth, and then of fewest vertices, among the tries.

        No try depends on how many will follow, so more effort never gives a deeper rock.
        """
        goal = max(least_depth, moore_depth(self._vertices, self._system.dimension))
        tries = budget.tries(self._hull)
        if tries and depth_at_most(self._hull) > goal:
            self._replace_unlifted()
        best = listing(self._hull, epsilon)
        for _ in range(effort * max(tries, 1) - 1):
            if best.depth <= goal:
                break
            hull = self._rival(best.depth)
            if hull and (depth_at_least(hull), _vertices_of_rock(hull)) < _rank(best):
                best = min(best, listing(hull, epsilon), key=_rank)
        return best

    def _replace_unlifted(self) -> None:
        """The first try is judged without heights, so that a large rock is lifted only once."""
        depth = depth_at_most(self._hull)
        rival = self._rival(depth)
        if rival and depth_at_most(rival) <= depth:
            self._hull = rival

    def _rival(self, depth: int) -> Hull | None:
        """The next try, unless its simplex cannot beat this depth or its hull grows too large."""
        steps = budget.annealing_steps(self._system)
        simplex = anneal(self._system, self._simplex, self._added, self._sample, steps, self._rng)
        self._simplex = simplex
        if self._incidence.least_depth(simplex) >= depth:
            return None
        weighting = next(self._orders)
        order = [] if weighting is None else remote_first(self._incidence, simplex, weighting)
        hull = Hull(self._system, self._center, simplex, self._limit)
        hull.table.reserve(self._hull.count)  # growing it step by step is slow
        try:
            return hull.place(order, forecast=False)
        except LimitError:
            return None


def moore_depth(vertices: int, dimension: int) -> int:
    """The least depth of a tree with so many leaves, where no node has more than d+1 neighbours."""
    depth, leaves = 1, dimension + 1
    while leaves < vertices:
        depth, leaves = depth + 1, leaves * dimension
    return depth


def _vertices_of_rock(hull: Hull) -> int:
    """The top, and one at the end of each edge."""
    return 1 + hull.count


def _rank(rock: Listing) -> tuple[int, int]:
    return rock.depth, len(rock.bases)
