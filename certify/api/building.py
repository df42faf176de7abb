"""Making certificates: rock extensions, paths in them, and answers to linear programs."""

import logging
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from typing import Any, Literal

from certify.api import arguments
from certify.audit import asking
from certify.audit.asking import Words
from certify.audit.question import ProgramQuestion, RockQuestion
from certify.builder.walks.edges import Edge
from certify.builder.walks.pivoting import named_rule
from certify.format.certificates import Certificate
from certify.format.errors import InputError, about
from certify.format.problem import Problem
from certify.format.reading import ReadOptions
from certify.format.storage import PathName
from certify.pipeline import building, pivoting, solving
from certify.pipeline.sources import as_problem
from certify.readers.python import to_rational
from certify.report.result import Report


def build(
    polytope: Problem | PathName,
    *,
    kind: Literal["auto", "explicit", "structural"] = "auto",
    method: Literal["compact", "paper"] = "compact",
    center: Sequence[Any] | None = None,
    epsilon: Any = None,
    perturb: bool = False,
    seed: int = 0,
    effort: int = 1,
    check: bool = True,
    jobs: int | Executor = 1,
    rationalize: bool = False,
) -> Certificate:
    """Build a rock extension Q = {(x, z) : Ax + az ≤ b, z ≥ 0} of a polytope, as a certificate.

    An explicit certificate lists every vertex of Q, and a structural one none; "auto" chooses
    by an estimate of their number. The method "paper" is the paper's Algorithm 1. `center`
    (in the polytope's coordinates) and `epsilon` replace the short defaults. `perturb` extends
    a simple polytope nearby if this one is not simple. `effort` multiplies the search for a
    shallow rock. Unless `check` is false, the checker's exact rules confirm the result.

    >>> import certify
    >>> certify.build(certify.example("polygon", 5), epsilon="1/10")
    <Certificate: explicit>
    """
    problem = as_problem(polytope, ReadOptions(rationalize=rationalize))
    question = rock_question(problem, kind, method, center, epsilon, perturb, seed, effort)
    workers = arguments.jobs(jobs)
    with about(polytope):
        certificate, _ = building.build(question, check, workers)
    return certificate


def rock_question(
    problem: Problem,
    kind: str,
    method: str,
    center: Any,
    epsilon: Any,
    perturb: bool,
    seed: int,
    effort: int,
) -> RockQuestion:
    return RockQuestion(
        problem=problem,
        kind=arguments.choice("kind", kind, "auto", "explicit", "structural"),
        method=arguments.choice("method", method, "compact", "paper"),
        center=None if center is None else arguments.vector(center, "the centre"),
        epsilon=None if epsilon is None else to_rational(epsilon, "epsilon"),
        perturb=perturb,
        seed=arguments.integer("seed", seed),
        effort=arguments.integer("effort", effort, least=1),
    )


def find_path(
    certificate: Problem | Certificate | PathName,
    start: Sequence[Any] | str | None = None,
    *,
    maximize: Sequence[Any] | None = None,
    minimize: Sequence[Any] | None = None,
    rule: str | Callable[[Sequence[Edge]], Edge] | None = None,
    format: str | None = None,
    row_labels: bool = False,
    rationalize: bool = False,
) -> Report:
    """A checked path from the vertex `start` on Q's base: its rows, or a point as "(1/2,0,3)".

    Without an objective it rises to the top of Q. With one it runs through the crooked prism
    over Q to an optimal vertex, and starts by default at one with the worst value. The path
    certificate is the report's `certificate`.

    With a `rule` it is the path of the simplex method, on Q or on any polyhedron that is given in
    place of the certificate. The rule is "dantzig", "bland", "steepest-edge",
    "greatest-improvement", or a function that picks one of the improving edges.

    >>> import certify
    >>> certify.find_path(certify.example("klee-minty", 4), rule="dantzig").facts["path_length"]
    15
    >>> cube = certify.build(certify.example("cube", 3))
    >>> certify.find_path(cube, [4, 5, 6], maximize=[1, 2, 3]).value
    Fraction(6, 1)
    """
    objective, vertex = arguments.objective(maximize, minimize), arguments.vertex(start)
    if rule is not None:
        words, options = (
            Words(start=vertex, objective=objective),
            ReadOptions(format, rationalize, row_labels),
        )
        return pivoting.follow_rule(certificate, words, arguments.pivot_rule(rule), options)
    if isinstance(certificate, Problem):
        raise InputError("a path in a polyhedron needs a pivot rule; without one, give its rock")
    return building.find_path(certificate, vertex, objective)


def solve(
    program: Problem | PathName,
    *,
    direct: bool = False,
    rule: str | Callable[[Sequence[Edge]], Edge] = "dantzig",
    method: Literal["compact", "paper"] = "compact",
    seed: int = 0,
    rationalize: bool = False,
    maximize: Sequence[Any] | None = None,
    minimize: Sequence[Any] | None = None,
) -> Report:
    """Solve a linear program exactly, by the paper's reduction to rock extensions or directly.

    `rule` is "dantzig", "bland", "steepest-edge", "random-edge", or a function that picks one
    of the improving edges. The method "paper" perturbs by the lemma's ε. Neither applies if
    `direct`. `maximize` or `minimize` replaces the program's own objective. The answer has been
    checked; its certificate is the report's `certificate`.

    >>> import certify
    >>> program = certify.polytope([[-1, 0], [0, -1], [2, 3]], [0, 0, 1], maximize=[1, 1])
    >>> certify.solve(program, rule=lambda edges: max(edges, key=lambda e: e.rate)).solution
    {'x1': Fraction(1, 2), 'x2': Fraction(0, 1)}
    """
    problem = as_problem(program, ReadOptions(rationalize=rationalize))
    objective = arguments.objective(maximize, minimize)
    with about(program):
        problem = asking.with_objective(problem, objective)
    question = _program_question(problem, direct, rule, method, seed)
    with about(program):
        return solving.solve(question)


def _program_question(
    problem: Problem, direct: bool, rule: Any, method: str, seed: int
) -> ProgramQuestion:
    method = arguments.choice("method", method, "compact", "paper")
    seed = arguments.integer("seed", seed)
    choose = rule if callable(rule) else named_rule(str(rule), seed)
    if direct and (rule != "dantzig" or method != "compact"):
        logging.getLogger("certify").warning(
            "A direct solve uses neither the pivot rule nor the method."
        )
    problem = problem.compact() if direct else problem
    return ProgramQuestion(
        problem=problem, direct=bool(direct), rule=choose, method=method, seed=seed
    )
