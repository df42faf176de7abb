"""Decimals that look rounded, to the simplest fractions within their rounding."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from flint import fmpq, fmpz
from msgspec.structs import replace

from certify.format.numbers import counted, decimal
from certify.format.problem import Problem, Vector
from certify.format.reading import Reading
from certify.readers import decimals

_MOST_BITS = 4000  # a longer decimal is left as it is: the search takes quadratic time
_SAMPLE = 500
_CHANCE = fmpq(1, 100)  # of a fraction so simple lying so near, below which it is what was meant


def simplest(low: fmpq, high: fmpq) -> fmpq:
    """The fraction with the least denominator from `low` to `high`, where 0 ≤ low ≤ high.

    >>> simplest(fmpq(3141, 1000), fmpq(3143, 1000))
    22/7
    """
    a, b, c, d = int(low.p), int(low.q), int(high.p), int(high.q)
    p, q, earlier_p, earlier_q = 1, 0, 0, 1
    while True:  # the continued fraction that a/b and c/d share, and then the least term between
        whole, rest = divmod(a, b)
        last = rest == 0 or (whole + 1) * d <= c
        term = whole + 1 if last and rest else whole
        p, q, earlier_p, earlier_q = term * p + earlier_p, term * q + earlier_q, p, q
        if last:
            return fmpq(fmpz(p), fmpz(q))
        a, b, c, d = d, c - whole * d, b, rest


def _is_simple(fraction: fmpq, radius: fmpq) -> bool:
    """Any decimal has some fraction within its rounding. A simple one is there by no accident."""
    return bool(fraction.q <= 12 or fraction.q**2 * radius <= _CHANCE)


def hide_simple_fractions(rounded: dict[fmpq, fmpq]) -> bool:
    """Whether rationalizing would make these rounded numbers simple, to judge by the first ones."""
    for size, radius in islice(rounded.items(), _SAMPLE):
        if size.height_bits() > _MOST_BITS:
            return False
        is_simple = _is_simple(simplest(size - radius, size + radius), radius)
        if not is_simple and not _may_be_noise(size, radius):
            return False
    return True


def rationalized(problem: Problem) -> Problem:
    """The problem with simple fractions for its rounded decimals. Its name and notes say so."""
    old = problem.reading
    if old.rationalized:
        return problem
    noise = _noise(problem)
    replacements, doubtful = {}, {}
    for size, radius in old.rounded.items():
        if size in noise:
            replacements[size] = fmpq(0)
        elif size.height_bits() <= _MOST_BITS:
            simple = simplest(size - radius, size + radius)
            if simple != size:
                replacements[size] = simple
            if not _is_simple(simple, radius):
                doubtful[simple] = radius + abs(simple - size)
    note, name, count = "Rationalizing changed no number.", problem.name, 0
    if replacements:
        with decimals.recording(replacements) as record:
            problem = (old.again or partial(_substituted, problem))()
        count = record.changed
    if count:
        size = max(replacements, key=lambda size: abs(replacements[size] - size))
        most = _rounded_up(abs(replacements[size] - size))
        change = f"{counted(count, 'number')} changed by at most {most}"
        name = f"{name} (rationalized: {change})" if name else f"rationalized: {change}"
        note = (
            f"Rationalized: {change}; for one, {decimal(size, 17)} became {replacements[size]}. "
            "The results are about the changed numbers."
        )
        if arbitrary := [size for size, new in replacements.items() if new in doubtful]:
            size = arbitrary[0]
            note += (
                f" Some of the fractions are not simple, such as {replacements[size]} for "
                f"{decimal(size, 17)}, and so are hardly what was meant."
            )
    result = replace(problem, name=name)
    vars(result)["reading"] = Reading(list(old.warnings), [*old.notes, note], doubtful, True)
    return result


def _rounded_up(value: fmpq) -> str:
    """Two digits that are not below the value."""
    unit = fmpq(10) ** ((value.p.bit_length() - value.q.bit_length()) * 30103 // 100000 - 4)
    while value >= 100 * unit:
        unit *= 10
    return decimal((value / unit).ceil() * unit, 2)


def _may_be_noise(size: fmpq, radius: fmpq) -> bool:
    return bool(size < fmpq(1, 10**9) and radius <= size / 10**14)


def _noise(problem: Problem) -> set[fmpq]:
    """The doubles, such as cos(π/2), that vanish in the rounding of every row they stand in."""
    tiny = {size for size, radius in problem.reading.rounded.items() if _may_be_noise(size, radius)}
    if not tiny:
        return tiny
    seen, needed = set(), set()
    for sizes, scale in _rows_with_scales(problem):
        for size in tiny.intersection(sizes):
            seen.add(size)
            if size > 2 * decimals.DOUBLE_ERROR * scale:
                needed.add(size)
    return seen - needed


def _rows_with_scales(problem: Problem) -> Iterator[tuple[Vector, fmpq]]:
    for terms, side in zip(problem.terms(), problem.b, strict=True):
        sizes = [abs(coefficient) for _, coefficient in terms]
        yield [*sizes, abs(side)], max(sizes, default=fmpq(0))
    if problem.points:
        sizes = [abs(x) for point in problem.points for x in point]
        yield sizes, max(sizes)
    for vector in (
        problem.rays + problem.lines + ([problem.objective.c] if problem.objective else [])
    ):
        sizes = [abs(x) for x in vector]
        yield sizes, max(sizes)


def _substituted(problem: Problem) -> Problem:
    """For arrays, which may have changed since they were read, and whose numbers stand as given."""
    rounded = problem.reading.rounded

    def vector(values: Vector) -> Vector:
        return [x if x.q == 1 else decimals.taken(x, rounded.get(abs(x))) for x in values]

    objective = problem.objective
    return replace(
        problem,
        A=list(map(vector, problem.A)),
        b=vector(problem.b),
        points=list(map(vector, problem.points)),
        rays=list(map(vector, problem.rays)),
        lines=list(map(vector, problem.lines)),
        objective=objective and replace(objective, c=vector(objective.c)),
    )
