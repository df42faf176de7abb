"""Path certificates: up to the top of a rock extension, or through the crooked prism over it.

See "Paths and the prism" in docs/mathematics.md.
"""

from flint import fmpq, fmpz
from msgspec.structs import replace

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import sparse
from certify.checker.arithmetic.linear import ONE, ZERO, dot, to_maximize
from certify.checker.facts import Facts, PathFacts, PrismFacts, RockFacts, present
from certify.checker.problems.reduction import substitute
from certify.checker.rocks.chain import check_chain
from certify.checker.rocks.chart import Chart, chart_of
from certify.checker.rocks.rock import added_number, in_users_variables
from certify.checker.rules import reject, require_length
from certify.format import numbers
from certify.format.certificates import Basis, Path, Prism
from certify.format.problem import Vector


def check_path(certificate: Path, q: Facts) -> Facts:
    """`q` has the facts of the certificate's rock."""
    if certificate.prism is None:
        return replace(q, path=_check_path_to_top(present(q.rock), certificate.bases))
    return _check_path_in_prism(q, certificate.bases, certificate.prism)


def _check_path_to_top(facts: RockFacts, bases: list[Basis]) -> PathFacts:
    """Establishes a z-increasing path from a base vertex to the top, the only point with z = 1."""
    chart, d = chart_of(facts.rock), facts.rock.system.width
    chain = check_chain(chart, bases, [ZERO] * d + [ONE])
    lowest, highest = chain.stops[0].value, chain.stops[-1].value
    if lowest != 0:
        reject("start", f"the path starts at z = {numbers.exact(lowest)}, not at 0")
    if highest != 1:
        reject("end", f"the path ends at z = {numbers.exact(highest)}, not at 1")
    return PathFacts(chain.stops, facts.reduced.lift(chart.point(chain.first)[:d]))


def _check_path_in_prism(q: Facts, bases: list[Basis], prism: Prism) -> Facts:
    """Establishes a strictly improving path from a vertex (v, 0, 0) to an optimum of the prism,
    which lies over an optimum of the rock's base."""
    facts = present(q.rock)
    reduced, base = facts.reduced, facts.rock.system
    d, system, chart = base.width, _prism_system(facts), prism_chart(facts)
    require_length("the objective", len(prism.objective.c), reduced.given.width)
    # In the working coordinates, and up to a constant: c·x on the base, c·x + c_y·y in the prism.
    c = substitute([[*to_maximize(prism.objective), ZERO]], reduced.map)[0][:-1]
    c_in_prism = [*c, ZERO, prism.c_y]

    chain = check_chain(chart, bases, c_in_prism)
    first, last = chart.point(chain.first), chart.point(chain.last)
    if any(first[d:]):
        reject("start", f"the path starts at (z, y) = {numbers.point(first[d:])}, not at (0, 0)")
    no_better = sparse([*c_in_prism, chain.stops[-1].value])
    system.require_implied(no_better, prism.multipliers, "end", "the prism's bound")
    no_better = sparse([*c, dot(c, last[:d])])
    base.require_implied(no_better, prism.base_multipliers, "end", f"{facts.base}'s bound")

    start, end = reduced.lift(first[:d]), reduced.lift(last[:d])
    polyhedron = in_users_variables("the prism", reduced, system)
    return Facts(
        name="the prism",
        problem=q.problem,
        dimension=polyhedron.dimension,
        bounded=True,
        lines=0,
        polyhedron=polyhedron,
        rock=facts,
        path=PathFacts(chain.stops, start),
        prism=PrismFacts(q, prism.objective, prism.c_y, end, _optimum_on_p(facts, prism, end)),
    )


def _prism_system(facts: RockFacts) -> System:
    """Q with z/3 − y ≤ 0 and z/3 + y ≤ 1, in the variables (x, z, y)."""
    added, zeros = added_number(facts.reduced), [ZERO] * facts.rock.system.width
    rows = {n: [*row[:-1], ZERO, row[-1]] for n, row in facts.rock.extension.rows.items()}
    rows[added + 1] = [*zeros, fmpq(1, 3), -ONE, ZERO]
    rows[added + 2] = [*zeros, fmpq(1, 3), ONE, ONE]
    return System(rows, len(zeros) + 2)


def prism_chart(facts: RockFacts) -> Chart:
    """The same in the coordinates (X, Y, w, u). The slacks of the last two rows, times 3h, are
    3Y − U·u and 3h − 3Y − U·u = −3Y + 3W·w + 2U·u."""
    chart = chart_of(facts.rock)
    added, zeros = added_number(facts.reduced), [fmpz(0)] * facts.rock.system.width
    rows = {n: [*row[:-2], fmpz(0), *row[-2:]] for n, row in chart.rows.items()}
    rows[added + 1] = [*zeros, fmpz(3), fmpz(0), -chart.u_unit]
    rows[added + 2] = [*zeros, fmpz(-3), 3 * chart.w_unit, 2 * chart.u_unit]
    return replace(chart, rows=rows)


def _optimum_on_p(facts: RockFacts, prism: Prism, end: Vector) -> fmpq:
    """The optimum of c·x on P as given, from the optimum `end` on the rock's base.

    By complementary slackness, the rows with a positive multiplier are tight at `end`; so the added
    row is not among them. If there are shifts, P′ is simple, so those rows are part of a feasible
    basis. That is feasible for P too, and the same multipliers show it optimal. So the optimum
    moves by what they make of the shifts.
    """
    shifted, given = facts.rock.system.rows, facts.reduced.working.rows
    used = [(number, y) for number, y in prism.base_multipliers if y != 0]
    gain = sum((y * (shifted[number][-1] - given[number][-1]) for number, y in used), ZERO)
    value = dot(prism.objective.c, end)
    return value - gain if prism.objective.sense == "maximize" else value + gain
