"""A checked certificate's polytope, statements or graph, in other programs' formats."""

import json
import re
import warnings
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from flint import fmpq

from certify.audit.variables import are_named
from certify.audit.verified import rows_of_object
from certify.checker.facts import Facts
from certify.checker.smt.statements import statements
from certify.format import numbers
from certify.format.errors import InputError, InputWarning
from certify.format.problem import Problem, require_dense
from certify.report.description import generators, irredundant

if TYPE_CHECKING:
    import networkx as nx

MOST_POINTS = 10_000  # a larger graph goes without coordinates
LONGEST_NUMBER = 1000  # characters: lrs and cdd read a number into a buffer of about that size
LONGEST_LINEARITY = 4094  # characters that cdd reads after that word


def as_text(facts: Facts, to: str) -> str:
    """`to` is the name of a format of `certify export`. The facts have what it needs."""
    if to == "smt2":
        return to_smt2(facts)
    if to == "graphml":
        return to_graphml(facts)
    problem = {"ine": rows_of_object, "facets": irredundant, "ext": generators}[to](facts)
    if to == "ine":
        require_dense(problem)
    variables = problem.variables if facts.polyhedron is None else facts.polyhedron.variables
    columns = variables if are_named(facts.problem.variables) else []
    text = problem_to_ine(problem, comment=_comment(facts), columns=columns)
    for message in _hazards(text, problem, facts):
        warnings.warn(message, InputWarning, stacklevel=4)
    return text


def _hazards(text: str, problem: Problem, facts: Facts) -> Iterator[str]:
    """Where lrs or cdd may take the text for something else than certify does."""
    longest = max(map(len, text.split()))
    if longest > LONGEST_NUMBER:
        advice = "" if facts.rock is None else ". The default explicit build has short numbers"
        message = f"a number has {longest:,} characters, and lrs and cdd can crash on more than"
        yield f"{message} {LONGEST_NUMBER:,}{advice}"
    linearity = re.search("^linearity(.*)", text, re.MULTILINE)
    if linearity and len(linearity[1]) > LONGEST_LINEARITY:
        yield (
            f"the linearity line has {len(linearity[0]):,} characters. cdd reads about 4,096 of "
            "them, and so gets another polyhedron; lrs reads them all"
        )
    if problem.objective is not None:
        yield (
            f"with the last line, '{problem.objective.sense} …', cdd solves the program and lists "
            "nothing, and lrs can leave out vertices and rays. Delete that line to have them listed"
        )


def problem_to_ine(
    problem: Problem, *, title: str = "", comment: str = "", columns: Sequence[str] = ()
) -> str:
    """The H- or V-representation that lrs and cdd read. They would obey words in a title, so the
    problem's own name is left out, and the names of the `columns` are quoted."""
    if problem.b or not problem.points:
        rows = [
            [b, *(-entry for entry in row)] for row, b in zip(problem.A, problem.b, strict=True)
        ]
        kind, linear = "H", problem.equations
        rows = rows or [[fmpq(1)] + [fmpq(0)] * len(problem.variables)]  # lrs wants a row: 0 ≤ 1
    else:
        rows = [[fmpq(1), *point] for point in problem.points]
        rows += [[fmpq(0), *direction] for direction in problem.rays + problem.lines]
        kind, linear = "V", list(range(len(rows) - len(problem.lines) + 1, len(rows) + 1))
    lines = [line for line in (title, comment and f"* {comment}", f"{kind}-representation") if line]
    if columns:
        quoted = [json.dumps(name[:40]).replace(" ", "_") for name in columns]
        lines[-1:-1] = [
            f"* columns: {' '.join(quoted[k : k + 3])}" for k in range(0, len(quoted), 3)
        ]
    if linear:
        lines.append(" ".join(map(str, ["linearity", len(linear), *linear])))
    lines += ["begin", f"{len(rows)} {len(problem.variables) + 1} rational"]
    lines += [*(" ".join(map(str, row)) for row in rows), "end"]
    if (goal := problem.objective) is not None:
        lines.append(" ".join(map(str, [goal.sense, goal.constant, *goal.c])))
    return "\n".join(lines) + "\n"


def _comment(facts: Facts) -> str:
    """What the columns are, if the object is not the user's own."""
    if facts.rock is None:
        return ""
    base = "the polytope" if facts.rock.shift is None else "the perturbed polytope"
    if facts.prism is None:
        return f"A rock extension of {base}. The last column is z."
    return f"The crooked prism over a rock extension of {base}. The last columns are z and y."


def to_smt2(facts: Facts) -> str:
    """One script for each statement, with (reset) between them. Each should answer unsat."""
    scripts = [statement.script() for statement in statements(facts)]
    if not scripts:
        raise InputError("this certificate makes no statement about all points")
    return "(reset)\n".join(scripts).replace("×", "x").replace("≥", ">=").replace("′", "'")


def to_graph(facts: Facts) -> "nx.Graph":
    """Nodes 0, 1, … with their tight `rows`, their `depth` if any, and their `point` if few."""
    import networkx as nx

    network = facts.graph
    if network is None:
        raise InputError("this certificate lists no graph: export its input, or an explicit rock")
    graph, paths = nx.Graph(), None
    if network.lines:  # so there is no vertex
        return graph
    if facts.extension is not None:
        paths = facts.extension.paths
    elif facts.rock is not None and facts.rock.listing is not None and facts.prism is None:
        paths = facts.rock.listing.paths
    for index, rows in enumerate(network.vertices):
        graph.add_node(index)
        if facts.polyhedron is not None:
            graph.nodes[index]["rows"] = rows
        if paths is not None:
            graph.nodes[index]["depth"] = paths.lengths[index]
        if len(network.vertices) <= MOST_POINTS:
            graph.nodes[index]["point"] = tuple(map(numbers.to_fraction, network.points[index]))
    graph.add_edges_from(network.edges.tolist())
    return graph


def to_graphml(facts: Facts) -> str:
    """GraphML has no lists, so rows and points are strings with commas."""
    import networkx as nx

    graph = to_graph(facts)
    for _, data in graph.nodes(data=True):
        if "rows" in data:
            data["rows"] = ",".join(map(str, data["rows"]))
        if "point" in data:
            data["point"] = ",".join(str(fmpq(x.numerator, x.denominator)) for x in data["point"])
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(graph), ""])
