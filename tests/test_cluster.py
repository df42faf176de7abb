"""Faults of a Dask cluster, whose machines are processes of this test on loopback."""

import os
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import certify
from certify.checker.workers import WorkerError, Workers
from tests.support import GALLERY

distributed = pytest.importorskip("distributed")

from certify.processes.cluster import roster  # noqa: E402
from certify.processes.cluster.connection import dask_executor  # noqa: E402

pytestmark = pytest.mark.skipif(os.name != "posix", reason="it sends signals")
SCHEDULER = """
async def main():
    async with distributed.Scheduler(host="127.0.0.1", port=0, dashboard_address=None) as machine:
        print(machine.address, flush=True)
        await machine.finished()
"""
WORKER = """
async def main():
    options = {"host": "127.0.0.1", "nthreads": 1, "dashboard_address": "127.0.0.1:0"}
    async with distributed.Worker(sys.argv[1], **options) as machine:
        print(machine.address, flush=True)
        await machine.finished()
"""
NO_CERTIFY = "sys.modules['certify'] = None"
OTHER_RELEASE = "import certify; certify.__version__ = '0.9'"
OTHER_CODE = "from certify.processes.cluster import releases; releases.FINGERPRINT = 'other'"
OTHER_DASK = """
from distributed import versions
real = versions.get_package_info
versions.get_package_info = lambda *a: real(*a) | {'distributed': '2020.1'}
"""


@pytest.fixture
def start(tmp_path):
    """Starts a scheduler or a worker, after a line of code that spoils it."""
    processes = []

    def start(main, *arguments, fault=""):
        code = f"import asyncio, sys, distributed\n{fault}\n{main}\nasyncio.run(main())"
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
        process = subprocess.Popen([sys.executable, "-c", code, *arguments], cwd=tmp_path, **pipes)
        processes.append(process)
        return process, process.stdout.readline().strip()

    yield start
    for process in processes:
        process.kill()
        process.communicate()


def check_on(address, run):
    result = run("check --smt off --scheduler", address, GALLERY / "cube-3.cert.json")
    assert result.code == 3 and len(result.err.splitlines()) == 1
    return result.err


@pytest.mark.parametrize(
    "fault, cause",
    [
        (NO_CERTIFY, "cannot import certify"),
        (OTHER_RELEASE, f"has certify 0.9, and this machine has {certify.__version__}"),
        (OTHER_CODE, "with other code than this one"),
    ],
    ids=["none", "release", "code"],
)
def test_an_unfit_worker_is_named_and_lives(fault, cause, start, run):
    _, address = start(SCHEDULER)
    worker, name = start(WORKER, address, fault=fault)
    said = check_on(address, run)
    assert f"the Dask worker at {name}" in said and cause in said
    with distributed.Client(address, set_as_default=False) as client:
        assert client.run(lambda dask_worker: dask_worker.state.executed_count) == {name: 0}
    assert worker.poll() is None


@pytest.mark.parametrize(
    "fault, cause",
    [(NO_CERTIFY, "cannot import certify"), (OTHER_DASK, "has Dask 2020.1")],
    ids=["certify", "dask"],
)
def test_an_unfit_scheduler_is_named(fault, cause, start, run):
    _, address = start(SCHEDULER, fault=fault)
    assert f"the Dask scheduler at {address} {cause}" in check_on(address, run)


@pytest.mark.parametrize(
    "victim, sign, cause",
    [
        ("worker", "SIGKILL", "has lost its last worker, and none came"),
        ("worker", "SIGSTOP", "has lost its last worker, and none came"),
        ("scheduler", "SIGKILL", "is gone"),
        ("scheduler", "SIGSTOP", "has been silent for 1.5 s"),
    ],
)
def test_a_machine_that_is_lost_during_the_work(victim, sign, cause, start, monkeypatch, caplog):
    scheduler, address = start(SCHEDULER)
    worker, _ = start(WORKER, address)
    target, number = {"worker": worker, "scheduler": scheduler}[victim].pid, getattr(signal, sign)

    def fatal(_):
        os.kill(target, number)
        time.sleep(600)

    with dask_executor(address) as executor:
        monkeypatch.setattr(roster, "PATIENCE", 0.5)
        monkeypatch.setattr(roster, "SILENCE", 1.5 if sign == "SIGSTOP" else 30)
        with pytest.raises(WorkerError, match=cause):
            Workers(executor).run(fatal, [0])
    assert victim == "scheduler" or "has lost its last worker" in caplog.text


def test_a_worker_that_comes_later_takes_over(start):
    _, address = start(SCHEDULER)
    first, _ = start(WORKER, address)
    pid = first.pid

    def doubled(number):
        return os._exit(1) if number == 2 and os.getpid() == pid else 2 * number

    with dask_executor(address) as executor, ThreadPoolExecutor(1) as threads:
        results = threads.submit(lambda: list(executor.map(doubled, [1, 2, 3])))
        first.wait()
        start(WORKER, address)
        assert results.result() == [2, 4, 6]


def test_a_scheduler_that_is_not_there_is_named():
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # bound and not listening
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(certify.InputError, match="cannot reach"), dask_executor(address, 0.3):
            pass
