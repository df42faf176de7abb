"""Ways to alter a certificate, and certificates built by hand to sit near a rule's limit."""

from fractions import Fraction
from itertools import permutations
from unittest import mock

from flint import fmpq

import certify
from certify.builder.polyhedra.certificates import build_extension
from certify.builder.presolve.working import presolve
from tests.soundness import specimens as s
from tests.soundness.geometry import solve
from tests.soundness.referee import Rock, restate
from tests.soundness.specimens import as_json, specimen

DELETE = object()


def edit(cert, **changes):
    """Change places such as problem__b__0, to a value or by a function. No figure stays stated."""
    cert = specimen(cert) if isinstance(cert, str) else cert
    cert["stated"] = {}
    for place, change in changes.items():
        *way, last = (int(key) if key.isdigit() else key for key in place.split("__"))
        node = cert
        for key in way:
            node = node[key]
        if change is DELETE:
            del node[last]
        else:
            node[last] = change(node[last]) if callable(change) else change
    return cert


def covered(cert, **changes):
    return restate(edit(cert, **changes))


def stating(cert, **figures):
    return edit(cert, stated=figures)


def times(factor):
    return lambda texts: [str(Fraction(text) * Fraction(factor)) for text in texts]


def longer(items):
    return [*items, items[-1]]


def longer_by(item):
    return lambda items: [*items, item]


def graph(rows, bases):
    return edit("graph-segment", problem=as_json(s.system(rows)), bases=bases)


def trapezoid(a="2", b="3", epsilon="1"):
    """Written by hand: rows 1 to 3 meet in the top (0, 0, 1), and row 4 cuts one of its edges."""
    bases = [[1, 2, 3], [1, 2, 4], [0, 1, 3], [0, 2, 3], [0, 1, 4], [0, 2, 4]]
    return covered(
        "explicit-trapezoid",
        problem__b__3=b,
        center=["0", "0"],
        epsilon=epsilon,
        added=None,
        a=["2", "2", "2", a],
        bases=bases,
        parents=[0, 0, 0, 0, 1, 1],
    )


def tower(fourth, fifth, epsilon="1"):
    """The trapezoid with one more corner cut. Here H = 26, so (d+1)·H = 78."""
    problem = s.system([*s.TRAPEZOID, [0, -1, 3]])
    built = {"center": ["0", "0"], "epsilon": epsilon, "simplex": [[1, "1"], [2, "1"], [3, "1"]]}
    built["heights"] = [["0", 0]] * 3 + [[fourth, -30], [fifth, -30]]
    return edit(as_json(s.build(problem, kind="structural")), added=None, tower=built)


def extension(q, p, q_equations=(), p_equations=()):
    base = presolve(s.system(p, equations=p_equations))
    return as_json(build_extension(presolve(s.system(q, equations=q_equations)), base))


def side_of_square():
    return as_json(s.graph(s.system(s.SQUARE, equations=[1])))


def cutting_row(bound, multipliers):
    """The trapezoid's last row poses as a redundant one, added to the triangle."""
    added = {"normal": ["1", "1"], "bound": bound, "multipliers": multipliers}
    cert = trapezoid(a="11/4")
    return covered(cert, problem__A__3=DELETE, problem__b__3=DELETE, added=added)


def other_parent(family, size, relation):
    """Some vertex's parent becomes a neighbour, not its child, whose z has this relation to its."""
    cert = as_json(s.build(certify.example(family, size)))
    q, bases = Rock(cert).q, cert["bases"]
    z = [solve([q[n] for n in basis], len(basis))[-1] for basis in bases]
    for k, other in permutations(range(1, len(bases)), 2):
        near = len(set(bases[k]) - set(bases[other])) == 1
        if near and z[other] and cert["parents"][other] != k and relation(z[other], z[k]):
            return edit(cert, **{f"parents__{k}": other})
    raise LookupError


def level_parent():
    """A cut across two edges of a pyramid over a simplex, at the same z on both."""
    rows = [[-1, 0, 0, 1], [0, -1, 0, 1], [0, 0, -1, 1], [1, 1, 1, 1], [1, 1, 0, 1]]
    cert = as_json(s.rock(rows))
    cert.update(center=["0"] * 3, epsilon="1/2", added=None, a=["1"] * 4 + ["99/100"])
    base = [[0, 1, 2, 3], [0, 1, 2, 4], [0, 1, 3, 5], [0, 1, 4, 5]]
    cert["bases"] = [[1, 2, 3, 4], [1, 3, 4, 5], [2, 3, 4, 5], *base, [0, 2, 3, 5], [0, 2, 4, 5]]
    return covered(cert, parents=[0, 0, 1, 0, 0, 1, 1, 2, 2])


def pentagon(last):
    """A triangle with two corners cut, whose cuts meet on row 1 or beyond it."""
    rows = [*s.TRAPEZOID[:3], [1, 1, 1], last]
    cert = trapezoid(epsilon="1/2")
    cert["problem"] = as_json(s.system(rows))
    cert["a"] = ["2", "2", "2", "9999/10000", str(last[-1] - Fraction(1, 100))]
    base = [[0, 1, 4], [0, 2, 4], [0, 1, 5], [0, 3, 5], [0, 2, 3]]
    return covered(
        cert, bases=[[1, 2, 3], [1, 2, 4], [1, 3, 5], *base], parents=[0, 0, 0, 1, 1, 2, 2, 0]
    )


def coarse_shifts():
    with mock.patch("certify.builder.rocks.perturb.safe_ratio", return_value=fmpq(1, 12)):
        return as_json(s.rock(s.PYRAMID, "structural", perturb=True, check=False))


def loose_added_row():
    added = {"normal": ["1", "0"], "bound": "3", "multipliers": [[1, "1"]]}
    return edit(tower("1", "200"), added=added, tower__heights=lambda t: [*t, ["1", -14]])


def flat_simplex():
    """Three normals on one line do combine to 0."""
    cert = specimen("structural-square")
    added = {"normal": ["1", "0"], "bound": "2", "multipliers": [[1, "1"]]}
    heights = [["0", 0], ["1", -40], ["0", 0], ["1", -20], ["0", 0]]
    return edit(
        cert, added=added, tower__simplex=[[1, "1"], [3, "2"], [5, "1"]], tower__heights=heights
    )


def two_triangles():
    rows = [[1, 0, 1], [0, 1, 1], [-1, -1, 1]]
    return graph(rows + rows, [[1, 2], [1, 3], [2, 3], [4, 5], [4, 6], [5, 6]])


PENTAGONAL = [
    [2, 0, 1, 1],
    [1, 2, 1, 1],
    [-1, 1, 1, 1],
    [-1, -1, 1, 1],
    [1, -2, 1, 1],
    [0, 0, -1, 0],
]
SKIRT = [[1, 2, 6], [2, 3, 6], [3, 4, 6], [4, 5, 6], [1, 5, 6]]
MOEBIUS = [[1, 3, 5], [1, 2, 4], [2, 3, 5], [1, 3, 4], [2, 4, 5]]
CYCLE = [[1, 3], [2, 3], [2, 4], [1, 4]]
SEGMENT = [[1, 1], [-1, 1]]
