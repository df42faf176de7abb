"""One HTML page that holds all it needs, and whose policy forbids any request."""

import base64
import hashlib
import json
import logging
from importlib import resources

from certify.format.certificates import users_problem
from certify.report.pictures import names, palette, plots, summary, tables
from certify.report.pictures.markup import Html, join, note, section, tag
from certify.report.pictures.material import Material
from certify.report.pictures.scene import Scene
from certify.report.result import Report

_SUBJECTS = {
    "explicit": "A rock extension Q, with every vertex listed",
    "structural": "A rock extension Q, proved from its heights",
    "path": "A rising path to the top of a rock extension Q",
    "graph": "The vertices and edges of a polytope",
    "extension": "A given polytope Q, as a rock extension",
    "polyhedron": "The vertices, rays and facets of a polyhedron",
    "outline": "The dimension and the facets of a polyhedron",
    "span": "What a list of points shows without its facets",
    "audit": "Distances and optima in a polyhedron",
    "pivots": "An improving path to an optimum, pivot by pivot",
    "feasibility": "Whether a polyhedron is empty",
    "comparison": "A comparison of two polyhedra",
    "image": "The image P of a polyhedron A",
    "lp": "The answer to a linear program",
}


def failed_page(report: Report) -> bytes:
    title = f"{report.verdict.capitalize()} certificate"
    head = tag("header", summary.badge(report.verdict), tag("h1", title))
    return _document(title, [head, tables.failure(report)], [])


def verified_page(report: Report, shown: Material, scene: Scene) -> bytes:
    about = _SUBJECTS[str(report.kind)]
    if report.kind == "path" and "c_y" in shown.figures:
        about = "A monotone path in the prism over a rock extension Q"
    if shown.figures.get("perturbed"):
        about += ", over the perturbed polytope P′"
    name = names.short(users_problem(report.certificate).name, 120) if report.certificate else ""
    named = f", for the input named “{name}”" if name else ""
    figures = summary.key_figures(report.facts)
    head = tag(
        "header",
        summary.badge(report.verdict),
        tag("h1", about),
        note(f"A certificate of kind {report.kind}{named}."),
        tag("dl", *(tag("div", tag("dt", key), tag("dd", value)) for key, value in figures)),
    )
    pictures, scripts = _pictures(shown, scene)
    body = [
        head,
        tables.statement(shown),
        pictures,
        tables.steps(shown, scene.stops),
        tables.routes(shown),
    ]
    rules = tables.rules(report, shown)
    if shown.facts.program is not None:
        body += [tables.answer(shown.facts), rules, tables.program_rows(shown.facts)]
    else:
        body += [tables.containment(shown), rules, tables.polytope_rows(shown)]
    return _document(name or about, body, scripts)


def _pictures(shown: Material, scene: Scene) -> tuple[Html, list[str]]:
    """The section, and the scripts that fill it."""
    drawing = scene.drawing
    if drawing is None and not scene.charts:
        return Html(), []
    try:
        from plotly.offline import get_plotlyjs
    except ImportError:
        advice = 'The charts need plotly. In a clone of certify, run: pip install ".[plot]"'
        logging.getLogger("certify").warning("The page has no pictures. %s", advice)
        return section("Pictures", note(advice)), []
    panels: list[tuple[str, str, str, plots.Json]]
    panels = [(c.style, c.title, c.caption, plots.chart_figure(c)) for c in scene.charts]
    data: plots.Json = {"colour": palette.LIT}
    controls = []
    if drawing is not None:
        paths = drawing.paths
        panels[:0] = [
            (view.style, view.title, view.caption, plots.view_figure(drawing, view))
            for view in drawing.views
        ]
        data |= {"labels": drawing.labels, "depths": paths.depths, "lit": drawing.lit}
        data["parents"] = [paths.parent(vertex) for vertex in range(len(paths.rows))]
        data["certified"] = (
            shown.polyhedron.name if shown.polyhedron and (shown.stops or shown.route) else ""
        )
        hint = "Or click a vertex."
        if drawing.views[0].style == "solid":
            hint += " Drag a solid to turn it."
        if shown.rock is not None and shown.rock.listing is None:
            hint += " The certificate lists no vertex: these are worked out from its heights."
        chooser = tag("label", "Light the path of ", tag("select", id="vertex"))
        controls = [tag("p", chooser, " ", tag("output", id="length")), note(hint)]
    data["figures"] = [figure for *_, figure in panels]
    frames = (
        tag(
            "figure", tag("h3", title), tag("div", class_="plot"), tag("figcaption", text), class_=s
        )
        for s, title, text, _ in panels
    )
    text = json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
    store = tag("script", Html(text), type="application/json", id="data")
    unscripted = tag("noscript", note("The pictures need JavaScript."))
    grid = tag("div", *frames, class_="gallery")
    scripts = [get_plotlyjs(), _asset("page.js")]
    return section("Pictures", unscripted, *controls, grid, store), scripts


def _asset(name: str) -> str:
    return resources.files(__package__).joinpath(name).read_text(encoding="utf-8")


def _document(title: str, body: list[Html], scripts: list[str]) -> bytes:
    digests = (base64.b64encode(hashlib.sha256(s.encode()).digest()).decode() for s in scripts)
    allowed = " ".join(f"'sha256-{digest}'" for digest in digests) or "'none'"
    policy = (
        f"default-src 'none'; script-src {allowed}; style-src 'unsafe-inline'; img-src data: blob:"
    )
    lines = [
        "<!DOCTYPE html>",
        '<html lang="en"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<link rel="icon" href="data:,">',
        tag("title", title),
        tag("style", Html(_asset("page.css"))),
        "</head><body>",
        tag("main", *body),
        join(tag("script", Html(script)) for script in scripts),
        "</body></html>\n",
    ]
    return "\n".join(lines).encode()
