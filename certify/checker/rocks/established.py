"""The facts about Q that an explicit and a structural certificate both establish."""

from flint import fmpq

from certify.checker.facts import Facts, Listing, RockFacts
from certify.checker.problems.reduction import Reduced
from certify.checker.rocks.least_depth import check_far_apart
from certify.checker.rocks.rock import Rock, in_users_variables
from certify.format.certificates import Basis


def facts_of_rock(
    reduced: Reduced,
    rock: Rock,
    base_facets: list[int],
    shift: fmpq | None,
    far_apart: list[Basis],
    *,
    listing: Listing | None = None,
    reach: fmpq | None = None,
) -> Facts:
    """For a polytope Q of which each row is a facet. `base_facets` are the rows for P's."""
    p = reduced.polyhedron("P", base_facets)
    q = in_users_variables("Q", reduced, rock.extension)
    apart = check_far_apart(reduced, rock, far_apart) if far_apart else None
    return Facts(
        name="Q",
        problem=reduced.problem,
        dimension=q.dimension,
        bounded=True,
        lines=0,
        bits=rock.bits,
        polyhedron=q,
        graph=None if listing is None else listing.graph,
        rock=RockFacts(reduced, rock, p, q, shift, listing, reach, apart),
    )
