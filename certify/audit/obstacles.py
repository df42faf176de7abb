"""The rules for the builder's claim that a polyhedron will not do.

Each returns only if the witness holds on the user's own problem, and raises a Rejection otherwise.
"""

from certify.audit.answers import require_answer
from certify.audit.question import AuditQuestion
from certify.checker.facts import Facts, present
from certify.checker.kinds.lp import check_feasibility
from certify.checker.problems.shape import sparse_system
from certify.checker.rules import reject
from certify.checker.verify import Checker
from certify.format import numbers
from certify.format.certificates import AnyCertificate, Basis, Combination, Feasibility, Figures
from certify.format.problem import Problem, Vector


def check_empty(problem: Problem, multipliers: Combination) -> Facts:
    """The rows contradict each other."""
    return check_feasibility(Feasibility("certify", 3, Figures(), problem, None, multipliers))


def check_unbounded(problem: Problem, point: Vector, ray: Vector) -> None:
    """The polyhedron holds the whole ray from the point, and the ray is not 0."""
    if problem.points:
        is_ray = point in problem.points and ray in problem.rays + problem.lines
    else:
        system = sparse_system(problem)
        violation = system.violation(point) or system.violation(ray, weight=0)
        if violation:
            reject("ray", f"on the ray, {violation}")
        is_ray = True
    if not is_ray or not any(ray):
        reject("ray", "it is no direction in which the polyhedron is unbounded")


def check_outline(problem: Problem, outline: AnyCertificate, checker: Checker) -> Facts:
    """The facts of a certificate that shows the facets of this very problem."""
    facts = require_answer(AuditQuestion(subject=problem), outline, checker)
    if facts.polyhedron is None:
        reject("shape", "it comes without a witness")
    return facts


def check_not_simple(facts: Facts, point: Vector) -> Basis:
    """The point is a vertex on more facets than the dimension. Returns those facets."""
    polyhedron = present(facts.polyhedron)
    facets = polyhedron.facets_at(point)
    is_inside = polyhedron.system.violation(point) is None
    is_vertex = is_inside and present(polyhedron.flat_on(facets)).dimension == 0
    if not is_vertex or len(facets) <= polyhedron.dimension:
        reject("vertex", f"{numbers.point(point)} is no vertex on more facets than the dimension")
    return facets


def check_single_point(facts: Facts) -> Vector:
    """The polyhedron has dimension 0. Returns its point."""
    polyhedron = present(facts.polyhedron)
    if polyhedron.dimension > 0:
        reject("shape", f"it has dimension {polyhedron.dimension}, and is no single point")
    return polyhedron.vertex_on(())
