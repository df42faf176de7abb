"""The parts of a certificate that the theorems of proofs/Statement.v cover.

Each is written twice: as a question, from the certificate, and as the claim that certify's own
facts make. The program must prove the first and print the second.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from certify.audit import findings as f
from certify.audit.stating import figures, optima, rocks
from certify.audit.verified import Verified
from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.linear import eliminate, primitive
from certify.checker.arithmetic.sizes import require_few_slacks
from certify.checker.facts import present
from certify.checker.problems.polyhedron import Name, Polyhedron
from certify.format import certificates as kinds
from certify.format.certificates import AnyCertificate, Explicit, Figures, without_audit
from certify.format.figures import Figure
from certify.format.problem import Vector
from certify.proved import questions
from certify.proved.claims import Claim, Program, graph_claim, lp_claim, rock_claim, tower_claim
from certify.proved.hints import Skeleton
from certify.proved.program import Question

_WithBases = Explicit | kinds.Graph | kinds.Extension


@dataclass(frozen=True)
class Part:
    """Once the program prints `own`, the theorem proves the `findings`."""

    question: Question
    own: Claim
    findings: list[f.Finding]


def parts(certificate: AnyCertificate, verified: Verified) -> list[Part]:
    subject = without_audit(certificate)
    if isinstance(subject, kinds.Lp):
        return [_program(subject, verified)]
    rock = subject.rock if isinstance(subject, kinds.Path) else subject
    found = list(_rock(rock, verified)) if isinstance(rock, kinds.Rock) else []
    found += _graph(rock, verified)
    if isinstance(certificate, kinds.Audit):
        found += _optimum(certificate, verified)
    return found


def _rock(certificate: kinds.Rock, verified: Verified) -> Iterator[Part]:
    """The theorem for rocks or that for towers; and for an added row, that for programs."""
    facts = present(verified.facts.rock)
    rock, depth = facts.rock, facts.depth_bound
    if isinstance(certificate, Explicit):
        vertices = len(present(facts.listing).graph.vertices)
        edges = vertices * rock.extension.width // 2
        require_few_slacks(vertices, len(rock.system.rows))
        question = questions.rock_question(certificate)
        own = rock_claim(rock.system, rock.a, rock.center, rock.epsilon, (vertices, edges, depth))
        shape = _simple_polytope("Q", rock.extension, vertices, edges)
    else:
        question = questions.tower_question(certificate)
        own = tower_claim(rock.system, rock.heights, rock.center, rock.epsilon, depth)
        shape = _bounded("Q")
    concentrated = [rocks.ball(verified), rocks.concentration(verified)]
    extension = [f.Projects(facts.base), *shape, f.OnlyTop(), f.RisingPaths(depth), *concentrated]
    yield Part(question, own, extension)
    if certificate.added is not None:
        yield Part(
            questions.added_row_question(questions.base_system(certificate), certificate.added),
            lp_claim(questions.beyond_last_row(rock.system), "infeasible", None),
            [rocks.added_row(verified)],
        )


def _bounded(about: Name) -> list[f.Finding]:
    values = {Figure.BOUNDED: True, Figure.RAYS: 0, Figure.LINES: 0}
    return [f.Exactly(about, figure, value) for figure, value in values.items()]


def _simple_polytope(about: Name, system: System, vertices: int, edges: int) -> list[f.Finding]:
    """What `simple_polytope` in Statement.v says of a system."""
    values = {
        Figure.DIMENSION: system.width,
        Figure.FACETS: len(system.rows),
        Figure.VERTICES: vertices,
        Figure.EDGES: edges,
    }
    if about == "P":
        values |= {Figure.D: system.width, Figure.N: len(system.rows)}
    counts = [f.Exactly(about, figure, value) for figure, value in values.items()]
    return [*_bounded(about), *counts, f.Simplicity(about, system.width, degenerate=0)]


def _graph(subject: kinds.Subject, verified: Verified) -> Iterator[Part]:
    """The theorem for graphs: a simple polytope, and in it each distance that was measured.

    `subject` is the certificate of the object; for a path or a prism, that of its rock.
    """
    facts, known = verified.facts, verified.figures
    graph, polyhedron = facts.graph, facts.polyhedron
    if graph is None or polyhedron is None or not (known[Figure.BOUNDED] and known[Figure.SIMPLE]):
        return
    measured = [figure for figure in (Figure.DISTANCE, Figure.DIAMETER) if figure in facts.routes]
    is_listed_rock = isinstance(subject, Explicit) and facts.prism is None
    if is_listed_rock and not measured:  # the theorem for rocks has said all
        return
    system = _facets(polyhedron)
    vertices, edges = int(known[Figure.VERTICES]), int(known[Figure.EDGES])
    require_few_slacks(vertices, len(system.rows))
    if isinstance(subject, _WithBases) and subject.bases and facts.prism is None:
        skeleton = questions.skeleton_of(subject)
    else:  # the hints start from the vertices that certify found
        skeleton = Skeleton(system, graph.vertices)
    shape = _simple_polytope(facts.name, system, vertices, edges)
    if not measured:
        own = graph_claim(system, vertices, edges, None)
        yield Part(questions.graph_question(skeleton, Figures()), own, shape)
    for figure in measured:
        route = facts.routes[figure]
        start, end = (_in_free_variables(polyhedron, graph.vertices[route[k]]) for k in (0, -1))
        yield Part(
            questions.graph_question(skeleton, Figures(), (start, end)),
            graph_claim(system, vertices, edges, (start, end, len(route) - 1)),
            [*shape, _distance(figures.route_length(verified, figure))],
        )


def _distance(route: f.RouteLength) -> f.Finding:
    """The theorem proves the distance between a route's ends, and not that none is greater."""
    if route.figure is Figure.DIAMETER:
        return f.DiameterAtLeast(route.about, route.length, route.ends)
    return route


def _facets(polyhedron: Polyhedron) -> System:
    """The facets' rows in the free variables, with the others eliminated by the equations."""
    width, free = polyhedron.system.width, [j - 1 for j in polyhedron.free]
    dependent = [j for j in range(width) if j not in free]

    def dependent_first(row: Vector) -> Vector:
        return [row[j] for j in (*dependent, *free, width)]

    facets = list(map(dependent_first, polyhedron.rows(polyhedron.facets)))
    equations = list(map(dependent_first, polyhedron.equations))
    rows = [primitive(row[len(dependent) :]) for row in eliminate(facets, equations)]
    return System(dict(zip(polyhedron.facets, rows, strict=True)), len(free))


def _in_free_variables(polyhedron: Polyhedron, facets: kinds.Basis) -> Vector:
    point = polyhedron.vertex_on(facets)
    return [point[j - 1] for j in polyhedron.free]


def _program(certificate: kinds.Lp, verified: Verified) -> Part:
    """The theorem for programs. It gives the outcome, and says nothing of the listed witnesses."""
    facts = verified.facts
    objective, optimum = present(facts.objective), present(facts.optimum)
    asked = Program.of_problem(certificate.problem, certificate.problem.objective or objective)
    question = questions.lp_question(asked, certificate.answer, certificate.stated.value)
    own = lp_claim(Program.of_problem(facts.problem, objective), optimum.status, optimum.value)
    return Part(question, own, [optima.program_outcome(facts)])


def _optimum(certificate: kinds.Audit, verified: Verified) -> Iterator[Part]:
    """The same theorem for an audit's objective, where multipliers or a ray settle it."""
    if certificate.objective is None or certificate.answer is None:
        return
    facts = verified.facts
    system, optimum = present(facts.polyhedron).system, present(facts.optimum)
    asked = Program.of_system(system, certificate.objective)
    own = lp_claim(
        Program.of_system(system, present(facts.objective)), optimum.status, optimum.value
    )
    yield Part(questions.lp_question(asked, certificate.answer), own, [optima.optimum_on(verified)])
