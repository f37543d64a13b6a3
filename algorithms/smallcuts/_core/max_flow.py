"""The tuned maximum flow, which other problems start from.

Push and relabel ends with the least side around its *sink*. So the flow is sent backward, from
the sink to the source through the reversed graph, and ends with the cut nearest the source.
"""

from collections import Counter

import numpy as np

from smallcuts._core.network import Network, build_network, edge_flows
from smallcuts._core.tuned.draining import (
    BALL,
    REACH,
    Preflow,
    drain,
    flood,
    new_preflow,
    work_done,
)
from smallcuts._task import WEIGHT_ROOM, Edges, Flow


def maximum_flow(
    edges: Edges, source: int, sink: int, counters: Counter[str] | None = None
) -> Flow:
    """A maximum flow, with the flow on every edge and the minimum cut nearest the source."""
    backward = edges._replace(tails=edges.heads, heads=edges.tails)
    network, pre = build_network(backward), new_preflow(edges.n)
    flood(network, pre.excess, sink)
    _drain_fully(network, pre, source, WEIGHT_ROOM)
    side = np.zeros(edges.n, np.bool_)
    side[pre.ball[: pre.tally[BALL]]] = True
    value = int(pre.excess[source])
    # What could not cross the cut goes back, which turns the preflow into a flow.
    pre.excess[source] = 0
    _drain_fully(network, pre, sink, int(pre.excess.sum()))
    if counters is not None:
        counters.update(work_done(pre))
    return Flow(value, side, edge_flows(backward, network))


def _drain_fully(network: Network, pre: Preflow, sink: int, demand: int) -> None:
    pre.tally[REACH] = 0
    while pre.excess[sink] < demand and drain(network, pre, sink, demand):
        pass
