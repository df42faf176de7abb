"""What the facts say about all points. These statements use the inequalities alone."""

from collections.abc import Iterable

from msgspec.structs import replace

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import BOUND, LinearSystem, normal_of, sparse
from certify.checker.arithmetic.linear import ONE, ZERO
from certify.checker.comparisons.bodies import Solutions
from certify.checker.comparisons.inclusion import InclusionFacts
from certify.checker.comparisons.shadows import Shadow
from certify.checker.facts import ComparisonFacts, Facts, RockFacts, present
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.problems.shape import sparse_system
from certify.checker.rocks.rock import added_number
from certify.checker.smt.scripts import Constraint, Statement
from certify.format.certificates import (
    FLOOR,
    Answer,
    ByContradiction,
    ByRows,
    Combination,
    Infeasible,
    Optimal,
)
from certify.format.problem import Vector

PROGRAM_TITLES = {"infeasible": "no point is feasible", "optimal": "no feasible point is better"}


def statements(facts: Facts) -> list[Statement]:
    """Those that the facts imply about their object's rows, with the hardest last. Of a path or a
    prism, only the rock goes to z3."""
    if facts.program is not None:
        return _about_program(facts, facts.program.answer)
    if facts.rock is not None:
        return _about_rock(facts.rock)
    if facts.contradiction is not None:
        return [Statement("P is empty", _inside(sparse_system(facts.problem)), [])]
    comparison = facts.comparison or facts.image
    return _about_polyhedron(facts) + ([] if comparison is None else _about_comparison(comparison))


def _about_polyhedron(facts: Facts) -> list[Statement]:
    polyhedron, problem = facts.polyhedron, facts.problem
    if polyhedron is None:
        return []
    declared = frozenset(problem.equations) if problem.b else polyhedron.system.equations
    found = _about_rows(polyhedron, declared)
    if facts.bounded and polyhedron.dimension > 0:
        found.append(_is_bounded(polyhedron.name, polyhedron.system))
    if facts.extension is not None:
        q = replace(polyhedron.system, equations=declared)
        found += [_base_lies_in(q, facts.extension.base.given, "P")]
        found += [_projects_into(q, facts.extension.base.given, "P")]
    return found


def _inside(system: LinearSystem, numbers: Iterable[int] | None = None) -> list[Constraint]:
    """A point satisfies all of these just if it satisfies the rows: all, or those numbered."""
    return [
        Constraint("=" if number in system.equations else "<=", system.sparse_row(number))
        for number in (system.rows if numbers is None else numbers)
    ]


def _outside(system: LinearSystem) -> list[Constraint]:
    """A point satisfies one of these just if it is no solution of the system."""
    return [Constraint(">", system.side(number, sign)) for number, sign in system.sides()]


def _other_than(point: Vector) -> list[Constraint]:
    """A point satisfies one of these just if it differs from this one."""
    constraints = []
    for j, x in enumerate(point, 1):
        constraints += [Constraint("<", {j: ONE, BOUND: x}), Constraint(">", {j: ONE, BOUND: x})]
    return constraints


def _is_bounded(name: str, system: System) -> Statement:
    """The only direction that satisfies the rows is 0."""
    recession_cone = [Constraint(relation, normal_of(row)) for relation, row in _inside(system)]
    return Statement(f"{name} is bounded", recession_cone, _other_than([ZERO] * system.width))


def _base_lies_in(q: System, p: System, name: str) -> Statement:
    base = q.without_last_variable()
    return Statement(f"{name} × {{0}} lies in Q", _inside(p), _outside(base))


def _projects_into(q: System, p: System, name: str) -> Statement:
    """P's rows do not mention z, the last variable. Nothing is outside a P without rows."""
    never = Constraint(">", {})  # 0 > 0
    return Statement(f"Q projects into {name}", _inside(q), _outside(p) or [never])


def _about_rows(polyhedron: Polyhedron, declared: frozenset[int]) -> list[Statement]:
    """That the implied equations hold, and that the facets and equations imply all other rows."""
    system, found = polyhedron.system, []
    implied = sorted(system.equations - declared)
    if implied:
        as_given = _inside(replace(system, equations=declared))
        slack = [Constraint("<", system.sparse_row(number)) for number in implied]
        found.append(Statement(f"the implied equations hold on {polyhedron.name}", as_given, slack))
    kept = {*polyhedron.facets, *system.equations}
    violated = [Constraint(">", system.sparse_row(n)) for n in system.rows if n not in kept]
    if violated:
        inside = _inside(system, sorted(kept))
        found.append(Statement("the dropped rows are redundant", inside, violated))
    return found


def _about_rock(facts: RockFacts) -> list[Statement]:
    rock, q = facts.rock, facts.rock.extension
    found = _about_rows(facts.p, facts.reduced.given.equations)
    rows = dict(rock.system.rows)
    added = rows.pop(added_number(facts.reduced), None)
    p = System(rows, rock.system.width)
    if added is not None:
        reached = Constraint(">=", sparse(added))
        found.append(Statement("the added row is strictly redundant", _inside(p), [reached]))

    high = Constraint("<=", {q.width: -ONE, BOUND: -ONE})  # z ≥ 1
    title = "the top is the only point of Q with z ≥ 1"
    found.append(Statement(title, [*_inside(q), high], _other_than([*rock.center, ONE])))

    # The floor and the simplex alone should bound Q.
    bounded = _is_bounded("Q", q)
    simplex = [k for k, n in enumerate(q.rows) if n == FLOOR or rock.heights[n] == 0]
    found.append(replace(bounded, hints=[simplex] * len(bounded.violations)))

    # Each row of P should follow from the floor, which is Q's first row, and its own row in Q.
    found.append(_base_lies_in(q, p, facts.base))
    hints = [[0, k] for k in range(1, len(rows) + 1)]
    found.append(replace(_projects_into(q, p, facts.base), hints=hints))
    return found


def _about_comparison(comparison: ComparisonFacts) -> list[Statement]:
    found = (_about_inclusion(each) for each in (comparison.inside, comparison.covers) if each)
    return [statement for statement in found if statement is not None]


def _about_inclusion(inclusion: InclusionFacts) -> Statement | None:
    """What it says of all solutions of a system. Of generators, it speaks one by one."""
    inner, outer, witness = inclusion.inner, inclusion.outer, inclusion.witness
    if inclusion.difference is not None:
        title = f"{outer.name} satisfies the inequality that the point of {inner.name} breaks"
        broken = [Constraint(">", inclusion.difference.row)]
        return _none_in(outer, title, broken, [inclusion.difference.multipliers])
    if isinstance(witness, ByContradiction):
        return _none_in(inner, f"{inner.name} is empty", [], [])
    if isinstance(witness, ByRows) and witness.combinations:
        title = f"{inner.name} lies in {outer.name}"
        return _none_in(inner, title, _outside(present(outer.rows)), witness.combinations)
    return None


def _none_in(
    shadow: Shadow, title: str, violations: list[Constraint], proofs: list[Combination]
) -> Statement | None:
    """No point of the shadow has one of the violations. The proofs name the rows to try first."""
    if not isinstance(shadow.body, Solutions):
        return None
    pulled_back = [Constraint(relation, shadow.pulled_back(row)) for relation, row in violations]
    hints = [[number - 1 for number, _ in multipliers] for multipliers in proofs]
    return Statement(title, _inside(shadow.body.system), pulled_back, hints)


def _about_program(facts: Facts, answer: Answer) -> list[Statement]:
    """That a program is unbounded is no statement about all points."""
    feasible = _inside(sparse_system(facts.problem))
    objective, optimum = present(facts.objective), present(facts.optimum)
    if isinstance(answer, Infeasible):
        return [Statement(PROGRAM_TITLES["infeasible"], feasible, [])]
    if isinstance(answer, Optimal):
        at_optimum = sparse([*objective.c, present(optimum.value)])
        better = Constraint(">" if objective.sense == "maximize" else "<", at_optimum)
        used = [number - 1 for number, _ in answer.multipliers]
        return [Statement(PROGRAM_TITLES["optimal"], feasible, [better], hints=[used])]
    return []
