"""A pointed cone with its extreme rays and edges, and the step that cuts it by one more row.

See "A step" and "Machine integers" in docs/mathematics.md. A row means row·y ≥ 0.
"""

import numpy as np
from flint import fmpz_mat

from certify.checker.arithmetic.arrays import Array, exact_up_to, largest, primitive_rows
from certify.checker.cones.budget import Budget, cost_of_a_number
from certify.checker.cones.edges import cone_edges, edges_across


class PointedCone:
    """The cone of the rows so far. Between cuts, these always hold:

    - `rays`, of the shape (rays, coordinates), has each extreme ray once, in integers whose size
      is at most `largest_entry`;
    - `incidence`, of the shape (rays, bytes), has for each ray the set of the rows so far that it
      lies on, packed as `bitsets` describes;
    - `dimension` is the rank of the rays;
    - once `keep_edges` has been called, `edges`, of the shape (2, edges), has the two rays of each
      edge. Until then a cut searches for the edges that it crosses, which is quicker if the rays
      are few and lie on many rows.
    """

    def __init__(self, rays: Array, incidence: Array, budget: Budget) -> None:
        """Start from a simplicial cone, whose rays are independent."""
        self.budget = budget
        self.largest_entry = max(1, largest(rays))
        self.rays = exact_up_to(self.largest_entry, rays)
        self.incidence: Array = incidence
        self.dimension = len(rays)
        self.keeps_edges = False
        self.edges: Array = np.zeros((2, 0), int)

    def keep_edges(self) -> None:
        """Find all edges, and update them at each cut from now on."""
        if not self.keeps_edges:
            self.edges = cone_edges(self.incidence, self.dimension, self.budget).T
            self.keeps_edges = True

    def cut(self, number: int, row: Array) -> None:
        """Intersect the cone with row·y ≥ 0. `number` is the row's place in the incidence."""
        bound = len(row) * max(1, largest(row)) * self.largest_entry  # on any sum in row·ray
        work, _ = cost_of_a_number(bound)
        self.budget.spend(10_000 + self.rays.size * work, len(self.rays))
        values = exact_up_to(bound, self.rays) @ exact_up_to(bound, row)  # (rays,)
        signs = (values > 0).view(np.int8) - (values < 0).view(np.int8)
        byte, bit = number // 8, 128 >> (number % 8)
        self.incidence[signs == 0, byte] |= bit
        if not (signs < 0).any():
            return

        # The rays that satisfy the row stay, and each edge across it gives a new ray.
        stays = signs >= 0
        if self.keeps_edges:
            uncut_edges, inner, outer = self._sort_edges(signs)
        else:
            inner, outer = edges_across(self.incidence, signs, self.dimension, self.budget)
        self._pay_for_cut(int(stays.sum()), len(inner), bound)
        new_rays = self._crossings(values, inner, outer)
        new_incidence: Array = self.incidence[inner] & self.incidence[outer]
        new_incidence[:, byte] |= bit  # each new ray lies on the row, and where both ends do
        self._replace_rays(np.flatnonzero(stays), new_rays, new_incidence)
        has_fallen = not (signs > 0).any()  # then all that is left lies on the row
        if has_fallen:
            self.dimension = fmpz_mat(self.rays.tolist()).rank()
        if not self.keeps_edges:
            return

        # Off the row, the edges are the old ones, cut short. Those on it are found anew.
        renumbered = np.cumsum(stays) - 1
        new_numbers = np.arange(len(self.rays) - len(inner), len(self.rays))
        shortened_edges = np.vstack([renumbered[inner], new_numbers])
        face = np.flatnonzero(self.incidence[:, byte] & bit)
        face_dimension = self.dimension if has_fallen else self.dimension - 1
        edges_on_row = face[cone_edges(self.incidence[face], face_dimension, self.budget).T]
        self.edges = np.hstack([renumbered.take(uncut_edges), shortened_edges, edges_on_row])

    def _sort_edges(self, signs: Array) -> tuple[Array, Array, Array]:
        """By the row's sign on each ray: the edges with a positive end and no negative one, in
        the shape (2, edges); and of the edges across the row, the positive and the negative ends.
        """
        first_signs, second_signs = signs.take(self.edges)
        uncut = self.edges.compress(first_signs + second_signs > 0, axis=1)
        across = self.edges.compress(first_signs * second_signs < 0, axis=1)
        inner, outer = np.where(signs[across[0]] > 0, across, across[::-1])
        return uncut, inner, outer

    def _crossings(self, values: Array, inner: Array, outer: Array) -> Array:
        """For each k, the primitive ray between u = inner[k] and v = outer[k] on which the row is
        0. If the row's values on them are a > 0 and b < 0, that is a·v − b·u."""
        a, b = values[inner, None], values[outer, None]
        u, v = self.rays[inner], self.rays[outer]
        bound = largest(a) * largest(v) + largest(b) * largest(u)
        a, b, u, v = (exact_up_to(bound, array) for array in (a, b, u, v))
        return primitive_rows(a * v - b * u)

    def _replace_rays(self, kept: Array, new_rays: Array, new_incidence: Array) -> None:
        """Keep the rays with these numbers, and put the new ones after them."""
        self.largest_entry = max(self.largest_entry, largest(new_rays))
        parts = self.rays.take(kept, axis=0), new_rays
        self.rays = np.vstack([exact_up_to(self.largest_entry, part) for part in parts])
        self.incidence = np.vstack([self.incidence.take(kept, axis=0), new_incidence])

    def _pay_for_cut(self, kept: int, new: int, bound: int) -> None:
        work, room = cost_of_a_number(bound)
        width = self.rays.shape[1]
        words = 200_000 + 8 * self.edges.size + 8 * new * width * work + self.incidence.size // 4
        self.budget.spend(words, kept + new, self.incidence.shape[1] + width * room)
