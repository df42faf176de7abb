"""A user's linear program, solved once: in even units, and with a look for a second optimum."""

from certify.builder.lp.elimination import Sparse
from certify.builder.lp.program import Program
from certify.builder.lp.solver import Optimum, Ray, Result, Solver, is_small
from certify.format.problem import Vector


def maximize(program: Program, cost: Sparse, ties: bool) -> tuple[Result, Vector | None]:
    """The result, and with `ties` another optimal point if the last basis shows one."""
    units = None
    if not is_small(program):
        from certify.builder.lp.units import even_units, in_units  # numpy is slow to import

        units = even_units(program)
    if units is None:
        return _solve(program, cost, ties)

    def in_users_units(vector: Vector) -> Vector:
        return [x * unit for x, unit in zip(vector, units, strict=True)]

    result, other = _solve(
        in_units(program, units), {j: c * units[j] for j, c in cost.items()}, ties
    )
    if isinstance(result, Optimum):
        result = Optimum(result.value, in_users_units(result.point), result.duals)
    elif isinstance(result, Ray):
        result = Ray(in_users_units(result.point), in_users_units(result.direction))
    return result, None if other is None else in_users_units(other)


def _solve(program: Program, cost: Sparse, ties: bool) -> tuple[Result, Vector | None]:
    solver = Solver(program)
    result = solver.maximize(cost)
    return result, solver.another_optimum() if ties and isinstance(result, Optimum) else None
