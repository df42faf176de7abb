"""The second witness: z3, in a process of its own so that its time budget is a hard one."""

import json
import subprocess
import sys
import time
from pathlib import Path

from certify.checker.facts import Facts, present
from certify.checker.rules import reject
from certify.checker.smt.scripts import Statement
from certify.checker.smt.statements import PROGRAM_TITLES, statements

MAX_BITS = 20_000_000  # in one statement; z3 would spend its budget on reading more
TERMS_A_SECOND = 50_000  # of its time: writing more would take a good part of that


def confirm(facts: Facts, seconds: float) -> list[tuple[str, bool]]:
    """Each statement's title, and whether z3 confirmed it in time. A counterexample rejects."""
    deadline = time.monotonic() + seconds
    if (
        facts.program is not None
        and sum(map(len, facts.problem.terms())) > TERMS_A_SECOND * seconds
    ):
        title = PROGRAM_TITLES.get(present(facts.optimum).status)
        return [] if title is None else [(title, False)]
    found = statements(facts)
    answers = _ask([statement for statement in found if _fits(statement, seconds)], deadline)
    for title, answer in answers.items():
        if answer == "sat":
            reject("smt", f"z3 found a counterexample to: {title}")
    return [(statement.title, answers.get(statement.title) == "unsat") for statement in found]


def _fits(statement: Statement, seconds: float) -> bool:
    """Whether the statement is short enough to be worth writing out."""
    rows = [row for _, row in statement.given + statement.violations]
    if sum(map(len, rows)) > TERMS_A_SECOND * seconds:
        return False
    return bool(sum(entry.height_bits() for row in rows for entry in row.values()) <= MAX_BITS)


def _ask(asked: list[Statement], deadline: float) -> dict[str, str]:
    """z3's answers by title, as far as it got."""
    questions = []
    for statement in asked:
        if time.monotonic() >= deadline:
            break
        questions.append((statement.script(), statement.hints))
    seconds = deadline - time.monotonic()
    if not questions or seconds <= 0:
        return {}
    command = [sys.executable, "-P", str(Path(__file__).with_name("z3_process.py"))]
    request = json.dumps({"seconds": seconds, "questions": questions}).encode()
    try:
        output = subprocess.run(command, input=request, capture_output=True, timeout=seconds).stdout
    except subprocess.TimeoutExpired as expired:
        output = expired.stdout or b""
    except OSError:
        output = b""
    answers = output.decode(errors="replace").split()
    return {statement.title: answer for statement, answer in zip(asked, answers, strict=False)}
