"""Homogeneous integer coordinates for Q, in which the heights fill a column of their own.

See "The chart" in docs/mathematics.md. Let W and U be the common denominators of the slacks s at
the centre o, and of the heights t. The vector (X, w, u) has the weight h = W·w + U·u, and stands
for the point x = o + X/h, z = U·u/h. Then h times the slack of row i is

    −A_i·X + (W·s_i)·w + (U·t_i)·u,

and for h > 0 the floor z ≥ 0 reads u ≥ 0. In the prism, Y = y·h stands between X and w.
The affine chart of that page is (X, W·w) / (U·u).
"""

from flint import fmpq, fmpz
from msgspec import Struct

from certify.checker.arithmetic.linear import common_denominator, dot
from certify.checker.arithmetic.pivoting import IntegerVector
from certify.checker.rocks.rock import Rock
from certify.format.certificates import FLOOR
from certify.format.problem import Vector


class Chart(Struct, frozen=True):
    """`rows` has each row of Q in these coordinates. `w_unit` is W, and `u_unit` is U."""

    rows: dict[int, IntegerVector]
    center: Vector
    w_unit: fmpz
    u_unit: fmpz

    def weight(self, vector: IntegerVector) -> fmpz:
        """h."""
        return self.w_unit * vector[-2] + self.u_unit * vector[-1]

    def point(self, vector: IntegerVector) -> Vector:
        """(x, z), or (x, z, y) in the prism, for a vector whose weight is not 0."""
        d, h = len(self.center), self.weight(vector)
        x = [o + fmpq(entry, h) for o, entry in zip(self.center, vector[:d], strict=True)]
        z = fmpq(self.u_unit * vector[-1], h)
        return [*x, z, *(fmpq(entry, h) for entry in vector[d:-2])]

    def weighted_value(self, objective: Vector, vector: IntegerVector) -> fmpq:
        """h times objective·point. This is linear in the vector, so h may also be 0."""
        d = len(self.center)
        c, c_z, c_y = objective[:d], objective[d], objective[d + 1 :]
        of_x = dot(c, self.center) * self.weight(vector) + dot(c, vector[:d])
        return of_x + c_z * self.u_unit * vector[-1] + dot(c_y, vector[d:-2])


def chart_of(rock: Rock) -> Chart:
    w_unit = common_denominator(rock.slacks.values())
    u_unit = common_denominator(rock.heights.values())
    rows = {FLOOR: [fmpz(0)] * (rock.system.width + 1) + [fmpz(1)]}
    for number, row in rock.system.rows.items():
        slack, height = rock.slacks[number] * w_unit, rock.heights[number] * u_unit
        rows[number] = [*(-entry.p for entry in row[:-1]), slack.p, height.p]
    return Chart(rows, rock.center, w_unit, u_unit)
