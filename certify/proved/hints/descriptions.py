"""Hints that the user's rows or generators describe the image of the working system.

Their layout is in proofs/charts/ChartCheck.v.
"""

from collections.abc import Iterable, Iterator

from flint import fmpq_mat

from certify.proved.hints.charts import Chart, cone_generators, fitted, form_vector, negated
from certify.proved.hints.linear import Combiner, Multipliers, combination_hint
from certify.proved.hints.trees import NO_HINT, Group, Hint, IntegerVector, group
from certify.proved.hints.working import Listing, Working, finite_form
from certify.proved.language import Description, Equal, Row, Rows


def description_hint(
    chart: Chart, working: Working, listing: Listing | None, given: Description
) -> Hint:
    if isinstance(given, Rows):
        return _rows_hint(chart, working, given.rows)
    if listing is None:
        return NO_HINT
    listed = cone_generators(listing.points, listing.rays, listing.lines)
    return _combinations(chart.generator_vectors(given), listed)


def projection_hint(chart: Chart, working: Working, rock: list[Row]) -> Hint:
    """The chart does not read the last coefficient of the rock's rows, which is that of z."""
    return _rows_hint(chart, working, rock)


def _rows_hint(chart: Chart, working: Working, rows: list[Row]) -> Hint:
    finite = finite_form(chart.dimension)
    sides = _sides(rows, (form_vector(*chart.substituted(row.a, row.b)) for row in rows))
    return group(
        _equations_hint(chart, rows) if chart.dropped else NO_HINT,
        _combinations([finite, *sides], working.forms),
        _combinations([finite, *working.forms], sides),
    )


def _sides(rows: list[Row], forms: Iterable[IntegerVector]) -> list[IntegerVector]:
    """The form of each row, and after that of an equation its negative."""
    sides = []
    for row, form in zip(rows, forms, strict=True):
        sides += [form, negated(form)] if isinstance(row, Equal) else [form]
    return sides


def _combinations(given: list[IntegerVector], targets: list[IntegerVector]) -> Hint:
    combiner = Combiner(given)
    return Group([combiner.hint(target) for target in targets])


def _equations_hint(chart: Chart, rows: list[Row]) -> Hint:
    """Both signs of the chart's equations: from the declared equations if these give them, and
    else from all rows, by a linear program."""
    forms = (form_vector(fitted(row.a, chart.width), row.b) for row in rows)
    given = [finite_form(chart.width), *_sides(rows, forms)]
    declared = list(_equation_positions(rows))
    solutions = _linear_combinations([given[i] for i in declared], chart.equations)
    combiner = Combiner(given)

    def hint(equation: IntegerVector, solution: Multipliers | None, sign: int) -> Hint:
        if solution is None:
            return combiner.hint([sign * x for x in equation])
        return combination_hint((declared[i] + (sign * y < 0), abs(y)) for i, y in solution)

    pairs = list(zip(chart.equations, solutions, strict=True))
    return Group([hint(*pair, sign) for sign in (1, -1) for pair in pairs])


def _equation_positions(rows: list[Row]) -> Iterator[int]:
    """Of the first side of each equation, among h ≥ 0 and the sides."""
    position = 1
    for row in rows:
        if isinstance(row, Equal):
            yield position
        position += 2 if isinstance(row, Equal) else 1


def _linear_combinations(
    given: list[IntegerVector], targets: list[IntegerVector]
) -> list[Multipliers | None]:
    """Multipliers of either sign for each target, or None if it is outside the span."""
    echelon, rank = fmpq_mat([*map(list, given), *map(list, targets)]).transpose().rref()
    rows = echelon.tolist()[:rank]
    pivots = [next(j for j, y in enumerate(row) if y) for row in rows]
    columns = (
        [(pivot, row[j]) for pivot, row in zip(pivots, rows, strict=True) if row[j]]
        for j in range(len(given), len(given) + len(targets))
    )
    return [terms if all(i < len(given) for i, _ in terms) else None for terms in columns]
