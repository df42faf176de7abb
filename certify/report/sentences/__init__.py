"""Findings in words. Any list of them can be told: those stated, those confirmed, or the rest."""

from collections.abc import Sequence
from typing import NamedTuple

from certify.audit.findings import Concentrated, Exactly, Farthest, Finding, Included, MinimalFaces
from certify.audit.stating.figures import SHAPE
from certify.format.figures import SIZES_OF_P
from certify.format.numbers import printable
from certify.report.sentences import comparisons, descriptions, figures, optima, rocks
from certify.report.sentences.single import sentence

# Importing a module registers its sentences.
__all__ = ["Sentence", "descriptions", "optima", "sentences"]


class Sentence(NamedTuple):
    """A text, and the first of the findings that it tells."""

    finding: Finding
    text: str


def sentences(findings: Sequence[Finding]) -> list[Sentence]:
    """Each finding is told once. Those that read better together are told at the first of them."""
    groups: dict[object, list[Finding]] = {}
    for position, finding in enumerate(findings):
        groups.setdefault(_topic(finding) or position, []).append(finding)
    return [
        Sentence(group[0], printable(text))
        for group in groups.values()
        for text in _tell(group)
        if text
    ]


def _topic(finding: Finding) -> tuple[str, str] | None:
    """The same for all findings that are told together."""
    match finding:
        case Exactly(about=about, figure=figure) if figure in SHAPE:
            return "shape", about
        case MinimalFaces(about=about):
            return "shape", about
        case Exactly(figure=figure) if figure in SIZES_OF_P:
            return "sizes", "P"
        case Included():
            return "inclusions", "A"
        case Concentrated() | Farthest():
            return "concentration", "Q"
    return None


def _tell(group: list[Finding]) -> list[str]:
    match _topic(group[0]):
        case "shape", about:
            return figures.shape(about, group)
        case "sizes", _:
            return [figures.sizes(group)]
        case "inclusions", _:
            return [comparisons.inclusions(group)]
        case "concentration", _:
            return [rocks.concentration(group)]
    return [sentence(finding) for finding in group]
