"""The hint for a whole comparison, laid out as proofs/Check.v and ComparisonCheck.v read it."""

from enum import IntEnum

from msgspec.structs import replace

from certify.format import certificates as kinds
from certify.format.certificates import Combination
from certify.format.errors import LimitError
from certify.format.problem import Terms, Vector
from certify.proved import language as coq
from certify.proved.hints.bodies import forms_of
from certify.proved.hints.charts import cleared
from certify.proved.hints.claims import Hints
from certify.proved.hints.evidence import Evidence, Restatement
from certify.proved.hints.sides import Side
from certify.proved.hints.trees import NO_HINT, Group, Hint, group, integer, vectors


class Method(IntEnum):
    """As ComparisonCheck.v numbers them."""

    ROWS = 0
    GENERATORS = 1
    CONTRADICTION = 2


class ComparisonHints:
    """`hint` serves `claim`. That has the wanted relations, but for any that met one of the
    `limits`. There is evidence for each."""

    def __init__(self, wanted: coq.Comparison, evidence: list[Evidence]) -> None:
        self._first = Side(wanted.width, wanted.first, wanted.map)
        self._second = Side(wanted.second_width, wanted.second, coq.Identity())
        self.limits: list[str] = []
        relations, of_relations = [], []
        for relation, each in zip(wanted.relations, evidence, strict=True):
            try:
                of_relations.append(self._hint_of(relation, each))
                relations.append(relation)
            except LimitError as error:
                self.limits.append(str(error))
        self.claim = replace(wanted, relations=relations)
        self.hint = group(integer(self._first.factor), Group(of_relations))

    def _hint_of(self, relation: coq.Relation, evidence: Evidence) -> Hint:
        second, restated = self._second, NO_HINT
        if evidence.restatement is not None:
            restated = _restated_hint(second.given, evidence.restatement)
            second = Side(second.width, evidence.restatement.other, coq.Identity())
        return group(restated, _relation_hint(self._first, second, relation, evidence.witness))


def _restated_hint(given: coq.Description, restatement: Restatement) -> Group:
    """Among rows, the equations come last."""
    other = restatement.other
    same = Hints(given, [coq.SameAs(other)], restatement.clues)
    if same.limits:
        raise LimitError(same.limits[0])
    if isinstance(other, coq.Generators):
        lists = [other.points, other.rays, other.lines]
    else:
        lists = [
            [[row.b, *row.a] for row in other.rows if isinstance(row, kind)]
            for kind in (coq.AtMost, coq.Equal)
        ]
    return group(Group(list(map(_fractions_hint, lists))), same.hint)


def _fractions_hint(listed: list[Vector]) -> Hint:
    return vectors([z for x in vector for z in (x.p, x.q)] for vector in listed)


def _relation_hint(
    first: Side, second: Side, relation: coq.Relation, witness: kinds.Inclusion | None
) -> Hint:
    outside = witness if isinstance(witness, kinds.Outside) else None
    match relation:
        case coq.NotInside(x, y, a, b):
            return _difference_hint(first, second, x, y, coq.AtMost(a, b), outside)
        case coq.NotCovers(y, a, b):
            return _difference_hint(second, first, y, y, coq.AtMost(a, b), outside)
        case coq.Inside():
            return _inclusion_hint(first, second, witness)
    return _inclusion_hint(second, first, witness)


def _difference_hint(
    inner: Side, outer: Side, x: Vector, y: Vector, row: coq.AtMost, witness: kinds.Outside | None
) -> Hint:
    preimage, point = cleared([1, *x]), cleared([1, *y])
    if witness is None:
        (_, of_member), combinations = inner.searched_member(preimage), None
    else:
        (_, of_member), combinations = inner.member(witness.preimage, 1), [witness.multipliers]
    of_point = group(group(of_member), inner.image_hint([preimage], [point]))
    return group(of_point, outer.hold_hint(forms_of(row), combinations))


def _inclusion_hint(inner: Side, outer: Side, witness: kinds.Inclusion | None) -> Hint:
    match witness, outer.given:
        case kinds.ByContradiction(multipliers), _:
            return _by(Method.CONTRADICTION, inner.empty_hint([multipliers]) or NO_HINT)
        case kinds.ByGenerators(preimages), _:
            return _by(Method.GENERATORS, _generators_hint(inner, outer, preimages))
        case kinds.ByRows(combinations), coq.Rows(rows):
            return _by(Method.ROWS, _rows_hint(inner, rows, _by_side(rows, combinations)))
        case _, coq.Rows(rows):
            return _by(Method.ROWS, _rows_hint(inner, rows, None))
    return _by(Method.GENERATORS, _generators_hint(inner, outer, None))


def _by(method: Method, hint: Hint) -> Hint:
    return group(integer(int(method)), hint)


def _rows_hint(inner: Side, rows: list[coq.Row], combinations: list[Combination] | None) -> Hint:
    return inner.hold_hint([form for row in rows for form in forms_of(row)], combinations)


def _by_side(rows: list[coq.Row], combinations: list[Combination]) -> list[Combination]:
    """A certificate has the negated equations last, and the program each after its equation."""
    of_negated = iter(combinations[len(rows) :])
    ordered = []
    for row, combination in zip(rows, combinations, strict=False):
        ordered.append(combination)
        if isinstance(row, coq.Equal):
            ordered.append(next(of_negated))
    return ordered


def _generators_hint(inner: Side, outer: Side, preimages: list[Terms] | None) -> Hint:
    """A certificate has the preimages of the points first."""
    if not isinstance(inner.given, coq.Generators):
        return NO_HINT
    generators, points = inner.pushed(inner.body.vectors), len(inner.given.points)
    if preimages is None:
        members = list(map(outer.searched_member, generators))
    else:
        members = [outer.member(terms, int(k < points)) for k, terms in enumerate(preimages)]
    return outer.lie_in_hint(generators, members)
