"""Facets and edges of a pointed cone whose rays lie on few of its rows.

These are the tests of `facets.py` and `edges.py`, with a set for each ray in place of a table. The
sets must have every extreme ray once. Their rows must be valid for the cone, and include one for
each facet.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations

from certify.checker.cones.budget import PYTHON_STEP, Budget

Sets = dict[int, set[int]]


def transposed(rows_of: Sets) -> Sets:
    """From the rows of each ray to the rays on each row, or back."""
    rays_on = defaultdict(set)
    for ray, rows in rows_of.items():
        for row in rows:
            rays_on[row].add(ray)
    return dict(rays_on)


def sparse_facets(rows_of: Sets) -> list[int]:
    """`facets_by_definition`, where the dimension is at least 2, no row holds every ray, and no
    facet has two rows. A row is a facet then just if no other row holds all of its rays."""
    rays_on = transposed(rows_of)
    return [
        row
        for row in sorted(rays_on)
        if len(_intersection(rows_of[ray] for ray in rays_on[row])) == 1
    ]


def sparse_edges(rows_of: Sets, dimension: int, budget: Budget) -> list[tuple[int, int]]:
    """`edges_by_definition` for a cone of this dimension, in no fixed order.

    An edge lies on at least dimension − 2 rows. So if dimension − 3 of a ray's rows are set aside,
    each neighbour still lies on one of the others. The rows with the most rays are set aside.
    """
    if len(rows_of) == dimension:  # as in every cone of a dimension below 3
        return list(combinations(sorted(rows_of), 2))
    rays_on, edges = transposed(rows_of), []
    for u, rows in rows_of.items():
        by_size = sorted((rays_on[row] for row in rows), key=len)
        partners = set().union(*by_size[: len(rows) - (dimension - 3)])
        budget.spend(PYTHON_STEP * (len(rows) + len(partners)), len(rows_of))
        for v in partners:
            if u < v and len(common := rows & rows_of[v]) >= dimension - 2:
                on_common_rows = _intersection(rays_on[row] for row in common)
                if len(on_common_rows) == 2:
                    edges.append((u, v))
    return edges


def _intersection(sets: Iterable[set[int]]) -> set[int]:
    """Of one set or more. Starting with the smallest is quickest."""
    smallest, *others = sorted(sets, key=len)
    return smallest.intersection(*others) if others else smallest
