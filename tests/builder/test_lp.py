"""The exact solver on sparse programs: with good, wrong and missing guesses."""

import logging
import subprocess
import sys
from random import Random

import pytest
from flint import fmpq, fmpq_mat

import certify
from benchmarks import generated
from certify.builder.lp import factors, lifting
from certify.builder.lp.elimination import SingularError
from certify.builder.lp.guess import Guesser
from certify.builder.lp.simplex import Polyhedron
from certify.builder.lp.solver import Solver
from certify.format.problem import Objective, Problem, SparseRows
from tests.builder import programs
from tests.support import CORPUS, ROOT, corpus_table, needs_corpus


def square(rng, size, length, bits):
    """Sparse rows under names that differ from the columns' names."""

    def entry():
        return fmpq(rng.randint(1, 2**bits) * rng.choice((1, -1)), rng.choice((1, 3, 10)))

    columns = ({i, *rng.sample(range(size), rng.randint(0, length))} for i in range(size))
    return {1000 + i: {j: entry() for j in row} for i, row in enumerate(columns)}


def assert_solves(solver, rows, rng):
    matrix = fmpq_mat([[row.get(j, 0) for j in range(len(rows))] for row in rows.values()])
    names = list(rows), list(range(len(rows)))
    for transposed, bits in ((False, 5), (True, 200), (False, 0)):
        given, sought = names[::-1] if transposed else names
        right = {i: fmpq(rng.getrandbits(bits), 7) for i in rng.sample(given, len(rows) // 2)}
        x, scale = solver.solve(right, transposed)
        column = fmpq_mat([[x.get(j, 0)] for j in sought])
        product = (matrix.transpose() if transposed else matrix) * column
        assert scale > 0 and product.entries() == [right.get(i, 0) * scale for i in given]


@pytest.mark.parametrize(
    "size, length, bits", [(3, 3, 4), (40, 1, 4), (40, 3, 4), (40, 12, 4), (90, 12, 8), (70, 4, 90)]
)
def test_every_way_to_solve_a_square_system(size, length, bits):
    rng = Random(size + length)
    rows = square(rng, size, length, bits)
    copy = {i: dict(row) for i, row in rows.items()}
    assert_solves(factors.factor(copy, range(size)), rows, rng)
    assert_solves(lifting.Lifting(rows, list(range(size))), rows, rng)


@pytest.mark.parametrize("size, length", [(6, 6), (40, 2), (90, 14)])
def test_a_singular_system_names_a_dependent_row(size, length):
    rows = square(Random(size), size, length, 6)
    rows[1002] = {
        j: rows[1000].get(j, 0) + 2 * rows[1001].get(j, 0) for j in rows[1000] | rows[1001]
    }
    with pytest.raises(SingularError) as caught:
        factors.factor(rows, range(size)).solve({1000: fmpq(1)}, False)
    assert len(caught.value.columns) == 1 and caught.value.rows in ([1000], [1001], [1002])


def program(seed):
    """Degenerate, with dependent equations and all kinds of bounds; of any status."""
    rng, width = Random(seed), 12
    x = [rng.randint(-2, 2) for _ in range(width)]
    A = [[rng.choice((0, 0, 0, 1, -1, 2)) for _ in x] for _ in range(rng.randint(2, 14))]
    A = [A[0], *A, [0] * width]
    A += [
        [rng.choice((1, -2)) * (j == k) for j in range(width)]
        for k in rng.choices(range(width), k=22)
    ]
    b = [sum(a * y for a, y in zip(row, x, strict=True)) for row in A]
    b[3:] = [side + rng.choice((0, 0, 1, 3)) - (rng.random() < 0.08) for side in b[3:]]
    equations = [1, 2, 3] + [len(A)] * (seed % 2)
    return certify.polytope(A, b, equations=equations, maximize=[rng.randint(-2, 2) for _ in x])


def answer(problem):
    report = certify.solve(problem, direct=True)
    return report.facts["status"], report.value


@pytest.mark.parametrize("guess", ["good", "wrong", "missing"])
def test_a_guess_never_changes_the_answer(guess, monkeypatch):
    problems = list(map(program, range(60)))
    expected, rng, asked = list(map(answer, problems)), Random(0), []
    assert {status for status, _ in expected} == {"optimal", "infeasible", "unbounded"}
    read = Guesser._read

    def spoilt(guesser, highs):
        asked.append(guesser)
        if guess != "wrong":
            return read(guesser, highs) if guess == "good" else None
        own = guesser._program
        members = rng.sample(range(len(own.lower)), own.width + rng.randint(-1, 1))
        return {k: own.resting_side(k, rng.choice((1, -1))) for k in members}

    monkeypatch.setattr(Guesser, "_read", spoilt)
    monkeypatch.setattr(Solver, "guesser", property(lambda solver: Guesser(solver.program, False)))
    assert list(map(answer, problems)) == expected
    assert len(asked) > 30


@pytest.mark.parametrize("width", [5, 36])
def test_an_optimum_of_dense_rows_has_a_full_basis(width):
    rng = Random(0)
    rows = [[rng.randint(-9, 9) for _ in range(width - 1)] for _ in range(4 * width)]
    polyhedron = Polyhedron([[*row, row[0]] for row in rows], [1] * len(rows), width)
    for c, value in (([0] * width, 0), (polyhedron.rows[0], 1)):
        best = polyhedron.optimum(c)
        assert best.value == value and polyhedron.rank == width - 1
        assert fmpq_mat([rows[i] for i in best.basis]).rank() == len(best.basis) == width - 1


def written(lines, folder):
    (folder / "p.mps").write_text("\n".join(lines))
    return folder / "p.mps"


def test_costs_past_floating_point_are_settled_without_exact_pivots(tmp_path, caplog):
    with caplog.at_level(logging.INFO, "certify"):
        assert answer(written(programs.degenerate(300, 900), tmp_path))[0] == "optimal"
    assert "Correcting" in caplog.text and "Pivoting" not in caplog.text


def test_a_basis_that_fills_in_is_lifted(tmp_path, caplog):
    with caplog.at_level(logging.INFO, "certify"):
        assert answer(written(programs.banded(120, 300, 10, 40, 5), tmp_path))[0] == "optimal"
    assert "Solving a basis exactly" in caplog.text


def chain(width, scale=1):
    """Maximise Σ x with x ≥ 0 and x_j + x_{j+1} ≤ scale."""
    one = fmpq(1)
    terms = [[(j, one), (j + 1, one)] for j in range(1, width)]
    terms += [[(j, -one)] for j in range(1, width + 1)]
    b = [fmpq(scale)] * (width - 1) + [fmpq(0)] * width
    goal = Objective("maximize", [one] * width, fmpq(0))
    return Problem([f"x{j}" for j in range(width)], SparseRows(width, terms), b, objective=goal)


@pytest.mark.parametrize("scale", [10**400, fmpq(1, 10**400)], ids=["huge", "tiny"])
def test_sides_beyond_floating_point(scale):
    assert certify.solve(chain(200, scale), direct=True).certificate.stated.value == 100 * scale


def test_only_a_large_program_gets_sparse_rows(tmp_path):
    for count, version in ((4, 1), (60, 2)):
        problem = certify.read(written(programs.blocks(count, 3, 8), tmp_path))
        certificate = certify.solve(problem, direct=True).certificate
        assert type(problem.A) is list and list(certificate.problem.A) == problem.A
        assert isinstance(certificate.problem.A, SparseRows) == (version == 2)
        assert certificate.version == version


def test_the_reduction_refuses_before_anything_is_dense(monkeypatch):
    monkeypatch.delattr(SparseRows, "_dense")
    assert certify.solve(chain(3001), direct=True).value == 1501
    with pytest.raises(certify.LimitError, match="6,001 inequalities.*--direct"):
        certify.solve(chain(3001))
    wide = chain(3001)
    one_row = Problem(wide.variables, SparseRows(3001, [[]]), wide.b[:1], objective=wide.objective)
    with pytest.raises(certify.LimitError, match="3,001 variables.*--direct"):
        certify.solve(one_row)


def test_a_small_program_does_not_import_highs():
    code = (
        "import certify, sys; certify.solve(certify.example('klee-minty', 9), direct=True);"
        "sys.exit('highspy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


NETLIB = {row["file"].split(".")[0]: row for row in corpus_table("netlib.tsv")}


@needs_corpus
@pytest.mark.parametrize("name", ["25fv47", "boeing1", "etamacro", "pilot4", "ship04l"])
def test_netlib(name):
    status, value = answer(CORPUS / "netlib" / NETLIB[name]["file"])
    assert (status, str(value)) == (NETLIB[name]["status"], NETLIB[name]["value"])


@needs_corpus
@pytest.mark.parametrize("name", ["scfxm2", "bnl1"])
def test_netlib_made_infeasible_and_unbounded(name, tmp_path):
    problem = certify.read(CORPUS / "netlib" / NETLIB[name]["file"])
    least = fmpq(NETLIB[name]["value"])
    for cut, status in ((least - fmpq(1, 10**30), "infeasible"), (least, "optimal")):
        assert answer(written(generated.with_cut(problem, cut), tmp_path))[0] == status
    assert answer(written(generated.without_bounds(problem), tmp_path))[0] == "unbounded"
