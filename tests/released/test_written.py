"""Every certificate that a release wrote is still verified, with the same figures."""

import gzip
import json
from pathlib import Path

import pytest

from tests.released import written

RECORDS = sorted(Path(__file__).parent.glob("*.jsonl.gz"))


def recorded_certificates():
    for path in RECORDS:
        release = path.name.removesuffix(".jsonl.gz")
        for line in gzip.decompress(path.read_bytes()).splitlines():
            entry = json.loads(line)
            yield pytest.param(entry, id=f"{release}: {entry['command']}")


def test_the_records_are_found():
    assert "1.1.0.jsonl.gz" in [path.name for path in RECORDS]


@pytest.mark.parametrize("entry", list(recorded_certificates()))
def test_a_written_certificate_is_verified_with_its_figures(entry, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("released.json").write_text(entry["certificate"], encoding="utf-8")
    found = written.figures("released.json")
    assert found["verdict"] == "verified"
    for key, old in entry["figures"].items():
        assert found[key] == old, key
        assert type(found[key]) is type(old), key  # True is not 1
