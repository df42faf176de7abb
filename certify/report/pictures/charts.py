"""The charts, as plain data for either plotting library. All of their text is plain text."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from flint import fmpq

from certify.checker.facts import Facts, present
from certify.checker.rocks.chain import Stop
from certify.checker.rocks.rock import Rock
from certify.format import numbers
from certify.format.certificates import Infeasible, Unbounded
from certify.report.pictures import floats, names, palette
from certify.report.pictures.material import Material
from certify.report.pictures.paths import Paths

MOST_BARS = 16


@dataclass(frozen=True)
class Series:
    name: str
    colour: str
    values: list[float]


@dataclass(frozen=True)
class Chart:
    """Stacked columns or lines over x = first, first + 1, …; or level bars beside `labels`."""

    style: Literal["columns", "lines", "bars"]
    title: str
    caption: str
    x_title: str
    y_title: str
    series: list[Series]
    first: int = 0
    labels: tuple[str, ...] = ()
    bound: tuple[int, str] | None = None  # a mark on the x axis, and its name

    def marked_bound(self) -> tuple[int, str] | None:
        """The bound, unless it lies so far out that the data would shrink to a sliver."""
        if self.bound is None or self.bound[0] > 6 * max(len(s.values) for s in self.series):
            return None
        return self.bound


def depth_bound(shown: Material) -> int:
    """Facets less dimension: the paper's bound on the depth of Q, and Hirsch's on a diameter."""
    return (
        0 if shown.polyhedron is None else len(shown.polyhedron.facets) - shown.polyhedron.dimension
    )


def depths(shown: Material, paths: Paths) -> Chart:
    """How many vertices have a path of each length."""
    counts = Counter((paths.in_base(v), depth) for v, depth in enumerate(paths.depths))
    longest, bound = max(paths.depths), depth_bound(shown)
    upper, base = ([float(counts[low, k]) for k in range(longest + 1)] for low in (False, True))
    if paths.floor is None:
        title, axis = "Distances from the root", "edges on a shortest path"
        series, mark = [Series("vertices", palette.MAIN, upper)], f"Hirsch's n − d = {bound:,}"
    else:
        title, axis = "Path lengths", "edges on the path to the top"
        series = [Series("non-base", palette.MAIN, upper), Series("base", palette.SECOND, base)]
        mark = f"the paper's bound, Q's facets − dimension = {bound:,}"
    caption = f"The longest has {numbers.counted(longest, 'edge')}."
    return Chart("columns", title, caption, axis, "vertices", series, bound=(bound, mark))


def lengths(found: list[tuple[str, int, int]], name: str, caption: str) -> Chart:
    """Named lengths, each beside its bound."""
    labels, values, bounds = zip(*found, strict=True)
    series = [
        Series(name, palette.MAIN, list(map(float, values))),
        Series("the paper's bound", palette.BOUND, list(map(float, bounds))),
    ]
    return Chart("bars", "Against the paper's bound", caption, "edges", "", series, labels=labels)


def gains(chains: dict[str, list[Stop]], what: str) -> Chart:
    series = [
        Series(name, colour, [floats.log10(b.value - a.value) for a, b in pairwise(stops)])
        for (name, stops), colour in zip(chains.items(), (palette.LIT, palette.MAIN), strict=False)
    ]
    caption = f"Every step strictly raises {what}. The scale is logarithmic."
    return Chart("lines", "The gain of each step", caption, "step", "log₁₀ of the gain", series, 1)


def heights(rock: Rock) -> Chart:
    logs = sorted(floats.log10(height) for height in rock.heights.values() if height > 0)
    caption = (
        "A row's height is its slack at the top. It is 0 on the simplex; the other heights grow "
        "so fast that each row cuts only edges that run down to the base."
    )
    series = [Series("height", palette.MAIN, logs)]
    axes = "rows outside the simplex, by height", "log₁₀ of the height"
    return Chart("lines", "The heights", caption, *axes, series, 1)


def answer_vectors(facts: Facts) -> dict[str, list[tuple[str, fmpq]]]:
    """The nonzero entries of each vector of an answer, under the file's names."""
    problem, answer = facts.problem, present(facts.program).answer
    variables, vectors = [names.short(name) for name in problem.variables], {}
    if isinstance(answer, Unbounded):
        vectors["The ray"] = list(zip(variables, answer.ray, strict=True))
    if not isinstance(answer, Infeasible):
        vectors["The point"] = list(zip(variables, answer.point, strict=True))
    if not isinstance(answer, Unbounded):
        vectors["The multipliers"] = [
            (f"row {names.given_row(problem, number)}", y) for number, y in answer.multipliers
        ]
    return {title: [pair for pair in pairs if pair[1]] for title, pairs in vectors.items()}


def entries(title: str, pairs: list[tuple[str, fmpq]]) -> Chart:
    """The largest entries of a vector."""
    largest = sorted(pairs, key=lambda pair: abs(pair[1]), reverse=True)[:MOST_BARS]
    values, exponent = floats.scaled([value for _, value in largest])
    caption = "The nonzero entries."
    if len(pairs) > MOST_BARS:
        caption = f"The {MOST_BARS} largest of {len(pairs):,} nonzero entries."
    axis = f"value, in units of 1e{exponent}" if exponent else "value"
    series, labels = [Series("value", palette.MAIN, values)], tuple(n for n, _ in largest)
    return Chart("bars", title, caption, axis, "", series, labels=labels)
