"""Running command lines in a folder that holds the gallery and some small inputs.

The records of the releases name these inputs, so add to them and change none.
"""

import io
import os
import shlex
import shutil
import tempfile
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from unittest import mock

from certify.cli import main

GALLERY = Path(__file__).resolve().parents[2] / "certificates"
FILES = {
    "infeasible.lp": "Maximize\n x\nSubject To\n c: x <= -1\nEnd\n",
    "unbounded.lp": "Maximize\n x\nSubject To\n c: x - y <= 1\nEnd\n",
    "empty.ine": "begin\n2 2 integer\n-1 1\n0 -1\nend\n",
    "points.ext": "V-representation\nbegin\n4 3 integer\n1 0 0\n1 3 0\n1 0 3\n1 1 1\nend\n",
    "segment.ine": "begin\n2 2 integer\n1 -1\n1 1\nend\n",
    "tent.ine": "begin\n3 3 integer\n1 -1 -1\n1 1 -1\n0 0 1\nend\n",
    # Over the triangle of points.ext.
    "pyramid.ine": "begin\n4 4 integer\n0 1 0 -1\n0 0 1 -1\n3 -1 -1 -1\n0 0 0 1\nend\n",
    # A segment in the plane: rows 1 and 2 imply an equation.
    "flat.ine": "begin\n4 3 integer\n2 -1 -1\n-2 1 1\n0 1 0\n0 0 1\nend\n",
    "pentagon.csv": "x,y,b\n1,0,3\n0,1,3\n1,1,5\n-1,0,0\n0,-1,0\n",
    "pentagon.lp": """\
Maximize
 3 x + y + 7
Subject To
 right: x <= 3
 top: y <= 3
 corner: x + y <= 5
End
""",
    "equation.lp": """\
Minimize
 x + 2 y
Subject To
 total: x + y = 4
 cap: x <= 3
End
""",
    "rounded.lp": """\
Maximize
 x
Subject To
 third: x <= 0.3333333333
End
""",
    # The program of klee-minty-3-lp.ine, with its rows and its variables in another order.
    "klee-minty-reordered.lp": """\
Maximize
 x3 + 2 x2 + 4 x1
Subject To
 x3 + 4 x2 + 8 x1 <= 125
 x2 + 4 x1 <= 25
 x1 <= 5
End
""",
    # The cube of cube-3.ine, with its rows in another order. Row 2 is redundant.
    "cube-reordered.ine": """\
begin
7 4 integer
1 0 0 1
9 1 1 1
1 0 1 0
1 1 0 0
1 0 0 -1
1 0 -1 0
1 -1 0 0
end
""",
    # The same cube, with two rows divided by 3 and by 7, and then rounded.
    "cube-rounded.ine": """\
begin
6 4 real
0.3333333333 -0.33333333333333 0 0
0.1428571429 0 -0.14285714285714 0
1 0 0 -1
1 1 0 0
1 0 1 0
1 0 0 1
end
""",
    # Point 3 and ray 3 are redundant.
    "rays.ext": """\
V-representation
begin
6 3 integer
1 0 2
1 2 0
1 2 2
0 1 0
0 0 1
0 1 1
end
""",
}


@contextmanager
def workspace():
    """A temporary current folder with the inputs, in which the proved checker is missing."""
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        shutil.copytree(GALLERY, ".", dirs_exist_ok=True)
        for name, text in FILES.items():
            Path(name).write_text(text)
        with mock.patch.dict(os.environ, CERTIFY_PROVED=os.path.join(folder, "missing")):
            yield


def run(line):
    """The exit code and the standard output."""
    out = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True)
    with redirect_stdout(out), redirect_stderr(io.StringIO()):
        code = main.run(shlex.split(line))
    return code, out.buffer.getvalue()
