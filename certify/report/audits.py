"""The report of an audit: its claims, and why a figure is missing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from certify.audit.absence import Absence
from certify.audit.claims import Outcome, Ruling
from certify.audit.expressions.decide import Decision
from certify.audit.expressions.syntax import PROPERTIES, Claim, Expression, Operation
from certify.audit.findings import Finding
from certify.audit.question import AuditQuestion, figures_in
from certify.audit.stating import findings_of
from certify.audit.verified import Verified
from certify.checker.facts import present
from certify.checker.figures import open_ranges
from certify.checker.rules import Refutation
from certify.format.certificates import AnyCertificate, Certificate, Rock, without_audit
from certify.format.errors import InputError
from certify.format.figures import Figure
from certify.format.numbers import printable, short_point
from certify.format.problem import Problem
from certify.report import compose, coverage
from certify.report.result import Judgement, Report
from certify.report.values import as_json, values
from certify.report.witnesses import witnesses

_NO_VERTEX = "the checker has not confirmed the named vertex"
_OF_PREIMAGE = "Here P is the given polyhedron itself. Its image is empty just if it is."
_NEGATION = {"<": ">=", "<=": ">", "=": "!=", "!=": "=", ">=": "<", ">": "<="}
_UPPER_BOUND = "≤", "at most", "holds for every value up to that"
_LOWER_BOUND = "≥", "at least", "fails for every possible value"
_ABSENCE = {
    Absence.NO_ROCK: "Only a rock extension has a depth: audit one, or use --extension-of.",
    Absence.NO_PATH: "Only a path has a path_length: audit its certificate, or give --rule.",
    Absence.NO_BOUND: (
        "Only a rock certificate that names two far vertices has a least_possible_depth. `build` "
        "writes one for a simple polytope."
    ),
    Absence.EMPTY: "The polyhedron is empty, and {name} is not defined for an empty one.",
    Absence.INFEASIBLE: "There is no {name}: no point is feasible.",
    Absence.UNBOUNDED: "There is no {name}: the objective is unbounded, along the ray {ray}.",
    Absence.HAS_LINES: (
        "Here {name} is undefined: the polyhedron contains a line, and so has no vertex."
    ),
    Absence.NO_OBJECTIVE: "There is no {name} without an objective: give --maximize or --minimize.",
    Absence.NO_START: "There is no {name} without a vertex to start from: give --from.",
    Absence.NO_ENDS: "There is no {name} without two vertices: give --from and --to.",
    Absence.ONLY_A_PROGRAM: (
        "The answer to a linear program does not establish {name}: audit its file."
    ),
    Absence.ONLY_A_POINT: "This certificate has just one point, and does not establish {name}.",
    Absence.ONLY_VERTICES: (
        "This certificate has only the vertices, and does not establish {name}{limit}."
    ),
    Absence.NO_FACET_LISTED: "This certificate lists no facet, and does not establish {name}.",
    Absence.NO_VERTEX_LISTED: (
        "This certificate lists no vertex, and does not establish {name}: audit its file."
    ),
    Absence.ONLY_A_LOWER_BOUND: (
        "Over all generic objectives, {name} is at least {least}. No upper bound is proved{limit}."
    ),
    Absence.NOT_DERIVED: "The checker derived no exact value of {name}{limit}.",
}


def report(
    question: AuditQuestion,
    certificate: AnyCertificate,
    verified: Verified,
    stated: list[Finding],
    outcome: Outcome,
    limit: str,
) -> Report:
    """`limit` is the builder's word on what kept a figure from being derived."""
    absent = {
        figure: _why_absent(figure, absence, verified, limit)
        for figure, absence in outcome.absent.items()
    }
    judgements = [_judgement(ruling, verified, absent) for ruling in outcome.rulings]
    claimed = figures_in(*question.claims)
    unclaimed = [figure for figure in Figure if figure in question.reported - claimed]
    missing = dict.fromkeys(absent[figure] for figure in unclaimed if figure in absent)
    plain = compose.verified(certificate, verified, stated)
    is_preimage = question.target is not None and verified.facts.image is None
    return replace(
        plain,
        verdict=outcome.verdict,
        reason=_reason(outcome, judgements, limit or next(iter(missing), _NO_VERTEX)),
        kind=_kind(certificate, verified),
        claims=judgements,
        notes=[_OF_PREIMAGE] if is_preimage else [],
        remarks=[*plain.remarks, *witnesses(verified, unclaimed), *missing],
    )


def _kind(certificate: AnyCertificate, verified: Verified) -> str:
    """An audit of a rock that names no vertex and no objective goes by that rock's kind, also
    where it takes a certificate of the kind `audit` to state its figures."""
    facts = verified.facts
    is_plain = facts.start is None and facts.objective is None and facts.prism is None
    is_plain = is_plain and facts.worst_case is None
    return without_audit(certificate).kind if is_plain else certificate.kind


def _reason(outcome: Outcome, judgements: list[Judgement], otherwise: str) -> str | None:
    """The first claim that gives the verdict; or else `otherwise`, for a missing figure."""
    if outcome.verdict == "verified":
        return None
    truth, word = (False, "false") if outcome.verdict == "rejected" else (None, "undecided")
    for judgement in judgements:
        if judgement.truth is truth:
            values = f": {judgement.comparison}" if judgement.comparison else ""
            return printable(f'the claim "{judgement.claim}" is {word}{values}')
    return printable(otherwise)


def _why_absent(figure: Figure, absence: Absence, verified: Verified, limit: str) -> str:
    ray = ""
    if absence is Absence.UNBOUNDED:
        ray = short_point(verified.shown(present(present(verified.facts.optimum).ray)))
    least = open_ranges(verified.facts).get(figure, range(0)).start
    if absence is Absence.ONLY_VERTICES:
        limit = limit or "audit its file"
    because = f": {limit}" if limit else ""
    return _ABSENCE[absence].format(name=figure.key, ray=ray, least=least, limit=because)


def _judgement(ruling: Ruling, verified: Verified, absent: dict[Figure, str]) -> Judgement:
    claim, decision = ruling.claim, ruling.decision
    if decision is None:
        reasons = dict.fromkeys(absent[figure] for figure in ruling.missing)
        return Judgement(claim.text, None, explanation=list(reasons))
    if ruling.bounds:
        sign, words, outcome = _UPPER_BOUND if decision.truth else _LOWER_BOUND
        bounds = {figure.key: f"{words} {bound}" for figure, bound in ruling.bounds.items()}
        pairs = zip(claim.sides, decision.sides, strict=True)
        decision = replace(decision, sides=tuple(_side(*pair, bounds) for pair in pairs))
        used = " and ".join(f"{f.key} {sign} {bound}" for f, bound in ruling.bounds.items())
        explanation = [f"By the certified bound {used}: the claim {outcome}."]
        explanation += [] if decision.truth else witnesses(verified, ruling.bounds)
    elif decision.truth is None:
        explanation = [decision.reason]
    else:
        explanation = witnesses(verified, figures_in(claim))
    explanation += _cautions(figures_in(claim), verified)
    comparison = _comparison(claim, decision)
    return Judgement(claim.text, decision.truth, list(decision.sides), comparison, explanation)


def _cautions(figures: frozenset[Figure], verified: Verified) -> Iterator[str]:
    """On figures whose names promise more than they say."""
    if Figure.LEAST_POSSIBLE_DEPTH in figures:
        yield (
            "Here least_possible_depth is this certificate's lower bound. The least depth that a "
            "simple rock extension with a single top really has may be greater."
        )
    if Figure.PATH_LENGTH in figures and verified.facts.pivots is not None:
        yield "Here path_length is for this one start and objective. Others may take more pivots."


def _side(side: Expression, value: str, bounds: dict[str, str]) -> str:
    """A side that depends on a figure with only a bound has no one value to show."""
    if isinstance(side, str) and side in bounds:
        return f"{side} ({bounds[side]})"
    unknown = sorted(_names(side).intersection(bounds))
    return f"(a function of {' and '.join(unknown)})" if unknown else value


def _names(side: Expression) -> set[str]:
    if isinstance(side, Operation):
        return set().union(*map(_names, side.operands))
    return {side} if isinstance(side, str) else set()


def _comparison(claim: Claim, decision: Decision) -> str:
    """What is true of the sides' values."""
    sides, relations = decision.sides, decision.relations
    stands_alone = claim.sides[0] in PROPERTIES and not set(claim.text) & set("<=>≤≥≠")
    if stands_alone:
        return f"it is {claim.sides[0]}" if sides[0] == "1" else f"it is not {claim.sides[0]}"
    if decision.truth is False and len(relations) == 1:
        return f"{sides[0]} {_NEGATION[relations[0]]} {sides[1]}"
    links = "".join(f" {sign} {side}" for sign, side in zip(relations, sides[1:], strict=True))
    prefix = {True: "", False: "not ", None: "whether "}[decision.truth]
    return f"{prefix}{sides[0]}{links}"


def on_numbering(report: Report, subject: Problem | AnyCertificate | None) -> Report:
    """A rock that is tested as somebody's extension has its rows numbered anew."""
    is_rock = isinstance(subject, Certificate) and isinstance(without_audit(subject), Rock)
    has_facts_of_a_plain_q = bool(report.facts) and "perturbed" not in report.facts
    if not (is_rock and has_facts_of_a_plain_q):
        return report
    remark = "Q's rows are numbered here as `export --to ine` lists them."
    return replace(report, remarks=[*report.remarks, remark])


def unjudged(failed: Report, claims: Sequence[Claim]) -> Report:
    return replace(failed, claims=[Judgement(claim.text, None) for claim in claims])


def no_rock_extension(cause: Refutation | InputError, q: Verified | None, proved: bool) -> Report:
    """`q` has the facts of Q, if they were established on the way. `proved` says that the proved
    checker was asked for; it confirms none of them, since there is no certificate."""
    rule, why = None, str(cause)
    if isinstance(cause, Refutation):
        rule, why = cause.rule, f"rule {cause.rule}: {cause.message}"
    reason = (
        f"Q is not a rock extension of P: {why}. Only rock extensions are tested: whether Q "
        "projects onto P was not, which `certify compare` decides"
    )
    failed = Report("rejected", "extension", rule=rule, reason=printable(reason))
    if q is None:
        return failed
    stated = findings_of(q)
    summary = coverage.summary("not covered", [], stated, coverage.NO_CERTIFICATE)
    return replace(
        failed,
        facts=as_json(values(q, stated)),
        proved=compose.told(stated),
        remarks=compose.order_of_variables(q),
        proved_checker=summary if proved else None,
    )
