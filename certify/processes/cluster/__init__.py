"""The workers of a Dask cluster. Whatever goes wrong there becomes a WorkerError in good time."""

from typing import NamedTuple


class Scheduler(NamedTuple):
    """The address of a Dask scheduler."""

    address: str
