"""A chain of bases that is a strictly rising path along edges of Q, or of the prism.

See "Paths and the prism" in docs/mathematics.md. Two different vertices that share all but one
of their independent tight rows span an edge. The work is done in the chart.
"""

from collections.abc import Sequence
from typing import NamedTuple

from flint import fmpq, fmpz, fmpz_mat
from msgspec import Struct

from certify.checker.arithmetic.pivoting import Frame, IntegerVector, as_column, pivot_on, pivoted
from certify.checker.rocks.chart import Chart
from certify.checker.rocks.signs import SignTest
from certify.checker.rules import reject, require_ascending, require_length
from certify.checker.workers import progress
from certify.format import numbers
from certify.format.certificates import FLOOR, Basis
from certify.format.problem import Vector

_FILLER = -1  # the number of a frame's member that is no row


class Stop(Struct, frozen=True):
    """A vertex on a path, with the value there of the objective that the path raises. That is in
    the working coordinates, so it may differ from the user's by its sign and a constant."""

    basis: Basis
    value: fmpq


class Chain(Struct, frozen=True):
    """A path, with its first and its last vertex as vectors of the chart."""

    stops: list[Stop]
    first: IntegerVector
    last: IntegerVector


class Solved(NamedTuple):
    """A basis, and a nonzero vector on which its rows are 0."""

    basis: Basis
    vector: IntegerVector


def check_chain(chart: Chart, bases: list[Basis], objective: Vector) -> Chain:
    """Establishes that each basis is a vertex, that each step runs along an edge, and that each
    step strictly raises the objective."""
    if not bases:
        reject("shape", "the path has no vertex")
    signs = SignTest(chart.rows)
    stops: list[Stop] = []
    previous: Solved | None = None
    for k, basis in enumerate(bases):
        step = f"step {k} (rows {numbers.listed(basis)})"
        require_length(f"step {k}", len(basis), len(objective))
        require_ascending(basis, chart.rows, f"step {k}")
        if previous is not None:
            exchanged = len(set(basis) - set(previous.basis))
            if exchanged != 1:
                reject("edge", f"{step} exchanges {exchanged} rows")
        progress("Checking a path: step %d of %d", k, len(bases) - 1)
        vector = _check_vertex(chart, signs, basis, previous, step)
        value = chart.weighted_value(objective, vector) / chart.weight(vector)
        if k == 0:
            first = vector
        elif not _is_less(stops[-1].value, value):
            values = f"{numbers.exact(stops[-1].value)} to {numbers.exact(value)}"
            reject("monotone", f"{step} takes the objective from {values}")
        stops.append(Stop(basis, value))
        previous = Solved(basis, vector)
    return Chain(stops, first, vector)


def _is_less(one: fmpq, two: fmpq) -> bool:
    """one < two. FLINT's own comparison reduces the difference, which is slow if it is long."""
    return one.p * two.q < two.p * one.q


def _check_vertex(
    chart: Chart, signs: SignTest, basis: Basis, previous: Solved | None, step: str
) -> IntegerVector:
    """Establishes that the basis's rows meet in one point, which satisfies every row. Returns a
    vector for that point, whose weight may have either sign."""
    vector = solve_basis(chart, basis, previous)
    if vector is None:
        reject("nonsingular", f"the rows of {step} and the floor are dependent")
    weight = chart.weight(vector)
    if weight == 0:
        reject("nonsingular", f"the rows of {step} are dependent")
    negative = signs.negative(vector if weight > 0 else [-entry for entry in vector], basis)
    if negative is not None:
        number, value = negative
        slack = numbers.exact(fmpq(value, abs(weight)))
        reject("feasible", f"at {step}, row {number} has the slack {slack}")
    return vector


def solve_basis(chart: Chart, basis: Basis, previous: Solved | None) -> IntegerVector | None:
    """A nonzero vector on which the basis's rows are 0. None if its rows and the floor, which may
    be one of them, are dependent. `previous` is one exchange away."""
    if FLOOR in basis:  # a base vertex is an edge direction
        return _direction(chart, basis[1:])
    if previous is None or FLOOR in previous.basis:  # there is no frame to pivot from
        frame = Frame({number: chart.rows[number] for number in basis})
        return frame.columns[FLOOR].entries() if frame.is_independent() else None
    # One pivot from the previous vertex, which is a multiple of its frame's column for the floor.
    (entering,) = set(basis) - set(previous.basis)
    leaving = _direction(chart, [number for number in basis if number != entering])
    if leaving is None:
        return None
    row = fmpz_mat([chart.rows[entering]])
    p, e = pivot_on(row, as_column(leaving))
    if p == 0:
        return None
    return pivoted(row, p, e, as_column(previous.vector)).entries()


def _direction(chart: Chart, ridge: Sequence[int]) -> IntegerVector | None:
    """A vector that spans the kernel of these rows and the floor, if that has dimension 1."""
    width = len(ridge) + 1
    entries = [entry for number in ridge for entry in chart.rows[number][:-1]]
    kernel, nullity = fmpz_mat(len(ridge), width, entries).nullspace()
    if nullity != 1:
        return None
    return [*(kernel[j, 0] for j in range(width)), fmpz(0)]


def columns_at_end(chart: Chart, chain: Chain) -> dict[int, IntegerVector]:
    """For each row of the last basis, a vector on which it is positive and the others are 0.

    Every point of Q is a nonnegative combination of these, plus some multiple of the last vertex.

    A basis without the floor makes a frame with it. One with the floor is filled up by a unit row
    on which its vertex is not 0, and which is therefore independent of it.
    """
    basis = chain.stops[-1].basis
    members = {number: chart.rows[number] for number in basis if number != FLOOR}
    if FLOOR in basis:
        nonzero = next(j for j, entry in enumerate(chain.last) if entry)
        members[_FILLER] = [fmpz(j == nonzero) for j in range(len(chain.last))]
    columns = Frame(members).columns
    return {number: columns[number].entries() for number in basis}
