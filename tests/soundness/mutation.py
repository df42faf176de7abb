"""Mutation-test what a verdict rests on:  python -m tests.soundness.mutation SECONDS [PATH ...]

Paths are modules or folders below certify/, such as checker/graphs. The default is the checker,
and the modules of audit/ that tie a certificate to the question and judge claims. It needs
`pip install mutmut` for the mutations, and `fork`. No file is changed: each mutant replaces one
function in a forked copy of this process, and meets the tests that reach the change.
It meets no further one after so many SECONDS of CPU time, which may be inf.
Survivors are printed, and docs/benchmarks.md explains them.
"""

import gc
import os
import re
import resource
import signal
import sys
import time
from collections import Counter, defaultdict
from contextlib import chdir
from difflib import ndiff
from importlib import import_module
from inspect import getattr_static
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from textwrap import indent
from zlib import crc32

import pytest
from _pytest.runner import runtestprotocol

from tests.support import ROOT

PACKAGE = ROOT / "certify"
OF_AUDIT = "answers asking claims inputs maps obstacles optima variables verified vertices"
MUTATED = ["checker", *(f"audit/{name}.py" for name in OF_AUDIT.split())]
TESTS = ["tests/checker", "tests/audit", "tests/test_figures.py", "tests/test_solving.py"]
TESTS += ["tests/builder/test_paths.py", "tests/test_pivots.py", "tests/test_objectives.py"]
TESTS += ["tests/test_compare.py"]
LEFT_OUT = "cvc5 or cap_on or dask or scheduler or threads or deliver or bound_never"  # processes


def mutants(path):
    """Each one's function, its place, and that function's text before and after."""
    import libcst
    from mutmut.mutation.file_mutation import create_mutations

    source = re.sub(r"@\w*property", "", path.read_text())  # mutmut skips decorated functions
    with TemporaryDirectory() as folder, chdir(folder):  # mutmut wants its settings there
        Path("setup.cfg").write_text("[mutmut]\nsource_paths=certify\n")
        module, found, *_ = create_mutations(str(path), source)
    owners = {
        id(function): f"{node.name.value}."
        for node in module.body
        if isinstance(node, libcst.ClassDef)
        for function in node.body.body
    }
    for mutation in found:
        if isinstance(function := mutation.contained_by_top_level_function, libcst.FunctionDef):
            changed = function.deep_replace(mutation.original_node, mutation.mutated_node)
            name = owners.get(id(function), "") + function.name.value
            yield (
                name,
                mutation.source_span,
                module.code_for_node(function),
                module.code_for_node(changed),
            )


def install(path, name, text):
    """Give the function the mutant's code, wherever it has been imported."""
    target = module = import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
    for part in name.split("."):
        target = getattr_static(target, part)
    target = getattr(target, "func", None) or getattr(target, "fget", target)
    made = {}  # the mutant is made inside a class, so that it may call super()
    source = f"from __future__ import annotations\nclass Holder:\n{indent(text, '    ')}"
    exec(source, vars(module), made)
    mutant = vars(made["Holder"])[name.split(".")[-1]]
    for part in ("__code__", "__defaults__", "__kwdefaults__"):
        setattr(target, part, getattr(mutant, part))


def passes(test):
    return not any(report.failed for report in runtestprotocol(test, log=False))


class Runner:
    """A plugin of pytest's, which takes over once the tests are collected."""

    def __init__(self, paths, allowance):
        self.allowance, self.turns, self.caught = allowance, {}, defaultdict(Counter)
        self.paths, self.seconds, self.visits = paths, {}, defaultdict(dict)

    def pytest_runtestloop(self, session):
        for test in session.items:
            self.trace(test)
        families = Counter()
        for test in sorted(session.items, key=lambda test: crc32(test.nodeid.encode())):
            families[test.originalname] += self.seconds[test]
            self.turns[test] = families[test.originalname]
        total = Counter()
        for path in self.paths:
            outcomes = Counter(self.judge(path, *mutant) for mutant in mutants(path))
            print(f"{path.relative_to(PACKAGE)}: {dict(outcomes)}", flush=True)
            total += outcomes
        print(f"{total.total()} mutants: {dict(total)}")
        return True

    def trace(self, test):
        visits, start, files = Counter(), time.process_time(), set(map(str, self.paths))

        def note(frame, *_):
            if (code := frame.f_code).co_filename not in files:
                return None
            visits.update([(code.co_filename, at) for at in (frame.f_lineno, code.co_qualname)])
            return note

        sys.settrace(note)
        good = passes(test)
        sys.settrace(None)
        if not good:
            pytest.exit(f"{test.nodeid} fails without a mutant")
        self.seconds[test] = time.process_time() - start
        for place, count in visits.items():
            self.visits[place][test] = count

    def tests_for(self, path, name, span):
        """In turn: those that caught most here, come here most, and are of another family."""
        visits = self.visits[str(path), span.start_line] or self.visits[str(path), name]
        orders = [
            lambda test: (-self.caught[name][test], self.seconds[test]),
            lambda test: -visits[test] / self.seconds[test],
            self.turns.get,
        ]
        return list(
            dict.fromkeys(chain(*zip(*(sorted(visits, key=key) for key in orders), strict=True)))
        )

    def judge(self, path, name, span, before, after):
        tests = self.tests_for(path, name, span)
        gc.freeze()
        reader, writer = os.pipe()
        if not (child := os.fork()):
            try:
                os._exit(self.attempt(path, name, after, tests, writer))
            finally:
                os._exit(2)
        os.close(writer)
        with open(reader, "rb") as pipe:
            begun = len(pipe.read())
        code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if code and not begun:
            pytest.exit(f"a mutant of {name} could not be installed:\n{after}")
        if code:
            self.caught[name][tests[begun - 1]] += 1
            return "out of time" if code == -signal.SIGPROF else "caught"
        changes = [s for s in ndiff(before.splitlines(), after.splitlines()) if s[0] in "+-"]
        print(f"{path.relative_to(PACKAGE)} {name}", *changes, sep="\n", flush=True)
        return "survived"

    def attempt(self, path, name, text, tests, pipe):
        """In the child: a byte for each test begun. Time is CPU time, so load does not matter."""
        resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
        install(path, name, text)
        for test in tests:
            os.write(pipe, b".")
            signal.setitimer(signal.ITIMER_PROF, 1 + 5 * self.seconds[test])
            if not passes(test):
                return 1
            if time.process_time() > self.allowance:
                break
        return 0


def main(seconds, *names):
    places = [PACKAGE / name for name in names or MUTATED]
    paths = [path for place in places for path in sorted(place.rglob("*.py")) or [place]]
    paths = [path for path in paths if path.name != "z3_process.py"]  # a program of its own
    os.chdir(ROOT)
    options = ["-q", "--tb=no", "--capture=no", "-k", f"not ({LEFT_OUT})", "-p", "no:cacheprovider"]
    return pytest.main([*TESTS, *options], [Runner(paths, float(seconds))])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
