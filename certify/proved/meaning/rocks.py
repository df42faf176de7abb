"""The findings on a rock extension, and on somebody's Q. Its last variable is z."""

from flint import fmpq

from certify.audit import findings as f
from certify.checker.arithmetic.linear import ONE, primitive
from certify.checker.facts import present
from certify.checker.problems.polyhedron import Name
from certify.checker.rocks.rock import added_number
from certify.format.certificates import FLOOR
from certify.format.problem import Vector
from certify.format.references import Metric
from certify.proved import language as coq
from certify.proved.meaning.descriptions import variable_numbers
from certify.proved.meaning.single import Meaning, about, meaning
from certify.proved.meaning.subjects import Statement, Subject, Subjects, rock_rows, rows


def top_of(subjects: Subjects) -> Vector:
    """(o, 1)."""
    rock = present(subjects.verified.facts.rock)
    return [*rock.reduced.lift(rock.rock.center), ONE]


def has_top(subjects: Subjects, depth: int | None = None) -> list[Statement]:
    """Whatever speaks of "the top" says this too."""
    bound = present(subjects.verified.facts.rock).depth_bound if depth is None else depth
    return about(subjects.q, coq.Top(_z(subjects), top_of(subjects), bound))


def _projection(base: Subject, subjects: Subjects) -> list[Statement]:
    return about(base, coq.ProjectionOf(rock_rows(present(subjects.verified.facts.rock).q, FLOOR)))


def _least_depth(
    base: Name, points: list[Vector], shared: int, depth: int, subjects: Subjects
) -> list[Statement]:
    u, v = points
    return about(subjects.named(base), coq.LeastDepth(u, v, shared, depth))


def _z(subjects: Subjects) -> int:
    return len(subjects.q.variables)


def _measured_in(metric: Metric, subjects: Subjects) -> list[int]:
    """The free variables of P, and z."""
    return [*variable_numbers(metric.free, subjects.p.variables), _z(subjects)]


@meaning.register
def _perturbed(finding: f.Perturbed, subjects: Subjects) -> Meaning:
    """P has the equations and the unshifted rows, and P′ the equations and the shifted ones."""
    rock = present(subjects.verified.facts.rock)
    base = rock.q.system.without_last_variable()
    shifted = [
        coq.Shifted(base.rows[number][:-1], row[-1], base.rows[number][-1] - row[-1])
        for number, row in rock.reduced.working.rows.items()
    ]
    shifts = [row.shift for row in shifted]
    if finding.is_ratio:
        is_as_told = shifts == [finding.shift**k for k in range(1, len(shifts) + 1)]
    else:
        is_as_told = all(0 <= shift <= finding.shift for shift in shifts)
    is_coprime = all(primitive(row) == row for row in rock.reduced.working.rows.values())
    if not is_as_told or not is_coprime:
        return None
    equations = rows(base, base.equations, without=base.rows.keys() - base.equations).rows
    unshifted = coq.Rows([*(coq.AtMost(row.a, row.b) for row in shifted), *equations])
    return [
        *about(subjects.p, coq.SameAs(unshifted)),
        *about(subjects.perturbed, coq.Simple(), coq.KeepsBases(shifted)),
        *_projection(subjects.perturbed, subjects),
    ]


@meaning.register
def _added_row(finding: f.AddedRowIsRedundant, subjects: Subjects) -> Meaning:
    rock = present(subjects.verified.facts.rock)
    *normal, _, bound = rock.q.system.rows[added_number(rock.reduced)]
    return about(subjects.named(finding.base), coq.StrictlyBelow(normal, bound))


@meaning.register
def _projects(finding: f.Projects, subjects: Subjects) -> Meaning:
    return _projection(subjects.named(finding.base), subjects)


@meaning.register
def _ball(finding: f.HoldsBall, subjects: Subjects) -> Meaning:
    free = variable_numbers(finding.radius.metric.free, subjects.p.variables)
    ball = coq.HoldsBall(free, finding.center, fmpq(finding.radius.value))
    return about(subjects.named(finding.base), coq.Free(free), ball)


@meaning.register
def _only_top(finding: f.OnlyTop, subjects: Subjects) -> Meaning:
    return has_top(subjects)


@meaning.register
def _rising_paths(finding: f.RisingPaths, subjects: Subjects) -> Meaning:
    return has_top(subjects, finding.depth)


@meaning.register
def _shares_few_rows(finding: f.SharesFewRows, subjects: Subjects) -> Meaning:
    far = coq.SharesFacets(top_of(subjects), finding.shared, finding.dimension - finding.shared)
    shape = coq.Dimension(finding.dimension), coq.Simple()
    return has_top(subjects) + about(subjects.q, *shape, far)


@meaning.register
def _least_possible_depth(finding: f.LeastPossibleDepth, subjects: Subjects) -> Meaning:
    return _least_depth(finding.base, finding.points, finding.shared, finding.bound, subjects)


@meaning.register
def _none_is_shallower(finding: f.NoneIsShallower, subjects: Subjects) -> Meaning:
    """Q is a rock over the base, and its depth is at most the least that a simple one can have."""
    apart = present(present(subjects.verified.facts.rock).far_apart)
    return [
        *_least_depth(finding.base, apart.points, apart.shared, finding.depth, subjects),
        *_projection(subjects.named(finding.base), subjects),
        *has_top(subjects, finding.depth),
    ]


@meaning.register
def _base_vertices(finding: f.BaseVertices, subjects: Subjects) -> Meaning:
    return about(subjects.q, coq.BaseVertices(_z(subjects), finding.count))


@meaning.register
def _simple_if_base_is(finding: f.SimpleIfBaseIs, subjects: Subjects) -> Meaning:
    base_is_p = _projection(subjects.p, subjects)
    return base_is_p + about(subjects.q, coq.SimpleIfBaseIs(_z(subjects)))


@meaning.register
def _concentrated(finding: f.Concentrated, subjects: Subjects) -> Meaning:
    free, epsilon = _measured_in(finding.epsilon.metric, subjects), fmpq(finding.epsilon.value)
    close = coq.Concentrated(_z(subjects), free, top_of(subjects), epsilon)
    return has_top(subjects) + about(subjects.q, close)


@meaning.register
def _farthest(finding: f.Farthest, subjects: Subjects) -> Meaning:
    free, length = _measured_in(finding.length.metric, subjects), fmpq(finding.length.value)
    fact = coq.Reach if finding.is_bound else coq.Farthest
    return has_top(subjects) + about(subjects.q, fact(_z(subjects), free, top_of(subjects), length))


@meaning.register
def _is_rock_extension(finding: f.IsRockExtension, subjects: Subjects) -> Meaning:
    """Q's rows for its facets describe it, and so do they with z ≥ 0 in place of the floor."""
    q, (floor,) = present(subjects.q.believed), finding.floor.numbers
    spare = q.system.rows.keys() - {*q.facets, *q.system.equations}
    facets, rock = rows(q.system, q.system.equations, without=spare), rock_rows(q, floor)
    return [
        *about(subjects.q, coq.Bounded(), coq.Facets(len(q.facets))),
        *about(subjects.q, coq.SameAs(facets), coq.SameAs(coq.Rows(rock))),
        *about(subjects.p, coq.ProjectionOf(rock)),
    ]


@meaning.register
def _tops(finding: f.Tops, subjects: Subjects) -> Meaning:
    if finding.point is None:
        return about(subjects.q, coq.Tops(_z(subjects), finding.count))
    return _has_own_top(subjects, subjects.in_order(finding.point))


@meaning.register
def _epsilon_range(finding: f.EpsilonRange, subjects: Subjects) -> Meaning:
    """P's variables are those of Q before z. If none of them is free, P holds every ball."""
    z, top = _z(subjects), present(present(subjects.verified.facts.extension).top).point
    in_q = variable_numbers(finding.least.metric.free, subjects.q.variables)
    in_p = [number for number in in_q if number != z]
    if finding.room is not None:
        room = about(subjects.p, coq.Inradius(in_p, top[:-1], fmpq(finding.room.value)))
    else:
        room = about(subjects.p, coq.Dimension(0))
    return [
        *_has_own_top(subjects, top),
        *about(subjects.q, coq.Farthest(z, in_q, top, fmpq(finding.least.value))),
        *about(subjects.p, coq.Free(in_p)),
        *room,
    ]


def _has_own_top(subjects: Subjects, top: Vector) -> list[Statement]:
    """Somebody's Q has this one top."""
    depth = max(present(subjects.verified.facts.extension).paths.lengths)
    return about(subjects.q, coq.Top(_z(subjects), top, depth))
