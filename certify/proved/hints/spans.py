"""Hints for facts about generators whose facets are not known: check_span of ChartCheck.v."""

from flint import fmpq, fmpz

from certify.builder import linear
from certify.proved.hints.charts import Chart, cleared
from certify.proved.hints.linear import Combiner, nonsingular_hint
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, group
from certify.proved.language import Dimension, Fact, Generators, ImprovingRay, Polyhedron


def span_hint(claim: Polyhedron) -> Hint:
    given = claim.given
    if not isinstance(given, Generators) or not given.points:
        return NO_HINT
    identity = Chart.of(claim.width, [], list(range(1, claim.width + 1)))
    return Group([_fact_hint(identity, given, fact) for fact in claim.facts])


def _fact_hint(identity: Chart, given: Generators, fact: Fact) -> Hint:
    match fact:
        case Dimension():
            return _dimension_hint(identity, given)
        case ImprovingRay(_, ray):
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
