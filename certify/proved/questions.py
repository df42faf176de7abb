"""Questions for the program, read off a certificate without any of the checker's rules.

A figure that the certificate states is claimed as stated, and any other as the hints suggest.
A certificate whose lists do not fit together may raise ValueError or LookupError here.
"""

from flint import fmpq

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import dot, primitive
from certify.checker.arithmetic.sizes import require_room
from certify.checker.problems.reduction import substitute
from certify.format.certificates import (
    FLOOR,
    AddedRow,
    Answer,
    Explicit,
    Extension,
    Figures,
    Graph,
    Infeasible,
    Optimal,
    Reduction,
    Rock,
    Structural,
)
from certify.format.problem import Objective, Problem, Vector
from certify.proved.claims import Program, graph_claim, lp_claim, rock_claim, tower_claim
from certify.proved.hints import Skeleton, lp_hints, tower_hints
from certify.proved.program import Question


def working_system(problem: Problem, reduction: Reduction) -> System:
    gone = {*problem.equations, *(drop.row for drop in reduction.dropped)}
    gone |= {number for multipliers in reduction.implied for number, y in multipliers if y > 0}
    given = enumerate(zip(problem.A, problem.b, strict=True), 1)
    rows = {number: [*normal, bound] for number, (normal, bound) in given if number not in gone}
    reduced = map(primitive, substitute(list(rows.values()), reduction.map))
    size = len(problem.variables if reduction.map is None else reduction.map.kept)
    return System(dict(zip(rows, reduced, strict=True)), size)


def base_system(certificate: Rock) -> System:
    """P, shifted and with the added row."""
    system = working_system(certificate.problem, certificate.reduction)
    rows = dict(system.rows)
    if shifts := _shifts(certificate, len(rows)):
        for number, shift in zip(system.rows, shifts, strict=True):
            rows[number] = [*rows[number][:-1], rows[number][-1] + shift]
    if (added := certificate.added) is not None:
        rows[len(certificate.problem.b) + 1] = [*added.normal, added.bound]
    return System(rows, system.width)


def _shifts(certificate: Rock, count: int) -> Vector:
    if isinstance(certificate, Explicit):
        return certificate.shifts
    ratio = certificate.shift_ratio
    return [] if ratio is None else [ratio**k for k in range(1, count + 1)]


def heights_of(certificate: Structural, base: System) -> dict[int, fmpq]:
    listed = certificate.tower.heights
    require_room(max((abs(e) for _, e in listed), default=0), len(listed))
    return {n: r * fmpq(2) ** e for n, (r, e) in zip(base.rows, listed, strict=True)}


def skeleton_of(certificate: Explicit | Graph | Extension) -> Skeleton:
    """The polytope whose bases the certificate lists."""
    if not isinstance(certificate, Explicit):
        system = working_system(certificate.problem, certificate.reduction)
        return Skeleton(system, certificate.bases)
    base = base_system(certificate)
    rows = {FLOOR: [fmpq(0)] * base.width + [fmpq(-1), fmpq(0)]}
    for (number, row), a in zip(base.rows.items(), certificate.a, strict=True):
        rows[number] = [*row[:-1], a, row[-1]]
    return Skeleton(System(rows, base.width + 1), certificate.bases)


def rock_question(certificate: Explicit) -> Question:
    base, skeleton = base_system(certificate), skeleton_of(certificate)
    paths, stated = skeleton.along(certificate.parents), certificate.stated
    figures = *_counts(skeleton, stated), _or(stated.depth, max(paths.levels))
    a = dict(zip(base.rows, certificate.a, strict=True))
    claim = rock_claim(base, a, certificate.center, certificate.epsilon, figures)
    return Question(claim, lambda: skeleton.hints(paths, z_first=True))


def tower_question(certificate: Structural) -> Question:
    base, tower = base_system(certificate), certificate.tower
    if any(x.q != 1 for row in base.rows.values() for x in row[:-1]):
        raise ValueError("a normal is not integral")
    heights = heights_of(certificate, base)
    depth = _or(certificate.stated.depth, len(base.rows) - base.width)
    claim = tower_claim(base, heights, tower.center, tower.epsilon, depth)
    return Question(claim, lambda: tower_hints(base, heights))


def graph_question(
    skeleton: Skeleton, stated: Figures, ends: tuple[Vector, Vector] | None = None
) -> Question:
    """The `ends` of a distance are in the coordinates of the skeleton."""
    paths, distance = None, None
    if ends is not None:
        paths = skeleton.towards(skeleton.position(ends[1]))
        distance = *ends, _or(stated.distance, paths.levels[skeleton.position(ends[0])])
    claim = graph_claim(skeleton.system, *_counts(skeleton, stated), distance)
    return Question(claim, lambda: skeleton.hints(paths))


def lp_question(program: Program, answer: Answer, stated: fmpq | None = None) -> Question:
    status, value = str(answer.__struct_config__.tag), stated
    if isinstance(answer, Optimal) and value is None:
        value = dot(program.objective.c, answer.point)
    return Question(lp_claim(program, status, value), lambda: lp_hints(program, answer))


def beyond_last_row(system: System) -> Program:
    """The points that satisfy the other rows, and lie on or beyond the last. An added row has
    none."""
    last = max(system.rows)
    turned = System({**system.rows, last: [-x for x in system.rows[last]]}, system.width)
    return Program.of_system(turned, Objective("maximize", [], fmpq(0)))


def added_row_question(base: System, added: AddedRow) -> Question:
    multipliers = [*added.multipliers, (max(base.rows), fmpq(1))]
    return lp_question(beyond_last_row(base), Infeasible(multipliers))


def _counts(skeleton: Skeleton, stated: Figures) -> tuple[int, int]:
    count = len(skeleton.bases)
    return _or(stated.vertices, count), _or(stated.edges, count * skeleton.system.width // 2)


def _or(stated: int | None, found: int) -> int:
    return found if stated is None else stated
