"""No circle of imports, counting those under TYPE_CHECKING and inside functions."""

import ast

import networkx as nx

from tests.support import ROOT


def import_graph():
    files = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (ROOT / "certify").rglob("*.py")
    }
    graph = nx.DiGraph()
    for module, path in files.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                graph.add_edges_from((module, a.name) for a in node.names if a.name in files)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{module} has a relative import"
                for alias in node.names:
                    inner = f"{node.module}.{alias.name}"
                    if (target := inner if inner in files else node.module) in files:
                        graph.add_edge(module, target)
    return graph


def test_there_is_no_circle():
    graph = import_graph()
    assert graph.has_edge(
        "certify.checker.verify", "certify.checker.kinds.explicit"
    )  # in a function
    assert [sorted(part) for part in nx.strongly_connected_components(graph) if len(part) > 1] == []


def test_trusted_code_reaches_no_builder():
    graph = import_graph()
    trusted = [
        m
        for m in graph
        if m.startswith(("certify.checker", "certify.audit", "certify.paper", "certify.report"))
    ]
    reached = set().union(*(nx.descendants(graph, module) for module in trusted))
    assert trusted and not [module for module in reached if module.startswith("certify.builder")]
