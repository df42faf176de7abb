"""An order for polytopes with few rows: first the rows of the vertices in danger of lying deep.

A vertex is in danger if it shares few rows with the top. The danger grows with each placed row
that it does not lie on, since its path from the top may have to enter that row and leave it again.
"""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from certify.builder.rocks.incidence import Incidence

_WEIGHT_BITS = 40  # of the greatest weight: the sum over all vertices fits a machine integer


class Weighting(NamedTuple):
    """How often a vertex's weight doubles for a row that it does not lie on."""

    top: int  # for a row of the simplex
    placed: int  # for a row that has been placed since


def remote_first(incidence: Incidence, simplex: Collection[int], weighting: Weighting) -> list[int]:
    """The rows outside the simplex. Each is the one whose vertices weigh most at its turn."""
    left = [row for row in range(len(incidence.on_row)) if row not in simplex]
    safety = weighting.top * incidence.shared(simplex)
    order = []
    while left:
        weights = np.int64(1) << np.maximum(_WEIGHT_BITS + safety.min() - safety, 0)
        totals = [int(weights[incidence.on_row[row]].sum()) for row in left]
        heaviest = left.pop(totals.index(max(totals)))
        order.append(heaviest)
        safety[incidence.on_row[heaviest]] += weighting.placed
    return order
