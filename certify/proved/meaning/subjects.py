"""The polyhedra that a report speaks of, in the user's own numbers and variables."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import NamedTuple

from flint import fmpq
from msgspec import Struct
from msgspec.structs import replace

from certify.audit.variables import arranged
from certify.audit.verified import Verified, in_objects_order
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import ONE, ZERO
from certify.checker.facts import ComparisonFacts, present
from certify.checker.figures import polyhedron_p
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.checker.problems.shape import dense_system
from certify.checker.rocks.rock import added_number
from certify.format.certificates import FLOOR, Projection
from certify.format.problem import Problem, Vector
from certify.proved import language as coq
from certify.proved.hints.paths import points_on_path


class Subject(Struct, frozen=True, eq=False):
    """`believed` is what the exact rules know of it. That serves the hints alone."""

    name: str
    variables: list[str]
    given: coq.Description
    believed: Polyhedron | None


class Pair(Struct, frozen=True, eq=False):
    """A polyhedron with a map, and a second one beside its image. `believed` is as above."""

    name: str
    variables: list[str]
    first: coq.Description
    map: coq.Identity | coq.Affine
    second_variables: list[str]
    second: coq.Description
    believed: ComparisonFacts | None = None


class Program(Struct, frozen=True, eq=False):
    """The rows of a problem, as a linear program with the objective 0."""

    name: str
    problem: Problem


AnySubject = Subject | Pair | Program


class Statement(NamedTuple):
    """A fact of a subject, a relation of a pair, or the outcome of a program."""

    subject: AnySubject
    fact: coq.Term


class Subjects(Struct, frozen=True, dict=True):
    """Those of one verified certificate. Each is made once."""

    verified: Verified

    def named(self, name: Name) -> Subject:
        if name == "P":
            return self.p
        if name == "P′":
            return self.perturbed
        return self.q if name == "Q" else self.prism

    @cached_property
    def p(self) -> Subject:
        facts = self.verified.facts
        problem = facts.problem if facts.extension is None else facts.extension.base.problem
        return Subject("P", problem.variables, description(problem), polyhedron_p(facts))

    @cached_property
    def q(self) -> Subject:
        """A rock's Q, or somebody's."""
        facts = self.verified.facts
        if facts.rock is None:
            given = description(facts.problem)
            return Subject("Q", facts.problem.variables, given, facts.polyhedron)
        q = facts.rock.q
        return Subject("Q", q.variables, coq.Rows(rock_rows(q, FLOOR)), q)

    @cached_property
    def prism(self) -> Subject:
        """Q with one more variable y, and z/3 ≤ y ≤ 1 − z/3."""
        facts = self.verified.facts
        q, prism = present(facts.rock).q, present(facts.polyhedron)
        third_of_z = unit_vector(q.system.width, fmpq(1, 3))
        sides = [coq.AtMost([*third_of_z, -ONE], ZERO), coq.AtMost([*third_of_z, ONE], ONE)]
        below = [replace(row, a=[*row.a, ZERO]) for row in rock_rows(q, FLOOR)]
        return Subject("the prism", prism.variables, coq.Rows([*below, *sides]), prism)

    @cached_property
    def perturbed(self) -> Subject:
        """P′ is Q's base, without any added row."""
        rock = present(self.verified.facts.rock)
        base = rock.q.system.without_last_variable()
        given = rows(base, base.equations, without={FLOOR, added_number(rock.reduced)})
        believed = Polyhedron("P′", rock.p.variables, base, rock.p.facets, rock.p.free)
        return Subject("P′", rock.p.variables, given, believed)

    @cached_property
    def pair(self) -> Pair:
        """A with its map, and B; or in place of B the image P."""
        facts = self.verified.facts
        compared = present(facts.comparison or facts.image)
        a, b = compared.a.problem, compared.b.problem
        name = f"A and {compared.b.name}"
        mapping = affine_map(compared.a.projection, len(a.variables))
        return Pair(
            name, a.variables, description(a), mapping, b.variables, description(b), compared
        )

    def problem_of(self, name: str) -> Problem:
        """That which gives A or B, or else the certificate's own."""
        facts = self.verified.facts
        if name not in ("A", "B"):
            return facts.problem
        compared = present(facts.comparison or facts.image)
        return (compared.a if name == "A" else compared.b).problem

    @cached_property
    def input(self) -> Problem:
        """The input beside the certificate, with its variables in the certificate's order."""
        match = present(self.verified.match)
        return arranged(match.given, match.pairing.places)

    @cached_property
    def stops(self) -> list[Vector]:
        """The vertices on the path of a path certificate."""
        return points_on_path(self.verified.facts)

    def in_order(self, shown: Vector) -> Vector:
        """A finding's point or objective, in the order of its subject's variables."""
        return in_objects_order(shown, self.verified.file_order)


def description(problem: Problem) -> coq.Description:
    if problem.points:
        return coq.Generators(problem.points, problem.rays, problem.lines)
    return rows(dense_system(problem), problem.equations)


def affine_map(projection: Projection | None, width: int) -> coq.Identity | coq.Affine:
    """From `width` variables."""
    if projection is None:
        return coq.Identity()
    return coq.Affine(projection.offset, [dense(terms, width) for terms in projection.terms])


def dense(terms: Iterable[tuple[int, fmpq]], width: int) -> Vector:
    """The vector with these entries, at positions from 1."""
    entries = dict(terms)
    return [entries.get(j, ZERO) for j in range(1, width + 1)]


def rows(system: System, equations: Collection[int], without: Collection[int] = ()) -> coq.Rows:
    """The system's rows, of which those with the numbers `equations` hold with equality."""
    equal, left_out = set(equations), set(without)
    return coq.Rows(
        [
            (coq.Equal if number in equal else coq.AtMost)(row[:-1], row[-1])
            for number, row in system.rows.items()
            if number not in left_out
        ]
    )


def rock_rows(q: Polyhedron, floor: int) -> list[coq.Row]:
    """z ≥ 0 in place of the row `floor`, and then Q's other facets and its equations."""
    needed = {*q.facets, *q.system.equations} - {floor}
    others = rows(q.system, q.system.equations, without=q.system.rows.keys() - needed)
    return [coq.AtMost(unit_vector(q.system.width, -ONE), ZERO), *others.rows]


def unit_vector(width: int, last: fmpq = ONE) -> Vector:
    """Along the last variable."""
    return [ZERO] * (width - 1) + [last]
