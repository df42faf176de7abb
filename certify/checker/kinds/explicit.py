"""Explicit certificates: a rock extension with all of its vertices.

"Explicit certificates" in docs/mathematics.md proves that these rules make Q a simple polytope,
whose vertices are just the listed ones.
"""

import numpy as np
from msgspec.structs import replace

from certify.checker.arithmetic.arrays import Array, distinct
from certify.checker.arithmetic.linear import ONE
from certify.checker.bases.neighbours import Adjacency, basis_name, check_adjacency
from certify.checker.bases.solutions import all_solutions
from certify.checker.bases.tree import Piece, check_tree
from certify.checker.bases.vertices import check_bases
from certify.checker.facts import Facts, Listing
from certify.checker.graphs.graph import Graph, Paths, distinct_edges
from certify.checker.problems.points import check_problem
from certify.checker.problems.reduction import Reduced
from certify.checker.rocks.chart import chart_of
from certify.checker.rocks.established import facts_of_rock
from certify.checker.rocks.rock import Rock, check_added_row, check_rock
from certify.checker.rocks.vertices import Distances, check_vertices
from certify.checker.rules import reject, require_length
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import FLOOR, Basis, Explicit
from certify.format.figures import Figure
from certify.format.problem import Vector


def check_explicit(certificate: Explicit, workers: Workers) -> Facts:
    """Establishes a simple ε-concentrated rock extension, its graph, and paths to its top."""
    bases, parents = certificate.bases, certificate.parents
    reduced = check_problem(certificate.problem, certificate.reduction, workers)
    rock = _rock_of(certificate, reduced)
    check_rock(rock)

    adjacency = check_adjacency(rock.extension, bases)
    _check_every_row_is_used(rock, adjacency)
    depths, pieces = check_tree(adjacency, parents)
    in_base = adjacency.rows[:, 0] == FLOOR  # (bases,)
    _check_top(rock, bases[0])
    _check_no_parent_is_in_base(adjacency, in_base[parents])
    distances = check_vertices(rock, pieces, certificate.containment.farthest, workers)
    _check_containment(rock, bases, distances)
    _check_stated_containment(rock, certificate, distances)

    shift = max(certificate.shifts) if any(certificate.shifts) else None
    if shift is not None:
        _check_perturbation(reduced, bases, workers)

    paths = Paths(depths, parents)
    least_depth, remotest = _least_depth(adjacency)
    graph = _graph(reduced, rock, bases, adjacency, pieces)
    listing = Listing(graph, paths, least_depth, int(in_base.sum()), certificate.containment)
    # The base is simple, like Q, so each row at one of its vertices is a facet of it.
    base_facets = distinct(adjacency.rows[in_base, 1:])
    facts = facts_of_rock(reduced, rock, base_facets, shift, certificate.far_apart, listing=listing)
    if least_depth < max(depths):
        return facts
    # The bounds on the depth meet, so that vertex is a deepest one, and its path a shortest.
    return replace(facts, routes={Figure.DEPTH: paths.starting_at(remotest)})


def _rock_of(certificate: Explicit, reduced: Reduced) -> Rock:
    """Q as the certificate gives it: over the working system, shifted and with the added row."""
    system = reduced.working.shifted(certificate.shifts) if certificate.shifts else reduced.working
    system = check_added_row(reduced, system, certificate.added)
    require_length("a", len(certificate.a), len(system.rows))
    slacks = system.slacks(certificate.center)
    heights = {n: slacks[n] - a for n, a in zip(system.rows, certificate.a, strict=True)}
    return Rock(system, certificate.center, certificate.epsilon, heights)


def _check_every_row_is_used(rock: Rock, adjacency: Adjacency) -> None:
    """A row that is tight at a simple vertex is a facet."""
    unused = set(rock.extension.rows) - set(distinct(adjacency.rows))
    if unused:
        reject("facet", f"row {min(unused)} is in no basis")


def _check_top(rock: Rock, basis: Basis) -> None:
    """The basis's rows are tight at (o, 1). The floor has the slack 1 there."""
    for number in basis:
        slack = ONE if number == FLOOR else rock.heights[number]
        if slack != 0:
            reject("top", f"row {number} has the slack {numbers.exact(slack)} at (o, 1)")


def _check_no_parent_is_in_base(adjacency: Adjacency, parent_is_in_base: Array) -> None:
    """No z could rise to such a parent's. The array has the shape (bases,)."""
    for index in np.flatnonzero(parent_is_in_base).tolist():
        reject("rising", f"the parent of {adjacency.name(index)} has z = 0")


def _check_perturbation(reduced: Reduced, bases: list[Basis], workers: Workers) -> None:
    """The bases of P′ are those of Q's base. They pass as bases of P, so each is feasible for P,
    and the working rows are the facets of both."""
    check_bases(reduced.working, [basis[1:] for basis in bases if basis[0] == FLOOR], workers)


def _check_containment(rock: Rock, bases: list[Basis], distances: Distances) -> None:
    """Every non-base vertex is closer than ε to the top."""
    if distances.greatest >= rock.epsilon**2:
        reject(
            "containment",
            f"{basis_name(distances.farthest, bases[distances.farthest])} has the squared distance "
            f"{numbers.exact(distances.greatest)} from the top, and "
            f"ε² = {numbers.exact(rock.epsilon**2)}",
        )


def _check_stated_containment(rock: Rock, certificate: Explicit, distances: Distances) -> None:
    """The inequalities that the certificate writes out for its readers are the true ones."""
    stated = certificate.containment
    if not stated.distance_squared == distances.greatest == distances.watched:
        reject(
            "stated",
            f"the farthest vertex is bases[{distances.farthest}] at the squared distance "
            f"{numbers.exact(distances.greatest)}, not bases[{stated.farthest}] at "
            f"{numbers.exact(stated.distance_squared)}",
        )
    true = rock.ball_inequalities()
    require_length("the list of ball inequalities", len(stated.ball), len(true))
    for written, (number, sides) in zip(stated.ball, true.items(), strict=True):
        if written != sides:
            reject("stated", f"the ball inequality of row {number} is {numbers.point(sides)}")


def _least_depth(adjacency: Adjacency) -> tuple[int, int]:
    """The most rows of one basis that the top lacks, and that basis. An edge exchanges one row,
    so no path from there to the top is shorter."""
    not_at_top = np.isin(adjacency.rows, adjacency.rows[0], invert=True).sum(axis=1)
    return int(not_at_top.max()), int(not_at_top.argmax())


def _graph(
    reduced: Reduced, rock: Rock, bases: list[Basis], adjacency: Adjacency, pieces: list[Piece]
) -> Graph:
    """Q is simple, so its vertices are the bases, and its edges join neighbours."""

    def compute_edges() -> Array:
        tails = np.repeat(np.arange(len(bases)), rock.extension.width)
        return distinct_edges(tails, adjacency.neighbours.ravel(), len(bases))

    def compute_points() -> list[Vector]:
        chart = chart_of(rock)
        found = all_solutions(pieces, chart.rows)
        return [reduced.lift(chart.point(found[index])) for index in range(len(bases))]

    return Graph(bases, compute_edges, compute_points)
