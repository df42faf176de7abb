"""The extreme rays of a symmetric cone, orbit by orbit: the adjacency decomposition method.

"Listing by orbits" in docs/mathematics.md proves that no ray and no edge goes missing. Rows are
homogeneous, as in a double description, and are known by their numbers.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from flint import fmpq_mat

from certify.checker.arithmetic.arrays import (
    Array,
    exact_up_to,
    integer_matrix,
    integer_rows,
    largest,
    primitive_rows,
    product,
)
from certify.checker.arithmetic.linear import (
    echelon_form,
    kernel,
    matrix,
    rank,
    require_short_minors,
)
from certify.checker.arithmetic.sizes import require_few_images
from certify.checker.arithmetic.symmetries import check_symmetries
from certify.checker.cones.budget import Budget, cost_of_a_number
from certify.checker.cones.double_description import Cone, double_description
from certify.checker.graphs.orbits import edges_of_orbit, orbits_of
from certify.checker.rules import reject, require_length
from certify.checker.workers import progress
from certify.format import limits
from certify.format.certificates import Stage
from certify.format.errors import LimitError
from certify.format.problem import Vector

Rows = dict[int, Vector]
_WORDS_FOR_AN_IMAGE = 2_000  # to look a ray up
_BYTES_FOR_A_RAY = 300  # beside its entries
_WORDS_FOR_AN_ENTRY = 1_000  # of a row, in the test of a symmetry


class _Listing(NamedTuple):
    """`rays`, of the shape (rays, width), has each extreme ray once. The `permutations` of their
    positions keep the edges, and `neighbours` has those of one ray in each orbit."""

    rays: Array
    permutations: list[Array]
    neighbours: dict[int, Array]


def by_orbits(
    rows: Rows,
    equations: list[Vector],
    stages: Sequence[Stage],
    budget: Budget,
    *,
    with_edges: bool,
) -> Cone:
    """What `double_description` gives, but for the edges unless they are asked for.

    The first stage may leave out redundant rows, which would break the symmetry. Its cone is
    the whole one if it has the same lines, and if its rays satisfy all rows.
    """
    inequalities, first, tree = list(rows.values()), stages[0], _Tree(iter(stages[1:]), budget)
    width = len(inequalities[0])
    require_short_minors(inequalities + equations, width)
    if first.orbits == 0 or len(set(first.rows) & rows.keys()) < len(first.rows):
        reject("shape", "the first stage needs orbits, and different rows of the polyhedron")
    basis = _pointed_basis(inequalities + equations, equations, width)
    own = _in_basis({number: rows[number] for number in first.rows}, basis, width)
    if rank(list(own.values()), len(basis)) < len(basis):
        reject("stage", "the rows of the first stage leave a line that the other rows cut")
    listing = tree.list_orbits(own, len(basis), first, depth=0)
    if next(tree.later, None) is not None:
        reject("shape", "a stage follows the whole tree")

    rays = primitive_rows(product(listing.rays, integer_rows(basis, width)))
    whole = integer_rows(inequalities, width)
    _pay_for_values(rays, whole, budget)
    values = product(rays, whole.T)  # (rays, inequalities)
    for number, its_values in zip(rows, values.T, strict=True):
        if (its_values < 0).any():
            reject("stage", f"the first stage leaves out row {number}, which is not redundant")
    edges = _edges(listing) if with_edges else np.zeros((0, 2), int)
    dimension = fmpq_mat(product(listing.rays.T, listing.rays).tolist()).rank()
    lines = kernel(inequalities + equations, width)
    return Cone(rays.tolist(), lines, dimension, values == 0, edges)


def _pointed_basis(rows: list[Vector], equations: list[Vector], width: int) -> list[Vector]:
    """A basis of the solutions of the equations that are 0 outside the rows' pivot columns. That is
    a complement of the cone's lines, and the one that a double description takes."""
    pivots = echelon_form(rows, width)
    unit_vectors = kernel([], width)
    return kernel(equations + [unit_vectors[j] for j in range(width) if j not in pivots], width)


def _in_basis(rows: Rows, basis: list[Vector], width: int) -> Rows:
    restricted = matrix(list(rows.values()), width) * matrix(basis, width).transpose()
    return dict(zip(rows, restricted.tolist(), strict=True))


class _Tree(NamedTuple):
    """The stages that are still to come, in preorder."""

    later: Iterator[Stage]
    budget: Budget

    def list_orbits(self, rows: Rows, width: int, stage: Stage, depth: int) -> _Listing:
        """Of a pointed cone. Establishes that the orbits hold every extreme ray: they hold one,
        and with each ray its neighbours."""
        if depth > limits.MAX_STAGE_DEPTH:
            raise LimitError(f"the stages are nested more than {limits.MAX_STAGE_DEPTH} deep")
        words = _WORDS_FOR_AN_ENTRY * len(rows) * width
        self.budget.spend(words * (1 + len(stage.symmetries)), 0)
        orbits = _Orbits(check_symmetries(rows, width, stage.symmetries), self.budget)
        whole = integer_rows(list(rows.values()), width)
        ends_at: dict[int, Array] = {}
        for _ in range(stage.orbits):
            progress("Listing by orbits: %d rays at depth %d", len(orbits.position), depth)
            child = next(self.later, None)
            if child is None:
                reject("shape", "the stages end before their tree does")
            ray, slacks = _check_extreme_ray(rows, whole, child.rows)
            tight = {number: rows[number] for number in child.rows}
            directions = self._edge_directions(tight, width, child, depth + 1)
            _pay_for_values(directions, whole, self.budget, times=largest(slacks))
            ends_at[orbits.add(ray)] = _other_ends(ray, slacks, directions, whole)

        neighbours = {ray: orbits.require_listed(ends) for ray, ends in ends_at.items()}
        permutations = [np.array(images) for images in orbits.images]
        return _Listing(integer_matrix(list(orbits.position), width), permutations, neighbours)

    def _edge_directions(self, tight: Rows, width: int, stage: Stage, depth: int) -> Array:
        """The extreme rays of the cone of the rows that are tight at a ray, up to that ray itself.
        There is one for each edge at it. The shape is (directions, width)."""
        rows = list(tight.values())
        if stage.orbits == 0:
            require_length("the list of symmetries without orbits", len(stage.symmetries), 0)
            cone = double_description(rows, [], list(range(len(rows))), width, self.budget)
            return integer_matrix(cone.rays, width)
        basis = _pointed_basis(rows, [], width)
        listing = self.list_orbits(_in_basis(tight, basis, width), len(basis), stage, depth)
        return product(listing.rays, integer_rows(basis, width))


def _pay_for_values(rays: Array, rows: Array, budget: Budget, times: int = 1) -> None:
    """Of each row on each ray, which may then be multiplied by a number of the size `times`."""
    work, room = cost_of_a_number(largest(rays) * largest(rows) * rays.shape[1] * times)
    budget.spend(rays.size * len(rows) * work, len(rays), room * len(rows))


def _check_extreme_ray(rows: Rows, whole: Array, tight: list[int]) -> tuple[Array, Array]:
    """Establishes an extreme ray that lies on just these rows. Returns it, and each row's value on
    it. `whole` has the rows in integers."""
    width = whole.shape[1]
    line = kernel([rows[number] for number in tight if number in rows], width)
    if len(line) != 1:
        reject("stage", "the rows of a stage do not meet in just one line")
    (ray,) = integer_rows(line, width)
    slacks = product(whole, ray)
    if (slacks < 0).any():
        ray, slacks = -ray, -slacks
    zero = [number for number, slack in zip(rows, slacks, strict=True) if slack == 0]
    if (slacks < 0).any() or sorted(zero) != sorted(tight):
        reject("stage", "the rows of a stage are not those of an extreme ray")
    return ray, slacks


def _other_ends(ray: Array, slacks: Array, directions: Array, rows: Array) -> Array:
    """For each direction d, the other extreme ray of the edge: d − t·ray for the greatest t that
    keeps it in the cone. That t is the least ratio (row·d) / (row·ray), over the rows with slack.
    """
    rates = product(rows[slacks > 0], directions.T)  # (rows with slack, directions)
    bound = 2 * max(largest(rates), largest(directions), 1) * max(largest(slacks), largest(ray))
    rates, slacks, ray, directions = (
        exact_up_to(bound, array) for array in (rates, slacks[slacks > 0], ray, directions)
    )
    numerators, denominators = rates[0].copy(), np.repeat(slacks[:1], len(directions))
    for rate, slack in zip(rates, slacks, strict=True):
        is_less = rate * denominators < numerators * slack
        numerators[is_less], denominators[is_less] = rate[is_less], slack
    return primitive_rows(denominators[:, None] * directions - numerators[:, None] * ray)


def _on_rays(linear_map: fmpq_mat) -> Array:
    """A symmetry M takes the ray y to M·y. Here rays are rows, and their lengths play no part."""
    multiple, _ = linear_map.transpose().numer_denom()
    return integer_matrix([list(map(int, row)) for row in multiple.tolist()], multiple.ncols())


class _Orbits:
    """Whole orbits of primitive rays. `position` numbers them as they are found, and `images` has
    for each symmetry the position of each ray's image."""

    def __init__(self, maps: list[fmpq_mat], budget: Budget) -> None:
        self._maps = list(map(_on_rays, maps))
        self._longest_entry = max(map(largest, self._maps), default=1)
        self._budget = budget
        self.position: dict[tuple[int, ...], int] = {}
        self.images: list[list[int]] = [[] for _ in maps]

    def add(self, ray: Array) -> int:
        """Adds the orbit of a ray that is not there yet, and returns its position."""
        newest = self._add_new([tuple(ray.tolist())])
        if not newest:
            reject("stage", "two stages are for rays of the same orbit")
        while newest:
            batch, newest = integer_matrix(newest, len(ray)), []
            work, room = cost_of_a_number(largest(batch) * self._longest_entry)
            for linear_map, images in zip(self._maps, self.images, strict=True):
                self._require_room(_BYTES_FOR_A_RAY + room * len(ray))
                self._budget.spend(len(batch) * (_WORDS_FOR_AN_IMAGE + work * linear_map.size), 0)
                moved = list(map(tuple, primitive_rows(product(batch, linear_map)).tolist()))
                newest += self._add_new(moved)
                images += [self.position[image] for image in moved]
        return self.position[tuple(ray.tolist())]

    def require_listed(self, rays: Array) -> Array:
        """Their positions."""
        found = [self.position[ray] for ray in map(tuple, rays.tolist()) if ray in self.position]
        if len(found) < len(rays):
            reject("orbits", "an edge leads from a listed ray to one whose orbit is missing")
        return np.array(found, int)

    def _require_room(self, bytes_a_ray: int) -> None:
        count = len(self.position)
        require_few_images(len(self._maps), count)
        if count > limits.MAX_RAYS or count * bytes_a_ray > limits.MAX_TOTAL_BITS // 4:
            raise LimitError(f"the listing by orbits passed its limit, at {count:,} rays")

    def _add_new(self, rays: list[tuple[int, ...]]) -> list[tuple[int, ...]]:
        """The rays differ from each other. Returns those that were not there yet."""
        new = [ray for ray in rays if ray not in self.position]
        self.position |= {ray: k for k, ray in enumerate(new, len(self.position))}
        return new


def _edges(listing: _Listing) -> Array:
    """Each edge once, in the shape (edges, 2)."""
    count, permutations = len(listing.rays), listing.permutations
    orbit_size = {ray: len(orbit) for orbit in orbits_of(permutations, count) for ray in orbit}
    arcs = sum(orbit_size[ray] * len(ends) for ray, ends in listing.neighbours.items())
    if arcs > 2 * limits.MAX_EDGES:
        raise LimitError(f"there are more than {limits.MAX_EDGES:,} edges")
    edges = []
    for ray, neighbours in listing.neighbours.items():
        edges.append(edges_of_orbit(ray, neighbours, permutations, count))
    return np.vstack(edges)
