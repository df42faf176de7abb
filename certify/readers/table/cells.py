"""What one cell of a table may hold: a number, something meant as one, a sense, or text."""

import re

from certify.readers.numbers import looks_numeric, plain_minus

AT_MOST, EQUAL, AT_LEAST = 1, 0, -1
SENSES = {
    **dict.fromkeys(["<=", "=<", "≤", "⩽", "l", "le", "leq", "\\le", "\\leq"], AT_MOST),
    **dict.fromkeys([">=", "=>", "≥", "⩾", "g", "ge", "geq", "\\ge", "\\geq"], AT_LEAST),
    **dict.fromkeys(["=", "==", "e", "eq"], EQUAL),
}
_STRICT = ("<", ">", "lt", "gt", "!=", "≠")

_NUMBER = re.compile(r"[-+]?[.,]?[0-9]++([.,][0-9]*+)?([eEdD][-+]?[0-9]++|//?[-+]?[0-9]++)?")
_MISSING = r"[-+]?(nan|inf|infinity|∞|na|n/a|null|none|true|false)|#N/A|#[A-Z/0]{2,12}[!?]"
_UNREADABLE_NUMBERS = (
    _MISSING,
    r"[-+]?[$€£¥][-+\d.,\s]++|[-+\d.,\s]++[$€£¥%‰°]",  # with a currency, or per cent
    r"[-+]?\d{1,3}(?>[\s'’_.,]\d{3})++([.,]\d++)?",  # in groups of thousands
    r"[-+]?[\d.,]++([eE][-+]?\d++)?",  # in other digits, or with too many points
    r"[-+]?[\d.]++\s*+[*/^×·][-+*/^×·\d.\s()]++",  # a product or a power
    r"[-+*/\d.\s()]*+((sqrt|sin|cos|exp|log)\s*+[(\[].*|√.*|(pi|π|[¼-¾⅐-⅞])[-+*/\d.\s()]*+)",
    r"[<>=≤≥~≈±∓]++\s*+[-+]?[\d.,/]++",  # with its sense, or with both signs
    r"[-+]?[\d.]++\s*+[-+]\s*+[\d.]++(i|j|im)",  # complex
    r"[-+]?[\d./]++(?>\s++[-+]?[\d./]++)++",  # several, with another separator between them
    r"[\[({]++[-+]?[\d./]++|[-+]?[\d./]++[\]}]++",  # with the bracket of a row
    r"\.\.\.?|[…⋮⋱]",  # left out in printing
)
_UNREADABLE = re.compile("|".join(_UNREADABLE_NUMBERS), re.IGNORECASE)


def is_number(cell: str) -> bool:
    """With a decimal point or comma, or as a fraction, which Julia writes 1//2."""
    return _NUMBER.fullmatch(plain_minus(cell)) is not None


def is_unreadable_number(cell: str) -> bool:
    """Whether it stands for a number in a way that is not read, as $5, √2 and NaN do."""
    return _UNREADABLE.fullmatch(plain_minus(cell)) is not None


def is_value(cell: str) -> bool:
    """Whether it may be meant as a number."""
    return looks_numeric(cell) or is_unreadable_number(cell)


def is_sense(cell: str) -> bool:
    """The strict ones count, though they are refused."""
    return cell.lower() in SENSES or cell.lower() in _STRICT
