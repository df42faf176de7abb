"""Both descriptions of a polyhedron P from either one.

See "Double description" in docs/mathematics.md. P is the slice h = 1 of a cone C in the
coordinates (h, x). The extreme rays of C with h > 0 are P's vertices, and the others are P's rays.
"""

from collections.abc import Iterable, Sequence

import numpy as np
from flint import fmpq
from msgspec import Struct
from msgspec.structs import replace

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import ONE, ZERO, echelon_form, negated, primitive
from certify.checker.cones import bitsets
from certify.checker.cones.budget import Budget
from certify.checker.cones.double_description import double_description
from certify.checker.cones.edges import cone_edges
from certify.checker.cones.facets import cone_facets, tight_everywhere
from certify.checker.cones.orbits import by_orbits
from certify.checker.graphs.graph import Graph, distinct_edges
from certify.checker.rules import reject
from certify.format import limits
from certify.format.certificates import Stage
from certify.format.problem import Vector


class Conversion(Struct, frozen=True):
    """`system` defines P, and has among its equations every row that is tight on all of P.
    `facets` lists the first row for each facet."""

    system: System
    facets: list[int]
    graph: Graph


def from_rows(
    system: System,
    order: list[int],
    work: int,
    most_rays: int = limits.MAX_RAYS,
    stages: Sequence[Stage] = (),
) -> Conversion:
    """Establishes that the rows have a solution, and finds P's equations, facets and graph.

    `order` lists the numbers of the inequalities. The row h ≥ 0 is taken before them.
    In `stages`, which take the order's place, it has the number 0.
    """
    budget = Budget(work, most_rays)
    homogeneous = {n: [row[-1], *negated(row[:-1])] for n, row in system.rows.items()}
    numbers = sorted(set(system.rows) - system.equations)
    inequalities = [homogeneous[number] for number in numbers]
    inequalities.append([ONE] + [ZERO] * system.width)  # h ≥ 0
    equations = [homogeneous[number] for number in system.equations]
    if stages:
        numbered = dict(zip([*numbers, 0], inequalities, strict=True))
        cone = by_orbits(numbered, equations, stages, budget, with_edges=True)
    else:
        positions = [len(numbers), *check_order(order, numbers)]
        cone = double_description(inequalities, equations, positions, system.width + 1, budget)

    is_vertex = np.array([ray[0] > 0 for ray in cone.rays], bool)
    if not is_vertex.any():
        reject("nonempty", "no point satisfies the rows")
    # A facet of C is one of P unless it is the face h = 0, which holds no vertex.
    facets_of_cone = cone_facets(cone.incidence, cone.dimension, budget)
    columns = [i for i in facets_of_cone if cone.incidence[is_vertex, i].any()]
    facets = [numbers[i] for i in columns]
    implied = {numbers[i] for i in tight_everywhere(cone.incidence)}
    lines = [line[1:] for line in cone.lines]
    graph = _graph(cone.rays, cone.incidence[:, columns], facets, cone.edges, lines)
    return Conversion(replace(system, equations=system.equations | implied), facets, graph)


def from_generators(
    points: list[Vector],
    rays: list[Vector],
    lines: list[Vector],
    order: list[int],
    work: int,
    stages: Sequence[Stage] = (),
) -> Conversion:
    """The rows and the graph of the hull of the points, plus the rays' cone and the lines' span.

    `order` numbers the points from 1, and then the rays. The method runs on the dual cone of C,
    which holds the (b, −a) for which a·x ≤ b is valid on P. Each generator is an inequality of
    that cone. Its extreme rays are the facets of C, and its facets are the extreme rays of C.
    Without their lines, both cones have the same dimension. The lines of C are spanned by the given
    ones, and by the generators that lie on every facet.
    """
    width, budget = len(points[0]), Budget(work)
    generators = [[ONE, *point] for point in points] + [[ZERO, *ray] for ray in rays]
    homogeneous_lines = [[ZERO, *line] for line in lines]
    if stages:
        numbered = dict(enumerate(generators, 1))
        dual = by_orbits(numbered, homogeneous_lines, stages, budget, with_edges=False)
    else:
        positions = check_order(order, range(1, len(generators) + 1))
        dual = double_description(generators, homogeneous_lines, positions, width + 1, budget)
    # An extreme ray that holds none of the points is the face h = 0 of C, and no facet of P.
    holding_a_point = np.flatnonzero(dual.incidence[:, : len(points)].any(axis=1)).tolist()
    system, dual_rays = numbered_rows(dual.rays, holding_a_point, dual.lines, width)
    facets = list(range(1, len(dual_rays) + 1))

    extreme = cone_facets(dual.incidence, dual.dimension, budget)
    incidence = dual.incidence[:, extreme].T  # (extreme rays of C, facets of C)
    edges = cone_edges(bitsets.pack(incidence), dual.dimension, budget)
    # A ray that lies on every facet runs along a line of P.
    along_lines = [generators[k][1:] for k in tight_everywhere(dual.incidence)]
    lineality = list(echelon_form(lines + along_lines, width).values())
    extreme_rays = [generators[k] for k in extreme]
    graph = _graph(extreme_rays, incidence[:, dual_rays], facets, edges, lineality)
    return Conversion(system, facets, graph)


def check_order(order: list[int], numbers: Sequence[int]) -> list[int]:
    """The order lists each of the numbers once. Returns it as positions among them."""
    if sorted(order) != sorted(numbers):
        reject("order", f"the order does not list each of its {len(numbers):,} numbers once")
    position = {number: k for k, number in enumerate(numbers)}
    return [position[number] for number in order]


def numbered_rows(
    rays: list[list[int]], facets: Iterable[int], lines: list[Vector], width: int
) -> tuple[System, list[int]]:
    """P's rows, numbered from 1: its facets in lexicographic order, and then its equations.
    Also, for each of those facets, which extreme ray of the dual cone it is.

    The `rays` and `lines` are the dual cone's, and `facets` says which rays are facets of P.
    """
    as_rows = [[*(-entry for entry in ray[1:]), ray[0]] for ray in rays]
    dual_rays = sorted(facets, key=as_rows.__getitem__)
    rows = [list(map(fmpq, as_rows[k])) for k in dual_rays]
    rows += [[*line[1:], -line[0]] for line in lines]
    equations = frozenset(range(len(dual_rays) + 1, len(rows) + 1))
    return System(dict(enumerate(rows, 1)), width, equations), dual_rays


def _graph(
    rays: Sequence[Sequence[fmpq | int]],
    incidence: Array,
    facets: list[int],
    edges: Array,
    lines: list[Vector],
) -> Graph:
    """P's graph, from the extreme rays (h, x) of C and its edges, of the shape (edges, 2).

    `incidence`, of the shape (rays, facets), says which ray lies on which of P's `facets`.
    """
    is_vertex = np.array([ray[0] > 0 for ray in rays])
    facet_numbers = np.array(facets, int)
    vertices = [tuple(facet_numbers[on_facet].tolist()) for on_facet in incidence[is_vertex]]

    def compute_edges() -> Array:
        vertex_number = np.cumsum(is_vertex) - 1
        between_vertices = edges[is_vertex[edges].all(axis=1)]
        lower, upper = np.sort(vertex_number[between_vertices]).T
        return distinct_edges(lower, upper, len(vertices))

    def compute_points() -> list[Vector]:
        return [[fmpq(entry) / h for entry in x] for h, *x in rays if h > 0]

    directions = [primitive(list(map(fmpq, x))) for h, *x in rays if h == 0]
    return Graph(vertices, compute_edges, compute_points, directions, list(map(primitive, lines)))
