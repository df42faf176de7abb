"""The squared distance of a vertex of Q from the top, from its vector in the sheared chart."""

from flint import fmpq, fmpq_mat, fmpz
from msgspec.structs import replace

from certify.checker.arithmetic.linear import ZERO
from certify.checker.arithmetic.pivoting import Column, IntegerVector
from certify.checker.rocks.chart import Chart, chart_of
from certify.checker.rocks.rock import Rock
from certify.format.problem import Vector


def sheared_chart(rock: Rock) -> Chart:
    """The chart with the same heights, and with the origin in place of the centre o.

    It has shorter numbers. Each vector in it has the slacks and the z that chart.py gives it, and
    stands for a point of Q with x = o + (X − W·w·o)/h. So of this chart use only the rows, the
    units and `weight`: its `center` is not o, and its `point` and `weighted_value` have a wrong x.
    """
    return chart_of(replace(rock, center=[ZERO] * rock.system.width))


def squared_distance_by_definition(chart: Chart, center: Vector, vector: IntegerVector) -> fmpq:
    """‖(x, z) − (o, 1)‖², for a vector of the sheared chart. This is slow, and serves the reader
    and the tests."""
    *X, w, _ = vector
    h, scaled_w = chart.weight(vector), chart.w_unit * w
    offset = [(entry - scaled_w * o) / h for entry, o in zip(X, center, strict=True)]
    offset.append(fmpq(-scaled_w, h))  # z − 1
    return sum((entry**2 for entry in offset), ZERO)


class DistanceFromTop:
    """`squared_distance_by_definition` in integers, and without a gcd.

    Let O = q·o be integral, and v = W·w. Multiplied out, (q·h)² times that distance is

        q²·‖X‖² − v·(2q·O·X) + v²·(‖O‖² + q²).
    """

    def __init__(self, chart: Chart, center: Vector) -> None:
        self._w_unit, self._u_unit, self._d = chart.w_unit, chart.u_unit, len(center)
        O, q = fmpq_mat([[*center, 0, 0]]).numer_denom()  # noqa: E741
        self._q_squared = q * q
        self._linear_part = O * (2 * q)
        self._quadratic_part = (O * O.transpose())[0, 0] + q * q

    def squared(self, vector: Column) -> tuple[fmpz, fmpz]:
        """As a numerator and a denominator."""
        w, u = vector[self._d, 0], vector[self._d + 1, 0]
        v = self._w_unit * w
        squared_norm = (vector.transpose() * vector)[0, 0] - w * w - u * u  # ‖X‖²
        linear = (self._linear_part * vector)[0, 0]
        numerator = self._q_squared * squared_norm + v * (v * self._quadratic_part - linear)
        return numerator, self._q_squared * (v + self._u_unit * u) ** 2
