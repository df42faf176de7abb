"""What a certificate and the exact rules already know, and the hints need not find again."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from flint import fmpq

from certify.audit.asking import below_any_path
from certify.audit.verified import Verified
from certify.checker.arithmetic.linear import ONE, negated, primitive
from certify.checker.facts import Facts, RockFacts, present
from certify.checker.graphs.graph import Graph
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rocks.rock import added_number
from certify.format import certificates as kinds
from certify.format.certificates import FLOOR, AnyCertificate, Basis
from certify.format.figures import Figure
from certify.format.problem import Problem, Vector
from certify.proved.hints.charts import Chart
from certify.proved.hints.outlines import outline_of_points
from certify.proved.hints.towers import Heights
from certify.proved.hints.trees import IntegerVector
from certify.proved.hints.working import Outline, Working
from certify.proved.meaning.subjects import Subject


@dataclass(frozen=True)
class Clues:
    """Rows and points are in the user's variables. A facet is named by its position."""

    width: int
    equations: list[Vector]
    facets: list[Vector]
    kept: list[int]
    outline: Outline | None = None

    # How to list the vertices: from the bases of a simple polytope, or by a double description of
    # the generators (each with whether it is a point) or of the facets, in this order.
    has_graph: bool = False
    bases: list[Basis] | None = None
    generators: list[tuple[bool, Vector]] | None = None
    lines: list[Vector] = field(default_factory=list)
    order: list[int] | None = None
    by_orbits: bool = False  # the certificate's own way, which the program does not know
    farthest: Vector | None = None  # one end of a diameter

    # A rock's heights, and its top in working coordinates with its depth. The ratio of a
    # perturbation by powers. The Q below a prism.
    heights: Heights | None = None
    summit: tuple[Vector, int] | None = None
    ratio: fmpq | None = None
    below: "Clues | None" = None


@dataclass(frozen=True)
class SpanClues:
    """For generators whose facets are not known. Each field is as in a span, and may be empty."""

    standings: Sequence[kinds.Standing] = ()
    symmetries: Sequence[kinds.Symmetry] = ()
    pairs: Sequence[kinds.PairStanding] = ()


def clues_for(subject: Subject, verified: Verified, certificate: AnyCertificate) -> Clues | None:
    """None if the facets are not known."""
    believed, facts, own = subject.believed, verified.facts, _own_certificate(certificate)
    if believed is None:
        return None
    if subject.name == "the prism":
        return _of_prism(facts, own)
    if subject.name == "Q" and facts.rock is not None:
        return _of_rock(facts if facts.prism is None else facts.prism.q, own)
    if subject.name == "P′":
        return _of_perturbed(believed, own)
    clues = plain_clues(believed, believed.facets, believed.free)
    if subject.name not in ("P", "Q"):  # a flat
        return clues
    if isinstance(own, kinds.Extension) and subject.name == "P":
        return _with_order(clues, believed, own.base, own.base_reduction.order)
    if isinstance(own, kinds.Structural | kinds.Outline):
        clues = replace(clues, outline=_outline(_working_rows(believed), own.facets))
    clues = _with_order(clues, believed, facts.problem, _order(own))
    if lists_by_orbits(own):
        clues = _in_place_of_orbits(clues, present(facts.graph))
    return clues if facts.rock is not None else _with_graph(clues, believed.facets, facts)


def span_clues_in(certificate: AnyCertificate) -> SpanClues:
    own = _own_certificate(certificate)
    if not isinstance(own, kinds.Span):
        return SpanClues()
    return SpanClues(own.standings, own.symmetries, own.pairs)


def lists_by_orbits(certificate: AnyCertificate) -> bool:
    own = _own_certificate(certificate)
    return isinstance(own, kinds.Polyhedron) and bool(own.stages)


def _own_certificate(certificate: AnyCertificate) -> AnyCertificate:
    """The one that lists the polyhedron, within an audit, a path or an image."""
    own = below_any_path(certificate)
    return own.subject if isinstance(own, kinds.Image) else own


def plain_clues(polyhedron: Polyhedron, facets: list[int], kept: list[int]) -> Clues:
    return Clues(polyhedron.system.width, polyhedron.equations, polyhedron.rows(facets), kept)


def _order(certificate: AnyCertificate) -> list[int]:
    """That of the rows; or, if the problem lists points, that of the points and rays."""
    if isinstance(certificate, kinds.Polyhedron):
        return certificate.stages[0].rows if certificate.stages else certificate.order
    if isinstance(certificate, kinds.Extension) and not certificate.problem.points:
        return certificate.order
    reduction = getattr(certificate, "reduction", None)
    return [] if reduction is None else list(reduction.order)


def _with_order(clues: Clues, polyhedron: Polyhedron, problem: Problem, order: list[int]) -> Clues:
    if not problem.points:
        position = {number: k for k, number in enumerate(polyhedron.facets)}
        named = [position[n] for n in order if n in position]
        others = sorted(set(position.values()).difference(named))  # a stage may use their copies
        return replace(clues, order=named + others if named else None)
    generators = [(True, x) for x in problem.points] + [(False, ray) for ray in problem.rays]
    ordered = [generators[number - 1] for number in order] or sorted(generators)
    return replace(clues, generators=ordered, lines=problem.lines)


def _in_place_of_orbits(clues: Clues, graph: Graph) -> Clues:
    """A double description of the facets or the generators, whichever are fewer."""
    clues = replace(clues, by_orbits=True)
    if len(clues.facets) <= len(graph.vertices) + len(graph.rays):
        return replace(clues, generators=None)
    if clues.generators is not None:
        return clues
    generators = [(True, x) for x in graph.points] + [(False, ray) for ray in graph.rays]
    return replace(clues, generators=sorted(generators), lines=graph.lines)


def _with_graph(clues: Clues, facets: list[int], facts: Facts) -> Clues:
    """`facts` are about this polyhedron, and `facets` has its rows' numbers in working order."""
    graph = facts.graph
    if graph is None:
        return clues
    clues = replace(clues, has_graph=True)
    if Figure.DIAMETER in facts.routes:
        end = graph.vertices[facts.routes[Figure.DIAMETER][0]]
        clues = replace(clues, farthest=present(facts.polyhedron).vertex_on(end))
    if facts.bounded and graph.most_facets_at_a_vertex == facts.dimension:
        return replace(clues, bases=by_position(graph.vertices, facets))
    return clues


def by_position(bases: list[Basis], facets: list[int]) -> list[Basis]:
    position = {number: k for k, number in enumerate(facets)}
    return [tuple(map(position.__getitem__, basis)) for basis in bases]


def _of_rock(facts: Facts, certificate: AnyCertificate) -> Clues:
    """z is the first working variable, and the floor the first row."""
    rock = present(facts.rock)
    q, heights = rock.q, rock.rock.heights
    facets = [FLOOR, *rock.rock.system.rows]
    by_height = sorted(range(1, len(facets)), key=lambda k: heights[facets[k]])
    clues = replace(
        plain_clues(q, facets, [q.free[-1], *q.free[:-1]]),
        order=[0, *by_height],
        summit=([ONE, *rock.rock.center], rock.depth_bound),
    )
    if isinstance(certificate, kinds.Structural):
        clues = replace(clues, heights=_heights(rock, certificate))
    return _with_graph(clues, facets, facts)


def _heights(rock: RockFacts, certificate: kinds.Structural) -> Heights:
    system = rock.rock.system
    own_rows = [system.rows[number] for number in rock.reduced.working.rows]
    return Heights(
        rows=list(system.rows.values()),
        heights=[rock.rock.heights[number] for number in system.rows],
        center=rock.rock.center,
        has_added_row=certificate.added is not None,
        ratio=certificate.shift_ratio,
        base=_outline(own_rows, certificate.facets),
    )


def _of_prism(facts: Facts, certificate: AnyCertificate) -> Clues:
    """y and z are the first working variables, and the prism's own rows the first."""
    prism, rock = present(facts.polyhedron), present(facts.rock)
    added = added_number(rock.reduced)
    below = _of_rock(present(facts.prism).q, certificate)
    facets = [added + 1, added + 2, FLOOR, *rock.rock.system.rows]
    clues = replace(
        plain_clues(prism, facets, [prism.free[-1], prism.free[-2], *prism.free[:-2]]),
        order=[0, 1, *(k + 2 for k in present(below.order))],
        below=below,
    )
    return _with_graph(clues, facets, facts)


def _of_perturbed(base: Polyhedron, certificate: AnyCertificate) -> Clues:
    clues = plain_clues(base, base.facets, base.free)
    if isinstance(certificate, kinds.Structural):
        outline = _outline(_working_rows(base), certificate.facets)
        return replace(clues, ratio=certificate.shift_ratio, outline=outline)
    listed = certificate.bases if isinstance(certificate, kinds.Explicit) else []
    bases = [basis[1:] for basis in listed if basis[0] == FLOOR]
    return replace(clues, has_graph=True, bases=by_position(bases, base.facets))


def _working_rows(polyhedron: Polyhedron) -> list[Vector]:
    """The facets' rows in the free variables."""
    chart = Chart.of(polyhedron.system.width, polyhedron.equations, polyhedron.free)
    forms = map(chart.form, polyhedron.rows(polyhedron.facets))
    return [[*(-fmpq(entry) for entry in form[1:]), fmpq(form[0])] for form in forms]


def _outline(rows: list[Vector], witness: kinds.FacetWitness) -> Outline:
    """Rows and witnesses are in working coordinates."""
    forms = [_integers([row[-1], *negated(row[:-1])]) for row in rows]
    inside, *outside = (_integers([ONE, *x]) for x in (witness.inside, *witness.outside))
    return outline_of_points(Working(len(witness.inside), forms), inside, outside)


def _integers(vector: Vector) -> IntegerVector:
    return [entry.p for entry in primitive(vector)]
