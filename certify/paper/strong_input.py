"""The misprints on the way from a vertex to the input of Algorithm 1 (before Theorem 5.1)."""

from flint import fmpq

from certify.paper.statement import Finding, Statement, confirmation, refutation
from certify.paper.systems import Basis, System, Vector, dot, norm1, scaled, show, show_rows, vector

SQUARE = System.of((1, 0, 1), (0, 1, 1), (-1, 0, 1), (0, -1, 1))
# The edges at its vertex 0 have the directions (1, 0) and (-3, 1).
TRAPEZOID = System.of((-1, -3, 0), (0, -1, 0), (1, 0, 1), (0, 1, 1))
CORNER = (0, 1)  # the basis of the first two rows


def interior_point(system: System, basis: Basis, sign: int) -> Finding:
    """Is x^U + sign · λ · A_U⁻¹𝟙/‖A_U⁻¹𝟙‖₁ an interior point, for λ = 1/(2 · 2^(2⟨A,b⟩) · dΔ₁)?"""
    step = 1 / (2 * fmpq(2) ** (2 * system.encoding_size) * system.d * system.largest_entry)
    direction = system.solve(basis, [sign] * system.d)
    unit = scaled(1 / norm1(direction), direction)
    vertex = system.point(basis)
    point = vector(vertex[j] + step * unit[j] for j in range(system.d))
    slacks = system.slacks(point)
    least = min(slacks)
    return Finding(
        least > 0,
        f"For {system} and U = {show_rows(basis)} the point is {show(vertex)} + λ·{show(unit)}. "
        f"With the paper's λ its least slack is {least / step}·λ, "
        f"in row {slacks.index(least) + 1}.",
    )


def printed_normal(system: System, basis: Basis) -> Vector:
    """𝟙ᵀA_U⁻ᵀ."""
    return system.solve(basis, [1] * system.d)


def flipped_normal(system: System, basis: Basis) -> Vector:
    """−𝟙ᵀA_U⁻ᵀ."""
    return system.solve(basis, [-1] * system.d)


def mended_normal(system: System, basis: Basis) -> Vector:
    """−𝟙ᵀA_U, the negated sum of the basis's normals."""
    columns = zip(*(system.normals[i] for i in basis), strict=True)
    return vector(-sum(column) for column in columns)


def right_side(system: System, alpha: Vector) -> fmpq:
    """β = d · 2^(2⟨A,b⟩) · ‖α‖₁ + 1."""
    return system.d * fmpq(2) ** (2 * system.encoding_size) * norm1(alpha) + 1


def bounding_row(system: System, basis: Basis, alpha: Vector) -> Finding:
    """Does αx ≤ β close the cone at the vertex, and leave every basic solution strictly inside?

    The edge directions generate the cone, so the row closes it exactly if α is positive on each.
    """
    setting = f"For {system} and U = {show_rows(basis)}, α = {show(alpha)}."
    edges = [system.edge(basis, row) for row in basis]
    for edge in edges:
        if dot(alpha, edge) <= 0:
            escape = f"The edge direction r = {show(edge)} has α·r = {dot(alpha, edge)}"
            return Finding(False, f"{setting} {escape}, so the cone stays unbounded for every β.")
    reach = max(dot(alpha, system.point(other)) for other in system.bases())
    beta = right_side(system, alpha)
    return Finding(
        reach < beta,
        f"{setting} On the edge directions α is {show(dot(alpha, edge) for edge in edges)}. "
        f"On basic solutions it is at most {reach}, and β has {beta.p.bit_length()} bits.",
    )


def statements() -> list[Statement]:
    point = "Section 5, the interior point o(λ)"
    row = "Section 5, the bounding row"
    on_square = bounding_row(SQUARE, CORNER, mended_normal(SQUARE, CORNER))
    on_trapezoid = bounding_row(TRAPEZOID, CORNER, mended_normal(TRAPEZOID, CORNER))
    return [
        refutation(
            point,
            "printed: x^U + λ·A_U⁻¹𝟙/‖A_U⁻¹𝟙‖₁ is an interior point",
            interior_point(SQUARE, CORNER, sign=1),
        ),
        confirmation(
            point,
            "mended: x^U − λ·A_U⁻¹𝟙/‖A_U⁻¹𝟙‖₁ is an interior point",
            interior_point(SQUARE, CORNER, sign=-1),
        ),
        refutation(
            row,
            "printed: α = 𝟙ᵀA_U⁻ᵀ and the rows U form a simplex around P",
            bounding_row(SQUARE, CORNER, printed_normal(SQUARE, CORNER)),
        ),
        refutation(
            row,
            "sign flipped only: α = −𝟙ᵀA_U⁻ᵀ and the rows U form a simplex around P",
            bounding_row(TRAPEZOID, CORNER, flipped_normal(TRAPEZOID, CORNER)),
        ),
        confirmation(
            row,
            "mended: α = −𝟙ᵀA_U, β = d·2^(2⟨A,b⟩)·‖α‖₁ + 1 and the rows U form a simplex around P",
            Finding(
                on_square.holds and on_trapezoid.holds, f"{on_square.detail} {on_trapezoid.detail}"
            ),
        ),
    ]
