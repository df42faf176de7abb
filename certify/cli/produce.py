"""The commands that make things: example, build, path and solve."""

from pathlib import Path
from typing import Any

import click

import certify
from certify.cli import common
from certify.cli.terminal import working
from certify.format.errors import about

_method = click.Choice(["compact", "paper"])


@click.command()
@click.argument("name")
@click.argument("arguments", nargs=-1, type=int, metavar="ARG...")
@common.seed
@common.file_output
def example(name: str, arguments: tuple[int, ...], seed: int, output: str) -> None:
    """Write a standard polyhedron as an .ine file, or as an .ext file if points give it.

    \b
    polygon N          a nearly regular N-gon
    prism N            the prism over that
    cube D             [-1, 1]^D
    simplex D          x >= 0, with sum at most 1
    cross D            the cross-polytope, with 2^D rows
    klee-minty D       the Klee-Minty cube and its objective; rows 1 to D are x >= 0
    cyclic M D         the polar of the cyclic D-polytope with M vertices
    permutahedron N    the permutations of 1, ..., N
    associahedron N    Loday's, with a vertex for each binary tree on N nodes
    hypersimplex N K   the 0/1 vectors of length N with K ones
    birkhoff N         the doubly stochastic N by N matrices
    cut N              the cuts of the complete graph on N nodes, as points
    tour N             the tours through N cities, as points
    directed-tour N    the same, where the direction counts
    matching N         the perfect matchings of the complete graph on N nodes, as points
    random M D [BITS]  M random rows in dimension D, nearly tangent to a sphere
    klee-walkup        the unbounded polyhedron that breaks the Hirsch bound
    todd               the polytope and objective that break the monotone Hirsch bound
    spindle            Santos's 5-dimensional spindle, whose apices are 6 edges apart

    \b
    Example:
      certify example polygon 20 -o polygon.ine
    """
    from certify.format.storage import write_bytes
    from certify.report.exports import problem_to_ine

    with working():
        problem = certify.example(name, *arguments, seed=seed)
    write_bytes(output, problem_to_ine(problem, title=problem.name).encode())


@click.command()
@click.argument("source", metavar="INPUT")
@click.option("-o", "--output", metavar="CERT", help="By default NAME.cert.json; gzipped if *.gz.")
@click.option(
    "--kind",
    type=click.Choice(["auto", "explicit", "structural"]),
    default="auto",
    help="List every vertex, or none. By default an estimate of their number decides.",
)
@click.option("--method", type=_method, default="compact", help="Least heights, or Algorithm 1.")
@click.option("--center", metavar="X1,X2,...", help="The interior point below the top.")
@click.option("--epsilon", metavar="R", help="The radius of concentration, such as 1/100.")
@click.option("--perturb", is_flag=True, help="If P is not simple, extend a simple one nearby.")
@click.option(
    "--effort",
    type=click.IntRange(1),
    default=1,
    metavar="N",
    help="Search N times as long for a shallow rock.",
)
@click.option("--no-check", is_flag=True, help="Skip the final check.")
@common.seed
@common.jobs
@common.scheduler
@common.reading_options
def build(
    source: str,
    output: str | None,
    center: str | None,
    no_check: bool,
    jobs: int,
    scheduler: str | None,
    format: str | None,
    row_labels: bool,
    rationalize: bool,
    **choices: Any,
) -> None:
    """Build a rock extension, check it, and write its certificate.

    \b
    Example:
      certify build polygon.ine -o polygon.cert.json
    """
    from certify.api.building import rock_question
    from certify.format.numbers import printable
    from certify.pipeline import building
    from certify.report import details

    stem = Path(source.removesuffix(".gz")).stem
    output = output or ("-" if source == "-" else f"{stem}.cert.json")
    common.require_writable(output, source)
    with working():
        problem = certify.read(
            source, format=format, rationalize=rationalize, row_labels=row_labels
        )
        question = rock_question(problem, center=common.entries(center), **choices)
        with about(source):
            workers = common.jobs_for(jobs, scheduler)
            certificate, report = building.build(question, not no_check, workers)
        certify.save(certificate, output)
    summary = details.of_build(certificate, report.facts if report else {})
    lines = [*problem.reading.notes, *summary]
    if output != "-":
        lines.append(f"Wrote the {certificate.kind} certificate {output}.")
    common.say([*map(printable, lines), "VERIFIED" if report else "NOT CHECKED"], output)


@click.command()
@click.argument("certificate", metavar="FILE")
@click.option("--from", "start", metavar="VERTEX", help="Its rows 1,4,7 or its point (1/2,0,3).")
@click.option("--maximize", metavar="C1,C2,...", help="Go to a maximum.")
@click.option("--minimize", metavar="C1,C2,...", help="Go to a minimum.")
@common.pivot_rule
@common.reading_options
@common.certificate_output
@common.as_json
def path(
    certificate: str,
    start: str | None,
    maximize: str | None,
    minimize: str | None,
    output: str | None,
    as_json: bool,
    **choices: Any,
) -> None:
    """Certify a short path in a rock, or the path that a pivot rule takes.

    FILE is a rock certificate. The path leads to the top, or with an objective through the prism
    to an optimum. With --rule it stays in Q, and FILE may also be any polyhedron.

    \b
    Example:
      certify path polygon.cert.json --from 1,2 --maximize -1,0 -o path.cert.json
      certify path polygon.ine --rule dantzig --maximize 1,2
    """
    common.require_writable(output, certificate)
    with working():
        choices |= {"maximize": common.entries(maximize), "minimize": common.entries(minimize)}
        report = certify.find_path(certificate, start, **choices)
    common.finish(report, output, as_json)


@click.command()
@click.argument("source", metavar="LP")
@click.option("--maximize", metavar="C1,C2,...", help="The objective, in place of the file's own.")
@click.option("--minimize", metavar="C1,C2,...", help="The same, to be minimized.")
@click.option("--direct", is_flag=True, help="Skip the reduction: the same optimum, much sooner.")
@click.option(
    "--rule",
    default="dantzig",
    metavar="RULE",
    help="The pivot rule: dantzig (the default), bland, steepest-edge or random-edge.",
)
@click.option("--method", type=_method, default="compact", help="Short shifts, or the lemma's.")
@common.seed
@common.reading_options
@common.certificate_output
@common.as_json
def solve(
    source: str,
    maximize: str | None,
    minimize: str | None,
    format: str | None,
    row_labels: bool,
    rationalize: bool,
    output: str | None,
    as_json: bool,
    **choices: Any,
) -> None:
    """Solve a linear program through rock extensions, with a certified answer.

    \b
    Example:
      certify solve klee-minty.ine --rule bland -o answer.cert.json
    """
    common.require_writable(output, source)
    with working():
        problem = certify.read(
            source, format=format, rationalize=rationalize, row_labels=row_labels
        )
        choices |= {"maximize": common.entries(maximize), "minimize": common.entries(minimize)}
        with about(source):
            report = certify.solve(problem, **choices)
    common.finish(report, output, as_json)
