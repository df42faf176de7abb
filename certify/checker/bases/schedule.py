"""Which edge directions must be computed on the way down a tree of bases.

A basis's frame has an edge direction for each of its rows. A child's vertex is computed from the
parent's vertex and the parent's direction for the row that leaves. A child's direction is computed
from that same direction, and the parent's direction for the same row. Most directions are used by
no descendant, and are left out. Nothing here touches a coordinate.
"""

import numpy as np
from msgspec import Struct

from certify.checker.arithmetic.arrays import Array
from certify.checker.bases.tree import Piece


class Schedule(Struct, frozen=True):
    """The directions that a piece needs are numbered basis by basis, so the root's come first.
    The root has all of its directions, in the order of its rows.

    For each basis k but the root, in arrays of the shape (bases,):

    - entering[k] is the number of the row that enters on the way from the parent;
    - leaving[k] is the parent's direction for the row that leaves.

    The root's entries mean nothing, but entering[0] is one of its rows, and so not the floor.

    For each direction j that is not the root's, in arrays of the shape (directions,):

    - owners[j] is the basis that has it;
    - sources[j] is the parent's direction that it is computed from: that for the same row, or
      for the entering row that for the row that leaves.
    """

    entering: Array
    leaving: Array
    owners: Array
    sources: Array


def needed_by_definition(piece: Piece, k: int) -> set[int]:
    """The rows whose directions basis k needs. This is slow, and serves the reader and the tests.

    They are the rows that leave on the way to a child, and those that stay where a child needs
    them. The root has all.
    """
    own = set(piece.rows[k].tolist())
    if k == 0:
        return own
    needed = set()
    for child in np.flatnonzero(piece.parents == k).tolist():
        needed |= own - set(piece.rows[child].tolist())
        needed |= own & needed_by_definition(piece, child)
    return needed


def schedule_of(piece: Piece) -> Schedule:
    each = np.arange(len(piece.rows))
    leaving_rows = piece.further[each, piece.new_places]
    leaving_places = (piece.rows[piece.parents] == leaving_rows[:, None]).argmax(axis=1)
    source_places = _places_in_parent(piece, leaving_places)
    needed = _needed(piece, leaving_places, source_places)

    numbers = needed.cumsum().reshape(needed.shape) - 1  # of the directions, where needed
    owners, places = needed.nonzero()
    return Schedule(
        entering=piece.rows[each, piece.new_places],
        leaving=numbers[piece.parents, leaving_places],
        owners=owners,
        sources=numbers[piece.parents[owners], source_places[owners, places]],
    )


def _places_in_parent(piece: Piece, leaving_places: Array) -> Array:
    """At [k, p], the place in the parent's basis of the row at place p of basis k. For the row
    that enters, it is the place of the row that leaves, leaving_places[k].

    Both bases are ascending, so the rows that stay keep their order.
    """
    places = np.arange(piece.rows.shape[1])
    among_those_that_stay = places - (places > piece.new_places[:, None])
    in_parent = among_those_that_stay + (among_those_that_stay >= leaving_places[:, None])
    in_parent[np.arange(len(piece.rows)), piece.new_places] = leaving_places
    return np.asarray(in_parent)


def _needed(piece: Piece, leaving_places: Array, source_places: Array) -> Array:
    """At [k, p], whether basis k needs the direction for its row at place p.

    This is `needed_by_definition`, found for a whole depth at a time, from the deepest up.
    """
    needed = np.zeros(piece.rows.shape, bool)
    for children in reversed(positions_by_depth(piece.depths)):
        needed[piece.parents[children], leaving_places[children]] = True
        which, places = needed[children].nonzero()
        child = children[which]
        needed[piece.parents[child], source_places[child, places]] = True
    needed[0] = True
    return needed


def positions_by_depth(depths: Array) -> list[Array]:
    """The positions at which a list holds 1, then those at which it holds 2, and so on."""
    ends = np.bincount(depths).cumsum()
    return np.split(depths.argsort(), ends[:-1])[1:]
