"""A report at a glance: the head of the page, and all that a notebook shows."""

from typing import Any

from certify.format import numbers
from certify.format.figures import BY_KEY, Figure, Needs
from certify.report.pictures.markup import Html, tag

_COLOURS = {"verified": "#1a7f45", "rejected": "#c22f47", "undecided": "#946200"}
_NOT_AT_A_GLANCE = {
    Figure.EDGES,
    Figure.SIMPLE,
    Figure.RAYS,
    Figure.LINES,
    Figure.BOUNDED,
    Figure.EMPTY,
}


def _titles() -> dict[str, str]:
    """By JSON key."""
    titles = {"status": "status"}
    for figure in Figure:
        if figure not in _NOT_AT_A_GLANCE:
            titles[figure.key] = figure.key.replace("_", " ")
        if figure is Figure.DIAMETER:
            titles["diameter_bound"] = "diameter"
    return titles | {"bits": "coefficient bits"}


def badge(verdict: str) -> Html:
    style = "color:#fff;font-weight:600;padding:.15em .6em;border-radius:.3em;background:"
    return tag("span", verdict.upper(), style=style + _COLOURS[verdict])


def key_figures(facts: dict[str, Any]) -> list[tuple[str, str]]:
    """Titles, which say whose a figure is and whether it is a bound, and values."""
    found = []
    for key, title in _titles().items():
        if (value := facts.get(key)) is not None:
            text = f"{value:,}" if isinstance(value, int) else value
            text = numbers.brief(numbers.decode(text), 40) if key == "value" else text
            found.append((_qualified(title, key, facts), text))
    return found


def _qualified(title: str, key: str, facts: dict[str, Any]) -> str:
    whose = f" of {facts['about'][key]}" if key in facts["about"] else ""
    if key == Figure.LEAST_POSSIBLE_DEPTH.key:
        return f"depth of any simple rock extension{whose} with a single top, at least"
    if key in BY_KEY and Needs.OBJECTIVE | Needs.GRAPH in BY_KEY[key].needs:
        over_all = "worst_objective" in facts
        whose += " over all generic objectives" if over_all else " for this objective"
    return f"{title}{whose}{', at most' * (key in facts['bounds'])}"


def notebook_html(
    verdict: str, head: str, facts: dict[str, Any], claims: list[str], findings: list[str]
) -> str:
    """A report has facts only if its certificate is sound; without them nothing is proved."""
    parts = [tag("p", badge(verdict), f" {head}")]
    if facts:
        figures = key_figures(facts)
        first = (tag("th", title) for title, _ in figures)
        second = (tag("td", value) for _, value in figures)
        parts.append(tag("table", tag("tr", *first), tag("tr", *second)))
        parts += [tag("p", claim) for claim in claims]
        listed = tag("ul", *(tag("li", line) for line in findings))
        parts.append(tag("details", tag("summary", "What is proved"), listed))
    # These classes keep Jupyter's MathJax away from dollar signs in a user's names.
    return str(tag("div", *parts, class_="tex2jax_ignore mathjax_ignore"))
