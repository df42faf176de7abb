"""Certificates past a limit are refused at once, in a process with little memory."""

import gzip
import json
import os
import subprocess
import sys

import numpy as np
import pytest

from certify.checker.cones.budget import Budget
from certify.checker.cones.facets import cone_facets
from certify.checker.verify import Checker
from certify.checker.workers import Workers
from certify.format import limits
from certify.format.errors import LimitError
from tests.soundness.forging import edit
from tests.soundness.specimens import (
    audit,
    check,
    decoded,
    goal,
    polyhedron,
    problem,
    specimen,
    written,
)
from tests.support import ROOT

TOO_MUCH = "the double description passed its limit, at {} intermediate rays"
LONG = "1" + "0" * 10**6
HEAD = b'{"format": "certify", "version": 1, "kind": "graph", '


def text(cert):
    return json.dumps(cert).encode()


def sparse(width, terms, **more):
    names = [f"x{j}" for j in range(width)]
    return {
        "variables": names,
        "A": {"width": width, "terms": terms},
        "b": ["0"] * len(terms),
        **more,
    }


def program(width, count, **more):
    """To maximise 0 on rows that say 0 ≤ 0."""
    objective = {"sense": "maximize", "c": ["0"] * width, "constant": "0"}
    answer = {"status": "optimal", "point": ["0"] * width, "multipliers": []}
    given = sparse(width, [[]] * count, objective=objective)
    return written("lp", problem=given, answer=answer, **more)


def chain(count, **more):
    """Each variable is at most 10^1000 times the next, so the inverse is far longer than this."""
    terms = [[[j, "1"], [j + 1, "-1" + "0" * 1000]] for j in range(1, count)]
    return polyhedron(sparse(count, [*terms, [[count, "1"]]], **more))


def chain_of_points(count):
    points = [[0] * j + [1, "1" + "0" * 1000] + [0] * (count - j) for j in range(count)]
    return written("span", problem=problem(points=points))


def long_slacks():
    cert = program(1, 50_000)
    cert["problem"]["A"]["terms"] = [[[1, "-1"]]] * 50_000
    return edit(cert, answer__point=[LONG])


def long_values():
    rows = [[*(sign * (i == j) for j in range(13)), 1] for i in range(13) for sign in (1, -1)]
    return audit(polyhedron(problem(rows)), objective=goal([LONG] + [0] * 12), monotone_height=1)


FILES = {
    "long slacks": (lambda: text(long_slacks()), 3, "the slacks of a point have more than"),
    "long dense slacks": (
        lambda: text(audit(polyhedron(problem([[-1, 0]] * 5000)), [LONG])),
        3,
        "5,000 numbers of 3,321,929 bits each are past the limits",
    ),
    "long values": (lambda: text(long_values()), 3, "8,192 numbers of 3,321,929 bits"),
    "a long inverse": (lambda: text(chain(300)), 3, "past the limits"),
    "a long kernel": (lambda: text(chain(300, equations=[*range(1, 300)])), 3, "past the limits"),
    "a long rank": (lambda: text(chain_of_points(300)), 3, "past the limits"),
    "sparse rows held dense": (
        lambda: text(polyhedron(sparse(2000, [[]] * 100_000))),
        3,
        "100,000 rows in 2,000 variables are past the limits",
    ),
    "sparse rows kept sparse": (lambda: text(program(50_000, 50_000)), 0, "VERIFIED"),
    "sparse rows in phases": (
        lambda: text(program(50_000, 50_000, steps={"kept": [], "anchor": [], "shifts": []})),
        3,
        "past the limit",
    ),
    "nesting": (
        lambda: HEAD + b'"bases": ' + b"[" * 10**6 + b"]" * 10**6 + b"}",
        2,
        "nests deeper",
    ),
    "open nesting": (lambda: HEAD + b'"stated": ' + b'{"a":' * 10**5, 2, "nests deeper"),
    "digits": (
        lambda: text(edit("explicit-square", epsilon="9" * 6_000_000)),
        2,
        "5,000,000 digits",
    ),
    "long integer": (lambda: HEAD + b'"bases": [[' + b"9" * 10**6 + b"]]}", 1, "rule format"),
    "unpacked size": (lambda: gzip.compress(b" " * 2**24) * 200, 2, "256 MiB"),
    "values": (
        lambda: gzip.compress(HEAD + b'"bases": [' + b"[1]," * 21_000_000, 1),
        2,
        "40,000,000 values",
    ),
    "strings": (
        lambda: gzip.compress(HEAD + b'"b": [' + b'"1",' * 9_000_000, 1),
        2,
        "8,000,000 strings",
    ),
    "exponent": (
        lambda: text(edit("structural-square", tower__heights__0__1=-(2**31))),
        3,
        "past the limits",
    ),
    "shift ratio": (
        lambda: text(edit("structural-square", shift_ratio="1/1" + "0" * 2_000_000)),
        3,
        "past the limits",
    ),
}


@pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS")
@pytest.mark.parametrize("name", FILES)
def test_refused_under_a_cap_on_memory(name, tmp_path):
    make, code, message = FILES[name]
    (tmp_path / "c.json").write_bytes(make())
    capped = (
        "import resource as r; r.setrlimit(r.RLIMIT_AS, (2**30, 2**30))\n"
        "import certify.cli.main as m; m.main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", capped, "check", tmp_path / "c.json", "--smt", "off"],
        capture_output=True,
        text=True,
        timeout=120,
        cwd=ROOT,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
    )
    assert done.returncode == code and message in done.stdout + done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    "limit, least, name, message",
    [
        ("MAX_ROWS", 5, "graph-pyramid", "5 rows in 3 variables are past the limits"),
        ("MAX_VARIABLES", 3, "graph-pyramid", "5 rows in 3 variables are past the limits"),
        ("MAX_SLACKS", 30, "graph-pyramid", "6 points on 5 rows are past the limit"),
        ("MAX_SLACKS", 25, "graph-points", "5 points on 5 rows are past the limit"),
        ("MAX_SLACKS", 16, "structural-square", "4 points on 4 rows are past the limit"),
        ("MAX_PHASE_ROWS", 4, "lp-optimal", "a reduction of 4 inequalities is past the limit"),
        ("MAX_ENTRIES", 12, "sparse-polyhedron", "4 rows in 3 variables are past the limits"),
        ("MAX_PROGRAM_ROWS", 10, "sparse-optimal", "10 rows in 4 variables are past the limits"),
        (
            "MAX_PROGRAM_VARIABLES",
            4,
            "sparse-optimal",
            "10 rows in 4 variables are past the limits",
        ),
        ("MAX_SLACKS", 16, "outline-stairs", "4 points on 4 rows are past the limit"),
        ("MAX_LISTED", 8, "audit-structural", TOO_MUCH.format(8)),
    ],
)
def test_a_limit_is_reached_and_not_passed(limit, least, name, message, monkeypatch):
    cert = specimen(name)
    monkeypatch.setattr(limits, limit, least)
    assert check(cert).verdict == "verified"
    monkeypatch.setattr(limits, limit, least - 1)
    assert (check(cert).verdict, check(cert).reason) == ("undecided", message)


def test_many_different_denominators_are_refused(monkeypatch):
    cert = edit("graph-segment", problem__A__0=[f"1/{3**100}"], problem__b__0=f"1/{2**100}")
    monkeypatch.setattr(limits, "MAX_BITS", 259)
    assert check(cert).verdict == "verified"
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", 2 * 259)
    assert check(cert).verdict == "verified"
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", 2 * 259 - 1)
    assert check(cert).reason == "2 numbers of 259 bits each are past the limits"


def test_the_powers_of_a_long_ratio_are_refused_before_they_are_taken(monkeypatch):
    monkeypatch.setattr(limits, "MAX_BITS", 1000)
    report = check(edit("structural-square", shift_ratio=f"1/{2**499}"))
    assert report.reason == "4 numbers of 2,000 bits each are past the limits"


def test_a_budget_allows_just_its_work_its_rays_and_its_room():
    budget, room = Budget(10, most_rays=4), limits.MAX_TOTAL_BITS // 16
    budget.spend(7, 4, room)
    budget.spend(3, 4)
    for spending in [(1, 4), (0, 5), (0, 4, room + 1)]:
        with pytest.raises(LimitError, match=TOO_MUCH.format(spending[1])):
            Budget(budget.words_left, most_rays=4).spend(*spending)


@pytest.mark.parametrize(
    "name",
    [
        "polyhedron-pyramid",
        "polyhedron-points",
        "order-graph",
        "order-extension",
        "audit-structural",
    ],
)
def test_every_double_description_keeps_to_the_budget(name):
    with pytest.raises(LimitError, match="the double description passed its limit"):
        Checker(Workers(budget=1000)).verify(decoded(specimen(name)))


def test_a_short_text_with_2_to_the_40_vertices_ends_at_the_budget():
    rows = [[*(sign * (i == j) for j in range(40)), 1] for i in range(40) for sign in (1, -1)]
    with pytest.raises(LimitError, match="intermediate rays"):
        Checker(Workers(budget=10**8)).verify(decoded(polyhedron(problem(rows))))


def test_a_structural_rock_is_listed_only_while_its_numbers_are_short(monkeypatch):
    cert = audit("structural-square", vertices=8)
    size = 3 * check(cert).facts["bits"]
    monkeypatch.setattr(limits, "MAX_LISTED_SIZE", size)
    monkeypatch.setattr(limits, "MAX_LISTED_BITS", 8 * size)
    assert check(cert).verdict == "verified"
    monkeypatch.setattr(limits, "MAX_LISTED_BITS", 8 * size - 1)
    assert check(cert).reason == TOO_MUCH.format(8)
    monkeypatch.setattr(limits, "MAX_LISTED_SIZE", size - 1)
    assert check(cert).reason == "the coefficients of Q are too long to list its vertices"
    assert check(audit("structural-square", dimension=3)).verdict == "verified"


def test_repeated_points_cost_work_in_proportion():
    def work(count):
        budget, on = (
            Budget(10**9),
            np.tile(np.eye(4, dtype=bool) | np.eye(4, dtype=bool)[::-1], count),
        )
        cone_facets(on, 3, budget)
        return 10**9 - budget.words_left

    assert 0 < work(5000) <= 5000 * work(1)


@pytest.mark.parametrize(
    "make, bits, message",
    [
        (lambda: edit(program(1, 3), problem__b=[str(2**99)] * 3), 300, "the slacks of a point"),
        (lambda: polyhedron(problem([[2**999, 1], [-(2**999), 1]])), 8000, "4 numbers of 2,000"),
        (lambda: written("span", problem=problem(points=[[2**99]])), 200, "2 numbers of 100"),
        (
            lambda: audit("polyhedron-stairs", objective=goal([2**999, 1])),
            3000,
            "3 numbers of 1,000",
        ),
    ],
)
def test_long_numbers_fit_up_to_the_limit_on_all_bits(make, bits, message, monkeypatch):
    cert = make()
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", bits)
    assert check(cert).verdict == "verified"
    monkeypatch.setattr(limits, "MAX_TOTAL_BITS", bits - 1)
    assert check(cert).verdict == "undecided" and check(cert).reason.startswith(message)


def with_long_spare_row():
    cert = specimen("stages-cube")
    cert["problem"]["A"].append(["1", "0", "0"])
    cert["problem"]["b"].append(str(10**3000))
    return cert


def with_long_factors():
    cert = specimen("pairs-square")
    long = {"images": [1, 2, 3, 4], "factors": [str(10**3000)] * 4}
    return cert | {"symmetries": cert["symmetries"] + [long] * 3}


@pytest.mark.parametrize(
    "make, limit, value, message",
    [
        (lambda: specimen("relabelled-cube"), "MAX_IMAGES", 23, "3 symmetries of 8 things"),
        (lambda: specimen("relabelled-cube"), "MAX_SLACKS", 71, "3 relabellings of 24 incidences"),
        (lambda: specimen("stages-cube"), "MAX_IMAGES", 8, "3 symmetries of"),
        (lambda: specimen("stages-cube"), "MAX_RAYS", 6, "the listing by orbits passed"),
        (lambda: specimen("stages-cube"), "MAX_EDGES", 11, "more than 11 edges"),
        (lambda: specimen("pairs-square"), "MAX_EDGES", 3, "more than 3 edges"),
        (lambda: specimen("stages-nested"), "MAX_STAGE_DEPTH", 0, "nested more than 0 deep"),
        (with_long_spare_row, "MAX_TOTAL_BITS", 200_000, "passed its limit, at 8"),
        (with_long_factors, "MAX_TOTAL_BITS", 400_000, "bits each are past the limits"),
    ],
)
def test_what_symmetries_give_is_limited(make, limit, value, message, monkeypatch):
    cert = make()
    assert check(cert).verdict == "verified"
    monkeypatch.setattr(limits, limit, value)
    assert check(cert).verdict == "undecided" and message in check(cert).reason
