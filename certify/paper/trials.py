"""Algorithm 1 and Lemma 5.4, tried to the letter on small instances."""

from flint import fmpq

from certify.paper.statement import Finding, Statement, confirmation
from certify.paper.systems import System, Vector, climbs, dot, highest, norm1, show, vector, zeros

# Its first three rows form a triangle.
HEXAGON = System.of((-1, 0, 2), (0, -1, 2), (1, 1, 3), (1, 0, 3), (0, 1, 3), (-1, -1, 3))
# Four facets meet at its apex.
PYRAMID = System.of((1, 0, 1, 1), (-1, 0, 1, 1), (0, 1, 1, 1), (0, -1, 1, 1), (0, 0, -1, 0))


def algorithm_one(system: System) -> tuple[list[fmpq], fmpq]:
    """The coefficients a and the first ε, for a system whose first d+1 rows form a simplex.

    Those rows get a_i = b_i. Each later row gets â_i(μ) = (b_i − μ/(2d) · ‖(A_i,b_i)‖₁)/(1 − μ²),
    where μ is at most ε/D̂, and the next ε is μ/(4d). The origin must be interior, so that b > 0.
    """
    d = system.d
    d_hat = 25 * d**3 * system.largest_entry * fmpq(2) ** (6 * system.encoding_size)
    first_epsilon = min(system.bounds) / (d * system.largest_entry)
    row_limits = [4 * d * row[-1] / norm1(row) for row in system.rows]
    largest_mu = min(fmpq(1, 4 * d), *row_limits)

    a = list(system.bounds[: d + 1])
    epsilon = first_epsilon
    for row in system.rows[d + 1 :]:
        bound = row[-1]
        mu = min(largest_mu, epsilon / d_hat)
        a.append((bound - mu / (2 * d) * norm1(row)) / (1 - mu**2))
        epsilon = mu / (4 * d)
    return a, first_epsilon


def _is_near_top(vertex: Vector, epsilon: fmpq) -> bool:
    """Whether the point (x, z) is at a Euclidean distance less than ε from (0, 1)."""
    x, z = vertex[:-1], vertex[-1]
    return dot(x, x) + (z - 1) ** 2 < epsilon**2


def rock_extension(system: System, a: list[fmpq], epsilon: fmpq) -> Finding:
    """Do these coefficients give what Theorem 4.1 promises, around the top (0, 1)?"""
    rock = system.lifted(a)
    vertices = rock.vertices()
    heights = {basis: vertex[-1] for basis, vertex in vertices.items()}
    top = highest(heights)
    steps = climbs(heights, top)
    depth = max(steps.values())
    limit = system.m - system.d
    above_base = [vertex for basis, vertex in vertices.items() if heights[basis] > 0]
    is_concentrated = all(_is_near_top(vertex, epsilon) for vertex in above_base)
    checks = {
        "a > 0": min(a) > 0,
        "the top is (0, 1)": vertices[top] == (*zeros(system.d), fmpq(1)),
        "Q is simple": all(rock.tight(vertex) == basis for basis, vertex in vertices.items()),
        "the other non-base vertices are within ε": is_concentrated,
        "every vertex climbs to the top": len(steps) == len(vertices),
        f"depth {depth} ≤ {limit}": depth <= limit,
    }
    return _summary(f"For {system}, ε = {epsilon} and Q has {len(vertices)} vertices.", checks)


def perturbation(system: System, cost: Vector, epsilon: fmpq) -> Finding:
    """Do parts (2) to (5) of Lemma 5.4 hold for this ε?"""
    perturbed = system.perturbed(epsilon)
    bases_before = system.vertices().keys()
    bases_after = perturbed.vertices().keys()
    vertices = {system.point(basis) for basis in bases_before}
    unperturbed_points = {system.point(basis) for basis in bases_after}
    optimal_before = set(system.optimal_bases(cost))
    optimal_after = set(perturbed.optimal_bases(cost))
    stay_optimal = len(optimal_after) > 0 and optimal_after <= optimal_before
    checks = {
        "(2) each feasible basis gives a vertex of P": unperturbed_points <= vertices,
        "(3) each vertex of P arises so": vertices <= unperturbed_points,
        "(4) optimal bases stay optimal": stay_optimal,
        "(5) the system is non-degenerate": perturbed.is_non_degenerate(),
    }
    setting = (
        f"For {system} and c = {show(cost)}, the {len(vertices)} vertices and "
        f"{len(bases_before)} feasible bases become {len(bases_after)} feasible bases."
    )
    return _summary(setting, checks)


def _summary(setting: str, checks: dict[str, bool]) -> Finding:
    """The finding that every check holds. It names those that fail, or else all of them."""
    broken = [name for name, holds in checks.items() if not holds]
    if broken:
        return Finding(False, f"{setting} False: {'; '.join(broken)}.")
    return Finding(True, f"{setting} True: {'; '.join(checks)}.")


def algorithm_trial() -> Statement:
    a, epsilon = algorithm_one(HEXAGON)
    return confirmation(
        "Algorithm 1",
        "Q is a simple ε-concentrated rock extension with z-increasing paths of length ≤ m−d",
        rock_extension(HEXAGON, a, epsilon),
    )


def perturbation_trial() -> Statement:
    cost = vector((1, 2, -5))
    return confirmation(
        "Lemma 5.4, (2) to (5)",
        "the perturbation keeps the vertices and the optimum, and removes degeneracy",
        perturbation(PYRAMID, cost, PYRAMID.perturbation(cost)),
    )
