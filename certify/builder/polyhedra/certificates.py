"""Certificates about a polyhedron as it is: its graph, its outline, and it as an extension."""

from flint import fmpq
from msgspec.structs import replace

from certify.builder import linear
from certify.builder.comparisons.inclusions import implications
from certify.builder.enumeration.enclosure import opposite
from certify.builder.enumeration.vertices import feasible_bases
from certify.builder.polyhedra.orders import orders
from certify.builder.presolve.working import Presolved, facet_witness
from certify.format.certificates import (
    Extension,
    Figures,
    Graph,
    Implications,
    Outline,
    Recession,
    versioned,
)
from certify.format.errors import LimitError
from certify.format.problem import Problem


def build_graph(start: Presolved, limit: int | None = None) -> Graph:
    """It states no figures: those are the checker's to derive."""
    bases = start.reduction.hull or feasible_bases(start.system, start.center, limit)
    return versioned(Graph("certify", 1, Figures(), start.problem, start.reduction, bases))


def build_outline(start: Presolved) -> Outline:
    system = start.system
    if start.ray is not None:
        recession = Recession(ray=list(map(fmpq, linear.primitive(start.ray.direction)[0])))
    elif len(system):
        duals = system.polyhedron.optimum(opposite(system, list(range(len(system))))).duals
        weights = {i: duals.get(i, fmpq(0)) + 1 for i in range(len(system))}
        recession = Recession(multipliers=system.combination(weights))
    else:
        recession = Recession()
    witness = facet_witness(start)
    return Outline("certify", 2, Figures(), start.problem, start.reduction, witness, recession)


def build_extension(start: Presolved, base: Presolved) -> Extension:
    """The material on which the checker decides whether a polytope is a rock extension."""
    q, system, order = start.problem, start.system, []
    try:
        bases = build_graph(start).bases
    except LimitError:
        rows = Problem(
            q.variables[: system.dimension], [list(map(fmpq, r)) for r in system.A], system.b
        )
        bases, order = [], [system.labels[k - 1] for k in next(orders(rows, generic=False))]
    bottom = Problem(q.variables[:-1], [row[:-1] for row in q.A], q.b, q.equations)
    fits = len(bottom.variables) == len(base.problem.variables)
    rows_of_base = replace(base.problem, points=[], rays=[], lines=[])
    comparison = implications(rows_of_base, bottom) if fits else Implications()
    parts = q, start.reduction, bases, base.problem, base.reduction, comparison, order
    return versioned(Extension("certify", 1, Figures(), *parts))
