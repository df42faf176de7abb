"""The coordinates of the vertices on a path, of which the exact rules keep only the bases."""

from certify.checker.facts import Facts, present
from certify.checker.kinds.path import prism_chart
from certify.checker.rocks.chain import Solved, solve_basis
from certify.checker.rocks.chart import chart_of
from certify.format import limits
from certify.format.errors import LimitError
from certify.format.problem import Vector


def points_on_path(facts: Facts) -> list[Vector]:
    """In the user's variables, followed by z, and in a prism by y."""
    rock = present(facts.rock)
    chart = chart_of(rock.rock) if facts.prism is None else prism_chart(rock)
    solved: list[Solved] = []
    bits = 0
    for stop in present(facts.path).stops:
        vector = present(solve_basis(chart, stop.basis, solved[-1] if solved else None))
        solved.append(Solved(stop.basis, vector))
        bits += len(vector) * chart.weight(vector).bit_length()
        if bits > limits.MAX_PATH_BITS:
            raise LimitError(f"the path's coordinates have over {limits.MAX_PATH_BITS:,} bits")
    return [rock.reduced.lift(chart.point(vector)) for _, vector in solved]
