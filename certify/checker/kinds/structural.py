"""Structural certificates: a rock extension of polynomial size, which lists no vertex."""

from flint import fmpq

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import hadamard_bound
from certify.checker.arithmetic.sizes import require_room
from certify.checker.facts import Facts
from certify.checker.kinds.outline import check_facets
from certify.checker.problems.points import check_problem
from certify.checker.rocks.established import facts_of_rock
from certify.checker.rocks.rock import added_number, check_added_row
from certify.checker.rocks.tower import check_tower
from certify.checker.rules import reject
from certify.checker.workers import Workers
from certify.format import numbers
from certify.format.certificates import Structural


def check_structural(certificate: Structural, workers: Workers) -> Facts:
    """Establishes an ε-concentrated rock extension whose depth is at most m − d, where m counts
    the working rows and any added row."""
    reduced = check_problem(certificate.problem, certificate.reduction, workers)
    check_facets(reduced.working, certificate.facets)
    ratio = certificate.shift_ratio
    system = reduced.working if ratio is None else _check_perturbation(reduced.working, ratio)
    system = check_added_row(reduced, system, certificate.added)
    rock, reach = check_tower(system, certificate.tower)
    added = added_number(reduced)
    if certificate.added is not None and rock.heights[added] != 0:
        reject("facet", f"the added row {added} is not in the simplex, so it may be no facet")
    facets = list(reduced.working.rows)
    return facts_of_rock(reduced, rock, facets, ratio, certificate.far_apart, reach=reach)


def _check_perturbation(system: System, ratio: fmpq) -> System:
    """The system P′ with b + (ρ, ρ², …). Establishes that P′ is simple, and that each of its
    feasible bases is feasible for P. See "Perturbation" in docs/mathematics.md.

    The working rows are primitive, so b is integral, as that proof needs.
    """
    d, m = system.width, len(system.rows)
    largest_minor = hadamard_bound(system.squared_norms.values(), d)  # Had_d, of A alone
    bound = (d + 1) * largest_minor
    if not 0 < ratio * bound < 1:
        reject("shift", f"the ratio {numbers.exact(ratio)} is not between 0 and 1/{bound}")
    require_room(ratio.height_bits() * m, m)
    return system.shifted([ratio**k for k in range(1, m + 1)])
