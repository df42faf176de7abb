"""The certificates of comparisons and of images: which witness serves each inclusion."""

from msgspec import structs

from certify.audit.question import ComparisonQuestion, Target
from certify.builder.comparisons import inclusions
from certify.builder.comparisons.sets import Hull, Set, generators_of, image_of, set_of
from certify.builder.planning.advice import Adviser, Proposal
from certify.builder.planning.survey import Survey, survey
from certify.builder.planning.witnesses import BUDGET
from certify.builder.polyhedra.orders import orders
from certify.format import obstacles
from certify.format.certificates import (
    ByContradiction,
    Comparison,
    Figures,
    Graph,
    Image,
    Inclusion,
    Outline,
    Polyhedron,
    Span,
)
from certify.format.errors import LimitError
from certify.format.problem import Problem, require_dense


class _Sides:
    """The image of A, and B. B's `listing` is made when its other description is needed."""

    def __init__(
        self, question: ComparisonQuestion, adviser: Adviser, a: Set | None = None
    ) -> None:
        self._question, self._adviser = question, adviser
        self._a, self._b = a or set_of(question.a, question.projection), set_of(question.b)
        self._plain_a = None if question.projection or question.a.points else question.a
        self.listing: Graph | Polyhedron | None = None

    def inside(self) -> Inclusion:
        a, b, given = self._a, self._b, self._question.b
        if a.contradiction is not None:
            return ByContradiction(a.contradiction)
        if not given.points:
            return inclusions.by_rows(a, list(inclusions.rows_of(given)), self._plain_a)
        if isinstance(a, Hull):
            return inclusions.by_generators(a, a.generators, b)
        if self.listing is None and (found := inclusions.by_sampling(a, b)):
            return found
        return inclusions.by_facets(a, self._converted(), b)

    def covers(self) -> Inclusion:
        a, b, given = self._a, self._b, self._question.b
        if b.contradiction is not None:
            return ByContradiction(b.contradiction)
        if self._plain_a is not None:
            rows = list(inclusions.rows_of(self._plain_a))
            return inclusions.by_rows(b, rows, None if given.points else given)
        if given.points:
            return inclusions.by_generators(b, generators_of(given), a)
        found = inclusions.by_sampling(b, a)
        return found or inclusions.by_generators(b, generators_of(self._converted()), a)

    def _converted(self) -> Problem:
        """B's rows if points give it, and otherwise its generators."""
        if self.listing is None:
            found, _ = survey(self._question.b, self._adviser, listing=True)
            self.listing = found if isinstance(found, Graph | Polyhedron) else None
        if self.listing is None:
            raise LimitError("B cannot be listed")
        return self._adviser(self.listing).other_description()


def propose_comparison(question: ComparisonQuestion, adviser: Adviser) -> Proposal:
    """An inclusion that meets a limit is left out."""
    sides, limit = _Sides(question, adviser), ""
    witnesses: dict[str, Inclusion] = {}
    for name, find in [("inside", sides.inside), ("covers", sides.covers)]:
        if name == "inside" or not question.inside_only:
            try:
                witnesses[name] = find()
            except LimitError as error:
                limit = f"to list B, {error}"
    inside, covers = witnesses.get("inside"), witnesses.get("covers")
    other = question.b if sides.listing is None else None
    parts = question.a, question.projection, other, sides.listing
    return Proposal(Comparison("certify", 3, Figures(), *parts, inside, covers), limit)


class Projecting:
    """`generators` give the image of A. An Obstacle is raised if it is empty."""

    def __init__(self, a: Problem, target: Target, adviser: Adviser) -> None:
        self._a, self._target, self._adviser = a, target, adviser
        require_dense(Problem(target.variables, [], []))
        self._image = set_of(a, target.projection)
        if self._image.contradiction is not None:
            raise obstacles.Empty(self._image.contradiction)
        self.generators = self._mapped() if a.points else self._grown()

    def _mapped(self) -> Problem:
        projection = self._target.projection
        points = [image_of(projection, point, 1) for point in self._a.points]
        rays = [image_of(projection, ray, 0) for ray in self._a.rays]
        lines = [image_of(projection, line, 0) for line in self._a.lines]
        distinct = list({str(point): point for point in points}.values())
        return Problem(self._target.variables, [], [], points=distinct, rays=rays, lines=lines)

    def _grown(self) -> Problem:
        from certify.builder.comparisons.images import Growth  # numpy is slow to import

        found = Growth(self._image, self._target.variables, self._convert).generators()
        return structs.replace(found, points=sorted(found.points), rays=sorted(found.rays))

    def _convert(self, problem: Problem, budget: int) -> tuple[Problem, Problem]:
        preview = self._adviser(_in_rising_order(problem), budget=budget)
        return preview.rows()[0], preview.generators()

    def listing(self) -> Survey:
        """A grown image has come through double descriptions, so one more has the first turn."""
        listing = _in_rising_order(self.generators)
        try:
            self._adviser(listing, budget=BUDGET)
        except LimitError:
            return survey(self.generators, self._adviser, listing=True)[0]
        return listing

    def certificate(self, subject: Survey) -> Image:
        """The subject is about the `generators`. If rows give A, it has their facets."""
        if isinstance(subject, Outline):
            raise TypeError("points have no outline")
        question = ComparisonQuestion(self._a, self._target.projection, self.generators)
        sides = _Sides(question, self._adviser, self._image)
        sides.listing = None if isinstance(subject, Span) else subject
        parts = self._a, self._target.projection, subject, sides.inside(), sides.covers()
        return Image("certify", 3, Figures(), *parts)


def _in_rising_order(problem: Problem) -> Polyhedron:
    return Polyhedron("certify", 2, Figures(), problem, next(orders(problem, generic=False)))
