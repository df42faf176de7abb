"""Normaliz's keywords, and the items that they introduce."""

from typing import NamedTuple

from certify.format.problem import Vector


class Item(NamedTuple):
    """A matrix of one type, and the line on which it starts. A vector is a matrix with one row."""

    type: str
    line: int
    rows: list[Vector]


# How many more columns than amb_space each type has.
MATRICES = {
    **dict.fromkeys(["polytope", "rees_algebra"], -1),
    **dict.fromkeys(["cone", "cone_and_lattice", "monoid", "extreme_rays"], 0),
    **dict.fromkeys(["subspace", "maximal_subspace"], 0),
    **dict.fromkeys(["lattice", "rational_lattice", "saturation", "generated_lattice"], 0),
    **dict.fromkeys(["inequalities", "equations", "support_hyperplanes"], 0),
    **dict.fromkeys(["strict_inequalities", "excluded_faces"], 0),
    **dict.fromkeys(["vertices", "polyhedron", "congruences", "hilbert_basis_rec_cone"], 1),
    **dict.fromkeys(["inhom_inequalities", "inhom_equations", "inhom_excluded_faces"], 1),
    "inhom_congruences": 2,
}
VECTORS = dict.fromkeys(
    [
        *("signs", "strict_signs", "grading", "dehomogenization"),
        *("offset", "rational_offset", "projection_coordinates"),
    ],
    0,
)
EXTRA_COLUMNS = MATRICES | VECTORS
SYNONYMS = {"integral_closure": "cone", "normalization": "cone_and_lattice"}

SWITCHES = ("nonnegative", "no_pos_orth_def", "total_degree", "convert_equations")
PARAMETERS = (
    *("expansion_degree", "nr_coeff_quasipol", "face_codim_bound", "decimal_digits"),
    *("autom_codim_bound_vectors", "block_size_hollow_tri", "gb_degree_bound", "gb_min_degree"),
)
REFUSED = {
    **dict.fromkeys(
        ["lattice_ideal", "toric_ideal", "normal_toric_ideal"],
        "gives an ideal, from which Normaliz derives a cone in other coordinates",
    ),
    "open_facets": "moves facets by a step of the lattice",
    "scale": "changes the coordinates",
}

# Any of these makes the input inhomogeneous, even without a row.
INHOMOGENEOUS = (
    *("vertices", "polyhedron", "offset", "rational_offset", "strict_inequalities", "strict_signs"),
    *("inhom_inequalities", "inhom_equations", "inhom_congruences", "inhom_excluded_faces"),
)
