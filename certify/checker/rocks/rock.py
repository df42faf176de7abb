"""A rock extension Q = {(x, z) : A x + a z ≤ b, z ≥ 0}, and the rules that both kinds share.

See "The statement" in docs/mathematics.md.
"""

from functools import cached_property

from flint import fmpq
from msgspec import Struct

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import sparse
from certify.checker.arithmetic.linear import ONE, ZERO, content, longest_entry
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.checker.problems.reduction import Reduced
from certify.checker.rules import reject
from certify.format import numbers
from certify.format.certificates import FLOOR, AddedRow
from certify.format.problem import Vector


class Rock(Struct, frozen=True, dict=True):
    """Q in the working coordinates. `system` is A x ≤ b, with integer A, after any shift and
    with any added row. A row's height is its slack at the top (o, 1), where o is the `center`."""

    system: System
    center: Vector
    epsilon: fmpq
    heights: dict[int, fmpq]

    @cached_property
    def slacks(self) -> dict[int, fmpq]:
        """s = b − A·o."""
        return self.system.slacks(self.center)

    @cached_property
    def a(self) -> dict[int, fmpq]:
        """Each row's coefficient of z: its slack at o, less its height."""
        return {number: slack - self.heights[number] for number, slack in self.slacks.items()}

    @cached_property
    def extension(self) -> System:
        """The rows of Q in the variables (x, z), with the floor z ≥ 0 first."""
        d = self.system.width
        rows = {FLOOR: [ZERO] * d + [-ONE, ZERO]}
        for number, row in self.system.rows.items():
            rows[number] = [*row[:-1], self.a[number], row[-1]]
        return System(rows, d + 1)

    def ball_inequalities(self) -> dict[int, tuple[fmpq, fmpq]]:
        """s² and ε²‖A‖² for each row. The row keeps the ε-ball about o just if s > 0, and the
        first is at least the second."""
        norms = self.system.squared_norms
        return {n: (slack**2, self.epsilon**2 * norms[n]) for n, slack in self.slacks.items()}

    @cached_property
    def bits(self) -> int:
        """`longest_entry` of Q's rows. For speed, an integer normal is replaced by the only two
        numbers that matter: the gcd of its entries, and the largest of them."""
        return longest_entry(
            [fmpq(content(row[:-1])), max(map(abs, row[:-1])), self.a[number], row[-1]]
            for number, row in self.system.rows.items()
        )


def added_number(reduced: Reduced) -> int:
    """The number of the added row. The prism's two rows have the next ones."""
    return len(reduced.given.rows) + 1


def check_added_row(reduced: Reduced, system: System, added: AddedRow | None) -> System:
    """The system with the added row. Establishes that every solution satisfies it strictly."""
    if added is None:
        return system
    enlarged = system.with_row(added_number(reduced), added.normal, added.bound)
    row = sparse([*added.normal, added.bound])
    gap = system.require_implied(row, added.multipliers, "added-row", "the added row")
    if gap == 0:
        reject("added-row", f"its multipliers give its bound {numbers.exact(added.bound)} exactly")
    return enlarged


def check_rock(rock: Rock) -> None:
    """Establishes a > 0, so that Q projects onto its base, and that the base holds the ε-ball."""
    if rock.system.width == 0:
        reject("shape", "a rock extension needs a polytope of dimension 1 or more")
    for number, a in rock.a.items():
        if a <= 0:
            reject("positive", f"row {number} has a = {numbers.exact(a)}")
    if rock.epsilon <= 0:
        reject("ball", f"ε = {numbers.exact(rock.epsilon)} is not positive")
    for number, (squared_slack, least) in rock.ball_inequalities().items():
        slack = rock.slacks[number]
        if slack <= 0 or squared_slack < least:
            reject(
                "ball",
                f"row {number} has b − A·o = {numbers.exact(slack)}, "
                f"and ε²‖A‖² = {numbers.exact(least)}",
            )


def in_users_variables(name: Name, reduced: Reduced, system: System) -> Polyhedron:
    """Q or the prism, from its facets in the working coordinates followed by z, and perhaps y.

    The user's variables take the place of the working ones: a facet has the coefficient 0 for
    those that are not kept, and P's equations, which come last, tie them to the others.
    """
    d, width = reduced.working.width, reduced.given.width
    extra = system.width - d
    added = added_number(reduced)
    facets = [number for number in system.rows if FLOOR < number <= added]
    facets += [FLOOR, *(number for number in system.rows if number > added)]

    rows = {}
    for number in facets:
        coefficients = dict(zip(reduced.kept, system.rows[number][:d], strict=True))
        normal = [coefficients.get(j, ZERO) for j in range(1, width + 1)]
        rows[number] = normal + system.rows[number][d:]
    for number in sorted(reduced.equations):
        *normal, bound = reduced.given.rows[number]
        rows[number] = normal + [ZERO] * extra + [bound]

    variables = reduced.problem.variables
    new_variables = ["z", "y"][:extra]
    while set(new_variables) & set(variables):
        new_variables = [f"{variable}′" for variable in new_variables]
    free = reduced.kept + list(range(width + 1, width + extra + 1))
    whole = System(rows, width + extra, reduced.equations)
    return Polyhedron(name, variables + new_variables, whole, facets, free)
