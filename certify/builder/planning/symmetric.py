"""The plans that rest on symmetry: listing by orbits, a graph without facets, and relabellings."""

from flint import fmpq
from msgspec import structs

from certify.builder import linear
from certify.builder.comparisons.standings import standings_of
from certify.builder.planning.advice import Adviser, Preview
from certify.builder.polyhedra.orders import orders
from certify.builder.presolve.working import presolve
from certify.builder.symmetry.groups import modulo, symmetries_of
from certify.builder.symmetry.pairs import pairs_of
from certify.builder.symmetry.stages import LEAST_ORDER, Decomposition, Rows
from certify.format import limits
from certify.format.certificates import Figures, Polyhedron, Span, Standing
from certify.format.figures import Figure
from certify.format.problem import Problem, Vector

_ONE, _ZERO = fmpq(1), fmpq(0)
_LEAST_ORDER_FOR_DIAMETER = 16


def with_vertices(problem: Problem) -> Span:
    return Span("certify", 3, Figures(), problem, standings_of(problem))


def with_edges(span: Span, most_pairs: int) -> Span:
    """A LimitError if that takes more pairs."""
    problem = span.problem
    vertices = [problem.points[n - 1] for n in _vertex_numbers(problem, span.standings)]
    if len(vertices) < 2:
        return span
    symmetries, pairs = pairs_of(vertices, [ray for ray in problem.rays if any(ray)], most_pairs)
    return structs.replace(span, symmetries=symmetries, pairs=pairs)


def _vertex_numbers(problem: Problem, standings: list[Standing]) -> list[int]:
    """The first copy of each."""
    first_copy: dict[str, int] = {}
    for number, (point, standing) in enumerate(zip(problem.points, standings, strict=True), 1):
        if standing.objective is not None:
            first_copy.setdefault(str(point), number)
    return list(first_copy.values())


def by_orbits(problem: Problem, adviser: Adviser) -> Polyhedron | None:
    """None without enough symmetry. A LimitError if the orbits are too many or too hard."""
    rows = _distinct(_dual_rows(problem) if problem.points else _own_rows(problem))
    place = {number: k for k, number in enumerate([0, *next(orders(problem, generic=False))])}
    rows = {number: rows[number] for number in sorted(rows, key=place.__getitem__)}
    group = symmetries_of(list(rows.values()), [0] * len(rows), is_long=True)
    if group.order < LEAST_ORDER:
        return None
    stages, _ = Decomposition(adviser.extreme_rays, limits.MAX_WORK // 2).by_orbits(rows, group)
    return Polyhedron("certify", 3, Figures(), problem, [], stages)


def _dual_rows(problem: Problem) -> Rows:
    """The vertices and the rays. With a line, every point has to stay."""
    count = len(problem.points)
    numbers = _vertex_numbers(problem, standings_of(problem)) or range(1, count + 1)
    rows = {n: [_ONE, *problem.points[n - 1]] for n in numbers}
    rows |= {n: [_ZERO, *ray] for n, ray in enumerate(problem.rays, count + 1)}
    lines = [[_ZERO, *line] for line in problem.lines]
    return dict(zip(rows, modulo(list(rows.values()), lines), strict=True))


def _own_rows(problem: Problem) -> Rows:
    """The inequalities that are not redundant, with h ≥ 0 if that is needed."""
    start = presolve(problem, bounded=False)
    rows = {n: _homogeneous([*problem.A[n - 1], b]) for n, b in enumerate(problem.b, 1)}
    equations = [rows.pop(number) for number in problem.equations]
    for dropped in start.reduction.dropped:
        del rows[dropped.row]
    if start.ray is not None or start.system.dimension == 0:
        rows[0] = [_ONE] + [_ZERO] * len(problem.variables)
    return dict(zip(rows, modulo(list(rows.values()), equations), strict=True))


def _homogeneous(row: Vector) -> Vector:
    return [row[-1], *(-entry for entry in row[:-1])]


def _distinct(rows: Rows) -> Rows:
    """The first of each set of positive multiples, and none that is 0."""
    first: dict[str, int] = {}
    for number, row in rows.items():
        if any(row):
            first.setdefault(str(linear.primitive(row)[0]), number)
    return {number: rows[number] for number in first.values()}


def relabellings(preview: Preview) -> list[list[int]]:
    """Symmetries of the facets, if they are many. They keep the row h ≥ 0, and so the vertices."""
    facets, equations = preview.facets()
    numbers = sorted(facets)
    vectors = [_homogeneous(facets[number]) for number in numbers]
    if not preview.figures[Figure.BOUNDED]:
        vectors.append([_ONE] + [_ZERO] * (len(vectors[0]) - 1))
    kinds = [0] * len(numbers) + [1] * (len(vectors) - len(numbers))
    group = symmetries_of(modulo(vectors, list(map(_homogeneous, equations))), kinds, is_long=True)
    if group.order < _LEAST_ORDER_FOR_DIAMETER:
        return []
    room = limits.MAX_IMAGES // int(preview.figures[Figure.VERTICES])
    return [
        [numbers[k] for k in generator.images[: len(numbers)].tolist()]
        for generator in group.generators[:room]
    ]
