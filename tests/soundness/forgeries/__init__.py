"""False or ill-formed certificates, by name: "rule" or "rule/variant".

Each module has those of one subject. The plain names are the conformance suite in
certificates/rejected/.
"""

from tests.soundness.forgeries import (
    audits,
    comparisons,
    extensions,
    format,
    graphs,
    paths,
    pivots,
    polyhedra,
    programs,
    reductions,
    rocks,
    symmetries,
)

SUBJECTS = (format, reductions, rocks, paths, graphs, extensions, polyhedra, programs, audits)
SUBJECTS += (pivots, comparisons, symmetries)


def _collect():
    found = {}
    for subject in SUBJECTS:
        for name, make in subject.FORGERIES.items():
            assert name not in found, f"two forgeries have the name {name}"
            found[name] = make
    return found


FORGERIES = _collect()


def forgery(name):
    return FORGERIES[name]()
