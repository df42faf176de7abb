"""Checking a certificate, and making its page or its figure."""

from collections.abc import Callable

from certify.audit.question import VertexName
from certify.audit.stating import findings_of
from certify.audit.vertices import vertex_unless_only_of_p
from certify.checker.facts import present
from certify.checker.rocks.chain import Stop
from certify.checker.verify import Checker
from certify.format.certificates import Certificate
from certify.format.errors import InputError, about
from certify.format.storage import PathName
from certify.pipeline.answering import Answer, verify_given
from certify.pipeline.building import path_on
from certify.pipeline.witnesses import with_z3
from certify.report import compose
from certify.report.pictures import page, scene
from certify.report.pictures.material import Material, material
from certify.report.pictures.paths import Paths, paths_of
from certify.report.result import RejectedError, Report

_Z3_SECONDS = 10


def show(
    source: Certificate | PathName, start: VertexName | None, *, as_figure: bool
) -> tuple[Report, bytes]:
    """The report, and the file's content. A false certificate has a page, and no figure."""
    draw = _figure_maker() if as_figure else None
    checker = Checker()
    try:
        found = verify_given(source, checker)
        stated = findings_of(found.verified)
        report = compose.verified(found.certificate, found.verified, stated)
        report = with_z3(report, found, _Z3_SECONDS)
    except RejectedError as error:
        if as_figure:
            raise
        return error.report, page.failed_page(error.report)
    with about(source):
        shown = material(found.verified, stated)
        paths = paths_of(shown)
        picture = scene.compose(shown, paths, _lit(found, shown, paths, start, checker))
        if draw is None:
            return report, page.verified_page(report, shown, picture)
        if picture.drawing is None and not picture.charts:
            why = "no vertex is listed" if shown.facts.program is None else "the answer is 0"
            raise InputError(f"there is nothing to draw: {why}")
        return report, draw(picture)


def _figure_maker() -> Callable[[scene.Scene], bytes]:
    try:
        from certify.report.pictures.figure import svg
    except ImportError as error:
        raise InputError(
            f'an SVG figure needs matplotlib ({error}). In a clone, run: pip install ".[plot]"'
        ) from None
    return svg


def _lit(
    found: Answer, shown: Material, paths: Paths | None, name: VertexName | None, checker: Checker
) -> int | list[Stop]:
    """The vertex of `paths` to light up, or else a checked path, which may be empty."""
    has_own_path = bool(shown.stops or shown.route)
    if name is None:
        return shown.stops if paths is None or has_own_path else paths.deepest()
    if has_own_path or shown.polyhedron is None:
        kind = found.certificate.kind
        raise InputError(f"this certificate of kind {kind} leaves no vertex to choose")
    vertex = _listed_vertex(found, shown, paths, name)
    if vertex is not None:
        return vertex
    if shown.rock is None:
        raise InputError("this certificate lists no vertex")
    return present(path_on(found, name, None, checker).verified.facts.path).stops


def _listed_vertex(
    found: Answer, shown: Material, paths: Paths | None, name: VertexName
) -> int | None:
    """The named vertex among those drawn."""
    point = vertex_unless_only_of_p(found.verified, name)
    if point is None:
        return None
    facets = present(shown.polyhedron).facets_at(point)
    return paths.rows.index(facets) if paths is not None and facets in paths.rows else None
