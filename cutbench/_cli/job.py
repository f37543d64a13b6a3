"""What one ``cutbench solve`` is asked to do."""

import contextlib
import os
from dataclasses import dataclass
from pathlib import Path

from cutbench._cli.inputs import Input
from cutbench._output.targets import check_target
from smallcuts._errors import InputError
from smallcuts._graph import Graph
from smallcuts._options import Options
from smallcuts._registry import LISTINGS, entries, find
from smallcuts._results import Answer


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

    def check(self) -> None:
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

    def facts(self, graph: Graph, answer: Answer, **found: object) -> dict[str, object]:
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
