"""Finding certify-proved, and putting a claim to it."""

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib import metadata
from itertools import chain
from pathlib import Path
from typing import IO, cast
from urllib.parse import urlsplit
from urllib.request import url2pathname

from certify.format.errors import CertifyError
from certify.proved.hints.trees import Hint, lines_of
from certify.proved.language import Claim, text

NAME = "certify-proved"
HOW_TO_BUILD = (
    "To build it, run `apt-get install make coq libcoq-mathcomp-algebra libzarith-ocaml-dev`, "
    "and `make -C proofs` in certify's source folder. To use it from elsewhere, put "
    f"proofs/{NAME} on the PATH, or name it in CERTIFY_PROVED"
)


class Unavailable(CertifyError):
    """The program is not there, or it gave no answer."""


class Refusal(CertifyError):
    """The program did not accept a claim with its hints, or accepted another."""


def find_program() -> str:
    if named := os.environ.get("CERTIFY_PROVED"):
        if found := shutil.which(named):
            return found
        raise Unavailable(f"CERTIFY_PROVED names {named}, which is no program. {HOW_TO_BUILD}")
    for place in (NAME, *(str(folder / "proofs" / NAME) for folder in _source_folders())):
        if found := shutil.which(place):
            return found
    raise Unavailable(f"the program {NAME} was not found. {HOW_TO_BUILD}")


def _source_folders() -> Iterator[Path]:
    """Where the package lies, and the folder that pip installed it from. The current folder is
    none of them: it may be a stranger's."""
    yield Path(__file__).resolve().parents[2]
    with suppress(metadata.PackageNotFoundError):
        record = json.loads(metadata.distribution("certify").read_text("direct_url.json") or "{}")
        if (url := urlsplit(record.get("url", ""))).scheme == "file":
            yield Path(url2pathname(url.path))


def prove(program: str, claim: Claim, hint: Hint) -> None:
    """The program accepts the claim, and prints just that one."""
    written = text(claim)
    code, lines = _run(program, chain([written], lines_of(hint)))
    if code == 0 and lines[:1] == ["proved"]:
        if lines[1:] != [written]:
            raise Refusal("the proved checker prints another claim than the one that it was given")
        return
    if code == 1 and len(lines) == 1 and lines[0].startswith("refused: "):
        raise Refusal(f"the proved checker refuses: {lines[0].removeprefix('refused: ')}")
    said = f" ({lines[-1][:200]})" if lines else ""
    raise Unavailable(f"{program} ended with code {code} and no answer{said}. {HOW_TO_BUILD}")


def _run(program: str, lines: Iterable[str]) -> tuple[int, list[str]]:
    with tempfile.TemporaryFile() as output:
        try:
            process = subprocess.Popen(
                [program], stdin=subprocess.PIPE, stdout=output, stderr=output
            )
        except OSError as error:
            raise Unavailable(f"{program} does not run: {error.strerror}. {HOW_TO_BUILD}") from None
        with suppress(BrokenPipeError), process:  # a program that stops reading has its say below
            cast(IO[bytes], process.stdin).writelines(f"{line}\n".encode() for line in lines)
        output.seek(0)
        return process.returncode, output.read().decode(errors="replace").splitlines()
