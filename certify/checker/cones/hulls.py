"""The rows and the graph of the convex hull of points, without a table of incidences if the hull
has few dimensions. See "Conflicts" in docs/mathematics.md."""

import numpy as np

from certify.checker.arithmetic.linear import ONE
from certify.checker.cones.budget import Budget
from certify.checker.cones.conflicts import rays_by_conflicts
from certify.checker.cones.conversion import Conversion, check_order, from_generators, numbered_rows
from certify.checker.cones.double_description import simplicial_start
from certify.checker.cones.sparse import sparse_edges, sparse_facets, transposed
from certify.checker.graphs.graph import Graph
from certify.format import limits
from certify.format.problem import Vector


def from_points(points: list[Vector], order: list[int], work: int) -> Conversion:
    """Just what `from_generators` gives for these points, without rays or lines."""
    width, budget = len(points[0]), Budget(work)
    positions = check_order(order, range(1, len(points) + 1))
    start = simplicial_start([[ONE, *point] for point in points], [], positions, width + 1)
    dimension = len(start.rays) - 1
    if not 2 <= dimension <= limits.FEW_DIMENSIONS:
        return from_generators(points, [], [], order, work)

    rays, points_on_ray = rays_by_conflicts(start, positions, budget)
    system, dual_rays = numbered_rows(rays, range(len(rays)), start.lines, width)
    points_on_facet = {number: points_on_ray[k] for number, k in enumerate(dual_rays, 1)}
    extreme = sparse_facets(points_on_facet)  # the dual cone's facets are the vertices
    facets_at_point = transposed(points_on_facet)
    facets_at_vertex = {vertex: facets_at_point[k] for vertex, k in enumerate(extreme)}
    edges = sparse_edges(facets_at_vertex, dimension + 1, budget)
    graph = Graph(
        vertices=[tuple(sorted(facets)) for facets in facets_at_vertex.values()],
        compute_edges=lambda: np.array(sorted(edges)),
        compute_points=lambda: [list(points[k]) for k in extreme],
    )
    return Conversion(system, list(points_on_facet), graph)
