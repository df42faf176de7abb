"""Integer matrices in numpy: in machine words where those cannot overflow."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.builder import linear
from certify.format.problem import Vector

Matrix = NDArray[Any]


def size_of(matrix: Matrix) -> int:
    return max(1, int(abs(matrix).max(initial=0)))


def fitted(matrix: Matrix, bound: int) -> Matrix:
    return matrix.astype(np.int64 if bound < 2**62 else object, copy=False)


def from_vectors(vectors: Sequence[Vector]) -> Matrix:
    """Each vector in coprime integers."""
    whole = np.array([list(map(int, linear.primitive(vector)[0])) for vector in vectors], object)
    return fitted(whole, size_of(whole))


def times(left: Matrix, right: Matrix) -> Matrix:
    bound = size_of(left) * size_of(right) * left.shape[-1]
    return np.asarray(fitted(left, bound) @ fitted(right, bound))


def coprime(rows: Matrix) -> Matrix:
    return np.asarray(rows // abs(np.gcd.reduce(rows, axis=1, keepdims=True)))
