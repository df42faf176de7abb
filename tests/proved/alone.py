"""The proved checker on its own: a claim goes to it with none of certify's rules."""

import json

import pytest

from certify.format import codec
from certify.proved.program import Refusal, Unavailable, find_program, prove
from tests.support import STRICT


def _is_built():
    try:
        return bool(find_program())
    except Unavailable:
        return False


needs_program = pytest.mark.skipif(
    not _is_built() and not STRICT, reason="certify-proved is not built: run make -C proofs"
)


def decoded(cert):
    return codec.decode(json.dumps(cert).encode())


def answer(claim, hint):
    """Either "proved", or the program's reason for refusing."""
    try:
        prove(find_program(), claim, hint)
    except Refusal as refusal:
        return str(refusal).removeprefix("the proved checker refuses: ")
    return "proved"


def alone(given, facts, clues):
    """The answer on facts about a description, with the hints that the clues lead to."""
    from certify.proved.hints.claims import Hints
    from certify.proved.hints.clues import SpanClues
    from certify.proved.language import Polyhedron

    hints = Hints(given, facts, clues or SpanClues())
    assert hints.facts == facts
    width = len(given.points[0]) if clues is None else clues.width
    return answer(Polyhedron(width, given, facts), hints.hint)
