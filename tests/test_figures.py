"""The table of figures is the one place that declares them, and findings carry their references."""

import re

import pytest
from msgspec import structs

import certify
from certify.audit import findings
from certify.audit.stating import findings_of
from certify.audit.stating.figures import SHAPE
from certify.audit.verified import Verified, Vertex
from certify.checker.figures import RULES
from certify.checker.routes import ROUTE_RULES
from certify.format.figures import SIZES_OF_P, Figure
from certify.format.references import Length, Metric, Owner, RowNumbers
from certify.report.sentences import sentences
from certify.report.sentences.figures import SENTENCES
from tests import regenerate
from tests.soundness.specimens import SPECIMENS, facts, specimen

TOLD_WITH_DETAILS = {
    Figure.SIMPLE: (findings.Simplicity,),
    Figure.PATH_LENGTH: (findings.PathToTop, findings.PathInPrism, findings.PivotPath),
    Figure.LEAST_POSSIBLE_DEPTH: (findings.LeastPossibleDepth,),
    Figure.MONOTONE_DIAMETER: (findings.OverAllObjectives,),
    Figure.VALUE: (findings.OptimumOn, findings.ProgramOutcome, findings.PivotPath),
    Figure.EMPTY: (findings.HasPoint, findings.ProgramOutcome),
}


def test_each_figure_has_one_rule_and_a_sentence():
    assert sorted(figure.key for figure in [*RULES, *ROUTE_RULES]) == sorted(f.key for f in Figure)
    assert {*SENTENCES, *SHAPE, *SIZES_OF_P, *TOLD_WITH_DETAILS} == set(Figure)


def test_the_manual_and_the_help_list_the_table(run):
    assert regenerate.table_of_figures() in regenerate.MANUAL.read_text(encoding="utf-8")
    listed = re.findall(r"^ {4}([a-z_]+) ", run("audit --help").out.partition("Figures:")[2], re.M)
    assert listed == [figure.key for figure in Figure]


@pytest.mark.parametrize("figure", Figure)
def test_each_figure_can_be_claimed(figure):
    prism = certify.find_path(certify.build(certify.example("cube", 2)), maximize=[1, 2])
    subject = (
        certify.build(certify.example("cube", 2))
        if figure.key in ("depth", "least_possible_depth", "bits")
        else prism.certificate
    )
    report = certify.judge(subject, f"{figure.key} >= 0", start=[1, 2], end=[3, 4])
    assert report.verdict == "verified"


@pytest.mark.parametrize("name", SPECIMENS)
def test_each_exact_figure_is_in_a_finding(name):
    verified = Verified(facts(specimen(name)))
    stated = findings_of(verified)
    if verified.figures.get(Figure.DIMENSION) == -1:
        assert [type(finding) for finding in stated] == [findings.IsEmpty]
        return
    by_dimension = {Figure.D, Figure.EMPTY} if Figure.DIMENSION in verified.figures else set()
    for figure in verified.figures.keys() - by_dimension:
        is_named = any(getattr(finding, "figure", None) is figure for finding in stated)
        assert is_named or any(isinstance(f, TOLD_WITH_DETAILS.get(figure, ())) for f in stated)


def test_a_claim_on_the_least_possible_depth_is_said_to_be_on_a_bound():
    report = certify.judge(
        certify.build(certify.example("polygon", 30)), "least_possible_depth = 2"
    )
    assert report.verdict == "verified" and "lower bound" in report.claims[0].explanation[0]


def relabelled(value):
    """The value with each row number the input's, and each length in the variable "w"."""
    if isinstance(value, RowNumbers):
        return structs.replace(value, owner=Owner.INPUT)
    if isinstance(value, Length):
        return structs.replace(value, metric=Metric(free=("w",), dependent=("v",)))
    if isinstance(value, tuple):
        return tuple(map(relabelled, value))
    if isinstance(value, Vertex | findings.Finding):
        parts = {name: relabelled(part) for name, part in structs.asdict(value).items()}
        return structs.replace(value, **parts)
    return value


def test_no_sentence_leaves_out_whose_a_row_is_or_the_variables_of_a_length():
    seen = set()
    for name in SPECIMENS:
        for finding in map(relabelled, findings_of(Verified(facts(specimen(name))))):
            if isinstance(finding, findings.MinimalFaces):  # it is told only with the rays
                continue
            seen.add(type(finding))
            text = " ".join(sentence.text for sentence in sentences([finding]))
            assert not re.search(r"(?<!input's )(?<!input's added )\brows? \d", text)
            has_length = any(isinstance(part, Length) for part in structs.asdict(finding).values())
            assert ("measured in the variable w" in text) == has_length
    assert len(seen) >= 26
