"""The facets, the vertices or the optimum of a polyhedron, for the jobs that only hand them on."""

from certify.audit.question import AuditQuestion, Target
from certify.checker.facts import Facts
from certify.checker.rules import reject
from certify.checker.verify import Checker
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.pipeline.answering import Answer, answer
from certify.pipeline.failures import distrusting
from certify.pipeline.obstacles import require_point


def facts_with(figure: Figure, problem: Problem, checker: Checker) -> Facts:
    """Facts about the polyhedron that give this figure, and so have all that it needs."""
    facts = answer_with(figure, problem, checker).verified.facts
    require_point(facts)
    return facts


def answer_with(
    figure: Figure, problem: Problem, checker: Checker, target: Target | None = None
) -> Answer:
    """Such facts with their certificate, also of an empty polyhedron, or of an image."""
    question = AuditQuestion(subject=problem, target=target, reported=frozenset({figure}))
    found = answer(question, checker)
    _require(figure in found.verified.figures, figure.key, found)
    return found


def optimum_over(problem: Problem, checker: Checker) -> Answer:
    """An audit that settles the problem's own objective."""
    figures = frozenset({Figure.VALUE})
    question = AuditQuestion(subject=problem, objective=problem.objective, reported=figures)
    found = answer(question, checker)
    _require(found.verified.facts.optimum is not None, "the optimum", found)
    return found


def _require(is_established: bool, what: str, found: Answer) -> None:
    if not is_established:
        with distrusting(found.certificate.kind):
            reject("shape", f"it does not establish {what}")
