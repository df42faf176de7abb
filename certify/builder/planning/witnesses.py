"""Choosing the witness for a polyhedron's vertices, and changing course when one runs away.

Bases make a certificate of version 1, and are tried first wherever they are likely to be few.
A double description needs only an order, so the checker's replay is its one run: a plan gives
the work that the replay may take before the next plan has its turn.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from random import Random
from typing import NamedTuple

from flint import fmpq, fmpq_mat
from msgspec.structs import replace

from certify.builder import linear
from certify.builder.planning.advice import Adviser
from certify.builder.polyhedra import points
from certify.builder.polyhedra.certificates import build_graph, build_outline
from certify.builder.polyhedra.orders import orders
from certify.builder.presolve.working import Presolved, presolve
from certify.builder.walks.solve import solve_directly
from certify.format import limits, obstacles
from certify.format.certificates import (
    Figures,
    Graph,
    Infeasible,
    Outline,
    Polyhedron,
    Span,
    Unbounded,
)
from certify.format.errors import LimitError
from certify.format.problem import Objective, Problem

FEW_ROWS = 300  # or points: so many are presolved in a moment
_FEW_POINTS = 100  # in few dimensions: past this, an order is far quicker than bases
FEW_BASES = 20_000  # and so many are listed in one
BUDGET = limits.MAX_WORK // 12  # of the first order, which is rarely the wrong one
_PROBES = 3


class Plan(NamedTuple):
    certificate: Graph | Polyhedron | Outline | Span
    budget: int = limits.MAX_WORK


class Planner:
    """`obstacle` says why bases were given up, if they were."""

    def __init__(self, problem: Problem, adviser: Adviser) -> None:
        self._problem, self._adviser, self.obstacle = problem, adviser, ""
        size = len(problem.points or problem.b)
        self._low = len(problem.variables) - len(problem.equations) <= 3
        self._small = size <= FEW_ROWS or self._low
        self._few = FEW_BASES + 40 * size * self._low

    def listings(self, *, quick: bool) -> Iterator[Plan]:
        """Plans that list the vertices; if `quick`, only those that take a moment."""
        if self._is_cloud:
            order = next(orders(self._problem, generic=True))
            budget = BUDGET // 4 if quick and not self._low else limits.MAX_WORK
            yield Plan(Polyhedron("certify", 2, Figures(), self._problem, order), budget)
            return
        bounded, simple = self._looks
        if bounded and (self._small or (simple and not quick)):
            yield from self._bases(None if simple and not quick else self._few)
        if quick and bounded and simple:
            return
        first, *others = (
            Polyhedron("certify", 2, Figures(), self._problem, order)
            for order in orders(self._problem, generic=simple or self._scattered)
        )
        if quick:
            yield Plan(first, BUDGET // (64 if self._small else 4))
            return
        if simple and self.obstacle:  # if the looks are true, it has as many vertices as bases
            yield Plan(first, BUDGET // 32)
            return
        yield Plan(first, BUDGET)
        yield from self._orbits()
        yield from (Plan(other, BUDGET // 3) for other in others)
        if bounded and not simple:
            yield from self._bases(None)
        yield from (Plan(other, 2 * BUDGET) for other in others)
        yield Plan(first)

    def outline(self) -> Plan:
        """A plan that lists nothing."""
        if self._problem.points:
            return Plan(Span("certify", 2, Figures(), self._problem))
        return Plan(build_outline(self._start))

    def _bases(self, limit: int | None) -> Iterator[Plan]:
        try:
            problem = self._problem
            start = points.by_bases(problem, limit) if problem.points else self._start
            graph = None if start.ray else build_graph(start, limit)
        except LimitError as error:
            self.obstacle = str(error)
            return
        if graph is not None:
            yield Plan(graph)

    def _orbits(self) -> Iterator[Plan]:
        from certify.builder.planning.symmetric import by_orbits  # HiGHS is slow to import

        with suppress(LimitError):
            if (found := by_orbits(self._problem, self._adviser)) is not None:
                yield Plan(found)

    @cached_property
    def _start(self) -> Presolved:
        return presolve(self._problem, bounded=False)

    @cached_property
    def _is_cloud(self) -> bool:
        """Whether it is the hull of many points in few dimensions. In a random order, the double
        description of that takes little more work than there are points and facets."""
        problem = self._problem
        if len(problem.points) <= _FEW_POINTS or problem.rays + problem.lines:
            return False
        rows = [linear.primitive([1, *point])[0] for point in problem.points]
        return bool(linear.matrix(rows, len(rows[0])).rank() - 1 <= limits.FEW_DIMENSIONS)

    @cached_property
    def _scattered(self) -> bool:
        """Whether the points seem to be in general position: few share a first coordinate."""
        vectors = self._problem.points + self._problem.rays
        return len({str(vector[:1]) for vector in vectors}) > 0.9 * len(vectors)

    @cached_property
    def _looks(self) -> tuple[bool, bool]:
        """Whether it seems bounded and simple, from the optima of random objectives."""
        problem, rng, width = self._problem, Random(0), len(self._problem.variables)
        if problem.points:
            return not problem.rays + problem.lines, False
        rows = [row for row in range(1, len(problem.b) + 1) if row not in problem.equations]
        equations = [linear.primitive(problem.A[row - 1])[0] for row in problem.equations]
        bounded, simple, d = True, True, width - linear.matrix(equations, width).rank()
        if self._small:
            system = self._start.system
            bounded, rows, d = self._start.ray is None, system.labels, system.dimension
        for _ in range(_PROBES):
            c = [fmpq(rng.randint(-999, 999)) for _ in range(width)]
            if not bounded:  # a positive combination of normals has a maximum
                weights = fmpq_mat([[rng.randint(1, 99) ** 3 for _ in problem.b]])
                c = (weights * fmpq_mat(list(problem.A))).entries() if problem.b else c
            goal = Objective("maximize", c, fmpq(0))
            answer = solve_directly(replace(problem, objective=goal)).answer
            if isinstance(answer, Infeasible):
                raise obstacles.Empty(answer.multipliers)
            tight = sum(
                linear.dot(problem.A[n - 1], answer.point) == problem.b[n - 1] for n in rows
            )
            bounded, simple = bounded and not isinstance(answer, Unbounded), simple and tight <= d
            if not simple:
                break
        return bounded, simple
