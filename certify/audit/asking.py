"""From the user's words to the question. The subject supplies what the words leave out."""

from msgspec import Struct
from msgspec.structs import replace

from certify.audit.expressions.syntax import Claim
from certify.audit.question import (
    AuditQuestion,
    Base,
    OutlineQuestion,
    PathQuestion,
    PivotQuestion,
    Rule,
    Target,
    VertexName,
    figures_in,
)
from certify.audit.variables import arranged, height_last, inverse, pair
from certify.audit.verified import Verified, in_objects_order, object_as_problem
from certify.audit.vertices import NO_ROWS, vertex_of_object, vertex_of_p, vertex_unless_only_of_p
from certify.checker.arithmetic.linear import ZERO
from certify.checker.facts import Facts, present
from certify.format import numbers
from certify.format.certificates import (
    AnyCertificate,
    Audit,
    Comparison,
    Explicit,
    Path,
    PivotSubject,
    Standalone,
    Structural,
    Subject,
    users_problem,
    without_audit,
    without_pivots,
)
from certify.format.errors import InputError
from certify.format.figures import Figure, Needs
from certify.format.problem import Objective, Problem


class Words(Struct, frozen=True):
    """The claims and options of an audit, as the user gave them."""

    claims: tuple[Claim, ...] = ()
    start: VertexName | None = None
    end: VertexName | None = None
    objective: Objective | None = None
    all_objectives: bool = False
    no_facets: bool = False


def about_polyhedron(problem: Problem, words: Words) -> AuditQuestion:
    """Without a claim, the question is for the vertices. The diameter is always welcome."""
    width = len(problem.variables)
    question = _question(problem, words, problem.objective, width, width)
    unasked = {Figure.VERTICES, Figure.EDGES} if words.no_facets else {Figure.VERTICES}
    reported = question.reported if words.claims else question.reported | unasked
    return replace(question, reported=reported, welcome=frozenset({Figure.DIAMETER}))


def about_image(a: Problem, target: Target, words: Words) -> AuditQuestion:
    """As for a polyhedron in the image's variables. A's own objective is not one of those."""
    question = about_polyhedron(Problem(target.variables, [], []), words)
    return replace(question, subject=a, target=target)


def about_extension(q: Problem, base: Base, words: Words) -> AuditQuestion:
    """Whether Q is a rock extension of the base.

    Q is the audited file, so the vertices and the default objective are Q's, and never P's.
    """
    places = height_last(q.variables, base.problem.variables)
    q, file_order = arranged(q, places), inverse(places)
    if words.objective is not None:
        c = in_objects_order(words.objective.c, file_order)
        words = replace(words, objective=replace(words.objective, c=c))
    question = _question(q, words, q.objective, len(q.variables) - 1, len(q.variables))
    return replace(question, base=_in_order_of(q, base), file_order=file_order)


def _in_order_of(q: Problem, base: Base) -> Base:
    """The base with its variables in the order of Q's. Names that cannot be paired are a
    Refutation. A wrong number of variables is left for the checker to refute."""
    p = base.problem
    if len(q.variables) != len(p.variables) + 1:
        return base
    pairing = pair(q.variables[:-1], p.variables, "Q without its last variable", "P")
    return Base(arranged(p, pairing.places), base.file, inverse(pairing.places))


def about_certificate(certificate: AnyCertificate, facts: Facts, words: Words) -> AuditQuestion:
    """The user's words come first, and then the vertices and objective of an earlier audit.

    After that, the objective is the certificate's own, and the start is that of its path, in a
    prism or of pivots. Of a certificate that can list no vertex, an objective alone asks for just
    the value.
    """
    require_one_object(certificate)
    if isinstance(certificate, Standalone):
        if words.start or words.end or words.objective or words.all_objectives:
            what = (
                "the answer to a linear program" if facts.program else "a feasibility certificate"
            )
            raise InputError(f"{what} takes no vertex and no other objective")
        return AuditQuestion(subject=certificate, objective=facts.objective, claims=words.claims)

    if facts.worst_case is not None and _keeps_all_objectives(words):
        words = replace(words, all_objectives=True)
    width_of_p = len((facts.problem if facts.image else users_problem(certificate)).variables)
    width = width_of_p if facts.polyhedron is None else len(facts.polyhedron.variables)
    question = _question(certificate, words, _own_objective(facts), width_of_p, width)
    lists_nothing = facts.witness in ("outline", "span") and facts.graph is None
    if lists_nothing and words.start is None and not words.all_objectives:
        question = replace(question, reported=question.reported & {Figure.VALUE})
    if isinstance(certificate, Audit):
        question = _with_earlier_audit(question, words, certificate)
    if question.start is None and Figure.MONOTONE_DISTANCE in question.figures:
        question = replace(question, start=_own_start(facts))
    return question


def require_points(subject: Problem | AnyCertificate, words: Words) -> None:
    """For an audit without facets."""
    if not isinstance(subject, Problem) or not subject.points:
        given = (
            "rows give this polyhedron" if isinstance(subject, Problem) else "this is a certificate"
        )
        raise InputError(f"--no-facets is for a list of points, and {given}")
    for name in words.start, words.end:
        if name is not None and name.rows is not None:
            raise InputError(NO_ROWS)


def require_one_object(certificate: AnyCertificate) -> None:
    if isinstance(certificate, Comparison):
        raise InputError(
            "a comparison is about two polyhedra, and has no figures: `check` gives its result"
        )


def _own_start(facts: Facts) -> VertexName | None:
    if facts.pivots is not None:
        return VertexName(point=facts.pivots.points[0])
    return None if facts.prism is None else VertexName(point=present(facts.path).start)


def _own_objective(facts: Facts) -> Objective | None:
    """In a prism, None means the objective of its path."""
    if facts.pivots is not None:
        return facts.pivots.objective
    return None if facts.prism is not None else facts.problem.objective


def _with_earlier_audit(question: AuditQuestion, words: Words, earlier: Audit) -> AuditQuestion:
    if words.start is None and earlier.start is not None:
        question = replace(question, start=VertexName(point=earlier.start))
    if words.end is None and earlier.end is not None:
        question = replace(question, end=VertexName(point=earlier.end))
    if words.objective is None and earlier.objective is not None and not words.all_objectives:
        question = replace(question, objective=earlier.objective)
    return question


def _question(
    subject: Problem | AnyCertificate,
    words: Words,
    own_objective: Objective | None,
    width_of_p: int,
    width: int,
) -> AuditQuestion:
    """The subject's own objective counts only if the user gives none, and a figure needs one."""
    reported = _reported_figures(words)
    figures = reported | figures_in(*words.claims)
    objective = words.objective
    if words.all_objectives:
        _require_no_single_objective(words)
    elif objective is None and any(Needs.OBJECTIVE in figure.needs for figure in figures):
        objective = own_objective
    return AuditQuestion(
        subject=subject,
        start=words.start,
        end=words.end,
        objective=None if objective is None else _on_object(objective, width_of_p, width),
        all_objectives=words.all_objectives,
        no_facets=words.no_facets,
        claims=words.claims,
        reported=reported,
    )


def _is_about_one_objective(words: Words) -> bool:
    """Whether they give an objective, or ask for a figure that makes no sense for all at once."""
    figures = _reported_figures(words) | figures_in(*words.claims)
    others = figures - {Figure.MONOTONE_DIAMETER}
    return words.objective is not None or any(Needs.OBJECTIVE in f.needs for f in others)


def _keeps_all_objectives(words: Words) -> bool:
    """After an audit over all objectives, only an objective changes what a claim's
    monotone_diameter means."""
    if words.objective is not None:
        return False
    is_claimed = Figure.MONOTONE_DIAMETER in figures_in(*words.claims)
    return is_claimed or not _is_about_one_objective(words)


def _require_no_single_objective(words: Words) -> None:
    if _is_about_one_objective(words):
        raise InputError(
            "an audit over all objectives gives monotone_diameter alone. It goes with no "
            "objective, and not with value, monotone_distance, monotone_height or --from without "
            "--to, which are for one objective"
        )


def _reported_figures(words: Words) -> frozenset[Figure]:
    """Two vertices ask for their distance, and one for its monotone distance. An objective
    without a claim asks for every figure that it makes possible."""
    figures = set()
    if words.all_objectives and Figure.MONOTONE_DIAMETER not in figures_in(*words.claims):
        figures.add(Figure.MONOTONE_DIAMETER)
    if words.start is not None:
        figures.add(Figure.MONOTONE_DISTANCE if words.end is None else Figure.DISTANCE)
    if words.objective is not None and not words.claims:
        for figure in Figure:
            has_start = words.start is not None or Needs.START not in figure.needs
            if Needs.OBJECTIVE in figure.needs and has_start:
                figures.add(figure)
    return frozenset(figures)


def _on_object(objective: Objective, width_of_p: int, width: int) -> Objective:
    """An objective in all of the object's variables, or in all but z and y: those then have 0."""
    if len(objective.c) not in (width_of_p, width):
        given = numbers.counted(len(objective.c), "coefficient")
        variables = numbers.counted(width, "variable")
        raise InputError(f"the objective has {given}, for {variables}")
    return replace(objective, c=objective.c + [ZERO] * (width - len(objective.c)))


def with_objective(problem: Problem, objective: Objective | None) -> Problem:
    """The program to solve: the user's objective comes first, and then the problem's own."""
    if objective is None:
        if problem.objective is None:
            raise InputError("there is no objective: give one with --maximize or --minimize")
        return problem
    width = len(problem.variables)
    program = replace(problem, objective=_on_object(objective, width, width))
    vars(program)["reading"] = problem.reading
    return program


def require_extension_kind(certificate: AnyCertificate) -> None:
    kind = without_audit(certificate).kind
    if kind in ("path", "lp", "pivots", "feasibility", "comparison", "image"):
        raise InputError(f"a certificate of kind {kind} describes no extension")


def proves_extension_of_own_p(facts: Facts, p: Problem) -> bool:
    """Whether the facts already show their Q to be a rock extension of their own P, with Q's
    variables paired as they would be with `p`. Then it only remains to compare the two Ps."""
    if facts.extension is None:
        return facts.rock is not None and facts.rock.shift is None
    variables = facts.problem.variables
    z_is_last = height_last(variables, p.variables)[-1] == len(variables) - 1
    return z_is_last and facts.extension.base.problem.variables == variables[:-1]


def about_object_as_extension(
    certificate: AnyCertificate, facts: Facts, base: Base, words: Words
) -> AuditQuestion:
    """Whether the certificate's object is a rock extension of the base, where the certificate does
    not show that: it is a plain polytope, a perturbed rock, or an extension in other variables.

    The object is asked about as if it came from a file, with the vertices and the objective that
    an audit of the certificate has. A rock's rows are numbered anew for that, so its vertices go
    by their coordinates.
    """
    asked = about_certificate(certificate, facts, words)
    q, start, end = facts.problem, asked.start, asked.end
    if facts.rock is not None:
        q = object_as_problem(facts)
        start, end = _by_coordinates(facts, start), _by_coordinates(facts, end)
    words = Words(words.claims, start, end, asked.objective, asked.all_objectives)
    question = about_extension(q, base, words)
    return replace(question, reported=asked.reported)


def _by_coordinates(facts: Facts, name: VertexName | None) -> VertexName | None:
    return None if name is None else VertexName(point=vertex_of_object(Verified(facts), name))


def below_any_path(certificate: AnyCertificate) -> Subject | Standalone:
    """What remains of a certificate without its audit, and without its path."""
    subject = without_pivots(without_audit(certificate))
    return subject.rock if isinstance(subject, Path) else subject


def require_pivot_kind(certificate: AnyCertificate) -> None:
    require_one_object(certificate)
    if without_audit(certificate).kind == "extension":
        raise InputError("to follow a pivot rule on somebody's extension, give the file of its Q")
    if without_audit(certificate).kind == "image":
        raise InputError("to follow a pivot rule on an image, export it and give that file")


def for_facets(problem: Problem, words: Words) -> OutlineQuestion | AuditQuestion:
    """The vertices are listed too if the claims need them, or if the facets come only with them."""
    figures = figures_in(*words.claims)
    if problem.points or any(Needs.GRAPH in figure.needs for figure in figures):
        return AuditQuestion(subject=problem, reported=frozenset({Figure.RAYS}))
    return OutlineQuestion(problem)


def for_pivots(subject: PivotSubject, facts: Facts, words: Words, rule: Rule) -> PivotQuestion:
    """The start is named as in an audit. The user's objective comes first, then the problem's."""
    polyhedron, objective = present(facts.polyhedron), words.objective or facts.problem.objective
    if facts.lines:
        raise InputError(f"{polyhedron.name} contains a line, and so has no vertex to pivot from")
    if objective is None:
        raise InputError("a pivot rule needs an objective: give one with --maximize or --minimize")
    objective = _on_object(objective, len(facts.problem.variables), len(polyhedron.variables))
    start = None if words.start is None else vertex_of_object(Verified(facts), words.start)
    return PivotQuestion(subject, start, objective, rule)


def for_path(
    certificate: AnyCertificate, facts: Facts, start: VertexName | None, objective: Objective | None
) -> PathQuestion:
    """A path on the rock that the certificate is, or holds. The start is named as in an audit."""
    rock = below_any_path(certificate)
    if not isinstance(rock, Explicit | Structural):
        raise InputError(f"a path needs a certificate from build, and this is of kind {rock.kind}")
    if start is None:
        return PathQuestion(rock, None, objective)
    verified, width = Verified(facts), len(rock.problem.variables)
    vertex = vertex_unless_only_of_p(verified, start)
    if vertex is not None and not any(vertex[width:]):
        return PathQuestion(rock, vertex[:width], objective, is_on_base=True)
    try:  # the rows of a degenerate vertex of P may meet above the base of Q
        return PathQuestion(rock, vertex_of_p(verified, start), objective)
    except InputError:
        if vertex is None:
            raise
    raise InputError(
        f"the vertex {numbers.point(vertex)} is not on the base, where such a path starts. "
        "`audit --from` gives the distances from any vertex"
    )
