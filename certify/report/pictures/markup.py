"""HTML in which every string is escaped, unless it was built here."""

from collections.abc import Iterable, Sequence
from html import escape

from certify.format.numbers import printable


class Html(str):
    """Markup that is safe as it stands."""


def join(parts: Iterable[str]) -> Html:
    return Html("".join(p if isinstance(p, Html) else escape(printable(p)) for p in parts))


def tag(name: str, /, *children: str, **attributes: str) -> Html:
    """An element. Write `class_` for the attribute class."""
    listed = "".join(f' {key.rstrip("_")}="{escape(text)}"' for key, text in attributes.items())
    return Html(f"<{name}{listed}>{join(children)}</{name}>")


def table(head: Sequence[str], rows: Iterable[Sequence[str]], kind: str = "") -> Html:
    top = tag("thead", tag("tr", *(tag("th", cell) for cell in head)))
    body = tag("tbody", *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows))
    return tag("div", tag("table", top, body, class_=kind), class_="scroll")


def section(title: str, *children: str) -> Html:
    return Html(tag("section", tag("h2", title), *children) + "\n")


def preformatted(lines: Iterable[str]) -> Html:
    return tag("pre", Html("\n".join(join([line]) for line in lines)))


def note(text: str) -> Html:
    return tag("p", text, class_="note")
