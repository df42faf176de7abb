"""The image of a polyhedron, and the linear programs that probe it.

A point has the weight 1, and a direction the weight 0. A preimage is as a certificate has it:
coordinates if rows give the polyhedron, and otherwise weights on its generators.
"""

from collections import Counter, defaultdict
from functools import cached_property
from random import Random
from typing import NamedTuple

from flint import fmpq, fmpq_mat

from certify.builder import linear
from certify.builder.lp.elimination import ONE, ZERO, Sparse
from certify.builder.lp.program import Line, Program
from certify.builder.lp.solver import Contradiction, Optimum, Ray, Solver
from certify.format.certificates import Combination, Projection
from certify.format.problem import Problem, Terms, Vector

Generator = tuple[Vector, int]  # with its weight
_MOST_SAMPLES = 40  # points whose mean should be deep inside


class Row(NamedTuple):
    """normal·y ≤ bound holds on the whole image, by these multipliers on the polyhedron's rows."""

    normal: Terms
    bound: fmpq
    multipliers: Combination


class Escape(NamedTuple):
    """An objective has no maximum: it grows along this direction from this point."""

    point: Vector
    direction: Vector


def terms_of(vector: Vector) -> Terms:
    return [(j, x) for j, x in enumerate(vector, 1) if x]


def dense(terms: Terms, width: int) -> Vector:
    entries = dict(terms)
    return [entries.get(j, ZERO) for j in range(1, width + 1)]


def value_of(terms: Terms, vector: Vector) -> fmpq:
    return sum((entry * vector[j - 1] for j, entry in terms), ZERO)


def generators_of(problem: Problem) -> list[Generator]:
    """In the order in which a certificate numbers them."""
    directions = problem.rays + problem.lines + [[-x for x in line] for line in problem.lines]
    return [(point, 1) for point in problem.points] + [(each, 0) for each in directions]


def image_of(projection: Projection | None, vector: Vector, weight: int) -> Vector:
    if projection is None:
        return vector
    pairs = zip(projection.offset, projection.terms, strict=True)
    return [weight * offset + value_of(terms, vector) for offset, terms in pairs]


class Set:
    """The image of the solutions of A·x ≤ b in `width` variables, under x ↦ offset + terms·x."""

    def __init__(
        self, rows: list[Terms], b: Vector, equations: list[int], width: int, seen: Projection
    ) -> None:
        self._lines, self._b, self._width = list(map(_line, rows)), b, width
        self._equations, self._map = [row - 1 for row in equations], seen
        self._preimages: dict[str, Terms] = {}
        self._rng = Random(0)

    @property
    def dimension(self) -> int:
        """Of the space that the image lies in."""
        return len(self._map.offset)

    @cached_property
    def _solver(self) -> Solver:
        return Solver(Program(self._lines, self._b, self._equations, self._width))

    @cached_property
    def contradiction(self) -> Combination | None:
        """Why it is empty, if it is."""
        result = self._solver.maximize({})
        return self._on_rows(result.multipliers) if isinstance(result, Contradiction) else None

    def maximum(self, normal: Terms) -> tuple[Vector, Row] | Escape:
        """An optimal point, and the row that shows it to be one. The set is not empty."""
        cost: Sparse = defaultdict(fmpq)
        for k, factor in normal:
            for j, entry in self._map.terms[k - 1]:
                cost[j - 1] += factor * entry
        result = self._solver.maximize({j: entry for j, entry in cost.items() if entry})
        if isinstance(result, Contradiction):
            raise ValueError("an empty set has no maximum")
        point = self._remembered(result.point, 1)
        if isinstance(result, Ray):
            return Escape(point, self._remembered(result.direction, 0))
        return point, Row(normal, value_of(normal, point), self._on_rows(result.duals))

    def _remembered(self, preimage: Vector, weight: int) -> Vector:
        image = image_of(self._map, preimage, weight)
        self._preimages.setdefault(str((image, weight)), terms_of(preimage))
        return image

    def point_of(self, preimage: Terms) -> Vector:
        return image_of(self._map, dense(preimage, self._width), 1)

    def sample(self) -> Vector:
        """Some point, which is mostly a vertex. The set is not empty."""
        found = self.maximum(terms_of([fmpq(self._rng.randint(-99, 99)) for _ in self._map.offset]))
        if isinstance(found, Escape):
            return [x + step for x, step in zip(found.point, found.direction, strict=True)]
        return found[0]

    def locate(self, vector: Vector, weight: int) -> Terms | Row:
        """A preimage of the point or the direction, or else a row that it breaks."""
        known = self._preimages.get(str((vector, weight)))  # text is quicker to hash
        if known is not None:
            return known
        targets = [y - weight * offset for y, offset in zip(vector, self._map.offset, strict=True)]
        self._fibres.program.set_right_sides([weight * bound for bound in self._b] + targets)
        result = self._fibres.maximize({})
        if isinstance(result, Contradiction):
            return self._eliminated(result.multipliers)
        self._remembered(result.point, weight)
        return terms_of(result.point)

    @cached_property
    def _fibres(self) -> Solver:
        """The rows, and then equations that fix the image."""
        lines = self._lines + list(map(_line, self._map.terms))
        return Solver(Program(lines, self._b + self._map.offset, self._with_image, self._width))

    @property
    def _with_image(self) -> list[int]:
        return self._equations + [len(self._b) + k for k in range(self.dimension)]

    def exit(self, origin: Vector, direction: Vector) -> Row:
        """The row at which a ray from a point of the set leaves it. From a generic point inside,
        that is a facet. One more variable says how far the ray goes."""
        lines = list(self._lines)
        for terms, step in zip(self._map.terms, direction, strict=True):
            lines.append(_line([*terms, (self._width + 1, -step)]))
        targets = [y - offset for y, offset in zip(origin, self._map.offset, strict=True)]
        program = Program(lines, self._b + targets, self._with_image, self._width + 1)
        result = Solver(program, solvable=True).maximize({self._width: ONE})
        if not isinstance(result, Optimum):
            raise ValueError("the ray does not leave the set")
        return self._eliminated(result.duals)

    def facet_against(self, point: Vector) -> Row:
        """A row that a point outside breaks, and if possible a facet with few terms."""
        if self.contradiction is not None:
            return Row([], -ONE, self.contradiction)
        samples = [self.sample() for _ in range(min(2 * self.dimension + 2, _MOST_SAMPLES))]
        origin = self.mixture([(sample, 1) for sample in samples])
        row = self.exit(origin, [y - x for x, y in zip(origin, point, strict=True)])
        short = self.maximum(_shortened(row.normal, [*samples, point]))
        if isinstance(short, Escape) or value_of(short[1].normal, point) <= short[1].bound:
            return row
        return short[1]

    def mixture(self, generators: list[Generator]) -> Vector:
        """A generic point in the relative interior of their hull. It is a sum of their integer
        multiples, and so has numbers about as short as theirs."""
        whole = [linear.primitive([*vector, weight])[0] for vector, weight in generators]
        sizes = [row[-1] or max(map(abs, row)) or 1 for row in whole]
        largest = max(sizes)
        shares = [self._rng.randint(1000, 9999) * (largest // size) for size in sizes]
        *total, weight = (linear.dot(shares, column) for column in zip(*whole, strict=True))
        return [entry / weight for entry in total]

    def _eliminated(self, multipliers: Sparse) -> Row:
        """From multipliers on the rows and the image's equations that cancel the preimage."""
        count = len(self._b)
        normal = [-multipliers.get(count + k, ZERO) for k in range(self.dimension)]
        on_rows = {i: y for i, y in multipliers.items() if i < count}
        bound = sum(
            (y * self._b[i] for i, y in on_rows.items()), linear.dot(normal, self._map.offset)
        )
        _, factor = linear.primitive([*normal, bound])
        scaled = self._on_rows({i: factor * y for i, y in on_rows.items()})
        return Row(terms_of([factor * entry for entry in normal]), factor * bound, scaled)

    def _on_rows(self, multipliers: Sparse) -> Combination:
        return sorted((i + 1, y) for i, y in multipliers.items() if y)


class Hull(Set):
    """What generators give: the image of their weights. Its rows need no multipliers."""

    def __init__(self, generators: list[Generator]) -> None:
        self.generators, count, width = generators, len(generators), len(generators[0][0])
        rows = [[(j, -ONE)] for j in range(1, count + 1)]
        rows.append([(j, ONE) for j, (_, weight) in enumerate(generators, 1) if weight])
        coordinates = [terms_of([vector[k] for vector, _ in generators]) for k in range(width)]
        weighing = Projection([ZERO] * width, coordinates)
        super().__init__(rows, [ZERO] * count + [ONE], [count + 1], count, weighing)
        self.contradiction = None
        for number, generator in enumerate(generators, 1):
            self._preimages.setdefault(str(generator), [(number, ONE)])

    @cached_property
    def _matrix(self) -> fmpq_mat:
        entries = [entry for vector, _ in self.generators for entry in vector]
        return fmpq_mat(len(self.generators), self.dimension, entries)

    def values(self, normal: Terms) -> Vector:
        """Of each generator."""
        column = fmpq_mat(self.dimension, 1)
        for j, entry in normal:
            column[j - 1, 0] = entry
        return (self._matrix * column).entries()

    def maximum(self, normal: Terms) -> tuple[Vector, Row] | Escape:
        values = self.values(normal)
        points = [k for k, (_, weight) in enumerate(self.generators) if weight]
        best = max(points, key=values.__getitem__)
        point = self.generators[best][0]
        for (vector, weight), value in zip(self.generators, values, strict=True):
            if not weight and value > 0:
                return Escape(point, vector)
        return point, Row(normal, values[best], [])

    def _on_rows(self, multipliers: Sparse) -> Combination:
        return []


def set_of(problem: Problem, projection: Projection | None = None) -> Set:
    if problem.points:
        return Hull(
            [(image_of(projection, v, weight), weight) for v, weight in generators_of(problem)]
        )
    width = len(problem.variables)
    identity = Projection([ZERO] * width, [[(j, ONE)] for j in range(1, width + 1)])
    return Set(problem.terms(), problem.b, problem.equations, width, projection or identity)


def _shortened(normal: Terms, points: list[Vector]) -> Terms:
    """With as few terms as the equations of the points readily allow, in coprime integers."""
    row = dense(normal, len(points[0]))
    for *equation, _ in linear.kernel([[*point, -ONE] for point in points]):
        ratios = Counter(x / y for x, y in zip(row, equation, strict=True) if y)
        ratio, count = ratios.most_common(1)[0]
        if count > ratios[ZERO]:
            row = [x - ratio * y for x, y in zip(row, equation, strict=True)]
    return terms_of(list(map(fmpq, linear.primitive(row)[0])))


def _line(terms: Terms) -> Line:
    return [j - 1 for j, x in terms if x], [x for _, x in terms if x]
