"""Spans: what a list of points, rays and lines shows without its facets.

See "Spans" in docs/mathematics.md.
"""

from certify.checker.arithmetic.linear import ONE, ZERO, rank, require_short_minors
from certify.checker.facts import Facts
from certify.checker.problems.shape import check_shape
from certify.checker.rules import reject
from certify.format.certificates import Span


def check_span(certificate: Span) -> Facts:
    """Establishes the dimension, and whether it is bounded. With standings also the vertices, and
    with pairs the edges."""
    problem = certificate.problem
    check_shape(problem)
    if problem.b or not problem.points:
        reject("shape", "a span has points, and no rows")
    directions, width = problem.rays + problem.lines, len(problem.variables) + 1
    generators = [[ONE, *point] for point in problem.points]
    generators += [[ZERO, *direction] for direction in directions]
    require_short_minors(generators, width)
    facts = Facts(
        name="P",
        problem=problem,
        dimension=rank(generators, width) - 1,
        bounded=not any(any(direction) for direction in directions),
        witness="span",
    )
    if certificate.standings or certificate.symmetries or certificate.pairs:
        from certify.checker.kinds.standings import with_faces  # numpy is slow to import

        return with_faces(certificate, facts)
    return facts
