"""The paper's identities, proved with sympy: the tangency equation, and two recurrences."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy

from certify.paper.statement import Outcome, Statement


@dataclass(frozen=True)
class Identity:
    """`left` equals `right` wherever `domain` holds; `example` is a point of the domain."""

    label: str
    text: str
    left: sympy.Expr
    right: sympy.Expr
    domain: sympy.Basic
    example: Mapping[sympy.Symbol, sympy.Rational | int]


def verify(identity: Identity) -> Statement:
    """Proved means that the difference simplifies to 0, and the example lies in the domain."""
    outcome, detail = _judge(identity)
    return Statement(identity.label, identity.text, "sympy", "all values", outcome, detail)


def _judge(identity: Identity) -> tuple[Outcome, str]:
    """The outcome and its detail. The example is tried first, and can only make it fail."""
    point = ", ".join(f"{symbol} = {value}" for symbol, value in identity.example.items())
    left = identity.left.subs(identity.example)
    right = identity.right.subs(identity.example)
    in_domain = identity.domain.subs(identity.example) == sympy.true
    if not (in_domain and left.is_real and right.is_real):
        return "failed", f"The hypotheses fail, or a side is undefined, at {point}."
    if (left - right).is_zero is False:  # None would mean that sympy cannot tell
        return "failed", f"At {point} the sides are {left} and {right}."
    difference = sympy.simplify(sympy.expand(identity.left - identity.right))
    if difference != 0:
        return "undecided", f"The difference simplifies only to {difference}."
    conditions = sympy.And.make_args(identity.domain)
    given = ", ".join(sorted(map(str, conditions)))
    value = sympy.simplify(right)
    return "proved", f"Given {given}. These hold at {point}, where both sides are {value}."


def tangency() -> list[Identity]:
    """The steps to the a for which A_i·x + a·z ≤ b_i touches the ball of radius μ around (0, 1)."""
    mu, norm, b = sympy.symbols("μ ‖A_i‖₂ b_i", positive=True)
    a = sympy.Symbol("a", real=True)
    with sympy.evaluate(False):  # else the conditions on positive symbols vanish
        domain = sympy.And(mu > 0, mu < 1, norm > 0, b > 0)
    example = {mu: sympy.Rational(5, 13), norm: 13, b: 16, a: 1}
    length = sympy.sqrt(norm**2 + a**2)
    quadratic = a**2 * (1 - mu**2) - 2 * a * b + b**2 - mu**2 * norm**2
    spread = mu * sympy.sqrt((1 - mu**2) * norm**2 + b**2)
    smaller_root = (b - spread) / (1 - mu**2)
    larger_root = (b + spread) / (1 - mu**2)
    # In the plane of the row's normal and the z-axis, the row is (‖A_i‖, a).
    normal = sympy.Matrix([norm, a])
    touching = sympy.Matrix([0, 1]) + mu * normal / normal.norm()
    return [
        Identity(
            "Theorem 4.1, the tangency equation",
            "(A_i,a)·t = a + μ·√(‖A_i‖₂²+a²) at the point t where the row touches the ball",
            normal.dot(touching),
            a + mu * length,
            domain,
            example,
        ),
        Identity(
            "Theorem 4.1, the quadratic",
            "squaring the tangency equation gives a²(1−μ²) − 2a·b_i + b_i² − μ²‖A_i‖₂² = 0",
            (b - a) ** 2 - (mu * length) ** 2,
            quadratic,
            domain,
            example,
        ),
        Identity(
            "Theorem 4.1, the roots",
            "the quadratic's roots are (b_i ± μ·√((1−μ²)‖A_i‖₂²+b_i²))/(1−μ²)",
            (1 - mu**2) * (a - smaller_root) * (a - larger_root),
            quadratic,
            domain,
            example,
        ),
    ]


def recurrences() -> list[Identity]:
    """The induction steps of Section 3. With m = k + 3 or k + 4, the logarithms need only k > 0."""
    k = sympy.Symbol("k", positive=True)
    domain = sympy.StrictGreaterThan(k, 0, evaluate=False)
    base = sympy.Rational(4, 3)
    return [
        Identity(
            "Theorem 3.1, the induction step",
            "log₂((m+3)/2 − 3) + 1 = log₂(m−3), for m = k+3",
            sympy.log(((k + 3) + 3) / 2 - 3, 2) + 1,
            sympy.log(k, 2),
            domain,
            {k: 8},
        ),
        Identity(
            "Theorem 3.2, the induction step",
            "log((3m+4)/4 − 4, 4/3) + 1 = log(m−4, 4/3), for m = k+4",
            sympy.log((3 * (k + 4) + 4) / 4 - 4, base) + 1,
            sympy.log(k, base),
            domain,
            {k: 1},
        ),
    ]
