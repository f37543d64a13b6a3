"""Slow, obvious reference solvers. They share no code with the library.

An edge is ``(u, v, weight)`` on vertices ``0 .. n-1``; a cut is a sorted tuple of edge ids.
"""

import itertools
import math


def reach(edges, directed, start, removed=()):
    seen, stack = {start}, [start]
    while stack:
        at = stack.pop()
        for e, (u, v, _) in enumerate(edges):
            for tail, head in [(u, v)] if directed else [(u, v), (v, u)]:
                if tail == at and head not in seen and e not in removed:
                    seen.add(head)
                    stack.append(head)
    return seen


def leaving(edges, directed, side):
    return tuple(
        e
        for e, (u, v, _) in enumerate(edges)
        if (u in side and v not in side) or (not directed and v in side and u not in side)
    )


def weight(edges, cut):
    return sum(edges[e][2] for e in cut)


def proper_subsets(n):
    for size in range(1, n):
        yield from map(set, itertools.combinations(range(n), size))


def _minimal_and_finite(edges, cuts):
    sets = sorted(map(frozenset, set(cuts)), key=len)
    minimal = []
    for cut in sets:
        if not any(smaller <= cut for smaller in minimal):
            minimal.append(cut)
    return {tuple(sorted(c)): weight(edges, c) for c in minimal if weight(edges, c) < math.inf}


def st_cuts(n, edges, directed, source, sink):
    """Every finite minimal s-t cut, with its weight."""
    sides = (side for side in proper_subsets(n) if source in side and sink not in side)
    return _minimal_and_finite(edges, (leaving(edges, directed, side) for side in sides))


def global_cuts(n, edges):
    """Every finite minimal cut of an undirected graph, with its weight."""
    return _minimal_and_finite(edges, (leaving(edges, False, side) for side in proper_subsets(n)))


def bipartitions(n, edges):
    """The weight of every finite split, by its side without vertex 0."""
    weights = {
        frozenset(side): weight(edges, leaving(edges, False, side))
        for side in proper_subsets(n)
        if 0 not in side
    }
    return {side: w for side, w in weights.items() if w < math.inf}


def min_cut(n, edges, directed):
    return min(weight(edges, leaving(edges, directed, side)) for side in proper_subsets(n))
