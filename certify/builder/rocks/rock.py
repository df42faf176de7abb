"""Building a rock certificate: the choice of kind, method, simplex and order."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from flint import fmpq

from certify.builder import limits
from certify.builder.enumeration.enclosure import Enclosure, enclose, enclose_at
from certify.builder.enumeration.estimate import vertices_exceed
from certify.builder.enumeration.hull import Hull
from certify.builder.enumeration.vertices import enumerate_vertices
from certify.builder.presolve import affine, center
from certify.builder.presolve.working import Presolved, facet_witness
from certify.builder.rocks import far_apart, paper, perturb
from certify.builder.rocks.explicit import Listing, listing
from certify.builder.rocks.own_simplex import own_simplex
from certify.builder.rocks.search import Search
from certify.builder.rocks.tower import tower
from certify.builder.system import System
from certify.format import numbers, obstacles
from certify.format.certificates import (
    AddedRow,
    Explicit,
    Figures,
    Rock,
    Structural,
    Tower,
    versioned,
)
from certify.format.errors import InputError, LimitError
from certify.format.problem import Vector


@dataclass(frozen=True)
class Options:
    """The choices of `certify.build`. `say` receives what the user should know meanwhile."""

    kind: str
    method: str
    center: Vector | None
    epsilon: fmpq | None
    perturb: bool
    seed: int
    effort: int
    say: Callable[[str], None]


@dataclass(frozen=True)
class _Plan:
    """A system with its simplex, centre and ε, and its heights if the method fixes them."""

    system: System
    added: AddedRow | None
    simplex: dict[int, fmpq]
    center: Vector
    epsilon: fmpq
    heights: Vector | None = None


class _TooManyVerticesError(LimitError):
    """An explicit certificate would be too large."""


def build_rock(start: Presolved, options: Options) -> Rock:
    """A certificate for a rock extension of a presolved polytope."""
    d = start.system.dimension
    if d == 0:
        raise obstacles.SinglePoint
    rng = Random(options.seed)
    first = enclose(start.system, rng, attempts=64 if d <= 6 else 8)
    enclosure = _without_added_row(start.system, first, options)
    if options.kind != "structural":
        auto = options.kind == "auto"
        limit = limits.auto_vertices(d) if auto else limits.most_vertices(d)
        try:
            # A simplex that was hard to find makes a lopsided tree, and so a poor estimate.
            closed, _ = first.close(start.system, start.added_label)
            if vertices_exceed(closed, first.simplex, limit // 2):  # Q has about twice as many
                raise _TooManyVerticesError(
                    f"the polytope is estimated to have more than {limit // 2:,} feasible bases"
                )
            return versioned(_explicit(start, enclosure, options, rng, limit))
        except _TooManyVerticesError as error:
            if not auto:
                raise LimitError(f"{error}, too many to list. Use --kind structural") from None
            options.say(f"Building a structural certificate, because {error}.")
    return versioned(_structural(start, enclosure, options))


def _without_added_row(system: System, enclosure: Enclosure, options: Options) -> Enclosure:
    """A simplex of the system's own rows, if the search finds one. Otherwise the enclosure."""
    if enclosure.normal is None or options.method == "paper":
        return enclosure
    simplex = own_simplex(system, Random(options.seed))
    return enclosure if simplex is None else Enclosure(simplex)


def _plan(start: Presolved, system: System, enclosure: Enclosure, options: Options) -> _Plan:
    middle = _given_center(start, system, options)
    if options.method == "paper":
        return _paper_plan(start, system, middle, options)
    closed, added = enclosure.close(system, start.added_label)
    middle = middle or start.center
    epsilon = options.epsilon or center.short_radius(system, middle)
    return _Plan(closed, added, enclosure.simplex, middle, epsilon)


def _given_center(start: Presolved, system: System, options: Options) -> Vector | None:
    """The centre that the user's --center or --epsilon calls for."""
    if options.epsilon is not None and options.epsilon <= 0:
        raise InputError(f"ε must be positive, and {numbers.brief(options.epsilon)} is not")
    if options.center is None:
        return center.center_for(system, start.center, options.epsilon) if options.epsilon else None
    width = len(start.problem.variables)
    if len(options.center) != width:
        given = numbers.counted(len(options.center), "coordinate")
        raise InputError(f"the centre has {given}, and the polytope's points have {width}")
    middle = affine.restrict(start.reduction.map, options.center)
    if affine.lift(start.reduction.map, middle) != options.center:
        raise InputError("the centre does not satisfy the polytope's equations")
    center.require_ball(system, middle, options.epsilon)
    return middle


def _paper_plan(start: Presolved, system: System, middle: Vector | None, options: Options) -> _Plan:
    rng = Random(options.seed)
    vertex = system.polyhedron.optimum([rng.randint(-99, 99) for _ in range(system.dimension)])
    tight = [i for i, slack in enumerate(system.slacks(vertex.point)) if slack == 0]
    if middle is None and len(tight) > system.dimension:
        raise obstacles.NotSimple(affine.lift(start.reduction.map, vertex.point))
    middle = middle or paper.interior_point(system, vertex.basis)
    enclosure = enclose_at(system, vertex.basis)
    bound = paper.far_bound(system, enclosure.normal or [])
    closed, added = enclosure.close(system, start.added_label, bound)
    simplex = enclosure.simplex
    heights, epsilon = paper.algorithm_one(closed, simplex, middle, options.epsilon, options.say)
    return _Plan(closed, added, simplex, middle, epsilon, heights)


def _explicit(
    start: Presolved, enclosure: Enclosure, options: Options, rng: Random, limit: int
) -> Explicit:
    shifts: Vector = []
    if options.perturb and enumerate_vertices(start.system, start.center).degenerate_vertex():
        shifts = perturb.short_shifts(start.system, start.center, rng)
    system = start.system.shifted(shifts)
    plan = _plan(start, system, enclosure, options)
    best, apart = _listed(start, system, plan, options, rng, limit)
    stated = Figures(
        dimension=system.dimension + 1,
        facets=len(plan.system) + 1,
        vertices=len(best.bases),
        simple=True,
        depth=best.depth,
        least_possible_depth=apart.least_depth,
    )
    return Explicit(
        "certify",
        1,
        stated,
        problem=start.problem,
        reduction=start.reduction,
        shifts=shifts,
        added=plan.added,
        center=plan.center,
        epsilon=plan.epsilon,
        a=best.a,
        containment=best.containment,
        bases=best.bases,
        parents=best.parents,
        far_apart=[apart.first, apart.second],
    )


def _listed(
    start: Presolved, system: System, plan: _Plan, options: Options, rng: Random, limit: int
) -> tuple[Listing, far_apart.FarApart]:
    """The rock that the plan's heights fix, or else the shallowest that the search finds."""
    hull = _hull(start, plan, limit)
    apart = far_apart.among_listed(system, hull)
    if plan.heights is not None:
        return listing(hull, plan.epsilon, plan.heights), apart
    added = None if plan.added is None else len(system)
    search = Search(hull, plan.simplex, added, rng)
    del hull  # the search frees it once it has a better one
    return search.shallowest(plan.epsilon, apart.least_depth, options.effort), apart


def _hull(start: Presolved, plan: _Plan, limit: int) -> Hull:
    order: list[int] = []
    if (heights := plan.heights) is not None:
        order = sorted((i for i, t in enumerate(heights) if t), key=heights.__getitem__)
    elif plan.system.dimension in (2, 3):
        from certify.builder.rocks.batches import batch_order

        order = batch_order(plan.system, plan.center, plan.simplex)
    try:
        hull = Hull(plan.system, plan.center, plan.simplex, limit).place(order)
    except LimitError as error:
        raise _TooManyVerticesError(str(error)) from None
    if vertex := hull.degenerate_vertex():
        raise obstacles.NotSimple(affine.lift(start.reduction.map, vertex))
    return hull


def _structural(start: Presolved, enclosure: Enclosure, options: Options) -> Structural:
    ratio = perturb.safe_ratio(start.system) if options.perturb else None
    system = start.system.shifted(perturb.powers(ratio, len(start.system)))
    plan = _plan(start, system, enclosure, options)
    if plan.heights is None:
        built = tower(plan.system, plan.simplex, plan.center, plan.epsilon)
    else:
        simplex = plan.system.combination(plan.simplex)
        built = Tower(plan.center, plan.epsilon, simplex, [(t, 0) for t in plan.heights])
    d, m = system.dimension, len(plan.system)
    witness = facet_witness(start)
    apart = far_apart.without_listing(start.system, system, start.center, Random(options.seed))
    least = None if apart is None else apart.least_depth
    return Structural(
        "certify",
        1,
        Figures(dimension=d + 1, facets=m + 1, depth=m - d, least_possible_depth=least),
        problem=start.problem,
        reduction=start.reduction,
        facets=witness,
        shift_ratio=ratio,
        added=plan.added,
        tower=built,
        far_apart=[] if apart is None else [apart.first, apart.second],
    )
