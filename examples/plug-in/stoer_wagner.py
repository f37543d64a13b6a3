"""A plug-in: Stoer and Wagner's (1997) minimum cut, in plain Python.

``solve`` is the entry point. Run as a program, the same file reads the request on standard input.
"""

import json
import sys
import time
from collections import Counter
from typing import Any


def solve(request: dict[str, Any]) -> dict[str, Any]:
    """Answer one request."""
    if request["problem"] != "min-cut" or request["directed"]:
        return {"refused": "it finds global minimum cuts of undirected graphs only"}
    start = time.perf_counter()
    uncuttable = 1 + sum(weight or 0 for _, _, weight in request["edges"])
    links: dict[int, Counter[int]] = {v: Counter() for v in range(request["vertices"])}
    for u, v, weight in request["edges"]:
        if u != v:
            links[u][v] += uncuttable if weight is None else weight
            links[v][u] = links[u][v]
    members = {v: [v] for v in links}
    cuts = []
    while len(links) > 1:
        before, last = _last_two(links)
        cuts.append((links[last].total(), members[last]))
        members[before] = members[before] + members[last]
        for v, weight in links.pop(last).items():
            del links[v][last]
            if v != before:
                links[v][before] = links[before][v] = links[before][v] + weight
    value, side = min(cuts)
    seconds = time.perf_counter() - start
    return {"value": value, "side": side, "counters": {"phases": len(cuts)}, "seconds": seconds}


def _last_two(links: dict[int, Counter[int]]) -> tuple[int, int]:
    """The end of a maximum-adjacency order."""
    attachment, order = dict.fromkeys(links, 0), []
    while attachment:
        u = max(attachment, key=attachment.__getitem__)
        del attachment[u]
        order.append(u)
        for v in links[u].keys() & attachment.keys():
            attachment[v] += links[u][v]
    return order[-2], order[-1]


if __name__ == "__main__":
    json.dump(solve(json.load(sys.stdin)), sys.stdout)
