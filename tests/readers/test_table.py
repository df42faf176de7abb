import numpy as np
import pytest
import sympy

import certify
from certify.format.errors import InputError
from tests.readers.samples import INE, TABLE, read, read_warned, refusal, rows, spelled

POINTS = ["1/2 -2", "3 5/4", "0 7"]
LAYOUTS = [
    "0.5,-2\n3,1.25\n0,7",
    "0.5, -2,\n3, 1.25,\n,,\n0, 7,\n",
    "0.5\t-2\n3\t1.25\n0\t7",
    "  1/2   -2  # the first\n  3     5/4\n  0 \t 7",
    "# x y\n5.000000000000000000e-01 -2.0e+00\n3 1.25\n0 7",
    "0,5;-2\n3;1,25\n0;7",
    "sep=;\nx;y\n0.5;-2\n3;1.25\n0;7",
    "0,5\t-2\n3\t1,25\n0\t7",
    '"x, in m","y"\n"0,5","-2"\n"3","1,25"\n"0","7"',
    "Corners of 2024, as measured\n\nx,y\n0.5,-2\n3,1.25\n0,7",
    "A,0.5,-2\nB 2,3,1.25\nC,0,7",
    "id,x,y\n17,0.5,-2\n4,3,1.25\n9,0,7",
    ",0,1\n0,0.5,-2\n1,3,1.25\n2,0,7",
    '"x" "y"\n"1" 0.5 -2\n"2" 3 1.25\n"3" 0 7',
    ",,x,y\n,,0.5,-2\n,,3,1.25\n,,0,7",
    "```\nx,y,name\n0.5,-2,A\n3,1.25,B\n0,7,C\n```",
    "[[0.5, -2],\n [3, 1.25],\n [0, 7]]",
    "(0.5, -2)\n(3, 1.25)\n(0, 7)",
    "0.5,-2,A # the first, of three\n3,1.25,B\n0,7,C",
    "fat % max,0.5,-2\nmachine # 1,3,1.25\n5 % milk,0,7",
    'name,x,y\n"% fat",0.5,-2\n"*A",3,1.25\nNA,0,7',
    '"A 1\nup",0.5,-2\n"B 2\nup",3,1.25\n"C 3\nup",0,7',
    "A = (0.5, -2)\nB: (3, 1.25)\nC [0, 7]",
    "     [,1] [,2]\n[1,]  0.5   -2\n[2,]    3 1.25\n[3,]    0    7",
    "|    | 0 | 1 |\n|---:|---:|---:|\n| 0 | 0.5 | -2 |\n| 1 | 3 | 1.25 |\n| 2 | 0 | 7 |",
    "Point 1,0.5,-2\nPoint 2,3,1.25\nPoint 3,0,7",
    "1+ 0.5 -2\n1- 3 1.25\n2+ 0 7",
    'id,"x\n(kg)","y\n(kg)"\n7,0.5,-2\n8,3,1.25\n12,0,7',
    "     0     1\n0  0.5    -2\n1    3  1.25\n2    0     7",
    "# 9,9\n0.5,-2\n%8,8\n3,1.25\n0,7",
    "(0,5; -2)\n(3; 1,25)\n(0; 7)",
    "(0.5, -2), (3, 1.25), (0, 7)",
    "Corners\nP = Matrix([[1/2, -2], [3, Rational(5, 4)], [0, 7]])",
    "[array([0.5, -2]), array([3, 1.25]), array([0, 7])]",
    "[1//2 -2; 3 5//4; 0 7]",
    "| x | y |\n|---|---|\n| 0.5 | -2 |\n| 3 | 1.25 |\n| 0 | 7 |",
]


@pytest.mark.parametrize("text", LAYOUTS)
def test_layouts_of_one_table(text):
    assert list(map(spelled, read(text, "points").points)) == POINTS


@pytest.mark.parametrize("text", [TABLE, *LAYOUTS[:15], "min,max\n1,2\n"])
def test_without_a_format_the_choices_are_listed(text):
    message = refusal(text, source="f.csv" if text.startswith("min") else "f")
    assert all(f"--format {name} if" in message for name in ("points", "Ab", "bA"))


def test_the_three_meanings():
    assert read(TABLE, "points").variables == ["u", "v", "w"]
    system, cdd = read(TABLE, "Ab"), read(TABLE, "bA")
    assert rows(system) == ["1 1/10 <= 3/2", "-1 0 <= 0", "-1/1000 1 <= 2/3"]
    assert (system.variables, system.row_names) == (["u", "v"], ["cap", "low", "mix"])
    assert (rows(cdd)[0], cdd.variables) == ("-1/10 -3/2 <= 1", ["v", "w"])


def test_a_bar_before_the_right_side():
    for text in "1 0 | 4\n-1 2 | 0", "[ 1  0| 4]\n[-1  2| 0]":
        assert rows(read(text, "Ab")) == ["1 0 <= 4", "-1 2 <= 0"]


def test_a_column_of_senses():
    for text in "1,1,le,4\n1,0,>=,1\n0,2,=,3", "L 1 1 4\nG 1 0 1\nE 0 2 3\nE 0 2 3":
        assert rows(read(text, "Ab"))[:3] == ["1 1 <= 4", "-1 0 <= -1", "0 2 = 3"]


@pytest.mark.parametrize(
    ("text", "format", "message"),
    [
        ("1,<,4\n1,>,1", "Ab", "line 1: '<' is strict"),
        ("1,le,4\n1,ge,1\n1,gq,2", "Ab", "line 3: 'gq' is no sense"),
        ("1,le,4\n1,,1", "Ab", "line 2: '' is no sense"),
        ("4,>=,1,1", "Ab", "must stand just before b"),
        ("4,>=,1,1", "bA", "go with --format Ab only"),
    ],
)
def test_senses_that_cannot_be_obeyed(text, format, message):
    assert message in refusal(text, format)


def test_row_labels():
    problem = read("4 2 0 -1\n1 0 1 0\n$5 3 -1 -1", "bA", row_labels=True)
    assert (rows(problem)[0], problem.row_names) == ("0 1 <= 2", ["4", "1", "$5"])
    marked, warned = read_warned("#7 1 4\nlow -1 0", "Ab", row_labels=True)
    assert marked.row_names == ["#7", "low"] and "is read as a row" in warned
    assert "--row-labels is for a table" in refusal(INE, row_labels=True)
    matrix = certify.polytope([[4, 2, 0, -1], [1, 0, 1, 0]], format="bA", row_labels=True)
    assert (rows(matrix), matrix.row_names) == (rows(problem)[:2], ["4", "1"])


def test_the_factor_of_a_display_in_matlab():
    problem, warned = read_warned("A =\n\n  1.0e+03 *\n\n  1.5000  0\n  0.0020  -1.0000", "points")
    assert list(map(spelled, problem.points)) == ["1500 0", "2 -1000"] and "rounds" in warned


def test_a_report_says_how_the_table_was_read(run, tmp_path):
    (tmp_path / "t.csv").write_text("A square\n,n,x,y\n,7,0,0\n,3,1,0\n,9,0,1\n,1,1,1\n")
    options = "t.csv --format points --row-labels"
    line = (
        "t.csv is read as a table of 4 points in 2 variables (x, y); labels in column 2; "
        "the header in line 2; a title in line 1."
    )
    for command in "audit", "build -o c.json", "solve --maximize 1,1", "check c.json --input":
        assert line in run(f"{command} {options}").lines
    assert line in run(f"export --to ine {options}").err
    assert line in run(f"audit c.json --extension-of {options}").lines
    assert run("export c.json --to ine -o q.ine").code == 0
    assert line in run(f"audit q.ine --extension-of {options}").lines
    assert run(f"audit --json {options}").json["notes"] == [line]


def test_a_matrix_without_rows_is_the_whole_space():
    plane = certify.polytope(np.zeros((0, 2)), [])
    assert certify.judge(plane).facts["lines"] == 2
    assert certify.polytope(np.zeros((0, 3)), format="Ab") == plane
    assert certify.polytope([], [], variables=["x1", "x2"]) == plane


def test_a_line_of_sizes_is_no_row():
    assert rows(read("2 3\n1 -1 0\n0 1 0", "bA")) == ["1 0 <= 1", "-1 0 <= 0"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,2\n3\n4,5", "line 2: this row has 1 cell, but line 1 has 2"),
        ("1,2,O\n3,4,5", "line 1: 'O' is not a number"),
        ("nan,nan\n3,4", "line 1: 'nan' is not a finite number"),
        ("1,2,3\n4,,6", "line 2: the cell in column 2 is empty"),
        ("#DIV/0!,2\n3,4", "line 1: '#DIV/0!' is not a number"),
        ("a,1\n2,3", "line 1: 'a' is not a number"),
        ("$1,2\n$3,4", "'$1' is not a number"),
        ("<=,1,2\n>=,3,4", "gives senses, which go with --format Ab only"),
        ("x,y\n,0\n1,0\n0,1\n1,1", "line 2: the cell in column 1 is empty"),
        ("17,0,0\nB,1,0", "line 2: 'B' is not a number; write it like 3, -2/7, 0.25 or 1e-3. If"),
        ("5 (3)\n4 1", "'(3)' is not a number"),
        ("±18 0 1\n±15 45 1", "'±18' is not a number"),
        ("1+0i,0\n2+0i,1", "'1+0i' is not a number"),
        ("1 2,3\n4 5,6;7", "is not a number"),
        ("3 3\n0 1 0\n0 0 1\n1 -1 -1\nlinearity 1 3", "line 5: a table has no option linearity"),
        ("Table 1\n3 2\n5 1", "Start a title with #"),
        ("Common scale factor is 1000\n1 2\n3 4", "Octave's factor is not applied"),
        ("√2,0\n-√2,1", "'√2' is not a number"),
        ("½,½\n0,1", "line 1: '½' is not a number"),
        ("1,<=4\n2,>=1", "'<=4' is not a number"),
        ("1 & 2\n3 & 4", "'&' is not a number"),
        ("0,0\n-,-\n1,1", "line 2: '-' is not a number"),
        ('0,0,"A\n1,0,B\n0,1,C', "line 1: a quote opens here, and is never closed"),
        ("[[0, 0],\n [1, 0],", "line 1: this [ is never closed"),
        ("[[0,, 0], [1, 0, 0]]", "the cell in column 2 is empty"),
        ("[[[0, 0]], [[1, 0]]]", "more than two deep"),
        ("A = [1 2; 3 4];\nb = [5; 6];", "line 2: 'b' follows the matrix"),
        ("[1 2; 3 4]'", "follows the matrix"),
        ("A =\n 1 2\n 3 4\nb =\n 5 6", "line 4: 'b' is not a number"),
        (str(np.zeros((2000, 2))), "print the matrix in full"),
        (str(np.zeros((2, 2000))), "print the matrix in full"),
        ("9×2 Matrix{Int64}:\n 1 2\n ⋮\n 3 4", "line 3: this row has 1 cell"),
        ("Columns 1 through 2\n1 2\nColumn 4\n3", "line 3: the block 'Column 4' does not fit"),
        ("1,5;2\n3;4.5", "line 1: '1,5' has a comma, but line 2 has a decimal point"),
        ("1,500\t2\n3\t4", "decimal comma or a thousands separator"),
        ("1.234,5;2", "decimal comma or a thousands separator"),
        ("x,y\nu,v", "no row of numbers"),
        ("1 " * 3000, "past the limit"),
    ],
    ids=lambda value: value[:16],
)
def test_faults(text, message):
    assert message in refusal(text, "points")


@pytest.mark.parametrize(
    ("text", "format", "message"),
    [
        ("1 5 5\n2 0 5\n3 5 0\n4 0 0", "points", "the first column counts the rows"),
        ("1 5 5\n1 0 5\n1 5 0", "points", "every row starts with 1"),
        ("0,1\n0.5,0.5\n1.0,0.0", "points", "may number the columns"),
        ("2 2\n0 0\n1 0", "points", "may give the table's size"),
        ("1,5 2\n3 4", "points", "one number with a decimal comma"),
        ("1.500;2\n3;4", "points", "not as thousands"),
        ("a,1,2\nTotal,1,2", "points", "'Total' is read as a row"),
        ("1,x,y\n1,2,3", "points", "is not read as a row"),
        ("a,1,2,seen\nb,3,4,seen", "points", "column 4, with 'seen', is read as labels"),
        ("1,upper,2\n3,lower,4", "Ab", "column 2, with 'upper', is read as labels"),
        ("V,0,0\nV,0,1\nR,1,0", "points", "column 1, with 'V', is read as labels"),
        ("5kg,0,0\n7kg,1,0", "points", "column 1, with '5kg', is read as labels"),
        ("L,1,2\nG,3,1", "Ab", "read as senses, though it may be labels"),
        ("x,sense,b\n1,-1,2", "Ab", "the column 'sense' is read as numbers"),
        ("x,y,id\n0,0,7", "points", "the column 'id' is read as numbers"),
        ("4 2 0\n1 0 1\n3 5 5\n2 7 1", "bA", "counts the rows, but is read as data; give --row"),
        ("1.0 5 5\n2.0 0 5\n3.0 5 0", "points", "counts the rows"),
        ("# id x y\n7 0 0\n20 1 0", "points", "the column under 'id' is read as data"),
        ("x y\n7 0 0\n20 1 0", "points", "it lacks a heading"),
        ("0,1\n5,5\n7,5", "points", "may number the columns"),
        ("land,2019,2020\nA,1,2", "points", "may number the columns"),
        ("name,x,y\n*A,0,0\nB,1,0", "points", "line 2: '*A 0 0' is read as a row"),
        ("name,x,y\n# A,0,0\nB,1,0", "points", "line 2: '# A 0 0' is left out as a comment"),
        ("% fat,0,0\n17,1,0", "points", "left out as a comment; if it is a row, give --row-labels"),
        ("0,0,A\n1,0", "points", "column 3, with 'A', is read as labels"),
        ("B 1 0\n% low fat 0 0", "points", "line 2: '% low fat 0 0' is left out as a comment"),
        ("#1 0 0\n#2 1 0", "points", "every row starts like a comment"),
        ("1,5 % fat,0,3\n2,9 % fat,1,1", "points", "is read as a comment, though it may be cells"),
        ('0,0,"A\n1,0,B"\n0,1,C', "points", "are one cell, but may be rows"),
        ("0,5, 1,5\n2,5, 3,5", "points", "every comma is read as a separator"),
        ("1 000 2\n2 050 3", "points", "'1' and '000' are read as two numbers"),
        ("0,0; 1,0; 0,1", "points", "one number with a decimal comma"),
        ("v1: 7, 3, 1\nv2: 1, 2, 3", "points", "with 'v1: 7', is read as labels"),
        ("A 7,3,1\nB 1,2,3", "points", "with 'A 7', is read as labels"),
        ("1-Feb,0,0\n3-Apr,1,0", "points", "with '1-Feb', is read as labels"),
        ("(5),0,0\n(3),1,0", "points", "with '(5)', is read as labels"),
        (",x,y\n4,1,2\n6,3,1\n0,-1,0", "bA", "with '4', is read as labels"),
        ("food,bread,milk,minimum\niron,2,1,10", "Ab", "'minimum', every row is read as a·x ≤ b"),
        ("Ax >= b\n1 0 0\n0 1 0", "Ab", "every row is read as a·x ≤ b"),
        ("x,y,lower,upper\n4,8,0,50", "Ab", "the column 'lower' is read as numbers"),
        ("x,y,Used,sense,b\n1,1,4,<=,4", "Ab", "the column 'Used' is read as numbers"),
        ("Limit,x,y\n50,4,8", "Ab", "takes 'y' as b, not 'Limit'"),
        ("Point ID,x,y\n101,1,2\n230,3,1", "points", "the column 'Point ID' is read as numbers"),
        (",,x,y\n1,1,5,5\n1,2,7,5", "points", "column 2 has no heading"),
        (",X,x,y\n1,1,5,5\n2,2,7,5\n3,3,5,8", "points", "column 2 counts the rows"),
        ('"4" 5 5\n"9" 7 5', "points", "the first column is in quotes"),
        ("a,1,2\nb,3,1\nc,1,1\nGesamt,5,4", "points", "line 4: this line is the sum"),
        ("x y\n5 5\n7 5\n# ℹ 27 more rows", "points", "line 4: this comment says that"),
        ("5×2 Matrix{Int64}:\n 1 5\n 4 5", "points", "states the size 5×2"),
        ("[[0, 1, 0] [0, 0, 1]]", "points", "in Julia they are columns"),
        ("obj,3,2,0\ncap,1,1,4", "Ab", "'obj' is read as a row"),
        ("x,y,z\n1,2,\n3,4,", "points", "it has 3 cells for 2 columns"),
        ("b,x,y\n1,2,3", "Ab", "takes 'y' as b, not 'b'"),
    ],
)
def test_doubtful_tables_get_a_warning(text, format, message):
    assert message in read_warned(text, format)[1]


@pytest.mark.parametrize("kind", [list, np.array, sympy.Matrix])
def test_a_bare_matrix(kind):
    matrix = kind([[1, 2, 3], [4, 5, 6]])
    with pytest.raises(InputError, match='format="points" if .*format="Ab" if .*format="bA" if'):
        certify.polytope(matrix)
    assert certify.polytope(matrix, format="points") == certify.polytope(points=matrix)
    assert rows(certify.polytope(matrix, format="Ab", equations=[2])) == ["1 2 <= 3", "4 5 = 6"]
    assert rows(certify.polytope(matrix, format="bA")) == ["-2 -3 <= 1", "-5 -6 <= 4"]
