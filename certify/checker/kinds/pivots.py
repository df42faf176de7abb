"""Pivots certificates: the simplex method on a polyhedron, or on a rock's Q.

See "Pivot rules" in docs/mathematics.md.
"""

from msgspec.structs import replace

from certify.checker.arithmetic.linear import dot, to_maximize
from certify.checker.facts import Facts, PivotFacts, present
from certify.checker.pivots.corner import Corner, Edge
from certify.checker.pivots.rules import edge_taken_by
from certify.checker.rules import reject, require_length
from certify.checker.workers import progress
from certify.format import limits
from certify.format.certificates import PivotRule, Pivots
from certify.format.errors import LimitError
from certify.format.problem import Vector


def check_pivots(certificate: Pivots, subject: Facts) -> Facts:
    """Establishes a strictly improving path of edges from `start` to an optimum, on which no
    vertex is degenerate, and each step is the one that the rule takes."""
    polyhedron, objective = present(subject.polyhedron), certificate.objective
    require_length("the objective", len(objective.c), polyhedron.system.width)
    require_length("the start", len(certificate.start), polyhedron.system.width)
    if len(certificate.leaving) > limits.MAX_RULE_PIVOTS:
        raise LimitError(f"the path has more than {limits.MAX_RULE_PIVOTS:,} pivots")

    c, corner = to_maximize(objective), Corner(polyhedron, certificate.start)
    points, exchanges, bits = [corner.point], [], 0
    for step, row in enumerate(certificate.leaving, 1):
        progress("Checking a path: step %d of %d", step, len(certificate.leaving))
        met = corner.pivot(_check_step(corner, c, certificate.rule, step, row))
        exchanges.append((row, met))
        points.append(corner.point)
        bits += sum(x.height_bits() + 128 for x in corner.point)  # a short one takes room too
        if bits > limits.MAX_TOTAL_BITS:
            raise LimitError(f"the path's coordinates take over {limits.MAX_TOTAL_BITS:,} bits")
    if improving := corner.improving_edges(c):
        reject("end", f"at the last vertex, leaving row {improving[0].row} improves the objective")
    value = dot(objective.c, corner.point)
    return replace(
        subject, pivots=PivotFacts(certificate.rule, objective, points, exchanges, value)
    )


def _check_step(corner: Corner, c: Vector, rule: PivotRule | None, step: int, row: int) -> Edge:
    """The edge that leaves this row."""
    improving = corner.improving_edges(c)
    edge = next((edge for edge in improving if edge.row == row), None)
    if edge is None:
        reject("monotone", f"at step {step}, no improving edge leaves row {row}")
    if rule is not None and (taken := edge_taken_by(rule, corner, improving).row) != row:
        reject("pivot-rule", f"step {step} leaves row {row}, and {rule} leaves row {taken}")
    return edge
