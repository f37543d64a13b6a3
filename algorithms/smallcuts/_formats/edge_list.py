"""Edge lists: one edge a row, in CSV, TSV or columns set off by blanks, as SNAP has them."""

import functools
import re
from typing import NamedTuple

import numpy as np

from smallcuts._errors import InputError, nearest
from smallcuts._formats import counted, names
from smallcuts._formats.decimals import read_weights, with_point
from smallcuts._formats.labels import label_ends
from smallcuts._formats.layout import COMMENTS, Layout, find_layout, is_number, numeric_columns
from smallcuts._formats.mirrors import LazyColumns
from smallcuts._formats.source import Source
from smallcuts._formats.table import Table, counts
from smallcuts._graph import Graph
from smallcuts._weights import Weights

_SAYS_DIRECTED = re.compile(rb"^[#%] *(directed graph|asym\b)", re.I | re.M)
_SKIPPED = ("", "_", "-")


class Columns(NamedTuple):
    """Every column's name, and where the ends are."""

    names: list[str]
    tail: int
    head: int
    weight: str | None = None


def read(source: Source, *, has_counts: bool | None = None) -> Graph:
    """``has_counts`` says whether the first line holds the sizes; None leaves it to the numbers."""
    layout = find_layout(source)
    table = Table.split(source, layout.delimiter)
    rows = _body(table, layout)
    sizes = counted.find_sizes(rows, has_counts) if layout.header is None or has_counts else None
    if sizes is not None:
        rows, layout = rows[sizes.rows :], layout._replace(body=layout.body[sizes.rows :])
    elif not len(rows):
        raise source.error(None, "there are no edges.")
    columns = _columns(table, rows, layout)
    tails, heads, labels = label_ends(rows.column(columns.tail), rows.column(columns.head))
    others = {
        name: at
        for at, name in reversed(list(enumerate(columns.names)))
        if at not in (columns.tail, columns.head) and name not in _SKIPPED
    }
    others = dict(reversed(others.items()))
    graph = Graph._assemble(tails, heads, _weights(rows, layout, columns, others), labels, False)
    graph._columns = LazyColumns(list(others), functools.partial(_values, rows, others))
    key = names.find(columns.names, "id")
    graph._edge_keys = None if key is None else rows.column(key)
    _warn_of_doubts(graph, rows, layout)
    return graph if sizes is None else counted.with_sizes(graph, sizes, rows)


def _body(table: Table, layout: Layout) -> Table:
    """The rows below the header, without blank ones, comments and repeats of the header."""
    if layout.above and layout.header is None:
        line = table.line(layout.above[0].number)
        table.source.warn(line, f"{' '.join(layout.above[0].cells)[:60]!r} is skipped as a title.")
    start = max((row.number + 1 for row in [*layout.above, layout.header] if row), default=0)
    rows = _without_comments(table[start:].without(b"\n"), layout)
    if layout.header is None or not len(rows):
        return rows
    header, firsts = layout.header.cells, rows.column(0)
    keep = np.ones(len(rows), bool)
    alike = np.flatnonzero((rows.widths == len(header)) & firsts.equal(header[0]))
    for column, name in enumerate(header):
        alike = alike[rows[alike].column(column).equal(name)]
    keep[alike] = False
    return rows[keep] if len(alike) else rows


def _without_comments(rows: Table, layout: Layout) -> Table:
    """A row that opens with # is a comment, unless labels do so in the second column too."""
    initials = rows.initials()
    marked = (initials == COMMENTS[0]) | (initials == COMMENTS[1])
    if not marked.any():
        return rows
    firsts, seconds = rows.column(0), rows.column(1)
    spaced = firsts.data[firsts.starts + 1] <= ord(" ")
    like_edge = marked & ~spaced & (rows.widths == (layout.width or rows.widths))
    if (~spaced & (seconds.data[seconds.starts] == COMMENTS[0]) & (rows.widths > 1)).any():
        return rows[~marked | like_edge]
    like_edge[: int(marked.argmin()) if layout.header is None else 0] = False
    if like_edge.any():
        rows.source.warn(
            rows.line(int(like_edge.argmax())),
            "the row is skipped as a comment. If it is an edge, put its first name in quotes.",
        )
    return rows[~marked]


def _columns(table: Table, rows: Table, layout: Layout) -> Columns:
    source, header = table.source, layout.header
    rows.refuse(
        rows.widths < 2,
        "expected the two ends of an edge, not {}. If this is no edge list, give --input-format.",
    )
    known = header.cells if header else []
    if source.choices.columns is not None:
        columns = _given_columns(source, source.choices.columns, known, rows)
    elif ends := names.find_ends(known, marks=True):
        columns = Columns(known, *ends)
    else:
        columns = _plain_columns(rows, layout, known)
    if header is None and source.choices.columns is None:
        source.notes.append("no header")
    else:
        ends_at = (columns.names[at] for at in (columns.tail, columns.head))
        source.notes.append("ends from {!r} and {!r}".format(*ends_at))
    if header is not None or source.choices.columns is None:
        most = max(len(columns.names), len(known))
        rows.refuse(
            rows.widths > most,
            f"{{}} has more than the {most} columns expected. Put quotes round a name or a "
            "number that holds the delimiter, or name every column with --columns.",
        )
    return columns


def _given_columns(
    source: Source, given: tuple[str, ...], known: list[str], rows: Table
) -> Columns:
    """``--columns`` names every column in order, or picks the ends and weight from the header."""
    found = [names.find(known, name) for name in given]
    places = [at for at in found if at is not None]
    ends = names.find_ends(given)
    if len(places) == len(given) >= 2 and len(set(places)) == len(places):
        tail, head = ends or (0, 1)
        if ends is None or len(given) < len(known):
            weight = known[places[2]] if len(given) == 3 and (tail, head) == (0, 1) else None
            return Columns(known, places[tail], places[head], weight)
    ends = ends or names.find_ends(given, marks=True)
    if ends is None:
        missing = next((name for name, at in zip(given, found, strict=True) if at is None), "")
        raise source.error(
            None,
            "--columns must name the columns in order, with source and target among them, or "
            f"name the two ends as the header does.{nearest(missing, known)}",
        )
    if len(rows) and len(given) > max(int(rows.widths.max()), len(known)):
        raise rows.error(0, f"--columns names {len(given)} columns, but no row has so many.")
    return Columns([*given, *known[len(given) :]], *ends)


def _plain_columns(rows: Table, layout: Layout, known: list[str]) -> Columns:
    """Without names to go by: two ends and perhaps a weight, unless the numbers deny it."""
    width = max(layout.width, len(known), 2)
    if width > 3:
        raise rows.error(
            0,
            f"nothing says which of the {width} columns are the ends. "
            "Name them in order, as in --columns id,source,target,weight.",
        )
    if width == 3 and _opens_with_ids(rows):
        raise rows.error(
            0,
            "the first column counts the rows, so it may be an edge's id or its source. "
            "Give --columns id,source,target or --columns source,target,weight.",
        )
    if known:
        third = known[2] if 2 in numeric_columns(layout, len(known)) else None
        return Columns(known, 0, 1, third)
    return Columns(["source", "target", "weight"][:width], 0, 1)


def _opens_with_ids(rows: Table) -> bool:
    """Whether ``id, u, v`` fits as well as ``u, v, weight``; a path or ring in order does not."""
    if len(rows) < 4:
        return False
    ids, _, styles = rows.column(0).numbers()
    if styles.any() or not (np.diff(ids) > 0).all():
        return False
    seconds, thirds = rows.column(1), rows.column(2)
    if not is_number(seconds[0]):
        return not is_number(thirds[0])
    ones, others = seconds.numbers(), thirds.numbers()
    if others.styles.any() or ones.styles.any():
        return False
    chained = np.count_nonzero(np.abs(ones.digits - ids) == 1) >= len(rows) - 1
    return bool(not chained and 2 * np.isin(others.digits, ones.digits).sum() >= len(rows))


def _weights(rows: Table, layout: Layout, columns: Columns, others: dict[str, int]) -> Weights:
    source, listed = rows.source, list(others)
    wanted = columns.weight if source.choices.weight is None else source.choices.weight
    try:
        found = names.choose_weight(listed, wanted)
    except InputError as error:
        raise source.error(None, str(error)) from None
    chosen = None if found is None else listed[found]
    if chosen is not None and columns.names.count(chosen) > 1:
        raise source.error(None, f"two columns are named {chosen!r}. Rename them with --columns.")
    numeric = numeric_columns(layout, len(columns.names)) if wanted is None else []
    offers = [name for name in listed if others[name] in numeric and name.lower() != "id"]
    source.notes.append(names.weight_note(chosen, offers))
    if chosen is None:
        return Weights.ones(len(rows))
    return read_weights(rows.column(others[chosen]), None if layout.delimiter == ";" else ".")


def _values(rows: Table, places: dict[str, int], name: str) -> list[str]:
    """A column's text, with decimal points in its numbers."""
    cells = list(rows.column(places[name]))
    commas = any(re.fullmatch(r"[^,]*\d,[^,.]*", cell) and is_number(cell) for cell in cells)
    mark = rows.source.choices.decimal_mark or ("," if commas else ".")
    return [with_point(cell, mark) if is_number(cell) else cell for cell in cells]


def _warn_of_doubts(graph: Graph, rows: Table, layout: Layout) -> None:
    source = rows.source
    said = _SAYS_DIRECTED.search(source.data, 0, 4096)
    if said and source.choices.directed is None:
        source.warn(
            source.line_at(said.start()),
            "the comment calls the graph directed, but an edge list is undirected without "
            "--directed.",
        )
    if layout.header is None and graph.edge_count > 3 and counts(rows.row(0)) is None:
        alone = min(graph._tails[1:].min(), graph._heads[1:].min()) > 1
        if alone and not any(map(is_number, rows.row(0))):
            source.warn(
                rows.line(0),
                "the first row is read as an edge, though its ends appear nowhere else. "
                f"If it is a header, give --columns {','.join(rows.row(0)[:2])}.",
            )
