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

    Beside an input with other rows, P's rows are given in the input's numbers instead.
    """
    facts, match = verified.facts, verified.match
    own = facts.polyhedron if facts.rock is None else facts.rock.p
    if own is None:
        return
    is_reduced = facts.witness != "order" or facts.extension is not None
    if facts.problem.points:
        yield from _of_points(verified, own, "points" if is_reduced else "order")
    on_input = None if match is None else match.polyhedron
    if on_input is None or own.name == "Q":
        problem = facts.problem
        declared = problem.equations if problem.b else sorted(own.system.equations)
        yield from _of_rows(verified, own, verified.owner, declared, is_reduced)
    if match is not None and on_input is not None:
        yield from _of_rows(verified, on_input, Owner.INPUT, match.given.equations, is_reduced)


def _of_rows(
    verified: Verified, polyhedron: Polyhedron, owner: Owner, declared: list[int], is_reduced: bool
) -> Iterator[Finding]:
    """`is_reduced` says that a reduction shows this, and not a double description."""
    if polyhedron.equations:
        rows = RowNumbers(owner, tuple(sorted(polyhedron.system.equations)))
        rules = "implied-equation affine-map" if is_reduced else "order"
        yield Equations(rows, verified.metric(polyhedron), rules=rules)
    rows = RowNumbers(owner, tuple(polyhedron.redundant_rows(declared)))
    yield RedundantRows(polyhedron.name, rows, rules="dropped-row" if is_reduced else "order")


def _of_points(verified: Verified, polyhedron: Polyhedron, rules: str) -> Iterator[Finding]:
    facts, match, problem = verified.facts, verified.match, verified.facts.problem
    beside_another = match is not None and not (match.same_numbers and polyhedron.name == "P")
    counts = len(problem.points), len(problem.rays), len(problem.lines)
    yield Generated(polyhedron.name, *counts, beside_another, rules=rules)
    graph = facts.graph
    if facts.rock is None and graph is not None and not graph.lines and not beside_another:
        points = _not_needed(problem.points, graph.points)
        rays = _not_needed(list(map(primitive, problem.rays)), graph.rays)
        yield RedundantGenerators(polyhedron.name, points, rays, rules=rules)


def _not_needed(given: list[Vector], needed: list[Vector]) -> list[int]:
    """The numbers of the given vectors, but for the first copy of each that is needed."""
    first_copy: dict[str, int] = {}
    for number, vector in enumerate(given, 1):
        first_copy.setdefault(str(vector), number)  # text is quicker to hash
    kept = {first_copy[str(vector)] for vector in needed}
    return [number for number in range(1, len(given) + 1) if number not in kept]
