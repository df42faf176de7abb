"""The checker's advice to the builder, which `builder/planning/advice.py` describes.

Its methods give out only copies and numbers, and no verdict comes from here.
"""

from collections.abc import Collection
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from certify.audit.claims import unsettled_figures
from certify.audit.inputs import Match
from certify.audit.question import AuditQuestion, Question, VertexName
from certify.audit.verified import Verified, as_problem, in_terms_of, rows_of_object
from certify.audit.vertices import vertex_of_object
from certify.checker.arithmetic.linear import first_independent
from certify.checker.facts import present
from certify.checker.figures import Value
from certify.checker.kinds.comparison import standard_generators, standard_rows
from certify.checker.rules import Refutation
from certify.checker.verify import Checker
from certify.format import limits
from certify.format.certificates import AnyCertificate, stated_figures
from certify.format.errors import InputError
from certify.format.figures import Figure
from certify.format.problem import Problem, Vector
from certify.pipeline.failures import distrusting
from certify.pipeline.isolation import isolated
from certify.pipeline.sources import as_certificate
from certify.report.description import generators

if TYPE_CHECKING:  # a check needs nothing of the builder
    from certify.builder.objectives.drawing import Drawing


class Decisive(Exception):
    """Nothing more need be planned: this candidate refutes its own statement, or shows that the
    question is faulty. Whether it is about the user's polyhedron is yet to be tested."""

    def __init__(self, candidate: AnyCertificate) -> None:
        super().__init__()
        self.candidate = candidate


class Preview(Struct, frozen=True):
    _question: Question
    _candidate: AnyCertificate
    _verified: Verified

    @property
    def figures(self) -> dict[Figure, Value]:
        return dict(self._verified.figures)

    @property
    def has_graph(self) -> bool:
        return self._verified.facts.graph is not None

    def rows(self) -> tuple[Problem, list[int]]:
        facts = self._verified.facts
        return isolated(rows_of_object(facts)), list(present(facts.polyhedron).system.rows)

    def facets(self) -> tuple[dict[int, Vector], list[Vector]]:
        polyhedron = present(self._verified.facts.polyhedron)
        rows, equations = polyhedron.system.rows, polyhedron.equations
        independent = [
            equations[k] for k in first_independent(equations, polyhedron.system.width + 1)
        ]
        return {n: list(rows[n]) for n in polyhedron.first_rows_of_facets()}, isolated(independent)

    def generators(self) -> Problem:
        return isolated(generators(self._verified.facts))

    def other_description(self) -> Problem:
        facts = self._verified.facts
        variables = facts.problem.variables
        if facts.problem.points:
            return isolated(as_problem(variables, standard_rows(present(facts.polyhedron))))
        points, rays, lines = standard_generators(present(facts.graph))
        return isolated(Problem(variables, [], [], points=points, rays=rays, lines=lines))

    def drawing(self) -> "Drawing | None":
        from certify.builder.objectives.drawing import Drawing

        graph, polyhedron = self._verified.facts.graph, self._verified.facts.polyhedron
        if graph is None or polyhedron is None or graph.lines:
            return None
        free = list(polyhedron.free)
        return Drawing(isolated(graph.points), graph.edges.tolist(), isolated(graph.rays), free)

    def named_vertices(self) -> tuple[Vector | None, Vector | None]:
        if not isinstance(self._question, AuditQuestion):
            return None, None
        return self._vertex(self._question.start), self._vertex(self._question.end)

    def _vertex(self, name: VertexName | None) -> Vector | None:
        try:
            return None if name is None else vertex_of_object(self._verified, name)
        except InputError:  # the test of the answer will raise it again
            raise Decisive(self._candidate) from None

    def open_figures(self) -> set[Figure]:
        claims = self._question.claims if isinstance(self._question, AuditQuestion) else ()
        return {figure for claim in claims for figure in unsettled_figures(claim, self._verified)}


class Adviser(Struct, frozen=True):
    _question: Question
    _checker: Checker
    _match: Match | None

    def __call__(
        self,
        candidate: AnyCertificate,
        wanted: Collection[Figure] = (),
        budget: int = limits.MAX_WORK,
    ) -> Preview:
        """The candidate is not tied to the question here. The checker remembers the result by the
        candidate's content, so it serves only for that same certificate. A limit is not
        remembered."""
        checker = replace(self._checker, workers=replace(self._checker.workers, budget=budget))
        try:
            with distrusting(candidate.kind):
                certificate = as_certificate(candidate)
                facts = checker.derive(certificate, {*wanted, *stated_figures(certificate)})
        except Refutation:
            raise Decisive(candidate) from None
        return Preview(self._question, candidate, in_terms_of(self._question, facts, self._match))

    def extreme_rays(self, rows: list[Vector], budget: int) -> tuple[list[list[int]], int]:
        from certify.checker.cones.budget import Budget  # numpy is slow to import
        from certify.checker.cones.double_description import double_description

        account = Budget(budget)
        cone = double_description(rows, [], list(range(len(rows))), len(rows[0]), account)
        return cone.rays, budget - account.words_left
