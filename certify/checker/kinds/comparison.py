"""Comparisons and images: whether the image of a polyhedron A lies in B, and B in it."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import echelon_form, eliminate, primitive
from certify.checker.comparisons.bodies import hull_of
from certify.checker.comparisons.inclusion import check_inclusion
from certify.checker.comparisons.shadows import Shadow, projected, shadow_of
from certify.checker.facts import ComparisonFacts, Facts, present
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rules import reject
from certify.format.certificates import Comparison, Image
from certify.format.problem import Vector

if TYPE_CHECKING:  # numpy is slow to import
    from certify.checker.graphs.graph import Graph


def check_comparison(certificate: Comparison, listing: Facts | None) -> Facts:
    """Establishes each inclusion that has a witness, or its failure."""
    if listing is not None and certificate.other is None:
        b = _described("B", listing)
    elif listing is None and certificate.other is not None:
        b = shadow_of("B", certificate.other)
    else:
        reject("shape", "a comparison has B either as `other` or in a `listing`")
    comparison = _compare(certificate, b, listing)
    return Facts(name="P", problem=certificate.problem, comparison=comparison)


def check_image(certificate: Image, subject: Facts) -> Facts:
    """Establishes that the subject's polyhedron is the image of A."""
    if not subject.problem.points:
        reject("shape", "an image is given by points")
    image = _compare(certificate, _described("P", subject), subject)
    if not (present(image.inside).holds and present(image.covers).holds):
        reject("inclusion", "a counterexample shows that the subject is not the image")
    return replace(subject, image=image)


def _compare(certificate: Comparison | Image, b: Shadow, listing: Facts | None) -> ComparisonFacts:
    given = shadow_of("A", certificate.problem)
    a = projected(given, certificate.projection, b.problem.variables)
    inside = None if certificate.inside is None else check_inclusion(a, b, certificate.inside)
    covers = None if certificate.covers is None else check_inclusion(b, a, certificate.covers)
    return ComparisonFacts(a, b, inside, covers, listing)


def _described(name: str, facts: Facts) -> Shadow:
    """A polyhedron as the user gave it, and its other description if the facts have that.
    Witnesses go by position, so that description is brought to a standard form."""
    problem = facts.problem
    if not problem.points:
        hull = hull_of(*standard_generators(present(facts.graph)))
        return replace(shadow_of(name, problem), generators=hull)
    given = shadow_of(name, replace(problem, A=[], b=[], equations=[], row_names=[]))
    if facts.polyhedron is None:
        return given
    return replace(given, rows=standard_rows(facts.polyhedron))


def standard_rows(polyhedron: Polyhedron) -> System:
    """The equations are in reduced echelon form, and their pivots are eliminated from the facets.
    The facets come first, primitive and in lexicographic order."""
    width = polyhedron.system.width
    equations = list(echelon_form(polyhedron.equations, width + 1).values())
    facets = sorted(map(primitive, eliminate(polyhedron.rows(polyhedron.facets), equations)))
    rows = dict(enumerate(facets + equations, 1))
    return System(rows, width, frozenset(range(len(facets) + 1, len(rows) + 1)))


def standard_generators(graph: "Graph") -> tuple[list[Vector], list[Vector], list[Vector]]:
    """The lines are in reduced echelon form, and their pivots are eliminated from the points and
    the rays. Those are in lexicographic order, and the rays are primitive."""
    lines = list(echelon_form(graph.lines, len(graph.points[0])).values())
    points = sorted(eliminate(graph.points, lines))
    rays = sorted(map(primitive, eliminate(graph.rays, lines)))
    return points, rays, lines
