"""The automorphisms of a coloured graph, by igraph's bliss. No other module imports igraph."""

from importlib.util import find_spec

import numpy as np

from certify.builder.lp.floats import Integers

ADVICE = 'Symmetry may shorten this, and needs igraph. In a clone, run: pip install ".[symmetry]"'


def is_available() -> bool:
    return find_spec("igraph") is not None


def automorphisms(
    colours: Integers, edges: Integers, labels: Integers
) -> tuple[list[Integers], int]:
    """Generators, and the order of their group. The vertices have `colours`, and the edges, of the
    shape (edges, 2), have `labels` from 1.

    bliss knows no labels. So the graph has a layer for each of their bits, and the copies of a
    vertex are joined in a path.
    """
    import igraph

    count, layers = len(colours), max(1, int(labels.max(initial=1)).bit_length())
    below = np.arange(count * (layers - 1))
    parts = [np.column_stack([below, below + count])]
    parts += [edges[labels >> bit & 1 == 1] + bit * count for bit in range(layers)]
    graph = igraph.Graph(count * layers, np.vstack(parts).tolist())
    layered = np.concatenate([colours * layers + bit for bit in range(layers)]).tolist()
    generators = [np.array(each[:count]) for each in graph.automorphism_group(color=layered)]
    return generators, int(graph.count_automorphisms(color=layered))
