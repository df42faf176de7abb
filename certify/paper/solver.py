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
    """The outcome and its detail, from two questions: for an example, and for a counterexample."""
    hypotheses = list(lemma.given.values())
    given = f"Given {'; '.join(lemma.given)}."
    in_the_plane = _dimension_is_two(hypotheses)
    answer, example = _solve(hypotheses + in_the_plane, timeout_ms)
    if answer == z3.unsat:
        where = " at d = 2" if in_the_plane else ""
        return "failed", f"{given} These hypotheses contradict each other{where}."
    if answer != z3.sat:
        return "undecided", f"{given} No model of these was found: {example}."
    answer, counterexample = _solve([*hypotheses, z3.Not(lemma.conclusion)], timeout_ms)
    if answer == z3.sat:
        return "failed", f"{given} The conclusion is false at {counterexample}."
    if answer != z3.unsat:
        return "undecided", f"{given} The solver gave no answer: {counterexample}."
    return "proved", f"{given} These hold at {example}."


def _dimension_is_two(hypotheses: list[z3.BoolRef]) -> list[z3.BoolRef]:
    """The equation d = 2 if the hypotheses speak of d, and else no equation.

    The proof lets the dimension be any real number, but the example needs a true one.
    """
    variables = get_vars(z3.And(hypotheses))
    return [variable == 2 for variable in variables if str(variable) == "d"]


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
    # A model may also define functions, such as the solver's own division by zero.
    variables = [symbol for symbol in model if symbol.arity() == 0]
    equations = [_equation(variable.name(), model[variable]) for variable in variables]
    return answer, ", ".join(sorted(equations))


def _equation(name: str, value: z3.ArithRef) -> str:
    """A variable's value as text: exact if it is rational, and else to six decimals."""
    if z3.is_algebraic_value(value):
        return f"{name} ≈ {value.as_decimal(6).rstrip('?')}"
    return f"{name} = {value.as_string()}"
