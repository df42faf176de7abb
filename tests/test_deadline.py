"""The time limit: an undecided verdict, and no process left behind."""

import os
import signal
import subprocess
import sys
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest

import certify
from tests.support import GALLERY, needs

CUBE = GALLERY / "cube-3.cert.json"
ENDLESS = ["audit", "big.ine", "--claim", "facets > 10^9", "--jobs", "2"]
linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")


def marked(mark):
    """The processes that this test started, by a variable in their environment."""
    found = []
    for path in Path("/proc").glob("[0-9]*/environ"):
        with suppress(OSError):
            found += [path] * (mark.encode() in path.read_bytes())
    return found


def wait_until(condition):
    for _ in range(600):
        if condition():
            return True
        time.sleep(0.1)
    return False


@pytest.fixture
def start(run, tmp_path):
    run("example cut 9 -o big.ine")
    mark = uuid.uuid4().hex

    def start(*more):
        command = [sys.executable, "-m", "certify", *ENDLESS, *more]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen(command, env={**os.environ, "TEST_MARK": mark}, **pipes), mark

    return start


@linux
def test_past_the_limit_the_verdict_is_undecided(start):
    process, mark = start("--time-limit", "2")
    out, _ = process.communicate()
    assert (process.returncode, out.splitlines()[-1]) == (
        3,
        "UNDECIDED: the time limit of 2 s passed",
    )
    assert wait_until(lambda: not marked(mark))


@linux
@pytest.mark.parametrize("sign, code", [(signal.SIGINT, 130), (signal.SIGTERM, -signal.SIGTERM)])
def test_nothing_outlives_an_interrupted_command(start, sign, code):
    process, mark = start("--time-limit", "500")
    assert wait_until(lambda: len(marked(mark)) > 1)
    time.sleep(0.3)
    process.send_signal(sign)
    out, err = process.communicate()
    assert (process.returncode, out) == (code, "") and "Traceback" not in err
    assert wait_until(lambda: not marked(mark))


def test_within_the_limit_nothing_changes():
    for name in "cube-3.cert.json", "rejected/slack.cert.json":
        limited = certify.check(GALLERY / name, smt="off", time_limit=300)
        assert limited.to_json() == certify.check(GALLERY / name, smt="off").to_json()
    with pytest.raises(certify.InputError, match="absent.json: cannot read"):
        certify.check("absent.json", time_limit=300)


def test_warnings_come_through(tmp_path):
    (tmp_path / "p.lp").write_text("Maximize\n x\nSubject To\n x <= 1\nGeneral\n x\nEnd\n")
    with pytest.warns(certify.InputWarning, match="relaxation"):
        report = certify.judge(tmp_path / "p.lp", "value = 1", time_limit=300)
    assert report and "relaxation" in report.warnings[0]


@linux
@pytest.mark.parametrize("certificates", [1, 2])
def test_reading_the_input_counts(certificates, run):
    os.mkfifo("endless.ine")  # which nobody writes to
    result = run("check --input endless.ine --time-limit 0.5", *[CUBE] * certificates)
    assert result.code == 3 and "the time limit of 0.5 s passed" in result.out + result.err


def test_handing_over_an_object_counts(monkeypatch):
    monkeypatch.setattr(subprocess, "Popen", None)
    assert certify.judge(certify.example("cube", 3), time_limit=0).reason.endswith("0 s passed")


@needs("bash")
@pytest.mark.parametrize(
    "line",
    [
        "check <(cat $1) --input <(certify example cube 3) --smt off",
        "check $1 <(cat $1) --input <(certify example cube 3) --smt off",
        "audit - --extension-of <(certify example cube 3) <$1",
    ],
)
def test_pipes(line):
    script = f'certify() {{ "$0" -m certify "$@"; }}; certify {line} --time-limit 300'
    done = subprocess.run(["bash", "-c", script, sys.executable, CUBE], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def test_an_executor_cannot_be_stopped():
    with ThreadPoolExecutor(1) as threads, pytest.raises(certify.InputError, match="executor"):
        certify.check(GALLERY / "cube-3.cert.json", jobs=threads, time_limit=9)
