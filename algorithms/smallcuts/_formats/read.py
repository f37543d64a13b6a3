"""Read a graph from a file in any of the formats."""

import functools
import logging
from collections.abc import Callable, Sequence

from smallcuts._errors import InputError, nearest
from smallcuts._formats import (
    annotated,
    dimacs,
    edge_list,
    gml,
    graphml,
    matrix_market,
    metis,
    mirrors,
    node_link,
)
from smallcuts._formats.detect import detect
from smallcuts._formats.source import Choices, Readable, Source, load
from smallcuts._graph import Graph

_READERS: dict[str, tuple[str, Callable[[Source], Graph]]] = {
    "dimacs": ("DIMACS", dimacs.read),
    "metis": ("METIS", metis.read),
    "matrix-market": ("Matrix Market", matrix_market.read),
    "graphml": ("GraphML", graphml.read),
    "gml": ("GML", gml.read),
    "json": ("node-link JSON", node_link.read),
    "networkx": ("a NetworkX edge list", annotated.read),
    "edge-list": ("an edge list", functools.partial(edge_list.read, has_counts=False)),
    "counted": ("an edge list", functools.partial(edge_list.read, has_counts=True)),
}
_OTHER_NAMES = {
    "mtx": "matrix-market",
    "node-link": "json",
    **dict.fromkeys(("csv", "tsv", "snap", "edgelist"), "edge-list"),
}
FORMATS = tuple(_READERS)


def read_graph(
    path: Readable,
    *,
    format: str | None = None,
    directed: bool | None = None,
    weight: str | bool | None = None,
    columns: str | Sequence[str] | None = None,
    merge_mirrored: bool = False,
    encoding: str | None = None,
    decimal_mark: str | None = None,
) -> Graph:
    """Read a path, ``"-"`` for standard input, or an open file, compressed or not.

    ``format`` is dimacs, metis, matrix-market, graphml, gml, json, networkx, edge-list or counted;
    by default the content tells. ``directed`` overrides the file's direction. ``weight`` names the
    column or attribute with the weights, and False weighs every edge as 1. ``columns`` names an
    edge list's columns, as in ``"id,source,target"``. ``merge_mirrored`` makes one undirected edge
    of an edge and its reverse. ``encoding`` and ``decimal_mark`` settle what the text leaves open.

    What was read is logged to ``smallcuts``. A broken or ambiguous file raises InputError.
    """
    if merge_mirrored and directed:
        raise InputError("--merge-mirrored makes undirected edges, so it excludes --directed.")
    if decimal_mark not in (None, ".", ","):
        raise InputError(f"--decimal-mark must be '.' or ',', not {decimal_mark!r}.")
    format = None if format is None else _known(format)
    if columns is not None:
        listed = columns.split(",") if isinstance(columns, str) else columns
        columns = tuple(str(name).strip() for name in listed)
    choices = Choices(directed, None if weight is True else weight, columns, decimal_mark)
    source = load(path, encoding, choices)
    format = format or detect(source)
    title, read = _READERS[format] if format else ("an edge list", edge_list.read)
    if columns is not None and format not in (None, "edge-list", "counted"):
        raise source.error(None, f"--columns is for edge lists, but this is {title}.")
    graph = _settle_mirrors(source, read(source)._changed(directed=directed), merge_mirrored)
    _report(source, title, graph)
    return graph


def _known(format: str) -> str:
    name = _OTHER_NAMES.get(format.lower(), format.lower())
    if name not in FORMATS:
        raise InputError(
            f"There is no input format {format!r}.{nearest(format, FORMATS)} "
            f"The formats are: {', '.join(FORMATS)}."
        )
    return name


def _settle_mirrors(source: Source, graph: Graph, merge: bool) -> Graph:
    if merge:
        try:
            merged = mirrors.merge_mirrored(graph)
        except InputError as error:
            raise source.error(None, f"{error} Give --directed, not --merge-mirrored.") from None
        source.notes.append(f"{graph.edge_count - merged.edge_count:,} mirrored pairs merged")
        return merged
    if not graph.directed and mirrors.all_mirrored(graph):
        source.warn(
            None,
            "every edge appears both ways, and so counts twice. Give --merge-mirrored to count "
            "each pair once, or --directed to read arcs.",
        )
    return graph


def _report(source: Source, title: str, graph: Graph) -> None:
    facts = [
        f"{graph.vertex_count:,} {'vertex' if graph.vertex_count == 1 else 'vertices'}",
        f"{graph.edge_count:,} {'edge' if graph.edge_count == 1 else 'edges'}",
        "directed" if graph.directed else "undirected",
        *source.notes,
    ]
    logging.getLogger("smallcuts").info("Read %s as %s: %s.", source.name, title, ", ".join(facts))
