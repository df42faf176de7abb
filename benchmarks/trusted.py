"""How much code must be trusted:  python -m benchmarks.trusted

Tokens are those of the code alone, without comments, docstrings and line breaks. So their number
does not depend on how the code is laid out or explained.
"""

import ast
import tokenize
from collections import Counter
from io import StringIO
from pathlib import Path

from benchmarks.measure import ROOT, table

# A file belongs to the first part with a folder that holds it. The builder and hints are in none.
PARTS = {
    "the checker": ["checker"],
    "the format": ["format"],
    "claims": ["audit/expressions"],
    "the question, its answer and the findings": ["audit"],
    "calling these in order": ["pipeline", "api", "cli", "processes"],
    "pictures and warnings of rounding": ["report/pictures", "report/rounding"],
    "sentences, JSON and exports": ["report"],
    "readers": ["readers"],
    "`audit --paper`": ["paper"],
    "what the proved checker is asked": ["proved"],
}
_CODE = {tokenize.NAME, tokenize.NUMBER, tokenize.OP, tokenize.STRING}
_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)


def _tokens(source: str) -> int:
    found = tokenize.generate_tokens(StringIO(source).readline)
    documented = [node for node in ast.walk(ast.parse(source)) if isinstance(node, _DOCUMENTED)]
    docstrings = sum(ast.get_docstring(node) is not None for node in documented)
    return sum(token.type in _CODE for token in found) - docstrings


def _part_of(path: Path) -> str | None:
    if path.is_relative_to("proved/hints"):
        return None
    for part, folders in PARTS.items():
        if any(path.is_relative_to(folder) for folder in folders):
            return part
    return None


def main(package: Path) -> None:
    lines, tokens = Counter[str](), Counter[str]()
    for path in package.rglob("*.py"):
        part = _part_of(path.relative_to(package))
        if part is not None:
            source = path.read_text()
            lines[part] += len(source.splitlines())
            tokens[part] += _tokens(source)
    rows = [[part, f"{lines[part]:,}", f"{tokens[part]:,}"] for part in PARTS]
    rows.append(["all", f"{lines.total():,}", f"{tokens.total():,}"])
    table(["part", "lines", "tokens"], rows)


if __name__ == "__main__":
    main(ROOT / "certify")
