"""The sections of the page that state what the checker derived."""

from collections.abc import Sequence
from itertools import islice, pairwise

from flint import fmpq

from certify.checker.facts import Facts, present
from certify.checker.rocks.chain import Stop
from certify.checker.rocks.rock import Rock
from certify.checker.rules import RULES
from certify.format import numbers
from certify.format.certificates import FLOOR
from certify.format.figures import Figure
from certify.report.compose import worded
from certify.report.details import of_pivots
from certify.report.pictures import charts, names
from certify.report.pictures.markup import Html, join, note, preformatted, section, table, tag
from certify.report.pictures.material import Material
from certify.report.pictures.rules import rules_behind
from certify.report.result import Report
from certify.report.sentences import sentences
from certify.report.witnesses import witnesses

MOST_ROWS = 100
MOST_TERMS = 6
_ALWAYS = ("format", "shape", "stated")  # these rules have no sentence of their own


def statement(shown: Material) -> Html:
    items = (
        tag(
            "li",
            names.short(text, 1000),
            " ",
            tag("span", " · ".join(rules_behind(finding, shown.facts)), class_="rules"),
        )
        for finding, text in sentences(worded(shown.stated))
    )
    return section("What is proved", tag("ul", *items, class_="proved"))


def rules(report: Report, shown: Material) -> Html:
    used = set(_ALWAYS)
    for finding, _ in sentences(worded(shown.stated)):
        used.update(rules_behind(finding, shown.facts))
    holds = tag("span", "holds", class_="good")
    exact = [(tag("code", rule), text, holds) for rule, text in RULES.items() if rule in used]
    words = {True: ("confirmed", "good"), False: ("unconfirmed", "open")}
    asked = [
        (text, tag("span", words[done][0], class_=words[done][1])) for text, done in report.smt
    ]
    second = note("This certificate makes no statement about all points for z3 to confirm.")
    if asked:
        remark = note("The exact rules are a full proof. z3 is a second, independent witness.")
        second = join([remark, table(["statement", "z3"], asked, "verdicts")])
    first = table(["rule", "requires that", "verdict"], exact, "verdicts")
    return join([section("Rules", first), section("SMT confirmations", second)])


def failure(report: Report) -> Html:
    """Only the fault. Statements that passed before it are not offered as proved."""
    reason = tag("p", report.reason or "", class_="reason")
    warning = note("Nothing that this certificate states should be taken as proved.")
    if report.rule is None:
        return section("Why there is no verdict", reason, warning)
    row = tag("code", report.rule), RULES[report.rule], tag("span", "fails", class_="bad")
    broken = table(["rule", "requires that", "verdict"], [row], "verdicts")
    return section("What failed", reason, broken, warning)


def containment(shown: Material) -> Html:
    where = "" if shown.metric is None else f"Distances are measured in {shown.metric}. "
    if shown.rock is None:
        if (least := shown.figures.get("least_epsilon_squared")) is None:
            return Html()
        rows = [("the non-base vertex farthest from the top", "‖v − top‖²", _both(least))]
        return section("Containment", note(where), table(["where", "quantity", "value"], rows))
    rock = shown.rock.rock
    found, remark = [], f"{where}The radius is ε = {numbers.brief(rock.epsilon)}."
    if (listing := shown.rock.listing) is not None:
        far = listing.containment
        who = names.vertex(listing.graph.vertices[far.farthest], FLOOR)
        found.append((who, "‖v − (o, 1)‖² < ε²", far.distance_squared, "<", rock.epsilon**2))
    else:
        remark += " No vertex is listed: the greatest height bounds their distances from the top."
        if (bound := shown.rock.reach) is not None:
            rule = "(d+1)²·H·t_max·(1 + ‖o‖₁) < ε"
            found.append(("every non-base vertex", rule, bound, "<", rock.epsilon))
    number, (slack, reach) = _tightest_ball(rock)
    found.append(
        (f"ball, at row {names.row(shown, number)}", "ε²‖A‖² ≤ (b − A·o)²", reach, "≤", slack)
    )
    lines = [
        (who, rule, f"{_both(low)}  {sign}  {_both(high)}", numbers.decimal(low / high, 4))
        for who, rule, low, sign, high in found
    ]
    listed = table(["where", "inequality", "values", "left / right"], lines)
    return section("The tightest containment inequalities", note(remark), listed)


def _tightest_ball(rock: Rock) -> tuple[int, tuple[fmpq, fmpq]]:
    return max(rock.ball_inequalities().items(), key=lambda row: row[1][1] / row[1][0])


def _both(value: fmpq) -> str:
    text = numbers.brief(value, 80)
    return f"{text} ≈ {numbers.decimal(value, 6)}" if "/" in text and len(text) > 8 else text


def steps(shown: Material, stops: list[Stop]) -> Html:
    if not stops:
        return Html()
    lines = []
    for k, (before, after) in enumerate(islice(pairwise(stops), MOST_ROWS), 1):
        (leaves,), (meets,) = {*before.basis} - {*after.basis}, {*after.basis} - {*before.basis}
        gain = numbers.decimal(after.value - before.value, 4)
        lines.append((str(k), names.row(shown, leaves), names.row(shown, meets), gain))
    start = f"It starts on the rows {'; '.join(names.row(shown, n) for n in stops[0].basis)}."
    listed = table(["step", "leaves row", "meets row", "gain"], lines)
    return section("The path", note(start), listed, _rest(len(stops) - 1, "steps"))


def routes(shown: Material) -> Html:
    figures = {*shown.facts.routes, Figure.MONOTONE_DIAMETER}  # a worst case has its own route
    lines = witnesses(shown.verified, figures) if shown.route else []
    if shown.facts.pivots is not None:
        lines += ["The pivots:", *of_pivots(shown.verified)]
    return section("The paths", preformatted(lines)) if lines else Html()


def answer(facts: Facts) -> Html:
    sections = []
    for title, pairs in charts.answer_vectors(facts).items():
        lines = [(name, _both(value)) for name, value in pairs[:MOST_ROWS]]
        listed = table(["nonzero entry", "value"], lines) if lines else note("Every entry is 0.")
        sections.append(section(title, listed, _rest(len(pairs), "nonzero entries")))
    return join(sections)


def program_rows(facts: Facts) -> Html:
    problem, goal = facts.problem, present(facts.objective)
    lines = [
        (
            names.given_row(problem, number),
            _linear(normal, problem.variables),
            f"{'=' if number in problem.equations else '≤'} {_signed(bound)}",
        )
        for number, (normal, bound) in enumerate(
            zip(problem.A[:MOST_ROWS], problem.b, strict=False), 1
        )
    ]
    aim = f"{goal.sense} c·x = {_linear(goal.c, problem.variables)}"
    listed = table(["row", "A·x", "b"], lines)
    return section("Coefficients", note(aim), listed, _rest(len(problem.A), "rows"))


def polytope_rows(shown: Material) -> Html:
    if (polyhedron := shown.polyhedron) is None:
        return Html()
    rock = None if shown.rock is None else shown.rock.rock
    rows, variables = (
        {number: polyhedron.system.rows[number] for number in polyhedron.facets},
        polyhedron.variables,
    )
    if rock is not None:
        rows, variables = rock.system.rows, [variables[j - 1] for j in polyhedron.free[:-1]]
    lines = []
    for number, (*normal, bound) in islice(rows.items(), MOST_ROWS):
        values = [bound] if rock is None else [rock.a[number], bound, rock.heights[number]]
        lines.append([names.row(shown, number), _linear(normal, variables), *map(_signed, values)])
    head, form = ["b"], "The facets are A·x ≤ b."
    if rock is not None:
        head = ["a", "b", "height"]
        form = "Q is A·x + a·z ≤ b with z ≥ 0. A row's height is its slack at the top."
        form += " b is that of the perturbed polytope P′." * shown.figures["perturbed"]
    remark = note(f"{form} Values marked ≈ are rounded; the certificate has them exactly.")
    listed = table(["row", "A·x", *head], lines)
    return section("Coefficients", remark, listed, _rest(len(rows), "rows"))


def _signed(value: fmpq) -> str:
    return numbers.brief(value).replace("-", "−")


def _linear(normal: Sequence[fmpq], variables: list[str]) -> str:
    terms = [(c, name) for c, name in zip(normal, variables, strict=True) if c]
    text = ""
    for c, name in terms[:MOST_TERMS]:
        sign = (" − " if c < 0 else " + ") if text else "−" * (c < 0)
        text += sign + ("" if abs(c) == 1 else f"{_signed(abs(c))} ") + names.short(name)
    more = len(terms) - MOST_TERMS
    return (text or "0") + (f" + … ({more:,} more)" if more > 0 else "")


def _rest(count: int, what: str) -> Html:
    return note(f"The first {MOST_ROWS} of {count:,} {what}.") if count > MOST_ROWS else Html()
