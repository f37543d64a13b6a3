"""A checked request on a graph: the bridge between the caller's terms and an algorithm's."""

import dataclasses
import math
import warnings
from collections import Counter
from collections.abc import Hashable
from fractions import Fraction

import numpy as np

from smallcuts._arrays import Bools
from smallcuts._clock import Stopwatch
from smallcuts._core.degenerate import is_connected
from smallcuts._core.edges import subgraph
from smallcuts._core.traversal import path_between
from smallcuts._errors import CutWarning, InputError
from smallcuts._fitting import Fitted, fit
from smallcuts._graph import Graph
from smallcuts._numbers import Number, tidy
from smallcuts._options import Options
from smallcuts._registry import LISTINGS
from smallcuts._results import Effort
from smallcuts._task import Algorithm, Edges, Task
from smallcuts._weights import UNCUTTABLE

_UNWEIGHTED = ("count-cutsets", "reliability")
_LONGEST_PATH_SHOWN = 12


class Request:
    """Validates a problem's options against a graph and makes tasks from them."""

    def __init__(self, problem: str, graph: Graph, options: Options) -> None:
        options.check(problem)
        self.graph, self.options = graph, options
        source, sink = options.terminals(problem, graph)
        _check_graph(problem, graph, has_terminals=source >= 0)
        bound = options.bound(problem)
        shape = Edges(
            graph.vertex_count,
            graph._tails,
            graph._heads,
            np.empty(0, np.int64),
            graph.directed,
        )

        def connects(chosen: Bools) -> bool:
            weightless = shape._replace(weights=np.zeros(len(chosen), np.int64))
            return is_connected(subgraph(weightless, chosen), source, sink)

        fitted = (
            _unweighted(graph) if problem in _UNWEIGHTED else fit(graph._weights, bound, connects)
        )
        self.unit, self.exact = fitted.unit, fitted.exact
        if bound.weight is not None:
            bound = dataclasses.replace(bound, weight=bound.weight / fitted.unit)
        self.task = Task(
            problem,
            shape._replace(weights=fitted.units),
            fitted.infinite,
            source,
            sink,
            bound,
            bipartitions=bool(options.bipartitions),
            size=None if options.size in (None, "all") else int(options.size or 0),
            failure=options.failures(graph) if problem == "reliability" else (),
            settings=options.settings(graph),
        )

    def fresh_task(self) -> Task:
        """The task again, with no work counted."""
        return dataclasses.replace(self.task, counters=Counter(), phases={}, clock=Stopwatch())

    def weight(self, units: int) -> Number:
        """A kernel weight in the graph's own measure."""
        if units >= self.task.infinite:
            return math.inf
        return units if self.unit == 1 else tidy(units * self.unit)

    def pair(self) -> tuple[Hashable, Hashable] | None:
        """The terminals' labels, if the problem has terminals."""
        labels = self.graph._labels
        return (labels[self.task.source], labels[self.task.sink]) if self.task.source >= 0 else None

    def effort(self, algorithm: Algorithm, task: Task, setup_seconds: float) -> Effort:
        """Sum up a task. Other people's algorithms are not charged for our checks."""
        ours = algorithm.kind in ("paper", "tuned")
        seconds = max(0.0, task.clock.seconds + (setup_seconds if ours else 0.0))
        counters = dict.fromkeys(algorithm.counters, 0) | {
            name: int(count) for name, count in task.counters.items()
        }
        return Effort(algorithm.name, self.exact, seconds, counters, dict(task.phases))

    def has_no_finite_cut(self) -> bool:
        """Whether uncuttable edges alone hold the graph together. If so, warn and name some."""
        task = self.task
        if not self.graph._weights.uncuttable_count:
            return False
        solid = subgraph(task.edges, task.edges.weights >= task.infinite)
        if not is_connected(solid, task.source, task.sink):
            return False
        ends = (task.source, task.sink) if task.source >= 0 else (0, task.edges.n - 1)
        path = [str(self.graph._labels[v]) for v in path_between(solid, *ends) or ()]
        if len(path) > _LONGEST_PATH_SHOWN:
            path[_LONGEST_PATH_SHOWN - 2 : -1] = ["..."]
        reason = "the path" if task.source >= 0 else "every pair is joined by a path such as"
        warnings.warn(
            f"No cut is finite: {reason} {' -> '.join(path)}, all of whose edges are uncuttable.",
            CutWarning,
            stacklevel=2,
        )
        return True


def _check_graph(problem: str, graph: Graph, has_terminals: bool) -> None:
    least = 2 if problem in (*LISTINGS, "min-cut") else 1
    if graph.vertex_count < least:
        raise InputError(
            f"{problem} needs at least {least} vertices, but the graph has {graph.vertex_count}."
        )
    if graph.directed and problem in ("global-cuts", *_UNWEIGHTED):
        terminals = ", also between two terminals" if has_terminals else ""
        raise InputError(
            f"{problem} takes undirected graphs only{terminals}. Give --undirected "
            "(directed=False in Python) to ignore the directions."
        )


def _unweighted(graph: Graph) -> Fitted:
    """Counting ignores weights, but an uncuttable edge is still in no cutset."""
    infinite = graph.edge_count + 1
    return Fitted(np.where(graph._weights.units == UNCUTTABLE, infinite, 1), Fraction(1), infinite)
