"""What `export` writes means the same to lrs and cdd as to certify, or comes with a warning."""

import random
import subprocess
import warnings
from fractions import Fraction

import pytest

import certify
from tests.support import needs

NAMES = ["begin", "end", "linearity 1 1", "hull", "maximize", "V-representation", "a b"]


def random_polyhedron(rng):
    """It holds the origin, and may have long numbers, awkward names and an objective.

    No number takes lrs to 128 bits, in which its version 7.1 drops zeros from what it prints.
    """
    width, digits = rng.randint(1, 3), rng.choice([0, 0, 45])

    def vectors(count):
        long = Fraction(rng.randint(1, 10**digits), rng.randint(1, 10**digits))
        return [[rng.choice([-1, 0, 1, 2, long]) for _ in range(width)] for _ in range(count)]

    options = {"variables": rng.sample(NAMES, width)} if rng.random() < 0.3 else {}
    options |= {"minimize": vectors(1)[0]} if rng.random() < 0.2 else {}
    if rng.random() < 0.5:
        directions = {"rays": vectors(rng.randint(0, 2)), "lines": vectors(rng.random() < 0.3)}
        return certify.polytope(points=vectors(rng.randint(1, 4)), **directions, **options)
    b = rng.choices([0, 1, 2], k=rng.randint(1, 6))
    equations = [k for k, side in enumerate(b, 1) if side == 0 and rng.random() < 0.4]
    return certify.polytope(vectors(len(b)), b, equations=equations, **options)


def converted(peer, text, folder):
    """The other representation, as the peer finds it."""
    folder.mkdir()
    source = folder / ("p.ext" if "\nV-representation" in f"\n{text}" else "p.ine")
    source.write_text(text)
    done = subprocess.run([peer, source], capture_output=True, timeout=60)
    if peer == "lrs":
        (folder / "lrs.ine").write_bytes(done.stdout)
    (result,) = {*folder.glob("*.ine"), *folder.glob("*.ext")} - {source}
    with warnings.catch_warnings(action="ignore"):
        return certify.read(result)


@needs("lrs")
@needs("scdd_gmp")
@pytest.mark.parametrize("peer", ["lrs", "scdd_gmp"])
@pytest.mark.parametrize("to", ["ine", "ext", "facets"])
def test_the_peers_find_the_same_polyhedron(peer, to, tmp_path):
    rng, compared = random.Random(to), 0
    for trial in range(25):
        problem = random_polyhedron(rng)
        with warnings.catch_warnings(record=True, action="always") as warned:
            text = certify.export(problem, to)
        if not warned:
            theirs = converted(peer, text, tmp_path / str(trial))
            assert certify.check(certify.judge(problem).certificate, input=theirs, smt="off"), text
            compared += 1
    assert compared > 15


def test_an_objective_gets_a_warning():
    square = certify.polytope([[1, 0], [0, 1], [-1, 0], [0, -1]], [1] * 4, maximize=[1, 0])
    with pytest.warns(certify.InputWarning, match="lrs can leave out vertices and rays"):
        assert certify.export(square, "ine").endswith("end\nmaximize 0 1 0\n")


@needs("scdd_gmp")
def test_the_longest_linearity_line_without_a_warning_is_read_by_cdd(tmp_path):
    def segment(copies):
        A, b = [[-1, 0], [1, 0], [0, -1], *[[0, 0]] * copies, [0, 1]], [0, 1, 1, *[0] * copies, 0]
        return certify.polytope(A, b, equations=range(4, copies + 5))

    with warnings.catch_warnings(action="error"):
        text = certify.export(segment(1036), "ine")
    assert len(converted("scdd_gmp", text, tmp_path / "cdd").points) == 2
    with pytest.warns(certify.InputWarning, match="cdd reads about 4,096"):
        certify.export(segment(1037), "ine")
