"""From a finished hull to an explicit certificate's numbers: heights, vertices and parents."""

import logging
from dataclasses import dataclass

import numpy as np
from flint import fmpq, fmpz

from certify.builder import linear
from certify.builder.enumeration import arrays
from certify.builder.enumeration.arrays import Array
from certify.builder.enumeration.hull import Hull
from certify.builder.enumeration.vertices import as_bases
from certify.format.certificates import FLOOR, Basis, Containment
from certify.format.problem import Vector

_log = logging.getLogger("certify")


@dataclass(frozen=True)
class Listing:
    """The coefficients of Q, and its vertices: the top first, each parent before its child."""

    a: Vector
    containment: Containment
    bases: list[Basis]
    parents: list[int]
    depth: int


class _Tree:
    """The vertices off the base: each but the top is where a `row` cut an `edge`."""

    def __init__(self, hull: Hull) -> None:
        self.edge = np.concatenate([[0], *(edges for _, edges in hull.cuts)])
        counts = [1, *(len(edges) for _, edges in hull.cuts)]
        self.row = np.repeat([-1, *(row for row, _ in hull.cuts)], counts)
        self.start = hull.table.start[self.edge]
        # A row is in the first wave after all those that it needs the vertices of.
        wave = np.zeros(len(self.edge), int)
        for stop, count in zip(np.cumsum(counts).tolist()[1:], counts[1:], strict=True):
            wave[stop - count : stop] = wave[self.start[stop - count : stop]].max() + 1
        self.waves = _groups(wave)[1:]


def _groups(keys: Array) -> list[Array]:
    """The positions of the keys 0, 1, 2, …"""
    return np.split(keys.argsort(kind="stable"), np.bincount(keys).cumsum()[:-1])


def listing(hull: Hull, epsilon: fmpq, heights: Vector | None = None) -> Listing:
    """Lift a hull with the given heights, or else with the least integers, scaled to suit ε."""
    tree = _Tree(hull)
    scaled, divisor = (None, None) if heights is None else linear.column(heights)
    whole, norm, w, scale = _lift(hull, tree, None if scaled is None else scaled.entries())
    divisor = divisor or _divisor(hull, whole, _largest(norm, scale**2)[1], epsilon)
    a = [slack - fmpq(t, divisor) for slack, t in zip(hull.slacks, whole, strict=True)]
    farthest, distance = _largest(norm, (scale * _number(divisor) + w) ** 2)

    parents, depths = _shortest_paths(hull, tree, (w, scale))
    place = _preorder(parents, depths)
    order, table = place.argsort(), hull.table
    rows = table.rows[np.concatenate([tree.edge, hull.uncut])]
    rows = np.column_stack([rows, np.concatenate([tree.row, np.full(len(hull.uncut), -1)])])
    rows[0] = hull.simplex
    bases = as_bases(rows[order], [*hull.system.labels, FLOOR])
    pairs = zip(hull.slacks, hull.system.squared_norms, strict=True)
    ball = [(slack**2, epsilon**2 * norm) for slack, norm in pairs]
    containment = Containment(ball, int(place[farthest]), distance)
    return Listing(a, containment, bases, place[parents[order]].tolist(), int(depths.max()))


def depth_at_most(hull: Hull) -> int:
    """Whatever the heights are, each vertex can climb the edges that the cuts left."""
    return int(hull.table.level[: hull.count].max()) + 1


def depth_at_least(hull: Hull) -> int:
    """Whatever the heights are. It is far quicker to find than the heights."""
    _, depths = _shortest_paths(hull, _Tree(hull), None)
    return int(depths.max())


def _number(value: fmpz) -> int | fmpz:
    """The number as the quickest kind of object."""
    quickest: int | fmpz = arrays.exact([[value]]).item()
    return quickest


def _lift(
    hull: Hull, tree: _Tree, given: list[fmpz] | None
) -> tuple[list[fmpz], Array, Array, Array]:
    """Integer heights. Then, for each non-base vertex (X, w) / scale in the chart about the
    centre, ‖(X, w)‖², w and the scale."""
    d = hull.system.dimension
    heights = arrays.exact([given or [fmpz(0)] * len(hull.system)])[0].astype(object)
    points = np.zeros((len(tree.edge), d + 1), object)  # (Y, w), as in the hull
    scale, left = np.ones(len(points), object), np.zeros(len(points), object)
    for wave in tree.waves:
        if len(wave) > 10_000:
            _log.info("Lifting vertices: %s of %s", f"{wave[-1]:,}", f"{len(points):,}")
        parts = [wave[part] for part in arrays.slices(len(wave), d)]
        for v in parts:
            left[v] = arrays.dots(hull.rows[tree.row[v]], points[tree.start[v]])
            if given is None:
                least = np.maximum(left[v] // scale[tree.start[v]] + 1, 1)
                np.maximum.at(heights, tree.row[v], least)
        for v in parts:
            row, start, direction = tree.row[v], tree.start[v], hull.table.direction[tree.edge[v]]
            found = arrays.combine(
                np.column_stack([points[start], scale[start]]),
                arrays.dots(hull.rows[row], direction),
                np.column_stack([direction, np.zeros(len(v), int)]),
                left[v] - heights[row] * scale[start],
            )
            points[v], scale[v] = found[:, :-1], found[:, -1]

    column, unit = linear.column(hull.center)
    center = arrays.exact([column.entries()]).astype(object)
    w, norm = points[:, d] * _number(hull.unit), np.zeros(len(points), object)
    for part in arrays.slices(len(points), d):
        offsets = points[part, :d] * _number(unit) - w[part, None] * center
        norm[part] = (offsets * offsets).sum(axis=1)
    w *= _number(unit)
    return list(map(fmpz, heights)), norm + w * w, w, scale * _number(unit)


def _largest(above: Array, below: Array) -> tuple[int, fmpq]:
    """The position and the value of the largest fraction."""
    best = arrays.largest(above, below)
    return best, fmpq(above[best], below[best])


def _divisor(hull: Hull, heights: list[fmpz], reach: fmpq, epsilon: fmpq) -> fmpz:
    """A power of two that, dividing the heights, gives a > 0 and pulls the vertices within ε."""
    if not any(heights):
        return fmpz(1)
    steepest = max(t / slack for t, slack in zip(heights, hull.slacks, strict=True))
    for_epsilon = (linear.bits_above(reach / epsilon**2) + 1) // 2
    return fmpz(2) ** max(0, for_epsilon, linear.bits_above(steepest))


def _shortest_paths(
    hull: Hull, tree: _Tree, lifted: tuple[Array, Array] | None
) -> tuple[Array, Array]:
    """Each vertex's parent on a shortest z-increasing path, and that path's length.

    The neighbours that may be higher are the start of its edge, and those on the same row.
    `lifted` has each vertex's w and scale. Without it, all those count as higher.
    """
    table, parents = hull.table, tree.start.copy()
    depths = np.zeros(len(parents), int)
    for wave in tree.waves:
        options = np.column_stack([tree.start[wave], table.end[table.neighbours[tree.edge[wave]]]])
        higher = tree.row[options] == tree.row[wave, None]
        if lifted is not None:
            w, scale = lifted
            own, other = wave[higher.nonzero()[0]], options[higher]
            higher[higher.copy()] = w[other] * scale[own] < w[own] * scale[other]
        options = np.where(higher, options, options[:, :1])
        lengths = depths[tree.start[wave]] + 1
        while (lengths != depths[wave]).any():
            depths[wave] = lengths
            lengths = depths[options].min(axis=1) + 1
        parents[wave] = options[np.arange(len(wave)), depths[options].argmin(axis=1)]
    starts = table.start[hull.uncut]
    return np.concatenate([parents, starts]), np.concatenate([depths, depths[starts] + 1])


def _preorder(parents: Array, depths: Array) -> Array:
    """Each vertex's place in a depth-first order, in which neighbouring bases resemble each
    other and so pack well."""
    levels = _groups(depths)[1:]
    sizes, place = np.ones(len(parents), int), np.zeros(len(parents), int)
    for level in reversed(levels):
        np.add.at(sizes, parents[level], sizes[level])
    for level in levels:
        level = level[np.lexsort((-level, parents[level]))]
        before = sizes[level].cumsum() - sizes[level]
        eldest = parents[level].searchsorted(parents[level])
        place[level] = place[parents[level]] + 1 + before - before[eldest]
    return place
