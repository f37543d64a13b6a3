"""Carry out ``cutbench solve``: check, read, solve once, and hand the answer to each output."""

import contextlib
import logging
import math
import os
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from cutbench._cli.deadline import Deadline
from cutbench._cli.inputs import Input
from cutbench._cli.search import Search
from cutbench._output.cuts import Cuts, only
from cutbench._output.progress import Progress
from cutbench._output.records import CsvRecords, JsonRecords, as_json
from cutbench._output.summary import Summary
from cutbench._output.targets import check_target
from cutbench._output.writers import JsonObject, RecordFile, write_rows
from smallcuts._errors import InputError
from smallcuts._graph import Graph
from smallcuts._listing import Listing
from smallcuts._options import Options
from smallcuts._registry import LISTINGS, entries, find
from smallcuts._results import Answer, Counts, MinCut, Reliability
from smallcuts._solve import solve

_log = logging.getLogger("cutbench")

_CUTS_SHOWN, _MOST_CUTS_SHOWN = 20, 1000
_WEIGHTS_SHOWN, _MOST_WEIGHTS_SHOWN = 12, 100


@dataclass(frozen=True)
class Job:
    """Everything that the command line asked for."""

    problem: str
    input: Input
    algorithm: str
    options: Options
    as_json: bool
    count_only: bool
    output: Path | None
    plot: Path | None
    limit: int | None
    timeout: float | None
    scheduler: str | None

    def run(self) -> None:
        """Do it."""
        self._check()
        graph = self.input.load()
        deadline = Deadline(self.timeout)
        answer = deadline.run(lambda: solve(self.problem, graph, self.algorithm, self.options))
        if isinstance(answer, Counts):
            self._give_counts(graph, answer)
        elif isinstance(answer, Reliability):
            self._give_reliability(graph, answer, deadline)
        else:
            assert isinstance(answer, Listing | MinCut)
            self._give_cuts(graph, answer, deadline)

    def _check(self) -> None:
        """Refuse what can be refused without reading the graph."""
        entries(self.problem)
        self.options.check(self.problem)
        if self.algorithm != "auto":
            find(self.problem, self.algorithm)
        for flag, value in (("--limit", self.limit), ("--scheduler", self.scheduler)):
            if value is not None and self.problem not in LISTINGS:
                takers = ", ".join(LISTINGS)
                raise InputError(f"{self.problem} does not take {flag}; it is for {takers}.")
        if self.limit is not None and self.limit < 1:
            raise InputError(f"--limit must be a whole number from 1 up, not {self.limit}.")
        if self.timeout is not None and not self.timeout > 0:
            raise InputError(f"--timeout must be a positive number, not {self.timeout:g}.")
        if self.plot is not None and self.problem == "count-cutsets":
            raise InputError("count-cutsets has nothing to draw; --plot is for the other problems.")
        self._check_target("--output", self.output, (".jsonl", ".csv"))
        self._check_target("--plot", self.plot, (".png", ".svg", ".pdf"))

    def _check_target(self, flag: str, path: Path | None, suffixes: tuple[str, ...]) -> None:
        if path is None:
            return
        origin = self.input.origin
        with contextlib.suppress(OSError):
            if os.path.samestat(path.stat(), os.stat(0 if origin == "-" else origin)):
                raise InputError(f"{flag} {path} is the input, which would be overwritten.")
        check_target(flag, path, suffixes)

    def _facts(self, graph: Graph, answer: Answer, **found: object) -> dict[str, object]:
        """The keys of the JSON answer, but for ``cuts``."""
        effort = answer._effort
        return {
            "problem": self.problem,
            "algorithm": effort.algorithm,
            "vertices": graph.vertex_count,
            "edges": graph.edge_count,
            **found,
            "counters": effort.counters,
            "seconds": effort.seconds,
            **({"phases": effort.phases} if self.options.time_split else {}),
            "exact": effort.exact,
        }

    def _give_counts(self, graph: Graph, answer: Counts) -> None:
        count = answer.count
        by_size = (
            dict(enumerate(count))
            if isinstance(count, list)
            else {int(self.options.size or 0): count}
        )
        if self.output is not None:
            write_rows(self.output, [{"size": k, "count": n} for k, n in by_size.items()])
        if self.as_json:
            key = "counts" if isinstance(count, list) else "count"
            print(as_json(self._facts(graph, answer, **{key: count})))
        else:
            from cutbench._output.table import show_counts

            show_counts(by_size, self.options, answer)

    def _give_reliability(self, graph: Graph, answer: Reliability, deadline: Deadline) -> None:
        chances = {"reliability": answer.reliability, "unreliability": answer.unreliability}
        bounds = answer.unreliability_bounds
        if self.output is not None:
            ends = (
                {"unreliability_low": bounds[0], "unreliability_high": bounds[1]} if bounds else {}
            )
            write_rows(self.output, [chances | ends])
        if self.as_json:
            interval = {"unreliability_bounds": bounds} if bounds else {}
            print(as_json(self._facts(graph, answer, **chances, **interval)))
        else:
            from cutbench._output.table import show_reliability

            show_reliability(self.options, answer)
        if self.plot is not None:
            from cutbench._output.curve import draw_curve, sweep

            points = deadline.run(lambda: sweep(graph, self.options, answer))
            draw_curve(self.plot, points, graph, self.options, answer)

    def _give_cuts(self, graph: Graph, answer: Listing | MinCut, deadline: Deadline) -> None:
        summary = self._summary(graph)
        streams_json = self.as_json and not self.count_only and self.output is None
        printer = JsonObject(graph) if streams_json else None

        def facts(partial: bool) -> dict[str, object]:
            found = {"value": answer.value, "count": summary.count}
            return self._facts(
                graph, answer, **found, histogram=summary.histogram(), partial=partial
            )

        try:
            stopped_by = self._stream(graph, answer, deadline, summary, printer)
        except BaseException:
            if printer is not None and printer.begun:
                printer.finish(facts(partial=True))
            raise
        if stopped_by:
            _log.warning(f"{stopped_by} stopped the listing early, so the answer is partial.")
        if printer is not None:
            printer.finish(facts(bool(stopped_by)))
        elif self.as_json:
            print(as_json(facts(bool(stopped_by))))
        else:
            from cutbench._output.table import show_cut, show_listing

            if isinstance(answer, Listing):
                show_listing(answer, summary, stopped_by, not self.count_only)
            else:
                show_cut(graph, answer, not self.count_only)
        if self.output is not None:
            _log.info(f"Wrote {summary.count:,} cut{'s' * (summary.count != 1)} to {self.output}.")
        if self.plot is not None:
            from cutbench._output.drawing import draw_network

            draw_network(self.plot, graph, summary, bool(stopped_by))

    def _summary(self, graph: Graph) -> Summary:
        """A summary that keeps no more than will be shown."""
        for_plot = int(self.plot is not None)
        if self.as_json:
            return Summary(graph, for_plot, None)
        if self.count_only:
            return Summary(graph, for_plot, _MOST_WEIGHTS_SHOWN)
        asked = self.options.best or self.limit or 0
        return Summary(
            graph, asked if 0 < asked <= _MOST_CUTS_SHOWN else _CUTS_SHOWN, _WEIGHTS_SHOWN
        )

    def _stream(
        self,
        graph: Graph,
        answer: Listing | MinCut,
        deadline: Deadline,
        summary: Summary,
        printer: JsonObject | None,
    ) -> str | None:
        """Feed the cuts to the outputs. Return the flag that stopped the search, if one did."""
        records = None if self.output is None else self._records(graph, self.output)
        file = RecordFile(self.output, records) if self.output and records else None
        writer = printer or file
        with_edges = writer is not None or summary.needs_edges
        search = None
        found: Iterable[Cuts | None]
        if isinstance(answer, Listing):
            if self.scheduler is not None:
                from cutbench._cluster.listing import scatter

                scatter(answer, self.scheduler)
            search = Search(answer, self.limit, deadline)
            found = search.run(with_edges, with_sides=writer is not None)
        else:
            found = [only(answer)] if answer.value != math.inf else []
        with contextlib.ExitStack() as stack:
            progress = Progress(shares_screen=printer is not None and sys.stdout.isatty())
            stack.callback(progress.close)
            if file is not None:
                stack.callback(file.close)
            for cuts in found:
                if cuts is not None:
                    if writer is not None:
                        writer.add(cuts)
                    summary.add(cuts)
                progress.show(summary.count)
            if file is not None:
                file.finish()
        return None if search is None else search.stopped_by

    def _records(self, graph: Graph, path: Path) -> JsonRecords | CsvRecords:
        if path.suffix.lower() == ".jsonl":
            return JsonRecords(graph)
        is_global = self.problem in ("min-cut", "global-cuts")
        return CsvRecords(graph, self.problem == "all-pairs-cuts", is_global)
