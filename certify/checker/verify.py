"""The checker's entry: from a certificate to its facts."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any, TypeVar, assert_never

from msgspec import Struct, field
from msgspec.structs import replace

from certify.checker.facts import Facts
from certify.checker.figures import exact_figures
from certify.checker.kinds.audit import check_audit, list_graph
from certify.checker.kinds.comparison import check_comparison, check_image
from certify.checker.kinds.lp import check_feasibility, check_lp
from certify.checker.kinds.outline import check_outline
from certify.checker.kinds.path import check_path
from certify.checker.kinds.pivots import check_pivots
from certify.checker.kinds.span import check_span
from certify.checker.kinds.structural import check_structural
from certify.checker.routes import ROUTE_RULES
from certify.checker.rules import Rejection, reject
from certify.checker.workers import Workers
from certify.format import certificates as kinds
from certify.format.certificates import AnyCertificate, stated_figures, unstated, versioned
from certify.format.figures import Figure, Needs

Result = TypeVar("Result")


class Checker(Struct, frozen=True):
    """It takes certificates as `codec.decode` gives them, and nobody may change those afterwards.

    An audit meets one certificate several times, with more and more stated in it. So the checker
    remembers its results. That saves time, and changes none of them.
    """

    workers: Workers = Workers()
    memory: list[tuple[object, Any]] = field(default_factory=list)

    def verify(self, certificate: AnyCertificate) -> Facts:
        """All that the certificate proves. A wrong stated figure raises Rejection too."""
        if certificate.version < (needed := versioned(certificate).version):
            reject("format", f"This {certificate.kind} certificate needs version {needed}")
        facts = self.derive(certificate, stated_figures(certificate).keys())
        _check_stated(certificate, facts)
        return facts

    def derive(self, certificate: AnyCertificate, wanted: Collection[Figure]) -> Facts:
        """The facts that the certificate gives if it states the `wanted` figures, as far as they
        exist. For an audit, any route is searched for. For the other kinds, only the diameter of
        a graph that they list is."""
        certificate = unstated(certificate)
        if isinstance(certificate, kinds.Audit):
            return self._with_routes(self._audit(certificate, wanted), wanted)
        facts = self._once(certificate, partial(self._check_kind, certificate))
        return self._with_routes(facts, {Figure.DIAMETER} & set(wanted))

    def _check_kind(self, certificate: kinds.Subject | kinds.Standalone) -> Facts:
        """The kinds that need numpy are imported when they are met, for a quick start."""
        match certificate:
            case kinds.Explicit():
                from certify.checker.kinds.explicit import check_explicit

                return check_explicit(certificate, self.workers)
            case kinds.Structural():
                return check_structural(certificate, self.workers)
            case kinds.Path():
                return check_path(certificate, self.verify(certificate.rock))
            case kinds.Pivots():
                return check_pivots(certificate, self.verify(certificate.subject))
            case kinds.Graph():
                from certify.checker.kinds.polyhedron import check_graph

                return check_graph(certificate, self.workers)
            case kinds.Polyhedron():
                from certify.checker.kinds.polyhedron import check_polyhedron

                return check_polyhedron(certificate, self.workers)
            case kinds.Outline():
                return check_outline(certificate, self.workers)
            case kinds.Span():
                return check_span(certificate)
            case kinds.Extension():
                from certify.checker.kinds.extension import check_extension

                return check_extension(certificate, self.workers)
            case kinds.Lp():
                return check_lp(certificate)
            case kinds.Feasibility():
                return check_feasibility(certificate)
            case kinds.Comparison(listing=listing):
                of_b = None if listing is None else self.verify(listing)
                return check_comparison(certificate, of_b)
            case kinds.Image():
                return check_image(certificate, self.verify(certificate.subject))
            case _:
                assert_never(certificate)

    def _audit(self, certificate: kinds.Audit, wanted: Collection[Figure]) -> Facts:
        """The subject's facts, with the audit's vertices and optimum. A subject without a graph
        has it listed now, if a vertex, a worst case or a figure that is still unknown needs it."""
        facts = self.verify(certificate.subject)
        unknown = set(wanted) - exact_figures(facts).keys()
        about_vertices = certificate.start, certificate.end, certificate.worst_case
        needs_graph = any(part is not None for part in about_vertices)
        needs_graph |= bool(certificate.relabellings)
        needs_graph |= any(Needs.GRAPH in figure.needs for figure in unknown)
        if facts.graph is None and needs_graph:
            key = "the graph of", certificate.subject
            graph = self._once(key, partial(list_graph, facts, self.workers))
            facts = replace(facts, graph=graph)
        # The optimum may come from the graph, so that is part of the key.
        return self._once((certificate, facts.graph), partial(check_audit, certificate, facts))

    def _with_routes(self, facts: Facts, wanted: Collection[Figure]) -> Facts:
        """The facts with a route for each wanted figure that is the length of one, and exists."""
        graph, routes = facts.graph, dict(facts.routes)
        if graph is None or graph.lines:
            return facts
        for figure, rule in ROUTE_RULES.items():
            if figure in wanted and figure not in routes:
                # A graph belongs to one subject. Only vertices and an objective can vary with it.
                depends_on = graph if figure.needs == Needs.GRAPH else facts
                route = self._once((figure, depends_on), partial(rule, facts, graph, self.workers))
                if route is not None:
                    routes[figure] = route
        return replace(facts, routes=routes)

    def _once(self, key: object, compute: Callable[[], Result]) -> Result:
        """`compute()`, or what it gave for an equal key before. That may be a Rejection.

        Certificates are equal if all their content is. Facts and graphs equal only themselves.
        """
        outcomes = [outcome for earlier, outcome in self.memory if earlier == key]
        if not outcomes:
            try:
                outcomes = [compute()]
            except Rejection as rejection:
                outcomes = [rejection]
            self.memory.append((key, outcomes[0]))
        if isinstance(outcomes[0], Rejection):
            raise outcomes[0]
        result: Result = outcomes[0]
        return result


def _check_stated(certificate: AnyCertificate, facts: Facts) -> None:
    """Each stated figure is the established one.

    One field has two meanings. In an audit or an extension, `depth` is the exact figure. In a rock
    or a path to its top, it is the certified bound, and no claim is judged on it as a value.
    """
    established = exact_figures(facts)
    is_audit = isinstance(certificate, kinds.Audit)
    for figure, value in stated_figures(certificate).items():
        claim = f"the certificate states {figure.key} = {value}"
        if figure is Figure.DEPTH and facts.rock and not facts.prism and not is_audit:
            if value != facts.rock.depth_bound:
                reject("stated", f"{claim}, and its certified bound is {facts.rock.depth_bound}")
        elif figure not in established:
            reject("stated", f"{claim}, and it is not established")
        elif established[figure] != value:
            reject("stated", f"{claim}, and it is {established[figure]}")
