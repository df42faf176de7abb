"""The verified facts behind an export: those of a certificate, or of an input that gets one."""

from msgspec.structs import replace

from certify.checker.facts import Facts
from certify.checker.kinds.audit import list_graph
from certify.checker.verify import Checker
from certify.format.errors import about
from certify.format.figures import Figure
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.pipeline.answering import verify_loaded
from certify.pipeline.failures import loading
from certify.pipeline.polyhedra import facts_with
from certify.pipeline.sources import Source, as_subject
from certify.report import exports, notes


def export(source: Source, to: str, options: ReadOptions) -> str:
    """An input is certified with its vertices for "ext" and "graphml", and otherwise with its
    facets. A certificate that lists no vertex gets them listed for "ext", but not for "graphml"."""
    figure = Figure.VERTICES if to in ("ext", "graphml") else Figure.FACETS
    facts = facts_of(source, figure, options)
    with about(source):
        if to == "ext" or (to == "facets" and facts.polyhedron is None):
            return exports.as_text(with_graph(facts), to)
        return exports.as_text(facts, to)


def facts_of(source: Source, figure: Figure, options: ReadOptions) -> Facts:
    """A certificate's facts as they are, or facts of an input that give the figure."""
    with loading():
        subject = as_subject(source, options)
    if not isinstance(subject, Problem):
        facts = verify_loaded(subject, Checker()).verified.facts
        notes.log_own_numbers(subject)
        return facts
    notes.log_reading(subject)
    with about(source):
        facts = facts_with(figure, subject, Checker())
    notes.warn_of_rounding(subject, facts)
    return facts


def with_graph(facts: Facts) -> Facts:
    """Facts about the same object with its graph, which is found now if these have none."""
    if facts.graph is not None:
        return facts
    checker = Checker()
    if facts.rock is not None:
        return replace(facts, graph=list_graph(facts, checker.workers))
    return facts_with(Figure.VERTICES, facts.problem, checker)
