"""A lower bound on the depth of every simple rock extension with a single top.

See "The least possible depth" in docs/mathematics.md.
"""

from flint import fmpz_mat

from certify.checker.arithmetic.pivoting import as_column
from certify.checker.facts import FarApart
from certify.checker.problems.reduction import Reduced
from certify.checker.rocks.chain import solve_basis
from certify.checker.rocks.chart import Chart, chart_of
from certify.checker.rocks.rock import Rock
from certify.checker.rules import reject, require_length
from certify.format import numbers
from certify.format.certificates import FLOOR, Basis
from certify.format.problem import Vector


def check_far_apart(reduced: Reduced, rock: Rock, bases: list[Basis]) -> FarApart:
    """Establishes that two vertices of the base lie on just the rows of their bases.

    A path from one through the top to the other leaves the floor, and each of the d − k facets of
    the first that they do not share. So one of its halves has at least (d + 1 − k) / 2 edges.
    """
    require_length("far_apart", len(bases), 2)
    if bases[0] == bases[1]:
        reject("far-apart", "far_apart names one vertex twice")
    chart, d = chart_of(rock), rock.system.width
    points = []
    for basis in bases:
        reduced.working.require_basis_shape(basis, "a basis in far_apart")
        points.append(reduced.lift(_check_simple_vertex(chart, basis)[:d]))
    shared = len(set(bases[0]) & set(bases[1]))
    rows_to_leave = d + 1 - shared
    return FarApart(points, shared, least_depth=(rows_to_leave + 1) // 2)


def _check_simple_vertex(chart: Chart, basis: Basis) -> Vector:
    """The one point of the floor on these rows, which must satisfy every other row strictly."""
    name, own_rows = f"rows {numbers.listed(basis)}", (FLOOR, *basis)
    vector = solve_basis(chart, own_rows, None)
    if vector is None or chart.weight(vector) == 0:
        reject("far-apart", f"{name} are dependent")
    weight = chart.weight(vector)
    values = (fmpz_mat(list(chart.rows.values())) * as_column(vector)).entries()
    for number, value in zip(chart.rows, values, strict=True):
        if number not in own_rows and value * weight <= 0:
            reject("far-apart", f"row {number} is not strictly slack where {name} meet")
    return chart.point(vector)
