"""The audit of the paper's statements, as a table or as JSON."""

import io
import json
import shutil
from collections import Counter
from dataclasses import asdict

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from certify.paper.table import Statement
from certify.report.result import Verdict


def verdict(rows: list[Statement]) -> Verdict:
    """Whether every row came out as docs/corrections.md says: a misprint should be refuted."""
    outcomes = {row.outcome for row in rows}
    if "failed" in outcomes:
        return "rejected"
    return "undecided" if "undecided" in outcomes else "verified"


def as_json(rows: list[Statement]) -> str:
    content: dict[str, object] = {"verdict": verdict(rows), "kind": "paper", "facts": {}}
    if failed := [row.label for row in rows if row.outcome in ("failed", "undecided")]:
        content["reason"] = f"not as expected: {', '.join(failed)}"
    return json.dumps({**content, "statements": [asdict(row) for row in rows]})


def as_table(rows: list[Statement]) -> str:
    table = Table("Where", "Statement", "Outcome", box=box.SIMPLE_HEAD, show_lines=True)
    table.columns[0].width, table.columns[2].width = 14, 20
    for row in rows:
        scope = "for all values" if row.scope == "all values" else "on instances"
        if row.outcome == "refuted":
            scope = "by a counterexample"
        cells = row.label, f"{row.text}\n{row.detail}", f"{row.outcome}\n{scope}\n({row.method})"
        table.add_row(*map(Text, cells))
    page = io.StringIO()
    width = min(max(shutil.get_terminal_size((120, 0)).columns, 80), 140)
    Console(file=page, width=width).print(table)
    counts = ", ".join(f"{n} {outcome}" for outcome, n in Counter(r.outcome for r in rows).items())
    lines = [line.rstrip() for line in page.getvalue().strip("\n").splitlines()]
    return "\n".join([*lines, f"{verdict(rows).upper()}: {counts}"])
