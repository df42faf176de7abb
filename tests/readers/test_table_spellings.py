"""Known polyhedra in many spellings: each is read right, gets a warning, or is refused."""

import csv
import io
import pprint
import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

import certify
from tests.readers.samples import read_warned

LABELS = [
    *["cap", "fat % max", "% fat", "machine # 1", "*A", "#3", "// old", "5 % milk", "a, b", "a;b"],
    *["1+", "24-", "3'", "x[1,2]", "(4)", "2024-01-31", "1-2", "NA", "e", "größe", "行", "a|b"],
    *['5" pipe', "two\nlines", "row 7", "2nd", "$x", "[old]", "f(x)", "+", "A = B", "-", "17"],
]
HEADINGS = ["x", "y", "z", "fat %", "mass\n(kg)", "u # 1", "p, in bar", "2y", "w"]
SENSES = [("<=", ">=", "="), ("le", "ge", "eq"), ("L", "G", "E"), ("≤", "≥", "==")]


def random_matrix(rng):
    """At least three rows, so that a column of row numbers shows as one."""
    height, width = rng.randint(3, 7), rng.randint(2, 4)
    entry = rng.choice([lambda: rng.randint(0, 2), lambda: Fraction(rng.randint(-40, 40), 4)])
    return [[Fraction(entry()) for _ in range(width)] for _ in range(height)]


def random_labels(count, rng):
    """The labels, and whether nothing in them shows that they are no numbers."""
    kind = rng.choice(["words", "signed", "counted", "shuffled"])
    if kind == "words":
        return rng.sample(LABELS, count), False
    if kind == "signed":
        return [f"{k // 2 + 1}{'+-'[k % 2]}" for k in range(count)], False
    numbers = list(range(start := rng.choice([0, 1, 101]), start + count))
    return list(map(str, numbers if kind == "counted" else rng.sample(numbers, count))), True


def with_senses(matrix, rng):
    """The cells, with some rows turned round, and the numbers of the equations."""
    at_most, at_least, equal = rng.choice(SENSES)
    senses = [rng.choice([at_most, at_least, equal]) for _ in matrix]
    turned = [[-x for x in r] if s == at_least else r for r, s in zip(matrix, senses, strict=True)]
    cells = [[*row[:-1], sense, row[-1]] for row, sense in zip(turned, senses, strict=True)]
    return cells, [k for k, sense in enumerate(senses, 1) if sense == equal]


def spreadsheet(matrix, meaning, rng):
    """The text, the options for reading it, and its equations."""
    separator, equations, options = rng.choice(",,;\t |"), [], {}
    table = [list(row) for row in matrix]
    header = rng.sample(HEADINGS, len(matrix[0]))
    if meaning == "Ab" and rng.random() < 0.4:
        table, equations = with_senses(matrix, rng)
        header.insert(-1, "sense")
    if rng.random() < 0.7:
        labels, are_numbers = random_labels(len(matrix), rng)
        table = [[label, *row] for label, row in zip(labels, table, strict=True)]
        header.insert(0, rng.choice(["name", "", "id", "Nährstoff"]))
        options = {"row_labels": rng.random() < (0.5 if are_numbers else 0.1)}
    mark = "," if separator == ";" and rng.random() < 0.5 else "."
    written = rng.choice([str, lambda x: str(float(x)).replace(".", mark), lambda x: f"{x:.6e}"])
    written = written if written is str else lambda x, f=written: f(float(x))
    table = [[written(x) if isinstance(x, Fraction) else x for x in row] for row in table]
    stream = io.StringIO()
    stream.write(rng.choice(["", "", "# a comment, with 2 commas, here\n", "A diet\n\n"]))
    quoting = rng.choice([csv.QUOTE_MINIMAL] * 3 + [csv.QUOTE_ALL])
    csv.writer(stream, delimiter=separator, quoting=quoting).writerows(
        [header, *table] if rng.random() < 0.6 else table
    )
    return stream.getvalue(), options, equations


def lines(rows, between):
    return [between.join(row) for row in rows]


def printed(matrix, rng):
    floats = [[float(x) for x in row] for row in matrix]
    cells = [[str(x) for x in row] for row in floats]
    julia = [[f"{x.numerator}//{x.denominator}" for x in row] for row in matrix]
    with np.printoptions(linewidth=rng.choice([20, 75])):
        by_numpy = [str(np.array(floats)), repr(np.array(floats, "float32"))]
    blocks = "  Column 1\n\n" + "\n".join(row[0] for row in cells)
    blocks += f"\n\n  Columns 2 through {len(cells[0])}\n\n"
    blocks += "\n".join(lines([row[1:] for row in cells], "   "))
    return rng.choice(
        [
            *by_numpy,
            str(floats),
            f"A = {matrix}",
            str([tuple(row) for row in floats]),
            str([[str(x) for x in row] for row in matrix]),
            str([list(row) for row in np.array(floats)]),
            pprint.pformat(floats, width=rng.choice([10, 40])),
            "[" + "; ".join(lines(cells, " ")) + "]",
            "A = [" + ";".join(lines(cells, ",")) + "];",
            "A = [ ...\n" + " % a row\n".join(lines(cells, ", ")) + "\n];",
            "A =\n\n" + "\n".join(lines(cells, "   ")),
            "ans =\n\n" + blocks,
            "Rational{Int64}[" + "; ".join(lines(julia, " ")) + "]",
            f"{len(matrix)}×{len(matrix[0])} Matrix{{Rational{{Int64}}}}:\n "
            + "\n ".join(lines(julia, "  ")),
            "\n".join(f"[{line}]" for line in lines(cells, " ")),
            "{" + ", ".join("{" + line + "}" for line in lines(cells, ", ")) + "}",
        ]
    )


def outcome(text, matrix, meaning, equations=(), **options):
    try:
        problem, warned = read_warned(text, meaning, **options)
    except certify.InputError:
        return "refused"
    meant = certify.polytope(matrix, format=meaning, equations=equations)
    parts = "A", "b", "equations", "points"
    if all(getattr(problem, part) == getattr(meant, part) for part in parts):
        return "right"
    assert warned, f"read wrongly and without a word:\n{text}"
    return "warned"


@pytest.mark.parametrize("meaning", ["points", "Ab", "bA"])
def test_spreadsheets(meaning):
    rng, outcomes = random.Random(meaning), Counter()
    for _ in range(400):
        matrix = random_matrix(rng)
        text, options, equations = spreadsheet(matrix, meaning, rng)
        outcomes[outcome(text, matrix, meaning, equations, **options)] += 1
    assert outcomes["right"] > 320 and outcomes["warned"] > 0


def test_printed_matrices_are_all_read_right():
    rng = random.Random(0)
    for _ in range(300):
        matrix, meaning = random_matrix(rng), rng.choice(["points", "Ab", "bA"])
        text = printed(matrix, rng)
        assert outcome(text, matrix, meaning) == "right", text
