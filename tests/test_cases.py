"""The small inputs beside the corpus on which verdicts were once misworded or missing."""

import pytest

from tests.proved.alone import needs_program
from tests.support import CASES, needs_corpus

pytestmark = needs_corpus


@pytest.mark.parametrize(
    "line, code, text",
    [
        ("check order.cert.json --input order-b.lp", 1, "(x, y) = (5, "),
        ("check order.cert.json --input order-c.lp", 0, "paired by name"),
        ("check rows.cert.json --input rows-b.ine", 0, "imply the input's row 1."),
        ("check inf.cert.json --input inf-b.lp", 0, "3 rows add up"),
        (
            "check metric.cert.json",
            0,
            "variables x2, x3 and z: the greatest squared distance is 1/198",
        ),
        ("check metric-ext.cert.json", 0, "x2, x3, x4: Q is ε-concentrated for those ε in these"),
        ("check metric-ext-other-map.cert.json", 0, "x1, x2, x4: no ε does both in these"),
        ("audit metric-s.cert.json --claim diameter=0", 1, "000, -1, 1, 0) on rows"),
        ("check shift100.cert.json --input unit.ine", 0, "the vertex (101) of P′"),
        ("check prism-diam.cert.json", 0, "The diameter of Q is exactly 4"),
        (
            "audit cube-s.cert.json --claim depth<=m-d",
            1,
            'm = 6.\nClaim "depth<=m-d" is false: 4 > 3',
        ),
        ("audit cube-s.cert.json --claim diameter!=0", 0, "diameter (at most 8) != 0"),
        ("audit cross9.ext --claim diameter=2", 0, "512 facets, 18 vertices"),
        ("audit wedge.ine", 0, "3 facets, 2 vertices, 1 bounded edge and 2 extreme rays"),
        ("export wedge.ine --to ext", 0, "1 3 0\n"),
        ("audit cone.ext", 0, "4 facets, 1 vertex, 0 bounded edges and 4 extreme rays"),
        ("audit many_spare_rows.ine --json", 0, f'"redundant_rows": {list(range(4, 44))}'),
        ("export many_spare_rows.ine --to facets", 0, "begin\n3 3 rational"),
        ("solve tie.ine --direct", 0, "\n  row 3: 2\n"),
    ],
)
def test_a_case(line, code, text, run, monkeypatch):
    monkeypatch.chdir(CASES)
    result = run(line + " --smt off" * line.startswith("check"))
    assert result.code == code and text in result.out


@pytest.mark.parametrize(
    "line, code, text",
    [
        ("audit tent2.lp --extension-of seg.lp --claim value=1", 1, "is false: 1/2 != 1"),
        ("audit tent.lp --extension-of seg.lp", 0, "The top (1, 0) is the only"),
        (
            "audit ../formulations/Q_birk4.ine --extension-of ../formulations/P_perm4.ext",
            1,
            "Only rock extensions are tested: whether Q projects onto P was not",
        ),
        (
            "check tent.cert.json --input seg.ine",
            0,
            "imply Q's row 1.\nThe other rows imply the input's row 3.",
        ),
        ("check tent.cert.json --input seg.ine --json", 0, '"redundant_rows": [3]'),
        (
            "audit pent-rock.cert.json --extension-of pent-b.ine --claim depth=0",
            1,
            "(0, 2, 0) on the certificate's rows 0, 1, 4",
        ),
        ("audit oct.ine --claim simple --proved", 1, 'REJECTED: the claim "simple" is false'),
        (
            "audit ../../corpus/polyhedra/todd.ine --maximize 1,1,1,1",
            0,
            "The monotone diameter of P for this objective is exactly 4.",
        ),
    ],
)
def test_a_verdict_that_could_mislead(line, code, text, run, monkeypatch):
    monkeypatch.chdir(CASES / "truth")
    result = run(line + " --smt off" * line.startswith("check"))
    assert result.code == code and text in result.out


@needs_program
@pytest.mark.parametrize(
    "line, key, text",
    [
        (
            "check ../metric.cert.json",
            "covered",
            "top, for ε = 1/10, measured in the variables x2, x3 and z",
        ),
        (
            "check pent.cert.json --input pent-b.ine",
            "covered",
            "between the vertices (2, 0) and (0, 2)",
        ),
        ("check ../prism-diam.cert.json", "covered", "The diameter of Q is exactly 4"),
        ("check oct-p.cert.json", "covered", "Q is simple: each vertex"),
        ("audit c.lp --claim value=4", "not_covered", 'The evaluation of the claim "value=4"'),
    ],
)
def test_a_list_of_the_proved_checker(line, key, text, run, monkeypatch):
    monkeypatch.chdir(CASES / "truth")
    result = run(line + " --proved --json" + " --smt off" * line.startswith("check"))
    assert result.code == 0 and text in " ".join(result.json["proved_checker"][key])


@pytest.mark.parametrize(
    "line, code, text",
    [
        ("audit percent_inside_first.csv --format Ab", 0, "4 vertices"),
        ("audit percent_inside.csv --format Ab", 0, "4 vertices"),
        ("audit percent_label.csv --format Ab --maximize 1,1", 0, "Its optimum on P is 4."),
        ("audit star_label.csv --format points", 0, "4 vertices"),
        ("audit digit_labels.txt --format bA", 0, "dimension 2 with 4 facets"),
        ("audit shuffled_ids.txt --format bA", 0, "the first column counts the rows"),
        ("audit shuffled_ids.txt --format bA --row-labels", 0, "dimension 2 with 5 facets"),
        ("export python_list.txt --format points --to ext", 0, "1 0 0\n1 0 3\n1 4 0\nend"),
        ("audit empty_first_cell.csv --format points", 2, "line 2: the cell in column 1 is empty"),
        ("audit wrapped_header.csv --format points", 0, "in 2 variables (x (kg), y (kg))"),
        ("audit pandas_header.csv --format points", 0, "may number the columns"),
        ("audit matlab_line.txt --format points", 0, "3 vertices"),
        ("export sense_column.csv --format Ab --to ine", 0, "4 -1 -1\n-1 1 0\n"),
        ("export lrs_unbounded_objective.ine --to ine", 0, "lrs can leave out vertices and rays"),
        ("export many_equations.ine --to ine", 0, "cdd reads about 4,096"),
        ("export cone.in --to ext", 0, "0 1 1 0\n0 1 0 1\n"),
        ("audit normaliz_triangle.in", 0, "dimension 2 with 3 facets"),
        ("audit ball60.ext", 0, "not all are near simple fractions"),
        ("audit ball60.ext --rationalize", 0, "Some of the fractions are not simple"),
        ("solve ties.lp --direct", 0, "The optimum is not the only one"),
    ],
)
def test_a_file_that_could_be_misread(line, code, text, run, monkeypatch):
    monkeypatch.chdir(CASES / "files")
    result = run(line)
    assert result.code == code and text in result.out + result.err


def test_other_units_give_the_same_value(run):
    files = (CASES / "files" / name for name in ("units0.lp.gz", "units13.lp.gz"))
    plain, scaled = (run("solve --direct --json", file).json["facts"]["value"] for file in files)
    assert plain == scaled


def test_the_figure_that_was_judged_is_written(run):
    assert run("audit --claim diameter=4 -o out.json", CASES / "cube-s.cert.json").code == 0
    assert run("check out.json --smt off --json").json["facts"]["diameter"] == 4
