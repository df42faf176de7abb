"""Orbits under permutations of a graph's vertices. See "Symmetry" in docs/mathematics.md.

A permutation is an array that has the image of each vertex.
"""

import numpy as np

from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.sizes import require_few_images
from certify.checker.graphs.graph import Graph
from certify.checker.rules import reject
from certify.format import limits
from certify.format.errors import LimitError


def orbits_of(permutations: list[Array], count: int) -> list[list[int]]:
    """Each orbit starts with its least vertex, which is its *leader*."""
    images = [permutation.tolist() for permutation in permutations]
    orbits, is_reached = [], [False] * count
    for leader in range(count):
        if not is_reached[leader]:
            is_reached[leader], orbit = True, [leader]
            for vertex in orbit:  # the orbit grows on the way
                for image in images:
                    if not is_reached[image[vertex]]:
                        is_reached[image[vertex]] = True
                        orbit.append(image[vertex])
            orbits.append(orbit)
    return orbits


def leaders_of(permutations: list[Array], count: int) -> list[int]:
    return [orbit[0] for orbit in orbits_of(permutations, count)]


def orbits_of_pairs(pairs: list[tuple[int, int]], permutations: list[Array], count: int) -> Array:
    """In the shape (count, count): at [u, v] with u < v, whether {u, v} is in the orbit of one of
    the pairs. All other entries are false."""
    is_reached = np.zeros((count, count), bool)
    newest = np.sort(np.array(pairs, int).reshape(-1, 2)).T  # (2, pairs)
    is_reached[tuple(newest)] = True
    while newest.size and permutations:
        found = []
        for permutation in permutations:
            first, second = permutation[newest]
            lower, upper = np.minimum(first, second), np.maximum(first, second)
            is_new = ~is_reached[lower, upper]
            found.append(np.stack([lower[is_new], upper[is_new]]))
            is_reached[tuple(found[-1])] = True
        newest = np.hstack(found)
    return is_reached


def edges_of_orbit(vertex: int, neighbours: Array, permutations: list[Array], count: int) -> Array:
    """The edges (u, v) with u < v and u in this vertex's orbit, in the shape (edges, 2).

    The permutations are automorphisms, so the image of a vertex has the images of its neighbours.
    """
    is_reached = np.arange(count) == vertex
    waiting = [(np.array([vertex]), neighbours[None, :])]  # (vertices,) and (vertices, degree)
    edges = []
    while waiting:
        vertices, theirs = (np.concatenate(parts) for parts in zip(*waiting, strict=True))
        places, columns = np.nonzero(vertices[:, None] < theirs)
        edges.append(np.column_stack([vertices[places], theirs[places, columns]]))
        waiting = []
        for permutation in permutations:
            is_new = ~is_reached[permutation[vertices]]
            if is_new.any():
                waiting.append((permutation[vertices[is_new]], permutation[theirs[is_new]]))
                is_reached[waiting[-1][0]] = True
    return np.vstack(edges)


def check_relabellings(graph: Graph, facets: list[int], relabellings: list[list[int]]) -> list[int]:
    """Establishes that each permutation of the facets takes the facets of a vertex to those of a
    vertex, and so is an automorphism of the graph. Returns the leaders of their orbits."""
    require_few_images(len(relabellings), len(graph.vertices))
    incidences = sum(map(len, graph.vertices))
    if len(relabellings) * incidences > limits.MAX_SLACKS:
        raise LimitError(
            f"{len(relabellings):,} relabellings of {incidences:,} incidences are past the limit"
        )
    vertex_on = {rows: vertex for vertex, rows in enumerate(graph.vertices)}
    permutations = []
    for number, images in enumerate(relabellings, 1):
        if sorted(images) != facets:
            reject("relabelling", f"relabelling {number} does not list each facet once")
        image_of = dict(zip(facets, images, strict=True))
        moved = [tuple(sorted(map(image_of.__getitem__, rows))) for rows in graph.vertices]
        if not all(rows in vertex_on for rows in moved):
            reject("relabelling", f"relabelling {number} takes a vertex to none")
        permutations.append(np.array([vertex_on[rows] for rows in moved]))
    return leaders_of(permutations, len(graph.vertices))
