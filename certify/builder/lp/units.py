"""New units for a program's variables, so that the work does not depend on the user's.

This is the scaling of Curtis and Reid: the logarithms of the entries are made as small as they can
be, in the sense of least squares. The result is the same whatever units the program came in.
"""

import math
from itertools import chain

import numpy as np
from flint import fmpq

from certify.builder.lp.floats import Floats, Integers, wide
from certify.builder.lp.program import Program
from certify.format.problem import Vector

_ORDINARY = 4  # digits: units within this many of the even ones are left as they are
_WEIGHT_OF_SIDES = 1 / 16  # right sides vary more than entries, and only settle the common unit
_MOST_STEPS = 300


def even_units(program: Program) -> Vector | None:
    """A power of ten for each variable, in which to measure it. None if the units are ordinary."""
    lengths = [len(columns) for columns, _ in program.lines]
    sides = [i for i, b in enumerate(program.b) if b]
    rows = np.concatenate([np.repeat(np.arange(len(lengths)), lengths), sides]).astype(np.int64)
    in_matrix = np.fromiter(chain.from_iterable(line[0] for line in program.lines), np.int64)
    columns = np.concatenate([in_matrix, np.full(len(sides), program.width)])
    entries = [*chain.from_iterable(line[1] for line in program.lines)]
    digits = _digits(entries + [program.b[i] for i in sides])
    weights = np.where(columns == program.width, _WEIGHT_OF_SIDES, 1.0)

    sizes = _column_sizes(rows, columns, digits, weights, program.width + 1)
    exponents = np.rint(sizes[-1] - sizes[:-1]).astype(np.int64).tolist()
    if max(map(abs, exponents), default=0) <= _ORDINARY:
        return None
    powers = {exponent: fmpq(10) ** exponent for exponent in set(exponents)}
    return [powers[exponent] for exponent in exponents]


def in_units(program: Program, units: Vector) -> Program:
    """The program in the variables x_j / units[j]. Its rows and their multipliers stay."""
    lines = [
        (columns, [entry * units[j] for j, entry in zip(columns, entries, strict=True)])
        for columns, entries in program.lines
    ]
    return Program(lines, program.b, program.equations, program.width)


def _digits(values: Vector) -> Floats:
    """log₁₀ |x| for nonzero x."""
    parts = wide(values)
    return np.asarray(np.log10(abs(parts.mantissas)) + parts.exponents * math.log10(2))


def _column_sizes(
    rows: Integers, columns: Integers, digits: Floats, weights: Floats, width: int
) -> Floats:
    """The c of a least Σ weight·(digits − r[row] − c[column])², where each array has one item for
    each entry. The best r is a mean, which leaves normal equations for c alone. These are solved by
    conjugate gradients, with the diagonal as the preconditioner."""
    row_weights = np.bincount(rows, weights)[rows]
    diagonal = np.maximum(np.bincount(columns, weights, width), _WEIGHT_OF_SIDES)

    def excess(values: Floats) -> Floats:
        """For each column, the weighted sum of what its values exceed their rows' means by."""
        means = np.bincount(rows, weights * values)[rows] / row_weights
        return np.bincount(columns, weights * (values - means), width).astype(float)

    sizes, residual = np.zeros(width), excess(digits)
    direction = residual / diagonal
    error = residual @ direction
    for _ in range(_MOST_STEPS):
        if error < 1e-6:
            break
        image = excess(direction[columns])
        step = error / (direction @ image)
        sizes += step * direction
        residual -= step * image
        error, earlier = residual @ (residual / diagonal), error
        direction = residual / diagonal + error / earlier * direction
    return sizes
