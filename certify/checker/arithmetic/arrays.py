"""numpy's arrays, used so that no integer overflows."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.checker.arithmetic.linear import primitive
from certify.format.problem import Vector

Array = NDArray[Any]  # each use states its shape

INT64_LIMIT = 2**63  # int64 holds every integer whose size is below this


def largest(array: Array) -> int:
    """The greatest size of an entry; 0 if there is none."""
    return int(abs(array).max(initial=0))


def exact_up_to(bound: int, array: Array) -> Array:
    """The array in int64 if that holds all values up to the bound, else in Python's integers."""
    return array.astype(np.int64 if bound < INT64_LIMIT else object, copy=False)


def distinct(array: Array) -> list[int]:
    """The different entries of an array of small natural numbers, in ascending order."""
    return list(np.flatnonzero(np.bincount(array.ravel())).tolist())


def product(left: Array, right: Array) -> Array:
    """The product of two integer matrices."""
    bound = max(1, largest(left)) * max(1, largest(right)) * max(1, left.shape[-1])
    return np.asarray(exact_up_to(bound, left) @ exact_up_to(bound, right))


def primitive_rows(matrix: Array) -> Array:
    """Each row divided by the greatest common divisor of its entries. No row is 0."""
    return np.asarray(matrix // abs(np.gcd.reduce(matrix, axis=1, keepdims=True)))


def integer_matrix(rows: Sequence[Sequence[int]], width: int) -> Array:
    """The rows in the shape (rows, width), in a type that holds their entries exactly."""
    array = np.array(rows, dtype=object).reshape(len(rows), width)
    return exact_up_to(largest(array), array)


def integer_rows(rows: list[Vector], width: int) -> Array:
    """Rational rows made primitive, in the shape (rows, width)."""
    return integer_matrix([[int(entry.p) for entry in primitive(row)] for row in rows], width)
