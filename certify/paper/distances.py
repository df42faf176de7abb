"""The estimates behind D (Claim 2.9) and D̂ (Theorem 4.1), as lemmas for the solver.

Lengths, norms and roots are real variables. What geometry, Cramer's rule or a norm inequality
says about them is a hypothesis; the lemmas prove the arithmetic that the paper builds on it.
"""

import z3

from certify.paper.solver import Lemma


def constant_d(delta1: z3.ArithRef, delta2: z3.ArithRef) -> z3.ArithRef:
    """D = 4(δ₁ + 3/2) · (1 + (δ₁ + 3/2)/δ₂) + 1, for δ₂ > 0."""
    reach = delta1 + z3.Q(3, 2)
    return 4 * reach * (1 + reach / delta2) + 1


def behind_d() -> list[Lemma]:
    """The chain (1) to (3) of Claim 2.9, from the law of sines to μ + |wy| ≤ μD.

    A name such as `wy` is the distance between two points of the paper's proof.
    """
    mu, delta1, delta2, root = z3.Reals("μ δ₁ δ₂ r")
    wy, yu, ur, tw, yr, height, sine = z3.Reals("|wy| |yu| |ur| |tw| |yr| h sinγ")
    radius = {"0 < μ ≤ 1/2": z3.And(mu > 0, 2 * mu <= 1)}
    lengths = {"|wy|, |yu|, |ur| > 0": z3.And(wy > 0, yu > 0, ur > 0)}
    deltas = {"δ₁ ≥ 0, δ₂ > 0": z3.And(delta1 >= 0, delta2 > 0)}
    hypotenuse = {"r = √(δ₁²+1)": z3.And(root >= 0, root * root == delta1 * delta1 + 1)}
    inequality_1 = wy <= 2 * mu * (yu + ur) * yu / (ur * height)
    inequality_2 = wy <= 2 * mu * (yu + wy) / (1 - mu) * (1 + yu / ur)
    bound_3 = 2 * mu * (root + mu) / (1 - mu) * (1 + (root + mu) / delta2)
    return [
        Lemma(
            "Claim 2.9, (1)",
            "|wy| ≤ 2μ(|yu|+|ur|)·|yu|/(|ur|·h)",
            {
                **radius,
                **lengths,
                "h > 0, 0 < sin γ ≤ 1": z3.And(height > 0, sine > 0, sine <= 1),
                "the law of sines, with sin δ = h/|yu|": wy * ur * height == tw * yr * sine * yu,
                "0 < |tw| ≤ 2μ": z3.And(tw > 0, tw <= 2 * mu),
                "0 < |yr| ≤ |yu|+|ur|": z3.And(yr > 0, yr <= yu + ur),
            },
            inequality_1,
        ),
        Lemma(
            "Claim 2.9, (2)",
            "|wy| ≤ 2μ(|yu|+|wy|)/(1−μ) · (1+|yu|/|ur|)",
            {
                **radius,
                **lengths,
                "(1)": inequality_1,
                "h ≥ (1−μ)·|yu|/(|yu|+|wy|)": height * (yu + wy) >= (1 - mu) * yu,
            },
            inequality_2,
        ),
        Lemma(
            "Claim 2.9, (3), first line",
            "|wy| ≤ 2μ(r+μ)/(1−μ) · (1+(r+μ)/δ₂), for r = √(δ₁²+1)",
            {
                **radius,
                **lengths,
                **deltas,
                **hypotenuse,
                "(2)": inequality_2,
                "|yu|+|wy| ≤ r+μ": yu + wy <= root + mu,
                "|ur| ≥ δ₂": ur >= delta2,
            },
            wy <= bound_3,
        ),
        Lemma(
            "Claim 2.9, (3), second line",
            "μ + the first line's bound ≤ μD, and D ≥ 7, for D = 4(δ₁+1.5)(1+(δ₁+1.5)/δ₂) + 1",
            radius | deltas | hypotenuse,
            z3.And(
                mu + bound_3 <= mu * constant_d(delta1, delta2), constant_d(delta1, delta2) >= 7
            ),
        ),
    ]


def behind_d_hat() -> list[Lemma]:
    """The bounds (4) on δ₁ and (5) on δ₂ by the encoding size, and from them D ≤ D̂."""
    d, four_to_size, largest_minor, largest_entry = z3.Reals("d K Δ_d Δ₁")
    delta1, delta2, norm, slack = z3.Reals("δ₁ δ₂ ‖A_i‖₂ s")
    sizes = {
        "d ≥ 1, Δ₁ ≥ 1": z3.And(d >= 1, largest_entry >= 1),
        "K ≥ 4, where K stands for 2^(2⟨A,b⟩)": four_to_size >= 4,
    }
    minors = {"1 ≤ Δ_d ≤ K": z3.And(largest_minor >= 1, largest_minor <= four_to_size)}
    inequality_4 = delta1 <= four_to_size * d
    inequality_5 = delta2 * four_to_size * d * largest_entry >= 1
    cramer = delta1 * delta1 <= d * largest_minor * largest_minor
    d_hat = 25 * d * d * d * largest_entry * four_to_size * four_to_size * four_to_size
    return [
        Lemma(
            "Theorem 4.1, (4)",
            "δ₁ ≤ 2^(2⟨A,b⟩)·d",
            sizes | minors | {"δ₁² ≤ d·Δ_d² (Cramer's rule)": cramer},
            inequality_4,
        ),
        Lemma(
            "Theorem 4.1, (5)",
            "δ₂ ≥ 1/(2^(2⟨A,b⟩)·d·Δ₁)",
            {
                **sizes,
                **minors,
                "δ₂ = s/‖A_i‖₂": z3.And(norm > 0, delta2 * norm == slack),
                "s ≥ 1/Δ_d (Cramer's rule)": slack * largest_minor >= 1,
                "‖A_i‖₂² ≤ d·Δ₁²": norm * norm <= d * largest_entry * largest_entry,
            },
            inequality_5,
        ),
        Lemma(
            "Theorem 4.1, the bound D̂",
            "D ≤ D̂ = 25d³·Δ₁·2^(6⟨A,b⟩)",
            sizes | {"δ₁ ≥ 0": delta1 >= 0, "(4)": inequality_4, "(5)": inequality_5},
            constant_d(delta1, delta2) <= d_hat,
        ),
    ]
