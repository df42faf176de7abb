"""The findings on a rock extension, on a path in it or in its prism, and on somebody's Q."""

from collections.abc import Iterator

from msgspec.structs import replace

from certify.audit import findings as f
from certify.audit.findings import Finding
from certify.audit.stating import figures
from certify.audit.verified import Verified
from certify.checker.arithmetic.linear import dot
from certify.checker.facts import Listing, RockFacts, present
from certify.checker.rocks.rock import added_number
from certify.format.figures import Figure
from certify.format.references import Length, Owner, RowNumbers


def of_rock(verified: Verified) -> Iterator[Finding]:
    """Below a prism, these are the findings of its Q, with any figure that Q states."""
    prism = verified.facts.prism
    q = verified if prism is None else replace(verified, facts=prism.q)
    rock = present(q.facts.rock)
    if rock.shift is not None:
        is_ratio = rock.listing is None
        yield f.Perturbed(rock.shift, is_ratio)
    if added_number(rock.reduced) in rock.rock.system.rows:
        yield added_row(q)
    yield f.Projects(rock.base)
    yield ball(q)
    yield from figures.shape(q)
    yield from _from_heights(q, rock) if rock.listing is None else _from_list(q, rock.listing)
    if (apart := rock.far_apart) is not None:
        yield f.LeastPossibleDepth(rock.base, apart.points, apart.shared, apart.least_depth)
        if q.figures.get(Figure.DEPTH, rock.depth_bound) <= apart.least_depth:
            yield f.NoneIsShallower(rock.base, apart.least_depth)
    if prism is not None:
        yield from figures.routes_and_bits(q)


def added_row(verified: Verified) -> Finding:
    rock = present(verified.facts.rock)
    owner = Owner.FILE if verified.owner is Owner.FILE else Owner.CERTIFICATE
    row = RowNumbers(owner, (added_number(rock.reduced),), noun="added row")
    return f.AddedRowIsRedundant(rock.base, row)


def ball(verified: Verified) -> Finding:
    rock = present(verified.facts.rock)
    radius = Length(rock.rock.epsilon, verified.metric(rock.p))
    return f.HoldsBall(rock.base, rock.reduced.lift(rock.rock.center), radius)


def concentration(verified: Verified) -> Finding:
    rock = present(verified.facts.rock)
    return f.Concentrated(Length(rock.rock.epsilon, verified.metric(rock.q)))


def _from_heights(q: Verified, rock: RockFacts) -> Iterator[Finding]:
    if rock.shift is None:
        yield f.SimpleIfBaseIs()
    yield f.OnlyTop()
    yield f.RisingPaths(rock.depth_bound)
    yield concentration(q)
    reach = Length(present(rock.reach), q.metric(rock.q))
    yield f.Farthest(reach, is_bound=True)


def _from_list(q: Verified, listing: Listing) -> Iterator[Finding]:
    rock = present(q.facts.rock)
    dimension = rock.q.dimension
    yield f.BaseVertices(listing.base_vertices)
    yield f.OnlyTop()
    yield f.RisingPaths(rock.depth_bound)
    yield f.SharesFewRows(dimension - listing.least_depth, dimension)
    yield concentration(q)
    greatest = Length(listing.containment.distance_squared, q.metric(rock.q))
    yield f.Farthest(greatest, is_bound=False)


def of_path(verified: Verified) -> Iterator[Finding]:
    path, prism = verified.facts.path, verified.facts.prism
    if path is None:
        return
    base, length = present(verified.facts.rock).base, len(path.stops) - 1
    if prism is None:
        yield f.PathToTop(base, path.start, length)
        return
    yield from figures.shape(verified)
    objective = prism.objective
    yield f.PathInPrism(base, path.start, length, objective, prism.c_y)
    yield f.PathEnd(base, prism.end, objective, dot(objective.c, prism.end))


def of_extension(verified: Verified) -> Iterator[Finding]:
    q, extension = present(verified.facts.polyhedron), present(verified.facts.extension)
    by_position = q.variables[:-1] != extension.base.problem.variables
    floor = verified.rows([extension.floor])
    yield f.IsRockExtension(floor, q.variables[-1], by_position)
    top, count = extension.top, extension.paths.lengths.count(0)
    yield f.Tops(count, None if top is None else verified.shown(top.point))
    if top is not None:
        metric = verified.metric(q)
        room = None if top.inradius_squared is None else Length(top.inradius_squared, metric)
        yield f.EpsilonRange(Length(top.farthest_squared, metric), room)
