"""The claim language: what it reads, what it refuses, and that its verdicts are right."""

import math
import operator
import time
from fractions import Fraction

import mpmath
import pytest
from flint import arb, ctx, fmpq, fmpz
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from certify.audit.expressions.coprime import CoprimeBases, _divide_out, _least_root
from certify.audit.expressions.decide import Decision, decide
from certify.audit.expressions.forms import Atom, Power, Summand
from certify.audit.expressions.grammar import parse
from certify.audit.expressions.limits import MAX_LENGTH, MAX_NESTING
from certify.audit.expressions.normal_form import Rewriter, rational_value
from certify.audit.expressions.sums import Budget, collect, divide_exactly, multiply_sums
from certify.audit.expressions.terms import Term, enclose
from certify.format.errors import InputError, LimitError

VALUES = {"d": 20, "n": 40, "m": 41, "diameter": 21, "simple": 1, "bits": 1_500_000}
ORDERS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
# Zero, but neither intervals nor the normal form can tell.
HIDDEN_ZERO = "((7+5*sqrt(2))^(1/3) - 1 - sqrt(2))"


def judge(text, **values):
    return decide(parse(text), VALUES | values)


def test_a_claim_keeps_its_text_and_names():
    claim = parse("diameter ≤ 2*log2(n-2) + true")
    assert (claim.text, claim.names) == ("diameter ≤ 2*log2(n-2) + true", {"diameter", "n"})
    with pytest.raises(AttributeError):
        claim.text = ""


def test_the_hirsch_bound_fails_with_both_sides():
    assert judge("diameter <= n-d") == Decision(False, ("21", "20"), ("<=",))


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        ("simple", True),
        (" not  simple ", False),
        ("simple == true", True),
        ("simple ≠ false", True),
        ("3 <= diameter <= 21", True),
        ("3 <= diameter < 21", False),
        ("22 <= diameter <= 30", False),
        ("diameter ≥ 21/20·(n − d)", True),
    ],
)
def test_forms_of_claims(text, truth):
    assert judge(text).truth is truth


def test_not_simple_holds_of_a_degenerate_polytope():
    assert judge("not simple", simple=0).truth is True
    assert judge("simple", simple=0).truth is False


@pytest.mark.parametrize(
    "tie",
    [
        "-2^2 = -4",
        "2^3^2 = 512",
        "2**-1 = .5",
        "8/4/2 = 1",
        "8-4-2 = +2",
        "0.1 + 0.2 = 3/10",
        "0^0 = 1",
        "0^sqrt(2) = 0",
        "(-2)^3 = -8",
        "(-8)^(2/3) = 4",
        "(-8)^(1/3) = -2",
        "(-1)^(10^100+1) = -1",
        "(-2)^(sqrt(2)*sqrt(2)) = 4",
        "floor(-7/2) = -4",
        "ceil(-7/2) = -3",
        "ceil(log2(9)) = 4",
        "floor(-sqrt(2)) = -2",
        "min(3, sqrt(2), 2) = 2^(1/2)",
        "max(1, log2(3), 3/2) = log(9, 4)",
        "log2(8) = 3",
        "log(16/9, 4/3) = 2",
        "log(9, 27) = 2/3",
        "log(1, 7) = 0",
        "log(8, 1/2) = -3",
        "floor(log2(8)) = 3",
        "8^(1/3) = 2",
        "sqrt(2)^2 = 2",
        "sqrt(2)*sqrt(3) = sqrt(6)",
        "sqrt(8) = 2*sqrt(2)",
        "1/(sqrt(2)-1) = sqrt(2)+1",
        "(1-sqrt(2))^3 = 7-5*sqrt(2)",
        "sqrt(5+2*sqrt(6)) = sqrt(2)+sqrt(3)",
        "log2(6) = 1+log2(3)",
        "4^log2(3) = 9",
        "floor(4^log2(3)) = 9",
        "ceil(4^log2(3)) = 9",
        "6^log(10, 6) = 10",
        "n^log2(d) = d^log2(n)",
        "log(5, 6)*log(6, 5) = 1",
        "log2(log2(9)) = 1+log2(log2(3))",
        "(sqrt(2)^sqrt(2))^sqrt(2) = 2",
        "log2((2^200+1)*(3^100+2)) = log2(2^200+1)+log2(3^100+2)",
        "floor(log2(2^200-1)) = 199",
        "ceil(log2(2^200+1)) = 201",
        "log2(2^bits) = bits",
        "2^(bits+1) = 2*2^bits",
        "9^9^9^9 = 9^9^9^9",
    ],
)
def test_ties(tie):
    for relation, holds in ORDERS.items():
        assert judge(tie.replace(" = ", relation)).truth is holds(0, 0)


@pytest.mark.parametrize(
    "gap",
    [
        "200 < log2(2^200+1)",
        "log2(2^20000-1) < 20000",
        "sqrt(10^100+1) < 10^50 + 1/(2*10^50)",
        "4^log2(3) < 9 + 10^-1000",
        "2^bits < 2^bits + 1",
        "-2^bits*(1+10^-200) < -2^bits",
        "diameter < 9^9^9",
        "0 < 9^-9^9",
        f"floor({HIDDEN_ZERO}) < 1",
        f"max({HIDDEN_ZERO}, 0) < 1",
    ],
)
def test_near_ties_and_enormous_numbers(gap):
    for relation, holds in ORDERS.items():
        assert judge(gap.replace(" < ", relation)).truth is holds(0, 1)


@pytest.mark.parametrize(
    ("side", "shown"),
    [
        ("2*log2(12)+4", "≈ 11.1699"),
        ("log(9, 27)", "2/3"),
        ("1 + log2(3) - log2(6)", "0"),
        ("2^100", str(2**100)),
        ("10^5000", "≈ 1.00000e+5000"),
        ("9^9^9", "≈ 4.28125e+369693099"),
        ("-10^10^20", "≈ -10^(1.00000e+20)"),
        ("9^9^9^9", "unknown"),
        (HIDDEN_ZERO, "≈ 0"),
    ],
)
def test_sides_are_shown(side, shown):
    assert judge(f"{side} ≥ 1").sides == (shown, "1")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (f"{HIDDEN_ZERO} = 0", "do not separate"),
        (f"floor({HIDDEN_ZERO}) = 0", "do not separate"),
        (f"1/{HIDDEN_ZERO} > 0", "column 2: cannot tell whether the divisor is zero"),
        (f"2 < 1 < log2({HIDDEN_ZERO})", "argument is positive"),
        ("diameter < 9^9^9^9", "too large"),
        ("(-2)^sqrt(2) > 0", "negative base"),
        ("depth <= m-d", "depth is not known"),
    ],
)
def test_undecided_claims_say_why(text, reason):
    decision = judge(text)
    assert decision.truth is None
    assert reason in decision.reason


def test_a_false_link_outweighs_an_undecided_one():
    assert judge(f"{HIDDEN_ZERO} = 0 > 1").truth is False


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1/(n-2*d) > 0", "column 2: undefined: division by zero, with d = 20, n = 40"),
        ("1/(log2(6)-1-log2(3)) > 0", "division by zero"),
        ("0^-1 > 0", "division by zero"),
        ("2 < 1 < 0*(1/0)", "division by zero"),
        ("depth + 1/0 > 0", "division by zero"),
        ("log2(0) < 1", "not positive"),
        ("log2(1-sqrt(2)) < 1", "not positive"),
        ("log(2, -2) < 1", "base that is not positive"),
        ("log(2, sqrt(2)*sqrt(2)/2) < 1", "base 1"),
        ("sqrt(d-n) < 1", "even root of a negative"),
        ("(-16)^0.25 < 1", "even root of a negative"),
    ],
)
def test_undefined_sides_are_input_errors(text, message):
    with pytest.raises(InputError) as error:
        judge(text)
    assert message in str(error.value)
    assert text in str(error.value)


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("", 1, "empty"),
        ("diameter", 9, "no comparison"),
        ("diameter <=", 12, "found the end"),
        ("diameter <= 2(n-d)", 14, "write 2*("),
        ("diameter <= 2n", 14, "write 2*n"),
        ("diameter <= nd", 13, "write n*d"),
        ("diameter <= log(n)", 13, "needs a base"),
        ("diameter <= ln(n)", 13, "log(x, base)"),
        ("diameter <= log2 n", 18, "needs parentheses"),
        ("diameter <= min(n)", 13, "too few"),
        ("diameter <= sqrt(n, 3)", 13, "too many"),
        ("diamter <= 3", 1, "did you mean 'diameter'?"),
        ("N <= 3", 1, "did you mean 'n'?"),
        ("x <= 3", 1, "the names are d, n, m"),
        ("n =< 3", 3, "write <="),
        ("n <> 3", 3, "write !="),
        ("n is 3", 3, "the relations are"),
        ("n < 1e6", 6, "10^6"),
        ("n < 1,000", 6, "like 1000"),
        ("n < d²", 6, "write ^2"),
        ("n < ٣", 5, "unexpected"),
        ("n < (d", 5, "not closed"),
        ("n < (d m)", 8, "operator is missing"),
        ("n < d)", 6, "closes nothing"),
        ("n < 3 and d < 2", 7, "claim of its own"),
        ("not n < 3", 1, "'not simple'"),
        ("n.real < 3", 2, "unexpected '.'"),
        ("__import__(n) < 3", 1, "unknown name"),
    ],
)
def test_faults_name_their_place_and_cause(text, column, message):
    with pytest.raises(InputError) as error:
        parse(text)
    assert str(error.value).startswith(f"claim {text!r}, column {column}: ")
    assert message in str(error.value)


def test_length_and_nesting_are_limited():
    assert judge("n > 1".ljust(MAX_LENGTH)).truth is True
    with pytest.raises(InputError, match=f"at most {MAX_LENGTH} characters"):
        parse("n > 1".ljust(MAX_LENGTH + 1))
    for opening, closing in [("(", ")"), ("-", ""), ("1^", ""), ("sqrt(", ")")]:
        assert judge(f"{opening * MAX_NESTING}1{closing * MAX_NESTING} < 2").truth is True
        with pytest.raises(InputError, match="nested"):
            parse(f"{opening * (MAX_NESTING + 1)}1{closing * (MAX_NESTING + 1)} < 2")


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        ("9^" * MAX_NESTING + "9 > 1", None),
        ("floor(2^2^60000) > 1", True),
        ("floor(2^-2^30) = 0", True),
        ("sqrt(2)" + "+1" * 190 + " > 191", True),
        ("log(" + "*".join(["11^16000"] * 40) + ", 3) > 1", True),
        ("log(11^16381, 121) = 16381/2", True),
        ("sqrt(" * 25 + "(sqrt(2)+sqrt(3)+log2(7)+log2(11))^32" + "+1)" * 25 + " > 1", True),
        ("2^(1/10^1000) > 1", True),
    ],
)
def test_heavy_claims_end_soon(text, truth):
    start = time.process_time()
    assert judge(text).truth is truth
    assert time.process_time() - start < 5


def test_the_working_precision_is_left_alone():
    before = ctx.prec
    assert judge("log2(2^300+1) > 300").truth is True
    assert ctx.prec == before


def combine(symbol, left, right):
    (a, x), (b, y) = left, right
    if symbol in ("min", "max"):
        return f"{symbol}({a}, {b})", {"min": min, "max": max}[symbol](x, y)
    if symbol == "/" and y:
        return f"({a})/({b})", x / y
    if symbol == "floor":
        return f"floor({a}) - ceil({b})", Fraction(math.floor(x) - math.ceil(y))
    return (f"({a})*({b})", x * y) if symbol == "*" else (f"({a})-({b})", x - y)


rationals = st.recursive(
    st.fractions(-9, 9, max_denominator=6).map(lambda x: (str(x), x)),
    lambda parts: st.builds(
        combine, st.sampled_from(["-", "*", "/", "min", "max", "floor"]), parts, parts
    ),
    max_leaves=6,
)


@given(rationals, st.sampled_from(list(ORDERS)), rationals)
def test_rational_claims_agree_with_fractions(left, relation, right):
    assert judge(f"{left[0]} {relation} {right[0]}") == Decision(
        ORDERS[relation](left[1], right[1]), (str(left[1]), str(right[1])), (relation,)
    )


@given(st.integers(2, 40), st.integers(2, 40), st.integers(1, 9), st.integers(1, 9))
def test_logarithms_and_roots_agree_with_integer_powers(x, base, p, q):
    for relation, holds in ORDERS.items():
        assert judge(f"log({x}, {base}) {relation} {p}/{q}").truth is holds(x**q, base**p)
        assert judge(f"{x}^({q}/{p}) {relation} {base}").truth is holds(x**q, base**p)


@given(st.integers(2, 10**30), st.integers(2, 10**30), st.integers(2, 60))
def test_the_laws_of_logarithms_are_ties_and_nothing_near_them_is(x, y, base):
    law = f"log({x}, {base}) + log({y}, {base})"
    assert judge(f"{law} = log({x * y}, {base})").truth is True
    assert judge(f"{law} < log({x * y} + 10^-200, {base})").truth is True
    assert judge(f"{base}^({law}) = {x * y}").truth is True


def positive_term(symbol, x, y):
    if symbol == "log":
        return Term("log", (Term("+", (x, fmpq(1))), Term("+", (y, fmpq(1)))))
    if symbol == "^":
        return Term("^", (x, Term("/", (y, Term("+", (y, fmpq(1)))))))
    return Term(symbol, (x, y))


positive_terms = st.recursive(
    st.sampled_from([fmpq(1), fmpq(2), fmpq(3), fmpq(8), fmpq(1, 2), fmpq(121), fmpq(143)]),
    lambda parts: st.builds(positive_term, st.sampled_from([*"+*/^^", "log"]), parts, parts),
    max_leaves=6,
)


@settings(max_examples=150)
@given(positive_terms, positive_terms)
def test_a_rational_normal_form_lies_in_the_interval(x, y):
    assert rational_value(Term("-", (x, x))) in (0, None)
    there_and_back = Term("^", (Term("^", (x, y)), Term("/", (fmpq(1), y))))
    for term in (Term("-", (x, y)), Term("/", (there_and_back, x)), Term("*", (x, x))):
        value = rational_value(term)
        assert value is None or enclose(term, 256).overlaps(enclose(value, 256))


ATOM_FUNCTIONS = {"ln": arb.log, "exp": arb.exp, "floor": arb.floor, "min": arb.min, "max": arb.max}


def interval_of_quotient(quotient):
    return interval_of_sum(quotient.numerator) / interval_of_sum(quotient.denominator)


def interval_of_sum(summands):
    total = arb(0)
    for monomial, coefficient in summands:
        powers = [interval_of_atom(atom) ** arb(exponent) for atom, exponent in monomial]
        total += math.prod(powers, start=arb(coefficient))
    return total


def interval_of_atom(atom):
    return ATOM_FUNCTIONS[atom.function](*map(interval_of_quotient, atom.arguments))


@settings(max_examples=150)
@given(st.sampled_from([*"+-*/", "min", "max"]), positive_terms, positive_terms)
def test_every_normal_form_has_the_value_of_its_term(symbol, x, y):
    term = Term(symbol, (x, y))
    try:
        form = Rewriter().normal_form(term)
    except LimitError:
        assume(False)
    with ctx.workprec(256):
        assert abs(interval_of_quotient(form) - enclose(term, 256)) < fmpq(1, 10**30)


@pytest.mark.parametrize(
    ("template", "value"),
    [
        ("(Z + 2)/(Z + 1)", 2),
        ("(Z*Z - 1)/(Z - 1)", 1),
        ("Z/(Z + 1)", 0),
        ("2^(Z/(Z + 1))", 1),
        ("2^((Z*Z + Z)/(Z + 1))", 1),
        ("log2(4/(Z*sqrt(2) + 1))", 2),
        ("sqrt(4/(Z + 1))^3", 8),
    ],
)
def test_an_atom_that_is_zero_leads_to_no_wrong_verdict(template, value):
    side = template.replace("Z", f"max({HIDDEN_ZERO}, 0)")
    assert judge(f"{side} = {value}").truth in (True, None)
    assert judge(f"{value} - 10^-99 < {side} < {value} + 10^-99").truth is True


VARIABLES = [Atom(index, "exp", ()) for index in range(2)]


def summand(exponents, coefficient):
    powers = zip(VARIABLES, exponents, strict=True)
    return Summand(tuple(Power(atom, fmpq(k)) for atom, k in powers if k), fmpq(coefficient))


summand_lists = st.lists(
    st.builds(summand, st.tuples(st.integers(-1, 1), st.integers(-1, 1)), st.integers(-2, 2)),
    max_size=6,
)


@given(summand_lists)
def test_collecting_totals_the_coefficients_of_each_monomial(summands):
    totals = {}
    for monomial, coefficient in summands:
        totals[monomial] = totals.get(monomial, 0) + coefficient
    assert list(collect(summands)) == sorted(item for item in totals.items() if item[1] != 0)


@given(summand_lists.map(collect), summand_lists.map(collect))
def test_long_division_undoes_multiplication_or_gives_up(factor, other):
    assume(factor and other)
    divisor = collect([summand((0, 0), 1), summand((-1, 0), 2)])
    product = multiply_sums(factor, divisor, Budget())
    expected = factor if len(factor) <= len(product) else None
    assert divide_exactly(product, divisor, Budget()) == expected
    quotient = divide_exactly(factor, other, Budget())
    assert quotient is None or multiply_sums(quotient, other, Budget()) == factor


@given(st.integers(3, 10**6))
def test_floors_agree_with_an_independent_library(n):
    with mpmath.workdps(60):
        expected = int(mpmath.floor(2 * mpmath.log(n, mpmath.mpf(4) / 3) + mpmath.sqrt(n)))
    assert judge("floor(2*log(n, 4/3) + sqrt(n)) > 0", n=n).sides[0] == str(expected)


@given(st.lists(st.lists(st.sampled_from([2, 11, 13, 17, 121]), max_size=6), max_size=5))
def test_coprime_bases_rebuild_their_numbers(factor_lists):
    integers = CoprimeBases()
    for number in map(math.prod, factor_lists):
        powers = integers.exponents(fmpz(number))
        assert math.prod(base**k for base, k in powers.items()) == number
    bases = [int(base) for base in integers.bases]
    assert math.lcm(*bases) == math.prod(bases)
    assert not any(base.is_perfect_power() for base in integers.bases)


@given(st.integers(1, 1000), st.integers(2, 12), st.integers(0, 70))
def test_dividing_out_by_squares_agrees_with_dividing_one_at_a_time(cofactor, base, power):
    number = cofactor * base**power
    rest, exponent = number, 0
    while rest % base == 0:
        rest, exponent = rest // base, exponent + 1
    assert _divide_out(fmpz(number), fmpz(base)) == (rest, exponent)


@given(st.integers(2, 40), st.integers(1, 12))
def test_the_least_root_agrees_with_a_search(base, power):
    number = base**power
    roots = [root for root in range(2, base + 1) for k in range(1, 65) if root**k == number]
    assert _least_root(fmpz(number)) == min(roots)


@settings(max_examples=200)
@given(st.lists(st.sampled_from([*"n0129.+-*/^(),<= ", "log", "sqrt(", "floor("]), max_size=9))
def test_any_text_is_judged_or_refused_with_a_column(pieces):
    try:
        decision = judge("".join(pieces) + "<1")
    except InputError as error:
        assert ", column " in str(error)
    else:
        assert (decision.truth is None) == bool(decision.reason)
