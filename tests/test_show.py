"""Pages and figures: what they say, what they draw, and how a browser takes them."""

import base64
import hashlib
import html
import json
import os
import re
import subprocess
import sys
import xml.etree.ElementTree as ET
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from flint import fmpq
from msgspec.structs import replace

import certify
from certify.audit.stating import findings_of
from certify.checker.verify import Checker
from certify.format.certificates import Figures
from certify.pipeline import showing
from certify.pipeline.answering import verify_given
from certify.report.compose import worded
from certify.report.pictures import floats, scene
from certify.report.pictures.material import material
from certify.report.pictures.paths import paths_of
from certify.report.pictures.rules import rules_behind
from certify.report.sentences import sentences
from tests.support import ROOT, needs

HOSTILE = [
    "</script><script>ran()</script>",
    "<img src=x onerror=ran()>",
    '<a href="x">$\\frac{$ &lt; %{x}</a>',
    "<!--<script>\u2028\x1b]]>多",
]
SQUARE = [[1, 0], [0, 1], [-1, 0], [0, -1]]


@cache
def rock(*example, **options):
    return certify.build(certify.example(*example), **options)


def audited(problem, **options):
    return certify.judge(problem, "diameter >= 0", **options).certificate


def solved(A, b, c, **options):
    return certify.solve(certify.polytope(A, b, maximize=c), **options).certificate


def extension(A, b):
    base = certify.polytope([row[:-1] for row in A], b)
    whole = certify.polytope([*A, [0] * (len(A[0]) - 1) + [-1]], [*b, 0])
    return audited(whole, extension_of=base)


def hostile(problem):
    variables = (HOSTILE * 2)[: len(problem.variables)]
    rows = (HOSTILE * len(problem.A))[: len(problem.A)]
    return replace(problem, name=HOSTILE[0], variables=variables, row_names=rows)


# For each case: how to make it, and the title of a picture that it must have.
SPREAD, TREE = "Its top spread out", "The path tree"
CASES = {
    "polygon": (lambda: rock("polygon", 9), SPREAD),
    "triangle": (lambda: rock("simplex", 2), SPREAD),
    "added row": (lambda: rock("cube", 2), SPREAD),
    "segment": (lambda: rock("cube", 1), TREE),
    "cyclic": (lambda: rock("cyclic", 8, 4), TREE),
    "structural polygon": (lambda: rock("polygon", 9, kind="structural"), SPREAD),
    "structural": (lambda: rock("cube", 3, kind="structural"), "The heights"),
    "path": (lambda: certify.find_path(rock("cube", 3)).certificate, TREE),
    "prism": (lambda: certify.find_path(rock("polygon", 9), maximize=[1, 2]).certificate, SPREAD),
    "graph": (lambda: audited(certify.example("cube", 4)), TREE),
    "solid graph": (lambda: audited(certify.example("permutahedron", 4)), "The polytope P"),
    "wedge": (lambda: audited(certify.example("klee-walkup")), TREE),
    "distance": (
        lambda: audited(certify.example("cube", 3), start=[1, 2, 3], end=[4, 5, 6]),
        "The polytope P",
    ),
    "monotone": (
        lambda: certify.judge(certify.example("todd"), start=[1, 2, 3, 4]).certificate,
        TREE,
    ),
    "rock distance": (
        lambda: audited(rock("polygon", 9, kind="structural"), start=[1, 2], end=[5, 6]),
        SPREAD,
    ),
    "flat graph": (lambda: audited(certify.example("polygon", 5)), "The polytope P"),
    "point": (lambda: audited(certify.polytope(SQUARE, [0] * 4)), TREE),
    "pyramid": (lambda: extension([[*row, 1] for row in SQUARE], [1] * 4), SPREAD),
    "two tops": (lambda: extension([[*row, 1] for row in SQUARE], [2, 1, 2, 1]), SPREAD),
    "optimal": (lambda: solved(SQUARE, [1] * 4, [1, 2]), "The gain of each step"),
    "infeasible": (lambda: solved(SQUARE, [1, 1, -2, 1], [1, 2], direct=True), "The multipliers"),
    "unbounded": (lambda: solved(SQUARE[1:], [1] * 3, [1, 2], direct=True), "The ray"),
}


@pytest.fixture
def quick(monkeypatch):
    """Spare the start of z3, where a test is not about it."""
    monkeypatch.setattr(showing, "with_z3", lambda report, *_: report)


@pytest.fixture
def page(tmp_path, quick):
    def write(certificate, **options):
        certify.show(certificate, tmp_path / "page.html", **options)
        return (tmp_path / "page.html").read_text(encoding="utf-8")

    return write


def main(text):
    return text[text.index("<main>") : text.index("</main>")]


def words(text):
    return html.unescape(re.sub(r"<script.*?</script>|<[^>]*>", "|", main(text)))


def data(text):
    return json.loads(re.search(r'id="data">(.*?)</script>', text)[1])


def svg_texts(path):
    return [node.text for node in ET.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def material_of(certificate):
    verified = verify_given(certificate, Checker()).verified
    return material(verified, findings_of(verified))


def drawing(certificate):
    shown = material_of(certificate)
    paths = paths_of(shown)
    return scene.compose(shown, paths, paths.deepest()).drawing


def run(folder, *arguments):
    command = [sys.executable, "-m", "certify", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize("case", CASES)
def test_every_kind_has_a_page_and_a_figure(case, page, tmp_path):
    make, title = CASES[case]
    certificate = make()
    text = words(page(certificate))
    report = certify.show(certificate, tmp_path / "figure.svg")
    assert report and f"|{title}|" in text and "|Coefficients|" in text
    assert all(statement in text for statement in report.proved)
    shown = material_of(certificate)
    for finding, _ in sentences(worded(shown.stated)):
        assert all(f"|{rule}|" in text for rule in rules_behind(finding, shown.facts))
    assert title in svg_texts(tmp_path / "figure.svg")
    assert (tmp_path / "figure.svg").stat().st_size < 60_000


def test_the_page_has_the_confirmations_and_the_tightest_inequalities(tmp_path):
    triangle = certify.polytope([[-1, 0], [0, -1], [1, 1], [1, 0]], [0, 0, 12, 9])
    certificate = certify.build(triangle, center=[3, 2], epsilon="1/2")
    report = certify.show(certificate, tmp_path / "page.HTML")
    text = words((tmp_path / "page.HTML").read_text(encoding="utf-8"))
    assert text.count("|confirmed|") == len(report.smt) > 0
    assert "ball, at row 2" in text and "|1/4  ≤  4|" in text
    assert f"|{certificate.containment.distance_squared} " in text


def test_the_chart_counts_every_vertex_though_the_tree_is_a_sample(page, monkeypatch):
    monkeypatch.setattr(scene, "MOST_TREE", 20)
    certificate = rock("cyclic", 10, 4)
    found = data(page(certificate))
    _, chart = found["figures"]
    assert 20 <= len(found["labels"]) < 30 < len(certificate.bases)
    assert sum(sum(trace["y"]) for trace in chart["data"]) == len(certificate.bases)
    assert len(found["lit"]) - 1 == certificate.stated.depth
    assert chart["layout"]["shapes"][0]["x0"] == certificate.stated.facets - 5


@pytest.mark.parametrize("kind", ["explicit", "structural"])
def test_start_chooses_the_lit_path(kind, page):
    certificate = rock("polygon", 9, kind=kind)
    found = data(page(certificate, start=[4, 3]))
    assert found["labels"][found["lit"][0]].startswith("base vertex on rows 3,4 at")
    assert len(found["lit"]) == len(certify.find_path(certificate, [3, 4]).certificate.bases)


def test_start_works_without_a_list_of_vertices_and_with_a_dropped_row(page):
    text = words(page(rock("cube", 3, kind="structural"), start=[1, 2, 3]))
    assert "It starts on the rows z ≥ 0; 1; 2; 3." in text
    found = data(
        page(certify.build(certify.polytope([*SQUARE, [1, 1]], [1, 1, 1, 1, 2])), start=[1, 5])
    )
    assert found["labels"][found["lit"][0]] == "base vertex on rows 1,2 at (1, 1, 0)"


@pytest.mark.parametrize(
    "case, name, start, message",
    [
        ("polygon", "rock.png", None, "must end in .html or .svg"),
        ("polygon", "absent/rock.html", None, "cannot write it"),
        ("polygon", "rock.html", [1, 3], "name no vertex"),
        ("polygon", "rock.svg", [1, 99], "has no row 99"),
        ("polygon", "rock.html", [], "row numbers"),
        ("polygon", "rock.html", "1,two", "row numbers"),
        ("graph", "rock.html", [1], "a space of dimension 3"),
        ("prism", "rock.html", [1, 2], "no vertex to choose"),
    ],
)
def test_bad_requests_write_nothing(case, name, start, message, tmp_path, quick):
    with pytest.raises(certify.InputError, match=message):
        certify.show(CASES[case][0](), tmp_path / name, start=start)
    assert not list(tmp_path.iterdir())


def test_a_rejected_certificate_shows_its_fault_and_nothing_else(page, tmp_path):
    false = replace(rock("polygon", 9), stated=Figures(depth=1))
    text, report = page(false), certify.check(false)
    assert "REJECTED" in words(text) and report.reason in words(text) and "<script" not in text
    proved = certify.check(rock("polygon", 9), smt="off").proved
    assert not report.proved and not any(line in words(text) for line in proved)
    assert "holds" not in words(text) and "proved" not in report._repr_html_()
    with pytest.raises(certify.RejectedError):
        certify.show(false, tmp_path / "figure.svg")
    assert not (tmp_path / "figure.svg").exists()


def test_the_command(tmp_path):
    certify.save(rock("polygon", 9), tmp_path / "good.json")
    (tmp_path / "bad.json").write_text('{"format": "certify", "version": 1, "kind": "<b>"}')
    good = run(tmp_path, "show", "good.json", "--from", "3,4", "-o", "good.html")
    assert (good.returncode, good.stdout) == (0, "Wrote good.html.\nVERIFIED\n")
    found = data((tmp_path / "good.html").read_text(encoding="utf-8"))
    assert "rows 3,4 " in found["labels"][found["lit"][0]]
    assert run(tmp_path, "show", "bad.json", "-o", "bad.html").returncode == 1
    text = (tmp_path / "bad.html").read_text(encoding="utf-8")
    assert "rule format" in words(text) and "<b>" not in text
    assert run(tmp_path, "show", "good.json", "--from", "a", "-o", "a.html").returncode == 2


def test_without_the_extra(page, tmp_path, monkeypatch):
    monkeypatch.delitem(sys.modules, "certify.report.pictures.figure", raising=False)
    for name in ("plotly.offline", "matplotlib.style"):
        monkeypatch.setitem(sys.modules, name, None)
    text = page(rock("polygon", 9))
    assert 'pip install ".[plot]"' in words(text) and "<script" not in text
    assert "Q is simple" in text
    with pytest.raises(certify.InputError, match="needs matplotlib"):
        certify.show(rock("polygon", 9), tmp_path / "figure.svg")


@pytest.mark.parametrize("sides", [4, 7, 21])
def test_the_spread_rock_is_convex_and_its_paths_rise(sides):
    """A square needs an added row; its spread view is only a drawing of the same graph."""
    found = drawing(rock("cube", 2) if sides == 4 else rock("polygon", sides))
    true, spread, _ = (view.shape for view in found.views)
    points, count = spread.points, len(spread.points)
    assert spread.edges == true.edges and len(true.edges) == 3 * count // 2
    assert min(np.linalg.norm(points[u] - points[v]) for u, v in spread.edges) > 0.05
    for vertex in range(count):
        assert all(points[u, 2] < points[v, 2] for u, v in pairwise(found.paths.climb(vertex)))
    for face in spread.faces.values() if "tilted" in found.views[1].caption else []:
        a, b, c = points[face[:3]]
        levels = (points - a) @ np.cross(b - a, c - a)
        assert np.abs(levels[face]).max() < 1e-9
        assert len(set(np.sign(np.delete(levels, face)))) == 1


@pytest.mark.parametrize("example", [("polygon", 12), ("cube", 2), ("random", 9, 2)])
def test_the_vertices_drawn_from_heights_are_those_of_q(example, tmp_path):
    certificate = rock(*example, kind="structural")
    (tmp_path / "q.ine").write_text(certify.export(certificate, "ine"))
    graph, found = certify.to_networkx(certify.read(tmp_path / "q.ine")), drawing(certificate)
    order = [*sorted({row for rows in found.paths.rows for row in rows} - {0}), 0]
    wanted = {frozenset(order[k - 1] for k in rows) for _, rows in graph.nodes(data="rows")}
    assert set(map(frozenset, found.paths.rows)) == wanted


def test_numbers_of_any_size(page, tmp_path):
    huge = 10**5000
    assert floats.log10(fmpq(1, 2) ** 240_000) == pytest.approx(-72247.2)
    assert floats.scaled([fmpq(-3 * huge), fmpq(1)]) == ([-3, 0], 5000)
    A = [[-1, 0], [0, -1], [1, 1], [1, 0]]
    for b in ([0, 0, 3 * huge, 2 * huge], [-huge, 0, huge + 3, huge + 2]):
        certificate = certify.build(certify.polytope(A, b))
        assert len(main(page(certificate))) < 30_000
        points = drawing(certificate).views[0].shape.points
        assert np.ptp(points[:, :2], axis=0).tolist() == pytest.approx([4 / 3, 2])
    certify.show(solved(A, [0, 0, 3 * huge, 1], [1, 2], direct=True), tmp_path / "figure.svg")
    assert "value, in units of 1e5000" in svg_texts(tmp_path / "figure.svg")


def test_the_figure_is_the_same_in_another_process_with_other_settings(tmp_path, quick):
    certify.save(rock("polygon", 21), tmp_path / "rock.json")
    (tmp_path / "matplotlibrc").write_text("font.size: 30\nsvg.fonttype: path\n")
    assert run(tmp_path, "show", "rock.json", "--from", "9,10", "-o", "one.svg").returncode == 0
    certify.show(tmp_path / "rock.json", tmp_path / "two.svg", start=[9, 10])
    assert (tmp_path / "one.svg").read_bytes() == (tmp_path / "two.svg").read_bytes()
    assert svg_texts(ROOT / "docs" / "rock.svg") == svg_texts(tmp_path / "one.svg")


def test_names_stay_text_in_a_figure(tmp_path, quick):
    program = certify.polytope(np.eye(4, dtype=int), [1] * 4, maximize=[1] * 4)
    names = ["$\\frac{$", "<b>&amp;</b>", "1.23456-->", "\x1b多"]
    certificate = certify.solve(replace(program, variables=names), direct=True).certificate
    certify.show(certificate, tmp_path / "figure.svg")
    assert {*names[:3], "\\x1b多"} <= set(svg_texts(tmp_path / "figure.svg"))


def test_a_notebook_gets_escaped_html_and_no_plotting_library():
    report = certify.judge(hostile(certify.example("permutahedron", 3)), "diameter < 2")
    text = report._repr_html_()
    assert "REJECTED" in text and "diameter &lt; 2&quot; is false" in text
    assert "<th>vertices of P</th>" in text and "<details>" in text
    assert not re.search("<(script|img|a )", text)
    code = (
        "import sys, certify; certify.check(certify.build(certify.example('cube', 2)), smt='off')"
        "._repr_html_(); sys.exit(any(name in sys.modules for name in ('plotly', 'matplotlib')))"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def browse(text, folder):
    """The document after its scripts have run, and the console's errors."""
    (folder / "open.html").write_text(text, encoding="utf-8")
    listed = (
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        "--disable-component-update --disable-sync --enable-unsafe-swiftshader "
        "--enable-logging=stderr --virtual-time-budget=5000 --dump-dom"
    )
    flags = listed.split() + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = ["chromium", *flags, f"--user-data-dir={folder / 'profile'}"]
    done = subprocess.run(
        [*command, (folder / "open.html").as_uri()], capture_output=True, timeout=120, check=True
    )
    lines = [line for line in done.stderr.decode().splitlines() if ":CONSOLE" in line]
    advice = "GPU stall|willReadFrequently"  # on the speed of software rendering
    return done.stdout.decode(), [line for line in lines if not re.search(advice, line)]


def probed(text, script):
    """The page with a script that runs once all is drawn, and that the page's policy admits."""
    probe = f"""function ran() {{ console.error("an injected script ran") }}
    (async () => {{
        const pause = () => new Promise((resolve) => setTimeout(resolve, 100));
        while (!document.body.dataset.drawn) await pause();
        const found = await (async () => {{ {script} }})();
        found.requests = performance.getEntriesByType("resource").length;
        document.body.dataset.found = JSON.stringify(found);
    }})()"""
    digest = base64.b64encode(hashlib.sha256(probe.encode()).digest()).decode()
    text = text.replace("script-src ", f"script-src 'sha256-{digest}' ", 1)
    return text.replace("<body>", f"<body><script>{probe}</script>", 1)


def findings(document):
    return json.loads(html.unescape(re.search(r'<body [^>]*data-found="([^"]*)"', document)[1]))


@needs("chromium")
def test_a_browser_draws_the_rock_and_the_reader_chooses_a_vertex(page, tmp_path):
    script = """
        const chooser = document.getElementById("vertex");
        const plots = document.querySelectorAll(".plot");
        const lit = () => [...plots].slice(0, 3).map((plot) => plot.data.at(-1).x.length);
        const first = lit();
        chooser.selectedIndex = chooser.length - 1;
        chooser.dispatchEvent(new Event("change"));
        const chosen = lit();
        plots[2].emit("plotly_click", { points: [{ customdata: 5 }] });
        await pause();
        return { first, chosen, clicked: lit() };"""
    text = page(certify.build(hostile(certify.example("polygon", 9))))
    document, errors = browse(probed(text, script), tmp_path)
    depths = data(text)["depths"]
    assert not errors
    assert main(document).count("js-plotly-plot") == 4 and main(document).count("<canvas") >= 2
    assert findings(document) == {
        "first": [max(depths) + 1] * 3,
        "chosen": [1] * 3,
        "clicked": [depths[5] + 1] * 3,
        "requests": 0,
    }


@needs("chromium")
def test_names_stay_text_in_a_browser(page, tmp_path):
    script = """
        const ticks = [...document.querySelectorAll(".ytick text")].map((tick) => tick.textContent);
        const strangers = document.querySelectorAll("main :is(img, a, script:not(#data))").length;
        return { ticks, strangers, title: document.title };"""
    program = hostile(certify.polytope(np.eye(4, dtype=int), [1] * 4, maximize=[1] * 4))
    text = probed(page(certify.solve(program).certificate), script)
    unguarded = re.sub(r"<meta http-equiv[^>]*>", "", text, count=1)  # escaping alone must do
    document, errors = browse(unguarded, tmp_path)
    found = findings(document)
    assert not errors and found["strangers"] == found["requests"] == 0
    assert found["title"] == HOSTILE[0] and set(HOSTILE[:3]) <= set(found["ticks"])


def test_the_path_of_an_audit_is_lit():
    report = certify.judge(certify.example("todd"), "monotone_distance = 5", start=[1, 2, 3, 4])
    shown = material_of(report.certificate)
    drawn = scene.compose(shown, paths_of(shown), []).drawing
    rows = [drawn.paths.rows[vertex] for vertex in drawn.lit]
    assert (len(rows), rows[0], rows[-1]) == (6, (1, 2, 3, 4), (5, 6, 7, 8))


def test_a_perturbed_polytope_is_p_prime_on_the_page(tmp_path):
    certify.show(rock("cross", 3, perturb=True), tmp_path / "page.html")
    text = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "lies in P′" in text and "over the perturbed polytope P′" in text
    assert not re.search("(lies in|onto|into) P[ .<]", text)
