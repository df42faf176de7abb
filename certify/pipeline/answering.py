"""Getting a verified certificate: the user's own, or one of the builder's for a question."""

from msgspec import Struct

from certify.audit.answers import require_answer, require_same_subject
from certify.audit.inputs import Match
from certify.audit.question import Question
from certify.audit.verified import Verified, in_terms_of
from certify.checker.verify import Checker
from certify.format.certificates import AnyCertificate, Certificate
from certify.format.obstacles import Obstacle
from certify.format.problem import Vector
from certify.format.storage import PathName
from certify.pipeline.failures import building, distrusting, limited, loading, reporting
from certify.pipeline.isolation import isolated
from certify.pipeline.obstacles import refuse
from certify.pipeline.previews import Adviser, Decisive
from certify.pipeline.sources import as_certificate


class Answer(Struct, frozen=True):
    """A certificate, and the facts of that very certificate. The rest is the builder's word:
    on the `limit` that kept a figure out of it, and on an `other_optimum` of a program."""

    certificate: AnyCertificate
    verified: Verified
    limit: str = ""
    other_optimum: Vector | None = None


def verify_given(source: Certificate | PathName, checker: Checker) -> Answer:
    """A certificate of the user's. Any that the exact rules do not verify is a RejectedError."""
    with loading():
        certificate = as_certificate(source)
    return verify_loaded(certificate, checker)


def verify_loaded(certificate: AnyCertificate, checker: Checker) -> Answer:
    with reporting(certificate):
        return Answer(certificate, Verified(checker.verify(certificate)))


def answer(question: Question, checker: Checker, match: Match | None = None) -> Answer:
    """The builder's certificate for the question, as it would be written, verified and tied to
    the question. `match` ties the question's own certificate to an input."""
    proposed, limit, other_optimum = _propose(question, checker, match)
    with limited(proposed.kind), distrusting(proposed.kind):
        certificate = as_certificate(proposed)
        facts = require_answer(question, certificate, checker)
    return Answer(certificate, in_terms_of(question, facts, match), limit, other_optimum)


def unchecked_answer(question: Question, checker: Checker) -> AnyCertificate:
    """The builder's certificate as it comes. Only its kind and its polyhedron are compared with
    the question: it may be false, or be made with other options."""
    proposed, *_ = _propose(question, checker, None)
    with distrusting(proposed.kind):
        require_same_subject(question, proposed)
    return proposed


def _propose(
    question: Question, checker: Checker, match: Match | None
) -> tuple[AnyCertificate, str, Vector | None]:
    """A certificate that nobody has checked yet, and the builder's words as in `Answer`. An
    obstacle becomes an InputError once it is confirmed."""
    from certify.builder.planning import proposals  # a check needs nothing of the builder

    try:
        with building():
            return proposals.propose(isolated(question), Adviser(question, checker, match))
    except Decisive as decisive:
        return decisive.candidate, "", None
    except Obstacle as obstacle:
        with distrusting(None):
            refuse(question, obstacle, checker)
