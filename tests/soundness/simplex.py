"""The outside judge of pivot rules and of all objectives, on a graph found by brute force.

Nothing here comes from certify.
"""

from fractions import Fraction

import networkx as nx

from tests.soundness import geometry as g
from tests.soundness import polyhedra

MERITS = {  # from the objective's gain along an edge, the edge, and the slack of the row it leaves
    "dantzig": lambda gain, step, slack: gain / slack,
    "bland": lambda gain, step, slack: 0,
    "steepest-edge": lambda gain, step, slack: gain**2 / g.dot(step, step),
    "greatest-improvement": lambda gain, step, slack: gain,
}


def difference(p, q):
    return tuple(x - y for x, y in zip(p, q, strict=True))


def facet_rows(shape, rows):
    """Of rows by their numbers, the first of each facet."""
    spanning = [(*p, -1) for p in shape.graph] + [(*ray, 0) for ray in shape.rays]
    first = {}
    for number, row in rows.items():
        face = frozenset(v for v in spanning if not g.dot(row, v))
        if polyhedra.rank(face) == shape.figures["dimension"] and any(v[-1] for v in face):
            first.setdefault(face, number)
    return {number: rows[number] for number in first.values()}


def improving_edges(shape, facets, c, vertex):
    """By the row that each leaves, in the rows' order: the step, and its end or None."""
    tight = [number for number, row in facets.items() if not g.slack(row, vertex)]
    assert len(tight) == shape.figures["dimension"], "the vertex is degenerate"
    steps = {difference(end, vertex): end for end in shape.graph[vertex]}
    steps |= {
        ray: None for ray in shape.rays if sum(bool(g.dot(facets[n], ray)) for n in tight) == 1
    }
    return {
        number: (step, end)
        for number in tight
        for step, end in steps.items()
        if g.dot(facets[number], step) and g.dot(c, step) > 0
    }


def follow(shape, rows, c, start, rule):
    """The vertices that a rule visits, and the rows that it leaves."""
    facets, path, leaving = facet_rows(shape, rows), [start], []
    while edges := improving_edges(shape, facets, c, path[-1]):
        merits = {
            number: MERITS[rule](g.dot(c, step), step, -g.dot(facets[number], step))
            for number, (step, _) in edges.items()
        }
        leaving.append(max(merits, key=merits.get))
        path.append(edges[leaving[-1]][1])
        assert path[-1] is not None, "the edge has no end"
    return path, leaving


def sign(x):
    return (x > 0) - (x < 0)


def cells(forms):
    """The signs of linear forms on each open cell of their arrangement.

    Each cell has a facet in some hyperplane, and that facet is a cell of the arrangement there.
    """
    found = set()
    for wall in {g.primitive(form) for form in forms if any(form)}:
        j = next(j for j, x in enumerate(wall) if x)
        across = [Fraction(form[j]) / wall[j] for form in forms]
        within = [difference(f, [t * x for x in wall]) for f, t in zip(forms, across, strict=True)]
        for signs in cells(within):
            for side in (1, -1):
                found.add(tuple(s or side * sign(t) for s, t in zip(signs, across, strict=True)))
    return found or {(0,) * len(forms)}


def worst_monotone_diameter(shape):
    """Over each orientation of the edges by a generic objective that falls along every ray."""
    edges, worst = list(shape.graph.edges), 0
    for signs in cells([difference(q, p) for p, q in edges] + list(shape.rays)):
        if all(s < 0 for s in signs[len(edges) :]):
            backwards = nx.DiGraph()
            backwards.add_nodes_from(shape.graph)
            backwards.add_edges_from(e[::-s] for e, s in zip(edges, signs, strict=False))
            (optimum,) = (p for p in backwards if not backwards.in_degree(p))
            worst = max(worst, nx.eccentricity(backwards, optimum))
    return worst


def is_generic(shape, c):
    level = any(g.dot(c, p) == g.dot(c, q) for p, q in shape.graph.edges)
    return not level and all(g.dot(c, ray) < 0 for ray in shape.rays)
