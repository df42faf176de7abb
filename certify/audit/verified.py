"""A verified certificate, and how its rows, points and lengths are known to the user."""

from functools import cached_property
from typing import TypeVar

from flint import fmpq
from msgspec import Struct, structs

from certify.audit.inputs import Match
from certify.audit.question import AuditQuestion, Question
from certify.checker.arithmetic.dense import System
from certify.checker.facts import Facts, present
from certify.checker.figures import Value, exact_figures, rows_as_given
from certify.checker.problems.polyhedron import Polyhedron
from certify.format.certificates import Basis
from certify.format.figures import Figure
from certify.format.problem import Problem, Vector
from certify.format.references import Metric, Owner, RowNumbers

Entry = TypeVar("Entry")
_MOST_ROWS_OF_A_VERTEX = 60  # that are listed; more are counted


class Vertex(Struct, frozen=True):
    """Its coordinates, and all the facets that it lies on if those are known."""

    point: Vector
    rows: RowNumbers | None


class Verified(Struct, frozen=True, dict=True):
    """The facts of a certificate, in the terms of the user's files.

    `match` is the comparison with an input, if there was one. `file_order` is as in the question:
    points are shown with their variables in the order of the file that was examined.
    """

    facts: Facts
    match: Match | None = None
    file_order: tuple[int, ...] | None = None

    @cached_property
    def figures(self) -> dict[Figure, Value]:
        """The exact figures. Beside an input, m counts the input's rows."""
        figures = exact_figures(self.facts)
        if self.match is not None and self.match.side != "A":
            m = rows_as_given(self.facts, self.match.given)
            if m is not None:
                figures[Figure.M] = m
        return figures

    @property
    def owner(self) -> Owner:
        """Whose the row numbers of the facts are."""
        if self.facts.problem.points:
            return Owner.FOUND
        is_somebodys_q = self.facts.name == "Q" and self.facts.rock is None
        if is_somebodys_q:  # P has rows of its own
            return Owner.Q
        if self.match is not None and not self.match.same_numbers:
            return Owner.CERTIFICATE
        return Owner.FILE

    def rows(self, numbers: Basis | list[int]) -> RowNumbers:
        return RowNumbers(self.owner, tuple(numbers))

    def shown(self, entries: list[Entry]) -> list[Entry]:
        """A list with an entry for each of the object's variables, in the file's order."""
        return in_files_order(entries, self.file_order)

    def vertex(self, polyhedron: Polyhedron, facets: Basis) -> Vertex:
        rows = RowNumbers(self.owner, tuple(facets), most=_MOST_ROWS_OF_A_VERTEX)
        return Vertex(self.shown(polyhedron.vertex_on(facets)), rows)

    def metric(self, polyhedron: Polyhedron) -> Metric:
        """The variables in which lengths on this polyhedron are measured."""
        rock = self.facts.rock
        if rock is not None and polyhedron is rock.q:
            of_p = self.metric(rock.p)
            return Metric(of_p.free, of_p.dependent, height=polyhedron.variables[-1])
        free = {polyhedron.variables[j - 1] for j in polyhedron.free}
        names = self.shown(polyhedron.variables)
        return Metric(
            free=tuple(name for name in names if name in free),
            dependent=tuple(name for name in names if name not in free),
        )


def in_terms_of(question: Question, facts: Facts, match: Match | None = None) -> Verified:
    file_order = question.file_order if isinstance(question, AuditQuestion) else None
    return Verified(facts, match, file_order)


def in_files_order(entries: list[Entry], file_order: tuple[int, ...] | None) -> list[Entry]:
    return entries if file_order is None else [entries[j] for j in file_order]


def in_objects_order(entries: list[fmpq], file_order: tuple[int, ...] | None) -> Vector:
    """The reverse of `in_files_order`. Only z is moved, so a list that leaves it out stays."""
    if file_order is None or len(entries) != len(file_order):
        return entries
    return [entry for _, entry in sorted(zip(file_order, entries, strict=True))]


def object_as_problem(facts: Facts) -> Problem:
    """The object in its own variables: as the user gave it, or else by `rows_of_object`."""
    if facts.rock is not None:
        return structs.replace(rows_of_object(facts), variables=present(facts.polyhedron).variables)
    if facts.problem.points:
        return structs.replace(facts.problem, A=[], b=[], equations=[], row_names=[])
    return facts.problem


def rows_of_object(facts: Facts) -> Problem:
    """The object as a problem with rows, where its rows are known.

    For a rock's Q or its prism, these are the facets and then the equations, numbered anew from 1,
    in variables that are called x1, x2, …. For points without rows, they are the rows that were
    found. In both cases there is no objective.
    """
    polyhedron, problem = facts.polyhedron, facts.problem
    if polyhedron is None or (facts.rock is None and problem.b):
        return problem
    unnamed = [f"x{j}" for j in range(1, polyhedron.system.width + 1)]
    return as_problem(problem.variables if facts.rock is None else unnamed, polyhedron.system)


def as_problem(variables: list[str], system: System) -> Problem:
    """The rows are numbered anew from 1."""
    rows = list(system.rows.values())
    equations = [k for k, number in enumerate(system.rows, 1) if number in system.equations]
    return Problem(variables, [r[:-1] for r in rows], [r[-1] for r in rows], equations)
