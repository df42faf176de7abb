"""A worst objective, and the trees which show that no generic objective is worse.

See "All objectives" in docs/mathematics.md.
"""

import numpy as np
from flint import fmpq

from certify.checker.arithmetic.arrays import Array, largest
from certify.checker.arithmetic.linear import dot, negated, primitive
from certify.checker.cones.budget import Budget, cost_of_a_number
from certify.checker.facts import WorstCaseFacts
from certify.checker.graphs.graph import Graph
from certify.checker.objectives.pieces import Piece, halves, piece_of
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rules import reject, require_length
from certify.checker.workers import progress
from certify.format import limits, numbers
from certify.format.certificates import WorstCase
from certify.format.problem import Vector

LEAF = 0


def check_worst_case(worst: WorstCase, polyhedron: Polyhedron, graph: Graph) -> WorstCaseFacts:
    """Establishes that the objective is generic, and finds its monotone diameter. With trees, also
    that no generic objective has a greater one."""
    values = [dot(worst.objective, point) for point in graph.points]
    _check_generic(worst.objective, values, graph)
    route = graph.rising_paths(values).longest()
    if worst.trees:
        require_length("the list of trees", len(worst.trees), len(graph.vertices))
        skeleton, budget = _Skeleton(polyhedron, graph), Budget(limits.MAX_WORK)
        for optimum, tree in enumerate(worst.trees):
            progress("Checking all objectives: vertex %d of %d", optimum, len(worst.trees))
            _check_tree(skeleton, optimum, tree, len(route) - 1, budget)
    return WorstCaseFacts(worst.objective, route, is_exact=bool(worst.trees))


def _check_generic(c: Vector, values: list[fmpq], graph: Graph) -> None:
    """No edge is level, and c·x falls along each ray."""
    for u, v in graph.edges.tolist():
        if values[u] == values[v]:
            ends = " to ".join(numbers.point(graph.points[end]) for end in (u, v))
            reject("generic", f"the objective is constant on the edge from {ends}")
    for ray in graph.rays:
        if dot(c, ray) >= 0:
            reject("generic", f"the objective does not fall along the ray {numbers.point(ray)}")


class _Skeleton:
    """The graph in the free variables, with its vertices in the order of their coordinates.

    Edge k leads from tails[k] to heads[k] > tails[k], and the edges are sorted by those two.
    `steps`, of the shape (edges, dimension), has their directions in Python's integers.
    """

    def __init__(self, polyhedron: Polyhedron, graph: Graph) -> None:
        def in_free_variables(vector: Vector) -> Vector:
            return [vector[j - 1] for j in polyhedron.free]

        order = sorted(range(len(graph.points)), key=graph.points.__getitem__)
        self.points = [graph.points[vertex] for vertex in order]
        self.dimension = polyhedron.dimension
        self.rays = list(map(in_free_variables, graph.rays))
        edges = sorted(np.sort(np.argsort(order)[graph.edges], axis=1).tolist())
        self.tails, self.heads = np.array(edges, int).reshape(-1, 2).T
        steps = []
        for tail, head in edges:
            step = [y - x for x, y in zip(self.points[tail], self.points[head], strict=True)]
            steps.append([int(entry.p) for entry in primitive(in_free_variables(step))])
        self.steps: Array = np.array(steps, object).reshape(len(edges), self.dimension)
        self.largest_entry = largest(self.steps)

    def normal_cone(self, vertex: int, budget: Budget) -> Piece:
        """The objectives that the vertex maximises: they rise along no edge from it, and no ray."""
        towards = [*self.steps[self.heads == vertex], *-self.steps[self.tails == vertex]]
        rows = [list(map(fmpq, step)) for step in towards] + list(map(negated, self.rays))
        return piece_of(rows, self.dimension, budget)

    def forced_arcs(self, piece: Piece) -> tuple[Array, Array]:
        """The tails and heads of the arcs along which no objective of the piece falls."""
        vectors = np.array([ray.vector for ray in piece.rays], object)
        rates = self.steps @ vectors.reshape(len(piece.rays), self.dimension).T  # (edges, rays)
        forward, backward = (rates >= 0).all(axis=1), (rates <= 0).all(axis=1)
        tails = np.concatenate([self.tails[forward], self.heads[backward]])
        return tails, np.concatenate([self.heads[forward], self.tails[backward]])


def _check_tree(
    skeleton: _Skeleton, optimum: int, tree: list[int], bound: int, budget: Budget
) -> None:
    """The leaves cover the normal cone, and each passes `_check_leaf`."""
    waiting = [skeleton.normal_cone(optimum, budget)]
    for node in tree:
        if not waiting or node > len(skeleton.steps):
            reject("shape", f"trees[{optimum}] is too long, or names an edge that does not exist")
        piece = waiting.pop()
        _pay_for(piece, skeleton, len(waiting), budget)
        if node == LEAF:
            _check_leaf(skeleton, optimum, piece, bound)
        else:
            rising, falling = halves(piece, skeleton.steps[node - 1].tolist())
            waiting += [falling, rising]
    if waiting:
        reject("all-objectives", f"trees[{optimum}] ends before it covers the normal cone")


def _check_leaf(skeleton: _Skeleton, optimum: int, piece: Piece, bound: int) -> None:
    """From every vertex, at most `bound` forced arcs lead to the optimum."""
    tails, heads = skeleton.forced_arcs(piece)
    served = np.arange(len(skeleton.points)) == optimum
    for _ in range(bound):
        served[tails[served[heads]]] = True
    for vertex in np.flatnonzero(~served).tolist():
        start, end = (numbers.point(skeleton.points[each]) for each in (vertex, optimum))
        reject(
            "all-objectives",
            f"in a leaf of trees[{optimum}], no path of at most {numbers.counted(bound, 'edge')} "
            f"from {start} to {end} improves for all its objectives",
        )


def _pay_for(piece: Piece, skeleton: _Skeleton, waiting: int, budget: Budget) -> None:
    longest = max((abs(entry) for ray in piece.rays for entry in ray.vector), default=0)
    work, room = cost_of_a_number(2**64 + longest * skeleton.largest_entry)
    count = len(piece.rays)
    words = 10_000 + count * skeleton.steps.size * work + count**3
    budget.spend(words, count * (waiting + 1), (skeleton.dimension + 1) * room + waiting // 8)
