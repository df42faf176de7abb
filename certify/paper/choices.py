"""The small numbers of Section 5, as lemmas: the radius ε, and the perturbation ε."""

import z3

from certify.paper.solver import Lemma


def radius() -> list[Lemma]:
    """That the first ε gives a ball inside P, and that each μ of Algorithm 1 is small enough."""
    d, largest_entry, norm, b = z3.Reals("d Δ₁ ‖A_i‖₂ b_i")
    epsilon, length, product = z3.Reals("ε ‖x‖₂ A_i·x")
    mu, constant_d, d_hat = z3.Reals("μ D D̂")
    return [
        Lemma(
            "Section 5, the choice of ε",
            "ε = min b_i/(d·Δ₁) is at most b_i/‖A_i‖₂, and the ball B_ε(0) lies in P",
            {
                "d ≥ 1, Δ₁ ≥ 1, b_i > 0": z3.And(d >= 1, largest_entry >= 1, b > 0),
                "0 < ‖A_i‖₂ ≤ √d·Δ₁": z3.And(
                    norm > 0, norm * norm <= d * largest_entry * largest_entry
                ),
                "ε ≤ b_i/(d·Δ₁)": epsilon <= b / (d * largest_entry),
                "0 ≤ ‖x‖₂ < ε": z3.And(length >= 0, length < epsilon),
                "A_i·x ≤ ‖A_i‖₂·‖x‖₂ (Cauchy–Schwarz)": product <= norm * length,
            },
            z3.And(epsilon <= b / norm, product < b),
        ),
        Lemma(
            "Algorithm 1, line 5",
            "μ meets the needs of Claim 2.9 (μ ≤ 1/2, μ < ε), and μD ≤ ε",
            {
                "d ≥ 1, 7 ≤ D ≤ D̂": z3.And(d >= 1, constant_d >= 7, constant_d <= d_hat),
                "0 < μ ≤ min(1/(4d), ε/D̂)": z3.And(mu > 0, 4 * d * mu <= 1, mu * d_hat <= epsilon),
            },
            z3.And(2 * mu <= 1, mu < epsilon, mu * constant_d <= epsilon),
        ),
    ]


def perturbation() -> list[Lemma]:
    """That the ε of Lemma 5.4 is below Cauchy's bound on the nonzero roots of two polynomials."""
    d, two_to_size, largest_minor = z3.Reals("d T Δ_d")
    cost_norm, cost_entry, epsilon = z3.Reals("‖c‖₁ |c_j| ε")
    squared = two_to_size * two_to_size
    given = {
        "d ≥ 1, ‖c‖₁ ≥ 1": z3.And(d >= 1, cost_norm >= 1),
        "T ≥ 2, where T stands for 2^⟨A,b⟩": two_to_size >= 2,
        "1 ≤ Δ_d ≤ T²": z3.And(largest_minor >= 1, largest_minor <= squared),
        "0 < ε ≤ 1/(3d‖c‖₁·T⁵)": z3.And(
            epsilon > 0, epsilon * 3 * d * cost_norm * squared * squared * two_to_size <= 1
        ),
    }
    return [
        Lemma(
            "Claim 5.5",
            "the perturbation ε is below Cauchy's root bound 1/(1 + Δ_d·2^⟨A,b⟩)",
            given,
            epsilon * (1 + largest_minor * two_to_size) < 1,
        ),
        Lemma(
            "Claim 5.7",
            "the perturbation ε is below Cauchy's root bound 1/(1 + 2d|c_j|·Δ_d²·2^⟨A,b⟩)",
            given | {"1 ≤ |c_j| ≤ ‖c‖₁": z3.And(cost_entry >= 1, cost_entry <= cost_norm)},
            epsilon * (1 + 2 * d * cost_entry * largest_minor * largest_minor * two_to_size) < 1,
        ),
    ]
