"""The findings on images, on how two polyhedra lie to each other, and on emptiness."""

from collections.abc import Collection

from msgspec.structs import replace

from certify.audit import findings as f
from certify.audit.inputs import same_generators, same_rows
from certify.checker.arithmetic.linear import ZERO, dot
from certify.checker.facts import present
from certify.format.problem import Problem
from certify.proved import language as coq
from certify.proved.meaning.programs import entries, sparse_entries
from certify.proved.meaning.single import Meaning, meaning
from certify.proved.meaning.subjects import (
    Pair,
    Program,
    Statement,
    Subjects,
    affine_map,
    dense,
    description,
)


@meaning.register
def _is_empty(finding: f.IsEmpty, subjects: Subjects) -> Meaning:
    multipliers = entries(zip(finding.rows.numbers, finding.multipliers, strict=True))
    program = Program(finding.about, subjects.problem_of(finding.about))
    return [Statement(program, coq.Infeasible(multipliers, finding.bound))]


@meaning.register
def _has_point(finding: f.HasPoint, subjects: Subjects) -> Meaning:
    """For the objective 0, any point is optimal."""
    program = Program("P", subjects.problem_of("P"))
    return [Statement(program, coq.Optimal(ZERO, sparse_entries(finding.point), []))]


@meaning.register
def _the_map(finding: f.TheMap, subjects: Subjects) -> Meaning:
    """It is written out in the claim about the pair."""
    is_claimed = subjects.pair.map == affine_map(finding.projection, len(finding.sources))
    return [] if is_claimed else None


@meaning.register
def _is_image(finding: f.IsImage, subjects: Subjects) -> Meaning:
    return _are_equal(subjects.pair)


def _are_equal(pair: Pair) -> list[Statement]:
    return [Statement(pair, coq.Inside()), Statement(pair, coq.Covers())]


@meaning.register
def _included(finding: f.Included, subjects: Subjects) -> Meaning:
    relation = coq.Inside() if finding.direction == "inside" else coq.Covers()
    return [Statement(subjects.pair, relation)]


@meaning.register
def _not_included(finding: f.NotIncluded, subjects: Subjects) -> Meaning:
    pair, y = subjects.pair, finding.point
    row = coq.AtMost(dense(finding.terms, len(y)), finding.bound)
    if dot(row.a, y) != finding.value:
        return None
    relation: coq.Relation
    if finding.direction == "inside":
        x = y if finding.preimage is None else finding.preimage
        relation = coq.NotInside(x, y, row.a, row.b)
    else:
        relation = coq.NotCovers(y, row.a, row.b)
    statements = [Statement(pair, relation)]
    if finding.rows is not None:
        statements.append(Statement(_rows_and_consequence(finding, pair, row), coq.Inside()))
    return statements


def _rows_and_consequence(finding: f.NotIncluded, pair: Pair, row: coq.AtMost) -> Pair:
    """The named rows of the side that lacks the point, and the inequality that they imply."""
    rows = present(finding.rows)
    if finding.direction == "inside":  # the rows are the second's
        pair = replace(pair, variables=pair.second_variables, first=pair.second, map=coq.Identity())
    name, named = f"{rows}, and the inequality that follows", _only(pair.first, rows.numbers)
    return Pair(name, pair.variables, named, pair.map, pair.second_variables, coq.Rows([row]))


def _only(given: coq.Description, numbers: Collection[int]) -> coq.Rows:
    rows = given.rows if isinstance(given, coq.Rows) else []
    return coq.Rows([rows[number - 1] for number in numbers])


def same_as_input(name: str, subjects: Subjects) -> Meaning:
    """For a polyhedron whose facets are not known. Rows against points would need them."""
    own, given = subjects.problem_of(name), subjects.input
    if _have_same_numbers(own, given):
        return []
    if bool(own.points) != bool(given.points):
        return None
    names = own.variables
    first, second = description(own), description(given)
    return _are_equal(Pair(f"{name} and the input", names, first, coq.Identity(), names, second))


def _have_same_numbers(own: Problem, given: Problem) -> bool:
    return same_generators(own, given) if own.points or given.points else same_rows(own, given)
