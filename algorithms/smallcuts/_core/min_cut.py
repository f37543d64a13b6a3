"""The tuned global minimum cut, which other problems start from."""

from collections import Counter

from smallcuts._core.max_flow import maximum_flow
from smallcuts._task import Edges, Split


def minimum_cut(edges: Edges, counters: Counter[str] | None = None) -> Split:
    """A minimum cut of a graph with at least two vertices."""
    pairs = [(0, v) for v in range(1, edges.n)]
    if edges.directed:
        pairs += [(v, u) for u, v in pairs]
    flow = min((maximum_flow(edges, u, v, counters) for u, v in pairs), key=lambda f: f.value)
    return Split(flow.value, flow.side)
