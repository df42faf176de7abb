"""The vertices of a checked polytope, each with its path to the root: the top, in a rock."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations

from certify.checker.rocks.rock import Rock
from certify.format.certificates import FLOOR, Basis
from certify.format.figures import Figure
from certify.report.pictures.material import Material

MOST_SIDES = 200  # of a polygon whose structural certificate is expanded into vertices
MOST_BITS = 50_000  # in its coefficients


@dataclass(frozen=True)
class Paths:
    """Vertices by their tight rows. `floor` is the row z ≥ 0, if the polytope is a rock."""

    rows: list[Basis]
    depths: list[int]
    parent: Callable[[int], int]
    floor: int | None

    def climb(self, vertex: int) -> list[int]:
        path = [vertex]
        while self.depths[path[-1]]:
            path.append(self.parent(path[-1]))
        return path

    def in_base(self, vertex: int) -> bool:
        return self.floor in self.rows[vertex]

    def deepest(self) -> int:
        return max(range(len(self.rows)), key=lambda v: (self.depths[v], self.in_base(v)))

    def sample(self, keep: Sequence[int], size: int) -> tuple["Paths", list[int]]:
        """The paths of `keep`, then random ones up to about `size` vertices; `keep` renumbered."""
        others = list(range(len(self.rows)))
        random.Random(0).shuffle(others)
        others.sort(key=self.in_base, reverse=True)
        chosen: set[int] = set()
        for k, vertex in enumerate([*keep, *others]):
            if k >= len(keep) and len(chosen) >= size:
                break
            while vertex not in chosen:
                chosen.add(vertex)
                vertex = self.parent(vertex)
        place = {vertex: k for k, vertex in enumerate(sorted(chosen))}
        parents = [place[self.parent(vertex)] for vertex in place]
        rows, depths = [self.rows[v] for v in place], [self.depths[v] for v in place]
        return Paths(rows, depths, parents.__getitem__, self.floor), [place[v] for v in keep]


def paths_of(shown: Material) -> Paths | None:
    """None if the certificate lists no vertices, unless they are cheap to find."""
    extension, rock, graph = shown.facts.extension, shown.rock, shown.graph
    floor: int | None = FLOOR
    if rock is not None and rock.listing is None and graph is None:
        small = rock.rock.system.width == 2 and len(rock.rock.heights) <= MOST_SIDES
        return _placed(rock.rock) if small and rock.rock.bits <= MOST_BITS else None
    if graph is None or graph.lines or shown.polyhedron is None:
        return None
    if rock is not None:
        tree = (
            rock.listing.paths
            if rock.listing
            else graph.rising_paths([x[-1] for x in graph.points])
        )
    elif extension is not None:
        tree, floor = extension.paths, extension.floor
    else:
        ends = shown.facts.routes.get(Figure.DIAMETER, [0])
        root = graph.vertices.index(shown.route[-1]) if shown.route else ends[0]
        tree, floor = graph.shortest_paths_to(root), None
    return Paths(graph.vertices, tree.lengths, tree.parents.__getitem__, floor)


def _placed(rock: Rock) -> Paths:
    """A tower over a polygon: by rising height, each row cuts edges that run down to z = 0."""
    order = sorted(rock.heights, key=rock.heights.__getitem__)
    rows, parents, depths = [tuple(sorted(order[:3]))], [0], [0]
    falling = dict.fromkeys(combinations(rows[0], 2), 0)  # each edge's rows, and its upper end

    def add(edge: tuple[int, int], row: int) -> int:
        parents.append(falling.pop(edge))
        rows.append(tuple(sorted((*edge, row))))
        depths.append(depths[parents[-1]] + 1)
        return len(rows) - 1

    def cuts(row: int, edge: tuple[int, int]) -> bool:
        (p, q, r), (s, t, u), (a, b, bound) = (rock.system.rows[n] for n in (*edge, row))
        return bool((a * (r * t - q * u) + b * (p * u - r * s)) / (p * t - q * s) > bound)

    for row in order[3:]:
        ends: dict[int, list[int]] = {}
        for edge in [edge for edge in falling if cuts(row, edge)]:
            vertex = add(edge, row)
            for side in edge:
                ends.setdefault(side, []).append(vertex)
        falling.update({(side, row): found[0] for side, found in ends.items() if len(found) == 1})
    for edge in list(falling):
        add(edge, FLOOR)
    return Paths(rows, depths, parents.__getitem__, FLOOR)
