"""One small problem in every format, and shorthands for reading text and stating rows."""

import warnings

import pytest

from certify.format.errors import InputError
from certify.format.reading import ReadOptions
from certify.readers.files import parse_problem

INE = """\
wedge
* three rows, the last one an equation
H-representation
linearity 1 3
begin
 3 3 real
 1.5 -1 -0.1
 0 1 0
 2/3 1e-3 -1.
end
maximize 5 1 -2
"""
EXT = """\
triangle
* three points
V-representation
begin
 3 3 rational
 1 0 0
 1 -1.5 0
 1 0 2/3
end
"""
MPS = """\
* two rows, one of them ranged
NAME          wedge
ROWS
 N  cost
 L  cap
 G  low
COLUMNS
    x         cost               1.0   cap                1.0
    x         low                2.0
    y         cost              -2.0   cap                0.1
RHS
    rhs       cap                1.5   low               -1.0
RANGES
    rng       cap                4.0
BOUNDS
 UP bnd       x                  3.0
 FR bnd       y
ENDATA
"""
LP = """\
\\ two rows, one of them ranged
Minimize
 cost: x - 2 y
Subject To
 cap: -2.5 <= x + 0.1 y <= 1.5
 low: 2 x >= -1
Bounds
 x <= 3
 y free
End
"""
JSON = """\
{
  "name": "wedge",
  "A": [[1, 0.1], [-1, 0], [-1e-3, 1]],
  "b": [1.5, 0, "2/3"],
  "equations": [3],
  "maximize": [1, -2]
}
"""
IEQ = """\
DIM = 2

COMMENT
three rows, the last one an equation

VALID
0 -2/3

INEQUALITIES_SECTION
(  1) + x1+1/10x2 <= 3/2
(  2)   x1        >=   0
(  1) -1/1000x1+x2 == 2/3

END
"""
POI = """\
DIM = 2

CONV_SECTION
(  1)    0   0
(  2) -3/2   0
CONE_SECTION
(  1)    0 2/3
END
"""
POLYMAKE = """\
{
  "_ns": {"polymake": ["https://polymake.org", "4.6"]},
  "_type": "polytope::Polytope<Rational>",
  "_id": "wedge",
  "INEQUALITIES": [{"0": "3/2", "1": "-1", "2": "-1/10"}, {"1": "1"}, {"0": "1"}, {"cols": 3}],
  "EQUATIONS": [["2/3", "1/1000", "-1"]],
  "LP": [{"LINEAR_OBJECTIVE": {"0": "5", "1": "1", "2": "-2", "_dim": 3}, "MAXIMAL_VALUE": "6"}]
}
"""
NORMALIZ = """\
/* three rows, the last one an equation */
amb_space 2
inhom_inequalities 1
-1 -0.1 1.5
signs
1 0
constraints 1 symbolic
x[2] = 1/1000x[1] + 2/3;
"""
NORMALIZ_GENERATORS = """\
amb_space auto
vertices [[0, 0, 1], [-3, 0, 2]]
cone transpose 1 sparse
; 1:2/3;
lattice unit_matrix
SupportHyperplanes
"""
TABLE = """\
# three rows, with labels
name,u,v,w
cap,1,0.1,1.5
low,-1,0,0
mix,-1e-3,1,2/3
"""
# The formats that a file's content gives away, and then the tables.
MARKED = {"ine": INE, "ext": EXT, "mps": MPS, "lp": LP, "json": JSON}
MARKED |= {"porta": IEQ, "polymake": POLYMAKE, "normaliz": NORMALIZ}
SAMPLES = MARKED | dict.fromkeys(("points", "Ab", "bA"), TABLE)


def read(text, format=None, source="f", **options):
    """The problem in a text that must give no warning."""
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        return parse_problem(
            text if isinstance(text, bytes) else text.encode(),
            source,
            ReadOptions(format, **options),
        )


def read_warned(text, format=None, source="f", **options):
    """The problem, and its warnings as one string."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        problem = parse_problem(text.encode(), source, ReadOptions(format, **options))
    return problem, "\n".join(str(warning.message) for warning in caught)


def refusal(text, format=None, source="f", **options):
    with pytest.raises(InputError) as caught:
        read(text, format, source, **options)
    return str(caught.value)


def edit(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def spelled(vector):
    return " ".join(map(str, vector))


def rows(problem):
    return [
        f"{spelled(a)} {'=' if number in problem.equations else '<='} {b}"
        for number, (a, b) in enumerate(zip(problem.A, problem.b, strict=True), 1)
    ]


def goal(problem):
    objective = problem.objective
    return f"{objective.sense} {spelled(objective.c)} + {objective.constant}"
