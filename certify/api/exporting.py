"""Handing checked facts on: to other programs, and to Python."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal

from certify.api import arguments
from certify.format.certificates import Certificate
from certify.format.errors import about
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline import exporting
from certify.pipeline.maps import MapRequest
from certify.report import exports
from certify.report.description import Description, description

if TYPE_CHECKING:
    import networkx as nx


def export(
    certificate: Problem | Certificate | PathName,
    to: Literal["ine", "ext", "facets", "smt2", "graphml", "coq"],
    *,
    format: str | None = None,
    rationalize: bool = False,
    row_labels: bool = False,
    keep: Sequence[str | int] | str | None = None,
    map: Any = None,
) -> str:
    """Check a certificate, or certify an input, and give its polyhedron or its graph as text.

    "ine" has all rows, "facets" the irredundant ones, and "ext" the vertices, rays and lines. Of
    a rock certificate they are Q's, with z last, and of a monotone path the prism's, with z and y.
    "coq" is a file that states the whole result, and proves it inside Coq. With `keep` or
    `map`, as in `compare`, the text is about the image.

    >>> import certify
    >>> print(certify.export(certify.polytope([[-1], [2], [1]], [0, 1, 7]), "ext"), end="")
    V-representation
    begin
    2 2 rational
    1 0
    1 1/2
    end
    """
    target = arguments.choice("to", to, "ine", "ext", "facets", "smt2", "graphml", "coq")
    image = arguments.map_request(keep, map, rationalize)
    return exporting.export(
        certificate, target, ReadOptions(format, rationalize, row_labels), image
    )


def describe(
    subject: Problem | Certificate | PathName,
    *,
    rationalize: bool = False,
    keep: Sequence[str | int] | str | None = None,
    map: Any = None,
) -> Description:
    """The certified vertices, rays, lines, facets and equations of a polyhedron, as fractions.
    With `keep` or `map`, as in `compare`, they are those of its image.

    >>> import certify
    >>> wedge = certify.describe(certify.polytope([[-1, 0], [0, -1], [-2, -3]], [0, 0, -6]))
    >>> wedge
    <Description: vertices=2, rays=2, lines=0, inequalities=3, equations=0>
    >>> max(wedge.vertices)
    (Fraction(3, 1), Fraction(0, 1))
    """
    image = arguments.map_request(keep, map, rationalize)
    facts = exporting.facts_of(subject, Figure.RAYS, ReadOptions(rationalize=rationalize), image)
    with about(subject):
        return description(exporting.with_graph(facts))


def to_networkx(subject: Problem | Certificate | PathName) -> "nx.Graph":
    """The checked graph of a polyhedron's bounded edges, or of the object of a certificate.

    Nodes are 0, 1, … with the attributes `rows` (the tight ones), `depth` in an extension, and
    `point` if there are at most 10,000 vertices.

    >>> import certify
    >>> certify.to_networkx(certify.example("cube", 3)).number_of_edges()
    12
    """
    facts = exporting.facts_of(subject, Figure.EDGES, ReadOptions(), MapRequest())
    with about(subject):
        return exports.to_graph(facts)
