"""Hints for facts about generators whose facets are not known: proofs/spans/SpanCheck.v."""

from flint import fmpq, fmpz

from certify.builder import linear
from certify.builder.comparisons.standings import standings_of
from certify.builder.symmetry.pairs import pairs_of
from certify.format.errors import LimitError
from certify.format.problem import Problem, Vector
from certify.proved import language as coq
from certify.proved.hints.charts import Chart, cleared
from certify.proved.hints.clues import SpanClues
from certify.proved.hints.edges import SpanGraph, span_graph
from certify.proved.hints.extreme_points import (
    exposed_points,
    line_hint,
    same_cone_hint,
    vertex_count_hint,
)
from certify.proved.hints.linear import Combiner, nonsingular_hint
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, group
from certify.proved.language import Generators

_ABOUT_GRAPH = (
    coq.Edges | coq.Path | coq.ImprovingPath | coq.Maximiser | coq.Distance | coq.Diameter
    | coq.DiameterAtMost | coq.MonotoneDistance | coq.MonotoneDiameter | coq.MonotoneHeight
)  # fmt: skip
_WITHOUT_CLUES = coq.Dimension | coq.Bounded | coq.Unbounded | coq.Optimum | coq.ImprovingRay
_FEW_POINTS = 1_000  # whose vertices and edges are looked for
_FEW_PAIRS = 2_000  # up to symmetry


class SpanHints:
    """The hints for single facts, and at the end that of the whole claim."""

    def __init__(self, given: Generators, clues: SpanClues, wanted: list[coq.Fact]) -> None:
        self._given, self._clues = given, clues
        width = len(given.points[0])
        self._identity = Chart.of(width, [], list(range(1, width + 1)))
        self._graph: SpanGraph | LimitError | None = None
        has_vertices = any(each.objective is not None for each in clues.standings)
        if has_vertices and any(isinstance(fact, _ABOUT_GRAPH) for fact in wanted):
            try:
                self._graph = span_graph(given, clues)
            except LimitError as error:
                self._graph = error

    def fact_hint(self, fact: coq.Fact) -> Hint:
        given, standings, graph = self._given, self._clues.standings, self._graph
        if isinstance(graph, LimitError) and isinstance(fact, _ABOUT_GRAPH):
            raise graph
        if isinstance(graph, SpanGraph) and isinstance(fact, _ABOUT_GRAPH | coq.Vertices):
            return graph.for_facts.hint(fact)
        match fact:
            case coq.Dimension():
                return _dimension_hint(self._identity, given)
            case coq.Vertices(count):
                return vertex_count_hint(given, count, standings)
            case coq.Edges():  # without a vertex
                return line_hint(given)
            case coq.SameAs(Generators() as other):
                return same_cone_hint(given, other, standings)
            case coq.ImprovingRay(_, ray):
                return self._ray_hint(ray)
        return NO_HINT

    def _ray_hint(self, ray: Vector) -> Hint:
        """No point takes part in a direction, and the points come last."""
        without_points = Generators([], self._given.rays, self._given.lines)
        directions = self._identity.generator_vectors(without_points)
        return Combiner(directions).hint(cleared([0, *self._identity.kept_part(ray)]))

    def whole_hint(self, of_facts: list[Hint]) -> Hint:
        of_graph = self._graph.hint if isinstance(self._graph, SpanGraph) else NO_HINT
        return group(group(Group(of_facts), of_graph))


def without_facets(problem: Problem, wanted: list[coq.Fact]) -> tuple[list[coq.Fact], SpanClues]:
    """Those of the wanted facts that the generators show by themselves, and the clues for them."""
    clues = _searched_clues(problem)
    if clues is None:
        return [fact for fact in wanted if isinstance(fact, _WITHOUT_CLUES)], SpanClues()
    shown = _WITHOUT_CLUES | coq.Vertices | _ABOUT_GRAPH
    return [fact for fact in wanted if isinstance(fact, shown)], clues


def _searched_clues(problem: Problem) -> SpanClues | None:
    """None unless linear programs find them soon."""
    if len(problem.points) + len(problem.rays) > _FEW_POINTS:
        return None
    standings = standings_of(problem)
    given = Generators(problem.points, problem.rays, problem.lines)
    vertices = [problem.points[position] for position in exposed_points(given, standings)]
    if not vertices:
        return SpanClues(standings)
    try:
        return SpanClues(standings, *pairs_of(vertices, list(filter(any, given.rays)), _FEW_PAIRS))
    except LimitError:
        return None


def _dimension_hint(identity: Chart, given: Generators) -> Hint:
    """A basis among the generators, and the chart onto their affine hull."""
    length = identity.width + 1
    generators = [list(map(fmpz, y)) for y in identity.generator_vectors(given)]
    positions = linear.independent_rows(generators, range(len(generators)), length)
    basis = linear.matrix([generators[i] for i in positions], length)
    kernel, nullity = basis.nullspace()
    equations = [[*map(fmpq, y[1:]), fmpq(-y[0])] for y in kernel.transpose().tolist()[:nullity]]
    chart = Chart.of(identity.width, equations, linear.pivot_columns(basis)[1:])
    working = chart.generator_vectors(given)
    square = [working[i] for i in positions]
    return group(chart.hint(), Integers(positions), nonsingular_hint(square))
