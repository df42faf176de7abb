"""The workers that may be given tasks: those that are alive, and have this release."""

import logging
import math
import time
from concurrent.futures import wait
from functools import partial
from pkgutil import resolve_name
from typing import Any

from certify.checker.workers import WorkerError
from certify.processes.cluster.calls import in_background, promptly
from certify.processes.cluster.releases import require_same_certify, require_same_dask

SILENCE = 30.0  # seconds without a sign of life, after which a machine counts as lost
PATIENCE = 20.0  # seconds for which a cluster may be without a worker

_log = logging.getLogger("certify")


class Roster:
    """`silent` has the workers that the scheduler still lists, without a sign of life."""

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self.silent: set[str] = set()
        self._approved: set[str] = set()
        self._heartbeats: dict[str, tuple[float, float]] = {}  # the scheduler's time, and ours
        self._empty_since: float | None = None

    def wait_for_workers(self) -> set[str]:
        while not (workers := self.workers()):
            time.sleep(0.2)
        return workers

    def workers(self) -> set[str]:
        """Their addresses. A WorkerError if one is unfit, or there has been none for too long."""
        workers = {address for address in self._alive() if self._is_approved(address)}
        if workers:
            self._empty_since = None
        elif self._empty_since is None:
            self._empty_since = time.monotonic()
            _log.warning("Waiting: %s, and has %g s to find one.", self._lack(), PATIENCE)
        elif time.monotonic() > self._empty_since + PATIENCE:
            raise WorkerError(f"{self._lack()}, and none came in {PATIENCE:g} s")
        return workers

    def _lack(self) -> str:
        what = "has lost its last worker" if self._approved else "has no workers"
        return f"the cluster at {self._address} {what}"

    def _alive(self) -> list[str]:
        """The scheduler itself keeps a silent worker for minutes."""
        listed = self._listed()
        now = time.monotonic()
        for address, worker in listed.items():
            if self._heartbeats.get(address, (None, 0))[0] != worker["last_seen"]:
                self._heartbeats[address] = worker["last_seen"], now
        self.silent = {a for a in listed if now > self._heartbeats[a][1] + SILENCE}
        return [address for address in listed if address not in self.silent]

    def _listed(self) -> dict[str, Any]:
        """The scheduler is asked afresh, since the client's own list outlives it."""
        client, end = self._client, time.monotonic() + SILENCE
        answer = in_background(lambda: client.sync(client.scheduler.identity))
        while client.status == "running" and time.monotonic() < end and not answer.done():
            wait([answer], 0.1)
        if answer.done() and answer.exception() is None:
            workers: dict[str, Any] = answer.result()["workers"]
            return workers
        is_silent = client.status == "running" and not answer.done()
        how = f"has been silent for {SILENCE:g} s" if is_silent else "is gone"
        raise WorkerError(f"the Dask scheduler at {self._address} {how}")

    def _is_approved(self, address: str) -> bool:
        """A worker that does not answer is left out for now."""
        if address in self._approved:
            return True
        machine, ask = f"the Dask worker at {address}", partial(self._ask, address)
        try:
            require_same_dask(machine, ask(resolve_name, "distributed:__version__"))
            require_same_certify(machine, ask)
        except (OSError, KeyError):  # TimeoutError is among them
            self._heartbeats[address] = self._heartbeats[address][0], -math.inf
            return False
        self._approved.add(address)
        return True

    def _ask(self, address: str, *call: Any) -> Any:
        return promptly(SILENCE, lambda: self._client.run(*call, workers=[address]))[address]
