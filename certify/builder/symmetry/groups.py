"""The linear maps that permute a list of vectors, up to positive factors.

In coordinates in which the vectors' second moments are those of a sphere, such a map is a rotation.
So it is an automorphism of the complete graph whose colours are the inner products. Those are
computed in floating point, and whatever comes out is tested exactly.
"""

import logging
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from flint import fmpq, fmpq_mat

from certify.builder import linear
from certify.builder.lp.floats import Floats, Integers
from certify.builder.symmetry import automorphisms
from certify.format.certificates import Symmetry
from certify.format.problem import Vector

_GRID = np.pi * 3e5  # to which colours are rounded; no simple fraction falls between two of them
_MOST_VECTORS = 25_000
_FIRST_DEGREE, _FEW_EDGES, _MOST_EDGES = 24, 20_000, 3_000_000
_SAMPLES = 48  # vectors whose inner products show which colours are rare
_BLOCK = 2**22  # inner products at a time


class Generator(NamedTuple):
    """As a `Symmetry`, with positions from 0 in place of numbers."""

    images: Integers
    factors: Vector

    def numbered(self, numbers: list[int]) -> Symmetry:
        return Symmetry([numbers[k] for k in self.images.tolist()], self.factors)


class Group(NamedTuple):
    """`order` is only a guide: the checker never relies on it."""

    generators: list[Generator]
    order: int = 1


def symmetries_of(vectors: list[Vector], kinds: list[int], *, is_long: bool) -> Group:
    """The vectors are not 0, and none is a positive multiple of another. Their `kinds` are kept.
    If the work `is_long`, the lack of igraph is worth a notice."""
    if not 1 < len(vectors) <= _MOST_VECTORS:
        return Group([])
    exact = _in_own_basis(vectors)
    try:
        rounded = np.array(list(map(float, exact.entries()))).reshape(len(vectors), -1)
    except OverflowError:
        return Group([])
    candidates = [(_classes(each, kinds), each) for each in _round_positions(rounded)]
    for classes, position in sorted(candidates, key=lambda candidate: candidate[0].max()):
        if classes.max() == len(vectors) - 1:  # no two vectors look alike
            break
        if not automorphisms.is_available():
            if is_long:
                logging.getLogger("certify").warning(automorphisms.ADVICE)
            break
        if (group := _search(exact, position, classes)).generators:
            return group
    return Group([])


def _in_own_basis(vectors: list[Vector]) -> fmpq_mat:
    """Each vector as a combination of the first independent ones. That undoes any shear."""
    echelon, rank = fmpq_mat(vectors).transpose().rref()
    return fmpq_mat(echelon.tolist()[:rank]).transpose()


def _round_positions(vectors: Floats) -> Iterator[Floats]:
    """The vectors in round coordinates: first at the lengths that they have, and then at the one
    choice of lengths that makes them as equal there as they can be. Tyler's iteration finds that.
    """
    count, width = vectors.shape
    position = np.linalg.qr(vectors)[0] * np.sqrt(count / width)
    yield position
    earlier = np.ones((count, 1))
    for step in range(min(2000, 2 * 10**9 // (count * width * width))):
        lengths = np.linalg.norm(position, axis=1, keepdims=True)
        if not lengths.min() > 1e-100:
            return
        if abs(lengths - earlier).max() < 1e-13:
            if step > 1:
                yield position
            return
        position, earlier = np.linalg.qr(position / lengths)[0] * np.sqrt(count / width), lengths


def _classes(position: Floats, kinds: list[int]) -> Integers:
    """A number from 0 for each vector, which every symmetry keeps."""
    count, width = position.shape
    invariants = [(position**2).sum(axis=1), position @ position.mean(axis=0)]
    for weights in invariants[:2]:
        moments = position.T @ (weights[:, None] * position) / count
        invariants.append(((position @ moments) * position).sum(axis=1))
    table = np.column_stack([kinds, *map(_colours, invariants)])
    return np.asarray(np.unique(table, axis=0, return_inverse=True)[1]).reshape(count)


def _colours(values: Floats) -> Integers:
    return np.rint(values * _GRID).astype(np.int64)


def _search(exact: fmpq_mat, position: Floats, classes: Integers) -> Group:
    """The rarest colours mostly suffice. More of them are taken while false symmetries come out."""
    samples = np.random.default_rng(0).permutation(len(classes))[:_SAMPLES]
    for chosen in _palettes(position, samples):
        found, order = automorphisms.automorphisms(classes, *_edges(position, chosen))
        if chosen is None or all(_keeps_colours(position, samples, images) for images in found):
            tested = (_tested(exact, images) for images in found)
            generators = [generator for generator in tested if generator is not None]
            is_whole = len(generators) == len(found)
            return Group(generators, order if is_whole else 2 ** len(generators))
    return Group([])


def _palettes(position: Floats, samples: Integers) -> Iterator[Integers | None]:
    """Ever more of the rarest colours, as long as their edges are not too many. None is all."""
    count = len(position)
    palette, counts = np.unique(_colours(position[samples] @ position.T), return_counts=True)
    by_rarity = np.argsort(counts, kind="stable")
    edge_counts = np.cumsum(counts[by_rarity]) * count // (2 * len(samples))
    budget, taken = max(_FEW_EDGES, _FIRST_DEGREE * count // 2), 0
    while taken < len(palette) and budget <= _MOST_EDGES:
        within = int(np.searchsorted(edge_counts, budget, side="right"))
        if within > taken:
            yield None if within == len(palette) else palette[by_rarity[:within]]
        budget, taken = 4 * budget, within


def _edges(position: Floats, chosen: Integers | None) -> tuple[Integers, Integers]:
    """The pairs that have one of the chosen colours, or all pairs; and their labels from 1."""
    pairs, colours, step = [], [], 1 + _BLOCK // len(position)
    for start in range(0, len(position), step):
        block = _colours(position[start : start + step] @ position[start:].T)
        is_chosen = np.ones(block.shape, bool) if chosen is None else np.isin(block, chosen)
        u, v = np.nonzero(np.triu(is_chosen, 1))
        pairs.append(start + np.column_stack([u, v]))
        colours.append(block[u, v])
    _, labels, counts = np.unique(np.concatenate(colours), return_inverse=True, return_counts=True)
    rank = np.argsort(np.argsort(-counts, kind="stable"))  # common colours get few bits
    labels = rank[labels] + (chosen is not None)
    return np.vstack(pairs)[labels > 0], labels[labels > 0]


def _keeps_colours(position: Floats, samples: Integers, images: Integers) -> bool:
    moved = position[images]
    return bool(np.allclose(moved[samples] @ moved.T, position[samples] @ position.T, atol=1e-6))


def _tested(exact: fmpq_mat, images: Integers) -> Generator | None:
    """In `exact`, some of the vectors are the unit vectors, so a linear map is read off their
    images. Without factors of 1, those come from comparing the images in their own basis."""
    rows = exact.tolist()
    moved = [rows[k] for k in images.tolist()]
    theirs = _in_own_basis(moved)
    if theirs == exact:
        return Generator(images, [])
    factors = _factors(rows, theirs.tolist()) if theirs.ncols() == exact.ncols() else None
    if factors is None:
        return None
    scaled = [[factor * x for x in row] for factor, row in zip(factors, moved, strict=True)]
    return Generator(images, factors) if _in_own_basis(scaled) == exact else None


def _factors(ours: list[Vector], theirs: list[Vector]) -> Vector | None:
    """Positive λ with ours[i][j]·μ[j] = λ[i]·theirs[i][j], as far as one tree of equations says."""
    factors: dict[int, fmpq] = {}
    of_columns: dict[int, fmpq] = {}
    for first in range(len(ours[0])):
        waiting = [] if first in of_columns else [first]
        of_columns.setdefault(first, fmpq(1))
        for j in waiting:  # it grows on the way
            for i, (our_row, their_row) in enumerate(zip(ours, theirs, strict=True)):
                if i in factors or not our_row[j]:
                    continue
                if any(x * y <= 0 for x, y in zip(our_row, their_row, strict=True) if x or y):
                    return None
                factors[i] = our_row[j] * of_columns[j] / their_row[j]
                for k, entry in enumerate(our_row):
                    if entry and k not in of_columns:
                        of_columns[k] = factors[i] * their_row[k] / entry
                        waiting.append(k)
    return [factors[i] for i in range(len(ours))]


def modulo(vectors: list[Vector], equations: list[Vector]) -> list[Vector]:
    """The vectors as linear functions on the solutions of the equations."""
    if not equations:
        return vectors
    return (fmpq_mat(vectors) * fmpq_mat(linear.kernel(equations)).transpose()).tolist()
