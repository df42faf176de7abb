"""From the user's system to the working one, which has the same solutions in fewer variables.

See "The reduction" in docs/mathematics.md.
"""

from msgspec import Struct

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import sparse
from certify.checker.arithmetic.linear import ONE, ZERO, dot, matrix, primitive
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.checker.problems.shape import dense_system
from certify.checker.rules import reject, require_ascending, require_length
from certify.format.certificates import AffineMap, Combination, DroppedRow, Reduction
from certify.format.problem import Problem, Vector


class Reduced(Struct, frozen=True):
    """`map` takes the solutions of `working` one to one onto those of `given`. Without a map
    they are the same. The working rows are primitive, and keep the user's numbers."""

    problem: Problem
    given: System
    equations: frozenset[int]  # rows that are tight on all solutions: declared, or implied
    map: AffineMap | None
    working: System

    @property
    def kept(self) -> list[int]:
        """The numbers of the user's variables that serve as working coordinates."""
        if self.map is None:
            return list(range(1, self.given.width + 1))
        return self.map.kept

    def lift(self, point: Vector) -> Vector:
        """A working point in the user's variables. Any further coordinates, such as z, follow."""
        if self.map is None:
            return point
        d = len(self.map.kept)
        pairs = zip(self.map.offset, self.map.matrix, strict=True)
        return [offset + dot(row, point[:d]) for offset, row in pairs] + point[d:]

    def polyhedron(self, name: Name, facets: list[int]) -> Polyhedron:
        """The user's polyhedron. The caller has established that the working system has full
        dimension, and that `facets` lists one of its rows for each facet.

        A dropped row is then tight everywhere just if the map turns it into 0 ≤ 0.
        """
        rows, known = self.given.rows, self.working.rows.keys() | self.equations
        dropped = [number for number in rows if number not in known]
        substituted = substitute([rows[number] for number in dropped], self.map)
        tight = {n for n, row in zip(dropped, substituted, strict=True) if not any(row)}
        system = System(rows, self.given.width, self.equations | tight)
        return Polyhedron(name, self.problem.variables, system, facets, self.kept)


def substitute(rows: list[Vector], affine_map: AffineMap | None) -> list[Vector]:
    """What the rows become when x = offset + matrix·u is put in.

    The row (a, b) becomes (a·matrix, b − a·offset), which is one product of matrices.
    """
    if affine_map is None:
        return rows
    d = len(affine_map.kept)
    pairs = zip(affine_map.matrix, affine_map.offset, strict=True)
    change = [[*row, -offset] for row, offset in pairs]
    change.append([ZERO] * d + [ONE])
    return (matrix(rows, len(change)) * matrix(change, d + 1)).tolist()


def check_reduction(problem: Problem, reduction: Reduction) -> Reduced:
    """Establishes the working system of the problem's rows. Its points are not looked at."""
    given = dense_system(problem)
    equations = _check_implied_equations(given, reduction.implied)
    affine_map = reduction.map
    if affine_map is not None:
        _check_map_shape(affine_map, given.width)
        _check_map_is_bijection(affine_map, given, sorted(equations))
    elif equations:
        reject("shape", "the system has equations, and no affine map")

    numbers = [number for number in given.rows if number not in equations]
    substituted = substitute([given.rows[number] for number in numbers], affine_map)
    inequalities = dict(zip(numbers, substituted, strict=True))
    d = given.width if affine_map is None else len(affine_map.kept)
    working = _drop_rows(System(inequalities, d), reduction.dropped)
    return Reduced(problem, given, equations, affine_map, working)


def _check_implied_equations(given: System, implied: list[Combination]) -> frozenset[int]:
    """The declared equations, and the rows that the combinations show to be tight everywhere.

    If inequalities add up to 0 ≤ 0 with positive multipliers, then none of them has any slack.
    """
    if len(implied) > given.width:
        reject("shape", "there are more combinations for implied equations than variables")
    equations = given.equations
    for k, multipliers in enumerate(implied, 1):
        so_far = System(given.rows, given.width, equations)
        total = so_far.combine(multipliers, "implied-equation")
        if total:  # a sparse row is empty just if it says 0 ≤ 0
            reject("implied-equation", f"combination {k} gives {given.text(total)}, not 0 ≤ 0")
        equations |= {number for number, y in multipliers if y > 0}
    return equations


def _check_map_shape(affine_map: AffineMap, width: int) -> None:
    require_ascending(affine_map.kept, range(1, width + 1), "the list of kept variables")
    require_length("the map's offset", len(affine_map.offset), width)
    require_length("the map's matrix", len(affine_map.matrix), width)
    for row in affine_map.matrix:
        require_length("a row of the map's matrix", len(row), len(affine_map.kept))


def _check_map_is_bijection(affine_map: AffineMap, given: System, equations: list[int]) -> None:
    """Establishes that the map is one to one onto the solutions of the equations.

    It is injective since it leaves the kept variables alone. It lands among the solutions, and
    they have the dimension of its domain.
    """
    kept = affine_map.kept
    for j in kept:
        unit_vector = [int(j == k) for k in kept]
        if affine_map.offset[j - 1] != 0 or affine_map.matrix[j - 1] != unit_vector:
            reject("affine-map", f"the map changes the kept variable {j}")
    substituted = substitute([given.rows[number] for number in equations], affine_map)
    for number, row in zip(equations, substituted, strict=True):
        if any(row):
            text = System({}, len(kept)).text(sparse(row))
            reject("affine-map", f"the map turns the equation {number} into {text}")
    free = given.width - given.normals(equations).rank()
    if len(kept) != free:
        reject("affine-map", f"the map keeps {len(kept)} variables, and {free} are free")


def _drop_rows(system: System, dropped: list[DroppedRow]) -> System:
    """The rows that are not dropped, made primitive. Establishes that they imply the others."""
    dropped_numbers = [entry.row for entry in dropped]
    require_ascending(dropped_numbers, system.rows, "the list of dropped rows")
    remaining = sorted(set(system.rows) - set(dropped_numbers))
    working = System({n: primitive(system.rows[n]) for n in remaining}, system.width)
    for number, row in working.rows.items():
        if not any(row[:-1]):
            reject("facet", f"the working row {number} has the normal 0")
    for entry in dropped:
        implied = system.sparse_row(entry.row)
        working.require_implied(implied, entry.multipliers, "dropped-row", f"row {entry.row}")
    return working
