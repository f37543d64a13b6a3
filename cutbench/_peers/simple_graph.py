"""Give peers a graph with no loops or parallel edges, and map their answers back, off the clock."""

from collections.abc import Callable, Iterable

import numpy as np

from smallcuts._arrays import Bools, Int32s, Int64s
from smallcuts._core.network import build_network
from smallcuts._core.traversal import reached
from smallcuts._task import Edges, Flow, Task

_EXACT_IN_DOUBLES = 2**52


def _codes(n: int, tails: Int32s, heads: Int32s) -> Int64s:
    codes: Int64s = tails.astype(np.int64) * n + heads
    return codes


def _ascending(edges: Edges) -> Edges:
    """An undirected graph with each edge's lesser end as its tail; a digraph as it is."""
    if edges.directed:
        return edges
    ends = edges.tails, edges.heads
    return edges._replace(tails=np.minimum(*ends), heads=np.maximum(*ends))


def simple(edges: Edges) -> Edges:
    """One edge for each pair of distinct vertices that has any, sorted by tail and head."""
    n, tails, heads, weights, directed = _ascending(edges)
    proper = tails != heads
    codes, place = np.unique(_codes(n, tails, heads)[proper], return_inverse=True)
    totals = np.zeros(len(codes), np.int64)
    np.add.at(totals, place, weights[proper])
    return Edges(n, (codes // n).astype(np.int32), (codes % n).astype(np.int32), totals, directed)


def simple_digraph(edges: Edges) -> Edges:
    """The same, with an undirected edge as two opposite arcs."""
    return simple(edges if edges.directed else _both_ways(edges))


def _both_ways(edges: Edges) -> Edges:
    n, tails, heads, weights, _ = edges
    return Edges(n, np.r_[tails, heads], np.r_[heads, tails], np.tile(weights, 2), True)


def triples(edges: Edges) -> list[tuple[int, int, int]]:
    """Each edge's tail, head and weight."""
    columns = edges.tails.tolist(), edges.heads.tolist(), edges.weights.tolist()
    return list(zip(*columns, strict=True))


def as_side(n: int, vertices: Iterable[int]) -> Bools:
    """A mask of these vertices."""
    side = np.zeros(n, np.bool_)
    side[list(vertices)] = True
    return side


def inexact_in_doubles(task: Task) -> str | None:
    """The refusal of a peer that computes in floating point."""
    if task.edges.weights.sum() < _EXACT_IN_DOUBLES:
        return None
    return "computes in floating point, which cannot hold the sums of these weights"


def flow_by(solve: Callable[[Task, Edges], tuple[int, Int64s]]) -> Callable[[Task], Flow]:
    """Wrap a solver that gives the value and each arc's flow on the simple digraph.

    It is called with the clock paused, and adds its own time to it.
    """

    def run(task: Task) -> Flow:
        with task.clock.paused():
            arcs = simple_digraph(task.edges)
            value, on_arcs = solve(task, arcs)
            flows = _share_out(task.edges, arcs, on_arcs)
            return Flow(value, _source_side(task, flows), flows)

    return run


def _share_out(edges: Edges, arcs: Edges, on_arcs: Int64s) -> Int64s:
    """Fill the edges between two vertices, in order, with the net flow between them."""
    n, tails, heads, weights, directed = _ascending(edges)
    known, amounts = np.append(_codes(n, arcs.tails, arcs.heads), n * n), np.append(on_arcs, 0)

    def flow_on(codes: Int64s) -> Int64s:
        place = np.searchsorted(known, codes)
        return np.where(known[place] == codes, amounts[place], 0)

    codes = _codes(n, tails, heads)
    net = flow_on(codes) - flow_on(_codes(n, heads, tails))
    order = np.argsort(codes, kind="stable")
    before = np.cumsum(weights[order]) - weights[order]
    filled = np.empty_like(weights)
    filled[order] = before - before[np.searchsorted(codes[order], codes[order])]
    share = np.clip((net if directed else abs(net)) - filled, 0, weights)
    flows: Int64s = share * np.sign(net) * np.where(tails == edges.tails, 1, -1)
    return flows


def _source_side(task: Task, flows: Int64s) -> Bools:
    edges = task.edges
    back = flows if edges.directed else edges.weights + flows
    residual = np.r_[edges.weights - flows, back]
    return reached(build_network(_both_ways(edges)), task.source, residual > 0)
