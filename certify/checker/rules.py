"""The rules by name, and the error that a broken one raises."""

from collections.abc import Collection, Sequence
from typing import NoReturn

RULES = {
    "format": "the text follows the schema",
    "shape": "lists have the right lengths, and row numbers name rows",
    "stated": "each stated figure is the derived one",
    "points": "the rows describe the convex hull of the points",
    "implied-equation": "each implied equation follows from the rows",
    "affine-map": "the map is a bijection onto the solutions of the equations",
    "dropped-row": "each dropped row follows from the working rows",
    "shift": "the shifts are not negative, and their ratio is small enough",
    "added-row": "the added row follows strictly from the working rows",
    "positive": "a > 0 on every row but z ≥ 0",
    "ball": "the ε-ball about the centre lies in the polytope that Q extends",
    "containment": "each non-base vertex is within ε of the top",
    "complete": "the bases are distinct, and each edge of one ends in another",
    "tree": "the parents are neighbours, and lead from every vertex to the top",
    "top": "the first basis is the point (o, 1)",
    "nonsingular": "the rows of each basis are independent, also with the floor among them",
    "rising": "each parent is strictly higher than its child",
    "slack": "each vertex of Q leaves its neighbours' other rows strictly slack",
    "feasible": "each basic solution satisfies every row",
    "orientation": "neighbouring bases of one vertex lie on opposite sides of what they share",
    "facet": "each row is a facet",
    "simplex": "the rows of height 0 form a simplex",
    "growth": "the heights grow fast enough",
    "far-apart": "the two bases that bound the depth are simple vertices of Q's base",
    "start": "a path starts where it should",
    "edge": "each step of a path exchanges one row",
    "monotone": "each step of a path strictly improves its objective",
    "end": "a path ends at an optimum",
    "degenerate": "each vertex on a path of pivots lies on just as many facets as the dimension",
    "pivot-rule": "each step is the one that the pivot rule takes",
    "vertical": "the equations of Q leave z free",
    "same-polytope": "two systems have the same solutions",
    "primal": "the point satisfies the linear program's rows",
    "dual": "the multipliers bound the objective by the point's value",
    "farkas": "the multipliers combine the rows into a contradiction",
    "ray": "the ray is feasible and improves the objective",
    "phases": "the phases belong to the linear program and lead to its answer",
    "order": "the order lists each row, or each point and ray, once",
    "nonempty": "the rows have a solution",
    "recession": "the ray is feasible, or the multipliers rule out every ray",
    "vertex": "each named point is a vertex",
    "generic": "the worst objective is constant on no edge, and has an optimum",
    "all-objectives": "each generic objective leads every vertex to its optimum within the bound",
    "inclusion": "the witnesses account for each row of the outer set, or generator of the inner",
    "difference": "the point lies in the inner set, and breaks a row that holds on the outer",
    "standing": "each listed point is shown to be a vertex or not, and each pair an edge or not",
    "symmetry": "each symmetry is a linear map that permutes its vectors",
    "orbits": "no orbit is missing, of pairs of vertices or of extreme rays",
    "stage": "each stage has the rows of its cone, and those of a later one meet in an extreme ray",
    "relabelling": "each relabelling of the facets takes vertices to vertices",
    "smt": "z3 finds no counterexample to a statement about all points",
}


class Rejection(Exception):
    """A certificate breaks `rule`. The message names the vertex or row, and the values."""

    def __init__(self, rule: str, message: str) -> None:
        super().__init__(rule, message)
        self.rule, self.message = rule, message


class Refutation(Rejection):
    """A rejection with a confirmed witness: the statement is false, and not merely unproved."""


def reject(rule: str, message: str) -> NoReturn:
    """The certificate fails. What it set out to prove may still be true."""
    raise Rejection(rule, message)


def refute(rule: str, message: str) -> NoReturn:
    """The certificate fails, and what it set out to prove is false."""
    raise Refutation(rule, message)


def require_length(what: str, found: int, wanted: int) -> None:
    if found != wanted:
        reject("shape", f"{what} has the length {found}, not {wanted}")


def require_ascending(listed: Sequence[int], allowed: Collection[int], what: str) -> None:
    """Each listed number is an allowed one, and larger than the one before."""
    for k, number in enumerate(listed):
        if number not in allowed:
            reject("shape", f"{what} names number {number}, which does not exist there")
        if k > 0 and listed[k - 1] >= number:
            reject("shape", f"{what} is not strictly ascending: {listed[k - 1]}, {number}")
