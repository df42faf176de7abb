"""Whatever a release offered to programs is still there, with the same values."""

import json
from functools import cache
from pathlib import Path

import pytest

from tests.released import surface

RECORDS = sorted(Path(__file__).parent.glob("*.json"))
RELEASES = {path.stem: json.loads(path.read_text()) for path in RECORDS}

# Most lines are in the records of several releases.
outcome = cache(surface.outcome)


def lost(old, new, where=""):
    """The places at which `new` does not keep what `old` had.

    It may have more keys and more `bounds`, and a certificate that says more may have a later
    `version`. The name of a type stands for any value of that type.
    """
    if where == "/version" and isinstance(new, int) and new >= old:
        return []
    if isinstance(old, dict) and isinstance(new, dict):
        places = []
        for key in old:
            places += lost(old[key], new.get(key, ...), f"{where}/{key}")
        return places
    if isinstance(old, list) and isinstance(new, list):
        if where.endswith("/bounds"):
            return [f"{where}: {key!r} is gone" for key in old if key not in new]
        if len(old) == len(new):
            places = []
            for old_item, new_item in zip(old, new, strict=True):
                places += lost(old_item, new_item, where)
            return places
    if old == type(new).__name__ or (old == new and type(old) is type(new)):
        return []
    return [f"{where}: {old!r} is now {new!r}"]


def recorded_lines():
    for release, record in RELEASES.items():
        for line, old in record["lines"].items():
            yield pytest.param(line, old, id=f"{release}: {line}")


def test_a_loss_is_noticed():
    assert len(lost({"a": [1, {"b": True}], "c": 1}, {"a": [2, {"b": 1, "d": 0}]})) == 3


def test_only_the_list_of_bounds_may_grow():
    assert not lost({"bounds": ["depth"]}, {"bounds": ["diameter", "depth"]})
    assert lost({"bounds": ["depth"]}, {"bounds": ["diameter"]})
    assert lost({"redundant_rows": [1]}, {"redundant_rows": [1, 2]})


def test_a_free_value_keeps_its_key_and_its_type():
    assert not lost({"reason": "str"}, {"reason": "any words"})
    assert lost({"reason": "str"}, {"reason": None})
    assert lost({"reason": "str"}, {})


def test_the_records_are_found():
    assert {"1.0.0", "1.1.0"} <= set(RELEASES)


@pytest.mark.parametrize("release", RELEASES)
def test_functions_classes_attributes_and_options(release):
    assert lost(RELEASES[release]["names"], surface.names()) == []


ANSWERED = {"audit empty.ine --json"}  # an answer where a release refused breaks nothing


@pytest.mark.parametrize("line, old", list(recorded_lines()))
def test_exit_codes_and_json(line, old):
    new = outcome(line)
    if line in ANSWERED:
        assert (old["code"], new["code"]) == (2, 0)
    else:
        assert lost(old, new) == []
