"""Solving a linear program, whose polyhedron is given by rows or by points."""

from dataclasses import replace

from msgspec import structs

from certify.audit.optima import among_generators, is_another_optimum
from certify.audit.question import ProgramQuestion
from certify.audit.verified import rows_of_object
from certify.checker.verify import Checker
from certify.format.figures import Figure
from certify.pipeline.answering import Answer, answer
from certify.pipeline.building import report_of
from certify.pipeline.polyhedra import facts_with, optimum_over
from certify.report import notes, solutions
from certify.report.result import Report


def solve(question: ProgramQuestion) -> Report:
    """The reduction needs rows, so it gets the facets of a list of points."""
    problem, checker = question.problem, Checker()
    if not problem.points:
        found = answer(question, checker)
        return notes.on_reading(_of_rows(found), problem, found.verified)
    if question.direct:
        found = optimum_over(problem, checker)
        best = among_generators(found.verified.facts)
        report = solutions.of_points(report_of(found), found.verified.facts, best)
        return notes.on_reading(report, problem, found.verified)
    facets = rows_of_object(facts_with(Figure.FACETS, problem, checker))
    rows = structs.replace(facets, points=[], name=problem.name, objective=problem.objective)
    report = _of_rows(answer(structs.replace(question, problem=rows), checker))
    return notes.on_reading(replace(report, notes=[solutions.ON_FOUND_ROWS]), problem)


def _of_rows(found: Answer) -> Report:
    """A second optimum of the builder's is shown only if it is one."""
    facts, other = found.verified.facts, found.other_optimum
    if other is not None and not is_another_optimum(facts, other):
        other = None
    return solutions.of_rows(report_of(found), facts, other)
