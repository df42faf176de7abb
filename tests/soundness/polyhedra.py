"""The outside judge of any polyhedron, by brute force. Nothing here comes from certify."""

from fractions import Fraction
from functools import cache
from itertools import combinations
from typing import NamedTuple

import networkx as nx

from tests.soundness import geometry as g


class Shape(NamedTuple):
    """With lines, the graph is that of the section orthogonal to them."""

    graph: nx.Graph
    rays: list
    lines: list
    figures: dict
    rows: tuple = ()


def rank(vectors):
    return len(g.echelon(vectors))


def negated(vector):
    return tuple(-x for x in vector)


def both_ways(vectors):
    return (*vectors, *map(negated, vectors))


@cache
def generators(rows, width):
    """Points of the minimal faces, extreme rays and lines: (A·x ≤ b) = hull + cone + span."""
    pivots = g.echelon([row[:-1] for row in rows])
    lines = [
        tuple(-pivots[j][free] if j in pivots else int(j == free) for j in range(width))
        for free in range(width)
        if free not in pivots
    ]
    across = [(*line, 0) for line in lines]

    def corners(rows, fixed):
        chosen = combinations(sorted(set(rows)), max(0, width - len(fixed)))
        found = {g.solve([*basis, *fixed], width) for basis in chosen} - {None}
        return sorted(p for p in found if all(g.slack(row, p) >= 0 for row in rows))

    cone = [g.primitive((*row[:-1], 0)) for row in rows]
    section = (*(sum(row[j] for row in cone) for j in range(width)), -1)
    return corners(rows, across), sorted(map(g.primitive, corners(cone, [*across, section]))), lines


def hull(points, rays, lines):
    """Rows for a polyhedron that is given by generators: those that generate all valid rows."""
    valid = [(*p, -1, 0) for p in points] + [(*r, 0, 0) for r in (*rays, *both_ways(lines))]
    _, rows, equations = generators(tuple(valid), len(points[0]) + 1)
    return (*rows, *both_ways(equations))


@cache
def polyhedron(rows, width):
    points, rays, lines = generators(rows, width)
    assert points, "the polyhedron is empty"
    spanning = [(*p, -1) for p in points] + [(*r, 0) for r in rays]
    d = rank(spanning) - 1 + len(lines)
    faces = {frozenset(v for v in spanning if not g.dot(row, v)) for row in rows}
    facets = [f for f in faces if rank(f) + len(lines) == d and any(v[-1] for v in f)]
    graph = nx.Graph()
    graph.add_nodes_from(points)
    tight = {p: {row for row in rows if not g.slack(row, p)} for p in points}
    graph.add_edges_from(
        (p, q) for p, q in combinations(points, 2) if rank(tight[p] & tight[q]) == width - 1
    )
    figures = {"dimension": d, "facets": len(facets), "rays": len(rays), "lines": len(lines)}
    figures |= {"bounded": not rays + lines, "vertices": 0, "edges": 0}
    if not lines:
        simple = all(sum((*p, -1) in facet for facet in facets) == d for p in points)
        figures |= {"vertices": len(points), "edges": len(graph.edges), "simple": simple}
        figures["diameter"] = nx.diameter(graph)
    return Shape(graph, rays, lines, figures, rows)


def gain(objective):
    sign = 1 if objective["sense"] == "maximize" else -1
    return tuple(sign * Fraction(x) for x in objective["c"])


def improving(graph, c):
    arcs = graph.to_directed()
    arcs.remove_edges_from([(p, q) for p, q in arcs.edges if g.dot(c, p) >= g.dot(c, q)])
    return arcs


def measured(shape, start=None, end=None, objective=None):
    """Every figure that exists for these vertices and this objective."""
    graph, found = shape.graph, dict(shape.figures)
    assert all(p is None or (p in graph and not shape.lines) for p in (start, end))
    if start is not None and end is not None:
        found["distance"] = nx.shortest_path_length(graph, start, end)
    if objective is None:
        return found
    c = gain(objective)
    arcs, best = improving(graph, c), max(g.dot(c, p) for p in graph)
    if not shape.lines:
        found["monotone_height"] = nx.dag_longest_path_length(arcs)
    if any(g.dot(c, ray) > 0 for ray in (*shape.rays, *both_ways(shape.lines))):
        return found | {"status": "unbounded"}
    found |= {"status": "optimal", "value": best if objective["sense"] == "maximize" else -best}
    if not shape.lines:
        optima = [p for p in graph if g.dot(c, p) == best]
        lengths = nx.multi_source_dijkstra_path_length(arcs.reverse(), optima)
        found["monotone_diameter"] = max(lengths[p] for p in graph)
        found |= {} if start is None else {"monotone_distance": lengths[start]}
    return found


def judge_routes(shape, start, end, objective, facts):
    """The paths and the ray that a report shows are what it says they are."""
    c = objective and gain(objective)
    for name, texts in facts.get("paths", {}).items():
        path = [tuple(map(Fraction, point)) for point in texts]
        assert nx.is_path(shape.graph if name == "distance" else improving(shape.graph, c), path)
        length = facts.get(name, facts.get(f"{name}_lower_bound"))
        assert len(path) == length + 1 and path[0] in shape.graph
        assert "distance" not in name or path[0] == start
        assert name != "distance" or path[-1] == end
        if name in ("monotone_distance", "monotone_diameter"):
            assert g.dot(c, path[-1]) == max(g.dot(c, p) for p in shape.graph)
    for key, point in (("from", start), ("to", end)):
        assert point == (tuple(map(Fraction, facts[key])) if key in facts else None)
    if "ray" in facts:
        ray = tuple(map(Fraction, facts["ray"]))
        assert g.dot(c, ray) > 0 and all(g.dot(row[:-1], ray) <= 0 for row in shape.rows)
