"""What build and path print beside the sentences."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from msgspec.structs import asdict

from certify.audit.verified import Verified
from certify.checker.arithmetic.linear import dot
from certify.checker.facts import present
from certify.checker.rocks.rock import added_number
from certify.format import numbers
from certify.format.certificates import (
    FLOOR,
    AnyCertificate,
    Explicit,
    Rock,
)

_MOST_STEPS = 40  # of a path that is printed whole
_AT_EACH_END = 5  # of a longer one


def of_build(certificate: AnyCertificate, facts: dict[str, Any]) -> Iterator[str]:
    """A new rock's figures: the checker's, or without its facts the builder's."""
    if not isinstance(certificate, Rock):
        return
    figures = asdict(certificate.stated) | facts
    added = certificate.added is not None
    d, m, depth = figures["dimension"] - 1, figures["facets"] - 1, figures["depth"]
    if isinstance(certificate, Explicit):
        shifted, shape = any(certificate.shifts), f"{figures['vertices']:,} vertices, simple"
    else:
        shifted = certificate.shift_ratio is not None
        shape = f"vertices not listed, {'simple' if shifted else 'simple if P is'}"
    yield f"P:         dimension {d}, {m - added:,} facets"
    if shifted:
        yield "P′:        a simple polytope nearby; Q extends this perturbed polytope, and not P"
    yield f"Q:         dimension {d + 1}, {m + 1:,} facets, {shape}"
    yield f"depth:     {_range(figures.get('depth_lower_bound'), depth)}"
    if (least := figures["least_possible_depth"]) is not None:
        rocks = f"simple rock extension of {'P′' if shifted else 'P'} with a single top"
        found = "is shallower" if depth <= least else f"has a depth below {least}"
        yield f"           no {rocks} {found}"
    paper = f"2(facets − dimension) = {2 * (m - d):,}{', with one added row' if added else ''}"
    yield f"diameter:  at most {2 * depth:,} for Q; the paper's bound is {paper}"
    if "bits" in figures:
        kept = ", ".join(figures["coordinates"])
        where = f", in the variables {kept}" if certificate.reduction.map else ""
        yield f"bits:      {figures['bits']:,} in Q's longest coefficient{where}"


def _range(least: int | None, most: int) -> str:
    if least is None:
        return f"at most {most}"
    return str(most) if least == most else f"at least {least}, at most {most}"


def of_pivots(verified: Verified) -> Iterator[str]:
    """Each step; of a long path, the first and the last ones."""
    pivots, rock = present(verified.facts.pivots), verified.facts.rock
    names = {} if rock is None else {FLOOR: "z ≥ 0", added_number(rock.reduced): "the added row"}
    count = len(pivots.exchanges)
    hidden = range(_AT_EACH_END, count - _AT_EACH_END) if count > _MOST_STEPS else range(0)
    for k, exchange in enumerate(pivots.exchanges):
        if k not in hidden:
            left, met = (names.get(row) or verified.rows([row]) for row in exchange)
            value = numbers.brief(dot(pivots.objective.c, pivots.points[k + 1]))
            yield f"{k + 1:>5}. leave {left}, meet {met}; c·x is {value}"
        elif k == hidden.start:
            yield f"       … {len(hidden):,} more steps, whose vertices --json lists …"


def of_path(verified: Verified) -> Iterator[str]:
    """The rows of the first vertex, and then each step."""
    facts, rock = verified.facts, present(verified.facts.rock)
    stops, added = present(facts.path).stops, added_number(rock.reduced)
    names = {FLOOR: "z ≥ 0", added: "the added row", added + 1: "y ≥ z/3", added + 2: "y + z/3 ≤ 1"}
    own = ",".join(str(row) for row in stops[0].basis if row not in names)  # as --from takes them
    whose = "" if rock.shift is None else "of P′ "
    yield f"Start: the vertex {whose}on {verified.owner.value}rows {own}"
    what = "z" if facts.prism is None else "the objective"
    for k, (before, after) in enumerate(pairwise(stops), 1):
        (leaving,), (entering,) = {*before.basis} - {*after.basis}, {*after.basis} - {*before.basis}
        left, met = (names.get(row) or verified.rows([row]) for row in (leaving, entering))
        gain = numbers.decimal(after.value - before.value, 4)
        yield f"{k:>5}. leave {left}, meet {met}; {what} rises by {gain}"
