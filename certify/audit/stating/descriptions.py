"""The findings on how a polyhedron is written: its equations, and what can be left out."""

from collections.abc import Iterator

from certify.audit.findings import Equations, Finding, Generated, RedundantGenerators, RedundantRows
from certify.audit.verified import Verified
from certify.checker.arithmetic.linear import primitive
from certify.checker.problems.polyhedron import Polyhedron
from certify.format.problem import Vector
from certify.format.references import Owner, RowNumbers


def of_rows_and_points(verified: Verified) -> Iterator[Finding]:
    """Of the polyhedron that the certificate's problem gives: P, or somebody's Q.

    Beside an input with other rows, P's rows are given in the input's numbers. They take the place
    of the certificate's own, unless those are Q's: then both are given.
    """
    facts, match, problem = verified.facts, verified.match, verified.facts.problem
    own = facts.polyhedron if facts.rock is None else facts.rock.p
    if problem.points and facts.image is None:  # those of an image are the builder's choice
        yield from _of_points(verified)
    if own is None:
        return
    on_input = None if match is None else match.polyhedron
    if on_input is None or own.name == "Q":
        declared = problem.equations if problem.b else sorted(own.system.equations)
        yield from _of_rows(verified, own, verified.owner, declared)
    if match is not None and on_input is not None:
        yield from _of_rows(verified, on_input, Owner.INPUT, match.given.equations)


def _of_rows(
    verified: Verified, polyhedron: Polyhedron, owner: Owner, declared: list[int]
) -> Iterator[Finding]:
    """`declared` lists the rows that are written as equations."""
    if polyhedron.equations:
        rows = RowNumbers(owner, tuple(sorted(polyhedron.system.equations)))
        yield Equations(rows, verified.metric(polyhedron))
    rows = RowNumbers(owner, tuple(polyhedron.redundant_rows(declared)))
    yield RedundantRows(polyhedron.name, rows)


def _of_points(verified: Verified) -> Iterator[Finding]:
    """Points are given by number only where no other file could be meant."""
    facts, match, problem = verified.facts, verified.match, verified.facts.problem
    name = facts.name if facts.rock is None else "P"
    input_lists_them = match is not None and match.same_numbers and name == "P"
    is_only_list = match is None or input_lists_them
    if facts.polyhedron is not None:
        counts = len(problem.points), len(problem.rays), len(problem.lines)
        yield Generated(name, *counts, is_only_list)
    graph = None if facts.polyhedron is None else facts.graph
    if is_only_list and facts.rock is None and graph is not None and not graph.lines:
        points = _not_needed(problem.points, graph.points)
        rays = _not_needed(list(map(primitive, problem.rays)), graph.rays)
        yield RedundantGenerators(name, points, rays)
    elif is_only_list and facts.vertex_points:
        spare = set(range(1, len(problem.points) + 1)) - set(facts.vertex_points)
        yield RedundantGenerators(name, sorted(spare), None if problem.rays else [])


def _not_needed(given: list[Vector], needed: list[Vector]) -> list[int]:
    """The numbers of the given vectors, but for the first copy of each that is needed."""
    first_copy: dict[str, int] = {}
    for number, vector in enumerate(given, 1):
        first_copy.setdefault(str(vector), number)  # text is quicker to hash
    kept = {first_copy[str(vector)] for vector in needed}
    return [number for number in range(1, len(given) + 1) if number not in kept]
