"""What a checker remembers saves time, and changes no result."""

from random import Random

import pytest

from certify.checker import verify
from certify.checker.figures import exact_figures
from certify.checker.rules import Rejection
from certify.checker.verify import Checker
from tests.soundness.forgeries import forgery
from tests.soundness.specimens import SPECIMENS, audit, decoded, goal, specimen


def audits_of_one_subject():
    """They differ only in their vertices or in their objective."""
    corner, beside, opposite = [1, 1, 0], [1, -1, 0], [-1, -1, 0]
    yield audit("structural-square", corner, beside, distance=1)
    yield audit("structural-square", corner, opposite, distance=2)
    yield audit("structural-square", corner, objective=goal([1, 1, 0]), monotone_distance=0)
    yield audit("structural-square", beside, objective=goal([1, 1, 0]), monotone_distance=1)


@pytest.mark.parametrize("seed", range(2))
def test_one_checker_for_many_certificates_gives_what_a_new_one_gives(seed):
    names = [name for name in SPECIMENS if name.startswith(("audit", "graph", "path"))]
    certificates = list(map(decoded, [*map(specimen, names), *audits_of_one_subject()]))
    Random(seed).shuffle(certificates)
    checker = Checker()
    for certificate in certificates:
        found, expected = checker.verify(certificate), Checker().verify(certificate)
        assert (exact_figures(found), found.routes) == (exact_figures(expected), expected.routes)


def test_a_rejection_is_remembered_as_a_rejection():
    checker = Checker()
    for _ in range(2):
        with pytest.raises(Rejection, match="feasible"):
            checker.verify(decoded(forgery("feasible")))


def test_a_subject_is_checked_once_for_all_its_audits(monkeypatch):
    calls, honest, checker = [], verify.check_structural, Checker()
    certificates = list(map(decoded, audits_of_one_subject()))
    monkeypatch.setattr(verify, "check_structural", lambda *a: calls.append(a) or honest(*a))
    for certificate in certificates:
        checker.verify(certificate)
    assert len(calls) == 1
