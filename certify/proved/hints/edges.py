"""Hints for proofs/spans/EdgeCheck.v: the graph of a list of points, without its facets.

A certificate has one witness for each orbit of pairs. The program wants one for each pair at the
first vertex of each orbit, the *leader*, so the symmetries carry the witnesses there.
Generators are named by their positions from 0: the vertices, and then the rays that are not 0.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from flint import fmpq, fmpq_mat, fmpz

from certify.builder import linear
from certify.checker.arithmetic.arrays import Array
from certify.checker.arithmetic.linear import ONE, ZERO, first_independent
from certify.format import limits
from certify.format.certificates import PairStanding, Symmetry
from certify.format.errors import LimitError
from certify.proved.hints.bodies import Cone
from certify.proved.hints.clues import SpanClues
from certify.proved.hints.extreme_points import exposed_points, form_through, vertices_hint
from certify.proved.hints.graphs import GraphHints
from certify.proved.hints.linear import combination_hint
from certify.proved.hints.trees import NO_HINT, Group, Hint, Integers, group, vectors
from certify.proved.language import Generators

Pair = tuple[int, int]  # in ascending order


@dataclass(frozen=True)
class SpanGraph:
    """The hint that shows the graph, and the source of those for the facts about it."""

    hint: Hint
    for_facts: GraphHints


def span_graph(given: Generators, clues: SpanClues) -> SpanGraph:
    vertices = [given.points[position] for position in exposed_points(given, clues.standings)]
    count = len(vertices)
    _require_at_most(count, limits.MAX_SPAN_VERTICES, "vertices")
    cone = Cone([[ONE, *x] for x in vertices] + [[ZERO, *r] for r in given.rays if any(r)])
    maps = _linear_maps(cone, clues.symmetries)
    origins = _spanning_forest(maps, count)
    leaders = [v for v, origin in origins.items() if origin is None]
    _require_few_tests(cone, count, len(leaders), len(maps))

    witnesses = _Witnesses(cone, count, maps, clues.pairs)
    at_leaders = {u: [witnesses.hint(u, v) for v in range(count)] for u in leaders}
    neighbours, depths = _neighbours_and_depths(origins, at_leaders, maps)
    reasons = [
        Group(at_leaders[v]) if origin is None else Integers(origin)
        for v, origin in sorted(origins.items())
    ]
    proof = group(Group([each.hint() for each in maps]), Integers(depths), Group(reasons))
    hint = group(vertices_hint(given, clues.standings), vectors(neighbours), proof)
    return SpanGraph(hint, GraphHints(cone.vectors[:count], neighbours))


def _require_at_most(amount: int, most: int, what: str) -> None:
    if amount > most:
        raise LimitError(f"a graph without facets takes {amount:,} {what}, of at most {most:,}")


def _require_few_tests(cone: Cone, count: int, leaders: int, symmetries: int) -> None:
    """A form is multiplied with each generator, and a symmetry has two matrices of forms."""
    total, length = len(cone.given), len(cone.given[0])
    _require_at_most(leaders * count, limits.MAX_SPAN_WITNESSES, "witnesses")
    forms = count + leaders * count + 2 * symmetries * length
    _require_at_most(forms * total * length, limits.MAX_SPAN_PRODUCTS, "products")


@dataclass(frozen=True)
class _Map:
    """Generator k times the matrix `forth` is factors[k] times the generator images[k]. On the span
    of the generators, `back` is the inverse."""

    images: list[int]
    factors: list[fmpq]
    forth: fmpq_mat
    back: fmpq_mat

    @cached_property
    def preimages(self) -> list[int]:
        return _inverse(self.images)

    def hint(self) -> Hint:
        forth, back = (m.numer_denom()[0].transpose().tolist() for m in (self.forth, self.back))
        return group(Integers(self.images), vectors(forth), Integers(self.preimages), vectors(back))


def _inverse(permutation: list[int]) -> list[int]:
    return sorted(range(len(permutation)), key=permutation.__getitem__)


def _linear_maps(cone: Cone, symmetries: Sequence[Symmetry]) -> list[_Map]:
    """Each is fixed by the images of a basis among the generators."""
    if not symmetries:
        return []
    basis = first_independent(cone.given, len(cone.given[0]))
    rows = fmpq_mat([cone.given[k] for k in basis])
    right_inverse = rows.transpose() * (rows * rows.transpose()).inv()

    def taking_basis_to(scaled: list[tuple[fmpq, int]]) -> fmpq_mat:
        return right_inverse * fmpq_mat([[t * x for x in cone.given[k]] for t, k in scaled])

    maps = []
    for symmetry in symmetries:
        images = [number - 1 for number in symmetry.images]
        factors, preimages = symmetry.factors or [ONE] * len(images), _inverse(images)
        forth = taking_basis_to([(factors[k], images[k]) for k in basis])
        back = taking_basis_to([(1 / factors[preimages[k]], preimages[k]) for k in basis])
        maps.append(_Map(images, factors, forth, back))
    return maps


class _Origin(NamedTuple):
    """A vertex is the image of its parent under the symmetry at this position."""

    parent: int
    symmetry: int


def _spanning_forest(maps: list[_Map], count: int) -> dict[int, _Origin | None]:
    """Each vertex comes after its parent. A leader has none."""
    origins: dict[int, _Origin | None] = {}
    for leader in range(count):
        if leader not in origins:
            origins[leader], orbit = None, [leader]
            for vertex in orbit:  # the orbit grows on the way
                for position, each in enumerate(maps):
                    if (image := each.images[vertex]) not in origins:
                        origins[image] = _Origin(vertex, position)
                        orbit.append(image)
    return origins


def _neighbours_and_depths(
    origins: dict[int, _Origin | None], at_leaders: dict[int, list[Hint]], maps: list[_Map]
) -> tuple[list[list[int]], list[int]]:
    neighbours: list[list[int]] = [[]] * len(origins)
    depths, arcs = [0] * len(origins), 0
    for v, origin in origins.items():
        if origin is None:
            neighbours[v] = [w for w, hint in enumerate(at_leaders[v]) if type(hint) is Integers]
        else:
            images = maps[origin.symmetry].images
            neighbours[v] = [images[w] for w in neighbours[origin.parent]]
            depths[v] = depths[origin.parent] + 1
        arcs += len(neighbours[v])
        if arcs > 2 * limits.MAX_SPAN_EDGES:
            raise LimitError(f"a graph without facets has over {limits.MAX_SPAN_EDGES:,} edges")
    return neighbours, depths


class _Witnesses:
    """For any pair of vertices, from that of the certificate's pair in the same orbit."""

    def __init__(
        self, cone: Cone, count: int, maps: list[_Map], pairs: Sequence[PairStanding]
    ) -> None:
        self._cone, self._maps = cone, maps
        self._given = {(pair.ends[0] - 1, pair.ends[1] - 1): pair for pair in pairs}
        self._last_steps = _last_steps(list(self._given), maps, count)

    def hint(self, u: int, v: int) -> Hint:
        """NO_HINT if the two are one, or lie in no orbit."""
        pair, steps = _ascending(u, v), []
        while pair not in self._given:
            if not self._last_steps[pair]:
                return NO_HINT
            steps.append(step := self._maps[self._last_steps[pair] - 1])
            pair = _ascending(step.preimages[pair[0]], step.preimages[pair[1]])
        standing = self._given[pair]
        if standing.objective is None:
            return self._third_hint(u, v, _moved_dependence(standing, steps[::-1]))
        form = form_through(self._cone.given[pair[0]][1:], standing.objective)
        return Integers(_moved_form(form, steps[::-1]))

    def _third_hint(self, u: int, v: int, dependence: dict[int, fmpq]) -> Hint:
        """Solve the dependence for a third generator. The multiples of u and v are rounded up to
        integers, and the combination makes up for that."""
        third = next((k for k, y in dependence.items() if y and k not in (u, v)), u)
        weights = {k: y / self._cone.factors[k] for k, y in dependence.items()}
        scale = weights.pop(third) or ONE
        rest = {k: y / scale for k, y in weights.items()}
        multiples = {k: (-rest.get(k, ZERO)).ceil() for k in (u, v)}
        terms = [(k, y + multiples.get(k, 0)) for k, y in rest.items()]
        return group(Integers([third, multiples[u], multiples[v]]), combination_hint(terms))


def _ascending(u: int, v: int) -> Pair:
    return (u, v) if u < v else (v, u)


def _last_steps(pairs: list[Pair], maps: list[_Map], count: int) -> Array:
    """By breadth-first search from the pairs. At [u, v] with u < v is the number, from 1, of the
    symmetry that first reached that pair, and 0 if none did."""
    steps = np.zeros((count, count), np.min_scalar_type(len(maps)))
    permutations = [np.array(each.images, np.int32) for each in maps]
    newest = np.array(pairs, np.int32).reshape(-1, 2).T  # (2, pairs)
    while newest.size and permutations:
        found = []
        for number, permutation in enumerate(permutations, 1):
            first, second = permutation[newest]
            moved = np.stack([np.minimum(first, second), np.maximum(first, second)])
            found.append(moved[:, steps[tuple(moved)] == 0])
            steps[tuple(found[-1])] = number
        newest = np.hstack(found)
    return steps


def _moved_form(form: list[fmpz], steps: list[_Map]) -> list[fmpz]:
    """At the images of the generators it has the signs that the given form has at those."""
    if not steps:
        return form
    column = fmpq_mat(len(form), 1, form)
    for step in steps:
        column = step.back * column
    return linear.primitive(column.entries())[0]


def _moved_dependence(standing: PairStanding, steps: list[_Map]) -> dict[int, fmpq]:
    """Coefficients with which the generators add up to 0. Only those of the ends are negative."""
    dependence = {end - 1: -ONE / 2 for end in standing.ends}
    for number, weight in standing.weights:
        dependence[number - 1] = dependence.get(number - 1, ZERO) + weight
    for step in steps:
        dependence = {step.images[k]: y * step.factors[k] for k, y in dependence.items()}
    return dependence
