"""Cutset counts and reliability by trying every set of edges. No code is shared with the library.

An edge is ``(u, v, weight)`` on vertices ``0 .. n-1``. An edge of infinite weight never fails.
"""

import math
from fractions import Fraction


def cutsets(n, edges, source=None, sink=None):
    """Every set of edges whose removal splits the graph, or the two terminals."""

    def extend(e, part, removed):
        if len(set(part)) == 1 or (source is not None and part[source] == part[sink]):
            return
        if e == len(edges):
            yield removed
            return
        u, v, weight = edges[e]
        yield from extend(e + 1, [part[u] if p == part[v] else p for p in part], removed)
        if weight < math.inf:
            yield from extend(e + 1, part, (*removed, e))

    return extend(0, list(range(n)), ())


def counts(n, edges, source=None, sink=None):
    """N_0 .. N_m."""
    by_size = [0] * (len(edges) + 1)
    for cutset in cutsets(n, edges, source, sink):
        by_size[len(cutset)] += 1
    return by_size


def unreliability(n, edges, failure, source=None, sink=None):
    """The exact chance of a split, given each edge's failure probability."""
    fallible = {e: Fraction(failure[e]) for e, (*_, w) in enumerate(edges) if w < math.inf}
    numerator = sum(
        math.prod(
            q.numerator if e in cutset else q.denominator - q.numerator for e, q in fallible.items()
        )
        for cutset in cutsets(n, edges, source, sink)
    )
    return Fraction(numerator, math.prod(q.denominator for q in fallible.values()))
