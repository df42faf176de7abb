"""The equations and facets of a pointed cone, from which of its extreme rays lie on which rows.

See "Facets from incidences" in docs/mathematics.md. The incidence table, of the shape (rays, rows),
is as `edges.py` describes it.
"""

import numpy as np

from certify.checker.arithmetic.arrays import Array
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget


def tight_everywhere(incidence: Array) -> list[int]:
    """The rows that hold every ray, and so are equations of the cone."""
    return list(np.flatnonzero(incidence.all(axis=0)).tolist())


def facets_by_definition(incidence: Array) -> list[int]:
    """Among the rows that do not hold every ray, the first one for each maximal set of rays.
    This is slow, and serves the reader and the tests."""
    faces = [set(np.flatnonzero(column).tolist()) for column in incidence.T]
    proper = [face for face in faces if len(face) < len(incidence)]
    maximal = [face for face in proper if not any(face < other for other in proper)]
    return sorted({faces.index(face) for face in maximal})


def cone_facets(incidence: Array, dimension: int, budget: Budget) -> list[int]:
    """`facets_by_definition` for a cone of this dimension.

    The candidates have different sets of rays, and every facet is among them. So one of them is
    maximal just if it is the only candidate that holds all of its rays.
    """
    candidates = _candidates(incidence, dimension)
    incidence = incidence[:, candidates]
    candidates_at = bitsets.pack_words(incidence)  # for each ray, the candidates that hold it
    budget.spend(int(incidence.sum()) * candidates_at.shape[1], len(incidence))
    facets = []
    for row, its_rays in zip(candidates, np.ascontiguousarray(incidence.T), strict=True):
        is_apex = not its_rays.any()  # of a half-line, which is the only candidate then
        if is_apex or bitsets.sizes(np.bitwise_and.reduce(candidates_at[its_rays])) == 1:
            facets.append(row)
    return facets


def _candidates(incidence: Array, dimension: int) -> list[int]:
    """The first row for each set of rays that is not all, and has at least dimension − 1."""
    counts = incidence.sum(axis=0)
    ray_sets = np.packbits(incidence, axis=0).T  # (rows, bytes)
    first_row: dict[bytes, int] = {}
    for row in np.flatnonzero((counts >= dimension - 1) & (counts < len(incidence))).tolist():
        first_row.setdefault(ray_sets[row].tobytes(), row)
    return list(first_row.values())
