"""What solve prints beside the sentences: the answer under the file's names."""

from collections.abc import Iterator
from dataclasses import replace

from flint import fmpq

from certify.audit.optima import Solutions
from certify.checker.facts import Facts, present
from certify.format import numbers
from certify.format.certificates import Infeasible, Optimal, Unbounded
from certify.format.problem import Vector
from certify.report.compose import by_variable
from certify.report.result import Report

ON_FOUND_ROWS = (
    "The program's rows are the found rows of the list of points, as `export --to ine` shows them."
)


def of_rows(report: Report, facts: Facts, other: Vector | None) -> Report:
    """`other` is a second optimal point."""
    answer = present(facts.program).answer
    lines = [f"status: {present(facts.optimum).status}"]
    if isinstance(answer, Unbounded):
        lines += _unbounded(facts, answer.point, answer.ray)
        return replace(report, remarks=lines)
    if isinstance(answer, Infeasible):
        lines.append("rows that contradict each other, with their multipliers:")
    elif isinstance(answer, Optimal):
        goal = "c" if present(facts.objective).sense == "maximize" else "−c"
        lines += _optimal(facts, Solutions(answer.point, other))
        lines.append(f"duals, which combine the rows A·x ≤ b into {goal}·x (0 where not listed):")
    for row, y in answer.multipliers:
        lines += [f"  row {facts.problem.row_label(row)}: {_both(y)}"] if y else []
    parts = _by_name(facts, other_solution=other)
    return replace(report, remarks=lines, answer=report.answer | parts)


def of_points(report: Report, facts: Facts, best: Solutions) -> Report:
    optimum = present(facts.optimum)
    lines = [f"status: {optimum.status}"]
    if optimum.ray is None:
        lines += _optimal(facts, best)
    else:
        lines += _unbounded(facts, best.point, optimum.ray)
    parts = _by_name(facts, solution=best.point, other_solution=best.other, ray=optimum.ray)
    return replace(report, remarks=lines, answer=parts)


def _by_name(facts: Facts, **vectors: Vector | None) -> dict[str, dict[str, str]]:
    return {
        key: by_variable(facts, vector) for key, vector in vectors.items() if vector is not None
    }


def _unbounded(facts: Facts, point: Vector, ray: Vector) -> Iterator[str]:
    yield from _vector(facts, "feasible point", point)
    yield from _vector(facts, "ray", ray)


def _optimal(facts: Facts, best: Solutions) -> Iterator[str]:
    value, constant = present(present(facts.optimum).value), present(facts.objective).constant
    yield f"value: {_both(value)}"
    if constant:
        yield f"objective constant: {_both(constant)}"
        yield f"value + constant: {_both(value + constant)}"
    yield from _vector(facts, "solution", best.point)
    if best.other is not None:
        triples = zip(facts.problem.variables, best.point, best.other, strict=True)
        changes = [f"{name} = {numbers.brief(new)}" for name, old, new in triples if new != old]
        if len(changes) > 6:
            changes[5:] = [f"{len(changes) - 5:,} more, which --json lists,"]
        setting = f"setting {numbers.joined(changes)} in this solution"
        yield f"The optimum is not the only one: {setting} gives another."


def _vector(facts: Facts, title: str, entries: Vector) -> Iterator[str]:
    if not any(entries):
        yield f"{title}: every variable is 0"
        return
    yield title + (":" if all(entries) else " (0 where not listed):")
    pairs = zip(facts.problem.variables, entries, strict=True)
    yield from (f"  {name} = {_both(x)}" for name, x in pairs if x)


def _both(value: fmpq) -> str:
    return str(value) if value.q == 1 else f"{value} ≈ {numbers.decimal(value)}"
