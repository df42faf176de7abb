"""What a report says was covered, and what it makes of a limit, a refusal or a missing program."""

from types import SimpleNamespace

import pytest
from flint import fmpq
from msgspec.structs import replace

import certify
from certify.format import limits
from certify.proved import program
from tests.proved.alone import decoded, needs_program
from tests.soundness.specimens import SQUARE, specimen, system


def confirmed(certificate):
    """What the report says of the proved checker."""
    return SimpleNamespace(**certify.check(certificate, smt="off", proved=True).proved_checker)


@needs_program
def test_a_rock_is_confirmed_in_the_words_of_its_report():
    report = certify.check(decoded(specimen("explicit-cube")), smt="off", proved=True)
    found = SimpleNamespace(**report.proved_checker)
    assert (found.status, found.reason) == ("confirmed", None)
    assert found.not_covered == [
        "With Q's facets in coprime integers, the number of bits in the longest coefficient is 5."
    ]
    assert found.covered == [line for line in report.proved if line not in found.not_covered]


@needs_program
def test_a_minimum_keeps_its_sign_and_leaves_out_the_constant():
    certificate = certify.solve(system(SQUARE, minimize=["1/2", "1/3"]), direct=True).certificate
    objective = replace(certificate.problem.objective, constant=fmpq(7))
    found = confirmed(
        replace(certificate, problem=replace(certificate.problem, objective=objective))
    )
    assert found.not_covered == [] and found.covered[0] == (
        "Subject to the program's rows, the minimum of c·x, without the constant 7, is -5/6."
    )


@needs_program
def test_a_limit_leaves_out_only_what_it_stops(monkeypatch):
    monkeypatch.setattr(limits, "MAX_PATH_BITS", 10)
    report = certify.check(decoded(specimen("path-up")), smt="off", proved=True)
    found = SimpleNamespace(**report.proved_checker)
    assert (report.verdict, found.status) == ("verified", "confirmed")
    assert found.not_covered[0].startswith("In Q, a z-increasing path of")
    assert "projects onto P." in " ".join(found.covered)
    limit = "for the proved checker, the path's coordinates have over 10 bits"
    assert found.reason == limit and f"confirms only a part: {limit}." in str(report)


@needs_program
def test_nothing_is_verified_if_a_limit_stops_everything(monkeypatch):
    def too_large(*_):
        raise certify.LimitError("this is too large")

    monkeypatch.setattr("certify.proved.questions.Hints", too_large)
    report = certify.check(decoded(specimen("graph-messy")), smt="off", proved=True)
    assert (report.verdict, report.proved_checker["status"]) == ("undecided", "not covered")
    assert report.reason == "for the proved checker, this is too large"


def script(path, body):
    path.parent.mkdir(exist_ok=True)
    path.write_text(body)
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    "body, status, reason",
    [
        (None, "missing", "which is no program"),
        ("no program", "missing", "does not run"),
        ("#!/bin/sh\nexit 0\n", "missing", "code 0 and no answer"),
        ("#!/bin/sh\necho Out of memory; exit 2\n", "missing", "Out of memory"),
        ("#!/bin/sh\necho proved; cat\n", "disagrees", "prints another claim"),
        ("#!/bin/sh\necho proved\n", "disagrees", "prints another claim"),
    ],
)
def test_only_the_claim_printed_back_confirms(tmp_path, monkeypatch, body, status, reason):
    if body is not None:
        script(tmp_path / "stand-in", body)
    monkeypatch.setenv("CERTIFY_PROVED", str(tmp_path / "stand-in"))
    found = confirmed(decoded(specimen("explicit-segment")))
    assert found.status == status and reason in found.reason
    assert ("make -C proofs" in found.reason) == (status == "missing")


def test_the_program_is_looked_for_in_order(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("CERTIFY_PROVED", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    (tmp_path / "source").mkdir()
    monkeypatch.setattr(program, "__file__", str(tmp_path / "source/certify/proved/program.py"))
    (tmp_path / "a clone").mkdir()
    (record := tmp_path / "certify-1.dist-info").mkdir()
    (record / "direct_url.json").write_text(f'{{"url": "{(tmp_path / "a clone").as_uri()}"}}')
    installed = program.metadata.PathDistribution(record)
    monkeypatch.setattr(program.metadata, "distribution", lambda _: installed)
    script(tmp_path / "proofs" / "certify-proved", "#!/bin/sh\n")  # the current folder's is not run
    with pytest.raises(program.Unavailable, match="make -C proofs"):
        program.find_program()
    for folder in ("a clone/proofs", "source/proofs", "bin"):
        place = script(tmp_path / folder / "certify-proved", "#!/bin/sh\n")
        assert place.samefile(program.find_program())
    monkeypatch.setenv("CERTIFY_PROVED", str(script(tmp_path / "named", "#!/bin/sh\n")))
    assert program.find_program() == str(tmp_path / "named")
