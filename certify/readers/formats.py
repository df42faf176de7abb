"""The names of the input formats."""

# What the rows of a plain table, or of a bare matrix, can stand for.
TABLES = {
    "points": "each row is a point",
    "Ab": "the row a1 … ad b means a·x ≤ b",
    "bA": "the row b a1 … ad means b + a·x ≥ 0, as in cdd",
}
FORMATS = ("ine", "ext", "mps", "lp", "json", "porta", "polymake", "normaliz", *TABLES)


def table_choices(option: str) -> str:
    """The meanings of a table, each after `option` filled in with its name."""
    return "; ".join(f"{option.format(name)} if {meaning}" for name, meaning in TABLES.items())


MAP = "map"  # the table of --map, which describes no polyhedron
