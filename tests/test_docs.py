"""The examples in the README, the manual and the docstrings run, and print what they show."""

import doctest
import importlib
import re
import shutil

import pytest

from certify.builder import limits as builder_limits
from certify.checker.rules import RULES
from certify.format import limits
from tests.support import ROOT

PAGES = [
    ROOT / "README.md",
    ROOT / "certificates" / "README.md",
    *sorted((ROOT / "docs").glob("*.md")),
]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def text(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(page), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize(
    "page", [p for p in PAGES if blocks(p, "(?:console|python)")], ids=lambda p: p.name
)
def test_the_examples_of_a_page(page, run, tmp_path):
    shutil.copytree(ROOT / "certificates", tmp_path / "certificates")
    for example in "".join(blocks(page, "console")).split("$ certify ")[1:]:
        line, _, shown = example.partition("\n")
        result = run(line)
        printed = result.err + result.out
        assert doctest.OutputChecker().check_output(shown, printed, FLAGS), f"{line}\n{printed}"
    test = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "python")), {}, page.name, None, 0
    )
    assert doctest.DocTestRunner(optionflags=FLAGS).run(test).failed == 0


@pytest.mark.parametrize(
    "name", ["auditing", "building", "checking", "comparing", "exporting", "files"]
)
def test_the_examples_in_docstrings(name):
    failed, tried = doctest.testmod(importlib.import_module(f"certify.api.{name}"))
    assert tried and not failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_named_tests_exist(page):
    links = re.findall(r"\]\(([^)#:]+)[)#]", re.sub(r"```.*?```", "", text(page), flags=re.DOTALL))
    assert [link for link in links if not (page.parent / link).exists()] == []
    for path, name in re.findall(r"`([\w/]+\.py)::(\w+)`", text(page)):
        assert f"def {name}(" in text(ROOT / "tests" / path)


def test_the_specification_names_every_rule_and_no_other():
    named = set(re.findall(r"\*\*([a-z-]+)\*\*", text(ROOT / "docs" / "format.md")))
    assert named - {"bold"} == set(RULES) - {"smt"}


@pytest.mark.parametrize("module", [limits, builder_limits])
def test_every_limit_is_listed(module):
    listed = text(ROOT / "docs" / "limits.md")
    for name, value in vars(module).items():
        if name.isupper():
            assert f"{value:,}" in listed or f"2^{value.bit_length() - 1}" in listed, name
