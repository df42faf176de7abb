"""The simplex method on a rock extension, and its pivot rules."""

import logging
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property
from operator import mul
from random import Random

from flint import fmpq, fmpz

from certify.builder import limits, linear
from certify.builder.linear import Row
from certify.builder.walks.edges import Edge, choice_of
from certify.builder.walks.tableau import Tableau
from certify.format.certificates import FLOOR, Basis
from certify.format.errors import InputError, LimitError
from certify.format.numbers import to_fraction
from certify.format.problem import Vector

_log = logging.getLogger("certify")


class DegenerateError(Exception):
    """The perturbation was not generic enough, or not small enough."""


class _Vertex:
    """What the edges at one vertex share."""

    def __init__(self, tableau: Tableau, c: dict[int, fmpz]) -> None:
        *self.point, self.weight = tableau.coordinates()
        self.tableau, self._c = tableau, c
        self.value = self.objective(self.point)

    def objective(self, vector: Row) -> fmpz:
        return sum(map(mul, self._c.values(), map(vector.__getitem__, self._c)), fmpz(0))

    @cached_property
    def norm(self) -> fmpz:
        return _inner(self.point, self.point)


def _inner(left: Row, right: Row) -> fmpz:
    return sum(map(mul, left, right), fmpz(0))


class _RockEdge(Edge):
    def __init__(self, vertex: _Vertex, position: int) -> None:
        tableau = vertex.tableau
        floor = position == tableau.floor
        self.row = FLOOR if floor else tableau.system.labels[position]
        self._vertex, self._position = vertex, position
        *self._column, self._weight = tableau.coordinates(position)
        self._gain = vertex.objective(self._column) * vertex.weight - vertex.value * self._weight
        self._scale = tableau.u_unit if floor else fmpz(1)
        self._divisor = self._scale * tableau.delta

    @property
    def rate(self) -> Fraction:
        return to_fraction(fmpq(self._gain, self._divisor * self._vertex.weight))

    @property
    def direction(self) -> list[Fraction]:
        vertex = self._vertex
        return [
            to_fraction(fmpq(e * vertex.weight - v * self._weight, self._divisor * vertex.weight))
            for e, v in zip(self._column, vertex.point, strict=True)
        ]

    def _steepness(self) -> tuple[fmpz, fmpz]:
        """rate² and ‖direction‖², times one positive number."""
        vertex, h, g = self._vertex, self._vertex.weight, self._weight
        length = _inner(self._column, self._column) * h * h + vertex.norm * g * g
        return self._gain**2, length - 2 * _inner(self._column, vertex.point) * h * g


def _greatest(
    edges: Sequence[_RockEdge], measure: Callable[[_RockEdge], tuple[fmpz, fmpz]]
) -> _RockEdge:
    """Compares fractions without reducing them, which at these lengths saves most of the time."""
    best, (above, below) = edges[0], measure(edges[0])
    for edge in edges[1:]:
        top, bottom = measure(edge)
        if top * below > above * bottom:
            best, above, below = edge, top, bottom
    return best


RockRule = Callable[[Sequence[_RockEdge]], Edge]


def named_rule(name: str, seed: int) -> RockRule:
    rules: dict[str, RockRule] = {
        "dantzig": lambda edges: _greatest(edges, lambda edge: (edge._gain, edge._scale)),
        "bland": lambda edges: min(edges, key=lambda edge: edge.row),
        "steepest-edge": lambda edges: _greatest(edges, _RockEdge._steepness),
        "random-edge": Random(seed).choice,
    }
    full = name if name in rules else f"{name}-edge"
    if full not in rules:
        raise InputError(f"there is no pivot rule {name!r}: choose from {', '.join(rules)}")
    return rules[full]


def climb(tableau: Tableau, c: Vector, rule: RockRule) -> list[Basis]:
    """Pivot until no edge raises c·x. Returns the bases on the way."""
    whole = {j: x for j, x in enumerate(linear.primitive(c)[0]) if x}
    path = [tableau.labels()]
    while True:
        vertex = _Vertex(tableau, whole)
        edges = [edge for i in tableau.basis if (edge := _RockEdge(vertex, i))._gain > 0]
        if not edges:
            return path
        if len(path) > limits.MAX_PIVOTS:
            raise LimitError(f"a phase passed the limit of {limits.MAX_PIVOTS:,} pivots")
        chosen = choice_of(rule, sorted(edges, key=lambda edge: edge.row))
        tableau.pivot(chosen._position)
        if tableau.is_degenerate():
            raise DegenerateError
        path.append(tableau.labels())
        _log.info("Pivoting: %d so far", len(path) - 1)
