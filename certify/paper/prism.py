"""The misprint in the crooked prism of Section 6."""

from flint import fmpq

from certify.paper.statement import Finding, Statement, confirmation, refutation
from certify.paper.systems import System, Vector, climbs, dot, highest, norm1, show, vector, zeros

TRIANGLE = System.of((-1, 0, 1), (0, -1, 1), (1, 1, 1))


def crooked_prism(rock: System, tilt: fmpq) -> System:
    """The points (x, z, y) with (x, z) in Q, above the floor y = z/3 and with y + tilt·z ≤ 1."""
    walls = [(*normal, fmpq(0), bound) for normal, bound in rock.inequalities]
    no_x = zeros(rock.d - 1)
    floor = vector((*no_x, fmpq(1, 3), -1, 0))
    lid = vector((*no_x, tilt, 1, 1))
    return System.of(*walls, floor, lid)


def prism_objective(rock: System, cost: Vector) -> Vector:
    """(c, 0, c_y), for c_y = 6‖c‖₁ · 2^(8⟨A,a,b⟩) + 1. The size leaves out Q's last row, z ≥ 0."""
    size = System.of(*rock.rows[:-1]).encoding_size
    c_y = 6 * norm1(cost) * fmpq(2) ** (8 * size) + 1
    return vector((*cost, 0, c_y))


def monotone_paths(simplex: System, cost: Vector, tilt: fmpq) -> Finding:
    """Does Theorem 6.1 hold with the lid y + tilt·z ≤ 1, over the pyramid on this simplex?

    It does if the prism's optimum projects to an optimum of P, and is at most 2(m − d + 1) + 1
    monotone steps from each vertex with z = y = 0. As in Section 6, the objective is maximised.
    """
    d = simplex.d
    pyramid = simplex.lifted(simplex.bounds)
    vertices = crooked_prism(pyramid, tilt).vertices()
    objective = prism_objective(pyramid, cost)
    heights = {basis: dot(objective, vertex) for basis, vertex in vertices.items()}
    optimum = highest(heights)

    reached = dot(cost, vertices[optimum][:d])
    best = max(dot(cost, x) for x in simplex.vertices().values())

    steps = climbs(heights, optimum)
    base = [basis for basis, vertex in vertices.items() if vertex[d:] == zeros(2)]
    longest = max(steps[basis] for basis in base)
    limit = 2 * (simplex.m - d + 1) + 1
    return Finding(
        reached == best and longest <= limit,
        f"For {simplex}, c = {show(cost)} and the paper's c_y, the optimum is "
        f"(x, z, y) = {show(vertices[optimum])}. "
        f"There c·x = {reached}; its maximum on P is {best}. "
        f"From the base, {longest} monotone steps reach it, of {limit} allowed.",
    )


def statements() -> list[Statement]:
    label = "Section 6, the prism"
    text = "short monotone paths lead to an optimum that projects to an optimum of P"
    cost = vector((2, 1))
    return [
        refutation(
            label, f"printed: with y − z/3 ≤ 1, {text}", monotone_paths(TRIANGLE, cost, fmpq(-1, 3))
        ),
        confirmation(
            label, f"mended: with y + z/3 ≤ 1, {text}", monotone_paths(TRIANGLE, cost, fmpq(1, 3))
        ),
    ]
