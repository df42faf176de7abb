"""Copies for the builder, so that it cannot change what its answer is compared with."""

from typing import Any, TypeVar

from msgspec import Struct, structs

Value = TypeVar("Value")


def isolated(value: Value) -> Value:
    """A copy that shares no list with the value.

    Numbers and strings cannot change, nor can the tuples that are used here, so those are shared.
    That makes this far quicker than `copy.deepcopy`. The items of a list are all of one type.
    """
    copy: Any = value
    if isinstance(value, list):
        is_nested = len(value) > 0 and isinstance(value[0], list | Struct)
        copy = [isolated(item) for item in value] if is_nested else list(value)
    elif isinstance(value, Struct):
        parts = {name: isolated(part) for name, part in structs.asdict(value).items()}
        copy = structs.replace(value, **parts)
    result: Value = copy
    return result
