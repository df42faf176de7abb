"""What the program rests on: no assumption, and the directives that the manual lists."""

import re
import shutil
import subprocess

from tests.support import ROOT, needs


@needs("make")
@needs("coqc")
def test_an_admitted_theorem_fails_the_build(tmp_path):
    shutil.copy(ROOT / "proofs" / "Makefile", tmp_path)
    for name in ("driver.ml", "zarith.ml", "Extract.v"):
        (tmp_path / name).touch()
    proofs = {"checker_is_sound": "easy. Qed.", "rock_extensions_exist": "Admitted."}
    (tmp_path / "Main.v").write_text(
        "".join(
            f'Theorem {name} : True. Proof. {proof} Redirect "{name}" Print Assumptions {name}.\n'
            for name, proof in proofs.items()
        )
    )
    done = subprocess.run(["make", "-C", tmp_path], capture_output=True, text=True)
    assert done.returncode != 0 and "ocamlopt" not in done.stdout
    assert "sound: Closed under the global context\nrock_extensions_exist: Axioms:" in done.stdout


def test_the_manual_lists_each_directive():
    sources = "".join(path.read_text() for path in (ROOT / "proofs").rglob("*.v"))
    directives = re.findall(
        r"^Extract (?:Inductive|Constant|Inlined Constant) (\S+)", sources, re.M
    )
    libraries = set(re.findall(r"\bExtrOcaml\w+", sources))
    table = (ROOT / "docs" / "proved.md").read_text().split("| in Coq | in OCaml |")[1]
    assert "Z.add" in directives and "ExtrOcamlBasic" in libraries
    assert [name for name in (*directives, *libraries) if f"`{name}`" not in table] == []
