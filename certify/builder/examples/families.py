"""The families of `certify example`: their names, arguments and sizes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import factorial, prod
from random import Random

from flint import fmpq

from certify.builder import linear
from certify.builder.examples import rows
from certify.format import limits
from certify.format.errors import InputError
from certify.format.problem import Objective, Problem


@dataclass(frozen=True)
class Family:
    """`least` has each argument's least value, and the functions take the arguments.

    `shape` counts the rows and the variables, and `bits` estimates the length of an entry.
    With `descending`, the first argument must exceed the second. With `points`, `rows` lists
    the points of a convex hull. With `even`, the argument must be.
    """

    arguments: str
    description: str
    least: tuple[int, ...]
    shape: Callable[..., tuple[int, int]]
    rows: Callable[..., rows.Rows]
    bits: Callable[..., int] = lambda *_: 1
    equations: Callable[..., int] = lambda *_: 0
    objective: Callable[..., Objective | None] = lambda *_: None
    descending: bool = False
    points: bool = False
    even: bool = False


def _power(n: int) -> int:
    """2^n, as far as the limits care."""
    return 1 << min(n, 40)


def families(seed: int) -> dict[str, Family]:
    def random(m: int, d: int, bits: int = 0) -> rows.Rows:
        return rows.random(m, d, bits or (10 if d > 3 else 10 + 2 * m.bit_length()), Random(seed))

    def weights(d: int) -> Objective:
        return Objective("maximize", [fmpq(2) ** (d - 1 - j) for j in range(d)], fmpq(0))

    return {
        "polygon": Family("N", "a nearly regular N-gon", (3,), lambda n: (n, 2), rows.polygon),
        "prism": Family("N", "the prism over that N-gon", (3,), lambda n: (n + 2, 3), rows.prism),
        "cube": Family("D", "the cube from -1 to 1", (1,), lambda d: (2 * d, d), rows.cube),
        "simplex": Family("D", "the standard simplex", (1,), lambda d: (d + 1, d), rows.simplex),
        "cross": Family(
            "D", "the cross-polytope, with 2^D rows", (1,), lambda d: (_power(d), d), rows.cross
        ),
        "klee-minty": Family(
            "D",
            "the Klee-Minty cube, with its objective",
            (1,),
            lambda d: (2 * d, d),
            rows.klee_minty,
            bits=lambda d: d,
            objective=weights,
        ),
        "cyclic": Family(
            "M D",
            "the polar of the cyclic polytope: the most vertices for M rows",
            (3, 2),
            lambda m, d: (m, d),
            rows.cyclic,
            bits=lambda m, d: d * m.bit_length(),
            descending=True,
        ),
        "permutahedron": Family(
            "N",
            "the hull of the permutations of 1 to N",
            (2,),
            lambda n: (_power(n), n),
            rows.permutahedron,
            equations=lambda n: 1,
        ),
        "associahedron": Family(
            "N",
            "Loday's associahedron: a vertex for each binary tree on N nodes",
            (2,),
            lambda n: (n * (n + 1) // 2, n),
            rows.associahedron,
            equations=lambda n: 1,
        ),
        "hypersimplex": Family(
            "N K",
            "the hull of the 0/1 vectors of length N with K ones",
            (2, 1),
            lambda n, k: (2 * n + 1, n),
            rows.hypersimplex,
            equations=lambda n, k: 1,
            descending=True,
        ),
        "birkhoff": Family(
            "N",
            "the doubly stochastic N by N matrices",
            (2,),
            lambda n: (n * n + 2 * n, n * n),
            rows.birkhoff,
            equations=lambda n: 2 * n,
        ),
        "cut": Family(
            "N",
            "the cuts of the complete graph on N nodes, as points",
            (2,),
            lambda n: (_power(n - 1), n * (n - 1) // 2),
            rows.cuts,
            points=True,
        ),
        "tour": Family(
            "N",
            "the tours through N cities, as points",
            (3,),
            lambda n: (factorial(min(n, 20) - 1) // 2, n * (n - 1) // 2),
            rows.tours,
            points=True,
        ),
        "directed-tour": Family(
            "N",
            "the directed tours through N cities, as points",
            (2,),
            lambda n: (factorial(min(n, 20) - 1), n * (n - 1)),
            rows.directed_tours,
            points=True,
        ),
        "matching": Family(
            "N",
            "the perfect matchings of the complete graph on N nodes, as points",
            (2,),
            lambda n: (prod(range(1, min(n, 40), 2)), n * (n - 1) // 2),
            rows.matchings,
            points=True,
            even=True,
        ),
        "random": Family(
            "M D [BITS]",
            "M random rows, nearly tangent to the unit sphere",
            (2, 1, 4),
            lambda m, d, bits=0: (m, d),
            random,
            bits=lambda m, d, bits=1: bits,
            descending=True,
        ),
        "klee-walkup": Family(
            "",
            "Klee and Walkup's unbounded polyhedron that breaks the Hirsch bound",
            (),
            lambda: (8, 4),
            rows.klee_walkup,
        ),
        "todd": Family(
            "",
            "Todd's polytope and objective that break the monotone Hirsch bound",
            (),
            lambda: (8, 4),
            rows.todd,
            objective=lambda: Objective("minimize", [fmpq(1)] * 4, fmpq(0)),
        ),
        "spindle": Family(
            "",
            "Santos's 5-dimensional spindle, whose apices are 6 edges apart",
            (),
            lambda: (48, 5),
            rows.spindle,
        ),
    }


def example(name: str, arguments: Sequence[int], seed: int) -> Problem:
    known = families(seed)
    if name not in known:
        raise InputError(f"there is no example {name!r}: choose from {', '.join(known)}")
    family = known[name]
    _require_arguments(name, family, arguments)
    listed = family.rows(*arguments)
    _, d = family.shape(*arguments)
    variables = [f"x{j}" for j in range(1, d + 1)]
    title = "-".join(map(str, [name, *arguments, *([f"seed{seed}"] if name == "random" else [])]))
    if family.points:
        return Problem(variables, [], [], points=[list(map(fmpq, p)) for p in listed], name=title)
    scaled = [list(map(fmpq, linear.primitive(row)[0])) for row in listed]
    return Problem(
        variables,
        A=[row[:-1] for row in scaled],
        b=[row[-1] for row in scaled],
        equations=list(range(1, family.equations(*arguments) + 1)),
        objective=family.objective(*arguments),
        name=title,
    )


def _require_arguments(name: str, family: Family, arguments: Sequence[int]) -> None:
    usage, words, most = f"{name} {family.arguments}", family.arguments.split(), len(family.least)
    if arguments and not most:
        raise InputError(f"the example {name} takes no arguments")
    if not most - family.arguments.count("[") <= len(arguments) <= most:
        raise InputError(f"the example takes these arguments: {usage}")
    for word, value, least in zip(words, arguments, family.least, strict=False):
        if value < least:
            raise InputError(f"{usage}: {word.strip('[]')} must be at least {least}")
    if family.descending and arguments[0] <= arguments[1]:
        raise InputError(f"{usage}: {words[0]} must be more than {words[1]}")
    if family.even and arguments[0] % 2:
        raise InputError(f"{usage}: {words[0]} must be even")
    m, d = family.shape(*arguments)
    if m > limits.MAX_ROWS or d > limits.MAX_VARIABLES or m * d > limits.MAX_ENTRIES:
        noun = "points" if family.points else "rows"
        raise InputError(f"{usage}: that many {noun} or variables are past the limits")
    if m * d * family.bits(*arguments) > limits.MAX_TOTAL_BITS // 8:
        raise InputError(f"{usage}: the numbers would be past the limit")
