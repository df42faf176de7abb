"""Refusals of work that is too large. They leave a question undecided, and accept nothing."""

from certify.format import limits
from certify.format.errors import LimitError


def require_room(bits: int, count: int) -> None:
    """Refuse to expand a short text into `count` numbers of so many bits."""
    if bits > limits.MAX_BITS or bits * count > limits.MAX_TOTAL_BITS:
        raise LimitError(f"{count:,} numbers of {bits:,} bits each are past the limits")


def require_few_slacks(points: int, rows: int) -> None:
    """Refuse to test so many points on so many rows."""
    if points * rows > limits.MAX_SLACKS:
        raise LimitError(f"{points:,} points on {rows:,} rows are past the limit")


def require_few_images(symmetries: int, members: int) -> None:
    """Refuse to keep so many permutations of so many vertices or rays."""
    if symmetries * members > limits.MAX_IMAGES:
        raise LimitError(f"{symmetries:,} symmetries of {members:,} things are past the limit")
