"""The misprint in the crooked prism of Section 6."""

from flint import fmpq

from certify.paper.statement import Finding, Statement, confirmation, refutation
from certify.paper.systems import System, Vector, climbs, dot, norm1, show, vector

TRIANGLE = System.of((-1, 0, 1), (0, -1, 1), (1, 1, 1))


def monotone_paths(simplex: System, cost: Vector, tilt: fmpq) -> Finding:
    """Does Theorem 6.1 hold with the lid y + tilt·z ≤ 1, over the pyramid on this simplex?

    As in Section 6, the objective is maximised.
    """
    d = simplex.d
    rock = simplex.lifted(simplex.bounds)
    floor = vector((*[0] * d, fmpq(1, 3), -1, 0))
    lid = vector((*[0] * d, tilt, 1, 1))
    prism = System.of(*((*row[:-1], fmpq(0), row[-1]) for row in rock.rows), floor, lid)
    weight = 6 * norm1(cost) * fmpq(2) ** (8 * System.of(*rock.rows[:-1]).size) + 1
    vertices = prism.vertices()
    heights = {basis: dot(vector((*cost, 0, weight)), x) for basis, x in vertices.items()}
    goal = max(heights, key=heights.__getitem__)
    reached = dot(cost, vertices[goal][:d])
    best = max(dot(cost, x) for x in simplex.vertices().values())
    detail = (
        f"For {simplex}, c = {show(cost)} and the paper's c_y, the optimum is "
        f"(x, z, y) = {show(vertices[goal])}. There c·x = {reached}; its maximum on P is {best}."
    )
    steps = climbs(heights, goal)
    longest = max(steps[basis] for basis, x in vertices.items() if x[d] == x[d + 1] == 0)
    limit = 2 * (simplex.m - d + 1) + 1
    detail += f" From the base, {longest} monotone steps reach it, of {limit} allowed."
    return Finding(reached == best and longest <= limit, detail)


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
