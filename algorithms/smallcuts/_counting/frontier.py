"""Count cutsets by sweeping a frontier across the reduced graph.

It counts the failures that leave the terminals connected, as a polynomial with x^k for k failed
edges, and takes that from the binomial coefficients. A link has one such polynomial for the ways
in which it works and one for those in which it fails. When one size is wanted, higher powers are
cut off, and so are the states that only more failures can reach. A wide graph first has the
edges that are in no cut that small contracted.
"""

import functools
import itertools
import math
from typing import NamedTuple

import numpy as np

from smallcuts._arrays import Bools, Int64s
from smallcuts._core.frontier import residues, small_cuts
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
#: Up to this width a sweep is quicker than looking for edges that cannot matter.
_NARROW = 12
_LISTING_WORK = 60e6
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
    uncuttable = task.edges.weights >= task.infinite
    terminal, solid = terminals_of(task), uncuttable
    reduction = reduce_graph(task.edges, terminal, solid)
    if reduction is None or (task.size or 0) > _most_failures(reduction, solid):
        return [0]
    schedules = [_plan(task, core, top) for core in reduction.cores]
    if task.size is not None and any(s is None or s.width.max() > _NARROW for s in schedules):
        solid = _in_no_small_cut(task, top)
        if (solid != uncuttable).any():
            reduction = reduce_graph(task.edges, terminal, solid)
            assert reduction is not None
            schedules = [_plan(task, core, top) for core in reduction.cores]
    parts = _factors(task, reduction, schedules, top)
    parts.append(_binomials(reduction.spare + int(np.count_nonzero(solid & ~uncuttable)), top))
    return functools.reduce(functools.partial(_multiply, top=top), sorted(parts, key=len))


def _most_failures(reduction: Reduction, solid: Bools) -> int:
    """No more edges than this can fail and leave the terminals connected."""
    needed = len(reduction.bridges) + sum(kind is Merge.CHAIN for kind, *_ in reduction.merges)
    needed += sum(int(core.terminal.sum()) - 1 for core in reduction.cores)
    return int(np.count_nonzero(~solid)) - needed


def _in_no_small_cut(task: Task, top: int) -> Bools:
    """Edges whose failure makes no difference among ``top`` failures, as far as is soon known."""
    weights = task.edges.weights
    uncuttable: Bools = weights >= task.infinite
    edges = task.edges._replace(weights=np.where(uncuttable, top + 1, 1))
    cuts, complete = small_cuts.cuts_up_to(
        edges, (task.source, task.sink), top, _LISTING_WORK, task.counters
    )
    return (
        np.isin(np.arange(len(weights)), np.asarray(cuts.edges), invert=True)
        if complete
        else uncuttable
    )


def _prunes(core: Core, top: int) -> bool:
    """Whether so few failures leave most of a core's states out of reach."""
    return top < min(len(core.links) // 4, _LARGEST_PRUNED)


def _plan(task: Task, core: Core, top: int) -> Schedule | None:
    return plan(core, task.counters, task.size is not None and _prunes(core, 2 * top))


def _factors(
    task: Task, reduction: Reduction, schedules: list[Schedule | None], top: int
) -> list[Polynomial]:
    """The polynomials of the bridges and the cores. None is formed until every sweep has fitted."""
    edge_count = len(task.edges.tails)
    fewest = [1] * edge_count
    for kind, first, second in reduction.merges:
        pair = fewest[first], fewest[second]
        fewest.append(sum(pair) if kind is Merge.PARALLEL else min(pair))
    swept = []
    for core, schedule in zip(reduction.cores, schedules, strict=True):
        if schedule is None:
            raise _LIMITS.refusal(None)
        steps = core.links[schedule.order].tolist()
        fails = 0.5 ** np.array([fewest[link] for link in steps])
        floor = 0.5**top if task.size is not None and _prunes(core, top) else 0.0
        sweep = Sweep(schedule, Weighting(np.ones_like(fails), fails, floor, additive=False), True)
        sweep.run(task.counters, _LIMITS)
        swept.append((steps, schedule, sweep.diagram))
    links = [_Link([1], [0, 1], 1)] * edge_count
    for kind, first, second in reduction.merges:
        links.append(_merge(kind, links[first], links[second], top))
    return [links[bridge].works for bridge in reduction.bridges] + [
        _evaluate(task, [links[link] for link in steps], schedule, diagram, top)
        for steps, schedule, diagram in swept
    ]


def _degrees(steps: list[_Link], schedule: Schedule) -> Int64s:
    """Before each step, the most edges that can yet fail with the terminals still joined."""
    sizes = [len(link.works) if schedule.all_terminal else link.edges for link in steps]
    degrees = np.cumsum([0, *reversed(sizes)])[::-1]
    if not schedule.all_terminal:
        return degrees
    # Each vertex that is yet to be met needs a working link of its own, but for the first.
    leaving = (schedule.due // 2 == np.arange(len(steps))[:, None]).sum(axis=1)
    met = np.append(1, np.cumsum(leaving) + schedule.width)
    return np.asarray(degrees - (met[-1] - met))


def _evaluate(
    task: Task, steps: list[_Link], schedule: Schedule, diagram: Diagram, top: int
) -> Polynomial:
    """A core's polynomial."""
    lengths = np.minimum(_degrees(steps, schedule), top) + 1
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
    counters=(*COUNTERS, *small_cuts.COUNTERS, "coefficients"),
    directed=False,
)
