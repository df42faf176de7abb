"""Extension certificates: somebody's polytope Q is a rock extension of P, and how deep it is.

See "Somebody's extension" in docs/mathematics.md. Q's last variable is z, so in each of its rows
the entry before the bound is a.
"""

from flint import fmpq, fmpq_mat
from msgspec.structs import replace

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import ZERO, dot
from certify.checker.bases.vertices import facet_rows
from certify.checker.comparisons.differences import difference_at, refute_equality
from certify.checker.comparisons.inclusion import check_inclusion
from certify.checker.comparisons.shadows import shadow_of_rows
from certify.checker.facts import ExtensionFacts, Facts, NoRockExtension, Top, present
from certify.checker.graphs.graph import Graph
from certify.checker.kinds.polyhedron import check_polytope
from certify.checker.problems.points import check_problem
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.problems.reduction import Reduced
from certify.checker.rules import Refutation, refute, reject
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import ByRows, Extension, Implications
from certify.format.figures import Figure
from certify.format.problem import Vector
from certify.format.references import Owner, RowNumbers


def check_extension(certificate: Extension, workers: Workers) -> Facts:
    """Establishes Q's graph, and that Q is a rock extension of P; or raises NoRockExtension.

    Q's variables before z stand for P's by their position, whatever their names. The depth counts
    the paths to any highest vertex, so it bounds the diameter only if there is just one.
    """
    p = check_problem(certificate.base, certificate.base_reduction, workers)
    q = check_problem(certificate.problem, certificate.reduction, workers)
    facts = check_polytope("Q", q, certificate.bases, certificate.order, workers)
    try:
        if q.given.width != p.given.width + 1:
            variables = numbers.counted(q.given.width, "variable")
            refute("same-polytope", f"Q has {variables}, not P's {p.given.width} and z")
        _check_z_is_free(q)
        floor = _check_form(q)
        _check_base(q, p, certificate.comparison)
    except Refutation as refutation:
        raise NoRockExtension(refutation, facts) from None

    graph = present(facts.graph)
    paths = graph.rising_paths([point[-1] for point in graph.points])
    highest = [vertex for vertex, length in enumerate(paths.lengths) if length == 0]
    top = _top(q, graph, graph.points[highest[0]]) if len(highest) == 1 else None
    base = _base(present(facts.polyhedron), graph, floor)
    extension = ExtensionFacts(p, base, floor, paths, top)
    return replace(facts, extension=extension, routes={Figure.DEPTH: paths.longest()})


def _row_of(q: Reduced, number: int) -> RowNumbers:
    return RowNumbers(Owner.FOUND if q.problem.points else Owner.Q, (number,))


def _check_z_is_free(q: Reduced) -> None:
    """No equation involves z. Then z can move alone, while the kept variables determine all
    others. So z is kept, and is the last working coordinate."""
    for number in sorted(q.equations):
        if q.given.rows[number][-2] != 0:
            refute(
                "vertical", f"{_row_of(q, number)} holds with equality on all of Q, and involves z"
            )


def _check_form(q: Reduced) -> int:
    """Establishes that one facet is z ≥ 0, and that the others have a > 0. Returns that one."""
    rows = q.working.rows
    floor_row = [0] * (q.working.width - 1) + [-1, 0]
    floors = [number for number, row in rows.items() if row == floor_row]
    if not floors:
        z = q.problem.variables[-1]
        refute("positive", f"z ≥ 0 is not a facet of Q, where z is its variable {z}")
    for number, row in rows.items():
        if number != floors[0] and row[-2] <= 0:
            a = numbers.exact(q.given.rows[number][-2])
            refute("positive", f"{_row_of(q, number)} is a facet of Q with a = {a}")
    return floors[0]


def _check_base(q: Reduced, p: Reduced, witness: Implications) -> None:
    """Establishes that Q's rows with z = 0 define P. A point of just one of them refutes it."""
    base = shadow_of_rows("Q at z = 0", q.problem, q.given.without_last_variable())
    given = shadow_of_rows("P", p.problem, p.given)
    if witness.point is not None:
        for inner, outer in (given, base), (base, given):
            difference = difference_at(witness.point, inner, outer)
            if difference is not None:
                refute_equality(difference, inner, outer, q.problem.variables[:-1])
        reject("same-polytope", "the point that should tell the two systems apart does not")
    check_inclusion(given, base, ByRows(witness.forward), "same-polytope")
    check_inclusion(base, given, ByRows(witness.backward), "same-polytope")


def _base(q: Polyhedron, graph: Graph, floor: int) -> Polyhedron:
    """P, on Q's rows with z = 0. Each facet of P is a face of Q of codimension 2, and so lies on
    the floor and on just one other facet of Q: `facet_rows` finds that one."""
    base_vertices = [tight for tight in graph.vertices if floor in tight]
    facets = facet_rows([tuple(n for n in tight if n != floor) for tight in base_vertices])
    rows = {number: row for number, row in q.system.rows.items() if number in facets}
    rows |= {number: q.system.rows[number] for number in q.system.equations}
    system = System(rows, q.system.width, q.system.equations).without_last_variable()
    return Polyhedron("P", q.variables[:-1], system, sorted(facets), q.free[:-1])


def _top(q: Reduced, graph: Graph, top: Vector) -> Top:
    """The range of ε for which Q is concentrated about its one top, in the working coordinates."""
    columns = [j - 1 for j in q.kept]
    working_top = [top[j] for j in columns]
    top_as_row = fmpq_mat([working_top])
    farthest = ZERO
    for point in graph.points:
        if point[-1] > 0:
            farthest = max(
                farthest, _squared_norm(fmpq_mat([[point[j] for j in columns]]) - top_as_row)
            )

    # The squared distance from the point below the top to each row A_i·x ≤ b_i.
    slacks = q.working.slacks([*working_top[:-1], ZERO])
    norms = {number: dot(row[:-2], row[:-2]) for number, row in q.working.rows.items()}
    distances = [slacks[number] ** 2 / norm for number, norm in norms.items() if norm != 0]
    return Top(top, farthest, min(distances, default=None))


def _squared_norm(row: fmpq_mat) -> fmpq:
    """Over a common denominator, which spares a gcd for each term."""
    numerators, denominator = row.numer_denom()
    return fmpq((numerators * numerators.transpose())[0, 0], denominator**2)
