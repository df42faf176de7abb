"""Why a figure has no value."""

from enum import Enum, auto

from certify.audit.question import AuditQuestion
from certify.checker.facts import Facts
from certify.checker.figures import open_ranges
from certify.format.figures import Figure, Needs


class Absence(Enum):
    # It does not exist for this object.
    NO_ROCK = auto()
    NO_PATH = auto()
    NO_BOUND = auto()
    EMPTY = auto()
    INFEASIBLE = auto()
    UNBOUNDED = auto()
    HAS_LINES = auto()
    # The question does not define it.
    NO_OBJECTIVE = auto()
    NO_START = auto()
    NO_ENDS = auto()
    # From here on, it may well exist.
    ONLY_A_PROGRAM = auto()
    ONLY_A_POINT = auto()
    ONLY_VERTICES = auto()
    NO_FACET_LISTED = auto()
    NO_VERTEX_LISTED = auto()
    ONLY_A_LOWER_BOUND = auto()
    NOT_DERIVED = auto()

    @property
    def leaves_it_open(self) -> bool:
        return self.value >= Absence.ONLY_A_PROGRAM.value


def why_absent(figure: Figure, question: AuditQuestion, facts: Facts) -> Absence:
    """The first reason that applies to a figure which the facts do not give.

    The order matters: a figure that does not exist leaves no question open. A longest improving
    path of bounded edges exists without an optimum too.
    """
    needs, status = figure.needs, None if facts.optimum is None else facts.optimum.status
    if figure is Figure.DEPTH and facts.name != "Q":
        return Absence.NO_ROCK
    if figure is Figure.LEAST_POSSIBLE_DEPTH:
        return Absence.NO_BOUND
    if figure is Figure.PATH_LENGTH:
        return Absence.NO_PATH
    if facts.contradiction is not None:
        return Absence.EMPTY
    if facts.point is not None:
        return Absence.ONLY_A_POINT
    if Needs.OBJECTIVE in needs and status == "infeasible":
        return Absence.INFEASIBLE
    if Needs.OBJECTIVE in needs and status == "unbounded" and figure is not Figure.MONOTONE_HEIGHT:
        return Absence.UNBOUNDED
    if facts.program is not None:
        return Absence.ONLY_A_PROGRAM
    if figure in open_ranges(facts):
        return Absence.ONLY_A_LOWER_BOUND
    has_objective = question.objective is not None or facts.prism or question.all_objectives
    if Needs.OBJECTIVE in needs and not has_objective:
        return Absence.NO_OBJECTIVE
    if facts.vertex_points is not None and Needs.FACETS in needs:
        return Absence.NO_FACET_LISTED
    has_lines = facts.vertex_points == [] or (facts.graph is not None and facts.graph.lines)
    if Needs.GRAPH in needs and has_lines:
        return Absence.HAS_LINES
    if Needs.END in needs and (question.start is None or question.end is None):
        return Absence.NO_ENDS
    if Needs.START in needs and question.start is None:
        return Absence.NO_START
    if facts.witness in ("outline", "span") and facts.graph is None:
        return Absence.NO_VERTEX_LISTED if facts.vertex_points is None else Absence.ONLY_VERTICES
    if facts.witness == "span" and question.all_objectives:
        return Absence.NO_FACET_LISTED
    return Absence.NOT_DERIVED
