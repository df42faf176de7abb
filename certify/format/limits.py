"""The sizes past which a file is refused. docs/limits.md lists them for users."""

# Any file, input or certificate.
MAX_BYTES = 256 * 2**20  # after unpacking

# A problem.
MAX_ROWS = 200_000
MAX_VARIABLES = 2_000
MAX_ENTRIES = 5_000_000  # rows times variables: the matrix is held dense
MAX_INPUT_DIGITS = 1_000_000  # in one number
MAX_EXPONENT = 10_000  # of ten, in absolute value

# A linear program, which is held sparse.
MAX_PROGRAM_ROWS = 1_000_000  # with its bounds
MAX_PROGRAM_VARIABLES = 200_000
MAX_NONZEROS = 5_000_000

# A certificate.
MAX_DIGITS = 5_000_000  # in one number
MAX_VALUES = 40_000_000  # JSON values
MAX_STRINGS = 8_000_000  # of those: a rational costs more memory than a row number
MAX_NESTING = 12
MAX_BITS = 2**24  # in one number that the checker expands from a short form
MAX_TOTAL_BITS = 2**31  # in all the numbers of one such list
MAX_SLACKS = 5 * 10**8  # points times rows, where every point is tested on every row
MAX_RAYS = 2_000_000  # at any step of a double description
MAX_WORK = 2 * 10**11  # machine words visited in a double description
MAX_EDGES = 30_000_000  # of a graph that symmetries give
MAX_IMAGES = 30_000_000  # symmetries times the vertices or rays that they permute
MAX_STAGE_DEPTH = 40  # of the tree of a listing by orbits
FEW_DIMENSIONS = 4  # up to this, the double description of a polytope's points keeps conflicts
MAX_LISTED = 100_000  # vertices of a structural Q that an audit lists
MAX_LISTED_SIZE = 500_000  # its bits times its dimension
MAX_LISTED_BITS = 50_000_000  # the product of those two
MAX_PHASE_ROWS = 400  # inequalities of a linear program whose reduction is recorded
MAX_RULE_PIVOTS = 300_000  # on a path that a pivot rule takes
MAX_SEARCH = 2 * 10**11  # machine words visited in the search for an exact diameter

# The proved checker.
MAX_PATH_BITS = 2**28  # in the coordinates of all vertices on the path of a path certificate
MAX_WORK_FOR_ORBITS = 10**10  # in the double description that confirms a listing by orbits
MAX_FACETS_FOR_ORBITS = 4_000  # that linear programs confirm if that passes its limit
MAX_SPAN_VERTICES = 10_000  # of a graph without facets
MAX_SPAN_EDGES = 5_000_000
MAX_SPAN_WITNESSES = 400_000  # its vertices times their orbits
MAX_SPAN_PRODUCTS = 10**10  # of integers, in the tests of its witnesses and symmetries
MAX_REPLAY_CHARACTERS = 5_000_000  # of a file that Coq is to replay
