"""Run any problem with any algorithm: the one way in, for the API and the harness alike."""

import functools
import warnings
from typing import Any

import numpy as np

from smallcuts._arrays import Bools
from smallcuts._clock import Stopwatch
from smallcuts._core.degenerate import minimal_side
from smallcuts._core.edges import leaving
from smallcuts._core.traversal import components, smallest_component
from smallcuts._errors import CutWarning, LimitError
from smallcuts._fitting import without_giants
from smallcuts._graph import Graph
from smallcuts._listing import Listing
from smallcuts._numbers import tidy
from smallcuts._options import Options
from smallcuts._registry import LISTINGS, candidates, entries
from smallcuts._request import Request
from smallcuts._results import Answer, Counts, Effort, MaxFlow, MinCut, Reliability
from smallcuts._task import Algorithm, Flow, Split


def solve(problem: str, graph: Graph, algorithm: str | Algorithm, options: Options) -> Answer:
    """A MaxFlow, a MinCut, a Listing, Counts or a Reliability, by problem."""
    entries(problem)
    setup = Stopwatch()
    with setup.running():
        if options.best is not None:
            graph = _exact_for_best(problem, graph, algorithm, options)
        request = Request(problem, graph, options)
    if problem in LISTINGS:
        return Listing(request, algorithm, setup)
    with setup.running():
        known = _trivial(request)
    result, effort = _run(request, algorithm, setup, known)
    if problem == "count-cutsets":
        return Counts(result, effort)
    if problem == "reliability":
        return Reliability(result.reliability, result.unreliability, result.bounds, effort)
    return _cut(request, result, effort)


def _exact_for_best(
    problem: str, graph: Graph, algorithm: str | Algorithm, options: Options
) -> Graph:
    """The graph with its huge weights uncuttable, if the best cuts do without those edges."""
    weights = without_giants(graph._weights)
    if weights is None:
        return graph
    lighter = graph._changed(weights=weights)
    with warnings.catch_warnings(action="ignore", category=CutWarning):
        found = Listing(Request(problem, lighter, options), algorithm, Stopwatch()).count()
    return lighter if found == options.best else graph


def _trivial(request: Request) -> Split | None:
    """The cut, where there is none or the graph is already in pieces."""
    task = request.task
    if task.problem in ("max-flow", "min-cut") and request.has_no_finite_cut():
        return Split(task.infinite, np.zeros(task.edges.n, np.bool_))
    if task.problem == "min-cut" and not task.edges.directed:
        count, least = components(task.edges)
        if count > 1:
            return Split(0, smallest_component(least))
    return None


def _run(
    request: Request, wanted: str | Algorithm, setup: Stopwatch, known: Split | None
) -> tuple[Any, Effort]:
    """Run the chosen algorithm. If it meets a limit, ``auto`` goes on to its next choice."""
    choices = candidates(request.task, wanted)
    with setup.running():
        algorithm = next(choices)
    while True:
        task = request.fresh_task()
        try:
            with task.clock.running():
                result = algorithm.run(task) if known is None else known
        except LimitError as error:
            fallback = next(choices, None)
            if fallback is None:
                raise
            warnings.warn(f"{error} Using {fallback.name} instead.", CutWarning, stacklevel=2)
            algorithm = fallback
            setup.seconds += task.clock.seconds
        else:
            return result, request.effort(algorithm, task, setup.seconds)


def _cut(request: Request, result: Split | Flow, effort: Effort) -> MinCut:
    edges = request.task.edges
    side = functools.cache(lambda: _tidy_side(request, result.side))
    cut = (MaxFlow if request.task.problem == "max-flow" else MinCut)(
        request.graph,
        request.weight(int(result.value)),
        lambda: np.flatnonzero(leaving(edges, side())),
        lambda: np.flatnonzero(side()),
        request.pair(),
    )
    cut._effort, cut._found = effort, result
    if isinstance(cut, MaxFlow):
        flows = result.flows if isinstance(result, Flow) else None
        unit = request.unit
        cut._find_flows = lambda: (
            ()
            if flows is None
            else tuple(f if unit == 1 else tidy(f * unit) for f in flows.tolist())
        )
    return cut


def _tidy_side(request: Request, side: Bools) -> Bools:
    """Drop zero-weight edges that the cut can do without, and name a global cut's smaller side."""
    task = request.task
    edges = task.edges
    if not side.any() or (task.source < 0 and edges.directed):
        return side
    if task.source >= 0:
        return minimal_side(edges, side, task.source, task.sink)
    if not edges.weights.all() and leaving(edges, side).any():
        side = minimal_side(edges, side, int(side.argmax()), int(side.argmin()))
    size = 2 * np.count_nonzero(side)
    return side if size < edges.n or (size == edges.n and not side[0]) else ~side
