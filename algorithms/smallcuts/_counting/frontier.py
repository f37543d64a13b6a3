"""Count cutsets by sweeping a frontier across the reduced graph.

It counts the failures that leave the terminals connected, as a polynomial with x^k for k failed
edges, and takes that from the binomial coefficients. A link has one such polynomial for the ways
in which it works and one for those in which it fails. When one size is wanted, higher powers are
cut off, and so are the states that only more failures can reach.
"""

import functools
import itertools
import math
from typing import NamedTuple

import numpy as np

from smallcuts._core.frontier import residues
from smallcuts._core.frontier.reduction import Core, Merge, Reduction, reduce_graph, terminals_of
from smallcuts._core.frontier.schedule import Schedule, plan
from smallcuts._core.frontier.sweep import COUNTERS, Diagram, Limits, Sweep, Weighting
from smallcuts._task import Algorithm, Task

Polynomial = list[int]

_LIMITS = Limits(
    layer=12e6,
    total=200e6,
    advice="Ask for one small size, which num-cuts and eca also count at any width.",
)
_MOST_CELLS = 400e6
_MOST_OPERATIONS = 1e12
#: A state's mass is 2^-k for its fewest failures k, which a float holds up to here.
_LARGEST_PRUNED = 1000


class _Link(NamedTuple):
    """The ways in which a link works and fails, and the number of edges in it."""

    works: Polynomial
    fails: Polynomial
    edges: int


def _run(task: Task) -> int | list[int]:
    solid = task.edges.weights >= task.infinite
    fallible = len(solid) - int(solid.sum())
    if task.size is None:
        counts = _add(_binomials(fallible, fallible), [-c for c in _survivals(task, fallible)])
        return counts + [0] * (len(solid) - fallible)
    if task.size > fallible:
        return 0
    return math.comb(fallible, task.size) - sum(_survivals(task, task.size)[task.size :])


def _survivals(task: Task, top: int) -> Polynomial:
    """How many sets of each size up to ``top`` leave the terminals connected."""
    solid = task.edges.weights >= task.infinite
    reduction = reduce_graph(task.edges, terminals_of(task), solid)
    if reduction is None or (task.size or 0) > _most_failures(task, reduction):
        return [0]
    fewest = _fewest_failures(reduction, len(solid))
    swept = [_record(task, core, fewest, top) for core in reduction.cores]
    links = [_Link([1], [0, 1], 1)] * len(solid)
    for kind, first, second in reduction.merges:
        links.append(_merge(kind, links[first], links[second], top))
    parts = [links[bridge].works for bridge in reduction.bridges]
    parts += [_evaluate(task, *recorded, links, top) for recorded in swept]
    parts.append(_binomials(reduction.spare, top))
    return functools.reduce(functools.partial(_multiply, top=top), sorted(parts, key=len))


def _most_failures(task: Task, reduction: Reduction) -> int:
    """No more edges than this can fail and leave the terminals connected."""
    needed = len(reduction.bridges) + sum(kind is Merge.CHAIN for kind, *_ in reduction.merges)
    needed += sum(int(core.terminal.sum()) - 1 for core in reduction.cores)
    return int(np.count_nonzero(task.edges.weights < task.infinite)) - needed


def _fewest_failures(reduction: Reduction, edges: int) -> np.ndarray:
    """How many edges must fail for each link to fail."""
    fewest = [1] * edges
    for kind, first, second in reduction.merges:
        pair = fewest[first], fewest[second]
        fewest.append(sum(pair) if kind is Merge.PARALLEL else min(pair))
    return np.array(fewest)


def _record(task: Task, core: Core, fewest: np.ndarray, top: int) -> tuple[Schedule, Diagram]:
    """Sweep a core, keeping the states that ``top`` failures can reach."""
    # A spanning tree's worth of failures reaches almost every state.
    pruned = top < min(core.edges.n // 2, _LARGEST_PRUNED) or top < len(core.links) // 8
    schedule = plan(core, task.counters, pruned)
    if schedule is None:
        raise _LIMITS.refusal(None)
    fails = 0.5 ** fewest[schedule.links]
    floor = 0.5**top if task.size is not None and top < _LARGEST_PRUNED else 0.0
    sweep = Sweep(schedule, Weighting(np.ones_like(fails), fails, floor, additive=False), True)
    sweep.run(task.counters, _LIMITS)
    return schedule, sweep.diagram


def _evaluate(
    task: Task, schedule: Schedule, diagram: Diagram, links: list[_Link], top: int
) -> Polynomial:
    """A core's polynomial."""
    steps = [links[link] for link in schedule.links.tolist()]
    may_fail = np.array([link.edges for link in steps] + [0])
    if schedule.all_terminal:
        may_fail = np.array([len(link.works) for link in steps] + [0])
    degrees = np.cumsum(may_fail[::-1])[::-1]
    if schedule.all_terminal:
        # Each vertex that is yet to be met needs a working link of its own, but for the first.
        leaving = (schedule.due // 2 == np.arange(len(steps))[:, None]).sum(axis=1)
        met = np.concatenate([[1], np.cumsum(leaving) + schedule.width])
        degrees -= met[-1] - met
    lengths = np.minimum(degrees, top) + 1
    edges = sum(link.edges for link in steps)
    bound = math.comb(edges, min(int(lengths[0]) - 1, edges // 2))
    factors = [factor for link in steps for factor in (link.fails, link.works)]
    cells, operations = residues.cost(diagram, lengths, factors, bound)
    if cells > _MOST_CELLS or operations > _MOST_OPERATIONS:
        raise _LIMITS.refusal(schedule, f"operations on {lengths[0]:,} coefficients a state")
    return residues.evaluate(diagram, lengths, factors, bound, task.counters)


def _merge(kind: Merge, a: _Link, b: _Link, top: int) -> _Link:
    both, neither = _multiply(a.works, b.works, top), _multiply(a.fails, b.fails, top)
    one = _add(_multiply(a.works, b.fails, top), _multiply(a.fails, b.works, top))
    edges = a.edges + b.edges
    if kind is Merge.PARALLEL:
        return _Link(_add(both, one), neither, edges)
    return _Link(both, one if kind is Merge.CHAIN else _add(one, neither), edges)


def _add(a: Polynomial, b: Polynomial) -> Polynomial:
    return [x + y for x, y in itertools.zip_longest(a, b, fillvalue=0)]


def _multiply(a: Polynomial, b: Polynomial, top: int) -> Polynomial:
    """The product up to x^top."""
    if len(a) > len(b):
        a, b = b, a
    product = [0] * min(len(a) + len(b) - 1, top + 1)
    for power, factor in enumerate(a):
        if factor:
            span = slice(power, power + len(b))
            product[span] = [x + factor * y for x, y in zip(product[span], b, strict=False)]
    return product


def _binomials(n: int, top: int) -> Polynomial:
    """(1 + x)^n up to x^top."""
    row = [1]
    for k in range(min(n, top)):
        row.append(row[-1] * (n - k) // (k + 1))
    return row


ALGORITHM = Algorithm(
    name="frontier",
    problem="count-cutsets",
    kind="tuned",
    source="frontier dynamic programme after block, series and parallel reductions",
    run=_run,
    counters=(*COUNTERS, "coefficients"),
    directed=False,
)
