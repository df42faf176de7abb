"""A rock extension that is proved from inequalities between its heights alone.

"Structural certificates" in docs/mathematics.md proves that these few rules are enough.
"""

from flint import fmpq, fmpz

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import normal_of
from certify.checker.arithmetic.linear import ZERO, common_denominator
from certify.checker.arithmetic.sizes import require_room
from certify.checker.rocks.rock import Rock, check_rock
from certify.checker.rules import reject, require_length
from certify.format import numbers
from certify.format.certificates import Combination, Height, Tower


def check_tower(system: System, tower: Tower) -> tuple[Rock, fmpq]:
    """Establishes an ε-concentrated rock extension of depth at most m − d, over a system with
    integer normals. Also returns a bound on the distance from the top to a non-base vertex."""
    rock = Rock(system, tower.center, tower.epsilon, _heights(system, tower.heights))
    check_rock(rock)
    simplex = _check_simplex(rock, tower.simplex)

    d = system.width
    denominator = common_denominator([row[-1] for row in system.rows.values()])
    H = denominator * system.minor_bound(d + 1)
    growth = (d + 1) * H
    _check_growth(rock, simplex, growth)

    reach = (d + 1) * growth * max(rock.heights.values()) * (1 + sum(map(abs, rock.center)))
    if reach >= rock.epsilon:
        reject(
            "containment",
            f"the bound {numbers.exact(reach)} on the distance from the top is not below "
            f"ε = {numbers.exact(rock.epsilon)}",
        )
    return rock, reach


def _heights(system: System, written: list[Height]) -> dict[int, fmpq]:
    """Each row's height, which the certificate writes as (r, e) for r·2^e."""
    require_length("the list of heights", len(written), len(system.rows))
    require_room(max((abs(e) for _, e in written), default=0), len(system.rows))
    return {n: r * fmpq(2) ** e for n, (r, e) in zip(system.rows, written, strict=True)}


def _check_simplex(rock: Rock, multipliers: Combination) -> list[int]:
    """Establishes that d+1 rows of height 0 bound a simplex: their normals have rank d, and add
    up to 0 with positive multipliers. Returns their numbers."""
    system, simplex = rock.system, [number for number, _ in multipliers]
    d = system.width
    require_length("the simplex", len(simplex), d + 1)
    total = system.combine(multipliers, "simplex")
    if normal_of(total):
        reject("simplex", f"the rows combine to {system.text(total)}, whose normal is not 0")
    for number, y in multipliers:
        height = rock.heights[number]
        if y == 0 or height != 0:
            reject(
                "simplex",
                f"row {number} has the multiplier {numbers.exact(y)} and the height "
                f"{numbers.exact(height)}",
            )
    rank = system.normals(simplex).rank()
    if rank != d:
        reject("simplex", f"the normals have rank {rank}, not {d}")
    return simplex


def _check_growth(rock: Rock, simplex: list[int], growth: fmpz) -> None:
    """The other rows' heights are positive, and each is above `growth` times the next lower."""
    others = set(rock.heights) - set(simplex)
    previous = ZERO
    for height, number in sorted((rock.heights[number], number) for number in others):
        if height <= growth * previous:
            reject(
                "growth",
                f"row {number} has the height {numbers.exact(height)}, which is not more than "
                f"(d+1)·H = {numbers.exact(growth)} times the one before, "
                f"{numbers.exact(previous)}",
            )
        previous = height
