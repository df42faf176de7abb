"""Sentences on comparisons, images and emptiness."""

from certify.audit import findings as f
from certify.audit.maps import kept_positions
from certify.format import numbers
from certify.format.certificates import Projection
from certify.format.numbers import first_names
from certify.format.problem import Vector
from certify.report.sentences.figures import capital
from certify.report.sentences.single import sentence

_MOST_COORDINATES = 12  # of a point that is printed with its zeros
_MOST_NONZEROS = 40
_MOST_FORMULAS = 4  # of a map


@sentence.register
def _is_empty(finding: f.IsEmpty) -> str:
    total = f"0 ≤ {numbers.brief(finding.bound)}"
    if len(finding.multipliers) == 1:
        return f"{finding.about} is empty: no point satisfies {finding.rows}."
    is_listed = len(finding.multipliers) <= finding.rows.most
    weights = f"the multipliers {numbers.point(finding.multipliers, bits=64)}"
    weights = weights if is_listed else "the certificate's multipliers"
    return f"{finding.about} is empty: with {weights}, {finding.rows} add up to {total}."


@sentence.register
def _has_point(finding: f.HasPoint) -> str:
    return f"P is not empty: it has the point {_point(finding.point, finding.variables)}."


@sentence.register
def _the_map(finding: f.TheMap) -> str:
    sources, targets, projection = finding.sources, finding.targets, finding.projection
    if projection is None:
        if sources == targets:
            return f"A and B are compared in the variables {first_names(targets)}."
        return f"The map takes A's variables {first_names(sources)} as B's {first_names(targets)}."
    positions = kept_positions(projection)
    if positions is None or len(set(positions)) < len(positions):
        formulas = _formulas(projection, sources, targets)
        return f"The map gives {finding.whose}'s variables from A's: {formulas}."
    kept = [sources[j - 1] for j in positions]
    text = f"The map keeps {len(kept):,} of A's {numbers.counted(len(sources), 'variable')}"
    if kept == targets:
        return f"{text}: {first_names(kept)}."
    return f"{text}: {first_names(kept)}, as {finding.whose}'s {first_names(targets)}."


def _formulas(projection: Projection, sources: list[str], targets: list[str]) -> str:
    parts = list(zip(targets, projection.offset, projection.terms, strict=True))
    formulas = [
        f"{name} = {numbers.linear_form(terms, sources, constant)}"
        for name, constant, terms in parts[:_MOST_FORMULAS]
    ]
    more = len(parts) - _MOST_FORMULAS
    return numbers.joined([*formulas, f"{more:,} more"] if more > 0 else formulas)


@sentence.register
def _is_image(finding: f.IsImage) -> str:
    return "P is the image of A, the given polyhedron. All that follows is about P."


def inclusions(group: list[f.Finding]) -> str:
    first, *others = [each for each in group if isinstance(each, f.Included)]
    if others:
        return f"{capital(first.inner)} equals {first.outer}: each lies in the other."
    return f"{capital(first.inner)} lies in {first.outer}."


@sentence.register
def _not_included(finding: f.NotIncluded) -> str:
    point = _point(finding.point, finding.variables)
    if finding.preimage is not None:
        point += f", which comes from A's {_point(finding.preimage, finding.sources)}"
    return (
        f"{capital(finding.inner)} does not lie in {finding.outer}: it has the point {point}. "
        f"{_why_it_is_lacking(finding)}"
    )


def _why_it_is_lacking(finding: f.NotIncluded) -> str:
    lacks, rows = f"{capital(finding.outer)} lacks that point", finding.rows
    if not finding.terms:
        return f"{lacks}: by {rows} it is empty."
    sign = -1 if all(entry < 0 for _, entry in finding.terms) else 1
    left = numbers.linear_form([(j, sign * entry) for j, entry in finding.terms], finding.variables)
    inequality = f"{left} {'≤' if sign > 0 else '≥'} {numbers.exact(sign * finding.bound)}"
    if finding.outer not in ("A", "B"):
        inequality += " in B's variables"
    source = "" if rows is None else f"by {rows}, "
    return (
        f"{lacks}: {source}all of it satisfies {inequality}, and at that point the left side is "
        f"{numbers.exact(sign * finding.value)}."
    )


def _point(point: Vector, variables: list[str]) -> str:
    """With its variables' names. Of many coordinates, only those that are not 0."""
    if len(point) <= _MOST_COORDINATES:
        return f"({', '.join(variables)}) = {numbers.point(point, bits=200)}"
    pairs = zip(variables, point, strict=True)
    nonzero = [f"{name} = {numbers.brief(x, 200)}" for name, x in pairs if x]
    rest = ["0 elsewhere" if nonzero else "0 everywhere"] if len(nonzero) < len(point) else []
    if len(nonzero) > _MOST_NONZEROS:
        nonzero, rest = nonzero[:_MOST_NONZEROS], ["more that --json lists"]
    return f"({numbers.joined(nonzero + rest)})"


@sentence.register
def _input_is_side(finding: f.InputIsSide) -> str:
    return (
        f"The certificate's {finding.side} is the input's polyhedron. Unless they say otherwise, "
        "row numbers are the certificate's."
    )
