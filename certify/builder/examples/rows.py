"""The rows, or the points, of each family, in small integers. Equations come first."""

from itertools import combinations, pairwise, permutations, product
from math import cos, isqrt, pi, sin
from random import Random

from certify.builder import linear

Rows = list[list[int]]  # each with its bound last


def _axis(d: int, j: int, sign: int, bound: int) -> list[int]:
    return [sign * int(j == k) for k in range(d)] + [bound]


def _nonnegative(d: int) -> Rows:
    return [_axis(d, j, -1, 0) for j in range(d)]


def polygon(n: int) -> Rows:
    """Nearly regular: the rounding moves a normal far less than convexity can bear."""
    scale = max(8, n * n)
    angles = (2 * pi * k / n for k in range(n))
    return [[round(scale * cos(angle)), round(scale * sin(angle)), scale] for angle in angles]


def prism(n: int) -> Rows:
    return [[x, y, 0, b] for x, y, b in polygon(n)] + [_axis(3, 2, sign, 1) for sign in (1, -1)]


def cube(d: int) -> Rows:
    return [_axis(d, j, sign, 1) for sign in (1, -1) for j in range(d)]


def simplex(d: int) -> Rows:
    return _nonnegative(d) + [[1] * (d + 1)]


def klee_minty(d: int) -> Rows:
    """Rows 1 to d are x ≥ 0."""
    walls = [
        [2 ** (i - j + 1) if j < i else int(i == j) for j in range(d)] + [5 ** (i + 1)]
        for i in range(d)
    ]
    return _nonnegative(d) + walls


def cyclic(m: int, d: int) -> Rows:
    points = [[t**k for k in range(1, d + 1)] for t in range(-(m // 2), m - m // 2)]
    total = [sum(column) for column in zip(*points, strict=True)]
    return [[m * x - s for x, s in zip(point, total, strict=True)] + [m] for point in points]


def cross(d: int) -> Rows:
    return [[*signs, 1] for signs in product((1, -1), repeat=d)]


def _ranks(n: int, subsets: list[set[int]]) -> Rows:
    """The coordinates add up to 1 + … + n, and any of these sets of k to at least 1 + … + k."""
    rows = [[-int(j in s) for j in range(n)] + [-len(s) * (len(s) + 1) // 2] for s in subsets]
    return [[1] * n + [n * (n + 1) // 2], *rows]


def permutahedron(n: int) -> Rows:
    return _ranks(n, [set(s) for size in range(1, n) for s in combinations(range(n), size)])


def associahedron(n: int) -> Rows:
    """Loday's realisation, which keeps the permutahedron's rows for intervals."""
    return _ranks(n, [set(range(j, j + k)) for k in range(1, n) for j in range(n - k + 1)])


def hypersimplex(n: int, k: int) -> Rows:
    return [[1] * n + [k], *_nonnegative(n), *(_axis(n, j, 1, 1) for j in range(n))]


def birkhoff(n: int) -> Rows:
    """The variables are a matrix, row by row."""
    cells = list(product(range(n), repeat=2))
    sums = [[int(cell[side] == k) for cell in cells] + [1] for side in (0, 1) for k in range(n)]
    return sums + _nonnegative(n * n)


def cuts(n: int) -> Rows:
    """Points, with a coordinate for each pair of nodes: 12, 13, …, 23, …"""
    sides = ((0, *rest) for rest in product((0, 1), repeat=n - 1))
    return [[u ^ v for u, v in combinations(side, 2)] for side in sides]


def tours(n: int) -> Rows:
    """Points, with the same coordinates."""
    cycles = [(0, *rest, 0) for rest in permutations(range(1, n)) if rest[0] < rest[-1]]
    used = ({(min(step), max(step)) for step in pairwise(cycle)} for cycle in cycles)
    return [[int(pair in steps) for pair in combinations(range(n), 2)] for steps in used]


def directed_tours(n: int) -> Rows:
    """Points, with a coordinate for each ordered pair: 12, 13, …, 21, 23, …"""
    used = (set(pairwise((0, *rest, 0))) for rest in permutations(range(1, n)))
    return [[int(pair in steps) for pair in permutations(range(n), 2)] for steps in used]


def matchings(n: int) -> Rows:
    """Points, with the coordinates of `cuts`."""
    pairs = list(combinations(range(n), 2))
    return [[int(pair in used) for pair in pairs] for used in _pairings(list(range(n)))]


def _pairings(nodes: list[int]) -> list[set[tuple[int, int]]]:
    if not nodes:
        return [set()]
    first, *others = nodes
    return [
        {(first, partner), *rest}
        for partner in others
        for rest in _pairings([node for node in others if node != partner])
    ]


def _mirrored(row: list[int]) -> Rows:
    """A row in four variables, and its image under the swaps x1 ↔ x2 and x3 ↔ x4."""
    return [row, [row[k] for k in (1, 0, 3, 2, 4)]]


def klee_walkup() -> Rows:
    """V. Klee and D. W. Walkup, The d-step conjecture for polyhedra of dimension d < 6 (1967)."""
    return _mirrored([6, 3, 0, -1, 1]) + _mirrored([35, 45, -6, -3, 8]) + _nonnegative(4)


def todd() -> Rows:
    """M. J. Todd, The monotonic bounded Hirsch conjecture is false for dimension at least 4
    (1980)."""
    return _mirrored([7, 4, 1, 0, 1]) + _mirrored([43, 53, 2, 5, 8]) + _nonnegative(4)


def spindle() -> Rows:
    """The polar of the prismatoid in F. Santos, A counterexample to the Hirsch conjecture (2012).

    The prismatoid's height is x1 here. Its upper base has five orbits of vertices under changes
    of sign and the swap (p, q, r, s) → (q, p, s, r). The lower one is its image under
    (p, q, r, s) → (r, s, q, p).
    """
    orbits = [(18, 0, 0, 0), (0, 0, 45, 0), (15, 15, 0, 0), (0, 0, 30, 30), (0, 10, 40, 0)]
    upper = dict.fromkeys(
        vertex
        for p, q, r, s in orbits
        for swapped in ((p, q, r, s), (q, p, s, r))
        for vertex in product(*((x, -x) for x in swapped))
    )
    return [[1, *vertex, 1] for vertex in upper] + [[-1, r, s, q, p, 1] for p, q, r, s in upper]


def random(m: int, d: int, bits: int, rng: Random) -> Rows:
    """Nearly tangent to the unit sphere. The first d + 1 normals surround the origin."""
    radius = 2**bits - 1

    def scaled(vector: list[int]) -> list[int]:
        length = isqrt(sum(x * x for x in vector)) + 1
        return [(2 * x * radius + length) // (2 * length) for x in vector]

    def draw() -> list[int]:
        return scaled([sum(rng.randint(-(2**40), 2**40) for _ in range(4)) for _ in range(d)])

    while True:
        normals = [draw() for _ in range(d + 1)]
        kernel, nullity = linear.matrix(normals, d).transpose().nullspace()
        weights = [kernel[i, 0] for i in range(d + 1)]
        if nullity == 1 and all(weights):
            break
    normals = [[x if y > 0 else -x for x in row] for row, y in zip(normals, weights, strict=True)]
    return [[*normal, radius] for normal in normals + [draw() for _ in range(m - d - 1)]]
