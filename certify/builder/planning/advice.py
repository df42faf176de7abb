"""What the builder may ask of the checker while it chooses, and what it hands back.

The answers only steer the builder. Whatever it proposes in the end is verified on its own.
"""

from collections.abc import Collection, Mapping
from typing import NamedTuple, Protocol

from flint import fmpq

from certify.builder.objectives.drawing import Drawing
from certify.format import limits
from certify.format.certificates import AnyCertificate
from certify.format.figures import Figure
from certify.format.problem import Problem, Vector


class Preview(Protocol):
    """What a candidate would prove."""

    @property
    def figures(self) -> Mapping[Figure, int | fmpq]:
        """The exact ones."""

    @property
    def has_graph(self) -> bool: ...

    def rows(self) -> tuple[Problem, list[int]]:
        """The object's rows, and the number that each has in a certificate."""

    def facets(self) -> tuple[dict[int, Vector], list[Vector]]:
        """The first row of each facet under its number, and independent equations."""

    def generators(self) -> Problem:
        """The object's vertices, extreme rays and lines. They are listed."""

    def other_description(self) -> Problem:
        """As a comparison numbers them: the rows of a list of points, or the generators of rows."""

    def drawing(self) -> Drawing | None:
        """None unless the vertices are listed, and there are some."""

    def named_vertices(self) -> tuple[Vector | None, Vector | None]:
        """The coordinates of the question's start and end, where they are vertices."""

    def open_figures(self) -> set[Figure]:
        """Those that the question's claims still lack, where no bound proves the claim."""


class Adviser(Protocol):
    def __call__(
        self,
        candidate: AnyCertificate,
        wanted: Collection[Figure] = (),
        budget: int = limits.MAX_WORK,
    ) -> Preview:
        """The preview with the `wanted` figures derived. A LimitError if that takes too much."""

    def extreme_rays(self, rows: list[Vector], budget: int) -> tuple[list[list[int]], int]:
        """Of the cone with row·y ≥ 0, by a double description in this order; and the work spent."""


class Proposal(NamedTuple):
    """`limit` says what kept a figure out of the certificate, if anything did. `other_optimum` is
    a second optimal point of a program."""

    certificate: AnyCertificate
    limit: str = ""
    other_optimum: Vector | None = None
