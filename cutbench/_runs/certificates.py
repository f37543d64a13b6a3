"""Check one answer against its graph, without trusting the algorithm that gave it."""

import math

import numpy as np

from smallcuts._arrays import Int32s, Int64s, UInt64s
from smallcuts._core.degenerate import is_connected
from smallcuts._core.edges import leaving, subgraph
from smallcuts._core.network import build_network
from smallcuts._core.sides import Sides
from smallcuts._core.traversal import reached
from smallcuts._jit import hot_kernel
from smallcuts._results import Reliability
from smallcuts._task import Chunk, Flow, Split, Task

_SEARCHED_EDGES = 1_000_000
_MOST_SEARCHED = 150
_MOST_REMEMBERED = 100_000


def cut_faults(task: Task, found: Split | Flow) -> list[str]:
    """The side must have the stated weight. A feasible flow of that value proves it minimum."""
    edges, side = task.edges, found.side
    if found.value >= task.infinite:
        return infinity_faults(task)
    faults = []
    if side.all() or not side.any():
        faults.append("the side is empty or holds every vertex")
    if task.source >= 0 and (side[task.sink] or not side[task.source]):
        faults.append("the side does not separate the source from the sink")
    if edges.weights[leaving(edges, side)].sum() != found.value:
        faults.append("the side's edges do not weigh the stated value")
    if isinstance(found, Flow) and found.flows is not None:
        faults += _flow_faults(task, found.flows, found.value)
    return faults


def infinity_faults(task: Task) -> list[str]:
    """No cut is finite only if uncuttable edges alone hold the graph together."""
    solid = subgraph(task.edges, task.edges.weights >= task.infinite)
    return [] if is_connected(solid, task.source, task.sink) else ["there is a finite cut"]


def _flow_faults(task: Task, flows: Int64s, value: int) -> list[str]:
    edges = task.edges
    if len(flows) != len(edges.weights):
        return ["there is not one flow for each edge"]
    if (flows > edges.weights).any() or (flows < (0 if edges.directed else -edges.weights)).any():
        return ["a flow is outside its edge's capacity"]
    excess = np.zeros(edges.n, np.int64)
    np.add.at(excess, edges.heads, flows)
    np.subtract.at(excess, edges.tails, flows)
    excess[[task.source, task.sink]] += value, -value
    return ["the flow is not conserved, or not of the stated value"] if excess.any() else []


def count_faults(task: Task, counts: int | list[int]) -> list[str]:
    """No count exceeds the number of edge sets, and a superset of a cutset is a cutset."""
    m = int(np.count_nonzero(task.edges.weights < task.infinite))
    if not isinstance(counts, list):
        fits = 0 <= counts <= math.comb(m, task.size or 0)
        return [] if fits else ["the count is outside 0 .. C(m, k)"]
    if len(counts) != len(task.edges.weights) + 1:
        return ["there is not one count for each size"]
    if any(not 0 <= count <= math.comb(m, k) for k, count in enumerate(counts)):
        return ["a count is outside 0 .. C(m, k)"]
    if any((k + 1) * counts[k + 1] < (m - k) * counts[k] for k in range(m)):
        return ["the counts break Sperner's inequality"]
    return []


def chance_faults(found: Reliability) -> list[str]:
    """The two chances add up to 1, and the estimate lies within its bounds."""
    low, high = found.unreliability_bounds or (-1e-12, 1 + 1e-12)
    if not low <= found.unreliability <= high:
        return ["the unreliability is outside its bounds"]
    if not math.isclose(found.reliability + found.unreliability, 1, abs_tol=1e-9):
        return ["reliability and unreliability do not add up to 1"]
    return []


class ListingCheck:
    """Weighs every cut, proves a sample minimal, and sums a digest that ignores order."""

    def __init__(self, task: Task) -> None:
        self.faults: set[str] = set()
        self._task = task
        self._network = build_network(task.edges)
        m = len(task.edges.tails)
        self._codes = np.random.RandomState(0).randint(0, 2**64, m, np.uint64)
        self._sum = np.zeros(1, np.uint64)
        self._first_codes = np.empty(0, np.uint64)
        self._searches = max(5, min(_MOST_SEARCHED, _SEARCHED_EDGES // (m + 1)))

    @property
    def digest(self) -> str:
        """Equal for two listings of the same cuts."""
        return f"{int(self._sum[0]):016x}"

    def add(self, chunk: Chunk) -> None:
        """Take in the next cuts."""
        count, offsets, edges = len(chunk.weights), chunk.offsets, chunk.edges
        if count == 0 or offsets is None or edges is None:
            return
        if len(edges) and not 0 <= edges.min() <= edges.max() < len(self._codes):
            self.faults.add("a cut names an edge that does not exist")
            return
        salts = np.zeros(count, np.int64)
        if chunk.pairs is not None:
            salts += chunk.pairs[:, 0] * np.int64(self._task.edges.n) + chunk.pairs[:, 1]
        weights = self._task.edges.weights
        marks = np.empty(count, np.uint64)
        if _absorb(chunk.weights, offsets, edges, salts, weights, self._codes, marks):
            self.faults.add("a cut's edges do not weigh its stated weight")
        self._sum += marks.sum()
        if len(self._first_codes) < _MOST_REMEMBERED:
            self._first_codes = np.sort(np.concatenate([self._first_codes, marks]))
            if not np.diff(self._first_codes).all():
                self.faults.add("a cut is listed twice")
        share = min(count, (self._searches + 2) // 3)
        self._searches -= share
        for i in np.linspace(count - 1, 0, share, dtype=np.int64):
            ends = (self._task.source, self._task.sink) if chunk.pairs is None else chunk.pairs[i]
            if not self._is_cut(edges[offsets[i] : offsets[i + 1]], int(ends[0]), int(ends[1])):
                self.faults.add("a listed edge set is not a minimal cut")

    def _is_cut(self, cut: Int32s, source: int, sink: int) -> bool:
        graph = self._task.edges
        tails, heads = graph.tails[cut], graph.heads[cut]
        usable = np.ones(len(graph.tails), np.bool_)
        usable[cut] = False
        if len(cut) != np.count_nonzero(~usable):
            return False
        if self._task.bipartitions:
            side = np.zeros(graph.n, np.bool_)
            side[Sides(graph).of_bipartition(cut)] = True
            return bool(side.any()) and np.array_equal(leaving(graph, side), ~usable)
        if source < 0:
            if len(cut) == 0:
                return not reached(self._network, 0, usable).all()
            source, sink = int(tails[0]), int(heads[0])
        near = reached(self._network, source, usable)
        far = reached(self._network, sink, usable, backward=True)
        needed = near[tails] & far[heads]
        if not graph.directed:
            needed |= near[heads] & far[tails]
        return bool(needed.all() and not near[sink])


@hot_kernel
def _absorb(
    stated: Int64s,
    offsets: Int64s,
    edges: Int32s,
    salts: Int64s,
    weights: Int64s,
    codes: UInt64s,
    marks: UInt64s,
) -> int:
    """Mark each cut with the mixed sum of its edges' codes; count the cuts of a wrong weight."""
    wrong = 0
    for i in range(len(stated)):
        code, weight = np.uint64(salts[i] + 1), 0
        for place in range(offsets[i], offsets[i + 1]):
            code += codes[edges[place]]
            weight += weights[edges[place]]
        wrong += weight != stated[i]
        code = (code ^ (code >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
        code = (code ^ (code >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
        marks[i] = code ^ (code >> np.uint64(31))
    return wrong
