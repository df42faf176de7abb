"""numpy's arrays, used so that no integer overflows."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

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
