"""A spanning tree of the bases, cut into pieces that workers can take independently."""

import numpy as np
from msgspec import Struct

from certify.checker.arithmetic.arrays import Array
from certify.checker.bases.neighbours import Adjacency, basis_name
from certify.checker.rules import reject, require_length

PIECE = 4000  # bases in a piece: enough to dwarf the cost of sending it to a worker


class Piece(Struct, frozen=True):
    """A subtree that holds the root. Its bases are in depth-first order, so the root is first.

    For its k-th basis:

    - indices[k] is the position in the certificate's list;
    - rows[k] and further[k] are as in `Adjacency`, of the shape (bases, rows in a basis);
    - parents[k] is the position of its parent in this piece, and depths[k] its depth;
    - rows[k, new_places[k]] is the one row that its parent lacks. The root has no such row.
    """

    indices: Array
    rows: Array
    further: Array
    parents: Array
    depths: Array
    new_places: Array

    def name(self, k: int) -> str:
        return basis_name(self.indices[k], self.rows[k])


def check_tree(adjacency: Adjacency, parents: list[int]) -> tuple[list[int], list[Piece]]:
    """Establishes that steps to the parent, a neighbour, lead from every basis to the first.

    Returns each basis's number of such steps, and pieces that together hold every basis.
    """
    count = len(adjacency.rows)
    require_length("the list of parents", len(parents), count)
    if parents[0] != 0:
        reject("tree", f"the first basis has the parent {parents[0]}, not 0")
    parent_array = np.array(parents, np.int32)
    new_places = _check_parents_are_neighbours(adjacency, parent_array)
    order, depths = _depth_first(parents)
    if len(order) < count:
        lost = depths.index(-1)
        reject("tree", f"the parents of {adjacency.name(lost)} lead round in a circle")

    depth_array = np.array(depths, np.int32)
    position_in_piece = np.zeros(count, np.int32)
    pieces = []
    for start in range(0, count, PIECE):
        # In depth-first order, a parent is in the same stretch, or is an ancestor of its first.
        stretch = order[start : start + PIECE]
        indices = np.array(_ancestors(stretch[0], parents) + stretch, np.int32)
        position_in_piece[indices] = np.arange(len(indices))
        pieces.append(
            Piece(
                indices=indices,
                rows=adjacency.rows[indices],
                further=adjacency.further[indices],
                parents=position_in_piece[parent_array[indices]],
                depths=depth_array[indices],
                new_places=new_places[indices],
            )
        )
    return depths, pieces


def _check_parents_are_neighbours(adjacency: Adjacency, parents: Array) -> Array:
    """For each basis but the first, the place of the row that it exchanges to become its parent.
    Both arrays have the shape (bases,)."""
    is_parent = adjacency.neighbours == parents[:, None]
    for index in np.flatnonzero(~is_parent.any(axis=1)).tolist():
        if index != 0:
            reject("tree", f"{adjacency.name(index)} has the parent {parents[index]}, no neighbour")
    return np.asarray(is_parent.argmax(axis=1))


def _depth_first(parents: list[int]) -> tuple[list[int], list[int]]:
    """The descendants of basis 0 in depth-first order, and each basis's depth: −1 for any other."""
    count = len(parents)
    others = np.array(parents[1:], np.int32)
    # The children of basis v are children[starts[v] : starts[v + 1]].
    children = (others.argsort(kind="stable") + 1).tolist()
    starts = [0, *np.bincount(others, minlength=count).cumsum().tolist()]
    order, depths, stack = [], [-1] * count, [0]
    while stack:
        index = stack.pop()
        order.append(index)
        depths[index] = depths[parents[index]] + 1  # the root is its own parent, and so gets 0
        stack += children[starts[index] : starts[index + 1]]
    return order, depths


def _ancestors(index: int, parents: list[int]) -> list[int]:
    """The bases from the root down to this one's parent."""
    found = []
    while index != 0:
        index = parents[index]
        found.append(index)
    return found[::-1]


def breadth_first_tree(adjacency: Adjacency) -> list[int]:
    """A parent for each basis, on a shortest path to the first. So the bases are connected."""
    parents = np.full(len(adjacency.rows), -1)
    parents[0] = 0
    frontier = np.zeros(1, int)
    while len(frontier) > 0:
        heads = adjacency.neighbours[frontier]  # (frontier, rows in a basis)
        tails = np.broadcast_to(frontier[:, None], heads.shape)
        is_new = parents[heads] < 0
        frontier, first_arc = np.unique(heads[is_new], return_index=True)
        parents[frontier] = tails[is_new][first_arc]
    for index in np.flatnonzero(parents < 0).tolist():
        reject("complete", f"no edges lead from bases[0] to {adjacency.name(index)}")
    return list(parents.tolist())
