"""The tangent coefficient a_i(μ) and the rational â_i(μ) of Theorem 4.1, as lemmas.

The dimension and the norms of the row are real variables, tied by the norm inequalities.
"""

import z3

from certify.paper.solver import Lemma


def _is_root(r: z3.ArithRef, mu: z3.ArithRef, norm: z3.ArithRef, b: z3.ArithRef) -> z3.BoolRef:
    """The formula r = √((1−μ²)‖A_i‖₂² + b_i²), said without a root sign."""
    return z3.And(r >= 0, r * r == (1 - mu * mu) * norm * norm + b * b)


def _tangent(r: z3.ArithRef, mu: z3.ArithRef, b: z3.ArithRef) -> z3.ArithRef:
    """a_i(μ) = (b_i − μr)/(1−μ²), for the r of `_is_root`. In every lemma, 0 < μ < 1."""
    return (b - mu * r) / (1 - mu * mu)


def choice_of_root() -> Lemma:
    """That of the two roots a of the squared tangency equation, the smaller alone solves it."""
    mu, norm, b, r, a, length = z3.Reals("μ ‖A_i‖₂ b_i r a ℓ")
    return Lemma(
        "Theorem 4.1, the choice of the root",
        "a + μ·√(‖A_i‖₂²+a²) = b_i holds exactly for the smaller root a = a_i(μ)",
        {
            "0 < μ < 1": z3.And(mu > 0, mu < 1),
            "‖A_i‖₂ > 0, b_i > 0": z3.And(norm > 0, b > 0),
            "r = √((1−μ²)‖A_i‖₂²+b_i²)": _is_root(r, mu, norm, b),
            "ℓ = √(‖A_i‖₂²+a²)": z3.And(length >= 0, length * length == norm * norm + a * a),
        },
        (a + mu * length == b) == (a == _tangent(r, mu, b)),
    )


def sandwich() -> list[Lemma]:
    """That the rational â_i(μ) lies between a_i(μ) and a_i(μ/(4d)), and between 0 and b_i."""
    d, mu, norm1, norm2, b, r, epsilon = z3.Reals("d μ ‖A_i‖₁ ‖A_i‖₂ b_i r ε")
    mu_prime = mu / (4 * d)
    a_hat = (b - mu / (2 * d) * (norm1 + b)) / (1 - mu * mu)
    row_hypotheses = {
        "d ≥ 1, b_i > 0": z3.And(d >= 1, b > 0),
        "0 < ‖A_i‖₂ ≤ ‖A_i‖₁ ≤ d‖A_i‖₂": z3.And(norm2 > 0, norm2 <= norm1, norm1 <= d * norm2),
        "0 < μ ≤ 1/(4d)": z3.And(mu > 0, 4 * d * mu <= 1),
    }
    return [
        Lemma(
            "Theorem 4.1, (6), left half",
            "a_i(μ′) ≥ â_i(μ), for μ′ = μ/(4d)",
            {
                **row_hypotheses,
                "μ ≤ 4d·b_i/(‖A_i‖₁+b_i)": mu * (norm1 + b) <= 4 * d * b,
                "r = √((1−μ′²)‖A_i‖₂²+b_i²)": _is_root(r, mu_prime, norm2, b),
            },
            _tangent(r, mu_prime, b) >= a_hat,
        ),
        Lemma(
            "Theorem 4.1, (6), right half",
            "â_i(μ) ≥ a_i(μ)",
            row_hypotheses | {"r = √((1−μ²)‖A_i‖₂²+b_i²)": _is_root(r, mu, norm2, b)},
            a_hat >= _tangent(r, mu, b),
        ),
        Lemma(
            "Algorithm 1, line 6",
            "0 < â_i(μ) < b_i, so the row tilts inwards and leaves the top strictly inside",
            row_hypotheses | {"μ < ε ≤ b_i/‖A_i‖₂": z3.And(mu < epsilon, epsilon * norm2 <= b)},
            z3.And(a_hat > 0, a_hat < b),
        ),
    ]
