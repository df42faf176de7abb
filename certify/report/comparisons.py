"""The report of `compare`: its verdict, and how the map was chosen."""

from dataclasses import replace

from certify.audit.question import ComparisonQuestion
from certify.audit.variables import are_named
from certify.checker.facts import ComparisonFacts
from certify.format.numbers import printable
from certify.report.result import Report

ROCKS_ROWS = "{} is {} of a certificate, with its rows numbered as `export --to ine` lists them."


def judged(
    plain: Report, question: ComparisonQuestion, found: ComparisonFacts, limit: str
) -> Report:
    """One inclusion that fails rejects. Otherwise one that is left open leaves it undecided."""
    inside, covers, a = plain.facts["inside"], plain.facts["covers"], found.a.name
    open_questions = [f"whether {a} lies in B"] if inside is None else []
    if covers is None and not question.inside_only:
        open_questions.append(f"whether B lies in {a}")
    left_open = f"is undecided {' and '.join(open_questions)}{': ' if limit else ''}{limit}"
    if False in (inside, covers):
        remarks = [printable(f"It {left_open}.")] if open_questions and limit else []
        reason = _difference(a, inside, covers)
        return replace(plain, verdict="rejected", reason=reason, remarks=plain.remarks + remarks)
    if open_questions:
        return replace(plain, verdict="undecided", reason=printable(f"it {left_open}"))
    return plain


def _difference(a: str, inside: bool | None, covers: bool | None) -> str:
    if inside is False and covers is False:
        return f"{a} and B differ, and neither holds the other"
    if inside is False:
        return f"{a} is larger than B" if covers else f"{a} does not lie in B"
    return f"{a} is smaller than B" if inside else f"B does not lie in {a}"


def on_default_map(question: ComparisonQuestion) -> list[str]:
    """How the variables were chosen, where the user did not say and A has more."""
    if question.projection is None:
        return []
    a, b = question.a.variables, question.b.variables
    by_name = set(b) <= set(a) and (are_named(a) or are_named(b))
    kept = "those of A's variables that B names" if by_name else "A's first variables"
    return [f"Without --keep or --map, the map keeps {kept}."]
