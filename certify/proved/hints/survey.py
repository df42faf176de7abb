"""For a working system: the method that settles each fact, and what several of them share."""

from enum import IntEnum
from functools import cached_property

from certify.checker.facts import present
from certify.format import limits
from certify.format.errors import LimitError
from certify.format.problem import Vector
from certify.proved import language as coq
from certify.proved.hints import listings, outlines, powers, prisms, towers
from certify.proved.hints.charts import Chart
from certify.proved.hints.clues import Clues
from certify.proved.hints.graphs import ListedHints
from certify.proved.hints.trees import NO_HINT, Group, Hint, group, integer
from certify.proved.hints.witnesses import Witnesses
from certify.proved.hints.working import Listing, Outline, Working


class Method(IntEnum):
    """As proofs/Check.v numbers them."""

    WITNESS = 0
    LISTING = 1
    TOWER = 2
    POWERS = 3
    BOUNDEDNESS = 4
    PRISM = 5


def by(method: Method, *hints: Hint) -> Hint:
    return group(integer(int(method)), *hints)


_BY_TOWER = (
    coq.Bounded | coq.Top | coq.DiameterAtMost | coq.Concentrated | coq.Reach | coq.SimpleIfBaseIs
)
_BY_WITNESS = (
    coq.Bounded | coq.Unbounded | coq.Dimension | coq.Facets | coq.Lines | coq.Free
    | coq.StrictlyBelow | coq.OnlyPointOn | coq.HoldsBall | coq.Path | coq.ImprovingPath
    | coq.Optimum | coq.Maximiser | coq.ImprovingRay | coq.Inradius
)  # fmt: skip


class Survey:
    """The vertices are listed only if a fact asks for them. `below` is the Q of a prism."""

    def __init__(self, clues: Clues, below: "Survey | None" = None) -> None:
        self.clues, self.below = clues, below
        self.chart = Chart.of(clues.width, clues.equations, clues.kept)
        self.working = Working(len(clues.kept), list(map(self.chart.form, clues.facets)))
        self._listing: Listing | LimitError | None = None

    def fact_hint(self, fact: coq.Fact) -> Hint:
        """The fact is in working coordinates."""
        heights, ratio = self.clues.heights, self.clues.ratio
        if heights is not None and self._follows_from(heights, fact):
            return by(Method.TOWER, towers.on_tower_hint(heights, fact))
        if ratio is not None and isinstance(fact, coq.Simple | coq.KeepsBases):
            return by(Method.POWERS, powers.powers_hint(self.working, ratio, fact))
        if self._has_witness(fact):
            return by(Method.WITNESS, self._witnesses.hint(fact))
        return by(Method.LISTING, self._listed.hint(fact))

    def least_depth_hint(self, u: Vector, v: Vector) -> Hint:
        """As in proofs/rocks/LeastDepthCheck.v. The vertices are in the user's variables."""
        return Group([self._witnesses.vertex(self.chart.kept_part(x)) for x in (u, v)])

    def _follows_from(self, heights: towers.Heights, fact: coq.Fact) -> bool:
        if isinstance(fact, coq.Simple):
            return heights.ratio is not None
        if isinstance(fact, coq.Top) and self.clues.has_graph:  # which may show a smaller depth
            _, depth_bound = present(self.clues.summit)
            return fact.depth >= depth_bound
        return isinstance(fact, _BY_TOWER)

    def _has_witness(self, fact: coq.Fact) -> bool:
        if isinstance(fact, coq.Vertices | coq.Edges):  # a line shows that there is none
            return fact.count == 0 and bool(self.listing().lines)
        if isinstance(fact, coq.Bounded):
            return not self._is_listed()
        return isinstance(fact, _BY_WITNESS)

    def _is_listed(self) -> bool:
        """Whether the vertices will be listed anyway."""
        if self._listing is None and self.clues.has_graph:
            try:
                self.listing()
            except LimitError:
                return False
        return isinstance(self._listing, Listing)

    def listing(self) -> Listing:
        """A limit that is met once is not run into again."""
        if self._listing is None:
            try:
                self._listing = self._list()
            except LimitError as error:
                self._listing = error
        if isinstance(self._listing, LimitError):
            raise self._listing
        return self._listing

    def _list(self) -> Listing:
        clues, chart, working = self.clues, self.chart, self.working
        if clues.bases is not None:
            return listings.listing_by_bases(working, clues.bases)
        # Orbits are chosen where a double description is long, so it is given up sooner.
        work = limits.MAX_WORK_FOR_ORBITS if clues.by_orbits else limits.MAX_WORK
        if clues.generators is not None:
            generators = [
                chart.point(vector) if is_point else chart.direction(vector)
                for is_point, vector in clues.generators
            ]
            lines = list(map(chart.direction, clues.lines))
            return listings.listing_by_generators(working, generators, lines, work)
        lexicographic = sorted(range(len(working.forms)), key=lambda k: list(working.forms[k]))
        return listings.listing_by_rows(working, clues.order or lexicographic, work)

    @cached_property
    def _witnesses(self) -> Witnesses:
        return Witnesses(self.working, self.outline)

    @cached_property
    def _listed(self) -> ListedHints:
        farthest = self.clues.farthest
        end = None if farthest is None else self.chart.point(farthest)
        return ListedHints(self.working, self.listing(), farthest=end)

    @cached_property
    def outline(self) -> Outline:
        if self.below is not None:
            return prisms.outline_of_prism(self.below.outline)
        if self.clues.heights is not None:
            return towers.outline_of_tower(self.clues.heights)
        if self.clues.outline is not None:
            return self.clues.outline
        if self._is_listed():
            return outlines.outline_of_listing(self.working, self.listing())
        if self.clues.by_orbits and len(self.working.forms) > limits.MAX_FACETS_FOR_ORBITS:
            raise LimitError(
                "a double description passed its limit, and without one at most "
                f"{limits.MAX_FACETS_FOR_ORBITS:,} facets are confirmed"
            )
        return outlines.outline_by_programs(self.working)

    def hint(self) -> Hint:
        """To be asked last, when it is known whether the vertices are listed."""
        heights = self.clues.heights
        outline = outlines.outline_hint(self.outline) if heights is None else NO_HINT
        listing = self._listing.hint if isinstance(self._listing, Listing) else NO_HINT
        tower = NO_HINT if heights is None else towers.tower_hint(self.working, heights)
        return group(outline, listing, tower)
