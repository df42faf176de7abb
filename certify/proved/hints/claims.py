"""The hint for a whole claim about a polyhedron, laid out as proofs/Check.v reads it."""

from collections.abc import Callable

from certify.checker.facts import present
from certify.format.errors import LimitError
from certify.proved import language as coq
from certify.proved.hints import prisms, towers
from certify.proved.hints.clues import Clues, SpanClues
from certify.proved.hints.descriptions import description_hint, projection_hint
from certify.proved.hints.spans import SpanHints
from certify.proved.hints.survey import Method, Survey, by
from certify.proved.hints.trees import NO_HINT, Group, Hint, group

_FROM_Q_TO_PRISM = coq.Bounded | coq.Simple | coq.Vertices | coq.DiameterAtMost


class Hints:
    """`hint` serves the claim of `facts`. Those are the wanted ones, but for any that met one of
    the `limits`."""

    def __init__(
        self, given: coq.Description, wanted: list[coq.Fact], clues: Clues | SpanClues
    ) -> None:
        self.limits: list[str] = []
        self.facts: list[coq.Fact] = []
        self.hint: Hint = group(NO_HINT)
        if isinstance(clues, Clues):
            working = _Polyhedron(clues, is_bounded=coq.Bounded() in wanted)
            described = working.description_hint(given)
            of_facts = self._within_limits(wanted, working.fact_hint)
            self.hint = group(*working.shared_hints(), described, Group(of_facts))
        elif isinstance(given, coq.Generators) and given.points:
            span = SpanHints(given, clues, wanted)
            self.hint = span.whole_hint(self._within_limits(wanted, span.fact_hint))
        else:  # the program refuses
            self.facts = wanted

    def _within_limits(
        self, wanted: list[coq.Fact], fact_hint: Callable[[coq.Fact], Hint]
    ) -> list[Hint]:
        of_facts = []
        for fact in wanted:
            try:
                of_facts.append(fact_hint(fact))
                self.facts.append(fact)
            except LimitError as error:
                self.limits.append(str(error))
        return of_facts


class _Polyhedron:
    """The hints for single facts, and at the end those that they share."""

    def __init__(self, clues: Clues, *, is_bounded: bool) -> None:
        self.is_bounded = is_bounded
        self.below = None if clues.below is None else Survey(clues.below)
        self.survey = Survey(clues, self.below)
        self.chart, self.working = self.survey.chart, self.survey.working

    def description_hint(self, given: coq.Description) -> Hint:
        listing = self.survey.listing() if isinstance(given, coq.Generators) else None
        return description_hint(self.chart, self.working, listing, given)

    def fact_hint(self, fact: coq.Fact) -> Hint:
        if isinstance(fact, coq.SameAs):
            return self.description_hint(fact.other)
        if isinstance(fact, coq.ProjectionOf):
            return projection_hint(self.chart, self.working, fact.rock)
        if isinstance(fact, coq.LeastDepth):
            return self.survey.least_depth_hint(fact.u, fact.v)
        if self.is_bounded and fact in (coq.Rays(0), coq.Lines(0)):
            return by(Method.BOUNDEDNESS, self._working_hint(coq.Bounded()))
        return self._working_hint(self.chart.pulled_back(fact))

    def _working_hint(self, fact: coq.Fact) -> Hint:
        if self.below is None or not isinstance(fact, _FROM_Q_TO_PRISM):
            return self.survey.fact_hint(fact)
        top, depth = present(self.below.clues.summit)
        hint, about_q = prisms.below_prism(fact, top, depth)
        return by(Method.PRISM, hint, Group([self.below.fact_hint(each) for each in about_q]))

    def shared_hints(self) -> tuple[Hint, ...]:
        below = NO_HINT if self.below is None else self.below.hint()
        return self.chart.hint(), towers.factored(self.working.forms), self.survey.hint(), below
