"""The outside judge of comparisons, by brute force. Nothing here comes from certify."""

from fractions import Fraction
from typing import NamedTuple

from tests.soundness import geometry as g
from tests.soundness import polyhedra


class Generated(NamedTuple):
    """Without a point it is empty. A line is two directions."""

    points: list
    directions: list

    def holds(self, other):
        if not self.points or not other.points:
            return not other.points
        rows = polyhedra.hull(self.points, self.directions, [])
        return all(other.satisfies(row) for row in rows)

    def satisfies(self, row):
        return not self.points or (
            all(g.slack(row, point) >= 0 for point in self.points)
            and all(g.dot(row[:-1], direction) <= 0 for direction in self.directions)
        )

    def has(self, point):
        return self.holds(Generated([point], []))

    def mapped(self, projection):
        def image(vector, weight):
            return tuple(
                weight * Fraction(c) + sum(Fraction(y) * vector[j - 1] for j, y in terms)
                for c, terms in zip(projection["offset"], projection["terms"], strict=True)
            )

        if projection is None:
            return self
        return Generated([image(p, 1) for p in self.points], [image(r, 0) for r in self.directions])


def judge_comparison(a, projection, b, facts):
    """The inclusions are as the facts say, and so is each counterexample."""
    image = a.mapped(projection)
    for direction, inner, outer in ("inside", image, b), ("covers", b, image):
        assert facts[direction] in (None, outer.holds(inner))
        if facts[direction] is False:
            found = facts["counterexamples"][direction]
            point = tuple(map(Fraction, found["point"]))
            row = tuple(map(Fraction, [*found["normal"], found["bound"]]))
            assert inner.has(point) and outer.satisfies(row) and g.slack(row, point) < 0
            if found["preimage"] is not None:
                preimage = Generated([tuple(map(Fraction, found["preimage"]))], [])
                assert a.holds(preimage) and preimage.mapped(projection).points == [point]
