"""Split a claim into numbers, words and symbols."""

import re
from typing import Literal, NamedTuple

from certify.format.errors import InputError

_TOKEN = re.compile(
    r"(?P<space>\s+)"
    r"|(?P<number>[0-9]+(?:\.[0-9]+)?|\.[0-9]+)"
    r"|(?P<word>[A-Za-z_][A-Za-z_0-9]*)"
    r"|(?P<symbol>"
    r"\*\*|<=|>=|==|!="  # those of two characters come first
    r"|=(?![<>])|<(?!>)"  # = and <, but not in the near misses =<, => and <>
    r"|[-+*/^(),>≤≥≠−·×]"
    r")"
)
_SPELLINGS = {"**": "^", "==": "=", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "·": "*", "×": "*"}

ONE_AT_A_TIME = "give each comparison as a claim of its own, or chain them: 3 <= diameter <= 5"
_NEAR_MISSES = {
    "=<": "write <=",
    "=>": "write >=",
    "<>": "write !=",
    "&": ONE_AT_A_TIME,
    ";": ONE_AT_A_TIME,
    "[": "group with ( and )",
    "{": "group with ( and )",
    "⌊": "write floor(x)",
    "⌈": "write ceil(x)",
    "√": "write sqrt(x)",
    "²": "write ^2",
    "³": "write ^3",
    "₂": "write log2(x)",
    "–": "write - for a minus sign",
    "÷": "write /",
}


class Token(NamedTuple):
    """A piece of a claim, and the column at which it starts, counted from 1."""

    kind: Literal["number", "word", "symbol", "end"]
    text: str
    column: int


def claim_error(text: str, column: int, cause: str, hint: str = "") -> InputError:
    """The error for a fault at a column of a claim."""
    advice = f"; {hint}" if hint else ""
    return InputError(f"claim {text!r}, column {column}: {cause}{advice}")


def tokenize(text: str) -> list[Token]:
    """The tokens of a claim, with symbols in their plain spelling and an end marker last."""
    tokens = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise _no_token_error(text, position)
        piece = match.group()
        column = position + 1
        if match["number"]:
            tokens.append(Token("number", piece, column))
        elif match["word"]:
            tokens.append(Token("word", piece, column))
        elif match["symbol"]:
            tokens.append(Token("symbol", _SPELLINGS.get(piece, piece), column))
        position = match.end()
    tokens.append(Token("end", "", len(text) + 1))
    return tokens


def _no_token_error(text: str, position: int) -> InputError:
    """The error for a position at which no token starts, with a hint if it is a near miss."""
    column = position + 1
    for near_miss, hint in _NEAR_MISSES.items():
        if text.startswith(near_miss, position):
            return claim_error(text, column, f"unexpected {near_miss!r}", hint)
    return claim_error(text, column, f"unexpected {text[position]!r}")
