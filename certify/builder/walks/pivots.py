"""A pivots certificate: the steps that a rule takes."""

import logging

from flint import fmpq

from certify.audit.question import PivotQuestion
from certify.builder import linear
from certify.builder.lp.simplex import Polyhedron
from certify.builder.lp.solver import Optimum
from certify.builder.walks.dictionary import RULES, Dictionary
from certify.builder.walks.edges import choice_of
from certify.format import limits
from certify.format.certificates import Figures, Pivots, Rock, versioned
from certify.format.errors import LimitError
from certify.format.problem import Vector

_log = logging.getLogger("certify")


def build_pivots(
    question: PivotQuestion, facets: dict[int, Vector], equations: list[Vector]
) -> Pivots:
    """The rows are the object's, and the equations are independent. A path that runs into a
    degenerate vertex or an edge without end stops there, so that the checker says what it met."""
    objective, rule = question.objective, question.rule
    c = objective.c if objective.sense == "maximize" else [-entry for entry in objective.c]
    start = question.start
    if start is None and not isinstance(question.subject, Rock):
        start = _worst_vertex(list(facets.values()), equations, c)
    elif start is None:
        base = [[*row[:-2], row[-1]] for row in facets.values() if any(row[:-2])]
        flat = [[*row[:-2], row[-1]] for row in equations]
        start = [*_worst_vertex(base, flat, c[:-1]), fmpq(0)]

    dictionary, leaving = Dictionary(facets, equations, c, start), list[int]()
    while not dictionary.is_degenerate and (edges := dictionary.improving_edges()):
        if len(leaving) == limits.MAX_RULE_PIVOTS:
            raise LimitError(f"the rule takes more than {limits.MAX_RULE_PIVOTS:,} pivots")
        edge = choice_of(rule if callable(rule) else RULES[rule], edges)
        leaving.append(edge.row)
        if edge.end is None:
            break
        dictionary.pivot(edge.facet, met=edge.end[1])
        _log.info("Pivoting: %d so far", len(leaving))
    stated = Figures(path_length=len(leaving))
    return versioned(
        Pivots(
            "certify", 1, stated, question.subject, objective, question.named_rule, start, leaving
        )
    )


def _worst_vertex(inequalities: list[Vector], equations: list[Vector], c: Vector) -> Vector:
    """One that minimises c·x. If there is none, one with the least sum of slacks."""
    if not c:
        return []
    opposites = [[-entry for entry in row] for row in equations]
    rows = [linear.primitive(row)[0] for row in inequalities + equations + opposites]
    polyhedron = Polyhedron([row[:-1] for row in rows], [row[-1] for row in rows], len(c))
    worst = polyhedron.maximize([-entry for entry in c])
    if isinstance(worst, Optimum):
        return worst.point
    return polyhedron.optimum([sum(row[j] for row in rows) for j in range(len(c))]).point
