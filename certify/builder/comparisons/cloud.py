"""Points in floating point, which suggest objectives that single out vertices. Each is tested
exactly before it is used."""

from collections.abc import Iterator

import highspy
import numpy as np
from flint import fmpq

from certify.builder.lp.floats import Floats
from certify.format.problem import Vector

_GRID = 2**30  # to which an objective is rounded
_LARGEST = 1e6  # entry of an objective, in the round coordinates
_MARGIN = 1e-7


class Cloud:
    """`round` has the points in coordinates of their affine hull in which their mean is 0, and
    their spread is the same in all directions."""

    def __init__(self, points: list[Vector]) -> None:
        steps = [[x - first for x, first in zip(point, points[0], strict=True)] for point in points]
        self._sizes = [max(map(abs, column)) or fmpq(1) for column in zip(*steps, strict=True)]
        scaled = np.array(
            [[float(x / size) for x, size in zip(step, self._sizes, strict=True)] for step in steps]
        ).reshape(len(points), len(self._sizes))
        left, spreads, right = np.linalg.svd(scaled - scaled.mean(axis=0), full_matrices=False)
        kept = spreads > 1e-10 * spreads.max(initial=0)
        self.round: Floats = left[:, kept] * np.sqrt(len(points))
        self._to_scaled = right[kept] / spreads[kept, None]

    def objective(self, direction: Floats) -> Vector:
        """A direction in the round coordinates, as an objective on the points themselves."""
        entries = direction @ self._to_scaled
        entries = np.rint(entries / (abs(entries).max(initial=0) or 1) * _GRID)
        return [int(x) / size for x, size in zip(entries.tolist(), self._sizes, strict=True)]

    def outward(self) -> Iterator[Vector]:
        """The direction from the centre to a vertex mostly singles it out."""
        for k, point in enumerate(self.round):
            if (self.round @ point).argmax() == k:
                yield self.objective(point)


class Polar:
    """The directions c with c·v ≤ 1 for some of a cloud's points v."""

    def __init__(self, cloud: Cloud) -> None:
        self._cloud, self._highs = cloud, highspy.Highs()
        self._columns = np.arange(cloud.round.shape[1], dtype=np.int32)
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("presolve", "off")
        bound = np.full(len(self._columns), _LARGEST)
        self._highs.addVars(len(bound), -bound, bound)

    def add(self, k: int) -> None:
        self._highs.addRow(-np.inf, 1, len(self._columns), self._columns, self._cloud.round[k])

    def separating(self, k: int) -> Vector | None:
        """An objective that seems greater at the k-th point than at all that were added."""
        point = self._cloud.round[k]
        self._highs.changeColsCost(len(point), self._columns, -point)
        self._highs.run()
        direction = np.array(self._highs.getSolution().col_value)
        if not len(point) or not np.isfinite(direction).all() or direction @ point <= 1 + _MARGIN:
            return None
        return self._cloud.objective(direction)
