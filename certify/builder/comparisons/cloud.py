"""Points in floating point, which suggest objectives that single out vertices and edges. Each is
tested exactly before it is used."""

from collections.abc import Iterator, Sequence

import highspy
import numpy as np
from flint import fmpq

from certify.builder.linear import bits_above
from certify.builder.lp.floats import Floats
from certify.format.problem import Vector

_GRIDS = 2**8, 2**20, 2**34, 2**52  # to which an objective is rounded, in turn
_LARGEST = 1e6  # entry of an objective, in the round coordinates
_MARGIN = 1e-7


class Cloud:
    """`round` has the points in coordinates in which their mean is 0, and their spread is the same
    in all directions of their affine hull. `rays` has any directions in the same coordinates."""

    def __init__(self, points: list[Vector], directions: Sequence[Vector] = ()) -> None:
        steps = [[x - first for x, first in zip(point, points[0], strict=True)] for point in points]
        steps += directions
        longest = (max(map(abs, column)) or fmpq(1) for column in zip(*steps, strict=True))
        self._sizes = [fmpq(2) ** bits_above(entry) for entry in longest]
        scaled = np.array(list(map(self._scaled, steps))).reshape(len(steps), len(self._sizes))
        scaled[: len(points)] -= scaled[: len(points)].mean(axis=0)
        left, spreads, right = np.linalg.svd(scaled, full_matrices=False)
        kept = spreads > 1e-13 * spreads.max(initial=0)
        self.round, self.rays = np.split(left[:, kept] * np.sqrt(len(steps)), [len(points)])
        self._to_scaled = right[kept] / spreads[kept, None]

    def _scaled(self, step: Vector) -> list[float]:
        return [float(x / size) for x, size in zip(step, self._sizes, strict=True)]

    def most_telling(self, step: Vector) -> int:
        """The coordinate in which a step is longest, for the size of the cloud."""
        return max(range(len(step)), key=lambda j: abs(step[j]) / self._sizes[j])

    def objectives(self, direction: Floats) -> Iterator[Vector]:
        """A direction in the round coordinates as an objective on the points, ever more finely."""
        entries = direction @ self._to_scaled
        entries /= abs(entries).max(initial=0) or 1
        for grid in _GRIDS:
            whole = np.rint(entries * grid).tolist()
            yield [int(x) / size for x, size in zip(whole, self._sizes, strict=True)]

    def towards_segment(self, u: int, v: int) -> Floats | None:
        """The direction from the centre to the line through two points, if it singles them out."""
        step, point = self.round[u] - self.round[v], self.round[u]
        direction = point - step * (point @ step) / (step @ step or 1)
        near_top = self.round @ direction > point @ direction - _MARGIN
        is_alone = near_top.sum() == 2 and (self.rays @ direction < -_MARGIN).all()
        return direction if is_alone else None


def _quiet_model() -> highspy.Highs:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    return highs


class Polar:
    """The directions c with c·v ≤ 1 for some of a cloud's points v."""

    def __init__(self, cloud: Cloud) -> None:
        self._cloud, self._highs = cloud, _quiet_model()
        self._columns = np.arange(cloud.round.shape[1], dtype=np.int32)
        bound = np.full(len(self._columns), _LARGEST)
        self._highs.addVars(len(bound), -bound, bound)

    def add(self, k: int) -> None:
        self._highs.addRow(-np.inf, 1, len(self._columns), self._columns, self._cloud.round[k])

    def separating(self, k: int) -> Floats | None:
        """A direction that seems greater at the k-th point than at all that were added."""
        point = self._cloud.round[k]
        self._highs.changeColsCost(len(point), self._columns, -point)
        self._highs.run()
        direction = np.array(self._highs.getSolution().col_value)
        if not len(point) or not np.isfinite(direction).all() or direction @ point <= 1 + _MARGIN:
            return None
        return direction


class Separator:
    """Looks for a direction that is level at two points, and lower by 1 at all others and along
    all rays. Only the points that get in the way become rows of the program."""

    def __init__(self, cloud: Cloud) -> None:
        self._cloud = cloud

    def direction(self, u: int, v: int) -> Floats | None:
        points = self._cloud.round
        step, steps = points[v] - points[u], np.vstack([points - points[u], self._cloud.rays])
        steps = np.delete(steps, [u, v], axis=0)
        width, highs = len(step), _quiet_model()
        columns = np.arange(width, dtype=np.int32)
        highs.addVars(width, np.full(width, -np.inf), np.full(width, np.inf))
        highs.addRow(0, 0, width, columns, step)
        values = steps @ (points[u] + points[v])
        is_added = np.zeros(len(steps), bool)
        while True:
            worst = [k for k in np.argsort(-values)[: 2 * width].tolist() if not is_added[k]]
            if not worst:
                return None
            for k in worst:
                highs.addRow(-np.inf, -1, width, columns, steps[k])
            is_added[worst] = True
            highs.run()
            if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                return None
            direction = np.array(highs.getSolution().col_value)
            values = steps @ direction
            if values.max() < -0.1:
                return direction
