"""The vertex that a user means, by its rows or by its coordinates."""

from certify.audit.question import VertexName
from certify.audit.verified import Verified, in_objects_order
from certify.checker.arithmetic.linear import ZERO
from certify.checker.facts import Facts, present
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rocks.rock import added_number
from certify.format import numbers
from certify.format.certificates import FLOOR, Basis
from certify.format.errors import InputError
from certify.format.problem import Vector

NO_ROWS = "without facets there are no rows: name a vertex by its coordinates, as in '(1,0,3)'"


def vertex_of_object(verified: Verified, name: VertexName) -> Vector:
    """The named vertex of the certificate's object, by that object's rows or variables. A name
    that leaves z and y open means the vertex with z = y = 0."""
    facts = verified.facts
    if facts.polyhedron is None:
        return _among_vertices(present(facts.graph).points, name)
    return _find(verified, facts.polyhedron, name, _rows_of_base(facts))


def _among_vertices(vertices: list[Vector], name: VertexName) -> Vector:
    if name.point is None:
        raise InputError(NO_ROWS)
    if len(name.point) != len(vertices[0]):
        count = numbers.counted(len(name.point), "coordinate")
        raise InputError(f"{numbers.point(name.point)} has {count}, and P has {len(vertices[0])}")
    if name.point not in vertices:
        raise InputError(f"{numbers.point(name.point)} is no vertex of P")
    return name.point


def vertex_of_p(verified: Verified, name: VertexName) -> Vector:
    """The named vertex of the polytope P below a rock."""
    return _find(verified, present(verified.facts.rock).p, name, ())


def vertex_unless_only_of_p(verified: Verified, name: VertexName) -> Vector | None:
    """The named vertex of the object. In a rock, a name that fails gives None if it may still be
    that of a vertex of P: by dropped rows, or before the shifts."""
    try:
        return vertex_of_object(verified, name)
    except InputError:
        rock = verified.facts.rock
        if rock is None or len(name.point or ()) > len(rock.p.variables):
            raise
        if FLOOR in (name.rows or ()):
            raise
        return None


def _rows_of_base(facts: Facts) -> Basis:
    """The rows that say z = 0 and y = 0: one for each variable that the object has beyond P's."""
    if facts.extension is not None:
        return (facts.extension.floor,)
    if facts.rock is None:
        return ()
    lower_prism_row = added_number(facts.rock.reduced) + 1  # z/3 ≤ y
    return (FLOOR,) if facts.prism is None else (FLOOR, lower_prism_row)


def _find(verified: Verified, polyhedron: Polyhedron, name: VertexName, base: Basis) -> Vector:
    """Establishes that the name gives one point, that this is in the polyhedron, and that the
    facets through it have no other point in common. Otherwise an InputError says which fails."""
    if name.rows is None:
        given = name.point or []
        fault = f"{numbers.point(given)} is no vertex:"
        point = _from_coordinates(verified, polyhedron, given, base)
    else:
        fault = f"{verified.rows(name.rows)} name{'s' if len(name.rows) == 1 else ''} no vertex:"
        point = _from_rows(polyhedron, tuple(name.rows), base, fault)
        fault += f" they meet in {numbers.point(verified.shown(point))}, and"

    violation = polyhedron.system.violation(point)
    if violation is not None:
        raise InputError(
            f"{fault} that is outside {polyhedron.name}, since {verified.rows([violation.row])} "
            f"has the slack {numbers.exact(violation.slack)}"
        )
    facets = polyhedron.facets_at(point)
    face = present(polyhedron.flat_on(facets))
    if face.dimension > 0:
        where = verified.rows(facets) if facets else "no facet"
        raise InputError(f"{fault} it lies on {where}, inside a face of dimension {face.dimension}")
    return point


def _from_coordinates(
    verified: Verified, polyhedron: Polyhedron, given: Vector, base: Basis
) -> Vector:
    """The point in the polyhedron's order of variables. The user may leave out z and y."""
    point = in_objects_order(given, verified.file_order)
    width = polyhedron.system.width
    if len(point) not in (width, width - len(base)):
        count = numbers.counted(len(given), "coordinate")
        raise InputError(f"{numbers.point(given)} has {count}, and {polyhedron.name} has {width}")
    return point + [ZERO] * (width - len(point))


def _from_rows(polyhedron: Polyhedron, rows: Basis, base: Basis, fault: str) -> Vector:
    """The one point on the rows. If they leave no more freedom than the `base` rows could take
    away, and meet those, it is the one point on both."""
    for number in rows:
        if number not in polyhedron.system.rows:
            raise InputError(
                f"{fault} {polyhedron.name} has no row {number}. Coordinates go in brackets, as "
                "in '(1,0,3)'"
            )
    flat = polyhedron.flat_on(rows)
    if flat is not None and 0 < flat.dimension <= len(base):
        flat = polyhedron.flat_on(rows + base) or flat
    if flat is None:
        raise InputError(f"{fault} no point lies on all of them")
    if flat.dimension > 0:
        raise InputError(f"{fault} that leaves a space of dimension {flat.dimension}, not a point")
    return flat.point
