"""From the user's words to the map whose image is meant."""

from msgspec import Struct

from certify.audit.question import ComparisonQuestion, Target
from certify.audit.variables import are_named, arranged
from certify.checker.arithmetic.linear import ONE, ZERO
from certify.format.certificates import Projection
from certify.format.errors import InputError
from certify.format.numbers import counted, first_names
from certify.format.problem import Problem


class MapWords(Struct, frozen=True):
    """The variables to `keep`, by name or by position from 1; or a `table`, which is a list of
    points c a1 … an, one for each variable of the image. `file` names the table in messages."""

    keep: tuple[str | int, ...] | None = None
    table: Problem | None = None
    file: str = "the map"


def target_of(variables: list[str], words: MapWords) -> Target | None:
    """For a polyhedron in these variables. None if the words name no map."""
    if words.table is not None:
        return _from_table(variables, words.table, words.file)
    return None if words.keep is None else _keeping(variables, _positions(variables, words.keep))


def _keeping(variables: list[str], positions: list[int]) -> Target:
    projection = Projection([ZERO] * len(positions), [[(j, ONE)] for j in positions])
    return Target(projection, [variables[j - 1] for j in positions])


def _positions(variables: list[str], keep: tuple[str | int, ...]) -> list[int]:
    """A word is a name if there is such a variable, and otherwise a position."""
    by_word: dict[str | int, int] = {}
    for position in range(1, len(variables) + 1):
        by_word[position] = by_word[str(position)] = position
    by_word |= {name: position for position, name in enumerate(variables, 1)}
    positions: dict[int, None] = {}
    for word in keep:
        if word not in by_word:
            raise InputError(
                f"there is no variable {str(word)[:60]!r} to keep: give positions from 1 to "
                f"{len(variables):,}, or names among {first_names(variables)}"
            )
        if by_word[word] in positions:
            raise InputError(f"the variable {variables[by_word[word] - 1]} is to be kept twice")
        positions[by_word[word]] = None
    return list(positions)


def _from_table(variables: list[str], table: Problem, file: str) -> Target:
    """The image's variables have the table's row labels as their names, or else y1, y2, …"""
    if len(table.variables) != len(variables) + 1:
        raise InputError(
            f"each row of {file} has {counted(len(table.variables), 'number')}, and needs "
            f"{len(variables) + 1:,}: a constant, and then a coefficient for each of the "
            f"polyhedron's {counted(len(variables), 'variable')}"
        )
    table = arranged(table, [0, *_columns(variables, table, file)])
    names = table.row_names or [f"y{k}" for k in range(1, len(table.points) + 1)]
    if len(set(names)) < len(names):
        raise InputError(f"two rows of {file} have the same label")
    terms = [[(j, entry) for j, entry in enumerate(row[1:], 1) if entry] for row in table.points]
    return Target(Projection([row[0] for row in table.points], terms), names)


def _columns(variables: list[str], table: Problem, file: str) -> list[int]:
    """The table's column for each variable: by the header, if both have names of the user's."""
    column = {heading: j for j, heading in enumerate(table.variables[1:], 1)}
    if are_named(table.variables) and column.keys() == set(variables):
        return [column[name] for name in variables]
    if are_named(table.variables) and are_named(variables):
        unknown = next(heading for heading in column if heading not in variables)
        raise InputError(
            f"{file} has a column {unknown}, and there is no such variable. The constant comes "
            f"first, and is taken to be {table.variables[0]}"
        )
    return list(column.values())


def for_comparison(
    a: Problem, b: Problem, words: MapWords, inside_only: bool
) -> ComparisonQuestion:
    """A map that only reorders the variables reorders A instead, whose rows then still serve."""
    target = target_of(a.variables, words)
    if target is None:
        projection = _keeping(a.variables, _default_positions(a.variables, b.variables)).projection
    else:
        projection = _in_order(target, _partners(target.variables, b.variables, words))
    kept = kept_positions(projection)
    if kept is not None and sorted(kept) == list(range(1, len(a.variables) + 1)):
        return ComparisonQuestion(arranged(a, [j - 1 for j in kept]), None, b, inside_only)
    return ComparisonQuestion(a, projection, b, inside_only)


def _partners(image: list[str], b: list[str], words: MapWords) -> list[str]:
    """For each of B's variables, the image's that it stands for: its namesake, or else the one in
    its position. B's xk has the position k, wherever a file mentions it first."""
    what = "--keep lists" if words.table is None else f"{words.file} gives"
    if len(image) != len(b):
        raise InputError(f"{what} {counted(len(image), 'variable')}, and B has {len(b):,}")
    has_labels = words.table is not None and bool(words.table.row_names)
    numbered = {f"x{k}": name for k, name in enumerate(image, 1)}
    is_numbered = numbered.keys() == set(b)
    if set(image) == set(b) and (has_labels or not is_numbered):
        return b
    if is_numbered:
        return [numbered[name] for name in b]
    if has_labels:
        unknown = next(name for name in image if name not in b)
        raise InputError(f"{what} a variable {unknown}, and B has no such variable")
    return image


def _default_positions(a: list[str], b: list[str]) -> list[int]:
    """Those of A's variables that B names, or else the first ones. Names of the user's that agree
    only in part are taken for a slip."""
    if len(a) < len(b):
        raise InputError(
            f"A has {counted(len(a), 'variable')}, and B has {len(b):,}. Give the polyhedron with "
            "more variables first, or give --map"
        )
    position = {name: j for j, name in enumerate(a, 1)}
    missing = [name for name in b if name not in position]
    if not missing:
        return [position[name] for name in b]
    if are_named(a) and are_named(b) and (len(a) == len(b) or len(missing) < len(b)):
        raise InputError(
            f"B has a variable {missing[0]}, and A has not. To pair them all the same, let --keep "
            "list A's variables in the order of B's"
        )
    return list(range(1, len(b) + 1))


def _in_order(target: Target, names: list[str]) -> Projection:
    """The same map, with the image's variables in this order."""
    place = {name: k for k, name in enumerate(target.variables)}
    offset, terms = target.projection.offset, target.projection.terms
    return Projection(
        [offset[place[name]] for name in names], [terms[place[name]] for name in names]
    )


def kept_positions(projection: Projection) -> list[int] | None:
    """The variables that the map copies, if that is all that it does."""
    if any(projection.offset) or any([y for _, y in terms] != [ONE] for terms in projection.terms):
        return None
    return [j for ((j, _),) in projection.terms]
