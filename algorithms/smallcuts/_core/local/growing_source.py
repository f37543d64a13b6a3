"""Global cuts: move each vertex in turn away from a source that then takes it in.

Every cut has a first vertex, in that order, on the side away from the root, so it is met once. The
order is depth first, so that the flow left by one vertex mostly serves the next.
"""

import numpy as np

from smallcuts._arrays import Int32s
from smallcuts._core.local import state
from smallcuts._core.local.links import merge_links
from smallcuts._core.local.listing import NOTHING, grow_tree, rules_for, run_search
from smallcuts._core.min_cut import minimum_cut
from smallcuts._core.network import Network, build_network
from smallcuts._jit import kernel
from smallcuts._task import Edges, Stream, Task


def global_stream(task: Task) -> Stream:
    """The minimal cuts, or the bipartitions, of a connected undirected graph within the bound."""
    edges = task.edges
    minimum = int(minimum_cut(edges).value)
    root = int(np.bincount(np.concatenate([edges.tails, edges.heads])).argmax())
    order, top = _depth_first(build_network(edges), root)
    if not task.bipartitions:
        edges = _blocks_joined_at(edges, root, order, top)
    links = merge_links(build_network(edges))
    vertices = state.new_vertices(np.zeros(edges.n, np.uint8))
    vertices.place[root] = state.FIXED
    grow_tree(links, vertices, 0, root)
    trails = state.new_trails(links, 0, NOTHING, NOTHING, order[1:].astype(np.int64))
    rules = rules_for(task, minimum, growing=True)
    return Stream(minimum, run_search(task, links, vertices, trails, rules))


def _blocks_joined_at(edges: Edges, root: int, order: Int32s, top: Int32s) -> Edges:
    """Hang every block from the root. A minimal cut lies in one block, so all are kept as they are,
    and no move drags along the blocks behind it."""
    number = np.empty_like(order)
    number[order] = np.arange(edges.n)
    above = top[np.where(number[edges.tails] > number[edges.heads], edges.tails, edges.heads)]
    tails, heads = (
        np.where(end == above, np.int32(root), end) for end in (edges.tails, edges.heads)
    )
    return edges._replace(tails=tails, heads=heads)


@kernel
def _depth_first(net: Network, root: int) -> tuple[Int32s, Int32s]:
    """The preorder, and for each vertex the top of the block of the tree edge above it."""
    n = len(net.first) - 1
    order, parent, top = np.empty(n, np.int32), np.empty(n, np.int32), np.empty(n, np.int32)
    number, low, cursor = np.zeros(n, np.int64), np.empty(n, np.int64), net.first.copy()
    order[0] = parent[root] = top[root] = u = root
    number[root] = low[root] = count = 1
    while u != root or cursor[u] < net.first[u + 1]:
        if cursor[u] == net.first[u + 1]:
            low[parent[u]] = min(low[parent[u]], low[u])
            u = parent[u]
            continue
        v = net.head[cursor[u]]
        cursor[u] += 1
        if number[v]:
            low[u] = min(low[u], number[v])
        else:
            order[count], parent[v] = v, u
            count += 1
            number[v] = low[v] = count
            u = v
    for i in range(1, n):
        v = order[i]
        top[v] = parent[v] if low[v] >= number[parent[v]] else top[parent[v]]
    return order, top
