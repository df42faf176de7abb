"""Formats that are not read: how to know one, and how to convert it."""

import re

from certify.format.errors import InputError

_AS_TABLE = "and read that with --format points, Ab or bA"
_VERTICES = "copy the lines of vertex coordinates into a file, and read that with --format points"
_NUMPY = f"write it out with numpy.savetxt('m.txt', numpy.load(FILE)%s), {_AS_TABLE}"
_MATLAB = f"write the matrix out with writematrix([A b], 'm.csv') or csvwrite, {_AS_TABLE}"
_SHEET = f"save the sheet as CSV, {_AS_TABLE}"
_SAGE = "load it in Sage, and pass it to certify.polytope"
_POLYMAKE = "load it in polymake 4, and save it again, which writes JSON"

# The start of the file, the extensions that it must have if any, its kind, and the way out.
_BINARY = (
    (b"\x93NUMPY", (), "a NumPy .npy file", _NUMPY % ""),
    (b"PK\x03\x04", ("npz",), "a NumPy .npz archive", _NUMPY % "[NAME]"),
    (b"PK\x03\x04", ("xlsx", "xlsm", "ods"), "a spreadsheet", _SHEET),
    (b"\xd0\xcf\x11\xe0", (), "an Excel workbook or another Office file", _SHEET),
    (b"MATLAB 5.0 MAT", (), "a MATLAB .mat file", _MATLAB),
    (b"MATLAB 7.3 MAT", (), "a MATLAB .mat file", _MATLAB),
    (b"\x00\x00\x00\x00", ("mat",), "a MATLAB .mat file", _MATLAB),
    (b"\x89HDF", (), "an HDF5 file", f"write the matrix out as text, {_AS_TABLE}"),
    (b"\x78", ("sobj",), "an object saved by Sage", _SAGE),
    (b"ply\nformat ", (), "a PLY mesh", f"save it as text, {_VERTICES}"),
)
_TEXT = (
    (r"^embedding dimension = [0-9]", "the output of Normaliz", "give its input file instead"),
    (r"\A(?>\s*+#.*+)*+\s*+(ST)?C?N?4?n?OFF\b", "an OFF mesh", _VERTICES),
    (r"^v(\s++[-+.0-9eE]++){3}\s++(?>#.*+\s++)*+(f|vn|vt)\s++[-0-9]", "an OBJ mesh", _VERTICES),
    (r"\A\s*+solid\b.*+\s++facet normal", "an STL mesh", _VERTICES),
    (r"\A# Created by Octave", "an Octave .mat file", _MATLAB),
    (
        r"\A%%MatrixMarket",
        "a Matrix Market file",
        "load it with scipy.io.mmread, and pass it to certify.polytope",
    ),
    (r"\A\s*+<\?xml(?s:.){0,500}polymake", "polymake's old XML", _POLYMAKE),
    (
        r"^(_application polytope|(POINTS|VERTICES|FACETS|INEQUALITIES)[ \t]*+\n[ \t]*+[-0-9(])",
        "polymake's old plain format",
        _POLYMAKE,
    ),
)


def refuse_binary(data: bytes, source: str, extension: str) -> None:
    for start, extensions, kind, advice in _BINARY:
        if data.startswith(start) and (not extensions or extension in extensions):
            raise _refusal(source, kind, advice)


def refuse_text(text: str, source: str) -> None:
    for sign, kind, advice in _TEXT:
        if re.search(sign, text, re.MULTILINE):
            raise _refusal(source, kind, advice)


def _refusal(source: str, kind: str, advice: str) -> InputError:
    return InputError(f"{source}: this is {kind}, which certify does not read; {advice}")
