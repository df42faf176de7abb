"""Normaliz's input files: by its manual, and beside the program itself."""

import random
import subprocess
import warnings
from fractions import Fraction

import pytest

import certify
from tests.readers.samples import NORMALIZ, read, read_warned, refusal, rows, spelled
from tests.support import needs


def generators(problem):
    return [list(map(spelled, part)) for part in (problem.points, problem.rays, problem.lines)]


def test_rows_keep_the_order_of_the_file():
    assert rows(read(NORMALIZ)) == ["1 1/10 <= 3/2", "-1 0 <= 0", "1/1000 -1 = -2/3"]


@pytest.mark.parametrize(
    "text",
    [
        "amb_space 2 cone 3 1 0 1/2 3 0 -1",
        "amb_space 2\nintegral_closure 3\n1 0\n0.5 3\n0 -1e0\nHilbertBasis Grading",
        "/* a\ncone */ amb_space auto cone [[1 0], [1/2,3]; [0;-1]]",
        "amb_space auto cone transpose [[1 1/2 0][0 3 -1]]",
        "amb_space 2 cone transpose 3 1 1/2 0 0 3 -1",
        "amb_space 2 cone 3 sparse 1:1; 1..2:3 1:1/2; 2:-1;",
        "amb_space 2 cone 1 1 0 cone_and_lattice 2 1/2 3 0 -1 expansion_degree 4",
        "amb_space 2 number_field min_poly (a^2-5) embedding [2 +/- 1] cone 3 1 0 1/2 3 0 -1",
        "amb_space 2 cone 3 1 0 1/2 3 0 -1 signs 1 0 polynomial x[1]*(x[2]+1);",
        "3\n2\n1 0\n1/2 3\n0 -1\ncone\n1\n2\n1 1\ngrading\n",
    ],
)
def test_spellings_of_one_cone(text):
    assert generators(read(text)) == [["0 0"], ["1 0", "1/2 3", "0 -1"], []]


@pytest.mark.parametrize(
    "text, expected",
    [
        ("amb_space 3 polytope 2 0 1 1/2 0", [["0 1", "1/2 0"], [], []]),
        ("amb_space 2 vertices 1 1 3 2 cone 1 1 0 subspace 1 0 1", [["1/2 3/2"], ["1 0"], ["0 1"]]),
        ("amb_space 2 cone 2 1 2 1 0 dehomogenization unit_vector 2", [["1/2 1"], ["1 0"], []]),
        ("amb_space 2 rees_algebra 1 3", [["0 0"], ["3 1", "1 0"], []]),
    ],
)
def test_generators(text, expected):
    assert generators(read(text)) == expected


def test_without_inequalities_the_orthant_is_added_and_named():
    problem = read("amb_space 2 inhom_equations 1 1 1 -3")
    assert rows(problem) == ["-1 -1 = -3", "-1 0 <= 0", "0 -1 <= 0"]
    assert "x ≥ 0 are added" in problem.reading.notes[0]
    assert rows(read("amb_space 2 inhom_equations 1 1 1 -3 inequalities 0")) == ["-1 -1 = -3"]


def test_a_grading_and_the_goals_are_named():
    notes = " ".join(read("amb_space 2 nonnegative total_degree Volume").reading.notes)
    assert "about the cone" in notes and "passed over: Volume" in notes


@pytest.mark.parametrize(
    "item, message",
    [
        ("congruences 1 1 1 2", "congruences is left out"),
        ("lattice 2 2 0 0 3 offset 1 1", "lattice is left out"),
        ("excluded_faces 1 1 0", "keeps those faces"),
        ("strict_signs 1 0", "≥ 1 in place of > 0"),
        ("constraints 1 1 1 < 5", "moved in by 1"),
        ("projection_coordinates 1 0", "is not carried out"),
        ("polynomial_equations 1 x[1]^2-1;", "polynomial_equations is left out"),
    ],
)
def test_what_concerns_lattice_points_gets_a_warning(item, message):
    assert message in read_warned(f"amb_space 2 nonnegative {item}")[1]


@pytest.mark.parametrize(
    "text, message",
    [
        ("amb_space 2\nlattice 1 1 1", "line 2: lattice is not read"),
        ("amb_space 2 offset 1 1", "offset is not read"),
        ("amb_space 2 cone_and_lattice 1 1 0 vertices 1 0 1 1", "cone_and_lattice is not read"),
        ("amb_space 2 lattice_ideal 1 1 -1", "lattice_ideal is not read"),
        ("amb_space 2 cone 1 1 0 open_facets 1 0", "open_facets is not read"),
        (
            "amb_space 1 number_field min_poly (a^2-2) embedding [1 +/- 1] cone 1 (a)",
            "number_field",
        ),
        ("amb_space 2 congruences 1 1 1 0", "the modulus 0"),
        ("amb_space 2 cone 1 1 -1\n\nnonnegative", "line 3: nonnegative cuts what the generators"),
        ("amb_space 2 subspace 1 1 0 inequalities 1 1 0", "inequalities cuts"),
        ("amb_space 3\npolytope 2\n0 0 0\n1 0 0", "line 4: polytope needs 2 rows of 2 numbers"),
        ("amb_space 2 cone 2 1 0\ngrading 1 1", "line 2: cone needs 2 rows of 2 numbers"),
        ("amb_space 2 cone 2 1 0 1", "is it cut short?"),
        ("amb_space 2 cone [[1 0 0]]", "needs 2 columns here, and has 3"),
        ("amb_space auto cone 1 1 0", "must be in brackets"),
        ("amb_space 2 cone 1 sparse 1-2:1;", "expected a sparse entry"),
        ("amb_space 2 constraints 1 symbolic x[3] >= 0;", "there is no x[3]"),
        ("amb_space 2 vertices 1 1 1 0", "row 1 of vertices"),
        ("amb_space 2 cone 1 1 0 dehomogenization 0 1", "the polyhedron is empty"),
        ("amb_space 2 polytope 1 1 vertices 1 0 0 1", "cannot be combined with polytope"),
        ("amb_space 2 support_hyperplanes 1 1 0", "is precomputed"),
        ("amb_space 2 Inequalties 1 1 0", "'Inequalties' is no input type"),
        ("amb_space 2 /* cone 1 1 0", "never closed"),
        ("amb_space 2", "no matrix"),
        ("amb_space 2000 inequalities 100000 sparse", "past the limit"),
        ("amb_space 2000" + " nonnegative" * 9, "past the limit"),
    ],
    ids=lambda value: value[10:40],
)
def test_refusals(text, message):
    assert message in refusal(text)


def test_it_does_not_pass_for_a_table():
    assert "leave out --format" in refusal("amb_space 3\npolytope 2\n0 0\n1 0\n", "points")


COLUMNS = {
    **dict.fromkeys(["cone", "cone_and_lattice", "subspace", "lattice", "saturation"], 0),
    **dict.fromkeys(["inequalities", "equations", "strict_inequalities", "excluded_faces"], 0),
    **dict.fromkeys(["inhom_inequalities", "inhom_equations", "inhom_excluded_faces"], 1),
    "vertices": 1,
    "congruences": 1,
    "inhom_congruences": 2,
    "polytope": -1,
    "rees_algebra": -1,
}
KINDS = [
    ["polytope", "equations", "nonnegative", "congruences", "lattice"],
    ["cone", "subspace", "dehomogenization", "congruences", "saturation"],
    ["vertices", "cone", "subspace", "inhom_congruences", "lattice", "offset"],
    ["vertices", "cone_and_lattice", "subspace", "inhom_inequalities", "rees_algebra"],
    ["inequalities", "equations", "signs", "excluded_faces", "dehomogenization", "hom_constraints"],
    ["inhom_inequalities", "inhom_equations", "constraints", "inequalities", "nonnegative"],
    ["constraints", "equations", "strict_signs", "strict_inequalities", "inhom_excluded_faces"],
]


def random_item(type, d, rng):
    def numbers(count, low=-2):
        return [rng.randint(low, 3) for _ in range(count)]

    if type == "nonnegative":
        return type
    if type in ("signs", "strict_signs", "dehomogenization", "offset"):
        low = 0 if type == "dehomogenization" else -1
        return f"{type} {spelled(rng.randint(low, 1) for _ in range(d))}"
    count = rng.choice([0, 1, 1, 1, 2] if "equations" in type else [0, 1, 1, 2, d, d + 2])
    if type.endswith("constraints"):
        return random_constraints(type, count, d - (type == "hom_constraints"), rng)
    matrix = [numbers(d + COLUMNS[type], rng.choice([0, -2])) for _ in range(count)]
    for row in matrix if type == "vertices" or "congruences" in type else ():
        row[-1] = rng.randint(1, 3)
    return f"{type} {random_spelling(matrix, rng)}"


def random_spelling(matrix, rng):
    count, turned = len(matrix), matrix and rng.random() < 0.3
    matrix, start = (list(zip(*matrix, strict=True)), "transpose") if turned else (matrix, "")
    sparse = (" ".join(f"{j}:{x}" for j, x in enumerate(row, 1) if x) + ";" for row in matrix)
    spellings = [
        f"{count}\n" + "\n".join(map(spelled, matrix)),
        f"{count} sparse " + "\n".join(sparse),
        str(list(map(list, matrix))),
    ]
    return f"{start} {rng.choice(spellings if matrix else spellings[:1])}"


def random_constraints(type, count, width, rng):
    relations = ["<=", ">=", "<=", ">=", "="] + ["<", ">"] * (type == "constraints")
    symbolic, lines = rng.random() < 0.5, []
    for _ in range(count):
        a = [Fraction(rng.randint(-4, 4), rng.randint(1, 2)) for _ in range(width)]
        terms = "".join(f"{'+' * (x >= 0)}{x}x[{j}] " for j, x in enumerate(a, 1))
        side = f"{rng.choice(relations)} {rng.randint(-1, 2)}"
        lines.append(f"{terms}{side};" if symbolic else f"{spelled(a)} {side}")
    return "\n".join([f"{type} {count}{' symbolic' * symbolic}", *lines])


def by_normaliz(text, width, folder):
    """The facets and equations that Normaliz finds, as a problem. None if it refuses the file."""
    (folder / "p.in").write_text(text)
    command = ["normaliz", "-x=1", "-i", "--SupportHyperplanes", "--cst", "p"]
    if subprocess.run(command, cwd=folder, capture_output=True, timeout=60).returncode:
        return None
    words, matrices = iter((folder / "p.cst").read_text().split()), {}
    for height in words:
        columns = int(next(words))
        matrix = [[int(next(words)) for _ in range(columns)] for _ in range(int(height))]
        matrices[next(words)] = matrix
    found = [(row + [0])[: width + 1] for row in matrices["equations"] + matrices["inequalities"]]
    equations = list(range(1, len(matrices["equations"]) + 1))
    if "dehomogenization" in text:
        found.append([*matrices["dehomogenization"][0], -1])
        equations.append(len(found))
    A, b = [[-x for x in row[:-1]] for row in found], [row[-1] for row in found]
    return certify.polytope(A or [[0] * width], b or [0], equations=equations)


def is_empty(problem):
    program = certify.polytope(
        problem.A, problem.b, equations=problem.equations, maximize=[0] * len(problem.variables)
    )
    return certify.solve(program, direct=True).facts["status"] == "infeasible"


def agrees(text, folder):
    """Whether both read the file. If so, they must mean the same polyhedron."""
    try:
        ours = read_warned(text)[0]
    except certify.InputError:
        return False
    theirs = by_normaliz(text, len(ours.variables), folder)
    if theirs is None:
        return False
    if is_empty(theirs):
        assert ours.b and is_empty(ours), text
    else:
        with warnings.catch_warnings(action="ignore"):
            certificate = certify.judge(theirs, "d >= 0").certificate
            assert certify.check(certificate, input=ours, smt="off"), text
    return True


def random_file(rng):
    d, kind = rng.randint(2, 4), rng.choice(KINDS)
    types = [type for type in kind if rng.random() < (0.8 if type == kind[0] else 0.35)]
    rng.shuffle(types)
    return "\n".join([f"amb_space {d}", *(random_item(type, d, rng) for type in types), ""])


@needs("normaliz")
def test_random_files_mean_what_they_mean_to_normaliz(tmp_path):
    rng = random.Random(1)
    assert sum(agrees(random_file(rng), tmp_path) for _ in range(200)) > 90
