"""The polyhedron of a Normaliz file: the one whose vertices and facets Normaliz reports."""

from flint import fmpq_mat

from certify.format import numbers
from certify.format.problem import Problem
from certify.readers import homogeneous
from certify.readers.normaliz.generators import Generators, generators_of
from certify.readers.normaliz.lattices import check_lattices
from certify.readers.normaliz.rows import Constraints, constraints_of
from certify.readers.normaliz.space import Space, items_of, space_of
from certify.readers.normaliz.syntax import Contents, read_contents
from certify.readers.normaliz.types import INHOMOGENEOUS, Item
from certify.readers.shape import default_names
from certify.readers.source import Source

_MOST_PRODUCTS = 10**7  # of a generator and a constraint
_NO_ORTHANT = ("inequalities", "inhom_inequalities", "strict_inequalities", "no_pos_orth_def")
_WARNINGS = {
    **dict.fromkeys(
        [
            *("lattice", "rational_lattice", "saturation", "offset", "rational_offset"),
            *("congruences", "inhom_congruences"),
            *("polynomial_equations", "polynomial_inequalities"),
        ],
        "is left out: it chooses lattice points, and does not change the polyhedron",
    ),
    **dict.fromkeys(
        ["strict_inequalities", "strict_signs"], "is read as ≥ 1 in place of > 0, as Normaliz does"
    ),
    **dict.fromkeys(
        ["excluded_faces", "inhom_excluded_faces"], "is read as ≥, which keeps those faces"
    ),
    "projection_coordinates": "is not carried out; the option --keep projects",
}


def parse_normaliz(text: str, source: Source) -> Problem:
    contents = read_contents(text, source)
    space = space_of(contents, source)
    generators = generators_of(contents, space, source)
    constraints = _constraints(contents.items, space, source)
    check_lattices(contents, space, generators, source)
    _warn_of_items(contents, source)

    notes = _notes(contents, space)
    if generators is not None:
        _require_satisfied(generators, constraints, source)
        problem = _from_generators(generators, space)
    else:
        if _is_in_orthant(contents, constraints):
            constraints = _constraints([*contents.items, Item("nonnegative", 0, [])], space, source)
            notes.append(
                "With no inequality in the file, the rows x ≥ 0 are added, as in Normaliz."
            )
        problem = _from_constraints(constraints, space)
    problem.reading.notes += notes
    return problem


def _constraints(items: list[Item], space: Space, source: Source) -> list[Constraints]:
    """Of the items that give any row, in their order."""
    found, count = [], 0
    for item in items:
        constraints = constraints_of(item, space, source)
        count += len(constraints.rows)
        source.check_size(item.line, count, space.variables)
        if constraints.rows:
            found.append(constraints)
    return found


def _is_in_orthant(contents: Contents, constraints: list[Constraints]) -> bool:
    """Normaliz's default. An empty matrix of inequalities turns it off."""
    return all(c.are_equations for c in constraints) and not items_of(contents, *_NO_ORTHANT)


def _require_satisfied(
    generators: Generators, constraints: list[Constraints], source: Source
) -> None:
    """Normaliz intersects generators with constraints, and a reader converts nothing. So it takes
    both only if the constraints cut nothing off."""
    if not constraints:
        return
    lines_both_ways = generators.lines + [[-x for x in line] for line in generators.lines]
    listed = fmpq_mat(generators.points_and_rays + lines_both_ways).transpose()
    products = 0
    for item, rows, are_equations in constraints:
        products += len(rows) * listed.ncols()
        if products > _MOST_PRODUCTS:
            fault = f"is past the limit of {_MOST_PRODUCTS:,} pairs with the generators"
        elif any(x < 0 or (are_equations and x > 0) for x in (fmpq_mat(rows) * listed).entries()):
            fault = "cuts what the generators span, and that intersection is not computed"
        else:
            continue
        way_out = "give generators alone or constraints alone, such as those of `normaliz --cst`"
        raise source.error(item.line, f"{item.type} {fault}; {way_out}")


def _from_generators(generators: Generators, space: Space) -> Problem:
    rows = [[row[-1], *row[:-1]] for row in generators.points_and_rays + generators.lines]
    lines = range(len(generators.points_and_rays) + 1, len(rows) + 1)
    return homogeneous.generators(rows, lines, default_names(space.variables))


def _from_constraints(constraints: list[Constraints], space: Space) -> Problem:
    rows, equations = [], []
    for _, own_rows, are_equations in constraints:
        for row in own_rows:
            rows.append([row[-1], *row[:-1]])
            equations += [len(rows)] if are_equations else []
    return homogeneous.inequalities(rows, equations, default_names(space.variables))


def _warn_of_items(contents: Contents, source: Source) -> None:
    """Once for each type."""
    warned = set()
    for item in contents.items:
        has_content = bool(item.rows) or item.type.startswith("polynomial")
        if item.type in _WARNINGS and has_content and item.type not in warned:
            source.warn(item.line, f"{item.type} {_WARNINGS[item.type]}")
            warned.add(item.type)


def _notes(contents: Contents, space: Space) -> list[str]:
    notes = []
    is_cone = not space.is_polytope and not items_of(contents, *INHOMOGENEOUS, "dehomogenization")
    if is_cone and items_of(contents, "grading", "total_degree"):
        notes.append(
            "The results are about the cone. For its polytope of degree 1, give the grading as "
            "a dehomogenization."
        )
    if contents.goals:
        notes.append(f"Normaliz's goals are passed over: {numbers.first_names(contents.goals)}.")
    return notes
