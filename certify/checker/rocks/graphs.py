"""The graphs that a certificate leaves unlisted: that of a structural Q, and that of a prism."""

import numpy as np

from certify.checker.arithmetic.arrays import Array
from certify.checker.cones.conversion import from_rows
from certify.checker.facts import RockFacts
from certify.checker.graphs.graph import Graph, distinct_edges
from certify.checker.rocks.rock import added_number
from certify.checker.workers import Workers
from certify.format import limits
from certify.format.certificates import FLOOR
from certify.format.errors import LimitError
from certify.format.problem import Vector


def graph_of_rock(facts: RockFacts, workers: Workers) -> Graph:
    """By a double description of Q that takes the rows by rising height."""
    size = facts.rock.bits * facts.q.dimension
    if size > limits.MAX_LISTED_SIZE:
        raise LimitError("the coefficients of Q are too long to list its vertices")
    most_vertices = min(limits.MAX_LISTED, limits.MAX_LISTED_BITS // size)
    heights = facts.rock.heights
    order = [FLOOR, *sorted(heights, key=heights.__getitem__)]
    return from_rows(facts.q.system, order, workers.budget, most_vertices).graph


def graph_of_prism(facts: RockFacts, q: Graph) -> Graph:
    """Two copies of Q's graph, with an edge between the two copies of each vertex. The first lies
    on the facet y = z/3, and the second on y = 1 − z/3. These do not meet, as z ≤ 1."""
    count = len(q.vertices)
    lower, upper = added_number(facts.reduced) + 1, added_number(facts.reduced) + 2
    vertices = [(*rows, lower) for rows in q.vertices] + [(*rows, upper) for rows in q.vertices]

    def compute_edges() -> Array:
        rungs = np.column_stack([np.arange(count), np.arange(count) + count])
        tails, heads = np.vstack([q.edges, q.edges + count, rungs]).T
        return distinct_edges(tails, heads, 2 * count)

    def compute_points() -> list[Vector]:
        on_lower = [[*point, point[-1] / 3] for point in q.points]
        return on_lower + [[*point, 1 - point[-1] / 3] for point in q.points]

    return Graph(vertices, compute_edges, compute_points)
