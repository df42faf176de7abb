"""Algorithm 1 and Lemma 5.4, tried to the letter on small instances."""

from flint import fmpq

from certify.paper.statement import Finding, Statement, confirmation
from certify.paper.systems import System, Vector, climbs, dot, norm1, show, vector

# Its first three rows form a triangle.
HEXAGON = System.of((-1, 0, 2), (0, -1, 2), (1, 1, 3), (1, 0, 3), (0, 1, 3), (-1, -1, 3))
# Four facets meet at its apex.
PYRAMID = System.of((1, 0, 1, 1), (-1, 0, 1, 1), (0, 1, 1, 1), (0, -1, 1, 1), (0, 0, -1, 0))


def algorithm_one(system: System) -> tuple[list[fmpq], fmpq]:
    """The coefficients a and the first ε, for a system whose first d+1 rows form a simplex."""
    d, entry = system.d, system.largest_entry
    a = list(system.bounds[: d + 1])
    d_hat = 25 * d**3 * entry * fmpq(2) ** (6 * system.size)
    radius = epsilon = min(system.bounds) / (d * entry)
    cap = min(fmpq(1, 4 * d), *(4 * d * row[-1] / norm1(row) for row in system.rows))
    for row in system.rows[d + 1 :]:
        mu = min(cap, epsilon / d_hat)
        a.append((row[-1] - mu / (2 * d) * norm1(row)) / (1 - mu**2))
        epsilon = mu / (4 * d)
    return a, radius


def rock_extension(system: System, a: list[fmpq], epsilon: fmpq) -> Finding:
    """Do these coefficients give what Theorem 4.1 promises, around the top (0, 1)?"""
    rock = system.lifted(a)
    vertices = rock.vertices()
    heights = {basis: x[-1] for basis, x in vertices.items()}
    top = max(heights, key=heights.__getitem__)
    steps = climbs(heights, top)
    depth, limit = max(steps.values()), system.m - system.d
    offsets = [(*x[:-1], x[-1] - 1) for x in vertices.values() if x[-1] > 0]
    checks = {
        "a > 0": min(a) > 0,
        "the top is (0, 1)": vertices[top] == vector([0] * system.d + [1]),
        "Q is simple": all(rock.tight(x) == basis for basis, x in vertices.items()),
        "the other non-base vertices are within ε": all(dot(x, x) < epsilon**2 for x in offsets),
        "every vertex climbs to the top": len(steps) == len(vertices),
        f"depth {depth} ≤ {limit}": depth <= limit,
    }
    return _summary(f"For {system}, ε = {epsilon} and Q has {len(vertices)} vertices.", checks)


def perturbation(system: System, cost: Vector, epsilon: fmpq) -> Finding:
    """Do parts (2) to (5) of Lemma 5.4 hold for this ε?"""
    perturbed = system.perturbed(epsilon)
    before, after = system.vertices(), perturbed.vertices()
    points = list(before.values())
    limits = [system.point(basis) for basis in after]
    optimal = perturbed.optimal_bases(cost)
    checks = {
        "(2) each feasible basis gives a vertex of P": all(x in points for x in limits),
        "(3) each vertex of P arises so": all(x in limits for x in points),
        "(4) optimal bases stay optimal": bool(optimal)
        and set(optimal) <= set(system.optimal_bases(cost)),
        "(5) the system is non-degenerate": perturbed.is_non_degenerate(),
    }
    setting = (
        f"For {system} and c = {show(cost)}, the {len(set(points))} vertices and "
        f"{len(before)} feasible bases become {len(after)} feasible bases."
    )
    return _summary(setting, checks)


def _summary(setting: str, checks: dict[str, bool]) -> Finding:
    broken = [name for name, holds in checks.items() if not holds]
    verdict = f"False: {'; '.join(broken)}." if broken else f"True: {'; '.join(checks)}."
    return Finding(not broken, f"{setting} {verdict}")


def algorithm_trial() -> Statement:
    return confirmation(
        "Algorithm 1",
        "Q is a simple ε-concentrated rock extension with z-increasing paths of length ≤ m−d",
        rock_extension(HEXAGON, *algorithm_one(HEXAGON)),
    )


def perturbation_trial() -> Statement:
    cost = vector((1, 2, -5))
    return confirmation(
        "Lemma 5.4, (2) to (5)",
        "the perturbation keeps the vertices and the optimum, and removes degeneracy",
        perturbation(PYRAMID, cost, PYRAMID.perturbation(cost)),
    )
