"""The builder's entry: a certificate for any question."""

import logging

from certify.audit.question import (
    AuditQuestion,
    ComparisonQuestion,
    OutlineQuestion,
    PathQuestion,
    PivotQuestion,
    ProgramQuestion,
    Question,
    RockQuestion,
)
from certify.builder.planning.advice import Adviser, Proposal
from certify.builder.planning.audits import propose_audit
from certify.builder.planning.comparisons import propose_comparison
from certify.builder.planning.survey import outline, presolved
from certify.builder.polyhedra import certificates
from certify.builder.walks import solve
from certify.format.certificates import Lp, Optimal, Rock
from certify.format.obstacles import NotSimple, SinglePoint
from certify.format.problem import Vector


def propose(question: Question, adviser: Adviser) -> Proposal:
    """Raises an Obstacle if the polyhedron will not do, and a LimitError if it is too large."""
    match question:
        case AuditQuestion():
            return propose_audit(question, adviser)
        case ComparisonQuestion():
            return propose_comparison(question, adviser)
        case RockQuestion():
            return Proposal(_rock(question, adviser))
        case PathQuestion():
            from certify.builder.walks import paths  # an audit needs nothing of rocks

            return Proposal(
                paths.build_path(
                    question.rock, question.start, question.objective, question.is_on_base
                )
            )
        case OutlineQuestion(problem=problem):
            return Proposal(outline(problem))
        case PivotQuestion():
            from certify.builder.walks.pivots import build_pivots

            return Proposal(build_pivots(question, *adviser(question.subject).facets()))
        case ProgramQuestion(problem=problem, direct=True):
            certificate, optima = solve.solve_with_optima(problem)
            return Proposal(certificate, other_optimum=_other_optimum(certificate, optima))
        case ProgramQuestion(problem=problem, method=method, rule=rule, seed=seed):
            certificate = solve.solve_by_reduction(problem, method, rule, seed)
            _, optima = solve.solve_with_optima(problem)
            return Proposal(certificate, other_optimum=_other_optimum(certificate, optima))


def _other_optimum(certificate: Lp, optima: list[Vector]) -> Vector | None:
    own = certificate.answer.point if isinstance(certificate.answer, Optimal) else None
    return next((point for point in optima if point != own), None)


def _rock(question: RockQuestion, adviser: Adviser) -> Rock:
    from certify.builder.rocks import rock

    start = presolved(question.problem, adviser)
    options = rock.Options(
        kind=question.kind,
        method=question.method,
        center=question.center,
        epsilon=question.epsilon,
        perturb=question.perturb,
        seed=question.seed,
        effort=question.effort,
        say=logging.getLogger("certify").warning,
    )
    try:
        return rock.build_rock(start, options)
    except (NotSimple, SinglePoint) as obstacle:
        obstacle.outline = certificates.build_outline(start)
        raise
