"""What to draw for each kind of verified certificate."""

from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Literal

from certify.checker.facts import Facts, present
from certify.checker.rocks.chain import Stop
from certify.format import numbers
from certify.format.certificates import Basis
from certify.report.pictures import charts, names
from certify.report.pictures.charts import Chart
from certify.report.pictures.material import Material
from certify.report.pictures.paths import Paths
from certify.report.pictures.shapes import Shape, tree_shape, true_shape
from certify.report.pictures.spreading import spread

MOST_SOLID = 2_500  # vertices of a polytope that is drawn whole
MOST_SOLID_BITS = 20_000_000  # its vertices times the bits of its longest coefficient
MOST_TREE = 900  # vertices of a tree; a larger one is sampled


@dataclass(frozen=True)
class View:
    """The page prints the `caption`; the figure has room only for the short `remark`."""

    style: Literal["solid", "plan", "tree"]
    title: str
    caption: str
    remark: str
    shape: Shape


@dataclass(frozen=True)
class Drawing:
    """Views of the same vertices, with a label for each vertex and one path lit."""

    paths: Paths
    labels: list[str]
    lit: list[int]
    views: list[View]


@dataclass(frozen=True)
class Scene:
    """`stops` is a checked path, to be listed step by step."""

    drawing: Drawing | None
    charts: list[Chart]
    stops: list[Stop] = field(default_factory=list)


def compose(shown: Material, paths: Paths | None, chosen: int | list[Stop]) -> Scene:
    """`chosen` is a vertex of `paths` to light up, or a checked path, which may be empty."""
    if shown.facts.program is not None:
        return Scene(None, _program_charts(shown.facts))
    stops, rock = [] if isinstance(chosen, int) else chosen, shown.rock
    found, bound = [], charts.depth_bound(shown)
    if stops:
        prism, formula, limit = "c_y" in shown.figures, "Q's facets − dimension", bound
        if prism and rock is not None:
            spare = len(rock.p.facets) - rock.p.dimension
            formula, limit = f"for {rock.base} with n facets, 2(n − d + 1) + 1", 2 * (spare + 1) + 1
        caption = f"The path has length {len(stops) - 1:,}, and {formula} = {limit:,}."
        found.append(charts.lengths([("path", len(stops) - 1, limit)], "this path", caption))
        found.append(charts.gains({"path": stops}, "the objective" if prism else "z"))
    if paths is not None:
        found.append(charts.depths(shown, paths))
    elif rock is not None and not stops:
        caption = "No vertex is listed, so the certificate proves the paper's bounds for Q."
        bounds = [("depth", bound, bound), ("diameter", 2 * bound, 2 * bound)]
        found.append(charts.lengths(bounds, "proved: at most", caption))
    if rock is not None and rock.listing is None and any(rock.rock.heights.values()):
        found.append(charts.heights(rock.rock))
    if paths is None:
        return Scene(None, found, stops)
    walk = shown.route or [stop.basis for stop in stops]
    lit = paths.climb(chosen) if isinstance(chosen, int) else _shadow(shown, paths, walk)
    return Scene(_draw(shown, paths, lit), found, stops)


def _program_charts(facts: Facts) -> list[Chart]:
    found = []
    if phases := {f"Phase {phase.name}": phase for phase in present(facts.program).phases or []}:
        caption = (
            "The bound is on the diameter of each phase's rock extension. "
            "A pivot rule need not find so short a path."
        )
        pivots = [(name, len(each.stops) - 1, each.diameter_bound) for name, each in phases.items()]
        found.append(charts.lengths(pivots, "pivots", caption))
        chains = {name: each.stops for name, each in phases.items() if len(each.stops) > 1}
        found += [charts.gains(chains, "the phase's objective")] if chains else []
    vectors = charts.answer_vectors(facts)
    return found + [charts.entries(title, pairs) for title, pairs in vectors.items() if pairs]


def _shadow(shown: Material, paths: Paths, walk: list[Basis]) -> list[int]:
    """The drawn vertices under a path. The prism's own row comes after all of Q's."""
    vertex_on = {rows: vertex for vertex, rows in enumerate(paths.rows)}
    bases = (rows[:-1] for rows in walk) if "c_y" in shown.figures else walk
    return [vertex_on[basis] for basis, _ in groupby(bases) if basis in vertex_on]


def _draw(shown: Material, paths: Paths, lit: list[int]) -> Drawing:
    count, rock, polyhedron = len(paths.rows), shown.rock, shown.polyhedron
    if polyhedron is not None and count <= MOST_SOLID and shown.figures["bounded"]:
        dimension, bits = (
            polyhedron.dimension,
            shown.figures["bits"] if rock is None else rock.rock.bits,
        )
        flat = dimension == 2 and paths.floor is None
        if (dimension == 3 or flat) and count * bits <= MOST_SOLID_BITS:
            points = [polyhedron.vertex_on(rows) for rows in paths.rows]
            shape = true_shape(paths, [[point[j - 1] for j in polyhedron.free] for point in points])
            labels = [
                f"{names.vertex(rows, paths.floor)} at {names.place(point)}"
                for rows, point in zip(paths.rows, points, strict=True)
            ]
            return Drawing(paths, labels, lit, _solid_views(shown, paths, shape, lit))

    part, lit = paths.sample(lit, MOST_TREE)
    caption = (
        "Each vertex hangs from the next one on a shortest path to the root."
        if paths.floor is None
        else "Each vertex hangs from the next one on its z-increasing path to the top."
    )
    remark = numbers.counted(count, "vertex", "vertices")
    if len(part.rows) < count:
        remark = f"{len(part.rows):,} of the {remark}"
        caption += f" This is a sample of whole paths, with {remark}."
    labels = [names.vertex(rows, paths.floor) for rows in part.rows]
    view = View("tree", "The path tree", caption, remark, tree_shape(part))
    return Drawing(part, labels, lit, [view])


def _solid_views(shown: Material, paths: Paths, shape: Shape, lit: list[int]) -> list[View]:
    facets = {row for rows in paths.rows for row in rows}
    size = f"{len(facets):,} facets, {len(paths.rows):,} vertices"
    caption = "Its true shape, up to the scale of each axis"
    caption += "." if shown.metric is None else f", in {shown.metric}."
    if paths.floor is None:
        style: Literal["solid", "plan"] = "solid" if shape.points.shape[1] == 3 else "plan"
        return [View(style, "The polytope P", caption, size, shape)]
    apart, convex = spread(paths, shape)
    how = (
        "Not to scale: a rock with the same base, edges and rising paths, whose facets are tilted "
        "to part the vertices near the top."
        if convex
        else "Not to scale: the same base and edges, with the other vertices moved apart and set "
        "at a level by their depth."
    )
    over = " over P′" if shown.figures.get("perturbed") else ""
    plan = replace(apart, points=apart.points[:, :2])
    length = f"a path of {numbers.counted(len(lit) - 1, 'edge')}"
    length += "" if shown.route else f"; the paper's bound is {charts.depth_bound(shown):,}"
    if "c_y" in shown.figures:
        length = "the prism's path, projected to Q"
    return [
        View("solid", f"The rock Q{over}", caption, size, shape),
        View("solid", "Its top spread out", how, "the same edges, not to scale", apart),
        View("plan", "Spread out, from above", "Paler facets reach nearer the top.", length, plan),
    ]
