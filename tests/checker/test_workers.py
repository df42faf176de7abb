import operator
import os
import re
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from fractions import Fraction
from functools import cache
from math import isqrt
from multiprocessing import get_context

import networkx as nx
import pytest

import certify
from certify.checker.bases import tree
from certify.checker.workers import Workers
from certify.processes import pool
from certify.processes.jobs import workers_for
from tests.checker.test_distances import farthest, sparse_graph
from tests.soundness.forgeries import forgery
from tests.soundness.specimens import as_json, check, polyhedron, problem, specimen


def cube(d):
    return [[*(sign * (i == j) for j in range(d)), 1] for i in range(d) for sign in (1, -1)]


@pytest.fixture
def small_pieces(monkeypatch):
    monkeypatch.setattr(tree, "PIECE", 3)


@pytest.fixture
def certificates():
    return with_their_reports()


@cache
def with_their_reports():
    cyclic = certify.example("cyclic", 9, 4)
    true = [as_json(certify.build(cyclic)), as_json(certify.judge(cyclic).certificate)]
    small = "extension-trapezoid", "explicit-cube", "explicit-messy", "explicit-perturbed"
    small += ("audit-prism",)
    false = [forgery(name) for name in ("rising", "slack", "feasible", "stated/farthest")]
    return [(c, check(c).to_json()) for c in [*true, *map(specimen, small), *false]]


@pytest.mark.parametrize("size", [1, 2, 3, 7])
def test_the_size_of_the_pieces_changes_nothing(certificates, size, monkeypatch):
    monkeypatch.setattr(tree, "PIECE", size)
    for cert, expected in certificates:
        assert check(cert).to_json() == expected


@pytest.mark.parametrize("seed", range(6))
def test_the_farthest_vertex_counts_in_whichever_piece_it_lies(seed, small_pieces):
    cert = as_json(certify.build(certify.example("random", 9, 3, seed=seed), check=False))
    assert check(cert).verdict == "verified"
    distance = Fraction(cert["containment"]["distance_squared"])
    cert["epsilon"] = f"{isqrt(int(distance * 4**60))}/{2**60}"
    assert check(cert).rule == "containment"


def test_processes_and_threads_change_nothing(certificates, small_pieces, monkeypatch):
    monkeypatch.setattr(pool, "WORTHWHILE", -1)
    with ThreadPoolExecutor(3) as threads, workers_for(2) as local:
        assert local.run(abs, [-1]) == [1]  # which starts the processes
        local.executor._ready.result(timeout=120)
        assert os.getpid() not in local.run(operator.call, [os.getpid] * 2)
        for cert, expected in certificates:
            for executor in (local.executor, threads):
                assert check(cert, jobs=executor).to_json() == expected


def test_small_work_starts_no_process(monkeypatch):
    monkeypatch.setattr(pool, "WORTHWHILE", 3600)
    with workers_for(2) as local:
        assert local.run(operator.call, [os.getpid] * 3) == [os.getpid()] * 3
        assert local.executor._pool is None


def test_progress_counts_the_pieces(small_pieces, caplog):
    with caplog.at_level("INFO", "certify"):
        check(specimen("explicit-square"))
    assert caplog.messages[-3:] == [f"Checking: part {k} of 3" for k in (1, 2, 3)]


class Dying(ProcessPoolExecutor):
    def map(self, function, tasks):
        return super().map(os._exit, [1] * len(tasks))


class Forgetful(Executor):
    def map(self, function, tasks):
        return map(function, tasks[:-1])


@pytest.mark.parametrize("make", [lambda: Dying(1, get_context("spawn")), Forgetful])
@pytest.mark.parametrize("name", ["explicit-cube", "graph-pyramid", "explicit-points"])
def test_a_worker_that_does_not_deliver_never_yields_verified(make, name, small_pieces):
    cert = specimen(name)
    with make() as executor:
        report = check(cert, jobs=executor)
    assert (report.verdict, report.facts) == (
        "undecided",
        {},
    ) and re.match("a worker failed: (BrokenProcessPool|ValueError)", report.reason)


def test_dask_on_loopback(certificates, small_pieces, tmp_path, run):
    distributed = pytest.importorskip("distributed")
    from certify.processes.cluster.connection import dask_executor

    options = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": None}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        with dask_executor(cluster.scheduler_address) as executor:
            for cert, expected in certificates:
                assert check(cert, jobs=executor).to_json() == expected
            large = polyhedron(problem(cube(11)), diameter=11)  # two rounds of two searches
            assert check(large, jobs=executor).proved == check(large).proved != []
            for seed in (0, 2, 3, 4):
                graph = sparse_graph(seed, 1100)
                assert farthest(graph, Workers(executor)) == farthest(graph)
            assert farthest(graph, Workers(executor))[0] == nx.diameter(graph, usebounds=True)
        certify.save(certify.build(certify.example("cube", 3)), tmp_path / "cube.json")
        result = run("check cube.json --smt off --scheduler", cluster.scheduler_address)
        assert (result.code, result.lines[-1]) == (0, "VERIFIED")

        class Killing(Executor):
            def map(self, function, tasks):
                return executor.map(os._exit, [1])

        with dask_executor(cluster.scheduler_address) as executor:
            cluster.scheduler.allowed_failures = 0
            assert check(specimen("explicit-cube"), jobs=Killing()).verdict == "undecided"
