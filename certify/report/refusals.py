"""Why a polyhedron is not the polytope that a job needs."""

from certify.checker.arithmetic.inequalities import Contradiction
from certify.checker.facts import Facts
from certify.format import numbers
from certify.format.certificates import Basis
from certify.format.problem import Problem, Vector
from certify.format.references import Owner


def empty(problem: Problem, contradiction: Contradiction) -> str:
    multipliers = contradiction.multipliers
    rows = ", ".join(problem.row_label(row) for row, _ in multipliers)
    if len(multipliers) == 1:
        return f"the polyhedron is empty: no point satisfies row {rows}"
    return (
        f"the polyhedron is empty: rows {rows} contradict each other. With the multipliers "
        f"{numbers.point(y for _, y in multipliers)} they add up to "
        f"0 ≤ {numbers.exact(contradiction.bound)}"
    )


def unbounded(point: Vector, ray: Vector) -> str:
    return (
        f"the polyhedron is unbounded: it contains the ray from {numbers.point(point)} "
        f"in the direction {numbers.point(ray)}"
    )


def not_simple(facts: Facts, vertex: Vector, facets: Basis) -> str:
    owner = Owner.FOUND if facts.problem.points else Owner.FILE
    rows = ", ".join(map(facts.problem.row_label, facets))
    return (
        f"the polytope is not simple: its vertex {numbers.point(vertex)} lies on {len(facets)} "
        f"facets in dimension {facts.dimension}, {owner.value}rows {rows}. No rock extension of it "
        "is simple. Use --perturb to extend a simple polytope nearby"
    )


def single_point(point: Vector) -> str:
    return (
        f"the polytope is the single point {numbers.point(point)}: it has no facets, its diameter "
        "is 0, and a rock extension needs dimension 1 or more"
    )
