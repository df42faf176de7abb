"""With the exact rules bypassed, the program refuses what is false. And how it reads its input."""

import subprocess

import pytest
from flint import fmpq

from certify.proved import language as coq
from certify.proved.hints.claims import Hints
from certify.proved.hints.clues import Clues
from certify.proved.hints.survey import Method, by
from certify.proved.hints.trees import NO_HINT, group
from certify.proved.program import find_program
from tests.proved import compare
from tests.proved.alone import answer, needs_program
from tests.proved.bypass import NO_CLAIM, answer_on, questions_without_rules
from tests.soundness.forgeries import forgery
from tests.support import ROOT

pytestmark = needs_program

# Forgeries whose statement is false, and not only its witness.
FALSE = """
points; points/off the plane; implied-equation; affine-map/too few; dropped-row; dropped-row/normal;
shift/ratio 0; added-row/touches; positive/explicit; ball; ball/negative; ball/outside; containment;
containment/at the limit; top; slack; slack/infeasible; feasible/perturbed; facet/in no basis;
facet/added row; simplex/rank; growth; growth/negative; stated; stated/distance; feasible/step;
start; start/prism; edge; monotone; monotone/level; monotone/c_y; end; end/prism; feasible;
orientation/cone; facet; facet/unused; facet/flat; stated/diameter; positive; positive/overhang;
vertical; same-polytope; same-polytope/larger; order; order/point; order/ray; recession;
recession/line; recession/false ray; facet/outline; facet/flat outline; stated/rays; stated/lines;
stated/bounded; stated/unbounded edges; stated/vertices with lines; stated/span; primal;
primal/equation; dual; dual/sign; farkas; farkas/normal; farkas/sign; ray; ray/worse; stated/value;
dual/audit; ray/audit; stated/audited depth; stated/audit distance; stated/level steps;
stated/best vertex; stated/along a line; stated/constant; far-apart; far-apart/second;
stated/least depth; inclusion; inclusion/offset; inclusion/point breaks a row;
inclusion/ray breaks a row; inclusion/line breaks a row; inclusion/line is no direction;
inclusion/line maps to 0; inclusion/one sign of a line; inclusion/ray as a point;
inclusion/offset of a ray; inclusion/negative weight; inclusion/heavy weights;
inclusion/points for a ray; inclusion/no contradiction; inclusion/image; difference;
difference/not inner; difference/row fails; difference/row fails on a point;
difference/row fails on a ray; difference/row before the map; difference/weights; stated/image;
primal/feasibility; farkas/feasibility; standing; standing/not greatest; standing/along a ray;
standing/level line; standing/itself; standing/its copy; standing/a ray of zeros;
standing/another point; standing/negative weight; standing/heavy weights; stated/standings
"""


@pytest.mark.parametrize("name", [name.strip() for name in FALSE.split(";")])
def test_a_forgery_is_refused(name):
    assert answer_on(questions_without_rules(forgery(name))) not in ("proved", NO_CLAIM)


TRIALS = {"outline": 30, "comparison": 60, "relabelled": 70}


@pytest.mark.parametrize("kind", compare.KINDS)
def test_the_checkers_differ_only_where_the_statement_is_true(kind):
    found = compare.outcomes(kind, TRIALS.get(kind, 25))
    assert not [outcome for outcome in found if outcome.startswith("UNEXPLAINED")]
    assert found[compare.BOTH_ACCEPT] and found[compare.BOTH_REJECT]


SEGMENT = [[fmpq(-1), fmpq(0)], [fmpq(2), fmpq(1)]]
ROWS = coq.Rows([coq.AtMost(row[:-1], row[-1]) for row in SEGMENT])


def hint_for(*facts):
    return Hints(ROWS, list(facts), Clues(1, [], SEGMENT, [1])).hint


@pytest.mark.parametrize(
    "fact, hint, reason",
    [
        (coq.Vertices(2), by(Method.LISTING, NO_HINT), "the hints list no vertices"),
        (coq.Bounded(), by(Method.TOWER, NO_HINT), "the hints have no tower"),
        (coq.Bounded(), by(Method.PRISM, NO_HINT), "the hints have no prism"),
        (coq.Rays(1), by(Method.BOUNDEDNESS, NO_HINT), "the fact does not follow from boundedness"),
    ],
)
def test_a_method_needs_what_it_rests_on(fact, hint, reason):
    *shared, _ = hint_for().parts
    assert answer(coq.Polyhedron(1, ROWS, [fact]), group(*shared, group(hint))) == reason


def test_a_fact_without_a_hint_is_still_checked():
    true, false = coq.Dimension(1), coq.Facets(3)
    assert answer(coq.Polyhedron(1, ROWS, [true]), hint_for(true)) == "proved"
    assert answer(coq.Polyhedron(1, ROWS, [true, false]), hint_for(true)) != "proved"


@pytest.mark.parametrize(
    "fact",
    [
        coq.DiameterAtMost(-1),
        coq.Maximiser([fmpq(1)], [fmpq(1, 2), fmpq(7)]),
        coq.Optimum([], fmpq(0)),
        coq.Free([1, 1]),
        coq.BaseVertices(2, 2),
        coq.HoldsBall([1], [fmpq(1, 4)], fmpq(-1, 8)),
        coq.SameAs(coq.Generators([[], [fmpq(1, 2)]], [], [])),
    ],
)
def test_a_claim_must_read_as_it_looks(fact):
    assert answer(coq.Polyhedron(1, ROWS, [fact]), hint_for()) == "the claim is not well formed"


def run_program(text):
    return subprocess.run([find_program()], input=text, capture_output=True, text=True)


@pytest.mark.parametrize(
    "text, message",
    [
        ("", "line 1: the input ends early"),
        ("Prism 1\n", "line 1: expected Polyhedron, Program or Comparison"),
        ("Polyhedron 1 ( Rows [ ] [ ]\n", "line 1: expected )"),
        ("Polyhedron 1 ( Rows [ ] ) [ Bounded\n", "line 1: expected ; or ]"),
        ("Polyhedron 1 ( Rows [ ] ) [ Round ]\n", "line 1: expected a fact"),
        ("Polyhedron 1 ( Rows [ ] ) [ Facets 1 2 ]\n", "line 1: expected a fact"),
        ("Polyhedron 1 ( Rows [ AtMost [ 1 # 0 ] 1 ] ) [ ]\n", "line 1: expected an integer"),
        ("Polyhedron 1 ( Rows [ AtMost [ 0x1 ] 1 ] ) [ ]\n", "line 1: expected an integer"),
        ("Polyhedron -1 ( Rows [ ] ) [ ]\n", "line 1: expected a number from 0"),
        (f"Polyhedron {10**30} ( Rows [ ] ) [ ]\n", "line 1: expected a number from 0"),
        ("Polyhedron 1 ( Rows [ ] ) [ ]\n(\n1 two\n", "line 3: "),
        ("Polyhedron 1 ( Rows [ ] ) [ ]\n(\n1 2\n", "line 4: the input ends early"),
    ],
)
def test_unreadable_input_names_its_line(text, message):
    done = run_program(text)
    assert (done.returncode, done.stdout) == (2, "") and message in done.stderr


def test_the_example_in_the_manual():
    text = (ROOT / "docs" / "proved.md").read_text().split("```text\n")[1].split("```")[0]
    done = run_program(text)
    assert (done.returncode, done.stdout) == (0, f"proved\n{text.splitlines()[0]}\n")
    assert run_program(text.replace("Optimal ( 1 # 2 )", "Optimal 1")).returncode == 1
