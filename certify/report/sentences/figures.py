"""The sentence for each figure."""

from certify.audit import findings as f
from certify.audit.verified import Vertex
from certify.format.figures import Figure
from certify.format.numbers import brief, counted, joined, short_point
from certify.format.references import Length, Owner
from certify.report.sentences.single import sentence

# The figures of a polyhedron's shape share one sentence, as d, n and m do: see `shape` and `sizes`.
# `simple`, `path_length` and `least_possible_depth` are told with their details. Every other figure
# is here.
SENTENCES = {
    Figure.BITS: (
        "With {about}'s facets in coprime integers, the number of bits in the longest coefficient "
        "is {value}."
    ),
    Figure.VALUE: (
        "On the given polytope {about}, the optimum of c·x is {value}, for the c of the "
        "prism's path."
    ),
    Figure.DEPTH: "Along shortest z-increasing paths, {about}'s depth is exactly {value}.",
    Figure.DIAMETER: "The diameter of {graph} is exactly {value}{between}.",
    Figure.DISTANCE: "In {about}, the distance from {start} to {end} is exactly {value}.",
    Figure.MONOTONE_DISTANCE: (
        "In {about}, the monotone distance from {start} for this objective is exactly {value}."
    ),
    Figure.MONOTONE_DIAMETER: (
        "The monotone diameter of {graph} for this objective is exactly {value}."
    ),
    Figure.MONOTONE_HEIGHT: "The monotone height of {graph} for this objective is exactly {value}.",
}
_SIZES = {Figure.D: "dimension", Figure.N: "facets", Figure.M: "rows"}
_MOST_ROWS = 24  # of a vertex that is named by them


@sentence.register
def _exactly(finding: f.Exactly) -> str:
    value = finding.value
    text = str(value) if isinstance(value, Length) else brief(value)
    return SENTENCES[finding.figure].format(about=finding.about, value=text)


@sentence.register
def _route_length(finding: f.RouteLength) -> str:
    about, (start, end) = finding.about, finding.ends
    ends = _two_vertices(start, end)
    return SENTENCES[finding.figure].format(
        about=about,
        graph=f"the bounded edges of {about}" if finding.has_rays else about,
        value=finding.length,
        start=short_point(start.point),
        end=short_point(end.point),
        between=f", between {ends}" if ends else "",
    )


def _two_vertices(one: Vertex, two: Vertex) -> str:
    """By their rows, if those are the file's own and are few; otherwise by their coordinates.
    Empty if they would look alike, which long points can, since those are cut short."""
    if _has_few_own_rows(one) and _has_few_own_rows(two):
        first, second = f"on {one.rows}", f"on {two.rows}"
    else:
        first, second = short_point(one.point), short_point(two.point)
    return "" if first == second else f"the vertices {first} and {second}"


def _has_few_own_rows(vertex: Vertex) -> bool:
    rows = vertex.rows
    return (
        rows is not None and rows.owner in (Owner.FILE, Owner.Q) and len(rows.numbers) <= _MOST_ROWS
    )


@sentence.register
def _listed_path(finding: f.ListedPath) -> str:
    return f"A path that attains {finding.figure.key} is the one that is listed."


@sentence.register
def _diameter_at_most(finding: f.DiameterAtMost) -> str:
    return (
        f"By paths through the top, the diameter of {finding.about} is at most {finding.bound:,}."
    )


@sentence.register
def _simplicity(finding: f.Simplicity) -> str:
    name, facets = capital(finding.about), counted(finding.dimension, "facet")
    if finding.degenerate == 0:
        return f"{name} is simple: each vertex lies on exactly {facets}."
    return (
        f"{name} is not simple: more than {facets} meet at {finding.degenerate:,} of its vertices."
    )


def sizes(group: list[f.Finding]) -> str:
    known = {each.figure: each.value for each in group if isinstance(each, f.Exactly)}
    meanings = joined([_SIZES[figure] for figure in known])
    values = ", ".join(f"{figure.key} = {value}" for figure, value in known.items())
    return f"Counting its {meanings}, P has {values}."


def shape(about: str, group: list[f.Finding]) -> list[str]:
    """As much as is known of: whether it is bounded, its dimension, its counts, and its lines."""
    known = {
        each.figure: int(each.value)
        for each in group
        if isinstance(each, f.Exactly) and not isinstance(each.value, Length)
    }
    name, bounded = capital(about), known.get(Figure.BOUNDED)
    dimension, counts = known.get(Figure.DIMENSION), _counts(known)
    with_counts = f" with {joined(counts)}" if counts else ""
    if bounded is None:
        parts = counts if dimension is None else [f"dimension {dimension}", *counts]
        first = f"{name} has {joined(parts)}." if parts else ""
    elif dimension is None:
        first = f"{name} is {'bounded' if bounded else 'unbounded'}{with_counts}."
    elif bounded:
        first = f"{name} is a polytope of dimension {dimension}{with_counts}."
    else:
        first = f"{name} is unbounded: a polyhedron of dimension {dimension}{with_counts}."
    faces = [each.count for each in group if isinstance(each, f.MinimalFaces)]
    return [first, _lines(name, known, faces)]


def _counts(known: dict[Figure, int]) -> list[str]:
    """A polytope has no rays to speak of, and a polyhedron with lines no vertices."""
    is_unbounded = known.get(Figure.BOUNDED) == 0
    nouns = {Figure.FACETS: ("facet", "facets")}
    if not known.get(Figure.LINES):
        nouns[Figure.VERTICES] = "vertex", "vertices"
        edge = "bounded edge" if is_unbounded else "edge"
        nouns[Figure.EDGES] = edge, f"{edge}s"
        if not known.get(Figure.BOUNDED):
            nouns[Figure.RAYS] = "extreme ray", "extreme rays"
    return [counted(known[figure], *noun) for figure, noun in nouns.items() if figure in known]


def _lines(name: str, known: dict[Figure, int], minimal_faces: list[int]) -> str:
    """That there is no line goes without saying, if it is bounded or has vertices."""
    lines = known.get(Figure.LINES)
    if not lines:
        is_implied = lines is None or known.get(Figure.BOUNDED) or known.get(Figure.VERTICES)
        return "" if is_implied else f"{name} contains no line."
    text = f"{name} has no vertex: it contains lines, which span dimension {lines}."
    if minimal_faces:
        faces = counted(minimal_faces[0], "minimal face")
        rays = counted(known[Figure.RAYS], "extreme ray")
        text += f" It has {faces} and, up to those lines, {rays}."
    return text


def capital(text: str) -> str:
    return text[0].upper() + text[1:]
