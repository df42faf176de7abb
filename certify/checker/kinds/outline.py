"""Outlines: the facets of a polyhedron that rows give, without its vertices.

See "Outlines" in docs/mathematics.md.
"""

from flint import fmpq

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import normal_of
from certify.checker.arithmetic.linear import longest_entry
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.facts import Facts
from certify.checker.problems.points import check_problem
from certify.checker.rules import reject, require_length
from certify.checker.workers import Workers, progress
from certify.format import numbers
from certify.format.certificates import Combination, FacetWitness, Outline
from certify.format.problem import Vector

_BITS_AT_ONCE = 2**25  # of the slacks in one product of matrices


def check_outline(certificate: Outline, workers: Workers) -> Facts:
    """Establishes a polyhedron's dimension, facets and lines, and whether it is bounded."""
    reduced = check_problem(certificate.problem, certificate.reduction, workers)
    system, recession = reduced.working, certificate.recession
    check_facets(system, certificate.facets)
    if recession.ray is None:
        _check_bounded(system, recession.multipliers)
    else:
        require_length("the multipliers beside a ray", len(recession.multipliers), 0)
        _check_ray(system, recession.ray)
    return Facts(
        name="P",
        problem=certificate.problem,
        dimension=system.width,
        bounded=recession.ray is None,
        lines=system.width - system.normals(system.rows).rank(),
        bits=longest_entry(system.rows.values()),
        polyhedron=reduced.polyhedron("P", list(system.rows)),
        witness="outline",
    )


def _check_ray(system: System, ray: Vector) -> None:
    """Establishes that the polyhedron is unbounded: the ray is not 0, and loses no slack."""
    violation = system.violation(ray, weight=0)
    if violation or not any(ray):
        reject("recession", f"along the ray, {violation or 'nothing moves'}")


def _check_bounded(system: System, multipliers: Combination) -> None:
    """Establishes that there is no ray. The normals with positive multipliers add up to 0, so on
    a ray none of them could gain slack; and they have full rank."""
    total = system.combine(multipliers, "recession")
    if normal_of(total):
        reject("recession", f"the rows combine to {system.text(total)}, whose normal is not 0")
    used = [number for number, y in multipliers if y != 0]
    if system.normals(used).rank() < system.width:
        reject("recession", "the rows with positive multipliers do not span all directions")


def check_facets(system: System, witness: FacetWitness) -> None:
    """Establishes that the system has full dimension, and that each row is the one row for a
    facet: a point satisfies all rows strictly, and for each row a point violates that alone."""
    for number, slack in system.slacks(witness.inside).items():
        if slack <= 0:
            text = numbers.exact(slack)
            reject("facet", f"the inside point leaves row {number} the slack {text}")
    row_numbers, points = list(system.rows), witness.outside
    require_length("the list of outside points", len(points), len(row_numbers))
    require_few_slacks(len(points), len(row_numbers))
    bits = max((x.height_bits() for point in points for x in point), default=0)
    at_once = 1 + _BITS_AT_ONCE // (64 + bits) // (1 + len(row_numbers))
    for start in range(0, len(points), at_once):
        progress("Checking facets: %d of %d", start, len(points))
        part = slice(start, start + at_once)
        slacks_by_point = system.slack_matrix(points[part]).transpose().tolist()
        for number, slacks in zip(row_numbers[part], slacks_by_point, strict=True):
            _check_violates_only(number, row_numbers, slacks)


def _check_violates_only(number: int, row_numbers: list[int], slacks: list[fmpq]) -> None:
    violated = [n for n, slack in zip(row_numbers, slacks, strict=True) if slack.p < 0]
    if violated != [number]:
        rows = numbers.listed(violated) or "none"
        reject("facet", f"the outside point of row {number} violates these rows: {rows}")
