"""Hints for facts about generators whose facets are not known: proofs/spans/SpanCheck.v."""

from collections.abc import Sequence

from flint import fmpq, fmpz

from certify.builder import linear
from certify.format.certificates import Standing
from certify.proved import language as coq
from certify.proved.hints.charts import Chart, cleared
from certify.proved.hints.extreme_points import same_cone_hint, vertex_count_hint
from certify.proved.hints.linear import Combiner, nonsingular_hint
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, group
from certify.proved.language import Generators


def span_hint(given: coq.Description, facts: list[coq.Fact], standings: Sequence[Standing]) -> Hint:
    if not isinstance(given, Generators) or not given.points:
        return NO_HINT
    width = len(given.points[0])
    identity = Chart.of(width, [], list(range(1, width + 1)))
    return Group([_fact_hint(identity, given, fact, standings) for fact in facts])


def _fact_hint(
    identity: Chart, given: Generators, fact: coq.Fact, standings: Sequence[Standing]
) -> Hint:
    match fact:
        case coq.Dimension():
            return _dimension_hint(identity, given)
        case coq.Vertices(count):
            return vertex_count_hint(given, count, standings)
        case coq.SameAs(Generators() as other):
            return same_cone_hint(given, other, standings)
        case coq.ImprovingRay(_, ray):
            # No point takes part in a direction, and the points come last.
            directions = identity.generator_vectors(Generators([], given.rays, given.lines))
            return Combiner(directions).hint(cleared([0, *identity.kept_part(ray)]))
    return NO_HINT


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
