"""Solve one case repeatedly, and check the first answer outside the timer."""

import functools
import hashlib
import math
from collections import Counter
from collections.abc import Callable

import numpy as np

from cutbench._runs.certificates import (
    ListingCheck,
    chance_faults,
    count_faults,
    cut_faults,
    infinity_faults,
)
from cutbench._runs.records import Measurement, Result
from smallcuts._clock import working_time
from smallcuts._core.chunks import add_to_histogram
from smallcuts._graph import Graph
from smallcuts._listing import Listing
from smallcuts._numbers import Number, spell
from smallcuts._options import Options
from smallcuts._registry import find
from smallcuts._request import Request
from smallcuts._results import Answer, Counts, MinCut, Reliability
from smallcuts._solve import solve
from smallcuts._task import Algorithm

_HISTOGRAM_LEVELS = 64


class Solver:
    """One algorithm with its options on a built graph. Raises InputError if they do not fit."""

    def __init__(
        self, problem: str, graph: Graph, algorithm: str | Algorithm, options: Options, counts: bool
    ) -> None:
        self._request = Request(problem, graph, options)
        self._algorithm = algorithm
        self._solve = functools.partial(solve, problem, graph, algorithm, options)
        #: Whether a listing is only counted, and not received in batches.
        self._counts = counts

    def once(self) -> Answer:
        """Solve, and take a listing to its end."""
        answer = self._solve()
        if isinstance(answer, Listing) and self._counts:
            answer.count()
        elif isinstance(answer, Listing):
            for _ in answer.batches():
                pass
        return answer

    def measure(self, repeats: int, budget: float, begin: Callable[[], None]) -> Measurement:
        """Repeat until there are ``repeats`` times or ``budget`` seconds are spent.

        The first pass warms the caches, and its time is kept only if there is room for no more than
        one other. ``begin`` is called before each pass.
        """
        begin()
        start = working_time()
        answer = self._solve()
        result, faults = self._check(answer)
        efforts = [answer._effort]
        each = working_time() - start
        # Threads search on while the first pass is being checked, so its time would be too short.
        least = 2 if self._request.options.threads > 1 else 1
        while len(efforts) < least or (len(efforts) <= repeats and each * len(efforts) < budget):
            begin()
            start = working_time()
            efforts.append(self.once()._effort)
            each = working_time() - start
        timed = efforts[1:] if least > 1 or len(efforts) > min(2, repeats) else efforts
        middle = sorted(timed, key=lambda effort: effort.seconds)[(len(timed) - 1) // 2]
        graph, algorithm = self._request.graph, self._algorithm
        if isinstance(algorithm, str):
            algorithm = find(self._request.task.problem, answer.algorithm)
        result.exact = answer.exact
        return Measurement(
            status="finished",
            ran=answer.algorithm,
            kind=algorithm.kind,
            vertices=graph.vertex_count,
            edges=graph.edge_count,
            answer=result,
            faults=faults,
            counters=efforts[0].counters,
            times=[float(f"{effort.seconds:.4g}") for effort in timed],
            phases={name: float(f"{t:.4g}") for name, t in middle.phases.items()},
        )

    def _check(self, answer: Answer) -> tuple[Result, list[str]]:
        task = self._request.task
        if isinstance(answer, MinCut):
            return Result(value=spell(answer.weight)), cut_faults(task, answer._found)
        if isinstance(answer, Counts):
            counts, faults = answer.count, count_faults(task, answer.count)
            if isinstance(counts, list):
                return Result(count=spell(sum(counts)), counts=[*map(spell, counts)]), faults
            return Result(count=spell(counts)), faults
        if isinstance(answer, Reliability):
            result = Result(
                reliability=float(answer.reliability),
                unreliability=float(answer.unreliability),
                unreliability_bounds=answer.unreliability_bounds,
            )
            return result, chance_faults(answer)
        assert isinstance(answer, Listing)
        return self._check_listing(answer)

    def _check_listing(self, listing: Listing) -> tuple[Result, list[str]]:
        request, result = listing._request, Result()
        check = ListingCheck(request.task)
        if self._counts:
            histogram = listing.histogram()
        else:
            tally: Counter[int] = Counter()
            for chunk in listing._chunks(wants_edges=True):
                check.add(chunk)
                add_to_histogram(tally, chunk)
            histogram = {request.weight(units): tally[units] for units in sorted(tally)}
            # Among cuts that tie for the last places, any may be given.
            result.digest = check.digest if request.options.best is None else None
        bound = request.weight(max(0, request.task.limit(listing._least or 0)))
        if histogram and (min(histogram) != listing.value or max(histogram) > bound):
            check.faults.add("the cuts' weights do not run from the minimum to at most the bound")
        if listing.value == math.inf:
            check.faults.update(infinity_faults(request.task))
        elif not histogram and request.task.limit(listing._least or 0) >= (listing._least or 0):
            check.faults.add("the minimum cut is within the bound, but nothing is listed")
        if not request.task.bound.lists_all and request.options.best is None:
            result.bound = spell(bound)
        result.value = spell(listing.value)
        _summarise(histogram, result)
        return result, sorted(check.faults)


def _summarise(histogram: dict[Number, int], result: Result) -> None:
    levels = [(spell(weight), int(count)) for weight, count in histogram.items()]
    result.count = spell(sum(count for _, count in levels))
    result.histogram = levels[:_HISTOGRAM_LEVELS]
    result.histogram_digest = hashlib.sha256(repr(levels).encode()).hexdigest()[:16]


def graph_hash(graph: Graph) -> str:
    """Identifies a graph's edges, weights, direction and terminals."""
    weights = graph._weights
    shape = graph.vertex_count, graph.directed, graph._terminals, str(weights.unit)
    digest = hashlib.sha256(repr(shape).encode())
    for array in (graph._tails, graph._heads, weights.units):
        wide = array.dtype == object
        digest.update(repr(array.tolist()).encode() if wide else np.ascontiguousarray(array).data)
    return digest.hexdigest()[:16]
