"""The misprints in the reduction of linear programming (Lemma 5.4 and Theorem 5.3)."""

from flint import fmpq, fmpq_mat

from certify.paper.statement import Finding, Statement, confirmation, refutation
from certify.paper.strong_input import CORNER, TRAPEZOID, mended_normal, right_side
from certify.paper.systems import (
    Basis,
    System,
    Vector,
    dot,
    scaled,
    show,
    show_rows,
    unit_vector,
    vector,
    zeros,
)

SEGMENT = System.of((-1, -1), (1, 2))  # 1 ≤ x ≤ 2
QUADRANT = System.of((-1, 0, 0), (0, -1, 0))


def _minor(system: System, basis: Basis, k: int, j: int) -> fmpq:
    """The determinant of A_U without its row k and its column j, both counted from 0."""
    normals = [system.normals[i] for i in basis if i != basis[k]]
    return fmpq_mat([[*normal[:j], *normal[j + 1 :]] for normal in normals]).det()


def _cofactor(system: System, basis: Basis, k: int, j: int) -> fmpq:
    """The minor of row k and column j, times (−1)^(k+j)."""
    return fmpq(-1) ** (k + j) * _minor(system, basis, k, j)


def polynomial_coefficients(system: System, basis: Basis, row: int, *, signed: bool) -> Finding:
    """Does the expansion by minors give the coefficients h^k, k in U, of h_{U,i} in (9)?

    The true h^k is A_i times the column k of A_U⁻¹. With `signed`, the minors are cofactors.
    """
    normal = system.normals[row]
    determinant = system.matrix(basis).det()
    minor = _cofactor if signed else _minor
    claimed = []
    for k in range(system.d):
        minors = vector(minor(system, basis, k, j) for j in range(system.d))
        claimed.append(dot(normal, minors) / determinant)
    actual = [dot(normal, system.inverse_column(basis, i)) for i in basis]
    return Finding(
        claimed == actual,
        f"For {system}, U = {show_rows(basis)} and i = {row + 1} the formula gives "
        f"{show(claimed)}, and the coefficients are {show(actual)}.",
    )


def _shows_ray(bounded: System, basis: Basis, added_row: int, cost: Vector) -> bool:
    """Whether the basis holds the added row, and the cost rises along the edge that leaves it.

    The cost then falls the other way along that edge. No row of the program ends that ray, since
    all its basic solutions lie strictly inside the added row.
    """
    return added_row in basis and dot(cost, bounded.edge(basis, added_row)) > 0


def _pivot(system: System, basis: Basis, leaving: int) -> Basis:
    """The feasible basis at the other end of the edge that leaves this row. It must have an end."""
    staying = set(basis) - {leaving}
    return next(other for other in system.vertices() if other != basis and staying < set(other))


def final_basis(system: System, basis: Basis, cost: Vector, *, step_back: bool) -> Finding:
    """With the bounding row added, does each optimal basis show a ray or solve the program?

    With `step_back`, a basis whose edge off the bounding row keeps the cost follows that edge.
    """
    alpha = mended_normal(system, basis)
    bounded = System.of(*system.rows, (*alpha, right_side(system, alpha)))
    added_row = system.m
    setting = f"Minimise {show(cost)}·x over {system}, with bounding row {added_row + 1}."
    answers = []
    for optimal in bounded.optimal_bases(cost):
        if _shows_ray(bounded, optimal, added_row, cost):
            answers.append(f"{show_rows(optimal)} shows a ray")
            continue
        answer = optimal
        if step_back and added_row in optimal:
            answer = _pivot(bounded, optimal, added_row)
        if answer not in system.optimal_bases(cost):
            fault = "is optimal, shows no ray, and is no basis of the program"
            return Finding(False, f"{setting} The basis {show_rows(answer)} {fault}.")
        answers.append(f"{show_rows(optimal)} gives the optimal basis {show_rows(answer)}")
    return Finding(len(answers) > 0, f"{setting} {'; '.join(answers)}.")


def _with_nonnegativity(system: System) -> System:
    """The system with the d rows −x_j ≤ 0 after its own."""
    rows = system.rows
    for j in range(system.d):
        rows.append((*scaled(-1, unit_vector(system.d, j)), fmpq(0)))
    return System.of(*rows)


def _with_artificial_variables(program: System, m: int) -> System:
    """The system in (x, s) that has −s_i in each of the first m rows, and ends with −s_i ≤ 0."""
    minus_s = [scaled(-1, unit_vector(m, i)) for i in range(m)]
    rows = []
    for i, (normal, bound) in enumerate(program.inequalities):
        s_part = minus_s[i] if i < m else zeros(m)
        rows.append((*normal, *s_part, bound))
    for i in range(m):
        rows.append((*zeros(program.d), *minus_s[i], fmpq(0)))
    return System.of(*rows)


class PhaseOne:
    """The polyhedron G in which Phase I starts, for the program min c·x, Ax ≤ b, x ≥ 0.

    In the variables (x, s), and with i and j counted from 1, its rows are, in this order:

        A_i·x − s_i ≤ b_i + ε^i     for i = 1, …, m
        −x_j ≤ ε^(m+j)              for j = 1, …, d
        −s_i ≤ 0                    for i = 1, …, m
    """

    def __init__(self, system: System, cost: Vector) -> None:
        self.system = system
        program = _with_nonnegativity(system)
        self.epsilon = program.perturbation(cost)
        self.perturbed = program.perturbed(self.epsilon)
        self.polyhedron = _with_artificial_variables(self.perturbed, system.m)

    def start(self, sign: int) -> tuple[Vector, Vector]:
        """x̃ and s̃, with x̃_j = −ε^(m+j) and s̃_i = max(sign · Σ_j A_ij ε^(m+j) − b_i − ε^i, 0).

        The sign is 1 as printed, and −1 as mended.
        """
        m = self.system.m
        epsilon_powers = self.perturbed.bounds[m:]
        s = []
        for normal, perturbed_bound in self.perturbed.inequalities[:m]:
            excess = sign * dot(normal, epsilon_powers) - perturbed_bound
            s.append(max(excess, fmpq(0)))
        return scaled(-1, epsilon_powers), vector(s)

    def is_feasible(self, sign: int) -> Finding:
        """Is the start (x̃, s̃) with this sign a point of G?"""
        x, s = self.start(sign)
        slacks = self.polyhedron.slacks((*x, *s))
        least = min(slacks)
        exponent = self.system.m + 1
        amount = "0" if least == 0 else f"{least / self.epsilon**exponent}·ε^{exponent}"
        return Finding(
            least >= 0,
            f"For {self.system} and the paper's ε, the least slack in G is "
            f"{amount}, in row {slacks.index(least) + 1}.",
        )

    def printed_basis(self) -> Basis:
        """The first m + d rows of G."""
        return tuple(range(self.system.m + self.system.d))

    def mended_basis(self) -> Basis:
        """The rows that bound x, and for each i the row i if s̃_i > 0, or else the row s_i ≥ 0."""
        m, d = self.system.m, self.system.d
        _, s = self.start(sign=-1)
        rows = list(range(m, m + d))
        for i in range(m):
            rows.append(i if s[i] > 0 else m + d + i)
        return tuple(sorted(rows))

    def is_unique_basis(self, basis: Basis) -> Finding:
        """Is this the one basis of the start (with its sign mended), and feasible?"""
        x, s = self.start(sign=-1)
        tight = self.polyhedron.tight((*x, *s))
        vanishing = [i for i, s_i in enumerate(s) if s_i == 0]
        return Finding(
            tight == basis and basis in self.polyhedron.vertices(),
            f"For {self.system}, s̃_i = 0 for i in {show_rows(vanishing)}. "
            f"With s ≥ 0 numbered last, the tight rows are {show_rows(tight)}, "
            f"and the basis named is {show_rows(basis)}.",
        )


def statements() -> list[Statement]:
    minors = "Claim 5.5, the formula for h^k"
    final = "Theorem 5.3, the answer of the bounded program"
    start = "Theorem 5.3, the Phase I start"
    basis = "Theorem 5.3, the Phase I basis"
    cost = vector((1, 0))
    phase = PhaseOne(SEGMENT, vector([1]))
    return [
        refutation(
            minors,
            "printed: h^k = Σ_j A_ij·(the minor without row k and column j)/det A_U",
            polynomial_coefficients(TRAPEZOID, CORNER, row=2, signed=False),
        ),
        confirmation(
            minors,
            "mended: the same, with cofactors in place of minors",
            polynomial_coefficients(TRAPEZOID, CORNER, row=2, signed=True),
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
            phase.is_feasible(sign=1),
        ),
        confirmation(
            start,
            "mended: s̃_i = max(−Σ_j A_ij·ε^(m+j) − b_i − ε^i, 0) gives a point of G",
            phase.is_feasible(sign=-1),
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
