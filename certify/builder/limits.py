"""The sizes past which the builder refuses. docs/limits.md lists them for users."""

AUTO_VERTICES = 1_200_000  # of Q: past this, the automatic kind is structural
MAX_VERTICES = 3_000_000  # of Q, in any enumeration
MAX_BASIS_ENTRIES = 32_000_000  # vertices times dimension: a certificate has room for these
PAPER_BITS = 2**20  # in one coefficient of Algorithm 1

MAX_OBJECTIVES_WORK = 40_000_000  # visits to edges, in the search over all objectives

MAX_PAIRS = 200_000  # of vertices that get a witness, in a graph without facets
MAX_PAIR_ENTRIES = 6_000_000  # those pairs times variables: a certificate has room for these

REDUCTION_ROWS = 160  # inequalities of a linear program that goes through the reduction
REDUCTION_BITS = 2**20  # between the least and the greatest height of one of its phases
MAX_PIVOTS = 10_000  # in one phase


def most_vertices(dimension: int) -> int:
    """How many vertices an enumeration over a polytope of this dimension may reach."""
    return min(MAX_VERTICES, MAX_BASIS_ENTRIES // (dimension + 1))


def auto_vertices(dimension: int) -> int:
    """How many vertices Q may be estimated to have for the automatic kind to be explicit."""
    return min(AUTO_VERTICES, most_vertices(dimension) // 2)
