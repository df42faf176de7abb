"""A certificate's report with every exact rule switched off, put to the proved checker.

This is what would happen if a forgery slipped past the rules: the checker derives facts that may
be false, a stated figure is taken at its word, and only the program stands in the way.
"""

import signal
from contextlib import contextmanager
from unittest import mock

from msgspec.structs import replace

from certify.audit import findings as f
from certify.audit.stating import findings_of
from certify.audit.verified import Verified
from certify.checker import rules
from certify.checker.verify import Checker
from certify.format import certificates as kinds
from certify.format import limits
from certify.format.figures import Figure
from certify.proved.questions import questions_for
from tests.proved.alone import answer, decoded

NO_CLAIM = "no claim can be made"
SECONDS = 2  # of CPU time; without the rules, a circle of parents is followed for ever
MOST_RAYS = 100  # nor does the orbit of a false symmetry ever close


def _let_pass(rule, message):
    return None


def _out_of_time(*_):
    raise TimeoutError


@contextmanager
def _without_rules():
    """Modules import `reject` by name, so the function itself gets another body."""
    bodies = rules.reject.__code__, rules.refute.__code__
    rules.reject.__code__ = rules.refute.__code__ = _let_pass.__code__
    try:
        yield
    finally:
        rules.reject.__code__, rules.refute.__code__ = bodies


@contextmanager
def _briefly():
    before = signal.signal(signal.SIGVTALRM, _out_of_time)
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


def _as_stated(finding, certificate, facts):
    """The finding, with the figure that the certificate states in place of the derived one."""
    stated = kinds.stated_figures(certificate)
    is_rock = isinstance(certificate, kinds.Rock | kinds.Path) and facts.prism is None
    match finding:
        case f.RisingPaths() if is_rock and Figure.DEPTH in stated:
            return f.RisingPaths(stated[Figure.DEPTH])
        case f.LeastPossibleDepth() if Figure.LEAST_POSSIBLE_DEPTH in stated:
            return replace(finding, bound=stated[Figure.LEAST_POSSIBLE_DEPTH])
        case f.Exactly(figure=figure) if finding.about == facts.name and figure in stated:
            return replace(finding, value=stated[figure])
        case f.RouteLength(figure=Figure.DEPTH) if is_rock:
            return finding
        case f.RouteLength(figure=figure) if finding.about == facts.name and figure in stated:
            return replace(finding, length=stated[figure])
        case f.Simplicity() if finding.about == facts.name and Figure.SIMPLE in stated:
            degenerate = 0 if stated[Figure.SIMPLE] else finding.degenerate or 1
            return replace(finding, degenerate=degenerate)
        case f.OptimumOn() if Figure.VALUE in stated:
            return replace(finding, value=stated[Figure.VALUE])
    return finding


def questions_without_rules(cert):
    """None if the certificate, given as JSON, is too far gone to say anything."""
    try:
        certificate = decoded(cert)
        with _briefly():
            with _without_rules(), mock.patch.object(limits, "MAX_RAYS", MOST_RAYS):
                facts = Checker().verify(certificate)
            if facts.program is not None and certificate.stated.value is not None:
                facts = replace(
                    facts, optimum=replace(facts.optimum, value=certificate.stated.value)
                )
            verified = Verified(facts)
            stated = [_as_stated(each, certificate, facts) for each in findings_of(verified)]
            questions = questions_for(stated, verified, certificate)
    except Exception:  # code that counts on the rules may fail in any way
        return None
    return questions if questions.asked and questions.limit is None else None


def answer_on(questions):
    """Either "proved", NO_CLAIM, or the program's first reason for refusing."""
    if questions is None:
        return NO_CLAIM
    for question in questions.asked:
        try:
            found = answer(question.claim, question.hint)
        except (ArithmeticError, LookupError, ValueError):  # in a hint that is made late
            return NO_CLAIM
        if found != "proved":
            return found
    return "proved"
