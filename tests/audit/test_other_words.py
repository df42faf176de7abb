"""The same question in other words gets the same verdict, and every report is true of its files."""

from fractions import Fraction
from random import Random

import pytest

import certify
from certify.format.figures import Figure
from tests.audit import phrasings
from tests.audit.phrasings import random_polytope, random_rock_over, reworded
from tests.proved.alone import needs_program
from tests.soundness import geometry
from tests.support import GALLERY

# Of these, m counts the rows as given, and bits depend on the order of the variables.
OF_A_WRITING = ("m", "bits", "path_length", "least_possible_depth")  # or of a certificate
INVARIANT = [figure.key for figure in Figure if figure.key not in OF_A_WRITING]
SEEDS = range(8)


def vertices(phrasing):
    """By brute force, as a set of points that does not depend on the wording."""
    variables, rows = sorted(phrasing.names), set()
    for number, (normal, bound) in enumerate(phrasing.rows, 1):
        row = [*(Fraction(normal.get(variable, 0)) for variable in variables), bound]
        for sign in (1, -1) if number in phrasing.equations else (1,):
            rows.add(tuple(sign * entry / max(map(abs, row)) for entry in row))
    found = geometry.vertices(tuple(sorted(rows)), len(variables))
    return {frozenset(zip(variables, point, strict=True)) for point in found}


def new_names(rng):
    return dict(zip("abcez", rng.sample(["u", "v", "w", "height", "z", "y"], 5), strict=True))


class Question:
    """Claims on every figure of one object: each true one, or with one of them made false."""

    def __init__(self, phrasing, rng, **options):
        self.corners = vertices(phrasing)
        self.ends = [dict(point) for point in rng.sample(sorted(self.corners, key=sorted), 2)]
        self.objective = phrasing.objective
        probes = [f"{name} = 1/7" for name in INVARIANT]
        report = self.ask(phrasing.problem(), phrasing, probes, rng, **options)
        sides = {name: c.sides for name, c in zip(INVARIANT, report.claims, strict=True) if c.sides}
        self.values = {name: Fraction(side[0]) for name, side in sides.items()}
        best = max(sum(self.objective[v] * x for v, x in point) for point in self.corners)
        assert (self.values["value"], self.values["vertices"]) == (best, len(self.corners))
        wrong = rng.choice([None, *sorted(self.values)])
        self.claims = [f"{n} = {value + (n == wrong)}" for n, value in self.values.items()]
        self.truths = [name != wrong for name in self.values]

    def ask(self, subject, phrasing, claims, rng, **options):
        """The vertices go by rows or by coordinates, and the objective by option or by file."""
        start, end = (
            rng.choice([phrasing.tight_rows(point), phrasing.vector(point)]) for point in self.ends
        )
        goal = rng.choice([None, phrasing.vector(self.objective)])
        return certify.judge(subject, *claims, start=start, end=end, maximize=goal, **options)

    def require_same_verdict(self, subject, phrasing, rng, **options):
        report = self.ask(subject, phrasing, self.claims, rng, **options)
        assert [claim.truth for claim in report.claims] == self.truths
        assert report.verdict == ("verified" if all(self.truths) else "rejected")
        self.require_figures(certify.check(report.certificate, smt="off"))
        return report

    def require_figures(self, checked):
        """`check` gives the figures that were judged."""
        assert checked.verdict == "verified"
        for name, value in self.values.items():
            if name in ("d", "n"):
                assert f"{name} = {value}" in str(checked)
            else:
                assert Fraction(checked.facts.get(f"shortest_{name}", checked.facts[name])) == value


def require_true_of_files(report, examined, files, corners):
    """`files` has a wording for each owner of row numbers. Points are in the `examined` one."""
    text, checked = str(report), 0
    for coordinates, owner, rows in phrasings.vertices_in(text):
        point = examined.point(coordinates)
        assert frozenset(point.items()) in corners
        assert set(rows) <= set(files[owner].tight_rows(point))
        checked += 1
    for coordinates in phrasings.points_in(text):
        assert frozenset(examined.point(coordinates).items()) in corners
    for words in "vertices on", r"\d and on":
        for owner, rows in phrasings.rows_after(words, text):
            on_them = [v for v in corners if set(rows) <= set(files[owner].tight_rows(dict(v)))]
            assert len(on_them) == 1
            checked += 1
    for owner, rows in phrasings.rows_after("imply", text):
        assert vertices(files[owner].without(rows)) == vertices(files[owner])
        checked += 1
    for owner, rows in phrasings.rows_after("Equality holds in", text):
        tight = [set(files[owner].tight_rows(dict(v))) for v in vertices(files[owner])]
        assert set(rows) == set.intersection(*tight)
        checked += 1
    for owner, (row,) in phrasings.rows_after("extension of P:", text):
        normal, bound = files[owner].rows[row - 1]
        assert (list(normal), bound) == (["z"], 0)
        checked += 1
    assert checked == phrasings.mentions_of_rows(text)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_polytope_by_file_by_certificate_and_beside_an_input(seed):
    rng = Random(seed)
    first = random_polytope(rng)
    question, names = Question(first, rng), new_names(rng)
    one, two = reworded(first, rng, names), reworded(first, rng, names)

    by_file = question.require_same_verdict(one.problem(), one, rng)
    require_true_of_files(by_file, one, {"": one}, question.corners)
    for certificate in by_file.certificate, certify.judge(one.problem()).certificate:
        by_certificate = question.require_same_verdict(certificate, one, rng)
        require_true_of_files(by_certificate, one, {"": one}, question.corners)

    beside = certify.check(by_file.certificate, input=two.problem(), smt="off")
    question.require_figures(beside)
    files = {"the certificate's ": one, "the input's ": two}
    require_true_of_files(beside, one, files, question.corners)
    assert vertices(two.without(beside.facts["redundant_rows"])) == question.corners
    assert f"m = {len(two.rows)}" in str(beside)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_polytope_by_its_points(seed):
    rng = Random(seed)
    first = random_polytope(rng)
    question, wording = Question(first, rng), reworded(first, rng, new_names(rng))
    points = sorted(wording.vector(dict(point)) for point in question.corners)
    points = rng.sample(points + points[:2], len(points) + 2)
    hull = certify.polytope(points=points, variables=list(wording.names.values()))
    start, end = map(wording.vector, question.ends)
    goal = wording.vector(question.objective)
    report = certify.judge(hull, *question.claims, start=start, end=end, maximize=goal)
    assert [claim.truth for claim in report.claims] == question.truths
    question.require_figures(certify.check(report.certificate, input=wording.problem(), smt="off"))
    assert {owner for _, owner, _ in phrasings.vertices_in(str(report))} == {"the found "}
    spare = report.facts["redundant_points"]
    assert len({tuple(p) for k, p in enumerate(points, 1) if k not in spare}) == len(points) - 2


@pytest.mark.parametrize("seed", SEEDS)
def test_an_extension_by_file_and_by_certificate(seed):
    rng = Random(seed)
    base = random_polytope(rng)
    rock = random_rock_over(base, rng)
    question, names = Question(rock, rng, extension_of=base.problem()), new_names(rng)
    q, p, other_p = (reworded(each, rng, names) for each in (rock, base, base))

    by_file = question.require_same_verdict(q.problem(), q, rng, extension_of=p.problem())
    require_true_of_files(by_file, q, {"Q's ": q}, question.corners)

    # In the certificate, z comes last.
    z_last = phrasings.Phrasing(
        {v: q.names[v] for v in sorted(q.names, key="z".__eq__)}, q.rows, q.equations
    )
    files = {"Q's ": z_last, "the input's ": other_p}
    again = question.require_same_verdict(
        by_file.certificate, z_last, rng, extension_of=other_p.problem()
    )
    require_true_of_files(again, z_last, files, question.corners)
    beside = certify.check(by_file.certificate, input=other_p.problem(), smt="off")
    require_true_of_files(beside, z_last, files, question.corners)
    assert vertices(other_p.without(beside.facts["redundant_rows"])) == vertices(base)

    graph = certify.judge(q.problem()).certificate
    question.require_same_verdict(graph, q, rng, extension_of=p.problem())


@pytest.mark.parametrize("kind", ["explicit", "structural"])
@pytest.mark.parametrize("seed", range(3))
def test_a_rock_by_certificate_and_by_its_exported_file(seed, kind, tmp_path):
    rng = Random(seed)
    base = certify.example("random", 6, 2, seed=seed)
    rock = certify.build(base, kind=kind)
    (tmp_path / "q.ine").write_text(certify.export(rock, "ine"))
    start, end = rng.sample(certify.describe(base).vertices, 2)
    options = {"start": start, "end": end, "maximize": [rng.randint(-3, 3), 1]}
    claims = [f"{name} = 1/7" for name in [*INVARIANT, "m", "bits"]]
    by_file = certify.judge(tmp_path / "q.ine", *claims, extension_of=base, **options)
    for claim, on_file in zip(claims, by_file.claims, strict=True):
        name, value = claim.split()[0], Fraction(on_file.sides[0])
        needed = options if "distance" in name or name.startswith(("value", "monotone")) else {}
        for other in {}, {"extension_of": base}:
            report = certify.judge(rock, f"{name} = {value}", **needed, **other)
            assert report.verdict == "verified"
            assert certify.check(report.certificate, smt="off").facts == report.facts


@needs_program
@pytest.mark.parametrize("seed", SEEDS)
def test_the_proved_checker_changes_no_truth(seed):
    rng = Random(seed)
    first = random_polytope(rng)
    question, names = Question(first, rng), new_names(rng)
    one, two = reworded(first, rng, names), reworded(first, rng, names)
    report = question.ask(one.problem(), one, question.claims, rng, proved=True)
    assert [claim.truth for claim in report.claims] == question.truths
    assert report.proved_checker["status"] == "confirmed"
    assert report.verdict == ("verified" if all(question.truths) else "rejected")
    require_true_of_files(report, one, {"": one}, question.corners)
    beside = certify.check(report.certificate, input=two.problem(), smt="off", proved=True)
    assert beside.proved_checker["status"] == "confirmed"
    files = {"the certificate's ": one, "the input's ": two}
    require_true_of_files(beside, one, files, question.corners)


def test_the_objective_of_p_is_never_that_of_q():
    segment = certify.polytope([[1], [-1]], [1, 1], maximize=[1])
    tent = certify.polytope([[1, 1], [-1, 1], [0, -1]], [1, 1, 0])
    report = certify.judge(tent, "value = 1", extension_of=segment)
    assert report.verdict == "undecided" and "without an objective" in str(report)
    assert certify.judge(report.certificate, "value = 1").verdict == "undecided"


def test_a_q_that_is_no_rock_extension_says_nothing_of_p():
    report = certify.judge(certify.example("cube", 3), extension_of=certify.example("cube", 1))
    assert report.facts["vertices"] == 8 and not any("P" in line for line in report.proved)


def test_a_ray_is_given_in_the_order_of_its_own_file():
    closed = certify.polytope([[1, 1], [1, -1], [-1, 0]], [1, 1, 0], variables=["z", "x"])
    upward = certify.polytope([[0, 1], [0, -1], [-1, 0]], [1, 1, 0], variables=["z", "x"])
    segment = certify.polytope([[1], [-1]], [1, 1], variables=["x"])
    assert certify.judge(closed, extension_of=segment)
    assert "in the direction (1, 0)" in certify.judge(upward, extension_of=segment).reason
    q = certify.polytope([[1, 1, 1]], [1], variables=["x", "y", "z"])
    strip = certify.polytope([[0, 1], [0, -1], [-1, 0]], [1, 1, 0], variables=["y", "x"])
    with pytest.raises(certify.InputError, match=r"in the direction \(1, 0\)"):
        certify.judge(q, extension_of=strip)


def box(names, widths):
    return certify.polytope([[1, 0], [0, 1], [-1, 0], [0, -1]], [*widths, 0, 0], variables=names)


def test_a_certificate_of_an_extension_pairs_variables_as_its_q_does():
    rows = [[1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1], [0, 0, -1]]
    q = certify.polytope(rows, [1, 5, 0, 0, 0], variables=["a", "b", "z"])
    by_position = certify.judge(q, extension_of=box(None, (1, 5))).certificate
    for subject in q, by_position:
        assert certify.judge(subject, extension_of=box(["b", "a"], (5, 1)))
        assert not certify.judge(subject, extension_of=box(["b", "a"], (1, 5)))


def test_a_perturbed_rock_keeps_its_names_and_its_vertices():
    spare_row_first = certify.polytope(
        [[1, 1], *box(None, (1, 5)).A], [99, 1, 5, 0, 0], variables=["a", "b"]
    )
    rock = certify.build(spare_row_first, kind="structural", perturb=True)
    shifts = [rock.shift_ratio**k for k in range(1, 5)]
    bounds = [bound + shift for bound, shift in zip([1, 5, 0, 0], shifts, strict=True)]
    shifted = certify.polytope([[0, 1], [1, 0], [0, -1], [-1, 0]], bounds, variables=["b", "a"])
    report = certify.judge(rock, extension_of=shifted, start=[2, 3], end=[4, 5])
    assert report and report.facts["from"] == [*map(str, bounds[:2]), "0"]
    assert "numbered here as `export --to ine`" in str(report)
    assert "numbered here" in str(certify.judge(rock, extension_of=spare_row_first))
    assert "numbered here" not in str(certify.judge(rock))


def test_an_error_about_p_does_not_name_the_file_of_q():
    empty = certify.polytope([[1], [-1]], [0, -1])
    with pytest.raises(certify.InputError, match="^P: the polyhedron is empty"):
        certify.judge(GALLERY / "polygon-21.ine", extension_of=empty)
