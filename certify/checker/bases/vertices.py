"""The graph of any polytope, from feasible bases whose cones cover every direction.

"Graph certificates" in docs/mathematics.md proves that no vertex and no edge is then missing.
"""

from itertools import islice
from typing import NamedTuple

import numpy as np
from flint import fmpq, fmpz

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.batches import IntegerRows, as_columns
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.pivoting import IntegerVector
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.bases.neighbours import Adjacency, check_adjacency
from certify.checker.bases.solutions import all_solutions, solutions
from certify.checker.bases.tree import Piece, breadth_first_tree, check_tree
from certify.checker.graphs.graph import Graph, distinct_edges
from certify.checker.rules import reject
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import FLOOR, Basis
from certify.format.problem import Vector

_MOST_KEPT = 2_000_000  # coordinates: past this, points are found again if they are asked for


def check_bases(system: System, bases: list[Basis], workers: Workers) -> Graph:
    """Establishes that a system of integer inequalities defines a polytope of full dimension,
    that each row is the one row for a facet, and that this is its graph."""
    if system.width == 0:  # then there is no row, since no working row has the normal 0
        if bases != [()]:
            reject("shape", "a single point has the empty basis, and no other")
        return Graph([()], lambda: np.zeros((0, 2), int), lambda: [[]])
    require_few_slacks(len(bases), len(system.rows))
    adjacency = check_adjacency(system, bases)
    _, pieces = check_tree(adjacency, breadth_first_tree(adjacency))
    rows = _homogeneous_rows(system)

    keep = adjacency.rows.size <= _MOST_KEPT
    tight_rows: dict[int, Basis] = {}
    kept_solutions: dict[int, IntegerVector] = {}
    for result in workers.run(_check_feasible, [_Task(piece, rows, keep) for piece in pieces]):
        tight_rows |= result.tight_rows
        kept_solutions |= result.solutions

    # Two bases have the same point just if the same rows are tight there.
    basis_at = {tight_rows[index]: index for index in range(len(bases))}
    vertices = list(basis_at)
    vertex_number = {tight: number for number, tight in enumerate(vertices)}
    vertex_of = np.array([vertex_number[tight_rows[index]] for index in range(len(bases))])
    _check_orientation(system, adjacency, vertex_of[:, None] == vertex_of[adjacency.neighbours])
    require_all_facets(system, facet_rows(vertices))

    def compute_edges() -> Array:
        tails = np.repeat(vertex_of, system.width)
        return distinct_edges(tails, vertex_of[adjacency.neighbours].ravel(), len(vertices))

    def compute_points() -> list[Vector]:
        found = kept_solutions if keep else all_solutions(pieces, rows)
        return [_point(found[index]) for index in basis_at.values()]

    return Graph(vertices, compute_edges, compute_points)


def _homogeneous_rows(system: System) -> dict[int, IntegerVector]:
    """The vector (h·x, h) stands for the point x, and a row's value on it is h times its slack.
    The floor's value is h, so each basis's solution has h > 0."""
    rows = {n: [*(-entry.p for entry in row[:-1]), row[-1].p] for n, row in system.rows.items()}
    rows[FLOOR] = [fmpz(0)] * system.width + [fmpz(1)]
    return rows


def _point(solution: IntegerVector) -> Vector:
    h = solution[-1]
    return [fmpq(entry, h) for entry in solution[:-1]]


class _Task(NamedTuple):
    piece: Piece
    rows: dict[int, IntegerVector]
    keep_solutions: bool


class _Result(NamedTuple):
    """Both are by position in the certificate's list of bases."""

    tight_rows: dict[int, Basis]
    solutions: dict[int, IntegerVector]


def _check_feasible(task: _Task) -> _Result:
    """Establishes that each basis of a piece is independent, and that its point satisfies every
    row. Returns all the rows that are tight there."""
    piece, rows = task.piece, IntegerRows(task.rows)
    result = _Result({}, {})
    for positions, batch in solutions(piece, rows):
        columns = as_columns(batch)
        values = rows.all_values(columns)  # (bases, rows), where the first row is the floor
        for k in np.flatnonzero((values < 0).any(axis=1)).tolist():
            number = rows.numbers[values[k].argmin()]
            slack = numbers.exact(fmpq(int(values[k].min()), int(values[k, 0])))
            reject("feasible", f"at {piece.name(positions[k])}, row {number} has the slack {slack}")
        indices = piece.indices[positions].tolist()
        result.tight_rows.update(zip(indices, _zero_rows(values, rows.numbers), strict=True))
        if task.keep_solutions:
            entries = [column.entries() for column in columns]
            result.solutions.update(zip(indices, entries, strict=True))
    return result


def _zero_rows(values: Array, row_numbers: Array) -> list[Basis]:
    """For each k, the row_numbers[i] with values[k, i] = 0."""
    is_zero = ~values.astype(bool)
    _, places = is_zero.nonzero()  # those for k = 0 first, then those for k = 1, …
    listed = iter(row_numbers[places].tolist())
    return [tuple(islice(listed, count)) for count in is_zero.sum(axis=1).tolist()]


def _check_orientation(system: System, adjacency: Adjacency, same_point: Array) -> None:
    """Establishes that neighbours with the same point lie on opposite sides of their ridge.

    same_point[v, p] says whether basis v has the point of its p-th neighbour. The side on which a
    basis lies is the sign of det(its own row, the ridge's rows). Moving the row at place p to the
    front multiplies a determinant by (−1)^p, so one determinant for each basis is enough.
    """
    signs = np.zeros(len(adjacency.rows), int)
    for index in np.flatnonzero(same_point.any(axis=1)).tolist():
        signs[index] = 1 if system.normals(adjacency.rows[index].tolist()).det() > 0 else -1

    # From here on, each array has an entry for each such pair of neighbours.
    firsts, first_places = same_point.nonzero()
    seconds = adjacency.neighbours[firsts, first_places]
    further_rows = adjacency.further[firsts, first_places]
    second_places = (adjacency.rows[seconds] == further_rows[:, None]).argmax(axis=1)
    first_sides = signs[firsts] * (-1) ** first_places
    second_sides = signs[seconds] * (-1) ** second_places
    for k in np.flatnonzero(first_sides == second_sides).tolist():
        reject(
            "orientation", f"{adjacency.name(firsts[k])} and {adjacency.name(seconds[k])} overlap"
        )


def facet_rows(vertices: list[Basis]) -> set[int]:
    """The rows that are tight at some vertex, and whose vertices have no other row in common.

    Take all vertices of a polytope, each by its tight rows. If it has full dimension, these are
    the rows that define a facet which no other row defines. If it has not, some row is tight at
    every vertex, and then not every row is returned.
    """
    in_common: dict[int, set[int]] = {}
    for tight in vertices:
        for number in tight:
            if number not in in_common:
                in_common[number] = set(tight)
            elif len(in_common[number]) > 1:  # the row itself always stays
                in_common[number].intersection_update(tight)
    return {number for number, rows in in_common.items() if len(rows) == 1}


def require_all_facets(system: System, facets: set[int]) -> None:
    """Every row of the system is among the `facets`."""
    others = set(system.rows) - facets
    if others:
        reject("facet", f"row {min(others)} is no facet, or not the only row for its facet")
