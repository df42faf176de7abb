"""What the hints are made from: the working system, and what is believed about it."""

from dataclasses import dataclass

from certify.proved.hints.trees import Hint, IntegerVector


def finite_form(dimension: int) -> IntegerVector:
    """h ≥ 0."""
    return [1] + [0] * dimension


@dataclass(frozen=True)
class Working:
    """A system of full dimension with one row for each facet. Rows are primitive, and are named
    by their positions from 0."""

    dimension: int
    forms: list[IntegerVector]


@dataclass(frozen=True)
class Outline:
    """A point strictly inside all rows, and for each row a point on it, strictly inside the
    others."""

    inside: IntegerVector
    on_facets: list[IntegerVector]


@dataclass(frozen=True)
class Listing:
    """As in proofs/listings/Listing.v, and in the order in which the program will have them.

    With lines, `points` has a point of each minimal face. For each point there are the positions
    of the rows that it lies on, and of its neighbours along bounded edges.
    """

    points: list[IntegerVector]
    tight_rows: list[tuple[int, ...]]
    neighbours: list[list[int]]
    rays: list[IntegerVector]
    lines: list[IntegerVector]
    hint: Hint
