"""Why a polyhedron will not do, said only once the builder's witness is confirmed."""

from typing import NoReturn

from certify.audit import obstacles
from certify.audit.question import AuditQuestion, OutlineQuestion, Question, RockQuestion
from certify.audit.verified import in_files_order
from certify.checker.facts import Facts, present
from certify.checker.rules import reject
from certify.checker.verify import Checker
from certify.format.errors import InputError, about
from certify.format.obstacles import Empty, NotSimple, Obstacle, SinglePoint, Unbounded
from certify.format.problem import Problem
from certify.pipeline.sources import as_certificate
from certify.report import notes, refusals


class NoPolytopeError(InputError):
    """The polyhedron that is asked about is empty or unbounded."""


def require_point(facts: Facts) -> None:
    """For the jobs that have nothing to give of an empty polyhedron."""
    if facts.contradiction is not None:
        raise NoPolytopeError(refusals.empty(facts.problem, facts.contradiction))


def refuse(question: Question, obstacle: Obstacle, checker: Checker) -> NoReturn:
    """An InputError if the obstacle is real, and stands in this question's way. Otherwise a
    Rejection."""
    match question, obstacle:
        case AuditQuestion(base=base), Empty() | Unbounded() if base and obstacle.in_base:
            with about(base.file):
                raise InputError(_no_polytope(base.problem, obstacle, base.file_order))
        case AuditQuestion(subject=Problem() as problem), Empty() | Unbounded() if question.base:
            raise NoPolytopeError(_no_polytope(problem, obstacle, question.file_order))
        case OutlineQuestion(problem=problem), Empty():
            raise NoPolytopeError(_no_polytope(problem, obstacle, None))
        case RockQuestion(problem=problem), Empty() | Unbounded():
            raise NoPolytopeError(_no_polytope(problem, obstacle, None))
        case RockQuestion(problem=problem), SinglePoint():
            raise InputError(_no_rock(problem, obstacle, checker))
        case RockQuestion(problem=problem), NotSimple() if _needs_simplicity(question):
            raise InputError(_no_rock(problem, obstacle, checker))
    reject("shape", "what it found stands in no such question's way")


def _needs_simplicity(question: RockQuestion) -> bool:
    """An explicit rock is simple, and the paper's algorithm starts from a simple vertex."""
    return not question.perturb and (question.kind != "structural" or question.method == "paper")


def _no_polytope(
    problem: Problem, obstacle: Empty | Unbounded, file_order: tuple[int, ...] | None
) -> str:
    if isinstance(obstacle, Empty):
        facts = obstacles.check_empty(problem, obstacle.multipliers)
        notes.warn_of_rounding(problem, facts)
        return refusals.empty(problem, present(facts.contradiction))
    obstacles.check_unbounded(problem, obstacle.point, obstacle.ray)
    point, ray = (in_files_order(v, file_order) for v in (obstacle.point, obstacle.ray))
    return refusals.unbounded(point, ray)


def _no_rock(problem: Problem, obstacle: Obstacle, checker: Checker) -> str:
    if obstacle.outline is None:
        reject("shape", "it comes without a witness")
    facts = obstacles.check_outline(problem, as_certificate(obstacle.outline), checker)
    if isinstance(obstacle, NotSimple):
        facets = obstacles.check_not_simple(facts, obstacle.vertex)
        return refusals.not_simple(facts, obstacle.vertex, facets)
    return refusals.single_point(obstacles.check_single_point(facts))
