"""Which variable of one problem is which of another."""

from collections.abc import Sequence

from msgspec import Struct, structs

from certify.checker.rules import refute
from certify.format.numbers import counted
from certify.format.problem import Problem, SparseRows, Vector


class Pairing(Struct, frozen=True):
    """For each variable of one problem, the position of the other's that it stands for."""

    places: list[int]
    by_name: bool


def are_named(variables: Sequence[str]) -> bool:
    """Whether the names are the user's, which x1, x2, … in that order are not."""
    return list(variables) != [f"x{j}" for j in range(1, len(variables) + 1)]


def pair(own: list[str], given: list[str], own_name: str, given_name: str) -> Pairing:
    """By name if both have the same names. By position if one of them has none of the user's.
    Otherwise they are not the same variables, which refutes that the problems are the same."""
    if len(own) != len(given):
        variables = counted(len(given), "variable")
        refute("same-polytope", f"{given_name} has {variables}, and {own_name} has {len(own)}")
    place = {name: j for j, name in enumerate(given)}
    missing = [name for name in own if name not in place]
    if not missing:
        return Pairing([place[name] for name in own], by_name=True)
    if are_named(own) and are_named(given):
        refute("same-polytope", f"{given_name} has no variable {missing[0]}, and {own_name} has")
    return Pairing(list(range(len(own))), by_name=False)


def height_last(q: list[str], p: list[str]) -> list[int]:
    """The positions of Q's variables, with that of z moved to the end.

    If P has all of Q's variables but one, that one is z. Otherwise it is the last.
    """
    positions = list(range(len(q)))
    of_p = set(p)
    lacking = [j for j in positions if q[j] not in of_p]
    if len(lacking) == 1 and len(q) == len(p) + 1:
        positions.remove(lacking[0])
        positions.append(lacking[0])
    return positions


def inverse(places: list[int]) -> tuple[int, ...]:
    """For each old position, the new one that `arranged` gives it."""
    return tuple(sorted(range(len(places)), key=places.__getitem__))


def arranged(problem: Problem, places: list[int]) -> Problem:
    """The same problem, in which variable k is the one that had the position places[k]."""
    if places == list(range(len(places))):
        return problem

    def arrange(vector: Vector) -> Vector:
        return [vector[j] for j in places]

    rows: list[Vector] | SparseRows
    if isinstance(problem.A, SparseRows):
        new_number = {old + 1: new for new, old in enumerate(places, 1)}
        terms = [sorted((new_number[j], entry) for j, entry in row) for row in problem.A.terms]
        rows = SparseRows(len(places), terms)
    else:
        rows = list(map(arrange, problem.A))
    objective = problem.objective
    if objective is not None:
        objective = structs.replace(objective, c=arrange(objective.c))
    moved = structs.replace(
        problem,
        variables=[problem.variables[j] for j in places],
        A=rows,
        objective=objective,
        points=list(map(arrange, problem.points)),
        rays=list(map(arrange, problem.rays)),
        lines=list(map(arrange, problem.lines)),
    )
    vars(moved)["reading"] = problem.reading
    return moved
