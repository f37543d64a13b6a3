"""One function a problem.

Each takes a ``Graph``, a NetworkX, igraph or rustworkx graph, a SciPy sparse matrix, a NumPy array,
or ``(u, v[, weight])`` tuples. ``directed`` overrides the graph's own direction. ``weight`` names
the edge attribute that holds the weights; False weighs every edge as 1.
"""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Literal, cast, overload

from smallcuts._interop import as_graph
from smallcuts._listing import Listing
from smallcuts._numbers import NumberLike
from smallcuts._options import Options
from smallcuts._results import Counts, MaxFlow, MinCut, Reliability
from smallcuts._solve import solve


def max_flow(
    graph: Any,
    source: Hashable | None = None,
    sink: Hashable | None = None,
    *,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> MaxFlow:
    """A maximum flow from source to sink, with the minimum cut nearest the source.

    >>> max_flow([("s", "a", 3), ("a", "t", 2)], "s", "t")
    <MaxFlow of weight 2: 'a'--'t'>
    """
    built = as_graph(graph, directed, weight)
    return cast(MaxFlow, solve("max-flow", built, algorithm, Options(source, sink)))


def min_cut(
    graph: Any,
    *,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> MinCut:
    """A lightest cut of the whole graph; in a digraph, the least weight leaving a vertex set.

    >>> min_cut([("a", "b", 3), ("b", "c", 2), ("c", "a", 4)]).weight
    5
    """
    return cast(MinCut, solve("min-cut", as_graph(graph, directed, weight), algorithm, Options()))


def st_cuts(
    graph: Any,
    source: Hashable | None = None,
    sink: Hashable | None = None,
    *,
    epsilon: NumberLike | None = None,
    max_weight: NumberLike | None = None,
    all: bool = False,
    best: int | None = None,
    strict: bool = False,
    order: Sequence[Hashable] | None = None,
    threads: int = 1,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> Listing:
    """The minimal edge sets that separate source from sink: by default, the minimum ones.

    Give at most one of ``epsilon`` (up to 1 + epsilon times the minimum), ``max_weight``, ``all``
    and ``best`` (that many of the lightest, in order). ``strict`` leaves the limit itself out.
    ``order`` is the elimination order for Martelli's algorithms.

    >>> st_cuts([("s", "a", 2), ("a", "t", 3)], "s", "t", epsilon=0.5).histogram()
    {2: 1, 3: 1}
    """
    options = Options(
        source, sink, epsilon, max_weight, all, best, strict, order=order, threads=threads
    )
    return cast(Listing, solve("st-cuts", as_graph(graph, directed, weight), algorithm, options))


def global_cuts(
    graph: Any,
    *,
    epsilon: NumberLike | None = None,
    max_weight: NumberLike | None = None,
    all: bool = False,
    best: int | None = None,
    strict: bool = False,
    bipartitions: bool = False,
    threads: int = 1,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> Listing:
    """The minimal edge sets that split an undirected graph, bounded as in ``st_cuts``.

    ``bipartitions`` lists every split of the vertices instead, minimal or not.

    >>> global_cuts([(1, 2), (2, 3), (3, 4), (4, 1)]).count()
    6
    """
    options = Options(
        None, None, epsilon, max_weight, all, best, strict, bipartitions, threads=threads
    )
    built = as_graph(graph, directed, weight)
    return cast(Listing, solve("global-cuts", built, algorithm, options))


def all_pairs_cuts(
    graph: Any,
    *,
    order: Sequence[Hashable] | None = None,
    first_row: int | None = None,
    first_column: int | None = None,
    threads: int = 1,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> Listing:
    """Every minimal cut of every pair of vertices; pairs are ordered only in a digraph.

    Each cut's ``pair`` names its terminals. ``first_row`` and ``first_column`` are Martelli's r and
    c: they keep the pairs from those places in ``order`` on, counting from 1.

    >>> all_pairs_cuts([("a", "b"), ("b", "c")]).count()
    4
    """
    options = Options(order=order, first_row=first_row, first_column=first_column, threads=threads)
    built = as_graph(graph, directed, weight)
    return cast(Listing, solve("all-pairs-cuts", built, algorithm, options))


@overload
def count_cutsets(
    graph: Any,
    size: int,
    *,
    source: Hashable | None = None,
    sink: Hashable | None = None,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> int: ...


@overload
def count_cutsets(
    graph: Any,
    size: Literal["all"] = "all",
    *,
    source: Hashable | None = None,
    sink: Hashable | None = None,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> list[int]: ...


def count_cutsets(
    graph: Any,
    size: int | Literal["all"] = "all",
    *,
    source: Hashable | None = None,
    sink: Hashable | None = None,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> int | list[int]:
    """How many sets of ``size`` edges, minimal or not, disconnect the graph or the two terminals.

    >>> count_cutsets([(1, 2), (2, 3), (3, 1)], size="all")
    [0, 0, 3, 1]
    """
    built = as_graph(graph, directed, weight)
    return cast(
        Counts, solve("count-cutsets", built, algorithm, Options(source, sink, size=size))
    ).count


def reliability(
    graph: Any,
    failure: NumberLike | Iterable[NumberLike],
    *,
    source: Hashable | None = None,
    sink: Hashable | None = None,
    directed: bool | None = None,
    weight: str | bool | None = None,
    algorithm: str = "auto",
) -> Reliability:
    """The chance that the graph, or the two terminals, stay connected as edges fail independently.

    ``failure`` is one probability, one for each edge, or the name of an edge attribute.

    >>> reliability([(1, 2), (2, 3), (3, 1)], failure=0.1)
    <Reliability 0.972, unreliability 0.028>
    """
    options = Options(source, sink, failure=failure)
    built = as_graph(graph, directed, weight)
    return cast(Reliability, solve("reliability", built, algorithm, options))
