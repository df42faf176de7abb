"""The pivot rules, as "Pivot rules" in docs/linear-programs.md defines them."""

from collections.abc import Callable

from flint import fmpq

from certify.checker.arithmetic.linear import ZERO, dot
from certify.checker.pivots.corner import Corner, Edge
from certify.format.certificates import PivotRule

_MERITS: dict[PivotRule, Callable[[Corner, Edge], fmpq]] = {
    "dantzig": lambda corner, edge: edge.gain / corner.slack_gained(edge),
    "bland": lambda _, edge: ZERO,
    "steepest-edge": lambda _, edge: edge.gain**2 / dot(edge.direction, edge.direction),
    "greatest-improvement": lambda corner, edge: edge.gain * corner.ratio_test(edge)[0],
}


def edge_taken_by(rule: PivotRule, corner: Corner, improving: list[Edge]) -> Edge:
    """The improving edge of the greatest merit. Of several, `max` gives the first."""
    return max(improving, key=lambda edge: _MERITS[rule](corner, edge))
