"""Hints for proofs/rocks/PrismCheck.v. The prism's variables are y, z and the others of Q."""

from certify.format.problem import Vector
from certify.proved.hints.charts import cleared
from certify.proved.hints.trees import Hint, Integers, IntegerVector, group, integer
from certify.proved.hints.working import Outline
from certify.proved.language import Bounded, DiameterAtMost, Fact, Simple, Top, Vertices


def below_prism(fact: Fact, top: Vector, depth: int) -> tuple[Hint, list[Fact]]:
    """The hint, and the facts about Q that the checker derives. `top` is Q's, and has z = 1."""
    hint = group(Integers(cleared([1, *top])), integer(depth))
    has_top = Top(1, top, depth)
    match fact:
        case Bounded():
            return hint, [fact]
        case Simple():
            return hint, [has_top, fact]
        case Vertices(count):
            return hint, [has_top, Vertices(count // 2)]
        case DiameterAtMost():
            return hint, [has_top]
    return hint, []


def outline_of_prism(q: Outline) -> Outline:
    """Above Q's points, y is 1/2, or else z/3 or 1 − z/3 on the two rows that bound it."""
    if len(q.inside) < 2:
        return q
    h, z, *x = q.inside
    ends = [[3 * h, y, 3 * z, *(3 * entry for entry in x)] for y in (z, 3 * h - z)]
    return Outline(_halfway(q.inside), [*ends, *map(_halfway, q.on_facets)])


def _halfway(point: IntegerVector) -> IntegerVector:
    doubled = [2 * entry for entry in point]
    return [*doubled[:1], *point[:1], *doubled[1:]]
