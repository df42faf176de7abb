"""Prove an implication between real inequalities with z3, and show that it is not vacuous."""

from collections.abc import Mapping
from dataclasses import dataclass

import z3
from z3.z3util import get_vars

from certify.paper.statement import Outcome, Statement

TIMEOUT_MS = 10_000  # for each question to the solver


@dataclass(frozen=True)
class Lemma:
    """`given` holds every hypothesis, under the words by which the table reports it."""

    label: str
    text: str
    given: Mapping[str, z3.BoolRef]
    conclusion: z3.BoolRef


def prove(lemma: Lemma, timeout_ms: int = TIMEOUT_MS) -> Statement:
    """Proved means that the hypotheses have a model, and none with the conclusion false."""
    outcome, detail = _judge(lemma, timeout_ms)
    return Statement(lemma.label, lemma.text, "z3", "all values", outcome, detail)


def _judge(lemma: Lemma, timeout_ms: int) -> tuple[Outcome, str]:
    hypotheses = list(lemma.given.values())
    given = f"Given {'; '.join(lemma.given)}."
    # The proof lets the dimension be any real number, but the example needs a true one.
    plane = [d == 2 for d in get_vars(z3.And(hypotheses)) if str(d) == "d"]
    answer, example = _solve(hypotheses + plane, timeout_ms)
    if answer == z3.unsat:
        where = " at d = 2" if plane else ""
        return "failed", f"{given} These hypotheses contradict each other{where}."
    if answer != z3.sat:
        return "undecided", f"{given} No model of these was found: {example}."
    answer, counterexample = _solve([*hypotheses, z3.Not(lemma.conclusion)], timeout_ms)
    if answer == z3.sat:
        return "failed", f"{given} The conclusion is false at {counterexample}."
    if answer != z3.unsat:
        return "undecided", f"{given} The solver gave no answer: {counterexample}."
    return "proved", f"{given} These hold at {example}."


def _solve(formulas: list[z3.BoolRef], timeout_ms: int) -> tuple[z3.CheckSatResult, str]:
    """The solver's answer, with its model or its reason for giving up."""
    context = z3.Context()  # a fresh one, so that earlier questions do not steer the search
    solver = z3.SolverFor("QF_NRA", ctx=context)
    solver.set(timeout=timeout_ms)
    solver.add(z3.And(formulas).translate(context))
    answer = solver.check()
    if answer != z3.sat:
        return answer, solver.reason_unknown()
    model = solver.model()
    values = (_equation(name.name(), model[name]) for name in model if name.arity() == 0)
    return answer, ", ".join(sorted(values))


def _equation(name: str, value: z3.ArithRef) -> str:
    if z3.is_algebraic_value(value):
        return f"{name} ≈ {value.as_decimal(6).rstrip('?')}"
    return f"{name} = {value.as_string()}"
