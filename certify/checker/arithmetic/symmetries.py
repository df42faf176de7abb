"""The test that a permutation of vectors comes from a linear map.

See "Symmetry" in docs/mathematics.md.
"""

from collections.abc import Mapping
from itertools import chain

from flint import fmpq_mat

from certify.checker.arithmetic.linear import first_independent, matrix
from certify.checker.arithmetic.sizes import require_room
from certify.checker.rules import reject, require_length
from certify.format.certificates import Symmetry
from certify.format.problem import Vector


def check_symmetries(
    vectors: Mapping[int, Vector], width: int, symmetries: list[Symmetry]
) -> list[fmpq_mat]:
    """Establishes for each symmetry a matrix M that permutes the vectors, up to positive factors:
    v·M is the factor times v's image. The vectors have the rank `width`.

    The images of a basis leave only one M, and that is tested on all vectors.
    """
    given = list(vectors.values())
    entries = chain(*given, *(symmetry.factors for symmetry in symmetries))
    bits = max((entry.height_bits() for entry in entries), default=0)
    require_room(64 + bits, len(symmetries) * len(given) * width)
    basis = first_independent(given, width)
    inverse, whole = matrix([given[k] for k in basis], width).inv(), matrix(given, width)
    maps = []
    for number, symmetry in enumerate(symmetries, 1):
        images = _scaled_images(vectors, symmetry, f"symmetry {number}")
        linear_map = inverse * matrix([images[k] for k in basis], width)
        if whole * linear_map != matrix(images, width):
            reject("symmetry", f"symmetry {number} is no linear map")
        maps.append(linear_map)
    return maps


def _scaled_images(vectors: Mapping[int, Vector], symmetry: Symmetry, name: str) -> list[Vector]:
    if sorted(symmetry.images) != sorted(vectors):
        reject("symmetry", f"{name} does not list each of its {len(vectors):,} numbers once")
    images, factors = [vectors[number] for number in symmetry.images], symmetry.factors
    if not factors:
        return images
    require_length(f"the list of factors of {name}", len(factors), len(vectors))
    if min(factors) <= 0:
        reject("symmetry", f"{name} has a factor that is not positive")
    return [[factor * x for x in image] for factor, image in zip(factors, images, strict=True)]
