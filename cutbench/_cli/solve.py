"""The options of ``cutbench solve``."""

import csv
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from smallcuts._errors import InputError

_PROBLEMS = "max-flow, min-cut, st-cuts, global-cuts, all-pairs-cuts, count-cutsets or reliability."
_INPUT = "A graph file, - for standard input, or a generator such as grid:rows=8,columns=8."


def option(name: str, metavar: str | None, text: str) -> Any:
    """An option that takes a value, or with no ``metavar`` a switch."""
    return typer.Option(name, metavar=metavar, help=text, show_default=False)


Directed = Annotated[bool, option("--directed", None, "Each edge runs from its first end.")]
Undirected = Annotated[bool, option("--undirected", None, "Ignore the edges' directions.")]
Unweighted = Annotated[bool, option("--unweighted", None, "Weigh every edge as 1.")]


def solve(
    problem: Annotated[str, typer.Argument(metavar="PROBLEM", help=_PROBLEMS)],
    origin: Annotated[str, typer.Argument(metavar="INPUT", help=_INPUT)],
    source: Annotated[str | None, option("--source", "LABEL", "The source vertex.")] = None,
    sink: Annotated[str | None, option("--sink", "LABEL", "The sink vertex.")] = None,
    epsilon: Annotated[
        str | None, option("--epsilon", "E", "List cuts up to 1 + E times the minimum; default 0.")
    ] = None,
    max_weight: Annotated[
        str | None, option("--max-weight", "W", "List cuts up to weight W.")
    ] = None,
    every: Annotated[bool, option("--all", None, "List every minimal cut.")] = False,
    best: Annotated[int | None, option("--best", "K", "List the K lightest, in order.")] = None,
    strict: Annotated[bool, option("--strict", None, "Leave out cuts at the bound.")] = False,
    bipartitions: Annotated[
        bool, option("--bipartitions", None, "global-cuts: list vertex splits, minimal or not.")
    ] = False,
    size: Annotated[
        str | None, option("--size", "K|all", "count-cutsets: edges in a cutset; default all.")
    ] = None,
    failure: Annotated[
        str | None, option("--failure", "P|NAME", "reliability: a probability or an edge column.")
    ] = None,
    algorithm: Annotated[
        str, option("--algorithm", "NAME", "One from 'cutbench list'; default auto.")
    ] = "auto",
    as_json: Annotated[bool, option("--json", None, "Print one JSON object.")] = False,
    count: Annotated[bool, option("--count", None, "Print the numbers, not the cuts.")] = False,
    output: Annotated[
        Path | None, option("--output", "FILE", "Stream the cuts to a .jsonl or .csv file.")
    ] = None,
    plot: Annotated[
        Path | None, option("--plot", "FILE", "Draw the answer to a .png, .svg or .pdf file.")
    ] = None,
    limit: Annotated[int | None, option("--limit", "N", "Stop a listing after N cuts.")] = None,
    timeout: Annotated[float | None, option("--timeout", "SECONDS", "Stop in this time.")] = None,
    threads: Annotated[int, option("--threads", "N", "Threads for a listing; default 1.")] = 1,
    scheduler: Annotated[
        str | None, option("--scheduler", "ADDRESS", "Spread a listing over this Dask cluster.")
    ] = None,
    directed: Directed = False,
    undirected: Undirected = False,
    weight: Annotated[
        str | None, option("--weight", "NAME", "The edge column that holds the weights.")
    ] = None,
    unweighted: Unweighted = False,
    columns: Annotated[
        str | None, option("--columns", "NAMES", "An edge list's columns, as id,source,target.")
    ] = None,
    merge_mirrored: Annotated[
        bool, option("--merge-mirrored", None, "Read u-v and v-u as one undirected edge.")
    ] = False,
    input_format: Annotated[
        str | None, option("--input-format", "NAME", "The file's format, if it is misjudged.")
    ] = None,
    encoding: Annotated[
        str | None, option("--encoding", "NAME", "The file's encoding, such as cp1250.")
    ] = None,
    decimal_mark: Annotated[
        str | None, option("--decimal-mark", "MARK", "Whether . or , is the file's decimal mark.")
    ] = None,
    order: Annotated[
        str | None, option("--order", "A,B,C", "Martelli's algorithms: the elimination order.")
    ] = None,
    first_row: Annotated[
        int | None, option("--first-row", "R", "all-pairs-cuts: sources from this place on.")
    ] = None,
    first_column: Annotated[
        int | None, option("--first-column", "C", "all-pairs-cuts: sinks from this place on.")
    ] = None,
    time_split: Annotated[
        bool, option("--time-split", None, "algorithm-b: also time each phase.")
    ] = False,
) -> None:
    """Solve one problem on one graph."""
    from cutbench._cli.inputs import Input, direction, weighting
    from cutbench._cli.job import Job
    from cutbench._cli.solving import carry_out
    from smallcuts._options import Options

    options = Options(
        source=source,
        sink=sink,
        epsilon=epsilon,
        max_weight=max_weight,
        all=every,
        best=best,
        strict=strict,
        bipartitions=bipartitions,
        size=_size(size),
        failure=failure,
        order=None if order is None else _labels(order),
        first_row=first_row,
        first_column=first_column,
        time_split=time_split,
        threads=threads,
    )
    given = Input(
        origin,
        direction(directed, undirected),
        weighting(weight, unweighted),
        columns,
        merge_mirrored,
        input_format,
        encoding,
        decimal_mark,
    )
    job = Job(
        problem, given, algorithm, options, as_json, count, output, plot, limit, timeout, scheduler
    )
    carry_out(job)


def _size(text: str | None) -> int | Literal["all"] | None:
    if text is None:
        return None
    try:
        return "all" if text.casefold() == "all" else int(text)
    except ValueError:
        raise InputError(f"--size must be a whole number or 'all', not {text!r}.") from None


def _labels(text: str) -> list[str]:
    """Labels between commas; one that holds a comma is quoted as in CSV."""
    try:
        return next(csv.reader([text], skipinitialspace=True))
    except csv.Error:
        raise InputError(f"--order must be labels between commas, not {text[:60]!r}.") from None
