"""A lazy listing of cuts, whatever the problem and the algorithm."""

import dataclasses
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cached_property
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from smallcuts._arrays import Int32s, Int64s
from smallcuts._clock import Stopwatch
from smallcuts._core.chunks import NO_CUTS, add_to_histogram, without_edges_from
from smallcuts._core.degenerate import is_connected, joined_by_zeros
from smallcuts._core.sides import Sides
from smallcuts._errors import CutWarning
from smallcuts._lightest import lightest
from smallcuts._numbers import Number
from smallcuts._registry import candidates
from smallcuts._request import Request
from smallcuts._results import Answer, Cut, Effort
from smallcuts._task import Algorithm, Chunk, Stream, Task
from smallcuts._threads import in_threads


@dataclasses.dataclass(frozen=True)
class Batch:
    """Many cuts as arrays: cut ``i`` has the edge ids ``edges[offsets[i]:offsets[i + 1]]``.

    Cut ``i`` weighs exactly ``weights[i] * unit``; ``unit`` is 1 for ordinary whole weights. From
    ``all_pairs_cuts``, ``pairs[i]`` holds the positions of its source and sink in
    ``Graph.vertices``.
    """

    weights: Int64s
    offsets: Int64s
    edges: Int32s
    unit: Fraction
    pairs: Int32s | None = None

    def __len__(self) -> int:
        return len(self.weights)


class Listing(Answer):
    """Cuts that are found as they are asked for, in no set order unless ``best`` was given.

    Every iteration, and every call of ``batches``, searches anew. ``seconds`` and ``counters``
    describe the latest search.
    """

    def __init__(self, request: Request, wanted: str | Algorithm, setup: Stopwatch) -> None:
        self._request, self._setup = request, setup
        self._known: Callable[[Task], Stream] | None = None
        #: Set by the harness to search on a cluster; takes the algorithm's name and the task.
        self._elsewhere: Callable[[str, Task], Stream] | None = None
        self._least: int | None = None
        self._tally: Counter[int] | None = None
        with setup.running():
            self._settle_degenerate()
            self._algorithm = next(candidates(request.task, wanted))
        self._task = request.fresh_task()
        if request.options.threads > 1 and not self._can_split():
            reason = "--best" if request.options.best else self.algorithm
            warnings.warn(f"{reason} searches on one thread.", CutWarning, stacklevel=4)

    def _can_split(self) -> bool:
        return self._algorithm.splits and self._request.options.best is None

    def _settle_degenerate(self) -> None:
        task = self._request.task
        if self._request.has_no_finite_cut():
            self._known = lambda task: Stream(task.infinite, iter(()))
        elif task.problem == "all-pairs-cuts" or is_connected(task.edges, task.source, task.sink):
            return
        elif task.bipartitions:
            task.edges = joined_by_zeros(task.edges)
        else:
            self._known = _only_the_empty_cut

    @property
    def _effort(self) -> Effort:  # type: ignore[override]
        return self._request.effort(self._algorithm, self._task, self._setup.seconds)

    @property
    def value(self) -> Number:
        """The weight of a minimum cut, whether or not the bound admits it."""
        if self._least is None:
            self._least = self._open(self._request.fresh_task()).value
        return self._request.weight(int(self._least))

    def __iter__(self) -> Iterator[Cut]:
        for chunk in self._chunks(wants_edges=True):
            for index in range(len(chunk.weights)):
                yield self._cut(chunk, index)

    def count(self) -> int:
        """The number of cuts, found without building them."""
        return sum(self.histogram().values())

    def histogram(self) -> dict[Number, int]:
        """The number of cuts of each weight, lightest first."""
        if self._tally is None:
            tally: Counter[int] = Counter()
            for chunk in self._chunks(wants_edges=False):
                with self._task.clock.running():
                    add_to_histogram(tally, chunk)
            self._tally = tally
        return {self._request.weight(w): self._tally[w] for w in sorted(self._tally)}

    def batches(self) -> Iterator[Batch]:
        """The cuts as NumPy arrays, many at a time: the fastest way to receive them all."""
        for chunk in map(self._own, self._chunks(wants_edges=True)):
            if len(chunk.weights) and chunk.offsets is not None and chunk.edges is not None:
                unit = self._request.unit
                yield Batch(chunk.weights, chunk.offsets, chunk.edges, unit, chunk.pairs)

    def __repr__(self) -> str:
        return f"<Listing of {self._task.problem} by {self.algorithm} on {self._request.graph!r}>"

    def _open(self, task: Task) -> Stream:
        options, algorithm = self._request.options, self._algorithm
        if self._known is not None:
            return self._known(task)
        if options.best is not None:
            return lightest(algorithm.run, task, int(options.best))
        if self._elsewhere is not None:
            return self._elsewhere(algorithm.name, task)
        if options.threads > 1 and algorithm.splits:
            return in_threads(algorithm.run, task, int(options.threads))
        return cast(Stream, algorithm.run(task))

    def _chunks(self, wants_edges: bool) -> Iterator[Chunk]:
        """One search. Chunks may be empty; the clock runs only while the algorithm does."""
        self._task = task = self._request.fresh_task()
        task.wants_edges = wants_edges
        with task.clock.running():
            self._least, chunks = self._open(task)
        while True:
            with task.clock.running():
                chunk = next(chunks, None)
            if chunk is None:
                return
            yield chunk

    def _own(self, chunk: Chunk) -> Chunk:
        """The chunk without the edges that were added to join a graph in pieces."""
        own_edges = self._request.graph.edge_count
        padded = len(self._request.task.edges.tails) > own_edges
        return without_edges_from(chunk, own_edges) if padded else chunk

    @cached_property
    def _sides(self) -> Sides:
        return Sides(self._request.task.edges)

    def _cut(self, chunk: Chunk, index: int) -> Cut:
        """A cut of a chunk that has edges."""
        request, task = self._request, self._request.task
        assert chunk.offsets is not None
        assert chunk.edges is not None
        edges = chunk.edges[chunk.offsets[index] : chunk.offsets[index + 1]].copy()
        source, pair = task.source, request.pair()
        if chunk.pairs is not None:
            source, sink = chunk.pairs[index].tolist()
            pair = request.graph._labels[source], request.graph._labels[sink]

        def side() -> NDArray[Any]:
            if source >= 0:
                return self._sides.of_source(edges, source)
            return (self._sides.of_bipartition if task.bipartitions else self._sides.smaller)(edges)

        own = edges[edges < request.graph.edge_count] if task.bipartitions else edges
        return Cut(
            request.graph, request.weight(int(chunk.weights[index])), lambda: own, side, pair
        )


def _only_the_empty_cut(task: Task) -> Stream:
    empty = Chunk(np.zeros(1, np.int64), np.zeros(2, np.int64), np.empty(0, np.int32))
    return Stream(0, iter([empty if task.limit(0) >= 0 else NO_CUTS]))
