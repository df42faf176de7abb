"""Untrusted hints: vertices with their neighbours, a bound on determinants, and multipliers.

Nothing is checked here. Where a basis is singular or lacks a neighbour, the hint is wrong, and
the program says so.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import common_denominator, dot, to_maximize
from certify.format.certificates import Answer, Basis, Infeasible, Unbounded
from certify.format.problem import Vector
from certify.proved.claims import Program, line, nonzero, sparse

NOWHERE = -1  # in place of a position in the list of bases
VERTEX = -1  # in place of a row number


@dataclass(frozen=True)
class Paths:
    """For each basis, the next one on its way to a root, and the number of steps."""

    parents: list[int]
    levels: list[int]


@dataclass(frozen=True)
class Skeleton:
    """A system, and bases that are said to be all of its vertices."""

    system: System
    bases: list[Basis]

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """For each basis and each of its rows, another basis that has all the other rows."""
        found = [[NOWHERE] * len(basis) for basis in self.bases]
        waiting: dict[Basis, tuple[int, int]] = {}
        for v, basis in enumerate(self.bases):
            for i in range(len(basis)):
                ridge = basis[:i] + basis[i + 1 :]
                if (other := waiting.pop(ridge, None)) is None:
                    waiting[ridge] = v, i
                else:
                    found[v][i], found[other[0]][other[1]] = other[0], v
        return found

    def position(self, point: Vector) -> int:
        """Of the basis that is tight at a point; the first, if there is none."""
        tight = tuple(sorted(n for n, slack in self.system.slacks(point).items() if not slack))
        return self.bases.index(tight) if tight in self.bases else 0

    def towards(self, root: int) -> Paths:
        return _search(self.neighbours, root)

    def along(self, parents: list[int]) -> Paths:
        """The paths to the first basis that a certificate gives."""
        return Paths(parents, _search(_children(parents), 0).levels)

    def hints(self, paths: Paths | None = None, *, z_first: bool = False) -> Iterator[str]:
        paths = paths or Paths([0] * len(self.bases), [0] * len(self.bases))
        order = sorted(range(len(self.bases)), key=self.bases.__getitem__)
        names = {v: str(rank) for rank, v in enumerate(order)}
        places = [line("at", [0] * (self.system.width + 1))] * len(order)
        for v, (h, *x) in _Pivots(self.system).points(self.bases, self.towards(0)):
            places[v] = line("at", [h, *x[-1:], *x[:-1]] if z_first else [h, *x])
        yield f"hints {len(order)}"
        for v in order:
            yield f"vertex {names[v]}"
            yield places[v]
            yield line("basis", self.bases[v])
            yield " ".join(["neighbours", *[names.get(u, "-1") for u in self.neighbours[v]]])
            yield f"parent {names.get(paths.parents[v], NOWHERE)} {paths.levels[v]}"


def _children(parents: list[int]) -> list[list[int]]:
    children: list[list[int]] = [[] for _ in parents]
    for v, parent in enumerate(parents):
        if 0 <= parent < len(parents):
            children[parent].append(v)
    return children


def _search(neighbours: list[list[int]], root: int) -> Paths:
    """Breadth first. The root, and whatever is not reached, has no parent."""
    parents, levels = [NOWHERE] * len(neighbours), [NOWHERE] * len(neighbours)
    levels[root], queue = 0, [root]
    for v in queue:
        for u in neighbours[v]:
            if u != NOWHERE and levels[u] == NOWHERE:
                parents[u], levels[u] = v, levels[v] + 1
                queue.append(u)
    return Paths(parents, levels)


@dataclass(frozen=True)
class _Inverse:
    """Some columns of the adjugate of a basis's rows and the row h, and their determinant.

    A row's column leaves that row and keeps the others. That of h, under VERTEX, is the vertex.
    """

    columns: dict[int, fmpz_mat]
    scale: fmpz


class _Pivots:
    """The slacks as integer forms in (h, x), for the point x/h.

    Columns are cleared of denominators, not rows: in a rock only one column has long numbers.
    """

    def __init__(self, system: System) -> None:
        forms = {n: [row[-1], *(-x for x in row[:-1])] for n, row in system.rows.items()}
        self.size = system.width + 1
        self.units = [
            common_denominator([form[j] for form in forms.values()]) for j in range(self.size)
        ]
        self.rows = {
            n: fmpz_mat([[(x * unit).p for x, unit in zip(form, self.units, strict=True)]])
            for n, form in forms.items()
        }

    def points(self, bases: list[Basis], tree: Paths) -> Iterator[tuple[int, list[fmpz]]]:
        """Each nonsingular basis's position with its (h, x), by one pivot from its parent."""
        children, steps = _children(tree.parents), _steps(bases, tree)
        scaled = [(j, unit) for j, unit in enumerate(self.units) if unit != 1]
        stack: list[tuple[int, _Inverse | None]] = [
            (v, None) for v, parent in enumerate(tree.parents) if parent == NOWHERE
        ]
        while stack:
            v, above = stack.pop()
            if above is not None and v in steps:
                inverse = self._pivot(above, *steps[v])
            else:
                inverse = self._invert(bases[v])
            stack += [(child, inverse) for child in children[v]]
            if inverse is not None:
                vector = inverse.columns[VERTEX]
                entries = (vector if inverse.scale > 0 else -vector).entries()
                for j, unit in scaled:
                    entries[j] *= unit
                yield v, entries

    def _invert(self, basis: Basis) -> _Inverse | None:
        h = [1] + [0] * (self.size - 1)
        square = fmpz_mat([h, *(self.rows[number].entries() for number in basis)])
        if not square.is_square() or not (scale := square.det()):
            return None
        columns = [
            [(x * scale).p for x in row] for row in fmpq_mat(square).inv().transpose().tolist()
        ]
        pairs = zip((VERTEX, *basis), columns, strict=True)
        return _Inverse({n: fmpz_mat(self.size, 1, column) for n, column in pairs}, scale)

    def _pivot(
        self, old: _Inverse, leaving: int, entering: int, wanted: set[int]
    ) -> _Inverse | None:
        row, edge = self.rows[entering], old.columns[leaving]
        if not (scale := (row * edge)[0, 0]):
            return None
        columns = {entering: edge}
        for number in wanted - {entering}:
            column = old.columns[number]
            columns[number] = (column * scale - edge * (row * column)) / old.scale
        return _Inverse(columns, scale)


def _steps(bases: list[Basis], tree: Paths) -> dict[int, tuple[int, int, set[int]]]:
    """For a basis that is one exchange from its parent: the row that leaves, the row that enters,
    and the columns that it and its descendants need. Most need very few."""
    steps, wanted = {}, [{VERTEX} for _ in bases]
    for v in sorted(range(len(bases)), key=tree.levels.__getitem__, reverse=True):
        if (parent := tree.parents[v]) != NOWHERE:
            old, new = set(bases[parent]), set(bases[v])
            if len(old - new) == len(new - old) == 1:
                steps[v] = min(old - new), min(new - old), wanted[v]
                wanted[parent] |= wanted[v] & old | old - new
    return steps


def tower_hints(system: System, heights: Mapping[int, fmpq]) -> Iterator[str]:
    """Hadamard's bound, the least squared length that enters it, and the simplex's vertices."""
    d, scale = system.width, common_denominator([row[-1] for row in system.rows.values()])
    longest = sorted((dot(row, row) for row in system.rows.values()), reverse=True)[: d + 1]
    least = max([fmpq(1), *longest[-1:]])
    yield f"hadamard {least * scale**2} {system.minor_bound(d + 1)}"
    yield f"edges {d * (d + 1) // 2}"
    flat = {number: row for number, row in system.rows.items() if not heights[number]}
    corners = list(islice(combinations(sorted(flat), d), d + 1))
    yield from Skeleton(System(flat, d), corners).hints()


def lp_hints(program: Program, answer: Answer) -> Iterator[str]:
    """The witnesses, for the rows and the objective as `lp_claim` scales them."""
    x = [] if isinstance(answer, Infeasible) else answer.point
    yield sparse("solution", nonzero(x), scale := common_denominator(x))
    yield f"over {scale}"
    given = {} if isinstance(answer, Unbounded) else dict(answer.multipliers)
    unit = common_denominator(to_maximize(program.objective))
    y = [given[n] * unit / program.scale(n) if n in given else fmpq(0) for n in program.rows]
    scale = common_denominator([entry for entry in y if entry])
    yield line("multipliers", (entry * scale for entry in y))
    yield f"over {scale}"
    ray = answer.ray if isinstance(answer, Unbounded) else []
    yield sparse("ray", nonzero(ray), common_denominator(ray))
