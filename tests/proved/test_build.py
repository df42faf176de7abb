"""The Makefile builds no program from theorems that rest on an assumption."""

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
