"""Making certificates: rock extensions, and paths in them."""

from dataclasses import replace

from certify.audit import asking
from certify.audit.question import RockQuestion, VertexName
from certify.audit.stating import findings_of
from certify.checker.verify import Checker
from certify.format.certificates import AnyCertificate, Certificate
from certify.format.errors import about
from certify.format.problem import Objective
from certify.format.storage import PathName
from certify.pipeline.answering import Answer, answer, unchecked_answer, verify_given
from certify.processes.jobs import Jobs, workers_for
from certify.report import compose, details, notes
from certify.report.result import Report


def build(question: RockQuestion, check: bool, jobs: Jobs) -> tuple[AnyCertificate, Report | None]:
    """The certificate, and its report if it is to be checked."""
    with workers_for(jobs) as workers:
        if not check:
            return unchecked_answer(question, Checker(workers)), None
        found = answer(question, Checker(workers))
    return found.certificate, notes.on_reading(report_of(found), question.problem, found.verified)


def find_path(
    source: Certificate | PathName, start: VertexName | None, objective: Objective | None
) -> Report:
    checker = Checker()
    rock = verify_given(source, checker)
    with about(source):
        found = path_on(rock, start, objective, checker)
    report = report_of(found)
    return replace(report, remarks=[*report.remarks, *details.of_path(found.verified)])


def path_on(
    rock: Answer, start: VertexName | None, objective: Objective | None, checker: Checker
) -> Answer:
    question = asking.for_path(rock.certificate, rock.verified.facts, start, objective)
    return answer(question, checker)


def report_of(found: Answer) -> Report:
    return compose.verified(found.certificate, found.verified, findings_of(found.verified))
