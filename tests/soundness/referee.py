"""The outside judge: whether the facts reported for a certificate (as JSON) are true."""

from fractions import Fraction
from itertools import pairwise

import networkx as nx
import z3

from tests.soundness import comparisons, polyhedra, simplex
from tests.soundness import geometry as g

FIGURES = ("dimension", "facets", "vertices", "edges", "simple", "diameter")
RECESSION_FIGURES = ("rays", "lines", "bounded")
GENERATORS = ("points", "rays", "lines")
ROUTE_FIGURES = ("distance", "monotone_distance", "monotone_diameter", "monotone_height")


def vector(texts):
    return tuple(map(Fraction, texts))


def given_rows(problem):
    A = problem["A"]
    if isinstance(A, dict):
        A = [[dict(terms).get(j + 1, 0) for j in range(A["width"])] for terms in A["terms"]]
    return [vector([*row, bound]) for row, bound in zip(A, problem["b"], strict=True)]


def sides(problem):
    rows = given_rows(problem)
    return (*rows, *(tuple(-x for x in rows[n - 1]) for n in problem.get("equations", [])))


def users_polytope(problem):
    graph = g.polytope(sides(problem), len(problem["variables"]))
    if points := set(map(vector, problem.get("points", []))):
        assert set(graph) <= points
        assert not any(any(vector(v)) for key in ("rays", "lines") for v in problem.get(key, []))
        assert all(g.slack(row, p) >= 0 for row in sides(problem) for p in points)
    return graph


class Rock:
    """Q as docs/format.md defines it from an explicit or a structural certificate."""

    def __init__(self, cert):
        problem, reduction = cert["problem"], cert["reduction"]
        width = len(problem["variables"])
        unit = [[int(i == j) for j in range(width)] for i in range(width)]
        map_ = reduction.get("map") or {"offset": [0] * width, "matrix": unit, "kept": unit}
        self.offset, self.matrix = vector(map_["offset"]), list(map(vector, map_["matrix"]))
        self.d, self.count = len(map_["kept"]), len(problem["b"])
        gone = {*problem.get("equations", []), *(d["row"] for d in reduction.get("dropped", []))}
        gone |= {n for rows in reduction.get("implied", []) for n, y in rows if Fraction(y) > 0}
        columns = list(zip(*self.matrix, strict=True))
        self.working = {
            n: g.primitive([*(g.dot(row, c) for c in columns), g.slack(row, self.offset)])
            for n, row in enumerate(given_rows(problem), 1)
            if n not in gone
        }
        ratio = Fraction(cert.get("shift_ratio") or 0)
        shifts = vector(cert.get("shifts", [])) or [ratio**k for k in range(1, self.count + 1)]
        pairs = zip(self.working.items(), shifts, strict=False)
        self.base = {n: (*row[:-1], row[-1] + shift) for (n, row), shift in pairs}
        self.rows = dict(self.base)
        if added := cert["added"]:
            self.rows[self.count + 1] = vector([*added["normal"], added["bound"]])
        source = cert.get("tower", cert)
        self.center, self.epsilon = vector(source["center"]), Fraction(source["epsilon"])
        self.top = (*self.center, 1)
        a = vector(cert["a"]) if "a" in cert else coefficients(self.rows.values(), source)
        self.q = {0: (*[0] * self.d, -1, 0)}
        self.q |= {n: (*r[:-1], x, r[-1]) for (n, r), x in zip(self.rows.items(), a, strict=True)}

    def lift(self, u):
        return tuple(x + g.dot(line, u) for x, line in zip(self.offset, self.matrix, strict=True))

    def prism(self):
        rows = {n: (*row[:-1], 0, row[-1]) for n, row in self.q.items()}
        rows[self.count + 2] = (*[0] * self.d, Fraction(1, 3), -1, 0)
        rows[self.count + 3] = (*[0] * self.d, Fraction(1, 3), 1, 1)
        return rows


def coefficients(rows, tower):
    heights = [Fraction(r) * Fraction(2) ** e for r, e in tower["heights"]]
    return [g.slack(r, vector(tower["center"])) - t for r, t in zip(rows, heights, strict=True)]


def same_figures(graph, facts):
    for key in FIGURES:
        assert facts.get(key) is None or facts[key] == graph.graph[key], key
    assert not facts.get("rays") and not facts.get("lines") and facts.get("bounded", True)


def judge_rock(cert, facts):
    rock, users = Rock(cert), users_polytope(cert["problem"])
    working = g.polytope(tuple(rock.working.values()), rock.d)
    assert set(map(rock.lift, working)) == set(users)
    p, q = (
        g.polytope(tuple(rock.base.values()), rock.d),
        g.polytope(tuple(rock.q.values()), rock.d + 1),
    )
    if rock.base != rock.working:
        assert p.graph["simple"] and facts.get("perturbed", True)
        for v in p:
            basis = [rock.working[n] for n, row in rock.base.items() if g.slack(row, v) == 0]
            assert g.solve(basis, rock.d) in working
    assert all(row[-2] > 0 for n, row in rock.q.items() if n)
    assert {v[:-1] for v in q if v[-1] == 0} == set(p)
    assert all(g.slack(row, v[:-1]) >= 0 for v in q for row in rock.base.values())
    assert [v for v in q if v[-1] >= 1] == [rock.top]
    assert rock.epsilon > 0
    assert all(g.squared_distance(v, rock.top) < rock.epsilon**2 for v in q if v[-1])
    for row in rock.base.values():
        room = g.slack(row, rock.center)
        assert room > 0 and room**2 >= rock.epsilon**2 * g.dot(row[:-1], row[:-1])
    assert q.graph["simple"] == p.graph["simple"]
    same_figures(q, facts)
    if facts:
        assert max(g.climbs(q).values())[0] <= facts["depth"]
        assert q.graph["diameter"] <= facts["diameter_bound"]
    if facts.get("least_possible_depth") is not None:
        on = [{n for n, row in rock.base.items() if g.slack(row, v) == 0} for v in p]
        shared = min(
            len(one & other) for one in on for other in on if len(one | other) <= 2 * rock.d
        )
        assert 2 * facts["least_possible_depth"] <= rock.d + 2 - shared
        assert (
            not q.graph["simple"] or facts["least_possible_depth"] <= max(g.climbs(q).values())[0]
        )
    if cert["kind"] == "explicit":
        points = [g.solve([rock.q[n] for n in basis], rock.d + 1) for basis in cert["bases"]]
        assert sorted(points) == sorted(q)
        for point, parent in list(zip(points, cert["parents"], strict=True))[1:]:
            assert q.has_edge(point, points[parent]) and point[-1] < points[parent][-1]
    return rock, p


def walk(rows, bases, objective):
    """The vertices of a chain that is a monotone path in the graph, and that graph."""
    graph = g.polytope(tuple(rows.values()), len(objective))
    points = [g.solve([rows[n] for n in basis], len(objective)) for basis in bases]
    assert points[0] in graph
    for p, q in pairwise(points):
        assert graph.has_edge(p, q) and g.dot(objective, p) < g.dot(objective, q)
    return points, graph


def judge_path(cert, facts):
    prism = cert.get("prism")
    rock, p = judge_rock(cert["rock"], {} if prism else facts)
    assert facts["path_length"] == len(cert["bases"]) - 1
    if not prism:
        points, _ = walk(rock.q, cert["bases"], (*[0] * rock.d, 1))
        assert points[0][-1] == 0 and points[-1] == rock.top
        return
    c, sign = (
        vector(prism["objective"]["c"]),
        1 if prism["objective"]["sense"] == "maximize" else -1,
    )
    lifted = (
        *(sign * g.dot(c, x) for x in zip(*rock.matrix, strict=True)),
        0,
        Fraction(prism["c_y"]),
    )
    points, graph = walk(rock.prism(), cert["bases"], lifted)
    assert points[0][-2:] == (0, 0)
    assert g.dot(lifted, points[-1]) == max(g.dot(lifted, v) for v in graph)
    best = sign * max(sign * g.dot(c, rock.lift(v)) for v in p)
    assert best == g.dot(c, rock.lift(points[-1][: rock.d]))
    given = users_polytope(cert["rock"]["problem"])
    optimum = sign * max(sign * g.dot(c, v) for v in given)
    assert Fraction(facts.get("value", optimum)) == optimum
    assert graph.graph["diameter"] <= facts["diameter_bound"]
    same_figures(graph, facts)


def judge_graph(cert, facts):
    same_figures(users_polytope(cert["problem"]), facts)


def judge_extension(cert, facts):
    q, p = users_polytope(cert["problem"]), users_polytope(cert["base"])
    same_figures(q, facts)
    assert {v[:-1] for v in q if v[-1] == 0} == set(p) and min(v[-1] for v in q) == 0
    assert q.graph["dimension"] == p.graph["dimension"] + 1
    assert all(g.slack(row, v[:-1]) >= 0 for v in q for row in sides(cert["base"]))
    for row in sides(cert["base"]):  # every facet tilts inwards: nothing stands above P's boundary
        if any(g.slack(row, v) for v in p):
            assert all(g.slack(row, v[:-1]) > 0 for v in q if v[-1])
    assert facts["depth"] == max(g.climbs(q).values())[0]
    if "top" in facts and not cert["reduction"].get("map"):
        least = max(g.squared_distance(v, vector(facts["top"])) for v in q if v[-1])
        assert Fraction(facts["least_epsilon_squared"]) == least


def optimize(problem):
    """The status and value of a linear program, from z3's optimiser."""
    x = z3.RealVector("x", len(problem["variables"]))

    def linear(row):
        return z3.Sum(
            [z3.RealVal(0), *(z3.RealVal(str(c)) * v for c, v in zip(row, x, strict=False))]
        )

    solver, sign = z3.Optimize(), 1 if problem["objective"]["sense"] == "maximize" else -1
    solver.add([linear(row) <= z3.RealVal(str(row[-1])) for row in sides(problem)])
    best = solver.maximize(sign * linear(problem["objective"]["c"]))
    if solver.check() == z3.unsat:
        return "infeasible", None
    infinite, value, _ = (Fraction(str(part)) for part in best.upper_values())
    return ("unbounded", None) if infinite else ("optimal", sign * value)


def judge_lp(cert, facts):
    status, value = optimize(cert["problem"])
    assert facts["status"] == status and (value is None or Fraction(facts["value"]) == value)
    if not (steps := cert.get("steps")):
        return
    rows = [g.primitive(row) for row in sides(cert["problem"])]
    pairs = zip(rows, vector(steps["shifts"]), strict=True)
    two = [(*(row[j - 1] for j in steps["kept"]), row[-1] + shift) for row, shift in pairs]
    free, r = [n for n in range(1, len(two) + 1) if n not in steps["anchor"]], len(steps["kept"])
    one = [(*row[:-1], *(-(n == k) for k in free), row[-1]) for n, row in enumerate(two, 1)]
    one += [(*[0] * r, *(-(n == k) for k in free), 0) for n in free]
    goal = cert["problem"]["objective"]
    c = [
        Fraction(goal["c"][j - 1]) * (1 if goal["sense"] == "maximize" else -1)
        for j in steps["kept"]
    ]
    phases = [("phase_one", one, [0] * r + [-1] * len(free)), ("phase_two", two, c)]
    present = [(steps[key], rows, c) for key, rows, c in phases if steps.get(key)]
    for (phase, rows, c), figures in zip(present, facts["phases"], strict=True):
        rows = [*rows, vector([*phase["normal"], phase["bound"]])]
        pairs = enumerate(zip(rows, coefficients(rows, phase["tower"]), strict=True), 1)
        q = {0: (*[0] * len(c), -1, 0)} | {n: (*row[:-1], a, row[-1]) for n, (row, a) in pairs}
        points, graph = walk(q, phase["bases"], (*c, 0))
        assert points[0][-1] == 1 and figures["pivots"] == len(points) - 1
        assert g.dot(c, points[-1]) == max(g.dot(c, v) for v in graph)
        assert graph.graph["diameter"] <= figures["diameter_bound"]


def users_polyhedron(problem):
    width = len(problem["variables"])
    if not problem.get("points"):
        return polyhedra.polyhedron(sides(problem), width)
    if problem["b"]:
        users_polytope(problem)
    given = (list(map(vector, problem.get(key, []))) for key in GENERATORS)
    return polyhedra.polyhedron(polyhedra.hull(*given), width)


def require_figures(true, facts):
    for key in (*FIGURES, *RECESSION_FIGURES, *ROUTE_FIGURES, "value"):
        assert facts.get(key) is None or Fraction(facts[key]) == true.get(key), key


def judge_polyhedron(cert, facts):
    """Also, all that is called redundant can be left out together."""
    problem = cert["problem"]
    shape = users_polyhedron(problem)
    require_figures(shape.figures, facts)
    if problem.get("points"):
        for key, found in (("points", shape.graph), ("rays", shape.rays)):
            if (spare := facts.get(f"redundant_{key}")) is not None:
                rest = [vector(v) for k, v in enumerate(problem.get(key, []), 1) if k not in spare]
                assert sorted(map(g.primitive, rest) if key == "rays" else rest) == sorted(found)
        return
    rows = dict(enumerate(given_rows(problem), 1))
    rows |= {-n: polyhedra.negated(rows[n]) for n in problem.get("equations", [])}
    rest = tuple(row for n, row in rows.items() if abs(n) not in facts["redundant_rows"])
    width = len(problem["variables"])
    assert polyhedra.generators(rest, width) == polyhedra.generators(shape.rows, width)


def audited(cert):
    """The object of an audit's subject in the user's coordinates, and its own objective."""
    if cert["kind"] in ("pivots", "image"):
        return audited(cert["subject"])
    if "rock" not in cert and "added" not in cert:
        return users_polyhedron(cert["problem"]), None
    rock, prism = Rock(cert.get("rock", cert)), cert.get("prism")
    rows = rock.prism() if prism else rock.q
    graph = g.polytope(tuple(rows.values()), len(rows[0]) - 1)
    lifted = nx.relabel_nodes(graph, lambda v: (*rock.lift(v[: rock.d]), *v[rock.d :]))
    shape = polyhedra.Shape(lifted, [], [], graph.graph | {"rays": 0, "lines": 0, "bounded": True})
    if not prism:
        return shape, None
    goal = prism["objective"]
    return shape, {"sense": "maximize", "c": [*polyhedra.gain(goal), 0, prism["c_y"]]}


def question(cert):
    shape, own = audited(cert["subject"])
    start, end = (None if cert.get(k) is None else vector(cert[k]) for k in ("start", "end"))
    return shape, start, end, cert.get("objective") or own


def audit_figures(cert):
    true = polyhedra.measured(*question(cert))
    if cert.get("worst_case", {}).get("trees"):
        true["monotone_diameter"] = simplex.worst_monotone_diameter(question(cert)[0])
    return true


def judge_worst_case(cert, facts):
    shape, c = question(cert)[0], facts["worst_objective"]
    length = facts.get("monotone_diameter", facts.get("monotone_diameter_lower_bound"))
    objective, start = {"sense": "maximize", "c": c}, vector(facts["worst_vertex"])
    true = polyhedra.measured(shape, start, None, objective)
    assert simplex.is_generic(shape, vector(c))
    assert true["monotone_distance"] == true["monotone_diameter"] == length
    return objective


def rows_of_object(cert):
    """By their numbers, in the user's variables. A rock's are 0 outside its working variables."""
    if "added" not in cert:
        return dict(enumerate(given_rows(cert["problem"]), 1))
    rock, width = Rock(cert), len(cert["problem"]["variables"])
    kept = cert["reduction"].get("map", {}).get("kept", range(1, width + 1))
    rows = {}
    for n in [*rock.rows, 0]:
        normal = dict(zip(kept, rock.q[n], strict=False))
        rows[n] = (*(normal.get(j + 1, 0) for j in range(width)), *rock.q[n][-2:])
    return rows


def judge_pivots(cert, facts):
    subject, c = cert["subject"], polyhedra.gain(cert["objective"])
    shape, rows = audited(subject)[0], rows_of_object(subject)
    path = list(map(vector, facts["paths"]["path_length"]))
    assert path[0] in shape.graph and nx.is_path(polyhedra.improving(shape.graph, c), path)
    assert not simplex.improving_edges(shape, simplex.facet_rows(shape, rows), c, path[-1])
    assert facts["path_length"] == len(path) - 1
    assert facts["pivot_rule"] is None or (
        simplex.follow(shape, rows, c, path[0], facts["pivot_rule"]) == (path, cert["leaving"])
    )
    value = polyhedra.measured(shape, objective=cert["objective"])["value"]
    assert Fraction(facts.get("value", value)) == value
    JUDGES[subject["kind"]](subject, {key: x for key, x in facts.items() if key != "value"})


def judge_audit(cert, facts):
    subject, objective, true = cert["subject"], cert.get("objective"), audit_figures(cert)
    if objective is None:  # then a value is that of the subject, which is judged below
        has_value = subject.get("prism") or subject["kind"] == "pivots"
        true["value"] = Fraction(facts["value"]) if has_value else None
    elif "value" in facts or "ray" in facts:
        assert facts["status"] == true["status"]
    require_figures(true, facts)
    shape, start, end, objective_of_routes = question(cert)
    if "worst_case" in cert:
        objective_of_routes = judge_worst_case(cert, facts)
    routes = {name: path for name, path in facts.get("paths", {}).items() if name != "path_length"}
    polyhedra.judge_routes(shape, start, end, objective_of_routes, facts | {"paths": routes})
    if "shortest_depth" in facts:
        assert facts["shortest_depth"] == max(g.climbs(audited(subject)[0].graph).values())[0]
    asked = {*ROUTE_FIGURES, *["value"] * (objective is not None)}
    JUDGES[subject["kind"]](subject, {key: x for key, x in facts.items() if key not in asked})


def generated(problem):
    if problem.get("points"):
        points, rays, lines = (list(map(vector, problem.get(key, []))) for key in GENERATORS)
    else:
        points, rays, lines = polyhedra.generators(sides(problem), len(problem["variables"]))
    return comparisons.Generated(points, [*rays, *polyhedra.both_ways(lines)])


def judge_comparison(cert, facts):
    a, b = cert["problem"], cert.get("other") or cert["listing"]["problem"]
    comparisons.judge_comparison(generated(a), cert.get("projection"), generated(b), facts)


def judge_image(cert, facts):
    a, p = generated(cert["problem"]), generated(cert["subject"]["problem"])
    comparisons.judge_comparison(a, cert["projection"], p, {"inside": True, "covers": True})
    judge_polyhedron(cert["subject"], facts)


def judge_feasibility(cert, facts):
    given = generated(cert["problem"])
    assert facts["empty"] == (not given.points)
    assert facts["empty"] or given.has(vector(facts["point"]))
    of_empty_set = dict.fromkeys(["facets", "vertices", "edges", "rays", "lines"], 0)
    of_empty_set |= {"dimension": -1, "bounded": True}
    require_figures(of_empty_set if facts["empty"] else {}, facts)


JUDGES = {
    "explicit": judge_rock,
    "structural": judge_rock,
    "path": judge_path,
    "graph": judge_graph,
    "extension": judge_extension,
    "lp": judge_lp,
    "polyhedron": judge_polyhedron,
    "outline": judge_polyhedron,
    "span": judge_polyhedron,
    "audit": judge_audit,
    "pivots": judge_pivots,
    "comparison": judge_comparison,
    "image": judge_image,
    "feasibility": judge_feasibility,
}


def judge(cert, facts):
    """Raise an AssertionError unless all that the facts say of the certificate is true."""
    JUDGES[cert["kind"]](cert, facts)
    if cert["kind"] not in ("feasibility", "comparison"):
        assert facts["empty"] == (facts.get("status") == "infeasible")
    facts = facts | {"depth": facts["shortest_depth"]} if "shortest_depth" in facts else facts
    for key, value in cert["stated"].items():
        assert value is None or (Fraction(value) == Fraction(facts[key])), key


def restate(cert):
    """Make an altered explicit certificate's figures true again, so that only geometry is wrong."""
    rock = Rock(cert)
    points = [g.solve([rock.q[n] for n in basis], rock.d + 1) for basis in cert["bases"]]
    distances = [g.squared_distance(p, rock.top) if p and p[-1] else -1 for p in points]
    ball = [
        [str(g.slack(row, rock.center) ** 2), str(rock.epsilon**2 * g.dot(row[:-1], row[:-1]))]
        for row in rock.rows.values()
    ]
    far = max(distances)
    cert["containment"] = {
        "ball": ball,
        "farthest": distances.index(far),
        "distance_squared": str(far),
    }
    cert["stated"] = {}
    return cert
