"""The misprints in the reduction of linear programming (Lemma 5.4 and Theorem 5.3)."""

from flint import fmpq, fmpq_mat

from certify.paper.statement import Finding, Statement, confirmation, refutation
from certify.paper.strong_input import CORNER, TRAPEZOID, mended_normal, right_side
from certify.paper.systems import Basis, System, Vector, dot, show, show_rows, vector

SEGMENT = System.of((-1, -1), (1, 2))  # 1 ≤ x ≤ 2
QUADRANT = System.of((-1, 0, 0), (0, -1, 0))


def polynomial_coefficients(system: System, basis: Basis, row: int, *, signed: bool) -> Finding:
    """Does the expansion by minors give the coefficients h^k, k in U, of h_{U,i} in (9)?"""
    normal, d = system.normals[row], system.d

    def minor(k: int, j: int) -> fmpq:
        others = [system.normals[i] for i in basis if i != basis[k]]
        value = fmpq_mat([[*other[:j], *other[j + 1 :]] for other in others]).det()
        return -value if signed and (j + k) % 2 else value

    determinant = system.matrix(basis).det()
    claimed = [dot(normal, vector(minor(k, j) for j in range(d))) / determinant for k in range(d)]
    actual = [dot(normal, system.solve(basis, (int(i == k) for i in basis))) for k in basis]
    return Finding(
        claimed == actual,
        f"For {system}, U = {show_rows(basis)} and i = {row + 1} the formula gives "
        f"{show(claimed)}, and the coefficients are {show(actual)}.",
    )


def final_basis(system: System, basis: Basis, cost: Vector, *, step_back: bool) -> Finding:
    """With the bounding row added, does each optimal basis show a ray or solve the program?

    With `step_back`, a basis whose edge off the bounding row keeps the cost follows that edge.
    """
    alpha = mended_normal(system, basis)
    capped = System.of(*system.rows, (*alpha, right_side(system, alpha)))
    cap = system.m
    setting = f"Minimise {show(cost)}·x over {system}, with bounding row {cap + 1}."
    answers = []
    for optimal in capped.optimal_bases(cost):
        answer = optimal
        if cap in optimal and dot(cost, capped.edge(optimal, cap)) > 0:
            answers.append(f"{show_rows(optimal)} shows a ray")
            continue
        if cap in optimal and step_back:
            edge = set(optimal) - {cap}
            answer = next(end for end in capped.vertices() if end != optimal and edge < set(end))
        if answer not in system.optimal_bases(cost):
            fault = "is optimal, shows no ray, and is no basis of the program"
            return Finding(False, f"{setting} The basis {show_rows(answer)} {fault}.")
        answers.append(f"{show_rows(optimal)} gives the optimal basis {show_rows(answer)}")
    return Finding(bool(answers), f"{setting} {'; '.join(answers)}.")


class PhaseOne:
    """The polyhedron G of min c·x, Ax ≤ b, x ≥ 0. Its rows are A's, then x's, then s ≥ 0."""

    def __init__(self, system: System, cost: Vector) -> None:
        self.system = system
        m, d = system.m, system.d
        signs = [(*(-int(j == k) for k in range(d)), 0) for j in range(d)]
        program = System.of(*system.rows, *signs)
        self.epsilon = program.perturbation(cost)
        self.perturbed = program.perturbed(self.epsilon)
        rows = [*self.perturbed.rows, *[vector([0] * (d + 1))] * m]
        slack_of = [*range(m), *[None] * d, *range(m)]
        self.polyhedron = System.of(
            *(
                (*row[:-1], *(fmpq(-int(i == slack)) for i in range(m)), row[-1])
                for row, slack in zip(rows, slack_of, strict=True)
            )
        )

    def start(self, sign: int) -> Vector:
        """(x̃, s̃), with s̃_i = max(sign · Σ_j A_ij ε^(m+j) − b_i − ε^i, 0)."""
        m = self.system.m
        powers = self.perturbed.bounds[m:]
        excess = (sign * dot(row[:-1], powers) - row[-1] for row in self.perturbed.rows[:m])
        return vector([*(-power for power in powers), *(max(s, fmpq(0)) for s in excess)])

    def is_feasible(self, sign: int) -> Finding:
        slacks = self.polyhedron.slacks(self.start(sign))
        least, power = min(slacks), self.system.m + 1
        amount = f"{least / self.epsilon**power}·ε^{power}" if least else "0"
        return Finding(
            least >= 0,
            f"For {self.system} and the paper's ε, the least slack in G is "
            f"{amount}, in row {slacks.index(least) + 1}.",
        )

    def printed_basis(self) -> Basis:
        return tuple(range(self.perturbed.m))

    def mended_basis(self) -> Basis:
        m, d = self.system.m, self.system.d
        s = self.start(-1)[d:]
        return tuple(sorted([*range(m, m + d), *(i if s[i] else m + d + i for i in range(m))]))

    def is_unique_basis(self, basis: Basis) -> Finding:
        """Is this the one basis of the start (with its sign mended), and feasible?"""
        start = self.start(-1)
        tight = self.polyhedron.tight(start)
        zeros = [i for i, s in enumerate(start[self.system.d :]) if s == 0]
        return Finding(
            tight == basis and basis in self.polyhedron.vertices(),
            f"For {self.system}, s̃_i = 0 for i in {show_rows(zeros)}. With s ≥ 0 numbered last, "
            f"the tight rows are {show_rows(tight)}, and the basis named is {show_rows(basis)}.",
        )


def statements() -> list[Statement]:
    minors = "Claim 5.5, the formula for h^k"
    final = "Theorem 5.3, the answer of the bounded program"
    start, basis = "Theorem 5.3, the Phase I start", "Theorem 5.3, the Phase I basis"
    cost = vector((1, 0))
    phase = PhaseOne(SEGMENT, vector([1]))
    return [
        refutation(
            minors,
            "printed: h^k = Σ_j A_ij·(the minor without row k and column j)/det A_U",
            polynomial_coefficients(TRAPEZOID, CORNER, 2, signed=False),
        ),
        confirmation(
            minors,
            "mended: the same, with cofactors in place of minors",
            polynomial_coefficients(TRAPEZOID, CORNER, 2, signed=True),
        ),
        refutation(
            final,
            "printed: any optimal basis proves the program unbounded or is optimal for it",
            final_basis(QUADRANT, CORNER, cost, step_back=False),
        ),
        confirmation(
            final,
            "mended: the same, after one pivot off the bounding row if that keeps the cost",
            final_basis(QUADRANT, CORNER, cost, step_back=True),
        ),
        refutation(
            start,
            "printed: s̃_i = max(Σ_j A_ij·ε^(m+j) − b_i − ε^i, 0) gives a point of G",
            phase.is_feasible(1),
        ),
        confirmation(
            start,
            "mended: s̃_i = max(−Σ_j A_ij·ε^(m+j) − b_i − ε^i, 0) gives a point of G",
            phase.is_feasible(-1),
        ),
        refutation(
            basis,
            "printed: no s̃_i is 0, and the start's only basis is [m+d]",
            phase.is_unique_basis(phase.printed_basis()),
        ),
        confirmation(
            basis,
            "mended: where s̃_i = 0, the only basis holds s_i ≥ 0 in place of row i",
            phase.is_unique_basis(phase.mended_basis()),
        ),
    ]
