"""The facets or the vertices of a polyhedron, for the jobs that only hand them on."""

from certify.audit.question import AuditQuestion
from certify.checker.facts import Facts
from certify.checker.rules import reject
from certify.checker.verify import Checker
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.pipeline.answering import answer
from certify.pipeline.failures import distrusting


def facts_with(figure: Figure, problem: Problem, checker: Checker) -> Facts:
    """Facts about the polyhedron that give this figure, and so have all that it needs."""
    found = answer(AuditQuestion(subject=problem, reported=frozenset({figure})), checker)
    if figure not in found.verified.figures:
        with distrusting(found.certificate.kind):
            reject("shape", f"it does not establish {figure.key}")
    return found.verified.facts
