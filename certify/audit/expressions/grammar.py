"""Read a claim by a closed grammar. Nothing in the text is ever run.

claim   = ["not"] ("simple" | "bounded") | sum relation sum {relation sum}
sum     = product {("+" | "-") product}
product = signed {("*" | "/") signed}
signed  = ("+" | "-") signed | power
power   = primary ["^" signed]
primary = number | name | "true" | "false" | "(" sum ")" | call
call    = function "(" sum {"," sum} ")"
"""

import re
from difflib import get_close_matches

from flint import fmpq

from certify.audit.expressions.limits import MAX_LENGTH, MAX_NESTING
from certify.audit.expressions.syntax import (
    CONSTANTS,
    FUNCTIONS,
    NAMES,
    PROPERTIES,
    RELATIONS,
    Claim,
    Expression,
    Operation,
)
from certify.audit.expressions.tokens import ONE_AT_A_TIME, Token, claim_error, tokenize
from certify.format.errors import InputError

_KNOWN_WORDS = (*NAMES, *CONSTANTS, *FUNCTIONS)
_NAME_THE_BASE = "write log2(x) or log(x, base)"
_FOREIGN_WORDS = {
    "and": ONE_AT_A_TIME,
    "or": ONE_AT_A_TIME,
    "not": "'not' occurs only in the claims 'not simple' and 'not bounded'",
    "ln": _NAME_THE_BASE,
    "lg": _NAME_THE_BASE,
    "log10": "write log(x, 10)",
    "abs": "write max(x, -x)",
    "pow": "write x^y",
    "dim": "did you mean 'dimension'?",
}


def parse(text: str) -> Claim:
    """Read one claim, or raise an InputError that gives the column and the cause.

    `simple` alone stands for `simple = 1`, and `not simple` for `simple = 0`; `bounded` alike.

    >>> sorted(parse("diameter <= 2*log2(n-2) + 4").names)
    ['diameter', 'n']
    """
    if len(text) > MAX_LENGTH:
        cause = f"a claim has at most {MAX_LENGTH} characters, and this one has {len(text)}"
        raise claim_error(text[:40] + "…", MAX_LENGTH + 1, cause)
    tokens = tokenize(text)
    match [token.text for token in tokens if token.kind != "end"]:
        case [name] if name in PROPERTIES:
            return _property_claim(text, name, CONSTANTS["true"])
        case ["not", name] if name in PROPERTIES:
            return _property_claim(text, name, CONSTANTS["false"])
    return _Parser(text, tokens).claim()


def _property_claim(text: str, name: str, value: int) -> Claim:
    """The claim `name = value`."""
    return Claim(text, names=frozenset([name]), sides=(name, fmpq(value)), relations=("=",))


class _Parser:
    """Recursive descent: the method named after a rule reads one instance of it, and moves on."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self.tokens = tokens
        self.position = 0
        self.nesting = 0
        self.names: set[str] = set()

    @property
    def ahead(self) -> Token:
        """The first token that has not been read."""
        return self.tokens[self.position]

    def at_end(self) -> bool:
        return self.ahead.kind == "end"

    def take(self) -> Token:
        """The token ahead, which now counts as read."""
        token = self.ahead
        self.position += 1
        return token

    def error(self, token: Token, cause: str, hint: str = "") -> InputError:
        return claim_error(self.text, token.column, cause, hint)

    def claim(self) -> Claim:
        if self.at_end():
            raise self.error(self.ahead, "the claim is empty", "try diameter <= n-d")
        sides = [self.sum()]
        relations = []
        while self.ahead.text in RELATIONS:
            relations.append(self.take().text)
            sides.append(self.sum())
        if not self.at_end():
            raise self.leftover_error()
        if not relations:
            hint = f"compare two values with one of {' '.join(RELATIONS)}"
            raise self.error(self.ahead, "there is no comparison", hint)
        return Claim(self.text, frozenset(self.names), tuple(sides), tuple(relations))

    def sum(self) -> Expression:
        """Products, joined from the left: 8-4-2 is (8-4)-2."""
        left = self.product()
        while self.ahead.text in ("+", "-"):
            operator = self.take()
            left = Operation(operator.text, (left, self.product()), operator.column)
        return left

    def product(self) -> Expression:
        """Factors, joined from the left: 8/4/2 is (8/4)/2."""
        left = self.signed()
        while self.ahead.text in ("*", "/"):
            operator = self.take()
            left = Operation(operator.text, (left, self.signed()), operator.column)
        return left

    def signed(self) -> Expression:
        """A power after any number of signs. -x is read as 0 - x, and -2^2 as -(2^2).

        Every way of nesting passes through this rule, so the depth is counted here.
        """
        if self.nesting > MAX_NESTING:
            raise self.error(self.ahead, f"nested more than {MAX_NESTING} deep")
        self.nesting += 1
        expression: Expression
        if self.ahead.text in ("+", "-"):
            sign = self.take()
            expression = Operation(sign.text, (fmpq(0), self.signed()), sign.column)
        else:
            expression = self.power()
        self.nesting -= 1
        return expression

    def power(self) -> Expression:
        """A primary with its exponent, if any. Powers join from the right: 2^3^2 is 2^(3^2)."""
        base = self.primary()
        if self.ahead.text != "^":
            return base
        caret = self.take()
        return Operation("^", (base, self.signed()), caret.column)

    def primary(self) -> Expression:
        token = self.take()
        if token.kind == "number":
            return _decimal_value(token.text)
        if token.text in NAMES:
            self.names.add(token.text)
            return token.text
        if token.text in CONSTANTS:
            return fmpq(CONSTANTS[token.text])
        if token.text in FUNCTIONS:
            return self.call(token)
        if token.kind == "word":
            raise self.error(token, f"unknown name {token.text!r}", _unknown_name_hint(token.text))
        if token.text == "(":
            inner = self.sum()
            self.close(token)
            return inner
        found = "the end" if token.kind == "end" else repr(token.text)
        raise self.error(token, f"expected a number, a name or '(', found {found}")

    def call(self, function: Token) -> Expression:
        """A function, whose name has just been read, applied to the arguments that follow."""
        if self.ahead.text != "(":
            cause = f"{function.text} needs parentheses"
            raise self.error(self.ahead, cause, _usage_hint(function.text))
        opening = self.take()
        arguments = [self.sum()]
        while self.ahead.text == ",":
            self.take()
            arguments.append(self.sum())
        self.close(opening)
        self.check_argument_count(function, len(arguments))
        return Operation(function.text, tuple(arguments), function.column)

    def check_argument_count(self, function: Token, count: int) -> None:
        signature = FUNCTIONS[function.text]
        hint = _usage_hint(function.text)
        if function.text == "log" and count == 1:
            raise self.error(function, "log needs a base", hint)
        if count < signature.least:
            raise self.error(function, f"too few arguments for {function.text}", hint)
        if signature.most is not None and count > signature.most:
            raise self.error(function, f"too many arguments for {function.text}", hint)

    def close(self, opening: Token) -> None:
        """Read the ')' that belongs to an opening parenthesis."""
        if self.at_end() or self.ahead.text in RELATIONS:
            raise self.error(opening, "this '(' is not closed", "a side needs its own ')'")
        if self.ahead.text != ")":
            raise self.leftover_error()
        self.take()

    def leftover_error(self) -> InputError:
        """The error for a token that follows a complete value and is no operator."""
        token = self.ahead
        if token.text == ")":
            return self.error(token, "this ')' closes nothing")
        if token.text == ",":
            return self.error(token, "unexpected ','", "write numbers like 1000 and 1.5")
        if token.text in ("and", "or"):
            return self.error(token, f"unexpected {token.text!r}", ONE_AT_A_TIME)
        previous = self.tokens[self.position - 1]
        hint = _missing_operator_hint(previous, token)
        return self.error(token, f"an operator is missing before {token.text!r}", hint)


def _decimal_value(numeral: str) -> fmpq:
    """The exact value of digits with at most one point: 1.25 is 125/100."""
    whole, _, decimals = numeral.partition(".")
    return fmpq(int(whole + decimals), 10 ** len(decimals))


# The hints only word an error. They play no part in what is accepted.


def _usage_hint(function: str) -> str:
    if function == "log":
        return _NAME_THE_BASE
    return f"write {FUNCTIONS[function].usage}"


def _missing_operator_hint(previous: Token, token: Token) -> str:
    if previous.kind == "number" and re.fullmatch("[eE][0-9]*", token.text):
        return "write a power of ten like 2*10^6"
    if token.kind == "word" and token.text not in _KNOWN_WORDS:
        return f"the relations are {' '.join(RELATIONS)}, and a product needs *"
    return f"to multiply, write {previous.text}*{token.text}"


def _unknown_name_hint(word: str) -> str:
    lowered = word.lower()
    if lowered in _FOREIGN_WORDS:
        return _FOREIGN_WORDS[lowered]
    if len(word) > 1 and set(word) <= {"d", "n", "m"}:
        return f"to multiply, write {'*'.join(word)}"
    similar = get_close_matches(lowered, _KNOWN_WORDS, n=1)
    if similar:
        return f"did you mean {similar[0]!r}?"
    return f"the names are {', '.join(NAMES)}"
