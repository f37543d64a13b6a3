"""Branch on the frontier, from one source after another.

Each block is searched toward its own sink. A finished source stays barred, so that a later one in
its block finds only new cuts: with every vertex a source, that lists each bond once.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from smallcuts._arrays import Indices, Int64s
from smallcuts._core.blocks import Blocks
from smallcuts._core.emit import CUTS, EDGES, Outbox, close_cut, has_room, pump
from smallcuts._core.growth.closure import close, rescue, shrink
from smallcuts._core.growth.state import (
    CURSOR,
    CUT,
    DROPPED,
    FRONTIER,
    INSIDE,
    LOAD,
    SAVED,
    SCANNED,
    TAKEN,
    WEIGHT,
    Arcs,
    Side,
    new_side,
)
from smallcuts._jit import helper, hot_kernel
from smallcuts._task import Chunk, Task

COUNTERS = ("closures", "failed_closures", "arcs_scanned")
_DEPTH, _STARTED, _TICKET, _OWN_DEPTH, _CLOSURES, _FAILED = range(6)
_SHARED = 1 << 62
#: Every part of a split search makes this many choices from each source before they divide.
_SHARED_CHOICES = 10


class _Search(NamedTuple):
    """``frames[d]`` is the tally before move d. ``progress`` has the places named above.

    In a split search, each move at the top of the tree draws a ticket that names the part whose cut
    it is. Past the shared choices the ticket is for the whole branch, which starts at _OWN_DEPTH.
    """

    sources: Int64s
    frames: Int64s
    progress: Int64s
    limit: int
    part: int
    parts: int


class Growth:
    """The minimal cuts, up to a weight, that part some loaded vertex from its root.

    If ``noting``, row i of ``notes`` has the load that cut i of the latest chunk parts from the
    root, and one of the vertices that it parts.
    """

    def __init__(self, task: Task, blocks: Blocks, limit: int, noting: bool = False) -> None:
        self._task, self._noting = task, noting
        self._arcs, self._side = new_side(blocks, task.infinite, task.wants_edges)
        frames = np.empty((len(blocks.load) + 1, SAVED), np.int64)
        progress = np.array([0, 0, 0, _SHARED, 0, 0], np.int64)
        self._search = _Search(np.flatnonzero(blocks.load), frames, progress, limit, *task.part)
        self.notes = np.empty((0, 2), np.int64)
        _plant_trees(self._arcs, self._side)

    def chunks(self) -> Iterator[Chunk]:
        """The cuts."""
        return pump(self._step, self._task.wants_edges, len(self._side.cut))

    def _step(self, box: Outbox, budget: int) -> bool:
        if self._noting:
            self.notes = np.empty((len(box.weights), 2), np.int64)
        progress, tally = self._search.progress, self._side.tally
        finished = _grow(self._arcs, self._side, self._search, box, self.notes, budget)
        work = progress[_CLOSURES], progress[_FAILED], tally[SCANNED]
        self._task.counters.update(dict(zip(COUNTERS, map(int, work), strict=True)))
        progress[_CLOSURES] = progress[_FAILED] = tally[SCANNED] = 0
        return finished


def excludes_nothing(task: Task) -> bool:
    """Whether the bound admits every finite cut, as far as the lightest edge shows."""
    if task.bound.best is not None:
        return False
    return task.bound.lists_all or (
        task.limit(int(task.edges.weights.min(initial=task.infinite))) >= task.infinite - 1
    )


@hot_kernel
def _plant_trees(arcs: Arcs, side: Side) -> None:
    for sink in range(len(side.load), len(side.place)):
        side.toward[sink] = sink
        rescue(arcs, side, sink, np.int64(0))


@hot_kernel
def _grow(arcs: Arcs, side: Side, search: _Search, box: Outbox, notes: Int64s, budget: int) -> bool:
    tally, progress = side.tally, search.progress
    while tally[SCANNED] < budget and has_room(box, len(side.cut)):
        v = _next_candidate(side)
        if v >= 0:
            if _descend(arcs, side, search, v, box, notes):
                continue
        elif progress[_DEPTH] == 0:
            if progress[_STARTED] == len(search.sources):
                return True
            _start_source(side, search)
            continue
        _back_up(arcs, side, search)
    return False


@helper
def _next_candidate(side: Side) -> int:
    """Move the cursor past the next frontier vertex outside S and return it, or -1."""
    while side.tally[CURSOR] < side.tally[FRONTIER]:
        v = side.frontier[side.tally[CURSOR]]
        side.tally[CURSOR] += 1
        if side.place[v] != INSIDE:
            return int(np.int64(v))
    return -1


@helper
def _start_source(side: Side, search: _Search) -> None:
    """The frontier of the empty side is the sources so far."""
    source = search.sources[search.progress[_STARTED]]
    search.progress[_STARTED] += 1
    side.listed[source] = True
    side.frontier[side.tally[FRONTIER]] = source
    side.tally[FRONTIER] += 1


@helper
def _descend(arcs: Arcs, side: Side, search: _Search, v: int, box: Outbox, notes: Int64s) -> bool:
    """Open a frame and move v into S. Say whether there is a branch to search."""
    progress, depth = search.progress, search.progress[_DEPTH]
    for k in range(SAVED):
        search.frames[depth, k] = side.tally[k]
    progress[_DEPTH] += 1
    own = True
    if search.parts > 1 and depth <= progress[_OWN_DEPTH]:
        own = _draw_ticket(search)
        divides = side.tally[CURSOR] - progress[_STARTED] >= _SHARED_CHOICES
        progress[_OWN_DEPTH] = depth if divides else _SHARED
        if divides and not own:
            return False
    progress[_CLOSURES] += 1
    if not close(arcs, side, v):
        progress[_FAILED] += 1
        return False
    if own and side.tally[WEIGHT] <= search.limit:
        _emit(side, search, box, notes)
    return True


@helper
def _draw_ticket(search: _Search) -> bool:
    """Whether the next ticket is this part's. They are scrambled, since trees have patterns."""
    search.progress[_TICKET] = (search.progress[_TICKET] + 0x9E3779B1) & 0xFFFFFFFF
    return bool((search.progress[_TICKET] * search.parts) >> 32 == search.part)


@helper
def put_edges(box: Outbox, edges: Indices, count: int) -> None:
    """Add the first ``count`` edges to the cut being written, in one run."""
    start = np.uint64(box.used[EDGES])
    for k in range(np.uint64(count)):
        box.edges[start + k] = edges[k]
    box.used[EDGES] += count


@helper
def _emit(side: Side, search: _Search, box: Outbox, notes: Int64s) -> None:
    if box.wants_edges:
        put_edges(box, side.cut, side.tally[CUT])
    if len(notes):
        notes[box.used[CUTS], 0] = side.tally[LOAD]
        notes[box.used[CUTS], 1] = search.sources[search.progress[_STARTED] - 1]
    close_cut(box, side.tally[WEIGHT])


@helper
def _back_up(arcs: Arcs, side: Side, search: _Search) -> None:
    """Undo the last move, free what was barred after it, and bar its vertex."""
    search.progress[_DEPTH] -= 1
    frames, depth = search.frames, search.progress[_DEPTH]
    for k in range(frames[depth, CURSOR], side.tally[CURSOR]):
        side.barred[side.frontier[k]] = False
    shrink(arcs, side, frames[depth, FRONTIER], frames[depth, TAKEN], frames[depth, DROPPED])
    for k in range(SAVED):
        side.tally[k] = frames[depth, k]
    side.barred[side.frontier[side.tally[CURSOR] - 1]] = True
