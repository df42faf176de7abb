"""The one function from a finding to its meaning. Each module here registers its findings."""

from functools import singledispatch

from certify.audit.findings import Finding
from certify.proved.language import Fact
from certify.proved.meaning.subjects import Statement, Subject, Subjects

Meaning = list[Statement] | None


@singledispatch
def meaning(finding: Finding, subjects: Subjects) -> Meaning:
    """Statements that together say all that the finding says. None if Statement.v has no words
    for it. The list is empty if it can be read off the claims, as the number of rows can."""
    return None


def about(subject: Subject, *facts: Fact) -> list[Statement]:
    return [Statement(subject, fact) for fact in facts]
