"""Accept the graphs that callers already hold."""

from typing import Any

from smallcuts._graph import Graph
from smallcuts._weights import Weights


def as_graph(graph: Any, directed: bool | None, weight: str | bool | None) -> Graph:
    """``weight`` names the edge attribute; None takes the usual one, and False weighs all as 1."""
    built = graph if isinstance(graph, Graph) else Graph(graph)
    ones = Weights.ones(built.edge_count) if weight is False else None
    return built._changed(directed=directed, weights=ones)
