"""Check a request's options and turn them into a Task."""

import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, fields
from fractions import Fraction
from typing import Any, Literal

import numpy as np

from smallcuts._errors import CutWarning, InputError, nearest
from smallcuts._graph import Graph
from smallcuts._numbers import NumberLike, exact
from smallcuts._task import Bound
from smallcuts._weights import UNCUTTABLE

_TERMINALS = ("source", "sink")
_BOUNDS = ("epsilon", "max_weight", "all", "best")
_SETTINGS = ("order", "first_row", "first_column", "time_split")
_TAKEN = {
    "max-flow": _TERMINALS,
    "min-cut": (),
    "st-cuts": (*_TERMINALS, *_BOUNDS, "strict", "order", "time_split"),
    "global-cuts": (*_BOUNDS, "strict", "bipartitions"),
    "all-pairs-cuts": ("order", "first_row", "first_column"),
    "count-cutsets": (*_TERMINALS, "size"),
    "reliability": (*_TERMINALS, "failure"),
}
MAX_THREADS = 1024


@dataclass(frozen=True)
class Options:
    """Every option of every problem, as the caller gave it."""

    source: Hashable | None = None
    sink: Hashable | None = None
    epsilon: NumberLike | None = None
    max_weight: NumberLike | None = None
    all: bool = False
    best: int | None = None
    strict: bool = False
    bipartitions: bool = False
    size: int | Literal["all"] | None = None
    failure: NumberLike | Iterable[NumberLike] | None = None
    order: Sequence[Hashable] | None = None
    first_row: int | None = None
    first_column: int | None = None
    time_split: bool = False
    threads: int = 1

    def given(self) -> list[str]:
        """The names of the options that are set, but for ``threads``."""
        values = ((f.name, getattr(self, f.name), f.default) for f in fields(self))
        return [name for name, value, usual in values if value is not usual and name != "threads"]

    def check(self, problem: str) -> None:
        """Refuse options that the problem does not take, or that contradict each other."""
        given = self.given()
        for name in given:
            if name not in _TAKEN[problem]:
                takers = ", ".join(p for p, taken in _TAKEN.items() if name in taken)
                raise InputError(f"{problem} does not take {flag(name)}; it is for {takers}.")
        bounds = [flag(name) for name in given if name in _BOUNDS]
        if len(bounds) > 1:
            raise InputError(f"Give only one of {' and '.join(bounds)}.")
        if self.strict and (self.all or self.best is not None):
            raise InputError(f"--strict needs --epsilon or --max-weight, not {bounds[0]}.")
        if self.strict and not bounds:
            message = "--strict with no --epsilon or --max-weight leaves out even the minimum cuts."
            warnings.warn(message, CutWarning, stacklevel=2)
        for name in ("best", "threads", "first_row", "first_column"):
            if getattr(self, name) is not None or name == "threads":
                _check_whole(getattr(self, name), flag(name), least=1)
        if self.threads > MAX_THREADS:
            raise InputError(f"--threads must be at most {MAX_THREADS}.")
        if problem == "count-cutsets" and self.size is not None and str(self.size) != "all":
            _check_whole(self.size, "--size, unless it is 'all',", least=0)

    def terminals(self, problem: str, graph: Graph) -> tuple[int, int]:
        """The positions of the source and the sink, or -1 twice for a global problem."""
        ends = [
            None if label is None else graph._position(label, role)
            for label, role in ((self.source, "source"), (self.sink, "sink"))
        ]
        if problem in ("max-flow", "st-cuts"):
            ends = [graph._terminals[i] if ends[i] is None else ends[i] for i in (0, 1)]
        elif ends == [None, None]:
            return -1, -1
        source, sink = ends
        if source is None or sink is None:
            raise InputError(f"{problem} needs a source and a sink: give --source and --sink.")
        if source == sink:
            raise InputError(f"The source and the sink are both {graph._labels[source]!r}.")
        return source, sink

    def bound(self, problem: str) -> Bound:
        """Which cuts are wanted, with any weight in the graph's own measure."""
        if self.all or self.best is not None or problem == "all-pairs-cuts":
            return Bound(best=self.best)
        if self.max_weight is not None:
            weight = exact(self.max_weight, "--max-weight")
            if isinstance(weight, float):
                return Bound()
            return Bound(weight=Fraction(weight), strict=self.strict)
        epsilon = exact(0 if self.epsilon is None else self.epsilon, "--epsilon")
        if isinstance(epsilon, float):
            return Bound()
        return Bound(factor=1 + Fraction(epsilon), strict=self.strict)

    def settings(self, graph: Graph) -> dict[str, Any]:
        """The options that only some algorithms take. ``order`` becomes a list of positions."""
        settings = {name: getattr(self, name) for name in self.given() if name in _SETTINGS}
        if self.order is not None:
            order = [graph._position(label, "--order entry") for label in self.order]
            if sorted(order) != list(range(graph.vertex_count)):
                raise InputError(
                    f"--order must name each of the {graph.vertex_count} vertices once."
                )
            settings["order"] = order
        for name in ("first_row", "first_column"):
            if settings.get(name, 1) > graph.vertex_count:
                raise InputError(f"{flag(name)} is past the last of {graph.vertex_count} vertices.")
        return settings

    def failures(self, graph: Graph) -> tuple[Fraction, ...]:
        """Each edge's failure probability. An uncuttable edge never fails."""
        failure = self.failure
        if failure is None:
            raise InputError("reliability needs --failure: a probability, or an edge column.")
        if isinstance(failure, str) and not _is_number(failure):
            failure = _column(graph, failure)
        if isinstance(failure, Mapping | Set):
            raise InputError("Give the failure probabilities as a list, in the order of the edges.")
        if isinstance(failure, np.ndarray) and failure.ndim == 0:
            failure = failure[()]
        if isinstance(failure, str) or not isinstance(failure, Iterable):
            chances = [_probability(failure, "--failure")] * graph.edge_count
        else:
            chances = [
                _probability(value, f"The failure probability of edge {edge}")
                for edge, value in enumerate(failure)
            ]
        if len(chances) != graph.edge_count:
            raise InputError(f"{len(chances)} failure probabilities for {graph.edge_count} edges.")
        for edge in np.flatnonzero(graph._weights.units == UNCUTTABLE):
            chances[edge] = Fraction(0)
        return tuple(chances)


def flag(option: str) -> str:
    """An option as the command line spells it."""
    return "--" + option.replace("_", "-")


def _check_whole(value: object, what: str, least: int) -> None:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or value < least:
        raise InputError(f"{what} must be a whole number from {least} up, not {value!r}.")


def _is_number(text: str) -> bool:
    return text.strip().lstrip("+-.")[:1].isdigit()


def _probability(value: object, what: str) -> Fraction:
    number = exact(value, what)
    if number > 1:
        raise InputError(f"{what} must be between 0 and 1, but is {value}.")
    return Fraction(number)


def _column(graph: Graph, name: str) -> Sequence[Any]:
    for known in sorted(graph._columns, key=lambda known: known != name):
        if known.strip().casefold() == name.strip().casefold():
            return graph._columns[known]
    if name == "weight":
        return [graph._weights[edge] for edge in range(graph.edge_count)]
    columns = ", ".join(graph._columns) or "none"
    raise InputError(
        f"--failure {name!r} is neither a probability nor an edge column."
        f"{nearest(name, graph._columns)} The columns are: {columns}."
    )
