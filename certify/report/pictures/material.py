"""What a page or a figure is made from: the facts of any kind, side by side."""

from dataclasses import dataclass
from typing import Any

from certify.audit.findings import Finding, ListedPath
from certify.audit.verified import Verified
from certify.checker.facts import Facts, RockFacts, present
from certify.checker.graphs.graph import Graph
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rocks.chain import Stop
from certify.format.certificates import Basis
from certify.format.figures import Figure
from certify.format.references import Metric
from certify.report.values import values


@dataclass(frozen=True)
class Material:
    """`polyhedron` and `graph` are those of what is drawn: for a prism, Q's.

    `stops` is the certificate's own path. `route` is one that an audit found, vertex by vertex.
    """

    verified: Verified
    stated: list[Finding]
    figures: dict[str, Any]
    polyhedron: Polyhedron | None
    graph: Graph | None
    stops: list[Stop]
    route: list[Basis]

    @property
    def facts(self) -> Facts:
        return self.verified.facts

    @property
    def rock(self) -> RockFacts | None:
        return self.facts.rock

    @property
    def metric(self) -> Metric | None:
        """The variables of the drawing, if equations leave some out."""
        if self.polyhedron is None or not self.polyhedron.equations:
            return None
        return self.verified.metric(self.polyhedron)


def material(verified: Verified, stated: list[Finding]) -> Material:
    facts, route, stops = verified.facts, [], []
    listed = {finding.figure for finding in stated if isinstance(finding, ListedPath)}
    if listed:
        lit = next(figure for figure in Figure if figure in listed)
        route = [present(facts.graph).vertices[vertex] for vertex in facts.routes[lit]]
    elif facts.worst_case is not None:
        route = [present(facts.graph).vertices[vertex] for vertex in facts.worst_case.route]
    elif facts.pivots is not None and facts.graph is not None:
        route = list(map(present(facts.polyhedron).facets_at, facts.pivots.points))
    elif facts.path is not None:
        stops = facts.path.stops
    drawn = facts if facts.prism is None else facts.prism.q
    figures = values(verified, stated)
    return Material(verified, stated, figures, drawn.polyhedron, drawn.graph, stops, route)
