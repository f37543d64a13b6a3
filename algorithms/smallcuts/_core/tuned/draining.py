"""Drain excess into a sink by push and relabel, working only as far from the sink as needed.

A round searches backward from the sink until the *ball* it has reached holds enough excess, sweeps
that excess down the search tree, and discharges what is left, highest label first, with the gap
rule (Goldberg and Tarjan, 1988; Cherkassky and Goldberg, 1997). Each round reaches twice as far as
the one before. Once the ball is all that reaches the sink, the search is the global relabelling.
"""

from typing import NamedTuple

import numpy as np

from smallcuts._arrays import Indices, Int64s
from smallcuts._core.augment import push
from smallcuts._core.network import Network, degree
from smallcuts._jit import helper, hot_kernel

#: Entries of ``Preflow.tally``: the last ball's size, the arcs that its search scanned, and totals.
BALL, REACH, ROUNDS, RELABELS, ARC_SCANS = range(5)
COUNTERS = ("drain_rounds", "relabels", "arc_scans")
#: The label of a vertex that takes no part in this round, and the end of a list.
_NONE = 2**31 - 1
#: A relabelling's cost beyond its arcs, and how many searches' worth of them a round may do.
_RELABEL_COST, _PATIENCE = 8, 2


class Preflow(NamedTuple):
    """Each vertex's excess, and a round's memory. Between rounds every label is _NONE.

    ``current[v]`` is the next arc to push along. The vertices with label d form a ring, through
    ``after`` and ``before``, with entry ``n + d``. Those with excess are also stacked from
    ``active[d]`` through ``below``.
    """

    excess: Int64s
    label: Indices
    current: Indices
    ball: Indices
    after: Indices
    before: Indices
    active: Indices
    below: Indices
    tally: Int64s


def new_preflow(n: int) -> Preflow:
    """No excess on n vertices."""
    return Preflow(
        excess=np.zeros(n, np.int64),
        label=np.full(n, _NONE, np.uint32),
        current=np.empty(n, np.uint32),
        ball=np.empty(n, np.uint32),
        after=np.empty(2 * n, np.uint32),
        before=np.empty(2 * n, np.uint32),
        active=np.empty(n, np.uint32),
        below=np.empty(n, np.uint32),
        tally=np.zeros(5, np.int64),
    )


def work_done(pre: Preflow) -> dict[str, int]:
    """The COUNTERS so far."""
    return dict(zip(COUNTERS, pre.tally[ROUNDS:].tolist(), strict=True))


@hot_kernel
def flood(net: Network, excess: Int64s, source: int) -> None:
    """Saturate the arcs out of a vertex, which keeps it out of every later ball but its own."""
    for arc in range(net.first[source], net.first[source + 1]):
        if net.residual[arc] > 0:
            excess[net.head[arc]] += net.residual[arc]
            push(net, arc, net.residual[arc])


@hot_kernel
def drain(net: Network, pre: Preflow, sink: int, demand: int) -> bool:
    """One round towards an excess of ``demand`` at the sink; False if no more can reach it.

    In that case the ball is the sink's side of a minimum cut, and the least such side.
    Set ``tally[REACH]`` to 0 before a sink's first round.
    """
    found = _grow_ball(net, pre, sink, demand - pre.excess[sink])
    if found:
        _sweep(net, pre)
        if pre.excess[sink] < demand:
            _discharge_ball(net, pre, sink, demand)
    for i in range(pre.tally[BALL]):
        pre.label[pre.ball[i]] = _NONE
    pre.tally[ROUNDS] += 1
    return found


@helper
def _grow_ball(net: Network, pre: Preflow, sink: int, wanted: int) -> bool:
    """Label vertices with their distance to the sink; return whether any has excess."""
    pre.label[sink], pre.ball[0] = 0, sink
    done, size, found, scanned = 0, 1, 0, 0
    reach = 2 * pre.tally[REACH]
    while done < size and (found < wanted or scanned < reach):
        u = pre.ball[done]
        done += 1
        scanned += degree(net.first, u)
        for arc in range(net.first[u], net.first[u + 1]):
            v = net.head[arc]
            if pre.label[v] == _NONE and net.residual[net.mate[arc]] > 0:
                pre.label[v], pre.current[v] = pre.label[u] + 1, net.mate[arc]
                pre.ball[size] = v
                size += 1
                found += pre.excess[v]
    pre.tally[BALL], pre.tally[REACH] = size, scanned
    pre.tally[ARC_SCANS] += scanned
    return found > 0


@helper
def _move_excess(net: Network, pre: Preflow, v: int, arc: int) -> None:
    amount = min(pre.excess[v], net.residual[arc])
    push(net, arc, amount)
    pre.excess[v] -= amount
    pre.excess[net.head[arc]] += amount


@helper
def _sweep(net: Network, pre: Preflow) -> None:
    """Push along the search tree, leaves first."""
    for i in range(pre.tally[BALL] - 1, 0, -1):
        v = pre.ball[i]
        if pre.excess[v] > 0:
            _move_excess(net, pre, v, pre.current[v])


@helper
def _discharge_ball(net: Network, pre: Preflow, sink: int, demand: int) -> None:
    """Push and relabel until the demand is met, no vertex is active, or the labels are stale."""
    top = level = _fill_levels(net, pre)
    patience = _PATIENCE * (pre.tally[REACH] + pre.tally[BALL])
    relabels = scanned = 0
    while level > 0 and pre.excess[sink] < demand and scanned + _RELABEL_COST * relabels < patience:
        v = pre.active[level]
        if v == _NONE:
            level -= 1
        elif _discharge(net, pre, v):
            _leave_level(pre, v)
            if pre.after[v] == pre.before[v]:
                _drop_levels(pre, level, top)
                top = level - 1
            elif _relabel(net, pre, v):
                level = np.int64(pre.label[v])
                if level > top:
                    top = level
                    _open_level(pre, top)
                _enter_level(pre, v)
            relabels += 1
            scanned += degree(net.first, v)
    pre.tally[RELABELS] += relabels
    pre.tally[ARC_SCANS] += scanned


@helper
def _discharge(net: Network, pre: Preflow, v: int) -> bool:
    """Unstack v and push its excess one level down; return whether some is left."""
    level = pre.label[v]
    pre.active[level] = pre.below[v]
    for arc in range(pre.current[v], net.first[v + 1]):
        u = net.head[arc]
        if pre.label[u] == level - 1 and net.residual[arc] > 0:
            if pre.excess[u] == 0:
                _activate(pre, u)
            _move_excess(net, pre, v, arc)
            if pre.excess[v] == 0:
                pre.current[v] = arc
                return False
    return True


@helper
def _relabel(net: Network, pre: Preflow, v: int) -> bool:
    """Lift v just above its lowest neighbour in the ball; return whether it has one."""
    lowest, way = _NONE, net.first[v]
    for arc in range(net.first[v], net.first[v + 1]):
        label = pre.label[net.head[arc]] if net.residual[arc] > 0 else _NONE
        if label < lowest:
            lowest, way = label, np.uint32(arc)
    pre.label[v], pre.current[v] = min(lowest + 1, _NONE), way
    return lowest < _NONE


@helper
def _fill_levels(net: Network, pre: Preflow) -> int:
    """List the ball by label; return the highest."""
    top = np.int64(pre.label[pre.ball[pre.tally[BALL] - 1]])
    for level in range(top + 1):
        _open_level(pre, level)
    for i in range(1, pre.tally[BALL]):
        v = pre.ball[i]
        pre.current[v] = net.first[v]
        _enter_level(pre, v)
    return int(top)


@helper
def _open_level(pre: Preflow, level: int) -> None:
    ring = len(pre.label) + level
    pre.after[ring] = pre.before[ring] = ring
    pre.active[level] = _NONE


@helper
def _enter_level(pre: Preflow, v: int) -> None:
    ring = len(pre.label) + pre.label[v]
    pre.after[v], pre.before[v] = pre.after[ring], ring
    pre.before[pre.after[ring]] = v
    pre.after[ring] = v
    if pre.excess[v] > 0:
        _activate(pre, v)


@helper
def _activate(pre: Preflow, v: int) -> None:
    pre.below[v] = pre.active[pre.label[v]]
    pre.active[pre.label[v]] = v


@helper
def _leave_level(pre: Preflow, v: int) -> None:
    """Take v out of its ring. Its own links stay, and are equal if the ring is now empty."""
    pre.after[pre.before[v]] = pre.after[v]
    pre.before[pre.after[v]] = pre.before[v]
    pre.label[v] = _NONE


@helper
def _drop_levels(pre: Preflow, gap: int, top: int) -> None:
    """No vertex above an empty level can reach the sink."""
    for ring in range(len(pre.label) + gap + 1, len(pre.label) + top + 1):
        v = pre.after[ring]
        while v != ring:
            pre.label[v] = _NONE
            v = pre.after[v]
