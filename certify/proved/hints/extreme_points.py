"""Hints for proofs/spans/ExtremePointCheck.v: which of the listed points are vertices."""

from collections.abc import Sequence

from flint import fmpz

from certify.builder import linear
from certify.format.certificates import Standing
from certify.format.problem import Terms, Vector
from certify.proved.hints.bodies import Hull
from certify.proved.hints.charts import form_vector, negated
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, group, integer, vectors
from certify.proved.language import Generators


def vertex_count_hint(given: Generators, count: int, standings: Sequence[Standing]) -> Hint:
    return vertices_hint(given, standings) if count else line_hint(given)


def exposed_points(given: Generators, standings: Sequence[Standing]) -> dict[int, Vector]:
    """The position of the first copy of each vertex, with its objective."""
    first_copies: dict[str, tuple[int, Vector]] = {}
    for position, standing in enumerate(standings):
        if standing.objective is not None:
            first_copies.setdefault(str(given.points[position]), (position, standing.objective))
    return dict(first_copies.values())


def vertices_hint(given: Generators, standings: Sequence[Standing]) -> Hint:
    chosen = exposed_points(given, standings)
    forms = [form_through(given.points[position], c) for position, c in chosen.items()]
    corners = Generators([given.points[position] for position in chosen], given.rays, given.lines)
    return group(Integers(list(chosen)), vectors(forms), same_cone_hint(given, corners, standings))


def form_through(point: Vector, c: Vector) -> list[fmpz]:
    return form_vector(c, linear.dot(c, point))


def line_hint(given: Generators) -> Hint:
    """A direction that is not 0, and whose negative is a combination of the directions."""
    directions = Hull(Generators([], given.rays, given.lines))
    for position in reversed(range(len(given.rays) + len(given.lines))):  # a line needs no search
        r = directions.vectors[position]
        if any(r) and directions.combiner.multipliers(negated(r)) is not None:
            both_signs = [directions.combiner.hint(y) for y in (r, negated(r))]
            return group(integer(position), Group(both_signs))
    return NO_HINT


def same_cone_hint(given: Generators, other: Generators, standings: Sequence[Standing]) -> Hint:
    """`standings` is empty, or has those of the given points."""
    own, others = Hull(given), Hull(other)
    places = {str(vector): position for position, vector in enumerate(others.given)}
    weights = {own.first_point + k: each.weights for k, each in enumerate(standings)}

    def from_others(position: int, known: Terms) -> Hint:
        """The certificate's weights serve if they are all on generators that stay."""
        terms = [(str(own.given[k]), y) for k, y in own.by_position(known)]
        if terms and all(vector in places for vector, _ in terms):
            return others.hint([(places[vector], y) for vector, y in terms], own.factors[position])
        return others.combiner.hint(own.vectors[position])

    return group(
        Group([own.combiner.hint(y) for y in others.vectors]),
        Group([from_others(k, weights.get(k, [])) for k in range(len(own.vectors))]),
    )
