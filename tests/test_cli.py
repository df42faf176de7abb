import contextlib
import gzip
import os
import signal
import subprocess
import sys

import pytest

from certify.cli.main import cli
from tests.support import GALLERY, ROOT

FORGED = GALLERY / "rejected" / "slack.cert.json"
PROGRAM = [sys.executable, "-m", "certify"]


@pytest.fixture
def cube(run):
    assert run("example cube 3 -o cube.ine").code == run("build cube.ine").code == 0
    return run


def test_build_prints_a_summary(cube):
    assert cube("build cube.ine -o c.json.gz").lines == [
        "P:         dimension 3, 6 facets",
        "Q:         dimension 4, 8 facets, 16 vertices, simple",
        "depth:     4",
        "           no simple rock extension of P with a single top has a depth below 2",
        "diameter:  at most 8 for Q; the paper's bound is 2(facets − dimension) = 8, with "
        "one added row",
        "bits:      5 in Q's longest coefficient",
        "Wrote the explicit certificate c.json.gz.",
        "VERIFIED",
    ]
    assert cube("build cube.ine --no-check").lines[-1] == "NOT CHECKED"


def test_the_bytes_do_not_depend_on_names_jobs_or_the_process(cube, tmp_path):
    packed = gzip.compress((tmp_path / "cube.ine").read_bytes())
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    done = subprocess.run(
        [*PROGRAM, "build", "-", "--jobs", "2"],
        input=packed,
        capture_output=True,
        cwd=ROOT,
        env=environment,
    )
    assert done.stdout == (tmp_path / "cube.cert.json").read_bytes() and b"VERIFIED" in done.stderr
    cube("build cube.ine -o a.json.gz"), cube("build cube.ine -o b.json.gz")
    assert (tmp_path / "a.json.gz").read_bytes() == (tmp_path / "b.json.gz").read_bytes()


def test_json_has_the_contract_s_keys(cube):
    content = cube("check cube.cert.json --json").json
    assert (content["verdict"], content["kind"], "reason" in content) == (
        "verified",
        "explicit",
        False,
    )
    wanted = {
        "dimension": 4,
        "facets": 8,
        "vertices": 16,
        "simple": True,
        "depth": 4,
        "diameter_bound": 8,
    }
    assert wanted.items() <= content["facts"].items()
    content = cube("check --json", FORGED).json
    assert (content["verdict"], content["rule"], content["facts"]) == ("rejected", "slack", {})
    assert "absent.json" in cube("check absent.json --json").json["reason"]


@pytest.mark.parametrize(
    "line, code, text",
    [
        ("check cube.cert.json --input cube.ine", 0, "VERIFIED"),
        ("check cube.cert.json --smt require --smt-seconds 0", 3, "UNDECIDED"),
        ("check FORGED", 1, "REJECTED: rule slack"),
        ("check FORGED cube.cert.json --smt off", 1, "REJECTED: not every certificate passed"),
        ("check cube.ine cube.cert.json --smt off", 2, "UNDECIDED"),
        ("audit cube.ine --claim 'diameter <= n-d' --claim simple", 0, "VERIFIED"),
        ("audit cube.ine --claim 'depth < 9' --claim 'log2(vertices) < 3'", 1, "is false: 3 >= 3"),
        ("audit cube.ine --claim 'depth < 9'", 3, "UNDECIDED"),
        ("audit cube.cert.json --claim 'depth <= n-d+1' --extension-of cube.ine", 0, "VERIFIED"),
        ("audit FORGED --claim 'd = 2'", 1, "rule slack"),
        ("audit cube.ine --claim 'not simple'", 1, "is false: it is simple"),
        ("audit --paper", 0, "refuted"),
        ("path cube.cert.json --from 1,2,3 --minimize -1,2,1/2", 0, "VERIFIED"),
    ],
)
def test_exit_codes_and_last_lines(cube, line, code, text):
    result = cube(line.replace("FORGED", f"'{FORGED}'"))
    assert result.code == code and text in result.lines[-1]


@pytest.mark.parametrize(
    "line, message",
    [
        ("build absent.ine", "absent.ine: cannot read it: No such file"),
        ("build cube.cert.json", "certificate"),
        ("build cube.ine -o cube.ine", "also the input"),
        ("build cube.ine -o no/such.json", "its directory does not exist"),
        ("build cube.ine -o .", "it is a directory"),
        ("build cube.ine --center 2,0,0 -o x.json", "cube.ine: the centre is not inside"),
        ("build cube.ine --epsilon 1e999999999 -o x.json", "exponent"),
        ("build cube.ine --kind neither", "Invalid value"),
        ("check cube.ine", "cube.ine: not a certificate"),
        ("check cube.cert.json --smt-seconds nan", "z3's time"),
        ("check", "Missing argument"),
        ("audit", "Give a FILE"),
        ("audit cube.ine --paper", "takes no FILE"),
        ("audit cube.ine --claim '__import__(1)'", "column"),
        ("audit cube.ine --claim 'd < 1/0' -o x.json", "zero"),
        ("path cube.cert.json --from one,two", "row numbers"),
        ("path cube.cert.json --from 1,4,2 -o x.json", "name no vertex"),
        ("solve cube.ine", "cube.ine: there is no objective"),
        ("example dodo 3", "choose from polygon"),
        ("example cube", "cube D"),
        ("example polygon 2", "N must be at least 3"),
        ("example cyclic 4 4", "M must be more than D"),
        ("example permutahedron 99", "past the limits"),
    ],
)
def test_unusable_input_exits_2_and_changes_no_file(cube, line, message, tmp_path):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    result = cube(line)
    assert (result.code, result.out) == (2, "") and message in result.err
    assert before == {path: path.read_bytes() for path in tmp_path.iterdir()}


@pytest.mark.parametrize("line", ["export --to ine -o x", "path -o x"])
def test_nothing_is_made_from_a_forgery(run, line, tmp_path):
    result = run(line, FORGED)
    assert result.code == 1 and "rule slack" in result.err and not list(tmp_path.iterdir())


def test_without_a_start_the_path_says_which_vertex_it_took(cube):
    result = cube("path cube.cert.json -o p.json")
    start = next(line for line in result.lines if line.startswith("Start")).split()[-1]
    assert cube(f"path cube.cert.json -o p.json --from {start}").out == result.out
    assert cube("check p.json --json").json["kind"] == "path"


def test_a_fault_of_our_own_is_no_verdict(cube, monkeypatch):
    monkeypatch.delenv("CERTIFY_TRACEBACK")
    monkeypatch.setattr("certify.checker.verify.Checker.verify", lambda *_: 1 / 0)
    result = cube("check cube.cert.json")
    assert (result.code, result.out) == (3, "") and "certify itself failed" in result.err


@pytest.mark.parametrize("command", ["", *cli.commands])
def test_the_examples_in_the_help_run(run, command):
    for line in (
        "example polygon 20 -o polygon.ine",
        "build polygon.ine",
        "example klee-minty 3 -o klee-minty.ine",
    ):
        run(line)
    section = run(f"{command} --help").out.split("Example:\n")[1].split("\n\n")[0]
    codes = [run(line.strip().removeprefix("certify ")).code for line in section.splitlines()]
    assert codes and not any(codes)


def test_a_terminal_without_greek(tmp_path):
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    line = [*PROGRAM, "check", GALLERY / "cube-3.cert.json", "--smt", "off"]
    done = subprocess.run(line, capture_output=True, cwd=ROOT, env=environment)
    assert (done.returncode, done.stdout.split()[-1]) == (0, b"VERIFIED")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_progress_shows_on_a_terminal_and_ctrl_c_stops_cleanly(jobs, run, tmp_path):
    import pty

    run("example cube 15 -o cube.ine")
    ours, theirs = pty.openpty()
    line = [*PROGRAM, "build", tmp_path / "cube.ine", "-o", tmp_path / "c.json", "--jobs", jobs]
    environment = {**os.environ, "TERM": "xterm"}
    process = subprocess.Popen(
        line,
        stderr=theirs,
        cwd=ROOT,
        env=environment,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(theirs)
    seen = b""
    while b"Checking: part" not in seen:
        seen += os.read(ours, 4096)
    os.killpg(process.pid, signal.SIGINT)
    with contextlib.suppress(OSError):  # the terminal closes with its last process
        while more := os.read(ours, 4096):
            seen += more
    os.close(ours)
    assert process.wait(60) == 130 and b"Interrupted." in seen and b"Traceback" not in seen
    assert [path.name for path in tmp_path.iterdir()] == ["cube.ine"]


def test_the_input_is_kept_when_it_comes_through_standard_input(cube, tmp_path):
    with open(tmp_path / "cube.ine") as source:
        line = [*PROGRAM, "build", "-", "-o", tmp_path / "cube.ine"]
        done = subprocess.run(line, stdin=source, capture_output=True, cwd=ROOT)
    assert done.returncode == 2 and (tmp_path / "cube.ine").read_text().startswith("cube-3")


def test_a_certificate_in_utf_16(cube, tmp_path):
    (tmp_path / "wide.json").write_text((tmp_path / "cube.cert.json").read_text(), "utf-16")
    assert cube("check wide.json --smt off").code == cube("audit wide.json").code == 0
