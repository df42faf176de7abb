"""The one table of figures: the numbers that a claim can name and a certificate can state.

The claim language, the builder's planning, the `stated` field of a certificate, the JSON of a
report and the table in the manual all follow from it. A new figure needs a line here, its rule in
`checker/figures.py` or `checker/routes.py`, and its sentence in `report/sentences/figures.py`.
"""

from enum import Enum, Flag, auto
from typing import Literal, NamedTuple


class Needs(Flag):
    """What an audit must have, or find, before it can give a figure."""

    NOTHING = 0
    FACETS = auto()
    GRAPH = auto()  # all vertices and edges
    OBJECTIVE = auto()
    START = auto()  # the vertex that --from names
    END = auto()  # the vertex that --to names


class Declaration(NamedTuple):
    """`stated_since` is the first format version whose certificates may state the figure."""

    meaning: str
    needs: Needs
    stated_since: int | None
    type: Literal["count", "truth", "rational"] = "count"


class Figure(Enum):
    """A figure is about the object of an audit, unless its meaning says that it is about P.

    A certificate lists its stated figures in this order, so a new one goes last.
    """

    D = Declaration("the dimension of P", Needs.NOTHING, stated_since=None)
    N = Declaration("the number of P's facets", Needs.FACETS, stated_since=None)
    M = Declaration(
        "the number of P's rows as given; for a list of points, its facets and independent "
        "equations",
        Needs.FACETS,
        stated_since=None,
    )
    DIMENSION = Declaration("the dimension", Needs.NOTHING, stated_since=1)
    FACETS = Declaration("the number of facets", Needs.FACETS, stated_since=1)
    VERTICES = Declaration(
        "the number of vertices, which is 0 if there is a line", Needs.GRAPH, stated_since=1
    )
    EDGES = Declaration("the number of bounded edges", Needs.GRAPH, stated_since=1)
    SIMPLE = Declaration(
        "whether each vertex lies on just `dimension` facets",
        Needs.GRAPH | Needs.FACETS,
        stated_since=1,
        type="truth",
    )
    DEPTH = Declaration(
        "the longest of Q's shortest z-increasing paths to the top", Needs.GRAPH, stated_since=1
    )
    DIAMETER = Declaration(
        "the greatest distance between two vertices, along bounded edges",
        Needs.GRAPH,
        stated_since=1,
    )
    PATH_LENGTH = Declaration(
        "the edges on the path of a path certificate, or a rule's pivots",
        Needs.NOTHING,
        stated_since=1,
    )
    VALUE = Declaration(
        "the optimum of the objective, without its constant",
        Needs.OBJECTIVE,
        stated_since=1,
        type="rational",
    )
    RAYS = Declaration(
        "the number of extreme rays of the recession cone, up to the lines",
        Needs.GRAPH | Needs.FACETS,
        stated_since=2,
    )
    LINES = Declaration(
        "the dimension of the lineality space", Needs.GRAPH | Needs.FACETS, stated_since=2
    )
    BOUNDED = Declaration(
        "whether there is no ray and no line", Needs.NOTHING, stated_since=2, type="truth"
    )
    BITS = Declaration(
        "the length of the longest coefficient, with each facet's row in coprime integers, in "
        "the variables that the equations leave free",
        Needs.GRAPH | Needs.FACETS,
        stated_since=None,
    )
    DISTANCE = Declaration(
        "the edges on a shortest path between two vertices",
        Needs.GRAPH | Needs.START | Needs.END,
        stated_since=2,
    )
    MONOTONE_DISTANCE = Declaration(
        "the edges on a shortest strictly improving path from a vertex to an optimal one",
        Needs.GRAPH | Needs.OBJECTIVE | Needs.START,
        stated_since=2,
    )
    MONOTONE_DIAMETER = Declaration(
        "the greatest monotone distance over all vertices, for this one objective or with "
        "--all-objectives for the worst generic one",
        Needs.GRAPH | Needs.OBJECTIVE,
        stated_since=2,
    )
    MONOTONE_HEIGHT = Declaration(
        "the edges on a longest strictly improving path",
        Needs.GRAPH | Needs.OBJECTIVE,
        stated_since=2,
    )
    LEAST_POSSIBLE_DEPTH = Declaration(
        "a rock certificate's lower bound: no simple rock extension of its base with a single top "
        "is shallower",
        Needs.NOTHING,
        stated_since=3,
    )
    EMPTY = Declaration("whether there is no point", Needs.NOTHING, stated_since=3, type="truth")

    def __init__(self, meaning: str, needs: Needs, stated_since: int | None, type: str) -> None:
        self.meaning = meaning
        self.needs = needs
        self.stated_since = stated_since
        self.type = type

    @property
    def key(self) -> str:
        """Its name in claims, in certificates and in JSON."""
        return self.name.lower()


BY_KEY = {figure.key: figure for figure in Figure}
SIZES_OF_P = (Figure.D, Figure.N, Figure.M)
