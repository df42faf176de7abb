"""The ways in which the campaign alters a certificate. Each changes its JSON in place."""

from copy import deepcopy
from fractions import Fraction
from math import isqrt

from tests.soundness import referee, simplex
from tests.soundness.specimens import SPECIMENS, specimen

ODD = [None, True, False, -1, 0, 1.0, 2**31, 10**30, "", "0", "1/0", "-1", "1e3", "x", [], {}, [[]]]


def places(node):
    """Every (container, key) in a JSON value."""
    keys = node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ()
    for key in keys:
        yield node, key
        yield from places(node[key])


def pick(rng, cert, wanted):
    """A random place whose value is wanted; each top-level field is as likely as any other."""
    source = cert["rock"] if "rock" in cert and rng.random() < 0.3 else cert
    fields = [[(source, key), *places(source[key])] for key in source]
    fields = [[(n, k) for n, k in found if wanted(n[k])] for found in fields]
    return rng.choice(rng.choice([found for found in fields if found]))


def is_rational(value):
    return isinstance(value, str) and value.lstrip("-").replace("/", "").isdigit()


def nudge_number(rng, cert):
    node, key = pick(rng, cert, is_rational)
    x, step = (
        Fraction(node[key]),
        Fraction(rng.choice([1, -1]), rng.choice([1, 2, 7, 2**10, 2**70])),
    )
    node[key] = str(rng.choice([x + step, x * (1 + step), -x, 0, x * 2, x / 2]))


def nudge_index(rng, cert):
    node, key = pick(rng, cert, lambda value: type(value) is int)
    node[key] = rng.choice([node[key] + 1, node[key] - 1, rng.randrange(12), -node[key], 1000])


def odd_value(rng, cert):
    node, key = pick(rng, cert, lambda value: True)
    node[key] = deepcopy(rng.choice(ODD))


def change_list(rng, cert):
    node, key = pick(rng, cert, lambda value: isinstance(value, list) and value)
    items, i, j = node[key], rng.randrange(len(node[key])), rng.randrange(len(node[key]))
    swapped = list(items)
    swapped[i], swapped[j] = items[j], items[i]
    node[key] = rng.choice([[], items[:i] + items[i + 1 :], [*items, items[i]], swapped, items[:i]])


def change_field(rng, cert):
    node, key = pick(rng, {"": cert}, lambda value: isinstance(value, dict) and value)
    if rng.random() < 0.7:
        del node[key][rng.choice(sorted(node[key]))]
    else:
        node[key][rng.choice(["trusted", "version", "kind"])] = rng.choice([2, True, "graph"])


def false_figure(rng, cert):
    further = referee.RECESSION_FIGURES + referee.ROUTE_FIGURES if cert["version"] != 1 else ()
    further += ("least_possible_depth",) * 5 * (cert["version"] == 3)
    further += ("empty",) * (cert["version"] == 3)
    key = rng.choice([*referee.FIGURES, *further, "depth", "path_length", "value"])
    number = rng.randrange(4 if further else 12)
    special = dict.fromkeys(["simple", "bounded", "empty"], number % 2 == 0)
    special["value"] = str(number)
    cert["stated"][key] = special.get(key, number)


def transplant(rng, cert):
    other = specimen(rng.choice(sorted(SPECIMENS)))
    key = rng.choice(sorted(set(cert) & set(other)))
    cert[key] = other[key]


def remove_subtree(rng, cert):
    rock = cert.get("rock", cert)
    gone, parents = {rng.randrange(len(rock["bases"]))}, rock["parents"]
    gone |= {k for k in range(len(parents)) if k and leads_to(parents, k, gone)}
    kept = [k for k in range(len(parents)) if k not in gone]
    rock["bases"] = [rock["bases"][k] for k in kept]
    rock["parents"] = [kept.index(parents[k]) for k in kept]


def leads_to(parents, k, targets):
    return any((k := parents[k]) in targets for _ in parents)


def repeat_basis(rng, cert):
    k = rng.randrange(len(cert["bases"]))
    for key in {"bases", "parents"} & set(cert):
        cert[key].append(cert[key][k])


def change_parent(rng, cert):
    """To a neighbour (a child makes a cycle), or to any vertex."""
    rock = cert.get("rock", cert)
    bases, k = rock["bases"], rng.randrange(len(rock["bases"]))
    near = [i for i, basis in enumerate(bases) if len(set(basis) - set(bases[k])) == 1]
    rock["parents"][k] = rng.choice(near) if rng.random() < 0.8 else rng.randrange(len(bases))


def exchange_row(rng, cert):
    basis = rng.choice(cert["bases"])
    basis[rng.randrange(len(basis))] = rng.choice(rng.choice(cert["bases"]))
    basis.sort()


def epsilon_at_a_limit(rng, cert):
    rock = cert.get("rock", cert)
    rooms = [Fraction(a) / Fraction(b) for a, b in rock["containment"]["ball"]]
    ball = min(rooms) * Fraction(rock["epsilon"]) ** 2
    square = rng.choice([ball, Fraction(rock["containment"]["distance_squared"])])
    rock["epsilon"] = str(Fraction(isqrt(int(square * 4**60)) + rng.choice([0, 1]), 2**60))


def height_at_a_limit(rng, cert):
    """To 0, to another row's height, or to the whole slack, give or take a little."""
    rock = cert.get("rock", cert)
    q = referee.Rock(rock)
    slacks = [referee.g.slack(row, q.center) for row in q.rows.values()]
    heights = [s - Fraction(a) for s, a in zip(slacks, rock["a"], strict=True)]
    i, tiny = rng.randrange(len(slacks)), Fraction(rng.choice([-1, 0, 1]), 2**40)
    height = rng.choice([0, slacks[i], rng.choice(heights) * rng.choice([1, 2, 3, Fraction(1, 2)])])
    rock["a"][i] = str(slacks[i] - height + tiny)


def change_height(rng, cert):
    node, key = pick(rng, cert, lambda value: isinstance(value, dict) and "heights" in value)
    heights = node[key]["heights"]
    other = rng.choice(heights)
    heights[rng.randrange(len(heights))] = [
        rng.choice(["1", "3", other[0]]),
        other[1] + rng.randint(-9, 9),
    ]


def reorder(rng, cert):
    node, key = pick(rng, {"": cert}, lambda value: isinstance(value, dict) and "order" in value)
    rng.shuffle(node[key]["order"])


def degenerate(rng, cert):
    """A row, point, ray or line becomes 0, or another one, its opposite, or a sum of two."""
    given = cert.get("subject", cert)["problem"]
    key = rng.choice([key for key in ("A", "points", "rays", "lines") if given.get(key)])
    i, j, k = (rng.randrange(len(given[key])) for _ in range(3))
    y, z = rng.choice([(0, 0), (1, 0), (-1, 0), (1, 1), (Fraction(1, 2),) * 2])

    def mixed(one, two):
        return str(y * Fraction(one) + z * Fraction(two))

    given[key][i] = list(map(mixed, given[key][j], given[key][k]))
    if key == "A":
        given["b"][i] = mixed(given["b"][j], given["b"][k])


def add_direction(rng, cert):
    subject = cert.get("subject", cert)
    given, key = subject["problem"], rng.choice(["rays", "lines"])
    given.setdefault(key, []).append([str(rng.randint(-1, 1)) for _ in given["points"][0]])
    if key == "rays" and subject["kind"] == "polyhedron":
        subject["order"].append(len(subject["order"]) + 1)


def other_subject(rng, cert):
    cert["subject"] = specimen(rng.choice(sorted(SPECIMENS))) | {
        "stated": cert["subject"]["stated"]
    }


def other_far_vertex(rng, cert):
    rows = range(1, len(cert["problem"]["b"]) + 2)
    cert["far_apart"][rng.randrange(2)] = sorted(rng.sample(rows, len(cert["far_apart"][0])))


def other_rule(rng, cert):
    """Or a row's scale changes, which moves no point."""
    cert["rule"] = rng.choice([cert["rule"], *simplex.MERITS, None])
    if rng.random() < 0.5:
        given, factor = cert["subject"]["problem"], rng.choice([Fraction(1, 100), 3, 100])
        i = rng.randrange(len(given["b"]))
        given["A"][i] = [str(factor * Fraction(x)) for x in given["A"][i]]
        given["b"][i] = str(factor * Fraction(given["b"][i]))


def other_worst_objective(rng, cert):
    objective = cert["worst_case"]["objective"]
    objective[:] = (str(rng.randint(-9, 9)) for _ in objective)


def prune_tree(rng, cert):
    """A subtree becomes a leaf."""
    tree = max(rng.choices(cert["worst_case"]["trees"], k=3), key=len)
    start = end = rng.randrange(len(tree))
    open_nodes = 1
    while open_nodes:
        open_nodes += 1 if tree[end] else -1
        end += 1
    tree[start:end] = [0]


def exchange_inclusions(rng, cert):
    cert["inside"], cert["covers"] = cert["covers"], cert["inside"]


def other_witness(rng, cert):
    other = specimen(rng.choice([name for name in SPECIMENS if name.startswith("comparison")]))
    cert[rng.choice(["inside", "covers"])] = other[rng.choice(["inside", "covers"])]


def change_a_side(rng, cert):
    """A or B loses a row, or gains a direction, or an equation becomes an inequality or the
    reverse. The witnesses stay."""
    given = rng.choice([cert["problem"], cert.get("other") or cert["problem"]])
    if given.get("points"):
        add_direction(rng, {"kind": "", "problem": given})
    elif rng.random() < 0.5:
        given["equations"] = sorted(
            {*given.get("equations", [])} ^ {rng.randint(1, len(given["b"]))}
        )
    else:
        del given["A"][-1], given["b"][-1]


def other_standing(rng, cert):
    listed, count = cert["standings"], len(cert["standings"])
    objective = [str(rng.randint(-2, 2)) for _ in cert["problem"]["variables"]]
    halves = [[k, "1/2"] for k in sorted(rng.sample(range(1, count + 1), 2))]
    choices = [{"objective": objective}, {"weights": halves}, {"weights": [[halves[0][0], "1"]]}]
    listed[rng.randrange(count)] = rng.choice([*choices, rng.choice(listed)])


def false_generator(rng, cert):
    """Two images change places, or a further generator exchanges two things."""
    if "relabellings" in cert:
        images = rng.choice(cert["relabellings"])
    else:
        holder = rng.choice(cert.get("stages") or [cert.get("subject", cert)])
        if rng.random() < 0.5:
            same = holder.get("rows") or sorted(holder["symmetries"][0]["images"])
            holder.setdefault("symmetries", []).append({"images": list(same)})
        images = holder["symmetries"][-1]["images"]
    i, j = rng.sample(range(len(images)), 2)
    images[i], images[j] = images[j], images[i]


def missing_generator(rng, cert):
    listed = rng.choice(cert.get("stages") or [cert.get("subject", cert)])["symmetries"]
    del listed[rng.randrange(len(listed))]


def missing_orbit(rng, cert):
    """A pair goes, or a leaf of the stages with its place in its parent."""
    if "stages" not in cert:
        pairs = cert.get("subject", cert)["pairs"]
        del pairs[rng.randrange(len(pairs))]
        return
    stages = cert["stages"]
    leaf = rng.choice([k for k, stage in enumerate(stages) if not stage.get("orbits")])
    [stage for stage in stages[:leaf] if stage.get("orbits")][-1]["orbits"] -= 1
    del stages[leaf]


def other_pair(rng, cert):
    """A pair's witness is offered for another pair."""
    span = cert.get("subject", cert)
    rng.choice(span["pairs"])["ends"] = sorted(rng.sample(range(1, len(span["standings"]) + 1), 2))


def further_row(rng, cert):
    """The problem gains a row or a point that no stage mentions."""
    given = cert["problem"]
    vector = [str(rng.randint(-2, 2)) for _ in given["variables"]]
    if given.get("points") and not given.get("rays"):
        given["points"].append(vector)
    else:
        given["A"].append(vector)
        given["b"].append(str(rng.randint(0, 4)))


SYMMETRIC_ALTERATIONS = [
    false_generator,
    missing_generator,
    missing_orbit,
    other_pair,
    further_row,
] * 5
COMPARING_ALTERATIONS = [exchange_inclusions, other_witness, *[change_a_side, other_standing] * 5]
VERSION_3_ALTERATIONS = [other_far_vertex, other_rule, other_worst_objective, prune_tree] * 8
POLYHEDRON_ALTERATIONS = [
    reorder,
    degenerate,
    degenerate,
    add_direction,
    other_subject,
    false_figure,
]
ALTERATIONS = [
    *[nudge_number] * 5,
    *[nudge_index, change_list, change_height] * 2,
    *(odd_value, change_field, false_figure, transplant, remove_subtree, repeat_basis),
    *(change_parent, exchange_row, epsilon_at_a_limit, height_at_a_limit),
]
