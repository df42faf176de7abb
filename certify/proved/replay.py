"""One Coq file that states a certificate's result, and proves it by computation in Coq's kernel.

Whoever replays the file reads its theorems, so nothing here is trusted. All text from the user
stays inside comments.
"""

import re
import textwrap
from collections.abc import Iterator, Sequence

from msgspec import structs

from certify.format import limits
from certify.format.errors import LimitError
from certify.format.numbers import printable
from certify.proved import language as coq
from certify.proved.hints.trees import Hint, Integers
from certify.proved.questions import Question

# Without the ./ Coq would prefer a file of that name in its own library, such as path.v.
REPLAY = "coqtop -q -batch -Q proofs Certify -l ./FILE.v"
_PREAMBLE = """\
From Coq Require Import ZArith QArith List.
From Certify Require Import Claims Statement.
From Certify Require Computing Check Main.
Import ListNotations.
Open Scope Q_scope.
"""


def coq_file(
    questions: Sequence[Question], title: str, covered: Sequence[str], not_covered: Sequence[str]
) -> str:
    """`covered` and `not_covered` are the sentences that the theorems do and do not say."""
    sections = [_heading(title, covered, not_covered), _PREAMBLE]
    sections += [_claim(question, number) for number, question in enumerate(questions, 1)]
    sections.append(
        _comment(
            ["The rest is the proof. Its hints need no reading: a wrong one would make it fail."]
        )
        + "Import Computing.\nOpen Scope Z_scope.\n"
    )
    size = sum(map(len, sections))
    for number, question in enumerate(questions, 1):
        sections.append(_proof(question.hint, number, limits.MAX_REPLAY_CHARACTERS - size))
        size += len(sections[-1])
    sections.append(_conclusion(len(questions)))
    return "\n".join(sections)


def _heading(title: str, covered: Sequence[str], not_covered: Sequence[str]) -> str:
    lines = [
        title,
        "",
        "The theorem `result` at the end says that each claim below is valid. In words:",
    ]
    lines += [f"- {sentence}" for sentence in covered]
    if not_covered:
        lines += ["", "certify also finds this, which is not proved here:"]
        lines += [f"- {sentence}" for sentence in not_covered]
    lines += [
        "",
        "Statement.v, in the folder proofs/ of certify, says what a claim means over any ordered "
        "field. To replay this file, run `make -C proofs` in certify's source folder, and then",
        f"    {REPLAY}",
        "It should print: Closed under the global context",
    ]
    return _comment(lines)


def _comment(lines: Sequence[str]) -> str:
    wrapped = [
        part
        for line in lines
        for part in textwrap.wrap(_harmless(line), 95, subsequent_indent="  ") or [""]
    ]
    return "(* " + "\n   ".join(wrapped).replace("\n   \n", "\n\n") + " *)\n"


def _harmless(text: str) -> str:
    """It can neither open nor close a comment, nor start a string, which would hide the end."""
    return re.sub(r"(?<=\()(?=\*)|(?<=\*)(?=\))", " ", printable(text)).replace('"', "''")


def _claim(question: Question, number: int) -> str:
    """With a line for each row, generator and fact."""
    names = _names(question.variables)
    about = f"About {question.name}. The variables are, in this order: {names}."
    if question.second_variables is not None:
        about += f" Those of the second are: {_names(question.second_variables)}."
    definition = f"Definition claim{number} : claim :=\n  {_laid_out(question.claim, 2)}.\n"
    return _comment([about]) + definition


def _names(variables: list[str]) -> str:
    return ", ".join(variables) or "none"


def _laid_out(value: object, indent: int) -> str:
    """Broken wherever it is too long for a line."""
    written = _on_one_line(value)
    if indent + len(written) <= 100:
        return written
    margin = "\n" + " " * (indent + 2)
    if isinstance(value, coq.Term):
        arguments = [
            _enclosed(each, _laid_out(each, indent + 2)) for each in structs.astuple(value)
        ]
        return margin.join([type(value).__name__, *arguments])
    if isinstance(value, list) and isinstance(value[0], coq.Term | list):
        return "[ " + f";{margin}".join(_laid_out(each, indent + 2) for each in value) + " ]"
    return written


def _on_one_line(value: object) -> str:
    if isinstance(value, coq.Term):
        arguments = [_enclosed(each, _on_one_line(each)) for each in structs.astuple(value)]
        return " ".join([type(value).__name__, *arguments])
    if isinstance(value, list):
        is_of_variables = bool(value) and isinstance(value[0], int)
        return f"[{'; '.join(map(_on_one_line, value))}]" + "%nat" * is_of_variables
    return str(value).replace("/", "#")


def _enclosed(argument: object, written: str) -> str:
    """In parentheses, unless it is a list or a natural number."""
    return written if isinstance(argument, list) or written.isdigit() else f"({written})"


def _proof(hint: Hint, number: int, room: int) -> str:
    """`room` is the number of characters that the hint may take."""
    pieces = []
    for piece in _pieces(hint):
        room -= len(piece)
        if room < 0:
            raise LimitError(
                f"the Coq file would have over {limits.MAX_REPLAY_CHARACTERS:,} characters, which "
                "is more than Coq reads in reasonable time. `check --proved` takes far more"
            )
        pieces.append(piece)
    return (
        f"Definition hint{number} : hint :=\n{''.join(pieces)}.\n\n"
        f"Lemma accepted{number} : Check.check claim{number} hint{number} = Accepted.\n"
        "Proof. vm_cast_no_check (@eq_refl verdict Accepted). Qed.\n"
    )


def _pieces(hint: Hint) -> Iterator[str]:
    if isinstance(hint, Integers):
        yield f"Integers [{';'.join(map(str, hint.values))}]"
        return
    yield "Group ["
    for position, part in enumerate(hint.parts):
        yield ";\n" if position else ""
        yield from _pieces(part)
    yield "]"


def _conclusion(count: int) -> str:
    numbers = range(1, count + 1)
    statement = " /\\ ".join(f"valid claim{number}" for number in numbers)
    proof = f"Main.checker_is_sound _ _ accepted{count}"
    for number in reversed(numbers[:-1]):
        proof = f"conj (Main.checker_is_sound _ _ accepted{number})\n  ({proof})"
    return (
        f"Theorem result : {statement}.\nProof. exact ({proof}). Qed.\n\n"
        "Print Assumptions result.\n"
    )
