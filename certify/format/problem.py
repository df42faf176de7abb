"""A polyhedron, and perhaps an objective, as the user gave it."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Literal, overload

from flint import fmpq
from msgspec import Meta, Struct, structs

from certify.format import limits
from certify.format.errors import InputError
from certify.format.reading import Reading

Vector = list[fmpq]
Index = Annotated[int, Meta(ge=0, le=2**31 - 1)]
Terms = list[tuple[Index, fmpq]]  # variable numbers, ascending from 1, with their coefficients

_ZERO = fmpq(0)
_SMALL_ENTRIES = 200_000  # up to which a matrix is stored dense, however many zeros it has


def fits_dense(rows: int, variables: int) -> bool:
    """Whether a matrix of this size may be held with all its zeros."""
    return (
        rows <= limits.MAX_ROWS
        and variables <= limits.MAX_VARIABLES
        and rows * variables <= limits.MAX_ENTRIES
    )


class Record(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """A JSON object with exactly the declared fields."""


class Objective(Record, frozen=True):
    """Minimise or maximise c·x + constant."""

    sense: Literal["minimize", "maximize"]
    c: Vector
    constant: fmpq


class SparseRows(Record, frozen=True):
    """A matrix held by its nonzero terms. It reads like the list of its dense rows."""

    width: Index
    terms: list[Terms]

    def __len__(self) -> int:
        return len(self.terms)

    def __iter__(self) -> Iterator[Vector]:
        return map(self._dense, self.terms)

    @overload
    def __getitem__(self, place: int) -> Vector: ...
    @overload
    def __getitem__(self, place: slice) -> list[Vector]: ...
    def __getitem__(self, place: int | slice) -> Vector | list[Vector]:
        if isinstance(place, slice):
            return list(map(self._dense, self.terms[place]))
        return self._dense(self.terms[place])

    def _dense(self, terms: Terms) -> Vector:
        row = [_ZERO] * self.width
        for variable, coefficient in terms:
            row[variable - 1] = coefficient
        return row


def _has_terms(row: Vector, terms: Terms) -> bool:
    """Whether a row still has just these nonzeros. Counting one shared 0 is far quicker than
    looking at each entry."""
    if type(row) is not list or row.count(_ZERO) + len(terms) != len(row):
        return False
    return all(j <= len(row) and row[j - 1] is x and x for j, x in terms)


class Problem(Record, frozen=True, dict=True):
    """The set of x with A·x ≤ b, where the rows listed in `equations` hold with equality.

    Rows are numbered from 1. `row_names` is empty or names every row. A polyhedron given as the
    convex hull of `points`, plus the cone of `rays` and the span of `lines`, has no rows until
    they have been found.
    """

    variables: list[str]
    A: list[Vector] | SparseRows
    b: Vector
    equations: list[Index] = []
    row_names: list[str] = []
    points: list[Vector] = []
    objective: Objective | None = None
    name: str = ""
    rays: list[Vector] = []
    lines: list[Vector] = []

    @cached_property
    def reading(self) -> Reading:
        """What the reader noticed. It is no part of a certificate, and decides no verdict."""
        return Reading()

    def terms(self) -> list[Terms]:
        """The rows of A by their terms, however they are held."""
        if isinstance(self.A, SparseRows):
            return self.A.terms
        known: list[Terms] = vars(self).get("_terms", [])
        if len(known) == len(self.A) and all(map(_has_terms, self.A, known)):
            return known
        return [[(j, x) for j, x in enumerate(row, 1) if x is not _ZERO and x] for row in self.A]

    def compact(self) -> "Problem":
        """The same problem, with sparse rows if it is large and most of its entries are 0."""
        width, terms = len(self.variables), self.terms()
        if len(terms) * width <= max(_SMALL_ENTRIES, 3 * sum(map(len, terms))):
            return self
        sparse = structs.replace(self, A=SparseRows(width, terms))
        vars(sparse)["reading"] = self.reading
        return sparse

    def expanded(self) -> "Problem":
        """The same problem, with plain lists as its rows if they fit."""
        if not isinstance(self.A, SparseRows) or not fits_dense(len(self.A), self.A.width):
            return self
        dense = structs.replace(self, A=list(self.A))
        vars(dense).update(reading=self.reading, _terms=self.A.terms)
        return dense

    def row_label(self, row: int) -> str:
        """A row's number, and its name if it has one."""
        named = 1 <= row <= len(self.row_names)
        return f"{row} ({self.row_names[row - 1]})" if named else str(row)

    def __repr__(self) -> str:
        counts = {"points": self.points, "rays": self.rays, "lines": self.lines}
        sizes = [f"{len(listed)} {noun}" for noun, listed in counts.items() if listed]
        size = ", ".join(sizes) or f"{len(self.A)} rows"
        return f"<Problem: {size}, {len(self.variables)} variables>"


def require_dense(problem: Problem) -> None:
    """Refuse a problem that is too large for a job which holds its matrix with all the zeros."""
    rows, width = len(problem.b), len(problem.variables)
    if not fits_dense(rows, width):
        raise InputError(
            f"{rows:,} rows in {width:,} variables are too many for this job, which holds the "
            f"matrix dense: the limits are {limits.MAX_ROWS:,} rows, {limits.MAX_VARIABLES:,} "
            f"variables and {limits.MAX_ENTRIES:,} entries. `solve --direct`, and claims about "
            "`value` alone, keep it sparse"
        )
