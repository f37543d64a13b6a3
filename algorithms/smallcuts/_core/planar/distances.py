"""Shortest paths among faces (Dijkstra, 1959), with a binary heap that keeps stale entries."""

from typing import NamedTuple

import numpy as np

from smallcuts._arrays import Bools, Indices, Int64s
from smallcuts._jit import helper, hot_kernel

NO_GOAL = -1


class Arcs(NamedTuple):
    """The arcs out of face ``f`` are ``first[f] .. first[f + 1] - 1``."""

    first: Indices
    to: Indices
    cost: Int64s


class Labels(NamedTuple):
    """``label[f]`` holds if ``seen[f]`` is the search's stamp. Searches avoid ``barred`` faces.

    ``order`` lists the faces that the last search settled. The heap is ``keys`` and ``items``.
    """

    label: Int64s
    seen: Int64s
    barred: Bools
    order: Indices
    keys: Int64s
    items: Indices


def new_labels(arcs: Arcs, unreached: int) -> Labels:
    """Memory for searches over these arcs."""
    faces, room = len(arcs.first) - 1, len(arcs.to) + 1
    return Labels(
        np.full(faces, unreached, np.int64),
        np.zeros(faces, np.int64),
        np.zeros(faces, np.bool_),
        np.empty(faces, np.uint32),
        np.empty(room, np.int64),
        np.empty(room, np.uint32),
    )


@hot_kernel
def settle(
    arcs: Arcs, labels: Labels, seed: int, start: int, ceiling: int, goal: int, stamp: int
) -> tuple[bool, int, int]:
    """Spread labels of at most ``ceiling`` from a seed, improving those of the same stamp.

    Returns whether the goal was met, which ends the search, the faces settled and the arcs scanned.
    """
    labels.label[seed], labels.seen[seed] = start, stamp
    labels.keys[0], labels.items[0] = start, seed
    size, settled, scanned = 1, 0, 0
    while size:
        key, face = labels.keys[0], labels.items[0]
        size -= 1
        _fill_root(labels, size)
        if key > labels.label[face]:
            continue
        labels.order[settled] = face
        settled += 1
        for arc in range(arcs.first[face], arcs.first[face + 1]):
            scanned += 1
            to, label = arcs.to[arc], key + arcs.cost[arc]
            known = labels.seen[to] == stamp and labels.label[to] <= label
            if known or label > ceiling or labels.barred[to]:
                continue
            if to == goal:
                return True, settled, scanned
            labels.label[to], labels.seen[to] = label, stamp
            _sift_up(labels, size, label, to)
            size += 1
    return False, settled, scanned


@helper
def _sift_up(heap: Labels, hole: int, key: int, item: int) -> None:
    while hole > 0 and heap.keys[(hole - 1) >> 1] > key:
        above = (hole - 1) >> 1
        heap.keys[hole], heap.items[hole] = heap.keys[above], heap.items[above]
        hole = above
    heap.keys[hole], heap.items[hole] = key, item


@helper
def _fill_root(heap: Labels, size: int) -> None:
    """Sink the hole at the root to a leaf, and put the entry at ``size`` in it."""
    hole, child = 0, 1
    while child < size:
        child += heap.keys[child + 1] < heap.keys[child] and child + 1 < size
        heap.keys[hole], heap.items[hole] = heap.keys[child], heap.items[child]
        hole, child = child, 2 * child + 1
    _sift_up(heap, hole, heap.keys[size], heap.items[size])
