import random
from fractions import Fraction
from math import ceil, cos, pi

import numpy as np
import pytest
import sympy
from flint import fmpq

import certify
from certify.format.reading import ReadOptions
from certify.pipeline.sources import as_problem
from certify.readers.files import parse_problem
from certify.readers.rationalize import simplest
from tests.readers.samples import MPS, SAMPLES, edit, goal, rows, spelled


def test_simplest_against_a_search():
    rng = random.Random(1)
    for _ in range(500):
        low = Fraction(rng.randrange(3000), rng.randint(1, 999))
        high = low + Fraction(rng.randrange(20), 1000)
        q = next(q for q in range(1, 1000) if ceil(low * q) <= high * q)
        ends = (fmpq(end.numerator, end.denominator) for end in (low, high))
        assert simplest(*ends) == fmpq(ceil(low * q), q)


@pytest.mark.parametrize(
    ("value", "meant"),
    [
        ("-2.142857143E+00", "-15/7"),
        ("0.333", "1/3"),
        ("0.1429", "1/7"),
        ("0.076923", "1/13"),
        ("3.333333333e5", "1000000/3"),
        ("%.18e" % (1 / 7), "1/7"),
        (0.1 + 0.2, "3/10"),
        (1 - 2**-53, "1"),
        (np.float32(1 / 3), "1/3"),
        (sympy.Float(1, 40) / 7, "1/7"),
    ],
    ids=str,
)
def test_rounded_decimals_become_simple(value, meant):
    assert str(certify.polytope(points=[[value]], rationalize=True).points[0][0]) == meant


@pytest.mark.parametrize(
    "value",
    ["0.5", "1.06", "0.33", "2.364", "1234.56", "1e-9", "0.015625", "0.333300000", "333/1000"],
)
def test_other_numbers_stay(value):
    problem = certify.polytope(points=[[value]])
    assert not problem.reading.rounded
    again = as_problem(problem, ReadOptions(rationalize=True))
    assert (again, again.reading.notes) == (problem, ["Rationalizing changed no number."])


def test_noise_beside_ordinary_numbers_is_zero():
    tiny = cos(pi / 2)
    assert certify.polytope([[tiny, 1]], [1], rationalize=True).A == [[0, 1]]
    assert certify.polytope([[tiny, 0]], [1], rationalize=True).A[0][0] > 0
    assert certify.polytope(points=[[tiny], [3 * tiny]], rationalize=True).points[0][0] > 0


@pytest.mark.parametrize("format", ["ine", "mps", "lp", "json", "Ab"])
def test_now_or_later_in_every_format(format):
    data = edit(SAMPLES[format], "0.1", "0.3333333").encode()
    plain, now = (parse_problem(data, "f", ReadOptions(format, flag)) for flag in (False, True))
    later = as_problem(plain, ReadOptions(rationalize=True))
    assert (plain.A[0][1], now.A[0][1]) == (fmpq(3333333, 10**7), fmpq(1, 3))
    assert (later, later.reading.notes) == (now, now.reading.notes)
    assert "1 number changed by at most 3.4e-8" in now.reading.notes[-1]
    assert "rationalized" in now.name and not plain.reading.rationalized
    assert as_problem(now, ReadOptions(rationalize=True)) is now


def test_derived_numbers_follow():
    text = edit(edit(MPS, "4.0", "0.666666667"), "1.5", "0.333333333")
    problem = parse_problem(text.encode(), "f", ReadOptions(rationalize=True))
    assert "-1 -1/10 <= 1/3" in rows(problem)
    assert "2 numbers changed" in problem.name


def test_arrays_that_change_after_they_were_read():
    points = np.array([[1 / 3, 1.0]])
    problem = certify.polytope(points=points, rays=[[2 / 3, 1]], maximize=[1 / 7, 0])
    points[0, 0] = 5
    simple = as_problem(problem, ReadOptions(rationalize=True))
    assert (spelled(simple.points[0]), spelled(simple.rays[0])) == ("1/3 1", "2/3 1")
    assert goal(simple) == "maximize 1/7 0 + 0"


def test_warnings_stay_with_the_problem():
    data = (SAMPLES["ine"] + "project 1 1\n").replace("1.5", "0.333").encode()
    with pytest.warns(UserWarning) as caught:
        problem = parse_problem(data, "f", ReadOptions(rationalize=True))
    assert problem.reading.warnings == [str(warning.message) for warning in caught]
    assert len(caught) == 1
