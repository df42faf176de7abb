"""One polyhedron in other words, and what is true of each wording, without the checker."""

import re
from dataclasses import dataclass
from fractions import Fraction

import certify


@dataclass(frozen=True)
class Phrasing:
    """Rows normal·x ≤ bound. Each normal and each point is a dict by the variables' first names,
    which `names` maps to those that this wording uses, in its order."""

    names: dict
    rows: list
    equations: frozenset = frozenset()
    objective: dict | None = None

    def vector(self, entries):
        return [Fraction(entries.get(variable, 0)) for variable in self.names]

    def problem(self):
        return certify.polytope(
            [self.vector(normal) for normal, _ in self.rows],
            [bound for _, bound in self.rows],
            equations=sorted(self.equations),
            variables=list(self.names.values()),
            maximize=self.objective and self.vector(self.objective),
        )

    def point(self, coordinates):
        """From this wording's order."""
        return dict(zip(self.names, coordinates, strict=True))

    def slack(self, number, point):
        normal, bound = self.rows[number - 1]
        return bound - sum(entry * point[variable] for variable, entry in normal.items())

    def contains(self, point):
        slacks = {number: self.slack(number, point) for number in range(1, len(self.rows) + 1)}
        return min(slacks.values()) >= 0 and not any(slacks[n] for n in self.equations)

    def tight_rows(self, point):
        return [n for n in range(1, len(self.rows) + 1) if self.slack(n, point) == 0]

    def without(self, numbers):
        kept = [n for n in range(1, len(self.rows) + 1) if n not in numbers]
        equations = frozenset(kept.index(n) + 1 for n in self.equations if n in kept)
        return Phrasing(self.names, [self.rows[n - 1] for n in kept], equations)


def reworded(phrasing, rng, names):
    """Its rows reordered, scaled and repeated, and its variables reordered and given `names`."""
    rows = list(enumerate(phrasing.rows, 1))
    rows += rng.choices(rows, k=rng.randint(0, 2))
    rng.shuffle(rows)
    scaled = []
    for _, (normal, bound) in rows:
        factor = Fraction(rng.randint(1, 4), rng.randint(1, 3))
        scaled.append(({v: factor * entry for v, entry in normal.items()}, factor * bound))
    equations = {k for k, (number, _) in enumerate(rows, 1) if number in phrasing.equations}
    order = rng.sample(list(phrasing.names), len(phrasing.names))
    return Phrasing({v: names[v] for v in order}, scaled, frozenset(equations), phrasing.objective)


def random_polytope(rng):
    """A box with corners cut off, often degenerate, and perhaps with an equation."""
    variables = ["a", "b", "c"][: rng.randint(2, 3)]
    rows = [({v: sign}, Fraction(2)) for v in variables for sign in (1, -1)]
    for _ in range(rng.randint(1, 3)):
        normal = {v: rng.choice([-1, 1]) for v in variables}
        rows.append((normal, Fraction(rng.randint(3, 5), rng.choice([1, 1, 2]))))
    equations = frozenset()
    if rng.random() < 0.4:
        rows.append(({"e": 1, "a": -3, "b": 1}, Fraction(1)))
        variables, equations = [*variables, "e"], frozenset({len(rows)})
    objective = {v: rng.randint(-3, 3) for v in variables}
    return Phrasing({v: v for v in variables}, rows, equations, objective)


def random_rock_over(p, rng):
    """A rock extension with its own objective, which differs from that of P."""
    rows = [
        (normal if number in p.equations else normal | {"z": rng.randint(1, 3)}, bound)
        for number, (normal, bound) in enumerate(p.rows, 1)
    ]
    objective = {v: rng.randint(-3, 3) for v in p.names} | {"z": rng.randint(4, 9)}
    return Phrasing(p.names | {"z": "z"}, [*rows, ({"z": -1}, Fraction(0))], p.equations, objective)


_OWNER = r"(the certificate's |the input's |Q's |the found |)"
_NUMBERS = r"(\d+(?:, \d+)*)"
_POINT = r"\((-?[\d/]+(?:, -?[\d/]+)*)\)"


def _numbers(text):
    return list(map(int, text.split(", ")))


def _coordinates(text):
    return list(map(Fraction, text.split(", ")))


def vertices_in(text):
    """Each vertex that a report prints with its rows: the point, whose rows they are, and those."""
    found = re.findall(rf"{_POINT} on {_OWNER}rows? {_NUMBERS}", text)
    return [(_coordinates(point), owner, _numbers(rows)) for point, owner, rows in found]


def points_in(text):
    """Each point that a report calls a vertex, or a path's end, without its rows."""
    before = r"(?:vertices|from|to|top|(?<=\)) and)"
    return list(map(_coordinates, re.findall(rf"{before} {_POINT}", text)))


def rows_after(words, text):
    """The owner and the numbers of each list of rows that follows these words."""
    found = re.findall(rf"{words} {_OWNER}rows? {_NUMBERS}", text)
    return [(owner, _numbers(rows)) for owner, rows in found]


def mentions_of_rows(text):
    return len(re.findall(r"\brows? \d", text))
