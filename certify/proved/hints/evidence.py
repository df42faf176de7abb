"""What a certificate and the exact rules already know of the relations between two polyhedra."""

from dataclasses import dataclass

from certify.audit.verified import Verified
from certify.checker.arithmetic.inequalities import bound_of, normal_of
from certify.checker.comparisons.shadows import Shadow
from certify.checker.facts import ComparisonFacts, present
from certify.format import certificates as kinds
from certify.format.certificates import AnyCertificate
from certify.proved import language as coq
from certify.proved.hints.clues import Clues, clues_for
from certify.proved.meaning.subjects import Pair, Subjects, dense


@dataclass(frozen=True)
class Restatement:
    """The second polyhedron's other description, and the clues that it gives the same set."""

    other: coq.Description
    clues: Clues


@dataclass(frozen=True)
class Evidence:
    """A certificate's witness for one relation, and the description that it goes by if that is
    not the given one. Without a witness, linear programs look for one. They need rows on the outer
    side, or else no map there."""

    witness: kinds.Inclusion | None = None
    restatement: Restatement | None = None


def evidence_for(pair: Pair, relation: coq.Relation, certificate: AnyCertificate) -> Evidence:
    believed = pair.believed
    if believed is None:
        return Evidence()
    is_forward = isinstance(relation, coq.Inside | coq.NotInside)
    witness = present(believed.inside if is_forward else believed.covers).witness
    has_rows = isinstance(pair.second, coq.Rows)
    other: coq.Description
    if is_forward and isinstance(witness, kinds.ByRows) and not has_rows:
        other = _found_rows(believed.b)
    elif not is_forward and isinstance(witness, kinds.ByGenerators) and has_rows:
        other = _found_generators(believed.b)
    else:
        return Evidence(witness)
    return Evidence(witness, Restatement(other, _clues_of_second(believed, certificate)))


def _found_rows(shadow: Shadow) -> coq.Rows:
    system = present(shadow.rows)
    rows: list[coq.Row] = []
    for number in system.rows:
        row = system.sparse_row(number)
        kind = coq.Equal if number in system.equations else coq.AtMost
        rows.append(kind(dense(normal_of(row).items(), system.width), bound_of(row)))
    return coq.Rows(rows)


def _found_generators(shadow: Shadow) -> coq.Generators:
    """A line is two rays here."""
    hull = present(shadow.generators)
    return coq.Generators(hull.points, hull.directions, [])


def _clues_of_second(believed: ComparisonFacts, certificate: AnyCertificate) -> Clues:
    listing = Verified(present(believed.listing))
    if isinstance(certificate, kinds.Comparison):
        certificate = present(certificate.listing)
    return present(clues_for(Subjects(listing).p, listing, certificate))
