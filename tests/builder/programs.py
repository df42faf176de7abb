"""Linear programs of the kinds that are hard to solve exactly, in MPS."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from random import Random


@dataclass(frozen=True)
class Column:
    """A variable between 0 and `upper`, and a feasible value for it. Entries are in `unit`s."""

    cost: int
    entries: dict[int, int]
    value: int
    upper: int


def _mps(height: int, columns: Iterable[Column], unit: str = "") -> Iterator[str]:
    """Minimise over equations whose right-hand sides make the columns' values feasible."""
    yield from (
        "NAME generated",
        "ROWS",
        " N cost",
        *(f" E r{i}" for i in range(height)),
        "COLUMNS",
    )
    right, uppers = [0] * height, []
    for j, column in enumerate(columns):
        yield f" x{j} cost {column.cost}"
        for i, entry in column.entries.items():
            yield f" x{j} r{i} {entry}{unit}"
            right[i] += entry * column.value
        uppers.append(column.upper)
    yield from ("RHS", *(f" rhs r{i} {side}{unit}" for i, side in enumerate(right)))
    yield from ("BOUNDS", *(f" UP bnd x{j} {upper}" for j, upper in enumerate(uppers)), "ENDATA")


def banded(height: int, width: int, length: int, band: int, digits: int) -> Iterator[str]:
    """Long decimals near the diagonal: a basis fills in, and its solution is very long."""
    rng = Random(0)

    def column(j: int) -> Column:
        middle = j * height // width
        near = range(max(0, middle - band), min(height, middle + band))
        sizes = {
            i: 10 ** rng.randint(max(digits - 3, 1), digits - 1)
            for i in rng.sample(near, length - 1)
        }
        entries = {i: rng.randint(-size, size) or 1 for i, size in sizes.items()}
        entries[middle] = rng.randint(10**digits, 2 * 10**digits)
        return Column(rng.randint(1, 999), entries, rng.randint(0, 3), 20)

    return _mps(height, map(column, range(width)), f"e-{digits}")


def degenerate(height: int, width: int) -> Iterator[str]:
    """A network with side entries, many ties, and costs that differ past a float's precision."""
    rng = Random(0)

    def column(j: int) -> Column:
        start = j * height // width
        rows = [(start + step) % height for step in (0, *rng.sample(range(1, 300), 2))]
        entries = dict(zip(rows, (1, -1, rng.choice((1, -1, 2))), strict=True))
        price = sum(entry * (i % 7) for i, entry in entries.items()) + (rng.random() < 0.05)
        cost = price * 10**16 + rng.randint(0, 9)
        return Column(cost, entries, int(rng.random() < 0.4), 3)

    return _mps(height, map(column, range(width)))


def blocks(count: int, height: int, width: int) -> Iterator[str]:
    """Many small dense programs side by side, each with its own denominators."""
    rng = Random(0)

    def column(j: int) -> Column:
        rows = range(j // width * height, (j // width + 1) * height)
        entries = {i: rng.randint(1, 99) * rng.choice((1, -1)) for i in rows}
        return Column(rng.randint(1, 999), entries, rng.randint(0, 3), 20)

    return _mps(count * height, map(column, range(count * width)))
