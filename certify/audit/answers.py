"""The one test that a certificate of the builder's answers the user's question.

A true certificate about something else would make a false verdict. So everything that a figure
depends on is compared here with the question. See "Answering a question" in docs/mathematics.md.
"""

from msgspec import structs

from certify.audit.inputs import same_generators, same_rows
from certify.audit.question import (
    AuditQuestion,
    Base,
    ComparisonQuestion,
    OutlineQuestion,
    PathQuestion,
    PivotQuestion,
    ProgramQuestion,
    Question,
    RockQuestion,
    Target,
    VertexName,
)
from certify.audit.verified import Verified, in_terms_of
from certify.audit.vertices import vertex_of_object
from certify.checker.arithmetic.linear import eliminate, free_variables, primitive
from certify.checker.facts import Facts, NoRockExtension, present
from certify.checker.problems.polyhedron import Polyhedron
from certify.checker.rules import reject
from certify.checker.verify import Checker
from certify.format import certificates as kinds
from certify.format.certificates import AnyCertificate, unstated, without_audit
from certify.format.figures import Figure
from certify.format.problem import Problem, Vector


def require_answer(question: Question, certificate: AnyCertificate, checker: Checker) -> Facts:
    """The certificate's facts, if it is true and answers the question. Otherwise a Rejection.

    Its subject is tied to the question before it is verified, so that a Refutation is about the
    user's own polytopes too. The rest of the question is compared with its facts.
    """
    require_same_subject(question, certificate)
    try:
        facts = checker.verify(certificate)
    except NoRockExtension as refutation:  # its rows and its facts of Q are reported
        _require_standard_form(refutation.q.problem, present(refutation.q.polyhedron))
        raise
    match question:
        case AuditQuestion():
            _require_same_audit(question, certificate, facts)
        case RockQuestion():
            _require_same_rock(question, facts)
        case PathQuestion():
            _require_same_path(question, facts)
        case OutlineQuestion():
            _require_standard_form(facts.problem, present(facts.polyhedron))
    return facts


def require_same_subject(question: Question, certificate: AnyCertificate) -> None:
    """The certificate is of a kind that can answer, and holds the user's own polyhedron."""
    match question, certificate:
        case AuditQuestion(subject=Problem() as problem), _:
            _require_about_problem(question, problem, without_audit(certificate))
        case AuditQuestion(subject=kinds.Certificate() as given), _:
            same = unstated(without_audit(certificate)) == unstated(without_audit(given))
            _require(same, "certificate")
        case RockQuestion(), kinds.Explicit() | kinds.Structural():
            _require(question.kind in ("auto", certificate.kind), "kind of rock")
            _require_same_problem(certificate.problem, question.problem)
        case PathQuestion(), kinds.Path():
            _require(certificate.rock == question.rock, "rock")
        case OutlineQuestion(), kinds.Outline():
            _require_same_problem(certificate.problem, question.problem)
        case PivotQuestion(), kinds.Pivots():
            _require(certificate.subject == question.subject, "certificate")
            _require(certificate.objective == question.objective, "objective")
            _require(certificate.rule == question.named_rule, "pivot rule")
            _require(question.start in (None, certificate.start), "vertex")
        case ProgramQuestion(), kinds.Lp():
            _require((certificate.steps is None) == question.direct, "method")
            _require_same_problem(certificate.problem, question.problem)
        case ComparisonQuestion(), kinds.Comparison():
            _require_same_comparison(question, certificate)
        case _:
            _require(False, "kind of question")


def _require(same: bool, what: str) -> None:
    if not same:
        reject("same-polytope", f"it is about another {what} than the one given")


def _require_about_problem(
    question: AuditQuestion, problem: Problem, subject: kinds.Subject | kinds.Standalone
) -> None:
    """A linear program can give `value` alone, and has the question's objective as its own.
    A polyhedron is empty just if its image is, so feasibility answers for both."""
    match question.base or question.target, subject:
        case None, kinds.Graph() | kinds.Polyhedron() | kinds.Outline() | kinds.Span():
            _require_same_problem(subject.problem, problem)
        case None, kinds.Lp():
            program = structs.replace(problem, objective=question.objective)
            _require_same_problem(subject.problem, program)
        case None | Target(), kinds.Feasibility():
            _require_same_problem(subject.problem, problem)
        case Base(problem=base), kinds.Extension():
            _require_same_problem(subject.problem, problem)
            _require_same_problem(subject.base, base)
        case Target(projection=projection, variables=variables), kinds.Image():
            _require_same_problem(subject.problem, problem)
            _require(subject.projection == projection, "map")
            found = subject.subject.problem
            _require(
                (found.variables, found.name, found.objective) == (variables, "", None), "image"
            )
        case _:
            _require(False, "kind of question")


def _require_same_comparison(question: ComparisonQuestion, certificate: kinds.Comparison) -> None:
    """An inclusion may be left out, as when a limit stops it. It is then undecided."""
    b = certificate.other if certificate.listing is None else certificate.listing.problem
    _require(b is not None, "problem")
    _require_same_problem(certificate.problem, question.a)
    _require_same_problem(present(b), question.b)
    _require(certificate.projection == question.projection, "map")
    _require(certificate.covers is None or not question.inside_only, "kind of question")


def _require_same_problem(own: Problem, given: Problem) -> None:
    """Beside points, any rows are only derived, and the checker ties them to the points."""
    same = (own.name, own.variables, own.objective) == (
        given.name,
        given.variables,
        given.objective,
    )
    if own.points or given.points:
        same = same and same_generators(own, given) and not own.row_names
    else:
        same = same and same_rows(own, given) and own.row_names == given.row_names
    _require(same, "problem")


def _require_same_audit(question: AuditQuestion, certificate: AnyCertificate, facts: Facts) -> None:
    """The objective is the question's, and so is each vertex. A vertex may also be left out, as
    when a limit stops the listing. `claims.judge` then gives no verdict "verified".

    The objective comes last, so that any certificate of the subject shows a name to be no vertex.
    No figure of an empty polyhedron depends on either.
    """
    if facts.contradiction is not None:
        return
    if isinstance(question.subject, Problem) and facts.polyhedron is not None:
        _require_standard_form(facts.problem, facts.polyhedron)
    verified = in_terms_of(question, facts)
    start, end = None, None
    if isinstance(certificate, kinds.Audit):
        start, end = certificate.start, certificate.end
    _require_same_vertex(verified, question.start, start)
    _require_same_vertex(verified, question.end, end)
    _require(facts.objective == question.objective, "objective")
    if question.all_objectives:  # a route would be for the one objective of a prism's path
        _require(Figure.MONOTONE_DIAMETER not in facts.routes, "objective")
    else:
        _require(facts.worst_case is None, "objective")


def _require_same_vertex(verified: Verified, name: VertexName | None, own: Vector | None) -> None:
    """Where the facets or the graph are known, a name that is no vertex raises an InputError."""
    if name is None or (verified.facts.polyhedron is None and verified.facts.graph is None):
        _require(own is None, "vertex")
    else:
        _require(own in (None, vertex_of_object(verified, name)), "vertex")


def _require_same_rock(question: RockQuestion, facts: Facts) -> None:
    rock = present(facts.rock)
    _require(rock.shift is None or question.perturb, "polytope")
    _require(question.epsilon in (None, rock.rock.epsilon), "ε")
    _require(question.center in (None, rock.reduced.lift(rock.rock.center)), "centre")
    _require_standard_form(facts.problem, rock.p)


def _require_same_path(question: PathQuestion, facts: Facts) -> None:
    """For a vertex of P: the first basis holds d independent rows of P, since the added row is
    slack on the base. If they are all tight at the named vertex, they define it. Over a perturbed
    polytope, the path starts at the vertex of P′ with that basis."""
    objective = None if facts.prism is None else facts.prism.objective
    _require(objective == question.objective, "objective")
    if question.is_on_base:
        _require(present(facts.path).start == question.start, "vertex")
    elif question.start is not None:
        p, first_basis = present(facts.rock).p, present(facts.path).stops[0].basis
        facets_of_first = set(first_basis).intersection(p.facets)
        _require(facets_of_first <= set(p.facets_at(question.start)), "vertex")


def _require_standard_form(problem: Problem, polyhedron: Polyhedron) -> None:
    """Two choices that the format leaves open would change figures, so they are fixed here.

    Lengths and bits depend on the free variables, so the equations must be solved for the earliest
    ones. Row numbers of a list of points depend on the rows, so those must be the standard ones.
    """
    width = polyhedron.system.width
    _require(polyhedron.free == free_variables(polyhedron.equations, width), "set of variables")
    if problem.points and problem.b:
        rows = list(polyhedron.system.rows.values())
        facet_count, equation_count = len(polyhedron.facets), width - polyhedron.dimension
        standard = rows[:facet_count] == _standard_facets(polyhedron)
        _require(standard and len(rows) == facet_count + equation_count, "list of rows")


def _standard_facets(polyhedron: Polyhedron) -> list[Vector]:
    """The rows that a double description finds for points: primitive, with the latest variables
    eliminated by the equations, and in lexicographic order.

    `eliminate` clears the earliest variables, so their order is reversed for it, and back again.
    """

    def reversed_normal(row: Vector) -> Vector:
        return [*row[-2::-1], row[-1]]

    facets = list(map(reversed_normal, polyhedron.rows(polyhedron.facets)))
    equations = list(map(reversed_normal, polyhedron.equations))
    return sorted(primitive(reversed_normal(row)) for row in eliminate(facets, equations))
