"""The sides of a whole chunk of cuts in one kernel call: the same ones that ``Cut.side`` gives."""

import numpy as np

from smallcuts._arrays import Int32s, Int64s
from smallcuts._core.network import Network
from smallcuts._core.sides import Sides, _colour, _Marks, _race
from smallcuts._jit import helper, hot_kernel
from smallcuts._task import Chunk, Edges, Task

# In place of a source: the kind of global cut.
_MINIMAL, _BIPARTITION = -1, -2


class ManySides(Sides):
    """Finds sides for one listing. A global cut must have an edge."""

    def __init__(self, task: Task) -> None:
        super().__init__(task.edges)
        self._root = max(task.source, _MINIMAL) if not task.bipartitions else _BIPARTITION

    def of_chunk(self, chunk: Chunk) -> tuple[Int64s, Int32s]:
        """The offsets of the sides, and their vertices in no set order."""
        assert chunk.offsets is not None
        assert chunk.edges is not None
        count = len(chunk.weights)
        roots = np.full(count, self._root) if chunk.pairs is None else chunk.pairs[:, 0]
        starts = np.zeros(count + 1, np.int64)
        vertices = np.empty(count * self._edges.n, np.int32)
        cuts = (chunk.offsets, chunk.edges, roots.astype(np.int32))
        _find(self._edges, self._network, self._marks, self._stamp, cuts, starts, vertices)
        self._stamp += count
        return starts, vertices[: starts[-1]]


@hot_kernel
def _find(
    edges: Edges,
    net: Network,
    marks: _Marks,
    stamp: int,
    cuts: tuple[Int64s, Int32s, Int32s],
    starts: Int64s,
    vertices: Int32s,
) -> None:
    offsets, ids, roots = cuts
    for i in range(len(roots)):
        stamp += 1
        least = len(edges.tails)
        for place in range(offsets[i], offsets[i + 1]):
            marks.is_cut[ids[place]] = True
            least = min(least, ids[place])
        side = vertices[starts[i] : starts[i] + edges.n]
        if roots[i] == _MINIMAL:
            marks.queues[0, 0], marks.queues[1, 0] = edges.tails[least], edges.heads[least]
            turn, size = _race(net, marks, stamp)
            for place in range(size):
                side[place] = marks.queues[turn, place]
        elif roots[i] == _BIPARTITION:
            size = _rarer_colour(net, marks, side)
        else:
            size = _flood(net, marks, stamp, roots[i], side)
        starts[i + 1] = starts[i] + size
        for place in range(offsets[i], offsets[i + 1]):
            marks.is_cut[ids[place]] = False


@helper
def _flood(net: Network, marks: _Marks, stamp: int, source: int, side: Int32s) -> int:
    """List what the source still reaches, touching nothing else; return how many."""
    marks.seen[source], side[0] = stamp, source
    done, size = 0, 1
    while done < size:
        for arc in range(net.first[side[done]], net.first[side[done] + 1]):
            v = net.head[arc]
            if marks.seen[v] != stamp and net.real[arc] and not marks.is_cut[net.edge[arc]]:
                marks.seen[v], side[size] = stamp, v
                size += 1
        done += 1
    return size


@helper
def _rarer_colour(net: Network, marks: _Marks, side: Int32s) -> int:
    """Colour the vertices in ``side``, then overwrite it with those of the rarer colour."""
    for v in range(len(side)):
        side[v] = -1
    _colour(net, marks, side)
    ones = size = 0
    for v in range(len(side)):
        ones += side[v]
    for v in range(len(side)):
        if side[v] == (2 * ones <= len(side)):
            side[size] = v
            size += 1
    return size
