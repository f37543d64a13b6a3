"""The tuned maximum flow, which other problems start from."""

from collections import Counter

from smallcuts._core.augment import STAMP, new_paths, saturate
from smallcuts._core.network import build_network, edge_flows
from smallcuts._task import Edges, Flow


def maximum_flow(
    edges: Edges, source: int, sink: int, counters: Counter[str] | None = None
) -> Flow:
    """A maximum flow, with the flow on every edge and the minimum cut nearest the source."""
    network, paths = build_network(edges), new_paths(edges.n)
    value, _ = saturate(network, paths, source, sink)
    return Flow(value, paths.seen == paths.tally[STAMP], edge_flows(edges, network))
