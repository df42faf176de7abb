import gzip
import io
import random
import re
import subprocess
import sys
import warnings

import pytest
from flint import fmpq

from certify.format.errors import InputError
from certify.format.reading import ReadOptions
from certify.readers.files import parse_problem, read_problem
from certify.readers.formats import FORMATS
from tests.readers.samples import (
    INE,
    LP,
    MARKED,
    NORMALIZ_GENERATORS,
    POI,
    SAMPLES,
    read,
    refusal,
    rows,
)
from tests.support import ROOT

SAVED_AS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 LE, unmarked": lambda text: text.encode("utf-16-le"),
    "UTF-16 BE, unmarked": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "code page": lambda text: text.replace("rows,", "Größen…").encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "tabs": lambda text: re.sub(" +", "\t", text),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "blank lines": lambda text: "\n" + text.replace("\n", "  \n\n"),
    "Unicode minus": lambda text: text.replace("-", "\u2212"),
    "DOS end of file": lambda text: text + "\x1a",
}


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("way", SAVED_AS)
def test_every_way_of_saving_gives_the_same_problem(way, format):
    given = None if format in MARKED else format
    assert read(SAVED_AS[way](SAMPLES[format]), given) == read(SAMPLES[format], format)


@pytest.mark.parametrize("format", ["ine", "ext", "mps", "lp", "porta"])
@pytest.mark.parametrize("change", [str.upper, str.lower])
def test_letter_case(change, format):
    changed, clean = read(change(SAMPLES[format])), read(SAMPLES[format])
    assert (rows(changed), changed.points) == (rows(clean), clean.points)
    assert changed.objective == clean.objective


@pytest.mark.parametrize("format", MARKED)
@pytest.mark.parametrize("name", ["data.txt", "data.lp", "DATA.MPS.GZ"])
def test_content_decides_over_the_name(name, format, tmp_path):
    (tmp_path / name).write_bytes(gzip.compress(SAMPLES[format].encode()))
    assert read_problem(tmp_path / name) == read(SAMPLES[format])


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(LP.encode())))
    assert read_problem("-") == read(LP)
    with pytest.raises(InputError, match="standard input: there is nothing in it"):
        read_problem("-")


@pytest.mark.parametrize(
    ("data", "format", "message"),
    [
        ("one two", None, "cannot tell the format"),
        ("[[1, 2]]", None, "expected a JSON object"),
        (INE, "xls", "unknown format 'xls'"),
        (INE, "mps", "line 1: 'wedge' is not an MPS section"),
        (INE, "lp", "line 1: expected Minimize or Maximize"),
        (b"PK\x03\x04", None, "zip archive"),
        (b"a line\nof text\0more", None, "line 2: a NUL byte"),
        (INE.encode("utf-16")[:-1], None, "UTF-16 text is damaged"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_files_that_are_something_else(data, format, message):
    assert message in refusal(data, format)


@pytest.mark.parametrize(
    ("name", "data", "kind", "advice"),
    [
        ("f", b"\x93NUMPY\x01\x00v\x00{'descr'", "NumPy .npy", "numpy.savetxt"),
        ("f.npz", b"PK\x03\x04\x2d\x00", "NumPy .npz", "numpy.savetxt"),
        ("f.xlsx", b"PK\x03\x04\x14\x00", "spreadsheet", "as CSV"),
        ("f", b"MATLAB 5.0 MAT-file, Platform\0\0", "MATLAB", "writematrix"),
        ("f", "# Created by Octave 7\n# name: A\n 1 2\n# name: B\n 3 4\n", "Octave", "csvwrite"),
        ("f", "3 extreme rays\n\nembedding dimension = 3\n", "output of Normaliz", "its input"),
        ("f", "# a triangle\nOFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n", "OFF", "--format points"),
        ("f", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "OBJ", "--format points"),
        ("f", "%%MatrixMarket matrix coordinate\n2 2 1\n1 1 5\n", "Matrix Market", "mmread"),
        ("f.poly", "POINTS\n1 0 0\n1 1 0\n", "old plain format", "save it again"),
        ("f.poly", '<?xml version="1.0"?>\n<object xmlns="polymake">', "old XML", "save it again"),
    ],
    ids=lambda value: repr(value)[:16],
)
@pytest.mark.parametrize("format", [None, "points"])
def test_foreign_formats_are_named_with_a_way_out(name, data, kind, advice, format):
    message = refusal(data, format, name)
    assert kind in message and advice in message


def test_heavy_libraries_stay_unloaded():
    code = (
        "import sys, certify.readers.files, certify.readers.python as p;"
        "p.from_arrays([[0.5]], ['1']); print({'numpy', 'sympy'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "set()\n"


PIECES = [
    *re.findall(r"\S+", " ".join(SAMPLES.values())),
    *"\n\t\0\x1b*$\\:,;[]{}()\"'-+./é\u2212",
    *["\n", " "] * 20,
    *["", "0", "-1", "1e30", "-inf", "1/0", "1e999999999", "9" * 5000, "*****", "null", "true"],
    *["\nEND\n", "\nCONE_SECTION\n", "x0", "x3", "=<", "1,5", "0.333333", "\nproject 1 1\n"],
    *['"POINTS"', '"FACETS"', '["1", "2", "5"]', "{}", "[]", '"polytope::Cone"', "|", "#"],
    *["nonnegative", "hull", "\n*lrs:lrslib\n", "\nOBJSENSE", "\nOBJNAME", "'MARKER'", "\nbin\n"],
    *["/*", "*/", " sparse ", " transpose ", "\npolytope 1\n", "\nnumber_field", "~", "...", " % "],
]


def mutated(text, rng):
    parts = re.findall(r"\s+|[^\s,\[\]]+|.", text)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(parts) + 1)
        start = rng.randrange(len(parts) + 1)
        new = rng.choice([[], [rng.choice(PIECES)], [rng.choice(PIECES)], parts[start : start + 8]])
        parts[at : at + rng.choice([0, 1, 1, 1, 6])] = new
    return "".join(parts).encode(rng.choice(["utf-8"] * 8 + ["utf-16", "cp1252"]), "replace")


def outcome(data, format):
    """Whether the data was read. Either way, the result must be well formed."""
    try:
        with warnings.catch_warnings(action="ignore"):
            problem = parse_problem(data, "fuzz", ReadOptions(format))
    except InputError as error:
        assert re.match(r"fuzz[:,]", str(error))
        assert str(error).isprintable() and len(str(error)) < 400
        return False
    assert problem.points or not (problem.rays or problem.lines)
    vectors = [*problem.A, *problem.points, *problem.rays, *problem.lines]
    vectors += [problem.objective.c] if problem.objective else []
    assert problem.variables and all(len(v) == len(problem.variables) for v in vectors)
    assert all(type(entry) is fmpq for vector in [*vectors, problem.b] for entry in vector)
    assert len(problem.b) == len(problem.A) and len(problem.row_names) in (0, len(problem.A))
    assert all(1 <= number <= len(problem.A) for number in problem.equations)
    return True


FUZZED = [
    *SAMPLES.items(),
    ("porta", POI),
    ("normaliz", NORMALIZ_GENERATORS),
    ("normaliz", "2\n3\n1 0 1\n0 1 1\ncone\n1 3 0 0 1\ndehomogenization\n"),
    ("normaliz", "amb_space 3 hom_constraints 2\n1 1 <= 3\n1 0 ~ 1 (2)\ngrading unit_vector 3"),
    ("Ab", 'id,"x\n(kg)",y,sense,b\n"% a",1,0,<=,4 # note\n#b,0,1,ge,1\n7,1,1,=,2\n'),
    ("points", "A = array([[Fraction(1, 2), 0],\n  [1, '2/3']], dtype=object)\n"),
    ("bA", "[1 0 ...\n 1; 2 1//2 0 % c\n 0 1 1];\n"),
    ("points", "A =\n 1.0e+03 *\n Columns 1 through 2\n 1 2\n 3 4\n Column 3\n 5\n 6\n"),
]


@pytest.mark.parametrize(("format", "text"), FUZZED, ids=lambda value: repr(value)[:16])
def test_fuzz(format, text):
    rng = random.Random(format)
    results = [outcome(mutated(text, rng), rng.choice([format, None])) for _ in range(1000)]
    assert 5 < sum(results) < 975


@pytest.mark.parametrize("format", [name for name in MARKED if name != "normaliz"])
def test_a_file_cut_short_is_refused(format):
    text = SAMPLES[format].partition("\nmaximize")[0].rstrip()
    assert not any(outcome(text[:length].encode(), format) for length in range(len(text)))
