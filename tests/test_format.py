import gzip
import json
import subprocess
import sys
from fractions import Fraction
from hashlib import sha256

import jsonschema
import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify.format import codec, numbers
from tests.regenerate import GALLERY, SCHEMAS
from tests.soundness.forgeries import FORGERIES, forgery
from tests.soundness.forging import edit
from tests.soundness.referee import RECESSION_FIGURES, ROUTE_FIGURES
from tests.soundness.specimens import SPECIMENS, check, decoded, specimen
from tests.support import ROOT

PUBLISHED = {v: json.loads(path.read_text(encoding="utf-8")) for v, path in SCHEMAS.items()}
VALIDATORS = {v: jsonschema.Draft202012Validator(schema) for v, schema in PUBLISHED.items()}


def test_the_published_schema_is_the_code_s():
    jsonschema.Draft202012Validator.check_schema(PUBLISHED[3])
    assert codec.schema() == PUBLISHED[3]


@pytest.mark.parametrize(
    "version, digest",
    [(1, "c783af790a3ca9eef68f7ded377619b7"), (2, "c16311d3e7e889a3c596e7845e3ed91e")],
)
def test_a_released_schema_is_unchanged(version, digest):
    assert sha256(SCHEMAS[version].read_bytes()).hexdigest().startswith(digest)


@pytest.mark.parametrize("name", SPECIMENS)
def test_certificates_follow_the_schema_and_survive_a_round_trip(name):
    cert = specimen(name)
    for version, validator in VALIDATORS.items():
        assert validator.is_valid(cert) == (cert["version"] <= version)
    assert json.loads(codec.encode(codec.decode(json.dumps(cert).encode()))) == cert


VERSION_1_KINDS = ("explicit", "structural", "path", "graph", "extension", "lp")
VERSION_2_FIELDS = {
    **{f"problem__{key}": [] for key in ("rays", "lines")},
    "problem__A": {"width": 1, "terms": [[[1, "2"]], [[1, "-1"]]]},
    "reduction__order": [],
    **{f"stated__{key}": None for key in RECESSION_FIGURES + ROUTE_FIGURES},
    "stated__rays": 0,
    "stated__bounded": True,
}


def refused(cert):
    with pytest.raises(codec.FormatError, match="version"):
        decoded(cert)
    return not VALIDATORS[cert["version"]].is_valid(cert)


@pytest.mark.parametrize("place", VERSION_2_FIELDS)
@pytest.mark.parametrize("name", ["graph-segment", "explicit-segment"])
def test_version_1_has_no_field_of_version_2_even_if_it_is_empty(name, place):
    cert = edit(name, **{place: VERSION_2_FIELDS[place]})
    assert refused(cert) and check(cert | {"version": 2}).verdict == "verified"


@pytest.mark.parametrize("name", [n for n in SPECIMENS if not n.startswith(VERSION_1_KINDS)])
def test_a_specimen_has_the_oldest_version_that_holds_it(name):
    new = "bound", "pivots", "objectives", "comparison", "feasibility", "standings"
    new += "pairs", "stages", "relabelled"
    version = 3 if name.startswith(new) or "image" in name else 2
    assert specimen(name)["version"] == version
    assert all(refused(specimen(name) | {"version": older}) for older in range(1, version))


@pytest.mark.parametrize(
    "name, field",
    [
        ("sparse-explicit", {"far_apart": []}),
        ("sparse-explicit", {"stated__least_possible_depth": None}),
        ("audit-graph", {"worst_case": None}),
    ],
)
def test_version_2_has_no_field_of_version_3_even_if_it_is_empty(name, field):
    cert = edit(name, **field)
    assert refused(cert) and check(cert | {"version": 3}).verdict == "verified"


def test_version_1_has_no_order_in_an_extension():
    assert refused(edit("extension-tent", order=[]))


def test_a_field_of_version_2_does_not_hide_behind_an_escape():
    text = json.dumps(edit("graph-segment", problem__rays=[])).replace("rays", "r\\u0061ys")
    with pytest.raises(codec.FormatError, match="version 1"):
        codec.decode(text.encode())


@pytest.mark.parametrize("name", [n for n in SPECIMENS if n.startswith(VERSION_1_KINDS)])
def test_version_1_is_written_wherever_it_can_hold_the_certificate(name):
    assert specimen(name)["version"] == 1


@pytest.mark.parametrize("path", sorted(GALLERY.glob("*.cert.json")), ids=lambda path: path.name)
def test_the_gallery_follows_the_schema_of_its_version(path):
    cert = json.loads(path.read_bytes())
    VALIDATORS[cert["version"]].validate(cert)


# JSON Schema counts 1.0 as an integer, and Python's $ matches before a line break. The schema of
# version 2 does not ask what version an inner certificate says.
BEYOND_A_SCHEMA = ("floa", "line", "subj", "rock")


@pytest.mark.parametrize(
    "name", [n for n in FORGERIES if n.startswith("format") and n[7:11] not in BEYOND_A_SCHEMA]
)
def test_the_schema_refuses_what_the_decoder_refuses(name):
    assert not VALIDATORS[forgery(name)["version"]].is_valid(forgery(name))


@pytest.mark.parametrize("path", sorted(GALLERY.glob("*.cert.json")), ids=lambda path: path.name)
def test_the_gallery_is_verified_against_its_inputs(path):
    source = path.with_name(path.name.replace(".cert.json", ".ine"))
    assert certify.check(path, input=source, smt="require", smt_seconds=120).verdict == "verified"


@pytest.mark.parametrize(
    "data, message",
    [
        (b"", "not a certificate"),
        (b"H-representation", "not a certificate"),
        (b"[1]", "not a certificate"),
        (b'{"A": []}', 'lacks the field "format"'),
        (b'{"format": "certify", "version": 4}', "format version 4, and this release"),
        (b'{"format": "certify", "version": true}', "format version true"),
        (b'{"format": "certify", "version": 1, "kind": "gr', "truncated"),
        (gzip.compress(b"{}" * 99, mtime=0)[:-9], "gzip data is damaged"),
    ],
)
def test_what_is_no_certificate_is_an_error_that_names_the_file(data, message, tmp_path):
    (tmp_path / "c.json").write_bytes(data)
    with pytest.raises(certify.InputError, match=f"c.json: .*{message}"):
        certify.check(tmp_path / "c.json")


@pytest.mark.parametrize("key", ['"epsilon"', '"\\u0065psilon"'])
def test_a_field_given_twice_is_rejected(key, tmp_path):
    text = json.dumps(specimen("explicit-square")).replace('"center"', f'{key}: "9", "center"')
    (tmp_path / "c.json").write_text(text)
    assert "occurs twice" in certify.check(tmp_path / "c.json").reason


def test_numbers_of_more_than_4300_digits_read_and_write(tmp_path):
    long = "7" * 5000
    (tmp_path / "p.ine").write_text(f"begin\n3 3 rational\n0 1 0\n0 0 1\n{long}/3 -1 -1\nend\n")
    certify.save(certify.build(tmp_path / "p.ine"), tmp_path / "c.json.gz")
    assert long.encode() in gzip.decompress((tmp_path / "c.json.gz").read_bytes())
    report = certify.check(tmp_path / "c.json.gz", input=tmp_path / "p.ine", smt="require")
    assert (
        str(report).endswith("VERIFIED") and json.loads(report.to_json())["facts"]["bits"] > 16000
    )
    with pytest.warns(certify.InputWarning, match="lrs and cdd can crash"):
        assert long in certify.export(tmp_path / "c.json.gz", "ine")


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    target = tmp_path / "c.json"
    target.write_text("old")
    certificate = certify.build(certify.example("cube", 1))

    def full(self, data):
        self.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(type(target), "write_bytes", full)
    with pytest.raises(certify.InputError, match="c.json: cannot write it: No space"):
        certify.save(certificate, target)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@given(st.fractions().filter(bool), st.integers(-400, 400))
def test_a_decimal_is_right_to_ten_digits(value, exponent):
    value *= Fraction(10) ** exponent
    text = numbers.decimal(fmpq(value.numerator, value.denominator))
    assert abs(Fraction(text) / value - 1) <= Fraction(5, 10**10)


@pytest.mark.parametrize(
    "value, text",
    [
        ("0", "0"),
        ("100", "100"),
        ("-1/8", "-0.125"),
        ("999999999999/100000000000", "10"),
        ("1/300000", "3.333333333e-6"),
    ],
)
def test_decimals(value, text):
    assert numbers.decimal(fmpq(value)) == text


def test_checking_loads_nothing_of_the_builder_or_the_readers():
    program = (
        "import sys, certify; from pathlib import Path\n"
        "print(all(certify.check(p, smt='off') for p in Path('certificates').glob('*.json')),"
        "[m for m in sys.modules if m.startswith(('certify.builder', 'certify.readers'))])"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "True []\n"
