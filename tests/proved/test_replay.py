"""export --to coq: the file states the result, and Coq replays it."""

import re
import shlex
import subprocess

import pytest
from msgspec.structs import replace

import certify
from certify.format import limits
from certify.proved.language import Fact
from certify.proved.replay import REPLAY
from tests.proved.alone import decoded, needs_program
from tests.soundness.specimens import SPECIMENS, SQUARE, specimen, system
from tests.support import ROOT, needs

CLOSED = "Closed under the global context"
REFUTATIONS = {
    "klee-walkup": ("--from (0,0,0,0) --to (1,1,8,8) --claim distance<=n-d", "[1; 1; 8; 8] 5"),
    "todd": ("--from 1,2,3,4 --claim monotone_distance<=n-d", "[1#19; 1#19; 8#19; 8#19] 5"),
}


def replay(path):
    """By the manual's command. The program is there only if the proofs are built."""
    command = [str(path) if word == "./FILE.v" else word for word in shlex.split(REPLAY)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


def assert_accepted(text, folder):
    """Without printing the assumptions, which takes most of the time."""
    (folder / "result.v").write_text(text.replace("Print Assumptions result.", "Check result."))
    done = replay(folder / "result.v")
    assert (done.returncode, done.stderr) == (0, "") and "valid claim1" in done.stdout


def code_of(text):
    """What Coq reads outside comments. In a comment, a string hides the end, and comments nest."""
    code, depth, in_string, k = [], 0, False, 0
    while k < len(text):
        pair = text[k : k + 2]
        if not in_string and (pair == "(*" or (pair == "*)" and depth)):
            depth, k = depth + (1 if pair == "(*" else -1), k + 2
            continue
        in_string ^= text[k] == '"'
        code += "" if depth else text[k]
        k += 1
    assert (depth, in_string) == (0, False)
    return "".join(code)


def test_the_manual_has_the_command():
    assert REPLAY.replace("FILE", "todd") in (ROOT / "docs" / "proved.md").read_text()


@needs_program
@needs("coqtop")
@pytest.mark.parametrize("name", REFUTATIONS)
def test_a_refutation_replays(name, run, tmp_path):
    options, fact = REFUTATIONS[name]
    run(f"example {name} -o p.ine")
    assert run(f"audit p.ine {options} -o c.json").code == 1
    assert run(f"export c.json --to coq -o {name}.v").code == 0
    text = code_of((tmp_path / f"{name}.v").read_text())
    assert fact in text and "Dimension 4;" in text and "Facets 8;" in text
    done = replay(tmp_path / f"{name}.v")
    assert (done.returncode, done.stdout.strip()) == (0, CLOSED)


@needs_program
@needs("coqtop")
def test_a_comparison_replays(tmp_path):
    """A shifted square sticks out of a triangle, and misses one of its points."""
    triangle = certify.polytope([[-1, 0], [0, -1], [1, 1]], [0, 0, 3])
    report = certify.compare(system(SQUARE), triangle, map=[["1/2", 1, 0], [0, 0, 1]])
    text = certify.export(report.certificate, "coq")
    assert {"Affine", "NotInside", "NotCovers", "Identity"} <= set(
        re.findall(r"\w+", code_of(text))
    )
    assert "not proved here" not in text
    assert_accepted(text, tmp_path)


@needs_program
@needs("coqtop")
def test_a_file_with_a_false_figure_does_not_replay(tmp_path):
    text = certify.export(system(SQUARE), "coq")
    assert "Vertices 4;" in text
    (tmp_path / "false.v").write_text(text.replace("Vertices 4;", "Vertices 5;"))
    done = replay(tmp_path / "false.v")
    assert done.returncode != 0 and CLOSED not in done.stdout
    assert "Check.check claim1 hint1 = Accepted" in done.stderr


HOSTILE = ["*) Axiom a : False. (*", '"', "(*)", "x\n*)", "*", ")", "(", "**))((**", 'é " *)']


@pytest.mark.parametrize("name", HOSTILE)
def test_names_stay_inside_comments(name):
    plain = certify.polytope([[1, 1], [-1, 0], [0, -1]], [1, 0, 0], equations=[1])
    named = replace(plain, variables=[name, name + name], name=name)
    assert code_of(certify.export(named, "coq")) == code_of(certify.export(plain, "coq"))


@needs_program
@needs("coqtop")
def test_a_path_over_a_perturbed_rock_replays_under_hostile_names(tmp_path):
    path = decoded(specimen("path-perturbed"))
    problem = path.rock.problem
    problem = replace(problem, variables=HOSTILE[: len(problem.variables)], name=" ".join(HOSTILE))
    text = certify.export(replace(path, rock=replace(path.rock, problem=problem)), "coq")
    assert text.count("Definition claim") == 4  # P, P′, Q and the prism
    (tmp_path / "path.v").write_text(text)
    assert_accepted(text, tmp_path)


@needs_program
@needs("coqtop")
def test_coq_reads_every_kind_of_fact(tmp_path):
    """From the first specimens that have a new one."""
    unseen, modules = {fact.__name__ for fact in Fact.__subclasses__()}, []
    unseen |= {"Generators", "Optimal", "Infeasible", "WithoutEnd"}
    for name in SPECIMENS:
        text = code_of(certify.export(decoded(specimen(name)), "coq"))
        if new := unseen & set(re.findall(r"\w+", text)):
            unseen -= new
            preamble, body = text.split("Open Scope Q_scope.")
            modules.append(f"Module M{len(modules)}. {body} End M{len(modules)}.")
    assert not unseen
    assert_accepted("\n".join([preamble, "Open Scope Q_scope.", *modules]), tmp_path)


def test_a_file_past_the_limit_is_refused(run, monkeypatch, tmp_path):
    monkeypatch.setattr(limits, "MAX_REPLAY_CHARACTERS", 2000)
    result = run("export --to coq -o cube.v", ROOT / "certificates" / "cube-3.cert.json")
    assert result.code == 3 and "over 2,000 characters" in result.out + result.err
    assert not (tmp_path / "cube.v").exists()
