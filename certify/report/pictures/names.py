"""What rows and vertices are called in a picture. The results are plain text, not markup."""

from certify.checker.rocks.rock import added_number
from certify.format import numbers
from certify.format.certificates import FLOOR, Basis
from certify.format.problem import Problem, Vector
from certify.report.pictures.material import Material


def short(name: str, length: int = 40) -> str:
    """A name from a file, on one line of bounded length."""
    text = numbers.printable(name[: length + 1])
    return text if len(text) <= length else f"{text[: length - 1]}…"


def given_row(problem: Problem, number: int) -> str:
    return short(problem.row_label(number))


def row(shown: Material, number: int) -> str:
    """A row of the polytope, of Q or of the prism."""
    if shown.rock is None:
        return given_row(shown.facts.problem, number)
    added = added_number(shown.rock.reduced)
    own = {FLOOR: "z ≥ 0", added: f"{added} (added)", added + 1: "y ≥ z/3"}
    own[added + 2] = "y + z/3 ≤ 1"
    return own.get(number) or given_row(shown.facts.problem, number)


def vertex(rows: Basis, floor: int | None) -> str:
    """By its row numbers, as `--from` takes them."""
    own = [number for number in rows if number != floor]
    listed = ",".join(map(str, own[:24])) + ",…" * (len(own) > 24)
    return f"{'base vertex' if floor in rows else 'vertex'} on rows {listed or '(none)'}"


def place(point: Vector) -> str:
    """Short coordinates exactly, and others to six digits."""
    shown = [str(x) if x.height_bits() <= 12 else f"≈{numbers.decimal(x, 6)}" for x in point[:8]]
    return f"({', '.join(shown)}{', …' * (len(point) > 8)})"
