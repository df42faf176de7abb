"""One side of a comparison, as in proofs/comparisons/ComparisonCheck.v: a polyhedron and a map."""

from collections.abc import Sequence
from functools import cached_property

from flint import fmpq, fmpq_mat, fmpz

from certify.builder import linear
from certify.format.certificates import Combination
from certify.format.problem import Terms, Vector
from certify.proved import language as coq
from certify.proved.hints.bodies import Hull, Sides
from certify.proved.hints.charts import cleared
from certify.proved.hints.linear import Combiner
from certify.proved.hints.trees import NO_HINT, Group, Hint, IntegerVector, group, vectors


class Side:
    """The image of a polyhedron in `width` variables. The map's integer matrix is `factor` times
    its homogeneous one."""

    def __init__(self, width: int, given: coq.Description, mapping: coq.Identity | coq.Affine):
        self.width, self.given = width, given
        self.factor, self._matrix = fmpz(1), None
        if isinstance(mapping, coq.Affine):
            rows = [[fmpq(1), *[fmpq(0)] * width]]
            rows += [[b, *a] for b, a in zip(mapping.offset, mapping.matrix, strict=True)]
            self._matrix, self.factor = fmpq_mat(rows).numer_denom()

    @cached_property
    def body(self) -> Hull | Sides:
        given = self.given
        return Hull(given) if isinstance(given, coq.Generators) else Sides(given, self.width)

    def pushed(self, ys: list[IntegerVector]) -> list[IntegerVector]:
        if self._matrix is None:
            return ys
        return list((linear.matrix(ys, self.width + 1) * self._matrix.transpose()).tolist())

    def pulled(self, forms: list[IntegerVector]) -> list[IntegerVector]:
        if self._matrix is None:
            return forms
        return list((linear.matrix(forms, self._matrix.nrows()) * self._matrix).tolist())

    def empty_hint(self, combinations: Sequence[Combination] | None) -> Hint | None:
        """For `is_empty`, by one of the combinations; or by any, if none are known."""
        if isinstance(self.body, Hull):
            return None
        if combinations is None:
            found = self.body.searched_contradiction_hint()
        else:
            found = self.body.contradiction_hint(combinations)
        return None if found is None else group(found)

    def hold_hint(self, forms: list[Vector], combinations: Sequence[Combination] | None) -> Hint:
        """For `hold_on_side`. The forms have their denominators, and each has its combination
        unless none are known."""
        body = self.body
        if isinstance(body, Hull):
            return NO_HINT
        if (empty := self.empty_hint(combinations)) is not None:
            return empty
        targets = self.pulled([cleared(form) for form in forms])
        if combinations is None:
            return Group([body.combiner.hint(target) for target in targets])
        factors = [self.factor * linear.denominator(form) for form in forms]
        known = zip(targets, combinations, factors, strict=True)
        return Group([body.implied_hint(*each) for each in known])

    def member(self, terms: Terms, height: int) -> tuple[IntegerVector, Hint]:
        """A certificate's point or direction of the polyhedron, with its hint for `all_members`."""
        if isinstance(self.body, Hull):
            weights = self.body.by_position(terms)
            total = self.body.total(weights)
            return cleared(total), self.body.hint(weights, linear.denominator(total))
        vector = [fmpq(height), *[fmpq(0)] * self.width]
        for j, x in terms:
            vector[j] = x
        return cleared(vector), NO_HINT

    def searched_member(self, y: IntegerVector) -> tuple[IntegerVector, Hint]:
        """The same for a vector of the polyhedron whose weights are not known."""
        return y, self.body.combiner.hint(y) if isinstance(self.body, Hull) else NO_HINT

    def lie_in_hint(
        self, ys: list[IntegerVector], members: list[tuple[IntegerVector, Hint]]
    ) -> Hint:
        """For `lie_in_side`. Each vector is a multiple of the image of one of the members."""
        preimages = [preimage for preimage, _ in members]
        of_members = Group([hint for _, hint in members])
        return group(vectors(preimages), of_members, self.image_hint(preimages, ys))

    def image_hint(self, preimages: list[IntegerVector], ys: list[IntegerVector]) -> Hint:
        """For `all_combinations`, from the images of the preimages."""
        combiner = Combiner(self.pushed(preimages))
        return Group([combiner.hint(y) for y in ys])
