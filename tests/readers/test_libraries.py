"""Sage and pycddlib themselves, which the extra `peers` installs."""

import importlib
from fractions import Fraction

import pytest

import certify
from certify.api.arguments import integer, seconds
from certify.format.errors import InputError
from certify.pipeline.sources import as_problem
from certify.readers.python import to_rational, to_vector
from tests.readers.samples import goal, rows, spelled
from tests.support import STRICT, needs


def library(name):
    if STRICT:
        return importlib.import_module(name)
    return pytest.importorskip(name, reason=f"{name} is not installed: pip install '.[peers]'")


@pytest.fixture(scope="module")
def sage():
    return library("sage.all__sagemath_polyhedra")


@pytest.fixture(scope="module", params=["cdd", "cdd.gmp"])
def cdd(request):
    return library(request.param)


def test_sage_numbers(sage):
    tenths = [sage.QQ(1) / 10, sage.RR("0.1"), sage.RDF(0.1), sage.RealNumber("0.1")]
    tenths += [sage.RealField(bits)("0.1") for bits in (10, 24, 200)]
    tenths.append(sage.QQ["x"](sage.QQ(1) / 10))
    assert {str(to_rational(value, "x")) for value in tenths} == {"1/10"}
    assert to_rational(sage.ZZ(7) ** 6000, "x") == 7**6000
    assert to_rational(sage.RR(0), "x") == 0
    assert (integer("seed", sage.ZZ(3)), seconds("time", sage.QQ(1) / 2)) == (3, 0.5)
    for value in (sage.GF(5)(2), sage.RR("inf"), sage.oo, sage.CC(0, 1), sage.QQ["x"].gen()):
        with pytest.raises(InputError, match="is not a (rational|finite) number"):
            to_rational(value, "x")
    with pytest.raises(InputError, match="expected a list of numbers"):
        to_vector(sage.QQ(1) / 2, "c")


@pytest.mark.parametrize("sparse", [False, True])
@pytest.mark.parametrize("ring", ["ZZ", "QQ", "RDF", "RR"])
def test_sage_matrices(sage, ring, sparse):
    ring = getattr(sage, ring)
    A, b = sage.matrix(ring, [[1, 0], [3, -4]], sparse=sparse), sage.vector(ring, [5, 0])
    for side in (b, sage.matrix(b), b.column()):
        problem = certify.polytope(A, side, equations=[sage.ZZ(2)], variables=ring["u,v"].gens())
        assert (rows(problem), problem.variables) == (["1 0 <= 5", "3 -4 = 0"], ["u", "v"])
    assert certify.polytope(A, format="points").points == [[1, 0], [3, -4]]


def test_sage_polyhedra(sage):
    half = sage.Polyhedron(ieqs=[[1, -2, 0]], eqns=[[-3, 0, 1]])
    assert rows(certify.polytope(half)) == ["0 -1 = -3", "2 0 <= 1"]
    assert goal(certify.polytope(half, maximize=sage.vector([1, 2]))) == "maximize 1 2 + 0"
    assert rows(as_problem(sage.Polyhedron(ambient_dim=1))) == ["0 = -1"]
    assert len(certify.polytope(points=sage.polytopes.cube().vertices()).points) == 8
    assert as_problem(sage.Cone([[1, 0], [1, 1]])).rays == [[1, 0], [1, 1]]
    assert len(as_problem(sage.LatticePolytope([[0, 0], [1, 0], [0, 1]])).points) == 3


@needs("cddexec")  # Sage runs it for floats
def test_a_floating_polyhedron_is_read_as_it_was_given(sage):
    corners = [[0.1, 0.7], [1.0, 0.0], [0.0, 3.0]]
    problem = as_problem(sage.Polyhedron(vertices=corners, base_ring=sage.RDF))
    assert sorted(map(spelled, problem.points)) == ["0 3", "1 0", "1/10 7/10"]
    sides = [[1.0, -3.0, -7.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
    assert "3 7 <= 1" in rows(as_problem(sage.Polyhedron(ieqs=sides, base_ring=sage.RDF)))


def test_sage_numbers_as_options(sage):
    one = sage.ZZ(1)
    segment = certify.polytope([[one], [-one]], [one, one])
    assert segment == certify.polytope([[1], [-1]], [1, 1])
    assert certify.example("cube", sage.ZZ(2), seed=one) == certify.example("cube", 2, seed=1)
    center, epsilon = sage.vector(sage.QQ, [one / 8]), sage.RR("0.25")
    built = certify.build(segment, center=center, epsilon=epsilon, seed=one, effort=one, jobs=one)
    assert (spelled(built.center), str(built.epsilon)) == ("1/8", "1/4")
    given = sage.Polyhedron(vertices=[[-1], [1]])
    assert certify.check(built, input=given, smt_seconds=5 * one).verdict == "verified"
    report = certify.judge(segment, start=[one], maximize=sage.vector([-2]))
    assert (report.facts["value"], report.facts["monotone_distance"]) == ("2", 1)


def test_cdd_inequalities(cdd):
    kinds = library("cdd")
    matrix = cdd.matrix_from_array(
        [[1, Fraction(-1, 2), 0], [0, 1, -1]],
        lin_set=[1],
        rep_type=kinds.RepType.INEQUALITY,
        obj_type=kinds.LPObjType.MIN,
        obj_func=[5, 1, 2],
    )
    problem = certify.polytope(matrix)
    assert (rows(problem), goal(problem)) == (["1/2 0 <= 1", "-1 1 = 0"], "minimize 1 2 + 5")
    assert rows(as_problem(cdd.polyhedron_from_matrix(matrix))) == rows(problem)


def test_cdd_generators(cdd):
    array = [[1, 2, 3], [0, 1, 0], [0, 0, 1]]
    kind = library("cdd").RepType.GENERATOR
    problem = as_problem(cdd.matrix_from_array(array, lin_set=[2], rep_type=kind))
    assert (problem.points, problem.rays, problem.lines) == ([[2, 3]], [[1, 0]], [[0, 1]])
    with pytest.raises(InputError, match="rep_type"):
        certify.polytope(cdd.matrix_from_array(array))
