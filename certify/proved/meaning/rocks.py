"""The findings on a rock extension, and on somebody's Q. Its last variable is z."""

from flint import fmpq

from certify.audit import findings as f
from certify.checker.arithmetic.linear import ONE
from certify.checker.facts import present
from certify.checker.rocks.rock import added_number
from certify.format.certificates import FLOOR
from certify.format.problem import Vector
from certify.format.references import Metric
from certify.proved import language as coq
from certify.proved.meaning.descriptions import variable_numbers
from certify.proved.meaning.single import Meaning, about, meaning
from certify.proved.meaning.subjects import Subjects, rock_rows, rows


def top_of(subjects: Subjects) -> Vector:
    """(o, 1)."""
    rock = present(subjects.verified.facts.rock)
    return [*rock.reduced.lift(rock.rock.center), ONE]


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
    if not is_as_told:
        return None
    equations = rows(base, base.equations, without=base.rows.keys() - base.equations).rows
    unshifted = coq.Rows([*(coq.AtMost(row.a, row.b) for row in shifted), *equations])
    return [
        *about(subjects.p, coq.SameAs(unshifted)),
        *about(subjects.perturbed, coq.Simple(), coq.KeepsBases(shifted)),
    ]


@meaning.register
def _added_row(finding: f.AddedRowIsRedundant, subjects: Subjects) -> Meaning:
    rock = present(subjects.verified.facts.rock)
    *normal, _, bound = rock.q.system.rows[added_number(rock.reduced)]
    return about(subjects.named(finding.base), coq.StrictlyBelow(normal, bound))


@meaning.register
def _projects(finding: f.Projects, subjects: Subjects) -> Meaning:
    q = present(subjects.verified.facts.rock).q
    return about(subjects.named(finding.base), coq.ProjectionOf(rock_rows(q, FLOOR)))


@meaning.register
def _ball(finding: f.HoldsBall, subjects: Subjects) -> Meaning:
    free = variable_numbers(finding.radius.metric.free, subjects.p.variables)
    ball = coq.HoldsBall(free, finding.center, fmpq(finding.radius.value))
    return about(subjects.named(finding.base), ball)


@meaning.register
def _only_top(finding: f.OnlyTop, subjects: Subjects) -> Meaning:
    return _rising_paths(f.RisingPaths(present(subjects.verified.facts.rock).depth_bound), subjects)


@meaning.register
def _rising_paths(finding: f.RisingPaths, subjects: Subjects) -> Meaning:
    return about(subjects.q, coq.Top(_z(subjects), top_of(subjects), finding.depth))


@meaning.register
def _shares_few_rows(finding: f.SharesFewRows, subjects: Subjects) -> Meaning:
    far = coq.SharesFacets(top_of(subjects), finding.shared, finding.dimension - finding.shared)
    return about(subjects.q, coq.Dimension(finding.dimension), coq.Simple(), far)


@meaning.register
def _base_vertices(finding: f.BaseVertices, subjects: Subjects) -> Meaning:
    return about(subjects.q, coq.BaseVertices(_z(subjects), finding.count))


@meaning.register
def _simple_if_base_is(finding: f.SimpleIfBaseIs, subjects: Subjects) -> Meaning:
    base_is_p = _projects(f.Projects("P"), subjects) or []
    return base_is_p + about(subjects.q, coq.SimpleIfBaseIs(_z(subjects)))


@meaning.register
def _concentrated(finding: f.Concentrated, subjects: Subjects) -> Meaning:
    free, epsilon = _measured_in(finding.epsilon.metric, subjects), fmpq(finding.epsilon.value)
    return about(subjects.q, coq.Concentrated(_z(subjects), free, top_of(subjects), epsilon))


@meaning.register
def _farthest(finding: f.Farthest, subjects: Subjects) -> Meaning:
    free, length = _measured_in(finding.length.metric, subjects), fmpq(finding.length.value)
    fact = coq.Reach if finding.is_bound else coq.Farthest
    return about(subjects.q, fact(_z(subjects), free, top_of(subjects), length))


@meaning.register
def _is_rock_extension(finding: f.IsRockExtension, subjects: Subjects) -> Meaning:
    """Q's rows for its facets describe it, and so do they with z ≥ 0 in place of the floor."""
    q, (floor,) = present(subjects.q.believed), finding.floor.numbers
    spare = q.system.rows.keys() - {*q.facets, *q.system.equations}
    facets, rock = rows(q.system, q.system.equations, without=spare), rock_rows(q, floor)
    return [
        *about(
            subjects.q, coq.Facets(len(q.facets)), coq.SameAs(facets), coq.SameAs(coq.Rows(rock))
        ),
        *about(subjects.p, coq.ProjectionOf(rock)),
    ]


@meaning.register
def _tops(finding: f.Tops, subjects: Subjects) -> Meaning:
    if finding.point is None:
        return None
    depth = max(present(subjects.verified.facts.extension).paths.lengths)
    return about(subjects.q, coq.Top(_z(subjects), subjects.in_order(finding.point), depth))
