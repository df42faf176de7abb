"""What a pivot rule sees, and how its choice is taken."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TypeVar

from certify.format.errors import InputError


class Edge:
    """An improving edge, as a pivot rule sees it. A rule gets a list of these and returns one.

    `row` is the number of the row that the edge leaves; in a rock, z ≥ 0 is 0. `rate` and
    `direction` are per unit of that row's slack. In `solve`, the rows are those of the phase, and
    its objective is scaled to coprime integers.
    """

    row: int

    @property
    def rate(self) -> Fraction:
        """The objective's improvement: the size of the reduced cost."""
        raise NotImplementedError

    @property
    def direction(self) -> list[Fraction]:
        """The change in each variable, with z last in a rock."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return f"<Edge leaving row {self.row}>"


SomeEdge = TypeVar("SomeEdge", bound=Edge)


def choice_of(rule: Callable[[Sequence[SomeEdge]], object], edges: list[SomeEdge]) -> SomeEdge:
    chosen = rule(tuple(edges))
    for edge in edges:
        if edge is chosen:
            return edge
    raise InputError("the pivot rule must return one of the edges that it was given")
