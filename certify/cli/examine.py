"""The commands that examine things: check, audit, compare, export and show."""

import textwrap
from typing import Any

import click

import certify
from certify.cli import common
from certify.cli.terminal import working
from certify.format.errors import CertifyError
from certify.format.figures import Figure


@click.command()
@click.argument("certificates", nargs=-1, required=True, metavar="CERT...")
@click.option("--input", "source", metavar="INPUT", help="Confirm that it is about this file.")
@click.option(
    "--smt",
    type=click.Choice(["auto", "require", "off"]),
    default="auto",
    help="Whether z3 confirms the statements about all points; require exits 3 if it cannot.",
)
@click.option(
    "--smt-seconds",
    type=click.FloatRange(0, 10**6),
    default=10,
    metavar="S",
    help="The time that z3 has for each certificate; 10 by default.",
)
@common.proved
@common.time_limit
@common.jobs
@common.scheduler
@common.reading_options
@common.as_json
def check(
    certificates: tuple[str, ...],
    source: str | None,
    jobs: int,
    scheduler: str | None,
    format: str | None,
    row_labels: bool,
    rationalize: bool,
    as_json: bool,
    **choices: Any,
) -> None:
    """Derive what certificates prove, trusting nothing in them.

    \b
    Example:
      certify check polygon.cert.json --input polygon.ine
    """
    from certify.api.checking import check_with
    from certify.format.numbers import printable
    from certify.format.reading import ReadOptions
    from certify.pipeline.checking import shared_input

    options = ReadOptions(format, rationalize, row_labels)
    given: Any = source
    if source is not None and len(certificates) > 1:
        with working():
            given = shared_input(source, options, choices["time_limit"])
    codes, workers = set(), common.jobs_for(jobs, scheduler)
    for path in certificates:
        if len(certificates) > 1 and not as_json:
            common.say([f"== {printable(path)}"])
        try:
            with working():
                report = check_with(path, given, options, jobs=workers, **choices)
            common.say([report.to_json() if as_json else str(report)])
            codes.add(common.EXIT[report.verdict])
        except CertifyError as error:
            codes.add(common.complain(error, as_json))
    if len(certificates) > 1 and not as_json and codes != {0}:
        common.say([f"{'REJECTED' if 1 in codes else 'UNDECIDED'}: not every certificate passed"])
    raise SystemExit(min(codes - {0}, default=0))


def _figures_help() -> str:
    """click wraps no paragraph that starts with the character \\b."""
    lines = ["\b", "Figures:"]
    for figure in Figure:
        name = f"  {figure.key:<21}"
        lines += textwrap.wrap(
            figure.meaning, 78, initial_indent=name, subsequent_indent=" " * len(name)
        )
    return "\n".join(lines)


@click.command(epilog=_figures_help())
@click.argument("source", required=False, metavar="FILE")
@click.option("--claim", "claims", multiple=True, metavar="EXPR", help="A claim; repeatable.")
@click.option("--from", "start", metavar="VERTEX", help="Its rows 1,4,7 or its point (1/2,0,3).")
@click.option("--to", "end", metavar="VERTEX", help="The other end of a distance.")
@click.option("--maximize", metavar="C1,C2,...", help="The objective, in place of the file's own.")
@click.option("--minimize", metavar="C1,C2,...", help="The same, to be minimized.")
@click.option(
    "--all-objectives", is_flag=True, help="The worst generic one, for monotone_diameter."
)
@click.option(
    "--no-facets", is_flag=True, help="Of a list of points: vertices, edges and distances alone."
)
@common.pivot_rule
@click.option("--extension-of", metavar="INPUT", help="Is FILE a rock extension of this polytope?")
@common.map_options
@click.option("--paper", is_flag=True, help="Audit the paper's statements, in place of a FILE.")
@common.certificate_output
@common.proved
@common.time_limit
@common.jobs
@common.scheduler
@common.reading_options
@common.as_json
def audit(
    source: str | None,
    claims: tuple[str, ...],
    start: str | None,
    end: str | None,
    maximize: str | None,
    minimize: str | None,
    all_objectives: bool,
    no_facets: bool,
    rule: str | None,
    extension_of: str | None,
    keep: str | None,
    map: str | None,
    paper: bool,
    output: str | None,
    proved: bool,
    time_limit: float | None,
    jobs: int,
    scheduler: str | None,
    format: str | None,
    row_labels: bool,
    rationalize: bool,
    as_json: bool,
) -> None:
    """Prove or refute claims about a polyhedron or a certificate.

    A claim may use fractions, + - * / ^, log2(x), log(x, base), sqrt, floor, ceil, min, max, the
    comparisons, and the figures that are listed below.

    \b
    Example:
      certify audit polygon.ine --claim "diameter <= n-d"
    """
    if paper:
        about_a_file = source, claims, extension_of, output, start, end, maximize, minimize
        options = proved, time_limit, all_objectives, no_facets, rule, keep, map
        if any(about_a_file) or any(options):
            raise click.UsageError("--paper takes no FILE, and no option about one.")
        _audit_paper(as_json)
    if source is None:
        raise click.UsageError("Give a FILE to audit, or --paper.")
    common.require_writable(output, source, extension_of, map)
    with working():
        report = certify.judge(
            source,
            *claims,
            all_objectives=all_objectives,
            no_facets=no_facets,
            rule=rule,
            extension_of=extension_of,
            keep=keep,
            map=map,
            start=start,
            end=end,
            maximize=common.entries(maximize),
            minimize=common.entries(minimize),
            jobs=common.jobs_for(jobs, scheduler),
            format=format,
            row_labels=row_labels,
            rationalize=rationalize,
            proved=proved,
            time_limit=time_limit,
        )
    common.finish(report, output, as_json)


def _audit_paper(as_json: bool) -> None:
    from certify.paper.table import statements
    from certify.report import paper

    with working():
        rows = statements()
    common.say([paper.as_json(rows) if as_json else paper.as_table(rows)])
    raise SystemExit(common.EXIT[paper.verdict(rows)])


@click.command()
@click.argument("a")
@click.argument("b")
@click.option("--inside", is_flag=True, help="Ask only whether the image of A lies in B.")
@common.map_options
@common.certificate_output
@common.proved
@common.time_limit
@common.jobs
@common.reading_options
@common.as_json
def compare(a: str, b: str, output: str | None, as_json: bool, **choices: Any) -> None:
    """Decide whether the image of the polyhedron A equals the polyhedron B.

    Without --keep or --map, the map keeps the variables of A that B names, or else the first ones.
    Either answer comes with a certificate, and "no" with a point that only one of them has.

    \b
    Example:
      certify compare polygon.cert.json polygon.ine --keep 1,2
    """
    common.require_writable(output, a, b, choices["map"])
    with working():
        report = certify.compare(a, b, **choices)
    common.finish(report, output, as_json)


@click.command()
@click.argument("certificate", metavar="FILE")
@click.option(
    "--to", type=click.Choice(["ext", "facets", "ine", "smt2", "graphml", "coq"]), required=True
)
@common.map_options
@common.file_output
@common.reading_options
def export(certificate: str, to: Any, output: str, **choices: Any) -> None:
    """Write a certificate's or an input's polyhedron, checked, for lrs, cdd or another tool.

    Of a rock certificate it is Q, with z last; of a monotone path the prism, with z and y. With
    --keep or --map it is the image of that.

    \b
    ext      the vertices, rays and lines
    facets   the irredundant inequalities and equations
    ine      all rows
    smt2     the statements about all points, negated: each should be unsat
    graphml  the graph
    coq      the whole result as a theorem, which Coq replays

    \b
    Example:
      certify export polygon.cert.json --to ine -o rock.ine
    """
    from certify.format.storage import write_bytes

    common.require_writable(output, certificate, choices["map"])
    with working():
        text = certify.export(certificate, to, **choices)
    write_bytes(output, text.encode())


@click.command()
@click.argument("certificate", metavar="CERT")
@click.option("-o", "--output", required=True, metavar="FILE", help="A name in .html or .svg.")
@click.option(
    "--from", "start", metavar="VERTEX", help="Light this vertex's path, not the deepest's."
)
def show(certificate: str, output: str, start: str | None) -> None:
    """Check a certificate, and write a page or a figure of it.

    The page works offline. Its charts, and the figure, need the extra "plot".

    \b
    Example:
      certify show polygon.cert.json -o report.html
    """
    common.require_writable(output, certificate)
    with working():
        report = certify.show(certificate, output, start=start)
    common.say([f"Wrote {output}.", str(report).rpartition("\n")[2]])
    raise SystemExit(common.EXIT[report.verdict])
